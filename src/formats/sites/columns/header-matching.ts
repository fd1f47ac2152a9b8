import { distance } from "fastest-levenshtein";
import { memoize } from "../../../base/cache.js";
import { normalizeSearchText } from "../../../base/text.js";
import {
  type ColumnQuantity,
  QUANTITY_KEYWORDS,
  type QuantityKeywords,
  type Unit,
} from "./header-keywords.js";

/** The header score of each kind of match. See column-scoring.ts. */
export const HEADER_SCORES = { plain: 1, qualified: 0.8, grid: 0.6, unitOnly: 0.6, partial: 0.4 } as const;

interface HeaderMatch {
  readonly column: number;
  readonly score: number;
  /** Whether `score` applies only if the column's values and the other headers confirm it. */
  readonly isAmbiguous?: boolean;
  /** The unit declared in the header, if any. */
  readonly unit?: Unit;
}

/** Normalizes a `header` such as `latDeg`, "Altitud (m.s.n.m.)" or "POB2017" to lowercase space-separated tokens. */
export function normalizeHeader(header: unknown): string {
  if (typeof header !== "string") return "";
  const spaced = header
    .slice(0, 100)
    .replace(/[º˚]/g, " ")
    .replace(/\b(dB[imW]?|kW|[kMG]Hz)\b|(?<=_)(dB[imW]?|kW|[kMG]Hz)/g, (unit) => unit.toLowerCase())
    .replace(/([a-z])(?=[A-Z\d])|(\d)(?=[A-Za-z])|([A-Z])(?=\d)/g, "$& ");
  return normalizeSearchText(spaced)
    .replace(/\bm s n m\b/, "msnm")
    .replace(/\bm m h\b/, "mm h");
}

/** Returns a regular expression that matches any of the pipe-separated `keywords` as a complete token. */
const getKeywordPattern = memoize(
  200,
  (keywords: string) => new RegExp(`(?<!\\S)(?:${keywords})(?!\\S)`, "g"),
);

export function hasKeyword(text: string, keywords = ""): boolean {
  return text !== "" && keywords !== "" && text.search(getKeywordPattern(keywords)) >= 0;
}

export function removeKeywords(text: string, keywords = ""): string {
  return keywords === "" ? text : text.replace(getKeywordPattern(keywords), "").replace(/ +/g, " ").trim();
}

/** Tokens ignored in headers. Brazilian registers prefix numeric columns with NU or VL. */
export const STOP_WORDS = "of|the|in|de|del|la|el|en|d[ao]s?|em|nu|num|nro|vl|val|value|valor|attributes";
const NOTATION_KEYWORDS =
  "deg|degrees?|dd|dms|gms|dec|decimal|decimales|decimais|grados?|graus?|gr|g|d|sexagesimal|coord|coords|coordinates?|coordenadas?|" +
  "wgs(?: 84)?|sirgas(?: 2000)?|epsg \\d+|geografica";
const GRID_KEYWORDS = { lat: "y|northing|norte|ycoord|ygd", lon: "x|easting|l?este|xcoord|xgd" };

function isMisspelled(header: string, { spellings = [] }: QuantityKeywords): boolean {
  return header
    .split(" ")
    .some((token) =>
      spellings.some(
        (candidate) =>
          distance(token, candidate) <= (token.length < 8 ? 1 : 2) &&
          token[0] === candidate[0] &&
          token.length > 5,
      ),
    );
}

/**
 * Scores `header` against `quantity` by removing its keyword, unit, qualifiers and stop words. An empty remainder is
 * a match; an unknown token, as in "población rural", gives a partial match.
 */
function matchHeader(header: string, quantity: ColumnQuantity): Omit<HeaderMatch, "column"> | undefined {
  const term = QUANTITY_KEYWORDS[quantity];
  const isAxis = quantity === "lat" || quantity === "lon";
  const stripped = isAxis || quantity === "slot" ? removeKeywords(header, NOTATION_KEYWORDS) : header;
  const hasCore = hasKeyword(stripped, term.core);
  if (isAxis && !hasCore && hasKeyword(stripped, GRID_KEYWORDS[quantity])) {
    const rest = removeKeywords(
      stripped,
      `${GRID_KEYWORDS[quantity]}|${STOP_WORDS}|${term.qualifiers}|utm|m|metros`,
    );
    return rest === "" ? { score: HEADER_SCORES.grid } : undefined;
  }
  if (hasKeyword(removeKeywords(stripped, term.core), term.exclusions)) return undefined;
  if (term.required && !hasKeyword(stripped, term.required)) return undefined;
  const withoutName = [term.core, term.weak, term.ambiguous, term.required].reduce<string>(
    removeKeywords,
    stripped,
  );
  const unit = term.units?.find((candidate) => hasKeyword(withoutName, candidate.words));
  const isNamed =
    hasCore || (unit !== undefined && hasKeyword(stripped, term.weak) && !term.isIdentifiedByUnit);
  const isAmbiguous = !isNamed && hasKeyword(stripped, term.ambiguous);
  const isRelated = hasKeyword(stripped, term.related);
  const isUnitSufficient = unit !== undefined && term.isIdentifiedByUnit && !isRelated;
  if (!isNamed && !isAmbiguous) {
    if (isUnitSufficient) return { score: HEADER_SCORES.unitOnly, unit, isAmbiguous: true };
    const isPartial = hasKeyword(stripped, term.weak) || isMisspelled(stripped, term) || (unit && isRelated);
    return isPartial ? { score: HEADER_SCORES.partial, unit, isAmbiguous: isRelated } : undefined;
  }
  if ([unit?.words, STOP_WORDS].reduce<string>(removeKeywords, withoutName) === "")
    return { score: HEADER_SCORES.plain, unit, isAmbiguous };
  const unknown = [term.qualifiers, unit?.words, STOP_WORDS].reduce<string>(removeKeywords, withoutName);
  return {
    score: unknown === "" || isUnitSufficient ? HEADER_SCORES.qualified : HEADER_SCORES.partial,
    unit,
    isAmbiguous,
  };
}

/** Returns the columns whose header fully or partially matches `quantity`. */
export function findMatchingColumns(headers: readonly unknown[], quantity: ColumnQuantity): HeaderMatch[] {
  return headers.flatMap((header, column) => {
    const normalized = normalizeHeader(header);
    const match = normalized === "" ? undefined : matchHeader(normalized, quantity);
    return match ? [{ column, ...match }] : [];
  });
}

export function findGeometryColumn(headers: readonly unknown[]): number {
  return headers.findIndex((header) =>
    /^(wkt|geometry|geometria|geom|the geom|wkt geom)$/.test(normalizeHeader(header)),
  );
}
