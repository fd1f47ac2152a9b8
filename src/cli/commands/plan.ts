import { Command } from "commander";
import { SERVICE_FORMATS, SPECTRUM_FORMATS } from "../../formats/study-writers.js";
import { plan, planWithoutLadder } from "../../plan/plan.js";
import { buildStateTable } from "../../report/columns/summary-columns.js";
import { createDocument } from "../../report/document.js";
import { buildPlanReport } from "../../report/documents/plan-report.js";
import { getFigureContext } from "../figure-output.js";
import { outputResult, renderResultFile } from "../output.js";
import {
  checkSitesOut,
  type PlanOutputOptions,
  renderPlanFile,
  withPlanOutputFlags,
  withSitesOutFlag,
  withSpectrumOutFlag,
} from "../plan-output.js";
import { readScenarioFromFlags, withScenarioFlags } from "../scenario-flags.js";
import { showProgress } from "../terminal.js";
import { getHelp, withExamples } from "../usage.js";

export const command = withSpectrumOutFlag(
  withSitesOutFlag(withPlanOutputFlags(withScenarioFlags(new Command("plan")))),
)
  .description(getHelp("planCommand"))
  .option("--countries", getHelp("planCountries"))
  .option("--states", getHelp("planStates"))
  .action(
    async (
      _file,
      options: PlanOutputOptions & {
        countries?: boolean;
        states?: boolean;
        sitesOut?: string;
        spectrumOut?: string[];
      },
    ) => {
      const scenario = await readScenarioFromFlags(command);
      checkSitesOut(command, scenario);
      const showsLadder = options.details || options.json || options.out;
      const result = await (showsLadder ? plan : planWithoutLadder)(scenario, { onProgress: showProgress });
      const states =
        options.states &&
        (await (await import("../../plan/states.js")).states(result, { onProgress: showProgress }));
      await outputResult(options, {
        json: states ? { ...result.summary, states } : result.summary,
        text: () => createDocument(buildPlanReport(result, options), states && buildStateTable(states)),
        warnings: result.summary.warningCodes,
        file: (path) => {
          if (options.spectrumOut?.includes(path)) return renderResultFile(SPECTRUM_FORMATS, result, path);
          return path === options.sitesOut
            ? SERVICE_FORMATS.write(result, path, getFigureContext(), { onProgress: showProgress })
            : renderPlanFile(result, path, options);
        },
      });
    },
  );

withExamples(command, [
  "spotbeam plan --region mexico --slot 100W --out mexico.geojson",
  "spotbeam plan --region Perú --region Bolivia --beamwidth 0.4 --reuse 3 --countries",
  "spotbeam plan --region peru --sizes 0.2,0.6 --max-beams 30 --allocate band --spectrum-out spectrum.svg",
  "spotbeam plan --preset cornejo-ka --set layout.coverage=0.99 --out plan.html",
]);
