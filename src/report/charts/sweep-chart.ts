import type * as Plot from "@observablehq/plot";
import { sweepMessages as messages } from "../../i18n/catalogs/studies/sweep.js";
import { ENGLISH_FORMAT_CONTEXT, type FormatContext, formatMessage } from "../../i18n/format-message.js";
import type { Text } from "../../i18n/message.js";
import { CRITERIA, usesDemandCriterion } from "../../study/sweep/criteria.js";
import type { Sweep, SweepMetrics, SweepRow } from "../../study/sweep/types.js";
import { SWEEP_METRIC_COLUMNS, toSettingCell } from "../columns/summary-columns.js";
import {
  describeAmount,
  formatSettingsAsKeys,
  type SettingsFormatter,
} from "../documents/studies/sweep-verdict.js";
import { formatColumnHeading } from "../render/format-value.js";
import { type LegendEntry, type Panel, renderPlotSvg, SERIES_COLORS } from "./plot.js";
import type { FigureContext } from "./svg.js";

/** Formats a plan's settings and metrics for a chart. */
export interface PlanFormatter {
  settings(settings: SweepRow["settings"], keys: readonly string[]): string;
  figures(figures: SweepMetrics): string;
}

/** Returns the key for the x axis: the first with numeric values. */
export function selectAxisKey({ keys, rows }: Sweep): string {
  return keys.find((key) => key !== "reuse" && typeof rows[0].settings[key] === "number") ?? keys[0];
}

/** Omits the palette's last color, black, which is invisible in the dark theme. */
const SWEEP_COLORS = SERIES_COLORS.slice(0, -1);

/**
 * Returns the points and series. Each combination of keys other than `xKey` is a series. If series outnumber colors,
 * all share one color.
 */
export function computeSweepPoints({ keys, rows, best }: Sweep, xKey: string, formatter: PlanFormatter) {
  const seriesKeys = keys.filter((key) => key !== xKey);
  const names = [
    ...new Set(
      rows.filter(({ figures }) => figures).map(({ settings }) => formatter.settings(settings, seriesKeys)),
    ),
  ];
  const legendNames = names.length > 1 && names.length <= SWEEP_COLORS.length ? names : [];
  const points = rows.flatMap(({ settings, figures, isPareto }, row) => {
    if (!figures) return [];
    const series = formatter.settings(settings, seriesKeys);
    const tooltip = `${formatter.settings(settings, keys)}\n${formatter.figures(figures)}`;
    const color = SWEEP_COLORS[Math.max(0, legendNames.indexOf(series))];
    return [
      { ...figures, row, series, color, tip: tooltip, isPareto, setting: toSettingCell(settings[xKey]) },
    ];
  });
  // Where points coincide, the last one drawn receives the click.
  points.sort(
    (a, b) => Number(a.row === best) - Number(b.row === best) || Number(a.isPareto) - Number(b.isPareto),
  );
  return { points, series: legendNames.map((label, i): LegendEntry => ({ label, color: SWEEP_COLORS[i] })) };
}

export type SweepPoint = ReturnType<typeof computeSweepPoints>["points"][number];

/**
 * Returns a point's color accessor. If all series coincide it uses a neutral color, since one series' color would
 * hide the others.
 */
function createColorAccessor(
  points: readonly SweepPoint[],
  x: keyof SweepPoint,
  y: keyof SweepPoint,
): (point: SweepPoint) => string {
  const countDistinct = (getKey: (point: SweepPoint) => unknown) => new Set(points.map(getKey)).size;
  const positionCount = countDistinct((point) => `${point[x]} ${point[y]}`);
  const isShared = positionCount < points.length && positionCount === countDistinct(({ setting }) => setting);
  return ({ color }) => (isShared ? "currentColor" : color);
}

/** Localized chart labels, so the web page can render the charts in its own language. */
export interface SweepLabels extends PlanFormatter {
  readonly figureTitles: Readonly<Record<Exclude<keyof SweepMetrics, "servedPercent">, string>>;
  readonly tradeTitle: string;
  readonly axisTitle: string;
  readonly limit: string;
  number(value: number): string;
}

const PANEL_LAYOUT = { width: 400, height: 250, marginLeft: 56, marginBottom: 36, marginTop: 8, inset: 12 };
const LIMIT_STYLE = { color: "#d1495b", dash: "5 4" };

/**
 * Builds panels of five metrics against `xKey`, and one of capacity against beam count. Each point has its row index
 * in `data-row`.
 */
export function createSweepPanels(plot: typeof Plot, sweep: Sweep, xKey: string, chartLabels: SweepLabels) {
  const { points, series } = computeSweepPoints(sweep, xKey, chartLabels);
  const isNumeric = xKey !== "reuse" && points.every(({ setting }) => typeof setting === "number");
  const getLimits = (metric: string) =>
    CRITERIA.flatMap((criterion) =>
      criterion.figure === metric ? (sweep.limits[criterion.limit] ?? []) : [],
    );
  const renderWithRowIndex: Plot.RenderFunction = (index, scales, values, dimensions, context, next) => {
    const group = next?.(index, scales, values, dimensions, context) ?? null;
    for (const [i, dot] of [...(group?.children ?? [])].entries())
      dot.setAttribute("data-row", String(points[index[i]].row));
    return group;
  };
  const ticks = { ticks: 4, tickFormat: (value: number) => chartLabels.number(value) };
  const rule = { stroke: LIMIT_STYLE.color, strokeDasharray: LIMIT_STYLE.dash };

  const createPanel = (
    y: keyof SweepLabels["figureTitles"],
    title = chartLabels.figureTitles[y],
    x: "setting" | "beams" = "setting",
  ): Panel => {
    const stroke = createColorAccessor(points, x, y);
    const getFill = (point: SweepPoint) => (point.isPareto ? stroke(point) : "#fff");
    const options: Panel["options"] = {
      ...PANEL_LAYOUT,
      color: { type: "identity" },
      x: {
        label: x === "beams" ? chartLabels.figureTitles.beams : chartLabels.axisTitle,
        labelAnchor: "center",
        labelArrow: "none",
        ...(x === "beams" || isNumeric
          ? ticks
          : {
              type: "point",
              domain: points.toSorted((a, b) => a.row - b.row).map(({ setting }) => setting),
            }),
      },
      y: {
        label: null,
        grid: true,
        nice: true,
        zero: y !== "ciTotalDb",
        insetBottom: y === "ciTotalDb" ? 12 : 0,
        ...ticks,
      },
      marks: [
        plot.ruleY(getLimits(y), rule),
        plot.ruleX(getLimits(x), rule),
        isNumeric
          ? plot.line(points, { x, y, z: "series", stroke, strokeWidth: 1.2, sort: "setting" })
          : null,
        plot.dot(
          points.filter(({ row }) => row === sweep.best),
          { x, y, r: 10 },
        ),
        plot.dot(points, { x, y, r: 5, stroke, fill: getFill, title: "tip", render: renderWithRowIndex }),
      ],
    };
    return { title, options };
  };

  const rate = usesDemandCriterion(sweep) ? "carriedGbps" : "capacityGbps";
  const isLimited = Object.values(sweep.limits).some(Number.isFinite);
  return {
    legend: [...series, ...(isLimited ? [{ ...LIMIT_STYLE, label: chartLabels.limit }] : [])],
    panels: [
      createPanel("beams"),
      createPanel("diameterM"),
      createPanel("ciTotalDb"),
      createPanel("powerW"),
      createPanel(rate),
      createPanel(rate, chartLabels.tradeTitle, "beams"),
    ],
  };
}

/** Builds the chart labels of `sweep`, localized by `formatContext`. */
export function createSweepLabels(
  sweep: Sweep,
  axisTitle: string,
  formatContext: FormatContext,
  settings: SettingsFormatter,
): SweepLabels {
  const formatText = (text: Text) => formatMessage(text, formatContext);
  const formatTitle = (metric: keyof SweepMetrics) => {
    const { key, label, unit } = SWEEP_METRIC_COLUMNS[metric];
    return formatColumnHeading({ key, title: label, unit }, formatContext);
  };
  return {
    figureTitles: {
      beams: formatTitle("beams"),
      diameterM: formatTitle("diameterM"),
      ciTotalDb: formatText(messages.ciTitle({ percent: sweep.ciAreaPercent })),
      powerW: formatTitle("powerW"),
      capacityGbps: formatText(messages.capacityTitle()),
      carriedGbps: formatText(messages.carriedTitle()),
    },
    tradeTitle: formatText(usesDemandCriterion(sweep) ? messages.carriedTradeTitle() : messages.tradeTitle()),
    axisTitle,
    limit: formatText(messages.limit()),
    number: (value) => formatContext.number(value, Number.isInteger(value) ? 0 : undefined),
    settings,
    figures: (metrics) =>
      Object.entries(metrics)
        .filter(([metric]) => metric !== "carriedGbps" || usesDemandCriterion(sweep))
        .map(([metric, value]) => formatText(describeAmount(metric as keyof SweepMetrics, value)))
        .join(" · "),
  };
}

/** Renders the six panels of `sweep` as one SVG. */
export function renderSweepChart(
  sweep: Sweep,
  formatContext: FigureContext = ENGLISH_FORMAT_CONTEXT,
): Promise<string> {
  const xKey = selectAxisKey(sweep);
  return renderPlotSvg(
    (plot) => {
      const { legend, panels } = createSweepPanels(
        plot,
        sweep,
        xKey,
        createSweepLabels(sweep, xKey, formatContext, formatSettingsAsKeys),
      );
      const legends = [legend, [{ label: formatMessage(messages.marks(), formatContext), color: "none" }]];
      return panels.map((panel, i) => ({ ...panel, legend: legends[i] }));
    },
    3,
    formatContext,
  );
}
