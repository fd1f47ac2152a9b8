import { intersection } from "./boolean-operations.js";
import {
  computeBounds,
  createBoxPolygon,
  type Polygon,
  type Position,
  type Ring,
  shiftLongitude,
} from "./polygon.js";

/**
 * Returns `ring` with continuous longitudes, which may exceed ±180°. A ring that encloses a pole is closed over the
 * pole.
 */
export function unwrapRing(ring: Ring): Ring {
  let wrapCount = 0;
  let spansAllLongitudes = false;
  const continuous = ring.map((position, i): Position => {
    const [lon, lat] = position;
    const deltaLon = i === 0 ? 0 : lon - ring[i - 1][0];
    if (Math.abs(deltaLon) > 180) wrapCount -= Math.round(deltaLon / 360 + Math.sign(deltaLon) * 1e-9);
    spansAllLongitudes ||= Math.abs(deltaLon) === 360;
    return wrapCount === 0 ? position : [lon + 360 * wrapCount, lat];
  });
  const [west, south, east, north] = computeBounds([continuous]);
  // An edge from −180° to 180° is a real edge in a band that spans all longitudes.
  if (spansAllLongitudes && (wrapCount !== 0 || west === east)) return ring;
  if (wrapCount === 0) return continuous;
  const pole = south + north < 0 ? -90 : 90;
  return [
    ...continuous,
    [continuous[continuous.length - 1][0], pole],
    [continuous[0][0], pole],
    continuous[0],
  ];
}

/** Splits an unwrapped `polygon` into parts between −180° and 180°. */
export function splitAtAntimeridian(polygon: Polygon): Polygon[] {
  const [west, , east] = computeBounds([polygon[0]]);
  const first = Math.floor((west + 180) / 360);
  const last = Math.max(first, Math.ceil((east - 180) / 360));
  if (first === last) return [shiftLongitude(polygon, -360 * first)];
  const world = [createBoxPolygon([-180, -90, 180, 90])];
  return Array.from({ length: last - first + 1 }, (_, wrapIndex) =>
    intersection([shiftLongitude(polygon, -360 * (first + wrapIndex))], world),
  ).flat();
}
