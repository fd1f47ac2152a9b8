import { InputError } from "../base/input-error.js";
import { round } from "../base/numbers.js";
import { cloneJson } from "../base/objects.js";
import type { RunOptions } from "../base/progress.js";
import type { Site } from "../base/site.js";
import { createFeederEmission } from "../coordination/emissions.js";
import { getFeederLimitWarnings } from "../coordination/warnings.js";
import { buildFeederAntenna, type UserAntenna } from "../gateways/feeder-antenna.js";
import { createStations, type FeederContext, loadFeederContext } from "../gateways/feeder-stations.js";
import type { FeederLink } from "../gateways/result-types.js";
import type { ServiceArea } from "../geo/area/service-area.js";
import { gatewayCountMessages } from "../i18n/catalogs/engine/gateways.js";
import { createWarningFields } from "../i18n/format-message.js";
import type { Message } from "../i18n/message.js";
import { buildLayout } from "../layout/build-layout.js";
import { computeRequiredGatewayCount } from "../link/capacity.js";
import { resolveScenario } from "../scenario/resolve.js";
import type { Scenario, ScenarioInput } from "../scenario/schema.js";
import { assertNoFootprints } from "../scenario/sections/operator.js";
import { computeMeanBandwidthMhz } from "../system/carriers.js";
import type { GatewaySite } from "../system/gateway-types.js";
import { resolveServiceArea, resolveSlotDeg } from "../system/mission.js";
import { shapeBeams } from "./build-system.js";
import { buildSatelliteContext } from "./plan-context.js";

/** Returns the model and zones of a physical antenna. User beams are planned only if a setting is `auto`. */
async function resolveUserAntenna(
  scenario: Scenario,
  runOptions: RunOptions,
): Promise<UserAntenna | undefined> {
  const { model, zones } = scenario.antenna;
  if (model === "ideal") return undefined;
  if (model === "array") return { model, zones: { length: 1 } };
  if (model === "feeds" && zones !== "auto") return { model, zones: { length: zones } };
  return (await shapeBeams(await buildLayout(scenario, runOptions), runOptions)).realAntenna;
}

/** Returns `gateways.sites` if set, otherwise up to `gateways.count` automatically selected towns. */
async function resolveSites(
  scenario: Scenario,
  context: FeederContext,
  area: ServiceArea,
  runOptions: RunOptions,
): Promise<{ sites: readonly GatewaySite[]; warnings: Message[] }> {
  const { placeGateways, validateGatewaySites } = await import("../gateways/site-selection.js");
  const { sites, count: requestedCount, minDistanceKm, bandwidthMhz } = scenario.gateways;
  if (sites) return { sites: validateGatewaySites(sites, context.slotDeg), warnings: [] };
  const isNeededCount = requestedCount === "needed";
  const count = isNeededCount
    ? computeRequiredGatewayCount(
        computeMeanBandwidthMhz((await buildSatelliteContext(scenario, runOptions)).carriers),
        bandwidthMhz,
      )
    : requestedCount;
  const request = { count: Math.max(1, count), isSpacingFixed: !isNeededCount && minDistanceKm !== "auto" };
  const placement = await placeGateways(context, area, request, runOptions);
  const warnings = await placement.listWarnings();
  const fit = placement.sites.length;
  if (fit >= count) return { sites: placement.sites, warnings };
  const spacingsKm = (await import("../gateways/spacing.js")).listSpacingsKm(context);
  const shortage = (isNeededCount ? gatewayCountMessages.tooFewForNeed : gatewayCountMessages.tooFew)({
    fit,
    count,
    distanceKm: request.isSpacingFixed ? spacingsKm[0] : Math.min(...spacingsKm),
    slotDeg: context.slotDeg,
    minElevationDeg: scenario.satellite.minElevationDeg,
  });
  return { sites: placement.sites, warnings: [shortage, ...warnings] };
}

/**
 * Computes the feeder link: user-defined or automatically placed gateway sites, with the C/I and availability of
 * each. For an end-to-end link these are the plan's gateways, including spares. Throws `InputError` if
 * `gateways.count` is a number and fewer fit.
 */
export async function gateways(input: ScenarioInput = {}, runOptions: RunOptions = {}): Promise<FeederLink> {
  const link = await computeFeederLink(resolveScenario(input), runOptions);
  const shortage = link.warningCodes.find(({ code }) => code === "gatewayCount.tooFew");
  if (shortage) throw new InputError(shortage);
  return link;
}

/** Computes the result of `gateways`. If fewer than `gateways.count` fit, it returns those, with a warning. */
export async function computeFeederLink(scenario: Scenario, runOptions: RunOptions): Promise<FeederLink> {
  assertNoFootprints(scenario, "gateways");
  // Imported lazily: these depend on turf, which loads more slowly than the rest of the library combined.
  const { summarizeStations, summarizeGatewayNetwork } = await import("../gateways/gateway-summary.js");
  const { collectStationWarnings } = await import("../gateways/station-warnings.js");
  const { resolveSpacingKm } = await import("../gateways/spacing.js");
  const area = await resolveServiceArea(scenario);
  const slotDeg = resolveSlotDeg(scenario, area);
  const feeder = await buildFeederAntenna(
    scenario,
    area,
    slotDeg,
    await resolveUserAntenna(scenario, runOptions),
  );
  const { frequencyGhz, beamwidthDeg, targetDb } = scenario.gateways;
  const link = {
    slotDeg,
    frequencyGhz,
    beamwidthDeg,
    diameterM: round(feeder.antenna.diameterM, 3),
    isAntennaIdeal: scenario.antenna.model === "ideal",
    pointingErrorDeg: scenario.satellite.pointingErrorDeg,
    targetDb,
    ...(!scenario.gateways.sites && { minDistanceKm: resolveSpacingKm({ scenario, feeder }) }),
    availabilityPercent: scenario.rain.availabilityPercent,
  };

  const checkLimits = (stations: readonly { site: Site }[]) =>
    getFeederLimitWarnings(
      scenario,
      createFeederEmission(
        { scenario, slotDeg, feeder },
        stations.map(({ site }) => site),
      ),
      runOptions,
    );

  const network =
    scenario.link.model === "end-to-end" && (await buildSatelliteContext(scenario, runOptions)).gateways;
  if (network) {
    const { sites, ...networkSummary } = summarizeGatewayNetwork(network, scenario);
    return cloneJson({
      ...link,
      gateways: sites,
      network: networkSummary,
      ...createWarningFields([...network.warnings, ...(await checkLimits(network.stations))]),
    });
  }
  const context = await loadFeederContext(scenario, slotDeg, feeder);
  const { sites, warnings: siteWarnings } = await resolveSites(scenario, context, area, runOptions);
  const stations = createStations(context, sites);
  const warnings = [
    ...siteWarnings,
    ...collectStationWarnings(stations, context),
    ...(await checkLimits(stations)),
  ];
  return cloneJson({
    ...link,
    gateways: summarizeStations(stations, scenario),
    ...createWarningFields(warnings),
  });
}
