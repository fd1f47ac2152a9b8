import { clamp } from "../../base/numbers.js";
import { type RunOptions, reportProgressAndYield } from "../../base/progress.js";
import { fromDb } from "../../base/units.js";
import { createFluxMeter, createUserEmission, listSpectrumWindows } from "../../coordination/flux.js";
import { computeLineOfSight } from "../../geo/orbit/line-of-sight.js";
import type { Bounds } from "../../geo/polygon/polygon.js";
import { planMessages } from "../../i18n/catalogs/engine/plan.js";
import type { Receiver } from "../../interference/receiver.js";
import { createPowerWriter } from "../../interference/sources.js";
import type { SatelliteContext } from "../../metrics/satellite-context.js";
import { computeEirpDensitiesDbwMhz } from "../../system/satellite.js";
import type { FieldMetric } from "./field-metrics.js";
import type { PixelGrid } from "./pixel-grid.js";

/** Pads the cell bounds to show spill-over: by a quarter of their size, clamped to between 5° and 15°. */
export function padFieldBounds([west, south, east, north]: Bounds): Bounds {
  const margin = clamp(Math.max(east - west, north - south) / 4, 5, 15);
  return [west - margin, Math.max(-85, south - margin), east + margin, Math.min(85, north + margin)];
}

/**
 * Returns a function that evaluates `metric` at a point outside the cells. Its `strength` is the EIRP density of the
 * strongest beam there.
 */
function createPointEvaluator(context: SatelliteContext, metric: FieldMetric) {
  const { slotDeg, beams, links, evaluator } = context;
  const densities = computeEirpDensitiesDbwMhz(context);
  const writeDensities = createPowerWriter(
    beams.map(({ axis, pattern, widthRad }, i) => ({
      axis,
      pattern,
      widthRad,
      strength: fromDb(densities[i]),
    })),
  );
  const beamDensities = new Float64Array(beams.length);
  const receivers: Receiver[] = [];
  const emission = createUserEmission(context);
  const [meter, windows] = [createFluxMeter(emission), listSpectrumWindows(emission)];
  return (lon: number, lat: number): { strength: number; value: number } | undefined => {
    const sight = computeLineOfSight(slotDeg, lon, lat);
    if (sight.sinElevation < 0) return undefined;
    if (metric.isFlux) {
      meter.moveTo(sight);
      const value = meter.pfdDbwM2Mhz(windows);
      return { strength: value, value };
    }
    writeDensities(sight.u, sight.v, sight.w, 1, beamDensities, 0);
    let beam = 0;
    for (let i = 1; i < beamDensities.length; i++) if (beamDensities[i] > beamDensities[beam]) beam = i;
    receivers[beam] ??= evaluator.createReceiver(beam, metric.hasInterferers ? undefined : 0);
    const value = metric.computeValue(
      receivers[beam].moveTo(sight.u, sight.v),
      sight,
      beams[beam].peakGain,
      links[beam],
    );
    return { strength: beamDensities[beam], value };
  };
}

/**
 * Fills the NaN pixels of `values` that are visible from a satellite, and returns their count. Each pixel uses the
 * strongest beam there, and total flux is the maximum over frequency. The gains must be valid over the whole Earth.
 */
export async function fillBeyondCells(
  contexts: readonly SatelliteContext[],
  grid: PixelGrid,
  metric: FieldMetric,
  values: Float32Array,
  runOptions: RunOptions,
): Promise<number> {
  const evaluators = contexts.map((context) => createPointEvaluator(context, metric));
  let filledCount = 0;
  for (let row = 0, pixel = 0; row < grid.height; row++) {
    await reportProgressAndYield(runOptions, planMessages.computingField(), row / grid.height);
    const lat = grid.toLat(row);
    for (let column = 0; column < grid.width; column++, pixel++) {
      if (!Number.isNaN(values[pixel])) continue;
      let maxStrength = Number.NEGATIVE_INFINITY;
      for (const evaluatePoint of evaluators) {
        const result = evaluatePoint(grid.toLon(column), lat);
        if (result && result.strength > maxStrength)
          [maxStrength, values[pixel]] = [result.strength, result.value];
      }
      if (!Number.isNaN(values[pixel])) filledCount++;
    }
  }
  return filledCount;
}
