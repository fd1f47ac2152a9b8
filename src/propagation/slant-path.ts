import { clamp } from "../base/numbers.js";
import { radians } from "../base/units.js";
import type { Climate } from "./climate.js";
import {
  type AtmosphericLosses,
  computeScintillationDb,
  computeScintillationSigmaDb,
  computeTotalLossDb,
  createRainFadeCurve,
  createRainXpdCurve,
  type StationPath,
} from "./p618.js";
import { computeZenithGasDb } from "./p676.js";
import { computeStandardAir } from "./p835.js";
import { CIRCULAR_TILT_DEG, type RainPath } from "./p838.js";
import { computeZenithCloudDb } from "./p840.js";

/** Attenuation in excess of the clear-sky loss. */
export interface Fade {
  readonly fadeDb: number;
  /** The absorptive part, which adds noise on a downlink. It excludes scintillation. Defaults to `fadeDb`. */
  readonly absorbedDb?: number;
  /** The path's cross-polar discrimination at that fade. Null without rain. */
  readonly xpdDb: number | null;
}

/** The losses exceeded for a given percentage of the year. */
export interface Attenuation extends AtmosphericLosses, Fade {
  readonly totalDb: number;
}

/** The atmosphere along one path, at one frequency and in one polarisation. */
export interface SlantPath {
  /** The clear-sky loss at zenith and along the path. */
  readonly zenithDb: number;
  readonly clearDb: number;
  at(percent: number): Attenuation;
  /** Returns only the `fadeDb` of the attenuation at `percent`, which is faster. */
  computeFadeDb(percent: number): number;
  /** Returns the percentage of the year in which the fade exceeds `fadeDb`. See `findOutagePercent`. */
  computeExceedancePercent(fadeDb: number): number;
  /** Returns this path with the rain rate R0.01 set to `rateMmH`. The other losses are not recomputed. */
  withRainRate(rateMmH: number): SlantPath;
}

/** The curvature of the atmosphere limits the air mass of a grazing path to about 40. */
const MAX_AIR_MASS = 40;

/** Returns the ratio of the slant path length through the atmosphere to the zenith path length. */
export function computeAirMass(sinElevation: number): number {
  return 1 / Math.max(sinElevation, 1 / MAX_AIR_MASS);
}

/** The range of time percentages in which the ITU-R P.618 rain method is valid. */
export const MIN_RAIN_PERCENT = 0.001;
export const MAX_RAIN_PERCENT = 5;
const MEDIAN_PERCENT = 50;
/** The minimum elevation of the P.618 scintillation method. */
export const MIN_SCINTILLATION_ELEVATION_DEG = 5;

/** The resolution of an outage search, in the natural logarithm of the percentage. */
const LOG_PERCENT_TOLERANCE = 1e-4;
/** The typical slope of a rain fade against the percentage, both on logarithmic scales. */
const TYPICAL_FADE_SLOPE = -0.5;
const MAX_SECANT_STEP_COUNT = 10;

/**
 * Returns the percentage of the year in which a link's loss exceeds `marginDb`. `computeLossDb(percent)` is the loss
 * exceeded for `percent` of the year. The result is at least `minPercent`, by default the ITU's lower limit, and is 100
 * if the link fails in median conditions.
 *
 * It is the first point of a logarithmic grid at which the link closes. A loss is close to a power of the percentage,
 * so secant steps find it; bisection replaces a step that leaves the bracket.
 */
export function findOutagePercent(
  computeLossDb: (percent: number) => number,
  marginDb: number,
  minPercent = MIN_RAIN_PERCENT,
): number {
  if (minPercent > MEDIAN_PERCENT) return minPercent;
  const maxLossDb = computeLossDb(minPercent);
  if (maxLossDb <= marginDb) return minPercent;
  const logRange = Math.log(MEDIAN_PERCENT / minPercent);
  let endIndex = 1;
  while (logRange / endIndex > LOG_PERCENT_TOLERANCE) endIndex *= 2;
  const logStep = logRange / endIndex;
  let low = 0;
  let high = endIndex;
  let lastIndex = 0;
  let lastExcess = Math.log(maxLossDb / marginDb);
  let slope = TYPICAL_FADE_SLOPE * logStep;
  for (let step = 0; high - low > 1; step++) {
    const estimate = lastIndex - lastExcess / slope;
    const isUsable = step < MAX_SECANT_STEP_COUNT && estimate >= low && estimate <= high;
    const index = isUsable ? clamp(Math.ceil(estimate), low + 1, high - 1) : (low + high) >> 1;
    const lossDb = computeLossDb(minPercent * Math.exp(index * logStep));
    if (lossDb <= marginDb) high = index;
    else low = index;
    const excess = Math.log(lossDb / marginDb);
    slope = (excess - lastExcess) / (index - lastIndex);
    lastIndex = index;
    lastExcess = excess;
  }
  if (high < endIndex) return minPercent * Math.exp(high * logStep);
  return computeLossDb(MEDIAN_PERCENT) <= marginDb ? MEDIAN_PERCENT : 100;
}

/** What a path has at any rain rate. */
interface PathTerms extends RainPath {
  readonly zenithDb: number;
  readonly clearDb: number;
  /** Humidity and cloud losses above clear sky at 5 % of the year, and the standard deviation of scintillation. */
  readonly humidDb: number;
  readonly cloudyDb: number;
  readonly sigmaDb: number;
  /** The highest percentage at which the rain curve applies. */
  readonly maxRainPercent: number;
  computeXpdDb: ReturnType<typeof createRainXpdCurve> | undefined;
}

/** A class with lazy curves, because a beam's sites hold several paths each, and many are never evaluated in rain. */
class AtmosphericPath implements SlantPath {
  private computeRainDb: ((percent: number) => number) | undefined;

  constructor(
    private readonly terms: PathTerms,
    private readonly climate: Climate,
    private readonly rateMmH: number,
  ) {}

  get zenithDb(): number {
    return this.terms.zenithDb;
  }

  get clearDb(): number {
    return this.terms.clearDb;
  }

  private computeLosses(percent: number): AtmosphericLosses {
    const { terms, climate, rateMmH } = this;
    const { latDeg, altitudeKm, rainHeightKm } = climate;
    this.computeRainDb ??= createRainFadeCurve(terms, { latDeg, altitudeKm, rainHeightKm, rateMmH });
    const isRaining = percent <= terms.maxRainPercent;
    const fraction = isRaining ? 1 : Math.log10(MEDIAN_PERCENT / percent);
    return {
      gasDb: terms.clearDb + fraction * terms.humidDb,
      cloudDb: fraction * terms.cloudyDb,
      rainDb: isRaining ? this.computeRainDb(percent) : 0,
      scintillationDb:
        terms.sigmaDb > 0 && percent < MEDIAN_PERCENT ? computeScintillationDb(terms.sigmaDb, percent) : 0,
    };
  }

  private computeXpdDb(rainDb: number, percent: number): number {
    this.terms.computeXpdDb ??= createRainXpdCurve(this.terms);
    return this.terms.computeXpdDb(rainDb, percent);
  }

  at(percent: number): Attenuation {
    const { terms } = this;
    const losses = this.computeLosses(percent);
    const { gasDb, cloudDb, rainDb, scintillationDb } = losses;
    const totalDb = computeTotalLossDb(losses);
    const absorbedDb = gasDb - terms.clearDb + cloudDb + rainDb;
    const fadeDb = scintillationDb > 0 ? totalDb - terms.clearDb : absorbedDb;
    const xpdDb = rainDb > 0 ? this.computeXpdDb(rainDb, percent) : null;
    return { gasDb, cloudDb, rainDb, scintillationDb, totalDb, fadeDb, absorbedDb, xpdDb };
  }

  computeFadeDb(percent: number): number {
    return computeTotalLossDb(this.computeLosses(percent)) - this.terms.clearDb;
  }

  computeExceedancePercent(fadeDb: number): number {
    return findOutagePercent((percent) => this.computeFadeDb(percent), fadeDb);
  }

  withRainRate(rateMmH: number): SlantPath {
    return new AtmosphericPath(this.terms, this.climate, rateMmH);
  }
}

/** Without `weather`, the path has only a constant gas loss and rain, whose curve then applies at every percentage. */
function assembleSlantPath(
  climate: Climate,
  { frequencyGhz, elevationDeg, tiltDeg = CIRCULAR_TILT_DEG }: StationPath,
  zenithDb: number,
  clearDb: number,
  weather?: Pick<PathTerms, "humidDb" | "cloudyDb" | "sigmaDb">,
): SlantPath {
  const terms = {
    frequencyGhz,
    elevationDeg,
    tiltDeg,
    zenithDb,
    clearDb,
    humidDb: weather?.humidDb ?? 0,
    cloudyDb: weather?.cloudyDb ?? 0,
    sigmaDb: weather?.sigmaDb ?? 0,
    maxRainPercent: weather ? MAX_RAIN_PERCENT : Infinity,
    computeXpdDb: undefined,
  };
  return new AtmosphericPath(terms, climate, climate.rateMmH);
}

/**
 * Creates a path with gas, cloud, scintillation and rain losses (ITU-R P.618-14, section 2.5). Clear sky is the gas
 * loss at the median vapour density.
 *
 * Below 5 % of the year, gas and cloud losses are fixed at their 5 % values, because the rain method includes the
 * excess. Above 5 % there is no rain, and Spotbeam interpolates them to clear sky at 50 %, linearly in the logarithm
 * of the percentage.
 */
export function createSlantPath(climate: Climate, path: StationPath): SlantPath {
  const { frequencyGhz, elevationDeg, dish } = path;
  const airMass = computeAirMass(Math.sin(radians(elevationDeg)));
  const { pressureHpa } = computeStandardAir(climate.altitudeKm);
  const computeGasDb = (vaporGM3: number) =>
    computeZenithGasDb(frequencyGhz, { pressureHpa, temperatureK: climate.temperatureK, vaporGM3 });
  const zenithDb = computeGasDb(climate.medianVaporGM3);
  const clearDb = zenithDb * airMass;
  const humidDb = climate.isAirEstimated
    ? Math.max(0, computeGasDb(climate.humidVaporGM3) * airMass - clearDb)
    : 0;
  const cloudyDb = computeZenithCloudDb(frequencyGhz, climate.cloudKgM2) * airMass;
  const sigmaDb = computeScintillationSigmaDb(
    { frequencyGhz, elevationDeg: Math.max(elevationDeg, MIN_SCINTILLATION_ELEVATION_DEG), dish },
    climate.wetRefractivity,
  );
  return assembleSlantPath(climate, path, zenithDb, clearDb, { humidDb, cloudyDb, sigmaDb });
}

/** Creates a path with rain and a fixed zenith loss `zenithDb`, independent of location and frequency. */
export function createFixedSlantPath(climate: Climate, path: StationPath, zenithDb: number): SlantPath {
  const gasDb = zenithDb * computeAirMass(Math.sin(radians(path.elevationDeg)));
  return assembleSlantPath(climate, path, zenithDb, gasDb);
}
