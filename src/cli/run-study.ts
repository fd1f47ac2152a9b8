import { setMaxListeners } from "node:events";
import { setImmediate } from "node:timers/promises";
import type { Command } from "commander";
import { InputError } from "../base/input-error.js";
import { outputMessages } from "../i18n/catalogs/output.js";
import { workerPool } from "../node/worker-pool.js";
import { parseValue } from "../scenario/parse-values.js";
import type { StudyRunOptions, WorkerPool } from "../study/jobs.js";
import { showProgress } from "./terminal.js";
import { getHelp } from "./usage.js";

const MAX_WORKER_COUNT = 256;

/** Returns a parser for the numeric option `flag`. */
export function createNumberParser(flag: string): (text: string) => number {
  return (text) => {
    const value = parseValue(text);
    if (typeof value === "number" && Number.isFinite(value)) return value;
    throw new InputError(outputMessages.notANumber({ flag, text }));
  };
}

export function withWorkersFlag(command: Command): Command {
  return command.option("--workers <count>", getHelp("workers"), createNumberParser("--workers"));
}

/**
 * Wraps `pool` so that `onInterrupt` handles SIGINT only while a job is pending. A handler runs only when the event
 * loop is idle, so at other times the default action applies and terminates even a long synchronous step immediately.
 */
function withInterruptHandler(pool: WorkerPool, onInterrupt: () => void): WorkerPool {
  let pendingJobCount = 0;
  return {
    size: pool.size,
    async run(job, signal) {
      if (pendingJobCount++ === 0) process.on("SIGINT", onInterrupt);
      try {
        return await pool.run(job, signal);
      } finally {
        // Let a pending signal be delivered before its handler is removed.
        await setImmediate();
        if (--pendingJobCount === 0) process.off("SIGINT", onInterrupt);
      }
    },
  };
}

/** Runs `study` on a worker pool with progress output. SIGINT aborts it. */
export async function runStudy<T>(
  command: Command,
  study: (runOptions: StudyRunOptions) => Promise<T>,
): Promise<T> {
  const { workers } = command.opts<{ workers?: number }>();
  if (workers !== undefined && !(Number.isInteger(workers) && workers >= 1 && workers <= MAX_WORKER_COUNT)) {
    throw new InputError(
      outputMessages.wholeNumberNeeded({
        flag: "--workers",
        given: workers,
        min: 1,
        max: MAX_WORKER_COUNT,
      }),
    );
  }
  // A worker can return the codes of any catalog.
  await import("../i18n/all-catalogs.js");
  const threadPool = workerPool(workers);
  const abortController = new AbortController();
  // Each worker adds an abort listener.
  setMaxListeners(0, abortController.signal);
  try {
    const pool = withInterruptHandler(threadPool, () => abortController.abort());
    return await study({ pool, signal: abortController.signal, onProgress: showProgress });
  } finally {
    await threadPool.close();
  }
}
