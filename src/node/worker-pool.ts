import { availableParallelism, totalmem } from "node:os";
import type { Tinypool } from "tinypool";
import { InputError } from "../base/input-error.js";
import type { WorkerPool } from "../study/jobs.js";

/** Memory budget per worker, each of which holds a copy of the regions and a plan. */
const BYTES_PER_WORKER = 2 ** 30;
const MAX_DEFAULT_POOL_SIZE = 16;

function getDefaultPoolSize(): number {
  return Math.max(
    1,
    Math.min(MAX_DEFAULT_POOL_SIZE, availableParallelism(), Math.floor(totalmem() / BYTES_PER_WORKER)),
  );
}

/**
 * Creates a pool of `size` threads for studies, one per core by default. They start with the first job and run until
 * `close`.
 */
export function workerPool(size = getDefaultPoolSize()): WorkerPool & { close(): Promise<void> } {
  let poolPromise: Promise<Tinypool> | undefined;
  const startPool = async () => {
    const { Tinypool } = await import("tinypool");
    // The build emits the worker next to this module. A non-literal URL prevents the bundler from treating it as an
    // asset.
    const workerFileName = "study.worker.js";
    return new Tinypool({
      filename: new URL(workerFileName, import.meta.url).href,
      minThreads: size,
      maxThreads: size,
      // Threads would inherit the process's flags, and some, such as --input-type, prevent them from loading.
      execArgv: [],
    });
  };
  return {
    size,
    async run(job, signal) {
      poolPromise ??= startPool();
      try {
        return await (await poolPromise).run(job, { signal });
      } catch (error) {
        signal?.throwIfAborted();
        const { reason } = error as Partial<InputError>;
        throw reason ? new InputError(reason) : error;
      }
    },
    async close() {
      const pool = poolPromise;
      poolPromise = undefined;
      await (await pool)?.destroy();
    },
  };
}
