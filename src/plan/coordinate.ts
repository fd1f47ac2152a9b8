import { cloneJson } from "../base/objects.js";
import type { RunOptions } from "../base/progress.js";
import type { Coordination } from "../coordination/types.js";
import { resolveScenario } from "../scenario/resolve.js";
import type { ScenarioInput } from "../scenario/schema.js";
import { assertNoFootprints } from "../scenario/sections/operator.js";
import { buildSatelliteContext } from "./plan-context.js";

/** Checks the scenario `input` against flux limits, off-axis masks and neighbouring satellites. */
export async function coordinate(
  input: ScenarioInput = {},
  runOptions: RunOptions = {},
): Promise<Coordination> {
  assertNoFootprints(input, "coordinate");
  const scenario = resolveScenario(input);
  const { evaluateCoordination } = await import("./evaluate-coordination.js");
  return cloneJson(
    await evaluateCoordination(
      await buildSatelliteContext(scenario, { ...runOptions, wholeEarth: true }),
      runOptions,
    ),
  );
}
