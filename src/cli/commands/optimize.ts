import { Command } from "commander";
import { buildOptimumReport } from "../../report/documents/studies/optimum-report.js";
import { FIXED_BEAMWIDTH_SHORTHANDS as shorthands } from "../../scenario/shorthands.js";
import { type OptimizeOptions, optimize } from "../../study/optimize/optimize.js";
import { outputResult } from "../output.js";
import { type PlanOutputOptions, renderPlanFile, withPlanOutputFlags } from "../plan-output.js";
import { runStudy, withWorkersFlag } from "../run-study.js";
import { readScenarioFromFlags, withScenarioFlags } from "../scenario-flags.js";
import { getHelp, withExamples } from "../usage.js";

export const command = new Command("optimize")
  .alias("optimise")
  .description(getHelp("optimizeCommand"))
  .option("--search-slot", getHelp("optimizeSearchSlot"))
  .action(async (_file, options: PlanOutputOptions & OptimizeOptions) => {
    const scenario = await readScenarioFromFlags(command, { shorthands });
    const optimum = await runStudy(command, (runOptions) =>
      optimize(scenario, { searchSlot: options.searchSlot }, runOptions),
    );
    const { plan, start, beamsSaved, settings } = optimum;
    await outputResult(options, {
      json: { ...plan.summary, startingBeams: start.beams, beamsSaved, settings },
      text: () => buildOptimumReport(optimum),
      warnings: plan.summary.warningCodes,
      file: (path) => renderPlanFile(plan, path, options),
    });
  });

withExamples(withPlanOutputFlags(withScenarioFlags(withWorkersFlag(command), shorthands)), [
  "spotbeam optimize --region mexico --slot 100W --out mexico.geojson",
  "spotbeam optimize --region Colombia --search-slot",
  "spotbeam optimize --region brazil --set layout.coverage=0.99 --set layout.coverageOf=people",
]);
