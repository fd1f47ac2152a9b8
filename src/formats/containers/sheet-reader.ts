import Papa from "papaparse";
import { InputError } from "../../base/input-error.js";
import { checkLimit } from "../../base/input-validation.js";
import { containerMessages } from "../../i18n/catalogs/inputs/containers.js";
import {
  countMatches,
  createInputError,
  getFileStem,
  isZip,
  type ReadOptions,
  type SourceFile,
} from "../source-file.js";
import { decodeText } from "./encoding.js";
import { getRow, MAX_PREAMBLE_ROWS, PackedRows, type Row, type Rows, type Sheet } from "./rows.js";

/** Returns the first `MAX_PREAMBLE_ROWS` rows, the search range for the header. */
export function getLeadingRows(rows: Rows): Row[] {
  return Array.from({ length: Math.min(rows.count, MAX_PREAMBLE_ROWS) }, (_, row) => getRow(rows, row));
}

type TablePredicate = (leadingRows: readonly Row[]) => boolean;

/** Candidate delimiters in priority order; whitespace is last. */
const DELIMITERS = ["\t", ";", ",", "|", " "];

/** CST headers contain spaces and end with a bracketed unit: "Theta [deg.]  Abs(Phi  )[dBi   ]". */
const CST_HEADER = /^(?:[^[\]"\n]{1,40}\[[^[\]"\n]{0,20}\]){2,}$/m;

/** Doubles a bare seconds mark inside a quoted angle, as in "20°30'15"N". */
function escapeSecondsMarks(text: string, delimiter: string): string {
  const quotedAngle = `(?<=^|[${delimiter}])("[^"\\n]{1,6}[°º][^"\\n]{1,20}\\d)"( ?[A-Za-z]{0,5}")(?=[${delimiter}]|$)`;
  return /[°º]/.test(text) ? text.replace(new RegExp(quotedAngle, "gm"), '$1""$2') : text;
}

function normalizeDelimiters(rawText: string, delimiter: string): string {
  const text = escapeSecondsMarks(rawText, delimiter);
  if (delimiter === " ") {
    return text
      .replace(/[ \t]+/g, " ")
      .replace(/^(# ?| )| $/gm, (edge) => (edge[0] === "#" ? "#" : ""))
      .replace(CST_HEADER, (line) => line.replace(/ ?([^\]]+\])/g, '"$1" ').trimEnd());
  }
  if (!text.includes(`${delimiter} "`)) return text;
  // Papa Parse treats a quote as literal text unless it directly follows the delimiter.
  return text.replace(new RegExp(`(?<=^|[${delimiter}]) *("[^"]*(?:""[^"]*)*")`, "gm"), "$1");
}

function parseLeadingRows(text: string, delimiter: string): Row[] {
  const options = { delimiter, newline: "\n", preview: MAX_PREAMBLE_ROWS } as const;
  const { data } = Papa.parse<string[]>(normalizeDelimiters(text, delimiter), options);
  return data.map((row) => row.map((cell) => cell.trim()));
}

function parseAllRows(text: string, delimiter: string, name: string): Rows {
  const rows = new PackedRows();
  Papa.parse<string[]>(normalizeDelimiters(text, delimiter), {
    delimiter,
    newline: "\n",
    // Fast mode splits the entire text into lines first, which doubles memory use.
    fastMode: false,
    step: ({ data, errors }) => {
      // A bare quotation mark inside a quoted cell is literal text, unless the cell may have absorbed later cells.
      const isAmbiguous = (cell: string) => cell.includes("\n") || cell.includes(`${delimiter}"`);
      if (errors.some(({ code }) => code !== "InvalidQuotes" || data.some(isAmbiguous)))
        throw createInputError(
          containerMessages.row({ name, row: rows.count + 1 }),
          containerMessages.openQuote(),
        );
      rows.add(data);
    },
  });
  return rows.closed();
}

function readDelimited({ name, bytes }: SourceFile, hasTable: TablePredicate): Sheet {
  // Fixed-width exports pad text with NUL characters.
  const text = decodeText(bytes).replaceAll("\0", "");
  checkLimit("rows", countMatches(text, /\n/g) - MAX_PREAMBLE_ROWS, name);
  const prefix = text.slice(0, 2 ** 17);
  const delimiter =
    DELIMITERS.find((candidate) => hasTable(parseLeadingRows(prefix, candidate))) ??
    DELIMITERS.find((candidate) => prefix.includes(candidate)) ??
    ",";
  checkLimit(
    "cells of text",
    countMatches(text, delimiter === " " ? /[ \t]+/g : new RegExp(`[${delimiter}]`, "g")),
    name,
  );
  return { name, title: getFileStem(name), rows: parseAllRows(text, delimiter, name) };
}

/** Reads a workbook's sheets, or a text file as one sheet using the first delimiter for which `hasTable` is true. */
export async function readSheets(
  file: SourceFile,
  hasTable: TablePredicate,
  options: ReadOptions = {},
): Promise<Sheet[]> {
  const isLegacyXls = file.bytes[0] === 0xd0 && file.bytes[1] === 0xcf;
  if (isLegacyXls) throw new InputError(containerMessages.oldWorkbook({ name: file.name }));
  return isZip(file)
    ? (await import("./workbook-reader.js")).readWorkbook(file, options)
    : [readDelimited(file, hasTable)];
}

/** Returns the leading rows of each sheet. For a text file, parses only a prefix, once per candidate delimiter. */
export async function readLeadingRows(file: SourceFile, hasTable: TablePredicate): Promise<Row[][]> {
  if (isZip(file)) return (await readSheets(file, hasTable)).map(({ rows }) => getLeadingRows(rows));
  const prefix = decodeText(file.bytes.subarray(0, 2 ** 17));
  return DELIMITERS.map((delimiter) => parseLeadingRows(prefix, delimiter));
}
