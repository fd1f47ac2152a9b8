import { expect, test } from "vitest";
import { clearCaches, createWeakCache, memoize } from "../../src/base/cache.js";
import { memoizeTask } from "../../src/base/shared-task.js";

test("memoize retains the most recently used entries until clearCaches", () => {
  const computed = [];
  const getEntry = memoize(2, (key) => computed.push(key));
  for (const key of "abacab") getEntry(key);
  clearCaches();
  getEntry("a");
  expect(computed.join("")).toBe("abcba");
});

test("memoize keys data by content and memoized results by identity, and copies data", () => {
  const wrap = memoize(8, (value) => ({ value }));
  const data = { list: [1] };
  const result = wrap(data);
  data.list.push(2);
  expect(wrap({ list: [1] })).toBe(result);
  expect(result.value.list).toEqual([1]);
  expect(wrap(result).value).toBe(result);
  expect(wrap("1")).not.toBe(wrap(1));
});

const weakCache = createWeakCache();
let compute;
const memoizedTask = memoizeTask(2, () => compute());
test.each([
  ["memoize", memoize(2, () => compute())],
  ["memoizeTask", () => memoizedTask({})],
  ["createWeakCache", () => weakCache(weakCache, compute)],
])("%s does not cache a rejection", async (_, getResult) => {
  compute = () => Promise.reject(new Error("stopped"));
  await expect(getResult()).rejects.toThrow("stopped");
  compute = async () => 1;
  expect(await getResult()).toBe(1);
  compute = async () => 2;
  expect(await getResult()).toBe(1);
});

test("memoizeTask aborts a run only when every caller has aborted", async () => {
  const signals = [];
  const run = memoizeTask(1, ({ signal }) => new Promise(() => signals.push(signal)));
  const controllers = [new AbortController(), new AbortController()];
  const calls = controllers.map(({ signal }) => run({ signal }).catch((reason) => reason));
  for (const [i, controller] of controllers.entries()) {
    controller.abort(i);
    expect(await calls[i]).toBe(i);
    expect(signals.map(({ aborted }) => aborted)).toEqual([i === 1]);
  }
});
