import type { Directions } from "../antenna/patterns/pattern.js";
import { clamp, sumBy } from "../base/numbers.js";
import { fromDb, toDb } from "../base/units.js";
import type { FitRegion } from "./chebyshev.js";
import { isFitFaster, PowerFit } from "./power-fit.js";
import { type OtherSatellite, type PolarizationLeak, PowerSums, type SumTerms } from "./power-sums.js";
import { type PackedSources, packSources, type Source, sumPowerToward } from "./sources.js";

/** C/I is unbounded in the nulls of the serving beam and of the interferers, so it is clamped to this range. */
export const MIN_CI_DB = -30;
export const MAX_CI_DB = 150;
export const MAX_INTERFERENCE = fromDb(-MIN_CI_DB);
const MIN_INTERFERENCE = fromDb(-MAX_CI_DB);

/** Clamps `interference` to the supported range. Zero means no interference and is preserved. */
function clampInterference(interference: number): number {
  return interference > 0 ? clamp(interference, MIN_INTERFERENCE, MAX_INTERFERENCE) : 0;
}

/** A terminal's isolation from other channels, as power ratios. */
export interface Isolation extends PolarizationLeak {
  /** Adjacent-channel I/C. */
  readonly adjacent: number;
}

export function computeIsolation(
  satelliteXpdDb: number,
  terminalXpdDb: number,
  adjacentDb: number,
): Isolation {
  const terminalLeak = fromDb(-terminalXpdDb);
  return { leak: fromDb(-satelliteXpdDb) + terminalLeak, terminalLeak, adjacent: fromDb(-adjacentDb) };
}

/** Converts I/C to C/I in dB. Returns null if `interference` is zero. */
export function toCiDb(interference: number): number | null {
  return interference > 0 ? -toDb(interference) : null;
}

/** Selects one of a receiver's I/C ratios. */
export type InterferenceKind = "coPolar" | "total";

/** A beam included in a receiver's sum. Satellite 0 is the serving satellite. */
export interface BeamSource extends Source {
  readonly satellite: number;
  readonly beam: number;
}

/** A part of the serving beam's spectrum with a constant set of interferers. */
export interface SpectrumPiece {
  /** Bandwidth multiplied by duty cycle. */
  readonly meanMhz: number;
  /** Indices into the receiver's `sources`: the co-polar interferers, and all beams in the opposite polarisation. */
  readonly same: readonly number[];
  readonly opposite: readonly number[];
  /** Whether the opposite polarisation contains exactly the serving beam and the same interferers. */
  readonly isMirrored: boolean;
  /** Total I/C at the receiver's current position. */
  total: number;
}

/**
 * Packed data for the fast path (the paper's case): one spectrum piece, and radial beams of one satellite that share
 * a gain table.
 */
export interface PackedReceiver {
  readonly gains: Float64Array;
  readonly serving: PackedSources;
  readonly same: PackedSources;
  readonly opposite: PackedSources;
}

function packReceiver(sources: readonly Source[], pieces: readonly SpectrumPiece[]): PackedReceiver | null {
  const [{ pattern: first, strength }] = sources;
  if (pieces.length > 1 || first.kind !== "radial") return null;
  if (!sources.every(({ pattern }) => pattern.kind === "radial" && pattern.table === first.table))
    return null;
  const [{ same, opposite, isMirrored }] = pieces;
  return {
    gains: first.table.gains,
    serving: packSources(sources, [0], strength),
    same: packSources(sources, same, strength),
    opposite: packSources(sources, isMirrored ? [] : opposite, strength),
  };
}

/** A receiver's sums are the carrier, then these for each piece. */
const SAME = 0;
const OPPOSITE = 1;
const LEAK = 2;
const SUMS_PER_PIECE = 3;

function hasCrossField({ satellite, pattern }: BeamSource): boolean {
  return satellite === 0 && pattern.kind === "planar" && pattern.computeCrossGain !== undefined;
}

/** Maximum relative errors of a fitted carrier (0.01 dB) and interference (0.04 dB), so C/I is within 0.05 dB. */
const CARRIER_TOLERANCE = 2.3e-3;
const INTERFERENCE_TOLERANCE = 9e-3;

/** The errors are estimates, so a ratio counts as certainly below a level only by this multiple of them. */
const ERROR_SAFETY_FACTOR = 2;

/** Fitted sums, and bounds on the absolute errors of the carrier and of the numerator of each ratio. */
interface Fit {
  readonly sums: PowerFit;
  readonly carrierError: number;
  /** One per spectrum piece. */
  readonly totalErrors: readonly number[];
  readonly maxErrors: Readonly<Record<InterferenceKind | "flux", number>>;
}

/** The direct sums of a receiver, and a buffer for their values. */
interface Summation {
  readonly direct: PowerSums;
  readonly values: Float64Array;
}

/**
 * Computes gain and interference for a terminal served by one beam (Cornejo 2018, eq. 20). `moveTo` updates the
 * fields in place, because it is called millions of times.
 */
export class Receiver {
  // A non-integer initial value makes V8 store these fields as doubles.
  /** Gain of the serving beam, relative to its axis. */
  gain = 0.5;
  /** I/C power ratios, each maximized over the spectrum pieces. */
  coPolar = 0.5;
  crossPolar = 0.5;
  total = 0.5;
  /**
   * Power density of all sources in both polarisations relative to the serving beam, maximized over the spectrum
   * pieces.
   */
  flux = 0.5;

  readonly packed: PackedReceiver | null;
  /** Whether leakage comes from computed cross-polar fields instead of the antenna's XPD. */
  private readonly hasCrossField: boolean;
  private summation: Summation | undefined;
  private fit: Fit | undefined;

  /** `sources` is ordered as the serving beam, the other beams of its satellite, then the beams of each of `others`. */
  constructor(
    readonly sources: readonly BeamSource[],
    readonly pieces: readonly SpectrumPiece[],
    readonly isolation: Isolation,
    private readonly others: readonly OtherSatellite[],
  ) {
    this.packed = others.length === 0 ? packReceiver(sources, pieces) : null;
    this.hasCrossField =
      !this.packed && pieces.some(({ opposite }) => opposite.some((i) => hasCrossField(sources[i])));
  }

  /**
   * Returns a receiver for repeated use within `region`. If that is faster, it interpolates its sums, and its C/I
   * is within 0.05 dB of this receiver's. The two share `pieces`.
   */
  withFit(region: FitRegion): Receiver {
    const { sources, pieces } = this;
    const countSums = ({ isMirrored, opposite }: SpectrumPiece) =>
      1 + Number(!isMirrored && opposite.length > 0) + Number(this.hasCrossField);
    if (this.fit || !isFitFaster(sources, 1 + sumBy(pieces, countSums), region)) return this;
    const fitted = new Receiver(sources, pieces, this.isolation, this.others);
    fitted.summation = this.getSummation();
    fitted.fit = this.boundErrors(new PowerFit(fitted.summation.direct, region));
    return fitted;
  }

  private boundErrors(sums: PowerFit): Fit {
    const { errors } = sums;
    const maxErrors = { coPolar: 0, total: 0, flux: 0 };
    const totalErrors = this.pieces.map(({ isMirrored }, i) => {
      const offset = 1 + i * SUMS_PER_PIECE;
      const same = errors[offset + SAME];
      const opposite = isMirrored ? same : errors[offset + OPPOSITE];
      const total = same + (this.hasCrossField ? errors[offset + LEAK] : this.isolation.leak * opposite);
      maxErrors.coPolar = Math.max(maxErrors.coPolar, same);
      maxErrors.total = Math.max(maxErrors.total, total);
      maxErrors.flux = Math.max(maxErrors.flux, same + opposite);
      return total;
    });
    return { sums, carrierError: errors[0], totalErrors, maxErrors };
  }

  /** Whether total I/C is monotonic in co-polar I/C, so that both peak at the same position. */
  get totalFollowsCoPolar(): boolean {
    const { pieces } = this;
    return (
      pieces.every(({ opposite }) => opposite.length === 0) ||
      (!this.hasCrossField && pieces.every(({ isMirrored }) => isMirrored))
    );
  }

  /** Evaluates the terminal at the ground point in direction (`u`, `v`) from the serving satellite. */
  moveTo(u: number, v: number): this {
    const { packed } = this;
    if (!packed || this.fit) return this.sumPieces(u, v);
    const w = Math.sqrt(1 - u * u - v * v);
    return this.setPowers(
      sumPowerToward(packed.gains, packed.serving, u, v, w),
      sumPowerToward(packed.gains, packed.same, u, v, w),
      packed.opposite.length > 0 ? sumPowerToward(packed.gains, packed.opposite, u, v, w) : 0,
    );
  }

  /** Calls `visit` with the receiver at each of `directions` in turn. It is faster than a call of `moveTo` for each. */
  forEachPosition(directions: Directions, visit: (index: number) => void): void {
    const { us, vs } = directions;
    if (this.packed || this.fit) {
      for (let i = 0; i < us.length; i++) {
        this.moveTo(us[i], vs[i]);
        visit(i);
      }
      return;
    }
    const { direct, values } = this.getSummation();
    const sums = direct.sumOver(directions);
    for (let i = 0; i < us.length; i++) {
      for (let k = 0; k < sums.length; k++) values[k] = sums[k]?.[i] ?? 0;
      this.setSums(values);
      visit(i);
    }
  }

  /**
   * Returns one I/C ratio at (`u`, `v`), for a search that discards values below `floor`. A fitted value is either
   * certain to be below `floor`, or accurate relative to the larger of the two. The result fields are undefined afterward.
   */
  computeRatio(kind: InterferenceKind, u: number, v: number, floor = 0): number {
    const { packed, fit } = this;
    if (packed && !fit) {
      if (kind === "total") return this.moveTo(u, v).total;
      const w = Math.sqrt(1 - u * u - v * v);
      return clampInterference(
        sumPowerToward(packed.gains, packed.same, u, v, w) /
          sumPowerToward(packed.gains, packed.serving, u, v, w),
      );
    }
    const { direct, values } = this.getSummation();
    if (fit?.sums.interpolate(u, v, values)) {
      // This is the hot path of the pointing and peak searches, so it avoids computed keys.
      const { coPolar, total } = this.setSums(values);
      const ratio = kind === "total" ? total : coPolar;
      const error = kind === "total" ? fit.maxErrors.total : fit.maxErrors.coPolar;
      const isFarBelow =
        ratio * this.gain + ERROR_SAFETY_FACTOR * error <
        floor * (this.gain - ERROR_SAFETY_FACTOR * fit.carrierError);
      if (isFarBelow || this.isAccurate(fit, error, Math.max(ratio, floor))) return ratio;
    }
    direct.sumAt(u, v, values);
    return this.setSums(values)[kind];
  }

  /** Sets the result fields from the summed powers of the three source lists in `packed`. */
  setPowers(carrier: number, same: number, opposite: number): this {
    const piece = this.pieces[0];
    const ratio = same / carrier;
    const crossed = piece.isMirrored ? 1 + ratio : opposite / carrier;
    this.gain = carrier;
    this.coPolar = clampInterference(ratio);
    this.crossPolar = this.isolation.leak * (piece.isMirrored ? 1 + this.coPolar : crossed);
    this.total = clamp(
      this.coPolar + this.crossPolar + this.isolation.adjacent,
      MIN_INTERFERENCE,
      MAX_INTERFERENCE,
    );
    this.flux = 1 + ratio + crossed;
    piece.total = this.total;
    return this;
  }

  /**
   * Returns each source's power at (`u`, `v`), relative to the serving beam's on-axis power. The next call overwrites
   * the array.
   */
  computePowers(u: number, v: number): Float64Array {
    return this.getSummation().direct.computePowers(u, v);
  }

  private getSummation(): Summation {
    if (this.summation) return this.summation;
    const terms: SumTerms[] = [{ indices: [0], isLeak: false }];
    for (const { same, opposite, isMirrored } of this.pieces)
      terms.push(
        { indices: same, isLeak: false },
        { indices: isMirrored ? [] : opposite, isLeak: false },
        { indices: this.hasCrossField ? opposite : [], isLeak: true },
      );
    this.summation = {
      direct: new PowerSums(this.sources, this.others, this.isolation, terms),
      values: new Float64Array(terms.length),
    };
    return this.summation;
  }

  /** Evaluates the general case: any patterns, spectrum pieces and satellites. */
  private sumPieces(u: number, v: number): this {
    const { direct, values } = this.getSummation();
    const { fit } = this;
    if (fit?.sums.interpolate(u, v, values)) {
      const { coPolar, flux, pieces } = this.setSums(values);
      let isAccurate =
        this.isAccurate(fit, fit.maxErrors.coPolar, coPolar) &&
        this.isAccurate(fit, fit.maxErrors.flux, flux);
      for (let i = 0; i < pieces.length; i++)
        isAccurate &&= this.isAccurate(fit, fit.totalErrors[i], pieces[i].total);
      if (isAccurate) return this;
    }
    direct.sumAt(u, v, values);
    return this.setSums(values);
  }

  /**
   * Returns whether `ratio` is within the tolerance at the current position, if its numerator has the absolute
   * `error`. It is not in a null, or if a pattern has a discontinuity in the fitted region.
   */
  private isAccurate({ carrierError }: Fit, error: number, ratio: number): boolean {
    return (
      carrierError <= CARRIER_TOLERANCE * this.gain && error <= INTERFERENCE_TOLERANCE * ratio * this.gain
    );
  }

  /** Sets the result fields from the `values` of the sums. */
  private setSums(values: Float64Array): this {
    const { leak, adjacent } = this.isolation;
    const carrier = Math.max(values[0], 1e-20);
    let [maxCoPolar, maxCrossPolar, maxTotal, maxFlux] = [0, 0, 0, 0];
    for (let i = 0, offset = 1; i < this.pieces.length; i++, offset += SUMS_PER_PIECE) {
      const piece = this.pieces[i];
      const same = values[offset + SAME] / carrier;
      const opposite = piece.isMirrored ? 1 + same : values[offset + OPPOSITE] / carrier;
      const coPolar = clampInterference(same);
      const crossPolar = this.hasCrossField ? values[offset + LEAK] / carrier : leak * opposite;
      const total = clamp(coPolar + crossPolar + adjacent, MIN_INTERFERENCE, MAX_INTERFERENCE);
      piece.total = total;
      if (coPolar > maxCoPolar) maxCoPolar = coPolar;
      if (crossPolar > maxCrossPolar) maxCrossPolar = crossPolar;
      if (total > maxTotal) maxTotal = total;
      if (1 + same + opposite > maxFlux) maxFlux = 1 + same + opposite;
    }
    this.gain = carrier;
    this.coPolar = maxCoPolar;
    this.crossPolar = maxCrossPolar;
    this.total = maxTotal;
    this.flux = maxFlux;
    return this;
  }
}
