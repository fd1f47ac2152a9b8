import type { FeatureCollection } from "geojson";
import { type RunOptions, reportProgressAndYield } from "../../base/progress.js";
import { repairRings } from "../../geo/polygon/boolean-operations.js";
import { outputMessages } from "../../i18n/catalogs/output.js";
import { traceFieldContour } from "../../plan/contours/field-contours.js";
import type { Field } from "../../plan/field/field.js";
import { createSequentialScale, fitSequentialScale, getClassIndex } from "../../report/charts/color-scale.js";
import { toAreaGeometry } from "./plan-features.js";

/** Builds one feature per level, in ascending order, covering the area where `field` is at or above that level. */
export async function buildFieldContours(
  field: Field,
  runOptions: RunOptions,
  levels?: readonly number[],
): Promise<FeatureCollection> {
  const { values } = field;
  const scale = levels
    ? createSequentialScale([...new Set(levels)].sort((a, b) => a - b))
    : fitSequentialScale([values], 0.1);
  const features: FeatureCollection["features"] = [];
  for (const [index, level] of scale.edges.entries()) {
    await reportProgressAndYield(runOptions, outputMessages.writing(), index / scale.edges.length);
    const geometry = toAreaGeometry(repairRings(traceFieldContour(field, level).flat()));
    const fill = scale.colors[getClassIndex(scale, level)];
    const properties = {
      field: field.field,
      level,
      unit: field.unit,
      fill,
      "fill-opacity": 0.7,
      stroke: fill,
    };
    if (geometry.coordinates.length > 0) features.push({ type: "Feature", properties, geometry });
  }
  return { type: "FeatureCollection", features };
}
