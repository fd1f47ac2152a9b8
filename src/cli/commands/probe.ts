import { Command } from "commander";
import { InputError } from "../../base/input-error.js";
import { concatSiteLists, createSiteList, type SiteList } from "../../base/site.js";
import { getServiceArea } from "../../geo/area/service-area.js";
import { LATIN_AMERICA } from "../../geo/places/countries.js";
import { geocodeLocation } from "../../geo/places/geocode.js";
import { createTownMatchMessage } from "../../geo/places/town-search.js";
import { probeSummaryMessages } from "../../i18n/catalogs/results/probe-report.js";
import { readSiteListFile } from "../../node/input-files.js";
import { planWithoutLadder } from "../../plan/plan.js";
import { FOOTPRINT_AREA } from "../../scenario/model-defaults.js";
import type { Scenario } from "../../scenario/schema.js";
import { localizeMessage } from "../format-context.js";
import { appendOptionValue, type OutputOptions, outputResult, withOutputFlags } from "../output.js";
import { buildProbeResult } from "../probe-output.js";
import { readScenarioOrFleet } from "../saved-results.js";
import { getReadOptions, withScenarioFlags } from "../scenario-flags.js";
import { showProgress } from "../terminal.js";
import { getHelp, withExamples } from "../usage.js";

interface Options extends OutputOptions {
  at?: string[];
  points?: string[];
}

export const command = new Command("probe")
  .description(getHelp("probeCommand"))
  .optionsGroup(getHelp("placesTitle"))
  .option("--at <place>", getHelp("probeAt"), appendOptionValue)
  .option("--points <file>", getHelp("probePoints"), appendOptionValue);
withOutputFlags(withScenarioFlags(command), ["geojson", "csv", "xlsx"]);
withExamples(command, [
  'spotbeam probe --region mexico --at "19.43,-99.13"',
  "spotbeam probe --at Lima --at Manaus",
  "spotbeam probe plan.geojson --points schools.csv --out schools-served.csv",
]);

async function readProbeSites(
  { at = [], points = [], json }: Options,
  scenario: Scenario,
): Promise<SiteList> {
  const regions = scenario.regions.filter((region) => region !== FOOTPRINT_AREA);
  const { parts } = await getServiceArea(regions.length > 0 ? regions : [LATIN_AMERICA]);
  const countries = parts.flatMap(({ country }) => country ?? []);
  const lists: SiteList[] = [];
  for (const text of at) {
    const { site, town } = await geocodeLocation(text, [...new Set(countries)]);
    if (town && (town.alternative || !json))
      process.stderr.write(`${localizeMessage(createTownMatchMessage(text, town))}\n`);
    lists.push(createSiteList([site]));
  }
  for (const path of points)
    lists.push(await readSiteListFile(path, { ...getReadOptions(command), serviceArea: regions }));
  return concatSiteLists(lists);
}

command.action(async (_file: string | undefined, options: Options) => {
  if (!options.at && !options.points) throw new InputError(probeSummaryMessages.sayWhere());
  const { scenario, fleet } = await readScenarioOrFleet(command, {
    hasOtherFiles: options.points !== undefined,
  });
  const sites = await readProbeSites(options, scenario);
  await outputResult(
    options,
    buildProbeResult(
      fleet ?? (await planWithoutLadder(scenario, { onProgress: showProgress })),
      sites,
      options,
    ),
  );
});
