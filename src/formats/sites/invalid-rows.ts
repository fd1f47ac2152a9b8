import { InputError } from "../../base/input-error.js";
import { sumBy } from "../../base/numbers.js";
import { baseMessages } from "../../i18n/catalogs/base.js";
import { containerMessages } from "../../i18n/catalogs/inputs/containers.js";
import { rowMessages } from "../../i18n/catalogs/inputs/table-rows.js";
import type { Message } from "../../i18n/message.js";
import type { LayerSelection } from "../regions/feature-filter.js";
import { getRecordLocation } from "../regions/layer.js";
import { emitWarning, type ReadOptions } from "../source-file.js";

const MAX_LISTED_ROWS = 10;

/** Formats the first `MAX_LISTED_ROWS` of `rowNumbers` for a message. */
export function formatRowNumbers(rowNumbers: readonly number[]): string {
  return rowNumbers.slice(0, MAX_LISTED_ROWS).join(", ") + (rowNumbers.length > MAX_LISTED_ROWS ? ", …" : "");
}

/** Collects invalid rows so that they are reported in one message. */
export class InvalidRows {
  private readonly records = new Set<number>();
  private first?: { record: number; cause: Message };

  constructor(
    private readonly part: LayerSelection,
    private readonly options: ReadOptions,
  ) {}

  add(record: number, cause: Message): void {
    this.records.add(record);
    if (!this.first || record < this.first.record) this.first = { record, cause };
  }

  /**
   * Throws if any row is invalid or, with `skipBadRows`, warns about the skipped rows. `validCount` is the number of
   * valid rows.
   */
  throwOrWarn(validCount: number, getPopulation: (record: number) => number = () => 0): void {
    if (!this.first) return;
    const { layer } = this.part;
    const firstError = containerMessages.at({
      place: getRecordLocation(layer, this.first.record),
      cause: this.first.cause,
    });
    if (validCount === 0) throw new InputError(firstError);
    const counts = { count: this.records.size, total: this.records.size + validCount };
    if (!this.options.skipBadRows)
      throw new InputError(baseMessages.sentences({ parts: [firstError, rowMessages.offerSkip(counts)] }));
    const rowNumbers = [...this.records]
      .sort((a, b) => a - b)
      .map((record) => ("records" in layer ? layer.getRowNumber(record) : record + 1));
    const population = sumBy(this.records, getPopulation);
    const parts = [
      rowMessages.skipped({ name: layer.name, ...counts, rows: formatRowNumbers(rowNumbers) }),
      ...(population > 0 ? [rowMessages.skippedPeople({ people: Math.round(population) })] : []),
      rowMessages.firstSkipped({ cause: this.first.cause }),
    ];
    emitWarning(this.options, baseMessages.sentences({ parts }));
  }
}
