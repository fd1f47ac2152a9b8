import { getExtension } from "../formats/source-file.js";
import { ALLOCATION_FORMATS } from "../formats/study-writers.js";
import { baseMessages } from "../i18n/catalogs/base.js";
import { buildAllocationComparisonReport } from "../report/documents/allocation-report.js";
import type { Scenario } from "../scenario/schema.js";
import { compareAllocations } from "../study/compare-allocations.js";
import { type OutputOptions, outputResult } from "./output.js";
import { showProgress } from "./terminal.js";

/** Runs `compare` for several `--allocate` modes and outputs the result. */
export async function runAllocationComparison(
  scenario: Scenario,
  modes: readonly string[],
  options: OutputOptions,
): Promise<void> {
  const comparison = await compareAllocations(scenario, modes as Scenario["allocation"]["mode"][], {
    onProgress: showProgress,
  });
  const { plans, verdict } = comparison;
  const schemes = plans.map(({ summary }) => summary);
  const isCommonWarning = (warning: string) => schemes.every(({ warnings }) => warnings.includes(warning));
  await outputResult(options, {
    json: { modes: plans.map((plan) => plan.scenario.allocation.mode), schemes, verdict },
    text: () => buildAllocationComparisonReport(comparison),
    warnings: plans.flatMap(({ summary: { warnings, warningCodes }, scenario: { allocation } }) =>
      warningCodes.map((text, i) =>
        isCommonWarning(warnings[i]) ? text : baseMessages.about({ subject: allocation.mode, text }),
      ),
    ),
    file: async (path) =>
      getExtension(path) === "pdf"
        ? (await import("./report-output.js")).renderReportFile(comparison, path)
        : ALLOCATION_FORMATS.write(comparison, path),
  });
}
