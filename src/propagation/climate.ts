import type { Site } from "../base/site.js";
import { radians, wrapLongitude } from "../base/units.js";
import { weatherMessages } from "../i18n/catalogs/engine/weather.js";
import type { Message } from "../i18n/message.js";
import type { RainClimate } from "./p618.js";
import { computeStandardAir, computeWetRefractivity } from "./p835.js";
import { computeRainHeightKm, estimateRainHeightKm } from "./p839.js";
import { type RainMap, sampleRainMap } from "./rain-map.js";

export interface CityClimate {
  readonly name: string;
  readonly lat: number;
  readonly lon: number;
  /** Approximate. */
  readonly altitudeKm: number;
  /** R0.01, computed by ITU-R P.837-7. */
  readonly rateMmH: number;
  /** The 0 °C isotherm's mean height, computed by ITU-R P.839-4. */
  readonly isothermKm: number;
  /** The median, computed by ITU-R P.453-13. */
  readonly wetRefractivity: number;
}

const CITIES: readonly CityClimate[] = (
  [
    ["Mexico City", 19.43, -99.13, 2.24, 37.65, 4.483, 51.3],
    ["Monterrey", 25.69, -100.32, 0.54, 46.24, 4.377, 71.5],
    ["Tijuana", 32.51, -117.04, 0.02, 20.22, 2.909, 57.9],
    ["Mérida", 20.97, -89.62, 0.01, 69.49, 4.447, 108.7],
    ["Guatemala City", 14.63, -90.51, 1.5, 56.19, 4.446, 88.2],
    ["Panama City", 8.98, -79.52, 0.01, 93.05, 4.517, 129.5],
    ["Havana", 23.11, -82.37, 0.06, 79.87, 4.302, 118.0],
    ["Bogotá", 4.71, -74.07, 2.6, 47.06, 4.425, 81.6],
    ["Caracas", 10.48, -66.9, 0.9, 59.79, 4.459, 114.9],
    ["Quito", -0.18, -78.47, 2.85, 42.48, 4.35, 70.7],
    ["Lima", -12.05, -77.04, 0.15, 7.2, 4.957, 74.8],
    ["La Paz", -16.5, -68.15, 3.64, 24.66, 4.82, 50.6],
    ["Manaus", -3.12, -60.02, 0.09, 98.27, 4.467, 130.0],
    ["Recife", -8.05, -34.88, 0.01, 87.27, 4.578, 117.8],
    ["Brasília", -15.79, -47.88, 1.17, 67.13, 4.467, 84.6],
    ["São Paulo", -23.55, -46.63, 0.76, 63.27, 4.179, 90.7],
    ["Asunción", -25.26, -57.58, 0.09, 71.74, 4.444, 93.3],
    ["Santiago", -33.45, -70.67, 0.57, 12.67, 3.507, 30.1],
    ["Buenos Aires", -34.6, -58.38, 0.03, 47.62, 3.824, 67.4],
    ["Punta Arenas", -53.16, -70.91, 0.03, 16.61, 1.16, 37.7],
  ] as const
).map(([name, lat, lon, altitudeKm, rateMmH, isothermKm, wetRefractivity]) => ({
  name,
  lat,
  lon,
  altitudeKm,
  rateMmH,
  isothermKm,
  wetRefractivity,
}));

/** One step of the P.837-7 grid, about 14 km. A city's values are not representative beyond it. */
const CITY_RADIUS_DEG = 0.125;

/** Returns the climate of the listed city within `CITY_RADIUS_DEG` of a site, if any. */
function findCityClimate({ lat, lon }: Site): CityClimate | undefined {
  for (const city of CITIES)
    if (
      Math.abs(lat - city.lat) <= CITY_RADIUS_DEG &&
      Math.hypot(lat - city.lat, wrapLongitude(lon - city.lon) * Math.cos(radians(lat))) <= CITY_RADIUS_DEG
    )
      return city;
  return undefined;
}

/** The climate inputs of the propagation methods, excluding heights. */
export interface ClimateParameters {
  /** The rain rate exceeded for 0.01 % of the year. */
  readonly rateMmH: number;
  /** P0: the percentage of the year with rain. */
  readonly rainProbabilityPercent: number;
  readonly temperatureK: number;
  /** The surface water vapour density: the median, and the value exceeded for 5 % of the year. */
  readonly medianVaporGM3: number;
  readonly humidVaporGM3: number;
  /** The columnar cloud liquid water exceeded for 5 % of the year. */
  readonly cloudKgM2: number;
  /** The median wet term of the refractivity, Nwet. */
  readonly wetRefractivity: number;
}

/**
 * Estimates the climate of a Latin American location from its annual `rainfallMm`, `altitudeKm` and `latDeg`.
 *
 * Each parameter, or its logarithm, is linear in five terms. The coefficients are least-squares fits to the maps of
 * ITU-R P.837-7, P.1510, P.836-6, P.840-9 and P.453 on 7,910 land cells of Latin America, and are not valid
 * elsewhere. docs/weather.md gives their errors.
 */
export function computeFittedClimate(
  rainfallMm: number,
  altitudeKm: number,
  latDeg: number,
): ClimateParameters {
  const logRainfall = Math.log(Math.max(10, rainfallMm));
  const northDeg = Math.max(latDeg - 15, 0);
  const southDeg = Math.max(-latDeg - 15, 0);
  const evaluateRegression = (
    constant: number,
    rainfall: number,
    height: number,
    north: number,
    south: number,
  ) => constant + rainfall * logRainfall + height * altitudeKm + north * northDeg + south * southDeg;
  const medianVaporGM3 = Math.exp(evaluateRegression(2.4622, 0.0812, -0.4073, -0.0335, -0.0337));
  return {
    rateMmH: Math.exp(evaluateRegression(1.9914, 0.33, -0.2551, -0.0198, -0.0305)),
    rainProbabilityPercent: Math.exp(evaluateRegression(-5.0554, 0.835, 0.1308, -0.021, 0.0309)),
    temperatureK: 273.15 + evaluateRegression(25.7785, 0.0659, -3.8451, -0.1645, -0.4922),
    medianVaporGM3,
    humidVaporGM3: Math.max(
      medianVaporGM3,
      Math.exp(evaluateRegression(2.8251, 0.0455, -0.293, -0.0072, -0.0227)),
    ),
    cloudKgM2: Math.exp(evaluateRegression(-3.9069, 0.3567, -0.1033, -0.0467, 0.0056)),
    wetRefractivity: Math.exp(evaluateRegression(3.9514, 0.1196, -0.2882, -0.028, -0.0312)),
  };
}

export interface ClimateSettings {
  readonly rateMmH?: number;
  readonly heightKm?: number;
  readonly rateMap?: RainMap;
  readonly heightMap?: RainMap;
  readonly climate?: "none" | "estimate";
}

/**
 * Returns the inputs of `computeFittedClimate` for `site`, and the regional factor that corrects its rain rate.
 * Returns undefined outside Latin America.
 */
export type ClimateEstimator = (
  site: Site,
) => { rainfallMm: number; altitudeKm: number; rateFactor: number } | undefined;

/** At nine towns of ten, the rain rate of ITU-R P.837-7 is between these multiples of the estimated rate. */
export const ESTIMATED_RATE_BOUNDS = [0.82, 1.21] as const;

/** The source of a rain rate, in order of precedence. */
export type ClimateSource = "site" | "map" | "scenario" | "city" | "estimate";

export interface Climate extends ClimateParameters, RainClimate {
  /** Null if no rain rate is known. `rateMmH` is then 0, and results must be labelled as clear-sky. */
  readonly source: ClimateSource | null;
  /**
   * Whether temperature, vapour and cloud are estimated for the location. Otherwise they are from the standard
   * atmosphere.
   */
  readonly isAirEstimated: boolean;
}

export interface ClimateModel {
  /**
   * Returns the climate at `site`. If `isStation` is true, a site in one of the 20 listed cities uses that city's
   * values. Pass false when sampling an area, which would otherwise have city rain rates at 20 points and none
   * between them.
   */
  at(site: Site, isStation?: boolean): Climate;
  /** Returns warnings that `climate` is estimated or has missing inputs. */
  getWarnings(site: Site, climate: Climate): Message[];
}

/** Assumed for locations with no estimate. It affects only the joint outage probability of two gateways. */
const DEFAULT_RAIN_PROBABILITY_PERCENT = 5;

function getStandardParameters(altitudeKm: number): ClimateParameters {
  const air = computeStandardAir(altitudeKm);
  return {
    rateMmH: 0,
    rainProbabilityPercent: DEFAULT_RAIN_PROBABILITY_PERCENT,
    temperatureK: air.temperatureK,
    medianVaporGM3: air.vaporGM3,
    humidVaporGM3: air.vaporGM3,
    cloudKgM2: 0,
    wetRefractivity: computeWetRefractivity(air),
  };
}

/**
 * Creates the climate model for `settings`. `estimate` supplies the altitude of a site that has none, and the rest of
 * its climate if `settings.climate` is "estimate".
 */
export function createClimateModel(settings: ClimateSettings, estimate?: ClimateEstimator): ClimateModel {
  const isEstimateEnabled = settings.climate === "estimate";
  const seaLevelParameters = getStandardParameters(0);

  const { rateMap, heightMap } = settings;

  function sampleMap(map: RainMap | undefined, { lon, lat }: Site): number | undefined {
    const value = map && sampleRainMap(map, lon, lat);
    return value === undefined ? undefined : Math.max(0, value);
  }

  function getConfiguredRate(site: Site): [ClimateSource, number] | undefined {
    if (site.rainRateMmH !== undefined) return ["site", site.rainRateMmH];
    const mapped = sampleMap(rateMap, site);
    if (mapped !== undefined) return ["map", mapped];
    return settings.rateMmH === undefined ? undefined : ["scenario", settings.rateMmH];
  }

  function getClimate(site: Site, isStation = true): Climate {
    const configuredRate = getConfiguredRate(site);
    const city = isStation && !configuredRate ? findCityClimate(site) : undefined;
    const localInputs = estimate?.(site);
    const estimatedInputs = isEstimateEnabled ? localInputs : undefined;
    const altitudeKm =
      site.altitudeM === undefined
        ? (city?.altitudeKm ?? localInputs?.altitudeKm ?? 0)
        : site.altitudeM / 1000;
    const parameters = estimatedInputs
      ? computeFittedClimate(estimatedInputs.rainfallMm, altitudeKm, site.lat)
      : altitudeKm === 0
        ? seaLevelParameters
        : getStandardParameters(altitudeKm);
    const isothermKm = sampleMap(heightMap, site);
    const defaultHeightKm = city ? computeRainHeightKm(city.isothermKm) : estimateRainHeightKm(site.lat);
    return {
      source: configuredRate?.[0] ?? (city ? "city" : estimatedInputs ? "estimate" : null),
      isAirEstimated: estimatedInputs !== undefined,
      latDeg: site.lat,
      altitudeKm,
      rainHeightKm:
        site.rainHeightKm ??
        (isothermKm === undefined ? (settings.heightKm ?? defaultHeightKm) : computeRainHeightKm(isothermKm)),
      rateMmH:
        configuredRate?.[1] ?? city?.rateMmH ?? parameters.rateMmH * (estimatedInputs?.rateFactor ?? 1),
      rainProbabilityPercent: parameters.rainProbabilityPercent,
      temperatureK: parameters.temperatureK,
      medianVaporGM3: parameters.medianVaporGM3,
      humidVaporGM3: parameters.humidVaporGM3,
      cloudKgM2: parameters.cloudKgM2,
      wetRefractivity: city?.wetRefractivity ?? parameters.wetRefractivity,
    };
  }

  function getWarnings(site: Site, { source, isAirEstimated }: Climate): Message[] {
    const warnings: Message[] = [];
    if (source !== "site" && rateMap && sampleMap(rateMap, site) === undefined)
      warnings.push(weatherMessages.offMap({ key: "rain.rateMap" }));
    if (source && heightMap && sampleMap(heightMap, site) === undefined)
      warnings.push(weatherMessages.offMap({ key: "rain.heightMap" }));
    if (source === "estimate") warnings.push(weatherMessages.estimated());
    if (isEstimateEnabled && !isAirEstimated) warnings.push(weatherMessages.noEstimate());
    return warnings;
  }

  return { at: getClimate, getWarnings };
}
