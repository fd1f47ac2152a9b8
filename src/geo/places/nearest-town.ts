import Flatbush from "flatbush";
import { memoize } from "../../base/cache.js";
import { maxBy } from "../../base/numbers.js";
import { radians, wrapLongitude } from "../../base/units.js";
import { BUILT_IN_REGIONS } from "./countries.js";
import { loadTownAltitudesM, loadTownLocations, type TownLocation } from "./towns.js";

export interface NearestTown {
  readonly town: TownLocation;
  readonly altitudeM: number;
}

type TownFinder = (lon: number, lat: number) => NearestTown;

/** The index measures in degrees, which overstates east-west distances, so several candidates are compared. */
const CANDIDATE_COUNT = 4;
/** A nearest-neighbour query queues every child of a node, so small nodes are faster than the default of 16. */
const NODE_SIZE = 4;

function createTownFinder(towns: readonly TownLocation[], altitudesM: readonly number[]): TownFinder {
  const [lons, lats] = [new Float64Array(towns.length), new Float64Array(towns.length)];
  const index = new Flatbush(towns.length, NODE_SIZE);
  for (let i = 0; i < towns.length; i++) {
    lons[i] = towns[i].lon;
    lats[i] = towns[i].lat;
    index.add(lons[i], lats[i]);
  }
  index.finish();
  return (inputLon, lat) => {
    const lon = wrapLongitude(inputLon);
    const eastScale = Math.cos(radians(lat));
    const computeProximity = (i: number) => -(((lons[i] - lon) * eastScale) ** 2 + (lats[i] - lat) ** 2);
    const nearest = maxBy(index.neighbors(lon, lat, CANDIDATE_COUNT), computeProximity);
    return { town: towns[nearest], altitudeM: altitudesM[nearest] };
  };
}

/** Loads the Latin American towns that have a terrain altitude, and returns a nearest-town lookup function. */
export const loadNearestTownFinder = memoize(1, async (): Promise<TownFinder> => {
  const countries = BUILT_IN_REGIONS.flatMap((region) => region.countries);
  const towns = ([] as TownLocation[]).concat(...(await Promise.all(countries.map(loadTownLocations))));
  const altitudesM = ([] as number[]).concat(...(await Promise.all(countries.map(loadTownAltitudesM))));
  const hasAltitude = (_: unknown, i: number) => !Number.isNaN(altitudesM[i]);
  return createTownFinder(towns.filter(hasAltitude), altitudesM.filter(hasAltitude));
});
