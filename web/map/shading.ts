import { useEffect, useMemo } from "preact/hooks";
import { getReproducingScenario, type Plan } from "../engine/api/model.js";
import { type CellColoring, type ColorScale, createCellColoring } from "../engine/api/report.js";
import { type JobState, useManualJob } from "../engine/job.js";
import { isFieldBeyondCells, projection } from "../state/display.js";
import { FILLS, type FillName } from "../state/fills.js";
import { fieldTasks, mapColors } from "./context.js";
import type { RasterImage } from "./features.js";

const COARSE_WIDTH_PIXELS = 200;
const FINE_WIDTH_PIXELS = 1100;
const DEBOUNCE_MS = 200;

/** The coloring of one or more plans on a shared scale. */
export interface Shading {
  readonly name: FillName;
  /** The scale of a field. */
  readonly scale?: ColorScale;
  /** One image per plan, if the fill is a field. */
  readonly images?: readonly RasterImage[];
  /** The cell colors and their legend, if the fill is not a field. */
  readonly coloring?: CellColoring;
  readonly job: JobState;
}

type FieldImages = Required<Omit<Shading, "job" | "coloring">> & { readonly isFromSatellite: boolean };

/**
 * Returns the shading of `plans` for the fill `name`. A field is rendered at low resolution first, and at full
 * resolution once `plans` stops changing.
 */
export function useShading(plans: readonly Plan[], name: FillName): Shading {
  const { field, cells } = FILLS[name];
  const missingColor = mapColors.value.none;
  const isFromSatellite = projection.value === "satellite";
  const beyondCells = isFieldBeyondCells.value && !isFromSatellite;
  const job = useManualJob<FieldImages>();
  useEffect(() => {
    if (!field || plans.length === 0) return;
    const request = { scenarios: plans.map(getReproducingScenario), field, isFromSatellite, beyondCells };
    job.start(async (runOptions) => {
      const coarse = {
        name,
        isFromSatellite,
        ...(await fieldTasks.renderFieldImages({ ...request, width: COARSE_WIDTH_PIXELS }, runOptions)),
      };
      runOptions.publishResult(coarse);
      if (!runOptions.isStale()) await new Promise((resolve) => setTimeout(resolve, DEBOUNCE_MS));
      if (runOptions.isStale()) return coarse;
      return {
        ...coarse,
        ...(await fieldTasks.renderFieldImages(
          { ...request, width: FINE_WIDTH_PIXELS, scale: coarse.scale },
          runOptions,
        )),
      };
    });
  }, [plans, name, isFromSatellite, beyondCells]);
  const fieldImages = job.result.value;
  return useMemo(() => {
    if (field)
      return fieldImages?.name === name && fieldImages.isFromSatellite === isFromSatellite
        ? { ...fieldImages, job }
        : { name, job };
    if (!cells || plans.length === 0) return { name, job };
    return { name, job, coloring: createCellColoring(plans, cells, { missingColor }) };
  }, [plans, name, fieldImages, isFromSatellite, missingColor]);
}
