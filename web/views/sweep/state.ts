import * as z from "zod";
import { CRITERIA, type SweepOptions } from "../../engine/api/model.js";
import { createWorkerProxy } from "../../engine/worker-queue.js";
import { viewName } from "../../state/display.js";
import { createUrlSignal } from "../../state/url-signal.js";
import { showError } from "../../state/view-status.js";
import { createStudy } from "../../studies/study.js";
import type * as Tasks from "./tasks.js";

const tasks = createWorkerProxy<typeof Tasks>("views/sweep", "plan");

/** The sweep options. `vary` maps each key to the raw input text. */
export const options = createUrlSignal<SweepOptions & { readonly vary: Readonly<Record<string, string>> }>(
  "sweep",
  z.object({
    vary: z.record(z.string(), z.string()),
    limits: z.record(z.string(), z.number()).optional(),
    ciAreaPercent: z.number().optional(),
    goal: z.enum(CRITERIA.map(({ goal }) => goal)),
  }),
  {
    vary: { "antenna.beamwidthDeg": "0.3:0.6:0.1", reuse: "3F1P, 4F1P" },
    goal: "capacity",
  },
);
export const study = createStudy("sweep", options);

export function updateOptions(changes: Partial<typeof options.value>): undefined {
  options.value = { ...options.value, ...changes };
}

/** Applies the scenario of the row at index `row` and opens the Plan view. */
export async function openRow(row: number): Promise<void> {
  const { output } = study;
  if (!output.value) return;
  const { scenario, result } = output.value;
  try {
    study.applyScenario(await tasks.resolveRowScenario({ scenario, settings: result.rows[row].settings }));
    viewName.value = "plan";
  } catch (error) {
    showError(error);
  }
}
