import * as z from "zod";
import { computeImportedWidthDeg } from "../antenna/patterns/grid-pattern.js";
import { InputError } from "../base/input-error.js";
import { checkLimit } from "../base/input-validation.js";
import { round } from "../base/numbers.js";
import { cloneJson, isRecord } from "../base/objects.js";
import type { Site } from "../base/site.js";
import { scenarioMessages as messages } from "../i18n/catalogs/inputs/scenario.js";
import { migrateScenario } from "./migrate.js";
import { listSites, withModelDefaults } from "./model-defaults.js";
import {
  DEFAULT_BEAMWIDTH_DEG,
  DEFAULT_POWER_PER_BEAM_W,
  DEFAULT_SPACING,
  type Scenario,
  scenarioSchema,
} from "./schema.js";
import { toValidationError } from "./validation-errors.js";
import { siteSchema } from "./value-schemas.js";

type Layer = Record<string, unknown>;

/** Mutually exclusive key pairs by section. Setting one key clears the other. */
const EXCLUSIVE_KEYS: Partial<Record<string, [string, string]>> = {
  antenna: ["beamwidthDeg", "diameterM"],
  layout: ["spacing", "spacingDeg"],
  link: ["powerPerBeamW", "totalPowerW"],
};

function mergeLayer(base: Layer, override: Layer, section?: string): Layer {
  const merged = new Map(Object.entries(base));
  const exclusiveKeys =
    (section !== undefined && Object.hasOwn(EXCLUSIVE_KEYS, section) && EXCLUSIVE_KEYS[section]) || [];
  const specifiedKeys = exclusiveKeys.filter((key) => override[key] != null);
  if (specifiedKeys.length > 1) {
    throw new InputError(
      messages.twins({ first: `${section}.${exclusiveKeys[0]}`, second: `${section}.${exclusiveKeys[1]}` }),
    );
  }
  if (specifiedKeys.length > 0) for (const key of exclusiveKeys) merged.delete(key);
  for (const [key, value] of Object.entries(override)) {
    const previous = merged.get(key);
    if (value === null) merged.delete(key);
    else if (!section && isRecord(value))
      merged.set(key, mergeLayer(isRecord(previous) ? previous : {}, value, key));
    else if (value !== undefined) merged.set(key, value);
  }
  return Object.fromEntries(merged);
}

/**
 * Merges the partial scenarios in `layers` without validation. Later layers take precedence, and null restores a
 * default.
 */
export function mergeScenarios(...layers: readonly unknown[]): Layer {
  return layers.reduce<Layer>((merged, layer) => {
    if (!isRecord(layer))
      throw new InputError(messages.notAnObject({ example: '{ "regions": ["mexico"] }' }));
    return mergeLayer(merged, migrateScenario(layer).scenario);
  }, {});
}

/** Returns a layer that sets the key `path`, such as `antenna.beamwidthDeg`, to `value`. */
export function createSettingLayer(path: string, value: unknown): Layer {
  return path.split(".").reduceRight<unknown>((inner, key) => ({ [key]: inner }), value) as Layer;
}

/**
 * Combines `settings` into one layer, so that two mutually exclusive keys cause an error instead of one overriding
 * the other.
 */
export function createLayer(settings: Iterable<readonly [key: string, value: unknown]>): Layer {
  const layer: Layer = {};
  for (const [key, value] of settings) {
    const [section, name] = key.split(".");
    layer[section] = name ? { ...(layer[section] ?? {}), [name]: value } : value;
  }
  return layer;
}

/**
 * Sets the first exclusive key of `section` to `getDefault()` if `values` has neither key. Keys are in schema order,
 * so equal scenarios serialise identically.
 */
function withExclusiveDefault<T extends Layer>(
  section: "antenna" | "layout" | "link",
  values: T,
  getDefault: () => number,
): T {
  const [first, second] = EXCLUSIVE_KEYS[section] as [string, string];
  if (first in values || second in values) return values;
  const completed: Layer = { ...values, [first]: getDefault() };
  const order = Object.keys(scenarioSchema.shape[section].unwrap().shape).filter((key) => key in completed);
  return Object.fromEntries(order.map((key) => [key, completed[key]])) as T;
}

/** Throws `InputError` if `value` is nested too deeply. The schema does not traverse inline regions. */
function checkNestingDepth(value: unknown, depth = 0): void {
  if (typeof value !== "object" || value === null) return;
  checkLimit("levels of nesting", depth, "GeoJSON");
  for (const item of Array.isArray(value) ? value : Object.values(value)) checkNestingDepth(item, depth + 1);
}

/** Merges and validates `layers`, and fills in every default. Later layers take precedence. */
export function resolveScenario(...layers: readonly unknown[]): Scenario {
  const input = withModelDefaults(mergeScenarios(...layers));
  // Compiling the schema takes longer than one parse without a list of sites.
  const { data, error } = scenarioSchema.safeParse(input, { jitless: listSites(input).length === 0 });
  if (error) throw toValidationError(error.issues[0], input);
  const { $schema: _, ...scenario } = data;
  checkNestingDepth(scenario.regions);
  const { pattern } = scenario.antenna;
  return {
    ...scenario,
    regions: cloneJson(scenario.regions),
    antenna: withExclusiveDefault("antenna", scenario.antenna, () =>
      typeof pattern === "string" ? DEFAULT_BEAMWIDTH_DEG : round(computeImportedWidthDeg(pattern), 4),
    ),
    layout: withExclusiveDefault("layout", scenario.layout, () => DEFAULT_SPACING),
    link: withExclusiveDefault("link", scenario.link, () => DEFAULT_POWER_PER_BEAM_W),
  };
}

/** Validates caller-supplied `sites` and strips unknown properties. */
export function validateSites(sites: unknown): Site[] {
  const { data, error } = z.object({ sites: z.array(siteSchema.strip()) }).safeParse({ sites });
  if (error) throw toValidationError(error.issues[0], { sites });
  return data.sites;
}

/** Returns the value of the dotted `key`, such as "terminal.diameterM", in `scenario`. */
export function getScenarioValue(scenario: Scenario, key: string): unknown {
  return key
    .split(".")
    .reduce<unknown>((parent, name) => (parent as Record<string, unknown> | undefined)?.[name], scenario);
}
