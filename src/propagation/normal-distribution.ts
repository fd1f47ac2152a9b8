import { bisect } from "../base/numbers.js";

const TAIL_COEFFICIENTS = [
  0.17087277, -0.82215223, 1.48851587, -1.13520398, 0.27886807, -0.18628806, 0.09678418, 0.37409196,
  1.00002368, -1.26551223,
];

/**
 * Returns Q(x), the upper tail of the standard normal distribution, with a relative error of 1.2e-7 (Press et al.,
 * Numerical Recipes, section 6.2).
 */
export function normalTail(x: number): number {
  const z = Math.abs(x) / Math.SQRT2;
  const t = 1 / (1 + z / 2);
  let series = 0;
  for (let i = 0; i < TAIL_COEFFICIENTS.length; i++) series = series * t + TAIL_COEFFICIENTS[i];
  const tail = (t * Math.exp(series - z * z)) / 2;
  return x >= 0 ? tail : 1 - tail;
}

const MAX_DEVIATE = 9;

/** Solves Q(x) = `probability` for x by bisection. */
export function inverseNormalTail(probability: number): number {
  return bisect(-MAX_DEVIATE, MAX_DEVIATE, 1e-9, (x) => normalTail(x) > probability).low;
}

export function normalDensity(x: number): number {
  return Math.exp((-x * x) / 2) / Math.sqrt(2 * Math.PI);
}

/**
 * Returns the probability that two standard normals with `correlation` exceed `x` and `y` simultaneously, by
 * Simpson's rule.
 */
export function jointNormalTail(x: number, y: number, correlation: number): number {
  if (correlation < 1e-6) return normalTail(x) * normalTail(y);
  if (correlation > 1 - 1e-9) return normalTail(Math.max(x, y));
  const conditionalSigma = Math.sqrt(1 - correlation ** 2);
  const [from, to] = [Math.max(x, -6), Math.max(x, y, 0) + 5];
  const stepCount = 2 * Math.min(1000, Math.ceil((2.5 * (to - from)) / conditionalSigma));
  const step = (to - from) / stepCount;
  let sum = 0;
  for (let i = 0; i <= stepCount; i++) {
    const z = from + i * step;
    sum +=
      (i === 0 || i === stepCount ? 1 : 2 + 2 * (i % 2)) *
      normalDensity(z) *
      normalTail((y - correlation * z) / conditionalSigma);
  }
  return (sum * step) / 3;
}
