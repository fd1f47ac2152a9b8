import type { PatternGrid } from "../base/site.js";
import { computeWavelengthM } from "../base/units.js";
import type { Cut } from "./patterns/cut-pattern.js";
import type { SideLobeLevelDb } from "./patterns/s672.js";

/** A scenario's `antenna` section, which has either `beamwidthDeg` or `diameterM`. */
export interface AntennaSettings {
  readonly model?: "ideal" | "feeds" | "array" | "auto";
  readonly frequencyGhz: number;
  readonly beamwidthDeg?: number;
  readonly diameterM?: number;
  readonly pattern: "pedestal" | "gaussian" | "s672" | "reflector" | Cut | PatternGrid;
  readonly rolloff: number;
  readonly edgeTaperDb: number;
  readonly sideLobeDb: SideLobeLevelDb;
  readonly efficiency: number;
  readonly focalRatio: number;
  readonly clearanceRatio: number;
  readonly xpdDb: number;
}

type ApertureSize = Pick<AntennaSettings, "frequencyGhz" | "beamwidthDeg" | "diameterM">;

/** θ3 = 70 λ / D, in degrees (Cornejo 2018, eq. 1). */
export const BEAMWIDTH_FACTOR_DEG = 70;
/** A Gaussian lobe is 12 (θ/θ3)² dB below its peak. */
export const GAUSSIAN_FALL_DB = 12;

export function getNominalBeamwidthDeg({ frequencyGhz, beamwidthDeg, diameterM }: ApertureSize): number {
  return beamwidthDeg ?? (BEAMWIDTH_FACTOR_DEG * computeWavelengthM(frequencyGhz)) / (diameterM as number);
}

export function getDiameterInWavelengths(size: ApertureSize): number {
  return BEAMWIDTH_FACTOR_DEG / getNominalBeamwidthDeg(size);
}

export function getReflectorDiameterM(size: ApertureSize): number {
  return size.diameterM ?? getDiameterInWavelengths(size) * computeWavelengthM(size.frequencyGhz);
}

/** Returns the reflector or array diameter that the narrowest of `widthsDeg` needs, scaled from the `nominal` size. */
export function computeMaxDiameterM(
  nominal: { readonly diameterM: number; readonly beamwidthDeg: number },
  widthsDeg: readonly number[],
): number {
  return (
    nominal.diameterM * (nominal.beamwidthDeg / widthsDeg.reduce((min, widthDeg) => Math.min(min, widthDeg)))
  );
}
