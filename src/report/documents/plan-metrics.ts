import { sumBy } from "../../base/numbers.js";
import { endToEndLinkMessages } from "../../i18n/catalogs/engine/end-to-end-link.js";
import { serviceMessages } from "../../i18n/catalogs/engine/service.js";
import { footprintReportMessages } from "../../i18n/catalogs/results/footprint-report.js";
import { labels } from "../../i18n/catalogs/results/labels.js";
import { planReportMessages as messages } from "../../i18n/catalogs/results/plan-report.js";
import { reportSummaryMessages } from "../../i18n/catalogs/results/report-summary.js";
import { joinSentences, truncateList } from "../../i18n/format-message.js";
import type { Message, Text } from "../../i18n/message.js";
import { type CiStatistics, isModeledPlan, type Plan } from "../../plan/types.js";
import { type Column, createTable } from "../column.js";
import {
  createDetails,
  createDocument,
  createParagraph,
  createTableBlock,
  type Document,
} from "../document.js";
import { derivePlanFacts, hasSiteKits, type PlanFacts } from "../plan-facts.js";

type CiRow = CiStatistics & { readonly kind: Text };

const CI_COLUMNS: readonly Column<CiRow>[] = [
  { key: "kind", label: messages.ciTitle(), value: (row) => row.kind },
  { key: "worst_db", label: labels.worst(), decimals: 1, value: (row) => row.worstDb },
  { key: "p5_db", label: labels.p5(), decimals: 1, value: (row) => row.p5Db },
  { key: "median_db", label: labels.median(), decimals: 1, value: (row) => row.medianDb },
];

/** A smaller fraction of the area is sampling error. */
const MIN_UNSERVED_FRACTION = 0.0005;

function describeInterference({ interference }: PlanFacts): Message {
  const { onTargetFraction, targetDb, unservedFraction, minTotalDb } = interference;
  return joinSentences(
    messages.onTarget({ part: onTargetFraction, target: targetDb }),
    unservedFraction >= MIN_UNSERVED_FRACTION && messages.unserved({ part: unservedFraction }),
    minTotalDb !== null && messages.minimum({ db: minTotalDb }),
  );
}

export function buildInterferencePart(plan: Plan): Document {
  if (!isModeledPlan(plan)) return [];
  const { summary, scenario, beams } = plan;
  const facts = derivePlanFacts([plan]);
  const { centerDb, unservedFraction } = facts.interference;
  const { interferers } = scenario.interference;
  const rows: CiRow[] = [
    ...(interferers === "all" ? [] : [{ kind: messages.ciNearest({ count: interferers }), ...summary.ci }]),
    { kind: messages.ciAll(), ...summary.ciAll },
    { kind: messages.ciTotal(), ...summary.ciTotal },
  ];
  const count = beams.filter(({ meetsTarget }) => meetsTarget).length;
  const center = centerDb !== null && messages.center({ db: centerDb });
  return createDocument(
    createParagraph(describeInterference(facts), !facts.service && center),
    createDetails(
      createTableBlock(
        createTable(CI_COLUMNS, rows),
        facts.service && center,
        unservedFraction >= MIN_UNSERVED_FRACTION &&
          messages.meetsServed({ part: summary.meetsTargetPointingFraction }),
        count < beams.length && messages.beamsMeeting({ count, beams: beams.length }),
        scenario.satellite.pointingErrorDeg > 0 && messages.nominalPercentiles(),
      ),
    ),
  );
}

/** Returns the lines on capacity: forward, the area that rain puts in outage, and return. */
function describeCapacity({ capacity, rain }: PlanFacts): Message[] {
  const { forwardGbps: gbps, returnGbps, bound, outageFraction } = capacity;
  const lines = [
    joinSentences(
      rain
        ? messages.capacityInRain({ gbps, rain: rain.capacityGbps, percent: rain.availabilityPercent })
        : messages.capacity({ gbps }),
      bound && messages[`${bound}Bound`](),
    ),
    rain !== null &&
      rain.outageFraction > outageFraction &&
      (rain.capacityGbps === 0
        ? messages.allBeamsOut()
        : messages.outageInRain({ part: rain.outageFraction })),
    returnGbps !== null && messages.returnCapacity({ gbps: returnGbps }),
  ];
  return lines.filter((line) => line !== false);
}

/** Lists by name or number the beams that have a link only in clear sky, unless that is none or all of them. */
function describeBeamsInOutage({ beams }: Plan): Message | false {
  const names = beams
    .filter(({ capacityGbps, rainCapacityGbps }) => capacityGbps > 0 && rainCapacityGbps === 0)
    .map(({ name, beam }) => name ?? beam);
  return (
    names.length > 0 &&
    names.length < beams.length &&
    messages.beamsOut({ count: names.length, beams: beams.length, names: truncateList(names) })
  );
}

/** Names the dish that capacity is for. Returns false if it is that of the sites too. */
export function describeReferenceDish(plan: Plan) {
  return hasSiteKits(plan) && reportSummaryMessages.referenceDish({ dish: plan.scenario.terminal.diameterM });
}

export function buildCapacityPart(plan: Plan): Document {
  const facts = derivePlanFacts([plan]);
  const { returnGbps, outageFraction } = facts.capacity;
  const lines = describeCapacity(facts);
  if (!isModeledPlan(plan)) {
    const basis = footprintReportMessages.wholeBand({ dish: plan.scenario.terminal.diameterM });
    return [createParagraph(joinSentences(lines[0], basis), ...(facts.service ? [] : lines.slice(1)))];
  }
  const { powerW, gatewaysNeeded, reuseGain, dcPowerW } = plan.summary.capacity;
  // The verdict on the sites already states what rain and the return link cost.
  const summaryLineCount = facts.service ? 1 : lines.length;
  return createDocument(
    createParagraph(...lines.slice(0, summaryLineCount), describeReferenceDish(plan)),
    createDetails(
      createParagraph(
        ...lines.slice(summaryLineCount),
        describeBeamsInOutage(plan),
        returnGbps !== null && facts.rain && messages.returnInRain(),
        outageFraction > 0 && messages.outage({ part: outageFraction }),
        messages.takes({ watts: powerW, gateways: gatewaysNeeded, times: reuseGain }),
        endToEndLinkMessages[returnGbps === null ? "dcPower" : "dcPowerWithFeeder"]({
          watts: dcPowerW,
          part: plan.scenario.link.amplifierEfficiency,
        }),
      ),
    ),
  );
}

export function buildDemandPart(plan: Plan): Document {
  const { scenario, beams } = plan;
  const { demand } = plan.summary;
  const facts = derivePlanFacts([plan]);
  const { isCommitted, uncoveredPopulation: uncovered } = facts.demand;
  const {
    takeUpPercent: takeUp,
    mbpsPerSubscriber: mbps,
    contention,
    maxTownPopulation,
    committedMbps,
    sites,
  } = scenario.demand;
  if (demand.coveredPopulation === 0 && !isCommitted) return [];
  const hasUncommittedSites =
    committedMbps === undefined && sites?.some((site) => site.committedMbps === undefined);
  const outside = (plan.sites ?? []).filter(({ beam }) => beam === null);
  const outsideGbps = sumBy(outside, ({ demandMbps }) => demandMbps) / 1000;
  return [
    createParagraph(
      isCommitted
        ? joinSentences(
            serviceMessages.committedDemand({
              gbps: demand.demandGbps,
              contention,
            }),
            outside.length > 0 && messages.sitesOutside({ gbps: outsideGbps, count: outside.length }),
            hasUncommittedSites && serviceMessages.uncommitted({ takeUp, mbps }),
          )
        : messages.demand({
            gbps: demand.demandGbps,
            people: demand.coveredPopulation,
            where: messages[demand.source](),
            takeUp,
            mbps,
          }),
      maxTownPopulation !== undefined && serviceMessages.townsLeftOut({ people: maxTownPopulation }),
      uncovered > 0 && messages.uncovered({ people: uncovered }),
      // Carried demand is for `terminal.diameterM`, so it would contradict a verdict on the sites' own kits.
      !hasSiteKits(plan) &&
        joinSentences(
          messages.carried({
            gbps: demand.carriedGbps,
            overloaded: demand.overloadedBeams,
          }),
          demand.emptyBeams > 0 && messages.emptyBeams({ count: demand.emptyBeams }),
          facts.rain && messages.carriedInRain({ gbps: facts.rain.carriedGbps }),
        ),
      demand.coveredPopulation > 0 &&
        messages.lastPeople({
          count: demand.beamsFor95Percent,
          rest: beams.length - demand.beamsFor95Percent,
        }),
    ),
  ];
}
