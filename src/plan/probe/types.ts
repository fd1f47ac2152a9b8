import type { Warnings } from "../../i18n/format-message.js";
import type { EndToEndLink, LinkBudget } from "../../link/budget.js";
import type { EndToEndLinks } from "../../service/end-to-end-budget.js";
import type { ProbeVerdict, ProbeWeather } from "../../service/probe-verdict.js";

/** The terms of a return link that an operator's single ratio replaces. */
export const COMBINED_TERMS = [
  "uplinkCiDb",
  "intermodulationDb",
  "downlinkCnDb",
  "downlinkCiDb",
  "limitedBy",
] as const;

type CombinedTerm = (typeof COMBINED_TERMS)[number];

type WithMissing<Figures, Key extends keyof Figures, Missing> = Omit<Figures, Key> & {
  readonly [Name in Key]: Figures[Name] | Missing;
};

export type ProbeBudget<Missing extends null = null> = WithMissing<
  LinkBudget,
  "powerDbw" | "outputLossDb" | "gainDbi",
  Missing
>;

/** A direction of the end-to-end link, of which footprints give only the user's uplink and the sum of the other terms. */
export type ProbeLink = WithMissing<EndToEndLink, CombinedTerm, null>;

/** One interferer at the probed location. */
export interface Contribution {
  /** Beam number on its satellite. Zero for a neighbour, whose beams are unknown. */
  readonly beam: number;
  /** Satellite number, in a fleet. */
  readonly satellite?: number;
  /** Satellite name, for another operator's satellite. */
  readonly neighbor?: string;
  /**
   * Gain at the location relative to the beam's peak. For another satellite, the dish's discrimination is subtracted.
   */
  readonly gainDb: number;
  /** Fraction of the co-polar interference. */
  readonly fraction: number;
}

/** Link results for a terminal at one location. Beam-dependent values are null if no beam serves it. Those that may be `Missing` are null with footprints. */
export interface Probe<Missing extends null = null>
  extends Warnings,
    ProbeWeather,
    ProbeVerdict,
    Omit<EndToEndLinks, "return" | "returnInRain"> {
  readonly name: string | null;
  readonly lat: number;
  readonly lon: number;
  /** Number of the serving satellite, in a fleet. */
  readonly satellite?: number;
  /** Null outside every cell and below the minimum elevation. */
  readonly beam: number | null;
  /** Present with footprints. `ciTotalDb` and `pfdTotalDbwM2Mhz` are then null. */
  readonly beamName?: string | null;
  readonly satelliteGOverTDbK?: number | null;
  readonly azimuthDeg: number;
  readonly elevationDeg: number;
  readonly slantRangeKm: number;
  /** Relative to the beam's peak. */
  readonly gainDb: number | null;
  /** Each is the minimum over the pieces of the beam's spectrum. */
  readonly ciDb: number | null;
  readonly ciTotalDb: number | null;
  /** C/I due to neighbouring satellites only, which `ciDb` and `ciTotalDb` include. Null if none is visible. */
  readonly ciNeighborsDb: number | null;
  /** Beam numbers on the same satellite, nearest first. */
  readonly interferers: readonly number[] | "all";
  readonly eirpDbw: number | null;
  /** Flux density of the serving beam, in one polarisation. */
  readonly pfdDbwM2Mhz: number | null;
  /** Flux density of all the satellite's beams that share a frequency with the serving beam, in both polarisations. */
  readonly pfdTotalDbwM2Mhz: number | null;
  readonly cnDb: number | null;
  readonly modcod: string | null;
  readonly rateMbps: number | null;
  /**
   * Rain attenuation at the target availability, and the rate under all atmospheric losses. Null if the rain rate is
   * unknown.
   */
  readonly rainDb: number | null;
  readonly rateInRainMbps: number | null;
  readonly rainRateMmH: number | null;
  /** The strongest interferers, from any satellite. */
  readonly contributions: readonly Contribution[];
  /**
   * Full link budgets in clear sky and in rain. If `pieces` is present, C/I and MODCOD are those of the worst piece,
   * and the rate is the sum.
   */
  readonly budget: ProbeBudget<Missing> | null;
  readonly rainBudget: ProbeBudget<Missing> | null;
  readonly return: WithMissing<
    NonNullable<EndToEndLinks["return"]>,
    CombinedTerm | "downlink",
    Missing
  > | null;
  readonly returnInRain: WithMissing<
    NonNullable<EndToEndLinks["returnInRain"]>,
    CombinedTerm,
    Missing
  > | null;
  /**
   * Clear-sky results per spectrum piece, present if the beam hops or its interferers vary across its band.
   * Bandwidths are time averages.
   */
  readonly pieces?: readonly {
    readonly bandwidthMhz: number;
    readonly ciTotalDb: number;
    readonly modcod: string | null;
    readonly rateMbps: number;
  }[];
}
