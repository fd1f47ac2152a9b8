import { round } from "../../base/numbers.js";
import { mapMessages as messages } from "../../i18n/catalogs/results/maps.js";
import type { Field } from "../../plan/field/field.js";
import type { Table } from "../table.js";
import { FIELD_FILLS } from "./fills.js";

/** Returns a field's metadata and value range. `min` and `max` are null if it has no values. */
export function summarizeField({ field, unit, width, height, bounds, points, values }: Field) {
  let [lowest, highest] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    if (values[i] < lowest) lowest = values[i];
    if (values[i] > highest) highest = values[i];
  }
  const [min, max] = [lowest, highest].map((value) => (Number.isFinite(value) ? round(value, 3) : null));
  return { field, unit, width, height, bounds: bounds.map((deg) => round(deg, 5)), points, min, max };
}

export function createFieldTable({
  field,
  unit,
  width,
  height,
  points,
  min,
  max,
}: ReturnType<typeof summarizeField>): Table {
  return {
    columns: [
      { title: messages.field(), key: "field" },
      { title: messages.pixels(), key: "pixels" },
      { title: messages.inCell(), key: "points", decimals: 0 },
      { title: messages.lowest(), key: "min", unit, decimals: 1 },
      { title: messages.highest(), key: "max", unit, decimals: 1 },
    ],
    rows: [[FIELD_FILLS[field].label, messages.size({ width, height }), points, min, max]],
  };
}
