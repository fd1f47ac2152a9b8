import { COORDINATION_FORMATS } from "../../engine/api/compute.js";
import type { RunOptions } from "../../engine/api/model.js";
import type { CoordinationResult } from "../../engine/api/report.js";

export { coordinate } from "../../engine/api/compute.js";

/** Writes the file `name` in English regardless of the page's language, because programs and the ITU read it. */
export function writeCoordinationFile(
  { name, ...checked }: CoordinationResult & { name: string },
  runOptions: RunOptions,
) {
  return COORDINATION_FORMATS.write(checked, name, undefined, runOptions);
}
