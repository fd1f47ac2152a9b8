import { sumBy } from "../base/numbers.js";
import type { RunOptions } from "../base/progress.js";
import { memoizeTask } from "../base/shared-task.js";
import { toDb } from "../base/units.js";
import type { ServiceArea } from "../geo/area/service-area.js";
import { computeDistanceKm } from "../geo/orbit/ellipsoid.js";
import { computeBounds, type Position } from "../geo/polygon/polygon.js";
import { gatewayMessages as messages } from "../i18n/catalogs/engine/gateways.js";
import type { Message } from "../i18n/message.js";
import {
  computeJointOutage,
  computeThresholdsFromOutage,
  type OutageThresholds,
} from "../propagation/p618.js";
import { cropRainMaps } from "../propagation/rain-map.js";
import type { Scenario } from "../scenario/schema.js";
import { getIntervalWidth } from "../system/carriers.js";
import type { GatewayNetwork, GatewaySite, Station } from "../system/gateway-types.js";
import type { Satellite } from "../system/types.js";
import { balanceBeams, computeFedShares, packBeams } from "./beam-assignment.js";
import { buildFeederAntenna, type FeederAntenna } from "./feeder-antenna.js";
import {
  createIsolatedStations,
  createStations,
  type FeederContext,
  type FeederScenario,
  type IsolatedStation,
  loadFeederContext,
  pickFeederScenario,
} from "./feeder-stations.js";
import { computeMeanTrafficLoss, computeOutageCountDistribution } from "./site-diversity.js";
import {
  type GatewayPlacement,
  MAX_GATEWAY_COUNT,
  placeGateways,
  validateGatewaySites,
} from "./site-selection.js";
import { collectStationWarnings } from "./station-warnings.js";

/** Share of the outage budget allocated to the gateways. The remainder is allocated to the terminal. */
const GATEWAY_OUTAGE_SHARE = 1 / 5;

/** Tracks the traffic that the `working` gateways lose to rain as spares are added. */
class OutageTracker {
  /** Annual outage fraction of each station. */
  readonly outages: number[] = [];
  /** Mean fraction of traffic lost. */
  shareLost: number;
  private readonly sites: { station: IsolatedStation; levels: OutageThresholds }[] = [];
  private jointOutageSum = 0;

  constructor(private readonly working: readonly IsolatedStation[]) {
    for (const station of working) this.add(station);
    this.shareLost = sumBy(this.outages, (outage) => outage) / working.length;
  }

  addSpare(station: IsolatedStation): void {
    this.add(station);
    const distribution = computeOutageCountDistribution(this.outages, this.jointOutageSum);
    // A spare can be left unused, so adding one never increases the loss.
    this.shareLost = Math.min(
      this.shareLost,
      computeMeanTrafficLoss(distribution, this.sites.length - this.working.length),
    );
  }

  /**
   * Returns the availability of working gateway `gateway`. Spares reduce every gateway's outage by the same fraction.
   */
  getAvailability(gateway: number): number {
    const withoutSpares = sumBy(this.working.keys(), (i) => this.outages[i]) / this.working.length;
    return 1 - (this.outages[gateway] * this.shareLost) / withoutSpares;
  }

  private add(station: IsolatedStation): void {
    const percent = station.hops.computeOutagePercent();
    const levels = computeThresholdsFromOutage(percent, station.climate.rainProbabilityPercent);
    this.jointOutageSum += sumBy(this.sites, (other) =>
      computeJointOutage(levels, other.levels, computeDistanceKm(station.site, other.station.site)),
    );
    this.sites.push({ station, levels });
    this.outages.push(percent / 100);
  }
}

/** Returns a placement whose working gateways are the first `workingCount` of `sites`, and whose spares the rest. */
function createUserPlacement(sites: readonly GatewaySite[], workingCount: number): GatewayPlacement {
  const spares = sites.slice(workingCount);
  return {
    sites: sites.slice(0, workingCount),
    takeSpareSite: async () => spares.shift(),
    listWarnings: async () => [],
  };
}

/**
 * Selects the working gateways, then adds spares until the lost traffic is within its limit or the maximum count is
 * reached.
 */
async function selectStations(
  context: FeederContext,
  area: ServiceArea,
  needed: number,
  runOptions: RunOptions,
) {
  const { gateways, rain } = context.scenario;
  const userSites = gateways.sites && validateGatewaySites(gateways.sites, context.slotDeg);
  const maxCount = Math.min(gateways.maxCount ?? MAX_GATEWAY_COUNT, userSites?.length ?? MAX_GATEWAY_COUNT);
  const targetCount = Math.max(
    1,
    Math.min(needed, maxCount - (gateways.spares === "auto" ? 0 : gateways.spares)),
  );
  const placement = userSites
    ? createUserPlacement(userSites, targetCount)
    : await placeGateways(context, area, { count: targetCount }, runOptions);

  const sites: GatewaySite[] = [...placement.sites];
  const working = sites.length;
  const outageTracker = new OutageTracker(createIsolatedStations(context, sites));
  const maxLostShare = GATEWAY_OUTAGE_SHARE * (1 - rain.availabilityPercent / 100);
  // Needing more spares than working gateways indicates an inadequate link budget rather than rain, as does an outage
  // of every gateway in clear sky.
  const isAnyAvailable = outageTracker.outages.some((outage) => outage < 1);
  const needsSpare = (spares: number) =>
    gateways.spares === "auto"
      ? !!userSites || (isAnyAvailable && outageTracker.shareLost > maxLostShare && spares < working + 2)
      : spares < gateways.spares;
  while (sites.length < maxCount && needsSpare(sites.length - working)) {
    const spare = await placement.takeSpareSite();
    if (!spare) break;
    sites.push(spare);
    outageTracker.addSpare(createIsolatedStations(context, [spare])[0]);
  }
  const stations = createStations(context, sites, working);
  const siteWarnings = [...(await placement.listWarnings()), ...collectStationWarnings(stations, context)];
  return { stations, working, outageTracker, maxLostShare, siteWarnings };
}

/** Returns the scenario with its rain maps cropped to the area and `gateways.sites`, since a cache key includes them. */
function withGatewayMaps({ scenario, visible }: Satellite): Scenario {
  const [west, south, east, north] = visible.bounds;
  const sites = (scenario.gateways.sites ?? []).map(({ lon, lat }): Position => [lon, lat]);
  const bounds = computeBounds([[[west, south], [east, north], ...sites]]);
  return { ...scenario, rain: cropRainMaps(scenario.rain, bounds) };
}

const getStations = memoizeTask(
  8,
  async (
    runOptions,
    scenario: FeederScenario,
    area: ServiceArea,
    slotDeg: number,
    feeder: FeederAntenna,
    needed: number,
  ) => selectStations(await loadFeederContext(scenario, slotDeg, feeder), area, needed, runOptions),
);

function* generateNetworkWarnings(
  network: Omit<GatewayNetwork, "feeders" | "warnings">,
  maxLostShare: number,
  { spares: requestedSpares }: Scenario["gateways"],
): Generator<Message> {
  const { stations, working, needed, fedShare, shareLost } = network;
  if (working < needed) yield messages.tooFewToFeed({ working, needed, part: fedShare });
  else if (fedShare < 1) yield messages.beamWiderThanGateway({ part: fedShare });
  const spares = stations.length - working;
  if (requestedSpares !== "auto" && spares < requestedSpares)
    yield messages.noRoomForSpares({ spares, asked: requestedSpares });
  const unavailableCount = stations.slice(0, working).filter(({ hops }) => hops.marginDb < 0).length;
  if (unavailableCount > 0) yield messages.neverUp({ count: unavailableCount });
  if (shareLost !== null && shareLost > maxLostShare && unavailableCount < working)
    yield messages.tooFewSpares({ spares, lost: 100 * shareLost, allowed: 100 * maxLostShare });
}

/**
 * Builds the gateway network of `satellite`: enough gateways for its beams, a gateway assignment per beam, and spares
 * for rain diversity.
 */
export async function buildGatewayNetwork(
  satellite: Satellite,
  runOptions: RunOptions,
): Promise<GatewayNetwork> {
  const { scenario, area, slotDeg, realAntenna } = satellite;
  const gatewayMhz = 2 * scenario.gateways.bandwidthMhz;
  const bandsMhz = satellite.beams.map(() => 0);
  for (const { beam, bandMhz, frame } of satellite.carriers)
    bandsMhz[beam] += getIntervalWidth(bandMhz) * getIntervalWidth(frame);
  const packed = packBeams(bandsMhz, gatewayMhz);
  const needed = new Set(packed).size;

  const feeder = await buildFeederAntenna(scenario, area, slotDeg, realAntenna);
  const { stations, working, outageTracker, maxLostShare, siteWarnings } = await getStations(
    runOptions,
    pickFeederScenario(withGatewayMaps(satellite)),
    area,
    slotDeg,
    feeder,
    needed,
  );

  const gatewayIndices = working < needed ? balanceBeams(bandsMhz, working) : packed;
  const shares = computeFedShares(bandsMhz, gatewayIndices, gatewayMhz);
  const isRainKnown = stations.every((station: Station) => station.climate.source !== null);
  const availabilities = stations
    .slice(0, working)
    .map((_, gateway) => outageTracker.getAvailability(gateway));
  const network = {
    stations,
    working,
    needed,
    fedShare: sumBy(bandsMhz.keys(), (beam) => bandsMhz[beam] * shares[beam]) / sumBy(bandsMhz, (mhz) => mhz),
    shareLost: isRainKnown ? outageTracker.shareLost : null,
  };
  return {
    ...network,
    feeders: gatewayIndices.map((gateway, beam) => ({
      gateway,
      hops: stations[gateway].hops,
      ciDb: -toDb(stations[gateway].interference.total),
      availability: availabilities[gateway],
      isRainKnown,
      fedShare: shares[beam],
    })),
    warnings: [...generateNetworkWarnings(network, maxLostShare, scenario.gateways), ...siteWarnings],
  };
}
