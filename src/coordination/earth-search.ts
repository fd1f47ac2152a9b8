// Maximization of a function over the visible Earth disc.

import { computeChord, createDirection, type Direction, sampleCone } from "../base/direction.js";
import { radians } from "../base/units.js";
import { EQUATORIAL_RADIUS_KM } from "../geo/orbit/ellipsoid.js";
import {
  computeLimbDirection,
  getElevationDeg,
  intersectsEarth,
  type LineOfSight,
  ORBIT_RADIUS_KM,
  traceLineOfSight,
} from "../geo/orbit/line-of-sight.js";
import { computeLimitDbwM2Mhz, type PfdLimit } from "../regulation/pfd-limits.js";
import type { BeamGain } from "../system/types.js";

/** A start point of the search, with the spacing to adjacent seeds in direction cosines. */
export interface SearchSeed {
  readonly sight: LineOfSight;
  readonly step: number;
}

export interface SearchPeak extends SearchSeed {
  readonly value: number;
}

const EARTH_RADIUS = EQUATORIAL_RADIUS_KM / ORBIT_RADIUS_KM;
/** Elevations of the masks' breakpoints. Seen from the satellite, they are closely spaced at the limb. */
const RING_ELEVATIONS_DEG = [0.01, 5, 10, 15, 20, 25];

function toSeeds(directions: readonly Direction[], step: number): SearchSeed[] {
  return directions
    .filter(intersectsEarth)
    .map((direction) => ({ sight: traceLineOfSight(direction), step }));
}

/** Returns the step of a grid with about `count` points on the disc. */
export function computeStepForCount(count: number): number {
  return EARTH_RADIUS * Math.sqrt(Math.PI / count);
}

export function createGridSeeds(step: number): SearchSeed[] {
  const half = Math.ceil(EARTH_RADIUS / step);
  const directions: Direction[] = [];
  for (let column = -half; column <= half; column++)
    for (let row = -half; row <= half; row++) directions.push(createDirection(column * step, row * step));
  return toSeeds(directions, step);
}

/** Returns seeds on rings of constant elevation near the limb, `step` apart. */
export function createLimbSeeds(step: number): SearchSeed[] {
  const count = Math.ceil((2 * Math.PI * EARTH_RADIUS) / step);
  const limb = Array.from({ length: count }, (_, i) => computeLimbDirection((2 * Math.PI * i) / count));
  const scales = RING_ELEVATIONS_DEG.map((elevationDeg) => Math.cos(radians(elevationDeg)));
  return toSeeds(
    scales.flatMap((scale) => limb.map(({ u, v }) => createDirection(u * scale, v * scale))),
    step,
  );
}

/** Returns seeds on a beam's axis and on a ring halfway to adjacent beams, where both polarisations add. */
export function createBeamSeeds({ axis, widthRad }: BeamGain): SearchSeed[] {
  return toSeeds([axis, ...sampleCone(axis, 0.4 * widthRad, 6)], widthRad / 3);
}

/** Returns the first seed of `beam`, or undefined if the beam points far beyond the limb. */
export function findSightNearBeam(beam: BeamGain): LineOfSight | undefined {
  return intersectsEarth(beam.axis) ? traceLineOfSight(beam.axis) : createBeamSeeds(beam).at(0)?.sight;
}

/** Consecutive seeds from `start` up to `end`. `center` has the least range of them all. */
export interface SeedRun {
  readonly start: number;
  readonly end: number;
  readonly center: LineOfSight;
}

/** Splits `seeds` into runs that lie within a chord of `radius` of their center. */
export function splitIntoRuns(seeds: readonly SearchSeed[], radius: number): SeedRun[] {
  const findEnd = (center: number) => {
    let end = center + 1;
    while (end < seeds.length && computeChord(seeds[center].sight, seeds[end].sight) <= radius) end++;
    return end;
  };
  const runs: SeedRun[] = [];
  for (let start = 0; start < seeds.length; start = runs[runs.length - 1].end) {
    const candidate = findEnd(start) - 1;
    const isNear = ({ sight }: SearchSeed) => computeChord(seeds[candidate].sight, sight) <= radius;
    const center = seeds.slice(start, candidate).every(isNear) ? candidate : start;
    const end = findEnd(center);
    let { u, v, w, rangeKm, sinElevation } = seeds[center].sight;
    for (let i = start; i < end; i++) rangeKm = Math.min(rangeKm, seeds[i].sight.rangeKm);
    runs.push({ start, end, center: { u, v, w, rangeKm, sinElevation } });
  }
  return runs;
}

/**
 * Returns the indices of the `count` largest of `length` values, in descending order. Avoids a full sort, which would
 * cost more than evaluating them.
 */
export function selectTopIndices(
  length: number,
  getValue: (index: number) => number,
  count: number,
): number[] {
  let candidates: number[] = [];
  let threshold = Number.NEGATIVE_INFINITY;
  const selectBest = () => candidates.sort((a, b) => getValue(b) - getValue(a)).slice(0, count);
  for (let i = 0; i < length; i++) {
    if (getValue(i) > threshold && candidates.push(i) > 4 * count) {
      candidates = selectBest();
      threshold = getValue(candidates[count - 1]);
    }
  }
  return selectBest();
}

const NEIGHBOR_OFFSETS = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
  [1, 1],
  [-1, -1],
  [1, -1],
  [-1, 1],
];
/** Six halvings reduce a step of 1/3 beamwidth to 1/200, over which a main lobe varies by 0.001 dB. */
const ITERATION_COUNT = 6;

/** Returns the best of `from` and its eight neighbours at half the step. */
function refinePeak(from: SearchPeak, evaluateSight: (sight: LineOfSight) => number): SearchPeak {
  const step = from.step / 2;
  let best = { sight: from.sight, step, value: from.value };
  for (const [east, north] of NEIGHBOR_OFFSETS) {
    const direction = createDirection(from.sight.u + east * step, from.sight.v + north * step);
    if (!intersectsEarth(direction)) continue;
    const sight = traceLineOfSight(direction);
    const value = evaluateSight(sight);
    if (value > best.value) best = { sight, step, value };
  }
  return best;
}

/**
 * Returns the maximum of `evaluateSight` near `starts`, which must not be empty.
 *
 * Each of the best `count` points moves to the best point on a surrounding ring. Every iteration halves the ring
 * radius and the number of points. Multiple starts are needed because a lattice has many peaks of similar height.
 */
export function climbToPeak(
  starts: readonly SearchPeak[],
  evaluateSight: (sight: LineOfSight) => number,
  count: number,
): SearchPeak {
  const selectBest = (peaks: readonly SearchPeak[], maxCount: number) =>
    selectTopIndices(peaks.length, (i) => peaks[i].value, maxCount).map((i) => peaks[i]);
  let peaks = starts;
  for (let iteration = 0; iteration < ITERATION_COUNT; iteration++)
    peaks = selectBest(peaks, Math.ceil(count / 2 ** iteration)).map((peak) =>
      refinePeak(peak, evaluateSight),
    );
  return selectBest(peaks, 1)[0];
}

/** Scales a limb direction inward so that rounding cannot move it off the Earth. */
const LIMB_INSET_SCALE = 1 - 1e-8;

/**
 * Returns the location within `errorRad` of `sight` where `limit` is lowest. A limit depends only on elevation, so
 * only radial offsets are tested.
 */
export function findStrictestSight(limit: PfdLimit, sight: LineOfSight, errorRad: number): LineOfSight {
  if (errorRad === 0 || limit.mask.length === 1) return sight;
  const bearing = Math.atan2(sight.v, sight.u);
  const getLimit = (candidate: LineOfSight) => computeLimitDbwM2Mhz(limit, getElevationDeg(candidate));
  let strictest = sight;
  for (const offset of [errorRad * sight.w, -errorRad * sight.w]) {
    const moved = createDirection(sight.u + offset * Math.cos(bearing), sight.v + offset * Math.sin(bearing));
    const limb = computeLimbDirection(bearing);
    const candidate = traceLineOfSight(
      intersectsEarth(moved) ? moved : createDirection(limb.u * LIMB_INSET_SCALE, limb.v * LIMB_INSET_SCALE),
    );
    if (getLimit(candidate) < getLimit(strictest)) strictest = candidate;
  }
  return strictest;
}
