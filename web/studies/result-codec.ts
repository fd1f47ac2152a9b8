// A study's result as text that fits in a link. Each plan in the result is replaced by the settings that reproduce
// it, so decoding evaluates those plans again but repeats no search. The other fields are stored as they are.

import { version } from "../../package.json";
import { openFleet, planWithoutLadder, withoutSiteAttributes } from "../engine/api/compute.js";
import {
  computeDigest,
  createSavedAllocations,
  decodeLinkJson,
  encodeLinkJson,
  type Fleet,
  getReproducingScenario,
  isRecord,
  type Plan,
  type RunOptions,
  resolveScenario,
  type Scenario,
  withSavedAllocations,
} from "../engine/api/model.js";
import { getCachedPlan } from "../engine/plan-cache.js";
import { applyScenarioChanges, diffScenarios, type ScenarioChanges } from "../state/scenario-changes.js";

export interface StudyOutput<Options = unknown, Result = unknown> {
  /** The study's input. */
  readonly scenario: Scenario;
  readonly options: Options;
  readonly result: Result;
}

/** A plan's scenario, or a fleet's with its summary, as changes to the study's input. */
interface PlanReference {
  readonly $changes: ScenarioChanges;
  readonly hasLadder?: boolean;
  /** Stored because a comparison of allocations adds it to its uniform plan. */
  readonly allocation?: Plan["summary"]["allocation"];
  readonly fleetSummary?: Fleet["summary"];
}

const isPlan = (value: unknown): value is Plan =>
  isRecord(value) && Array.isArray(value.beams) && "scenario" in value;
const isFleet = (value: unknown): value is Fleet =>
  isRecord(value) && Array.isArray(value.plans) && "scenario" in value;
const isPlanReference = (value: unknown): value is PlanReference => isRecord(value) && "$changes" in value;

/** Identifies the input and the release, since another release can compute other figures from the same input. */
function computeInputDigest(scenario: Scenario): string {
  return computeDigest(version + JSON.stringify(resolveScenario(withoutSiteAttributes(scenario))));
}

function toPlanReference(input: Scenario, value: unknown): PlanReference | undefined {
  if (isPlan(value))
    return {
      $changes: diffScenarios(input, getReproducingScenario(value)),
      hasLadder: Boolean(value.summary.ladder),
      allocation: value.summary.allocation,
    };
  if (!isFleet(value)) return undefined;
  const satellites = value.plans.map((plan) => ({ ...plan, within: plan.scenario.layout.within }));
  const scenario = withSavedAllocations(value.scenario, createSavedAllocations(value.scenario, satellites));
  return { $changes: diffScenarios(input, scenario), fleetSummary: value.summary };
}

export function encodeStudyOutput({ scenario, options, result }: StudyOutput): string {
  const resultJson = JSON.stringify(result, (_, value) => toPlanReference(scenario, value) ?? value);
  return encodeLinkJson(JSON.stringify([computeInputDigest(scenario), options, JSON.parse(resultJson)]));
}

async function resolvePlanReferences(
  value: unknown,
  input: Scenario,
  runOptions: RunOptions,
): Promise<unknown> {
  if (isPlanReference(value)) {
    const [scenario, summary] = [applyScenarioChanges(input, value.$changes), value.fleetSummary];
    if (summary) return { ...(await openFleet({ scenario, summary }, runOptions)), summary };
    const plan = await (value.hasLadder ? getCachedPlan : planWithoutLadder)(scenario, runOptions);
    return value.allocation ? { ...plan, summary: { ...plan.summary, allocation: value.allocation } } : plan;
  }
  if (typeof value !== "object" || value === null) return value;
  const entries: [string, unknown][] = [];
  for (const [key, item] of Object.entries(value))
    entries.push([key, await resolvePlanReferences(item, input, runOptions)]);
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

/**
 * Returns the options and result in `code`, or undefined if it was encoded for another `scenario` or by another
 * release. Throws an InputError if `code` is damaged.
 */
export async function decodeStudyOutput(
  { scenario, code }: { scenario: Scenario; code: string },
  runOptions: RunOptions,
): Promise<Omit<StudyOutput, "scenario"> | undefined> {
  const [digest, options, result] = [decodeLinkJson(code)].flat();
  if (digest !== computeInputDigest(scenario)) return undefined;
  return { options, result: await resolvePlanReferences(result, scenario, runOptions) };
}
