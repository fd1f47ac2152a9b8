import type { Warnings } from "../i18n/format-message.js";
import type { BandCondition } from "../regulation/bands.js";
import type { LimitSource } from "../regulation/limit-source.js";
import type { Check } from "./check.js";
import type { LinkBands } from "./link-bands.js";

export interface GroundLocation {
  readonly lat: number;
  readonly lon: number;
}

/** A PFD limit, evaluated at the location with the smallest margin. */
export interface PfdMargin extends LimitSource, GroundLocation {
  readonly bandGhz: readonly [low: number, high: number];
  readonly referenceMhz: number;
  readonly elevationDeg: number;
  /** The flux and its limit, in dB(W/m²) per reference bandwidth. */
  readonly pfdDbwM2: number;
  readonly limitDbwM2: number;
  /** Negative if the limit is exceeded. */
  readonly marginDb: number;
  /** False for an FCC limit, unless `coordination.rules` enables FCC rules. */
  readonly isBinding: boolean;
}

/** Aggregate free-space flux density of all co-frequency beams of a downlink, in both polarisations. */
export interface PfdResult extends GroundLocation {
  readonly bandGhz: readonly [low: number, high: number];
  /** Maximum over the visible Earth and over all 1 MHz windows. */
  readonly highestDbwM2Mhz: number;
  readonly limits: readonly PfdMargin[];
  /** Sub-bands with no ITU limit. `isKnownFree` is false if an unlisted limit may apply. */
  readonly unlimited: readonly {
    readonly bandGhz: readonly [low: number, high: number];
    readonly isKnownFree: boolean;
    readonly highestDbwM2Mhz: number | null;
  }[];
}

/** User downlink levels in a country outside the service area. The location is that of the maximum flux. */
export interface CountrySpillOver extends GroundLocation {
  readonly iso: string;
  readonly name: string;
  readonly highestPfdDbwM2Mhz: number;
  /** Maximum single-beam gain, relative to the beam's peak and in dBi. */
  readonly highestGainDb: number;
  readonly highestGainDbi: number;
}

/** Maximum distance of any beam's contour from the service area, over land or sea. */
export interface ContourDistance {
  readonly levelDb: number;
  readonly beyondKm: number;
  /** Null if no contour leaves the service area. */
  readonly farthest: (GroundLocation & { readonly beam: number }) | null;
}

export interface NeighborResult {
  readonly name: string;
  readonly longitudeDeg: number;
  readonly separationDeg: number;
  /** Per polarisation. */
  readonly eirpDbwMhz: number;
  /** Null in a band for which no arc is listed. */
  readonly isInArc: boolean | null;
  /**
   * Downlink C/I due to this neighbour only: the minimum over all cells, and the median over beam centres. These and
   * the following values are null if it is not visible from any cell.
   */
  readonly ciDb: number | null;
  readonly ciCenterDb: number | null;
  /** ΔT/T caused by the neighbour at the planned terminals and at the planned satellite. */
  readonly deltaTPercent: number | null;
  readonly uplinkDeltaTPercent: number | null;
  /** ΔT/T caused by the planned network at the neighbour's terminals and at its satellite. */
  readonly causedDeltaTPercent: number | null;
  readonly causedUplinkDeltaTPercent: number | null;
}

export interface MaskMargin extends LimitSource {
  /** The angle with the smallest margin, and the EIRP density and limit at that angle. */
  readonly offAxisDeg: number;
  readonly eirpDbwMhz: number;
  readonly limitDbwMhz: number;
  readonly marginDb: number;
  readonly isBinding: boolean;
  /** Minimum compliant symbol rate for this dish and power. */
  readonly minSymbolRateMbd: number;
  /** Diameter from which every dish complies at this power and symbol rate. Null if none up to 35 m complies. */
  readonly minDiameterM: number | null;
  readonly curve: readonly (readonly [offAxisDeg: number, dbwMhz: number])[];
}

/** Off-axis EIRP density of an earth station. */
export interface OffAxisResult {
  readonly frequencyGhz: number;
  readonly diameterM: number;
  readonly symbolRateMbd: number;
  /** Power density at the antenna input, per polarisation. */
  readonly inputDbwMhz: number;
  readonly curve: readonly (readonly [offAxisDeg: number, dbwMhz: number])[];
  /** Empty if no mask is listed for the band. */
  readonly masks: readonly MaskMargin[];
}

/** Results of checking a plan against regulatory limits and neighbours. These are screening checks, not a filing. */
export interface Coordination extends Warnings {
  readonly slotDeg: number;
  readonly beams: number;
  readonly bands: LinkBands;
  readonly bandConditions: readonly BandCondition[];
  /** The user downlink. */
  readonly pfd: PfdResult;
  /** The feeder downlink. Null if its gateways cannot be placed, with the reason in a warning. */
  readonly feederPfd: (PfdResult & { readonly gateways: number }) | null;
  /** Every visible country outside the service area, in descending order of flux. */
  readonly countries: readonly CountrySpillOver[];
  /** One entry per ITU contour level. */
  readonly contours: readonly ContourDistance[];
  /** True if the scenario lists no neighbours, in which case identical satellites are assumed at ±2°. */
  readonly neighborsAssumed: boolean;
  readonly neighbors: readonly NeighborResult[];
  readonly terminal: OffAxisResult;
  readonly gateway: OffAxisResult;
  /** Binding limits, bands without a limit, and coordination triggers. */
  readonly checks: readonly Check[];
}
