import type { RunOptions } from "../../base/progress.js";
import { measureCells } from "../../metrics/measure-cells.js";
import { createSatelliteContext, type SatelliteContext } from "../../metrics/satellite-context.js";
import { buildFleetSystem } from "../../plan/plan-context.js";
import { summarizePlan } from "../../plan/summary/summarize-plan.js";
import { type FleetPlacement, type ModeledPlan, toModeledPlan } from "../../plan/types.js";
import type { Scenario } from "../../scenario/schema.js";
import type { SatelliteSummary } from "./types.js";

interface SatelliteJobInput {
  /** The fleet-level scenario. */
  readonly scenario: Scenario;
  readonly places: readonly FleetPlacement[];
  readonly index: number;
}

/**
 * Returns the plan of the satellite at `index` within the fleet, and its metrics without interference from the other
 * satellites.
 */
export async function measureSatellite(
  { scenario, places, index }: SatelliteJobInput,
  runOptions: RunOptions,
): Promise<{ plan: ModeledPlan; alone: SatelliteSummary["alone"] }> {
  const allocations = scenario.allocation.saved;
  const system = await buildFleetSystem(scenario, places, runOptions);
  const measurePlan = async (context: SatelliteContext) =>
    toModeledPlan(await summarizePlan(context, await measureCells(context, runOptions), runOptions));
  const isolatedSystem = { ...system, satellites: [system.satellites[index]] };
  const { ciTotal, capacity } = (await measurePlan(createSatelliteContext(isolatedSystem))).summary;
  const plan = await measurePlan(createSatelliteContext(system, index));
  return {
    plan: {
      ...plan,
      fleet: structuredClone({ satellite: index + 1, places, ...(allocations && { allocations }) }),
    },
    alone: { ciTotal, capacityGbps: capacity.totalGbps },
  };
}
