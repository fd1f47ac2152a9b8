import { afterEach, expect, test, vi } from "vitest";
import { runJob } from "../../src/design/job-registry.js";
import { fleet } from "../../src/study/fleet/fleet.js";
import { optimize } from "../../src/study/optimize/optimize.js";
import { sweep } from "../../src/study/sweep/sweep.js";

const CUBA = { regions: ["cuba"] };
const STUDIES = [
  ["optimize", (runOptions) => optimize({ regions: ["barbados", "grenada"] }, {}, runOptions)],
  ["sweep", (runOptions) => sweep(CUBA, { vary: { reuse: "1,3,4,5,7" } }, runOptions)],
  ["fleet", (runOptions) => fleet(CUBA, { slots: "84W,80W,76W" }, runOptions)],
];

afterEach(() => vi.restoreAllMocks());

test.each(STUDIES)(
  "%s returns the same result with a pool that completes out of order and serialises to JSON",
  async (_, runStudy) => {
    const expected = await runStudy();
    // Mock every job's duration as one minute, so that the pool is used immediately.
    let nowMs = 0;
    vi.spyOn(performance, "now").mockImplementation(() => (nowMs += 60_000));
    const cloneJson = (value) => JSON.parse(JSON.stringify(value));
    let jobCount = 0;
    const runWithDelay = async (job) => {
      await new Promise((resolve) => setTimeout(resolve, ++jobCount % 2 ? 30 : 0));
      return cloneJson(await runJob(cloneJson(job)));
    };
    expect(await runStudy({ pool: { size: 3, run: runWithDelay } })).toEqual(expected);
    expect(jobCount).toBeGreaterThan(1);
  },
);

test.each(STUDIES)("%s rejects when aborted from the event loop", async (_, runStudy) => {
  const controller = new AbortController();
  const fractions = [];
  setTimeout(() => controller.abort());
  const promise = runStudy({
    signal: controller.signal,
    onProgress: ({ fraction }) => fractions.push(fraction),
  });
  await expect(promise).rejects.toMatchObject({ name: "AbortError" });
  expect(fractions).not.toContain(1);
});
