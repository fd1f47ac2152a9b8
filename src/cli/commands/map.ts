import { Command } from "commander";
import { InputError } from "../../base/input-error.js";
import { sumBy } from "../../base/numbers.js";
import { writeField } from "../../formats/registry.js";
import { fillMessages } from "../../i18n/catalogs/results/fills.js";
import { mapMessages } from "../../i18n/catalogs/results/maps.js";
import { formatMessage } from "../../i18n/format-message.js";
import type { Text } from "../../i18n/message.js";
import { computeField } from "../../plan/field/field.js";
import type { FieldName } from "../../plan/field/field-metrics.js";
import { buildSatelliteContext, getPlanContexts } from "../../plan/plan-context.js";
import { getContextWarnings } from "../../plan/summary/warnings.js";
import { createDocument, createParagraph, createTableBlock } from "../../report/document.js";
import {
  createContextCaption,
  createPlanCaption,
  describeMapArea,
  describeMapConfiguration,
  type MapCaption,
} from "../../report/map/caption.js";
import { createFieldTable, summarizeField } from "../../report/map/field-summary.js";
import { CELL_FILLS } from "../../report/map/fills.js";
import { getCellValues } from "../../report/map/shading.js";
import { parseList } from "../../scenario/parse-values.js";
import { encodeFigure, getFigureContext, isFigurePath } from "../figure-output.js";
import { localizeMessage } from "../format-context.js";
import { checkMapOptions, type MapOptions, withMapFlags } from "../map-flags.js";
import { type CommandResult, outputResult } from "../output.js";
import { readScenarioOrFleet, type ScenarioWithFleet } from "../saved-results.js";
import { withScenarioFlags } from "../scenario-flags.js";
import { showProgress } from "../terminal.js";
import { getHelp, withExamples } from "../usage.js";

const runOptions = { onProgress: showProgress };
const importMapRenderer = () => import("../../report/map/plan-map.js");

function createHeadline(captions: readonly MapCaption[]) {
  return createParagraph(
    mapMessages.titled({ title: describeMapArea(captions), place: describeMapConfiguration(captions) }),
  );
}

/** Returns the `--json` fields common to every map. A fleet has no single slot, so its satellites are listed. */
function summarizeSatellites(captions: readonly MapCaption[]) {
  const satellites = captions.map(({ slotDeg, widthsDeg }, i) => ({
    satellite: i + 1,
    slotDeg,
    beams: widthsDeg.length,
  }));
  const [beams, { slotDeg, reuse }] = [sumBy(satellites, (satellite) => satellite.beams), captions[0]];
  return captions.length === 1 ? { beams, slotDeg, reuse } : { beams, slotDeg: null, reuse, satellites };
}

async function buildPlanMapResult(
  { scenario, fleet }: ScenarioWithFleet,
  options: MapOptions,
): Promise<CommandResult> {
  const plans = fleet?.plans ?? [
    await (await import("../../plan/plan.js")).planWithoutLadder(scenario, runOptions),
  ];
  const captions = plans.map(createPlanCaption);
  const warnings: Text[] = [...(fleet ?? plans[0]).summary.warningCodes];
  const fill = options.cells && options.cells !== "reuse" && CELL_FILLS[options.cells];
  if (fill && plans.flatMap((plan) => getCellValues(fill, plan)).every(Number.isNaN))
    warnings.push(
      mapMessages.noCellValue({ title: fill.label, why: fill.missing ?? fillMessages.noValue() }),
    );
  const emptyFieldSummary = { field: null, width: options.width, points: 0 };
  return {
    json: {
      ...summarizeSatellites(captions),
      ...emptyFieldSummary,
      warnings: warnings.map((text) => formatMessage(text)),
    },
    text: () => createDocument(createHeadline(captions)),
    warnings,
    file: async (path) =>
      encodeFigure(
        await (await importMapRenderer()).renderPlanMap(plans, getFigureContext(), options),
        path,
        options.width,
      ),
  };
}

/** Builds the result for side-by-side maps of the scenario under each of `schemes`. */
async function buildSchemeMapsResult(
  { scenario, fleet }: ScenarioWithFleet,
  schemes: readonly string[],
  options: MapOptions,
): Promise<CommandResult> {
  if (fleet || options.field) throw new InputError(mapMessages.schemesNeedCells());
  const { compare } = await import("../../study/compare.js");
  const { collectSchemeWarnings } = await import("../../report/documents/studies/comparison-report.js");
  const { plans, warningCodes } = await compare(scenario, schemes, runOptions);
  const captions = plans.map(createPlanCaption);
  const warnings = [...warningCodes, ...collectSchemeWarnings(plans)];
  return {
    json: {
      maps: captions.map((caption) => summarizeSatellites([caption])),
      warnings: [...new Set(warnings.map((text) => formatMessage(text)))],
    },
    text: () => createDocument(...captions.map((caption) => createHeadline([caption]))),
    warnings,
    file: async (path) =>
      encodeFigure(
        await (await importMapRenderer()).renderComparisonMap(plans, getFigureContext(), options),
        path,
        options.width,
      ),
  };
}

async function buildFieldMapResult(
  { scenario, fleet }: ScenarioWithFleet,
  name: FieldName,
  options: MapOptions,
): Promise<CommandResult> {
  const { width, beyondCells } = options;
  const contexts = fleet
    ? await getPlanContexts(fleet, runOptions)
    : [await buildSatelliteContext(scenario, { ...runOptions, wholeEarth: beyondCells })];
  const field = await computeField(contexts, { field: name, width, beyondCells }, runOptions);
  const [captions, summary] = [contexts.map(createContextCaption), summarizeField(field)];
  const warnings: Text[] = [...(fleet?.summary.warningCodes ?? getContextWarnings(contexts[0]))];
  if (summary.min === null)
    warnings.push(field.points === 0 ? mapMessages.emptyField() : mapMessages.noCoChannel());
  return {
    json: {
      ...summarizeSatellites(captions),
      ...summary,
      warnings: warnings.map((text) => formatMessage(text)),
    },
    text: () => createDocument(createHeadline(captions), createTableBlock(createFieldTable(summary))),
    warnings,
    file: async (path) =>
      isFigurePath(path)
        ? encodeFigure(
            await (await importMapRenderer()).renderFieldMap(contexts, field, getFigureContext(), options),
            path,
            width,
          )
        : writeField(field, path, options, { onProgress: showProgress }),
  };
}

export const command = withScenarioFlags(new Command("map")).description(getHelp("mapCommand"));

withMapFlags(command);
withExamples(command, [
  "spotbeam map --region mexico --states --out mexico.png",
  "spotbeam map --region mexico --reuse 3,4 --cells ci-total-worst --no-caption --out figure.pdf",
  "spotbeam map --region south-america --reuse 3 --field ci --out ci.svg",
  "spotbeam map --region Perú --field eirp --width 2000 --out eirp.tif",
  "spotbeam map fleet.geojson --field ci-total --out fleet.png",
]);

command.action(async (_file, options: MapOptions) => {
  const { field, out = [] } = options;
  checkMapOptions(options);
  const schemes = parseList(options.reuse ?? "");
  if (schemes.length > 1) command.setOptionValue("reuse", schemes[0]);
  const input = await readScenarioOrFleet(command);
  await outputResult(
    options,
    await (schemes.length > 1
      ? buildSchemeMapsResult(input, schemes, options)
      : field
        ? buildFieldMapResult(input, field, options)
        : buildPlanMapResult(input, options)),
  );
  if (out.length === 0 && !options.json) process.stderr.write(`${localizeMessage(mapMessages.addOut())}\n`);
});
