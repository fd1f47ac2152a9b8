import { type GainTable, interpolateGain, type RadialPattern } from "../../antenna/patterns/pattern.js";
import { chordToAngleRad, type Direction, sampleCone } from "../../base/direction.js";
import { fromDb } from "../../base/units.js";
import { assignHoles } from "../../geo/polygon/holes.js";
import { type Polygon, roundRing } from "../../geo/polygon/polygon.js";
import { clipToHorizon } from "../../grid/cell.js";
import { computePathArea, type Path, splitIntoConvexParts } from "../../grid/path.js";
import { bufferPaths, subtractPaths } from "../../grid/path-boolean.js";
import { getSatellitePlane, type Plane, unprojectPath } from "../../grid/plane.js";
import type { BeamGain } from "../../system/types.js";
import { findPeakGain, tracePlanarEdges } from "./planar-lobes.js";

/** A range of gain table steps, or of off-axis angles. */
type LobeRange = [from: number, to: number];

const MIN_CIRCLE_STEPS = 72;
/** Maximum deviation of a polygon from its circle, as a fraction of the beamwidth. */
const CIRCLE_TOLERANCE = 1 / 500;

/**
 * Returns the step ranges of `gains` that are at or above `level`: the main lobe, then side lobes. The table is
 * piecewise linear in voltage, so crossings are exact.
 */
function findLobes({ gains }: RadialPattern["table"], level: number): LobeRange[] {
  const voltage = Math.sqrt(level);
  const edges = interpolateGain(gains, 0) >= level ? [0] : [];
  for (let i = 1; i < gains.length; i++) {
    const [before, after] = [gains[i - 1], gains[i]];
    const [wasAbove, isAbove] = [Math.abs(before) >= voltage, Math.abs(after) >= voltage];
    const interpolateCrossing = (sign: number) =>
      i - 1 + (Math.sign(sign) * voltage - before) / (after - before);
    if (wasAbove !== isAbove) edges.push(interpolateCrossing(wasAbove ? before : after));
    else if (isAbove && before * after < 0)
      edges.push(interpolateCrossing(before), interpolateCrossing(after));
  }
  if (edges.length % 2 === 1) edges.push(Number.POSITIVE_INFINITY);
  return Array.from({ length: edges.length / 2 }, (_, i) => [edges[2 * i], edges[2 * i + 1]]);
}

/** Converts `lobes` to angles, expands each by `errorRad` on both sides, and merges overlaps. */
function expandLobes(
  lobes: readonly LobeRange[],
  { table, widening }: RadialPattern,
  errorRad: number,
): LobeRange[] {
  const toAngleRad = (steps: number) =>
    chordToAngleRad(Math.min(1, (steps * widening) / table.stepsPerChord));
  const expanded: LobeRange[] = [];
  for (const [from, to] of lobes) {
    const range: LobeRange = [Math.max(0, toAngleRad(from) - errorRad), toAngleRad(to) + errorRad];
    const last = expanded.at(-1);
    if (last && range[0] <= last[1]) last[1] = range[1];
    else expanded.push(range);
  }
  return expanded;
}

/**
 * Returns the (u, v) boundaries of each lobe of a radial pattern, up to `maxAngleRad` off axis. Inner boundaries are
 * clockwise.
 */
function traceRadialEdges(
  { axis, widthRad, pattern }: { axis: Direction; widthRad: number; pattern: RadialPattern },
  lobes: readonly LobeRange[],
  errorRad: number,
  maxAngleRad: number,
): Path[][] {
  const createCircle = (radiusRad: number) => {
    const steps = Math.ceil(Math.PI * Math.sqrt(radiusRad / (2 * CIRCLE_TOLERANCE * widthRad)));
    return sampleCone(axis, radiusRad, Math.max(MIN_CIRCLE_STEPS, steps));
  };
  const toPath = (directions: readonly Direction[]) => {
    // `flatMap` allocates an array per vertex.
    const path: number[] = [];
    for (const { u, v } of directions) path.push(u, v);
    return path;
  };
  return expandLobes(lobes, pattern, errorRad)
    .filter(([from]) => from < maxAngleRad)
    .map(([from, to]) => [
      toPath(createCircle(Math.min(to, maxAngleRad))),
      ...(from > 0 ? [toPath(createCircle(from).reverse())] : []),
    ]);
}

/** Slightly larger than the angle from nadir to the Earth's limb. */
const EARTH_RADIUS_RAD = 0.1525;
const OUTER_BOUNDARY: Path = [-0.6, -0.6, 0.6, -0.6, 0.6, 0.6, -0.6, 0.6];

function clipToEarth(plane: Plane, paths: readonly Path[]): readonly Path[] {
  if (paths.every((path) => path.every((x, i) => i % 2 === 1 || plane.isVisible(x, path[i + 1]))))
    return paths;
  if (paths.length === 1 && splitIntoConvexParts(paths[0]).length === 1) {
    const clipped = clipToHorizon(plane, paths[0]);
    return clipped ? [clipped] : [];
  }
  const limb = plane.horizon();
  const clockwiseLimb = limb.map((_, i) => limb[limb.length - 2 - i + 2 * (i % 2)]);
  return subtractPaths(paths, [OUTER_BOUNDARY, clockwiseLimb]);
}

/**
 * Returns a function that traces a beam's ground contour at each of `levelsDb`, relative to its peak. Contours
 * include every lobe, are buffered by `errorRad`, and are clipped at the horizon.
 */
export function createContourTracer(
  slotDeg: number,
  levelsDb: readonly number[],
  errorRad: number,
): (beam: BeamGain) => Polygon[][] {
  const plane = getSatellitePlane(slotDeg);
  const levels = levelsDb.map(fromDb);
  const lobesByTable = new Map<GainTable, ReturnType<typeof findLobes>[]>();

  /** Returns, per level, disjoint shapes as lists of boundary paths. */
  const traceShapes = ({ axis, widthRad, pattern }: BeamGain): (readonly Path[])[][] => {
    if (pattern.kind === "planar") {
      const beam = { axis, widthRad, pattern };
      const peak = findPeakGain(beam);
      const edges = tracePlanarEdges(
        beam,
        levels.map((level) => level * peak),
        EARTH_RADIUS_RAD + errorRad,
      );
      return edges.map((paths) => (paths.length > 0 ? [bufferPaths(paths, errorRad)] : []));
    }
    const { table } = pattern;
    // A measured pattern cut can peak off its axis.
    const peak = () => table.gains.reduce((max, voltage) => Math.max(max, voltage * voltage), 0);
    const lobes = lobesByTable.get(table) ?? levels.map((level) => findLobes(table, level * peak()));
    lobesByTable.set(table, lobes);
    const reachRad = Math.acos(axis.w) + EARTH_RADIUS_RAD;
    return lobes.map((bands) => traceRadialEdges({ axis, widthRad, pattern }, bands, errorRad, reachRad));
  };

  const toPolygons = (paths: readonly Path[]) =>
    assignHoles(
      clipToEarth(plane, paths)
        .map((path) => ({ ring: unprojectPath(plane, path), signedArea: computePathArea(path) }))
        .sort((a, b) => b.signedArea - a.signedArea),
    ).map((polygon) => polygon.map(roundRing));
  return (beam) => traceShapes(beam).map((shapes) => shapes.flatMap(toPolygons));
}
