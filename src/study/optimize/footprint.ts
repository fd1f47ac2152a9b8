import { sumBy } from "../../base/numbers.js";
import { estimateUnlistedPopulation } from "../../demand/population.js";
import { computeGroundJacobianKm2, traceLineOfSight } from "../../geo/orbit/line-of-sight.js";
import { createContainmentTest, iterateInteriorGrid } from "../../geo/polygon/point-in-polygon.js";
import { computeBounds, densifyRing, type Polygon, type Position } from "../../geo/polygon/polygon.js";
import { computePathArea } from "../../grid/path.js";
import type { Layout } from "../../system/types.js";

/** Sample points in the lattice plane, in spacings from the service area's centre. */
export interface SampleArrays {
  readonly xs: Float64Array;
  readonly ys: Float64Array;
  /** Area or population that each sample represents. Null if every sample must be covered. */
  readonly weights: Float64Array | null;
  /** If present, the samples follow only the coastline. */
  readonly interior: InteriorMask | null;
}

/** A raster that is 1 in the square pixels that contain land. Its origin is at (`west`, `south`). */
export interface InteriorMask {
  readonly west: number;
  readonly south: number;
  readonly columnCount: number;
  readonly rowCount: number;
  readonly pixels: Uint8Array;
}

/** The service area sampled at two resolutions: coarse for the first search stage, and fine for the rest. */
export interface SampledFootprint {
  /** In spacings from the origin of the plane. */
  readonly middle: Position;
  readonly radius: number;
  readonly rough: SampleArrays;
  readonly fine: SampleArrays;
}

type WeightedPoint = readonly [x: number, y: number, weight?: number];

/** A cell corner can penetrate the coast between two samples by less than a third of this step. */
const COAST_STEP = 1 / 24;
/** A cell whose centre shares a pixel of this size with land is penetrated by at least 0.14 spacings. */
export const MASK_PIXEL_SIZE = 0.25;
/** At this step, every fully inland cell contains a sample far from its boundary. */
const INLAND_STEP = 0.5;
/** A larger interior is stored as a mask, which costs one look-up a cell but scans the bounding box. */
const MAX_INLAND_SAMPLES = 200;
const MAX_COAST_SAMPLES = 12_000;
const MAX_WEIGHTED_SAMPLES = 10_000;
const COARSE_BIN_SIZE = 1 / 10;
const AREA_SAMPLE_COUNT = 150_000;

/** Merges `samples` at their weighted centroids, in the smallest square bins that give at most `maxCount` samples. */
function mergeSamples(
  samples: readonly WeightedPoint[],
  maxCount: number,
  binSize = 1 / 256,
): WeightedPoint[] {
  const bins = new Map<number, [number, number, number]>();
  for (const [x, y, weight = 1] of samples) {
    const key = Math.floor(x / binSize) * 2 ** 24 + Math.floor(y / binSize);
    const [sumX, sumY, sum] = bins.get(key) ?? [0, 0, 0];
    bins.set(key, [sumX + x * weight, sumY + y * weight, sum + weight]);
    if (bins.size > maxCount) return mergeSamples(samples, maxCount, binSize * Math.SQRT2);
  }
  return [...bins.values()].map(([x, y, weight]) => [x / weight, y / weight, weight]);
}

/** Samples the coastline only. Inland borders and towns are omitted, since their cells are always required. */
function sampleCoastline(polygons: readonly Polygon[], points: readonly Position[]): WeightedPoint[] {
  const isInside = createContainmentTest(polygons);
  const isInland = ([x, y]: Position) =>
    [-COAST_STEP, COAST_STEP].every((step) => isInside(x + step, y) && isInside(x, y + step));
  const outlines = polygons.flat().flatMap((ring) => densifyRing(ring, COAST_STEP));
  return mergeSamples(
    [...outlines, ...points].filter((sample) => !isInland(sample)),
    MAX_COAST_SAMPLES,
  );
}

/** Rasterizes `polygons` relative to `center`. Four points a pixel bridge the slivers between adjacent polygons. */
function createInteriorMask(polygons: readonly Polygon[], center: Position): InteriorMask {
  const [west, south, east, north] = computeBounds(polygons.flat());
  const toPixel = (distance: number) => Math.floor(distance / MASK_PIXEL_SIZE);
  const [columnCount, rowCount] = [toPixel(east - west) + 1, toPixel(north - south) + 1];
  const pixels = new Uint8Array(columnCount * rowCount);
  for (const [x, y] of iterateInteriorGrid(polygons, MASK_PIXEL_SIZE / 2))
    pixels[toPixel(y - south) * columnCount + toPixel(x - west)] = 1;
  return { west: west - center[0], south: south - center[1], columnCount, rowCount, pixels };
}

export function sampleFootprint({
  scenario: { layout, demand },
  visible,
  settlements,
  arrangement,
}: Layout): SampledFootprint {
  const { grid, beams } = arrangement;
  const [x0, y0, x1, y1] = grid.getPath(beams[0].cell.key);
  const spacing = Math.sqrt(3) * Math.hypot(x1 - x0, y1 - y0);
  const projectPoint = (lon: number, lat: number) =>
    grid.plane.project(lon, lat).map((x) => x / spacing) as Position;
  const parts = visible.parts.filter(({ isOverlap }) => !isOverlap);
  const polygons = parts.flatMap((part) =>
    part.polygons.map((polygon) => polygon.map((ring) => ring.map(([lon, lat]) => projectPoint(lon, lat)))),
  );
  const points = parts.flatMap((part) => part.points.map(({ lon, lat }) => projectPoint(lon, lat)));

  const createAreaSamples = (): WeightedPoint[] => {
    if (polygons.length === 0) return points;
    const computeAreaScale = (x: number, y: number) =>
      grid.plane.isAngular
        ? computeGroundJacobianKm2(traceLineOfSight(grid.plane.computeDirection(x * spacing, y * spacing)))
        : 1;
    const area = sumBy(polygons.flat(), (ring) => computePathArea(ring.flat()));
    const boundsArea = sumBy(
      polygons.map(computeBounds),
      ([west, south, east, north]) => (east - west) * (north - south),
    );
    const step = Math.sqrt(Math.max(area, boundsArea / 20) / AREA_SAMPLE_COUNT);
    const samples = Array.from(
      iterateInteriorGrid(polygons, step),
      ([x, y]): WeightedPoint => [x, y, computeAreaScale(x, y)],
    );
    return samples.length > 0 ? samples : polygons.flat(2);
  };
  const createWeightedSamples = (): WeightedPoint[] => {
    if (layout.coverageOf === "area") return createAreaSamples();
    const sites = settlements.filter(({ lon, lat }) => visible.isVisible(lon, lat));
    if (layout.coverageOf === "sites") return sites.map(({ lon, lat }) => projectPoint(lon, lat));
    const listed = sites
      .filter(({ population }) => population)
      .map(({ lon, lat, population }): WeightedPoint => [...projectPoint(lon, lat), population]);
    if (demand.sites) return listed;
    const areaSamples = createAreaSamples();
    const sumWeights = (samples: readonly WeightedPoint[]) => sumBy(samples, ([, , weight = 1]) => weight);
    const density = estimateUnlistedPopulation(sumWeights(listed) || 1) / sumWeights(areaSamples);
    return listed.concat(areaSamples.map(([x, y, area = 1]): WeightedPoint => [x, y, density * area]));
  };
  const isFullCoverage = layout.coverage === 1;
  const samples = isFullCoverage
    ? sampleCoastline(polygons, points)
    : mergeSamples(createWeightedSamples(), MAX_WEIGHTED_SAMPLES, 1 / 16);

  const [west, south, east, north] = computeBounds([samples.map(([x, y]) => [x, y])]);
  const center: Position = [(west + east) / 2, (south + north) / 2];
  const inland = isFullCoverage ? [...iterateInteriorGrid(polygons, INLAND_STEP)] : [];
  const interior = inland.length > MAX_INLAND_SAMPLES ? createInteriorMask(polygons, center) : null;
  const inlandSamples = interior ? [] : inland;
  const packSamples = (unpacked: readonly WeightedPoint[]): SampleArrays => ({
    xs: Float64Array.from(unpacked, ([x]) => x - center[0]),
    ys: Float64Array.from(unpacked, ([, y]) => y - center[1]),
    weights: isFullCoverage ? null : Float64Array.from(unpacked, ([, , weight = 1]) => weight),
    interior,
  });
  return {
    middle: center,
    radius: Math.hypot(east - west, north - south) / 2,
    rough: packSamples([...mergeSamples(samples, Infinity, COARSE_BIN_SIZE), ...inlandSamples]),
    fine: packSamples([...samples, ...inlandSamples]),
  };
}
