import { flattenScenario, resolveScenario, type Scenario } from "../engine/api/model.js";

/** New values by scenario key, such as `antenna.model`. Null removes the key. */
export type ScenarioChanges = Readonly<Record<string, unknown>>;

/** Cached by identity, because a table of sites is compared on every change of a setting. */
const serializedValues = new WeakMap<object, string>();

function serializeValue(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (!serializedValues.has(value)) serializedValues.set(value, JSON.stringify(value));
  return serializedValues.get(value);
}

/** Returns the changes that turn `from` into `to`. Values are compared by content, not by identity. */
export function diffScenarios(from: Scenario, to: Scenario): ScenarioChanges {
  const [oldValues, newValues] = [new Map(flattenScenario(from)), new Map(flattenScenario(to))];
  return Object.fromEntries(
    [...new Set([...oldValues.keys(), ...newValues.keys()])]
      .filter((key) => serializeValue(oldValues.get(key)) !== serializeValue(newValues.get(key)))
      .map((key) => [key, newValues.get(key) ?? null]),
  );
}

/** Returns whether `a` and `b` have the same settings. A saved allocation is a result, and is ignored. */
export function isEqualScenario(a: Scenario, b: Scenario): boolean {
  return Object.keys(diffScenarios(a, b)).every((key) => key === "allocation.saved");
}

/** The inverse of `diffScenarios`. Throws an InputError if the result is invalid. */
export function applyScenarioChanges(scenario: Scenario, changes: ScenarioChanges): Scenario {
  const sections = new Map<string, unknown>();
  for (const [path, value] of new Map([...flattenScenario(scenario), ...Object.entries(changes)])) {
    const [name, key] = path.split(".");
    if (value !== null) sections.set(name, key ? { ...Object(sections.get(name)), [key]: value } : value);
  }
  return resolveScenario(Object.fromEntries(sections));
}
