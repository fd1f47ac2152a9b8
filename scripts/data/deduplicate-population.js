// GeoNames lists some cities with their total population and also lists their districts. This module removes the
// double counting.
import { distance } from "@turf/turf";

/** Population density, per km², that gives the radius of the minimum disc of a city. */
const CITY_DENSITY = 5000;
/** The corresponding density for a metropolitan area. */
const METROPOLIS_DENSITY = 2500;

const isInSameState = (city, town) => town.codes[0] === city.codes[0];
const createRadiusPredicate = (density) => (city, town) =>
  distance(city.position, town.position) < Math.sqrt(city.people / (Math.PI * density));
const isInMetropolitanArea = createRadiusPredicate(METROPOLIS_DENSITY);

/** Cities whose population includes several municipalities, each with a predicate for the included towns. */
const CITY_MEMBERSHIP_PREDICATES = {
  // The city is itself a state.
  "MX:Mexico City": isInSameState,
  "CU:Havana": isInSameState,
  "IN:Delhi": isInSameState,
  "RU:Moscow": isInSameState,
  "CD:Kinshasa": isInSameState,
  "TH:Bangkok": isInSameState,
  "VN:Hanoi": isInSameState,
  "HK:Hong Kong": () => true,
  // The city is a group of provinces or counties.
  "PE:Lima": (_, town) => town.codes[0] === "LMA" || town.codes[1] === "1501",
  "GB:London": (_, town) => town.codes[1] === "GLA",
  "US:New York City": (city, town) =>
    isInSameState(city, town) && /^(005|047|061|081|085)$/.test(town.codes[1]),
  "JP:Tokyo": (city, town) =>
    isInSameState(city, town) && town.position[0] > 139.6 && town.position[1] > 35.5,
  // The listed population is that of the metropolitan area, well above that of the city proper.
  "BO:La Paz": isInMetropolitanArea,
  "DO:Santiago de los Caballeros": isInMetropolitanArea,
  "DO:Santo Domingo": isInMetropolitanArea,
  "JM:Kingston": isInMetropolitanArea,
  "MX:Mérida": isInMetropolitanArea,
  "MX:Santiago de Querétaro": isInMetropolitanArea,
  "PY:Asunción": isInMetropolitanArea,
  "VE:Caracas": isInMetropolitanArea,
  "VE:Maracay": isInMetropolitanArea,
  "VE:Valencia": isInMetropolitanArea,
};

/**
 * GeoNames' 12.3 million for Mexico City matches neither the city nor its metropolitan area. This value is from the
 * 2020 census.
 */
const POPULATION_OVERRIDES = { "MX:Mexico City": 9_209_944 };

/** Returns the level of GeoNames admin code (0 is the state) that a city shares with its districts. */
function getMunicipalLevel({ country, isLatinAmerican }) {
  return isLatinAmerican && country !== "HT" ? 1 : 2;
}

/**
 * Returns whether a town is large enough to be checked for districts. The threshold is higher outside Latin America,
 * and in Mexico, whose census lists each town separately and where only the largest have their municipality's
 * population.
 */
function isCity({ country, isLatinAmerican, people }) {
  return people >= (isLatinAmerican && country !== "MX" ? 300_000 : 800_000);
}

function isDistrict(city, town) {
  const sharedCodes = city.codes.slice(0, getMunicipalLevel(city) + 1);
  return (
    sharedCodes.every((code, level) => code && code === town.codes[level]) &&
    createRadiusPredicate(CITY_DENSITY)(city, town)
  );
}

/**
 * Returns whether `town` duplicates `city`, such as "Cadereyta" next to "Cadereyta Jiménez" with nearly the same
 * population.
 */
function isSameTown(city, town) {
  if (town.people < 0.85 * city.people || city.codes[0] !== town.codes[0] || city.codes[1] !== town.codes[1])
    return false;
  const [a, b] = [`${city.name} `, `${town.name} `];
  return (a.startsWith(b) || b.startsWith(a)) && distance(city.position, town.position) < 10;
}

/**
 * Sets `counted` on each of one country's `towns`, which must be sorted by descending population.
 *
 * 1. Of two entries for the same town, only the larger is counted.
 * 2. A town is a district of a city if it shares the city's municipality and lies in the city's disc, or if
 * `CITY_MEMBERSHIP_PREDICATES` matches it.
 * 3. Districts keep their population and the city keeps the remainder. If the remainder is negative, the districts
 * are scaled down to the city's population.
 */
export function deduplicatePopulation(towns) {
  for (const town of towns) town.counted = town.people;
  const processed = new Set();
  const seenKeys = new Set();
  for (const [rank, city] of towns.entries()) {
    if (city.people < 5000) break;
    if (processed.has(city)) continue;
    const key = `${city.country}:${city.name}`;
    const isLargestOfName = !seenKeys.has(key);
    seenKeys.add(key);
    city.people = city.counted = (isLargestOfName && POPULATION_OVERRIDES[key]) || city.people;
    const containsTown = (isLargestOfName && CITY_MEMBERSHIP_PREDICATES[key]) || isDistrict;
    const districts = [];
    for (const town of towns.slice(rank + 1)) {
      if (!isCity(city) && town.people < 0.85 * city.people) break;
      if (processed.has(town)) continue;
      if (isSameTown(city, town)) town.counted = 0;
      else if (isCity(city) && containsTown(city, town)) districts.push(town);
      else continue;
      processed.add(town);
    }
    const duplicatePopulation = districts.reduce((sum, town) => sum + town.people, 0);
    city.counted = Math.max(0, city.people - duplicatePopulation);
    if (duplicatePopulation > city.people)
      for (const town of districts)
        town.counted = Math.round((town.people * city.people) / duplicatePopulation);
  }
}
