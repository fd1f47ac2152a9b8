import { createDirection } from "../../base/direction.js";
import { computeLineOfSight, intersectsEarth, projectToGround } from "../../geo/orbit/line-of-sight.js";
import { type Bounds, computeBounds, type Position } from "../../geo/polygon/polygon.js";
import type { Plan } from "../types.js";
import type { Field } from "./field.js";

/** A field on a grid of the direction cosines (u, v), with rows from north to south. */
interface UvField extends Pick<Field, "width" | "height" | "values"> {
  readonly uvBounds: Bounds;
}

/** Reprojects `field` from longitude and latitude to the satellite's (u, v) frame, by nearest-neighbour sampling. */
export function reprojectFieldToUv({ summary, beams }: Plan, field: Field): UvField {
  const toUv = ([lon, lat]: Position): Position => {
    const { u, v } = computeLineOfSight(summary.slotDeg, lon, lat);
    return [u, v];
  };
  const [left, bottom, right, top] = computeBounds(beams.map(({ outline }) => outline.map(toUv)));
  const step = Math.max(right - left, top - bottom) / field.width;
  const [width, height] = [Math.ceil((right - left) / step), Math.ceil((top - bottom) / step)];
  const [west, south, east, north] = field.bounds;
  const values = new Float32Array(width * height).map((_, i) => {
    const direction = createDirection(
      left + ((i % width) + 0.5) * step,
      top - (Math.floor(i / width) + 0.5) * step,
    );
    if (!intersectsEarth(direction)) return Number.NaN;
    const [lon, lat] = projectToGround(summary.slotDeg, direction);
    const column = Math.floor(((lon - west) / (east - west)) * field.width);
    const row = Math.floor(((north - lat) / (north - south)) * field.height);
    return column >= 0 && column < field.width
      ? (field.values[row * field.width + column] ?? Number.NaN)
      : Number.NaN;
  });
  return { width, height, values, uvBounds: [left, top - height * step, left + width * step, top] };
}
