import { isRecord } from "../base/objects.js";
import type { Polygon } from "../geo/polygon/polygon.js";
import type { Warnings } from "../i18n/format-message.js";
import type { Scenario } from "../scenario/schema.js";
import type { JudgedSite } from "../service/evaluate-service.js";
import type { ServiceSummary } from "../service/service-summary.js";
import type { FootprintContour } from "../system/footprints/footprints.js";

/** The bandwidth of a set of passing sites. */
export interface LeasedSpectrum {
  readonly siteCount: number;
  /** The sum over the sites, in clear sky. */
  readonly forwardClearMhz: number;
  readonly returnClearMhz: number;
  /** The bandwidth to lease: the sum under correlated rain, and at least the widest carrier of one site. */
  readonly forwardMhz: number;
  readonly returnMhz: number;
}

export interface LeasedBeam extends LeasedSpectrum {
  readonly name: string;
  /** Number of sites with a larger kit than their own links need, so that the beam's sites fit in its band. */
  readonly upgradedSiteCount: number;
}

/** One direction of a beam whose sites need more than its band. The sites that do not fit fail, and are not in the lease. */
export interface Overload {
  readonly name: string;
  readonly direction: "forward" | "return";
  /** With the kits that need the least. */
  readonly requiredMhz: number;
  readonly bandwidthMhz: number;
}

/** In the user's currency. A part without a price is null, and is not in `total`. */
export interface LeaseCost {
  readonly equipment: number | null;
  readonly monthly: number | null;
  /** `equipment` plus `monthly` for `lease.months`. */
  readonly total: number;
}

export interface LeasedSite extends JudgedSite {
  readonly beamName: string | null;
  /** The site's share of its beam in clear sky. Null if the site fails. */
  readonly forwardMhz: number | null;
  /** Also null if the beam has no G/T. */
  readonly returnMhz: number | null;
}

/** The figures of a lease on one operator's offer. */
export interface OfferSummary extends Warnings {
  readonly slotDeg: number;
  /** The beams that cover a site. */
  readonly beams: readonly LeasedBeam[];
  readonly total: LeasedSpectrum;
  readonly overloads: readonly Overload[];
  readonly service: ServiceSummary;
  /** Number of passing sites whose beam has no G/T, so that only their forward link is judged. */
  readonly forwardOnlySiteCount: number;
  /** Number of passing sites whose return link is judged, but which have no committed return rate. */
  readonly noReturnRateSiteCount: number;
  /** Number of passing sites that use a weaker beam, because their strongest is full. */
  readonly movedSiteCount: number;
  /** Number of passing sites whose kit has no price. */
  readonly unpricedSiteCount: number;
  /** Present if a megahertz or a kit has a price. */
  readonly cost?: LeaseCost;
}

/** The ground inside a beam's outermost EIRP contour. Longitudes are unwrapped about the slot. */
export interface BeamOutline {
  readonly name: string;
  readonly polygons: readonly Polygon[];
}

export interface OfferLease extends OfferSummary {
  readonly scenario: Scenario;
  readonly sites: readonly LeasedSite[];
  readonly outlines: readonly BeamOutline[];
  /** The EIRP contours of every beam. */
  readonly contours: readonly FootprintContour[];
}

export interface Lease extends OfferLease {
  /** The lease of the same sites on `lease.otherOffer`. */
  readonly other?: OfferLease;
}

/** The output of `lease --json`. */
export interface LeaseSummary extends OfferSummary {
  readonly other?: OfferSummary;
}

/** Returns `lease` without its scenario, sites and geometry. */
export function toLeaseSummary({
  scenario: _scenario,
  sites: _sites,
  outlines: _outlines,
  contours: _contours,
  other,
  ...summary
}: Lease): LeaseSummary {
  return other ? { ...summary, other: toLeaseSummary(other) } : summary;
}

export function isLease(value: unknown): value is Lease {
  return isRecord(value) && "outlines" in value && "service" in value;
}
