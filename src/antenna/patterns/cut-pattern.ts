import { InputError } from "../../base/input-error.js";
import { degrees, fromDb, toDb } from "../../base/units.js";
import { antennaMessages } from "../../i18n/catalogs/engine/antenna.js";

/** A tabulated, rotationally symmetric pattern. */
export interface Cut {
  readonly name?: string;
  /** Off-axis angles, ascending from 0. */
  readonly anglesDeg: readonly number[];
  /** The gain at each angle, relative to the peak. */
  readonly gainsDb: readonly number[];
  readonly peakGainDbi?: number;
}

function findPeakGainDb({ gainsDb }: Cut): number {
  return gainsDb.reduce((maxGain, gain) => Math.max(maxGain, gain));
}

/** Returns the index of the last angle that is at most `angleDeg`, excluding the final row. */
function findLowerRowIndex(anglesDeg: readonly number[], angleDeg: number): number {
  let [low, high] = [0, anglesDeg.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (anglesDeg[middle] <= angleDeg) low = middle;
    else high = middle;
  }
  return low;
}

/**
 * Returns the relative power gain function of `cut`, valid up to its last angle. Decibels are interpolated linearly
 * in the squared angle, which is exact for a Gaussian main lobe at any resolution and never overshoots.
 */
export function createCutPattern(cut: Cut): (offAxisRad: number) => number {
  const { anglesDeg, gainsDb } = cut;
  const peakDb = findPeakGainDb(cut);
  return (offAxisRad) => {
    const angleDeg = degrees(offAxisRad);
    const i = findLowerRowIndex(anglesDeg, angleDeg);
    const fraction = (angleDeg ** 2 - anglesDeg[i] ** 2) / (anglesDeg[i + 1] ** 2 - anglesDeg[i] ** 2);
    return fromDb(gainsDb[i] + Math.min(1, fraction) * (gainsDb[i + 1] - gainsDb[i]) - peakDb);
  };
}

/** Returns twice the first angle beyond the peak at which `cut` falls to half power. */
export function computeCutBeamwidthDeg(cut: Cut): number {
  const { name = antennaMessages.thePattern(), anglesDeg, gainsDb } = cut;
  const peakDb = findPeakGainDb(cut);
  const peakIndex = gainsDb.indexOf(peakDb);
  const halfPowerDb = peakDb + toDb(1 / 2);
  const i = gainsDb.findIndex((gain, row) => row > peakIndex && gain <= halfPowerDb);
  if (i < 0) {
    throw new InputError(antennaMessages.neverFalls({ name, endDeg: anglesDeg[anglesDeg.length - 1] }));
  }
  if (gainsDb[0] <= halfPowerDb) {
    throw new InputError(antennaMessages.peaksOffAxis({ name, angleDeg: anglesDeg[peakIndex] }));
  }
  const fraction = (halfPowerDb - gainsDb[i - 1]) / (gainsDb[i] - gainsDb[i - 1]);
  return 2 * Math.sqrt(anglesDeg[i - 1] ** 2 + fraction * (anglesDeg[i] ** 2 - anglesDeg[i - 1] ** 2));
}
