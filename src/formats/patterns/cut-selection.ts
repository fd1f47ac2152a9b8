import { InputError } from "../../base/input-error.js";
import { round } from "../../base/numbers.js";
import { patternFileMessages } from "../../i18n/catalogs/inputs/pattern-files.js";
import { emitWarning, type ReadOptions } from "../source-file.js";

/** Raw samples of a cut, in any order, on one or both sides of the axis. */
export type PatternSamples = [angleDeg: number, gainDb: number][];

export interface FileCut {
  /** The frequency declared in the file, or else its one-based index in the file. */
  readonly frequency: number;
  readonly phiDeg: number;
  readonly samples: PatternSamples;
}

/**
 * The first cut is the default unless another cut's peak exceeds its own by this margin, meaning that it misses the
 * beam.
 */
const PEAK_TOLERANCE_DB = 0.1;

export function getPeakGainDb(samples: PatternSamples): number {
  return samples.reduce((maxGain, [, gain]) => Math.max(maxGain, gain), Number.NEGATIVE_INFINITY);
}

function isSamePlane(a: number, b: number): boolean {
  return Math.abs(((a - b + 900) % 360) - 180) < 0.01;
}

/** Merges `cut` with the cut at φ + 180°. CST and HFSS sweep θ from 0° only and store the opposite side there. */
function mergeOppositeHalfCut(cut: FileCut, cuts: readonly FileCut[]): PatternSamples {
  const isOneSided = ({ samples }: FileCut) => samples.every(([angle]) => angle > -1e-6 && angle <= 180);
  const opposite = cuts.find(({ phiDeg }) => isSamePlane(phiDeg, cut.phiDeg + 180));
  if (!opposite || !isOneSided(cut) || !isOneSided(opposite)) return cut.samples;
  const hasAxis = cut.samples.some(([angle]) => angle < 1e-6);
  return [
    ...cut.samples,
    ...opposite.samples.flatMap(
      ([angle, gain]): PatternSamples => (angle > 1e-6 || !hasAxis ? [[-angle, gain]] : []),
    ),
  ];
}

/**
 * Selects the cut matching `frequency` and `phi` in `options.where`. Defaults to the first frequency's cut through
 * the beam peak.
 */
export function selectCut(
  allCuts: readonly FileCut[],
  name: string,
  options: ReadOptions,
  hasExplicitFrequencies: boolean,
): PatternSamples {
  const [frequency, phi] = ["frequency", "phi"].map(
    (key) => options.where?.findLast(([attribute]) => attribute.toLowerCase() === key)?.[1],
  );
  const frequencies = [...new Set(allCuts.map((cut) => cut.frequency))];
  const selectedFrequency = frequency === undefined ? frequencies[0] : Number.parseFloat(frequency);
  const cuts = allCuts.filter((cut) => Math.abs(cut.frequency - selectedFrequency) < 1e-6);
  if (cuts.length === 0) {
    const values = { name, frequency: frequency ?? "" };
    throw new InputError(
      hasExplicitFrequencies
        ? patternFileMessages.noSuchFrequency({ ...values, choices: frequencies.slice(0, 20).map(String) })
        : patternFileMessages.noSuchPlace({ ...values, count: frequencies.length }),
    );
  }
  const phis = [
    ...cuts.slice(0, 12).map(({ phiDeg }) => `${round(phiDeg, 3)}°`),
    ...(cuts.length > 12 ? ["…"] : []),
  ];
  const peaks = cuts.map(({ samples }) => getPeakGainDb(samples));
  const maxPeakDb = peaks.reduce((maxGain, peak) => Math.max(maxGain, peak));
  const peakCut = cuts[peaks[0] >= maxPeakDb - PEAK_TOLERANCE_DB ? 0 : peaks.indexOf(maxPeakDb)];
  const cut = phi === undefined ? peakCut : cuts.find(({ phiDeg }) => isSamePlane(phiDeg, Number(phi)));
  if (!cut) throw new InputError(patternFileMessages.noSuchPlane({ name, phi: phi ?? "", phis }));
  if (frequency === undefined && frequencies.length > 1)
    emitWarning(
      options,
      patternFileMessages.firstFrequency({ name, count: frequencies.length, next: String(frequencies[1]) }),
    );
  const next = cuts.find(
    ({ phiDeg }) => !isSamePlane(phiDeg, cut.phiDeg) && !isSamePlane(phiDeg, cut.phiDeg + 180),
  );
  if (phi === undefined && next)
    emitWarning(
      options,
      patternFileMessages.onePlane({
        name,
        phis,
        phi: round(cut.phiDeg, 3),
        next: String(round(next.phiDeg, 3)),
      }),
    );
  return mergeOppositeHalfCut(cut, cuts);
}
