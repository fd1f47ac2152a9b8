// The inputs of a verdict. They do not depend on the kit, nor on how the satellite is described: a planned satellite
// and an operator's footprints each implement `ServiceSource`.
import type { Site } from "../base/site.js";
import type { Message } from "../i18n/message.js";
import type { ReturnChannel } from "../link/return-link.js";
import type { Climate } from "../propagation/climate.js";
import type { SlantPath } from "../propagation/slant-path.js";

/** The user downlink at a site in clear sky, for one direction of the satellite's pointing error. */
export interface ForwardTerms {
  /** C/N as a power ratio, for a terminal with a G/T of 0 dB/K. */
  readonly cn: number;
  /** I/C on each of `BeamTerms.pieceShares`. */
  readonly interference: readonly number[];
}

/** The attenuation statistics at a site. */
export interface SitePaths {
  readonly downlink: SlantPath;
  /** Defined if the return link is judged. */
  readonly uplink?: SlantPath;
}

/** The links of one site. */
export interface SiteTerms {
  readonly site: Site;
  readonly climate: Climate;
  /**
   * Returns the forward terms for each pointing direction that can be the worst. They depend on `diameterM` only
   * through the dish's rejection of other satellites.
   */
  getForwardTerms(diameterM: number): readonly ForwardTerms[];
  /** The clear-sky uplink C/N0 for an EIRP of 0 dBW, in the worst pointing direction. Undefined without a return link. */
  readonly unitCn0DbHz?: number;
  /** Null if the rain rate is unknown: the site is then judged in clear sky. */
  readonly paths: SitePaths | null;
  getWarnings(): Message[];
}

/** The effect of a gateway's uplink fade on a beam's forward link, short of the gateway's own outage. */
export interface GatewayFadeTerms {
  /** The part of `BeamTerms.upstreamInterference` that grows with the fade. */
  readonly uplinkInterference: number;
  readonly hasLevelControl: boolean;
  /** Returns the fraction of the year in which the gateway works, but its fade after power control exceeds `fadeDb`. */
  computeExceedance(fadeDb: number): number;
}

/** What the sites of one beam share. */
export interface BeamTerms {
  /** The bandwidth available to the sites. */
  readonly forwardMhz: number;
  /** The fractions of the forward band that have distinct interferers. They sum to 1. */
  readonly pieceShares: readonly number[];
  /** Forward I/C from every term other than the user downlink. */
  readonly upstreamInterference: number;
  /** Whether rain depolarisation adds interference. */
  readonly isCrossPolarized: boolean;
  /** Undefined if only the forward link is judged. */
  readonly return?: ReturnChannel & { readonly bandwidthMhz: number };
  /** As a fraction of the year. */
  readonly gatewayAvailability: number;
  readonly gatewayFade?: GatewayFadeTerms;
}

/** A satellite, as verdicts use it. Beams are identified by index. */
export interface ServiceSource {
  readonly beamCount: number;
  /** Returns the index of the beam that serves `site`, or the reason why none does. */
  findBeam(site: Site): number | "not-visible" | "no-beam";
  getBeamTerms(beam: number): BeamTerms;
  createSiteTerms(beam: number, site: Site): SiteTerms;
}
