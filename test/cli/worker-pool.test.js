import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { ROOT } from "../../scripts/setup.js";

// Mocks every job's duration as one minute, so that the pool is used after the first job.
const PROGRAM = `
  import { sweep } from "spotbeam";
  import { workerPool } from "spotbeam/node";

  let nowMs = 0;
  performance.now = () => (nowMs += 60_000);
  const study = (run) => sweep({ regions: ["cuba"] }, { vary: { reuse: [1, 3, 4, 7] } }, run);
  const threads = workerPool(2);
  let jobs = 0;
  const pooled = await study({ pool: { size: 2, run: (job) => (jobs++, threads.run(job)) } });
  await threads.close();
  console.log(JSON.stringify({ jobs, pooled, alone: await study() }));
`;

test("worker threads return the single-threaded result regardless of the parent's Node flags", () => {
  const flags = ["--input-type=module", "--max-old-space-size=2048"];
  const { stdout, stderr } = spawnSync(process.execPath, [...flags, "-e", PROGRAM], {
    cwd: ROOT,
    encoding: "utf8",
  });
  expect(stderr).toBe("");
  const { jobs: jobCount, pooled, alone: expected } = JSON.parse(stdout);
  expect(jobCount).toBe(3);
  expect(pooled).toEqual(expected);
});
