import type { Message } from "../../i18n/message.js";
import type { Summary } from "../../plan/types.js";

/** The metrics by which a sweep compares plans. */
export interface SweepMetrics {
  readonly beams: number;
  readonly diameterM: number;
  /** Total C/I achieved over `ciAreaPercent` of the served area, despite the pointing error. */
  readonly ciTotalDb: number;
  readonly powerW: number;
  readonly capacityGbps: number;
  /** Percentage of the regions that is both visible and inside a cell. */
  readonly servedPercent: number;
  /** Sum over beams of the minimum of demand and capacity. */
  readonly carriedGbps: number;
}

export interface SweepLimits {
  readonly maxBeams?: number;
  readonly maxDiameterM?: number;
  /** Default: each plan's `interference.targetDb`. */
  readonly minCiTotalDb?: number;
  readonly maxPowerW?: number;
  readonly minCapacityGbps?: number;
  readonly minServedPercent?: number;
  readonly minCarriedGbps?: number;
}

export type SweepGoal = "beams" | "diameter" | "ci" | "power" | "capacity" | "served" | "carried";

export interface SweepOptions {
  /** Values for each scenario key: an array, or text such as "3,4,7" or "0.3:0.5:0.05". */
  readonly vary: Readonly<Record<string, string | readonly unknown[]>>;
  readonly limits?: SweepLimits;
  /** Integer percentage of the served area at which C/I is evaluated. Default: 95. 100 gives the minimum C/I. */
  readonly ciAreaPercent?: number;
  /** Criterion that selects the best plan within the limits. Default: "capacity". */
  readonly goal?: SweepGoal;
}

export interface SweepRow {
  /** The value of each varied key. */
  readonly settings: Readonly<Record<string, unknown>>;
  /** `figures` and `summary` are null if the combination was rejected. `refusal` then has the reason. */
  readonly figures: SweepMetrics | null;
  readonly summary: Summary<never> | null;
  readonly refusal: string | null;
  /** `refusal` as a message code with values. */
  readonly refusalCode: Message | null;
  /** Whether no other plan is at least as good in every metric and better in one. */
  readonly isPareto: boolean;
  readonly brokenLimits: readonly (keyof SweepLimits)[];
}

/** A limit that is not satisfied, and the closest value that any plan achieves. */
export interface Blocker {
  readonly limit: keyof SweepLimits;
  readonly nearest: number;
  readonly row: number;
  /** Whether the plan at `row` satisfies every other limit, so that relaxing this one is sufficient. */
  readonly isEnough: boolean;
}

export interface Sweep {
  readonly keys: readonly string[];
  readonly limits: SweepLimits;
  readonly ciAreaPercent: number;
  readonly goal: SweepGoal;
  /** Every combination, with the last key varying fastest. */
  readonly rows: readonly SweepRow[];
  /** Index of the best row within the limits. Null if there is none, and `blockers` then has the reason. */
  readonly best: number | null;
  readonly blockers: readonly Blocker[];
}
