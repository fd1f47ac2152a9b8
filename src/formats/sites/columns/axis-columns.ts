// Detection of the latitude and longitude columns and their notation.

import { parseAngleDeg } from "../../../base/units.js";
import { columnMessages } from "../../../i18n/catalogs/inputs/table-columns.js";
import { emitWarning, type ReadOptions } from "../../source-file.js";
import { isBlank, normalizeNumberText } from "../number-parser.js";
import { type ColumnMapping, getRequestedColumn } from "./column-mapping.js";
import {
  computeShare,
  describeColumnChoice,
  type SampledTable,
  scoreValidShare,
  selectBestColumn,
} from "./column-scoring.js";
import { QUANTITY_KEYWORDS } from "./header-keywords.js";
import { findMatchingColumns, HEADER_SCORES, hasKeyword, normalizeHeader } from "./header-matching.js";

export type Axis = "lat" | "lon";

export interface AxisColumn extends ColumnMapping {
  /** Whether it is an x or y column, which may be in meters. */
  readonly isGrid: boolean;
  readonly minutes?: number;
  readonly seconds?: number;
  readonly hemisphere?: number;
  /** Index of this axis within the cell, if one column holds both angles. */
  readonly half?: number;
}

export const HEMISPHERE_PATTERNS = {
  lat: /^(?:(n|norte|north)|s|su[rl]|south)\.?$/i,
  lon: /^(?:([el]|l?este|east)|[wo]|oeste|west)\.?$/i,
};
const HEMISPHERE_HEADER =
  "n ?s|[el] ?[wo]|[wo] ?[el]|hem\\w*|dir|direction|ref|orient\\w*|lat|lon|long|latitude?|longitude?";
/** Two columns of the same axis agree if they differ by at most this angle, about 1 km. */
const AGREEMENT_TOLERANCE_DEG = 0.011;

function parseSampleAngles(table: SampledTable, column: number, axis: Axis): (number | null)[] {
  return table.getSample(column).map((text) => {
    const angle = parseAngleDeg(normalizeNumberText(text), axis);
    return angle !== null && Math.abs(angle) <= 360 ? angle : null;
  });
}

/** Finds the minutes and seconds columns that follow a `column` of integer degrees. */
function findSubdegreeColumns(table: SampledTable, column: number): Pick<AxisColumn, "minutes" | "seconds"> {
  const matchColumnAtOffset = (offset: number, keywords: string, symbolPattern: RegExp) => {
    const header = table.labels[column + offset] ?? "";
    // In "altitude m" and "rain mm/h" these letters are units, so every other token must belong to the axis header.
    const axisTokens = normalizeHeader(table.labels[column]).split(" ");
    const isNamed =
      hasKeyword(normalizeHeader(header), keywords) &&
      normalizeHeader(header)
        .split(" ")
        .every(
          (token) =>
            axisTokens.includes(token) || hasKeyword(token, `${keywords}|lat\\w*|lon\\w*|lng|d[aeo]|of|\\d+`),
        );
    return isNamed || symbolPattern.test(header) ? column + offset : undefined;
  };
  const hasIntegerDegrees = table
    .getSample(column)
    .every((text) => isBlank(text) || /^[-−+]?\d{1,3}(\.0+)?°?$/.test(text));
  const minutes = hasIntegerDegrees
    ? matchColumnAtOffset(1, "m|mm|mins?|minutes?|minutos?|(?:lat|long?)min", /['′]\)?$/)
    : undefined;
  if (minutes === undefined || matchColumnAtOffset(2, "max", /max/i) !== undefined) return {};
  return {
    minutes,
    seconds: matchColumnAtOffset(2, "s|ss|secs?|seg|seconds?|segundos?|(?:lat|long?)se[cg]", /["″]\)?$/),
  };
}

/**
 * Finds a column of N/S or E/W values. In Portuguese, S/N also means yes/no, so the header or position must confirm
 * it.
 */
function findHemisphereColumn(
  table: SampledTable,
  first: number,
  last: number,
  axis: Axis,
): number | undefined {
  const hasHemisphereValues = (column: number, targetAxis: Axis) => {
    const texts = table.getSample(column).filter((text) => !isBlank(text));
    return texts.filter((text) => HEMISPHERE_PATTERNS[targetAxis].test(text)).length > texts.length / 2;
  };
  const columns = [...table.headers.keys()];
  const hasBoth = () => columns.some((column) => hasHemisphereValues(column, axis === "lat" ? "lon" : "lat"));
  return [last + 1, first - 1, ...columns].find(
    (column, i) =>
      column in columns &&
      (hasKeyword(normalizeHeader(table.headers[column]), HEMISPHERE_HEADER) || i === 0) &&
      hasHemisphereValues(column, axis) &&
      (hasKeyword(normalizeHeader(table.headers[column]), HEMISPHERE_HEADER) ||
        table.headers[column] === "" ||
        hasBoth()),
  );
}

/** Returns the value score of a column of `angles`, which are null where a cell is not an angle. */
function scoreAngles(
  angles: readonly (number | null)[],
  texts: readonly string[],
  headerScore: number,
): number {
  const validShare = computeShare(angles, (angle) => angle !== null);
  // Signs and decimals only break ties.
  const tieBreaker =
    0.01 * computeShare(angles, (angle) => angle !== null && angle < 0) +
    0.001 * computeShare(texts, (text) => /^-?\d+[.,]\d+$/.test(text));
  if (validShare > 0) return scoreValidShare(validShare) + tieBreaker;
  // An x or y column may be in meters. Any other is a last resort, so that its first row is named in the error.
  return headerScore === HEADER_SCORES.grid ? 0.9 : headerScore === HEADER_SCORES.partial ? 0 : 0.52;
}

function detectAxisColumn(
  table: SampledTable,
  axis: Axis,
  excludedColumn: number | undefined,
  options: ReadOptions,
): number | undefined {
  const matches = findMatchingColumns(table.labels, axis).filter(({ column }) => column !== excludedColumn);
  const subdegreeColumns = matches.flatMap(({ column }) =>
    Object.values(findSubdegreeColumns(table, column)),
  );
  const candidates = matches
    .filter(({ column }) => !subdegreeColumns.includes(column))
    .map(({ column, score: headerScore }) => {
      const angles = parseSampleAngles(table, column, axis);
      return {
        column,
        angles,
        headerScore,
        score: headerScore * scoreAngles(angles, table.getSample(column), headerScore),
      };
    });
  const best = selectBestColumn(table, axis, candidates, options, (other, { column, angles }) => {
    if ([column, other.column].some((index) => findSubdegreeColumns(table, index).minutes !== undefined))
      return false;
    const differencesDeg = other.angles.flatMap((angle, row) =>
      angle === null || angles[row] === null ? [] : [Math.abs(Math.abs(angle) - Math.abs(angles[row]))],
    );
    return differencesDeg.length === 0
      ? other.headerScore === HEADER_SCORES.grid && angles.every((angle) => angle === null)
      : computeShare(differencesDeg, (differenceDeg) => differenceDeg > AGREEMENT_TOLERANCE_DEG) > 0.05;
  });
  if (best?.headerScore === HEADER_SCORES.partial)
    emitWarning(options, columnMessages.nearTaken(describeColumnChoice(table, axis, best.column)));
  return best?.column;
}

/** Returns the requested or detected column of `axis`. `excludedColumn` is the other axis's column. */
export function selectAxisColumn(
  table: SampledTable,
  axis: Axis,
  excludedColumn: number | undefined,
  options: ReadOptions,
): AxisColumn | undefined {
  const units = QUANTITY_KEYWORDS[axis].units?.map(({ symbol }) => symbol) ?? [];
  const requested = getRequestedColumn(table, axis, units, options);
  const column =
    requested === undefined ? detectAxisColumn(table, axis, excludedColumn, options) : requested?.column;
  if (column === undefined) return undefined;
  const [match] = findMatchingColumns([table.labels[column]], axis);
  const isGrid = match
    ? match.score === HEADER_SCORES.grid
    : parseSampleAngles(table, column, axis).every((angle) => angle === null);
  const { minutes, seconds } = isGrid ? {} : findSubdegreeColumns(table, column);
  const hemisphere = isGrid
    ? undefined
    : findHemisphereColumn(table, column, seconds ?? minutes ?? column, axis);
  const unit = requested?.unit ?? match?.unit?.symbol ?? units[0];
  const helpers = [minutes, seconds, hemisphere].filter((helper) => helper !== undefined);
  const shownUnit = isGrid ? "" : hemisphere === undefined && unit !== units[0] ? `°${unit}` : "°";
  return {
    meaning: axis,
    column,
    unit,
    units,
    displayUnit: shownUnit,
    auxiliaryColumns: helpers,
    isGrid,
    minutes,
    seconds,
    hemisphere,
  };
}

/**
 * Splits `text` such as "-12.05, -77.04" into two angles. With decimal commas, the separator must not be a bare
 * comma.
 */
export function splitCoordinatePair(text: string): string[] {
  const unbracketed = text.replace(/^[([]|[)\]]$/g, "").trim();
  return (
    [/\s*[;/]\s*/, /,\s+/, /\s+/, /,/]
      .map((separator) => unbracketed.split(separator))
      .find((parts) => parts.length === 2) ?? []
  );
}

/**
 * Finds a column holding both angles, as copied from a web map. Latitude is first unless the header indicates
 * otherwise.
 */
export function findPairColumn(table: SampledTable): { lat: AxisColumn; lon: AxisColumn } | undefined {
  const column = table.labels.findIndex((label, index) => {
    if (!hasKeyword(normalizeHeader(label), "coord\\w*|ubicacion|location|localiza\\w+|geo\\w*|gps|lat\\w*"))
      return false;
    const texts = table.getSample(index).filter((text) => !isBlank(text));
    const isPair = (text: string) =>
      splitCoordinatePair(text).filter(
        (pairIndex) =>
          /\d[.,°]/.test(pairIndex) &&
          (parseAngleDeg(pairIndex, "lat") ?? parseAngleDeg(pairIndex, "lon")) !== null,
      ).length === 2;
    return texts.filter(isPair).length > texts.length / 2;
  });
  if (column < 0) return undefined;
  const pairIndex = Number(/\b(lon|lng).*lat/.test(normalizeHeader(table.labels[column])));
  const shared = { column, units: [], displayUnit: "°", isGrid: false };
  return {
    lat: { ...shared, meaning: "lat", half: pairIndex },
    lon: { ...shared, meaning: "lon", half: 1 - pairIndex },
  };
}
