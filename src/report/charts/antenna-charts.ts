import type * as Plot from "@observablehq/plot";
import { antennaTableMessages as messages } from "../../i18n/catalogs/results/antenna-tables.js";
import { ENGLISH_FORMAT_CONTEXT, type FormatContext, formatMessage } from "../../i18n/format-message.js";
import type { PlannedAntenna } from "../../study/antenna/planned-antenna.js";
import type { AntennaDescription } from "../../study/describe-antenna.js";
import { createBeamPanel, createClusterPanel } from "./beam-panels.js";
import { createAxis, type Panel, renderPlotSvg, SERIES_COLORS } from "./plot.js";
import { createReflectorPanel } from "./reflector-panel.js";
import type { FigureContext } from "./svg.js";
import { TEXT_COLOR } from "./svg.js";

const [BLUE, ORANGE, GREEN, PINK] = SERIES_COLORS;

/** Builds the panel of normalized co- and cross-polar cuts: Figure 2 of Cornejo 2018. */
export function createPatternPanel(
  plot: typeof Plot,
  { cuts, pattern, solver }: AntennaDescription,
  formatContext: FormatContext,
): Panel {
  const floorDb = -10 * Math.max(6, Math.ceil(solver.xpdDb / 10) + 1);
  const allCurves = [
    { key: "coInPlaneDb", label: messages.coInPlaneDb(), color: BLUE, dash: undefined },
    { key: "coAcrossDb", label: messages.coAcrossDb(), color: GREEN, dash: undefined },
    { key: "crossInPlaneDb", label: messages.crossInPlaneDb(), color: PINK, dash: undefined },
    { key: "crossAcrossDb", label: messages.crossAcrossDb(), color: ORANGE, dash: undefined },
    {
      key: "gainDb",
      label: messages.inPlans({ pattern: pattern.slice(0, 30) }),
      color: TEXT_COLOR,
      dash: "4 3",
    },
  ] as const;
  const curves = allCurves.filter(({ key }) => cuts.some((sample) => sample[key] > floorDb));
  return {
    title: formatMessage(
      messages.cutsTitle({ feed: messages[solver.polarization](), xpdDb: solver.xpdDb }),
      formatContext,
    ),
    legend: curves.map(({ label, color, dash }) => ({
      label: formatMessage(label, formatContext),
      color,
      dash,
    })),
    options: {
      width: 600,
      height: 480,
      marginLeft: 50,
      marginTop: 24,
      marginBottom: 36,
      grid: true,
      x: { ...createAxis(messages.angleFromAxis(), formatContext), labelAnchor: "center" },
      y: { domain: [floorDb, 0], ...createAxis(messages.relativeGain(), formatContext) },
      marks: curves.map(({ key, color, dash }) =>
        plot.line(cuts, {
          x: "angleDeg",
          clip: true,
          y: key,
          stroke: color,
          strokeDasharray: dash,
          strokeWidth: dash ? 1 : 1.6,
        }),
      ),
    },
  };
}

/** Builds a pattern panel per beam, plus the last beam's cross-polar pattern and feed cluster if available. */
export function createPlannedAntennaPanels(
  plot: typeof Plot,
  { beams, cluster }: PlannedAntenna,
  formatContext: FormatContext,
): Panel[] {
  const last = beams[beams.length - 1];
  return [
    ...beams.map((view) => createBeamPanel(plot, view, formatContext)),
    ...(last.map.crossDb ? [createBeamPanel(plot, last, formatContext, "cross")] : []),
    ...(cluster ? [createClusterPanel(plot, cluster, last.beam, formatContext)] : []),
  ];
}

/** Renders the planned beams and feeds of `antenna` as SVG or, if there are none, the reflector and its pattern. */
export function renderAntennaChart(
  antenna: AntennaDescription,
  formatContext: FigureContext = ENGLISH_FORMAT_CONTEXT,
): Promise<string> {
  const { planned } = antenna;
  return renderPlotSvg(
    (plot) =>
      planned
        ? createPlannedAntennaPanels(plot, planned, formatContext)
        : [
            createReflectorPanel(plot, antenna, formatContext),
            createPatternPanel(plot, antenna, formatContext),
          ],
    planned?.beams.length === 1 ? 3 : 2,
    formatContext,
  );
}
