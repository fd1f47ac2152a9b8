import { InputError } from "../base/input-error.js";
import { maxBy, round } from "../base/numbers.js";
import { designMessages as messages } from "../i18n/catalogs/studies/design.js";
import type { Message } from "../i18n/message.js";
import { ALL_MOVES, type Move, UNIFORM_MOVES } from "./moves.js";
import { isFullyServed } from "./ranking.js";
import { clampBeamwidth, generateAllocatedCandidates, generateUniformCandidates } from "./search-space.js";
import type { TrialRunner } from "./trial-runner.js";
import type { Candidate, Trial } from "./types.js";

export type SearchDepth = "coarse" | "service" | "full";

/** Work budget of each improvement stage, in the units of `TrialRunner.work`. */
const WORK_BUDGETS = { uniform: 5, any: 9 };
/** Constant, so that the result is independent of the thread count. */
const BATCH_SIZE = 6;
const WIDENING_FACTORS = [1.4, 2, 3, 4.5, 7];
const STEP_SIZES = [1, 0.5];
/** Range (as a divisor) and round count of the power search. A design with unserved demand has less surplus power. */
const POWER_SEARCH = { served: { range: 27, rounds: 3 }, short: { range: 2.25, rounds: 2 } };

/**
 * Runs a pattern search (Hooke and Jeeves 1961) from `start`, in batches of `moves`.
 *
 * The best trial of a batch becomes the current design, and improving moves are requeued at the front. When the queue
 * is empty, the step size is halved. The search ends after the last step size, or when `workBudget` is exhausted.
 */
async function runPatternSearch(
  trials: TrialRunner,
  start: Trial,
  moves: readonly Move[],
  workBudget: number,
  stage: Message,
) {
  const initialWork = trials.work;
  const getProgress = () => (trials.work - initialWork) / workBudget;
  let best = start;
  for (const step of STEP_SIZES) {
    const moveQueue = [...moves];
    while (moveQueue.length > 0 && getProgress() < 1) {
      const batch: { move: Move; candidate: Candidate }[] = [];
      while (moveQueue.length > 0 && batch.length < BATCH_SIZE) {
        const move = moveQueue.shift() as Move;
        const candidate = { ...best.candidate, ...move(best, step, trials.space) };
        if (trials.markIfNew(candidate)) batch.push({ move, candidate });
      }
      const results = await trials.add(
        batch.map(({ candidate }) => candidate),
        stage,
        best,
        [getProgress(), getProgress()],
      );
      const improvements = results
        .flatMap((trial, i) =>
          trial && trials.compareTrials(trial, best) < 0 ? [{ trial, move: batch[i].move }] : [],
        )
        .sort((a, b) => trials.compareTrials(a.trial, b.trial));
      if (improvements.length === 0) continue;
      // Do not repeat moves that only reduce power: `minimizeResources` does that at the end.
      const repeatable = improvements.filter(
        ({ trial }) => trials.compareService(trial, best) < 0 || trial.beams < best.beams,
      );
      moveQueue.unshift(...repeatable.map(({ move }) => move));
      best = improvements[0].trial;
    }
  }
}

/** If the best design serves all demand, tries much wider beams, which may serve it with far fewer. */
async function tryWiderBeams(trials: TrialRunner, stage: Message): Promise<void> {
  const best = trials.findBest();
  if (!best || best.beams === 1 || !isFullyServed(best, trials.space)) return;
  const { candidate } = best;
  const wider = WIDENING_FACTORS.map((factor) => ({
    ...candidate,
    widthDeg: clampBeamwidth(trials.space.minWidthDeg, factor * candidate.widthDeg),
    narrowDeg: undefined,
  }));
  await trials.add(
    wider.filter((widened) => trials.markIfNew(widened)),
    stage,
    undefined,
    [1, 1],
  );
}

/** Removes beams, then power, that do not contribute to service. */
async function minimizeResources(trials: TrialRunner, start: Trial): Promise<void> {
  const stage = messages.shedding();
  const tryChanges = (reference: Trial, changes: Partial<Candidate>[], progressRange: [number, number]) => {
    const candidates = changes.map((change) => ({ ...reference.candidate, ...change }));
    return trials.add(
      candidates.filter((candidate) => trials.markIfNew(candidate)),
      stage,
      reference,
      progressRange,
    );
  };
  const beamReductions = [1, Math.ceil(start.beams / 15)].map((reduction) => ({
    maxBeams: Math.max(1, start.beams - reduction),
  }));
  await tryChanges(start, beamReductions, [0, 0.25]);

  // Each round tests two powers between `low` (assumed insufficient) and `high` (known to be sufficient).
  const baseline = trials.findBest() as Trial;
  const { range, rounds: roundCount } =
    POWER_SEARCH[isFullyServed(baseline, trials.space) ? "served" : "short"];
  let [low, high] = [baseline.powerW / range, baseline.powerW];
  for (let iteration = 1; iteration <= roundCount; iteration++) {
    const powersW = [1, 2].map((third) => round(low * (high / low) ** (third / 3), 1));
    const results = await tryChanges(
      baseline,
      powersW.map((powerW) => ({ powerW })),
      [iteration / 4, (iteration + 1) / 4],
    );
    const sufficientW = results.find((trial) => trial && trials.compareService(trial, baseline) <= 0)
      ?.candidate.powerW;
    high = sufficientW ?? high;
    low = powersW.findLast((powerW) => powerW < high) ?? low;
  }
}

export function isUniformTrial({ settings }: Trial, { space: { tender } }: TrialRunner): boolean {
  const { allocation, layout } = tender.scenario;
  const sizes = "layout.sizesDeg" in settings ? settings["layout.sizesDeg"] : layout.sizesDeg;
  return (settings["allocation.mode"] ?? allocation.mode) === "uniform" && !sizes;
}

/**
 * Returns the best trial found. The search starts from uniform plans, so the result is never worse than the best of
 * them. `depth` ends the search early: after the first uniform plans, or before the resources are minimized.
 */
export async function searchDesigns(trials: TrialRunner, depth: SearchDepth): Promise<Trial> {
  const filterNewCandidates = (candidates: Candidate[]) =>
    candidates.filter((candidate) => trials.markIfNew(candidate));
  await trials.add(filterNewCandidates(generateUniformCandidates(trials.space)), messages.tryingUniform());
  await tryWiderBeams(trials, messages.tryingUniform());
  const coarse = trials.findBest()?.candidate;
  const otherSlots = coarse ? trials.space.tender.slotsDeg.map((slotDeg) => ({ ...coarse, slotDeg })) : [];
  await trials.add(filterNewCandidates(otherSlots), messages.tryingUniform(), undefined, [1, 1]);
  const coarseBest = trials.findBest();
  if (depth === "coarse" && coarseBest) return coarseBest;
  const uniform = trials.findBest((trial) => isUniformTrial(trial, trials));
  if (uniform)
    await runPatternSearch(trials, uniform, UNIFORM_MOVES, WORK_BUDGETS.uniform, messages.improvingUniform());

  const currentBest = trials.findBest();
  const allocatedVariants: Candidate[] = currentBest ? [{ ...currentBest.candidate, mode: "band" }] : [];
  await trials.add(
    filterNewCandidates([...allocatedVariants, ...generateAllocatedCandidates(trials.space)]),
    messages.tryingAllocated(),
  );
  await tryWiderBeams(trials, messages.tryingAllocated());
  const start = trials.findBest();
  if (!start) {
    const countAlike = ({ code }: Message) => trials.rejections.filter((other) => other.code === code).length;
    throw new InputError(messages.nothingFits({ cause: maxBy(trials.rejections, countAlike) }));
  }
  await runPatternSearch(trials, start, ALL_MOVES, WORK_BUDGETS.any, messages.improving());
  if (depth === "full") await minimizeResources(trials, trials.findBest() as Trial);
  return trials.findBest() as Trial;
}
