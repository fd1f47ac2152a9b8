import { type RunOptions, reportProgress } from "../base/progress.js";
import { planMessages } from "../i18n/catalogs/engine/plan.js";
import type { CiDistribution } from "../interference/ci-distribution.js";
import { arrangeBeams, assignColors, tileArea } from "../layout/arrangement.js";
import { createLayout, resolveLayoutRequest } from "../layout/build-layout.js";
import { measureCells } from "../metrics/measure-cells.js";
import { createSatelliteContext } from "../metrics/satellite-context.js";
import { migrateScenario } from "../scenario/migrate.js";
import { needsRainEstimate } from "../scenario/model-defaults.js";
import { mergeScenarios, resolveScenario } from "../scenario/resolve.js";
import type { ScenarioInput } from "../scenario/schema.js";
import { checkRainEstimate, resolveMission, resolveServiceArea } from "../system/mission.js";
import type { Layout } from "../system/types.js";
import { buildSystem } from "./build-system.js";
import { cachePlanContext, getPlanContext } from "./plan-context.js";
import { summarizePlan } from "./summary/summarize-plan.js";
import type { ModeledPlan, Plan } from "./types.js";

/**
 * Runs the planning steps in order. Studies call it directly, because they do not need `summary.ladder`.
 * `mispointedCi` is passed to `measureCells`.
 */
export async function planWithoutLadder(
  input: ScenarioInput = {},
  runOptions: RunOptions = {},
  mispointedCi?: CiDistribution,
): Promise<Plan> {
  reportProgress(runOptions, planMessages.layingOut(), 0);
  const scenario = resolveScenario(input);
  if (needsRainEstimate(mergeScenarios(input))) await checkRainEstimate(scenario);
  const request = await resolveLayoutRequest(scenario, runOptions);

  // 1. The regions as polygons, and the part of them that is visible from the slot.
  const area = await resolveServiceArea(request.scenario);
  const mission = await resolveMission(request.scenario, area);
  let layout: Layout;
  if (scenario.operator.beams) {
    // An operator's footprints already fix the cells.
    layout = await (await import("../layout/footprint-cells.js")).buildFootprintLayout(mission, runOptions);
  } else {
    // 2. One cell per beam.
    const tiling = await tileArea(mission, runOptions);
    // 3. One color per cell, then `layout.coverage` and `layout.edits`.
    const coloring = assignColors(tiling, mission);
    layout = createLayout(request, mission, arrangeBeams(tiling, coloring, mission));
  }
  // 4. Gain, power and spectrum per beam, and the gateways.
  const context = createSatelliteContext(await buildSystem([layout], runOptions));
  // 5. C/I and rate across each cell.
  const measurements = await measureCells(context, runOptions, mispointedCi);
  // 6. Totals, site verdicts and warnings, as JSON.
  return summarizePlan(context, measurements, runOptions, migrateScenario(input).warnings);
}

/** Tiles the regions of the scenario `input` with beams, assigns colours, and computes C/I and capacity. */
export function plan(
  input?: ScenarioInput & { operator?: undefined },
  runOptions?: RunOptions,
): Promise<ModeledPlan>;
/** As above, for a scenario that may have footprints. `isModeledPlan` tells whether any figure is missing. */
export function plan(input?: ScenarioInput, runOptions?: RunOptions): Promise<Plan>;
export async function plan(input: ScenarioInput = {}, runOptions: RunOptions = {}): Promise<Plan> {
  const basePlan = await planWithoutLadder(input, runOptions);
  if (basePlan.scenario.link.model !== "end-to-end") return basePlan;
  const context = await getPlanContext(basePlan, runOptions);
  const { computeLadder } = await import("./summary/ladder.js");
  const ladder = await computeLadder(context, basePlan.summary, runOptions);
  const result = { ...basePlan, summary: { ...basePlan.summary, ladder } };
  cachePlanContext(result, context);
  return result;
}
