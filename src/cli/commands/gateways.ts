import { Command } from "commander";
import { InputError } from "../../base/input-error.js";
import { GATEWAY_FORMATS } from "../../formats/study-writers.js";
import { gatewayReportMessages } from "../../i18n/catalogs/results/gateway-report.js";
import { gateways } from "../../plan/gateways.js";
import { buildGatewayReport } from "../../report/documents/gateway-report.js";
import { getGatewayDefaults } from "../../scenario/presets.js";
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
  ...createShorthands([
    ["--count <number|needed>", "gateways.count", "gatewaysCount"],
    ["--min-distance <km>", "gateways.minDistanceKm", "gatewaysMinDistance"],
    ["--slot <longitude>", "satellite.longitudeDeg", "gatewaysSlot"],
    ["--sites <file>", "gateways.sites", "gatewaysSites"],
    ["--frequency <GHz>", "gateways.frequencyGhz", "gatewaysFrequency"],
    ["--beamwidth <deg>", "gateways.beamwidthDeg", "gatewaysBeamwidth"],
    ["--rolloff <n>", "gateways.rolloff", "gatewaysRolloff"],
    ["--pointing-error <deg>", "satellite.pointingErrorDeg", "gatewaysPointingError"],
  ]),
  ...SHORTHANDS.filter(({ flag }) =>
    /^--(antenna|zones|min-elevation|edge-taper|rain|availability|climate|link)/.test(flag),
  ),
];

interface Options extends OutputOptions {
  preset?: string;
  region?: string[];
  set?: string[];
  count?: string;
}

export const command = new Command("gateways").description(getHelp("gatewaysCommand"));
withOutputFlags(withScenarioFlags(command, shorthands), getOutputExtensions(GATEWAY_FORMATS));
withExamples(command, [
  "spotbeam gateways --out gateways.png --out gateways.geojson",
  "spotbeam gateways --region colombia --realistic",
  "spotbeam gateways --sites teleports.csv --slot 61W",
]);

command.action(async (file: string | undefined, options: Options) => {
  const hasCustomScenario =
    file ?? options.preset ?? options.region ?? options.set?.find((text) => /^\s*regions\s*=/.test(text));
  const scenario = await readScenarioFromFlags(command, {
    shorthands,
    defaults: hasCustomScenario ? {} : getGatewayDefaults(),
  });
  if (options.count !== undefined && scenario.gateways.sites)
    throw new InputError(gatewayReportMessages.countAndSites({ clear: "--set gateways.sites=null" }));
  const feederLink = await gateways(scenario, { onProgress: showProgress });
  await outputResult(options, {
    json: feederLink,
    text: () => buildGatewayReport(feederLink),
    warnings: feederLink.warningCodes,
    file: (path) => renderResultFile(GATEWAY_FORMATS, feederLink, path),
  });
});
