import { buildLayout, COUNTRIES, roundRing } from "./api/compute.js";
import type { Plan, RunOptions, Scenario } from "./api/model.js";
import { getCachedPlan } from "./plan-cache.js";

export { toShareCode } from "./api/model.js";

/** Returns the plan without `scenario`, which the page already has and which can contain a large outline. */
export async function computePlan(
  scenario: Scenario,
  runOptions: RunOptions,
): Promise<Omit<Plan, "scenario">> {
  const { scenario: _, ...computed } = await getCachedPlan(scenario, runOptions);
  return computed;
}

/** Returns the cells and reuse colors of `scenario`, which take a small part of the time of its plan. */
export async function computeLayout(scenario: Scenario, runOptions: RunOptions) {
  const { arrangement, slotDeg } = await buildLayout(scenario, runOptions);
  const beams = arrangement.beams.map(({ cell, color }, index) => ({
    beam: index + 1,
    color: color + 1,
    outline: roundRing(cell.outline),
    polygons: cell.polygons.map((polygon) => polygon.map(roundRing)),
  }));
  return { slotDeg, beams };
}

export function listCountryCodes(): string[] {
  return COUNTRIES.map(({ iso }) => iso);
}
