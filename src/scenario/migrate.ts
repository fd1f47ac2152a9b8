import { isRecord } from "../base/objects.js";
import { scenarioMessages as messages } from "../i18n/catalogs/inputs/scenario.js";
import type { Message } from "../i18n/message.js";
import { hasOwnPattern, PAPER_SETTINGS, withDefaults } from "./model-defaults.js";

type Layer = Record<string, unknown>;

export interface Migration {
  readonly scenario: Layer;
  /** One message per change that affects the results. */
  readonly warnings: readonly Message[];
}

/**
 * Removes version 1's `antenna.scanLoss`. Where it was true, `antenna.model` becomes "feeds", unless that would
 * discard a pattern that the user chose.
 */
export function replaceScanLoss(scenario: Layer): Migration {
  if (!isRecord(scenario.antenna) || typeof scenario.antenna.scanLoss !== "boolean")
    return { scenario, warnings: [] };
  const { scanLoss, ...antenna } = scenario.antenna;
  // The key had no effect on the other models.
  if (!scanLoss || (antenna.model ?? "ideal") !== "ideal")
    return { scenario: { ...scenario, antenna }, warnings: [] };
  if (hasOwnPattern(scenario))
    return { scenario: { ...scenario, antenna }, warnings: [messages.scanLossDropped()] };
  return {
    scenario: { ...scenario, antenna: { ...antenna, model: "feeds", pattern: "pedestal" } },
    warnings: [messages.scanLossReplaced()],
  };
}

/** Converts the unvalidated `scenario` to the current format if it declares an earlier `version`. */
export function migrateScenario(scenario: Layer): Migration {
  if (scenario.version !== 1) return { scenario, warnings: [] };
  const { scenario: converted, warnings } = replaceScanLoss({ ...scenario, version: 2 });
  // In version 1, absent keys meant the paper's model whatever the demand.
  return { scenario: withDefaults(converted, { ...PAPER_SETTINGS, rain: { climate: "none" } }), warnings };
}
