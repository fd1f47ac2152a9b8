import { clamp, sumBy } from "../../base/numbers.js";
import { computeBounds, type Polygon, type Position } from "./polygon.js";

/** Returns a point-in-polygon test for `polygons`. Edges are bucketed by latitude, so each query reads only a few. */
export function createContainmentTest(polygons: readonly Polygon[]): (lon: number, lat: number) => boolean {
  const rings = polygons.flat();
  const [west, south, east, north] = computeBounds(rings);
  const bandCount = Math.ceil(Math.sqrt(sumBy(rings, (ring) => ring.length)) * 2);
  const bands = Array.from({ length: bandCount }, (): Position[] => []);
  const getBandIndex = (lat: number) =>
    clamp(Math.floor(((lat - south) / (north - south)) * bandCount), 0, bandCount - 1);
  for (const ring of rings) {
    for (let i = 1; i < ring.length; i++) {
      const [low, high] = ring[i - 1][1] < ring[i][1] ? [ring[i - 1], ring[i]] : [ring[i], ring[i - 1]];
      for (let band = getBandIndex(low[1]); band <= getBandIndex(high[1]); band++)
        bands[band].push(low, high);
    }
  }
  return (lon, lat) => {
    if (!(lon >= west && lon <= east && lat >= south && lat <= north)) return false;
    const edges = bands[getBandIndex(lat)];
    let inside = false;
    for (let i = 0; i < edges.length; i += 2) {
      const low = edges[i];
      const high = edges[i + 1];
      if (lat < low[1] || lat >= high[1]) continue;
      if (lon < low[0] + ((lat - low[1]) / (high[1] - low[1])) * (high[0] - low[0])) inside = !inside;
    }
    return inside;
  };
}

/** Yields the points of a square grid with spacing `step` that are inside `polygons`. */
export function* iterateInteriorGrid(polygons: readonly Polygon[], step: number): Generator<Position> {
  for (const polygon of polygons) {
    const [west, south, east, north] = computeBounds(polygon);
    const isInside = createContainmentTest([polygon]);
    for (let row = Math.ceil(south / step); row * step <= north; row++)
      for (let column = Math.ceil(west / step); column * step <= east; column++)
        if (isInside(column * step, row * step)) yield [column * step, row * step];
  }
}
