import { round } from "../base/numbers.js";
import { comparisonMessages as messages } from "../i18n/catalogs/studies/comparison.js";
import { formatMessage, joinSentences } from "../i18n/format-message.js";
import type { Message, Text } from "../i18n/message.js";
import type { ModeledPlan, Summary } from "../plan/types.js";
import { getComparisonCases, hasMixedAntennaModels, selectCenterCiKey } from "./comparison-cases.js";

/** Differences between the best scheme and the runner-up. A negative value is a loss. */
interface TradeOff {
  readonly rival: string;
  readonly bandwidthChangePercent: number;
  readonly capacityChangePercent: number | null;
  /** Change in co-polar C/I at the cell centre and at the worst point. Null if either plan has no interferer. */
  readonly ciCenterChangeDb: number | null;
  readonly ciWorstChangeDb: number | null;
}

/** Plans are identified by reuse scheme, antenna model, or both: "4F1P", "feeds", "4F1P feeds". */
export interface Verdict {
  readonly best: string;
  /**
   * `capacity`: the best scheme meets the target and has the highest capacity. `target`: another has higher capacity,
   * but misses the target. `interference`: none meets the target, and the best is closest.
   */
  readonly decidedBy: "capacity" | "target" | "interference";
  readonly mostCapacity: string;
  readonly highestWorstCi: string;
  /** Schemes whose total C/I meets the target over `neededFraction` of the served area, including pointing error. */
  readonly meetingTarget: readonly string[];
  readonly neededFraction: number;
  readonly trade: TradeOff;
  /** The verdict as English text. */
  readonly text: string;
  /** `text` as message codes with values: the best scheme, the reason, then the trade-off. */
  readonly textCodes: readonly Message[];
}

const REQUIRED_AREA_FRACTION = 0.95;

function maxByScores(
  summaries: readonly Summary<never>[],
  ...scoreFunctions: ((summary: Summary<never>) => number)[]
): Summary<never> {
  return summaries.reduce((best, next) =>
    (scoreFunctions.map((getScore) => getScore(next) - getScore(best)).find(Boolean) ?? 0) > 0 ? next : best,
  );
}

const getCapacityGbps = (summary: Summary<never>) => summary.capacity.totalGbps;
const getTargetFraction = (summary: Summary<never>) => summary.meetsTargetPointingFraction;
const getWorstCiDb = (summary: Summary<never>) => summary.ciTotal.worstDb ?? 0;

function computeTradeOff(
  best: Summary<never>,
  runnerUp: Summary<never>,
  centerKey: ReturnType<typeof selectCenterCiKey>,
): Omit<TradeOff, "rival"> {
  const computePercentChange = (a: number, b: number) => round(100 * (a / b - 1), 1);
  const computeDifferenceDb = (a: number | null, b: number | null) =>
    a === null || b === null ? null : round(a - b, 2);
  return {
    bandwidthChangePercent: computePercentChange(
      best.capacity.beamBandwidthMhz,
      runnerUp.capacity.beamBandwidthMhz,
    ),
    capacityChangePercent:
      getCapacityGbps(runnerUp) > 0
        ? computePercentChange(getCapacityGbps(best), getCapacityGbps(runnerUp))
        : null,
    ciCenterChangeDb: computeDifferenceDb(best[centerKey], runnerUp[centerKey]),
    ciWorstChangeDb: computeDifferenceDb(best.ci.worstDb, runnerUp.ci.worstDb),
  };
}

function describePercentChange(percent: number): Message {
  if (Math.round(percent) === 0) return messages.sameAmount();
  return (percent > 0 ? messages.more : messages.less)({ percent: Math.abs(percent) });
}

function describeDbChange(db: number): Message {
  if (Math.abs(db) < 0.05) return messages.sameAmount();
  return (db > 0 ? messages.higher : messages.lower)({ db: Math.abs(db) });
}

function describeTradeOff(runnerUp: Text, trade: TradeOff, isSameScheme: boolean): Message[] {
  const { capacityChangePercent, ciCenterChangeDb, ciWorstChangeDb } = trade;
  const band = describePercentChange(trade.bandwidthChangePercent);
  const amounts =
    capacityChangePercent === null
      ? messages.tradeBand({ rival: runnerUp, band })
      : (isSameScheme ? messages.tradeAntenna : messages.tradeCapacity)({
          rival: runnerUp,
          band,
          capacity: describePercentChange(capacityChangePercent),
        });
  if (ciCenterChangeDb === null || ciWorstChangeDb === null) return [amounts];
  return [
    amounts,
    messages.tradeCi({
      center: describeDbChange(ciCenterChangeDb),
      worst: describeDbChange(ciWorstChangeDb),
    }),
  ];
}

/** Appends to `reason` the caveats that apply to its area fractions: pointing error and unserved area. */
function withCaveats(reason: Message, best: Summary<never>, label: Text, pointingErrorDeg: number): Message {
  const totalAreaFraction = best.meetsTargetAreaFraction;
  const caveats = [
    ...(pointingErrorDeg > 0 ? [messages.countsPointing({ deg: pointingErrorDeg })] : []),
    ...(getTargetFraction(best) - totalAreaFraction >= 0.0005
      ? [messages.ofWholeArea({ best: label, whole: totalAreaFraction })]
      : []),
  ];
  return caveats.length > 0 ? joinSentences(reason, ...caveats) : reason;
}

/** Selects from `plans` the highest-capacity scheme that meets the C/I target, or the closest if none meets it. */
export function computeComparisonVerdict(plans: readonly ModeledPlan[]): Verdict {
  const allSummaries = plans.map(({ summary }) => summary);
  const cases = getComparisonCases(plans);
  const getCase = (summary: Summary<never>) => cases[allSummaries.indexOf(summary)];
  const hasReference =
    hasMixedAntennaModels(plans) && allSummaries.some(({ antenna }) => antenna.model === "ideal");
  const summaries = allSummaries.filter(({ antenna }) => !hasReference || antenna.model !== "ideal");
  const compliant = summaries.filter((summary) => getTargetFraction(summary) >= REQUIRED_AREA_FRACTION);
  const maxCapacitySummary = maxByScores(summaries, getCapacityGbps, getWorstCiDb);
  const best =
    compliant.length > 0
      ? maxByScores(compliant, getCapacityGbps, getWorstCiDb)
      : maxByScores(summaries, getTargetFraction, getWorstCiDb);
  const decidedBy =
    compliant.length === 0 ? "interference" : best === maxCapacitySummary ? "capacity" : "target";
  const others = (summaries.length > 1 ? summaries : allSummaries).filter((summary) => summary !== best);
  const runnerUp = maxByScores(others, getCapacityGbps, getWorstCiDb);
  const trade = {
    rival: getCase(runnerUp).name,
    ...computeTradeOff(best, runnerUp, selectCenterCiKey(plans)),
  };

  const messageValues = {
    target: plans[0].scenario.interference.targetDb,
    gbps: getCapacityGbps(best),
    reach: getTargetFraction(best),
  };
  const reason = {
    capacity: messages.capacity(messageValues),
    target: messages.target({
      ...messageValues,
      rival: getCase(maxCapacitySummary).label,
      rivalGbps: getCapacityGbps(maxCapacitySummary),
      rivalReach: getTargetFraction(maxCapacitySummary),
    }),
    interference: messages.interference({ ...messageValues, needed: REQUIRED_AREA_FRACTION * 100 }),
  }[decidedBy];
  const { name, label } = getCase(best);
  const textCodes = [
    hasMixedAntennaModels(plans) ? messages.bestBuilt({ name: label }) : messages.best({ reuse: label }),
    withCaveats(reason, best, label, plans[0].scenario.satellite.pointingErrorDeg),
    ...describeTradeOff(getCase(runnerUp).label, trade, runnerUp.reuse === best.reuse),
    ...(hasReference ? [messages.idealIsReference()] : []),
  ];
  return {
    best: name,
    decidedBy,
    mostCapacity: getCase(maxCapacitySummary).name,
    highestWorstCi: getCase(maxByScores(summaries, getWorstCiDb)).name,
    meetingTarget: compliant.map((summary) => getCase(summary).name),
    neededFraction: REQUIRED_AREA_FRACTION,
    trade,
    text: textCodes.map((message) => formatMessage(message)).join(" "),
    textCodes,
  };
}
