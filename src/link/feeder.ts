import { toDb } from "../base/units.js";
import type { Climate } from "../propagation/climate.js";
import { createSlantPath, type SlantPath } from "../propagation/slant-path.js";
import { computeFreeSpaceLossDb, createHop, type Hop } from "./budget.js";
import { computeDishGainDbi, type Dish } from "./terminal-pattern.js";

/** The subset of `Scenario` that the feeder link uses. */
export interface FeederSettings {
  readonly link: {
    readonly outputLossDb: number;
    readonly filterRolloff: number;
    readonly satelliteNoiseTemperatureK: number;
  };
  readonly terminal: { readonly filterRolloff: number };
  readonly gateways: Dish & {
    readonly frequencyGhz: number;
    readonly uplinkFrequencyGhz: number;
    readonly bandwidthMhz: number;
    readonly noiseTemperatureK: number;
    readonly powerW: number;
    readonly outputLossDb: number;
    readonly powerControlDb: number;
    readonly minCnDb: number;
    readonly downlinkPowerW: number;
  };
}

export interface GatewayStation {
  readonly climate: Climate;
  readonly elevationDeg: number;
  readonly rangeKm: number;
  /**
   * The gain of the satellite's feeder beam toward the gateway. The receive beam has the same width, and so the same
   * gain.
   */
  readonly satelliteGainDbi: number;
}

/** A gateway's two hops in clear sky. The power density is uniform, so every carrier has the same C/N. */
export interface FeederHops {
  /** Carries the forward link. */
  readonly uplink: Hop;
  /** Carries the return link. */
  readonly downlink: Hop;
  readonly uplinkPath: SlantPath;
  /** The uplink fade margin: its C/N above `minCnDb`, plus the power control range. */
  readonly marginDb: number;
  /** Returns the percentage of the year in which the uplink fade exceeds `marginDb`, at least 0.001. */
  computeOutagePercent(): number;
}

/** Computes the feeder link of one gateway, always with the ITU atmosphere model. */
export function computeFeederHops(
  { link, terminal, gateways }: FeederSettings,
  station: GatewayStation,
): FeederHops {
  const { climate, elevationDeg, rangeKm, satelliteGainDbi } = station;
  const { frequencyGhz, uplinkFrequencyGhz, bandwidthMhz } = gateways;
  const createPath = (ghz: number) =>
    createSlantPath(climate, { frequencyGhz: ghz, elevationDeg, dish: gateways });
  const uplinkPath = createPath(uplinkFrequencyGhz);
  const uplink = createHop({
    frequencyGhz: uplinkFrequencyGhz,
    eirpDbw: toDb(gateways.powerW) - gateways.outputLossDb + computeDishGainDbi(gateways, uplinkFrequencyGhz),
    freeSpaceLossDb: computeFreeSpaceLossDb(uplinkFrequencyGhz, rangeKm),
    atmosphereLossDb: uplinkPath.clearDb,
    gOverTDbK: satelliteGainDbi - toDb(link.satelliteNoiseTemperatureK),
    symbolRateMbd: bandwidthMhz / (1 + link.filterRolloff),
  });
  const downlink = createHop({
    frequencyGhz,
    eirpDbw: toDb(gateways.downlinkPowerW) - link.outputLossDb + satelliteGainDbi,
    freeSpaceLossDb: computeFreeSpaceLossDb(frequencyGhz, rangeKm),
    atmosphereLossDb: createPath(frequencyGhz).clearDb,
    gOverTDbK: computeDishGainDbi(gateways, frequencyGhz) - toDb(gateways.noiseTemperatureK),
    symbolRateMbd: bandwidthMhz / (1 + terminal.filterRolloff),
  });
  const marginDb = uplink.cnDb - gateways.minCnDb + gateways.powerControlDb;
  return {
    uplink,
    downlink,
    uplinkPath,
    marginDb,
    computeOutagePercent: () => uplinkPath.computeExceedancePercent(marginDb),
  };
}
