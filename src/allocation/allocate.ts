import { clamp, round, sumBy } from "../base/numbers.js";
import { type RunOptions, reportProgressAndYield } from "../base/progress.js";
import { roundGbps } from "../base/units.js";
import { getCellWeight } from "../grid/cell.js";
import { allocationMessages as messages } from "../i18n/catalogs/engine/allocation.js";
import type { Message } from "../i18n/message.js";
import { computeSamplesPerCell } from "../metrics/cell-samples.js";
import { measureTargetFraction } from "../metrics/measure-cells.js";
import type { SatelliteContext } from "../metrics/satellite-context.js";
import { withResources } from "../system/satellite.js";
import type { AllocationSummary, Resources, Satellite } from "../system/types.js";
import { computeSiteDemands, withHeadroom } from "./beam-demand.js";
import { createBlockPlan, toAssignment, toResources } from "./blocks.js";
import { buildProblems, type ProblemInputs } from "./build-problem.js";
import { type Budget, checkLimits, computeAllocationLimits } from "./limits.js";
import { addProtectedPoints, createLostLinkFinder } from "./lost-links.js";
import { measureAllocation } from "./measure-allocation.js";
import { createSamplePoints } from "./sample-points.js";
import { createInitialAssignment, type SolverTask } from "./solver/initial-state.js";
import {
  type AllocatedMode,
  type Assignment,
  countMaxLitBeams,
  type TargetShares,
} from "./solver/problem.js";
import type { Effort } from "./solver/schedule.js";
import { resumeRefinement, type Solution, solveAllocation } from "./solver/solve.js";
import { computeUpperBound } from "./solver/upper-bound.js";

export interface AllocateOptions extends RunOptions {
  readonly effort?: Effort;
}

/** Share of the served area that must meet the total C/I target, if the uniform plan achieves that share. */
const TARGET_SHARE = 0.95;
/** Approximate maximum variation of that share between sample sets. */
const SAMPLING_MARGIN = 0.005;
const COARSE_SAMPLE_COUNTS = { perCell: 10, perPlan: 240 };
/** Share of the progress bar for building the problem. */
const BUILD_PROGRESS = 0.2;
/** Maximum number of times that the search resumes to restore lost links. */
const MAX_REPAIR_COUNT = 3;

/** Returns the shares of the served area that must meet the C/I target, with and without pointing error. */
function computeRequiredShares({ nominal, mispointed }: TargetShares, { visible }: Satellite): TargetShares {
  // A service area that consists only of points is measured exactly, so it needs no margin.
  const margin = visible.areaKm2 > 0 ? SAMPLING_MARGIN : 0;
  const addMargin = (share: number) =>
    share >= TARGET_SHARE ? TARGET_SHARE + margin : share + Math.min(share, margin / 2);
  return { nominal: addMargin(nominal), mispointed: addMargin(mispointed) };
}

/**
 * Returns a function from beam index to sample count for the coarse search. The count rises with cell size, and when
 * there are few cells.
 */
function createCoarseSampleCounter({ beams, visible }: Satellite): (beam: number) => number {
  const meanWeight = sumBy(beams, ({ cell }) => getCellWeight(cell, visible)) / beams.length || 1;
  const baseCount = Math.max(COARSE_SAMPLE_COUNTS.perCell, COARSE_SAMPLE_COUNTS.perPlan / beams.length);
  return (beam) =>
    Math.round(baseCount * clamp(Math.sqrt(getCellWeight(beams[beam].cell, visible) / meanWeight), 0.4, 1.5));
}

/**
 * Returns `satellite` with the power and spectrum allocation that maximizes carried demand. `createContext` adds a
 * candidate's gateways and the other satellites, so that their interference is included.
 */
export async function allocateResources(
  satellite: Satellite,
  mode: AllocatedMode,
  budget: Budget,
  createContext: (satellite: Satellite) => Promise<SatelliteContext>,
  { effort = satellite.scenario.allocation.effort ?? "full", ...runOptions }: AllocateOptions = {},
): Promise<Satellite> {
  const plan = createBlockPlan(satellite, mode);
  checkLimits(satellite, plan);
  let progress = 0;
  const updateProgress = (fraction = progress) => {
    progress = Math.max(progress, fraction);
    return reportProgressAndYield(runOptions, messages.allocating(), progress);
  };
  const uniform = await createContext(satellite);
  const demands = await computeSiteDemands(uniform, runOptions);
  const measureMispointedShare = (context: SatelliteContext) =>
    measureTargetFraction(context, { signal: runOptions.signal });
  const baseline = await measureAllocation(uniform, demands, updateProgress);
  const uniformShares = { nominal: baseline.meetsTarget, mispointed: await measureMispointedShare(uniform) };
  const buildResult = (resources: readonly Resources[] | null, boundGbps: number, ...warnings: Message[]) => {
    const allocation: AllocationSummary = {
      mode: resources ? mode : "uniform",
      litBeams:
        resources && mode === "hopping"
          ? countMaxLitBeams(
              resources.map(({ timeSlots = [] }) => timeSlots),
              plan.blocksPerPolarization,
            )
          : null,
      uniformCarriedGbps: roundGbps(baseline.carriedGbps),
      uniformMeetsTargetFraction: round(uniformShares.mispointed, 6),
      boundGbps: roundGbps(boundGbps),
      availablePowerW: round(budget.totalPowerW, 3),
    };
    const updatedSatellite = resources ? withResources(satellite, resources) : satellite;
    return { ...updatedSatellite, allocation, warnings: [...satellite.warnings, ...warnings] };
  };
  if (sumBy(demands, ({ gbps }) => gbps) === 0) return buildResult(null, 0, messages.noDemand());

  const targetDemands = withHeadroom(demands, satellite.scenario.allocation.headroomPercent);
  const problemInputs: ProblemInputs = {
    uniform,
    plan,
    demands: targetDemands,
    limits: computeAllocationLimits(satellite, plan, budget),
  };
  const points = {
    coarse: createSamplePoints(uniform, targetDemands, createCoarseSampleCounter(satellite)),
    fine: createSamplePoints(uniform, targetDemands, () => computeSamplesPerCell(satellite.beams.length)),
  };
  const buildSampledProblems = () =>
    buildProblems(problemInputs, points, (fraction) => updateProgress(BUILD_PROGRESS * fraction));
  const { coarse, fine } = await buildSampledProblems();
  const boundGbps = Math.min(
    computeUpperBound(fine) * plan.gbpsPerBit,
    sumBy(demands, ({ gbps }) => gbps),
  );

  const required = computeRequiredShares(uniformShares, satellite);
  const carriedGbps = new Map<Assignment, number>();
  const colors = satellite.beams.map(({ color }) => color);
  const createCandidateContext = (assignment: Assignment) =>
    createContext(withResources(satellite, toResources(assignment, plan, satellite)));
  const task: SolverTask = {
    coarse,
    fine,
    start:
      mode === "power"
        ? toAssignment(satellite, plan)
        : createInitialAssignment(coarse, colors, satellite.scheme.colors),
    required,
    effort,
    pause: (fraction) => updateProgress(BUILD_PROGRESS + (1 - BUILD_PROGRESS) * fraction),
    async measureShortfall(assignment) {
      const context = await createCandidateContext(assignment);
      const measurement = await measureAllocation(context, demands, updateProgress);
      carriedGbps.set(assignment, measurement.carriedGbps);
      // The search targets the full margin. Its approximate sums over distant beams may consume part of it.
      const slack = satellite.visible.areaKm2 > 0 ? SAMPLING_MARGIN / 4 : 1e-9;
      const findShortfall = (key: keyof TargetShares, share: number) => {
        const amount =
          Math.max(required[key] - slack, Math.min(TARGET_SHARE, uniformShares[key]) - 1e-9) - share;
        return amount > 0 ? { key, amount } : undefined;
      };
      // Measuring with the pointing error costs several times more, so it waits until the nominal share is met.
      return (
        findShortfall("nominal", measurement.meetsTarget) ??
        findShortfall("mispointed", await measureMispointedShare(context))
      );
    },
  };
  const findLostLinks = createLostLinkFinder(uniform, updateProgress);
  const checkLinks = async (solution: Solution | undefined) =>
    solution && { ...solution, lost: await findLostLinks(await createCandidateContext(solution.assignment)) };
  let best = await checkLinks(await solveAllocation(task));
  // A town between the sample points can lose its link. It then becomes a sample point, and the search resumes.
  for (let repair = 0, latest = best; latest?.lost.length && repair < MAX_REPAIR_COUNT; repair++) {
    addProtectedPoints(points.fine, latest.lost);
    const problems = await buildSampledProblems();
    latest = await checkLinks(await resumeRefinement({ ...task, ...problems }, latest, repair));
    if (latest && best && latest.lost.length < best.lost.length) best = latest;
  }
  const hasOverrides = satellite.beams.some(({ overrides }) =>
    Object.values(overrides ?? {}).some((value) => value !== undefined),
  );
  if (!best || (carriedGbps.get(best.assignment) ?? 0) < baseline.carriedGbps)
    return buildResult(null, boundGbps, hasOverrides ? messages.noBetterThanOwn() : messages.noBetter());
  return buildResult(
    toResources(best.assignment, plan, satellite),
    boundGbps,
    ...(hasOverrides && mode !== "power" ? [messages.ownReplaced()] : []),
    ...(best.lost.length > 0 ? [messages.linksLost({ count: best.lost.length })] : []),
  );
}
