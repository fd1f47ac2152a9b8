import { withModelDefaults } from "./model-defaults.js";
import { findOverriddenKeys } from "./overridden-keys.js";
import { createLayer, resolveScenario } from "./resolve.js";
import type { Scenario } from "./schema.js";
import { SHORTHANDS } from "./shorthands.js";

/** File name that the command line references when a value is too long for a flag. */
export const SCENARIO_FILE = "scenario.json";
const MAX_ARGUMENT_LENGTH = 400;

/** Quotes `text` as one POSIX shell argument. */
function quoteShellArgument(text: string): string {
  return /^[\w.,:=+/-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}

/** Returns the value of each key of `scenario`, by its path, such as `antenna.model`. */
export function flattenScenario(scenario: object): [key: string, value: unknown][] {
  return Object.entries(scenario).flatMap(([name, value]): [string, unknown][] =>
    typeof value === "object" && !Array.isArray(value)
      ? Object.entries(value).map(([key, nestedValue]) => [`${name}.${key}`, nestedValue])
      : [[name, value]],
  );
}

function formatFlags(key: string, value: unknown): string[] {
  if (key === "regions" && (value as unknown[]).every((region) => typeof region === "string")) {
    return (value as string[]).flatMap((region) => ["--region", region]);
  }
  const text = typeof value === "string" ? value : JSON.stringify(value);
  const shorthand = typeof value === "object" ? undefined : SHORTHANDS.find((entry) => entry.key === key);
  return shorthand ? [shorthand.flag.split(" ")[0], text] : ["--set", `${key}=${text}`];
}

/**
 * Returns the `plan` command for `scenario`, or the `compare` command if `comparedItems` lists schemes or antenna
 * models. Default values are omitted.
 */
export function formatCommandLine(
  scenario: Scenario,
  comparedItems?: readonly string[],
  command = comparedItems ? "compare" : "plan",
): { text: string; needsFile: boolean } {
  const defaults = new Map(flattenScenario(resolveScenario()));
  const isScheme = (item: string) => /^\d/.test(item);
  const lists = [
    { key: "reuse", flag: "--reuse", items: comparedItems?.filter(isScheme) ?? [] },
    {
      key: "antenna.model",
      flag: "--antenna",
      items: comparedItems?.filter((item) => !isScheme(item)) ?? [],
    },
  ].filter(({ items }) => items.length > 0);
  const entries = flattenScenario(scenario);
  const overridden = findOverriddenKeys(
    scenario,
    entries.map(([key]) => key),
  );
  const differs = (reference: Map<string, unknown>, [key, value]: [string, unknown]) =>
    JSON.stringify(value) !== JSON.stringify(reference.get(key));
  // Committed rates and an availability change the defaults of other keys, which must then be stated.
  const stated = createLayer(entries.filter((entry) => differs(defaults, entry)));
  const implied = new Map([...defaults, ...flattenScenario(withModelDefaults(stated))]);
  const flags = entries
    .filter((entry) => differs(defaults, entry) || differs(implied, entry))
    .filter(([key]) => ![...lists, ...overridden].some((omitted) => omitted.key === key))
    .flatMap(([key, value]) => formatFlags(key, value));
  const needsFile = flags.some((argument) => argument.length > MAX_ARGUMENT_LENGTH);
  const args = [
    command,
    ...(needsFile ? [SCENARIO_FILE] : flags),
    ...lists.flatMap(({ flag, items }) => [flag, items.join(",")]),
  ];
  return { text: `spotbeam ${args.map(quoteShellArgument).join(" ")}`, needsFile };
}
