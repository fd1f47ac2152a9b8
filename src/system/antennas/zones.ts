import { createDirection, type Direction } from "../../base/direction.js";
import { maxBy, round } from "../../base/numbers.js";
import { computeBoundingBox } from "../../grid/path.js";
import type { AntennaSummary } from "./types.js";

/** A group of beam indices and the boresight of their reflectors. */
export interface Zone {
  readonly boresight: Direction;
  readonly members: readonly number[];
}

const START_COUNT = 6;
const MAX_ITERATION_COUNT = 12;

function computeSquaredDistance(a: Direction, b: Direction): number {
  return (a.u - b.u) ** 2 + (a.v - b.v) ** 2;
}

/** Returns the center of the bounding box of `axes`. */
function computeZoneBoresight(axes: readonly Direction[]): Direction {
  const [west, south, east, north] = computeBoundingBox(axes.map(({ u, v }) => [u, v]));
  return createDirection((west + east) / 2, (south + north) / 2);
}

function createZone(axes: readonly Direction[], members: readonly number[]): Zone {
  return { boresight: computeZoneBoresight(members.map((index) => axes[index])), members };
}

/** Returns, for each of `centers`, the indices of the `axes` nearest to it. */
export function groupByNearestCenter(centers: readonly Direction[], axes: readonly Direction[]): number[][] {
  const groups = centers.map((): number[] => []);
  axes.forEach((axis, index) => {
    let nearest = 0;
    for (let i = 1; i < centers.length; i++)
      if (computeSquaredDistance(axis, centers[i]) < computeSquaredDistance(axis, centers[nearest]))
        nearest = i;
    groups[nearest].push(index);
  });
  return groups;
}

/** Assigns each axis to the nearest of `centers`, and recomputes each zone's boresight. */
function reassignZones(axes: readonly Direction[], centers: readonly Direction[]): Zone[] {
  return groupByNearestCenter(centers, axes)
    .filter((members) => members.length > 0)
    .map((members) => createZone(axes, members));
}

/** Selects `count` centers by farthest-point traversal from `first` (Gonzalez 1985). */
function selectInitialCenters(axes: readonly Direction[], first: Direction, count: number): Direction[] {
  const centers = [first];
  const distances = axes.map((axis) => computeSquaredDistance(axis, first));
  while (centers.length < count) {
    const next = axes[maxBy([...distances.keys()], (index) => distances[index])];
    centers.push(next);
    for (let i = 0; i < distances.length; i++)
      distances[i] = Math.min(distances[i], computeSquaredDistance(axes[i], next));
  }
  return centers;
}

/** Returns the sum of the fourth powers of the scan angles, which weights the most degraded beams highest. */
function computeScanCost(axes: readonly Direction[], zones: readonly Zone[]): number {
  let cost = 0;
  for (const { boresight, members } of zones)
    for (const index of members) cost += computeSquaredDistance(axes[index], boresight) ** 2;
  return cost;
}

/**
 * Partitions `axes` into `count` compact zones, sorted north to south. Uses Lloyd's algorithm from several fixed
 * starts, with bounding box centers instead of means. The result is not guaranteed optimal.
 */
export function partitionIntoZones(axes: readonly Direction[], count: number): Zone[] {
  if (count === 1) return [createZone(axes, [...axes.keys()])];
  let best = { zones: [] as Zone[], cost: Number.POSITIVE_INFINITY };
  for (let start = 0; start < START_COUNT; start++) {
    let centers = selectInitialCenters(axes, axes[Math.floor((start * axes.length) / START_COUNT)], count);
    for (let iteration = 0, lastCost = -1; iteration < MAX_ITERATION_COUNT; iteration++) {
      const zones = reassignZones(axes, centers);
      const cost = computeScanCost(axes, zones);
      const zoneCountDelta = zones.length - best.zones.length;
      if (zoneCountDelta > 0 || (zoneCountDelta === 0 && cost < best.cost)) best = { zones, cost };
      if (cost === lastCost) break;
      [centers, lastCost] = [zones.map(({ boresight }) => boresight), cost];
    }
  }
  return best.zones.sort((a, b) => b.boresight.v - a.boresight.v || a.boresight.u - b.boresight.u);
}

export function summarizeZones(zones: readonly Zone[]): AntennaSummary["zones"] {
  return zones.map(({ boresight: { u, v }, members }) => ({
    boresight: [round(u, 7), round(v, 7)],
    beams: members.length,
  }));
}
