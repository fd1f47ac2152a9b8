import { computeOwnGains, type Directions, getGainFactors } from "../antenna/patterns/pattern.js";
import { traceLineOfSight } from "../geo/orbit/line-of-sight.js";
import type { createOtherSatelliteView } from "./other-satellite.js";
import { createPowerWriter, type PowerWriter, type Source } from "./sources.js";

/** The index range of another satellite's beams in `sources`, and its geometry relative to the terminal. */
export interface OtherSatellite {
  readonly first: number;
  readonly end: number;
  readonly view: ReturnType<typeof createOtherSatelliteView>;
  /** Whether its beam strengths already include path loss. */
  readonly hasPathLoss: boolean;
}

/** A terminal's isolation from the opposite polarisation, as power ratios. */
export interface PolarizationLeak {
  /** Fraction of a beam's power that leaks into the opposite polarisation, at both ends combined. */
  readonly leak: number;
  /** The terminal's part of `leak`. */
  readonly terminalLeak: number;
}

/** The sources of one sum. If `isLeak`, each contributes the power that leaks into the opposite polarisation. */
export interface SumTerms {
  readonly indices: readonly number[];
  readonly isLeak: boolean;
}

export function sumAtIndices(values: Float64Array, indices: readonly number[]): number {
  let sum = 0;
  for (let i = 0; i < indices.length; i++) sum += values[indices[i]];
  return sum;
}

/** Scratch buffers of `sumBySource`, one per source. */
const scratchRows: Float32Array[] = [];

/** Returns the weighted sum of `rows` at `indices`. Adding four rows per pass halves the time. */
function sumRows(
  rows: readonly Float32Array[],
  weights: Float64Array,
  indices: readonly number[],
  rowLength: number,
): Float64Array {
  const sums = new Float64Array(rowLength);
  let k = 0;
  for (; k + 3 < indices.length; k += 4) {
    const a = rows[indices[k]];
    const b = rows[indices[k + 1]];
    const c = rows[indices[k + 2]];
    const d = rows[indices[k + 3]];
    const weightA = weights[indices[k]];
    const weightB = weights[indices[k + 1]];
    const weightC = weights[indices[k + 2]];
    const weightD = weights[indices[k + 3]];
    for (let i = 0; i < rowLength; i++)
      sums[i] += weightA * a[i] + weightB * b[i] + (weightC * c[i] + weightD * d[i]);
  }
  for (; k < indices.length; k++) {
    const [row, weight] = [rows[indices[k]], weights[indices[k]]];
    for (let i = 0; i < rowLength; i++) sums[i] += weight * row[i];
  }
  return sums;
}

/** The state for evaluating one direction: a writer per satellite, and each source's power and leaked power. */
interface PointBuffers {
  readonly writers: readonly PowerWriter[];
  readonly powers: Float64Array;
  readonly leaks: Float64Array;
}

/**
 * Computes sums over subsets of `sources` directly, relative to the on-axis power of the first. Each source is
 * evaluated once per direction.
 */
export class PowerSums {
  /** Created on first use, because a batch needs none. */
  private buffers: PointBuffers | undefined;
  /** Indices of the sources that are in a leak sum. */
  private readonly leakIndices: number[];
  private readonly localEnd: number;
  private readonly scale: number;

  /** `sources` has the beams of the serving satellite, followed by those of each of `others`. */
  constructor(
    readonly sources: readonly Source[],
    private readonly others: readonly OtherSatellite[],
    private readonly isolation: PolarizationLeak,
    private readonly terms: readonly SumTerms[],
  ) {
    this.localEnd = others[0]?.first ?? sources.length;
    this.scale = 1 / sources[0].strength;
    const leakTerms = terms.filter(({ isLeak, indices }) => isLeak && indices.length > 0);
    this.leakIndices = leakTerms.length > 0 ? [...new Set(leakTerms.flatMap(({ indices }) => indices))] : [];
  }

  /** Returns each source's power at (`u`, `v`). The next call overwrites the array. */
  computePowers(u: number, v: number): Float64Array {
    const { others } = this;
    const { writers, powers } = this.getBuffers();
    const w = Math.sqrt(1 - u * u - v * v);
    writers[0](u, v, w, this.scale, powers, 0);
    if (others.length === 0) return powers;
    const sight = traceLineOfSight({ u, v, w });
    for (const [i, { view, first, hasPathLoss }] of others.entries()) {
      const otherView = view(sight);
      const scale = this.scale * otherView.dishGain * (hasPathLoss ? 1 : otherView.spreading);
      writers[i + 1](otherView.u, otherView.v, otherView.w, scale, powers, first);
    }
    return powers;
  }

  private getBuffers(): PointBuffers {
    const { sources } = this;
    this.buffers ??= {
      writers: [{ first: 0, end: this.localEnd }, ...this.others].map(({ first, end }) =>
        createPowerWriter(sources.slice(first, end)),
      ),
      powers: new Float64Array(sources.length),
      leaks: new Float64Array(this.leakIndices.length > 0 ? sources.length : 0),
    };
    return this.buffers;
  }

  /** Writes each sum at (`u`, `v`) into `out`. */
  sumAt(u: number, v: number, out: Float64Array): void {
    const { sources, terms, leakIndices } = this;
    const { leaks } = this.getBuffers();
    const { leak, terminalLeak } = this.isolation;
    const powers = this.computePowers(u, v);
    // A beam with a computed cross-polar field uses that field instead of the antenna's XPD.
    for (let k = 0; k < leakIndices.length; k++) {
      const i = leakIndices[k];
      const { pattern, strength } = sources[i];
      leaks[i] =
        i < this.localEnd && pattern.kind === "planar" && pattern.computeCrossGain
          ? this.scale * strength * pattern.computeCrossGain(u, v) + terminalLeak * powers[i]
          : leak * powers[i];
    }
    for (let k = 0; k < terms.length; k++) {
      const { indices, isLeak } = terms[k];
      out[k] = sumAtIndices(isLeak ? leaks : powers, indices);
    }
  }

  /** Whether `sumOver` accepts `isIncluded`. Cross-polar fields and other satellites are summed direction by direction. */
  get isBatched(): boolean {
    return this.others.length === 0 && this.leakIndices.length === 0;
  }

  /** Returns each sum over `directions`, or null for a sum with no terms. `isIncluded` selects sources by index. */
  sumOver(directions: Directions, isIncluded?: (source: number) => boolean): (Float64Array | null)[] {
    return this.isBatched ? this.sumBySource(directions, isIncluded) : this.sumByDirection(directions);
  }

  /** Evaluates one source at a time, which lets a pattern share work between the directions. All have one antenna. */
  private sumBySource(directions: Directions, isIncluded?: (source: number) => boolean) {
    const { sources } = this;
    const count = directions.us.length;
    const rows: Float32Array[] = [];
    const weights = new Float64Array(sources.length);
    for (let i = 0; i < sources.length; i++) {
      const { pattern, axis, strength } = sources[i];
      if (i === scratchRows.length || scratchRows[i].length < count) scratchRows[i] = new Float32Array(count);
      const isSkipped = isIncluded !== undefined && !isIncluded(i);
      rows.push(isSkipped ? scratchRows[i] : computeOwnGains(pattern, axis, directions, scratchRows[i]));
      weights[i] = this.scale * strength * (getGainFactors(pattern)?.scale ?? 1);
    }
    const commonFactor = getGainFactors(sources[0].pattern)?.getCommonFactor(directions);
    return this.terms.map(({ indices: allIndices }) => {
      const indices = isIncluded ? allIndices.filter(isIncluded) : allIndices;
      if (indices.length === 0) return null;
      const sums = sumRows(rows, weights, indices, count);
      if (commonFactor) for (let i = 0; i < count; i++) sums[i] *= commonFactor[i];
      return sums;
    });
  }

  private sumByDirection({ us, vs }: Directions): (Float64Array | null)[] {
    const tables = this.terms.map(({ indices }) => (indices.length > 0 ? new Float64Array(us.length) : null));
    const sums = new Float64Array(tables.length);
    for (let i = 0; i < us.length; i++) {
      this.sumAt(us[i], vs[i], sums);
      for (let k = 0; k < tables.length; k++) {
        const table = tables[k];
        if (table) table[i] = sums[k];
      }
    }
    return tables;
  }
}
