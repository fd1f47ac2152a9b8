// Points inside polygons, found on parallels: each parallel meets a polygon in chords, by the even-odd rule.
import { maxBy } from "../../base/numbers.js";
import { radians } from "../../base/units.js";
import { computeBounds, type Polygon } from "./polygon.js";

/** A point inside a polygon, and the area that it represents, in square degrees of arc. */
export interface AreaSample {
  readonly lon: number;
  readonly lat: number;
  readonly area: number;
}

/**
 * Divides `polygon` into strips at most `stepDeg` high, and the chords along their middles into pieces at most
 * `stepDeg` long. Returns the center of each piece. An infinite `stepDeg` gives one sample per chord of one strip.
 */
export function sampleInterior(polygon: Polygon, stepDeg: number): AreaSample[] {
  const [, south, , north] = computeBounds(polygon);
  const stripCount = Math.ceil((north - south) / stepDeg) || 1;
  const heightDeg = (north - south) / stripCount;
  const getStripLat = (strip: number) => south + (strip + 0.5) * heightDeg;
  const getFirstStripFrom = (lat: number) => Math.ceil((lat - south) / heightDeg - 0.5);
  const crossings = Array.from({ length: stripCount }, (): number[] => []);
  for (const ring of polygon) {
    ring.forEach(([lon0, lat0], i) => {
      const [lon1, lat1] = ring[(i + 1) % ring.length];
      const endStrip = getFirstStripFrom(Math.max(lat0, lat1));
      for (let strip = getFirstStripFrom(Math.min(lat0, lat1)); strip < endStrip; strip++)
        crossings[strip].push(lon0 + ((getStripLat(strip) - lat0) / (lat1 - lat0)) * (lon1 - lon0));
    });
  }
  const samples: AreaSample[] = [];
  crossings.forEach((lons, strip) => {
    lons.sort((a, b) => a - b);
    const lat = getStripLat(strip);
    for (let i = 1; i < lons.length; i += 2) {
      const pieceCount = Math.ceil((lons[i] - lons[i - 1]) / stepDeg) || 1;
      const widthDeg = (lons[i] - lons[i - 1]) / pieceCount;
      const area = widthDeg * heightDeg * Math.cos(radians(lat));
      for (let piece = 0; area > 0 && piece < pieceCount; piece++)
        samples.push({ lon: lons[i - 1] + (piece + 0.5) * widthDeg, lat, area });
    }
  });
  return samples;
}

/** Returns a point inside the largest part of `polygons`, or undefined if they enclose no area. */
export function findInteriorPoint(polygons: readonly Polygon[]): AreaSample | undefined {
  const samples = polygons.flatMap((polygon) => sampleInterior(polygon, Number.POSITIVE_INFINITY));
  return samples.length > 0 ? maxBy(samples, ({ area }) => area) : undefined;
}
