import type { OffAxisResult } from "../../coordination/types.js";
import { coordinationReportMessages as messages } from "../../i18n/catalogs/results/coordination-report.js";
import { ENGLISH_FORMAT_CONTEXT, formatMessage } from "../../i18n/format-message.js";
import { describeLimitSource } from "../columns/coordination-columns.js";
import { renderPlotSvg, SERIES_COLORS } from "./plot.js";
import type { FigureContext } from "./svg.js";

const TICKS_DEG = [0.5, 1, 2, 5, 10, 20, 50, 180];

/** Renders a terminal's EIRP density against off-axis angle, with each mask. Non-binding masks are dashed. */
export function renderOffAxisChart(
  { curve, masks }: OffAxisResult,
  formatContext: FigureContext = ENGLISH_FORMAT_CONTEXT,
  width = 640,
): Promise<string> {
  const lines = [
    {
      label: formatMessage(messages.ourTerminal(), formatContext),
      color: "#000000",
      dash: "none",
      points: curve,
    },
    ...masks.map((mask, i) => ({
      label: formatMessage(describeLimitSource(mask), formatContext),
      color: SERIES_COLORS[i],
      dash: mask.isBinding ? "none" : "5 3",
      points: mask.curve,
    })),
  ];
  const footnotes = [
    ...(masks.some(({ evidence }) => evidence === "memory") ? [messages.fromMemory()] : []),
    ...(masks.some(({ evidence }) => evidence === "band-from-memory") ? [messages.bandFromMemory()] : []),
  ].map((key) => ({ label: formatMessage(key, formatContext), color: "none" }));
  const formatTick = (value: number) => formatContext.number(value);
  return renderPlotSvg(
    (plot) => [
      {
        title: formatMessage(messages.terminals(), formatContext),
        legend: [...lines, ...footnotes],
        options: {
          width,
          height: 320,
          marginTop: 26,
          marginBottom: 40,
          marginLeft: 46,
          x: { type: "log", domain: [0.5, 180] },
          y: { label: "dBW/MHz", labelArrow: false, nice: true, tickFormat: formatTick },
          marks: [
            plot.gridX(TICKS_DEG),
            plot.gridY(),
            plot.axisX(TICKS_DEG, {
              text: formatTick,
              label: formatMessage(messages.offAxisAngle(), formatContext),
              labelAnchor: "center",
              labelOffset: 34,
              labelArrow: false,
            }),
            lines.map(({ points, color, dash }) =>
              plot.line(points, { stroke: color, strokeWidth: 2, strokeDasharray: dash, clip: true }),
            ),
          ],
        },
      },
    ],
    1,
    formatContext,
  );
}
