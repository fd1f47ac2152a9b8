import { bisect } from "../../base/numbers.js";

const ITERATION_COUNT = 24;
const INVERSE_GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/** Returns the argument in [`from`, `to`] that maximises the unimodal function `evaluate`, by golden-section search. */
export function findPeak(evaluate: (x: number) => number, from: number, to: number): number {
  let inner = from + INVERSE_GOLDEN_RATIO * (to - from);
  let bestValue = evaluate(inner);
  for (let step = 0; step < ITERATION_COUNT; step++) {
    const candidate = from + INVERSE_GOLDEN_RATIO * (inner - from);
    const candidateValue = evaluate(candidate);
    if (candidateValue > bestValue) [to, inner, bestValue] = [inner, candidate, candidateValue];
    else [from, to] = [to, candidate];
  }
  return inner;
}

/**
 * Returns the first x at which `gain`, which is 1 at zero, falls to 0.5. `step` must be much smaller than the main
 * lobe.
 */
export function findHalfPowerPoint(gain: (x: number) => number, step: number): number {
  let start = 0;
  while (gain(start + step) > 1 / 2) start += step;
  const { low, high } = bisect(start, start + step, step / 2 ** ITERATION_COUNT, (x) => gain(x) > 1 / 2);
  return (low + high) / 2;
}

/**
 * Returns the highest local maximum of `gain` between 0 and `end`, exclusive, or null if there is none. `step` must
 * be much smaller than a lobe.
 */
export function findHighestLobe(gain: (x: number) => number, step: number, end: number): number | null {
  const samples = Array.from({ length: Math.floor(end / step) + 1 }, (_, i) => gain(i * step));
  const peakIndices = [...samples.keys()].filter(
    (i) => samples[i] > samples[i - 1] && samples[i] >= samples[i + 1],
  );
  if (peakIndices.length === 0) return null;
  const peakIndex = peakIndices.reduce((bestIndex, i) => (samples[i] > samples[bestIndex] ? i : bestIndex));
  return gain(findPeak(gain, (peakIndex - 1) * step, (peakIndex + 1) * step));
}
