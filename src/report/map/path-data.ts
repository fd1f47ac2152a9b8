import type { Position, Ring } from "../../geo/polygon/polygon.js";
import { type Frame, getVisibleCopies } from "./frame.js";

/** In SVG units. Closer vertices are indistinguishable in print. */
const MIN_VERTEX_DISTANCE = 0.5;
const CLIP_MARGIN = 4;

/** Formats `tenths` / 10 without a leading zero. */
function formatTenths(tenths: number): string {
  const magnitude = Math.abs(tenths);
  const decimal = magnitude % 10;
  const digits = decimal === 0 ? magnitude / 10 : `${(magnitude - decimal) / 10 || ""}.${decimal}`;
  return `${tenths < 0 ? "-" : ""}${digits}`;
}

const formatNextTenths = (tenths: number) => (tenths < 0 ? "" : " ") + formatTenths(tenths);

/**
 * Returns the subpath of `line` in tenths of an SVG unit, dropping vertices that are too close together or outside one
 * side of `frame`.
 */
function toSubpath(frame: Frame, line: readonly Position[]): string {
  const computeOutcode = (x: number, y: number) =>
    (x < -CLIP_MARGIN ? 1 : x > frame.width + CLIP_MARGIN ? 2 : 0) |
    (y < -CLIP_MARGIN ? 4 : y > frame.height + CLIP_MARGIN ? 8 : 0);
  let lastX = frame.x(line[0][0]);
  let lastY = frame.y(line[0][1]);
  const start = `M${formatTenths(Math.round(10 * lastX))}${formatNextTenths(Math.round(10 * lastY))}l`;
  let steps = "";
  for (let i = 1; i < line.length; i++) {
    const x = frame.x(line[i][0]);
    const y = frame.y(line[i][1]);
    if (i + 1 < line.length) {
      if (Math.abs(x - lastX) + Math.abs(y - lastY) < MIN_VERTEX_DISTANCE) continue;
      const sides = computeOutcode(lastX, lastY) & computeOutcode(x, y);
      if (sides && sides & computeOutcode(frame.x(line[i + 1][0]), frame.y(line[i + 1][1]))) continue;
    }
    const dx = Math.round(10 * x) - Math.round(10 * lastX);
    steps +=
      (steps ? formatNextTenths(dx) : formatTenths(dx)) +
      formatNextTenths(Math.round(10 * y) - Math.round(10 * lastY));
    lastX = x;
    lastY = y;
  }
  return start + (steps || "0 0");
}

/** Returns the SVG `d` attribute for lines or closed rings, in relative coordinates to minimize its length. */
export function toPathData(frame: Frame, lines: readonly Position[][]): string {
  return lines
    .flatMap((line) => getVisibleCopies(frame, line).map((copy) => toSubpath(frame, copy)))
    .join("");
}

/** Splits `ring` into lines without its edges along 180°, which are data cuts and not real borders. */
export function removeAntimeridianEdges(ring: Ring): Position[][] {
  const lines = [ring.slice(0, 1)];
  for (let i = 1; i < ring.length; i++) {
    if (Math.abs(ring[i][0]) === 180 && Math.abs(ring[i - 1][0]) === 180) lines.push([]);
    lines[lines.length - 1].push(ring[i]);
  }
  return lines.filter((line) => line.length > 1);
}
