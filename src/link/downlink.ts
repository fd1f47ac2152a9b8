import { clamp, round } from "../base/numbers.js";
import { fromDb, toDb } from "../base/units.js";
import { computeAirMass, type Fade } from "../propagation/slant-path.js";
import { BOLTZMANN_DB, computeFreeSpaceLossDb, computeSkyNoiseK, type LinkBudget } from "./budget.js";
import { getModcodLadder, type Modcod } from "./modcods.js";
import { computeTerminalGainDbi, type TerminalDish } from "./terminal-pattern.js";

/** The fixed-satellite service's downlink bands in Ka band and Q band, in GHz. */
const DOWNLINK_BANDS_GHZ = [
  [17.7, 20.2],
  [37.5, 42.5],
];

interface Band {
  readonly bandwidthMhz: number;
  readonly bandStartGhz?: number;
}

/**
 * Returns the edges of a downlink band. Without `band.bandStartGhz`, the band is centred on `frequencyGhz`, then
 * shifted into the allocation that contains that frequency, if it fits.
 */
export function computeBandEdgesGhz(frequencyGhz: number, band: Band): [low: number, high: number] {
  const widthGhz = band.bandwidthMhz / 1000;
  const centeredStartGhz = frequencyGhz - widthGhz / 2;
  const allocated = DOWNLINK_BANDS_GHZ.find(
    ([low, high]) => frequencyGhz >= low && frequencyGhz <= high && widthGhz <= round(high - low, 9),
  );
  const startGhz =
    band.bandStartGhz ??
    (allocated ? clamp(centeredStartGhz, allocated[0], allocated[1] - widthGhz) : centeredStartGhz);
  return [round(startGhz, 9), round(startGhz + widthGhz, 9)];
}

/** Downlink impairments other than the beam's own interferers. */
export interface DownlinkConditions {
  /** The clear-sky zenith loss, which overrides `link.zenithLossDb`. */
  readonly zenithLossDb?: number;
  /** Feeder uplink noise and interference plus amplifier intermodulation, as a ratio to the carrier. */
  readonly upstream?: number;
  /** The fraction of the beam's bandwidth that its gateway has the capacity to feed. */
  readonly fedShare?: number;
  /** The dish diameter, which overrides `terminal.diameterM`. */
  readonly diameterM?: number;
}

export interface DownlinkSettings {
  readonly frequencyGhz: number;
  /** The RF power of one beam. */
  readonly powerW: number;
  /** A beam's bandwidth as a fraction of one polarisation's band. */
  readonly bandShare: number;
  /** Whether the orthogonal polarisation is in use. Depolarisation causes interference only if it is. */
  readonly crossPolarized?: boolean;
  readonly link: {
    readonly bandwidthMhz: number;
    readonly outputLossDb: number;
    readonly zenithLossDb: number;
    readonly filterRolloff: number;
    readonly marginDb: number;
    readonly overheadPercent?: number;
    readonly modcods?: readonly Modcod[];
  };
  readonly terminal: TerminalDish & { readonly noiseTemperatureK: number };
}

interface DownlinkPath {
  readonly gainDbi: number;
  readonly rangeKm: number;
  readonly sinElevation: number;
  /** The clear-sky value. Rain attenuates the carrier and its interferers equally. */
  readonly ciTotalDb: number;
  readonly rain?: Fade | null;
}

export interface Downlink {
  /** The bandwidth of one beam. */
  readonly bandwidthMhz: number;
  eirpDbw(gainDbi: number): number;
  pfdDbwM2Mhz(gainDbi: number, rangeKm: number): number;
  budget(path: DownlinkPath): LinkBudget;
  /** Returns a copy of this downlink with `conditions` applied. */
  withConditions(conditions: DownlinkConditions): Downlink;
  /** Returns the clear-sky C/(N+I) as a ratio. The parameters are those of `rateMbps`. */
  computeCni(gain: number, rangeKm: number, sinElevation: number, interference: number): number;
  /**
   * Returns only the budget's rate, for hot loops. `gain` (relative to isotropic) and `interference` (total I/C) are
   * linear ratios.
   */
  rateMbps(
    gain: number,
    rangeKm: number,
    sinElevation: number,
    interference: number,
    rain?: Fade | null,
  ): number;
}

export function createDownlink(settings: DownlinkSettings, conditions: DownlinkConditions = {}): Downlink {
  const { frequencyGhz, link, terminal, crossPolarized } = settings;
  const {
    zenithLossDb = link.zenithLossDb,
    upstream = 0,
    fedShare = 1,
    diameterM = terminal.diameterM,
  } = conditions;
  const { outputLossDb, marginDb, overheadPercent = 0 } = link;
  const { modcods, countClosing } = getModcodLadder(link.modcods);
  const usableShare = fedShare * (1 - overheadPercent / 100);
  const bandwidthMhz = link.bandwidthMhz * settings.bandShare;
  const symbolRateMbd = bandwidthMhz / (1 + link.filterRolloff);
  const powerDbw = toDb(settings.powerW);
  const terminalGainDbi = computeTerminalGainDbi(terminal, diameterM, frequencyGhz);
  const firstKmLossDb = computeFreeSpaceLossDb(frequencyGhz, 1);
  /** C/N from an isotropic antenna 1 km away in vacuum, at a noise temperature of 1 K. */
  const unitCn = fromDb(
    powerDbw - outputLossDb - firstKmLossDb + terminalGainDbi + BOLTZMANN_DB - toDb(symbolRateMbd * 1e6),
  );
  const margin = fromDb(marginDb);

  const computeEirpDbw = (gainDbi: number) => powerDbw - outputLossDb + gainDbi;
  const computeAtmosphereLossDb = (sinElevation: number) => zenithLossDb * computeAirMass(sinElevation);
  const computeNoiseK = (rain?: Fade | null) =>
    terminal.noiseTemperatureK + (rain ? computeSkyNoiseK(rain) : 0);
  // The cross-polar interferer is assumed to have the same power as the desired carrier.
  const computeLeakage = (rain?: Fade | null) =>
    crossPolarized && rain?.xpdDb != null ? fromDb(-rain.xpdDb) : 0;
  const computeCn = (gain: number, rangeKm: number, sinElevation: number, rain?: Fade | null) =>
    (unitCn * gain * fromDb(-computeAtmosphereLossDb(sinElevation) - (rain?.fadeDb ?? 0))) /
    (rangeKm * rangeKm * computeNoiseK(rain));

  const countClosingModcods = (cni: number) => countClosing(cni / margin);

  function computeBudget({ gainDbi, rangeKm, sinElevation, ciTotalDb, rain }: DownlinkPath): LinkBudget {
    // Clamped above zero, so that a fade of thousands of dB still gives finite values.
    const cn = Math.max(computeCn(fromDb(gainDbi), rangeKm, sinElevation, rain), 1e-300);
    const interference = fromDb(-ciTotalDb) + computeLeakage(rain);
    const cni = 1 / (1 / cn + interference + upstream);
    const closingCount = countClosingModcods(cni);
    const { name, thresholdDb, bitsPerSymbol } = modcods[Math.max(0, closingCount - 1)];
    const budget: { -readonly [Key in keyof LinkBudget]: LinkBudget[Key] } = {
      powerDbw,
      outputLossDb,
      gainDbi,
      eirpDbw: computeEirpDbw(gainDbi),
      freeSpaceLossDb: firstKmLossDb + 2 * toDb(rangeKm),
      atmosphereLossDb: computeAtmosphereLossDb(sinElevation),
      rainDb: rain?.fadeDb ?? 0,
      terminalGainDbi,
      noiseTemperatureK: computeNoiseK(rain),
      gOverTDbK: terminalGainDbi - toDb(computeNoiseK(rain)),
      symbolRateMbd,
      cnDb: toDb(cn),
      ciTotalDb: -toDb(interference),
      cniDb: toDb(cni),
      marginDb,
      thresholdDb,
      modcod: closingCount > 0 ? name : null,
      bitsPerSymbol: closingCount > 0 ? bitsPerSymbol : 0,
      rateMbps: closingCount > 0 ? symbolRateMbd * bitsPerSymbol * usableShare : 0,
      shortfallDb: closingCount > 0 ? 0 : thresholdDb + marginDb - toDb(cni),
    };
    if (upstream > 0) budget.upstreamDb = -toDb(upstream);
    if (fedShare < 1) budget.fedShare = fedShare;
    if (overheadPercent > 0) budget.overheadPercent = overheadPercent;
    return budget;
  }

  return {
    bandwidthMhz,
    eirpDbw: computeEirpDbw,
    pfdDbwM2Mhz: (gainDbi, rangeKm) =>
      computeEirpDbw(gainDbi) - toDb(4 * Math.PI * (rangeKm * 1000) ** 2 * bandwidthMhz),
    budget: computeBudget,
    withConditions: (overrides) =>
      createDownlink(settings, {
        zenithLossDb: overrides.zenithLossDb ?? zenithLossDb,
        upstream: overrides.upstream ?? upstream,
        fedShare: overrides.fedShare ?? fedShare,
        diameterM: overrides.diameterM ?? diameterM,
      }),
    computeCni: (gain, rangeKm, sinElevation, interference) =>
      1 / (1 / computeCn(gain, rangeKm, sinElevation) + interference + upstream),
    rateMbps(gain, rangeKm, sinElevation, interference, rain) {
      const closingCount = countClosingModcods(
        1 /
          (1 / computeCn(gain, rangeKm, sinElevation, rain) + interference + computeLeakage(rain) + upstream),
      );
      return closingCount > 0 ? symbolRateMbd * modcods[closingCount - 1].bitsPerSymbol * usableShare : 0;
    },
  };
}
