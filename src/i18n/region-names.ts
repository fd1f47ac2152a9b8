import { memoize } from "../base/cache.js";
import { normalizeSearchText } from "../base/text.js";
import { LANGUAGES, type Language, type Translations } from "./message.js";

/** Names of the built-in regions, by id. The English name is the one the engine uses. */
export const REGION_NAMES: Readonly<Record<string, Translations>> = {
  "latin-america": ["Latin America", "América Latina", "América Latina"],
  mexico: ["Mexico", "México", "México"],
  "central-america-caribbean": [
    "Central America and the Caribbean",
    "Centroamérica y el Caribe",
    "América Central e Caribe",
  ],
  "south-america": ["South America", "Sudamérica", "América do Sul"],
};

const LETTERS = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
const getCountryNameMap = memoize(LANGUAGES.length, buildCountryNameMap);

const getDisplayNames = memoize(
  LANGUAGES.length,
  (language: Language) => new Intl.DisplayNames(language, { type: "region" }),
);

/** Returns the platform's Unicode CLDR name for `iso` in `language`, or `iso` if the code is unknown. */
export function localizeCountryName(iso: string, language: Language): string {
  if (!/^[A-Z]{2}$/.test(iso)) return iso;
  return getDisplayNames(language).of(iso) ?? iso;
}

/** Normalizes `name` so that "Saint Kitts and Nevis" equals "St. Kitts & Nevis". */
function normalizeCountryName(name: string): string {
  return normalizeSearchText(name)
    .replace(/\bsaint\b/, "st")
    .replace(/\b(and|the) /g, "");
}

/** Builds a map from each normalized English country name to the name in `language`. */
function buildCountryNameMap(language: Language): Map<string, string> {
  const codes = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
  const validCodes = codes.filter((iso) => localizeCountryName(iso, "en") !== iso);
  return new Map(
    validCodes.map((iso) => [
      normalizeCountryName(localizeCountryName(iso, "en")),
      localizeCountryName(iso, language),
    ]),
  );
}

/** Translates the English `name` of a built-in region or a country. Returns any other name unchanged. */
export function translateRegionName(name: string, language: Language): string {
  if (language === "en") return name;
  const builtIn = Object.values(REGION_NAMES).find(([english]) => english === name);
  if (builtIn) return builtIn[LANGUAGES.indexOf(language)];
  return getCountryNameMap(language).get(normalizeCountryName(name)) ?? name;
}
