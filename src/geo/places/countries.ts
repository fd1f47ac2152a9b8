import countries from "../../../data/countries.json";
import regions from "../../../data/regions.json";
import { memoize } from "../../base/cache.js";
import { InputError } from "../../base/input-error.js";
import { findNearestWord, normalizeSearchText } from "../../base/text.js";
import { placeMessages } from "../../i18n/catalogs/inputs/places.js";
import type { Bounds, Polygon } from "../polygon/polygon.js";
import { decodeOutline } from "./polyline-decoder.js";

export interface Country {
  /** ISO 3166-1 alpha-2. */
  readonly iso: string;
  readonly name: string;
  readonly bounds: Bounds;
}

interface CountryRecord {
  name: string;
  /** Normalised codes and names in English, Spanish and Portuguese, delimited by `|`. */
  aliases: string;
  bounds: number[];
  outline: string;
}

const COUNTRY_RECORDS: Record<string, CountryRecord> = countries;

export const COUNTRIES: readonly Country[] = Object.entries(COUNTRY_RECORDS).map(
  ([iso, { name, bounds }]) => ({
    iso,
    name,
    bounds: bounds as Bounds,
  }),
);

export function getCountryName(iso: string): string {
  return COUNTRY_RECORDS[iso].name;
}

/** Returns the countries whose code or name matches `text`, ignoring case and accents. */
export function findCountriesByName(text: string): Country[] {
  const alias = `|${normalizeSearchText(text)}|`;
  return COUNTRIES.filter(({ iso }) => COUNTRY_RECORDS[iso].aliases.includes(alias));
}

function findCountry(text: string): Country | undefined {
  const matches = findCountriesByName(text);
  if (matches.length > 1) {
    const choices = matches.map(({ iso, name }) => placeMessages.codeFor({ code: iso, name }));
    throw new InputError(
      placeMessages.severalCountries({ text, first: choices[0], second: choices.slice(1) }),
    );
  }
  return matches[0];
}

/**
 * Returns the Natural Earth 1:50m outline of `iso`, split at the antimeridian. It is empty for Gibraltar and Tuvalu,
 * which are too small.
 */
export const getCountryOutline = memoize(Number.POSITIVE_INFINITY, (iso: string): Polygon[] =>
  decodeOutline(COUNTRY_RECORDS[iso].outline),
);

/** A region that consists of entire countries. */
export interface BuiltInRegion {
  readonly id: string;
  readonly name: string;
  readonly countries: readonly string[];
}

export const BUILT_IN_REGIONS: readonly (BuiltInRegion & { aliases: string[] })[] = regions;
export const LATIN_AMERICA = "latin-america";
const LATIN_AMERICA_ALIASES = ["latin america", "america latina", "latinoamerica"];

/** Returns the regions that match `name`: one region, or the paper's three for Latin America. */
export function findRegions(name: string): readonly BuiltInRegion[] | undefined {
  const normalizedName = normalizeSearchText(name);
  if (LATIN_AMERICA_ALIASES.includes(normalizedName)) return BUILT_IN_REGIONS;
  const region = BUILT_IN_REGIONS.find(({ aliases }) => aliases.includes(normalizedName));
  if (region) return [region];
  const country = findCountry(name);
  return country && [{ id: country.iso, name: country.name, countries: [country.iso] }];
}

/** Creates the error for an unknown region `name`. `extraCandidates` are additional spelling suggestions. */
export function createUnknownRegionError(name: string, extraCandidates: readonly string[] = []): InputError {
  if (/\.\w{3,8}$/.test(name) && !name.includes(" "))
    return new InputError(placeMessages.regionIsFile({ name }));
  const candidates = [
    LATIN_AMERICA,
    ...BUILT_IN_REGIONS.map(({ id }) => id),
    ...COUNTRIES.map((c) => c.name),
    ...extraCandidates,
  ];
  const { word, edits } = findNearestWord(name, candidates);
  const hint = edits <= Math.max(2, name.length / 3) ? placeMessages.didYouMean({ word }) : "";
  return new InputError(placeMessages.unknownRegion({ name, hint }));
}
