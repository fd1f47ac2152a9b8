// Parses the coordinates in a table's rows.

import { InputError } from "../../base/input-error.js";
import { reportProgress } from "../../base/progress.js";
import { createReprojector } from "../../geo/crs/reprojection.js";
import { containerMessages } from "../../i18n/catalogs/inputs/containers.js";
import { rowMessages } from "../../i18n/catalogs/inputs/table-rows.js";
import type { Message } from "../../i18n/message.js";
import { getRecordLocation, type TableLayer, toCellText } from "../regions/layer.js";
import { emitWarning, formatQuotedList, quoteText, type ReadOptions } from "../source-file.js";
import { formatColumnOption } from "./columns/column-mapping.js";
import { computeShare } from "./columns/column-scoring.js";
import { normalizeHeader } from "./columns/header-matching.js";
import type { SiteColumns } from "./columns/site-columns.js";
import {
  applyHeaderHemisphere,
  createCoordinateReader,
  GROUPED_NUMBER,
  PACKED_DMS,
  validateCoordinateRange,
} from "./coordinate-reader.js";
import { formatRowNumbers, type InvalidRows } from "./invalid-rows.js";
import { isBlank } from "./number-parser.js";

/** WGS84 points, each with the index of its source record. */
export interface RecordPoints {
  readonly records: number[];
  readonly lons: number[];
  readonly lats: number[];
  /** The fraction of its record's population at each point. If absent, each record has one point. */
  readonly shares?: number[];
}

/**
 * Words after "Total" that mark an aggregate row. Any other word may be part of a site name, such as a fuel
 * station's.
 */
const TOTAL_SCOPES =
  "general|geral|na[ct]ional|pa[ií]s|country|provinc|prov[ií]n|depart|dpto|estad|estatal|state|regi[oóã]|munic[ií]p|distri|de |del |d[ao]s? |of |for ";
export const TOTAL_LABEL = new RegExp(
  `^((grand )?total(es)?(:?$| (${TOTAL_SCOPES}))|sub-? ?total(es)?\\b)`,
  "i",
);
/** Matched only in the first cell of the last row, because Suma is also a town in Yucatán. */
const SUM = /^(sum|suma|soma):?$/i;
/** Matched in rows without coordinates. Mexico's census also has subtotals for localities of one and two dwellings. */
const SUBTOTAL = /^((grand |sub-? ?)?total(es)?\b|localidades de (una|dos) viviendas?$)/i;

/**
 * Warns if `rows` span several UTM zones. One CRS applies to the entire table, so they would be off by hundreds of
 * kilometers.
 */
function warnIfMultipleZones(
  { name, records }: TableLayer,
  rows: readonly number[],
  options: ReadOptions,
): void {
  const column = records.headers.findIndex((header) =>
    /^(utm )?(zon[ae]|huso|fuso)( utm)?$/.test(normalizeHeader(header)),
  );
  const zones = new Set(
    column < 0
      ? []
      : rows.flatMap((row) => /^\d\d?(?= ?[a-z]?$)/i.exec(toCellText(records.getCell(row, column))) ?? []),
  );
  if (zones.size > 1)
    emitWarning(
      options,
      rowMessages.severalZones({ name, header: records.headers[column], zones: formatQuotedList(zones) }),
    );
}

/**
 * Reads the points of `rows`. Skips totals with a warning, and adds rows without valid coordinates to `invalidRows`.
 */
export async function readTablePoints(
  layer: TableLayer,
  rows: readonly number[],
  columns: SiteColumns,
  invalidRows: InvalidRows,
  options: ReadOptions,
): Promise<RecordPoints> {
  const { name, records } = layer;
  const { lat, lon } = columns.axes as NonNullable<SiteColumns["axes"]>;
  const isGrid = lat.isGrid && lon.isGrid;
  const sampleTexts = rows
    .slice(0, 1000)
    .flatMap((row) => [lat, lon].map(({ column }) => toCellText(records.getCell(row, column))))
    .filter((text) => !isBlank(text));
  const isPacked =
    !isGrid &&
    options.crs === undefined &&
    sampleTexts.length > 0 &&
    sampleTexts.every((text, i) => Math.abs(Number(PACKED_DMS.exec(text)?.[1])) <= (i % 2 ? 180 : 90));
  // Degrees that lost their decimal mark are grouped in text, and large negative integers in a workbook.
  const hasLostDecimalMark = (text: string) => GROUPED_NUMBER.test(text) || /^-\d{4,}$/.test(text);
  if (
    !isGrid &&
    !isPacked &&
    options.crs === undefined &&
    computeShare(sampleTexts, hasLostDecimalMark) >= 0.5
  )
    throw new InputError(
      rowMessages.groupedColumn({ name, text: quoteText(sampleTexts.find(hasLostDecimalMark) ?? "") }),
    );
  if (isPacked)
    emitWarning(
      options,
      rowMessages.packed({
        name,
        text: sampleTexts[0],
        angle: sampleTexts[0].replace(PACKED_DMS, "$1°$2′$3″"),
      }),
    );
  if (isPacked && lon.unit === "E" && !sampleTexts.some((text) => text.startsWith("-")))
    emitWarning(
      options,
      rowMessages.packedEast({ name, choice: formatColumnOption(records.headers, "lon", lon.column, "W") }),
    );
  const [readLat, readLon] = [lat, lon].map((axis) =>
    createCoordinateReader(records, axis, isPacked, columns.decimalSeparator),
  );
  const matchesCell = (row: number, column: number | undefined, pattern: RegExp) =>
    column !== undefined && pattern.test(toCellText(records.getCell(row, column)));

  // Preallocate: incrementally grown arrays leave twice their size as garbage.
  const points: RecordPoints = {
    records: rows.slice(),
    lons: new Array(rows.length).fill(Number.NaN),
    lats: new Array(rows.length).fill(Number.NaN),
  };
  let count = 0;
  const totalRowNumbers: number[] = [];
  rows.forEach((row, i) => {
    if (i % 10_000 === 0) reportProgress(options, containerMessages.correction({ name }), i / rows.length);
    const [y, x] = [layer.getRecordError?.(row) ?? readLat(row), readLon(row)];
    const hasCoordinates = typeof y === "number" && typeof x === "number";
    const isTotal = hasCoordinates
      ? matchesCell(row, 0, TOTAL_LABEL) || matchesCell(row, columns.name, TOTAL_LABEL)
      : records.headers.some((_, column) => matchesCell(row, column, SUBTOTAL));
    if (isTotal || (row === records.count - 1 && matchesCell(row, 0, SUM)))
      totalRowNumbers.push(layer.getRowNumber(row));
    else if (!hasCoordinates) invalidRows.add(row, typeof y === "number" ? (x as Message) : y);
    else {
      points.records[count] = row;
      points.lats[count] = y;
      points.lons[count++] = x;
    }
  });
  for (const list of Object.values(points)) list.length = count;
  if (totalRowNumbers.length > 0)
    emitWarning(
      options,
      rowMessages.totals({ name, count: totalRowNumbers.length, rows: formatRowNumbers(totalRowNumbers) }),
    );
  applyHeaderHemisphere(points.lats, points.records, records, lat);
  applyHeaderHemisphere(points.lons, points.records, records, lon);

  // Latitude and longitude columns ignore --crs, which may target other files, unless their values are in meters.
  const isInMeters =
    points.lats.filter((y, i) => Math.abs(y) > 360 && Math.abs(points.lons[i]) > 360).length >
    points.lats.length / 2;
  if (!isGrid && !isInMeters) {
    return filterValidPoints(points, invalidRows, (i) =>
      validateCoordinateRange(points.lats[i], points.lons[i]),
    );
  }
  warnIfMultipleZones(layer, points.records, options);
  const getMaxMagnitude = (values: number[]) =>
    values.reduce((max, value) => Math.max(max, Math.abs(value)), 0);
  const { reproject } = await createReprojector(
    name,
    undefined,
    [getMaxMagnitude(points.lons), getMaxMagnitude(points.lats)],
    {
      ...options,
      onWarning: (message) => emitWarning(options, message),
    },
  );
  const projected = filterValidPoints(points, invalidRows, (i) =>
    isInMeters && points.lons[i] === 0 && points.lats[i] === 0 ? rowMessages.zeroZero() : undefined,
  );
  projected.records.forEach((row, i) => {
    [projected.lons[i], projected.lats[i]] = reproject([projected.lons[i], projected.lats[i]], () =>
      getRecordLocation(layer, row),
    );
  });
  return projected;
}

/** Returns the `points` for which `getError` returns undefined, and adds the others to `invalidRows`. */
export function filterValidPoints(
  points: RecordPoints,
  invalidRows: InvalidRows,
  getError: (index: number) => Message | undefined,
): RecordPoints {
  if (!points.records.some((_, i) => getError(i))) return points;
  return filterPoints(points, (i) => {
    const error = getError(i);
    if (error) invalidRows.add(points.records[i], error);
    return !error;
  });
}

export function filterPoints(points: RecordPoints, predicate: (index: number) => boolean): RecordPoints {
  const isValid = points.records.map((_, i) => predicate(i));
  const filterValues = (values: number[]) => values.filter((_, i) => isValid[i]);
  return {
    records: filterValues(points.records),
    lons: filterValues(points.lons),
    lats: filterValues(points.lats),
    shares: points.shares && filterValues(points.shares),
  };
}
