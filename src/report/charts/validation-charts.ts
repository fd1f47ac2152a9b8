import type * as Plot from "@observablehq/plot";
import { formatCount, formatSlot } from "../../base/text.js";
import { ENGLISH_FORMAT_CONTEXT } from "../../i18n/format-message.js";
import {
  type ColorStudy,
  computeColorStudy,
  planPaperGateways,
  planPaperLayout,
} from "../../validation/paper-figures.js";
import { FIGURE_TITLES } from "../documents/studies/validation-page.js";
import { renderMapSvg } from "../map/map-svg.js";
import { createCellsPanel } from "../map/plan-panels.js";
import { type Panel, renderPlotSvg, SERIES_COLORS } from "./plot.js";
import type { FigureContext, FigureOptions } from "./svg.js";

const PANEL_LAYOUT = { width: 360, height: 320, marginTop: 24, marginBottom: 36, marginLeft: 44, grid: true };
const AXIS_OPTIONS = { labelAnchor: "center", labelArrow: false } as const;

function createInterfererPanel(plot: typeof Plot, { pattern, paper }: ColorStudy): Panel {
  const findNearestSample = (distance: number) =>
    pattern.find((sample) => sample.distance >= distance - 0.005);
  const channels = { x: "distance", y: "gainDb" };
  return {
    title: "An interferer, in the paper's set-up",
    legend: paper.map(({ colors }, i) => ({
      label: `${colors} colours: the cell's centre`,
      color: SERIES_COLORS[i],
    })),
    options: {
      ...PANEL_LAYOUT,
      x: { ...AXIS_OPTIONS, label: "Beamwidths from the interferer" },
      y: { domain: [-40, 0], label: "Relative gain (dB)", labelArrow: false },
      marks: [
        plot.line(pattern, { ...channels, clip: true }),
        paper.map(({ interfererDistance }, i) => [
          plot.ruleX([interfererDistance], { stroke: SERIES_COLORS[i] }),
          plot.dot([findNearestSample(interfererDistance)], { ...channels, fill: SERIES_COLORS[i], r: 5 }),
        ]),
      ],
    },
  };
}

function createProfilePanel(plot: typeof Plot, title: string, profiles: ColorStudy["paper"]): Panel {
  return {
    title,
    legend: profiles.map(({ colors, worstDb }, i) => ({
      label: `${colors} colours: worst ${worstDb.toFixed(1)} dB`,
      color: SERIES_COLORS[i],
    })),
    options: {
      ...PANEL_LAYOUT,
      x: { ...AXIS_OPTIONS, domain: [0, 0.6], label: "Beamwidths from the cell's centre" },
      y: { domain: [5, 30], label: "Lowest C/I (dB)", labelArrow: false },
      marks: profiles.map(({ samples }, i) =>
        plot.line(samples, { x: "distance", y: "ciDb", stroke: SERIES_COLORS[i], strokeWidth: 2 }),
      ),
    },
  };
}

/** Renders the chart showing why three colors give higher C/I at the beam center, and four over the whole cell. */
function renderColorStudyChart(study: ColorStudy, context: FigureContext): Promise<string> {
  return renderPlotSvg(
    (plot) => [
      createInterfererPanel(plot, study),
      createProfilePanel(plot, "Over the cell, the paper's set-up", study.paper),
      createProfilePanel(plot, "Over the cell, the default set-up", study.defaults),
    ],
    3,
    context,
  );
}

type FigureName = keyof typeof FIGURE_TITLES;

async function renderLayoutFigure(name: FigureName, colors: number, context: FigureContext): Promise<string> {
  return renderMapSvg(
    [{ ...createCellsPanel([await planPaperLayout(colors)], "reuse"), title: FIGURE_TITLES[name] }],
    context,
  );
}

async function renderGatewayFigure(name: FigureName, context: FigureContext): Promise<string> {
  const { link, footprints } = await planPaperGateways();
  const color = SERIES_COLORS[1];
  return renderMapSvg(
    [
      {
        title: FIGURE_TITLES[name],
        subtitle: `${formatCount(footprints.length, "beam")} of ${link.beamwidthDeg}° from ${formatSlot(link.slotDeg)} at ${link.frequencyGhz} GHz`,
        areas: footprints.map((outline) => ({ polygons: [[outline]], color })),
        sites: link.gateways,
        legend: { keys: [{ label: "Within one beamwidth of the axis", color }] },
      },
    ],
    context,
  );
}

/** Renders the validation page's figures as SVG, keyed by name. */
export async function renderValidationFigures(
  options: FigureOptions = {},
): Promise<Record<FigureName, string>> {
  const context = { ...ENGLISH_FORMAT_CONTEXT, ...options };
  return {
    "three-or-four-colors": await renderColorStudyChart(await computeColorStudy(), context),
    "cornejo-figure-3": await renderLayoutFigure("cornejo-figure-3", 3, context),
    "cornejo-figure-4": await renderLayoutFigure("cornejo-figure-4", 4, context),
    "cornejo-figure-7": await renderGatewayFigure("cornejo-figure-7", context),
  };
}
