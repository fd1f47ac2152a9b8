import type { Site } from "../base/site.js";

interface DemandSettings {
  readonly takeUpPercent: number;
  readonly mbpsPerSubscriber: number;
  readonly contention: number;
  readonly committedMbps?: number;
  readonly committedReturnMbps?: number;
  readonly maxTownPopulation?: number;
}

/** Total population and committed rate of a set of sites. */
export interface Subscribers {
  population: number;
  committedMbps: number;
  /** Population of the sites that have a committed rate. That rate replaces their population-based demand. */
  committedPopulation: number;
}

/**
 * Returns a site's busy-hour demand: `committedMbps` divided by `demand.contention` if set, otherwise `population`
 * times the take-up and the rate per subscriber.
 */
export function computeSiteDemandMbps(
  { committedMbps, population = 0 }: Pick<Site, "committedMbps" | "population">,
  demand: DemandSettings,
): number {
  if (committedMbps !== undefined) return committedMbps / demand.contention;
  return (population * demand.takeUpPercent * demand.mbpsPerSubscriber) / 100;
}

/** Returns the total busy-hour demand of the sites in `cell`, by the formula of `computeSiteDemandMbps`. */
export function computeCellDemandGbps(cell: Subscribers | undefined, demand: DemandSettings): number {
  if (!cell) return 0;
  const uncommittedPopulation = Math.max(0, cell.population - cell.committedPopulation);
  return (
    (uncommittedPopulation * demand.takeUpPercent * demand.mbpsPerSubscriber) / 1e5 +
    cell.committedMbps / demand.contention / 1000
  );
}

/**
 * Returns the `sites` whose population is at most `maxTownPopulation`, with `committedMbps` as their default
 * committed rate.
 */
export function selectCustomers<SiteType extends Site & { readonly totalPopulation?: number }>(
  sites: readonly SiteType[],
  { committedMbps, maxTownPopulation }: DemandSettings,
): readonly SiteType[] {
  const eligibleSites =
    maxTownPopulation === undefined
      ? sites
      : sites.filter((site) => (site.totalPopulation ?? site.population ?? 0) <= maxTownPopulation);
  if (committedMbps === undefined) return eligibleSites;
  return eligibleSites.map((site) =>
    site.committedMbps === undefined ? Object.assign({}, site, { committedMbps }) : site,
  );
}

/**
 * Returns whether the plan evaluates individual sites, which is when `demand.sites` or a committed rate is set.
 */
export function hasService(
  demand: Pick<DemandSettings, "committedMbps" | "committedReturnMbps"> & { readonly sites?: unknown },
): boolean {
  return (demand.sites ?? demand.committedMbps ?? demand.committedReturnMbps) !== undefined;
}

/**
 * Returns `scenario` without the `attributes` of its sites, for a link or a map file. A register's other columns may
 * be private, such as its telephone numbers.
 */
export function withoutSiteAttributes<Settings extends { readonly demand: { readonly sites?: Site[] } }>(
  scenario: Settings,
): Settings {
  if (!scenario.demand.sites?.some(({ attributes }) => attributes)) return scenario;
  const sites = scenario.demand.sites.map(({ attributes: _attributes, ...site }) => site);
  return { ...scenario, demand: { ...scenario.demand, sites } };
}
