import { InputError } from "../base/input-error.js";
import { type RunOptions, reportProgressAndYield } from "../base/progress.js";
import type { Message } from "../i18n/message.js";
import { CiDistribution } from "../interference/ci-distribution.js";
import { planWithoutLadder } from "../plan/plan.js";
import { type ModeledPlan, toModeledPlan } from "../plan/types.js";
import type { ScenarioInput } from "../scenario/schema.js";

/** Returns the result of `planning`, or the reason that its input was rejected. */
async function catchRefusal<Result>(
  planning: Promise<Result>,
): Promise<Result | { readonly errorReason: Message }> {
  try {
    return await planning;
  } catch (error) {
    if (error instanceof InputError) return { errorReason: error.reason };
    throw error;
  }
}

export function computePlanOutcome(input: ScenarioInput, runOptions: RunOptions = {}) {
  return catchRefusal(
    planWithoutLadder(input, runOptions)
      .then(toModeledPlan)
      .then(({ summary }) => ({ summary })),
  );
}

export interface SweptPlan {
  readonly summary: ModeledPlan["summary"];
  /** Total C/I at each integer percentile of the served area, including the pointing error. */
  readonly ciPercentilesDb: readonly number[];
}

export function computeSweepOutcome(input: ScenarioInput, runOptions: RunOptions = {}) {
  const mispointedCi = new CiDistribution();
  const toSweptPlan = ({ scenario, summary, percentiles }: ModeledPlan): SweptPlan => ({
    summary,
    ciPercentilesDb:
      scenario.satellite.pointingErrorDeg === 0
        ? percentiles.ciTotalDb
        : mispointedCi.computePercentilesDb(summary.ciTotal.worstDb),
  });
  return catchRefusal(
    planWithoutLadder(input, runOptions, mispointedCi).then(toModeledPlan).then(toSweptPlan),
  );
}

/**
 * A study's unit of work. It depends only on its input, and its input and result are JSON-serialisable. A worker
 * finds `run` by `name` in `src/design/job-registry.ts`.
 */
interface JobDefinition<Input, Result> {
  readonly name: string;
  run(input: Input, runOptions: RunOptions): Promise<Result>;
}

export interface Job {
  readonly name: string;
  readonly input: unknown;
}

/**
 * Worker threads for a study. Create one with `workerPool`. The values passed through `run` are internal, and may
 * change.
 */
export interface WorkerPool {
  readonly size: number;
  run(job: Job, signal?: AbortSignal): Promise<unknown>;
}

export interface StudyRunOptions extends RunOptions {
  /** Used when the estimated work exceeds the pool's start-up cost. It does not affect the result. */
  readonly pool?: WorkerPool;
}

/** Start-up cost of a worker, which must load the engine and the regions, and compile its hot code again. */
const WORKER_START_MS = 2000;

/**
 * Runs the job `name` on each of `inputs`, and returns the results in order. Unless `isLongRunning` is true, the
 * first job is timed in this thread to decide whether to use the pool.
 */
export async function runJobs<Input, Result>(
  { name, run }: JobDefinition<Input, Result>,
  inputs: readonly Input[],
  stage: Message,
  runOptions: StudyRunOptions,
  isLongRunning = false,
): Promise<Result[]> {
  const results: Result[] = [];
  let [startedCount, completedCount] = [0, 0];
  const runNextJob = async (executeJob: (input: Input) => Promise<Result>) => {
    const index = startedCount++;
    results[index] = await executeJob(inputs[index]);
    await reportProgressAndYield(runOptions, stage, ++completedCount / inputs.length);
  };

  await reportProgressAndYield(runOptions, stage, 0);
  const { pool, signal } = runOptions;
  for (let lastDurationMs = isLongRunning ? Infinity : 0; startedCount < inputs.length; ) {
    const remainingCount = inputs.length - startedCount;
    if (
      pool &&
      pool.size > 1 &&
      remainingCount > 1 &&
      remainingCount * lastDurationMs * (1 - 1 / pool.size) > WORKER_START_MS
    ) {
      const drainQueue = async () => {
        while (startedCount < inputs.length)
          await runNextJob((input) => pool.run({ name, input }, signal) as Promise<Result>);
      };
      await Promise.all(Array.from({ length: pool.size }, drainQueue));
    } else {
      const startMs = performance.now();
      await runNextJob((input) => run(input, { signal }));
      // The first job also loads the regions, so its duration overestimates the others.
      lastDurationMs = (performance.now() - startMs) / (completedCount === 1 ? 4 : 1);
    }
  }
  return results;
}
