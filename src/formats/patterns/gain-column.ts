import { InputError } from "../../base/input-error.js";
import { round } from "../../base/numbers.js";
import { toDb } from "../../base/units.js";
import { patternFileMessages } from "../../i18n/catalogs/inputs/pattern-files.js";
import { columnMessages, columnRoleLabels } from "../../i18n/catalogs/inputs/table-columns.js";
import { formatColumnOption, getRequestedColumn } from "../sites/columns/column-mapping.js";
import { emitWarning, formatQuotedList, quoteText, type ReadOptions } from "../source-file.js";
import { GAIN_UNITS, type GainHeader, type GainUnit, parseGainHeader } from "./pattern-headers.js";

export interface PatternTable {
  readonly name: string;
  readonly headers: readonly string[];
  /** Returns the numeric values of `column`, skipping non-numeric cells. */
  getNumbers(column: number): number[];
}

/** The stronger of two components carries at least half of the total power. */
const HALF_POWER_DB = 3.1;

export function toDecibels(value: number, unit: GainUnit = "dB"): number {
  return unit === "linear" ? toDb(value) : unit === "field" ? 2 * toDb(value) : value;
}

/** Finds the co-polar gain column: the stronger polarization if present, otherwise the total. */
function findCoPolarColumn(
  table: PatternTable,
  gains: readonly GainHeader[],
  options: ReadOptions,
): GainHeader | undefined {
  const { name, headers } = table;
  const peaks = new Map(
    gains.map((gain) => [
      gain,
      toDecibels(
        table.getNumbers(gain.column).reduce((a, b) => Math.max(a, b), -Infinity),
        gain.unit,
      ),
    ]),
  );
  const getPeakDb = (gain: GainHeader) => peaks.get(gain) as number;
  const isGain = ({ unit }: GainHeader) => unit !== "relative" && unit !== "field";
  const usable = gains.filter((gain) => getPeakDb(gain) > -Infinity && (isGain(gain) || !gains.some(isGain)));
  const findStrongest = (...roles: GainHeader["role"][]) => {
    const candidates = usable.filter(({ role }) => roles.includes(role));
    const role = candidates.toSorted((a, b) => getPeakDb(b) - getPeakDb(a))[0]?.role;
    return candidates.find(
      (gain) =>
        gain.role === role &&
        candidates.every(
          (other) => getPeakDb(other) - getPeakDb(gain) < (role === "co" ? HALF_POWER_DB : 0.5),
        ),
    );
  };
  const polarized = findStrongest("co", "cross", "hand");
  const total = usable.find(({ role }) => role === "total");
  const isDominant =
    polarized &&
    (!total || polarized.role === "co" || getPeakDb(polarized) > getPeakDb(total) - HALF_POWER_DB);
  const best = isDominant ? polarized : (total ?? findStrongest("part"));
  if (!best) return undefined;
  const header = quoteText(headers[best.column]);
  if (best.role === "cross") {
    if (usable.some(({ role }) => role === "co"))
      emitWarning(options, patternFileMessages.crossIsStronger({ name, header }));
    else if (!total) throw new InputError(patternFileMessages.onlyCross({ name, header }));
  }
  const alternatives = usable.filter(
    (gain) =>
      gain !== best &&
      gain.role === best.role &&
      gain.phiDeg === best.phiDeg &&
      gain.frequency === best.frequency &&
      (best.role === "total" || getPeakDb(gain) > getPeakDb(best) - HALF_POWER_DB),
  );
  if (alternatives.length > 0) {
    const other = formatQuotedList(
      alternatives.map(({ column }) => headers[column]),
      6,
    );
    emitWarning(
      options,
      columnMessages.compete({
        name,
        meaning: columnRoleLabels.gain(),
        header,
        other,
        choice: formatColumnOption(headers, "gain", alternatives[0].column),
      }),
    );
  }
  return best;
}

/** Returns the gain column requested in `options`, or else the co-polar column. */
export function selectGainColumn(
  table: PatternTable,
  gains: readonly GainHeader[],
  options: ReadOptions,
): GainHeader | undefined {
  const requested = getRequestedColumn(table, "gain", GAIN_UNITS, options);
  // The `antenna` command's table has the solver's cuts next to the pattern used for planning; select the latter.
  if (requested === undefined && String(table.headers.slice(1, 3)) === "gain_db,co_in_plane_db")
    return parseGainHeader(table.headers[1], 1);
  if (!requested) return requested === null ? undefined : findCoPolarColumn(table, gains, options);
  const parsed = parseGainHeader(table.headers[requested.column], requested.column);
  return { ...parsed, unit: (requested.unit as GainUnit | undefined) ?? parsed.unit };
}

/** Throws if the values contradict `unit`. A linear ratio is non-negative and near zero outside the main lobe. */
export function checkGainUnit(table: PatternTable, { column, unit }: GainHeader): void {
  const { name, headers } = table;
  const values = table.getNumbers(column).sort((a, b) => a - b);
  const [low, high] = [values[0], values[values.length - 1]];
  const [linear, decibels] = ["linear", "dB"].map((unitName) =>
    formatColumnOption(headers, "gain", column, unitName),
  );
  if ((unit === "linear" || unit === "field") && low < 0)
    throw new InputError(
      patternFileMessages.negativeRatio({ name, header: quoteText(headers[column]), decibels }),
    );
  const isLikelyLinear =
    high <= 1 || high > 100 || (values.length >= 20 && values[Math.floor(values.length / 10)] < high / 100);
  if (unit === undefined && values.length > 2 && low >= 0 && isLikelyLinear)
    throw new InputError(
      patternFileMessages.looksLinear({ name, low: round(low, 4), high: round(high, 4), linear, decibels }),
    );
}
