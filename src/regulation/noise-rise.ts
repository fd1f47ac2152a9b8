// The ΔT/T test of Radio Regulations Appendix 8: the increase in one network's noise temperature caused by another.
import { fromDb } from "../base/units.js";
import { BOLTZMANN_DB } from "../link/budget.js";
import { type BandGhz, intersectBands, type LimitSource } from "./limit-source.js";

/** Above this ΔT/T, two networks must coordinate. */
export const TRIGGER_PERCENT = 6;
export const TRIGGER_SOURCE: LimitSource = {
  rule: "RR Appendix 5, Table 5-1",
  authority: "itu",
  evidence: "transcription",
};

/** If no neighbour is configured, one is assumed at this separation on each side, as in 47 CFR 25.140(a)(3). */
export const ASSUMED_SEPARATION_DEG = 2;

interface CoordinationTriggers {
  readonly isInArc: boolean | null;
  readonly deltaTPercent: number | null;
  readonly uplinkDeltaTPercent: number | null;
  readonly causedDeltaTPercent: number | null;
  readonly causedUplinkDeltaTPercent: number | null;
}

/**
 * Returns whether `neighbor` triggers coordination. Inside the arc, frequency overlap is sufficient. Outside it, a
 * network may request coordination if ΔT/T exceeds `TRIGGER_PERCENT`.
 */
export function requiresCoordination(neighbor: CoordinationTriggers): boolean {
  const { deltaTPercent, uplinkDeltaTPercent, causedDeltaTPercent, causedUplinkDeltaTPercent } = neighbor;
  const rises = [deltaTPercent, uplinkDeltaTPercent, causedDeltaTPercent, causedUplinkDeltaTPercent];
  return neighbor.isInArc === true || rises.some((percent) => (percent ?? 0) > TRIGGER_PERCENT);
}

export interface InterferingPath {
  /** The interferer's EIRP density toward the victim. */
  readonly eirpDbwMhz: number;
  /** The free-space loss. */
  readonly lossDb: number;
  /** The victim's gain toward the interferer. */
  readonly receiveGainDbi: number;
}

/** Returns ΔT at the victim's antenna, in kelvin. */
export function computeNoiseRiseK({ eirpDbwMhz, lossDb, receiveGainDbi }: InterferingPath): number {
  return fromDb(eirpDbwMhz - 60 - lossDb + receiveGainDbi + BOLTZMANN_DB);
}

// biome-ignore format: an arc to a line reads as a table
const ARCS: readonly [lowGhz: number, highGhz: number, halfWidthDeg: number][] = [
  [3.4, 4.2, 7],
  [10.95, 11.2, 6],
  [11.45, 12.2, 6],
  [12.7, 12.75, 6],
  [17.7, 20.2, 8],
  [37.5, 42.5, 8],
];

/**
 * Returns the half-width of the arc in which networks with overlapping frequencies must coordinate. The values are
 * from memory and unverified.
 */
export function getCoordinationArcDeg(downlinkBand: BandGhz): number | null {
  return ARCS.find(([low, high]) => intersectBands([low, high], downlinkBand))?.[2] ?? null;
}
