// Scores the columns of numeric quantities. See column-scoring.ts for the selection rule.
import { InputError } from "../../../base/input-error.js";
import { columnMessages } from "../../../i18n/catalogs/inputs/table-columns.js";
import { emitWarning, quoteText, type ReadOptions } from "../../source-file.js";
import { isBlank, parseLocalizedNumber } from "../number-parser.js";
import { type ColumnMapping, formatColumnOption, getRequestedColumn } from "./column-mapping.js";
import {
  computeShare,
  describeColumnChoice,
  MIN_CONFIDENT_SCORE,
  rankColumns,
  type SampledTable,
  type ScoredColumn,
  scoreValidShare,
  selectBestColumn,
} from "./column-scoring.js";
import {
  BYTE_RATE_SYMBOL,
  type ColumnQuantity,
  FORWARD_KEYWORDS,
  QUANTITY_KEYWORDS,
  RETURN_KEYWORDS,
  UNSCALED,
  type Unit,
} from "./header-keywords.js";
import {
  findMatchingColumns,
  HEADER_SCORES,
  hasKeyword,
  normalizeHeader,
  removeKeywords,
} from "./header-matching.js";

export type DetailRole = Exclude<ColumnQuantity, "lat" | "lon" | "slot">;

export interface DetailColumn extends ColumnMapping {
  readonly meaning: DetailRole;
  /** Index of this value within a cell that holds two rates, such as "20/5". */
  readonly half?: number;
  /** Whether the user gave `unit`, which then settles a cell in "MB/s". */
  readonly isUnitRequested?: boolean;
}

/** The value score of a column with no values: it loses to any other column whose header matches. */
const BLANK_COLUMN_SCORE = 0.55;
/** A column that scores lower is not suggested. */
const MIN_SUGGESTED_SCORE = 0.3;
/** The share of typical values that confirms an ambiguous header. */
const MIN_TYPICAL_SHARE = 0.25;
export const RATE_PAIR = /^([\d.,]+)(?: ?[a-z]+)? ?\/ ?([\d.,]+)( ?[a-z/]+)?$/i;

const getValueTexts = (table: SampledTable, column: number) =>
  table.getSample(column).filter((text) => !isBlank(text));

/** Returns the unit that the header of `column` states or, failing that, that most of its cells state. */
function findColumnUnit(table: SampledTable, role: DetailRole, column: number): Unit | undefined {
  const { units = [] } = QUANTITY_KEYWORDS[role];
  const header = normalizeHeader(table.labels[column]);
  const suffixes = getValueTexts(table, column)
    .slice(0, 20)
    .map((text) => normalizeHeader(/^[\d.,/ ]+(\D+)$/.exec(text)?.[1]));
  return (
    units.find(({ words }) => hasKeyword(header, words)) ??
    units.find(
      ({ words }) =>
        computeShare(suffixes, (suffix) => suffix !== "" && removeKeywords(suffix, words) === "") > 0.5,
    )
  );
}

function scoreDetailColumns(
  table: SampledTable,
  role: DetailRole,
  usedColumns: ReadonlySet<number>,
): ScoredColumn[] {
  const { range, isTypical, otherContext } = QUANTITY_KEYWORDS[role];
  const units = table.labels.map((_, column) => findColumnUnit(table, role, column));
  const labels = getMatchLabels(table).map((label, column) => {
    const unit = units[column];
    if (usedColumns.has(column)) return "";
    return unit && !hasKeyword(normalizeHeader(label), unit.words) ? `${label} ${unit.symbol}` : label;
  });
  const hasOtherContext = table.labels.some((label) => hasKeyword(normalizeHeader(label), otherContext));
  return findMatchingColumns(labels, role).map(({ column, score, isAmbiguous }) => {
    const texts = getValueTexts(table, column);
    if (texts.length === 0) return { column, score: score * BLANK_COLUMN_SCORE };
    // Colors may be words. Any other column without digits is something else, such as a yes/no "power".
    if (role === "color") return { column, score };
    if (!texts.some((text) => /\d/.test(text))) return { column, score: 0 };
    const convert = units[column]?.convert ?? Number;
    const values = texts.map((text) =>
      convert(parseLocalizedNumber(text.replace(RATE_PAIR, "$1").replace(/(?<=\d)\D+$/, "")) ?? Number.NaN),
    );
    const valueScore = scoreValidShare(
      computeShare(values, (value) => value >= range[0] && value <= range[1]),
    );
    if (isAmbiguous && hasOtherContext) return { column, score: 0 };
    if (!isAmbiguous || !isTypical) return { column, score: score * valueScore };
    const isConfirmed = computeShare(values, isTypical) >= MIN_TYPICAL_SHARE;
    return { column, score: (isConfirmed ? score : HEADER_SCORES.partial) * valueScore };
  });
}

function createDetailColumn(
  table: SampledTable,
  role: DetailRole,
  column: number,
  requestedUnit?: string,
): DetailColumn {
  const units = QUANTITY_KEYWORDS[role].units?.map(({ symbol }) => symbol) ?? [];
  const unit = requestedUnit ?? findColumnUnit(table, role, column)?.symbol ?? units[0];
  return {
    meaning: role,
    column,
    unit,
    units,
    displayUnit: unit === UNSCALED ? "" : unit,
    isUnitRequested: requestedUnit !== undefined,
  };
}

/** Returns the error for a rate column whose header or cells could be in bytes or in bits, unless its unit is given. */
function findByteRateError(table: SampledTable, { meaning, column, unit, isUnitRequested }: DetailColumn) {
  if (isUnitRequested || !meaning.startsWith("committed")) return undefined;
  const text = [table.labels[column], ...getValueTexts(table, column)].find((item) =>
    BYTE_RATE_SYMBOL.test(item),
  );
  if (text === undefined) return undefined;
  const isKilo = /k/i.test(BYTE_RATE_SYMBOL.exec(text)?.[1] ?? "");
  const formatChoice = (symbol?: string) => formatColumnOption(table.headers, meaning, column, symbol);
  return new InputError(
    columnMessages.bytesOrBits({
      name: table.name,
      text: quoteText(text),
      bits: formatChoice(isKilo ? "kbps" : unit),
      bytes: formatChoice(isKilo ? "kByte/s" : "MByte/s"),
    }),
  );
}

/**
 * Returns the labels of `table` for matching. "Carga" is both upload and load, so it is a direction only with a word
 * for speed, or beside a header that names the other direction.
 */
function getMatchLabels({ labels }: SampledTable): readonly string[] {
  const hasWord = (label: string, keywords: string) => hasKeyword(normalizeHeader(label), keywords);
  if (labels.some((label) => hasWord(label, FORWARD_KEYWORDS))) return labels;
  return labels.map((label) =>
    hasWord(label, "velocidade?") ? label : label.replace(/(?<![a-z])carga(?![a-z])/i, ""),
  );
}

/** Returns a forward and a return mapping for a rate column whose cells hold both, and otherwise only `detail`. */
function splitRatePair(table: SampledTable, detail: DetailColumn): DetailColumn[] {
  const isPair = computeShare(getValueTexts(table, detail.column), (text) => RATE_PAIR.test(text)) > 0.5;
  if (detail.meaning !== "committed" || !isPair) return [detail];
  const header = normalizeHeader(table.labels[detail.column]);
  const half = Number(hasKeyword(header, `(?:${RETURN_KEYWORDS}) (?:.* )?(?:${FORWARD_KEYWORDS})`));
  return [
    { ...detail, half },
    { ...detail, meaning: "committed_return", half: 1 - half },
  ];
}

/** Returns the one column of a population grid beside its coordinates, whatever its header, if it holds counts. */
function findGridValueColumn(table: SampledTable, usedColumns: ReadonlySet<number>): ScoredColumn[] {
  const columns = [...table.headers.keys()].filter((column) => !usedColumns.has(column));
  if (columns.length !== 1) return [];
  const [column] = columns;
  const texts = getValueTexts(table, column);
  const isCount =
    computeShare(texts, (text) => (parseLocalizedNumber(text) ?? -1) >= 0) === 1 &&
    !hasKeyword(
      normalizeHeader(table.labels[column]),
      `${QUANTITY_KEYWORDS.population.exclusions}|id|fid|no?|cod\\w*|number|numero|site|sitio`,
    );
  return isCount ? [{ column, score: MIN_SUGGESTED_SCORE }] : [];
}

/**
 * Selects the columns of `roles`, among those not in `positionColumns`. A column below `MIN_CONFIDENT_SCORE` is only
 * suggested, unless a demand table has no other population or rate.
 */
export function selectDetailColumns(
  table: SampledTable,
  roles: readonly DetailRole[],
  positionColumns: ReadonlySet<number>,
  onSelect: (detail: DetailColumn) => void,
  options: ReadOptions,
): DetailColumn[] {
  const details: DetailColumn[] = [];
  const usedColumns = new Set(positionColumns);
  const addColumn = (role: DetailRole, column: number, unit?: string) => {
    const selected = createDetailColumn(table, role, column, unit);
    const byteRateError = findByteRateError(table, selected);
    if (byteRateError) {
      onSelect({ ...selected, unit: undefined, displayUnit: "" });
      throw byteRateError;
    }
    for (const detail of splitRatePair(table, selected)) {
      details.push(detail);
      onSelect(detail);
    }
    usedColumns.add(column);
  };
  const isSelected = (role: DetailRole) => details.some(({ meaning }) => meaning === role);
  // Requested columns are assigned first, so that no other role detects them.
  const undecidedRoles = roles.filter((role) => {
    const units = QUANTITY_KEYWORDS[role].units?.map(({ symbol }) => symbol) ?? [];
    const requested = getRequestedColumn(table, role, units, options);
    if (requested) addColumn(role, requested.column, requested.unit);
    return requested === undefined;
  });
  for (const role of undecidedRoles) {
    if (isSelected(role)) continue;
    const confident = scoreDetailColumns(table, role, usedColumns).filter(
      ({ score }) => score >= MIN_CONFIDENT_SCORE,
    );
    const best = selectBestColumn(table, role, confident, options);
    if (best) addColumn(role, best.column);
  }
  for (const role of undecidedRoles) {
    if (isSelected(role)) continue;
    const isRequired =
      options.use === "demand" &&
      !isSelected("population") &&
      !isSelected("committed") &&
      (role === "population" || (role === "committed" && !options.hasCommonRate));
    const candidates = scoreDetailColumns(table, role, usedColumns).filter(
      ({ score }) => score >= MIN_SUGGESTED_SCORE,
    );
    const mayBeGrid =
      isRequired && role === "population" && candidates.length === 0 && !options.hasCommonRate;
    if (mayBeGrid && scoreDetailColumns(table, "committed", usedColumns).length === 0)
      candidates.push(...findGridValueColumn(table, usedColumns));
    const best = isRequired ? selectBestColumn(table, role, candidates, options) : rankColumns(candidates)[0];
    if (!best) continue;
    const createMessage = isRequired ? columnMessages.nearTaken : columnMessages.nearLeft;
    emitWarning(options, createMessage(describeColumnChoice(table, role, best.column)));
    if (isRequired) addColumn(role, best.column);
  }
  return details;
}
