import { checkLimit } from "../../base/input-validation.js";
import { isRecord } from "../../base/objects.js";
import { createObjectRecords, type TableLayer } from "../regions/layer.js";
import { getFileStem } from "../source-file.js";

/** Keys of object arrays that belong to GeoJSON or to a scenario. */
const NON_TABLE_KEYS = ["features", "geometries", "regions", "neighbors"];
const GEOJSON_KEYS = ["geometry", "geometries", "coordinates", "features"];

function isTable(value: unknown): value is Record<string, unknown>[] {
  return (
    Array.isArray(value) &&
    value.length > 0 &&
    value.every(
      (row) =>
        isRecord(row) &&
        !("type" in row && GEOJSON_KEYS.some((key) => key in row)) &&
        !isRecord(row.geometry),
    )
  );
}

/** Flattens nested objects: `{"centroide": {"lat": 1}}` becomes `{"centroide_lat": 1}`. */
function flattenObject(row: Record<string, unknown>): Record<string, unknown> {
  if (!Object.values(row).some(isRecord)) return row;
  return Object.fromEntries(
    Object.entries(row).flatMap(([key, value]) =>
      isRecord(value)
        ? Object.entries(flattenObject(value)).map(([nestedKey, cell]) => [`${key}_${nestedKey}`, cell])
        : [[key, value]],
    ),
  );
}

/**
 * Converts an array of plain objects to a table layer. The array is `value` itself or, as in web API responses, one
 * of its members.
 */
export function toJsonTableLayer(value: unknown, name: string): TableLayer | undefined {
  const members =
    isRecord(value) && !("type" in value)
      ? Object.entries(value).flatMap(([key, member]) => (NON_TABLE_KEYS.includes(key) ? [] : [member]))
      : [value];
  const rows = members.find(isTable);
  if (!rows) return undefined;
  checkLimit("rows", rows.length, name);
  return {
    name,
    title: getFileStem(name),
    records: createObjectRecords(rows.map(flattenObject)),
    getRowNumber: (record) => record + 1,
  };
}
