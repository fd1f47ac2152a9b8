import type { Site } from "../base/site.js";
import type { LookAngles } from "../geo/orbit/line-of-sight.js";
import type { Message } from "../i18n/message.js";
import type { FeederHops } from "../link/feeder.js";
import type { Climate } from "../propagation/climate.js";

export type GatewaySite = Site & { readonly country?: string };

/** A gateway with its site, feeder beam and climate. */
export interface Station extends LookAngles {
  readonly site: GatewaySite;
  readonly scanLossDb: number;
  /** Worst-case I/C from the working gateways within the pointing error. */
  readonly interference: { readonly coPolar: number; readonly crossPolar: number; readonly total: number };
  readonly climate: Climate;
  readonly hops: FeederHops;
}

/** Feeder link parameters of one user beam. */
export interface BeamFeeder {
  /** Index into `GatewayNetwork.stations`. */
  readonly gateway: number;
  readonly hops: FeederHops;
  /** Total C/I of the feeder link. */
  readonly ciDb: number;
  /** Fraction of the year in which the gateway or a spare is available. */
  readonly availability: number;
  readonly isRainKnown: boolean;
  /** Share of the beam's spectrum that the gateway can feed. Below 1, the gateways limit capacity. */
  readonly fedShare: number;
}

/** The gateways of one satellite. */
export interface GatewayNetwork {
  /** Working gateways, followed by spares. */
  readonly stations: readonly Station[];
  readonly working: number;
  /** Number of working gateways required to feed every beam fully. */
  readonly needed: number;
  /** Share of the total beam spectrum that is fed. */
  readonly fedShare: number;
  /** Mean share of traffic lost to rain at the gateways. Null if any gateway has no rain data. */
  readonly shareLost: number | null;
  /** Indexed by user beam. */
  readonly feeders: readonly BeamFeeder[];
  readonly warnings: readonly Message[];
}
