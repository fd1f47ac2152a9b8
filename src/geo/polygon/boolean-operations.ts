import { area, booleanOp, ClipType, FillRule, type Path64 } from "clipper2-ts";
import { assignHoles } from "./holes.js";
import { computeBounds, type Polygon, type Position, type Ring } from "./polygon.js";

/** Clipper uses integer coordinates, which makes it robust to slivers. One unit is about 11 cm. */
const UNITS_PER_DEG = 1e6;

function toPath(ring: Ring): Path64 {
  return ring.map((position) => ({
    x: Math.round(position[0] * UNITS_PER_DEG),
    y: Math.round(position[1] * UNITS_PER_DEG),
  }));
}

function toRing(path: Path64): Ring {
  return [...path, path[0]].map(({ x, y }) => [x / UNITS_PER_DEG, y / UNITS_PER_DEG]);
}

function runBooleanOperation(
  type: ClipType,
  subject: readonly Ring[],
  clip: readonly Ring[],
  fill: FillRule,
): Polygon[] {
  // Clipper's polygon tree scans the entire outer ring for each hole, which takes minutes on a detailed coastline.
  const paths = booleanOp(type, subject.map(toPath), clip.map(toPath), fill);
  return assignHoles(paths.map((path) => ({ ring: toRing(path), signedArea: area(path) })));
}

/**
 * Returns valid polygons from `rings` of any winding, including self-intersecting ones. A ring inside another is a
 * hole.
 */
export function repairRings(rings: readonly Ring[]): Polygon[] {
  return runBooleanOperation(ClipType.Union, rings, [], FillRule.EvenOdd);
}

/** Returns the area in which the winding number of `rings` is positive. */
export function fillPositiveWinding(rings: readonly Ring[]): Polygon[] {
  return runBooleanOperation(ClipType.Union, rings, [], FillRule.Positive);
}

export function union(polygons: readonly Polygon[]): Polygon[] {
  return runBooleanOperation(ClipType.Union, polygons.flat(), [], FillRule.NonZero);
}

/** Returns the rings of `polygons` without the vertices that have no effect inside the bounds of `others`. */
function pruneOutsideBounds(polygons: readonly Polygon[], others: readonly Polygon[]): Ring[] {
  const [west, south, east, north] = computeBounds(others.map(([outer]) => outer));
  const margin = 10 / UNITS_PER_DEG;
  const computeOutcode = (position: Position) =>
    (position[0] < west - margin ? 1 : position[0] > east + margin ? 2 : 0) |
    (position[1] < south - margin ? 4 : position[1] > north + margin ? 8 : 0);
  return polygons.flat().flatMap((ring) => {
    const retained: Ring = ring.slice(0, 1);
    if (ring.length < 2) return [];
    let retainedCode = computeOutcode(ring[0]);
    let code = computeOutcode(ring[1]);
    for (let i = 1; i < ring.length; i++) {
      const nextCode = i + 1 < ring.length ? computeOutcode(ring[i + 1]) : 0;
      if (!(retainedCode & code & nextCode)) {
        retained.push(ring[i]);
        retainedCode = code;
      }
      code = nextCode;
    }
    return retained.length > 2 ? [retained] : [];
  });
}

export function intersection(a: readonly Polygon[], b: readonly Polygon[]): Polygon[] {
  return runBooleanOperation(
    ClipType.Intersection,
    pruneOutsideBounds(a, b),
    pruneOutsideBounds(b, a),
    FillRule.NonZero,
  );
}

export function difference(a: readonly Polygon[], b: readonly Polygon[]): Polygon[] {
  return runBooleanOperation(ClipType.Difference, a.flat(), pruneOutsideBounds(b, a), FillRule.NonZero);
}
