import { InputError } from "../base/input-error.js";
import { listMessages } from "../i18n/catalogs/inputs/scenario.js";

/** Parses `text` as a number or JSON. Returns `text` unchanged if it is neither. */
export function parseValue(text: string): unknown {
  if (/^\s*[-+−]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*$/i.test(text)) return Number(text.replace("−", "-"));
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

export interface ListOptions {
  /** Whether the user's locale uses a decimal comma (0,5). If so, "3,6" on its own is also ambiguous. */
  readonly writesDecimalComma?: boolean;
}

/** Matches a number or longitude with a decimal point or comma: "2", "-4,3", "74,5°W". */
const NUMBER = String.raw`[-+−]?(?:\d+(?:[.,]\d+)?|\.\d+)°?[WEOL]?`;
const NUMBER_OR_RANGE = new RegExp(String.raw`^${NUMBER}(?:(?::|\.\.)${NUMBER}){0,2}$`, "i");
const COMMA_IN_DIGITS = /(?<=\d),(?=\d)/g;
/** Matches text that is invalid if its comma is a separator: the 05 of "0,05", or the zero step in "1:2:0,5". */
const UNAMBIGUOUS_DECIMAL_COMMA = /\d,0\d|:[^:]+:[-−]?0,\d/;

/** Splits `text` on `separator`, except inside brackets or quotes. */
function splitTopLevel(separator: string, text: string): string[] {
  const items = [""];
  let [depth, isQuoted] = [0, false];
  for (const character of text) {
    if (character === '"') isQuoted = !isQuoted;
    if (!isQuoted) depth += Number("[{".includes(character)) - Number("]}".includes(character));
    if (character === separator && depth === 0 && !isQuoted) items.push("");
    else items[items.length - 1] += character;
  }
  return items.map((item) => item.trim());
}

const withDecimalPoints = (item: string) => item.replace(COMMA_IN_DIGITS, ".");
const isNumeric = (item: string) => NUMBER_OR_RANGE.test(item.replace(/\s+(?=[WEOL]$)/i, ""));

/** Splits `item` on whitespace if every token is numeric. */
function splitNumbersOnWhitespace(item: string): string[] {
  const tokens = item.split(/\s+/);
  return tokens.every(isNumeric) ? tokens : [item];
}

/**
 * Splits `text` into list items. The web page and the CLI parse every list with this function.
 *
 * 1. If `text` contains a semicolon, semicolons are the separators and a comma in a number is decimal: "1,5; 2,5".
 * 2. Otherwise the separators are commas ("2,4,6" or "0.2, 0.6") and spaces between numbers.
 * 3. If commas between digits could be decimal, as in "1,5, 2,5", it throws an `InputError` with both
 * interpretations.
 */
export function parseList(text: string, { writesDecimalComma = false }: ListOptions = {}): string[] {
  const semicolonItems = splitTopLevel(";", text);
  if (semicolonItems.length > 1)
    return semicolonItems.filter(Boolean).map((item) => (isNumeric(item) ? withDecimalPoints(item) : item));

  const items = splitTopLevel(",", text).filter(Boolean).flatMap(splitNumbersOnWhitespace);
  const groups = text.split(/,?\s+(?![WEOL]\b)|,(?!\d)|(?<!\d),/i).filter(Boolean);
  const couldBeDecimal =
    withDecimalPoints(text) !== text && !/\.\d/.test(text.replaceAll("..", ":")) && groups.every(isNumeric);
  if (couldBeDecimal && (groups.length > 1 || writesDecimalComma || UNAMBIGUOUS_DECIMAL_COMMA.test(text)))
    throw new InputError(
      listMessages.ambiguous({
        text,
        decimals: groups.map(withDecimalPoints).join("; "),
        wholes: items.join("; "),
      }),
    );
  return items;
}

/** Parses `text` as a list of numbers. `setting` is the key or flag named in error messages. */
export function parseNumberList(text: string, setting: string, options?: ListOptions): number[] {
  const values = parseList(text, options).map(parseValue);
  if (values.length === 0 || !values.every(Number.isFinite))
    throw new InputError(listMessages.notNumbers({ setting, text }));
  return values as number[];
}
