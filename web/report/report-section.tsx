import type { RunOptions } from "../engine/api/model.js";
import type { Reportable } from "../engine/api/report.js";
import { createWorkerProxy } from "../engine/worker-queue.js";
import { startDownload } from "../files/downloads.js";
import { createTranslator } from "../i18n/format-context.js";
import { language, locale } from "../i18n/language.js";
import { Button } from "../ui/button.js";
import { Section } from "../ui/containers.js";
import type * as Tasks from "./tasks.js";

const t = createTranslator("report.reportSection", {
  title: ["Report", "Informe", "Relatório"],
  holds: [
    "One page in plain words, then the maps, the link budgets, the checks and every assumption.",
    "Una página en lenguaje sencillo, y luego los mapas, los balances de enlace, las comprobaciones y todos los supuestos.",
    "Uma página em linguagem simples, e depois os mapas, os balanços de enlace, as verificações e todas as premissas.",
  ],
  stem: ["report", "informe", "relatorio"],
  pdf: ["PDF", "PDF", "PDF"],
  html: ["HTML", "HTML", "HTML"],
  md: ["Markdown", "Markdown", "Markdown"],
  xlsx: ["Workbook", "Hoja de cálculo", "Planilha"],
});

const tasks = createWorkerProxy<typeof Tasks>("report", "report");

/**
 * Generates the report file `name` for `subject`. A worker drafts and writes it. The charts need a DOM, so they are
 * rendered on the main thread between those steps.
 */
async function generateReportFile(subject: Reportable, name: string, runOptions: RunOptions) {
  const regionSubtag = /-[A-Z]{2}\b|-\d{3}\b/.exec(locale.peek())?.[0] ?? "";
  const [draft, { renderCharts }] = await Promise.all([
    tasks.createReportDraft({ subject, options: { language: language.peek() + regionSubtag } }, runOptions),
    import("../../src/report/sections/render-charts.js"),
  ]);
  return tasks.writeReportFile({ report: await renderCharts(draft, runOptions), name }, runOptions);
}

interface Props {
  /** A scenario, a plan, a design, a fleet, a lease or a comparison. */
  readonly subject: Reportable;
  /** Overrides the active view's stale flag. */
  readonly isStale?: boolean;
  /** Replaces the description of a plan's report. */
  readonly description?: string;
}

/** Renders buttons that download the report for `subject` in the page's language. */
export function ReportSection({ subject, isStale, description = t("holds") }: Props) {
  return (
    <Section title={t("title")}>
      <p class="note">{description}</p>
      <div class="row">
        {(["pdf", "html", "md", "xlsx"] as const).map((extension) => {
          const name = `${t("stem")}.${extension}`;
          return (
            <Button
              key={extension}
              icon="download"
              label={t(extension)}
              onClick={() =>
                startDownload(name, (runOptions) => generateReportFile(subject, name, runOptions), isStale)
              }
            />
          );
        })}
      </div>
    </Section>
  );
}
