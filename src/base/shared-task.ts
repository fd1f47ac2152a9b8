import { createArgumentCache, registerResult } from "./cache.js";
import type { Progress, RunOptions } from "./progress.js";

interface Subscriber {
  readonly onProgress: RunOptions["onProgress"];
  reject(reason: unknown): void;
}

/**
 * Returns a function that joins a single run of `run`, and starts it if necessary. The run has its own signal and
 * forwards its progress to every caller. A caller whose signal aborts, or whose `onProgress` throws, is rejected
 * alone. The run is aborted when no caller remains, and the next call after an abort or a failure starts it again.
 */
export function createSharedTask<T>(run: (runOptions: RunOptions) => Promise<T>) {
  const start = () => {
    const controller = new AbortController();
    const subscribers = new Set<Subscriber>();
    const onProgress = (progress: Progress) => {
      for (const subscriber of subscribers) {
        try {
          subscriber.onProgress?.(progress);
        } catch (error) {
          subscriber.reject(error);
        }
      }
      controller.signal.throwIfAborted();
    };
    // Deferred, so that the first caller subscribes before the first progress report.
    const promise = Promise.resolve({ signal: controller.signal, onProgress }).then(run);
    return { controller, subscribers, promise, isDone: false };
  };
  let current: ReturnType<typeof start> | undefined;

  return (runOptions: RunOptions) =>
    new Promise<T>((resolve, reject) => {
      const { signal, onProgress } = runOptions;
      signal?.throwIfAborted();
      if (!current || current.controller.signal.aborted) current = start();
      const task = current;
      const onAbort = () => subscriber.reject(signal?.reason);
      const unsubscribe = () => {
        task.subscribers.delete(subscriber);
        signal?.removeEventListener("abort", onAbort);
      };
      const subscriber: Subscriber = {
        onProgress,
        reject(reason) {
          unsubscribe();
          if (task.subscribers.size === 0 && !task.isDone) task.controller.abort(reason);
          reject(reason);
        },
      };
      task.subscribers.add(subscriber);
      signal?.addEventListener("abort", onAbort);
      task.promise.then((result) => {
        task.isDone = true;
        unsubscribe();
        resolve(result);
      }, subscriber.reject);
    });
}

export type SharedTask<T> = (runOptions: RunOptions) => Promise<T>;

/** Like `memoize`, for a step that reports progress and can be aborted. `runOptions` is not part of the key. */
export function memoizeTask<Args extends unknown[], T>(
  capacity: number,
  run: (runOptions: RunOptions, ...args: Args) => Promise<T>,
): (runOptions: RunOptions, ...args: Args) => Promise<T> {
  const getTask = createArgumentCache(capacity, (args: Args) =>
    createSharedTask((runOptions) => registerResult(run(runOptions, ...args))),
  );
  return (runOptions, ...args) => getTask(args)(runOptions);
}
