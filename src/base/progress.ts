import { formatMessage } from "../i18n/format-message.js";
import type { Message } from "../i18n/message.js";

export interface Progress {
  /** A short English description of the current stage. */
  readonly stage: string;
  /** `stage` as a code with values, for translation. */
  readonly stageCode?: Message;
  /** The completed fraction of the stage, from 0 to 1. */
  readonly fraction: number;
}

/** Options accepted by every long-running operation. */
export interface RunOptions {
  /** Aborts the operation, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

/** Throws if `options.signal` is aborted. Otherwise calls `options.onProgress` with `stage` and `fraction`. */
export function reportProgress(options: RunOptions, stage: Message, fraction: number): void {
  options.signal?.throwIfAborted();
  options.onProgress?.({
    stage: formatMessage(stage),
    stageCode: stage,
    fraction,
  });
}

const YIELD_INTERVAL_MS = 25;
let lastYieldMs = 0;

/**
 * Calls `reportProgress`, first yielding to the event loop every `YIELD_INTERVAL_MS` so that an abort can be
 * delivered.
 */
export async function reportProgressAndYield(
  runOptions: RunOptions,
  stage: Message,
  fraction: number,
): Promise<void> {
  if (runOptions.signal && performance.now() - lastYieldMs > YIELD_INTERVAL_MS) {
    await new Promise((resolve) => setTimeout(resolve));
    lastYieldMs = performance.now();
  }
  reportProgress(runOptions, stage, fraction);
}

/** Maps `items` with `mapItem`, and calls `reportProgressAndYield` before each batch. */
export async function mapInBatches<T, R>(
  items: readonly T[],
  stage: Message,
  runOptions: RunOptions,
  mapItem: (item: T, index: number) => R,
): Promise<R[]> {
  const batchSize = 64;
  const results: R[] = [];
  for (let start = 0; start < items.length; start += batchSize) {
    await reportProgressAndYield(runOptions, stage, start / items.length);
    results.push(...items.slice(start, start + batchSize).map((item, i) => mapItem(item, start + i)));
  }
  return results;
}
