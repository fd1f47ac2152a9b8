import { memoize } from "../../base/cache.js";
import { type Direction, normalizeDirection } from "../../base/direction.js";
import { bisect, modulo } from "../../base/numbers.js";
import { degrees, radians } from "../../base/units.js";
import type { Position, Ring } from "../polygon/polygon.js";
import { ECCENTRICITY_SQUARED, EQUATORIAL_RADIUS_KM } from "./ellipsoid.js";

export const ORBIT_RADIUS_KM = 42_164.17;

/** The line between the satellite and a ground point. The direction is from the satellite. */
export interface LineOfSight extends Direction {
  readonly rangeKm: number;
  /** Negative beyond the horizon. */
  readonly sinElevation: number;
}

export interface LookAngles {
  readonly azimuthDeg: number;
  readonly elevationDeg: number;
  readonly slantRangeKm: number;
}

// The Earth-fixed axes are rotated so that the satellite is at (ORBIT_RADIUS_KM, 0, 0), with y east and z north.

export function computeLineOfSight(
  slotDeg: number,
  lonDeg: number,
  latDeg: number,
  altitudeKm = 0,
): LineOfSight {
  const east = radians(lonDeg - slotDeg);
  const lat = radians(latDeg);
  return computeLineOfSightFromSines(
    Math.sin(east),
    Math.cos(east),
    Math.sin(lat),
    Math.cos(lat),
    altitudeKm,
  );
}

/**
 * Computes the line of sight from the sines and cosines of the latitude and of the longitude east of the slot, which
 * raster rows and columns share.
 */
export function computeLineOfSightFromSines(
  sinEast: number,
  cosEast: number,
  sinLat: number,
  cosLat: number,
  altitudeKm = 0,
): LineOfSight {
  const upZ = sinLat;
  const upX = cosLat * cosEast;
  const upY = cosLat * sinEast;
  const normalKm = EQUATORIAL_RADIUS_KM / Math.sqrt(1 - ECCENTRICITY_SQUARED * upZ * upZ);
  const depth = ORBIT_RADIUS_KM - (normalKm + altitudeKm) * upX;
  const y = (normalKm + altitudeKm) * upY;
  const z = (normalKm * (1 - ECCENTRICITY_SQUARED) + altitudeKm) * upZ;
  const rangeKm = Math.sqrt(depth * depth + y * y + z * z);
  const sinElevation = (depth * upX - y * upY - z * upZ) / rangeKm;
  return { u: y / rangeKm, v: z / rangeKm, w: depth / rangeKm, rangeKm, sinElevation };
}

export function getElevationDeg(lineOfSight: LineOfSight): number {
  return degrees(Math.asin(Math.min(1, lineOfSight.sinElevation)));
}

export function computeLookAngles(
  slotDeg: number,
  lonDeg: number,
  latDeg: number,
  altitudeKm = 0,
): LookAngles {
  const lineOfSight = computeLineOfSight(slotDeg, lonDeg, latDeg, altitudeKm);
  const east = radians(lonDeg - slotDeg);
  const lat = radians(latDeg);
  const outward = lineOfSight.w * Math.cos(east) - lineOfSight.u * Math.sin(east);
  const eastward = -lineOfSight.w * Math.sin(east) - lineOfSight.u * Math.cos(east);
  const northward = -outward * Math.sin(lat) - lineOfSight.v * Math.cos(lat);
  return {
    azimuthDeg: modulo(degrees(Math.atan2(eastward, northward)), 360),
    elevationDeg: getElevationDeg(lineOfSight),
    slantRangeKm: lineOfSight.rangeKm,
  };
}

const POLAR_STRETCH = 1 / (1 - ECCENTRICITY_SQUARED);
const TANGENT_SQUARED = ORBIT_RADIUS_KM ** 2 - EQUATORIAL_RADIUS_KM ** 2;

/** Returns the discriminant of the ray-ellipsoid intersection. */
function computeDiscriminant(v: number, w: number): number {
  return (ORBIT_RADIUS_KM * w) ** 2 - (1 + (POLAR_STRETCH - 1) * v * v) * TANGENT_SQUARED;
}

export function intersectsEarth({ v, w }: Direction): boolean {
  return computeDiscriminant(v, w) > 0;
}

/**
 * Returns the line of sight to the ground along a direction. A ray that narrowly misses the Earth is treated as
 * tangent.
 */
export function traceLineOfSight({ u, v, w }: Direction): LineOfSight {
  const root = Math.sqrt(Math.max(0, computeDiscriminant(v, w)));
  const rangeKm = (ORBIT_RADIUS_KM * w - root) / (1 + (POLAR_STRETCH - 1) * v * v);
  const normal = Math.sqrt(
    (ORBIT_RADIUS_KM - rangeKm * w) ** 2 + (rangeKm * u) ** 2 + (rangeKm * v * POLAR_STRETCH) ** 2,
  );
  return { u, v, w, rangeKm, sinElevation: root / normal };
}

/** Returns the ground position along `direction`. Its longitude is within 90° of `slotDeg`, so it may exceed ±180°. */
export function projectToGround(slotDeg: number, direction: Direction): Position {
  const { u, v, w, rangeKm } = traceLineOfSight(direction);
  const x = ORBIT_RADIUS_KM - rangeKm * w;
  const y = rangeKm * u;
  const latRad = Math.atan((rangeKm * v * POLAR_STRETCH) / Math.sqrt(x * x + y * y));
  return [slotDeg + degrees(Math.atan(y / x)), degrees(latRad)];
}

/**
 * Returns the direction of the Earth's limb at `angleRad` from the u axis. The limb is an ellipse in the plane w = 1.
 */
export function computeLimbDirection(angleRad: number): Direction {
  const limbRadius = EQUATORIAL_RADIUS_KM / Math.sqrt(TANGENT_SQUARED);
  return normalizeDirection(
    limbRadius * Math.cos(angleRad),
    (limbRadius * Math.sin(angleRad)) / Math.sqrt(POLAR_STRETCH),
    1,
  );
}

/** Returns the ground area per unit area of the (u, v) plane, clamped to stay finite at the horizon. */
export function computeGroundJacobianKm2(lineOfSight: LineOfSight): number {
  return lineOfSight.rangeKm ** 2 / (lineOfSight.w * Math.max(lineOfSight.sinElevation, 0.02));
}

/** Sufficient to keep the straight edges within 100 m of the curve. */
const QUADRANT_STEPS = 180;
const getContourQuadrant = memoize(8, computeContourQuadrant);

/** Computes the north-east quadrant of the contour for a satellite at 0°, by bisection along rays from nadir. */
function computeContourQuadrant(elevationDeg: number): Position[] {
  const sine = Math.sin(radians(elevationDeg));
  return Array.from({ length: QUADRANT_STEPS + 1 }, (_, step) => {
    const east = Math.cos((Math.PI / 2) * (step / QUADRANT_STEPS));
    const north = Math.sin((Math.PI / 2) * (step / QUADRANT_STEPS));
    const isInside = (deg: number) =>
      deg < 110 && computeLineOfSight(0, deg * east, deg * north).sinElevation >= sine;
    const radiusDeg = bisect(0, 128, 2e-6, isInside).low;
    return [radiusDeg * east, radiusDeg * north];
  });
}

/**
 * Returns the counter-clockwise ring on which the satellite's elevation is `elevationDeg`, unwrapped around
 * `slotDeg`.
 */
export function computeElevationContour(slotDeg: number, elevationDeg: number): Ring {
  const quarter = getContourQuadrant(elevationDeg);
  const north = [
    ...quarter,
    ...quarter
      .map(([x, y]): Position => [-x, y])
      .reverse()
      .slice(1),
  ].slice(0, -1);
  const ring = [...north, ...north.map(([x, y]): Position => [-x, -y]), north[0]];
  return ring.map(([x, y]) => [slotDeg + x, y]);
}
