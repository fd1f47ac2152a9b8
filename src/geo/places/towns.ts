import { memoize } from "../../base/cache.js";
import { BUILT_IN_REGIONS } from "./countries.js";
import { decodeCoordinates, unpackNumbers } from "./polyline-decoder.js";

/** A town without its name. Names are half of the data, and a plan rarely needs them. */
export interface TownLocation {
  readonly country: string;
  /** The index among the towns of `country`. */
  readonly rank: number;
  readonly lat: number;
  readonly lon: number;
  /** The listed population. A city's value includes its districts, some of which are also listed. */
  readonly population: number;
  /** The population not counted by any other listed town. Use this field for sums. */
  readonly countedPopulation: number;
}

export interface Town extends TownLocation {
  readonly name: string;
}

/** Rarely needed town attributes. They are in a separate file, which the initial map does not load. */
export interface TownDetails {
  /** An index into its country's states. */
  readonly state?: number;
  /** The terrain altitude. */
  readonly altitudeM?: number;
  /** Normalised. */
  readonly otherNames: readonly string[];
}

const LATIN_AMERICAN_COUNTRIES = BUILT_IN_REGIONS.flatMap(({ countries }) => countries);

/** Loads the towns of `country` in descending order of population. data/README.md gives the inclusion criteria. */
export const loadTownLocations = memoize(
  Number.POSITIVE_INFINITY,
  async (country: string): Promise<readonly TownLocation[]> => {
    const file = LATIN_AMERICAN_COUNTRIES.includes(country)
      ? await import("../../../data/towns-latin-america.json")
      : await import("../../../data/towns-elsewhere.json");
    const columns = (file.default as Partial<Record<string, string[]>>)[country];
    if (!columns) return [];
    // The last column is the population that other towns also count.
    const coordinates = decodeCoordinates(columns[0]);
    const [populations, duplicatePopulations] = [unpackNumbers(columns[1]), unpackNumbers(columns[2])];
    return populations.map((population, rank) => ({
      country,
      rank,
      lat: coordinates[2 * rank + 1],
      lon: coordinates[2 * rank],
      population,
      countedPopulation: population - duplicatePopulations[rank],
    }));
  },
);

/** Loads the name of each town of `loadTownLocations(country)`. */
export const loadTownNames = memoize(
  Number.POSITIVE_INFINITY,
  async (country: string): Promise<readonly string[]> => {
    const file = LATIN_AMERICAN_COUNTRIES.includes(country)
      ? await import("../../../data/town-names-latin-america.json")
      : await import("../../../data/town-names-elsewhere.json");
    return (file.default as Partial<Record<string, string>>)[country]?.split("|") ?? [];
  },
);

/** Loads the towns of `country` with their names. */
export const loadTowns = memoize(
  Number.POSITIVE_INFINITY,
  async (country: string): Promise<readonly Town[]> => {
    const names = await loadTownNames(country);
    return (await loadTownLocations(country)).map((location) => ({
      name: names[location.rank],
      ...location,
    }));
  },
);

/** Loads one line per town of `country`: its state, its altitude and its other names, separated by `|`. */
async function loadDetailLines(country: string): Promise<string[]> {
  const file = LATIN_AMERICAN_COUNTRIES.includes(country)
    ? await import("../../../data/town-details-latin-america.json")
    : await import("../../../data/town-details-elsewhere.json");
  return (file.default as Partial<Record<string, string>>)[country]?.split("\n") ?? [];
}

/** Loads the terrain altitude of each town of `loadTownLocations(country)`, or NaN where it is unknown. */
export const loadTownAltitudesM = memoize(
  Number.POSITIVE_INFINITY,
  async (country: string): Promise<readonly number[]> =>
    (await loadDetailLines(country)).map((line) =>
      Number.parseFloat(line.slice(line.indexOf("|") + 1 || line.length)),
    ),
);

/** Loads the details of each town of `loadTownLocations(country)`. */
export const loadTownDetails = memoize(
  Number.POSITIVE_INFINITY,
  async (country: string): Promise<readonly TownDetails[]> =>
    (await loadDetailLines(country))
      .map((line) => line.split("|"))
      .map(([state, altitudeM, ...otherNames]) => ({
        state: state ? Number(state) : undefined,
        altitudeM: altitudeM ? Number(altitudeM) : undefined,
        otherNames,
      })),
);
