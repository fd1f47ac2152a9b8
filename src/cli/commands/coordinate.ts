import { Command } from "commander";
import { COORDINATION_FORMATS } from "../../formats/coordination-writers.js";
import { getExtension } from "../../formats/source-file.js";
import { coordinationMessages } from "../../i18n/catalogs/engine/coordination.js";
import { coordinate } from "../../plan/coordinate.js";
import { buildCoordinationReport } from "../../report/documents/coordination-report.js";
import { createShorthands, SHORTHANDS, type Shorthand } from "../../scenario/shorthands.js";
import {
  getOutputExtensions,
  type OutputOptions,
  outputResult,
  renderResultFile,
  withOutputFlags,
} from "../output.js";
import { readScenarioFromFlags, withScenarioFlags } from "../scenario-flags.js";
import { showProgress } from "../terminal.js";
import { getHelp, withExamples } from "../usage.js";

const shorthands: readonly Shorthand[] = [
  ...SHORTHANDS,
  ...createShorthands([
    ["--rules <name>", "coordination.rules", "coordinateRules"],
    ["--administration <symbol>", "coordination.administration", "coordinateAdministration"],
    ["--satellite-name <name>", "coordination.satelliteName", "coordinateSatelliteName"],
  ]),
];

export const command = new Command("coordinate").description(getHelp("coordinateCommand"));
withOutputFlags(withScenarioFlags(command, shorthands), getOutputExtensions(COORDINATION_FORMATS));
withExamples(command, [
  "spotbeam coordinate --region mexico --slot 100W",
  "spotbeam coordinate --region peru --slot 75W --neighbor 77W --neighbor Star=70W:35 --out terminals.png",
  "spotbeam coordinate --region chile --administration CHL --satellite-name ANDES-1 --out filing.zip",
]);

command.action(async (_file: string | undefined, options: OutputOptions) => {
  const scenario = await readScenarioFromFlags(command, { shorthands });
  const coordination = await coordinate(scenario, { onProgress: showProgress });
  const { administration, satelliteName } = scenario.coordination;
  const isUnnamedFiling =
    options.out?.some((path) => getExtension(path) === "zip") && !(administration && satelliteName);
  await outputResult(options, {
    json: coordination,
    text: () => buildCoordinationReport(coordination, scenario),
    warnings: [
      ...coordination.warningCodes,
      ...(isUnnamedFiling ? [coordinationMessages.unnamedFiling()] : []),
    ],
    file: (path) => renderResultFile(COORDINATION_FORMATS, { scenario, coordination }, path),
  });
});
