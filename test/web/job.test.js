import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { InputError } from "../../src/base/input-error.js";
import { createJob, isBusy } from "../../web/engine/job.js";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function createDelayedTask(delayMs, value, started = []) {
  return ({ signal }) =>
    new Promise((resolve, reject) => {
      started.push(value);
      setTimeout(value instanceof Error ? reject : resolve, delayMs, value);
      signal.addEventListener("abort", () => reject(signal.reason));
    });
}

test("a task superseded before it starts is skipped, and a short stale task still publishes its result", async () => {
  const [job, started] = [createJob(), []];
  for (const value of [1, 2, 3]) {
    job.start(createDelayedTask(100, value, started));
    await vi.advanceTimersByTimeAsync(10);
  }
  await vi.advanceTimersByTimeAsync(100);
  expect([job.result.value, isBusy.value]).toEqual([1, true]);
  await vi.advanceTimersByTimeAsync(100);
  expect([job.result.value, isBusy.value, started]).toEqual([3, false, [1, 3]]);
});

test("a stale task is aborted after the timeout without setting an error", async () => {
  const job = createJob();
  job.start(createDelayedTask(60_000, "slow"));
  await vi.advanceTimersByTimeAsync(10);
  job.start(createDelayedTask(100, "quick"));
  await vi.advanceTimersByTimeAsync(3000);
  expect([job.result.value, job.error.value]).toEqual(["quick", undefined]);
});

test("a failure preserves the last result, and the next success clears the error", async () => {
  const [job, snapshots, failure] = [createJob(), [], new InputError("No.")];
  for (const outcome of ["good", failure, "better"]) {
    job.start(createDelayedTask(10, outcome));
    await vi.advanceTimersByTimeAsync(20);
    snapshots.push([job.result.value, job.error.value]);
  }
  expect(snapshots).toEqual([
    ["good", undefined],
    ["good", failure],
    ["better", undefined],
  ]);
});
