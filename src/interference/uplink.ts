import { computeOwnGains, type Directions, getGainFactors } from "../antenna/patterns/pattern.js";
import { computeChord } from "../base/direction.js";
import type { BeamGain } from "../system/types.js";
import { sumAtIndices } from "./power-sums.js";
import type { Receiver } from "./receiver.js";

/** Possible terminal positions. A weight is the position's fraction of the cell times its power at the satellite. */
export interface TerminalSamples extends Directions {
  readonly weights: readonly number[];
}

/** Returns the positions of the terminals of `beam`. Few suffice unless the cell `isNear` the receiving beam. */
export type TerminalSampler = (beam: number, isNear: boolean) => TerminalSamples;

/** Cells within this many beamwidths dominate the interference, so they are sampled densely. */
const NEAR_WIDTHS = 3.5;

let scratch = new Float32Array(0);

/** Returns the weighted sum of the relative gain of `beam` over `samples`. */
function sumGains({ pattern, axis }: BeamGain, samples: TerminalSamples): number {
  const { weights } = samples;
  if (scratch.length < weights.length) scratch = new Float32Array(weights.length);
  const gains = computeOwnGains(pattern, axis, samples, scratch);
  const factors = getGainFactors(pattern);
  const commonFactor = factors?.getCommonFactor(samples);
  let sum = 0;
  for (let i = 0; i < weights.length; i++)
    sum += weights[i] * gains[i] * (commonFactor ? commonFactor[i] : 1);
  return sum * (factors?.scale ?? 1);
}

/**
 * Returns the interference that `receiveBeam` receives from other terminals, per spectrum piece.
 *
 * 1. The return link uses the forward link's reuse pattern, so the same beams interfere.
 * 2. Each has one co-channel terminal at a time, anywhere in its cell.
 * 3. The weighted relative gain of `receiveBeam` is averaged over each such cell, and summed over the cells.
 * 4. Terminals in the opposite polarisation contribute through the XPD of both ends.
 *
 * To obtain I/C, divide by the served terminal's relative gain times its power, in the units of the weights.
 */
export function computeUplinkInterference(
  receiveBeam: BeamGain,
  receiver: Receiver,
  getTerminalSamples: TerminalSampler,
): number[] {
  const { axis, widthRad } = receiveBeam;
  const { sources, pieces, isolation } = receiver;
  const powers = new Float64Array(sources.length);
  // Terminals of another satellite point away from this one.
  for (let i = 0; i < sources.length && sources[i].satellite === 0; i++) {
    const isNear = computeChord(axis, sources[i].axis) < NEAR_WIDTHS * widthRad;
    powers[i] = sumGains(receiveBeam, getTerminalSamples(sources[i].beam, isNear));
  }
  return pieces.map(
    ({ same, opposite }) => sumAtIndices(powers, same) + isolation.leak * sumAtIndices(powers, opposite),
  );
}
