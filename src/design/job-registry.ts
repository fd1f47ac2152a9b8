import type { RunOptions } from "../base/progress.js";
import { measureSatellite } from "../study/fleet/measure-satellite.js";
import { computePlanOutcome, computeSweepOutcome, type Job } from "../study/jobs.js";
import { searchLattice } from "../study/optimize/lattice-search.js";
import { measureTender } from "./search.js";
import { tryDesign } from "./trial.js";

/** Every job that a worker can run. Each input arrives from `runJobs`, which has checked its type. */
const JOBS: Record<string, { run(input: unknown, runOptions: RunOptions): Promise<unknown> }> = {
  computePlanOutcome: { run: computePlanOutcome },
  computeSweepOutcome: { run: computeSweepOutcome },
  searchLattice: { run: searchLattice },
  measureSatellite: { run: measureSatellite },
  tryDesign: { run: tryDesign },
  measureTender: { run: measureTender },
};

/** Runs a job in a worker, passing `signal` so that it can be aborted. */
export function runJob({ name, input }: Job, { signal }: RunOptions = {}): Promise<unknown> {
  return JOBS[name].run(input, { signal });
}
