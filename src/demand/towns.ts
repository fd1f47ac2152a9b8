import { memoize } from "../base/cache.js";
import { filterSitesInBox } from "../geo/area/clip-area.js";
import type { ServiceArea } from "../geo/area/service-area.js";
import { getRegionParts } from "../geo/area/visible-area.js";
import { loadTownLocations, loadTownNames, type Town, type TownLocation } from "../geo/places/towns.js";
import { createContainmentTest } from "../geo/polygon/point-in-polygon.js";
import { computeBounds } from "../geo/polygon/polygon.js";

/** A town in the service area. `population` excludes residents already counted in another town. */
interface ServedTownLocation extends TownLocation {
  /** Population including districts that have separate entries. */
  readonly totalPopulation: number;
  /** Index into `ServiceArea.regions`. */
  readonly region: number;
}

export type ServedTown = ServedTownLocation & Town;

/** Maximum distance of a town outside its country's simplified coastline. */
const COAST_MARGIN_DEG = 0.5;

async function loadRegionTowns(area: ServiceArea, region: number): Promise<TownLocation[]> {
  const { countries, state } = area.regions[region];
  if (state) return (await import("../geo/places/states.js")).loadStateTowns(state);
  if (countries.length > 0) return (await Promise.all(countries.map(loadTownLocations))).flat();
  const polygons = getRegionParts(area.parts, region).flatMap((part) => part.polygons);
  if (polygons.length === 0) return [];
  const [west, south, east, north] = computeBounds(polygons.flat());
  const margin = COAST_MARGIN_DEG;
  const { findCountriesInBounds } = await import("../geo/area/country-overlay.js");
  const nearbyCountries = findCountriesInBounds([
    west - margin,
    south - margin,
    east + margin,
    north + margin,
  ]);
  const isInside = createContainmentTest(polygons);
  const towns = await Promise.all(nearbyCountries.map(({ iso }) => loadTownLocations(iso)));
  return towns.flatMap((list) => list.filter(({ lon, lat }) => isInside(lon, lat)));
}

/**
 * Loads the towns of `area` without duplicates. Built-in regions select by country or state, and user regions by
 * point-in-polygon test.
 */
export const loadServedTownLocations = memoize(
  4,
  async (area: ServiceArea): Promise<readonly ServedTownLocation[]> => {
    if (area.clippedFrom)
      return filterSitesInBox(
        await loadServedTownLocations(area.clippedFrom.sourceArea),
        area.clippedFrom.box,
      );
    const visited = new Set<TownLocation>();
    const served: ServedTownLocation[] = [];
    for (const region of area.regions.keys()) {
      for (const town of await loadRegionTowns(area, region)) {
        const { rank, country, lat, lon, population: wholePopulation, countedPopulation: population } = town;
        if (!visited.has(town))
          served.push({
            rank,
            country,
            lat,
            lon,
            population,
            countedPopulation: population,
            totalPopulation: wholePopulation,
            region,
          });
        visited.add(town);
      }
    }
    return served;
  },
);

/** Loads the result of `loadServedTownLocations` with town names added. */
export const loadServedTowns = memoize(2, async (area: ServiceArea): Promise<readonly ServedTown[]> => {
  const locations = await loadServedTownLocations(area);
  const namesByCountry: Record<string, readonly string[]> = {};
  for (const { country } of locations) namesByCountry[country] ??= await loadTownNames(country);
  return locations.map((location) => ({
    name: namesByCountry[location.country][location.rank],
    ...location,
  }));
});
