// The return link with power control. The network holds every carrier at one nominal C/N at the satellite. In a fade
// a terminal first raises its power, then takes a more robust waveform, then a narrower carrier.
import { toDb } from "../base/units.js";
import { BOLTZMANN_DB, combineRatiosDb, computeFreeSpaceLossDb, createHop, type Hop } from "./budget.js";
import type { Kit } from "./kits.js";
import { getModcodLadder, type Modcod } from "./modcods.js";
import { computeTerminalGainDbi, type TerminalDish } from "./terminal-pattern.js";

type WaveformRow = readonly [name: string, payloadBytes: number, thresholdDb: number];

/** The guard interval between bursts, in symbols. */
const GUARD_SYMBOLS = 4;

function createWaveformTable(burstSymbols: number, rows: readonly WaveformRow[]): readonly Modcod[] {
  return rows.map(([name, payloadBytes, thresholdDb]) => ({
    name,
    bitsPerSymbol: (8 * payloadBytes) / (burstSymbols + GUARD_SYMBOLS),
    thresholdDb,
  }));
}

/**
 * DVB-RCS2's waveforms 3 to 12 (short) and 13 to 22 (long), most robust first. A threshold is the ideal
 * Es/N0 for a packet error rate of 1e-5 (ETSI TR 101 545-4, as transcribed in CNES's OpenSAND).
 */
export const RCS2_WAVEFORMS = {
  short: createWaveformTable(536, [
    ["QPSK 1/3", 38, 0.22],
    ["QPSK 1/2", 59, 2.34],
    ["QPSK 2/3", 85, 4.29],
    ["QPSK 3/4", 96, 5.36],
    ["QPSK 5/6", 108, 6.68],
    ["8PSK 2/3", 115, 8.08],
    ["8PSK 3/4", 130, 9.31],
    ["8PSK 5/6", 144, 10.82],
    ["16QAM 3/4", 175, 11.17],
    ["16QAM 5/6", 194, 12.56],
  ]),
  long: createWaveformTable(1616, [
    ["QPSK 1/3", 123, -0.51],
    ["QPSK 1/2", 188, 1.71],
    ["QPSK 2/3", 264, 3.69],
    ["QPSK 3/4", 298, 4.73],
    ["QPSK 5/6", 333, 5.94],
    ["8PSK 2/3", 355, 7.49],
    ["8PSK 3/4", 400, 8.77],
    ["8PSK 5/6", 444, 10.23],
    ["16QAM 3/4", 539, 10.72],
    ["16QAM 5/6", 599, 12.04],
  ]),
};

/** Carriers halve from `terminal.symbolRateMbd` down to this rate. */
const MIN_SYMBOL_RATE_MBD = 0.25;

/** The subset of `Scenario` that the return link uses. */
export interface ReturnSettings {
  readonly link: { readonly marginDb: number; readonly overheadPercent: number };
  readonly terminal: TerminalDish & {
    readonly uplinkFrequencyGhz: number;
    readonly outputLossDb: number;
    readonly symbolRateMbd: number;
    readonly filterRolloff: number;
    readonly bursts: keyof typeof RCS2_WAVEFORMS;
    readonly modcods?: readonly Modcod[];
  };
}

/** The quality of a beam's return carriers while their terminals reach the nominal density. */
export interface ReturnChannel {
  /** N: the nominal uplink C/N. */
  readonly nominalCnDb: number;
  /** O: uplink C/I, C/IM and the feeder's C/N and C/I together. */
  readonly otherTermsDb: number;
  /** N and O together. */
  readonly nominalCniDb: number;
}

export function createReturnChannel(nominalCnDb: number, otherTermsDb: number): ReturnChannel {
  return { nominalCnDb, otherTermsDb, nominalCniDb: combineRatiosDb([nominalCnDb, otherTermsDb]) };
}

export interface ReturnCarrier {
  readonly symbolRateMbd: number;
  readonly waveform: Modcod;
  /** Net of `link.overheadPercent`. */
  readonly rateMbps: number;
}

/** `cn0DbHz` is always the uplink C/N0 at full power, less any fade: K − A. */
export interface ReturnLink {
  /** Most robust first. */
  readonly waveforms: readonly Modcod[];
  readonly minSymbolRateMbd: number;
  /** Returns the EIRP of `kit` at full power. */
  computeEirpDbw(kit: Pick<Kit, "diameterM" | "powerW">): number;
  computeCn0DbHz(eirpDbw: number, path: UplinkPath): number;
  /** Returns the uplink hop of one carrier of `symbolRateMbd` sent at `eirpDbw`. */
  createUplink(eirpDbw: number, path: UplinkPath, symbolRateMbd: number): Hop;
  /** Returns the amount by which a carrier of `symbolRateMbd` is below the nominal density. */
  computeShortfallDb(channel: ReturnChannel, cn0DbHz: number, symbolRateMbd: number): number;
  /** Returns the deepest fade at which the narrowest carrier closes. It is negative if none closes in clear sky. */
  computeFadeMarginDb(channel: ReturnChannel, cn0DbHz: number): number;
  /** Returns the carrier with the highest rate, or undefined if none closes. */
  findFastestCarrier(channel: ReturnChannel, cn0DbHz: number): ReturnCarrier | undefined;
  /** Returns the most efficient carrier that gives `rateMbps`, and the narrowest of equals. */
  findCarrierForRate(channel: ReturnChannel, cn0DbHz: number, rateMbps: number): ReturnCarrier | undefined;
  /** Returns the bandwidth that carries `rateMbps` with `waveform`. */
  computeBandwidthMhz(rateMbps: number, waveform: Modcod): number;
}

export interface UplinkPath {
  /** The satellite's G/T toward the terminal. */
  readonly gOverTDbK: number;
  readonly rangeKm: number;
  /** In clear sky. */
  readonly atmosphereLossDb: number;
}

/** Creates the model of the link from a terminal to its gateway. */
export function createReturnLink({ link, terminal }: ReturnSettings): ReturnLink {
  const frequencyGhz = terminal.uplinkFrequencyGhz;
  const { modcods: waveforms } = getModcodLadder(terminal.modcods ?? RCS2_WAVEFORMS[terminal.bursts]);
  const payloadShare = 1 - link.overheadPercent / 100;
  const symbolRatesMbd = [terminal.symbolRateMbd];
  while (symbolRatesMbd[0] / 2 >= MIN_SYMBOL_RATE_MBD) symbolRatesMbd.unshift(symbolRatesMbd[0] / 2);
  /** Narrowest first. */
  const widths = symbolRatesMbd.map((symbolRateMbd) => ({
    bandwidthDbHz: toDb(symbolRateMbd * 1e6),
    carriers: waveforms.map((waveform) => ({
      symbolRateMbd,
      waveform,
      rateMbps: symbolRateMbd * waveform.bitsPerSymbol * payloadShare,
    })),
  }));
  const getShortfallDb = (channel: ReturnChannel, cnDb: number) => Math.max(0, channel.nominalCnDb - cnDb);

  /** Returns the most efficient carrier of `width` that closes. */
  function findClosingCarrier(channel: ReturnChannel, cn0DbHz: number, width: (typeof widths)[number]) {
    const availableDb =
      channel.nominalCniDb - getShortfallDb(channel, cn0DbHz - width.bandwidthDbHz) - link.marginDb;
    for (let i = waveforms.length - 1; i >= 0; i--)
      if (availableDb >= waveforms[i].thresholdDb) return width.carriers[i];
    return undefined;
  }

  return {
    waveforms,
    minSymbolRateMbd: symbolRatesMbd[0],
    computeEirpDbw: ({ diameterM, powerW }) =>
      toDb(powerW) - terminal.outputLossDb + computeTerminalGainDbi(terminal, diameterM, frequencyGhz),
    computeCn0DbHz: (eirpDbw, { gOverTDbK, rangeKm, atmosphereLossDb }) =>
      eirpDbw - computeFreeSpaceLossDb(frequencyGhz, rangeKm) - atmosphereLossDb + gOverTDbK + BOLTZMANN_DB,
    createUplink: (eirpDbw, { gOverTDbK, rangeKm, atmosphereLossDb }, symbolRateMbd) =>
      createHop({
        frequencyGhz,
        eirpDbw,
        freeSpaceLossDb: computeFreeSpaceLossDb(frequencyGhz, rangeKm),
        atmosphereLossDb,
        gOverTDbK,
        symbolRateMbd,
      }),
    computeShortfallDb: (channel, cn0DbHz, symbolRateMbd) =>
      getShortfallDb(channel, cn0DbHz - toDb(symbolRateMbd * 1e6)),
    computeFadeMarginDb({ nominalCnDb, nominalCniDb }, cn0DbHz) {
      const waveformMarginDb = nominalCniDb - waveforms[0].thresholdDb - link.marginDb;
      const powerMarginDb = cn0DbHz - widths[0].bandwidthDbHz - nominalCnDb;
      // Power control never exceeds the nominal density, so spare power cannot offset a negative waveform margin.
      return waveformMarginDb + (waveformMarginDb < 0 ? Math.min(0, powerMarginDb) : powerMarginDb);
    },
    findFastestCarrier(channel, cn0DbHz) {
      let fastest: ReturnCarrier | undefined;
      for (const width of widths) {
        const carrier = findClosingCarrier(channel, cn0DbHz, width);
        if (carrier && carrier.rateMbps > (fastest?.rateMbps ?? 0)) fastest = carrier;
      }
      return fastest;
    },
    findCarrierForRate(channel, cn0DbHz, rateMbps) {
      // Efficiency never increases with the width, so the first match is the most efficient.
      for (const width of widths) {
        if (width.carriers[waveforms.length - 1].rateMbps < rateMbps) continue;
        const carrier = findClosingCarrier(channel, cn0DbHz, width);
        if (!carrier || carrier.rateMbps >= rateMbps) return carrier;
      }
      return undefined;
    },
    computeBandwidthMhz: (rateMbps, { bitsPerSymbol }) =>
      (rateMbps / bitsPerSymbol / payloadShare) * (1 + terminal.filterRolloff),
  };
}
