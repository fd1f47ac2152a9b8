import { clamp, sumBy } from "../../base/numbers.js";
import { MAX_DENSE_BEAM_COUNT } from "./couplings.js";
import { runDirectSearch } from "./direct-search.js";
import {
  computeCommonPowerRange,
  computeInitialPrices,
  type SearchStart,
  type Shortfall,
  type SolverTask,
} from "./initial-state.js";
import { computeTargetShortfall } from "./outcome.js";
import { countMaxLitBeams, type TargetShares } from "./problem.js";
import { getAnnealingRound, getRefinementRound, ROUND_COUNTS } from "./schedule.js";
import { BLOCK_PRICE, LagrangianSearch } from "./search.js";

/** Prices aim above the required shares: most of all on the coarse problem, whose few samples are overfitted. */
const SHARE_MARGINS = { coarse: 0.003, fine: 0.001, afterCheck: 0.0005 };
/** In `hopping` mode, the common power adapts during this fraction of the annealing. The lit beam count is then fixed. */
const POWER_ADAPTATION_FRACTION = 0.6;

function addShareMargin({ nominal, mispointed }: TargetShares, margin: number): TargetShares {
  const raise = (share: number) => (share > 0 ? Math.min(1, share + margin) : 0);
  return { nominal: raise(nominal), mispointed: raise(mispointed) };
}

/**
 * The search exploits the errors of its weak couplings and of its one pointing offset, so the evaluator finds about
 * `ratio` more area below the target, up to `max`. A failed check costs more than several rounds, so the search allows
 * for that. The allowance falls to zero over `roundCount` extra rounds, in case it cannot be met.
 */
const MODEL_ERROR = { ratio: 0.18, max: 0.01, roundCount: 4 };

function allowForModelError({ required, fine }: SolverTask, extraRounds = 0): TargetShares {
  const weight =
    fine.beams > MAX_DENSE_BEAM_COUNT ? Math.max(0, 1 - extraRounds / MODEL_ERROR.roundCount) : 0;
  const raise = (share: number) =>
    share + weight * Math.min(MODEL_ERROR.max, MODEL_ERROR.ratio * Math.min(share, 1 - share));
  return { nominal: raise(required.nominal), mispointed: raise(required.mispointed) };
}

/**
 * Sets `search.limits.litLimit` to the number of simultaneously lit beams that the current common power supports, plus
 * `step`.
 */
function setLitBeamLimit(search: LagrangianSearch, step: number): void {
  const { problem, spectrum } = search;
  const { beams: beamCount, blocksPerPolarization, polarizations, totalPowerW } = problem;
  const supportedCount = totalPowerW / spectrum.powerW[0];
  const meanLit = spectrum.assignedCount / blocksPerPolarization;
  const targetCount = search.isPowerLimited
    ? Math.round(supportedCount)
    : Math.min(Math.floor(supportedCount), Math.ceil(1.1 * meanLit));
  search.limits.litLimit = clamp(
    targetCount + step,
    Math.ceil(beamCount / blocksPerPolarization),
    beamCount * polarizations,
  );
  const maxW = Math.min(totalPowerW / search.limits.litLimit, computeCommonPowerRange(problem).maxW);
  search.setCommonPower(search.isPowerLimited ? maxW : Math.min(maxW, spectrum.powerW[0]));
}

/**
 * Runs simulated annealing on the coarse problem. `areaPriceFactor` multiplies the initial price of the C/I
 * constraint.
 */
async function runAnnealing(
  task: SolverTask,
  attempt: number,
  areaPriceFactor: number,
  onProgress: (fraction: number) => Promise<void>,
): Promise<SearchStart> {
  const { coarse } = task;
  const roundCount = ROUND_COUNTS[task.effort].coarse;
  const initialPrices = computeInitialPrices(task);
  const search = new LagrangianSearch(coarse, task.start, initialPrices, attempt);
  search.prices.area *= areaPriceFactor;
  search.limits.litLimit = coarse.litBeams ?? Infinity;
  const { minW, maxW } = computeCommonPowerRange(coarse);
  const required = addShareMargin(allowForModelError(task), SHARE_MARGINS.coarse);
  for (let round = 0; round < roundCount; round++) {
    const progress = round / (roundCount - 1);
    await onProgress(progress);
    // A cell below the target on many blocks rarely recovers, so with `areaPriceFactor` > 1 the price never drops
    // below its starting value.
    if (areaPriceFactor > 1)
      search.prices.area = Math.max(search.prices.area, areaPriceFactor * initialPrices.area);
    if (coarse.mode === "hopping" && round > 0) {
      if (progress < POWER_ADAPTATION_FRACTION) search.adaptCommonPower(minW, maxW);
      else if (search.limits.litLimit === Infinity)
        setLitBeamLimit(search, areaPriceFactor > 10 ? -1 : Math.ceil(attempt / 2) * (attempt % 2 ? 1 : -1));
    }
    search.run(getAnnealingRound(coarse, task.effort, round), required);
  }
  return {
    assignment: search.spectrum.toAssignment(),
    prices: search.prices,
    litLimit: search.limits.litLimit,
  };
}

/** A feasible assignment, its carried demand, and the shares of the area that meet the C/I target. */
export interface Solution extends Omit<SearchStart, "litLimit"> {
  readonly carried: number;
  /** Carried demand, penalized for outage area. */
  readonly score: number;
  readonly shares: TargetShares;
}

const OUTAGE_WEIGHT = 20;
/** Maximum additional rounds on the fine problem while the C/I constraint is violated. */
const MAX_EXTRA_ROUNDS = 30;
/** Maximum additional rounds while a link does not close. */
const MAX_OUTAGE_ROUNDS = 4;
const MAX_CHECK_COUNT = 4;

/** The share that met the C/I target in the search's model, and the shortfall that the plan's evaluator measured. */
interface TargetCheck extends Shortfall {
  readonly met: number;
}

/** The measured share rises at least this fraction as fast as the modelled share. */
const MIN_SHARE_SLOPE = 0.25;

/** Returns the increase of the modelled share that should remove the shortfall of `check`, by the secant method. */
function computeTargetStep(check: TargetCheck, previous?: TargetCheck): number {
  const slope =
    previous?.key === check.key ? (previous.amount - check.amount) / (check.met - previous.met) || 1 : 1;
  return check.amount / clamp(slope, MIN_SHARE_SLOPE, 1);
}

/**
 * The search has stalled if, over `window` rounds, the shortfall keeps `ratio` of its size. That is tested after
 * `minRounds` extra rounds, or after `minRoundsIfLarge` if the shortfall exceeds `large`.
 */
const STALL = { window: 4, ratio: 0.85, minRounds: 8, large: 0.03, minRoundsIfLarge: 1 };

function isStalled(shortfalls: readonly number[], extraRounds: number): boolean {
  const [previous, current] = [
    shortfalls[shortfalls.length - 1 - STALL.window],
    shortfalls[shortfalls.length - 1],
  ];
  const minRounds = current > STALL.large ? STALL.minRoundsIfLarge : STALL.minRounds;
  return extraRounds > minRounds && current > STALL.ratio * previous;
}

/**
 * Refinement has few rounds, so it also multiplies the area price: by `early` or `late`, in the first or second half,
 * until a feasible assignment with no outage is found, and by `relaxed` while the shares exceed their requirement by `surplus`.
 */
const AREA_PRICE_STEPS = { early: 1.25, late: 1.7, relaxed: 0.6, surplus: 0.006 };
/** Reduction of the common power in `hopping` mode, per round in which all demand is carried. */
const POWER_REDUCTION = 0.7;

/**
 * Returns the best solution of the fine problem that satisfies every limit according to the plan's evaluator, or
 * `undefined`.
 */
async function refineAssignment(
  task: SolverTask,
  start: SearchStart,
  attempt: number,
  onProgress: (fraction: number) => Promise<void>,
): Promise<Solution | undefined> {
  const { fine } = task;
  const roundCount = ROUND_COUNTS[task.effort].fine;
  const search = new LagrangianSearch(fine, start.assignment, computeInitialPrices(task), attempt);
  Object.assign(search.prices, start.prices);
  search.limits.litLimit = start.litLimit;
  const demand = sumBy(fine.demand, Number);
  let required = allowForModelError(task);
  let best: Solution | undefined;
  const updateBest = () => {
    const {
      shares,
      metrics: { carried, outage },
    } = search;
    const score = carried / (1 + OUTAGE_WEIGHT * outage);
    if (
      computeTargetShortfall(shares, required) <= 1e-9 &&
      score >= (best?.score ?? -Infinity) &&
      search.isFeasible()
    )
      best = {
        assignment: search.spectrum.toAssignment(),
        carried,
        score,
        shares,
        prices: { ...search.prices },
      };
  };
  const shortfalls: number[] = [];
  let previousCheck: TargetCheck | undefined;
  updateBest();
  for (
    let round = 0, checkCount = 0, extraRounds = 0;
    round < roundCount + MAX_EXTRA_ROUNDS && checkCount < MAX_CHECK_COUNT;
    round++
  ) {
    const progress = Math.min(1, round / (roundCount - 1));
    await onProgress(progress);
    if (checkCount === 0) required = allowForModelError(task, Math.max(0, round - roundCount));
    const modeledShortfall = computeTargetShortfall(search.shares, required);
    const isBelowTarget = modeledShortfall > 0;
    const isSolved = best !== undefined && best.score === best.carried;
    if (isBelowTarget && !isSolved)
      search.prices.area *= AREA_PRICE_STEPS[round < roundCount / 2 ? "early" : "late"];
    if (modeledShortfall < -AREA_PRICE_STEPS.surplus) search.prices.area *= AREA_PRICE_STEPS.relaxed;
    // Lit beams share one power, which moves do not change. It is reduced while all demand is still met.
    if (fine.mode === "hopping" && round < roundCount && search.metrics.carried >= demand * (1 - 1e-9))
      search.setCommonPower(
        Math.max(computeCommonPowerRange(fine).minW, POWER_REDUCTION * search.spectrum.powerW[0]),
      );
    extraRounds = isBelowTarget && round >= roundCount ? extraRounds + 1 : 0;
    shortfalls.push(modeledShortfall);
    if (isStalled(shortfalls, extraRounds)) break;
    // The gateway limit is now a hard constraint, so the remaining blocks below it need no price.
    search.prices.block = Math.min(search.prices.block, BLOCK_PRICE.max * (1 - progress) + BLOCK_PRICE.min);
    search.run(
      getRefinementRound(fine, progress, extraRounds, search.prices.area),
      addShareMargin(required, SHARE_MARGINS.fine),
    );
    updateBest();
    if (!best || round < roundCount - 1 + (best.score < best.carried ? MAX_OUTAGE_ROUNDS : 0)) continue;
    const shortfall = await task.measureShortfall(best.assignment);
    if (!shortfall) return best;
    const { key } = shortfall;
    const check = { ...shortfall, met: best.shares[key] };
    const share = Math.max(required[key], check.met) + computeTargetStep(check, previousCheck);
    required = { ...required, [key]: Math.min(1, share + SHARE_MARGINS.afterCheck) };
    previousCheck = check;
    best = undefined;
    checkCount++;
  }
  return undefined;
}

const MAX_DIRECT_SEARCH_BEAMS = 10;
/** A problem is solved as often as its beams fit in this total. */
const ATTEMPT_BEAM_BUDGET = 60;
/** Multiplier of the C/I price in each attempt. The fallback applies if no attempt was feasible. */
const AREA_PRICE_FACTORS = [1, 8, 0.2];
const FALLBACK_AREA_PRICE_FACTOR = 100;

/**
 * Returns the feasible assignment with the highest carried demand found, or `undefined` if none was found.
 *
 * 1. Total power and area below the C/I target get prices that are updated each round (the method of multipliers).
 * The objective is then a sum over cells, and a move on one beam affects few terms.
 * 2. Simulated annealing (Kirkpatrick et al. 1983) adds, drops and transfers blocks, using a few samples per cell and
 * smoothed MODCOD and target steps. Powers follow the objective's slope.
 * 3. The same moves then run as hill climbing on the plan's own samples. The plan's evaluator checks the best
 * feasible assignment. On a shortfall, the constraint is tightened and the search continues.
 *
 * Problems with few beams have few, widely separated optima, so small problems are solved several times, and very
 * small ones also with `runDirectSearch`.
 */
export async function solveAllocation(task: SolverTask): Promise<Solution | undefined> {
  const attemptCount =
    task.effort === "quick" ? 1 : clamp(Math.floor(ATTEMPT_BEAM_BUDGET / task.coarse.beams), 1, 3);
  let best: Solution | undefined;
  for (
    let attempt = 0;
    attempt < attemptCount || (!best && attempt < Math.max(3, attemptCount + 1));
    attempt++
  ) {
    const createProgressCallback = (from: number, share: number) => (fraction: number) =>
      task.pause(Math.min(1, (attempt + from + share * fraction) / attemptCount));
    const areaPriceFactor =
      attempt < attemptCount || attempt === 1 ? AREA_PRICE_FACTORS[attempt] : FALLBACK_AREA_PRICE_FACTOR;
    const solution = await refineAssignment(
      task,
      await runAnnealing(task, attempt, areaPriceFactor, createProgressCallback(0, 0.7)),
      attempt,
      createProgressCallback(0.7, 0.3),
    );
    if (solution && (!best || solution.score > best.score)) best = solution;
  }
  const { coarse } = task;
  if (
    task.effort === "quick" ||
    coarse.beams > MAX_DIRECT_SEARCH_BEAMS ||
    (best && best.carried >= (1 - 1e-9) * sumBy(coarse.demand, Number))
  )
    return best;
  const assignment = runDirectSearch(coarse, best?.assignment ?? task.start, task.required);
  const prices = best?.prices ?? computeInitialPrices(task);
  const solution = await resumeRefinement(task, { assignment, prices }, attemptCount);
  return solution && solution.score > (best?.score ?? 0) ? solution : best;
}

/** Refines `assignment` on the fine problem of `task`, without lighting more beams at once. */
export function resumeRefinement(
  task: SolverTask,
  { assignment, prices }: Pick<Solution, "assignment" | "prices">,
  seed: number,
): Promise<Solution | undefined> {
  const { mode, blocksPerPolarization } = task.fine;
  const litLimit = mode === "hopping" ? countMaxLitBeams(assignment.blocks, blocksPerPolarization) : Infinity;
  return refineAssignment(task, { assignment, litLimit, prices }, seed, () => task.pause(1));
}
