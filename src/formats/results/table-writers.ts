// Streaming serializers. All tables in a stream must have the same columns.

import GeoJSON, { type FeatureCollection, type Point } from "geojson";
import { type RunOptions, reportProgressAndYield } from "../../base/progress.js";
import { outputMessages } from "../../i18n/catalogs/output.js";
import { type Column, createFileTable, selectFileColumns, toCell } from "../../report/column.js";
import type { Table } from "../../report/table.js";
import { toCsvLines, withByteOrderMark } from "./csv-writer.js";

// The typings published under this package's name describe the GeoJSON format and omit its `parse` function.
const geoJsonParser = GeoJSON as unknown as {
  parse(rows: object[], options: { Point: [lat: string, lon: string] }): FeatureCollection<Point>;
};

/** Converts a table with `lat` and `lon` columns to point features, with the other columns as flat properties. */
export function tableToPoints({ columns, rows }: Table): FeatureCollection<Point> {
  const records = rows.map((row) => Object.fromEntries(columns.map(({ key }, i) => [key, toCell(row[i])])));
  return geoJsonParser.parse(records, { Point: ["lat", "lon"] });
}

/**
 * Yields CSV chunks. Excel needs a leading byte-order mark for non-ASCII text, so `hasNonAscii` must cover later rows
 * too.
 */
export async function* streamCsv(tables: AsyncIterable<Table>, hasNonAscii: boolean): AsyncGenerator<string> {
  let isFirst = true;
  for await (const { columns, rows } of tables) {
    if (!isFirst) yield toCsvLines(rows);
    else {
      const text = toCsvLines([columns.map(({ key }) => key), ...rows]);
      yield hasNonAscii ? `\ufeff${text}` : withByteOrderMark(text);
    }
    isFirst = false;
  }
}

export async function* streamGeoJsonPoints(tables: AsyncIterable<Table>): AsyncGenerator<string> {
  let separator = "";
  yield '{"type":"FeatureCollection","features":[';
  for await (const table of tables) {
    yield separator + JSON.stringify(tableToPoints(table).features).slice(1, -1);
    separator = ",";
  }
  yield "]}\n";
}

const BATCH_ROW_COUNT = 1000;

/** Yields the file table of `rows` in at least one batch, and reports progress before each. */
export async function* generateFileTables<Row>(
  columns: readonly Column<Row>[],
  rows: readonly Row[],
  runOptions: RunOptions,
): AsyncGenerator<Table> {
  const fileColumns = selectFileColumns(columns, rows).map((column) => ({ ...column, isOptional: false }));
  for (let start = 0; start === 0 || start < rows.length; start += BATCH_ROW_COUNT) {
    await reportProgressAndYield(runOptions, outputMessages.writing(), start && start / rows.length);
    yield createFileTable(fileColumns, rows.slice(start, start + BATCH_ROW_COUNT));
  }
}

export async function tablesToCsv(tables: AsyncIterable<Table>): Promise<string> {
  let text = "";
  for await (const { columns, rows } of tables)
    text += toCsvLines(text ? rows : [columns.map(({ key }) => key), ...rows]);
  return withByteOrderMark(text);
}

export async function tablesToGeoJson(tables: AsyncIterable<Table>): Promise<string> {
  let text = "";
  for await (const chunk of streamGeoJsonPoints(tables)) text += chunk;
  return text;
}

/** Yields the text of `JSON.stringify(list, null, 2)` for a list supplied as non-empty `batches`. */
export async function* streamJsonArray(batches: AsyncIterable<readonly unknown[]>): AsyncGenerator<string> {
  let separator = "[";
  for await (const batch of batches) {
    yield separator + JSON.stringify(batch, null, 2).slice(1, -2);
    separator = ",";
  }
  yield separator === "[" ? "[]\n" : "\n]\n";
}
