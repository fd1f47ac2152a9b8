import { Command, Option } from "commander";
import { design } from "../../design/design.js";
import { ASSUMED_LIMITS as assumed, DESIGN_LIMIT_NAMES, DESIGN_LIMITS } from "../../design/limits.js";
import type { DesignLimits } from "../../design/types.js";
import { getExtension } from "../../formats/source-file.js";
import { SERVICE_FORMATS } from "../../formats/study-writers.js";
import { buildDesignReport } from "../../report/documents/studies/design-report.js";
import { PAPER_SETTINGS } from "../../scenario/model-defaults.js";
import { resolveScenario } from "../../scenario/resolve.js";
import { SHORTHANDS_WITHOUT_MAX_BEAMS as shorthands } from "../../scenario/shorthands.js";
import { getFigureContext } from "../figure-output.js";
import { appendOptionValue, outputResult } from "../output.js";
import {
  checkSitesOut,
  type PlanOutputOptions,
  renderPlanFile,
  withPlanOutputFlags,
  withSitesOutFlag,
} from "../plan-output.js";
import { createNumberParser, runStudy, withWorkersFlag } from "../run-study.js";
import { readScenarioInput, splitAssignment, withScenarioFlags } from "../scenario-flags.js";
import { showProgress } from "../terminal.js";
import { getHelp, withExamples } from "../usage.js";

const LIMIT_DESCRIPTIONS: Record<keyof DesignLimits, string> = {
  maxBeams: getHelp("designMaxBeams", { value: String(assumed.maxBeams) }),
  maxDiameterM: getHelp("designMaxDiameter", { value: String(assumed.maxDiameterM) }),
  maxReflectors: getHelp("designMaxReflectors", { value: String(assumed.maxReflectors) }),
  maxPowerW: getHelp("designMaxPower"),
  maxDcPowerW: getHelp("designMaxDcPower", { value: String(assumed.maxDcPowerW) }),
};

type Options = PlanOutputOptions & {
  keep?: string[];
  set?: string[];
  slots?: string;
  paper?: boolean;
  sitesOut?: string;
};

function getFlagValue(flag: string) {
  return command.getOptionValue(new Option(flag).attributeName());
}

/**
 * Returns the scenario keys to exclude from the search. A saved scenario contains every default, so only flags count
 * as fixed.
 */
function getFixedKeys({ keep = [], set = [], paper }: Options): string[] {
  return [
    ...keep.flatMap((keys) => keys.split(",").map((key) => key.trim())),
    ...shorthands.filter(({ flag }) => getFlagValue(flag) !== undefined).map(({ key }) => key),
    ...Object.entries(paper ? PAPER_SETTINGS : {}).flatMap(([section, values]) =>
      Object.keys(values).map((key) => `${section}.${key}`),
    ),
    ...set.map((text) => splitAssignment(text, "--set", "reuse=4F1P")[0]),
  ].filter((key) => key !== "satellite.longitudeDeg" || getFlagValue("--slot") !== "auto");
}

export const command: Command = new Command("design")
  .description(getHelp("designCommand"))
  .option("--keep <key>", getHelp("designKeep"), appendOptionValue)
  .addOption(
    new Option("--slots <longitudes>", getHelp("designSlots"))
      .argParser((text, previous?: string) => (previous ? `${previous},${text}` : text))
      .conflicts("slot"),
  );
withWorkersFlag(command).optionsGroup(getHelp("limitsTitle"));
for (const name of DESIGN_LIMIT_NAMES) {
  const { flag, unit } = DESIGN_LIMITS[name];
  command.option(`${flag} <${unit || "count"}>`, LIMIT_DESCRIPTIONS[name], createNumberParser(flag));
}

command.action(async (_file, options: Options) => {
  const scenario = await readScenarioInput(command, { shorthands });
  checkSitesOut(command, resolveScenario(scenario));
  const limits = Object.fromEntries(
    DESIGN_LIMIT_NAMES.map((name) => [name, getFlagValue(DESIGN_LIMITS[name].flag)]),
  );
  const result = await runStudy(command, (runOptions) =>
    design(scenario, { ...limits, keep: getFixedKeys(options), slots: options.slots }, runOptions),
  );
  const { plan, ...findings } = result;
  await outputResult(options, {
    json: { ...plan.summary, ...findings },
    text: () => buildDesignReport(result),
    warnings: plan.summary.warningCodes,
    file: async (path) => {
      if (getExtension(path) === "pdf")
        return (await import("../report-output.js")).renderReportFile(result, path);
      if (path === options.sitesOut)
        return SERVICE_FORMATS.write(plan, path, getFigureContext(), { onProgress: showProgress });
      return renderPlanFile(result, path, options);
    },
  });
});

withExamples(withSitesOutFlag(withPlanOutputFlags(withScenarioFlags(command, shorthands), ["pdf"])), [
  "spotbeam design --region Uruguay --max-beams 6 --max-dc-power 800 --out design.geojson",
]);
