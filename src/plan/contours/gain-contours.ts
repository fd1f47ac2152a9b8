import { InputError } from "../../base/input-error.js";
import { sumBy } from "../../base/numbers.js";
import { type RunOptions, reportProgressAndYield } from "../../base/progress.js";
import { radians } from "../../base/units.js";
import { computeLineOfSight, getElevationDeg } from "../../geo/orbit/line-of-sight.js";
import type { Polygon } from "../../geo/polygon/polygon.js";
import { contourMessages as messages } from "../../i18n/catalogs/engine/plan.js";
import { createContourTracer } from "../../metrics/contours/beam-contours.js";
import { assertNoFootprints } from "../../scenario/sections/operator.js";
import { buildIdealBeamModels } from "../../system/beam-models.js";
import { getPlanContext } from "../plan-context.js";
import type { Plan } from "../types.js";

export interface GainContour {
  readonly beam: number;
  /** Relative to the beam's peak, so negative. */
  readonly levelDb: number;
  /** The area at or above `levelDb`, clipped at the horizon. Longitudes may exceed ±180°. */
  readonly polygons: readonly Polygon[];
}

/** About 70 MB of GeoJSON. */
const MAX_VERTEX_COUNT = 3e6;
const SAMPLED_BEAM_COUNT = 12;
const HORIZON_TOLERANCE_DEG = 1;

/**
 * Returns, for each beam and each of `inputLevelsDb` below its peak, the area where the beam can reach that level:
 * main and side lobes, buffered by the pointing error. The sign of a level is ignored.
 */
export async function traceGainContours(
  plan: Plan,
  inputLevelsDb: readonly number[],
  runOptions: RunOptions = {},
): Promise<GainContour[]> {
  for (const level of inputLevelsDb)
    if (!(Math.abs(level) >= 0.01 && Math.abs(level) <= 60))
      throw new InputError(messages.outOfRange({ level }));
  assertNoFootprints(plan.scenario, "--contours");
  const levelsDb = inputLevelsDb.map((level) => -Math.abs(level));
  const context = await getPlanContext(plan, runOptions);
  const { slotDeg, scenario } = context;
  // Radial gain tables extend only over the plan's cells, so they are rebuilt for the whole Earth.
  const hasTables = context.beams.some(({ pattern }) => pattern.kind === "radial");
  const { beams } = hasTables ? await buildIdealBeamModels(context, true) : context;
  const traceBeam = createContourTracer(slotDeg, levelsDb, radians(scenario.satellite.pointingErrorDeg));
  const isWholeEarth = (polygons: readonly Polygon[]) =>
    polygons.flat().length === 1 &&
    polygons[0][0].length > 1000 &&
    polygons[0][0].every(
      ([lon, lat]) => getElevationDeg(computeLineOfSight(slotDeg, lon, lat)) < HORIZON_TOLERANCE_DEG,
    );

  const contours: GainContour[] = [];
  let vertexCount = 0;
  // Strided order samples the whole plan first, which gives an early estimate of the total vertex count.
  const stride = Math.ceil(beams.length / SAMPLED_BEAM_COUNT);
  const order = [...beams.keys()].sort((a, b) => (a % stride) - (b % stride));
  for (const [completedCount, index] of order.entries()) {
    await reportProgressAndYield(runOptions, messages.tracing(), completedCount / beams.length);
    for (const [i, polygons] of traceBeam(beams[index]).entries()) {
      if (isWholeEarth(polygons)) throw new InputError(messages.neverFalls({ level: levelsDb[i] }));
      if (polygons.length > 0) contours.push({ beam: index + 1, levelDb: levelsDb[i], polygons });
      vertexCount += sumBy(polygons.flat(), (ring) => ring.length);
    }
    const projectedCount =
      (vertexCount * beams.length) / Math.max(completedCount + 1, Math.min(beams.length, SAMPLED_BEAM_COUNT));
    if (projectedCount > MAX_VERTEX_COUNT)
      throw new InputError(
        messages.tooLarge({ level: Math.min(...levelsDb), beams: beams.length, max: MAX_VERTEX_COUNT }),
      );
  }
  return contours.sort((a, b) => a.beam - b.beam);
}
