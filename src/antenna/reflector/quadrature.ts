import { memoize } from "../../base/cache.js";

/**
 * Returns the `count`-point Gauss-Legendre rule on [0, 1]. Nodes are found by Newton's method on the Legendre
 * polynomial.
 */
export function gaussLegendre(count: number): { at: number; weight: number }[] {
  return Array.from({ length: count }, (_, i) => {
    let x = Math.cos((Math.PI * (i + 0.75)) / (count + 0.5));
    let slope = 1;
    for (let step = 0; step < 4; step++) {
      let previous = 1;
      let value = x;
      for (let n = 2; n <= count; n++) {
        const next = ((2 * n - 1) * x * value - (n - 1) * previous) / n;
        previous = value;
        value = next;
      }
      slope = (count * (x * value - previous)) / (x * x - 1);
      x -= value / slope;
    }
    return { at: (1 - x) / 2, weight: 1 / ((1 - x * x) * slope * slope) };
  });
}

export interface DiscPoint {
  readonly x: number;
  readonly y: number;
  readonly area: number;
}

/**
 * Returns quadrature points on the unit disc: `ringCount` Gauss-Legendre radii, by three times as many uniform
 * azimuths.
 */
export const getDiscPoints = memoize(64, (ringCount: number): readonly DiscPoint[] => {
  const azimuthCount = 3 * ringCount;
  return gaussLegendre(ringCount).flatMap(({ at, weight }) =>
    Array.from({ length: azimuthCount }, (_, azimuthIndex) => ({
      x: at * Math.cos((2 * Math.PI * azimuthIndex) / azimuthCount),
      y: at * Math.sin((2 * Math.PI * azimuthIndex) / azimuthCount),
      area: (2 * Math.PI * at * weight) / azimuthCount,
    })),
  );
});

/** Returns the ring count needed to integrate a smooth field whose phase changes by `phaseRad` from centre to rim. */
export function computeRingCount(phaseRad: number): number {
  return 6 + 2 * Math.ceil(phaseRad / 5);
}
