import { booleanOp, ClipType, EndType, FillRule, inflatePaths, JoinType, type Path64 } from "clipper2-ts";
import { clamp } from "../base/numbers.js";
import { computeBoundingBox, type Path } from "./path.js";

/** Clipper uses integer coordinates. Scaling the paths to this range keeps its products exact. */
const INTEGER_RANGE = 2 ** 24;

/** Returns conversions to and from Clipper's units, valid within `margin` of `paths`. */
function createUnitConverter(paths: readonly Path[], margin = 0) {
  const [left, bottom, right, top] = computeBoundingBox(paths);
  const scale = INTEGER_RANGE / (Math.max(right - left, top - bottom) + 2 * margin);
  function toUnits(path: Path): Path64 {
    const points: Path64 = [];
    for (let i = 0; i < path.length; i += 2)
      points.push({ x: Math.round((path[i] - left) * scale), y: Math.round((path[i + 1] - bottom) * scale) });
    return points;
  }
  function fromUnits(points: Path64): Path {
    const path: number[] = [];
    for (const { x, y } of points) path.push(left + x / scale, bottom + y / scale);
    return path;
  }
  return { scale, toUnits, fromUnits };
}

function clipPaths(clipType: ClipType, paths: readonly Path[], clips: readonly Path[]): Path[] {
  if (paths.length === 0) return [];
  const { toUnits, fromUnits } = createUnitConverter(paths);
  return booleanOp(clipType, paths.map(toUnits), clips.map(toUnits), FillRule.Positive).map(fromUnits);
}

/** Returns the area of `paths` minus the area of `subtrahends`. Holes are clockwise. */
export function subtractPaths(paths: readonly Path[], subtrahends: readonly Path[]): Path[] {
  return clipPaths(ClipType.Difference, paths, subtrahends);
}

/** Returns the area of `paths` that is inside `clips`. Holes are clockwise. */
export function intersectPaths(paths: readonly Path[], clips: readonly Path[]): Path[] {
  return clipPaths(ClipType.Intersection, paths, clips);
}

/**
 * Returns the vertices of `ring` that keep it within `tolerance` (Douglas and Peucker 1973). Distances are to the
 * segment: Clipper measures them to its line, and so shortens a narrow tip by many times the tolerance.
 */
function simplifyRing(ring: Path64, tolerance: number): Path64 {
  const retained: Path64 = [];
  const spans = [[0, ring.length]];
  for (let span = spans.pop(); span; span = spans.pop()) {
    const [first, last] = span;
    const { x, y } = ring[first];
    const [dx, dy] = [ring[last % ring.length].x - x, ring[last % ring.length].y - y];
    let [farthest, maxSquare] = [first, tolerance ** 2];
    for (let i = first + 1; i < last; i++) {
      const along = clamp(((ring[i].x - x) * dx + (ring[i].y - y) * dy) / (dx * dx + dy * dy || 1), 0, 1);
      const square = (ring[i].x - x - along * dx) ** 2 + (ring[i].y - y - along * dy) ** 2;
      if (square > maxSquare) [farthest, maxSquare] = [i, square];
    }
    if (farthest === first) retained.push(ring[first]);
    else spans.push([farthest, last], [first, farthest]);
  }
  return retained.length > 2 ? retained : ring;
}

/** The error of an offset outline, relative to the offset. */
const BUFFER_TOLERANCE = 1 / 400;

/** Returns the union of arbitrary `paths` offset outward by `distance`, with round joins. */
export function bufferPaths(paths: readonly Path[], distance: number): readonly Path[] {
  if (distance === 0) return paths;
  const { scale, toUnits, fromUnits } = createUnitConverter(paths, distance);
  const union = booleanOp(ClipType.Union, paths.map(toUnits), [], FillRule.Positive);
  const tolerance = distance * scale * BUFFER_TOLERANCE;
  // The offsets of a concave arc's edges all cross each other, so the time is quadratic in its vertex count.
  const simplified = union.map((ring) => simplifyRing(ring, tolerance));
  const inflated = inflatePaths(simplified, distance * scale, JoinType.Round, EndType.Polygon, 2, tolerance);
  return inflated.length > 0 ? inflated.map(fromUnits) : paths;
}
