import type { Antenna } from "../antenna/antenna.js";
import type { Pattern } from "../antenna/patterns/pattern.js";
import type { Direction } from "../base/direction.js";
import type { PatternGrid } from "../base/site.js";
import type { Settlement } from "../demand/population.js";
import type { ServiceArea } from "../geo/area/service-area.js";
import type { VisibleArea } from "../geo/area/visible-area.js";
import type { Ring } from "../geo/polygon/polygon.js";
import type { Cell } from "../grid/cell.js";
import type { Grid } from "../grid/grid.js";
import type { ReuseScheme } from "../grid/reuse.js";
import type { Message } from "../i18n/message.js";
import type { Downlink, DownlinkConditions } from "../link/downlink.js";
import type { Dish } from "../link/terminal-pattern.js";
import type { WeatherModel } from "../link/weather.js";
import type { Scenario } from "../scenario/schema.js";
import type { AntennaSummary, Horn } from "./antennas/types.js";
import type { BeamFeeder, GatewayNetwork } from "./gateway-types.js";

/** Result of a power and spectrum allocation, with its baseline and upper bound. All interferers are included. */
export interface AllocationSummary {
  /** "uniform" if an allocation was requested but the beams are unchanged. A warning gives the reason. */
  readonly mode: "uniform" | "power" | "band" | "hopping";
  /** Maximum simultaneously lit beams in `hopping` mode, counted once per polarization. */
  readonly litBeams: number | null;
  /**
   * Carried demand of the same beams without allocation, and the share of their served area that meets the C/I
   * target.
   */
  readonly uniformCarriedGbps: number;
  readonly uniformMeetsTargetFraction: number;
  /** Upper bound on carried demand, computed without inter-beam interference. */
  readonly boundGbps: number;
  /** RF power available to the allocation. `capacity.powerW` is the power used. */
  readonly availablePowerW: number;
}

/** Inputs that are resolved before beam placement. */
export interface Mission {
  readonly scenario: Scenario;
  readonly slotDeg: number;
  readonly area: ServiceArea;
  readonly visible: VisibleArea;
  readonly settlements: readonly Settlement[];
  /** Antenna for a beam of the scenario's nominal width. */
  readonly antenna: Antenna;
  readonly scheme: ReuseScheme;
  readonly weather: WeatherModel;
}

/**
 * A beam's power and spectrum. Without `bandwidthMhz`, `channels` or `timeSlots`, it uses its color's entire
 * sub-band.
 */
export interface Resources {
  /** Sum over all carriers. With `timeSlots`, the power of one lit polarization. */
  readonly powerW: number;
  /** Measured from the lower edge of its color's sub-band. With nF2P, each polarization has half. */
  readonly bandwidthMhz?: number;
  /** One-based block numbers, across the first polarization and then the second. */
  readonly channels?: readonly number[];
  readonly timeSlots?: readonly number[];
}

/** A beam and its cell, before a pattern is assigned. */
export interface PlacedBeam {
  readonly cell: Cell;
  /** Zero-based. */
  readonly color: number;
  readonly name: string | null;
  /** Nominal half-power beamwidth. */
  readonly widthDeg: number;
  /** User-specified resources for this beam. */
  readonly overrides?: Partial<Resources>;
  readonly patternOverride?: PatternGrid;
  /** Index of the last edit that targets this beam. */
  readonly edit?: number;
}

/** Result of one element of `layout.edits`. */
export interface EditOutcome {
  /** One-based number of the edited beam. Null if the beam is disabled or no beam matches. */
  readonly beam: number | null;
  /**
   * `collides`: another edit targets the same cell, and the later one takes precedence. `no-cell`: the location is
   * outside all cells. `no-room`: the aim point is too far inside other cells, so the beam is not moved.
   */
  readonly status: "applied" | "collides" | "no-cell" | "no-room";
  /** If the edit sets a colour: the one-based colour that the beam has without edits. */
  readonly uneditedColor?: number;
}

/** Returns the index of the beam whose cell contains a location, or −1. Ignores the elevation mask. */
export type BeamLocator = (lonDeg: number, latDeg: number) => number;

/** The beams after trimming and edits, in beam number order. */
export interface Arrangement {
  readonly grid: Grid;
  readonly beams: readonly PlacedBeam[];
  readonly switchedOff: readonly { readonly edit: number; readonly outline: Ring }[];
  readonly edits: readonly EditOutcome[];
  /** Fraction of the visible service area outside all cells. */
  readonly uncoveredFraction: number;
  readonly h3?: {
    readonly resolution: number;
    readonly fittingBeamwidthDeg: number;
    readonly seamPairs: number;
  };
  readonly warnings: readonly Message[];
  readonly findBeamIndex: BeamLocator;
}

/** A mission with placed beams, sufficient for counting and drawing them. */
export interface Layout extends Mission {
  readonly arrangement: Arrangement;
}

/** Directional gain of a beam. */
export interface BeamGain {
  readonly axis: Direction;
  readonly widthRad: number;
  readonly pattern: Pattern;
  /** On-axis gain relative to isotropic, including scan loss. */
  readonly peakGain: number;
}

export interface BeamModel extends PlacedBeam, BeamGain {
  readonly scanLossDb: number;
  /** Ratio of its actual width to that of the same beam on the boresight. */
  readonly widening: number;
  /** With `feeds`: the zero-based zone index, and the horn. */
  readonly zone?: number;
  readonly horn?: Horn;
}

/** A layout whose beams have antenna patterns. */
export interface ShapedLayout extends Layout {
  readonly beams: readonly BeamModel[];
  /** Undefined for the ideal antenna. */
  readonly realAntenna?: AntennaSummary;
  /** Defined if resources were allocated by demand. */
  readonly allocation?: AllocationSummary;
  /** Warnings from the steps after layout. */
  readonly warnings: readonly Message[];
}

export type Interval = readonly [low: number, high: number];

/**
 * One frequency interval in one polarization during one time interval. All carriers of a beam have the same power
 * density.
 */
export interface Carrier {
  /** Beam index. */
  readonly beam: number;
  readonly polarization: 0 | 1;
  /** Measured from the lower band edge. */
  readonly bandMhz: Interval;
  /** Active interval of the frame, within [0, 1]. */
  readonly frame: Interval;
  /** Power while active. */
  readonly powerW: number;
}

/** The evaluator's view of a satellite. Beams are identified by index. */
export interface Transmitter {
  readonly slotDeg: number;
  readonly beams: readonly BeamGain[];
  readonly carriers: readonly Carrier[];
}

export type { BeamFeeder };

/** A satellite planned from a scenario. */
export interface Satellite extends ShapedLayout, Transmitter {
  readonly beams: readonly BeamModel[];
  readonly resources: readonly Resources[];
  /** Indexed by beam. Defined with the ITU atmosphere model. */
  readonly atmosphere?: readonly DownlinkConditions[];
  /** Defined with the end-to-end link model: the gateway network, and each beam's feeder link. */
  readonly gateways?: GatewayNetwork;
  readonly feeders?: readonly BeamFeeder[];
  /** User downlink of each beam, including `atmosphere` and `feeders`. */
  readonly links: readonly Downlink[];
  /** Whether both polarizations are in use. */
  readonly crossPolarized: boolean;
}

/** Another operator's satellite, assumed to occupy the full band in both polarizations over the entire Earth. */
export interface Neighbor {
  readonly name: string;
  readonly slotDeg: number;
  /** Per polarization. */
  readonly eirpDbwMhz: number;
  /** G/T of its satellite toward the planned system's terminals. */
  readonly gOverTDbK: number;
  /** Its terminals' dish and input power density. */
  readonly dish: Dish;
  readonly terminalPowerDbwMhz: number;
}

/** All planned satellites and their neighbors. The paper's plan has one satellite with equal beams and no neighbors. */
export interface System {
  readonly satellites: readonly Satellite[];
  readonly neighbors: readonly Neighbor[];
}
