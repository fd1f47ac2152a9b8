import { Command } from "commander";
import { InputError } from "../../base/input-error.js";
import type { Design } from "../../design/types.js";
import { REPORT_EXTENSIONS } from "../../formats/study-writers.js";
import { allocationReportMessages } from "../../i18n/catalogs/results/allocation-report.js";
import { reportMessages } from "../../i18n/catalogs/results/report.js";
import { designMessages } from "../../i18n/catalogs/studies/design.js";
import { readSourceFile } from "../../node/input-files.js";
import { plan } from "../../plan/plan.js";
import type { Plan } from "../../plan/types.js";
import type { Reportable } from "../../report/sections/subject.js";
import { parseList } from "../../scenario/parse-values.js";
import { createLayer, resolveScenario } from "../../scenario/resolve.js";
import type { Scenario } from "../../scenario/schema.js";
import { SHORTHANDS } from "../../scenario/shorthands.js";
import { localizeMessage } from "../format-context.js";
import { type OutputOptions, outputResult, withOutputFlags } from "../output.js";
import { buildReportResult } from "../report-output.js";
import { loadSavedLease, readScenarioOrFleet } from "../saved-results.js";
import { withScenarioFlags } from "../scenario-flags.js";
import { printWarning, showProgress } from "../terminal.js";
import { getHelp, withExamples } from "../usage.js";

/**
 * Plans `scenario`. If the scenario file is a saved design whose findings are still valid, returns the design with
 * that plan.
 */
export async function loadPlanOrDesign(command: Command, scenario: Scenario): Promise<Plan | Design> {
  const [path] = command.args;
  const currentPlan = await plan(scenario, { onProgress: showProgress });
  if (path === undefined) return currentPlan;
  const { readSavedDesign, restoreDesign } = await import("../../formats/saved-result-reader.js");
  const saved = readSavedDesign(await readSourceFile(path));
  if (!saved) return currentPlan;
  const design = restoreDesign(saved, currentPlan);
  if (design) return design;
  printWarning(designMessages.findingsOutdated({ path }));
  return currentPlan;
}

/** Scenario keys for which a report can compare several values, by flag name. */
const COMPARABLE_KEYS = { reuse: "reuse", antenna: "antenna.model", allocate: "allocation.mode" };
type Options = OutputOptions & Partial<Record<keyof typeof COMPARABLE_KEYS | "title", string>>;

async function buildReportSubject(options: Options): Promise<Reportable> {
  const lists = Object.entries(COMPARABLE_KEYS)
    .map(([flag, key]) => ({ key, values: parseList(options[flag as keyof typeof COMPARABLE_KEYS] ?? "") }))
    .filter(({ values }) => values.length > 1);
  const shorthands = SHORTHANDS.filter(({ key }) => !lists.some((list) => list.key === key));
  const { scenario, fleet } = await readScenarioOrFleet(command, { shorthands });
  if (lists.length === 0)
    return fleet ?? (await loadSavedLease(command, scenario)) ?? loadPlanOrDesign(command, scenario);
  if (fleet) throw new InputError(reportMessages.fleetCompared({ key: lists[0].key }));
  // Validate each value separately, so that the error for an invalid one names its scenario key.
  for (const { key, values } of lists)
    for (const value of values) resolveScenario(createLayer([[key, value]]));

  const runOptions = { onProgress: showProgress };
  const modes = lists.find(({ key }) => key === COMPARABLE_KEYS.allocate)?.values;
  if (!modes)
    return (await import("../../study/compare.js")).compare(
      scenario,
      lists.flatMap(({ values }) => values),
      runOptions,
    );
  if (lists.length > 1) throw new InputError(allocationReportMessages.oneAtATime({ key: lists[0].key }));
  const { compareAllocations } = await import("../../study/compare-allocations.js");
  return compareAllocations(scenario, modes as Scenario["allocation"]["mode"][], runOptions);
}

export const command = new Command("report").description(getHelp("reportCommand"));
withOutputFlags(withScenarioFlags(command), REPORT_EXTENSIONS).option(
  "--title <text>",
  getHelp("reportTitle"),
);
withExamples(command, [
  "spotbeam report --region peru --realistic --out report.pdf",
  "spotbeam report design.geojson --language es --out informe.pdf --out informe.xlsx",
  "spotbeam report --region mexico --reuse 3,4 --out options.html",
]);

command.action(async (_file: string | undefined, options: Options) => {
  await outputResult(options, await buildReportResult(await buildReportSubject(options), options.title));
  if (!options.out && !options.json) process.stderr.write(`${localizeMessage(reportMessages.addOut())}\n`);
});
