import { Command, Option } from "commander";
import { getExtension } from "../../formats/source-file.js";
import { LEASE_FORMATS, LEASED_SITE_FORMATS } from "../../formats/study-writers.js";
import { extractOffer, resolveLeaseScenario } from "../../lease/offer.js";
import { sizeResolvedLease } from "../../lease/size-lease.js";
import { toLeaseSummary } from "../../lease/types.js";
import { inlineFiles, readScenarioFile } from "../../node/scenario-files.js";
import { buildLeaseReport } from "../../report/documents/studies/lease-report.js";
import { resolveScenario } from "../../scenario/resolve.js";
import { createShorthands, SHORTHANDS } from "../../scenario/shorthands.js";
import { getFigureContext } from "../figure-output.js";
import {
  getOutputExtensions,
  type OutputOptions,
  outputResult,
  renderResultFile,
  withOutputFlags,
} from "../output.js";
import { checkSitesOut, withSitesOutFlag } from "../plan-output.js";
import { loadSavedLease } from "../saved-results.js";
import { readScenarioFromFlags, withScenarioFlags } from "../scenario-flags.js";
import { showProgress } from "../terminal.js";
import { getHelp, withExamples } from "../usage.js";

/** The footprints replace the antenna, the layout and the power, so their flags are left out. */
const LEASE_KEYS =
  /^(satellite\.(longitudeDeg|minElevationDeg)|antenna\.frequencyGhz|(operator|terminal|demand|rain)\..*)$/;
const shorthands = [
  ...SHORTHANDS.filter(({ key }) => LEASE_KEYS.test(key)),
  ...createShorthands([
    ["--mhz-price <price>", "lease.pricePerMhzMonth", "leaseMhzPrice"],
    ["--months <count>", "lease.months", "leaseMonths"],
  ]),
];
const REPORT_EXTENSIONS = ["pdf", "html", "md"];

type Options = OutputOptions & { versus?: string; keep?: "terminal"; sitesOut?: string };

async function readOffer(path: string) {
  return extractOffer(resolveScenario(await inlineFiles(await readScenarioFile(path))));
}

export const command: Command = new Command("lease")
  .description(getHelp("leaseCommand"))
  .option("--versus <file>", getHelp("leaseVersus"))
  .addOption(new Option("--keep <section>", getHelp("leaseKeep")).choices(["terminal"]));
withSitesOutFlag(
  withOutputFlags(withScenarioFlags(command, shorthands), [
    ...getOutputExtensions(LEASE_FORMATS),
    ...REPORT_EXTENSIONS,
  ]),
);
withExamples(command, [
  "spotbeam lease --slot 63W --footprints eirp.kml --footprints gt.geojson --footprint-band 250 --demand schools.csv --committed 20/5 --contention 10 --mhz-price 150 --out lease.geojson",
  "spotbeam lease lease.geojson --versus other.geojson --out offers.pdf",
]);

command.action(async (_file, options: Options) => {
  const ownScenario = await readScenarioFromFlags(command, {
    shorthands,
    resolve: options.keep ? resolveScenario : resolveLeaseScenario,
  });
  const scenario =
    options.versus === undefined
      ? ownScenario
      : resolveScenario(ownScenario, { lease: { otherOffer: await readOffer(options.versus) } });
  checkSitesOut(command, scenario);
  const lease =
    (await loadSavedLease(command, scenario)) ??
    (await sizeResolvedLease(scenario, { onProgress: showProgress }));
  await outputResult(options, {
    json: toLeaseSummary(lease),
    text: () => buildLeaseReport(lease),
    warnings: [...lease.warningCodes, ...(lease.other?.warningCodes ?? [])],
    file: async (path) => {
      if (path === options.sitesOut)
        return LEASED_SITE_FORMATS.write(lease, path, getFigureContext(), { onProgress: showProgress });
      if (REPORT_EXTENSIONS.includes(getExtension(path)))
        return (await import("../report-output.js")).renderReportFile(lease, path);
      return renderResultFile(LEASE_FORMATS, lease, path);
    },
  });
});
