import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { ROOT } from "../scripts/setup.js";

export { CLI_PATH } from "../scripts/setup.js";

/** Directories of the builds to measure: the baseline build, if bench/run.js sets one, then the current build. */
export const BUILDS = [process.env.SPOTBEAM_BENCH_EARLIER, ROOT].filter(Boolean);

export const getCommandPath = (build) => join(build, "dist/cli/spotbeam.js");
export const resolveBenchPath = (name) => fileURLToPath(new URL(name, import.meta.url));

/**
 * Node loads NODE_EXTRA_CA_CERTS at every start, which inflates the time of `node -e 0` and understates ratios to it.
 */
const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;

/** Returns a Python interpreter that can import `modules`, such as "numpy, scipy". */
export function findPython(modules) {
  const python = [process.env.PYTHON ?? "python3", "/usr/bin/python3"].find(
    (name) => spawnSync(name, ["-c", `import ${modules}`]).status === 0,
  );
  if (!python) throw new Error(`The baseline needs ${modules}. Set PYTHON to a Python that has it.`);
  return python;
}

export function computeMedian(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Creates an empty directory that is removed at process exit. */
export function createTempDirectory() {
  const directory = mkdtempSync(join(tmpdir(), "spotbeam-bench-"));
  process.on("exit", () => rmSync(directory, { recursive: true, force: true }));
  return directory;
}

/** Runs Node with `args`, and returns wall time, CPU time, peak resident memory, the longest gap in progress and stdout. */
export function runProcess(args, extraEnv = {}) {
  const start = performance.now();
  const { status, output } = spawnSync(
    process.execPath,
    ["--require", resolveBenchPath("report-usage.cjs"), ...args],
    {
      env: { ...env, ...extraEnv },
      stdio: ["ignore", "pipe", "pipe", "pipe"],
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    },
  );
  const ms = performance.now() - start;
  const [, stdout, stderr, usage] = output;
  if (status !== 0) throw new Error(`node ${args.join(" ")} failed:\n${stderr}`);
  // Worker threads also report usage. The main thread's record is last.
  const { userCPUTime, systemCPUTime, maxRSS, longestGapMs, gapStage } = JSON.parse(
    usage.slice(usage.lastIndexOf("{")),
  );
  return {
    ms,
    cpuMs: (userCPUTime + systemCPUTime) / 1000,
    peakMb: maxRSS / 1024,
    longestGapMs,
    gapStage,
    stdout,
  };
}

/**
 * Returns the median result of `runCount` runs of each of `tasks`. Runs are interleaved so that system load affects
 * all tasks equally.
 */
export function measureInterleaved(tasks, runCount) {
  // For repeated measurements, a warm-up run fills the disk cache.
  if (runCount > 1) for (const task of tasks) task();
  const rounds = Array.from({ length: runCount }, () => tasks.map((task) => task()));
  return tasks.map((_, i) =>
    Object.fromEntries(
      Object.entries(rounds[0][i]).map(([key, first]) => [
        key,
        typeof first === "number" ? computeMedian(rounds.map((round) => round[i][key])) : first,
      ]),
    ),
  );
}

export function measureProcess(args, runCount) {
  return measureInterleaved([() => runProcess(args)], runCount)[0];
}

/** Measures the command with `args` in each of `BUILDS`. */
export function measureBuilds(args, runCount) {
  return measureInterleaved(
    BUILDS.map((build) => () => runProcess([getCommandPath(build), ...args])),
    runCount,
  );
}
