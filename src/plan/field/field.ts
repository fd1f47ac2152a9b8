import { InputError } from "../../base/input-error.js";
import { checkOptionNames } from "../../base/input-validation.js";
import { sumBy } from "../../base/numbers.js";
import { type RunOptions, reportProgressAndYield } from "../../base/progress.js";
import { extendToWholeEarth } from "../../coordination/emissions.js";
import { type Bounds, computeBounds } from "../../geo/polygon/polygon.js";
import { planMessages } from "../../i18n/catalogs/engine/plan.js";
import { footprintMessages } from "../../i18n/catalogs/inputs/footprints.js";
import { getPlanContexts, type PlanOrFleet, type SatelliteContext } from "../plan-context.js";
import { findServingSatellite } from "../probe/satellite-prober.js";
import { fillBeyondCells, padFieldBounds } from "./beyond-cells.js";
import { createCellFiller } from "./cell-filler.js";
import { type FieldMetric, type FieldName, getFieldMetric } from "./field-metrics.js";
import { createPixelGrid, type PixelGrid, type Projection } from "./pixel-grid.js";

export type { FieldName };

export interface FieldOptions {
  readonly field: FieldName;
  /** Width in pixels. The height is derived from the bounds. */
  readonly width: number;
  /** Defaults to the bounds of the plan's cells. */
  readonly bounds?: Bounds;
  /** Whether rows are evenly spaced in latitude (the default) or in web Mercator. */
  readonly projection?: Projection;
  /**
   * Whether to extend the field beyond the cells to the horizon, using the strongest beam at each pixel. The default
   * bounds are then padded.
   */
  readonly beyondCells?: boolean;
}

export interface Field extends Required<Omit<FieldOptions, "beyondCells">> {
  readonly unit: string;
  readonly height: number;
  /** Values at pixel centres, in rows from north to south. NaN at unserved pixels. */
  readonly values: Float32Array;
  /** Number of pixels served by a beam, or reached by one if `beyondCells` is set. */
  readonly points: number;
}

/** Writes one satellite's pixels into `values`, and returns the number served. */
async function fillCells(
  context: SatelliteContext,
  grid: PixelGrid,
  metric: FieldMetric,
  values: Float32Array,
  runOptions: RunOptions,
): Promise<number> {
  const fillCell = createCellFiller(context, grid, metric, values);
  let servedCount = 0;
  for (const index of context.beams.keys()) {
    await reportProgressAndYield(runOptions, planMessages.computingField(), index / context.beams.length);
    servedCount += fillCell(index);
  }
  return servedCount;
}

/** Writes a fleet's pixels into `values`. Where cells overlap, a pixel uses the same satellite as a probe. */
async function fillFleetCells(
  contexts: readonly SatelliteContext[],
  grid: PixelGrid,
  metric: FieldMetric,
  values: Float32Array,
  runOptions: RunOptions,
): Promise<number> {
  const satelliteValues = new Float32Array(values.length);
  for (const [satellite, context] of contexts.entries()) {
    await fillCells(context, grid, metric, satelliteValues.fill(Number.NaN), runOptions);
    for (let i = 0; i < satelliteValues.length; i++) {
      if (Number.isNaN(satelliteValues[i])) continue;
      const getPixelLocation = () => ({
        lon: grid.toLon(i % grid.width),
        lat: grid.toLat(Math.floor(i / grid.width)),
      });
      if (Number.isNaN(values[i]) || findServingSatellite(contexts, getPixelLocation()) === satellite)
        values[i] = satelliteValues[i];
    }
  }
  return sumBy(values, (value) => Number(!Number.isNaN(value)));
}

/**
 * Computes a field from the satellite contexts in `model`, without a `Plan`. With `beyondCells`, their gains must be
 * valid over the whole Earth.
 */
export async function computeField(
  model: SatelliteContext | readonly SatelliteContext[],
  options: FieldOptions,
  runOptions: RunOptions = {},
): Promise<Field> {
  const contexts = [model].flat();
  const { field, width, projection = "lonlat", beyondCells } = options;
  const metric = getFieldMetric(field);
  if (contexts[0].scenario.operator.beams && (beyondCells || (metric.hasInterferers && field !== "rate")))
    throw new InputError(
      footprintMessages.unsupportedFigure({ name: beyondCells ? "--beyond-cells" : field }),
    );
  const outlines = contexts.flatMap(({ beams }) =>
    beams.flatMap(({ cell }) => cell.polygons.map(([outer]) => outer)),
  );
  const grid = createPixelGrid(
    options.bounds ?? (beyondCells ? padFieldBounds(computeBounds(outlines)) : computeBounds(outlines)),
    width,
    projection,
  );
  const { height, bounds } = grid;
  const values = new Float32Array(width * height).fill(Number.NaN);
  const cellPixelCount =
    contexts.length === 1
      ? await fillCells(contexts[0], grid, metric, values, runOptions)
      : await fillFleetCells(contexts, grid, metric, values, runOptions);
  const points =
    cellPixelCount + (beyondCells ? await fillBeyondCells(contexts, grid, metric, values, runOptions) : 0);
  return { field, unit: metric.unit, width, height, bounds, projection, values, points };
}

/** Computes the metric `options.field` at every pixel of a map of a plan or fleet. */
export async function field(
  planOrFleet: PlanOrFleet,
  options: FieldOptions,
  runOptions: RunOptions = {},
): Promise<Field> {
  checkOptionNames("field", options, ["field", "width", "bounds", "projection", "beyondCells"]);
  const contexts = await getPlanContexts(planOrFleet, runOptions);
  return computeField(
    options.beyondCells ? await Promise.all(contexts.map(extendToWholeEarth)) : contexts,
    options,
    runOptions,
  );
}
