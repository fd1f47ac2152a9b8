// The part of the public API that requires a file system.

import type { Design } from "./design/types.js";
import { type PlanFileOptions, writePlan } from "./formats/registry.js";
import type { ReadOptions } from "./formats/source-file.js";
import { saveFiles } from "./node/save-files.js";
import { inlineFiles, readScenarioFile } from "./node/scenario-files.js";
import type { Plan } from "./plan/types.js";
import { mergeScenarios, resolveScenario } from "./scenario/resolve.js";
import type { Scenario } from "./scenario/schema.js";

export type { PlanFileOptions, ReadOptions };

/** Returns a validated scenario from `source`, a file path or a settings object, with every referenced file inlined. */
export async function loadScenario(source: string | object, options: ReadOptions = {}): Promise<Scenario> {
  const settings = typeof source === "string" ? await readScenarioFile(source, options) : source;
  return resolveScenario(await inlineFiles(mergeScenarios(settings), options));
}

/** Writes a plan or a design in the format given by the extension of `path`. The file is replaced atomically. */
export async function savePlan(
  plan: Plan | Design,
  path: string,
  options: PlanFileOptions = {},
): Promise<void> {
  await saveFiles(new Map([[path, await writePlan(plan, path, options)]]));
}
export { workerPool } from "./node/worker-pool.js";
