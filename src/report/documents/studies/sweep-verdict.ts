import { selectRateUnit } from "../../../base/units.js";
import { baseMessages } from "../../../i18n/catalogs/base.js";
import { antennaReportMessages } from "../../../i18n/catalogs/results/antenna-report.js";
import { sweepMessages as messages } from "../../../i18n/catalogs/studies/sweep.js";
import type { Message, MessageValue } from "../../../i18n/message.js";
import type { Scenario } from "../../../scenario/schema.js";
import { CRITERIA, type Criterion } from "../../../study/sweep/criteria.js";
import type { Blocker, Sweep, SweepMetrics, SweepRow } from "../../../study/sweep/types.js";
import { SWEEP_METRIC_COLUMNS, toSettingCell } from "../../columns/summary-columns.js";
import { getCapacityBound } from "../../plan-facts.js";

/** Formats the label of a sweep plan from all swept `settings`, or only from `keys`. */
export type SettingsFormatter = (settings: SweepRow["settings"], keys?: readonly string[]) => string;

/** Formats `settings` in `--set` syntax: "antenna.beamwidthDeg=0.4, reuse=4". */
export const formatSettingsAsKeys: SettingsFormatter = (settings, keys = Object.keys(settings)) =>
  keys.map((key) => `${key}=${toSettingCell(settings[key])}`).join(", ");

const AMOUNT_MESSAGES: Record<
  keyof SweepMetrics,
  (values: { value: MessageValue; count: number }) => Message
> = {
  beams: messages.someBeams,
  diameterM: messages.someDiameter,
  ciTotalDb: messages.someCi,
  powerW: messages.somePower,
  capacityGbps: messages.someCapacity,
  servedPercent: messages.someServed,
  carriedGbps: messages.someCarried,
};
const ROUNDING_MESSAGES = [baseMessages.rounded0, baseMessages.rounded1, baseMessages.rounded2];

const isRate = (metric: keyof SweepMetrics) => SWEEP_METRIC_COLUMNS[metric].unit === "Gb/s";

/** Returns `gbps` unrounded, in the unit that suits its size: "30 Mb/s". */
function describeExactRate(gbps: number): Message {
  const { unit, factor } = selectRateUnit(gbps);
  return messages.exactRate({ value: Number((gbps * factor).toPrecision(12)), unit });
}

/** Returns `value` rounded as in the table, with its unit and quantity: "2.19 m of reflector". */
export function describeAmount(metric: keyof SweepMetrics, value: number): Message {
  return AMOUNT_MESSAGES[metric]({
    value: isRate(metric)
      ? messages.rate({ gbps: value })
      : ROUNDING_MESSAGES[SWEEP_METRIC_COLUMNS[metric].decimals ?? 0]({ value }),
    count: value,
  });
}

function describeLimit(
  { figure: metric, sign, limit }: Criterion,
  { limits, ciAreaPercent }: Sweep,
): Message {
  const value = limits[limit] ?? 0;
  const text = (sign > 0 ? messages.atLeast : messages.atMost)({
    amount: AMOUNT_MESSAGES[metric]({
      value: isRate(metric) ? describeExactRate(value) : value,
      count: value,
    }),
  });
  return metric === "ciTotalDb" ? messages.overArea({ limit: text, percent: ciAreaPercent }) : text;
}

/**
 * Returns whether the horns fit, or null unless the antenna is ideal. A physical antenna's horns fit by construction.
 */
export function checkIdealHornsFit({ summary }: SweepRow): boolean | null {
  return summary?.antenna.model === "ideal" ? summary.antenna.hornsFit : null;
}

/** Yields the problems of `row` that no sweep limit excludes. */
function* generateCaveats(row: SweepRow): Generator<Message> {
  const rainOutageFraction = row.summary?.capacity.rainOutageFraction;
  if (rainOutageFraction) yield messages.bestOutageInRain({ part: rainOutageFraction });
  if (checkIdealHornsFit(row) === false) yield antennaReportMessages.bestDoesNotFit();
}

/** Describes the best plan within the limits or, if there is none, the blocking limits. */
export function describeSweepVerdict(sweep: Sweep, formatSettings = formatSettingsAsKeys): Message[] {
  const { rows, best, blockers } = sweep;
  const goal = messages[sweep.goal]();
  const activeCriteria = CRITERIA.filter(({ limit }) => sweep.limits[limit] !== undefined);
  const limits = activeCriteria
    .map((criterion) => describeLimit(criterion, sweep))
    .reduce((first, second) => messages.and({ first, second }));
  if (best !== null)
    return [
      messages.chooseWithin({ goal, limits, settings: formatSettings(rows[best].settings) }),
      ...generateCaveats(rows[best]),
    ];
  const describeBlocker = ({ limit, nearest, row, isEnough }: Blocker) => {
    const criterion = activeCriteria.find((candidate) => candidate.limit === limit) as Criterion;
    return (isEnough && activeCriteria.length > 1 ? messages.blocksAlone : messages.blocks)({
      limit: describeLimit(criterion, sweep),
      nearest: describeAmount(criterion.figure, nearest),
      settings: formatSettings(rows[row].settings),
    });
  };
  return [messages.noPlan({ limits }), ...blockers.map(describeBlocker)];
}

/** Describes the metrics of the best plan in one sentence, or returns [] if there is none. */
export function describeBestMetrics({ rows, best, ciAreaPercent: percent }: Sweep): Message[] {
  const metrics = rows[best ?? -1]?.figures;
  if (!metrics) return [];
  const { beams, diameterM: diameter, capacityGbps: gbps, powerW: watts, ciTotalDb: db } = metrics;
  return [messages.bestFigures({ beams, diameter, gbps, watts, db, percent })];
}

/** Returns the statement that the results are upper bounds if a plan has the ideal antenna, and otherwise []. */
export function describeSweepBound({ keys, rows }: Sweep, scenario: Scenario): Message[] {
  const hasIdealAntenna = keys.includes("antenna.model")
    ? rows.some(({ summary }) => summary?.antenna.model === "ideal")
    : getCapacityBound(scenario) === "idealAntenna";
  return hasIdealAntenna ? [messages.idealBound()] : [];
}
