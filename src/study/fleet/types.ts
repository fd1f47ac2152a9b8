import type { Warnings } from "../../i18n/format-message.js";
import type { CiStatistics, ModeledPlan, Summary } from "../../plan/types.js";
import type { Scenario } from "../../scenario/schema.js";
import type { PlacementSettings } from "../optimize/lattice-search.js";

/** Each option overrides its key in the scenario's `fleet` section, and is stored there in the result. */
export interface FleetOptions {
  /** Per-satellite limits. If neither is set, the limit is 300 beams. */
  readonly maxBeams?: number;
  readonly maxPowerW?: number;
  /** Explicit slots, one per satellite: an array, or text such as "100W,74W". */
  readonly slots?: string | readonly (number | string)[];
  /** Minimum angle between automatically selected slots. Default: 2. */
  readonly separationDeg?: number;
}

/** A plan summary whose C/I and capacity include interference from the other satellites. */
export interface SatelliteSummary extends Summary<never> {
  /** 1-based, west to east. */
  readonly satellite: number;
  /** Bounding box of its part of the service area, as in `layout.within`. */
  readonly within: readonly [west: number, south: number, east: number, north: number];
  /** Scenario keys that, with `within`, reproduce its beams. */
  readonly settings: PlacementSettings;
  /** Its metrics without interference from the other satellites. */
  readonly alone: { readonly ciTotal: CiStatistics; readonly capacityGbps: number };
}

export interface FleetSummary extends Warnings {
  readonly satellites: readonly SatelliteSummary[];
  /** Maximum beam count per satellite under the limits. */
  readonly maxBeams: number;
  readonly beams: number;
  readonly powerW: number;
  readonly capacityGbps: number;
  /** Minimum total C/I over all satellites. */
  readonly ciTotalWorstDb: number | null;
}

export interface Fleet {
  /** Scenario for the entire service area. */
  readonly scenario: Scenario;
  readonly summary: FleetSummary;
  /**
   * One plan per satellite, including interference from the others. Planning its scenario separately gives the same
   * beams without that interference.
   */
  readonly plans: readonly ModeledPlan[];
}
