import { InputError } from "../../base/input-error.js";
import { checkOptionNames } from "../../base/input-validation.js";
import { clamp } from "../../base/numbers.js";
import { reportProgressAndYield } from "../../base/progress.js";
import { allocationMessages } from "../../i18n/catalogs/engine/allocation.js";
import { optimizeMessages } from "../../i18n/catalogs/studies/optimize.js";
import type { Message } from "../../i18n/message.js";
import { plan } from "../../plan/plan.js";
import { getPlanContext } from "../../plan/plan-context.js";
import { type ModeledPlan, type Summary, toModeledPlan } from "../../plan/types.js";
import { resolveScenario } from "../../scenario/resolve.js";
import type { Scenario, ScenarioInput } from "../../scenario/schema.js";
import { assertNoFootprints } from "../../scenario/sections/operator.js";
import { computePlanOutcome, runJobs, type StudyRunOptions } from "../jobs.js";
import { findAlternativeSlotsDeg } from "./alternative-slots.js";
import {
  getPlacementSettings,
  type PlacementSettings,
  searchLattice,
  withPlacement,
} from "./lattice-search.js";

export interface OptimizeOptions {
  /** Also searches other slots from which everything visible from the scenario's slot is visible. */
  readonly searchSlot?: boolean;
}

export interface Optimum {
  /** The best plan found, or the initial plan if none is better. */
  readonly plan: ModeledPlan;
  readonly start: Summary<never>;
  readonly beamsSaved: number;
  readonly settings: PlacementSettings;
}

const RESTART_COUNT = 8;
/** Above this beam count, restart effort grows proportionally, up to `MAX_EFFORT`. */
const BEAMS_PER_EFFORT = 400;
const MAX_EFFORT = 2;
/** Each alternative slot gets one short restart, and the best few get full restarts. */
const SCREENING_EFFORT = 0.1;
const SEARCHED_ALTERNATIVE_COUNT = 2;
const RESTARTS_PER_ALTERNATIVE = 2;
const MAX_TIE_COUNT = 8;
/** Differences below which two lattices count as one. The offset is in spacings. */
const SAME_LATTICE = { rotationDeg: 0.1, offset: 0.03 };

function assertOptimizable({ layout }: Scenario): void {
  if (layout.beams) throw new InputError(optimizeMessages.ownBeams());
  if (layout.sizesDeg || layout.maxBeams !== undefined)
    throw new InputError(
      allocationMessages.notOptimized({ key: layout.sizesDeg ? "layout.sizesDeg" : "layout.maxBeams" }),
    );
  if (layout.grid === "h3") throw new InputError(optimizeMessages.h3());
  if (layout.edits.length > 0) throw new InputError(optimizeMessages.edits());
}

/** Runs `restarts`, and returns the best placements of each as complete scenarios. */
async function runRestarts(
  restarts: readonly (readonly [Scenario, number])[],
  effort: number,
  stage: Message,
  runOptions: StudyRunOptions,
) {
  const inputs = restarts.map(([scenario, restartIndex]) => ({ scenario, restartIndex, effort }));
  const results = await runJobs({ name: "searchLattice", run: searchLattice }, inputs, stage, runOptions);
  return results.flatMap((candidates, i) =>
    candidates.map((candidate) => ({
      from: restarts[i][0],
      scenario: withPlacement(restarts[i][0], candidate),
      beams: candidate.beams,
    })),
  );
}

function createRestarts(scenario: Scenario, count: number) {
  return Array.from({ length: count }, (_, restartIndex) => [scenario, restartIndex] as const);
}

/** Returns whether two scenarios have nearly the same lattice, and so the same C/I. */
function isSameLattice(a: Scenario, b: Scenario): boolean {
  return (
    a.satellite.longitudeDeg === b.satellite.longitudeDeg &&
    Math.abs(a.layout.rotationDeg - b.layout.rotationDeg) < SAME_LATTICE.rotationDeg &&
    a.layout.offset.every((value, i) => Math.abs(value - b.layout.offset[i]) < SAME_LATTICE.offset)
  );
}

/** Orders by beam count, then by worst total C/I at its 0.1 dB resolution, then by the 5th percentile of total C/I. */
function compareSummaries(a: Summary<never>, b: Summary<never>): number {
  const quantizeWorstCi = ({ ciTotal }: Summary<never>) => Math.round(10 * (ciTotal.worstDb ?? 0));
  return (
    a.beams - b.beams ||
    quantizeWorstCi(b) - quantizeWorstCi(a) ||
    (b.ciTotal.p5Db ?? 0) - (a.ciTotal.p5Db ?? 0)
  );
}

/**
 * Returns whether the required population coverage is met. Some lattices miss small towns outside the simplified
 * coastline.
 */
function hasRequiredCoverage({ demand }: Summary<never>, { layout }: Scenario): boolean {
  const usesTownCoverage = layout.coverageOf === "people" && layout.coverage < 1 && demand.source === "towns";
  return !usesTownCoverage || demand.coveredPopulation >= layout.coverage * demand.population;
}

/**
 * Optimises the lattice offset and rotation, and the slot if `options.searchSlot` is true, for the fewest beams that
 * give the required coverage.
 */
export async function optimize(
  input: ScenarioInput = {},
  options: OptimizeOptions = {},
  runOptions: StudyRunOptions = {},
): Promise<Optimum> {
  assertNoFootprints(input, "optimize");
  checkOptionNames("optimize", options, ["searchSlot"]);
  const { searchSlot = false } = options;
  const scenario = resolveScenario(input);
  assertOptimizable(scenario);
  const start = toModeledPlan(await plan(scenario, runOptions));

  const alternatives = (searchSlot ? findAlternativeSlotsDeg(await getPlanContext(start)) : []).map(
    (longitudeDeg) => ({
      ...start.scenario,
      satellite: { ...scenario.satellite, longitudeDeg },
    }),
  );
  const screeningResults = await runRestarts(
    alternatives.map((alternative) => [alternative, RESTART_COUNT]),
    SCREENING_EFFORT,
    optimizeMessages.tryingSlots(),
    runOptions,
  );
  const shortlist = screeningResults.sort((a, b) => a.beams - b.beams).slice(0, SEARCHED_ALTERNATIVE_COUNT);
  const restarts = [
    ...createRestarts(start.scenario, RESTART_COUNT),
    ...shortlist.flatMap(({ from }) => createRestarts(from, RESTARTS_PER_ALTERNATIVE)),
  ];
  const effort = clamp(start.summary.beams / BEAMS_PER_EFFORT, 1, MAX_EFFORT);
  const searchResults = [
    ...(await runRestarts(restarts, effort, optimizeMessages.searching(), runOptions)),
    ...screeningResults,
  ];

  const minBeamCount = Math.min(start.summary.beams, ...searchResults.map(({ beams }) => beams));
  const tied = searchResults.filter(({ beams }) => beams === minBeamCount);
  const tiedScenarios = tied
    .filter((_, i) => i % Math.ceil(tied.length / MAX_TIE_COUNT) === 0)
    .map((tie) => tie.scenario)
    .filter((tie, i, ties) => ties.findIndex((other) => isSameLattice(tie, other)) === i);
  const outcomes = await runJobs(
    { name: "computePlanOutcome", run: computePlanOutcome },
    tiedScenarios,
    optimizeMessages.breakingTies(),
    runOptions,
  );
  const [bestResult] = [
    start,
    ...outcomes.flatMap((outcome, i) =>
      "summary" in outcome && hasRequiredCoverage(outcome.summary, scenario)
        ? [{ scenario: tiedScenarios[i], summary: outcome.summary }]
        : [],
    ),
  ].sort((a, b) => compareSummaries(a.summary, b.summary));

  const best = bestResult === start ? start : toModeledPlan(await plan(bestResult.scenario, runOptions));
  await reportProgressAndYield(runOptions, optimizeMessages.breakingTies(), 1);
  return {
    plan: best,
    start: start.summary,
    beamsSaved: start.summary.beams - best.summary.beams,
    settings: getPlacementSettings(best),
  };
}
