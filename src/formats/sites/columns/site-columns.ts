import { InputError } from "../../../base/input-error.js";
import { parseAngleDeg } from "../../../base/units.js";
import { columnMessages } from "../../../i18n/catalogs/inputs/table-columns.js";
import type { Message } from "../../../i18n/message.js";
import type { LayerSelection } from "../../regions/feature-filter.js";
import { getRecords, toCellText } from "../../regions/layer.js";
import { formatQuotedList, type ReadOptions, type TableUse } from "../../source-file.js";
import { type AxisColumn, findPairColumn, selectAxisColumn } from "./axis-columns.js";
import {
  type ColumnMapping,
  type ColumnRole,
  getRequestedColumn,
  reportColumnMappings,
} from "./column-mapping.js";
import type { SampledTable } from "./column-scoring.js";
import { type DetailColumn, type DetailRole, selectDetailColumns } from "./detail-columns.js";
import { findGeometryColumn } from "./header-matching.js";
import { selectLabelColumn } from "./label-columns.js";

export interface SiteColumns {
  /** Undefined for a feature layer or a table with a WKT column. */
  readonly axes?: { readonly lat: AxisColumn; readonly lon: AxisColumn };
  readonly wkt?: number;
  readonly name?: number;
  readonly id?: number;
  readonly details: readonly DetailColumn[];
  /** Decimal separator inferred from the coordinates. */
  readonly decimalSeparator?: string;
}

const CLIMATE_ROLES: DetailRole[] = ["altitude", "rain_rate", "rain_height"];
const SITE_ROLES: DetailRole[] = ["committed", "committed_return", "dish", "buc", ...CLIMATE_ROLES];
const BEAM_ROLES: DetailRole[] = ["color", "beamwidth", "power", "bandwidth", "channels", "time_slots"];
const ROLES_BY_USE: Record<TableUse | "any", DetailRole[]> = {
  region: [],
  pattern: [],
  places: SITE_ROLES,
  gateways: CLIMATE_ROLES,
  beams: BEAM_ROLES,
  demand: ["population", ...SITE_ROLES],
  any: [...BEAM_ROLES, "population", ...SITE_ROLES],
};
const SAMPLE_ROWS = 1000;
const PREVIEW_ROWS = 5;

export function sampleTable({ layer, indices }: LayerSelection): SampledTable {
  const records = getRecords(layer);
  const { headers, units } = records;
  const count = Math.min(SAMPLE_ROWS, indices.length);
  const rows = Array.from({ length: count }, (_, i) => indices[Math.floor((i * indices.length) / count)]);
  const labels = headers.map((header, column) => (units?.[column] ? `${header} ${units[column]}` : header));
  const samples: string[][] = [];
  const getSample = (column: number) => {
    samples[column] ??= rows.map((row) => toCellText(records.getCell(row, column)));
    return samples[column];
  };
  return { name: layer.name, headers, labels, getSample };
}

function selectLocationColumns(
  table: SampledTable,
  options: ReadOptions,
): { lat?: AxisColumn; lon?: AxisColumn; wkt?: number } {
  const wkt = getRequestedColumn(table, "wkt", [], options);
  if (wkt) return { wkt: wkt.column };
  const geometry = wkt === null ? -1 : findGeometryColumn(table.headers);
  if (geometry >= 0 && /POLYGON/i.test(table.getSample(geometry)[0])) return { wkt: geometry };
  const lat = selectAxisColumn(
    table,
    "lat",
    getRequestedColumn(table, "lon", ["E", "W"], options)?.column,
    options,
  );
  const lon = selectAxisColumn(table, "lon", lat?.column, options);
  if (lat && lon) return { lat, lon };
  return geometry >= 0 ? { wkt: geometry } : (findPairColumn(table) ?? { lat, lon });
}

/** Explains why `table` has no position. Without a header row, suggests its first two columns of decimal angles. */
function describeMissingAxes(table: SampledTable): Message {
  const { name, headers } = table;
  if (headers.some((header) => header !== ""))
    return columnMessages.noAxes({ name, headers: formatQuotedList(headers) });
  const [first = 0, second = 1] = [...headers.keys()].filter((column) =>
    table
      .getSample(column)
      .some(
        (text) => /\d[.,°]/.test(text) && (parseAngleDeg(text, "lat") ?? parseAngleDeg(text, "lon")) !== null,
      ),
  );
  const isLatitudeFirst = table
    .getSample(first)
    .every((text) => Math.abs(parseAngleDeg(text, "lat") ?? 0) <= 90);
  const [lat, lon] = isLatitudeFirst ? [first, second] : [second, first];
  return columnMessages.noHeaderRow({ name, lat: `lat=#${lat + 1}`, lon: `lon=#${lon + 1}` });
}

/** Selects the columns of a table or of a layer's attributes. Reports the mappings even if it then throws. */
export function selectSiteColumns(selection: LayerSelection, options: ReadOptions): SiteColumns {
  const table = sampleTable(selection);
  const { name, headers } = table;
  const records = getRecords(selection.layer);
  const isTable = "records" in selection.layer;
  const detailRoles = ROLES_BY_USE[options.use ?? "any"];
  const roles: ColumnRole[] = [
    ...(isTable ? (["lat", "lon", "wkt"] as const) : []),
    ...(options.use === "region" ? [] : (["name"] as const)),
    ...(options.use === "region" || options.use === "beams" ? [] : (["id"] as const)),
    ...detailRoles,
  ];
  const mappings: ColumnMapping[] = [];
  const getUsedColumns = () =>
    new Set(mappings.flatMap(({ column, auxiliaryColumns: helpers = [] }) => [column, ...helpers]));
  try {
    const { lat, lon, wkt } = isTable ? selectLocationColumns(table, options) : {};
    mappings.push(...[lat, lon].filter((axis) => axis !== undefined));
    if (wkt !== undefined) mappings.push({ meaning: "wkt", column: wkt, units: [] });
    else if (isTable && !(lat && lon)) throw new InputError(describeMissingAxes(table));
    const details = selectDetailColumns(
      table,
      detailRoles,
      getUsedColumns(),
      (detail) => mappings.push(detail),
      options,
    );
    const [nameIndex, idIndex] = (["name", "id"] as const).map((role) => {
      // A beam has no id, but one names it if nothing else does.
      const isRead = roles.includes(role) || (roles.includes("name") && mappings[0]?.meaning !== "name");
      const column = isRead ? selectLabelColumn(table, role, getUsedColumns(), options) : undefined;
      if (column !== undefined)
        mappings.unshift({ meaning: roles.includes(role) ? role : "name", column, units: [] });
      return column;
    });
    const coordinates = [lat, lon].flatMap((axis) =>
      axis ? selection.indices.slice(0, SAMPLE_ROWS).map((row) => records.getCell(row, axis.column)) : [],
    );
    const decimalSeparator =
      coordinates
        .map((cell) => typeof cell === "string" && /^[^.,]*([.,])\d+\D*$/.exec(cell)?.[1])
        .find(Boolean) || undefined;
    const id = roles.includes("id") ? idIndex : undefined;
    return {
      axes: lat && lon && { lat, lon },
      wkt,
      name: nameIndex ?? idIndex,
      id,
      details,
      decimalSeparator,
    };
  } finally {
    const firstRows = selection.indices
      .slice(0, PREVIEW_ROWS)
      .map((row) => headers.map((_, column) => toCellText(records.getCell(row, column)).slice(0, 60)));
    if (headers.length > 0)
      reportColumnMappings({ name, headers, firstRows, meanings: roles }, mappings, options);
  }
}
