import { antennaGrid, describeAntenna } from "../../engine/api/compute.js";
import type { FeedPolarization, RunOptions, ScenarioInput } from "../../engine/api/model.js";

export function computeAntennaDescription(
  { scenario, ...options }: { scenario: ScenarioInput; feed: FeedPolarization; beam?: number },
  runOptions?: RunOptions,
) {
  return describeAntenna(scenario, options, runOptions);
}

export function writeGridFile(
  { scenario, beam }: { scenario: ScenarioInput; beam?: number },
  runOptions?: RunOptions,
) {
  return antennaGrid(scenario, beam, runOptions);
}
