import { computeWavelengthM, toDb } from "../base/units.js";
import { computeDishGainDbi, createTerminalPattern, type Dish } from "../link/terminal-pattern.js";

/** An earth station's gain in dBi as a function of the off-axis angle. */
export type StationPattern = (offAxisDeg: number) => number;

export type StationPatternName = "appendix-8" | "s465" | "s580";

/**
 * Returns the reference pattern of Radio Regulations Appendix 8, Annex III, for `peakDbi`: a parabolic main lobe, a
 * plateau at the first side-lobe level, a slope of 25 dB per decade, and a floor.
 */
export function createAppendix8Pattern(peakDbi: number): StationPattern {
  const wavelengths = 10 ** ((peakDbi - 7.7) / 20);
  const sizeDb = toDb(wavelengths);
  const plateauDbi = 2 + 1.5 * sizeDb;
  const isLarge = wavelengths >= 100;
  const plateauEndDeg = isLarge ? 15.85 * wavelengths ** -0.6 : 100 / wavelengths;
  const [oneDegreeDbi, floorDbi] = isLarge ? [32, -10] : [52 - sizeDb, 10 - sizeDb];
  return (offAxisDeg) => {
    if (offAxisDeg < plateauEndDeg)
      return Math.max(peakDbi - 0.0025 * (wavelengths * offAxisDeg) ** 2, plateauDbi);
    return offAxisDeg < 48 ? oneDegreeDbi - 25 * Math.log10(offAxisDeg) : floorDbi;
  };
}

/**
 * Returns the ITU-R S.580-6 design objective for dishes of at least 50 wavelengths. S.465 applies outside its range.
 */
function createS580Pattern(dish: Dish, frequencyGhz: number): StationPattern {
  const s465 = createTerminalPattern(dish, frequencyGhz);
  const wavelengths = dish.diameterM / computeWavelengthM(frequencyGhz);
  const startDeg = wavelengths >= 50 ? Math.max(1, 100 / wavelengths) : Number.POSITIVE_INFINITY;
  return (offAxisDeg) => {
    if (offAxisDeg < startDeg || offAxisDeg > 26.3) return s465(offAxisDeg);
    return offAxisDeg <= 20 ? 29 - 25 * Math.log10(offAxisDeg) : -3.5;
  };
}

export function createStationPattern(
  name: StationPatternName,
  dish: Dish,
  frequencyGhz: number,
): StationPattern {
  if (name === "appendix-8") return createAppendix8Pattern(computeDishGainDbi(dish, frequencyGhz));
  return (name === "s580" ? createS580Pattern : createTerminalPattern)(dish, frequencyGhz);
}
