import { clamp, sumBy } from "../base/numbers.js";
import { radians } from "../base/units.js";
import { inverseNormalTail, jointNormalTail } from "./normal-distribution.js";
import { computeSpecificAttenuationDbKm, type RainPath } from "./p838.js";

/** Returns the frequency-dependent term of section 4.1, step 1. */
function computeFrequencyTermDb(frequencyGhz: number): number {
  const log = Math.log10(frequencyGhz);
  if (frequencyGhz < 9) return 60 * log - 28.3;
  return frequencyGhz < 36 ? 26 * log + 4.1 : 35.9 * log - 11.3;
}

/** Returns V(f) of section 4.1, step 2. */
function computeFadeSlope(frequencyGhz: number): number {
  if (frequencyGhz < 9) return 30.8 * frequencyGhz ** -0.21;
  if (frequencyGhz < 20) return 12.8 * frequencyGhz ** 0.19;
  return frequencyGhz < 40 ? 22.6 : 13 * frequencyGhz ** 0.15;
}

/**
 * Returns the rain and ice XPD not exceeded for `percent` of the year, as a function of the `fadeDb` exceeded for the
 * same percentage (ITU-R P.618-14, section 4.1).
 */
export function createRainXpdCurve(path: RainPath): (fadeDb: number, percent: number) => number {
  const slope = computeFadeSlope(path.frequencyGhz);
  const pathDb =
    computeFrequencyTermDb(path.frequencyGhz) -
    10 * Math.log10(1 - 0.484 * (1 + Math.cos(radians(4 * path.tiltDeg)))) -
    40 * Math.log10(Math.cos(radians(path.elevationDeg)));
  return (fadeDb, percent) => {
    const logPercent = Math.log10(percent);
    // The standard deviation of the canting angle is specified as 0°, 5°, 10° and 15° for 1, 0.1, 0.01 and 0.001 %.
    const cantingDeg = clamp(-5 * logPercent, 0, 15);
    const rainDb = pathDb - slope * Math.log10(fadeDb) + 0.0053 * cantingDeg ** 2;
    const iceDb = (rainDb * (0.3 + 0.1 * logPercent)) / 2;
    return rainDb - iceDb;
  };
}

export function computeRainXpdDb(path: RainPath, fadeDb: number, percent: number): number {
  return createRainXpdCurve(path)(fadeDb, percent);
}

/** A site's outage condition, as thresholds of two standard normals: rain occurrence and fade depth. */
export interface OutageThresholds {
  readonly rain: number;
  readonly fade: number;
}

const FITTED_PERCENTS = [0.001, 0.002, 0.003, 0.005, 0.01, 0.02, 0.03, 0.05, 0.1, 0.2, 0.3, 0.5, 1];

/**
 * Returns the thresholds of a site that is in outage while its rain fade exceeds `marginDb`. The conditional fade is
 * fitted as log-normal by least squares.
 */
export function computeThresholdsFromMargin(
  computeFadeDb: (percent: number) => number,
  rainPercent: number,
  marginDb: number,
): OutageThresholds {
  const points = FITTED_PERCENTS.filter((percent) => percent < rainPercent).map((percent) => ({
    x: inverseNormalTail(percent / rainPercent),
    y: Math.log(computeFadeDb(percent)),
  }));
  const [meanX, meanY] = [
    sumBy(points, ({ x }) => x) / points.length,
    sumBy(points, ({ y }) => y) / points.length,
  ];
  const sigma =
    sumBy(points, ({ x, y }) => (x - meanX) * (y - meanY)) / sumBy(points, ({ x }) => (x - meanX) ** 2);
  return { rain: inverseNormalTail(rainPercent / 100), fade: meanX + (Math.log(marginDb) - meanY) / sigma };
}

/**
 * Returns the thresholds of a site with a known `outagePercent`. If that exceeds `rainPercent`, the site is assumed
 * to be in outage whenever it rains.
 */
export function computeThresholdsFromOutage(outagePercent: number, rainPercent: number): OutageThresholds {
  const effectiveRainPercent = Math.max(outagePercent, rainPercent);
  return {
    rain: inverseNormalTail(effectiveRainPercent / 100),
    fade: inverseNormalTail(outagePercent / effectiveRainPercent),
  };
}

/** Returns the correlation of rain occurrence at two sites `distanceKm` apart (ITU-R P.618-14, section 2.2.4.1). */
export function computeRainCorrelation(distanceKm: number): number {
  return 0.7 * Math.exp(-distanceKm / 60) + 0.3 * Math.exp((-distanceKm * distanceKm) / (700 * 700));
}

/**
 * Returns the probability that two sites `distanceKm` apart are in outage simultaneously (ITU-R P.618-14, section
 * 2.2.4.1).
 */
export function computeJointOutage(a: OutageThresholds, b: OutageThresholds, distanceKm: number): number {
  const rainCorrelation = computeRainCorrelation(distanceKm);
  const fadeCorrelation = 0.94 * Math.exp(-distanceKm / 30) + 0.06 * Math.exp(-((distanceKm / 500) ** 2));
  return jointNormalTail(a.rain, b.rain, rainCorrelation) * jointNormalTail(a.fade, b.fade, fadeCorrelation);
}

export interface RainClimate {
  readonly latDeg: number;
  /** The station's height above sea level. */
  readonly altitudeKm: number;
  readonly rainHeightKm: number;
  /** The rain rate exceeded for 0.01 % of the year. */
  readonly rateMmH: number;
}

const LOG_REFERENCE_PERCENT = Math.log(0.01);
const EFFECTIVE_EARTH_RADIUS_KM = 8500;

/** Returns the fade exceeded for 0.01 % of the year (section 2.2.1.1, steps 2 to 9). */
function computeReferenceFadeDb(path: RainPath, climate: RainClimate): number {
  const { frequencyGhz, elevationDeg } = path;
  const depthKm = climate.rainHeightKm - climate.altitudeKm;
  const sin = Math.sin(radians(elevationDeg));
  const cos = Math.cos(radians(elevationDeg));
  const slantKm =
    elevationDeg >= 5
      ? depthKm / sin
      : (2 * depthKm) / (Math.sqrt(sin * sin + (2 * depthKm) / EFFECTIVE_EARTH_RADIUS_KM) + sin);
  const groundKm = slantKm * cos;
  const gammaDbKm = computeSpecificAttenuationDbKm(path, climate.rateMmH);

  const reducedGroundKm =
    groundKm /
    (1 + 0.78 * Math.sqrt((groundKm * gammaDbKm) / frequencyGhz) - 0.38 * (1 - Math.exp(-2 * groundKm)));
  // The path exits the rain cell through its side or its top, whichever is nearer.
  const rainPathKm = Math.min(reducedGroundKm / cos, depthKm / sin);

  const chiDeg = Math.max(0, 36 - Math.abs(climate.latDeg));
  const verticalAdjustmentTerm =
    (31 * (1 - Math.exp(-elevationDeg / (1 + chiDeg))) * Math.sqrt(rainPathKm * gammaDbKm)) /
    frequencyGhz ** 2;
  return (gammaDbKm * rainPathKm) / (1 + Math.sqrt(sin) * (verticalAdjustmentTerm - 0.45));
}

/**
 * Returns the rain fade as a function of the percentage of an average year for which it is exceeded (ITU-R P.618-14,
 * section 2.2.1.1).
 */
export function createRainFadeCurve(path: RainPath, climate: RainClimate): (percent: number) => number {
  if (climate.rateMmH === 0 || climate.rainHeightKm <= climate.altitudeKm) return () => 0;
  const referenceDb = computeReferenceFadeDb(path, climate);
  const referenceTerm = 0.045 * Math.log(referenceDb);
  const sin = Math.sin(radians(path.elevationDeg));
  const chiDeg = 36 - Math.abs(climate.latDeg);
  const beta = chiDeg <= 0 ? 0 : 0.005 * chiDeg + (path.elevationDeg >= 25 ? 0 : 1.8 - 4.25 * sin);
  return (percent) => {
    const log = Math.log(percent);
    const exponent = 0.655 + 0.033 * log - referenceTerm - beta * Math.max(0, 1 - percent) * sin;
    return referenceDb * Math.exp(-exponent * (log - LOG_REFERENCE_PERCENT));
  };
}

export function computeRainFadeDb(path: RainPath, climate: RainClimate, percent: number): number {
  return createRainFadeCurve(path, climate)(percent);
}

export interface Dish {
  readonly diameterM: number;
  readonly efficiency: number;
}

/** A path between an earth station and the satellite. */
export interface StationPath {
  readonly frequencyGhz: number;
  readonly elevationDeg: number;
  readonly dish: Dish;
  /** The tilt of a linear polarisation from the horizontal. Undefined for a circular one. */
  readonly tiltDeg?: number;
}

/**
 * Returns the standard deviation of the signal (ITU-R P.618-14, section 2.4.1, steps 3 to 7). Aperture averaging
 * reduces it for a large dish.
 */
export function computeScintillationSigmaDb(path: StationPath, wetRefractivity: number): number {
  const { frequencyGhz, dish } = path;
  const sin = Math.sin(radians(path.elevationDeg));
  const turbulentM = 2000 / (Math.sqrt(sin * sin + 2.35e-4) + sin);
  const x = (1.22 * dish.efficiency * dish.diameterM ** 2 * frequencyGhz) / turbulentM;
  const averagingSquared =
    3.86 * (x * x + 1) ** (11 / 12) * Math.sin((11 / 6) * Math.atan(1 / x)) - 7.08 * x ** (5 / 6);
  const averaging = x < 7 ? Math.sqrt(Math.max(0, averagingSquared)) : 0;
  return ((3.6e-3 + 1e-4 * wetRefractivity) * frequencyGhz ** (7 / 12) * averaging) / sin ** 1.2;
}

/** Returns the scintillation fade exceeded for `percent` of the year (steps 8 and 9). */
export function computeScintillationDb(sigmaDb: number, percent: number): number {
  const log = Math.log10(percent);
  return sigmaDb * (3 + log * (-1.71 + log * (0.072 - 0.061 * log)));
}

export interface AtmosphericLosses {
  readonly gasDb: number;
  readonly cloudDb: number;
  readonly rainDb: number;
  readonly scintillationDb: number;
}

/** Combines losses that are each exceeded for the same percentage of the year (ITU-R P.618-14, section 2.5). */
export function computeTotalLossDb({ gasDb, cloudDb, rainDb, scintillationDb }: AtmosphericLosses): number {
  return gasDb + Math.sqrt((rainDb + cloudDb) ** 2 + scintillationDb ** 2);
}
