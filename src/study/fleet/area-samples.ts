import { maxBy, modulo, sumBy } from "../../base/numbers.js";
import { degrees, radians } from "../../base/units.js";
import type { ServiceArea } from "../../geo/area/service-area.js";
import { EQUATORIAL_RADIUS_KM } from "../../geo/orbit/ellipsoid.js";
import { ORBIT_RADIUS_KM } from "../../geo/orbit/line-of-sight.js";
import { iterateInteriorGrid } from "../../geo/polygon/point-in-polygon.js";
import { type Bounds, densifyRing } from "../../geo/polygon/polygon.js";

/** A sample point that represents part of the service area during partitioning. */
export interface AreaSample {
  /** Unwrapped to lie within the area's `box`. */
  readonly lon: number;
  readonly lat: number;
  /** Maximum longitude difference to a slot from which the sample is visible. */
  readonly maxSlotOffsetDeg: number;
  /** Fraction of a beam attributed to the sample. */
  weight: number;
}

/** Part of the service area. The east edge of `box` may exceed 180°. */
export interface SampledArea {
  readonly box: Readonly<Bounds>;
  readonly samples: readonly AreaSample[];
}

const INTERIOR_SAMPLE_COUNT = 12_000;
const KM_PER_DEG = radians(EQUATORIAL_RADIUS_KM);
/** Allows for the difference between the spherical model and the ellipsoid. */
const MARGIN_DEG = 0.1;
/**
 * Polar areas are visible only from almost the same longitude, and would need a satellite per narrow strip. This
 * lower bound stops them from constraining the partition.
 */
const MIN_SLOT_OFFSET_FRACTION = 1 / 4;

/** Returns the integer longitude at the midpoint of the largest gap in `lons`. */
function findLargestGapMeridianDeg(lons: readonly number[]): number {
  const occupiedLons = [...new Set(lons.map((lon) => Math.round(modulo(lon, 360))))].sort((a, b) => a - b);
  const gaps = occupiedLons.map((lon, i) => [lon, occupiedLons[i + 1] ?? occupiedLons[0] + 360]);
  const [west, east] = maxBy(gaps, ([from, to]) => to - from);
  return Math.round((west + east) / 2) - 360;
}

/**
 * Samples `area`, excluding points that are not visible from any slot. `within` is the box that it was clipped to, if
 * any.
 */
export function sampleServiceArea(
  area: ServiceArea,
  minElevationDeg: number,
  within?: Readonly<Bounds>,
): SampledArea {
  const polygons = area.parts.flatMap((part) => part.polygons);
  const stepDeg =
    Math.sqrt(sumBy(area.regions, ({ areaKm2 }) => areaKm2) / INTERIOR_SAMPLE_COUNT) / KM_PER_DEG || 1;
  const outlines = polygons.flatMap(([outer]) => densifyRing(outer, Math.max(stepDeg, 0.01)));
  const positions = [
    ...new Map(
      outlines.map((position) => [
        position.map((angle) => Math.round((1.5 * angle) / stepDeg)).join(),
        position,
      ]),
    ).values(),
    ...iterateInteriorGrid(polygons, Math.max(stepDeg, 0.01)),
    ...area.parts.flatMap(({ points }) => points.map(({ lon, lat }) => [lon, lat])),
  ];

  const west = within?.[0] ?? findLargestGapMeridianDeg(positions.map(([lon]) => lon));
  const east = west + ((within && modulo(within[2] - west, 360)) || 360);
  const minElevationRad = radians(minElevationDeg);
  const visibilityRadiusDeg =
    degrees(
      Math.acos((EQUATORIAL_RADIUS_KM / ORBIT_RADIUS_KM) * Math.cos(minElevationRad)) - minElevationRad,
    ) - MARGIN_DEG;
  const samples = positions
    .filter(([, lat]) => Math.abs(lat) < visibilityRadiusDeg)
    .map(([lon, lat]) => {
      const maxSlotOffsetDeg =
        degrees(Math.acos(Math.cos(radians(visibilityRadiusDeg)) / Math.cos(radians(lat)))) - stepDeg;
      return {
        lon: west + modulo(lon - west, 360),
        lat,
        maxSlotOffsetDeg: Math.max(maxSlotOffsetDeg, MIN_SLOT_OFFSET_FRACTION * visibilityRadiusDeg),
        weight: 1,
      };
    });
  return { box: [west, within?.[1] ?? -90, east, within?.[3] ?? 90], samples };
}

/** Returns the range of slots from which all `samples` are visible. The range is empty if west > east. */
export function computeVisibleArc(samples: readonly AreaSample[]): [westDeg: number, eastDeg: number] {
  let [west, east] = [-Infinity, Infinity];
  for (const { lon, maxSlotOffsetDeg } of samples) {
    west = Math.max(west, lon - maxSlotOffsetDeg);
    east = Math.min(east, lon + maxSlotOffsetDeg);
  }
  return [west, east];
}
