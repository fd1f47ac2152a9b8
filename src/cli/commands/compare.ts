import { Command } from "commander";
import { InputError } from "../../base/input-error.js";
import { getExtension } from "../../formats/source-file.js";
import { COMPARISON_FORMATS } from "../../formats/study-writers.js";
import { cliMessages } from "../../i18n/catalogs/cli.js";
import { allocationReportMessages } from "../../i18n/catalogs/results/allocation-report.js";
import { comparisonMessages } from "../../i18n/catalogs/studies/comparison.js";
import {
  buildComparisonReport,
  collectSchemeWarnings,
} from "../../report/documents/studies/comparison-report.js";
import type { MapFillName } from "../../report/map/fills.js";
import { parseList } from "../../scenario/parse-values.js";
import { resolveScenario } from "../../scenario/resolve.js";
import type { Scenario } from "../../scenario/schema.js";
import { SHORTHANDS } from "../../scenario/shorthands.js";
import { type Comparison, compare, PAPER_SCHEMES } from "../../study/compare.js";
import {
  ANTENNA_MODELS,
  hasMixedAntennaModels,
  partitionComparisonItems,
} from "../../study/comparison-cases.js";
import { encodeFigure, FIGURE_EXTENSIONS, getFigureContext, isFigurePath } from "../figure-output.js";
import { registerKeyFlag } from "../format-context.js";
import { createCellsOption } from "../map-flags.js";
import { type OutputOptions, outputResult, withOutputFlags } from "../output.js";
import { readScenarioFromFlags, withScenarioFlags } from "../scenario-flags.js";
import { showProgress } from "../terminal.js";
import { getHelp, withExamples } from "../usage.js";

const shorthands = SHORTHANDS.filter(
  ({ key }) => !["reuse", "antenna.model", "allocation.mode"].includes(key),
);
const collectItems = (text: string, previous: string[] = []) => [...previous, ...parseList(text)];

/** Width of a PNG: 300 dots per inch across the 180 mm of a journal page. */
const PNG_WIDTH_PIXELS = 2126;

interface CompareOptions extends OutputOptions {
  reuse?: string[];
  antenna?: string[];
  allocate?: string[];
  cells?: MapFillName;
}

async function renderComparisonFile(
  { plans }: Comparison,
  scenario: Scenario,
  path: string,
  cells: MapFillName = "ci-total-worst",
) {
  if (isFigurePath(path)) {
    const { renderComparisonMap } = await import("../../report/map/plan-map.js");
    return encodeFigure(
      await renderComparisonMap(plans, getFigureContext(), { cells }),
      path,
      PNG_WIDTH_PIXELS,
    );
  }
  if (getExtension(path) !== "html") return COMPARISON_FORMATS.write({ plans }, path);
  const { buildPlanPage } = await import("../html-page.js");
  const reuses = new Set(plans.map(({ summary }) => summary.reuse));
  const models = hasMixedAntennaModels(plans)
    ? new Set(plans.map((plan) => plan.scenario.antenna.model))
    : [];
  const { reuse, antenna } = plans[0].scenario;
  return buildPlanPage({ ...scenario, reuse, antenna }, [...reuses, ...models]);
}

export const command = new Command("compare")
  .description(getHelp("compareCommand"))
  .option("--reuse <schemes>", getHelp("compareReuse", { value: PAPER_SCHEMES.join() }), collectItems)
  .option("--antenna <models>", getHelp("compareAntenna"), collectItems)
  .option("--allocate <modes>", getHelp("compareAllocate"), collectItems)
  .addOption(createCellsOption())
  .action(async (_file, options: CompareOptions) => {
    const {
      models,
      reuses: [unknownModel],
    } = partitionComparisonItems(options.antenna ?? []);
    if (unknownModel)
      throw new InputError(comparisonMessages.notAModel({ name: unknownModel, choices: ANTENNA_MODELS }));
    const { allocate: modes = [], reuse: reuses = [] } = options;
    const scenario = resolveScenario(await readScenarioFromFlags(command, { shorthands }), {
      allocation: { mode: modes[0] },
    });
    if (modes.length > 1) {
      if (reuses.length > 1 || models.length > 1)
        throw new InputError(
          allocationReportMessages.oneAtATime({ key: reuses.length > 1 ? "reuse" : "antenna.model" }),
        );
      const path = options.out?.find((name) => ["html", "png", "svg"].includes(getExtension(name)));
      if (path)
        throw new InputError(
          cliMessages.wrongExtension({ path, command: "compare --allocate", choices: ".csv, .xlsx, .pdf" }),
        );
      const { runAllocationComparison } = await import("../compare-allocations.js");
      return runAllocationComparison(
        resolveScenario(scenario, { reuse: reuses[0], antenna: { model: models[0] } }),
        modes,
        options,
      );
    }
    const alternatives = [...(options.reuse ?? (models.length > 1 ? [] : PAPER_SCHEMES)), ...models];
    const comparison = await compare(scenario, alternatives, {
      onProgress: showProgress,
    });
    const schemes = comparison.plans.map(({ summary }) => summary);
    await outputResult(options, {
      json: { schemes, verdict: comparison.verdict, warnings: comparison.warnings },
      text: () => buildComparisonReport(comparison),
      warnings: [...comparison.warningCodes, ...collectSchemeWarnings(comparison.plans)],
      file: (path) => renderComparisonFile(comparison, scenario, path, options.cells),
    });
  });

registerKeyFlag(command, "allocation.mode", "--allocate");
registerKeyFlag(command, "antenna.model", "--antenna");
withExamples(
  withOutputFlags(withScenarioFlags(command, shorthands), [
    ...COMPARISON_FORMATS.extensions,
    "html",
    ...FIGURE_EXTENSIONS,
  ]),
  [
    "spotbeam compare --region mexico",
    "spotbeam compare --region mexico --reuse 3,4 --out compare.png",
    "spotbeam compare --region mexico --antenna ideal,feeds,array",
    "spotbeam compare --region peru --allocate uniform,power,band,hopping",
    "spotbeam compare --region south-america --reuse 3,4 --out compare.html",
  ],
);
