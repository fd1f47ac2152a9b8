import { clamp } from "../../base/numbers.js";
import { radians } from "../../base/units.js";
import {
  type Bounds,
  computeBounds,
  hasBoundsOverlap,
  type Position,
  shiftLongitude,
} from "../../geo/polygon/polygon.js";

/** An equirectangular projection with true scale at its central latitude, so a field needs no resampling. */
export interface Frame {
  readonly bounds: Bounds;
  readonly width: number;
  readonly height: number;
  x(lonDeg: number): number;
  y(latDeg: number): number;
}

export function createFrame(bounds: Bounds, width: number, height: number): Frame {
  const [west, south, east, north] = bounds;
  const [xScale, yScale] = [width / (east - west), height / (north - south)];
  return {
    bounds,
    width,
    height,
    x: (lonDeg) => (lonDeg - west) * xScale,
    y: (latDeg) => (north - latDeg) * yScale,
  };
}

const MARGIN = 0.04;
const MIN_SPAN_DEG = 1;

/**
 * Returns a frame of `width` that contains the bounds, expanded so that its height is between `minAspect` and
 * `maxAspect` times `width`.
 */
export function fitFrame(
  [west, south, east, north]: Bounds,
  width: number,
  [minAspect, maxAspect] = [0.45, 1.15],
): Frame {
  const [lon, lat] = [(west + east) / 2, (south + north) / 2];
  const lonScale = Math.max(0.3, Math.cos(radians(lat)));
  const margin = 2 * MARGIN * Math.max((east - west) * lonScale, north - south);
  const spanX = Math.max(MIN_SPAN_DEG, Math.min(360 * lonScale, (east - west) * lonScale + margin));
  const spanY = Math.max(MIN_SPAN_DEG, north - south + margin);
  const scale = width / Math.max(spanX, spanY / maxAspect);
  const height = Math.round(clamp(spanY * scale, minAspect * width, 180 * scale));
  const top = clamp(lat + height / scale / 2, height / scale - 90, 90);
  const left = lon - width / scale / lonScale / 2;
  return createFrame([left, top - height / scale, 2 * lon - left, top], width, height);
}

/** Returns the narrowest bounds of `lines`, whose longitudes may differ by multiples of 360°. */
export function computeWrappedBounds(lines: readonly (readonly Position[])[]): Bounds {
  const boxes = lines.map((line) => computeBounds([line]));
  const computeCenteredBounds = (centerDeg: number) =>
    computeBounds(
      boxes.map(([west, south, east, north]): Position[] => {
        const shiftDeg = 360 * Math.round((centerDeg - (west + east) / 2) / 360);
        return [
          [west + shiftDeg, south],
          [east + shiftDeg, north],
        ];
      }),
    );
  return [0, 180, -90, 90, -135, 135, -45, 45]
    .map(computeCenteredBounds)
    .reduce((best, next) => (next[2] - next[0] < best[2] - best[0] - 1e-6 ? next : best));
}

/** Returns the copies of `line`, shifted by multiples of 360°, that intersect `frame`. */
export function getVisibleCopies(frame: Frame, line: Position[]): Position[][] {
  const [west, south, east, north] = computeBounds([line]);
  return [-720, -360, 0, 360, 720]
    .filter((shiftDeg) => hasBoundsOverlap(frame.bounds, [west + shiftDeg, south, east + shiftDeg, north]))
    .flatMap((shiftDeg) => shiftLongitude([line], shiftDeg));
}
