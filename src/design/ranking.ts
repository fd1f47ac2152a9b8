// The order of designs. Each comparator is negative if its first argument is better.
import type { DesignMetrics } from "./types.js";

/**
 * Carried traffic is compared in steps of this fraction of the demand, so that a negligible gain does not justify
 * another beam.
 */
const CARRIED_RESOLUTION = 0.001;
/** Estimates are sums of fractions, so equal ones can differ by rounding errors. */
const TOLERANCE = 1e-6;

/** The leading terms of the order, which screening can estimate. A wider beam needs a smaller antenna. */
export interface SiteScore {
  readonly passing: number;
  readonly kitCost: number;
  readonly beams: number;
  readonly widthDeg: number;
}

const subtract = (a: number, b: number) => (Math.abs(a - b) > TOLERANCE ? a - b : 0);

export function compareSiteScores(a: SiteScore, b: SiteScore): number {
  return (
    subtract(b.passing, a.passing) ||
    subtract(a.kitCost, b.kitCost) ||
    a.beams - b.beams ||
    b.widthDeg - a.widthDeg
  );
}

/** Returns whether every site passes or, without sites, all the demand is carried. */
export function isFullyServed(
  { passing, carriedGbps }: DesignMetrics,
  { sites: siteCount, demandGbps }: { readonly sites: number; readonly demandGbps: number },
): boolean {
  return siteCount > 0 ? passing === siteCount : (carriedGbps ?? 0) >= (1 - CARRIED_RESOLUTION) * demandGbps;
}

/** Compares passing sites, then traffic carried out of `demandGbps`. */
export function compareThroughput(a: DesignMetrics, b: DesignMetrics, demandGbps = 0): number {
  const quantizeCarried = ({ carriedGbps }: DesignMetrics) =>
    Math.round((carriedGbps ?? 0) / (CARRIED_RESOLUTION * demandGbps || 1));
  return (b.passing ?? 0) - (a.passing ?? 0) || quantizeCarried(b) - quantizeCarried(a);
}

/** Compares throughput, then the cost of the kits. */
export function compareService(a: DesignMetrics, b: DesignMetrics, demandGbps = 0): number {
  return compareThroughput(a, b, demandGbps) || subtract(a.kitCost, b.kitCost);
}

/** Compares service, then beam count, then the satellite antenna's diameter, then DC power. */
export function compareDesigns(a: DesignMetrics, b: DesignMetrics, demandGbps = 0): number {
  return (
    compareService(a, b, demandGbps) ||
    a.beams - b.beams ||
    a.diameterM - b.diameterM ||
    a.dcPowerW - b.dcPowerW
  );
}
