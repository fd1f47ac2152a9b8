import type { Command } from "commander";
import { InputError } from "../base/input-error.js";
import { getExtension, removeGzipExtension } from "../formats/source-file.js";
import { mapMessages } from "../i18n/catalogs/results/maps.js";
import type { Lease } from "../lease/types.js";
import { readSourceFile } from "../node/input-files.js";
import { migrateScenario } from "../scenario/migrate.js";
import { resolveScenario } from "../scenario/resolve.js";
import type { Scenario } from "../scenario/schema.js";
import type { Fleet } from "../study/fleet/types.js";
import { readScenarioFromFlags } from "./scenario-flags.js";
import { printWarning, showProgress } from "./terminal.js";

export interface ScenarioWithFleet {
  readonly scenario: Scenario;
  readonly fleet?: Fleet;
}

/** Getters for the keys that position a fleet's satellites and cells. A fleet file stores these per satellite. */
const PLACEMENT_GETTERS: Record<string, (scenario: Scenario) => unknown> = {
  regions: ({ regions }) => regions,
  "satellite.longitudeDeg": ({ satellite }) => satellite.longitudeDeg,
  "layout.within": ({ layout }) => layout.within,
  "layout.rotationDeg": ({ layout }) => layout.rotationDeg,
  "layout.offset": ({ layout }) => layout.offset,
};

/**
 * Returns the scenario specified by `command`, and the fleet if the scenario file is a saved fleet. Flags apply to
 * every satellite.
 */
export async function readScenarioOrFleet(
  command: Command,
  sources: Parameters<typeof readScenarioFromFlags>[1] = {},
): Promise<ScenarioWithFleet> {
  const [path] = command.args;
  const mayBeFleet = path !== undefined && getExtension(removeGzipExtension(path)).endsWith("json");
  const saved =
    mayBeFleet &&
    (await import("../formats/saved-result-reader.js")).readSavedFleet(await readSourceFile(path));
  const scenario = await readScenarioFromFlags(command, { ...sources, opensFleets: Boolean(saved) });
  if (!saved) return { scenario };
  for (const warning of migrateScenario(saved.scenario).warnings) printWarning(warning);
  const savedScenario = resolveScenario(saved.scenario);
  for (const [key, getValue] of Object.entries(PLACEMENT_GETTERS))
    if (JSON.stringify(getValue(scenario)) !== JSON.stringify(getValue(savedScenario)))
      throw new InputError(mapMessages.fleetIsPlaced({ path, key }));
  const { openFleet } = await import("../study/fleet/fleet.js");
  return {
    scenario,
    fleet: await openFleet({ scenario, summary: saved.summary }, { onProgress: showProgress }),
  };
}

/**
 * Sizes `scenario` if the scenario file of `command` is a saved lease, and warns if its saved figures are out of date.
 * Returns undefined for any other file.
 */
export async function loadSavedLease(command: Command, scenario: Scenario): Promise<Lease | undefined> {
  const [path] = command.args;
  if (path === undefined || !scenario.operator.beams) return undefined;
  const { checkSavedLease, readSavedLease } = await import("../formats/saved-result-reader.js");
  const saved = readSavedLease(await readSourceFile(path));
  if (!saved) return undefined;
  const { sizeResolvedLease } = await import("../lease/size-lease.js");
  const lease = await sizeResolvedLease(scenario, { onProgress: showProgress });
  for (const warning of checkSavedLease(saved, lease, path)) printWarning(warning);
  return lease;
}
