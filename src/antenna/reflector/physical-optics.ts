import type { Direction } from "../../base/direction.js";
import { fromDb } from "../../base/units.js";
import { computeFeedLevelDb, computeSurfaceHeight, type OffsetReflector } from "./offset-geometry.js";
import { type DiscPoint, gaussLegendre } from "./quadrature.js";

/** The field of the linear feed lies in the offset plane. */
export type FeedPolarization = "linear" | "circular";
export type Point = readonly [x: number, y: number, z: number];

/** Power gains relative to isotropic. */
export interface Gains {
  readonly co: number;
  readonly cross: number;
}

/** Lengths are in wavelengths. */
const WAVENUMBER = 2 * Math.PI;
/** Array elements per surface patch: position, path length from the feed, and in-phase and quadrature currents. */
export const PATCH_LENGTH = 10;
const POWER_RULE = gaussLegendre(24);

/** Integrates the feed power over the full sphere, so that gains include the spillover loss. */
function integrateFeedPower(reflector: OffsetReflector): number {
  let maxAngleRad = Math.PI;
  while (computeFeedLevelDb(reflector, maxAngleRad / 2) > 80) maxAngleRad /= 2;
  let sum = 0;
  for (const { at, weight } of POWER_RULE)
    sum += weight * fromDb(-computeFeedLevelDb(reflector, at * maxAngleRad)) * Math.sin(at * maxAngleRad);
  return 2 * Math.PI * maxAngleRad * sum;
}

/**
 * Returns the feed's orthonormal axes. `aim` points at the surface point that projects onto the aperture centre, and
 * `first` is perpendicular to it in the offset plane.
 */
function computeFeedAxes(
  reflector: OffsetReflector,
  [x, y, z]: Point,
): [first: Point, second: Point, aim: Point] {
  const dx = reflector.centerOffset - x;
  const dz = computeSurfaceHeight(reflector, reflector.centerOffset, 0) - z;
  const inPlaneLength = Math.hypot(dx, dz);
  const length = Math.hypot(inPlaneLength, y);
  return [
    [dz / inPlaneLength, 0, -dx / inPlaneLength],
    [(y * dx) / inPlaneLength / length, inPlaneLength / length, (y * dz) / inPlaneLength / length],
    [dx / length, -y / length, dz / length],
  ];
}

/**
 * Returns the current 2 n × H that a Gaussian Ludwig-3 feed at `feed` induces on the surface patch of each of
 * `points`.
 */
export function computeSurfaceCurrents(
  reflector: OffsetReflector,
  feed: Point,
  polarization: FeedPolarization,
  points: readonly DiscPoint[],
): Float64Array {
  const radius = reflector.diameter / 2;
  const [first, second, aim] = computeFeedAxes(reflector, feed);
  const componentCount = polarization === "circular" ? 2 : 1;
  const scale = radius ** 2 * Math.sqrt((4 * Math.PI) / (componentCount * integrateFeedPower(reflector)));
  const patches = new Float64Array(points.length * PATCH_LENGTH);
  for (let i = 0, offset = 0; i < points.length; i++, offset += PATCH_LENGTH) {
    const x = reflector.centerOffset + radius * points[i].x;
    const y = radius * points[i].y;
    const z = computeSurfaceHeight(reflector, x, y);
    const path = Math.sqrt((x - feed[0]) ** 2 + (y - feed[1]) ** 2 + (z - feed[2]) ** 2);
    const sx = (x - feed[0]) / path;
    const sy = (y - feed[1]) / path;
    const sz = (z - feed[2]) / path;
    const cosine = Math.min(1, sx * aim[0] + sy * aim[1] + sz * aim[2]);
    const amplitude =
      (scale * points[i].area * fromDb(-computeFeedLevelDb(reflector, Math.acos(cosine)) / 2)) / path;
    // The length of the normal (nx, ny, 1) is the ratio of the patch area to its projected area.
    const nx = -x / (2 * reflector.focalLength);
    const ny = -y / (2 * reflector.focalLength);
    const normalDotRay = nx * sx + ny * sy + sz;
    patches[offset] = x;
    patches[offset + 1] = y;
    patches[offset + 2] = z;
    patches[offset + 3] = path;
    for (let component = 0; component < componentCount; component++) {
      // Ludwig's third definition: the feed's polarisation axis, rotated from `aim` to the ray s.
      const axis = component === 0 ? first : second;
      const rotationFactor = (sx * axis[0] + sy * axis[1] + sz * axis[2]) / (1 + cosine);
      const ex = axis[0] - rotationFactor * (sx + aim[0]);
      const ey = axis[1] - rotationFactor * (sy + aim[1]);
      const ez = axis[2] - rotationFactor * (sz + aim[2]);
      // n × (s × e) = s (n · e) − e (n · s)
      const normalDotField = nx * ex + ny * ey + ez;
      patches[offset + 4 + 3 * component] = amplitude * (sx * normalDotField - ex * normalDotRay);
      patches[offset + 5 + 3 * component] = amplitude * (sy * normalDotField - ey * normalDotRay);
      patches[offset + 6 + 3 * component] = amplitude * (sz * normalDotField - ez * normalDotRay);
    }
  }
  return patches;
}

/** Returns the far-field co-polar and cross-polar unit vectors of a linear feed, by Ludwig's third definition. */
export function computePolarizationAxes({ u, v, w }: Direction): Record<keyof Gains, Point> {
  const skew = (-u * v) / (1 + w);
  return { co: [1 - (u * u) / (1 + w), skew, -u], cross: [skew, 1 - (v * v) / (1 + w), -v] };
}

/** Evaluates the radiation integral of `patches` in a direction (u along the offset, w along the paraboloid axis). */
export function integrateRadiation(
  patches: Float64Array,
  { u, v, w }: Direction,
  polarization: FeedPolarization,
): Gains {
  const {
    co: [ax, ay, az],
    cross: [bx, by, bz],
  } = computePolarizationAxes({ u, v, w });
  let [aRe, aIm, bRe, bIm] = [0, 0, 0, 0];
  for (let offset = 0; offset < patches.length; offset += PATCH_LENGTH) {
    const pathDifference =
      u * patches[offset] + v * patches[offset + 1] + w * patches[offset + 2] - patches[offset + 3];
    const phase = WAVENUMBER * (pathDifference - Math.round(pathDifference));
    const cos = Math.cos(phase);
    const sin = Math.sin(phase);
    const a0 = ax * patches[offset + 4] + ay * patches[offset + 5] + az * patches[offset + 6];
    const a1 = ax * patches[offset + 7] + ay * patches[offset + 8] + az * patches[offset + 9];
    const b0 = bx * patches[offset + 4] + by * patches[offset + 5] + bz * patches[offset + 6];
    const b1 = bx * patches[offset + 7] + by * patches[offset + 8] + bz * patches[offset + 9];
    aRe += a0 * cos - a1 * sin;
    aIm += a0 * sin + a1 * cos;
    bRe += b0 * cos - b1 * sin;
    bIm += b0 * sin + b1 * cos;
  }
  if (polarization === "linear") return { co: aRe ** 2 + aIm ** 2, cross: bRe ** 2 + bIm ** 2 };
  // Reflection reverses the handedness of circular polarisation.
  return {
    co: ((aRe - bIm) ** 2 + (aIm + bRe) ** 2) / 2,
    cross: ((aRe + bIm) ** 2 + (aIm - bRe) ** 2) / 2,
  };
}
