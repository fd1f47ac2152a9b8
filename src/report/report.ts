import { checkOptionNames } from "../base/input-validation.js";
import type { RunOptions } from "../base/progress.js";
import type { Plan } from "../plan/types.js";
import type { FigureOptions } from "./charts/svg.js";
import type { Report, ReportOptions } from "./document.js";
import type { MapFillName } from "./map/fills.js";
import type { Reportable } from "./sections/subject.js";

/**
 * Builds the report of a scenario, plan, design, fleet or comparison as text, tables and figures. `writeReport`
 * serializes it.
 */
export async function report(
  subject: Reportable = {},
  options: ReportOptions = {},
  runOptions: RunOptions = {},
): Promise<Report> {
  const [{ buildReportDraft }, { renderCharts }, { localizeReport }, { createReportFormatContext }] =
    await Promise.all([
      import("./sections/draft-report.js"),
      import("./sections/render-charts.js"),
      import("./render/localize-report.js"),
      import("./render/report-format-context.js"),
    ]);
  const draft = await buildReportDraft(subject, options, runOptions);
  return localizeReport(await renderCharts(draft, runOptions), createReportFormatContext(draft.locale));
}

export interface MapOptions extends FigureOptions {
  /** What colors the cells: any value of `spotbeam map --cells`. Defaults to "reuse". */
  readonly fill?: MapFillName;
  /** "en", "es" or "pt", optionally with a region, such as "es-MX". Defaults to "en". */
  readonly language?: string;
}

/**
 * Renders the map of a plan as SVG text, with no DOM. Several plans are drawn side by side on one color scale. A total
 * C/I fill also shades the ground that misses the target.
 */
export async function renderMap(
  planOrPlans: Plan | readonly Plan[],
  options: MapOptions = {},
): Promise<string> {
  checkOptionNames("renderMap", options, ["fill", "language", "caption", "labels"]);
  const { fill = "reuse", language = "en", caption, labels } = options;
  const [{ renderComparisonMap, renderPlanMap }, { createReportFormatContext }] = await Promise.all([
    import("./map/plan-map.js"),
    import("./render/report-format-context.js"),
  ]);
  const plans = [planOrPlans].flat();
  const render = plans.length > 1 ? renderComparisonMap : renderPlanMap;
  return render(plans, { ...createReportFormatContext(language), caption, labels }, { cells: fill });
}
