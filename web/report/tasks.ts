import { buildReportDraft, writeReport } from "../engine/api/compute.js";
import type { RunOptions } from "../engine/api/model.js";
import type { Report, Reportable, ReportOptions } from "../engine/api/report.js";

export function createReportDraft(
  { subject, options }: { subject: Reportable; options: ReportOptions },
  runOptions: RunOptions,
) {
  return buildReportDraft(subject, options, runOptions);
}

export function writeReportFile({ report, name }: { report: Report; name: string }, runOptions: RunOptions) {
  return writeReport(report, name, runOptions);
}
