import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import { useEffect, useMemo } from "preact/hooks";
import type { Progress, RunOptions } from "./api/model.js";

/**
 * Time after which a superseded task is aborted. Shorter tasks finish, so that the map updates while a slider moves.
 */
const STALE_JOB_TIMEOUT_MS = 2500;
/** Delay between starting a new task and clearing `error`, which prevents flicker while a slider moves. */
const ERROR_CLEAR_DELAY_MS = 250;

interface JobRunOptions<Result> extends RunOptions {
  /** Publishes `partialResult` while the task continues. */
  readonly publishResult: (partialResult: Result) => void;
  /** Returns whether a newer task is pending. */
  readonly isStale: () => boolean;
}

export interface JobState {
  readonly error: ReadonlySignal<Error | undefined>;
  readonly running: ReadonlySignal<boolean>;
  readonly progress: ReadonlySignal<Progress | undefined>;
  /** Whether the result comes from a task older than the latest one. */
  readonly isStale: ReadonlySignal<boolean>;
  stop(): void;
}

/** Runs asynchronous tasks, of which only the latest matters. `result` holds the last successful result. */
export interface Job<Result> extends JobState {
  readonly result: ReadonlySignal<Result | undefined>;
  start(task: (runOptions: JobRunOptions<Result>) => Promise<Result>): void;
}

const runningJobCount = signal(0);
export const isBusy = computed(() => runningJobCount.value > 0);

export function createJob<Result>(): Job<Result> {
  type Task = (runOptions: JobRunOptions<Result>) => Promise<Result>;
  const result = signal<Result>();
  const error = signal<Error>();
  const running = signal(false);
  const progress = signal<Progress>();
  const [latestTask, resultTask] = [signal<Task>(), signal<Task>()];
  let errorTimer: ReturnType<typeof setTimeout> | undefined;
  let pendingTask: Task | undefined;
  let abortController = new AbortController();
  let staleTimer: ReturnType<typeof setTimeout> | undefined;

  async function runTask(task: Task): Promise<void> {
    abortController = new AbortController();
    const { signal } = abortController;
    const publishResult = (value: Result) =>
      batch(() => {
        result.value = value;
        resultTask.value = task;
        error.value = undefined;
      });
    const onProgress = (latest: Progress) => {
      progress.value = latest;
    };
    try {
      publishResult(
        await task({ signal, onProgress, publishResult, isStale: () => pendingTask !== undefined }),
      );
    } catch (cause) {
      if (!signal.aborted && !pendingTask) {
        clearTimeout(errorTimer);
        error.value = cause as Error;
      }
      if (!signal.aborted && (cause as Error).name !== "InputError") console.error(cause);
    }
    clearTimeout(staleTimer);
    staleTimer = undefined;
    progress.value = undefined;
  }

  async function drainQueue(): Promise<void> {
    running.value = true;
    runningJobCount.value = runningJobCount.peek() + 1;
    // Exit the caller's effect, so that it does not subscribe to the signals that the task reads.
    await Promise.resolve();
    for (let task = pendingTask; task; task = pendingTask) {
      pendingTask = undefined;
      await runTask(task);
    }
    running.value = false;
    runningJobCount.value--;
  }

  return {
    result,
    error,
    running,
    progress,
    isStale: computed(() => resultTask.value !== undefined && resultTask.value !== latestTask.value),
    start(task) {
      pendingTask = task;
      latestTask.value = task;
      clearTimeout(errorTimer);
      if (error.peek())
        errorTimer = setTimeout(() => {
          error.value = undefined;
        }, ERROR_CLEAR_DELAY_MS);
      if (!running.peek()) void drainQueue();
      else staleTimer ??= setTimeout(() => abortController.abort(), STALE_JOB_TIMEOUT_MS);
    },
    stop() {
      pendingTask = undefined;
      abortController.abort();
    },
  };
}

/** Returns a job that the component starts itself. It is stopped `STALE_JOB_TIMEOUT_MS` after unmount. */
export function useManualJob<Result>(): Job<Result> {
  const job = useMemo(() => createJob<Result>(), []);
  // Terminating a worker costs about a second, so short tasks are allowed to finish.
  useEffect(() => () => void setTimeout(job.stop, STALE_JOB_TIMEOUT_MS), []);
  return job;
}

/** Returns a job that runs `task` again whenever one of `dependencies` changes. */
export function useJob<Result>(
  task: (runOptions: RunOptions) => Promise<Result>,
  dependencies: readonly unknown[],
): Job<Result> {
  const job = useManualJob<Result>();
  useEffect(() => job.start(task), [...dependencies]);
  return job;
}

/** Like `useJob` for one dependency, but returns undefined while the last result is of an earlier `input`. */
export function useCurrentResult<Input, Result>(
  input: Input,
  task: (runOptions: RunOptions) => Promise<Result>,
): Result | undefined {
  const latest = useJob(async (runOptions) => ({ input, result: await task(runOptions) }), [input]).result
    .value;
  return latest?.input === input ? latest.result : undefined;
}
