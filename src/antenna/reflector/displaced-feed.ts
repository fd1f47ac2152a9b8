import type { Direction } from "../../base/direction.js";
import { fromDb } from "../../base/units.js";
import { computeSurfaceHeight, type OffsetReflector } from "./offset-geometry.js";
import { computeSurfaceCurrents, integrateRadiation, type Point } from "./physical-optics.js";
import { computeRingCount, getDiscPoints } from "./quadrature.js";

/** Path errors are of low order, so a few points determine the focus. */
const FIT_RING_COUNT = 4;
const MAX_ITERATIONS = 8;
const TOLERANCE_WAVELENGTHS = 0.01;

/** Solves a symmetric positive-definite system in place. `rows` is the augmented matrix. */
function solveLinearSystem(rows: number[][]): number[] {
  for (let pivot = 0; pivot < rows.length; pivot++) {
    for (let row = 0; row < rows.length; row++) {
      const factor = row === pivot ? 0 : rows[row][pivot] / rows[pivot][pivot];
      for (let k = pivot; k <= rows.length; k++) rows[row][k] -= factor * rows[pivot][k];
    }
  }
  return rows.map((row, i) => row[rows.length] / row[i]);
}

/**
 * Reflects a ray that arrives from (u, v, w) at the aperture centre, and returns its position after travelling the
 * distance to the focus.
 */
function traceCentralRay(reflector: OffsetReflector, { u, v, w }: Direction): Point {
  const x = reflector.centerOffset;
  const z = computeSurfaceHeight(reflector, x, 0);
  const slope = -x / (2 * reflector.focalLength);
  const reflectionFactor = (2 * (slope * u + w)) / (1 + slope * slope);
  const path = reflector.focalLength + z;
  return [x + path * (reflectionFactor * slope - u), -path * v, z + path * (reflectionFactor - w)];
}

/**
 * Returns the feed position that minimises the illumination-weighted path differences, via the reflector, to a plane
 * wave along `beam`. Uses Gauss-Newton, starting from `traceCentralRay`. `errorRad` is the residual phase spread.
 */
export function findBestFocus(
  reflector: OffsetReflector,
  beam: Direction,
): { feed: Point; errorRad: number } {
  const radius = reflector.diameter / 2;
  let feed = traceCentralRay(reflector, beam);
  for (let iteration = 1; ; iteration++) {
    const normalEquations = [0, 1, 2, 3].map(() => [0, 0, 0, 0, 0]);
    let [minPath, maxPath] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
    for (const point of getDiscPoints(FIT_RING_COUNT)) {
      const x = reflector.centerOffset + radius * point.x;
      const y = radius * point.y;
      const z = computeSurfaceHeight(reflector, x, y);
      const rayLength = Math.sqrt((x - feed[0]) ** 2 + (y - feed[1]) ** 2 + (z - feed[2]) ** 2);
      const path = rayLength - (beam.u * x + beam.v * y + beam.w * z);
      const weight = point.area * fromDb((-reflector.feedTaperDb * (point.x ** 2 + point.y ** 2)) / 2);
      const terms = [
        (x - feed[0]) / rayLength,
        (y - feed[1]) / rayLength,
        (z - feed[2]) / rayLength,
        1,
        path,
      ];
      for (let i = 0; i < 4; i++)
        for (let j = 0; j < 5; j++) normalEquations[i][j] += weight * terms[i] * terms[j];
      minPath = Math.min(minPath, path);
      maxPath = Math.max(maxPath, path);
    }
    const [dx, dy, dz] = solveLinearSystem(normalEquations);
    feed = [feed[0] + dx, feed[1] + dy, feed[2] + dz];
    if (Math.hypot(dx, dy, dz) < TOLERANCE_WAVELENGTHS || iteration === MAX_ITERATIONS)
      return { feed, errorRad: 2 * Math.PI * (maxPath - minPath) };
  }
}

/** Returns the gain along `beam` of a linear feed at its best focus, pointed at the reflector. */
export function computeScannedGain(reflector: OffsetReflector, beam: Direction, sampling = 1): number {
  const { feed, errorRad } = findBestFocus(reflector, beam);
  const points = getDiscPoints(sampling * computeRingCount(errorRad));
  return integrateRadiation(computeSurfaceCurrents(reflector, feed, "linear", points), beam, "linear").co;
}
