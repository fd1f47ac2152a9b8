import { maxBy, sumBy } from "../base/numbers.js";
import { computeWavelengthM, fromDb, toDb } from "../base/units.js";
import type { Fade } from "../propagation/slant-path.js";

/** An itemised forward downlink budget. Losses are positive. */
export interface LinkBudget {
  /** The beam's total RF power over all carriers. */
  readonly powerDbw: number;
  readonly outputLossDb: number;
  /** The satellite antenna gain toward the terminal. */
  readonly gainDbi: number;
  readonly eirpDbw: number;
  readonly freeSpaceLossDb: number;
  readonly atmosphereLossDb: number;
  /** The fade relative to clear sky: rain, plus cloud, scintillation and additional vapour in the ITU atmosphere. */
  readonly rainDb: number;
  /** Net of the terminal's pointing loss. */
  readonly terminalGainDbi: number;
  /** Includes the sky noise due to rain. */
  readonly noiseTemperatureK: number;
  readonly gOverTDbK: number;
  readonly symbolRateMbd: number;
  readonly cnDb: number;
  /** Includes rain depolarisation. */
  readonly ciTotalDb: number;
  /** End-to-end model only: the combination of the feeder uplink C/N and C/I and the amplifier C/IM. */
  readonly upstreamDb?: number;
  /** C/(N+I). */
  readonly cniDb: number;
  readonly marginDb: number;
  /** The most efficient MODCOD that closes with the margin, or null. */
  readonly modcod: string | null;
  /** The Es/N0 threshold of `modcod`, or of the most robust MODCOD if none closes. */
  readonly thresholdDb: number;
  readonly bitsPerSymbol: number;
  /** Set if the gateways limit capacity: the fraction of the beam's bandwidth that is fed. `rateMbps` includes it. */
  readonly fedShare?: number;
  /** Set if `link.overheadPercent` is above 0. `rateMbps` is net of it. */
  readonly overheadPercent?: number;
  readonly rateMbps: number;
  /** The deficit of C/(N+I) relative to the lowest threshold plus the margin. Zero if the link closes. */
  readonly shortfallDb: number;
}

/** −10 log10 k, in dB(K Hz/W). */
export const BOLTZMANN_DB = 228.6;

/** The itemised budget of one hop between the ground and the satellite. Losses are positive. */
export interface Hop {
  readonly frequencyGhz: number;
  readonly eirpDbw: number;
  readonly freeSpaceLossDb: number;
  /** In clear sky. */
  readonly atmosphereLossDb: number;
  readonly gOverTDbK: number;
  readonly symbolRateMbd: number;
  readonly cnDb: number;
}

export function computeFreeSpaceLossDb(frequencyGhz: number, rangeKm: number): number {
  return 2 * toDb((4000 * Math.PI * rangeKm) / computeWavelengthM(frequencyGhz));
}

export function createHop(terms: Omit<Hop, "cnDb">): Hop {
  const { frequencyGhz, eirpDbw, freeSpaceLossDb, atmosphereLossDb, gOverTDbK, symbolRateMbd } = terms;
  const cn0DbHz = eirpDbw - freeSpaceLossDb - atmosphereLossDb + gOverTDbK + BOLTZMANN_DB;
  const cnDb = cn0DbHz - toDb(symbolRateMbd * 1e6);
  return { frequencyGhz, eirpDbw, freeSpaceLossDb, atmosphereLossDb, gOverTDbK, symbolRateMbd, cnDb };
}

/**
 * Combines `ratiosDb`, the ratios of one carrier to several noise and interference terms, into its ratio to their
 * sum.
 */
export function combineRatiosDb(ratiosDb: readonly number[]): number {
  return -toDb(sumBy(ratiosDb, (db) => fromDb(-db)));
}

/** The mean radiating temperature of rain (ITU-R P.618, section 3). */
const RAIN_TEMPERATURE_K = 275;

/**
 * Returns the noise temperature that a fade adds at an earth station. It adds none at the satellite, whose antenna
 * noise already includes the Earth.
 */
export function computeSkyNoiseK({ fadeDb, absorbedDb = fadeDb }: Fade): number {
  return RAIN_TEMPERATURE_K * (1 - fromDb(-absorbedDb));
}

/** The five ratios of an end-to-end link. */
export interface LinkTerms {
  readonly uplinkCnDb: number;
  readonly uplinkCiDb: number;
  readonly intermodulationDb: number;
  readonly downlinkCnDb: number;
  readonly downlinkCiDb: number;
}

export const LINK_TERMS = [
  "uplinkCnDb",
  "uplinkCiDb",
  "intermodulationDb",
  "downlinkCnDb",
  "downlinkCiDb",
] as const satisfies (keyof LinkTerms)[];

/** One direction of the end-to-end link: ground to satellite to ground. */
export interface EndToEndLink extends LinkTerms {
  /** The power sum of the five terms. */
  readonly cniDb: number;
  /** The term with the lowest ratio. */
  readonly limitedBy: keyof LinkTerms;
  /** Null if no MODCOD closes. */
  readonly modcod: string | null;
  /** The rate of the entire beam on the forward link, or of one terminal's carrier on the return link. */
  readonly rateMbps: number;
}

/** An end-to-end link with the budgets of its two hops. */
export interface EndToEndLinkBudget extends EndToEndLink {
  readonly uplink: Hop;
  readonly downlink: Hop;
}

export function computeCniDb(terms: LinkTerms): number {
  return combineRatiosDb(LINK_TERMS.map((term) => terms[term]));
}

export function findLimitingTerm(terms: LinkTerms): keyof LinkTerms {
  return maxBy(LINK_TERMS, (term) => -terms[term]);
}
