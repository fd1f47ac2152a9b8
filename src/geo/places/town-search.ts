import { memoize } from "../../base/cache.js";
import { InputError } from "../../base/input-error.js";
import { maxBy } from "../../base/numbers.js";
import { findNearestWord, normalizeSearchText } from "../../base/text.js";
import {
  describeLargestTown,
  listTownTranslations,
  localizeTownName,
  placeMessages,
} from "../../i18n/catalogs/inputs/places.js";
import { joinSentences } from "../../i18n/format-message.js";
import type { Message } from "../../i18n/message.js";
import { COUNTRIES, findCountriesByName, getCountryName } from "./countries.js";
import type { State } from "./states.js";
import { loadTownDetails, loadTowns, type Town } from "./towns.js";

/** A town that matches a query. */
export interface TownMatch extends Town {
  /** The name of its state or province, in Latin America. */
  readonly state?: string;
  /** The terrain altitude. */
  readonly altitudeM?: number;
  /** Set if the query named a state or a country, of which this is the most populous town. */
  readonly largestOf?: "state" | "country";
  /** A more populous town that the query could also mean: a namesake, or the largest of the state of that name. */
  readonly alternative?: TownMatch;
}

interface SearchEntry {
  readonly town: Town;
  readonly state?: State;
  readonly altitudeM?: number;
  /** Normalised. */
  readonly name: string;
  readonly otherNames: readonly string[];
}

/** Weights by match type. A town's score is its population times the weight. */
const WEIGHTS = { name: 1, otherName: 0.5, shortName: 0.1, start: 0.05, laterWord: 0.01, otherPrefix: 0.001 };
/** Chosen so that in a plan of Mexico "Córdoba" is the Mexican town, but "Lima" is not the Mexican village. */
const PREFERRED_WEIGHT = 200;
/** An upper bound on the population of a listed town. */
const MAX_TOWN_POPULATION = 25e6;

/** A town named after its own state is preferred to that state's largest if it has this population. */
const MIN_NAMESAKE_POPULATION = 10_000;
/** A shorter query is more likely a town than the code of a state or a country. */
const MIN_REGION_NAME_LENGTH = 4;

const loadSearchEntries = memoize(
  Number.POSITIVE_INFINITY,
  async (country: string): Promise<SearchEntry[]> => {
    const [towns, details, { listStates }] = await Promise.all([
      loadTowns(country),
      loadTownDetails(country),
      import("./states.js"),
    ]);
    const states = listStates(country);
    return towns.map((town, i) => ({
      town,
      state: states[details[i].state ?? -1],
      altitudeM: details[i].altitudeM,
      name: normalizeSearchText(town.name),
      otherNames: [...details[i].otherNames, ...listTownTranslations(town.name).map(normalizeSearchText)],
    }));
  },
);

function computeMatchWeight({ name, otherNames }: SearchEntry, query: string, isPrefix: boolean): number {
  if (name === query) return WEIGHTS.name;
  if (otherNames.includes(query)) return WEIGHTS.otherName;
  if (!name.includes(query))
    return isPrefix && query.length > 3 && otherNames.some((other) => other.startsWith(query))
      ? WEIGHTS.otherPrefix
      : 0;
  // Queries often omit a prefix ("Ciudad Obregón") or a dedication ("Taxco de Alarcón", "San Miguel de Tucumán").
  const baseName = name.replace(/^((heroica|ciudad|villa|puerto|de) )+/, "");
  if (baseName === query) return WEIGHTS.otherName;
  if (baseName.split(/ d(?:e|el|o|a|os|as) (?:l[ao]s? )?/).includes(query)) return WEIGHTS.shortName;
  if (!isPrefix) return 0;
  return name.startsWith(query) ? WEIGHTS.start : name.includes(` ${query}`) ? WEIGHTS.laterWord : 0;
}

/** Returns a predicate for the towns in the state or country `text`, the part of a query after a comma. */
function createQualifierFilter(text: string, isPrefix: boolean): (entry: SearchEntry) => boolean {
  const query = normalizeSearchText(text);
  const countries = findCountriesByName(text).map(({ iso }) => iso);
  const isMatch = (name: string) => (isPrefix ? name.startsWith(query) : name === query);
  return ({ town, state }) =>
    countries.includes(town.country) ||
    state?.aliases.some(isMatch) ||
    isMatch(normalizeSearchText(getCountryName(town.country)));
}

async function isStateOrCountryName(normalizedName: string): Promise<boolean> {
  const { STATES } = await import("./states.js");
  return (
    findCountriesByName(normalizedName).length > 0 ||
    STATES.some(({ aliases }) => aliases.includes(normalizedName))
  );
}

interface ScoredEntry {
  readonly entry: SearchEntry;
  readonly weight: number;
  readonly largestOf?: TownMatch["largestOf"];
}

/** Returns the most populous of one country's `entries` in the state, and in the country, that `query` names. */
function findRegionMatches(
  entries: readonly SearchEntry[],
  query: string,
  isCountryName: boolean,
): ScoredEntry[] {
  const membersByKind = [
    ["country", isCountryName ? entries : []],
    ["state", entries.filter(({ state }) => state?.aliases.includes(query))],
  ] as const;
  return membersByKind.flatMap(([largestOf, members]): ScoredEntry[] => {
    if (members.length === 0) return [];
    const largest = maxBy(members, ({ town }) => town.population);
    const isNamesake = (entry: SearchEntry) =>
      entry.town.population >= MIN_NAMESAKE_POPULATION &&
      computeMatchWeight(entry, query, false) >= WEIGHTS.otherName;
    if (computeMatchWeight(largest, query, false) > 0) return [{ entry: largest, weight: WEIGHTS.name }];
    // At a weight of 0 it is only an alternative.
    const weight = largestOf === "state" && members.some(isNamesake) ? 0 : WEIGHTS.name;
    return [{ entry: largest, weight, largestOf }];
  });
}

async function searchTowns(
  text: string,
  preferred: readonly string[],
  isPrefix: boolean,
): Promise<TownMatch[]> {
  const [query, ...qualifiers] = text.split(",").filter((part) => normalizeSearchText(part));
  if (!query) return [];
  // A few town names contain a comma, so the full text is also matched.
  const [name, fullQuery] = [normalizeSearchText(query), normalizeSearchText(text)];
  const filters = qualifiers.map((qualifier, i) =>
    createQualifierFilter(qualifier, isPrefix && i === qualifiers.length - 1),
  );
  const mayNameRegion =
    !isPrefix &&
    name.length >= MIN_REGION_NAME_LENGTH &&
    qualifiers.every((part) => findCountriesByName(part).length > 0);
  const namedCountries = findCountriesByName(name).map(({ iso }) => iso);
  const isRegionName = mayNameRegion && (await isStateOrCountryName(name));
  const isQualified = (entry: SearchEntry) => filters.every((filter) => filter(entry));
  const scored: (ScoredEntry & { score: number })[] = [];
  const otherCountries = COUNTRIES.map(({ iso }) => iso).filter((iso) => !preferred.includes(iso));
  for (const countries of [new Set(preferred), otherCountries]) {
    if (!isPrefix && scored.some(({ score }) => score > MAX_TOWN_POPULATION)) break;
    for (const country of countries) {
      const entries = await loadSearchEntries(country);
      const matches = isRegionName
        ? findRegionMatches(entries, name, namedCountries.includes(country)).filter(({ entry }) =>
            isQualified(entry),
          )
        : [];
      const isInNamedState = ({ state }: SearchEntry) => state?.aliases.includes(name);
      const isStateName = isRegionName && entries.some(isInNamedState);
      for (const entry of entries) {
        // Outside the named state only an exact name competes: "Morelos" is not Ecatepec de Morelos.
        if (isStateName && entry.name !== name && !isInNamedState(entry)) continue;
        const isFullMatch = entry.name === fullQuery;
        const weight = isFullMatch
          ? WEIGHTS.name
          : computeMatchWeight(entry, name, isPrefix && filters.length === 0);
        if (weight > 0 && (isFullMatch || isQualified(entry))) matches.push({ entry, weight });
      }
      for (const match of matches) {
        // Some administrative seats are listed with zero population.
        const population = Math.max(match.entry.town.population, 500);
        // A village in the service area does not outweigh a state or a country of the same name.
        const isPreferred =
          countries !== otherCountries &&
          !(isRegionName && !match.largestOf && population < MIN_NAMESAKE_POPULATION);
        scored.push({ ...match, score: population * match.weight * (isPreferred ? PREFERRED_WEIGHT : 1) });
      }
    }
  }
  return scored
    .sort((a, b) => b.score - a.score)
    .map(({ entry: { town, state, altitudeM }, largestOf }) => ({
      ...town,
      state: state?.name,
      altitudeM,
      ...(largestOf && { largestOf }),
    }));
}

/** A query may end in a state and a country. */
const MAX_QUALIFIER_COUNT = 2;

/** Returns the exact matches of `text`. If there are none, it inserts commas, as in "Guadalajara Jalisco México". */
async function searchExactTowns(text: string, preferred: readonly string[]): Promise<TownMatch[]> {
  const matches = await searchTowns(text, preferred, false);
  const [query, ...qualifiers] = text.split(",");
  if (matches.length > 0 || qualifiers.length >= MAX_QUALIFIER_COUNT) return matches;
  const words = query.trim().split(/\s+/);
  for (let index = 1; index < words.length; index++) {
    const suffix = normalizeSearchText(words.slice(index).join(" "));
    if (!(await isStateOrCountryName(suffix))) continue;
    const splitMatches = await searchExactTowns(
      [words.slice(0, index).join(" "), suffix, ...qualifiers].join(","),
      preferred,
    );
    if (splitMatches.length > 0) return splitMatches;
  }
  return [];
}

/** Returns up to `maxCount` completions of `text`, by descending score. The result of `findTown` is first. */
export async function suggestTowns(
  text: string,
  preferred: readonly string[],
  maxCount: number,
): Promise<TownMatch[]> {
  const [exact] = await searchExactTowns(text, preferred);
  const prefixMatches = await searchTowns(text, preferred, true);
  const isOther = ({ lat, lon, name }: Town) =>
    !(lat === exact.lat && lon === exact.lon && name === exact.name);
  return (exact ? [exact, ...prefixMatches.filter(isOther)] : prefixMatches).slice(0, maxCount);
}

/** Returns the best match for `text`, such as "Lima", "Córdoba, AR", "Guadalajara Jalisco" or "Sonora". */
export async function findTown(text: string, preferred: readonly string[] = []): Promise<TownMatch> {
  const [town, ...others] = await searchExactTowns(text, preferred);
  if (town) {
    const isAlternative = ({ name, state, largestOf, population }: TownMatch) =>
      population > town.population && (largestOf ? state === town.state : name === town.name);
    const alternative = others.find(isAlternative);
    return alternative ? { ...town, alternative } : town;
  }
  const [query, ...qualifiers] = text.split(",");
  const countryCodes = findCountriesByName(qualifiers.at(-1) ?? "").map(({ iso }) => iso);
  const candidates = (
    await Promise.all((countryCodes.length > 0 ? countryCodes : preferred).map(loadTowns))
  ).flat();
  const nearest = findNearestWord(
    query,
    candidates.map(({ name }) => name),
  );
  const [bestMatch] = [
    ...(await searchTowns(query, preferred, false)),
    ...(await searchTowns(text, preferred, true)),
  ];
  const suggestion =
    nearest.edits > 0 && nearest.edits <= 2 ? nearest.word : bestMatch && formatTownName(bestMatch);
  throw new InputError(
    placeMessages.unknownTown({
      text,
      hint: suggestion ? placeMessages.didYouMean({ word: suggestion }) : "",
    }),
  );
}

/** Formats a town as "León de los Aldama, Guanajuato, MX", which `findTown` accepts. */
export function formatTownName({ name, state, country }: TownMatch): string {
  return [name, state, country].filter(Boolean).join(", ");
}

/** Returns a message that identifies the `town` selected for `text`, and its alternative. Town names are not unique. */
export function createTownMatchMessage(text: string, town: TownMatch): Message {
  const { alternative } = town;
  if (!alternative) return describeMatch(text, town);
  const values = { query: formatTownName(alternative), people: alternative.population };
  return joinSentences(
    describeMatch(text, town),
    alternative.largestOf
      ? placeMessages.stateAlternative(values)
      : placeMessages.namesakeAlternative(values),
  );
}

function describeMatch(text: string, town: TownMatch): Message {
  const { state, country, population, largestOf } = town;
  const parts = [localizeTownName(town.name), ...(state ? [state] : [])];
  const name = placeMessages.inCountry({ name: parts, country });
  if (largestOf)
    return placeMessages.takenAsLargest({
      text,
      name,
      people: population,
      largest: describeLargestTown(town),
    });
  return population > 0
    ? placeMessages.takenWithPeople({ text, name, people: population })
    : placeMessages.taken({ text, name });
}
