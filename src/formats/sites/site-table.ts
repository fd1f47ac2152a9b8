import { InputError } from "../../base/input-error.js";
import { rowMessages } from "../../i18n/catalogs/inputs/table-rows.js";
import { getRow, type Row, type Sheet } from "../containers/rows.js";
import { getLeadingRows, readSheets } from "../containers/sheet-reader.js";
import type { TableLayer } from "../regions/layer.js";
import type { ReadOptions, SourceFile } from "../source-file.js";
import { findColumn, getRequestedHeaders } from "./columns/column-mapping.js";
import { findGeometryColumn, findMatchingColumns, HEADER_SCORES } from "./columns/header-matching.js";
import { parseLocalizedNumber } from "./number-parser.js";
import { createTableLayer, getNonEmptyCells } from "./table-body.js";

/** Returns the index of the row with location headers, or -1. Partial matches count only if no row matches better. */
function findHeaderRow(leadingRows: readonly Row[], options: ReadOptions): number {
  const [lats, lons, wkts] = (["lat", "lon", "wkt"] as const).map((role) =>
    getRequestedHeaders(options, role),
  );
  const hasLocationHeaders = (row: Row, minScore: number) => {
    const [lat, lon] = (["lat", "lon"] as const).map((axis, i) => [
      ...(findColumn(
        row,
        [lats, lons][i].filter((choice) => !choice.startsWith("#")),
      )
        ? [-1 - i]
        : []),
      ...findMatchingColumns(row, axis).flatMap(({ column, score }) => (score >= minScore ? [column] : [])),
    ]);
    return (
      lat.some((a) => lon.some((b) => a !== b)) ||
      findGeometryColumn(row) >= 0 ||
      findColumn(row, wkts) !== undefined
    );
  };
  const strictMatchIndex = leadingRows.findIndex((row) => hasLocationHeaders(row, HEADER_SCORES.grid));
  return strictMatchIndex >= 0
    ? strictMatchIndex
    : leadingRows.findIndex((row) => hasLocationHeaders(row, HEADER_SCORES.partial));
}

/** Returns the index of the first row of at least median width, as a fallback for unrecognized headers. */
function findFirstFullRow(leadingRows: readonly Row[]): number {
  const widths = leadingRows.map((row) => getNonEmptyCells(row).length);
  const sortedWidths = widths.filter((width) => width > 0).sort((a, b) => a - b);
  return widths.findIndex((width) => width >= Math.max(2, sortedWidths[Math.floor(sortedWidths.length / 2)]));
}

function toTableLayer(sheet: Sheet, headerIndex: number, options: ReadOptions): TableLayer {
  const header = getRow(sheet.rows, headerIndex);
  // Columns selected by position need no header.
  const isHeaderless =
    header.filter((cell) => parseLocalizedNumber(String(cell)) !== null).length >= 2 &&
    findHeaderRow([header], options) < 0;
  return createTableLayer(sheet, headerIndex, options, isHeaderless);
}

/** Reads one layer per sheet that has latitude and longitude columns or a WKT column. */
export async function readSiteTable(file: SourceFile, options: ReadOptions): Promise<TableLayer[]> {
  const sheets = await readSheets(file, (leadingRows) => findHeaderRow(leadingRows, options) >= 0, options);
  const buildLayers = (findHeader: (leadingRows: Row[]) => number) =>
    sheets.flatMap((sheet) => {
      const leadingRows = findHeader(getLeadingRows(sheet.rows));
      return leadingRows < 0 ? [] : [toTableLayer(sheet, leadingRows, options)];
    });
  const layersWithHeader = buildLayers((leadingRows) => findHeaderRow(leadingRows, options));
  // A table with unrecognized headers is rejected during column selection, after its columns are reported to the
  // user.
  const layers = layersWithHeader.length > 0 ? layersWithHeader : buildLayers(findFirstFullRow).slice(0, 1);
  if (layers.some(({ records }) => records.count > 0)) return layers;
  throw new InputError(
    (layersWithHeader.length > 0 ? rowMessages.noRows : rowMessages.noTable)({ name: file.name }),
  );
}
