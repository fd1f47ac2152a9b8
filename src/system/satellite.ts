import { InputError } from "../base/input-error.js";
import { maxBy, round, sumBy } from "../base/numbers.js";
import { extendObject } from "../base/objects.js";
import { formatSlot } from "../base/text.js";
import { toDb, wrapLongitude } from "../base/units.js";
import { planMessages } from "../i18n/catalogs/engine/plan.js";
import { createDownlink, type Downlink } from "../link/downlink.js";
import { computeInputDensityDbwMhz } from "../regulation/off-axis-masks.js";
import { DEFAULT_POWER_PER_BEAM_W, type Scenario } from "../scenario/schema.js";
import { computeMeanBandwidthMhz, computePeakPowerW, createCarriers, getIntervalWidth } from "./carriers.js";
import { computeUpstreamInterference } from "./conditions.js";
import { createStationFactory } from "./terminal-density.js";
import type { Layout, Neighbor, Resources, Satellite, ShapedLayout } from "./types.js";

/**
 * Returns each beam's power and spectrum: its overrides, or else the scenario defaults. Beams without a power
 * override share the remainder of `link.totalPowerW` equally.
 */
export function resolveBeamResources({ scenario, arrangement: { beams } }: Layout): Resources[] {
  const { totalPowerW, powerPerBeamW = DEFAULT_POWER_PER_BEAM_W } = scenario.link;
  const overrideTotalW = sumBy(beams, ({ overrides }) => overrides?.powerW ?? 0);
  const defaultBeamCount = beams.filter(({ overrides }) => overrides?.powerW === undefined).length;
  if (totalPowerW !== undefined && defaultBeamCount > 0 && overrideTotalW >= totalPowerW)
    throw new InputError(
      planMessages.noPowerLeft({
        own: round(overrideTotalW, 3),
        total: totalPowerW,
        count: defaultBeamCount,
      }),
    );
  const defaultPowerW =
    totalPowerW === undefined ? powerPerBeamW : (totalPowerW - overrideTotalW) / defaultBeamCount;
  return beams.map(({ overrides }) => ({ ...overrides, powerW: overrides?.powerW ?? defaultPowerW }));
}

/** Returns `satellite` with carriers and links built from `resources`. Gains are not recomputed. */
export function withResources(
  satellite: ShapedLayout & Pick<Satellite, "atmosphere" | "feeders">,
  resources: readonly Resources[],
): Satellite {
  const { scenario, scheme, beams, atmosphere, feeders } = satellite;
  const { link, terminal, allocation } = scenario;
  const carriersByBeam = beams.map(({ color }, i) =>
    createCarriers(i, color, resources[i], { scheme, link, allocation }),
  );
  const { crossPolarized } = scheme;

  const linkCache = new Map<string, Downlink>();
  const links = resources.map(({ powerW, timeSlots }, i) => {
    const bandShare = timeSlots
      ? 1
      : round(computeMeanBandwidthMhz(carriersByBeam[i]) / link.bandwidthMhz, 14);
    const key = `${powerW} ${bandShare}`;
    const beamLink =
      linkCache.get(key) ??
      createDownlink({
        frequencyGhz: scenario.antenna.frequencyGhz,
        powerW,
        bandShare,
        crossPolarized,
        link,
        terminal,
      });
    linkCache.set(key, beamLink);
    if (!atmosphere && !feeders) return beamLink;
    return beamLink.withConditions({
      ...atmosphere?.[i],
      fedShare: feeders?.[i].fedShare,
      upstream: feeders && computeUpstreamInterference(satellite, feeders[i]),
    });
  });
  return extendObject(satellite, { resources, carriers: carriersByBeam.flat(), links, crossPolarized });
}

/** Returns each beam's on-axis EIRP density in one polarization while it is active. */
export function computeEirpDensitiesDbwMhz({ beams, carriers, scenario }: Satellite): number[] {
  const densities = beams.map(() => Number.NEGATIVE_INFINITY);
  for (const { beam, powerW, bandMhz } of carriers)
    densities[beam] =
      toDb((beams[beam].peakGain * powerW) / getIntervalWidth(bandMhz)) - scenario.link.outputLossDb;
  return densities;
}

/**
 * Returns `neighbors` with defaults applied. Missing values come from the strongest beam of `satellite` before
 * allocation.
 */
export function resolveNeighbors(
  satellite: Satellite,
  neighbors: Scenario["neighbors"] = satellite.scenario.neighbors,
): Neighbor[] {
  if (neighbors.length === 0) return [];
  const { terminal, link } = satellite.scenario;
  const findMax = (values: readonly number[]) => values.reduce((max, value) => Math.max(max, value));
  const eirpDbwMhz = findMax(
    computeEirpDensitiesDbwMhz(withResources(satellite, resolveBeamResources(satellite))),
  );
  const gOverTDbK = toDb(
    findMax(satellite.beams.map(({ peakGain }) => peakGain)) / link.satelliteNoiseTemperatureK,
  );
  const beam = maxBy([...satellite.beams.keys()], (index) => satellite.beams[index].peakGain);
  const createStation = createStationFactory(satellite, { beam, direction: satellite.beams[beam].axis });
  const terminalPowerDbwMhz = computeInputDensityDbwMhz(createStation(terminal));
  return neighbors.map((neighbor) => {
    const slotDeg = round(wrapLongitude(neighbor.longitudeDeg), 9);
    return {
      name: neighbor.name || formatSlot(slotDeg),
      slotDeg,
      eirpDbwMhz: neighbor.eirpDbwMhz ?? eirpDbwMhz,
      gOverTDbK: neighbor.gOverTDbK ?? gOverTDbK,
      dish: { diameterM: neighbor.terminalDiameterM ?? terminal.diameterM, efficiency: terminal.efficiency },
      terminalPowerDbwMhz: neighbor.terminalPowerDbwMhz ?? terminalPowerDbwMhz,
    };
  });
}

/** Returns the number of gateways that carry traffic. */
export function countWorkingGateways({ feeders }: Pick<Satellite, "feeders">): number {
  return new Set(feeders?.map(({ hops }) => hops)).size;
}

/** Returns the RF power of the feeder downlinks to `gatewayCount` gateways, in both polarisations. */
export function computeFeederPowerW({ link, gateways }: Scenario, gatewayCount: number): number {
  return link.model === "end-to-end" ? 2 * gateways.downlinkPowerW * gatewayCount : 0;
}

/** Returns the DC power that the amplifiers of the user and feeder beams draw. */
export function computeDcPowerW(satellite: Satellite): number {
  const { scenario, carriers } = satellite;
  const rfPowerW =
    computePeakPowerW(carriers) + computeFeederPowerW(scenario, countWorkingGateways(satellite));
  return rfPowerW / scenario.link.amplifierEfficiency;
}
