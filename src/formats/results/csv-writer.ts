import { toCell } from "../../report/column.js";
import type { Table } from "../../report/table.js";

/** Prefixes that spreadsheets evaluate as formulas (OWASP, "CSV Injection"). A leading apostrophe escapes them. */
const FORMULA_PREFIX = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/;
/** A signed number in a pass-through text column, such as -3 or -1,5e-3, is a value and not a formula. */
const NEGATIVE_NUMBER = /^-[.,]?\d[\d.,]*(e[-+]?\d+)?%?$/i;

const [LINE_FEED, COMMA, MINUS, POINT, ZERO] = Array.from("\n,-.0", (text) => text.charCodeAt(0));
/** The length of the longest number that `String` returns, with its delimiter. */
const MAX_NUMBER_LENGTH = 26;

function escapeText(cell: string): string {
  const text = FORMULA_PREFIX.test(cell) && !NEGATIVE_NUMBER.test(cell) ? `'${cell}` : cell;
  // Also quote semicolons and tabs, which some spreadsheets use as delimiters.
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

const encoder = new TextEncoder();

// Each writer takes the `offset` at which to write in `bytes`, and returns the offset after its output.

function writeText(bytes: Uint8Array, offset: number, text: string): number {
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code > 0x7f) return offset + encoder.encodeInto(text, bytes.subarray(offset)).written;
    bytes[offset + i] = code;
  }
  return offset + text.length;
}

/** The three digits of each integer below 1,000. */
const DIGIT_TRIPLES = encoder.encode(
  Array.from({ length: 1000 }, (_, i) => String(i).padStart(3, "0")).join(""),
);

/** Writes the digits of `value`, which is below 1,000, from `firstDigit` of three. */
function writeDigits(bytes: Uint8Array, offset: number, value: number, firstDigit: number): number {
  let end = offset;
  for (let i = firstDigit; i < 3; i++) bytes[end++] = DIGIT_TRIPLES[3 * value + i];
  return end;
}

function writeInteger(bytes: Uint8Array, offset: number, value: number): number {
  if (value < 1000) return writeDigits(bytes, offset, value, value < 10 ? 2 : value < 100 ? 1 : 0);
  return writeDigits(bytes, writeInteger(bytes, offset, (value / 1000) | 0), value % 1000, 0);
}

/** Writes `String(value)`. A value of at most six decimals needs only integer arithmetic. */
function writeNumber(bytes: Uint8Array, offset: number, value: number): number {
  const magnitude = Math.abs(value);
  const integerPart = magnitude | 0;
  const millionths = ((magnitude - integerPart) * 1e6 + 0.5) | 0;
  if (magnitude > 1e8 || millionths === 1e6 || (integerPart * 1e6 + millionths) / 1e6 !== magnitude)
    return writeText(bytes, offset, String(value));
  let end = offset;
  if (value < 0) bytes[end++] = MINUS;
  end = writeInteger(bytes, end, integerPart);
  if (millionths === 0) return end;
  bytes[end] = POINT;
  end = writeDigits(bytes, end + 1, (millionths / 1000) | 0, 0);
  if (millionths % 1000 > 0) end = writeDigits(bytes, end, millionths % 1000, 0);
  while (bytes[end - 1] === ZERO) end--;
  return end;
}

/** Returns `bytes`, or a longer copy if it has fewer than `length` elements. */
function ensureLength(bytes: Uint8Array<ArrayBuffer>, length: number): Uint8Array<ArrayBuffer> {
  if (length <= bytes.length) return bytes;
  const grown = new Uint8Array(2 * length);
  grown.set(bytes);
  return grown;
}

/** Holds a batch of lines. A buffer per batch would count as external memory, which triggers full collections. */
const sharedBytes = new Uint8Array(2 ** 16);
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** Returns `rows` as CSV lines. They are assembled as bytes, because a string per cell would dominate a large export. */
export function toCsvLines(rows: Table["rows"]): string {
  let bytes = sharedBytes;
  let end = 0;
  // Many columns repeat the text of the row above.
  const lastTexts = new Array<string>(rows[0]?.length ?? 0).fill("");
  const lastEscapedTexts = lastTexts.slice();
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    for (let column = 0; column < row.length; column++) {
      const value = row[column];
      let text = "";
      if (typeof value !== "number" && value !== null) {
        const cell =
          typeof value === "string"
            ? value
            : typeof value === "boolean"
              ? value
                ? "true"
                : "false"
              : String(toCell(value) ?? "");
        if (cell !== lastTexts[column]) {
          lastTexts[column] = cell;
          lastEscapedTexts[column] = escapeText(cell);
        }
        text = lastEscapedTexts[column];
      }
      bytes = ensureLength(bytes, end + 3 * text.length + MAX_NUMBER_LENGTH);
      if (typeof value !== "number") end = writeText(bytes, end, text);
      else if (Number.isFinite(value)) end = writeNumber(bytes, end, value);
      bytes[end++] = COMMA;
    }
    if (row.length === 0) bytes = ensureLength(bytes, ++end);
    bytes[end - 1] = LINE_FEED;
  }
  return decoder.decode(bytes.subarray(0, end));
}

/** Prefixes non-ASCII `text` with the byte-order mark that Excel requires. */
export function withByteOrderMark(text: string): string {
  return /\P{ASCII}/u.test(text) ? `\ufeff${text}` : text;
}

/** Serializes a table as RFC 4180 CSV with column keys as headers. */
export function toCsv({ columns, rows }: Table): string {
  return withByteOrderMark(toCsvLines([columns.map(({ key }) => key), ...rows]));
}
