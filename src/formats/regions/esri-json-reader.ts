// ArcGIS REST API, "FeatureSet object" and "Geometry objects".
import { checkLimit } from "../../base/input-validation.js";
import { isRecord } from "../../base/objects.js";
import { mapFileMessages } from "../../i18n/catalogs/inputs/map-files.js";
import { emitWarning, getFileStem, type ReadOptions } from "../source-file.js";
import { createObjectRecords, type Layer, type LayerFeature } from "./layer.js";

type FeatureSet = Record<string, unknown> & { features: Record<string, unknown>[] };

/** Esri's own codes for Web Mercator. */
const WEB_MERCATOR_WKIDS: unknown[] = [102100, 102113];

export function isEsriFeatureSet(value: unknown): value is FeatureSet {
  if (!isRecord(value) || "type" in value || !Array.isArray(value.features)) return false;
  const { features } = value;
  return (
    features.every(isRecord) && ("geometryType" in value || features.some((item) => "attributes" in item))
  );
}

function readSpatialReference(owner: unknown): unknown {
  if (!isRecord(owner) || !isRecord(owner.spatialReference)) return undefined;
  const { latestWkid, wkid, wkt } = owner.spatialReference;
  return wkt ?? (WEB_MERCATOR_WKIDS.includes(wkid) ? "3857" : (latestWkid ?? wkid)?.toString());
}

function toGeoJsonGeometry(geometry: unknown): unknown {
  if (!isRecord(geometry)) return null;
  const { x, y, points, paths, rings } = geometry;
  // Outer rings and holes share one list; they are classified by containment later, as for all formats.
  if (rings) return { type: "Polygon", coordinates: rings };
  if (paths) return { type: "MultiLineString", coordinates: paths };
  if (points) return { type: "MultiPoint", coordinates: points };
  // An empty point has a null or "NaN" x.
  return (x ?? "NaN") === "NaN" ? null : { type: "Point", coordinates: [x, y] };
}

export function readEsriLayer(featureSet: FeatureSet, name: string, options: ReadOptions): Layer {
  checkLimit("rows", featureSet.features.length, name);
  if (featureSet.exceededTransferLimit === true)
    emitWarning(options, mapFileMessages.partialResponse({ name }));
  const features = featureSet.features.map(
    ({ attributes, geometry }): LayerFeature => ({
      type: "Feature",
      geometry: toGeoJsonGeometry(geometry),
      properties: isRecord(attributes) ? attributes : {},
      crs: readSpatialReference(geometry),
    }),
  );
  const title = getFileStem(name);
  // A query with returnGeometry=false, or of a table, may have its coordinates in attributes.
  if (features.every(({ geometry }) => geometry === null)) {
    const records = createObjectRecords(features.map(({ properties }) => properties));
    return { name, title, records, getRowNumber: (record) => record + 1 };
  }
  return { name, title, features, crs: readSpatialReference(featureSet) };
}
