// Coordination output formats, shared by the CLI, the library and the web app.
import type { RunOptions } from "../base/progress.js";
import type { Coordination } from "../coordination/types.js";
import type { FormatContext } from "../i18n/format-message.js";
import { resolveScenario } from "../scenario/resolve.js";
import type { Scenario, ScenarioInput } from "../scenario/schema.js";
import { selectWriter, type WriterOutput } from "./extensions.js";
import type { Formats } from "./study-writers.js";

export interface CoordinationResult {
  readonly scenario: Scenario;
  readonly coordination: Coordination;
}

const loadCoordinationFiles = () => import("./results/coordination-files.js");

const WRITERS: Record<
  string,
  (result: CoordinationResult, formatContext?: FormatContext, runOptions?: RunOptions) => WriterOutput
> = {
  zip: async ({ scenario, coordination }, formatContext, runOptions) =>
    (await loadCoordinationFiles()).createFilingZip(scenario, coordination, formatContext, runOptions),
  csv: async ({ coordination }) => (await loadCoordinationFiles()).toChecksCsv(coordination),
  xlsx: async ({ coordination }) => (await loadCoordinationFiles()).toCoordinationXlsx(coordination),
  svg: async ({ coordination }, formatContext) =>
    (await import("../report/charts/off-axis-chart.js")).renderOffAxisChart(
      coordination.terminal,
      formatContext,
    ),
};

export const COORDINATION_FORMATS = {
  extensions: Object.keys(WRITERS),
  write: async (
    result: CoordinationResult,
    fileName: string,
    formatContext?: FormatContext,
    runOptions?: RunOptions,
  ) => selectWriter(fileName, WRITERS)(result, formatContext, runOptions),
} satisfies Formats<CoordinationResult>;

/**
 * Serializes `coordination` in the format selected by the extension of `fileName`: `.zip` for a filing, `.csv` or
 * `.xlsx` for the tables, or `.svg` for the terminal chart.
 */
export async function writeCoordination(
  input: ScenarioInput,
  coordination: Coordination,
  fileName: string,
): Promise<string | Uint8Array> {
  return COORDINATION_FORMATS.write({ scenario: resolveScenario(input), coordination }, fileName);
}
