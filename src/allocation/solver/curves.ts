import { memoize } from "../../base/cache.js";
import type { ModcodStep } from "./problem.js";

const STEP_COUNT = 2048;

/** Piecewise linear lookup table over [0, `end`] with equal steps. It is constant beyond `end`. */
export class Curve {
  /** Interleaved pairs: the value at a step, and the difference to the next value. */
  private readonly table = new Float64Array(2 * STEP_COUNT + 2);
  private readonly stepsPerUnit: number;

  constructor(end: number, evaluate: (x: number) => number) {
    this.stepsPerUnit = STEP_COUNT / end;
    // Rounding to single precision removes the last-digit differences in exponentiation between JavaScript engines.
    for (let i = 0; i <= STEP_COUNT; i++) this.table[2 * i] = Math.fround(evaluate(i / this.stepsPerUnit));
    for (let i = 0; i < STEP_COUNT; i++) this.table[2 * i + 1] = this.table[2 * i + 2] - this.table[2 * i];
  }

  at(x: number): number {
    const steps = x * this.stepsPerUnit;
    if (!(steps < STEP_COUNT)) return this.table[2 * STEP_COUNT];
    const index = steps | 0;
    return this.table[2 * index] + (steps - index) * this.table[2 * index + 1];
  }

  getSlope(x: number): number {
    const steps = x * this.stepsPerUnit;
    return steps < STEP_COUNT ? this.table[2 * (steps | 0) + 1] * this.stepsPerUnit : 0;
  }
}

/** Returns a sigmoid that rises from 0 to 1 around `x` = 1. */
function computeSoftStep(x: number, sharpness: number): number {
  const power = x ** sharpness;
  return power / (1 + power);
}

/**
 * Smoothed versions of the model's step functions. They let a few samples represent a cell, and give the search a
 * gradient.
 */
export interface Curves {
  /** Bits per symbol as a function of (N+I)/C. */
  readonly rate: Curve;
  /** Rises from 0 to 1 as the ratio of interference to its allowed maximum passes 1. */
  readonly belowTarget: Curve;
  /** Zero until (N+I)/C reaches `OUTAGE_ONSET`, then rises toward 1. */
  readonly outage: Curve;
}

/** Returns the cached curves for `ladder`. With `sharpness` k, a step rises from 25 % to 75 % over 9.5/k dB. */
export const getSmoothedCurves = memoize(
  8,
  (ladder: readonly ModcodStep[], sharpness: number): Curves => buildSmoothedCurves(ladder, sharpness),
);

/**
 * (N+I)/C at which the outage curve starts, relative to the most robust MODCOD's threshold: 0.3 dB before it, or 1 dB
 * on smooth curves, whose few samples miss a cell's worst point.
 */
const OUTAGE_ONSET = { sharp: 0.94, smooth: 0.8, minSharpness: 10 };

function buildSmoothedCurves(ladder: readonly ModcodStep[], sharpness: number): Curves {
  const minCni = ladder[0].cni;
  const outageOnset = sharpness < OUTAGE_ONSET.minSharpness ? OUTAGE_ONSET.smooth : OUTAGE_ONSET.sharp;
  // Each MODCOD adds a soft step of twice the sharpness. Factoring its power leaves one exponentiation per `x`.
  const stepScales = ladder.map(({ cni }) => cni ** (2 * sharpness));
  const increments = ladder.map(
    ({ bitsPerSymbol }, i) => bitsPerSymbol - (ladder[i - 1]?.bitsPerSymbol ?? 0),
  );
  const computeSmoothedRate = (x: number) => {
    const power = x ** (2 * sharpness);
    let bits = 0;
    for (let i = 0; i < increments.length; i++) bits += increments[i] / (1 + power * stepScales[i]);
    return bits;
  };
  return {
    rate: new Curve(1.5 / minCni, computeSmoothedRate),
    // The long tail keeps a nonzero gradient at points far below the target.
    belowTarget: new Curve(24, (x) => computeSoftStep(x, sharpness) * (1 + (0.3 * x) / (x + 8))),
    outage: new Curve(4 / minCni, (x) => computeSoftStep(Math.max(0, 6 * (x * minCni - outageOnset)), 1)),
  };
}

/** Returns the exact bits per symbol of `ladder` at `impairment`, which is (N+I)/C. */
export function findBitsPerSymbol(ladder: readonly ModcodStep[], impairment: number): number {
  let low = 0;
  let high = ladder.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (impairment * ladder[middle].cni <= 1) low = middle + 1;
    else high = middle;
  }
  return low > 0 ? ladder[low - 1].bitsPerSymbol : 0;
}
