import Flatbush from "flatbush";
import {
  angleToChord,
  computeChord,
  type Direction,
  normalizeDirection,
  sampleCone,
} from "../base/direction.js";
import { InputError } from "../base/input-error.js";
import { computeLineOfSight } from "../geo/orbit/line-of-sight.js";
import { layoutMessages } from "../i18n/catalogs/engine/layout.js";
import { createAxisSearch } from "./axis-search.js";
import { checkBeamCount, type Grid } from "./grid.js";
import { clipToHalfPlane, type Path } from "./path.js";
import { getTangentPlane } from "./plane.js";

/** Axis and service radius of an off-lattice beam. */
export interface BeamAim {
  readonly axis: Direction;
  readonly reachRad: number;
}

const CIRCLE_STEPS = 60;
/** The boundary with a wider beam is an arc, with corners where arcs meet, so it needs more steps. */
const ARC_STEPS = 120;
/** About 40 m on the ground. */
const COINCIDENT_CHORD = 1e-6;
/** Upper bound on the neighbors of a cell in any practical layout. */
const MAX_NEIGHBOR_COUNT = 60;

const toTangentPoint = ({ u, v, w }: Direction): [number, number] => [u / w, v / w];
const dot = (a: Direction, b: Direction) => a.u * b.u + a.v * b.v + a.w * b.w;

/**
 * Returns the convex region in which a beam has priority over all `wider` beams, traced around its axis a.
 *
 * The squared chord from a direction p to an axis is 2 − 2 p·a. The boundary between two beams, where the chords are
 * in the ratio of their radii, satisfies 1 − p·a = k (1 − p·b), with k the squared ratio of the radii. Along the ray
 * p = a cos t + e sin t, this is (1 − k a·b) cos t − k e·b sin t = 1 − k, which gives t.
 */
function computeDominancePath({ axis, reachRad }: BeamAim, wider: readonly BeamAim[]): Path {
  if (wider.length === 0) return sampleCone(axis, reachRad, CIRCLE_STEPS).flatMap(toTangentPoint);
  return sampleCone(axis, Math.PI / 2, ARC_STEPS).flatMap((perpendicular) => {
    let angle = reachRad;
    for (const other of wider) {
      const k = (angleToChord(reachRad) / angleToChord(other.reachRad)) ** 2;
      const [x, y] = [1 - k * dot(axis, other.axis), -k * dot(perpendicular, other.axis)];
      angle = Math.min(angle, Math.atan2(y, x) + Math.acos(Math.min(1, (1 - k) / Math.hypot(x, y))));
    }
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return toTangentPoint({
      u: axis.u * cos + perpendicular.u * sin,
      v: axis.v * cos + perpendicular.v * sin,
      w: axis.w * cos + perpendicular.w * sin,
    });
  });
}

/**
 * Returns a function that finds the `aims` whose service circle may be within `distance` of `direction`, nearest
 * first.
 */
function createRadiusSearch(aims: readonly BeamAim[]): (direction: Direction, distance: number) => number[] {
  const index = new Flatbush(aims.length);
  for (const { axis, reachRad } of aims)
    index.add(axis.u - reachRad, axis.v - reachRad, axis.u + reachRad, axis.v + reachRad);
  index.finish();
  return (direction, distance) =>
    index
      .search(direction.u - distance, direction.v - distance, direction.u + distance, direction.v + distance)
      .map((aimIndex) => ({
        feasibleTrials: aimIndex,
        chord: Math.fround(computeChord(direction, aims[aimIndex].axis)),
      }))
      .filter(
        ({ feasibleTrials: aimIndex, chord }) => chord <= distance + angleToChord(aims[aimIndex].reachRad),
      )
      .sort((a, b) => a.chord - b.chord || a.feasibleTrials - b.feasibleTrials)
      .map(({ feasibleTrials: aimIndex }) => aimIndex);
}

/**
 * Creates the grid for off-lattice beams. A point belongs to the beam with the minimum ratio of off-axis angle to
 * service radius, up to 1. Keys are indices into `aims`.
 *
 * A beam's region is convex with respect to beams of equal or greater width. Its cell is that region minus the
 * regions of narrower beams, so a narrow beam cuts a notch or hole in a wide cell.
 */
export function createNearestAxisGrid(slotDeg: number, aims: readonly BeamAim[]): Grid {
  checkBeamCount(aims.length);
  const hasEqualRadii = aims.every(({ reachRad }) => reachRad === aims[0].reachRad);
  const findNearest = createAxisSearch(hasEqualRadii ? aims.map(({ axis }) => axis) : []);
  const findInRange = createRadiusSearch(aims);
  const radiusChord = angleToChord(aims[0].reachRad);

  function findKeyByDirection(direction: Direction): number | undefined {
    if (hasEqualRadii) return findNearest(direction, 1, radiusChord)[0];
    const getDistanceRatio = (index: number) =>
      computeChord(direction, aims[index].axis) / angleToChord(aims[index].reachRad);
    return findInRange(direction, 0).sort((a, b) => getDistanceRatio(a) - getDistanceRatio(b))[0];
  }

  function findNeighbors(key: number): number[] {
    const { axis, reachRad } = aims[key];
    const candidates = hasEqualRadii
      ? findNearest(axis, MAX_NEIGHBOR_COUNT, 2 * radiusChord)
      : findInRange(axis, reachRad);
    const neighbors = candidates.filter((index) => index !== key);
    if (neighbors.length > 0 && computeChord(axis, aims[neighbors[0]].axis) < COINCIDENT_CHORD)
      throw new InputError(layoutMessages.sameAim({ first: key + 1, second: neighbors[0] + 1 }));
    return neighbors;
  }

  const paths: Path[] = [];
  function getPath(key: number): Path {
    if (paths[key]) return paths[key];
    const aim = aims[key];
    const neighbors = findNeighbors(key).map((index) => aims[index]);
    paths[key] = neighbors
      .filter(({ reachRad }) => reachRad === aim.reachRad)
      .reduce<Path>(
        (path, { axis: { u, v, w } }) =>
          clipToHalfPlane(path, u - aim.axis.u, v - aim.axis.v, aim.axis.w - w),
        computeDominancePath(
          aim,
          neighbors.filter(({ reachRad }) => reachRad > aim.reachRad),
        ),
      );
    return paths[key];
  }

  return {
    plane: getTangentPlane(slotDeg),
    findOverlappingKeys: () => aims.keys(),
    findKey: (lon, lat) => findKeyByDirection(computeLineOfSight(slotDeg, lon, lat)),
    findKeyInPlane: (x, y) => findKeyByDirection(normalizeDirection(x, y, 1)),
    getCenter: (key) => toTangentPoint(aims[Number(key)].axis),
    getPath: (key) => getPath(Number(key)),
    getExclusions: (key) =>
      hasEqualRadii
        ? []
        : findNeighbors(Number(key))
            .filter((index) => aims[index].reachRad < aims[Number(key)].reachRad)
            .map(getPath),
  };
}
