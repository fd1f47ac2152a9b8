import { InputError } from "../../base/input-error.js";
import { degrees } from "../../base/units.js";
import { containerMessages } from "../../i18n/catalogs/inputs/containers.js";
import { patternFileMessages } from "../../i18n/catalogs/inputs/pattern-files.js";
import { getRow, type Row, type Sheet, type SheetCell } from "../containers/rows.js";
import { getLeadingRows, readLeadingRows, readSheets } from "../containers/sheet-reader.js";
import {
  type ColumnMapping,
  findColumn,
  getRequestedColumn,
  getRequestedHeaders,
  reportColumnMappings,
} from "../sites/columns/column-mapping.js";
import { findMatchingColumns, hasKeyword, normalizeHeader } from "../sites/columns/header-matching.js";
import { parseLocalizedNumber } from "../sites/number-parser.js";
import {
  createInputError,
  emitWarning,
  quoteText,
  type ReadOptions,
  type SourceFile,
} from "../source-file.js";
import { type FileCut, type PatternSamples, selectCut } from "./cut-selection.js";
import { checkGainUnit, type PatternTable, selectGainColumn, toDecibels } from "./gain-column.js";
import { GAIN_UNITS, parseGainHeader, parsePatternHeaders } from "./pattern-headers.js";

const ANGLE_UNITS = ["deg", "rad"];

function parseNumericCell(cell: SheetCell = ""): number | null {
  if (typeof cell === "number") return cell;
  if (/^-?\d+(\.\d+)?(e[-+]?\d+)?$/i.test(cell)) return Number(cell);
  return /^[-−]inf(inity)?$/i.test(cell)
    ? Number.NEGATIVE_INFINITY
    : parseLocalizedNumber(cell.replace(/ ?(°|dBi?)$/i, ""));
}

/** Returns whether `row` is a comment or a separator line. Spreadsheet errors such as #DIV/0! are not comments. */
function isCommentRow(row: Row): boolean {
  return (
    row.every((cell) => /^[-=_]*$/.test(String(cell))) ||
    /^(#(?!N\/[AD]|[A-Z/0¡¿]+[!?])|%|!|\/\/)/.test(String(row[0]))
  );
}

function isNumericPair(row: Row): boolean {
  const filled = row.slice(0, row.findLastIndex((cell) => cell !== "") + 1);
  return filled.length === 2 && filled.every((cell) => parseNumericCell(cell) !== null);
}

/** Returns the index of the row with angle and gain headers followed by numeric data, or -1. */
function findHeaderRow(leadingRows: readonly Row[], options: ReadOptions): number {
  const [angle, gain] = (["angle", "gain"] as const).map((role) => getRequestedHeaders(options, role));
  return leadingRows.findIndex((row, i) => {
    const { angles, gains } = parsePatternHeaders(row);
    const isNamed =
      (angles.length > 0 || findColumn(row, angle)) && (gains.length > 0 || findColumn(row, gain));
    if (!isNamed || row.every((cell) => cell === "" || parseNumericCell(cell) !== null)) return false;
    return leadingRows
      .slice(i + 1, i + 5)
      .find((next) => !isCommentRow(next))
      ?.some((cell) => parseNumericCell(cell) !== null);
  });
}

function readSamples({ name, rows }: Sheet, firstRow: number, hasHeader: boolean, options: ReadOptions) {
  const headers = getRow(rows, firstRow).map((cell) => (hasHeader ? String(cell) : ""));
  const dataRows: number[] = [];
  for (let i = hasHeader ? firstRow + 1 : firstRow; i < rows.count; i++) {
    const isSample = parseNumericCell(rows.getCell(i, 0)) !== null;
    if (isSample || !(isCommentRow(getRow(rows, i)) || String(getRow(rows, i)) === String(headers)))
      dataRows.push(i);
  }
  const table: PatternTable = {
    name,
    headers,
    getNumbers: (column) => dataRows.flatMap((row) => parseNumericCell(rows.getCell(row, column)) ?? []),
  };
  const detected = hasHeader
    ? parsePatternHeaders(headers)
    : { angles: [0], gains: [parseGainHeader("", 1)], frequency: undefined };
  const [requestedAngle, requestedPhi, requestedFrequency] = (["angle", "phi", "frequency"] as const).map(
    (role) => getRequestedColumn(table, role, role === "angle" ? ANGLE_UNITS : [], options),
  );
  const angle =
    requestedAngle?.column ??
    detected.angles.find((column) => new Set(table.getNumbers(column)).size > 2) ??
    detected.angles[0];
  const phi =
    requestedPhi === undefined
      ? detected.angles.find(
          (column) => column !== angle && new Set(table.getNumbers(column)).size <= dataRows.length / 3,
        )
      : requestedPhi?.column;
  const frequency = requestedFrequency === undefined ? detected.frequency : requestedFrequency?.column;
  const angleUnit =
    requestedAngle?.unit ??
    (hasKeyword(normalizeHeader(headers[angle]), "rad|radians?|radianes|radianos") ? "rad" : "deg");
  const gain = selectGainColumn(
    table,
    detected.gains.filter(({ column }) => column !== angle),
    options,
  );
  // Columns whose headers differ only in plane or frequency are cuts of the same gain.
  const getHeaderTemplate = (column: number) => headers[column].replace(/=\s*'?-?[\d.]+/g, "=");
  const isWideFormat =
    gain &&
    getRequestedHeaders(options, "gain").length === 0 &&
    (gain.phiDeg ?? gain.frequency) !== undefined;
  const gains = isWideFormat
    ? detected.gains
        .filter(({ column }) => getHeaderTemplate(column) === getHeaderTemplate(gain.column))
        .sort((a, b) => Math.abs(a.phiDeg ?? 0) - Math.abs(b.phiDeg ?? 0))
    : gain
      ? [gain]
      : [];

  const mappings: ColumnMapping[] = [
    { meaning: "angle", column: angle, unit: angleUnit, units: ANGLE_UNITS },
  ];
  if (gain)
    mappings.push({
      meaning: "gain",
      column: gains[0].column,
      auxiliaryColumns: gains.slice(1).map(({ column }) => column),
      unit: gain.unit ?? "dB",
      units: GAIN_UNITS,
    });
  if (phi !== undefined) mappings.push({ meaning: "phi", column: phi, units: [] });
  if (frequency !== undefined) mappings.push({ meaning: "frequency", column: frequency, units: [] });
  const firstRows = dataRows
    .slice(0, 5)
    .map((row) => headers.map((_, column) => String(rows.getCell(row, column))));
  reportColumnMappings(
    { name, headers, firstRows, meanings: ["angle", "gain", "phi", "frequency"] },
    mappings,
    options,
  );
  if (!gain) throw new InputError(patternFileMessages.notPattern({ name }));
  checkGainUnit(table, gain);

  const toDegrees = (value: number) => (angleUnit === "rad" ? degrees(value) : value);
  const cuts = new Map<string, FileCut>();
  for (const row of dataRows) {
    const cells = getRow(rows, row);
    const readNumber = (column?: number) => {
      const value = column === undefined ? undefined : parseNumericCell(cells[column]);
      if (value !== null && !cells.slice(headers.length).some((cell) => cell !== "")) return value;
      throw createInputError(
        containerMessages.row({ name, row: row + 1 }),
        patternFileMessages.notSample({ text: quoteText(cells.join(" | ")) }),
      );
    };
    for (const gainSeries of gains) {
      const cutKey = {
        frequency: gainSeries.frequency ?? readNumber(frequency) ?? 1,
        phiDeg: gainSeries.phiDeg ?? toDegrees(readNumber(phi) ?? 0),
      };
      const key = `${cutKey.frequency} ${cutKey.phiDeg}`;
      const cut = cuts.get(key) ?? { ...cutKey, samples: [] };
      cuts.set(key, cut);
      cut.samples.push([
        toDegrees(readNumber(angle) as number),
        toDecibels(readNumber(gainSeries.column) as number, gain.unit),
      ]);
    }
  }
  const isGain = gain.unit !== "relative" && gain.unit !== "field";
  if (!isGain)
    emitWarning(options, patternFileMessages.shapeOnly({ name, header: quoteText(headers[gain.column]) }));
  return {
    samples: selectCut([...cuts.values()], name, options, (frequency ?? gain.frequency) !== undefined),
    isGain,
  };
}

/**
 * Reads a table with angle and gain headers, or two unlabeled columns in that order. If `isGain` is false, the levels
 * are relative.
 */
export async function readPatternTable(
  file: SourceFile,
  options: ReadOptions,
): Promise<{ samples: PatternSamples; isGain: boolean }> {
  const sheets = await readSheets(
    file,
    (leadingRows) => findHeaderRow(leadingRows, options) >= 0 || leadingRows.some(isNumericPair),
  );
  for (const sheet of sheets) {
    const leadingRows = getLeadingRows(sheet.rows);
    const [header, pair] = [findHeaderRow(leadingRows, options), leadingRows.findIndex(isNumericPair)];
    if (header >= 0 || pair >= 0)
      return readSamples(sheet, header >= 0 ? header : pair, header >= 0, options);
  }
  throw new InputError(patternFileMessages.notPattern({ name: file.name }));
}

/** Returns whether `file` has angle and gain headers and no latitude or longitude header. */
export async function hasPatternHeader(file: SourceFile, options: ReadOptions): Promise<boolean> {
  const hasHeader = (leadingRows: readonly Row[]) => {
    const header = leadingRows[findHeaderRow(leadingRows, options)];
    return (
      header !== undefined &&
      [...findMatchingColumns(header, "lat"), ...findMatchingColumns(header, "lon")].length === 0
    );
  };
  return (await readLeadingRows(file, hasHeader)).some(hasHeader);
}
