import { Command, Option } from "commander";
import { InputError } from "../../base/input-error.js";
import { getExtension } from "../../formats/source-file.js";
import { SWEEP_FORMATS } from "../../formats/study-writers.js";
import { sweepMessages } from "../../i18n/catalogs/studies/sweep.js";
import { formatMessage } from "../../i18n/format-message.js";
import { inlineFiles } from "../../node/scenario-files.js";
import { buildSweepReport, collectSweepWarnings } from "../../report/documents/studies/sweep-report.js";
import { describeSweepVerdict } from "../../report/documents/studies/sweep-verdict.js";
import { createSettingLayer, resolveScenario } from "../../scenario/resolve.js";
import { SHORTHANDS_WITHOUT_MAX_BEAMS as shorthands } from "../../scenario/shorthands.js";
import { parseSweepValues } from "../../study/sweep/parse-ranges.js";
import { createRowScenario, sweep } from "../../study/sweep/sweep.js";
import type { SweepLimits, SweepOptions } from "../../study/sweep/types.js";
import {
  appendOptionValue,
  getOutputExtensions,
  type OutputOptions,
  outputResult,
  renderResultFile,
  withOutputFlags,
} from "../output.js";
import { createNumberParser, runStudy, withWorkersFlag } from "../run-study.js";
import { getReadOptions, readScenarioInput, splitAssignment, withScenarioFlags } from "../scenario-flags.js";
import { getHelp, withExamples } from "../usage.js";

const LIMIT_FLAGS: Record<keyof SweepLimits, Option> = {
  maxBeams: new Option("--max-beams <count>", getHelp("sweepMaxBeams")),
  maxDiameterM: new Option("--max-diameter <m>", getHelp("sweepMaxDiameter")),
  maxPowerW: new Option("--max-power <W>", getHelp("sweepMaxPower")),
  minCiTotalDb: new Option("--min-ci <dB>", getHelp("sweepMinCi")),
  minCapacityGbps: new Option("--min-capacity <Gb/s>", getHelp("sweepMinCapacity")),
  minCarriedGbps: new Option("--min-carried <Gb/s>", getHelp("sweepMinCarried")),
  minServedPercent: new Option("--min-served <percent>", getHelp("sweepMinServed")),
};

type Options = OutputOptions & { vary?: string[]; ciArea?: number; goal?: SweepOptions["goal"] };

/** Returns the parsed content of the file if `value` is a path for `key`, and otherwise `value`. */
async function inlineFileValue(key: string, value: unknown): Promise<unknown> {
  if (typeof value !== "string") return value;
  const readOptions =
    key === "regions" && getExtension(value) ? getReadOptions(command) : { crs: command.opts().crs };
  const layer = await inlineFiles(createSettingLayer(key, key === "regions" ? [value] : value), readOptions);
  return key.split(".").reduce<unknown>((parent, name) => (parent as Record<string, unknown>)[name], layer);
}

async function parseVaryFlags(texts: readonly string[]): Promise<SweepOptions["vary"]> {
  const vary = new Map<string, unknown[]>();
  for (const text of texts) {
    const [key, list] = splitAssignment(text, "--vary", "antenna.beamwidthDeg=0.48,0.40,0.32");
    if (vary.has(key)) throw new InputError(sweepMessages.variedTwice({ key }));
    vary.set(key, await Promise.all(parseSweepValues(list, key).map((value) => inlineFileValue(key, value))));
  }
  return Object.fromEntries(vary);
}

export const command: Command = new Command("sweep")
  .description(getHelp("sweepCommand"))
  .option("--vary <key=values>", getHelp("sweepVary"), appendOptionValue)
  .option("--goal <figure>", getHelp("sweepGoal"));
withWorkersFlag(command).optionsGroup(getHelp("limitsTitle"));
for (const option of Object.values(LIMIT_FLAGS))
  command.addOption(option.argParser(createNumberParser(`--${option.name()}`)));

command
  .option("--ci-area <percent>", getHelp("sweepCiArea"), createNumberParser("--ci-area"))
  .action(async (_file, options: Options) => {
    // Defaults are not applied here, so that a swept pattern file still determines the beamwidth.
    const scenario = await readScenarioInput(command, { shorthands });
    const vary = await parseVaryFlags(options.vary ?? []);
    const limits = Object.fromEntries(
      Object.entries(LIMIT_FLAGS).map(([limit, option]) => [
        limit,
        command.getOptionValue(option.attributeName()),
      ]),
    );
    const request = { vary, limits, ciAreaPercent: options.ciArea, goal: options.goal };
    const result = await runStudy(command, (runOptions) => sweep(scenario, request, runOptions));
    const [firstPlannedRow] = result.rows.filter(({ figures }) => figures);
    await outputResult(options, {
      json: {
        ...result,
        verdict: describeSweepVerdict(result)
          .map((line) => formatMessage(line))
          .join("\n"),
      },
      text: () =>
        buildSweepReport(result, resolveScenario(createRowScenario(scenario, firstPlannedRow.settings))),
      warnings: collectSweepWarnings(result),
      file: (path) => renderResultFile(SWEEP_FORMATS, result, path),
    });
  });

withExamples(withOutputFlags(withScenarioFlags(command, shorthands), getOutputExtensions(SWEEP_FORMATS)), [
  "spotbeam sweep --region mexico --vary antenna.beamwidthDeg=0.48,0.40,0.32 --out sweep.png",
  "spotbeam sweep --vary antenna.beamwidthDeg=0.4:0.8:0.1 --vary reuse=3,4 --max-beams 300 --min-ci 14.5",
  "spotbeam sweep --region peru --vary satellite.longitudeDeg=110W:50W:10 --goal beams --out slots.csv",
]);
