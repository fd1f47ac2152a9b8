import { CST, Lexer, Parser, parse } from "yaml";
import { checkLimit } from "../../base/input-validation.js";
import { wrapParserErrors } from "../source-file.js";

const VALUE_TOKEN = /^(scalar|\w+-quoted-scalar|flow-\w+-start|seq-item-ind|alias)$/;
/** The parser's stack also holds the document and the current scalar. */
const STACK_OVERHEAD = 2;

/** Checks the limits token by token, because composing a document needs hundreds of bytes for each value. */
function checkYamlLimits(text: string, name: string): void {
  checkLimit("bytes of YAML", text.length, name);
  const parser = new Parser();
  let valueCount = 0;
  for (const lexeme of new Lexer().lex(text)) {
    if (VALUE_TOKEN.test(CST.tokenType(lexeme) ?? "")) checkLimit("values of YAML", ++valueCount, name);
    Array.from(parser.next(lexeme));
    checkLimit("levels of nesting", parser.stack.length - STACK_OVERHEAD, name);
    const parent = parser.stack.at(-1);
    if (parent?.type === "block-map" || (parent?.type === "flow-collection" && parent.start.source === "{"))
      checkLimit("keys", parent.items.length - 1, name);
  }
}

/** Parses YAML `text`. `name` identifies the file in errors. */
export function parseYaml(text: string, name: string): Promise<unknown> {
  const normalizedText = text.replaceAll("\xa0", " ");
  return wrapParserErrors(name, "YAML", () => {
    checkYamlLimits(normalizedText, name);
    return parse(normalizedText, { merge: true, logLevel: "error" });
  });
}
