import { computeWavelengthM, degrees } from "../../base/units.js";
import { type AntennaSettings, getNominalBeamwidthDeg, getReflectorDiameterM } from "../settings.js";
import { computeFeedLevelDb, createOffsetReflector, type OffsetReflector } from "./offset-geometry.js";

/** The physical dimensions of the reflector (Cornejo 2018, Table 1). */
export interface ReflectorDimensions {
  readonly frequencyGhz: number;
  /** The nominal beamwidth, 70 λ / D. */
  readonly beamwidthDeg: number;
  readonly diameterM: number;
  readonly focalLengthM: number;
  /** The distances from the paraboloid axis to the lower rim (h) and to the aperture centre (H). */
  readonly clearanceM: number;
  readonly centerOffsetM: number;
  /** ψS, ψB, ψL, ψU, ψf and ψP. */
  readonly halfAngleDeg: number;
  readonly bisectorDeg: number;
  readonly lowerRimDeg: number;
  readonly upperRimDeg: number;
  readonly feedAngleDeg: number;
  readonly lowerRimToAimDeg: number;
}

export function computeReflectorDimensions(settings: AntennaSettings): ReflectorDimensions {
  const reflector = createOffsetReflector(settings);
  const diameterM = getReflectorDiameterM(settings);
  return {
    frequencyGhz: settings.frequencyGhz,
    beamwidthDeg: getNominalBeamwidthDeg(settings),
    diameterM,
    focalLengthM: diameterM * settings.focalRatio,
    clearanceM: diameterM * settings.clearanceRatio,
    centerOffsetM: reflector.centerOffset * computeWavelengthM(settings.frequencyGhz),
    halfAngleDeg: degrees(reflector.halfAngleRad),
    bisectorDeg: degrees(reflector.bisectorRad),
    lowerRimDeg: degrees(reflector.lowerRimRad),
    upperRimDeg: degrees(reflector.upperRimRad),
    feedAngleDeg: degrees(reflector.feedAngleRad),
    lowerRimToAimDeg: degrees(reflector.feedAngleRad - reflector.lowerRimRad),
  };
}

/** The levels at the two rims in the offset plane (Cornejo 2018, eqs. 12 and 13). */
export interface Illumination {
  readonly upperTaperDb: number;
  readonly lowerTaperDb: number;
  /** The sum of feed taper and spreading loss, as a negative level. */
  readonly upperEdgeDb: number;
  readonly lowerEdgeDb: number;
  /** `upperEdgeDb` minus `lowerEdgeDb`. */
  readonly imbalanceDb: number;
}

/** Returns the spreading loss at `angleAtFocusRad`, relative to the vertex (Cornejo 2018, eq. 11). */
export function computeSpreadingLossDb(angleAtFocusRad: number): number {
  return -40 * Math.log10(Math.cos(angleAtFocusRad / 2));
}

export function computeIllumination(
  reflector: OffsetReflector,
  upperTaperDb: number,
  lowerTaperDb: number,
): Illumination {
  // Subtracts from zero, because negation can give −0, which does not survive a JSON round trip.
  const upperEdgeDb = 0 - (upperTaperDb + computeSpreadingLossDb(reflector.upperRimRad));
  const lowerEdgeDb = 0 - (lowerTaperDb + computeSpreadingLossDb(reflector.lowerRimRad));
  return { upperTaperDb, lowerTaperDb, upperEdgeDb, lowerEdgeDb, imbalanceDb: upperEdgeDb - lowerEdgeDb };
}

/** Returns the tapers that put both rims `edgeTaperDb` below the peak (eq. 14, with its sign corrected). */
export function computeBalancedIllumination(reflector: OffsetReflector, edgeTaperDb: number): Illumination {
  return computeIllumination(
    reflector,
    edgeTaperDb - computeSpreadingLossDb(reflector.upperRimRad),
    edgeTaperDb - computeSpreadingLossDb(reflector.lowerRimRad),
  );
}

/** Returns the illumination by the reflector's Gaussian feed, pointed at ψf. */
export function computeFeedIllumination(reflector: OffsetReflector): Illumination {
  const computeTaperDb = (rimRad: number) => computeFeedLevelDb(reflector, rimRad - reflector.feedAngleRad);
  return computeIllumination(
    reflector,
    computeTaperDb(reflector.upperRimRad),
    computeTaperDb(reflector.lowerRimRad),
  );
}
