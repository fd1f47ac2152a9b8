import { InputError } from "../base/input-error.js";
import { runJob } from "../design/job-registry.js";
import type { Job } from "../study/jobs.js";

/** Runs `job`. Structured cloning drops an error's class and fields, so an `InputError` is rethrown as `{ reason }`. */
export default async function runPooledJob(job: Job): Promise<unknown> {
  try {
    return await runJob(job);
  } catch (error) {
    throw error instanceof InputError ? { reason: error.reason } : error;
  }
}
