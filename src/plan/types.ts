import type { GatewaySummary } from "../gateways/result-types.js";
import type { Bounds, Polygon, Position, Ring } from "../geo/polygon/polygon.js";
import type { Polarization } from "../grid/reuse.js";
import type { Warnings } from "../i18n/format-message.js";
import type { CiStatistics } from "../metrics/ci-statistics.js";
import { createSavedAllocations, withSavedAllocations } from "../scenario/saved-allocation.js";
import type { Scenario } from "../scenario/schema.js";
import type { BeamService, JudgedSite } from "../service/evaluate-service.js";
import type { ServiceSummary } from "../service/service-summary.js";
import type { AntennaSummary } from "../system/antennas/types.js";
import type { AllocationSummary, EditOutcome } from "../system/types.js";

/**
 * All results for a scenario, as plain JSON. Uses null, never Infinity or NaN. Footprints (`operator.beams`) give no
 * C/I, color, beamwidth, antenna or power, so the fields that may be `Missing` are null in such a plan, and only there.
 */
export interface Plan<Missing extends null = null> {
  readonly scenario: Scenario;
  readonly summary: Summary<Missing>;
  /** Beam n is at index n − 1, numbered from north to south. */
  readonly beams: readonly Beam<Missing>[];
  /** Verdicts for the user's demand sites, or for built-in towns if towns have a committed rate. */
  readonly sites?: readonly JudgedSite[];
  /** Cells of the beams disabled by an edit. `edit` is an index into `layout.edits`. */
  readonly switchedOff: readonly { readonly edit: number; readonly outline: Ring }[];
  /** The outcome of each of `layout.edits`, in order. */
  readonly edits: readonly EditOutcome[];
  /** C/I at each integer percentile of the served area, from 0 to 100. Empty if there is no interferer. */
  readonly percentiles: { readonly ciDb: readonly number[]; readonly ciTotalDb: readonly number[] };
  /**
   * For a fleet satellite: its 1-based number and the placements of all satellites. Its results include their
   * interference.
   */
  readonly fleet?: {
    readonly satellite: number;
    readonly places: readonly FleetPlacement[];
    /** The allocation of every satellite, if the fleet was opened from a file. */
    readonly allocations?: Scenario["allocation"]["saved"];
  };
}

/** A plan of a satellite whose antenna is modelled, so that no figure is missing. */
export type ModeledPlan = Plan<never>;

export function isModeledPlan(plan: Plan): plan is ModeledPlan {
  return !plan.scenario.operator.beams;
}

/** Returns `plan` for a study that has already refused footprints. */
export function toModeledPlan(plan: Plan): ModeledPlan {
  if (!isModeledPlan(plan)) throw new TypeError("plan has operator.beams, and so no antenna model.");
  return plan;
}

/** Per-satellite settings in a fleet: slot, bounding box of the service area, and lattice transform. */
export interface FleetPlacement {
  readonly slotDeg: number;
  readonly within: Readonly<Bounds>;
  readonly rotationDeg: number;
  readonly offset: readonly [east: number, north: number];
}

/** Results for one beam. Load and site counts are present if the plan has `sites`. */
export interface Beam<Missing extends null = null> extends Partial<BeamService> {
  readonly beam: number;
  /** The name of a user-defined beam. */
  readonly name: string | null;
  /** The region, and the ISO code of the country, with the largest overlap with the cell. */
  readonly region: string | null;
  readonly country: string | null;
  /** 1-based. */
  readonly color: number | Missing;
  readonly subBand: number | Missing;
  /** With footprints, null unless the operator gives a circular sense. */
  readonly polarization: Polarization | Missing;
  /** The nominal half-power width. */
  readonly beamwidthDeg: number | Missing;
  /** RF power over both polarisations, or over the active one of a hopping beam. */
  readonly powerW: number | Missing;
  /** Over the same polarisations as `powerW`. */
  readonly bandwidthMhz: number;
  /** 1-based blocks assigned to the beam, if any. They replace its colour's sub-band. */
  readonly channels?: readonly number[];
  readonly timeSlots?: readonly number[];
  /** The direction cosines (u, v) east and north of nadir. */
  readonly axis: readonly [u: number, v: number];
  /** The ground intersection of the axis, or null if it misses the Earth. */
  readonly center: {
    readonly lon: number;
    readonly lat: number;
    readonly elevationDeg: number;
    readonly slantRangeKm: number;
  } | null;
  /** The cell, clipped at the horizon, as a closed counter-clockwise ring. Longitudes may exceed ±180°. */
  readonly outline: Ring;
  /**
   * The full geometry, present only if the cell has holes or several parts. `outline` is then the outer ring of the
   * largest part.
   */
  readonly polygons?: readonly Polygon[];
  /** The position that identifies this beam in `layout.edits`. */
  readonly anchor: Position;
  /** Co-polar C/I at the centre, and its minimum over the cell. Null if there is no interferer. */
  readonly ciCenterDb: number | null;
  readonly ciWorstDb: number | null;
  /** Includes cross-polar and adjacent-channel interference. */
  readonly ciTotalCenterDb: number | Missing;
  readonly ciTotalWorstDb: number | Missing;
  /** Whether the minimum total C/I meets the target. */
  readonly meetsTarget: boolean | Missing;
  /** Beam numbers, nearest first. */
  readonly interferers: readonly number[] | "all";
  /** On the axis, after any scan loss. */
  readonly peakGainDbi: number | Missing;
  readonly eirpDbw: number;
  readonly scanLossDb: number | Missing;
  /** Ratio of the beam's width to that of a beam on the antenna's boresight. */
  readonly widening: number | Missing;
  /** For the `feeds` model: the 1-based zone whose reflectors form the beam. */
  readonly zone?: number;
  /** The visible service area in the cell. */
  readonly servedKm2: number;
  /** Mean clear-sky rate over the served area. */
  readonly capacityGbps: number;
  /** Mean rate under the fade at the target availability. Null without rain data. */
  readonly rainCapacityGbps: number | null;
  /** Clear-sky return capacity with all carriers in use. Present only for an end-to-end link. */
  readonly returnGbps?: number;
  /** 1-based index into `summary.gateways.sites`. Present only for an end-to-end link. */
  readonly gateway?: number;
  readonly population: number;
  readonly demandGbps: number;
}

export type { CiStatistics };

export interface BeamTotals {
  /** Number of beams whose largest overlap is with this area. These sum to the plan's total. */
  readonly beams: number;
  /** Number of beams that intersect this area, including shared ones. */
  readonly beamsTouching: number;
  /** Capacity of the beams counted in `beams`. */
  readonly capacityGbps: number;
  /** Population of this area that is inside a cell. */
  readonly population: number;
}

export interface RegionSummary<Missing extends null = null> extends BeamTotals {
  readonly name: string;
  readonly areaKm2: number;
  readonly visibleFraction: number;
  /** Area divided by that of a hexagonal cell at nadir (Cornejo 2018, eq. 15). */
  readonly beamsByArea: number | Missing;
}

export interface CountrySummary extends BeamTotals {
  /** Null for the row of areas outside every country, such as the sea. */
  readonly iso: string | null;
  readonly name: string;
}

export interface CapacitySummary<Missing extends null = null> {
  /** Clear-sky forward capacity for `terminal.diameterM`, even if sites have kits. `note` describes what it includes. */
  readonly totalGbps: number;
  /** Capacity with each beam under its fade at the target availability. Null without rain data. */
  readonly rainGbps: number | null;
  /** Total RF power of all beams. With hopping, the maximum over time slots. */
  readonly powerW: number | Missing;
  /** Total beam bandwidth divided by the bandwidth of one polarisation. */
  readonly reuseGain: number | Missing;
  /** The return link in clear sky. Null unless the link is end to end. */
  readonly returnGbps: number | null;
  /** DC power of the user-beam amplifiers, plus the feeder downlink amplifiers for an end-to-end link. */
  readonly dcPowerW: number | Missing;
  /** The mean over the beams, and over time. */
  readonly beamBandwidthMhz: number;
  readonly gatewaysNeeded: number | Missing;
  /** Fraction of the served area where no MODCOD closes. */
  readonly outageFraction: number;
  /** `outageFraction` with each beam under its fade. Null without rain data. */
  readonly rainOutageFraction: number | null;
  readonly note: string;
}

export interface DemandSummary {
  /** Whether population comes from built-in towns or user-defined sites. */
  readonly source: "towns" | "sites";
  /** Population in the service area, and the part of it inside a cell. */
  readonly population: number;
  readonly coveredPopulation: number;
  readonly demandGbps: number;
  /** Sum over beams of the minimum of demand and capacity, for `terminal.diameterM`. For kits, see `Beam.load`. */
  readonly carriedGbps: number;
  readonly overloadedBeams: number;
  /** Beams with none of the user's own demand. Always 0 for listed towns, which omit the countryside. */
  readonly emptyBeams: number;
  /** Minimum number of beams that contain 95 % of the covered population. */
  readonly beamsFor95Percent: number;
}

/** Clear-sky results after one more step from the paper's model. */
export interface LadderStep {
  /** `allocation` is present only if power or spectrum is allocated by demand. */
  readonly step:
    | "paper"
    | "interferers"
    | "antenna"
    | "atmosphere"
    | "feeder"
    | "allocation"
    | "gateways"
    | "demand";
  readonly gbps: number;
  /** The 5th percentiles, over the served area, of the user downlink's total C/I and of the forward C/(N+I). */
  readonly ciP5Db: number | null;
  readonly cniP5Db: number | null;
}

export interface Summary<Missing extends null = null> extends Warnings {
  readonly beams: number;
  readonly slotDeg: number;
  readonly reuse: string | Missing;
  readonly beamwidthDeg: number | Missing;
  readonly diameterM: number | Missing;
  readonly antenna: AntennaSummary | Missing;
  /** Area of the union of all regions. */
  readonly areaKm2: number;
  /** Fraction of the visible service area that is inside a cell. */
  readonly coveredFraction: number;
  /** Fraction of the served area whose total C/I meets the target, with no pointing error. */
  readonly meetsTargetFraction: number | Missing;
  /** `meetsTargetFraction` for the worst-case offset within the pointing error. */
  readonly meetsTargetPointingFraction: number | Missing;
  /** Fraction of the whole service area that is served and whose total C/I meets the target under pointing error. */
  readonly meetsTargetAreaFraction: number | Missing;
  readonly regions: readonly RegionSummary<Missing>[];
  readonly countries: readonly CountrySummary[];
  /** Co-polar, over the scenario's interferers. */
  readonly ci: CiStatistics;
  /** Co-polar, over every co-channel beam, estimated on at most 200 cells. */
  readonly ciAll: CiStatistics;
  readonly ciTotal: CiStatistics;
  /** Median over all beams of the co-polar C/I at the centre. */
  readonly ciCenterDb: number | null;
  /**
   * The same over the beams that have a full first tier of co-channel interferers, as reported by Cornejo et al. Null
   * if there is no such beam.
   */
  readonly ciInteriorCenterDb: number | null;
  readonly capacity: CapacitySummary<Missing>;
  readonly demand: DemandSummary;
  /** Present only for an end-to-end link. */
  readonly gateways?: GatewaySummary;
  /** Present only if `allocation.mode` is not "uniform". */
  readonly allocation?: AllocationSummary;
  /** Present only if the plan has `sites`. */
  readonly service?: ServiceSummary;
  /** Present only for an end-to-end link. */
  readonly ladder?: readonly LadderStep[];
  /**
   * For the H3 grid: its resolution, the matching beamwidth, and the number of adjacent pairs whose colouring a
   * pentagon breaks.
   */
  readonly h3?: {
    readonly resolution: number;
    readonly fittingBeamwidthDeg: number;
    readonly seamPairs: number;
  };
}

/** Returns all polygons of a beam's cell, including holes. */
export function getCellPolygons({
  outline,
  polygons,
}: Pick<Beam, "outline" | "polygons">): readonly Polygon[] {
  return polygons ?? [[outline]];
}

/** Returns the scenario of `plan` with its allocation, so that building it again needs no search. */
export function getReproducingScenario(plan: Plan): Scenario {
  const { scenario, fleet } = plan;
  return withSavedAllocations(scenario, fleet ? fleet.allocations : createSavedAllocations(scenario, [plan]));
}
