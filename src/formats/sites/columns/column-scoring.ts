// The rule that selects every column. A column's score for a role is the product of a header score and a value
// score. The highest score is selected, unless a column with different values scores nearly as high.
import { InputError } from "../../../base/input-error.js";
import { columnMessages, columnRoleLabels } from "../../../i18n/catalogs/inputs/table-columns.js";
import { emitWarning, quoteText, type ReadOptions } from "../../source-file.js";
import { type ColumnRole, formatColumnOption } from "./column-mapping.js";

/** The headers and sampled rows used for column detection. */
export interface SampledTable {
  readonly name: string;
  readonly headers: readonly string[];
  /** Each header joined with its entry in the units row. */
  readonly labels: readonly string[];
  /** Returns the text of `column` in a fixed sample of rows, evenly spaced over the selection. */
  getSample(column: number): string[];
}

export interface ScoredColumn {
  readonly column: number;
  readonly score: number;
}

/** A column that scores lower is used only if the table is unusable without it, and always causes a warning. */
export const MIN_CONFIDENT_SCORE = 0.5;
/** A second column with at least this fraction of the highest score makes the table ambiguous. */
const AMBIGUITY_RATIO = 0.9;
/** A second column with at least this fraction of the highest score is named in a warning. */
const WARNING_RATIO = 0.78;

/** Returns the fraction of `items` that satisfy `predicate`, or 0 if there are none. */
export function computeShare<Item>(items: readonly Item[], predicate: (item: Item) => unknown): number {
  return items.filter(predicate).length / (items.length || 1);
}

/** Returns the value score of a column with valid values in `validShare` of its rows. */
export function scoreValidShare(validShare: number): number {
  return 0.7 + 0.3 * validShare;
}

/** Returns the `candidates` with a positive score, highest first. Equal scores keep their order. */
export function rankColumns<Candidate extends ScoredColumn>(candidates: readonly Candidate[]): Candidate[] {
  return candidates.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score);
}

/** Returns the placeholder values of a message that suggests `column` for `role`. */
export function describeColumnChoice({ name, headers }: SampledTable, role: ColumnRole, column: number) {
  return {
    name,
    meaning: columnRoleLabels[role](),
    header: quoteText(headers[column]),
    choice: formatColumnOption(headers, role, column),
  };
}

/**
 * Returns the highest-scoring of `candidates`. Throws `InputError` if a column for which `hasOtherValues` is true
 * scores within `AMBIGUITY_RATIO` of it.
 */
export function selectBestColumn<Candidate extends ScoredColumn>(
  table: SampledTable,
  role: ColumnRole,
  candidates: readonly Candidate[],
  options: ReadOptions,
  hasOtherValues = (candidate: Candidate, best: Candidate) =>
    table.getSample(candidate.column).some((text, row) => text !== table.getSample(best.column)[row]),
): Candidate | undefined {
  const [best, ...others] = rankColumns(candidates);
  const second = others.find(
    (other) => other.score >= WARNING_RATIO * best.score && hasOtherValues(other, best),
  );
  if (!second) return best;
  const values = describeColumnChoice(table, role, best.column);
  const { header: other, choice: otherChoice } = describeColumnChoice(table, role, second.column);
  if (second.score >= AMBIGUITY_RATIO * best.score)
    throw new InputError(columnMessages.ambiguous({ ...values, other, otherChoice }));
  emitWarning(options, columnMessages.compete({ ...values, other, choice: otherChoice }));
  return best;
}
