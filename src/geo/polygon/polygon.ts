import { round } from "../../base/numbers.js";

/** Longitude, then geodetic latitude, in degrees. */
export type Position = [lon: number, lat: number];
/** Closed: the last position repeats the first. Edges are straight in longitude and latitude. */
export type Ring = Position[];
/** A counter-clockwise outer ring, then its clockwise holes. */
export type Polygon = Ring[];
export type Bounds = [west: number, south: number, east: number, north: number];

export function computeBounds(rings: Iterable<readonly Readonly<Position>[]>): Bounds {
  const bounds: Bounds = [Infinity, Infinity, -Infinity, -Infinity];
  for (const ring of rings) {
    for (let i = 0; i < ring.length; i++) {
      const lon = ring[i][0];
      const lat = ring[i][1];
      if (lon < bounds[0]) bounds[0] = lon;
      if (lat < bounds[1]) bounds[1] = lat;
      if (lon > bounds[2]) bounds[2] = lon;
      if (lat > bounds[3]) bounds[3] = lat;
    }
  }
  return bounds;
}

export function hasBoundsOverlap(a: Bounds, b: Bounds): boolean {
  return a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3];
}

export function createBoxPolygon([west, south, east, north]: Bounds): Polygon {
  return [
    [
      [west, south],
      [east, south],
      [east, north],
      [west, north],
      [west, south],
    ],
  ];
}

export function shiftLongitude(polygon: Polygon, offsetDeg: number): Polygon {
  return offsetDeg === 0 ? polygon : polygon.map((ring) => ring.map(([lon, lat]) => [lon + offsetDeg, lat]));
}

/** Subdivides the edges of `ring` to at most `stepDeg`, so that it retains its shape when projected. */
export function densifyRing(ring: Ring, stepDeg: number): Ring {
  const dense: Ring = ring.slice(0, 1);
  for (let i = 1; i < ring.length; i++) {
    const [lon, lat] = ring[i - 1];
    const east = ring[i][0] - lon;
    const north = ring[i][1] - lat;
    const stepCount = Math.ceil(Math.max(Math.abs(east), Math.abs(north)) / stepDeg);
    for (let step = 1; step < stepCount; step++) {
      dense.push([lon + (east * step) / stepCount, lat + (north * step) / stepCount]);
    }
    dense.push(ring[i]);
  }
  return dense;
}

/** Rounds a position to five decimals, about one metre. */
export function roundPosition([lon, lat]: Position): Position {
  return [round(lon, 5), round(lat, 5)];
}

export function roundRing(ring: Ring): Ring {
  return ring.map(roundPosition);
}
