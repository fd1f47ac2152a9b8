import { distance } from "@turf/turf";
import { sumBy } from "../../base/numbers.js";
import type { Site } from "../../base/site.js";
import { degrees, radians } from "../../base/units.js";
import { densifyRing, type Polygon, type Ring } from "../polygon/polygon.js";

/** Converts `latDeg` to the Web Mercator northing on a unit sphere. */
export function toMercatorY(latDeg: number): number {
  return Math.asinh(Math.tan(radians(latDeg)));
}

export function fromMercatorY(y: number): number {
  return degrees(Math.atan(Math.sinh(y)));
}

/** WGS84. */
export const EQUATORIAL_RADIUS_KM = 6378.137;
const FLATTENING = 1 / 298.257223563;
export const ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);
const POLAR_RADIUS_KM = EQUATORIAL_RADIUS_KM * (1 - FLATTENING);

/** Returns the area from the equator to `latDeg`, per radian of longitude (Snyder 1987, eq. 3-12, as a series). */
function computeZoneAreaKm2(latDeg: number): number {
  const sine = Math.sin(radians(latDeg));
  const x = ECCENTRICITY_SQUARED * sine * sine;
  return POLAR_RADIUS_KM ** 2 * sine * (1 + x * (2 / 3 + x * (3 / 5 + (x * 4) / 7)));
}

/** Returns the signed ellipsoidal area of `ring`, positive if counter-clockwise. Its edges must be short. */
export function computeRingAreaKm2(ring: Ring): number {
  const origin = computeZoneAreaKm2(ring[0][1]);
  let area = 0;
  let previous = 0;
  for (let i = 1; i < ring.length; i++) {
    const current = computeZoneAreaKm2(ring[i][1]) - origin;
    area += ((previous + current) / 2) * (ring[i - 1][0] - ring[i][0]);
    previous = current;
  }
  return radians(area);
}

export function computeAreaKm2(polygons: readonly Polygon[]): number {
  return sumBy(polygons.flat(), (ring) => computeRingAreaKm2(densifyRing(ring, 0.1)));
}

/** Returns the great-circle distance between `from` and `to`. */
export function computeDistanceKm(from: Site, to: Site): number {
  return distance([from.lon, from.lat], [to.lon, to.lat]);
}
