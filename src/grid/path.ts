import { sumBy } from "../base/numbers.js";

/** A planar ring as x0, y0, x1, y1, … without a closing vertex. Holes are clockwise. */
export type Path = readonly number[];
export type Box = readonly [minX: number, minY: number, maxX: number, maxY: number];

export function computeBoundingBox(paths: readonly Path[]): Box {
  let minX = Infinity;
  let minY = Infinity;
  let maxX = -Infinity;
  let maxY = -Infinity;
  for (const path of paths) {
    for (let i = 0; i < path.length; i += 2) {
      if (path[i] < minX) minX = path[i];
      if (path[i] > maxX) maxX = path[i];
      if (path[i + 1] < minY) minY = path[i + 1];
      if (path[i + 1] > maxY) maxY = path[i + 1];
    }
  }
  return [minX, minY, maxX, maxY];
}

/** Returns the signed area of `path`, positive if counter-clockwise. */
export function computePathArea(path: Path): number {
  let doubleArea = 0;
  for (let i = 4; i < path.length; i += 2) {
    doubleArea +=
      (path[i - 2] - path[0]) * (path[i + 1] - path[1]) - (path[i] - path[0]) * (path[i - 1] - path[1]);
  }
  return doubleArea / 2;
}

/** Returns the mean of the vertices, which is interior if `path` is convex. */
export function computeVertexMean(path: Path): [x: number, y: number] {
  const mean: [number, number] = [0, 0];
  for (let i = 0; i < path.length; i++) mean[i % 2] += (2 * path[i]) / path.length;
  return mean;
}

/** Returns whether (`x`, `y`) is inside `paths` by the even-odd rule. */
export function containsPoint(paths: readonly Path[], x: number, y: number): boolean {
  let inside = false;
  for (const path of paths) {
    for (let i = 0, j = path.length - 2; i < path.length; j = i, i += 2) {
      if (path[i + 1] > y === path[j + 1] > y) continue;
      if (x < path[i] + ((y - path[i + 1]) * (path[j] - path[i])) / (path[j + 1] - path[i + 1]))
        inside = !inside;
    }
  }
  return inside;
}

/** Clips `path` to a·x + b·y ≤ c (Sutherland and Hodgman 1974). Disjoint pieces remain connected along the line. */
export function clipToHalfPlane(path: Path, a: number, b: number, c: number): Path {
  let outside = 0;
  for (let i = 0; i < path.length; i += 2) if (a * path[i] + b * path[i + 1] > c) outside += 2;
  if (outside === 0) return path;
  const result: number[] = [];
  if (outside === path.length) return result;
  for (let i = 0, j = path.length - 2; i < path.length; j = i, i += 2) {
    const from = a * path[j] + b * path[j + 1] - c;
    const to = a * path[i] + b * path[i + 1] - c;
    if (from > 0 !== to > 0) {
      const t = from / (from - to);
      result.push(path[j] + t * (path[i] - path[j]), path[j + 1] + t * (path[i + 1] - path[j + 1]));
    }
    if (to <= 0) result.push(path[i], path[i + 1]);
  }
  return result;
}

export function clipToConvex(path: Path, convex: Path): Path {
  let clipped = path;
  for (let i = 0, j = convex.length - 2; i < convex.length && clipped.length > 0; j = i, i += 2) {
    const a = convex[i + 1] - convex[j + 1];
    const b = convex[j] - convex[i];
    clipped = clipToHalfPlane(clipped, a, b, a * convex[i] + b * convex[i + 1]);
  }
  return clipped;
}

/**
 * Returns `path` if it is convex, otherwise a triangle fan. H3 cells are slightly concave on the icosahedron's edges.
 */
export function splitIntoConvexParts(path: Path): Path[] {
  const getCoordinate = (i: number) => path[i % path.length];
  let isConvex = true;
  for (let i = 0; i < path.length; i += 2) {
    isConvex &&=
      (getCoordinate(i + 2) - getCoordinate(i)) * (getCoordinate(i + 5) - getCoordinate(i + 3)) >=
      (getCoordinate(i + 3) - getCoordinate(i + 1)) * (getCoordinate(i + 4) - getCoordinate(i + 2));
  }
  if (isConvex) return [path];
  const mean = computeVertexMean(path);
  return Array.from({ length: path.length / 2 }, (_, k) => [
    ...mean,
    getCoordinate(2 * k),
    getCoordinate(2 * k + 1),
    getCoordinate(2 * k + 2),
    getCoordinate(2 * k + 3),
  ]);
}

/** Offsets a nearly convex `path` outward by `distance`, with round joins. */
export function bufferPath(path: Path, distance: number): Path {
  if (distance === 0) return path;
  const computeNormalAngle = (from: number, to: number) =>
    Math.atan2(path[from] - path[to], path[to + 1] - path[from + 1]);
  const outer: number[] = [];
  for (let i = 0, j = path.length - 2; i < path.length; j = i, i += 2) {
    const startAngle = computeNormalAngle(j, i);
    const angleDelta = computeNormalAngle(i, (i + 2) % path.length) - startAngle;
    const turn = Math.atan2(Math.sin(angleDelta), Math.cos(angleDelta));
    const steps = Math.max(1, Math.ceil(turn / 0.14));
    for (let step = 0; step <= steps; step++) {
      const angle = startAngle + (turn * step) / steps;
      outer.push(path[i] + distance * Math.cos(angle), path[i + 1] + distance * Math.sin(angle));
    }
  }
  return outer;
}

/** Increments of the R2 low-discrepancy sequence (Roberts 2018). */
const R2_STEPS = [0.7548776662466927, 0.5698402909980532];
const MAX_SCANLINE_COUNT = 200;

/**
 * Returns about `count` evenly distributed points inside `paths`, as x0, y0, x1, y1, … `seed` shifts the pattern, so
 * that congruent cells are sampled at different positions.
 */
export function samplePathInterior(paths: readonly Path[], count: number, seed: number): number[] {
  const [, south, , north] = computeBoundingBox(paths);
  const areaPerPoint = sumBy(paths, computePathArea) / count;
  if (!(areaPerPoint > 0)) return [];
  const lineCount = Math.min(
    MAX_SCANLINE_COUNT,
    Math.max(4, Math.ceil((north - south) / Math.sqrt(areaPerPoint))),
  );
  const lineSpacing = (north - south) / lineCount;
  const pointSpacing = areaPerPoint / lineSpacing;
  const phaseX = (0.5 + seed * R2_STEPS[0]) % 1;
  const phaseY = (0.5 + seed * R2_STEPS[1]) % 1;

  const points: number[] = [];
  /** Sorted x coordinates of the scanline's edge crossings. The buffer is reused for every scanline. */
  const crossings: number[] = [];
  let nextOffset = phaseX * pointSpacing;
  for (let line = 0; line < lineCount; line++) {
    const y = south + (line + phaseY) * lineSpacing;
    let crossingCount = 0;
    for (const path of paths) {
      for (let i = 0, j = path.length - 2; i < path.length; j = i, i += 2) {
        if (path[i + 1] > y === path[j + 1] > y) continue;
        const x = path[i] + ((y - path[i + 1]) * (path[j] - path[i])) / (path[j + 1] - path[i + 1]);
        let insertIndex = crossingCount++;
        for (; insertIndex > 0 && crossings[insertIndex - 1] > x; insertIndex--)
          crossings[insertIndex] = crossings[insertIndex - 1];
        crossings[insertIndex] = x;
      }
    }
    for (let i = 0; i < crossingCount; i += 2) {
      let x = crossings[i] + nextOffset;
      for (; x < crossings[i + 1]; x += pointSpacing) points.push(x, y);
      nextOffset = x - crossings[i + 1];
    }
  }
  return points;
}
