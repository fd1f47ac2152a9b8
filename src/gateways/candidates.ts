import { earthRadius } from "@turf/turf";
import { createDirection, type Direction } from "../base/direction.js";
import { radians } from "../base/units.js";
import { computeLineOfSight, type LineOfSight } from "../geo/orbit/line-of-sight.js";
import { computeBeamStrength, type Reception } from "../interference/evaluator.js";
import type { GatewayTown } from "./eligible-towns.js";
import type { FeederAntenna } from "./feeder-antenna.js";

/** A town that is eligible as a gateway site. */
export interface GatewayCandidate {
  readonly town: GatewayTown;
  readonly sight: LineOfSight;
  /** The axis of its feeder beam, and the factor by which scanning widens that beam. */
  readonly axis: Direction;
  readonly widening: number;
  /** On-axis received strength of its feeder beam. */
  readonly strength: number;
  /** Local vertical as an Earth-fixed unit vector. */
  readonly up: Direction;
}

/** The search time is quadratic in this count. */
const MAX_CANDIDATE_COUNT = 2000;
/** About 1 km at nadir. */
const MIN_BUCKET_SIZE_RAD = 3e-5;

function computeVertical({ lat, lon }: GatewayTown): Direction {
  const cosLat = Math.cos(radians(lat));
  return {
    u: cosLat * Math.sin(radians(lon)),
    v: Math.sin(radians(lat)),
    w: cosLat * Math.cos(radians(lon)),
  };
}

/**
 * Returns the largest town above `minElevationDeg` in each bucket of a (u, v) grid, in descending order of
 * population.
 */
export function selectCandidates(
  towns: readonly GatewayTown[],
  slotDeg: number,
  minElevationDeg: number,
  feeder: FeederAntenna,
  pathLoss: Reception["pathLoss"],
): GatewayCandidate[] {
  let entries = towns
    .map((town) => ({ town, sight: computeLineOfSight(slotDeg, town.lon, town.lat) }))
    .filter(({ sight }) => sight.sinElevation >= Math.sin(radians(minElevationDeg)))
    .sort((a, b) => b.town.population - a.town.population);
  for (let bucketSize = MIN_BUCKET_SIZE_RAD; entries.length > MAX_CANDIDATE_COUNT; bucketSize *= 1.15) {
    const buckets = new Map<number, (typeof entries)[number]>();
    for (const entry of entries) {
      const bucketKey =
        Math.floor(entry.sight.u / bucketSize) * 2 ** 15 + Math.floor(entry.sight.v / bucketSize);
      if (!buckets.has(bucketKey)) buckets.set(bucketKey, entry);
    }
    entries = [...buckets.values()];
  }
  return entries.map(({ town, sight }) => {
    const beam = feeder.estimateBeam(sight);
    const [axis, strength] = [createDirection(sight.u, sight.v), computeBeamStrength(beam, pathLoss)];
    // Object spread would give each candidate a separate V8 hidden class, and slow the search severalfold.
    return { town, sight, axis, widening: beam.widening, strength, up: computeVertical(town) };
  });
}

/** Ellipsoidal distance is at most 0.6 % below spherical distance. This margin makes the spacing hold for both. */
const ELLIPSOID_MARGIN = 1.006;

type ConflictTest = (a: GatewayCandidate, b: GatewayCandidate) => boolean;

/**
 * Returns a predicate for whether two candidates are closer than `minDistanceKm`. A candidate conflicts with itself.
 */
export function createConflictTest(minDistanceKm: number): ConflictTest {
  const arcRad = Math.min(Math.PI, (minDistanceKm * 1000 * ELLIPSOID_MARGIN) / earthRadius);
  const minCosine = Math.cos(arcRad);
  return (a, b) => a === b || a.up.u * b.up.u + a.up.v * b.up.v + a.up.w * b.up.w > minCosine;
}

/** For each candidate, the indices of those that conflict with it, including its own. */
export type ConflictLists = readonly (readonly number[])[];

export function listConflicts(candidates: readonly GatewayCandidate[], minDistanceKm: number): ConflictLists {
  const hasConflict = createConflictTest(minDistanceKm);
  return candidates.map((candidate) => {
    const indices: number[] = [];
    for (let i = 0; i < candidates.length; i++) if (hasConflict(candidate, candidates[i])) indices.push(i);
    return indices;
  });
}

/** Returns the indices of a large conflict-free subset, by greedily selecting the candidate with the fewest conflicts. */
export function packCandidates(conflicts: ConflictLists): number[] {
  const packed: number[] = [];
  // The count of an excluded candidate is infinite.
  const counts = Float64Array.from(conflicts, ({ length }) => length);
  for (let minCount = Math.min(...counts); minCount < Infinity; minCount = Math.min(...counts)) {
    const selected = counts.indexOf(minCount);
    packed.push(selected);
    for (const excluded of conflicts[selected].filter((index) => counts[index] < Infinity)) {
      counts[excluded] = Infinity;
      const others = conflicts[excluded];
      for (let i = 0; i < others.length; i++) counts[others[i]]--;
    }
  }
  return packed;
}
