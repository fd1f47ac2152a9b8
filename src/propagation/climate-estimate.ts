import corrections from "../../data/rain-corrections.json";
import rainfall from "../../data/rainfall.json";
import { radians, wrapLongitude } from "../base/units.js";
import { computeDistanceKm } from "../geo/orbit/ellipsoid.js";
import { getCountryOutline } from "../geo/places/countries.js";
import { loadNearestTownFinder } from "../geo/places/nearest-town.js";
import { createContainmentTest } from "../geo/polygon/point-in-polygon.js";
import type { ClimateEstimator } from "./climate.js";
import { sampleRainMap } from "./rain-map.js";

/** The outlines are simplified, so a Mexican border town may fall on the United States side. */
const BORDER_TOLERANCE_KM = 5;
/** For the same reason, a coastal town may fall just offshore. */
const COAST_OFFSETS_DEG = [
  [0, 0],
  [-0.15, 0],
  [0.15, 0],
  [0, 0.15],
  [0, -0.15],
];

/** Beyond eight widths, a Gaussian is below 1e-13 of its amplitude. */
const MAX_WIDTHS_SQUARED = 64;

const CORRECTION_TERMS = corrections.map(({ lat, lon, widthADeg, widthBDeg, angleDeg, amplitude }) => ({
  lat,
  lon,
  widthADeg,
  widthBDeg,
  amplitude,
  cos: Math.cos(radians(angleDeg)),
  sin: Math.sin(radians(angleDeg)),
}));

/**
 * Returns the term added to ln R0.01 of `computeFittedClimate` at (`lon`, `lat`): a sum of 40 rotated Gaussians,
 * fitted to that regression's residuals against ITU-R P.837-7.
 */
export function computeLogRateCorrection(lon: number, lat: number): number {
  let sum = 0;
  for (const term of CORRECTION_TERMS) {
    const dx = lon - term.lon;
    const dy = lat - term.lat;
    const a = (dx * term.cos + dy * term.sin) / term.widthADeg;
    const b = (dy * term.cos - dx * term.sin) / term.widthBDeg;
    if (a * a + b * b < MAX_WIDTHS_SQUARED) sum += term.amplitude * Math.exp(-(a * a + b * b) / 2);
  }
  return sum;
}

/**
 * Loads the estimator. Rainfall is from NOAA CFSv2 for 2016, on a 1° grid. Altitude is that of the nearest listed
 * town.
 */
export async function loadClimateEstimator(): Promise<ClimateEstimator> {
  const grid = { ...rainfall, values: rainfall.values.map((mm) => mm ?? Number.NaN) };
  const findNearestTown = await loadNearestTownFinder();
  // The grid extends slightly beyond Latin America, into the United States.
  const [isInUnitedStates, isInMexico] = ["US", "MX"].map((iso) =>
    createContainmentTest(getCountryOutline(iso)),
  );
  const isAcrossBorder = (lon: number, lat: number) =>
    COAST_OFFSETS_DEG.some((offset) => isInUnitedStates(lon + offset[0], lat + offset[1])) &&
    !isInMexico(lon, lat);
  return (site) => {
    const lon = wrapLongitude(site.lon);
    const rainfallMm = sampleRainMap(grid, lon, site.lat) ?? Number.NaN;
    if (Number.isNaN(rainfallMm)) return undefined;
    const { town, altitudeM } = findNearestTown(lon, site.lat);
    if (isAcrossBorder(lon, site.lat) && computeDistanceKm(site, town) > BORDER_TOLERANCE_KM)
      return undefined;
    return {
      rainfallMm,
      altitudeKm: altitudeM / 1000,
      rateFactor: Math.exp(computeLogRateCorrection(lon, site.lat)),
    };
  };
}
