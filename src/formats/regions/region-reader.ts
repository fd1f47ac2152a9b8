import type { Geometry } from "geojson";
import { InputError } from "../../base/input-error.js";
import { round } from "../../base/numbers.js";
import { isRecord } from "../../base/objects.js";
import { wrapLongitude } from "../../base/units.js";
import { union } from "../../geo/polygon/boolean-operations.js";
import { parseShape, type Shape } from "../../geo/polygon/shape.js";
import { geometryMessages } from "../../i18n/catalogs/inputs/geometry.js";
import { mapFileMessages } from "../../i18n/catalogs/inputs/map-files.js";
import { createWarningFields } from "../../i18n/format-message.js";
import type { Message } from "../../i18n/message.js";
import type { InlineRegion } from "../../scenario/value-schemas.js";
import { type SiteColumns, selectSiteColumns } from "../sites/columns/site-columns.js";
import { InvalidRows } from "../sites/invalid-rows.js";
import { readLayerPoints, toFeatureCollection } from "../sites/layer-points.js";
import { warnIfMisplaced } from "../sites/misplacement.js";
import {
  emitWarning,
  formatQuotedList,
  getFileStem,
  type ReadOptions,
  type SourceFile,
} from "../source-file.js";
import {
  createAttributeReader,
  createMissingAttributeError,
  filterLayers,
  type LayerSelection,
} from "./feature-filter.js";
import type { Layer } from "./layer.js";
import { readLayers } from "./layer-reader.js";

/** Selected rows or features that have geometry. */
export interface ShapeSource extends LayerSelection {
  /** Whether the misplaced-coordinates check has already run. */
  readonly isLocationChecked: boolean;
  /** Builds the shape of the records at `indices`. `name` identifies the region in messages. */
  buildShape(indices: readonly number[], name: string, mayBeEmpty: boolean): Promise<Shape>;
}

function hasOnlyPoints({ layer, indices }: LayerSelection): boolean {
  const isPoint = (geometry: unknown) => isRecord(geometry) && /point/i.test(String(geometry.type));
  return "features" in layer && indices.every((index) => isPoint(layer.features[index].geometry));
}

/** Creates a `ShapeSource` for `selection`. Points are validated like a site list; outlines are repaired. */
async function createShapeSource(selection: LayerSelection, options: ReadOptions): Promise<ShapeSource> {
  const { layer } = selection;
  const columns: SiteColumns =
    "records" in layer ? selectSiteColumns(selection, { ...options, use: "region" }) : { details: [] };
  if (!columns.axes && !hasOnlyPoints(selection)) {
    return {
      ...selection,
      isLocationChecked: false,
      async buildShape(indices, name, mayBeEmpty) {
        const { geojson, getLocation } = await toFeatureCollection({ layer, indices }, columns.wkt);
        return parseShape(geojson, name, { ...options, getLocation: getLocation, allowEmpty: mayBeEmpty });
      },
    };
  }
  const invalidRows = new InvalidRows(selection, options);
  const recordPoints = await readLayerPoints(selection, columns, invalidRows, options);
  invalidRows.throwOrWarn(recordPoints.records.length);
  const table = "records" in layer ? { headers: layer.records.headers, axes: columns.axes } : undefined;
  await warnIfMisplaced(layer.name, recordPoints, { ...options, serviceArea: undefined }, table);
  const { records, lons, lats } = recordPoints;
  const firstPointIndices = new Int32Array((records.at(-1) ?? 0) + 1);
  for (let i = records.length - 1; i >= 0; i--) firstPointIndices[records[i]] = i;
  return {
    layer,
    indices: records.filter((record, i) => record !== records[i - 1]),
    isLocationChecked: true,
    async buildShape(indices) {
      const points: Shape["points"] = [];
      for (const index of indices) {
        for (let i = firstPointIndices[index]; records[i] === index; i++)
          points.push({ lon: wrapLongitude(lons[i]), lat: lats[i] });
      }
      return { polygons: [], points, warnings: [], warningCodes: [] };
    },
  };
}

/** Exceeds the number of municipalities in Brazil. */
const MAX_REGIONS = 10_000;

/** Groups features by the value of `attribute`, in file order. */
function groupByAttribute(
  selections: readonly ShapeSource[],
  name: string,
  attribute: string,
  options: ReadOptions,
) {
  const groups = new Map<string, Map<ShapeSource, number[]>>();
  for (const selection of selections) {
    const { layer, indices } = selection;
    const readAttribute = createAttributeReader(layer, attribute);
    if (!readAttribute) {
      if (selections.length > 1)
        emitWarning(options, mapFileMessages.layerLeftOut({ name: layer.name, attribute }));
      continue;
    }
    for (const index of indices) {
      const value = readAttribute(index) || `${getFileStem(name)} (no ${attribute})`;
      const group = groups.get(value) ?? new Map<ShapeSource, number[]>();
      if (!group.get(selection)?.push(index)) group.set(selection, [index]);
      groups.set(value, group);
    }
  }
  if (groups.size === 0)
    throw createMissingAttributeError(
      selections.map(({ layer }) => layer),
      name,
      "--split-by",
      attribute,
    );
  if (groups.size > MAX_REGIONS) {
    throw new InputError(
      mapFileMessages.tooManyRegions({ name, count: groups.size, attribute, max: MAX_REGIONS }),
    );
  }
  return [...groups].map(([value, group]) => ({
    value,
    parts: [...group].map(([selection, indices]) => ({ ...selection, indices })),
  }));
}

function mergeShapes(shapes: readonly Shape[]): Geometry | undefined {
  const polygons =
    shapes.length === 1 ? shapes[0].polygons : union(shapes.flatMap((shape) => shape.polygons));
  const points = shapes.flatMap((shape) =>
    shape.points.map(({ lon, lat }) => [round(lon, 6), round(lat, 6)]),
  );
  const geometries: Geometry[] = [];
  if (polygons.length > 0) geometries.push({ type: "MultiPolygon", coordinates: polygons });
  if (points.length > 0) geometries.push({ type: "MultiPoint", coordinates: points });
  return geometries.length > 1 ? { type: "GeometryCollection", geometries } : geometries[0];
}

/** Samples enough vertices and points of `shapes` to determine their location. */
function sampleVertices(shapes: readonly Shape[]): { lons: number[]; lats: number[] } {
  const positions = shapes.flatMap(({ polygons, points }) => [
    ...polygons.flatMap(([outer]) => outer.filter((_, i) => i > 0 && i % Math.ceil(outer.length / 20) === 0)),
    ...points.map(({ lon, lat }) => [lon, lat]),
  ]);
  return { lons: positions.map(([lon]) => lon), lats: positions.map(([, lat]) => lat) };
}

/** Builds named regions in longitude and latitude: one per file, or one per value of `options.splitBy`. */
export async function buildRegions(
  layers: readonly Layer[],
  name: string,
  options: ReadOptions,
): Promise<InlineRegion[]> {
  const selections: ShapeSource[] = [];
  for (const selection of filterLayers(layers, name, options.where))
    selections.push(await createShapeSource(selection, options));
  if (selections.length > 1 && options.splitBy === undefined) {
    const titles = selections.map(({ layer }) => layer.title);
    emitWarning(options, mapFileMessages.allLayers({ name, titles: formatQuotedList(titles) }));
  }
  const groups =
    options.splitBy === undefined || selections.length === 0
      ? [{ value: getFileStem(name), parts: selections }]
      : groupByAttribute(selections, name, options.splitBy, options);
  const mayBeEmpty = groups.length > 1 || selections.length > 1;
  const regions: InlineRegion[] = [];
  const outlines: Shape[] = [];
  const warnings: Message[] = [];
  for (const { value, parts } of groups) {
    const shapes: Shape[] = [];
    for (const selection of parts) {
      const label = groups.length > 1 ? `${selection.layer.name} (${value})` : selection.layer.name;
      shapes.push(await selection.buildShape(selection.indices, label, mayBeEmpty));
    }
    for (const warning of shapes.flatMap((shape) => shape.warningCodes)) warnings.push(warning);
    outlines.push(...shapes.filter((_, i) => !parts[i].isLocationChecked));
    const geometry = mergeShapes(shapes);
    if (geometry) regions.push({ type: "Feature", properties: { name: value }, geometry });
  }
  if (regions.length === 0) throw new InputError(geometryMessages.nothingToServe({ name }));
  const distinct = createWarningFields(warnings).warningCodes;
  for (const warning of distinct.slice(0, 10)) emitWarning(options, warning);
  if (distinct.length > 10)
    emitWarning(options, mapFileMessages.moreWarnings({ name, count: distinct.length - 10 }));
  await warnIfMisplaced(name, sampleVertices(outlines), { ...options, serviceArea: undefined });
  return regions;
}

export async function readRegions(
  files: readonly SourceFile[],
  options: ReadOptions = {},
): Promise<InlineRegion[]> {
  return buildRegions(await readLayers(files, options), files[0].name, options);
}
