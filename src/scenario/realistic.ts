import {
  hasCommittedRate,
  hasOwnPattern,
  needsRainEstimate,
  PAPER_SETTINGS,
  REALISTIC_SETTINGS,
} from "./model-defaults.js";
import { createLayer, getScenarioValue, mergeScenarios, resolveScenario } from "./resolve.js";
import type { Scenario, ScenarioInput } from "./schema.js";

const REALISTIC_ENTRIES = Object.entries(REALISTIC_SETTINGS).flatMap(([section, keys]) =>
  Object.entries(keys).map(([key, value]): [string, unknown] => [`${section}.${key}`, value]),
);

/** Returns the entries of `REALISTIC_SETTINGS` whose keys still have their default value in `scenario`. */
export function getRealisticSettings(scenario: Scenario): (readonly [key: string, value: unknown])[] {
  const defaults = resolveScenario();
  return REALISTIC_ENTRIES.filter(
    ([key]) => getScenarioValue(scenario, key) === getScenarioValue(defaults, key),
  );
}

/**
 * Returns the keys of `REALISTIC_SETTINGS` that the user chose in `input`. A saved scenario holds all of them, so there
 * they are choices only if it is on the realistic model.
 */
export function listChosenModelKeys(input: ScenarioInput): string[] {
  const layer = mergeScenarios(input) as Scenario;
  const keys = REALISTIC_ENTRIES.map(([key]) => key).filter(
    (key) => getScenarioValue(layer, key) !== undefined,
  );
  return keys.length < REALISTIC_ENTRIES.length || detectModel(layer) === "realistic" ? keys : [];
}

/** Returns `input` with the realistic model applied. Keys with a non-default value are preserved. */
export function realistic(input: ScenarioInput = {}): Scenario {
  const scenario = resolveScenario(input);
  return resolveScenario(scenario, createLayer(getRealisticSettings(scenario)));
}

/** Returns `input` on the paper's model, even if it has committed rates. The keys that `input` sets are preserved. */
export function paper(input: ScenarioInput = {}): Scenario {
  return resolveScenario(PAPER_SETTINGS, input);
}

/**
 * Returns `scenario` on the paper's model. It undoes `realistic`: a parameter that the user changed, such as the
 * pointing error, is preserved.
 */
export function withoutRealisticModel(scenario: Scenario): Scenario {
  const paperScenario = paper();
  const resets = REALISTIC_ENTRIES.filter(([key, value]) => getScenarioValue(scenario, key) === value).map(
    ([key]) => [key, getScenarioValue(paperScenario, key)] as const,
  );
  return resolveScenario(scenario, createLayer(resets), {
    antenna: { model: "ideal" },
    link: { model: "downlink", atmosphere: "fixed" },
  });
}

/**
 * Returns the settings that `next` gains by the rule of `withModelDefaults`, where it follows `previous` in an editor.
 * There every key has a value, so only the arrival of a committed rate or of a new availability selects a model.
 */
export function getImpliedSettings(
  previous: Scenario,
  next: Scenario,
): (readonly [key: string, value: unknown])[] {
  if (hasCommittedRate(next) && !hasCommittedRate(previous) && !next.operator.beams)
    return getRealisticSettings(next).filter(([key]) => key !== "antenna.model" || !hasOwnPattern(next));
  const asksAvailability =
    next.rain.availabilityPercent !== previous.rain.availabilityPercent && next.rain.climate === "none";
  return asksAvailability && needsRainEstimate({ ...next, rain: { ...next.rain, climate: undefined } })
    ? [["rain.climate", "estimate"]]
    : [];
}

/** Returns the model that the scenario's antenna, link and interferers match, or undefined if they match neither. */
export function detectModel({ antenna, link, interference }: Scenario): "paper" | "realistic" | undefined {
  if (antenna.model === "ideal")
    return link.model === "downlink" && link.atmosphere === "fixed" ? "paper" : undefined;
  return link.model === "end-to-end" && interference.interferers === "all" ? "realistic" : undefined;
}
