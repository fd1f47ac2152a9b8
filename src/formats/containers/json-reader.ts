import { parse, printParseErrorCode, stripComments, visit } from "jsonc-parser";
import { InputError } from "../../base/input-error.js";
import { checkLimit } from "../../base/input-validation.js";
import { containerMessages } from "../../i18n/catalogs/inputs/containers.js";

/**
 * Checks the nesting depth and vertex count of `text` before parsing, which needs ten times the file size in memory.
 */
function checkJsonLimits(text: string, name: string): void {
  let depth = 0;
  let leafCount = 0;
  let isLeaf = false;
  for (let i = 0; i < text.length; i++) {
    const character = text[i];
    if (character === '"') {
      for (i++; i < text.length && text[i] !== '"'; i++) if (text[i] === "\\") i++;
    } else if (character === "[" || character === "{") {
      checkLimit("levels of nesting", ++depth, name);
      isLeaf = true;
    } else if (character === "]" || character === "}") {
      depth--;
      if (isLeaf) checkLimit("vertices", ++leafCount, name);
      isLeaf = false;
    }
  }
}

/** Matches string literals (to preserve them) and NaN. */
const STRING_OR_NAN = /"[^"\\]*(?:\\.[^"\\]*)*"?|\bNaN\b/g;
const JSONC_OPTIONS = { allowTrailingComma: true };

/** Parses JSON with comments and trailing commas. Throws `InputError` at the first syntax error. */
function parseJsonc(text: string, name: string): unknown {
  checkJsonLimits(stripComments(text), name);
  const onError = (code: number, _offset: number, _length: number, lineIndex: number) => {
    const cause = printParseErrorCode(code)
      .replace(/\B[A-Z]/g, " $&")
      .toLowerCase();
    const place = containerMessages.line({ name, line: lineIndex + 1 });
    throw new InputError(containerMessages.invalidJson({ place, cause }));
  };
  visit(text, { onError }, JSONC_OPTIONS);
  return parse(text, undefined, JSONC_OPTIONS);
}

/**
 * Parses JSON, allowing comments and trailing commas. With `allowsNaN`, NaN (Python's missing value) is parsed as
 * null.
 */
export function parseJson(text: string, name: string, allowsNaN = false): unknown {
  if (text.trim() === "") throw new InputError(containerMessages.empty({ name }));
  checkJsonLimits(text, name);
  const json =
    allowsNaN && text.includes("NaN")
      ? text.replace(STRING_OR_NAN, (token) => (token === "NaN" ? "null" : token))
      : text;
  try {
    return JSON.parse(json);
  } catch {
    return parseJsonc(json, name);
  }
}
