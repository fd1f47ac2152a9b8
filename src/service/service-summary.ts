import type { JudgedSite } from "./evaluate-service.js";
import { FAILURE_REASONS, type FailureReason } from "./verdict.js";

export interface SiteCounts {
  readonly sites: number;
  readonly passing: number;
  /** Failing site count by reason. Reasons with no sites are omitted. */
  readonly failing: Readonly<Partial<Record<FailureReason, number>>>;
}

export interface NamedCount {
  readonly name: string;
  readonly count: number;
}

export interface ServiceSummary extends SiteCounts {
  /** Number of served sites with an unknown rain rate. They are evaluated in clear sky only. */
  readonly clearSkySites: number;
  /** The kits of the passing sites, most used first. */
  readonly kits: readonly NamedCount[];
  /** The `remedyKit` of the failing sites that have one, most used first. */
  readonly remedyKits: readonly NamedCount[];
  /** Number of sites whose verdict the error of the rain estimate could change. */
  readonly uncertainSiteCount: number;
  /** Sorted by descending count of failing sites. `state` is null for sites outside the Latin American states. */
  readonly states: readonly (SiteCounts & { readonly state: string | null })[];
}

function countSites(sites: readonly JudgedSite[]): SiteCounts {
  const counts = new Map<FailureReason | null, number>();
  for (const { reason } of sites) counts.set(reason, (counts.get(reason) ?? 0) + 1);
  const failing = FAILURE_REASONS.filter((reason) => counts.has(reason)).map((reason) => [
    reason,
    counts.get(reason),
  ]);
  return { sites: sites.length, passing: counts.get(null) ?? 0, failing: Object.fromEntries(failing) };
}

function countNames(names: readonly (string | null)[]): NamedCount[] {
  const counts = new Map<string, number>();
  for (const name of names) if (name) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts].map(([name, count]) => ({ name, count })).sort((a, b) => b.count - a.count);
}

export function summarizeService(sites: readonly JudgedSite[]): ServiceSummary {
  const byState = new Map<string | null, JudgedSite[]>();
  for (const site of sites) byState.get(site.state)?.push(site) ?? byState.set(site.state, [site]);
  return {
    ...countSites(sites),
    clearSkySites: sites.filter(({ beam, availabilityPercent }) => beam && availabilityPercent === null)
      .length,
    kits: countNames(sites.map(({ reason, kit }) => (reason ? null : kit))),
    remedyKits: countNames(sites.map(({ reason, remedyKit }) => reason && remedyKit)),
    uncertainSiteCount: sites.filter(({ isUncertain }) => isUncertain).length,
    states: [...byState]
      .map(([state, stateSites]) => ({ state, ...countSites(stateSites) }))
      .sort((a, b) => b.sites - b.passing - (a.sites - a.passing) || b.sites - a.sites),
  };
}
