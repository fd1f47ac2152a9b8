import { InputError } from "../base/input-error.js";
import { checkLimit } from "../base/input-validation.js";
import { isRecord } from "../base/objects.js";
import { mapFileMessages } from "../i18n/catalogs/inputs/map-files.js";
import { pageMessages } from "../i18n/catalogs/inputs/scenario.js";
import { migrateScenario, replaceScanLoss } from "../scenario/migrate.js";
import { readSavedAllocations, withSavedAllocations } from "../scenario/saved-allocation.js";
import { decodeText } from "./containers/encoding.js";
import { parseJson } from "./containers/json-reader.js";
import { REGION_EXTENSIONS } from "./extensions.js";
import { hasEditedFeatures } from "./results/features-digest.js";
import { emitWarning, getExtension, type ReadOptions, type SourceFile } from "./source-file.js";

/** Enforces the nesting and key limits on `value`. YAML aliases can create arbitrarily deep or cyclic values. */
function checkStructure(value: unknown, depth: number, name: string): void {
  if (typeof value !== "object" || value === null) return;
  checkLimit("levels of nesting", depth, name);
  const children = Array.isArray(value) ? value : Object.values(value);
  if (children !== value) checkLimit("keys", children.length, name);
  for (const child of children) checkStructure(child, depth + 1, name);
}

/**
 * Returns the unvalidated scenario: `value` itself, or the one embedded in an exported plan. Returns undefined for
 * other GeoJSON.
 */
function extractScenario(value: unknown): Record<string, unknown> | undefined {
  if (!isRecord(value)) return undefined;
  if (!("type" in value)) return value;
  return isRecord(value.spotbeam) && isRecord(value.spotbeam.scenario) ? value.spotbeam.scenario : undefined;
}

function isFleet(value: unknown): boolean {
  return (
    isRecord(value) &&
    isRecord(value.spotbeam) &&
    isRecord(value.spotbeam.summary) &&
    "satellites" in value.spotbeam.summary
  );
}

/** Reads the unvalidated scenario from a JSON or YAML file or an exported plan. */
export async function readScenario(
  { name, bytes }: SourceFile,
  options: ReadOptions = {},
): Promise<Record<string, unknown>> {
  const extension = getExtension(name);
  const notScenarioError = new InputError(mapFileMessages.mapNotScenario({ name }));
  if (REGION_EXTENSIONS.includes(extension) && !/^((geo)?json|txt)$/.test(extension)) throw notScenarioError;
  const text = decodeText(bytes);
  const isJson = extension.endsWith("json") || (!/^ya?ml$/.test(extension) && /^\s*\{/.test(text));
  const value = isJson
    ? parseJson(text, name)
    : await (await import("./containers/yaml-reader.js")).parseYaml(text, name);
  checkStructure(value, 1, name);
  const scenario = extractScenario(value);
  if (isFleet(value)) emitWarning(options, mapFileMessages.fleetAsOne({ name }));
  if (hasEditedFeatures(value)) emitWarning(options, pageMessages.editedFeatures({ name }));
  if (scenario) {
    // A hand-written file of version 1 may omit `version`.
    const migration = (scenario.version === undefined ? replaceScanLoss : migrateScenario)(scenario);
    for (const warning of migration.warnings) emitWarning(options, warning);
    return withSavedAllocations(migration.scenario, readSavedAllocations(value));
  }
  if (isRecord(value)) throw notScenarioError;
  throw new InputError(mapFileMessages.notScenario({ name }));
}
