import { createDirection } from "../../src/base/direction.js";
import { radians, toDb } from "../../src/base/units.js";

const WIDTH_RAD = radians(0.32);
export const SPACING = (Math.sqrt(3) / 2) * WIDTH_RAD;

/**
 * Returns the axis of a beam `widthsNorth` beamwidths north of nadir, and of its six nearest co-channel beams in
 * four-colour reuse with east-west rows.
 */
export function createCluster(widthsNorth, u = 0) {
  const v = Math.sin(widthsNorth * WIDTH_RAD);
  const ring = [0, 1, 2, 3, 4, 5].map((i) => radians(60 * i));
  return [
    createDirection(u, v),
    ...ring.map((angle) =>
      createDirection(u + 2 * SPACING * Math.cos(angle), v + 2 * SPACING * Math.sin(angle)),
    ),
  ];
}

/** Returns the C/I of the first pattern against the others. Each maps (u, v) to a gain relative to isotropic. */
export function computeCiDb([carrier, ...interferers], u, v) {
  return toDb(carrier(u, v) / interferers.reduce((sum, gain) => sum + gain(u, v), 0));
}

/** Returns the minimum C/I on a fine mesh over the hexagonal cell around an axis. */
export function findMinCiDb(gains, { u, v }) {
  const getCorner = (i) => [30 + 60 * i].flatMap((deg) => [Math.cos(radians(deg)), Math.sin(radians(deg))]);
  const step = SPACING / Math.sqrt(3) / 16;
  let minCiDb = Number.POSITIVE_INFINITY;
  for (let side = 0; side < 6; side++) {
    const [a, b] = [getCorner(side), getCorner(side + 1)];
    for (let i = 0; i <= 16; i++)
      for (let j = 0; i + j <= 16; j++)
        minCiDb = Math.min(
          minCiDb,
          computeCiDb(gains, u + step * (i * a[0] + j * b[0]), v + step * (i * a[1] + j * b[1])),
        );
  }
  return minCiDb;
}
