import { sumBy } from "../../base/numbers.js";
import { reprojectGeometries } from "../../geo/crs/reprojection.js";
import { unwrapRing } from "../../geo/polygon/antimeridian.js";
import { parseGeometries, type RawGeometry } from "../../geo/polygon/geometry-parser.js";
import { type AreaSample, findInteriorPoint, sampleInterior } from "../../geo/polygon/interior-points.js";
import { computeBounds, type Polygon } from "../../geo/polygon/polygon.js";
import { rowMessages } from "../../i18n/catalogs/inputs/table-rows.js";
import type { LayerSelection } from "../regions/feature-filter.js";
import { getRecordLocation, type LayerFeature, toCellText } from "../regions/layer.js";
import { emitWarning, type ReadOptions } from "../source-file.js";
import type { SiteColumns } from "./columns/site-columns.js";
import type { InvalidRows } from "./invalid-rows.js";
import { filterValidPoints, type RecordPoints, readTablePoints } from "./table-points.js";

/**
 * (0, 0) is a common placeholder for an unknown location. It is accepted only if another point is within this
 * distance.
 */
const ORIGIN_RADIUS_DEG = 10;
/** The approximate number of points among which the populated areas of a layer are divided. */
const AREA_SAMPLE_COUNT = 20_000;
/** About 3 km, which is small beside any cell. */
const MIN_SAMPLE_STEP_DEG = 0.025;

/**
 * Converts selected features, or rows with a `wkt` column, to GeoJSON, with a function that returns each one's source
 * location.
 */
export async function toFeatureCollection({ layer, indices }: LayerSelection, wkt?: number) {
  const getLocation = (i: number) => getRecordLocation(layer, indices[i]);
  let features: LayerFeature[];
  if ("features" in layer) features = indices.map((index) => layer.features[index]);
  else {
    const { parseWktFeature } = await import("../regions/wkt-reader.js");
    features = indices.map((row, i) =>
      parseWktFeature(toCellText(layer.records.getCell(row, wkt ?? 0)) || "POINT EMPTY", getLocation(i)),
    );
  }
  return {
    geojson: { type: "FeatureCollection", crs: "crs" in layer ? layer.crs : undefined, features },
    getLocation: getLocation,
  };
}

/** Returns the polygons of `geometries`. A closed line, such as an OpenStreetMap way, is an outline. */
function listPolygons(geometries: readonly RawGeometry[]): Polygon[] {
  return geometries.flatMap(({ kind, paths }) => {
    if (kind === "points") return [];
    if (kind === "polygon") return [paths.map(unwrapRing)];
    return paths
      .filter((path) => path.length > 3 && `${path[0]}` === `${path.at(-1)}`)
      .map((path) => [unwrapRing(path)]);
  });
}

/** Returns the sampling step at which `geometries` give about `AREA_SAMPLE_COUNT` points, plus one for each. */
function computeSampleStepDeg(geometries: readonly RawGeometry[]): number {
  const sizes = listPolygons(geometries)
    .map(computeBounds)
    .map(([west, south, east, north]) => [east - west, north - south]);
  return Math.max(
    MIN_SAMPLE_STEP_DEG,
    Math.sqrt(sumBy(sizes, ([width, height]) => width * height) / AREA_SAMPLE_COUNT),
    sumBy(sizes, ([width, height]) => width + height) / (10 * AREA_SAMPLE_COUNT),
  );
}

/**
 * Returns the points that represent one feature: its own points, or else one point inside it. If `stepDeg` is given,
 * an outline larger than that is represented by a grid of points.
 */
function locateFeature(geometries: readonly RawGeometry[], stepDeg?: number): AreaSample[] {
  const polygons = listPolygons(geometries);
  if (stepDeg !== undefined && polygons.length > 0) {
    const [west, south, east, north] = computeBounds(polygons.flat());
    const isLarge = Math.max(east - west, north - south) > stepDeg;
    const samples = isLarge ? polygons.flatMap((polygon) => sampleInterior(polygon, stepDeg)) : [];
    if (samples.length > 0) return samples;
  }
  const points = geometries.flatMap(({ kind, paths }) => (kind === "points" ? paths[0] : []));
  if (points.length > 0) return points.map(([lon, lat]) => ({ lon, lat, area: 1 }));
  const [path] = geometries[0].paths;
  const [lon, lat] = path[Math.floor(path.length / 2)];
  return [findInteriorPoint(polygons) ?? { lon, lat, area: 1 }];
}

async function readFeaturePoints(
  selection: LayerSelection,
  columns: SiteColumns,
  options: ReadOptions,
  isPopulatedArea?: (record: number) => boolean,
): Promise<RecordPoints> {
  const { name } = selection.layer;
  const { geojson, getLocation } = await toFeatureCollection(selection, columns.wkt);
  const geometries = await reprojectGeometries(parseGeometries(geojson, name, getLocation).geometries, name, {
    ...options,
    getLocation,
    onWarning: (message) => emitWarning(options, message),
  });
  const isSampled = ({ kind, feature }: RawGeometry) =>
    kind !== "points" && isPopulatedArea?.(selection.indices[feature]);
  const stepDeg = computeSampleStepDeg(geometries.filter(isSampled));
  const points: Required<RecordPoints> = { records: [], lons: [], lats: [], shares: [] };
  let missingCount = selection.indices.length;
  for (let first = 0, end = 0; first < geometries.length; first = end, missingCount--) {
    const { feature } = geometries[first];
    while (geometries[end]?.feature === feature) end++;
    const parts = geometries.slice(first, end);
    const samples = locateFeature(parts, parts.some(isSampled) ? stepDeg : undefined);
    const totalArea = sumBy(samples, ({ area }) => area);
    for (const { lon, lat, area } of samples) {
      points.records.push(selection.indices[feature]);
      points.lons.push(lon);
      points.lats.push(lat);
      points.shares.push(area / totalArea);
    }
  }
  if (missingCount > 0 && geometries.length > 0)
    emitWarning(options, rowMessages.noPoint({ name, count: missingCount }));
  return points;
}

/**
 * Reads the points of `selection`. Records without a valid point are added to `invalidRows`. An outline gives one
 * point, or many if `isPopulatedArea` is true of its record.
 */
export async function readLayerPoints(
  selection: LayerSelection,
  columns: SiteColumns,
  invalidRows: InvalidRows,
  options: ReadOptions,
  isPopulatedArea?: (record: number) => boolean,
): Promise<RecordPoints> {
  const { layer, indices } = selection;
  const recordPoints =
    "records" in layer && columns.axes
      ? await readTablePoints(layer, indices, columns, invalidRows, options)
      : await readFeaturePoints(selection, columns, options, isPopulatedArea);
  const getOriginDistanceDeg = (i: number) => Math.hypot(recordPoints.lons[i], recordPoints.lats[i]);
  const hasPointMatching = (predicate: (distanceDeg: number) => boolean) =>
    recordPoints.records.some((_, i) => predicate(getOriginDistanceDeg(i)));
  const hasPlaceholderOrigin =
    hasPointMatching((deg) => deg === 0) &&
    hasPointMatching((deg) => deg > 0) &&
    !hasPointMatching((deg) => deg > 0 && deg < ORIGIN_RADIUS_DEG);
  if (!hasPlaceholderOrigin) return recordPoints;
  return filterValidPoints(recordPoints, invalidRows, (i) =>
    getOriginDistanceDeg(i) === 0 ? rowMessages.zeroZero() : undefined,
  );
}
