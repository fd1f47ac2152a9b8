import { createDirection } from "../../base/direction.js";
import { computeWavelengthM, degrees, radians } from "../../base/units.js";
import { type AntennaSettings, BEAMWIDTH_FACTOR_DEG, GAUSSIAN_FALL_DB } from "../settings.js";
import { findBestFocus } from "./displaced-feed.js";
import { createOffsetReflector, type OffsetReflector } from "./offset-geometry.js";
import { solveBeam } from "./solver.js";

/** Whether adjacent horns of the diameter that the taper requires fit without overlapping. */
export interface FeedFit {
  /** Adjacent beams use different reflectors, so with N reflectors the feed spacing is √N times larger. */
  readonly reflectors: number;
  readonly feedSpacingM: number;
  /** The horn diameter that gives the requested edge taper. */
  readonly hornDiameterM: number;
  readonly fits: boolean;
  /** The values for that horn if it fits, otherwise for the largest horn that fits. */
  readonly edgeTaperDb: number;
  readonly efficiency: number;
  readonly sideLobeDb: number | null;
}

/** Returns the feed spacing, in wavelengths, of two beams `beamSpacingDeg` apart and symmetric about the boresight. */
export function computeFeedSpacing(reflector: OffsetReflector, beamSpacingDeg: number): number {
  // The two feeds are symmetric about the offset plane.
  const [, y] = findBestFocus(reflector, createDirection(0, Math.sin(radians(beamSpacingDeg / 2)))).feed;
  return 2 * Math.abs(y);
}

/**
 * Returns the edge taper of a horn of `diameter` wavelengths, modelled as a tapered aperture with a Gaussian main
 * lobe 70 λ/d wide.
 */
export function computeHornTaperDb({ halfAngleRad }: OffsetReflector, diameter: number): number {
  return GAUSSIAN_FALL_DB * ((diameter * degrees(halfAngleRad)) / BEAMWIDTH_FACTOR_DEG) ** 2;
}

/** Returns the horn that gives the reflector's taper, limited to `maxDiameter` wavelengths. */
export function fitHorn(
  reflector: OffsetReflector,
  maxDiameter: number,
): { diameter: number; taperDb: number } {
  const requiredDiameter =
    (BEAMWIDTH_FACTOR_DEG / degrees(reflector.halfAngleRad)) *
    Math.sqrt(reflector.feedTaperDb / GAUSSIAN_FALL_DB);
  return requiredDiameter <= maxDiameter
    ? { diameter: requiredDiameter, taperDb: reflector.feedTaperDb }
    : { diameter: maxDiameter, taperDb: computeHornTaperDb(reflector, maxDiameter) };
}

export function computeFeedFit(
  settings: AntennaSettings,
  beamSpacingDeg: number,
  reflectors: number,
): FeedFit {
  const reflector = createOffsetReflector(settings);
  const spacing = computeFeedSpacing(reflector, beamSpacingDeg) * Math.sqrt(reflectors);
  const hornDiameter = fitHorn(reflector, Number.POSITIVE_INFINITY).diameter;
  const fits = hornDiameter <= spacing;
  const edgeTaperDb = fitHorn(reflector, spacing).taperDb;
  const { efficiency, sideLobeDb } = solveBeam({ ...reflector, feedTaperDb: edgeTaperDb }, "linear");
  const metersPerWavelength = computeWavelengthM(settings.frequencyGhz);
  return {
    reflectors,
    feedSpacingM: spacing * metersPerWavelength,
    hornDiameterM: hornDiameter * metersPerWavelength,
    fits,
    edgeTaperDb,
    efficiency,
    sideLobeDb,
  };
}
