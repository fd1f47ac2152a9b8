import { createDirection, type Direction } from "../base/direction.js";
import { sumBy } from "../base/numbers.js";
import { radians } from "../base/units.js";
import { intersectsEarth, type LineOfSight, traceLineOfSight } from "../geo/orbit/line-of-sight.js";
import { getCellWeight } from "../grid/cell.js";
import { sampleCell } from "../metrics/cell-samples.js";
import type { SatelliteContext } from "../metrics/satellite-context.js";
import type { BeamDemand } from "./beam-demand.js";

/** A point at which the allocator evaluates a beam. `SampleTable` defines the three weights and `isProtected`. */
export interface SamplePoint extends Direction {
  readonly rangeKm: number;
  readonly sinElevation: number;
  readonly cellShare: number;
  readonly areaShare: number;
  readonly siteShare: number;
  /** See `SiteDemand`. Zero for other points. */
  readonly noiseRatio: number;
  readonly isProtected: boolean;
}

/** Maximum number of site samples per beam. */
const MAX_SITE_SAMPLES = 200;

/** Returns a point in `direction` with the range and elevation of `sight`. All points have one object shape. */
function createPoint(
  { u, v, w }: Direction,
  { rangeKm, sinElevation }: Pick<SamplePoint, "rangeKm" | "sinElevation">,
  {
    cellShare = 0,
    areaShare = 0,
    siteShare = 0,
    noiseRatio = 0,
    isProtected = false,
  }: Partial<SamplePoint> = {},
): SamplePoint {
  return { u, v, w, rangeKm, sinElevation, cellShare, areaShare, siteShare, noiseRatio, isProtected };
}

/**
 * Reduces `points` to at most `maxCount`, preserving total weights. Each group of consecutive points is replaced by
 * its middle element.
 */
function downsamplePoints(points: readonly SamplePoint[], maxCount: number): readonly SamplePoint[] {
  if (points.length <= maxCount) return points;
  return Array.from({ length: maxCount }, (_, k) => {
    const group = points.slice(
      Math.floor((k * points.length) / maxCount),
      Math.floor(((k + 1) * points.length) / maxCount),
    );
    return {
      ...group[group.length >> 1],
      cellShare: sumBy(group, ({ cellShare }) => cellShare),
      areaShare: sumBy(group, ({ areaShare }) => areaShare),
      siteShare: sumBy(group, ({ siteShare }) => siteShare),
    };
  });
}

/**
 * Returns the direction of `point` in the pattern when the antenna is mispointed away from it by `errorRad`. This
 * approximates the worst case for C/I.
 */
function applyPointingError(point: Direction, axis: Direction, errorRad: number): Direction {
  if (errorRad === 0) return point;
  const [du, dv] = [point.u - axis.u, point.v - axis.v];
  const scale = errorRad / (Math.hypot(du, dv) || 1);
  return createDirection(point.u + du * scale, point.v + dv * scale);
}

/**
 * Returns the sample points of each cell: the plan's own samples for the same count, the beam's sites, and the beam
 * axis, where flux density peaks. With pointing error, C/I is evaluated at shifted copies of the plan's samples.
 */
export function createSamplePoints(
  { beams, visible, scenario }: SatelliteContext,
  demands: readonly BeamDemand[],
  getSampleCount: (beam: number) => number,
): SamplePoint[][] {
  const totalWeight = sumBy(beams, ({ cell }) => getCellWeight(cell, visible)) || 1;
  const errorRad = radians(scenario.satellite.pointingErrorDeg);
  return beams.map(({ cell, axis }, beam) => {
    const count = getSampleCount(beam);
    const cellWeight = getCellWeight(cell, visible) / totalWeight;
    const areaPoints = sampleCell(cell, count, beam).map((sample) =>
      createPoint(createDirection(sample.u, sample.v), sample, {
        cellShare: sample.share,
        areaShare: sample.share * cellWeight,
      }),
    );
    const { sites, gbps } = demands[beam];
    const sitePoints = sites.map(({ sight, mbps, noiseRatio }) =>
      createPoint(applyPointingError(sight, axis, errorRad), sight, {
        noiseRatio,
        siteShare: mbps / 1000 / gbps,
      }),
    );
    const keptPoints = downsamplePoints(areaPoints, 4 * count);
    const cellPoints =
      errorRad === 0
        ? keptPoints
        : keptPoints.flatMap((point) => [
            createPoint(point, point, { cellShare: point.cellShare }),
            createPoint(applyPointingError(point, axis, errorRad), point, { areaShare: point.areaShare }),
          ]);
    const onAxis = count > 20 && intersectsEarth(axis) ? [createPoint(axis, traceLineOfSight(axis))] : [];
    return [...cellPoints, ...downsamplePoints(sitePoints, Math.min(MAX_SITE_SAMPLES, 2 * count)), ...onAxis];
  });
}

/** Returns a point at `sight` that has no weight in the rates, and at which the link must close. */
export function createProtectedPoint(sight: LineOfSight): SamplePoint {
  return createPoint(sight, sight, { isProtected: true });
}
