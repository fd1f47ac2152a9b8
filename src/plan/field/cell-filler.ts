import { sumBy } from "../../base/numbers.js";
import { radians } from "../../base/units.js";
import { computeLineOfSight, computeLineOfSightFromSines } from "../../geo/orbit/line-of-sight.js";
import { computeBounds } from "../../geo/polygon/polygon.js";
import { computeBoundingBox } from "../../grid/path.js";
import { createBatchPower } from "../../interference/batch-power.js";
import type { Receiver } from "../../interference/receiver.js";
import {
  BATCH_SIZE,
  createEmptyBatch,
  createSimdKernels,
  type SimdKernels,
} from "../../interference/simd.js";
import { createFluxEvaluator, type SatelliteContext } from "../../metrics/satellite-context.js";
import { fitReceiverToCell, getMinWidthRad, hasSmoothPatterns } from "../../metrics/worst-case.js";
import type { FieldMetric } from "./field-metrics.js";
import type { PixelGrid } from "./pixel-grid.js";
import { type PixelRun, rasterizeCell } from "./rasterize-cell.js";

function findCellRuns(
  { arrangement, slotDeg }: SatelliteContext,
  index: number,
  grid: PixelGrid,
): PixelRun[] {
  const { outline, polygons } = arrangement.beams[index].cell;
  const [west, south, east, north] = computeBounds([outline]);
  // An outline deviates up to 0.001° from a straight edge, and more from a curved edge or near the horizon.
  const isNearHorizon = outline.some(
    ([lon, lat]) => computeLineOfSight(slotDeg, lon, lat).sinElevation < 0.1,
  );
  const toleranceDeg =
    (isNearHorizon ? 0.5 : 0.003) + (isNearHorizon ? 0.05 : 0.003) * Math.max(east - west, north - south);
  return rasterizeCell(
    grid,
    polygons.flat(),
    toleranceDeg,
    (lon, lat) => arrangement.findBeamIndex(lon, lat) === index,
  );
}

/** Returns a function that writes one cell's pixels into `values` and returns their count. */
export function createCellFiller(
  context: SatelliteContext,
  grid: PixelGrid,
  metric: FieldMetric,
  values: Float32Array,
) {
  const { scenario, slotDeg, beams, links } = context;
  const evaluator = metric.isFlux ? createFluxEvaluator(context) : context.evaluator;
  const kernels = new Map<Float64Array, SimdKernels | null>();
  const isSmooth = hasSmoothPatterns(context);
  const minSinElevation = Math.sin(radians(scenario.satellite.minElevationDeg));

  const batch = createEmptyBatch(BATCH_SIZE);
  const pixels = new Int32Array(BATCH_SIZE);
  const [rangesKm, sinElevations, carrier, same, opposite] = Array.from(
    { length: 5 },
    () => new Float64Array(BATCH_SIZE),
  );
  const path = { rangeKm: 0.5, sinElevation: 0.5 };
  const eastRad = Float64Array.from({ length: grid.width }, (_, column) =>
    radians(grid.toLon(column) - slotDeg),
  );
  const [sinEast, cosEast] = [eastRad.map(Math.sin), eastRad.map(Math.cos)];

  /** Fills `batch` with the pixels of `runs` above the elevation mask, and calls `flush` for each batch. */
  function forEachBatch(runs: readonly PixelRun[], flush: () => void): void {
    batch.count = 0;
    for (const { row, first, end } of runs) {
      const latRad = radians(grid.toLat(row));
      const sinLat = Math.sin(latRad);
      const cosLat = Math.cos(latRad);
      for (let column = first; column < end; column++) {
        const sight = computeLineOfSightFromSines(sinEast[column], cosEast[column], sinLat, cosLat);
        if (sight.sinElevation < minSinElevation) continue;
        const i = batch.count++;
        batch.u[i] = sight.u;
        batch.v[i] = sight.v;
        batch.w[i] = sight.w;
        rangesKm[i] = sight.rangeKm;
        sinElevations[i] = sight.sinElevation;
        pixels[i] = row * grid.width + column;
        if (batch.count < BATCH_SIZE) continue;
        flush();
        batch.count = 0;
      }
    }
    if (batch.count > 0) flush();
  }

  /** Evaluates each pixel of the batch. `positionReceiver(i)` returns the receiver at pixel `i`. */
  function evaluateBatch(index: number, positionReceiver: (i: number) => Receiver): void {
    const [{ peakGain }, link] = [beams[index], links[index]];
    for (let i = 0; i < batch.count; i++) {
      path.rangeKm = rangesKm[i];
      path.sinElevation = sinElevations[i];
      values[pixels[i]] = metric.computeValue(positionReceiver(i), path, peakGain, link);
    }
  }

  /**
   * Returns a function that evaluates the current batch: vectorized for radial beams on one spectrum piece, otherwise
   * per pixel.
   */
  function createBatchEvaluator(index: number, directions: number): () => void {
    const receiver = evaluator.createReceiver(index, metric.hasInterferers ? undefined : 0);
    const { packed } = receiver;
    if (!packed) {
      const fitted = fitReceiverToCell(context, index, receiver, directions);
      return () => evaluateBatch(index, (i) => fitted.moveTo(batch.u[i], batch.v[i]));
    }
    const { gains } = packed;
    if (!kernels.has(gains)) kernels.set(gains, createSimdKernels(gains, beams.length));
    const patch = {
      box: computeBoundingBox([beams[index].cell.rim]),
      beamwidthRad: getMinWidthRad(receiver),
      directions,
    };
    const sums = [packed.serving, packed.same, packed.opposite].map((sources) =>
      createBatchPower(gains, kernels.get(gains) ?? null, sources, isSmooth ? patch : null),
    );
    return () => {
      for (const [i, out] of [carrier, same, opposite].entries()) sums[i](batch, out);
      evaluateBatch(index, (i) => receiver.setPowers(carrier[i], same[i], opposite[i]));
    };
  }

  return (index: number): number => {
    const runs = findCellRuns(context, index, grid);
    if (runs.length === 0) return 0;
    const evaluateCurrentBatch = createBatchEvaluator(
      index,
      sumBy(runs, ({ first, end }) => end - first),
    );
    let pixelCount = 0;
    forEachBatch(runs, () => {
      evaluateCurrentBatch();
      pixelCount += batch.count;
    });
    return pixelCount;
  };
}
