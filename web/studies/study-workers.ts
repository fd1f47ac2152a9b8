import { expose, transfer } from "comlink";
import type { Job, RunOptions, Scenario } from "../engine/api/model.js";
import { createWorkerProxy, type WorkerProxy, WorkerQueue } from "../engine/worker-queue.js";
import type { StudyOutput } from "./result-codec.js";
import type * as Tasks from "./tasks.js";
import type { StudyName, StudyOptions, StudyResult } from "./tasks.js";

export type Output<Name extends StudyName> = StudyOutput<StudyOptions<Name>, StudyResult<Name>>;

/** The tasks, with the generic ones instantiated for `Name`. */
type StudyTasks<Name extends StudyName> = Pick<typeof Tasks, "runJob" | "setJobPort"> & {
  runStudy: typeof Tasks.runStudy<Name>;
  restoreStudy: typeof Tasks.restoreStudy<Name>;
};

/** Limits memory use, because each worker holds a copy of the regions and a plan. */
const MAX_WORKER_COUNT = 6;

/** Reused across studies, because a new worker must first load the engine and the regions. */
const idleQueues: WorkerQueue[] = [];

async function runOnIdleWorker<Name extends StudyName, Result>(
  run: (tasks: WorkerProxy<StudyTasks<Name>>) => Promise<Result>,
): Promise<Result> {
  const queue = idleQueues.pop() ?? new WorkerQueue();
  try {
    return await run(createWorkerProxy<StudyTasks<Name>>("studies", queue));
  } finally {
    idleQueues.push(queue);
  }
}

/**
 * Runs the study `name` in one worker and its jobs in others. The main thread creates all of them, because a worker
 * cannot create workers on a `file:` page. Returns the result, and its `code` for `restoreStudy`.
 */
export async function runStudy<Name extends StudyName>(
  name: Name,
  { scenario, options }: Omit<Output<Name>, "result">,
  runOptions: RunOptions,
): Promise<{ result: StudyResult<Name>; code: string }> {
  const { port1, port2: port } = new MessageChannel();
  expose((job: Job) => runOnIdleWorker((tasks) => tasks.runJob(job, { signal: runOptions.signal })), port1);
  const workerCount = Math.min(MAX_WORKER_COUNT, navigator.hardwareConcurrency);
  try {
    return await runOnIdleWorker(async (tasks: WorkerProxy<StudyTasks<Name>>) => {
      await tasks.setJobPort(transfer(port, [port]), runOptions);
      return tasks.runStudy({ name, scenario, options, workerCount }, runOptions);
    });
  } finally {
    port1.close();
  }
}

/** Returns the output in `code`, or undefined if `code` is not valid for `scenario`. */
export async function restoreStudy<Name extends StudyName>(
  scenario: Scenario,
  code: string,
  runOptions: RunOptions,
): Promise<Output<Name> | undefined> {
  const restored = await runOnIdleWorker((tasks: WorkerProxy<StudyTasks<Name>>) =>
    tasks.restoreStudy({ scenario, code }, runOptions),
  );
  return restored && { ...restored, scenario };
}
