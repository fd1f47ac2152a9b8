import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { InputError } from "../base/input-error.js";
import { withoutSiteAttributes } from "../demand/site-demand.js";
import { outputMessages } from "../i18n/catalogs/output.js";
import type { Scenario } from "../scenario/schema.js";

/** Returns the directory of the built web planner, a sibling of the CLI's build directory. */
export function getPlannerDirectory(variant: "site" | "page"): string {
  const directory = fileURLToPath(new URL(`../${variant}/`, import.meta.url));
  if (existsSync(`${directory}index.html`)) return directory;
  throw new InputError(outputMessages.plannerNotBuilt());
}

/** Returns the planner as a single HTML file that opens `scenario`, or its comparison across `compareReuses`. */
export function buildPlanPage(scenario: Scenario, compareReuses?: readonly string[]): string {
  // Escape "<" so that user text cannot close the script element.
  const initialStateJson = JSON.stringify({
    scenario: withoutSiteAttributes(scenario),
    compareReuses,
  }).replaceAll("<", "\\u003c");
  return readFileSync(`${getPlannerDirectory("page")}index.html`, "utf8").replace(
    "<head>",
    () => `<head>\n<script id="start" type="application/json">${initialStateJson}</script>`,
  );
}
