import { bisect } from "../../base/numbers.js";
import type { Problem } from "./problem.js";

/** Logarithmic power step, 0.04 dB. Powers are rounded down to it, which can only raise the bound. */
const LOG_STEP = 0.01;

/** Returns the power and the carried demand of each operating point of `beam`, as flat pairs, without inter-beam interference. */
function listOperatingPoints(problem: Problem, beam: number, maxBeamW: number): number[] {
  const { samples, ladder, adjacent, demand } = problem;
  const usable = ladder.filter(({ cni }) => 1 / cni > adjacent);
  const modcodSteps = usable.map(({ cni }) => -Math.log(1 / cni - adjacent) / LOG_STEP);
  const bitIncrements = usable.map(
    ({ bitsPerSymbol }, i) => bitsPerSymbol - (usable[i - 1]?.bitsPerSymbol ?? 0),
  );
  const sampleSteps: number[] = [];
  const shares: number[] = [];
  for (let s = samples.start[beam]; s < samples.start[beam + 1]; s++) {
    if (samples.cellShare[s] === 0) continue;
    sampleSteps.push(Math.log(samples.noiseW[s] + samples.externalW[s]) / LOG_STEP);
    shares.push(samples.cellShare[s]);
  }
  if (demand[beam] === 0 || usable.length === 0 || shares.length === 0) return [];

  // The rate gained at each power step, as each sample reaches each MODCOD.
  const firstStep = Math.floor(Math.min(...sampleSteps) + Math.min(...modcodSteps));
  const increments = new Float64Array(
    Math.floor(Math.max(...sampleSteps) + Math.max(...modcodSteps)) - firstStep + 1,
  );
  for (let s = 0; s < shares.length; s++)
    for (let i = 0; i < usable.length; i++)
      increments[Math.floor(sampleSteps[s] + modcodSteps[i]) - firstStep] += shares[s] * bitIncrements[i];

  const points: number[] = [];
  let lastCarried = 0;
  let lastUsedW = 0;
  const stepFactor = Math.exp(LOG_STEP);
  const blockCount = problem.blocksPerPolarization * problem.polarizations;
  for (
    let step = 0, bits = 0, powerW = Math.exp(firstStep * LOG_STEP);
    step < increments.length;
    step++, powerW *= stepFactor
  ) {
    if (increments[step] === 0) continue;
    bits += increments[step];
    const blocks = Math.min(blockCount, demand[beam] / bits, maxBeamW / powerW);
    // A point that carries no more than the last one, with no less power, is never optimal.
    if (blocks * bits <= lastCarried && blocks * powerW >= lastUsedW) continue;
    lastCarried = blocks * bits;
    lastUsedW = blocks * powerW;
    points.push(lastUsedW, lastCarried);
  }
  return points;
}

/**
 * Returns an upper bound on carried demand: the optimum with no inter-beam interference and with spectrum or time
 * divisible in any proportion.
 *
 * For a given price per watt, each beam independently maximizes carried demand minus power cost. The sum of those
 * maxima plus the price of the total power is an upper bound for any price (weak duality). That sum is convex in the
 * price, so bisection on its slope finds the minimum.
 */
export function computeUpperBound(problem: Problem): number {
  const { beams: beamCount, mode, blocksPerPolarization } = problem;
  const slots = mode === "hopping" ? blocksPerPolarization : 1;
  const [totalW, maxBeamW] = [problem.totalPowerW * slots, problem.maxBeamPowerW * slots];
  const choices = Array.from({ length: beamCount }, (_, beam) =>
    listOperatingPoints(problem, beam, maxBeamW),
  );
  let minBound = Infinity;
  bisect(-40, 40, 1e-4, (logPrice) => {
    const price = Math.exp(logPrice);
    let [dualValue, usedW] = [price * totalW, 0];
    for (const beamChoices of choices) {
      let maxValue = 0;
      let bestPowerW = 0;
      for (let k = 0; k < beamChoices.length; k += 2) {
        if (beamChoices[k + 1] - price * beamChoices[k] <= maxValue) continue;
        maxValue = beamChoices[k + 1] - price * beamChoices[k];
        bestPowerW = beamChoices[k];
      }
      dualValue += maxValue;
      usedW += bestPowerW;
    }
    minBound = Math.min(minBound, dualValue);
    return usedW > totalW;
  });
  return minBound;
}
