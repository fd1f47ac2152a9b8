import { InputError } from "../../base/input-error.js";
import { wrapLongitude } from "../../base/units.js";
import { coordinationMessages as messages } from "../../i18n/catalogs/engine/coordination.js";
import { rowMessages } from "../../i18n/catalogs/inputs/table-rows.js";
import type { Message } from "../../i18n/message.js";
import type { Scenario } from "../../scenario/schema.js";
import {
  MAX_NEIGHBOR_COUNT,
  NEIGHBOR_PARAMETERS,
  type NeighborParameter,
} from "../../scenario/sections/coordination.js";
import type { Row } from "../containers/rows.js";
import { getLeadingRows, readSheets } from "../containers/sheet-reader.js";
import type { LayerSelection } from "../regions/feature-filter.js";
import { getRecords, type TableLayer, toCellText } from "../regions/layer.js";
import {
  emitWarning,
  formatQuotedList,
  quoteText,
  type ReadOptions,
  type SourceFile,
} from "../source-file.js";
import { type AxisColumn, HEMISPHERE_PATTERNS } from "./columns/axis-columns.js";
import { findColumn, getRequestedColumn, getRequestedHeaders } from "./columns/column-mapping.js";
import {
  computeShare,
  type SampledTable,
  scoreValidShare,
  selectBestColumn,
} from "./columns/column-scoring.js";
import {
  findMatchingColumns,
  HEADER_SCORES,
  hasKeyword,
  normalizeHeader,
} from "./columns/header-matching.js";
import { sampleTable } from "./columns/site-columns.js";
import { applyHeaderHemisphere, createCoordinateReader } from "./coordinate-reader.js";
import { InvalidRows } from "./invalid-rows.js";
import { isBlank, parseLocalizedNumber } from "./number-parser.js";
import { selectRecords } from "./site-reader.js";
import { createTableLayer } from "./table-body.js";
import { TOTAL_LABEL } from "./table-points.js";

type Neighbor = Scenario["neighbors"][number];

/**
 * For each key but the longitude, its canonical header and a pattern of accepted headers, ignoring case, accents,
 * punctuation and spaces.
 */
const COLUMNS: readonly [key: "name" | NeighborParameter, canonicalHeader: string, headers: RegExp][] = [
  [
    "name",
    "name",
    /^(current|official)*((name|nombre|nome)(of|del?|do)?|sat(ell?ite)?|object|spacestation|neighbou?r|vecino|vizinho){1,3}(alternatenames)?$/,
  ],
  ["eirpDbwMhz", "eirp_dbw_mhz", /^((eirp|pire)dbw(per)?mhz|((eirp)?density|densidade?)(dbw(per)?mhz)?)$/],
  ["gOverTDbK", "g_over_t_db_k", /^g(over)?t(dbk)?$/],
  ["terminalDiameterM", "terminal_diameter_m", /^(terminaldiameter|dish)m?$/],
  ["terminalPowerDbwMhz", "terminal_power_dbw_mhz", /^terminalpowerdbwmhz$/],
];
const NON_GEOSTATIONARY_ORBIT =
  /^([lmh]eo|n-?gso|non-?geo\w*|elliptical|el[ií]ptica|molniya|polar|sun-synchronous|n[oã]o? geoestacion\S+)$/i;

const compactHeader = (text: unknown) => normalizeHeader(text).replaceAll(" ", "");

/** Returns the first column whose header, joined with its unit unless it already ends with it, matches `pattern`. */
function findParameterColumn({ records: { headers, units } }: TableLayer, pattern: RegExp): number {
  return headers.findIndex((header, column) => {
    const [label, unit] = [compactHeader(header), compactHeader(units?.[column])];
    return pattern.test(label.endsWith(unit) ? label : label + unit);
  });
}

/** Selects the orbital slot's column. West is indicated by its header or by E/W values in the next column. */
function selectSlotColumn(table: SampledTable, options: ReadOptions): AxisColumn | undefined {
  const units = ["E", "W"];
  const matches = findMatchingColumns(table.labels, "slot");
  const candidates = matches.map(({ column, score }) => ({
    column,
    score: score * scoreValidShare(computeShare(table.getSample(column), (text) => /\d/.test(text))),
  }));
  const requested = getRequestedColumn(table, "slot", units, options);
  const column = (requested ?? selectBestColumn(table, "slot", candidates, options))?.column;
  if (column === undefined) return undefined;
  const hasHemispheres = table.getSample(column + 1).some((text) => HEMISPHERE_PATTERNS.lon.test(text));
  return {
    meaning: "lon",
    column,
    isGrid: false,
    unit: requested?.unit ?? matches.find((match) => match.column === column)?.unit?.symbol ?? units[0],
    units,
    hemisphere: hasHemispheres ? column + 1 : undefined,
  };
}

/** Parses and range-checks `text`, which may end with the column's unit. */
function parseNeighborValue(text: string, key: NeighborParameter, header: string): number | Message {
  const { unit, low, high } = NEIGHBOR_PARAMETERS[key];
  const value = parseLocalizedNumber(text.replace(new RegExp(` ?${unit}$`, "i"), ""));
  if (value !== null && value >= low && value <= high) return value;
  return rowMessages.outOfRangeIn({ header, text: quoteText(text), low, high, unit });
}

/** Returns the rows of `selection` less those in another orbit, to which catalogues give the longitude 0. */
function filterGeostationaryRows({ layer, indices }: LayerSelection, options: ReadOptions): number[] {
  const records = getRecords(layer);
  const orbitColumns = [...records.headers.keys()].filter((column) =>
    hasKeyword(normalizeHeader(records.headers[column]), "orbit|orbita|class|regime"),
  );
  const rows = indices.filter(
    (row) =>
      !orbitColumns.some((column) => NON_GEOSTATIONARY_ORBIT.test(toCellText(records.getCell(row, column)))),
  );
  if (rows.length < indices.length)
    emitWarning(
      options,
      rowMessages.notGeostationary({ name: layer.name, count: indices.length - rows.length }),
    );
  return rows;
}

/** Returns the `MAX_NEIGHBOR_COUNT` of `neighbors` nearest to the planned satellite, in their original order. */
async function keepNearestNeighbors(
  neighbors: Neighbor[],
  name: string,
  options: ReadOptions,
): Promise<Neighbor[]> {
  if (neighbors.length <= MAX_NEIGHBOR_COUNT || !options.getSlotDeg) return neighbors;
  const slotDeg = await options.getSlotDeg();
  const getSeparationDeg = ({ longitudeDeg }: Neighbor) => Math.abs(wrapLongitude(longitudeDeg - slotDeg));
  const sorted = neighbors.toSorted((a, b) => getSeparationDeg(a) - getSeparationDeg(b));
  const nearest = new Set(sorted.slice(0, MAX_NEIGHBOR_COUNT));
  const separationDeg = Math.floor(getSeparationDeg(sorted[MAX_NEIGHBOR_COUNT]));
  emitWarning(
    options,
    rowMessages.nearestNeighbors({ name, count: nearest.size, total: neighbors.length, separationDeg }),
  );
  return neighbors.filter((neighbor) => nearest.has(neighbor));
}

/** Reads neighboring satellites from a table or workbook, one per row. */
export async function readNeighbors(file: SourceFile, options: ReadOptions = {}): Promise<Neighbor[]> {
  // Split at the wrong delimiter, "satellite,longitude" is one cell, which would match as a qualified header.
  const isUnsplit = (row: Row) => row.length === 1 && /[,;|\t]/.test(String(row[0]));
  const isHeader = (row: Row) =>
    findColumn(row, getRequestedHeaders(options, "slot")) !== undefined ||
    (!isUnsplit(row) && findMatchingColumns(row, "slot").some(({ score }) => score > HEADER_SCORES.partial));
  const sheets = await readSheets(file, (leadingRows) => leadingRows.some(isHeader), options);
  const sheet = sheets.find(({ rows }) => getLeadingRows(rows).some(isHeader));
  if (!sheet) throw new InputError(messages.noNeighborTable({ name: file.name }));
  const layer = createTableLayer(sheet, getLeadingRows(sheet.rows).findIndex(isHeader), options);
  const { name, records } = layer;
  const [selection] = selectRecords([layer], name, options);
  const rows = (selection ? filterGeostationaryRows(selection, options) : []).filter(
    (row) => !TOTAL_LABEL.test(toCellText(records.getCell(row, 0))),
  );
  const slot = rows.length > 0 && selectSlotColumn(sampleTable({ layer, indices: rows }), options);
  if (!slot) throw new InputError(messages.noNeighborTable({ name }));

  const columns = COLUMNS.map(([key, , pattern]) => ({
    key,
    column: findParameterColumn(layer, pattern),
  })).filter(({ column }) => column >= 0);
  const usedColumns = [slot.column, slot.hemisphere, ...columns.map(({ column }) => column)];
  const unusedHeaders = records.headers.filter(
    (header, column) => header !== "" && !usedColumns.includes(column),
  );
  if (unusedHeaders.length > 0) {
    const known = ["longitude", ...COLUMNS.map(([, canonicalHeader]) => canonicalHeader)];
    emitWarning(
      options,
      messages.unreadNeighborColumns({ name, columns: formatQuotedList(unusedHeaders, 6), known }),
    );
  }

  const readSlot = createCoordinateReader(records, slot, false);
  const readNeighbor = (row: number): Neighbor | Message => {
    const longitudeDeg = layer.getRecordError?.(row) ?? readSlot(row);
    if (typeof longitudeDeg !== "number") return longitudeDeg;
    const neighbor: Neighbor = { longitudeDeg };
    for (const { key, column } of columns) {
      const text = toCellText(records.getCell(row, column));
      if (isBlank(text)) continue;
      if (key === "name") neighbor.name = text;
      else {
        const value = parseNeighborValue(text, key, records.headers[column]);
        if (typeof value !== "number") return value;
        neighbor[key] = value;
      }
    }
    return neighbor;
  };
  const invalidRows = new InvalidRows(selection, options);
  const neighbors: Neighbor[] = [];
  const validRows = rows.filter((row) => {
    const result = readNeighbor(row);
    if ("code" in result) invalidRows.add(row, result);
    else neighbors.push(result);
    return !("code" in result);
  });
  invalidRows.throwOrWarn(neighbors.length);
  const slotsDeg = neighbors.map(({ longitudeDeg }) => longitudeDeg);
  applyHeaderHemisphere(slotsDeg, validRows, records, slot);
  const signedNeighbors = neighbors.map((neighbor, i) => ({ ...neighbor, longitudeDeg: slotsDeg[i] }));
  return keepNearestNeighbors(signedNeighbors, name, options);
}
