import { writeReport } from "../formats/study-writers.js";
import { createDocument, createHeading, createParagraph } from "../report/document.js";
import type { Reportable } from "../report/sections/subject.js";
import { locale } from "./format-context.js";
import type { CommandResult } from "./output.js";
import { showProgress } from "./terminal.js";

/**
 * Builds the command result for a report of `subject`: the first page as text, everything except figures as JSON, and
 * the files.
 */
export async function buildReportResult(
  subject: Reportable,
  title?: string,
): Promise<Required<CommandResult>> {
  const [{ buildReportDraft }, { renderCharts }, { localizeReport }, { createReportFormatContext }] =
    await Promise.all([
      import("../report/sections/draft-report.js"),
      import("../report/sections/render-charts.js"),
      import("../report/render/localize-report.js"),
      import("../report/render/report-format-context.js"),
    ]);
  const runOptions = { onProgress: showProgress };
  const draft = await buildReportDraft(subject, { language: locale, title }, runOptions);
  const report = await renderCharts(draft, runOptions);
  const englishReport = localizeReport({ ...report, lists: [] }, createReportFormatContext("en"));
  const isText = ({ kind }: { kind: string }) => kind !== "figure";
  return {
    json: {
      title: englishReport.title,
      subtitle: englishReport.subtitle,
      summary: englishReport.summary.filter(isText),
      sections: englishReport.sections.map((section) => ({ ...section, body: section.body.filter(isText) })),
      warnings: report.warnings,
    },
    text: () =>
      createDocument(
        createHeading(report.title, 1),
        createParagraph(report.subtitle),
        report.summary.filter(({ kind }) => kind !== "facts"),
      ),
    warnings: report.warningCodes,
    file: (path) => writeReport(report, path, runOptions),
  };
}

/** Renders the report of `subject`, another command's result, in the format of `path`. */
export async function renderReportFile(subject: Reportable, path: string) {
  return (await buildReportResult(subject)).file(path);
}
