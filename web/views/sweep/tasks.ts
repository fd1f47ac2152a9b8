import { createRowScenario } from "../../engine/api/compute.js";
import type { Scenario, SweepRow } from "../../engine/api/model.js";

export function resolveRowScenario({
  scenario,
  settings,
}: Pick<SweepRow, "settings"> & { scenario: Scenario }) {
  return createRowScenario(scenario, settings);
}
