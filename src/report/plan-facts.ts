// Derives what the terminal summary, the report's first page and the web page state about a plan or a fleet.

import { sumBy } from "../base/numbers.js";
import { createKit } from "../link/kits.js";
import type { Plan, Summary } from "../plan/types.js";
import type { Scenario } from "../scenario/schema.js";
import { hasReturnLink } from "../scenario/sections/operator.js";
import type { JudgedSite } from "../service/evaluate-service.js";
import { type ServiceSummary, summarizeService } from "../service/service-summary.js";
import type { FailureCause, FailureReason } from "../service/verdict.js";

/** The sites that fail for one reason. */
export interface FailureGroup {
  readonly reason: FailureReason;
  /** The link that misses the availability. Null for every other reason. */
  readonly cause: FailureCause | null;
  readonly siteCount: number;
  /** Number of these sites that pass once their beam's sites have their `remedyKit`. */
  readonly remediedSiteCount: number;
  /** The most common replacement kit among those. Null if each keeps its own. */
  readonly remedyKit: { readonly name: string; readonly count: number } | null;
}

export interface ServiceFacts extends ServiceSummary {
  /** Null if no site has rain data, so that the verdict holds in clear sky only. */
  readonly availabilityPercent: number | null;
  /** Whether the gateway network alone misses the availability, so that no kit can meet it. */
  readonly isGatewayBelowTarget: boolean;
  readonly isDownlinkOnly: boolean;
  /** Whether the beams are an operator's, so that more of them is no remedy. */
  readonly hasFixedBeams: boolean;
  /** The name of the kit of every site that gives none of its own. Null if there are kits to choose from. */
  readonly soleKit: string | null;
  readonly demandGbps: number;
  /** The demand of the passing sites. */
  readonly servedGbps: number;
  /** Largest first. */
  readonly failureGroups: readonly FailureGroup[];
}

export interface PlanFacts {
  readonly beamCount: number;
  readonly isRainEstimated: boolean;
  /** Clear-sky figures. */
  readonly capacity: {
    readonly forwardGbps: number;
    /** Null unless the link is end to end. */
    readonly returnGbps: number | null;
    /** The idealization that makes `forwardGbps` an upper bound, if any. */
    readonly bound: "idealAntenna" | "downlink" | null;
    /** Fraction of the served area with no link. */
    readonly outageFraction: number;
  };
  /** Forward figures with every beam under its fade. Null without rain data. */
  readonly rain: {
    readonly availabilityPercent: number;
    readonly capacityGbps: number;
    readonly carriedGbps: number;
    readonly outageFraction: number;
  } | null;
  readonly interference: {
    readonly targetDb: number;
    /** Fraction of the whole service area that is served and meets `targetDb` under pointing error. */
    /** Zero with footprints, which give no C/I. */
    readonly onTargetFraction: number;
    /** Fraction of the whole service area that no beam serves. */
    readonly unservedFraction: number;
    /** Minimum total C/I over the served area, under pointing error. */
    readonly minTotalDb: number | null;
    /** Median co-polar C/I at the centres of interior beams, or else of all beams. Null for a fleet. */
    readonly centerDb: number | null;
  };
  /** Fraction of the visible service area that is inside a cell. */
  readonly coveredFraction: number;
  readonly demand: {
    readonly demandGbps: number;
    readonly carriedGbps: number;
    readonly isCommitted: boolean;
    readonly coveredPopulation: number;
    readonly uncoveredPopulation: number;
    readonly overloadedBeamCount: number;
  };
  /** Null without sites. */
  readonly service: ServiceFacts | null;
}

/** Returns the kind of antenna, or null for the ideal model. */
export function getPhysicalAntennaKind({ antenna: { model }, layout }: Scenario) {
  if (model !== "ideal") return model;
  return layout.beams?.every(({ pattern }) => pattern) ? "own" : null;
}

export function getCapacityBound(scenario: Scenario): PlanFacts["capacity"]["bound"] {
  if (scenario.operator.beams) return null;
  if (getPhysicalAntennaKind(scenario) === null) return "idealAntenna";
  return scenario.link.model === "end-to-end" ? null : "downlink";
}

/** Returns whether the sites have kits or dishes of their own. Capacity, which is for `terminal.diameterM`, is then not theirs. */
export function hasSiteKits({ scenario: { terminal, demand }, sites }: Plan): boolean {
  return (
    sites !== undefined &&
    (terminal.kits !== undefined || (demand.sites ?? []).some(({ dishM }) => dishM !== undefined))
  );
}

export function hasRainResults({ summary, sites = [] }: Plan): boolean {
  return (
    summary.capacity.rainGbps !== null ||
    sites.some(({ availabilityPercent }) => availabilityPercent !== null)
  );
}

function groupFailures(sites: readonly JudgedSite[]): FailureGroup[] {
  const groups = new Map<
    string,
    { reason: FailureReason; cause: FailureCause | null; members: JudgedSite[] }
  >();
  for (const site of sites) {
    const { reason } = site;
    if (reason === null) continue;
    const cause = reason === "availability" ? site.cause : null;
    const group = groups.get(`${reason} ${cause}`) ?? { reason, cause, members: [] };
    groups.set(`${reason} ${cause}`, group);
    group.members.push(site);
  }
  return [...groups.values()]
    .map(({ reason, cause, members }) => ({
      reason,
      cause,
      siteCount: members.length,
      remediedSiteCount: members.filter(({ remedyKit }) => remedyKit !== null).length,
      remedyKit:
        summarizeService(members.filter(({ kit, remedyKit }) => remedyKit !== kit)).remedyKits[0] ?? null,
    }))
    .sort((a, b) => b.siteCount - a.siteCount);
}

/** `gatewayPercent` is the availability of the gateway network, if it is known. */
export function deriveServiceFacts(
  sites: readonly JudgedSite[],
  { rain, link, operator, terminal }: Scenario,
  gatewayPercent = 100,
): ServiceFacts {
  const hasRainData = sites.some(({ availabilityPercent }) => availabilityPercent !== null);
  return {
    ...summarizeService(sites),
    availabilityPercent: hasRainData ? rain.availabilityPercent : null,
    isGatewayBelowTarget:
      (operator.beams ? operator.gatewayAvailabilityPercent : gatewayPercent) < rain.availabilityPercent,
    isDownlinkOnly: !hasReturnLink({ link, operator }),
    hasFixedBeams: operator.beams !== undefined,
    soleKit: terminal.kits ? null : createKit(terminal.diameterM, terminal.powerW).name,
    demandGbps: sumBy(sites, ({ demandMbps }) => demandMbps) / 1000,
    servedGbps: sumBy(sites, ({ demandMbps, reason }) => (reason ? 0 : demandMbps)) / 1000,
    failureGroups: groupFailures(sites),
  };
}

/** Returns the fraction of the whole service area that is visible and inside a cell. */
function computeServedFraction(summary: Summary): number {
  const { meetsTargetAreaFraction, meetsTargetPointingFraction, coveredFraction } = summary;
  return meetsTargetAreaFraction !== null && meetsTargetPointingFraction
    ? meetsTargetAreaFraction / meetsTargetPointingFraction
    : coveredFraction;
}

/** Derives the facts of one plan, or the totals of the `plans` of a fleet's satellites. */
export function derivePlanFacts(plans: readonly Plan[]): PlanFacts {
  const [{ scenario, summary: firstSummary }] = plans;
  type Accessor = (summary: Summary) => number;
  const sumSummaries = (getValue: Accessor) => sumBy(plans, ({ summary }) => getValue(summary));
  const createWeightedMean = (getWeight: Accessor) => (getValue: Accessor) =>
    sumSummaries((summary) => getValue(summary) * getWeight(summary)) / (sumSummaries(getWeight) || 1);
  const averageOverArea = createWeightedMean(({ areaKm2 }) => Math.max(1, areaKm2));
  const averageOverServedArea = createWeightedMean(
    ({ areaKm2, coveredFraction }) => Math.max(1, areaKm2) * coveredFraction,
  );
  const beams = plans.flatMap((plan) => plan.beams);
  const sites = plans.flatMap((plan) => plan.sites ?? []);
  const gatewayPercent = Math.min(
    ...plans.map(({ summary }) => summary.gateways?.availabilityPercent ?? 100),
  );
  const minima = plans.flatMap(({ summary }) => summary.ciTotal.worstDb ?? []);
  return {
    beamCount: beams.length,
    isRainEstimated: scenario.rain.climate === "estimate",
    capacity: {
      forwardGbps: sumSummaries(({ capacity }) => capacity.totalGbps),
      returnGbps:
        firstSummary.capacity.returnGbps === null
          ? null
          : sumSummaries(({ capacity }) => capacity.returnGbps ?? 0),
      bound: getCapacityBound(scenario),
      outageFraction: averageOverServedArea(({ capacity }) => capacity.outageFraction),
    },
    rain: plans.some(({ summary }) => summary.capacity.rainGbps === null)
      ? null
      : {
          availabilityPercent: scenario.rain.availabilityPercent,
          capacityGbps: sumSummaries(({ capacity }) => capacity.rainGbps ?? 0),
          carriedGbps: sumBy(beams, (beam) => Math.min(beam.demandGbps, beam.rainCapacityGbps ?? 0)),
          outageFraction: averageOverServedArea(({ capacity }) => capacity.rainOutageFraction ?? 0),
        },
    interference: {
      targetDb: scenario.interference.targetDb,
      onTargetFraction: averageOverArea((summary) => summary.meetsTargetAreaFraction ?? 0),
      unservedFraction: 1 - averageOverArea(computeServedFraction),
      minTotalDb: minima.length > 0 ? Math.min(...minima) : null,
      centerDb: plans.length > 1 ? null : (firstSummary.ciInteriorCenterDb ?? firstSummary.ciCenterDb),
    },
    coveredFraction: averageOverArea((summary) => summary.coveredFraction),
    demand: {
      demandGbps: sumSummaries(({ demand }) => demand.demandGbps),
      carriedGbps: sumSummaries(({ demand }) => demand.carriedGbps),
      isCommitted: [scenario.demand, ...(scenario.demand.sites ?? [])].some(
        ({ committedMbps }) => committedMbps !== undefined,
      ),
      coveredPopulation: Math.round(sumSummaries(({ demand }) => demand.coveredPopulation)),
      uncoveredPopulation: Math.round(
        sumSummaries(({ demand }) => demand.population - demand.coveredPopulation),
      ),
      overloadedBeamCount: sumSummaries(({ demand }) => demand.overloadedBeams),
    },
    service: sites.length > 0 ? deriveServiceFacts(sites, scenario, gatewayPercent) : null,
  };
}
