import { type Remote, wrap } from "comlink";
import type { RunOptions } from "./api/model.js";
import type { CallTask } from "./engine.worker.js";
import EngineWorker from "./engine.worker.js?worker";
import { registerErrorTransferHandler, serializeTaskInput } from "./serialization.js";

registerErrorTransferHandler();

/** Runs tasks sequentially in one worker, which is created for the first task. */
export class WorkerQueue {
  #engine?: { worker: Worker; call: Remote<CallTask> };
  #queue: Promise<unknown> = Promise.resolve();

  run(directory: string, name: string, input: unknown, runOptions: RunOptions): Promise<unknown> {
    const result = this.#queue.then(() => this.#start(directory, name, input, runOptions));
    this.#queue = result.catch(() => {});
    return result;
  }

  #start(directory: string, name: string, input: unknown, { signal, onProgress }: RunOptions) {
    signal?.throwIfAborted();
    if (!this.#engine) {
      const worker = new EngineWorker();
      this.#engine = { worker, call: wrap<CallTask>(worker) };
    }
    const { worker, call } = this.#engine;
    const listenerController = new AbortController();
    return new Promise((resolve, reject) => {
      // A busy worker processes no messages, so it can be stopped only by terminating it.
      const terminateWorker = (reason: unknown) => {
        worker.terminate();
        this.#engine = undefined;
        reject(reason);
      };
      signal?.addEventListener("abort", () => terminateWorker(signal.reason), listenerController);
      worker.addEventListener(
        "error",
        ({ message }) => terminateWorker(new Error(message ?? "The engine did not load.")),
        listenerController,
      );
      worker.addEventListener(
        "message",
        ({ data }) => data.progress && onProgress?.(data.progress),
        listenerController,
      );
      call(directory, name, serializeTaskInput(input)).then(resolve, reject);
    }).finally(() => listenerController.abort());
  }
}

/** Separate queues, so that a field never blocks a plan, and a study or a report blocks neither. */
const WORKER_QUEUES = {
  plan: new WorkerQueue(),
  field: new WorkerQueue(),
  study: new WorkerQueue(),
  report: new WorkerQueue(),
};

export type WorkerProxy<Tasks> = {
  [Name in keyof Tasks]: Tasks[Name] extends (input: infer Input, runOptions: RunOptions) => infer Result
    ? (input: Input, runOptions?: RunOptions) => Promise<Awaited<Result>>
    : never;
};

/**
 * Returns a proxy that runs the functions of `web/<directory>/tasks.ts` on `queue`. Each function takes
 * one input and then `RunOptions`.
 */
export function createWorkerProxy<Tasks>(
  directory: string,
  queue: keyof typeof WORKER_QUEUES | WorkerQueue = "study",
): WorkerProxy<Tasks> {
  const workerQueue = typeof queue === "string" ? WORKER_QUEUES[queue] : queue;
  return new Proxy({} as WorkerProxy<Tasks>, {
    get:
      (_, name: string) =>
      (input: unknown, runOptions: RunOptions = {}) =>
        workerQueue.run(directory, name, input, runOptions),
  });
}
