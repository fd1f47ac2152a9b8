import type { Feature, Geometry } from "geojson";
import {
  computeLimbDirection,
  computeLineOfSight,
  createDirection,
  degrees,
  fromMercatorY,
  intersectsEarth,
  type Position,
  projectToGround,
  type Ring,
  radians,
  toMercatorY,
} from "../engine/api/model.js";

/**
 * A map's coordinate frame: null for geographic coordinates, or a slot longitude for the view from that satellite. In
 * a satellite frame, a point gets the coordinates that Mercator draws at its (u, v), so all layers and gestures work
 * unchanged.
 */
export type Frame = number | null;

export function fromUv(u: number, v: number): Position {
  return [degrees(u), fromMercatorY(v)];
}

function isVisible(slotDeg: number, [lon, lat]: number[]): boolean {
  return computeLineOfSight(slotDeg, lon, lat).sinElevation > -0.01;
}

/**
 * Converts a geographic position to `frame`. A point behind the Earth is clamped to the limb, which closes a partly
 * hidden outline.
 */
export function toMap(frame: Frame, [lon, lat]: readonly number[]): Position {
  if (frame === null) return [lon, lat];
  const lineOfSight = computeLineOfSight(frame, lon, lat);
  const { u, v } =
    lineOfSight.sinElevation >= 0
      ? lineOfSight
      : computeLimbDirection(Math.atan2(lineOfSight.v, lineOfSight.u));
  return fromUv(u, v);
}

/** Converts a position in `frame` to geographic coordinates. Returns null if it is off the Earth's disc. */
export function fromMap(frame: Frame, [x, y]: readonly number[]): Position | null {
  if (frame === null) return [x, y];
  const direction = createDirection(radians(x), toMercatorY(y));
  return intersectsEarth(direction) ? projectToGround(frame, direction) : null;
}

export const LIMB: Ring = Array.from({ length: 361 }, (_, step) => {
  const { u, v } = computeLimbDirection(radians(step % 360));
  return fromUv(u, v);
});

type NestedCoordinates = number[] | NestedCoordinates[];

/** Projects `coordinates` for `slotDeg`, and drops the points, lines and rings that are entirely hidden. */
function projectVisibleParts(slotDeg: number, coordinates: NestedCoordinates): NestedCoordinates {
  if (typeof coordinates[0] === "number")
    return isVisible(slotDeg, coordinates as number[]) ? toMap(slotDeg, coordinates as number[]) : [];
  if (typeof coordinates[0]?.[0] !== "number") {
    return (coordinates as NestedCoordinates[])
      .map((part) => projectVisibleParts(slotDeg, part))
      .filter((part) => part.length > 0);
  }
  const line = coordinates as number[][];
  return line.some((position) => isVisible(slotDeg, position))
    ? line.map((position) => toMap(slotDeg, position))
    : [];
}

/** Returns the feature projected to the view from `slotDeg`, or an empty array if it is hidden. */
export function projectFeature(slotDeg: number, { geometry, ...feature }: Feature): Feature[] {
  const coordinates = "coordinates" in geometry ? projectVisibleParts(slotDeg, geometry.coordinates) : [];
  return coordinates.length > 0
    ? [{ ...feature, geometry: { type: geometry.type, coordinates } as Geometry }]
    : [];
}
