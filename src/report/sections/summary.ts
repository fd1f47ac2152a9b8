// Builds the report's first page, for readers with no radio engineering background.

import { baseMessages } from "../../i18n/catalogs/base.js";
import { serviceMessages } from "../../i18n/catalogs/engine/service.js";
import { footprintReportMessages } from "../../i18n/catalogs/results/footprint-report.js";
import { reportSummaryMessages as messages } from "../../i18n/catalogs/results/report-summary.js";
import { designMessages } from "../../i18n/catalogs/studies/design.js";
import { truncateList } from "../../i18n/format-message.js";
import type { Message } from "../../i18n/message.js";
import { isModeledPlan } from "../../plan/types.js";
import { requiresCoordination } from "../../regulation/noise-rise.js";
import { hasFootprintArea } from "../../system/footprints/footprints.js";
import {
  type Block,
  createDocument,
  createFactList,
  createHeading,
  createParagraph,
  type Document,
} from "../document.js";
import { listLimitMargins } from "../documents/coordination-report.js";
import { describeEquipment } from "../documents/equipment-description.js";
import { listAssumptions } from "../documents/plan-description.js";
import { describePassingSites } from "../documents/service-report.js";
import {
  describeDesignVerdict,
  listAdvice,
  listAssumedLimits,
  listDesignCaveats,
  listEmissionChanges,
  listFailures,
} from "../documents/studies/design-answer.js";
import { derivePlanFacts, hasRainResults, hasSiteKits, type PlanFacts } from "../plan-facts.js";
import type { DraftContext } from "./draft-context.js";
import { buildOverviewMap } from "./map-sections.js";
import { listReportSettings } from "./settings.js";

function describeAssumptions(draftContext: DraftContext, facts: PlanFacts): Block {
  const { scenario, plans, design } = draftContext;
  const limits = design ? listAssumedLimits(design) : [];
  const settings = listReportSettings(draftContext);
  const hasRain = plans.some(hasRainResults);
  const count = scenario.neighbors.length;
  if (scenario.operator.beams)
    return createParagraph(
      ...listAssumptions(scenario),
      hasRain ? facts.isRainEstimated && messages.estimatedRain() : messages.noRain(),
    );
  return createParagraph(
    limits.length > 0 && designMessages.assumedLimits({ limits }),
    messages.computed(),
    facts.capacity.bound === "idealAntenna" && messages.idealAntenna(),
    hasRain ? facts.isRainEstimated && messages.estimatedRain() : messages.noRain(),
    !plans.some(hasSiteKits) && messages.exactAim(),
    count > 0 ? messages.neighbors({ count }) : messages.noNeighbors(),
    messages.defaults({
      count: settings.filter(({ origin }) => origin === "default").length,
      all: settings.length,
    }),
  );
}

function describeCaveats({ screenings, warnings, design }: DraftContext, section: number): Block {
  const limits = screenings.flatMap(({ checks }) =>
    checks.filter(({ passes, isTrigger }) => passes !== null && !isTrigger),
  );
  const count = new Set(limits.filter(({ passes }) => !passes).map(({ name }) => name)).size;
  const triggeredScreening = screenings.find(({ neighbors }) => neighbors.some(requiresCoordination));
  return createParagraph(
    design?.checks.some(({ passes }) => passes === false) && messages.unmet(),
    limits.length === 0
      ? screenings.length > 0 && messages.noLimits()
      : count > 0
        ? messages.overLimits({ count })
        : messages.withinLimits(),
    screenings.flatMap(listLimitMargins).some(({ isBinding, marginDb }) => !isBinding && marginDb < 0) &&
      messages.overAdvisory(),
    triggeredScreening &&
      (triggeredScreening.neighborsAssumed ? messages.mayCoordinate() : messages.mustCoordinate()),
    section > 0 && messages.warnings({ count: warnings.length, section }),
  );
}

const describeRate = (gbps: number) => messages.rate({ gbps });

function buildKeyFigures({ plans }: DraftContext, facts: PlanFacts): Block {
  const { service, demand, capacity, beamCount: beams } = facts;
  const people = demand.coveredPopulation;
  return createFactList([
    service
      ? {
          label:
            service.availabilityPercent === null ? messages.sitesServedInClearSky() : messages.sitesServed(),
          value: messages.ofAll({ count: service.passing, all: service.sites }),
        }
      : people > 0 && { label: messages.peopleReached(), value: people, decimals: 0 },
    service && plans.some(hasSiteKits)
      ? { label: messages.servedDemand(), value: describeRate(service.servedGbps) }
      : {
          label: capacity.bound ? messages.capacityBound() : messages.capacity(),
          value: describeRate(capacity.forwardGbps),
        },
    { label: messages.beams({ beams, satellites: plans.length }), value: beams, decimals: 0 },
    // Sites are evaluated individually, so interference elsewhere does not affect their service.
    service || plans[0].scenario.operator.beams
      ? !hasFootprintArea(plans[0].scenario) && {
          label: messages.areaCovered(),
          value: messages.share({ part: facts.coveredFraction }),
        }
      : {
          label: messages.areaOnTarget(),
          value: messages.share({ part: facts.interference.onTargetFraction }),
        },
  ]);
}

function describeOffer({ plans, compared, design }: DraftContext, facts: PlanFacts): Block {
  const { beamCount: beams, capacity } = facts;
  const slots = plans.map(({ summary }) => summary.slotDeg);
  const forward = describeRate(capacity.forwardGbps);
  const [{ scenario }] = plans;
  if (!plans.every(isModeledPlan))
    return createParagraph(
      messages.oneSatellite({ slot: slots[0], beams }),
      footprintReportMessages.carries({ forward, dish: scenario.terminal.diameterM }),
    );
  return createParagraph(
    plans.length === 1
      ? messages.oneSatellite({ slot: slots[0], beams })
      : messages.satellites({
          count: plans.length,
          slots: truncateList(slots.map((slot) => baseMessages.slot({ slot }))),
          beams,
        }),
    !plans.some(hasSiteKits) &&
      (capacity.returnGbps === null
        ? messages.carriesBound({ forward })
        : messages.carriesBothWays({ forward, back: describeRate(capacity.returnGbps) })),
    ...describeEquipment(plans, facts),
    ...(design ? listEmissionChanges(design) : []),
    compared &&
      messages.chosen({ name: compared.best, count: compared.cases.length, reason: compared.reason }),
  );
}

function describeUsers({ scenario }: DraftContext, { service, demand, rain }: PlanFacts): Block {
  const {
    sites,
    committedMbps,
    contention,
    takeUpPercent: takeUp,
    mbpsPerSubscriber: mbps,
  } = scenario.demand;
  if (service) {
    const hasUncommittedSites =
      committedMbps === undefined && sites?.some((site) => site.committedMbps === undefined);
    return createParagraph(
      messages.sitesAsk({ demand: describeRate(service.demandGbps) }),
      contention > 1 && demand.isCommitted && messages.shared({ contention }),
      hasUncommittedSites && messages.uncommitted({ takeUp, mbps }),
    );
  }
  if (demand.coveredPopulation === 0) return createParagraph(messages.nobodyListed());
  return createParagraph(
    messages.people({
      people: demand.coveredPopulation,
      takeUp,
      mbps,
      demand: describeRate(demand.demandGbps),
      carried: describeRate(demand.carriedGbps),
    }),
    rain && messages.inRain({ carried: describeRate(rain.carriedGbps) }),
  );
}

/** Describes the shortfalls of a plan without sites, each with its remedy if `hasRemedies`. */
function describeUnservedTowns(
  { demand, capacity, rain, interference, beamCount }: PlanFacts,
  hasRemedies: boolean,
): (Message | false)[] {
  const { coveredPopulation, uncoveredPopulation, overloadedBeamCount } = demand;
  const { outageFraction } = capacity;
  const offTargetFraction = 1 - interference.onTargetFraction;
  const hasRainOutage = rain !== null && rain.outageFraction > outageFraction;
  return [
    coveredPopulation > 0 &&
      uncoveredPopulation + overloadedBeamCount + outageFraction === 0 &&
      messages.noTownLeftOut(),
    uncoveredPopulation > 0 && messages.peopleOutside({ people: uncoveredPopulation }),
    overloadedBeamCount > 0 && messages.overloadedBeams({ count: overloadedBeamCount, beams: beamCount }),
    hasRemedies && overloadedBeamCount > 0 && messages.overloadRemedy(),
    outageFraction > 0 && messages.areaOut({ part: outageFraction }),
    hasRainOutage && messages.areaOutInRain({ part: rain.outageFraction, percent: rain.availabilityPercent }),
    hasRemedies && (outageFraction > 0 || hasRainOutage) && messages.outageRemedy(),
    interference.minTotalDb !== null &&
      offTargetFraction > 1e-9 &&
      messages.areaOffTarget({ part: offTargetFraction }),
    rain !== null && capacity.returnGbps !== null && messages.returnInRain(),
    messages.countryside(),
  ];
}

/** Describes how many sites pass or, without sites, how much demand is carried and what is left out. */
function describeVerdict({ scenario, design }: DraftContext, facts: PlanFacts): Block {
  const { service, demand } = facts;
  const { maxTownPopulation } = scenario.demand;
  return createParagraph(
    ...(service
      ? [describePassingSites(service), ...listDesignCaveats(service, design)]
      : [
          design
            ? describeDesignVerdict(design)
            : demand.demandGbps > 0 &&
              messages.carriedShare({ part: demand.carriedGbps / demand.demandGbps }),
          ...describeUnservedTowns(facts, scenario.operator.beams === undefined && !design),
        ]),
    maxTownPopulation !== undefined && serviceMessages.townsLeftOut({ people: maxTownPopulation }),
  );
}

const MAX_LISTED_CHANGES = 3;

/** Builds who fails, where and why, and what to change. */
function buildShortfallPart({ design }: DraftContext, { service }: PlanFacts): Document {
  const failures = service ? listFailures(service, design) : [];
  const advice = design ? listAdvice(design, MAX_LISTED_CHANGES) : [];
  return createDocument(
    failures.length > 0 && [createHeading(designMessages.whoIsLeftOut()), createParagraph(...failures)],
    advice.length > 0 && [createHeading(designMessages.whatToChange()), createParagraph(...advice)],
  );
}

/** Builds the first page. `warningSection` is the 1-based number of the warnings section, or 0 if there is none. */
export async function buildSummary(draftContext: DraftContext, warningSection: number): Promise<Document> {
  const facts = derivePlanFacts(draftContext.plans);
  return createDocument(
    buildKeyFigures(draftContext, facts),
    createHeading(messages.verdict()),
    describeVerdict(draftContext, facts),
    createHeading(messages.offered()),
    describeOffer(draftContext, facts),
    buildShortfallPart(draftContext, facts),
    !facts.service && [createHeading(messages.toWhom()), describeUsers(draftContext, facts)],
    createHeading(messages.assumes()),
    facts.service && describeUsers(draftContext, facts),
    describeAssumptions(draftContext, facts),
    (!draftContext.scenario.operator.beams || warningSection > 0) && [
      createHeading(messages.before()),
      describeCaveats(draftContext, warningSection),
    ],
    await buildOverviewMap(draftContext),
  );
}
