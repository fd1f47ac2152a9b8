import { createWeakCache } from "../base/cache.js";
import { InputError } from "../base/input-error.js";
import { cloneJson } from "../base/objects.js";
import type { RunOptions } from "../base/progress.js";
import { createSharedTask, memoizeTask, type SharedTask } from "../base/shared-task.js";
import { planMessages } from "../i18n/catalogs/engine/plan.js";
import { buildLayout } from "../layout/build-layout.js";
import { createSatelliteContext, type SatelliteContext } from "../metrics/satellite-context.js";
import type { Scenario } from "../scenario/schema.js";
import type { Layout, System } from "../system/types.js";
import { type BuildOptions, buildSystem } from "./build-system.js";
import type { FleetPlacement, Plan } from "./types.js";
import { getReproducingScenario } from "./types.js";

export type { SatelliteContext };

/** Builds the `SatelliteContext` of a single-satellite `scenario`. */
export async function buildSatelliteContext(
  scenario: Scenario,
  options: BuildOptions = {},
): Promise<SatelliteContext> {
  return createSatelliteContext(await buildSystem([await buildLayout(scenario, options)], options));
}

/** Returns the scenario of one fleet satellite. `scenario` is that of the fleet or of any of its satellites. */
function createSatelliteScenario(
  scenario: Scenario,
  { slotDeg, within, rotationDeg, offset }: FleetPlacement,
): Scenario {
  return {
    ...scenario,
    satellite: { ...scenario.satellite, longitudeDeg: slotDeg },
    layout: { ...scenario.layout, within: [...within], rotationDeg, offset: [...offset] },
  };
}

const memoizedFleetSystem = memoizeTask(1, async (runOptions, scenarios: readonly Scenario[]) => {
  const layouts: Layout[] = [];
  for (const scenario of scenarios) layouts.push(await buildLayout(scenario, runOptions));
  return buildSystem(layouts, runOptions);
});

/** Builds a `System` with one satellite per element of `placements`. The last result is cached. */
export function buildFleetSystem(
  scenario: Scenario,
  placements: readonly FleetPlacement[],
  runOptions: RunOptions = {},
): Promise<System> {
  const scenarios = placements.map((placement) => createSatelliteScenario(scenario, placement));
  return memoizedFleetSystem(runOptions, scenarios);
}

const contextCache = createWeakCache<Plan, SharedTask<SatelliteContext>>();

/** Caches `context` for `plan`, so that `getPlanContext` need not rebuild it. Results are the same without it. */
export function cachePlanContext(plan: Plan, context: SatelliteContext): void {
  contextCache(plan, () => async () => context);
}

/** Returns the `SatelliteContext` of `plan`, rebuilding it from the plan's data if it is not cached. */
export async function getPlanContext(plan: Plan, runOptions: RunOptions = {}): Promise<SatelliteContext> {
  if (!Array.isArray(plan?.beams)) throw new InputError(planMessages.notAPlan());
  const { fleet } = plan;
  const rebuildContext = async (options: RunOptions) => {
    const scenario = getReproducingScenario(plan);
    return fleet
      ? createSatelliteContext(await buildFleetSystem(scenario, fleet.places, options), fleet.satellite - 1)
      : buildSatelliteContext(cloneJson(scenario), options);
  };
  return contextCache(plan, () => createSharedTask(rebuildContext))(runOptions);
}

/** A plan, or a fleet with one plan per satellite. */
export type PlanOrFleet = Plan | { readonly plans: readonly Plan[] };

export async function getPlanContexts(
  planOrFleet: PlanOrFleet,
  runOptions: RunOptions = {},
): Promise<SatelliteContext[]> {
  const plans = (planOrFleet as { plans?: readonly Plan[] } | undefined)?.plans ?? [planOrFleet as Plan];
  const contexts: SatelliteContext[] = [];
  for (const plan of plans) contexts.push(await getPlanContext(plan, runOptions));
  return contexts;
}
