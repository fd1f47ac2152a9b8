import { computeWavelengthM, toDb } from "../base/units.js";
import type { Dish } from "../propagation/p618.js";

export type { Dish };

export function computeDishGainDbi({ diameterM, efficiency }: Dish, frequencyGhz: number): number {
  return toDb(efficiency * ((Math.PI * diameterM) / computeWavelengthM(frequencyGhz)) ** 2);
}

export interface TerminalDish extends Dish {
  readonly pointingLossDb?: number;
}

/** Returns the gain toward the satellite of `terminal` with a dish of `diameterM`, net of its pointing loss. */
export function computeTerminalGainDbi(
  { efficiency, pointingLossDb = 0 }: TerminalDish,
  diameterM: number,
  frequencyGhz: number,
): number {
  return computeDishGainDbi({ diameterM, efficiency }, frequencyGhz) - pointingLossDb;
}

/**
 * Returns an earth station's gain in dBi as a function of the off-axis angle: the ITU-R S.465-6 envelope, capped at
 * the peak gain. Below φmin it uses the main lobe of Radio Regulations Appendix 8, down to the envelope's first
 * value.
 */
export function createTerminalPattern(dish: Dish, frequencyGhz: number): (offAxisDeg: number) => number {
  const peakDbi = computeDishGainDbi(dish, frequencyGhz);
  const wavelengths = dish.diameterM / computeWavelengthM(frequencyGhz);
  const startDeg =
    wavelengths >= 50 ? Math.max(1, 100 / wavelengths) : Math.max(2, 114 * wavelengths ** -1.09);
  const computeEnvelopeDbi = (angleDeg: number) =>
    Math.min(peakDbi, angleDeg < 48 ? 32 - 25 * Math.log10(angleDeg) : -10);
  return (offAxisDeg) =>
    offAxisDeg >= startDeg
      ? computeEnvelopeDbi(offAxisDeg)
      : Math.max(peakDbi - 0.0025 * (wavelengths * offAxisDeg) ** 2, computeEnvelopeDbi(startDeg));
}
