import { Command } from "commander";
import { FLEET_FORMATS } from "../../formats/study-writers.js";
import { buildFleetReport } from "../../report/documents/studies/fleet-report.js";
import { FIXED_BEAMWIDTH_SHORTHANDS as shorthands } from "../../scenario/shorthands.js";
import { fleet } from "../../study/fleet/fleet.js";
import { registerKeyFlag } from "../format-context.js";
import {
  getOutputExtensions,
  type OutputOptions,
  outputResult,
  renderResultFile,
  withOutputFlags,
} from "../output.js";
import { createNumberParser, runStudy, withWorkersFlag } from "../run-study.js";
import { readScenarioFromFlags, withScenarioFlags } from "../scenario-flags.js";
import { getHelp, withExamples } from "../usage.js";

interface Options extends OutputOptions {
  maxBeams?: number;
  maxPower?: number;
  slots?: string;
  separation?: number;
}

export const command = new Command("fleet")
  .description(getHelp("fleetCommand"))
  .option("--max-beams <count>", getHelp("fleetMaxBeams"), createNumberParser("--max-beams"))
  .option("--max-power <W>", getHelp("fleetMaxPower"), createNumberParser("--max-power"))
  .option("--slots <longitudes>", getHelp("fleetSlots"), (text, previous?: string) =>
    previous ? `${previous},${text}` : text,
  )
  .option("--separation <deg>", getHelp("fleetSeparation"), createNumberParser("--separation"))
  .action(async (_file, options: Options) => {
    const scenario = await readScenarioFromFlags(command, { shorthands, opensFleets: true });
    const { maxBeams, maxPower: maxPowerW, slots, separation: separationDeg } = options;
    const result = await runStudy(command, (runOptions) =>
      fleet(scenario, { maxBeams, maxPowerW, slots, separationDeg }, runOptions),
    );
    await outputResult(options, {
      json: result.summary,
      text: () => buildFleetReport(result),
      warnings: result.summary.warningCodes,
      file: (path) => renderResultFile(FLEET_FORMATS, result, path),
    });
  });

for (const [key, flag] of Object.entries({
  maxBeams: "--max-beams",
  maxPowerW: "--max-power",
  slotsDeg: "--slots",
  separationDeg: "--separation",
}))
  registerKeyFlag(command, `fleet.${key}`, flag);

withExamples(
  withOutputFlags(
    withScenarioFlags(withWorkersFlag(command), shorthands),
    getOutputExtensions(FLEET_FORMATS),
  ),
  [
    "spotbeam fleet --out fleet.png --out fleet.geojson",
    "spotbeam fleet --region brazil --max-power 3000 --separation 4",
    "spotbeam fleet --slots 100W,80W,60W,40W",
  ],
);
