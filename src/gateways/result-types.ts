import type { Warnings } from "../i18n/format-message.js";
import type { ClimateSource } from "../propagation/climate.js";

export interface Gateway {
  readonly name: string;
  /** ISO country code of the town. Null for a user-defined site. */
  readonly country: string | null;
  readonly lat: number;
  readonly lon: number;
  readonly azimuthDeg: number;
  readonly elevationDeg: number;
  readonly slantRangeKm: number;
  /** Great-circle distance to the nearest other gateway. */
  readonly nearestKm: number | null;
  /** Zero for the ideal antenna. */
  readonly scanLossDb: number;
  /** Minimum clear-sky co-polar C/I within the pointing error. Null if there is only one gateway. */
  readonly ciDb: number | null;
  readonly ciCrossDb: number;
  /** Includes cross-polar and adjacent-channel interference. */
  readonly ciTotalDb: number;
  readonly meetsTarget: boolean;
  /** Rain attenuation at the target availability. Null if the rain rate is unknown. */
  readonly rainDb: number | null;
  /** Source of the rain rate. */
  readonly climateSource: ClimateSource | null;
  /** Clear-sky C/N of the feeder uplink, and its fade margin including power control. */
  readonly uplinkCnDb: number;
  readonly marginDb: number;
  /** Uplink availability of this site alone, as a percentage of the year. Null if the rain rate is unknown. */
  readonly availabilityPercent: number | null;
  /** For a plan's gateway: whether it is a spare, and the number of beams that it feeds. */
  readonly isSpare?: boolean;
  readonly beams?: number;
}

/** The gateways of a plan whose link is end to end. */
export interface GatewaySummary {
  readonly working: number;
  readonly spares: number;
  /** Number of active gateways required to feed every beam fully. */
  readonly needed: number;
  /** Fraction of the beams' spectrum that is fed. Below 1, the gateways limit capacity. */
  readonly fedFraction: number;
  /** Mean percentage of traffic that has a gateway, including spares. Null if any gateway's rain rate is unknown. */
  readonly availabilityPercent: number | null;
  /** Active gateways, then spares. `Beam.gateway` is a 1-based index into this list. */
  readonly sites: readonly Gateway[];
}

/** The feeder downlink, as plain JSON. */
export interface FeederLink extends Warnings {
  readonly slotDeg: number;
  readonly frequencyGhz: number;
  readonly beamwidthDeg: number;
  /** Diameter of the satellite's feeder reflector. */
  readonly diameterM: number;
  /** False if the feeder beams are solved as feeds or an array, which have scan loss. */
  readonly isAntennaIdeal: boolean;
  readonly pointingErrorDeg: number;
  readonly targetDb: number;
  /** The spacing of automatically placed gateways, as set or as derived from `targetDb`. */
  readonly minDistanceKm?: number;
  readonly availabilityPercent: number;
  /** Automatically placed gateways from north to south, or user-defined ones in input order. */
  readonly gateways: readonly Gateway[];
  /** Present only for an end-to-end link. */
  readonly network?: Omit<GatewaySummary, "sites">;
}
