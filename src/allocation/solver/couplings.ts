import type { Couplings, SampleTable } from "./problem.js";

/** A direction in the satellite frame for each sample of a `SampleTable`. */
export interface SampleDirections {
  readonly us: Float64Array;
  readonly vs: Float64Array;
  readonly ws: Float64Array;
}

/** Beam gains relative to isotropic. */
export interface GainModel {
  /** On-axis gain of each beam. */
  readonly peak: Float64Array;
  computeGain(beam: number, directions: SampleDirections, sample: number): number;
  /** Returns the gain as received in the opposite polarization, given the co-polar `gain`. Absent with one polarization. */
  computeCrossGain?(beam: number, directions: SampleDirections, sample: number, gain: number): number;
  /** Nominal ratio of cross-polar to co-polar gain. */
  readonly leak: number;
}

/** Each cell stores per-sample gains for at most `maxStrongCount` beams, those whose relative gain exceeds `strongLevel`. */
export interface CouplingOptions {
  readonly maxStrongCount: number;
  readonly strongLevel: number;
}

/** A mean gain is taken over `far` samples of the cell, or over `near` if their relative gain exceeds `nearLevel`. */
const MEAN_SAMPLE_COUNTS = { far: 3, near: 9, nearLevel: 3e-5 };
/** With at most this many beams, every coupling is strong. */
export const MAX_DENSE_BEAM_COUNT = 12;
/** Varies the far samples between beams, so that their errors are independent. */
const GOLDEN_RATIO = 0.6180339887;

/** Writes to `meanGains`, at `beam * beamCount + cell`, the mean gain of `beam` in each other cell. */
export function writeMeanGains(
  gains: GainModel,
  beam: number,
  start: Int32Array,
  directions: SampleDirections,
  meanGains: Float32Array,
): void {
  const { far, near, nearLevel } = MEAN_SAMPLE_COUNTS;
  const beamCount = gains.peak.length;
  const averageGain = (cell: number, maxCount: number, phase: number) => {
    const cellCount = start[cell + 1] - start[cell];
    const count = Math.min(cellCount, maxCount);
    let sum = 0;
    for (let k = 0; k < count; k++)
      sum += gains.computeGain(beam, directions, start[cell] + Math.floor(((k + phase) * cellCount) / count));
    return Math.fround(sum / (count || 1));
  };
  const phase = (beam * GOLDEN_RATIO) % 1;
  for (let cell = 0; cell < beamCount; cell++) {
    if (cell === beam) continue;
    const gain = averageGain(cell, far, phase);
    meanGains[beam * beamCount + cell] =
      gain > nearLevel * gains.peak[beam] ? averageGain(cell, near, 0.5) : gain;
  }
}

/** Returns, for each beam, the cells into which its coupling is strong, strongest first. */
function selectStrongCells(
  peak: Float64Array,
  meanGains: Float32Array,
  options: CouplingOptions,
): number[][] {
  const beamCount = peak.length;
  const minLevel = beamCount <= MAX_DENSE_BEAM_COUNT ? 0 : options.strongLevel;
  const getLevel = (beam: number, cell: number) =>
    meanGains[beam * beamCount + cell] / Math.fround(peak[beam]);
  const sources = Array.from(peak, (): number[] => []);
  for (let beam = 0; beam < beamCount; beam++)
    for (let cell = 0; cell < beamCount; cell++)
      if (getLevel(beam, cell) > minLevel) sources[cell].push(beam);
  const cells = Array.from(peak, (): number[] => []);
  for (const [cell, beams] of sources.entries()) {
    beams.sort((a, b) => getLevel(b, cell) - getLevel(a, cell));
    for (const beam of beams.slice(0, options.maxStrongCount)) cells[beam].push(cell);
  }
  return cells.map((beamCells, beam) => beamCells.sort((a, b) => getLevel(beam, b) - getLevel(beam, a)));
}

/** Computes the strong couplings at `samples`. It takes ownership of `meanGains`, which become the weak couplings. */
export function computeCouplings(
  samples: SampleTable,
  directions: SampleDirections,
  gains: GainModel,
  meanGains: Float32Array,
  options: CouplingOptions,
): Couplings {
  const beamCount = gains.peak.length;
  const cellsByBeam = selectStrongCells(gains.peak, meanGains, options);
  const cell = new Int32Array(cellsByBeam.flat());
  const start = new Int32Array(beamCount + 1);
  const offset = new Int32Array(cell.length + 1);
  for (let k = 0; k < cell.length; k++)
    offset[k + 1] = offset[k] + samples.start[cell[k] + 1] - samples.start[cell[k]];
  const gain = new Float32Array(offset[cell.length]);
  const leak = new Float32Array(gains.computeCrossGain ? gain.length : 0);
  const writeGains = (beam: number, k: number) => {
    for (let s = samples.start[cell[k]], index = offset[k]; index < offset[k + 1]; s++, index++) {
      const sampleGain = gains.computeGain(beam, directions, s);
      gain[index] = sampleGain * samples.inverseGain[s];
      if (gains.computeCrossGain)
        leak[index] = gains.computeCrossGain(beam, directions, s, sampleGain) * samples.inverseGain[s];
    }
  };
  for (let beam = 0; beam < beamCount; beam++) {
    start[beam + 1] = start[beam] + cellsByBeam[beam].length;
    for (let k = start[beam]; k < start[beam + 1]; k++) {
      meanGains[beam * beamCount + cell[k]] = 0;
      writeGains(beam, k);
    }
  }
  return { start, cell, offset, gain, leak, weak: meanGains, weakLeak: gains.leak };
}
