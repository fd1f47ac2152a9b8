import { maxBy, sumBy } from "../../base/numbers.js";
import { serviceMessages as messages } from "../../i18n/catalogs/engine/service.js";
import { footprintReportMessages } from "../../i18n/catalogs/results/footprint-report.js";
import { reportSummaryMessages } from "../../i18n/catalogs/results/report-summary.js";
import { verdictMessages } from "../../i18n/catalogs/results/verdict.js";
import { joinSentences } from "../../i18n/format-message.js";
import type { Message } from "../../i18n/message.js";
import type { Probe } from "../../plan/probe/probe.js";
import type { Beam, Plan } from "../../plan/types.js";
import { MIN_RAIN_PERCENT } from "../../propagation/slant-path.js";
import { hasReturnLink } from "../../scenario/sections/operator.js";
import { FAILURE_REASONS, type FailureReason } from "../../service/verdict.js";
import { createTable } from "../column.js";
import { describeKit, describeKitCount } from "../columns/display-values.js";
import {
  CAUSE_TEXTS,
  floorAvailability,
  REASON_TEXTS,
  STATE_SERVICE_COLUMNS,
} from "../columns/service-columns.js";
import {
  type Block,
  createDetails,
  createDocument,
  createParagraph,
  createTableBlock,
  type Document,
} from "../document.js";
import { derivePlanFacts, type FailureGroup, type ServiceFacts } from "../plan-facts.js";

const MAX_STATE_ROWS = 10;
const MAX_FAILURE_LINES = 2;

/** Returns a message such as "12 sites fail. No link: 2. Overloaded beam: 10.", or false if no site fails. */
export function describeFailures(failing: Readonly<Partial<Record<FailureReason, number>>>): Message | false {
  const count = sumBy(FAILURE_REASONS, (reason) => failing[reason] ?? 0);
  const reasons = FAILURE_REASONS.filter((reason) => failing[reason]).map((reason) =>
    messages.reasonCount({ reason: REASON_TEXTS[reason], count: failing[reason] ?? 0 }),
  );
  return count > 0 && messages.failing({ count, reasons });
}

/** Returns what a passing site gets besides its forward rate. */
export function describeServiceScope({ scenario: { link, demand }, beams }: Plan): (Message | false)[] {
  if (link.model !== "end-to-end") return [];
  const percent = beams.some(({ returnRainLoad }) => returnRainLoad != null) && demand.returnRatePercent;
  return [
    messages.bothWays(),
    beams.some(({ returnLoad }) => returnLoad) &&
      (percent ? messages.returnRateInRain({ percent }) : messages.returnRateInClearSky()),
  ];
}

/** What the sites of each failure reason need if no kit is enough. */
const REMEDIES_WITHOUT_KIT: Readonly<Record<FailureReason, Message>> = {
  "not-visible": verdictMessages.needsSlot(),
  "no-beam": verdictMessages.needsBeams(),
  "no-link": verdictMessages.needsSignal(),
  availability: verdictMessages.needsLowerTarget(),
  overload: verdictMessages.needsBandwidth(),
  "return-rate": verdictMessages.needsLowerTarget(),
  "return-overload": verdictMessages.needsBandwidth(),
};

export function describeRemedy({
  reason,
  cause,
  siteCount,
  remediedSiteCount,
  remedyKit,
}: FailureGroup): Message {
  if (remediedSiteCount === 0)
    return cause === "gateway" ? verdictMessages.needsSpares() : REMEDIES_WITHOUT_KIT[reason];
  const sites = verdictMessages[remediedSiteCount === siteCount ? "all" : "some"]({
    count: remediedSiteCount,
  });
  if (!remedyKit) return verdictMessages.neighborKits({ sites });
  const [kit, count] = [describeKit(remedyKit.name), remedyKit.count];
  return count === remediedSiteCount
    ? verdictMessages.oneKit({ kit, sites })
    : verdictMessages.severalKits({ kit, count, sites });
}

/** Describes why the sites of `group` fail. */
export function describeFailureCause(
  group: FailureGroup,
  { isDownlinkOnly, hasFixedBeams }: ServiceFacts,
): Message {
  const key = isDownlinkOnly ? group.reason : (group.cause ?? group.reason);
  return verdictMessages[hasFixedBeams && key === "gateway" ? "operatorGateway" : key]({
    count: group.siteCount,
  });
}

/** Describes the cause and the remedy of `group`. */
export function describeFailureGroup(group: FailureGroup, service: ServiceFacts): Message {
  const isBlockedByGateway =
    service.isGatewayBelowTarget && group.reason === "availability" && group.remediedSiteCount === 0;
  return joinSentences(
    describeFailureCause(group, service),
    isBlockedByGateway
      ? verdictMessages[service.hasFixedBeams ? "operatorGatewayBelowTarget" : "gatewayBelowTarget"]()
      : (!service.hasFixedBeams || group.remediedSiteCount > 0) && describeRemedy(group),
  );
}

export function describePassingSites(service: ServiceFacts): Message {
  const { passing, sites, availabilityPercent: percent } = service;
  return verdictMessages.passing({
    passing,
    sites,
    weather: percent === null ? verdictMessages.inClearSky() : verdictMessages.atAvailability({ percent }),
    links: service.isDownlinkOnly ? verdictMessages.downlink() : verdictMessages.bothLinks(),
  });
}

/** Returns the caveats that affect the count of passing sites. */
export function listVerdictCaveats(service: ServiceFacts): Message[] {
  const { availabilityPercent, clearSkySites, uncertainSiteCount } = service;
  return [
    availabilityPercent !== null && clearSkySites > 0 && messages.someInClearSky({ count: clearSkySites }),
    uncertainSiteCount > 0 && messages.uncertainSites({ count: uncertainSiteCount }),
  ].filter((line) => line !== false);
}

/** Returns why a plan on footprints passes fewer sites than a lease would serve. */
function describeLeaseDifference({
  hasFixedBeams,
  soleKit,
  failureGroups,
  failing,
}: ServiceFacts): Message[] {
  if (!hasFixedBeams) return [];
  if (soleKit && failureGroups.some(({ remediedSiteCount }) => remediedSiteCount > 0))
    return [footprintReportMessages.leaseChoosesKits({ kit: describeKit(soleKit) })];
  return failing.overload || failing["return-overload"] ? [footprintReportMessages.leaseFillsBeams()] : [];
}

/** Returns the verdict on the sites, the cause and remedy of the largest groups of failures, and the caveats. */
export function describeServiceVerdict(service: ServiceFacts, maxGroupCount = MAX_FAILURE_LINES): Message[] {
  const { failureGroups } = service;
  const otherCount = sumBy(failureGroups.slice(maxGroupCount), ({ siteCount }) => siteCount);
  return [
    describePassingSites(service),
    ...failureGroups.slice(0, maxGroupCount).map((group) => describeFailureGroup(group, service)),
    ...(otherCount > 0 ? [verdictMessages.otherFailures({ count: otherCount })] : []),
    ...describeLeaseDifference(service),
    ...listVerdictCaveats(service),
  ];
}

const MAX_LISTED_STATES = 3;
/** Matches the country code suffix of a state name, as in "Loreto, PE". */
const COUNTRY_SUFFIX_PATTERN = /, [A-Z]{2}$/;

/** Names the states in which the most sites fail. */
export function describeWorstStates({ states }: ServiceFacts): Message | false {
  const stateNames = states.flatMap(({ state }) => state ?? []).slice(0, MAX_LISTED_STATES);
  const isOneCountry = new Set(stateNames.map((state) => COUNTRY_SUFFIX_PATTERN.exec(state)?.[0])).size === 1;
  const worstStates = states
    .flatMap(({ state, sites, passing }) =>
      state && passing < sites
        ? { name: isOneCountry ? state.replace(COUNTRY_SUFFIX_PATTERN, "") : state, count: sites - passing }
        : [],
    )
    .slice(0, MAX_LISTED_STATES);
  return (
    worstStates.length > 0 &&
    reportSummaryMessages.worstStates({ states: worstStates.map(reportSummaryMessages.counted) })
  );
}

/** Builds the table of the states with the most failing sites. Returns false if no site of a known state fails. */
export function buildFailingStateTable({ states }: ServiceFacts): Block | false {
  const failingStates = states.filter(({ sites, passing }) => passing < sites);
  return (
    failingStates.some(({ state }) => state !== null) &&
    createTableBlock(
      createTable(STATE_SERVICE_COLUMNS, failingStates.slice(0, MAX_STATE_ROWS)),
      failingStates.length > MAX_STATE_ROWS &&
        verdictMessages.worstStateRows({ shown: MAX_STATE_ROWS, count: failingStates.length }),
    )
  );
}

const LOAD_KEYS = ["load", "rainLoad", "returnLoad", "returnRainLoad"] as const;

/** Returns the highest of a beam's loads, with a message that names its direction and its weather. */
function findMaxLoad(beam: Beam): { load: number; message: Message } {
  const key = maxBy(LOAD_KEYS, (loadKey) => beam[loadKey] ?? 0);
  const load = beam[key] ?? 0;
  return { load, message: messages[`${key}Share`]({ percent: 100 * load }) };
}

/** Builds the verdict on the sites of `plan`. Its details are the kits, and the failures by reason and by state. */
export function buildServicePart(plan: Plan): Document {
  const { scenario, beams } = plan;
  const { service } = derivePlanFacts([plan]);
  if (!service) return [];
  const { passing, failing, kits, remedyKits, failureGroups } = service;
  const busiest = maxBy(beams, (beam) => findMaxLoad(beam).load);
  const { load, message: loadMessage } = findMaxLoad(busiest);
  const details = createDetails(
    createParagraph(
      ...failureGroups.slice(MAX_FAILURE_LINES).map((group) => describeFailureGroup(group, service)),
      describeFailures(failing),
      remedyKits.length > 1 &&
        messages.remedies({
          count: sumBy(remedyKits, ({ count }) => count),
          kits: remedyKits.map(describeKitCount),
        }),
    ),
    createParagraph(
      ...(passing > 0 ? describeServiceScope(plan) : []),
      (kits.length > 1 || (kits.length > 0 && scenario.terminal.kits !== undefined)) &&
        messages.kitCounts({ kits: kits.map(describeKitCount) }),
      load > 0 && messages.busiest({ beam: busiest.name ?? busiest.beam, load: loadMessage }),
    ),
    buildFailingStateTable(service),
  );
  return createDocument(createParagraph(...describeServiceVerdict(service)), details);
}

/** Builds the availability and verdict of a probe. */
export function buildVerdictPart(
  { scenario, beams }: Plan,
  { beam, availabilityPercent, reason, cause, kit, remedyKit, isUncertain }: Probe,
): Document {
  if (beam === null) return [];
  const { load } = beams[beam - 1];
  if (availabilityPercent === null && load === undefined && reason !== "overload") return [];
  const passes = availabilityPercent === null ? messages.sitePassesInClearSky() : messages.sitePasses();
  return [
    createParagraph(
      availabilityPercent !== null &&
        (availabilityPercent >= 100 - MIN_RAIN_PERCENT
          ? messages.siteAlwaysAvailable({ percent: availabilityPercent })
          : messages.siteAvailability({
              percent: floorAvailability(availabilityPercent),
              asked: scenario.rain.availabilityPercent,
            })),
      joinSentences(
        reason ? messages.siteFails({ reason: REASON_TEXTS[reason] }) : passes,
        cause !== null && hasReturnLink(scenario) && messages.siteCause({ cause: CAUSE_TEXTS[cause] }),
        kit !== null && scenario.terminal.kits !== undefined && messages.siteKit({ name: describeKit(kit) }),
        reason !== null &&
          remedyKit !== null &&
          remedyKit !== kit &&
          messages.siteRemedy({ name: describeKit(remedyKit) }),
        isUncertain && messages.siteUncertain(),
        load === undefined
          ? messages.siteAlone()
          : messages.siteLoad({ load: findMaxLoad(beams[beam - 1]).message }),
        load !== undefined &&
          reason?.endsWith("overload") === true &&
          findMaxLoad(beams[beam - 1]).load <= 1 &&
          messages.noRoom(),
      ),
    ),
  ];
}
