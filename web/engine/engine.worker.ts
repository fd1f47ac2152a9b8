import { expose } from "comlink";
import type { Progress, RunOptions } from "./api/model.js";
import { deserializeTaskInput, registerErrorTransferHandler } from "./serialization.js";

type Task = (input: unknown, runOptions: RunOptions) => unknown;

/** Lazy loaders for each directory's tasks.ts, invoked on the first call to one of its functions. */
const modules = import.meta.glob<Record<string, Task>>(["../*/tasks.ts", "../views/*/tasks.ts"]);
const PROGRESS_INTERVAL_MS = 100;

async function callTask(directory: string, name: string, input: unknown): Promise<unknown> {
  const path = directory === "engine" ? "./tasks.ts" : `../${directory}/tasks.ts`;
  const tasks = await modules[path]();
  let reportedAtMs = performance.now();
  const onProgress = (progress: Progress) => {
    if (performance.now() - reportedAtMs < PROGRESS_INTERVAL_MS) return;
    reportedAtMs = performance.now();
    postMessage({ progress });
  };
  return tasks[name](deserializeTaskInput(input), { onProgress });
}

export type CallTask = typeof callTask;
registerErrorTransferHandler();
expose(callTask);
