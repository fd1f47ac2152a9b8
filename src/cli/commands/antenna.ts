import { Command, Option } from "commander";
import type { FeedPolarization } from "../../antenna/reflector/physical-optics.js";
import { InputError } from "../../base/input-error.js";
import { toCsv } from "../../formats/results/csv-writer.js";
import { getExtension } from "../../formats/source-file.js";
import { cliMessages } from "../../i18n/catalogs/cli.js";
import { renderAntennaChart } from "../../report/charts/antenna-charts.js";
import { buildAntennaReport, createPatternTable } from "../../report/documents/antenna-report.js";
import { SHORTHANDS } from "../../scenario/shorthands.js";
import { type AntennaDescription, describeAntenna } from "../../study/describe-antenna.js";
import { encodeFigure, getFigureContext } from "../figure-output.js";
import { type OutputOptions, outputResult, withOutputFlags } from "../output.js";
import { readScenarioFromFlags, withScenarioFlags } from "../scenario-flags.js";
import { showProgress } from "../terminal.js";
import { getHelp, withExamples } from "../usage.js";

const shorthands = SHORTHANDS.filter(({ key }) =>
  /^(antenna\.|layout\.|satellite\.|interference\.|reuse$)/.test(key),
);

function parseBeam(text: string): number | "all" {
  if (text === "all") return text;
  if (/^\d+$/.test(text)) return Number(text);
  throw new InputError(cliMessages.badBeam({ text }));
}

export const command = new Command("antenna").description(getHelp("antennaCommand"));

withScenarioFlags(command, shorthands)
  .optionsGroup(getHelp("solverTitle"))
  .addOption(
    new Option("--feed <polarization>", getHelp("antennaFeed"))
      .choices(["linear", "circular"])
      .default("linear"),
  )
  .option("--beam <number|all>", getHelp("antennaBeam"), parseBeam);
withOutputFlags(command, ["svg", "png", "csv", "grd"]);
withExamples(command, [
  "spotbeam antenna --beamwidth 0.32 --out antenna.png",
  "spotbeam antenna --diameter 2.6 --pattern reflector --set antenna.focalRatio=1.5",
  "spotbeam antenna --preset cornejo-q --feed circular --out pattern.csv",
  "spotbeam antenna --region mexico --antenna feeds --beam 1 --out beam.png --out beam.grd",
]);

/** Returns the antenna description without the sampled cuts and maps, which are written only to files. */
function omitSamples({ cuts: _, planned, ...antenna }: AntennaDescription) {
  const beams = planned?.beams.map(({ map: _map, ...beam }) => beam);
  return { ...antenna, ...(planned && { planned: { ...planned, beams } }) };
}

command.action(async (_file, options: OutputOptions & { feed: FeedPolarization; beam?: number | "all" }) => {
  const scenario = await readScenarioFromFlags(command, { shorthands });
  const beam = options.beam === "all" ? undefined : options.beam;
  const runOptions = { onProgress: showProgress };
  const antenna = await describeAntenna(scenario, { feed: options.feed, beam }, runOptions);
  await outputResult(options, {
    json: omitSamples(antenna),
    text: () => buildAntennaReport(antenna),
    warnings: antenna.warningCodes,
    async file(path) {
      if (getExtension(path) === "csv") return toCsv(createPatternTable(antenna));
      if (getExtension(path) === "grd")
        return (await import("../../formats/patterns/grd-writer.js")).antennaGrid(
          scenario,
          options.beam,
          runOptions,
        );
      return encodeFigure(await renderAntennaChart(antenna, getFigureContext()), path);
    },
  });
});
