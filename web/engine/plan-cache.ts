import { plan } from "./api/compute.js";
import { memoizeTask, type Plan, type RunOptions, type Scenario } from "./api/model.js";

const memoizedPlan = memoizeTask(5, (runOptions, scenario: Scenario) => plan(scenario, runOptions));

/**
 * Returns the plan for `scenario` from the worker's cache, computing it on a miss. The page therefore sends tasks a
 * scenario and never a plan.
 */
export function getCachedPlan(scenario: Scenario, runOptions: RunOptions = {}): Promise<Plan> {
  return memoizedPlan(runOptions, scenario);
}
