import { contours } from "d3-contour";
import { fromMercatorY, toMercatorY } from "../../geo/orbit/ellipsoid.js";
import type { Polygon, Position } from "../../geo/polygon/polygon.js";
import type { Field } from "../field/field.js";

/** Converts pixel coordinates (`x`, `y`) to longitude and latitude. (0, 0) is the field's north-west corner. */
export function pixelToPosition(
  { bounds, width, height, projection }: Field,
  x: number,
  y: number,
): Position {
  const [west, south, east, north] = bounds;
  const interpolateY = (top: number, bottom: number) => top + (y / height) * (bottom - top);
  const lat =
    projection === "mercator"
      ? fromMercatorY(interpolateY(toMercatorY(north), toMercatorY(south)))
      : interpolateY(north, south);
  return [west + (x / width) * (east - west), lat];
}

/**
 * Moves a vertex from the midpoint of two pixel centres to where the field crosses `level`. d3's smoothing is not
 * used, because it also insets the coverage edge by half a pixel.
 */
function interpolateCrossing(
  { values, width, height }: Field,
  level: number,
  [x, y]: number[],
): [number, number] {
  const getValue = (i: number, j: number) =>
    i >= 0 && i < width && j >= 0 && j < height ? values[j * width + i] : Number.NaN;
  const isHorizontal = Number.isInteger(x);
  const [i, j] = [Math.floor(x), Math.floor(y)];
  const [before, after] = [isHorizontal ? getValue(i - 1, j) : getValue(i, j - 1), getValue(i, j)];
  const shift = Number.isFinite(after - before) ? (level - before) / (after - before) - 0.5 : 0;
  return isHorizontal ? [x + shift, y] : [x, y + shift];
}

/** Returns the polygons where `raster` is at least `level`, by marching squares. Rings may self-touch. */
export function traceFieldContour(raster: Field, level: number): Polygon[] {
  const generator = contours().size([raster.width, raster.height]).smooth(false);
  // d3 positions sample i at i + 0.5, as the field does.
  const { coordinates } = generator.contour(raster.values as unknown as number[], level);
  return coordinates.map((polygon) =>
    polygon.map((ring) =>
      ring.map((vertex) => pixelToPosition(raster, ...interpolateCrossing(raster, level, vertex))),
    ),
  );
}
