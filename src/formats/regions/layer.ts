import { createWeakCache } from "../../base/cache.js";
import { InputError } from "../../base/input-error.js";
import { checkLimit } from "../../base/input-validation.js";
import { isRecord } from "../../base/objects.js";
import { containerMessages } from "../../i18n/catalogs/inputs/containers.js";
import { mapFileMessages } from "../../i18n/catalogs/inputs/map-files.js";
import type { Message } from "../../i18n/message.js";

export interface LayerFeature {
  readonly type: "Feature";
  /** Unvalidated GeoJSON. */
  readonly geometry: unknown;
  readonly properties: Readonly<Record<string, unknown>>;
  readonly crs?: unknown;
  /** The names of the KML document and of the folders that contain the feature, outermost first. */
  readonly folders?: readonly string[];
}

/** The rows of a table, or the attributes of a layer's features. */
export interface Records {
  readonly headers: readonly string[];
  /** The units row below the header, if present. */
  readonly units?: readonly string[];
  readonly count: number;
  getCell(record: number, column: number): unknown;
}

interface LayerIdentity {
  /** Label for messages: the file name, plus the layer name in a multi-layer file. */
  readonly name: string;
  /** The value of the `layer` attribute. */
  readonly title: string;
}

/** Features from any GIS format, in the file's CRS. */
export interface FeatureLayer extends LayerIdentity {
  readonly features: readonly LayerFeature[];
  /** A CRS code, a PROJ string, WKT, or GeoJSON's `crs` member. */
  readonly crs?: unknown;
}

/** A table with coordinate columns, which are parsed only for selected rows. */
export interface TableLayer extends LayerIdentity {
  readonly records: Records;
  /** Returns the one-based spreadsheet row number of `record`. */
  getRowNumber(record: number): number;
  /** Returns the error if `record` is malformed, otherwise undefined. */
  getRecordError?(record: number): Message | undefined;
}

export type Layer = FeatureLayer | TableLayer;

/** Wraps `objects` as records whose columns are the union of their keys. */
export function createObjectRecords(objects: readonly Readonly<Record<string, unknown>>[]): Records {
  const keys = new Set<string>();
  for (const object of objects) for (const key of Object.keys(object)) keys.add(key);
  const headers = [...keys];
  return { headers, count: objects.length, getCell: (record, column) => objects[record][headers[column]] };
}

const getCachedRecords = createWeakCache<Layer, Records>();

export function getRecords(layer: Layer): Records {
  if ("records" in layer) return layer.records;
  return getCachedRecords(layer, () =>
    createObjectRecords(layer.features.map(({ properties }) => properties)),
  );
}

/** Converts `cell` to text. Returns "" for arrays and objects. */
export function toCellText(cell: unknown): string {
  return typeof cell === "string"
    ? cell.trim()
    : typeof cell === "number" || typeof cell === "boolean"
      ? String(cell)
      : "";
}

/** Returns the source location of `record` for error messages. */
export function getRecordLocation(layer: Layer, record: number): Message {
  const { name } = layer;
  return "records" in layer
    ? containerMessages.row({ name, row: layer.getRowNumber(record) })
    : containerMessages.feature({ name, feature: record + 1 });
}

/** Converts a GeoJSON `value` to a feature list. Geometry is validated later, as for all formats. */
export function toLayerFeatures(value: unknown, name: string): LayerFeature[] {
  const isCollection =
    isRecord(value) && /^featurecollection$/i.test(`${value.type instanceof Object ? "" : value.type}`);
  const members = isCollection ? value.features : Array.isArray(value) ? value : [value];
  if (!Array.isArray(members)) throw new InputError(mapFileMessages.featuresNotList({ name }));
  checkLimit("rows", members.length, name);
  return members.map((member) => {
    const isFeature = isRecord(member) && ("geometry" in member || member.type === "Feature");
    if (!isFeature) return { type: "Feature", geometry: member, properties: {} };
    const properties = isRecord(member.properties) ? member.properties : {};
    return {
      type: "Feature",
      geometry: member.geometry,
      properties: member.id === undefined ? properties : { id: member.id, ...properties },
      crs: member.crs,
    };
  });
}
