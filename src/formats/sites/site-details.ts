import { round } from "../../base/numbers.js";
import type { Site } from "../../base/site.js";
import { rowMessages } from "../../i18n/catalogs/inputs/table-rows.js";
import type { Message } from "../../i18n/message.js";
import type { LayerSelection } from "../regions/feature-filter.js";
import { getRecordLocation, getRecords, toCellText } from "../regions/layer.js";
import { createInputError, emitWarning, quoteText, type ReadOptions } from "../source-file.js";
import { type DetailColumn, type DetailRole, RATE_PAIR } from "./columns/detail-columns.js";
import { BYTE_RATE_SYMBOL, QUANTITY_KEYWORDS, UNSCALED } from "./columns/header-keywords.js";
import type { SiteColumns } from "./columns/site-columns.js";
import {
  AMBIGUOUS_SEPARATOR,
  inferDecimalSeparator,
  isBlank,
  parseLocalizedNumber,
} from "./number-parser.js";

/** Returns a cell's value, undefined for an empty cell, or an error message. */
type CellReader = (record: number) => number | number[] | undefined | Message;

const SITE_KEYS: Record<DetailRole, keyof Site> = {
  color: "color",
  beamwidth: "beamwidthDeg",
  power: "powerW",
  bandwidth: "bandwidthMhz",
  channels: "channels",
  time_slots: "timeSlots",
  population: "population",
  committed: "committedMbps",
  committed_return: "committedReturnMbps",
  dish: "dishM",
  buc: "bucW",
  altitude: "altitudeM",
  rain_rate: "rainRateMmH",
  rain_height: "rainHeightKm",
};

/** Builds a pattern that matches the unit `symbol` at the end of a cell. */
function createUnitSuffixPattern(symbol: string): RegExp {
  return new RegExp(` ?${symbol === "m" ? "m(\\.? ?s\\.? ?n\\.? ?m)?\\.?" : symbol}$`, "i");
}

/**
 * Creates a numeric cell reader. Ambiguous text such as 1.234 uses the column's decimal separator, then
 * `tableSeparator`.
 */
function createNumberReader(
  { layer, indices }: LayerSelection,
  { meaning, column, unit, half, isUnitRequested }: DetailColumn,
  tableSeparator?: string,
): CellReader {
  const records = getRecords(layer);
  const header = records.headers[column];
  const [low, high] = QUANTITY_KEYWORDS[meaning].range;
  const convert = QUANTITY_KEYWORDS[meaning].units?.find(({ symbol }) => symbol === unit)?.convert;
  const suffix = unit ? createUnitSuffixPattern(unit) : /$^/;
  // Mexico's census zero-pads negative altitudes ("00-2"), and Brazil's estimates end with a footnote number.
  const stripAnnotations = (cell: string) =>
    (half === undefined ? cell : cell.replace(RATE_PAIR, `$${half + 1}$3`))
      .replace(BYTE_RATE_SYMBOL, isUnitRequested ? "" : "$1B/s")
      .replace(/ ?megas$/i, "Mbps")
      .replace(/b(it)?\/s$/, "bps")
      .replace(suffix, "")
      .replace(/(?<=\d) ?(\(\d{1,2}\)|\(?\*+\)?)$/, "")
      .replace(/^0+(?=-\d+$)/, "")
      .trim();
  const mayHaveThousands = (convert?.(1000) ?? 1000) < high;
  let columnSeparator: string | undefined;
  for (let i = 0; mayHaveThousands && !columnSeparator && i < indices.length; i++) {
    const cell = records.getCell(indices[i], column);
    if (typeof cell === "string" && /[.,]/.test(cell) && !isBlank(cell))
      columnSeparator = inferDecimalSeparator(stripAnnotations(cell));
  }
  // These values are integers, so three decimals are ambiguous even with the table's decimal separator.
  const isCount = meaning === "population" || meaning === "altitude" || unit === "kbps" || unit === "bps";
  return (record) => {
    const cell = records.getCell(record, column);
    // A single value in a column of pairs is the forward rate.
    if (isBlank(cell) || (half !== undefined && meaning !== "committed" && !RATE_PAIR.test(String(cell))))
      return undefined;
    let number = typeof cell === "number" || /^\d{1,15}$/.test(cell as string) ? Number(cell) : null;
    if (number === null) {
      const text = stripAnnotations(String(cell));
      const ambiguousSeparator = mayHaveThousands && !columnSeparator && AMBIGUOUS_SEPARATOR.exec(text)?.[1];
      if (
        ambiguousSeparator &&
        (tableSeparator === undefined || (isCount && tableSeparator === ambiguousSeparator))
      ) {
        const [asDecimal, asThousands] = [
          String(Number.parseInt(text, 10)),
          text.replace(ambiguousSeparator, ""),
        ];
        throw createInputError(
          getRecordLocation(layer, record),
          rowMessages.eitherMark({ header, text, small: asDecimal, large: asThousands }),
        );
      }
      number = parseLocalizedNumber(text, mayHaveThousands ? (columnSeparator ?? tableSeparator) : undefined);
    }
    const value =
      number !== null && convert ? round(convert(number), meaning === "altitude" ? 2 : 9) : number;
    if (value !== null && value >= low && value <= high) return value;
    const range = {
      header,
      text: quoteText(String(cell)),
      low,
      high,
      unit: QUANTITY_KEYWORDS[meaning].units?.[0].symbol ?? "",
    };
    return range.unit && range.unit !== UNSCALED
      ? rowMessages.outOfRangeIn(range)
      : rowMessages.outOfRange(range);
  };
}

/**
 * Creates a color cell reader. Text labels such as "red" or "A" are numbered in order of appearance. Zero-based
 * colors are incremented.
 */
function createColorReader(
  { layer, indices }: LayerSelection,
  { column }: DetailColumn,
  options: ReadOptions,
): CellReader {
  const records = getRecords(layer);
  const [low, high] = QUANTITY_KEYWORDS.color.range;
  const getLabel = (record: number) =>
    isBlank(records.getCell(record, column)) ? "" : toCellText(records.getCell(record, column)).toLowerCase();
  const labels = [...new Set(indices.map(getLabel))].filter((label) => label !== "");
  const hasTextLabels =
    labels.length <= high && labels.every((label) => parseLocalizedNumber(label) === null);
  const shift = labels.some((label) => parseLocalizedNumber(label) === 0) ? 1 : 0;
  if (shift) emitWarning(options, rowMessages.colorsFromZero({ name: layer.name }));
  return (record) => {
    const label = getLabel(record);
    if (label === "") return undefined;
    const color = hasTextLabels
      ? labels.indexOf(label) + 1
      : (parseLocalizedNumber(label) ?? Number.NaN) + shift;
    if (Number.isInteger(color) && color >= low && color <= high) return color;
    return rowMessages.notWhole({ header: records.headers[column], text: quoteText(label), low, high });
  };
}

/** Creates a reader of block lists such as "1,2,5" or "1-4 9". Commas are always list separators. */
function createBlockListReader({ layer }: LayerSelection, { meaning, column }: DetailColumn): CellReader {
  const records = getRecords(layer);
  const [low, high] = QUANTITY_KEYWORDS[meaning].range;
  return (record) => {
    const cell = records.getCell(record, column);
    if (!Array.isArray(cell) && isBlank(cell)) return undefined;
    const ranges = String(cell)
      .replace(/^['[]|\]$/g, "")
      .replace(/ ?[-–] ?/g, "-")
      .split(/[\s,;|]+/)
      .filter(Boolean);
    const blocks = ranges.flatMap((range) => {
      const [from, to = from] = /^\d+(-\d+)?$/.test(range) ? range.split("-").map(Number) : [0];
      return from >= low && to <= high && from <= to
        ? Array.from({ length: to - from + 1 }, (_, i) => from + i)
        : [0];
    });
    if (blocks.length > 0 && !blocks.includes(0)) return [...new Set(blocks)];
    return rowMessages.notBlocks({ header: records.headers[column], text: quoteText(String(cell)), high });
  };
}

/** Removes the leading apostrophe that CSV writers add to prevent formula injection. */
export function unescapeFormula(text: string): string {
  return text[0] === "'" ? text.replace(/^'(?=[-=+@])/, "") : text;
}

/** Returns `readSite`, which converts a record to a `Site` or an error message, and accessors of its demand. */
export function createSiteReader(selection: LayerSelection, columns: SiteColumns, options: ReadOptions) {
  const records = getRecords(selection.layer);
  const readers = columns.details.map((column) => ({
    key: SITE_KEYS[column.meaning],
    read:
      column.meaning === "color"
        ? createColorReader(selection, column, options)
        : column.meaning === "channels" || column.meaning === "time_slots"
          ? createBlockListReader(selection, column)
          : createNumberReader(selection, column, columns.decimalSeparator),
  }));
  const readSite = (record: number, lat: number, lon: number): Site | Message => {
    const name = columns.name === undefined ? "" : toCellText(records.getCell(record, columns.name));
    const site: Site = name === "" ? { lat, lon } : { name: unescapeFormula(name).normalize(), lat, lon };
    const id = columns.id === undefined ? "" : toCellText(records.getCell(record, columns.id));
    if (id !== "") site.id = unescapeFormula(id);
    for (const { key, read } of readers) {
      const value = read(record);
      if (typeof value === "object" && "code" in value) return value;
      if (value !== undefined) (site as unknown as Record<string, unknown>)[key] = value;
    }
    return site;
  };
  const population = readers.find(({ key }) => key === "population");
  const getPopulation = (record: number) => Number(population?.read(record)) || 0;
  const rate = readers.find(({ key }) => key === "committedMbps");
  // A committed rate applies to one terminal, wherever the people of its outline live.
  const isPopulatedArea = (record: number) =>
    !options.hasCommonRate && rate?.read(record) === undefined && getPopulation(record) > 0;
  return { readSite, getPopulation, isPopulatedArea };
}
