import { memoize } from "../base/cache.js";
import { loadServedTownLocations } from "../demand/towns.js";
import type { ServiceArea } from "../geo/area/service-area.js";
import { computeAreaKm2 } from "../geo/orbit/ellipsoid.js";
import { getCountryOutline } from "../geo/places/countries.js";
import { loadTownAltitudesM, loadTownNames, type Town, type TownLocation } from "../geo/places/towns.js";
import { createContainmentTest } from "../geo/polygon/point-in-polygon.js";

/** A town of at least this population is assumed to have fiber, power and road access. */
export const MIN_FIBER_POPULATION = 50_000;
/** Above this altitude a station is difficult to staff and cool. */
export const MAX_ALTITUDE_M = 3800;

export interface TownRule {
  readonly minPopulation: number;
  /** Whether islands and towns above `MAX_ALTITUDE_M` are eligible. */
  readonly allowsRemote: boolean;
}

/** In order of preference. A later rule applies only if too few gateways fit under the earlier ones. */
export const TOWN_RULES: readonly TownRule[] = [
  { minPopulation: MIN_FIBER_POPULATION, allowsRemote: false },
  { minPopulation: 10_000, allowsRemote: false },
  { minPopulation: 0, allowsRemote: true },
];

export interface GatewayTown extends Town {
  readonly isOnIsland: boolean;
  readonly isTooHigh: boolean;
}

/** A landmass is mainland if it has this fraction of the area of its country's largest one. */
const MIN_MAINLAND_FRACTION = 0.1;
/** It must also have this area, unless no country of the service area has a landmass as large. */
const MIN_MAINLAND_KM2 = 5000;
/** The outlines are simplified, so a coastal town may lie this far offshore. */
const COAST_OFFSETS_DEG = [0, -0.1, 0.1];

/** Returns the polygons of `country` with their areas, in descending order of area. */
const listLandmasses = memoize(Number.POSITIVE_INFINITY, (country: string) =>
  getCountryOutline(country)
    .map((polygon) => ({ polygon, areaKm2: computeAreaKm2([polygon]) }))
    .sort((a, b) => b.areaKm2 - a.areaKm2),
);

const getLargestLandmassKm2 = (country: string) => listLandmasses(country)[0]?.areaKm2 ?? 0;

function createMainlandTest(country: string, minAreaKm2: number): (town: TownLocation) => boolean {
  const landmasses = listLandmasses(country);
  if (landmasses.length === 0) return () => true;
  const thresholdKm2 = Math.max(minAreaKm2, MIN_MAINLAND_FRACTION * getLargestLandmassKm2(country));
  const polygons = landmasses.filter(({ areaKm2 }) => areaKm2 >= thresholdKm2).map(({ polygon }) => polygon);
  if (polygons.length === 0) return () => false;
  const isInside = createContainmentTest(polygons);
  return ({ lon, lat }) =>
    COAST_OFFSETS_DEG.some((east) => COAST_OFFSETS_DEG.some((north) => isInside(lon + east, lat + north)));
}

/** Loads the towns of `area` that satisfy `rule`. A town's `population` includes its districts. */
export const loadEligibleTowns = memoize(
  8,
  async (area: ServiceArea, { minPopulation, allowsRemote }: TownRule): Promise<GatewayTown[]> => {
    const served = await loadServedTownLocations(area);
    const countries = [...new Set(served.map(({ country }) => country))];
    const minAreaKm2 = Math.min(MIN_MAINLAND_KM2, Math.max(...countries.map(getLargestLandmassKm2)));
    const large = served.filter(({ totalPopulation }) => totalPopulation >= minPopulation);
    const eligible: GatewayTown[] = [];
    for (const country of countries) {
      const isOnMainland = createMainlandTest(country, minAreaKm2);
      const [names, altitudesM] = await Promise.all([loadTownNames(country), loadTownAltitudesM(country)]);
      for (const town of large.filter((town) => town.country === country)) {
        const isOnIsland = !isOnMainland(town);
        const isTooHigh = altitudesM[town.rank] > MAX_ALTITUDE_M;
        if (allowsRemote || !(isOnIsland || isTooHigh))
          eligible.push({
            name: names[town.rank],
            ...town,
            population: town.totalPopulation,
            isOnIsland,
            isTooHigh,
          });
      }
    }
    return eligible;
  },
);
