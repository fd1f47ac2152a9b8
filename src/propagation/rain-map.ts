import { clamp, modulo, round } from "../base/numbers.js";

/** A grid of values in rows from south to north, each from west to east. */
export interface RainMap {
  westDeg: number;
  southDeg: number;
  stepDeg: number;
  columns: number;
  values: number[];
}

/** Converts `angleDeg` to grid steps, rounded so that floating-point error cannot cross a grid line. */
function toGridSteps(angleDeg: number, map: RainMap): number {
  return round(angleDeg / map.stepDeg, 6);
}

/** Returns the column count of 360°, or undefined if `map` does not span all longitudes. */
function getWrapColumnCount(map: RainMap): number | undefined {
  const wrapColumnCount = toGridSteps(360, map);
  return Number.isInteger(wrapColumnCount) && map.columns >= wrapColumnCount ? wrapColumnCount : undefined;
}

/** Interpolates `map` bilinearly at (`lonDeg`, `latDeg`), as in ITU-R P.1144. Returns undefined outside the map. */
export function sampleRainMap(map: RainMap, lonDeg: number, latDeg: number): number | undefined {
  const { columns, values } = map;
  const rows = values.length / columns;
  const wrapColumnCount = getWrapColumnCount(map);
  const x = toGridSteps(modulo(lonDeg - map.westDeg, 360), map);
  const y = toGridSteps(latDeg - map.southDeg, map);
  if (y < 0 || y > rows - 1 || (!wrapColumnCount && x > columns - 1)) return undefined;
  const left = Math.min(Math.floor(x), wrapColumnCount ? wrapColumnCount - 1 : columns - 2);
  const right = (left + 1) % columns;
  const lowerRow = Math.min(Math.floor(y), rows - 2);
  const interpolateRow = (row: number) =>
    values[row * columns + left] * (left + 1 - x) + values[row * columns + right] * (x - left);
  return interpolateRow(lowerRow) * (lowerRow + 1 - y) + interpolateRow(lowerRow + 1) * (y - lowerRow);
}

/** Returns at least two consecutive grid indices that cover [`from`, `to`], clamped to [`minIndex`, `maxIndex`]. */
function listCoveringIndices(from: number, to: number, minIndex: number, maxIndex: number): number[] {
  const first = clamp(Math.floor(from), minIndex, maxIndex - 1);
  const last = clamp(Math.ceil(to), first + 1, maxIndex);
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}

/** Returns the smallest part of `map` that covers the bounds, which may exceed ±180°. It is idempotent. */
export function cropRainMap(
  map: RainMap,
  [west, south, east, north]: readonly [number, number, number, number],
): RainMap {
  const { stepDeg, southDeg, values } = map;
  const wrapColumnCount = getWrapColumnCount(map);
  const centerDeg = map.westDeg + (stepDeg * (map.columns - 1)) / 2;
  const westDeg = map.westDeg + 360 * Math.round(((west + east) / 2 - centerDeg) / 360);
  const [from, to] = [toGridSteps(west - westDeg, map), toGridSteps(east - westDeg, map)];
  const columns = wrapColumnCount
    ? listCoveringIndices(from, to, Math.floor(from), Math.floor(from) + wrapColumnCount)
    : listCoveringIndices(from, to, 0, map.columns - 1);
  const rows = listCoveringIndices(
    toGridSteps(south - southDeg, map),
    toGridSteps(north - southDeg, map),
    0,
    values.length / map.columns - 1,
  );
  return {
    westDeg: round((westDeg + columns[0] * stepDeg) % 360, 9),
    southDeg: round(southDeg + rows[0] * stepDeg, 9),
    stepDeg,
    columns: columns.length,
    values: rows.flatMap((row) =>
      columns.map((column) => values[row * map.columns + modulo(column, wrapColumnCount ?? map.columns)]),
    ),
  };
}

/** Returns a scenario's `rain` section with both maps cropped to `bounds`. */
export function cropRainMaps<Rain extends { readonly rateMap?: RainMap; readonly heightMap?: RainMap }>(
  rain: Rain,
  bounds: Parameters<typeof cropRainMap>[1],
): Rain {
  return {
    ...rain,
    ...(rain.rateMap && { rateMap: cropRainMap(rain.rateMap, bounds) }),
    ...(rain.heightMap && { heightMap: cropRainMap(rain.heightMap, bounds) }),
  };
}
