import { fromDb, radians } from "../../base/units.js";

export type SideLobeLevelDb = -20 | -25 | -30;

/** The end of the main lobe and the start of the far side lobes, in half beamwidths: a and b in the Recommendation. */
const MAIN_LOBE_END = new Map([
  [-20, 2.58],
  [-25, 2.88],
  [-30, 3.16],
]);
const NEAR_LOBES_END = 6.32;

/**
 * Returns the relative power gain function of the ITU-R S.672-4 envelope for a single-feed circular beam. Its floor
 * is 0 dBi.
 */
export function createS672Pattern(
  beamwidthDeg: number,
  sideLobeDb: SideLobeLevelDb,
  peakGainDbi: number,
): (offAxisRad: number) => number {
  const mainLobeEnd = MAIN_LOBE_END.get(sideLobeDb) as number;
  return (offAxisRad) => {
    const x = offAxisRad / radians(beamwidthDeg / 2);
    if (x <= mainLobeEnd) return fromDb(-3 * x * x);
    if (x <= NEAR_LOBES_END) return fromDb(sideLobeDb);
    return fromDb(Math.max(sideLobeDb + 20 - 25 * Math.log10(x), Math.min(sideLobeDb, -peakGainDbi)));
  };
}
