import type { Check } from "../coordination/check.js";
import type { Message } from "../i18n/message.js";
import type { Kit } from "../link/kits.js";
import type { ModeledPlan, Plan } from "../plan/types.js";
import { createLayer, mergeScenarios } from "../scenario/resolve.js";
import type { Scenario } from "../scenario/schema.js";

export interface DesignLimits {
  /** Default: 300. */
  readonly maxBeams?: number;
  /** Diameter of a reflector or the array. Default: 6 m. */
  readonly maxDiameterM?: number;
  /** Default: 4. An array has no reflectors. */
  readonly maxReflectors?: number;
  /** RF power of the user beams. */
  readonly maxPowerW?: number;
  /**
   * DC power of all amplifiers. Default, unless `maxPowerW` is set: 1 kW for each 10 Gb/s of demand, raised up to 25 kW
   * if that serves more.
   */
  readonly maxDcPowerW?: number;
}

export interface DesignOptions extends DesignLimits {
  /** Scenario keys (such as `reuse`) or sections (such as `layout`) that the search must not change. */
  readonly keep?: readonly string[];
  /** The orbital slots to choose among, as a list or as text such as "61W,63W". They replace the scenario's. */
  readonly slots?: string | readonly (number | string)[];
}

/** Scenario keys in `--set` syntax. Null restores a default. */
export type DesignSettings = Readonly<Record<string, unknown>>;

/** Merges `settings` into `scenario` without validation, to avoid revalidating every site. `settings` must be valid. */
export function applySettings(scenario: Scenario, settings: DesignSettings): Scenario {
  return mergeScenarios(scenario, createLayer(Object.entries(settings))) as Scenario;
}

/** The design requirements. JSON-serialisable, so that it can be sent to a worker. */
export interface Tender {
  /** The scenario with the realistic model applied. */
  readonly scenario: Scenario;
  readonly limits: DesignLimits;
  /** Names of the limits that have default values. */
  readonly assumed: readonly (keyof DesignLimits)[];
  /** Keys that the search must not change. */
  readonly fixedKeys: readonly string[];
  /** The slots to choose among. */
  readonly slotsDeg: readonly number[];
  /** Whether `scenario` has the standard kits because the user gave no terminal. */
  readonly hasAssumedKits: boolean;
  /** Whether only the number of passing sites matters, as in a search for advice. */
  readonly ignoresTies?: boolean;
}

/** A design to evaluate. The trial places its lattice, removes its least useful beams and determines its power. */
export interface Candidate {
  readonly slotDeg: number;
  readonly widthDeg: number;
  /** Second beamwidth, for areas of dense demand. */
  readonly narrowDeg?: number;
  readonly spacing: number;
  readonly maxBeams: number;
  /** Index of the set of lattice placements to search. */
  readonly placementSet: number;
  readonly reuse: string;
  readonly model: "array" | "feeds";
  readonly focalRatio: number;
  readonly zones: number;
  readonly mode: Scenario["allocation"]["mode"];
  readonly channels: number;
  readonly headroomPercent: number;
  readonly fadeMarginDb: number;
  readonly spares: number | "auto";
  /** RF power, if lower than the limits allow. */
  readonly powerW?: number;
}

/** Performance metrics of a design. */
export interface DesignMetrics {
  /** Number of passing sites. Null if there are no sites to evaluate. */
  readonly passing: number | null;
  /** Null if any site passes, since `passing` then ranks the design. */
  readonly carriedGbps: number | null;
  /** The price of the passing sites' kits above the cheapest or, without prices, the sum of their list indices. */
  readonly kitCost: number;
  readonly beams: number;
  readonly diameterM: number;
  readonly reflectors: number;
  readonly powerW: number;
  readonly dcPowerW: number;
  readonly gateways: number;
  readonly spares: number;
}

/** A design that satisfies every limit, with the settings that reproduce it. */
export interface Solution extends DesignMetrics {
  readonly settings: DesignSettings;
}

export interface Trial extends Solution {
  readonly candidate: Candidate;
}

/** One change to the tender, and what a new search with it gains. */
export interface Relaxation {
  /** An option of `design`, or a scenario key. */
  readonly name: string;
  /** Whether the change raises a limit, improves the ground equipment or the band, or lowers the requirement. */
  readonly kind: "limit" | "equipment" | "requirement";
  /** For `terminal.kits`, these are the diameters of the largest dish. */
  readonly from: number;
  readonly to: number;
  readonly unit: string;
  /** For `terminal.kits`, the new value of that key. */
  readonly kits?: "standard" | readonly Kit[];
  /** Additional passing sites, or additional Gb/s carried. */
  readonly gain: number;
}

export function getRelaxationKind(name: string): Relaxation["kind"] {
  if (name.startsWith("max")) return "limit";
  return /^(rain|demand)\./.test(name) ? "requirement" : "equipment";
}

export interface Design {
  /** Satisfies every limit. Its scenario reproduces the same plan. */
  readonly plan: ModeledPlan;
  /** Settings selected by the search, in `--set` syntax. */
  readonly settings: DesignSettings;
  /** Each requirement and limit, with the achieved value. */
  readonly checks: readonly Check[];
  /** The search objective: passing sites, or Gb/s carried. */
  readonly goal: "sites" | "demand";
  /**
   * Sorted by descending gain, with requirements last. A change whose search found no design, or a worse one, is
   * omitted. Empty if all demand is served.
   */
  readonly relaxations: readonly Relaxation[];
  /** Name of the first relaxation with a positive gain, or null. */
  readonly limitedBy: string | null;
  /** The best evaluated plan with uniform beamwidth, power and bandwidth. */
  readonly bestUniform: Pick<DesignMetrics, "passing" | "carriedGbps" | "beams" | "dcPowerW"> | null;
  /**
   * The highest load of a beam that has a passing site, at the high end of the rain estimate's error. Present only if
   * it is above 1.
   */
  readonly heavyRainLoad?: number;
  /** The number of sites with no beam that are outside the service area, if there are any. */
  readonly outsideSiteCount?: number;
  /** The number of sites with no beam because their cells need more spectrum than is free, if there are any. */
  readonly congestedSiteCount?: number;
  /** The `keep` option of the search, if it named any key. */
  readonly keep?: readonly string[];
  /** The usable slots of the `slots` option, if it was given, in degrees east. */
  readonly slotsDeg?: readonly number[];
  /** Number of designs evaluated. */
  readonly trials: number;
}

export type TrialOutcome = Solution | { readonly errorReason: Message };

/** The properties of a `Design` other than its plan: checks, limiting constraint and selected settings. */
export type DesignFindings = Omit<Design, "plan">;

/** Splits `result` into a plan and, if it is a `Design`, its findings. For writers that accept either type. */
export function splitPlanAndFindings(result: Plan | Design): { plan: Plan; findings?: DesignFindings } {
  if (!("plan" in result)) return { plan: result };
  const { plan, ...findings } = result;
  return { plan, findings };
}
