// The states and provinces of Latin America. Load this module with `await import`: the initial map does not need it.
import rows from "../../../data/states.json";
import { memoize } from "../../base/cache.js";
import { InputError } from "../../base/input-error.js";
import { normalizeSearchText } from "../../base/text.js";
import { placeMessages } from "../../i18n/catalogs/inputs/places.js";
import type { Bounds, Polygon, Ring } from "../polygon/polygon.js";
import { createUnknownRegionError, findCountriesByName } from "./countries.js";
import { decodeOutline } from "./polyline-decoder.js";
import { loadTownDetails, loadTownLocations, type TownLocation } from "./towns.js";

export interface State {
  /** The region name, such as "Jalisco, MX". */
  readonly id: string;
  readonly name: string;
  readonly country: string;
  /** The index among the states of `country`. */
  readonly index: number;
  /** The normalised name, former names and abbreviations. */
  readonly aliases: readonly string[];
  readonly bounds: Bounds;
}

/** Sorted by country code, then by name. */
export const STATES: readonly State[] = Object.entries(rows).flatMap(([country, states]) =>
  states.map(({ names, bounds }, index) => ({
    id: `${names[0]}, ${country}`,
    name: names[0],
    country,
    index,
    aliases: names.map(normalizeSearchText),
    bounds: bounds as Bounds,
  })),
);

export function listStates(country: string): State[] {
  return STATES.filter((state) => state.country === country);
}

/**
 * Loads a state's Natural Earth 1:10m outline. It is finer than `getCountryOutline`, so the coastlines differ by a
 * few kilometres.
 */
export const loadStateOutline = memoize(
  Number.POSITIVE_INFINITY,
  async ({ country, index }: State): Promise<Polygon[]> => {
    const file: { default: Record<string, string[]> } = await import("../../../data/state-outlines.json");
    return decodeOutline(file.default[country][index]);
  },
);

/** Loads the towns that GeoNames assigns to a state, in descending order of population. */
export async function loadStateTowns({ country, index }: State): Promise<TownLocation[]> {
  const [towns, details] = await Promise.all([loadTownLocations(country), loadTownDetails(country)]);
  return towns.filter((_, i) => details[i].state === index);
}

/** Resolves `text`, such as "Jalisco", "Jalisco, MX" or "Amazonas, Brasil", to a state. */
export function resolveStateName(text: string): State {
  const commaIndex = text.lastIndexOf(",");
  const countries = commaIndex < 0 ? [] : findCountriesByName(text.slice(commaIndex + 1));
  const name = normalizeSearchText(countries.length > 0 ? text.slice(0, commaIndex) : text);
  const candidates = countries.length > 0 ? countries.flatMap(({ iso }) => listStates(iso)) : STATES;
  if (candidates.length === 0)
    throw new InputError(placeMessages.noStates({ text, country: countries[0].name }));
  // Two letters alone are more likely a mistyped country code than a Brazilian state.
  const matches =
    commaIndex < 0 && name.length < 3 ? [] : candidates.filter(({ aliases }) => aliases.includes(name));
  if (matches.length === 0)
    throw createUnknownRegionError(
      text,
      candidates.map((state) => (commaIndex < 0 ? state.name : state.id)),
    );
  if (matches.length > 1)
    throw new InputError(placeMessages.severalStates({ text, choices: matches.map(({ id }) => `"${id}"`) }));
  return matches[0];
}

/** Loads the rings of every state of `countries`. */
export async function loadStateBorders(countries: readonly string[]): Promise<Ring[]> {
  const outlines = await Promise.all([...new Set(countries)].flatMap(listStates).map(loadStateOutline));
  return outlines.flat(2);
}
