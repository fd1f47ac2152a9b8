import type * as Plot from "@observablehq/plot";
import type { ReflectorDimensions } from "../../antenna/reflector/dimensions.js";
import { radians } from "../../base/units.js";
import { antennaTableMessages as messages } from "../../i18n/catalogs/results/antenna-tables.js";
import type { FormatContext } from "../../i18n/format-message.js";
import { formatMessage } from "../../i18n/format-message.js";
import { createAxis, type Panel, SERIES_COLORS } from "./plot.js";

/** Distance along the paraboloid's axis from its vertex, and height above that axis, in meters. */
type Point = [z: number, x: number];

const PANEL_SIZE = 480;
const MARGINS = { marginLeft: 50, marginRight: 10, marginTop: 24, marginBottom: 36 };
const [BLUE, ORANGE] = SERIES_COLORS;
const GRAY = "#78828f";

function sampleRange(from: number, to: number): number[] {
  return Array.from({ length: 41 }, (_, i) => from + ((to - from) * i) / 40);
}

/** Builds a to-scale cross-section of the reflector in its offset plane: Figure 1 of Cornejo 2018. */
export function createReflectorPanel(
  plot: typeof Plot,
  dimensions: ReflectorDimensions,
  formatContext: FormatContext,
): Panel {
  const { diameterM, focalLengthM, clearanceM, centerOffsetM, feedAngleDeg } = dimensions;
  const getSurfacePoint = (x: number): Point => [(x * x) / (4 * focalLengthM), x];
  const focus: Point = [focalLengthM, 0];
  const [lower, center, upper] = [clearanceM, centerOffsetM, clearanceM + diameterM].map(getSurfacePoint);
  const right = Math.max(focalLengthM, upper[0]);
  const unit = Math.max(right, upper[1]) / 10;
  const fromFocus = (distance: number, angleDeg: number): Point => [
    focalLengthM - distance * Math.cos(radians(angleDeg)),
    distance * Math.sin(radians(angleDeg)),
  ];
  const createLabel = (position: Point, text: string, options: Plot.TextOptions) =>
    plot.text([position], {
      text: () => text,
      fill: "currentColor",
      stroke: "#fff",
      strokeWidth: 4,
      ...options,
    });
  const createRuler = (from: Point, to: Point) =>
    plot.line([from, to], { stroke: GRAY, strokeWidth: 1, markerStart: "tick", markerEnd: "tick" });
  const formatMeters = (name: string, length: number) =>
    `${name} = ${formatContext.number(length, length.toPrecision(3).split(".")[1]?.length ?? 0)} m`;
  const createHeightRuler = (name: string, z: number, from: number, to: number) => [
    createRuler([z, from], [z, to]),
    createLabel([z, (from + to) / 2], formatMeters(name, to - from), { rotate: -90, dx: -9 }),
  ];
  const span = 14 * unit;
  return {
    title: formatMessage(
      messages.reflectorTitle({
        widthDeg: Number(dimensions.beamwidthDeg.toPrecision(3)),
        ghz: dimensions.frequencyGhz,
      }),
      formatContext,
    ),
    legend: [
      { label: formatMessage(messages.feedAim({ deg: feedAngleDeg }), formatContext), color: ORANGE },
      {
        label: formatMessage(
          messages.rims({ lower: dimensions.lowerRimDeg, upper: dimensions.upperRimDeg }),
          formatContext,
        ),
        color: BLUE,
      },
      {
        label: formatMessage(
          messages.bisector({ bisector: dimensions.bisectorDeg, half: dimensions.halfAngleDeg }),
          formatContext,
        ),
        color: GRAY,
        dash: "2 3",
      },
    ],
    options: {
      width: PANEL_SIZE,
      height: PANEL_SIZE,
      ...MARGINS,
      x: {
        domain: [-2 * unit, span - 2 * unit],
        ...createAxis(messages.alongAxis(), formatContext),
        labelAnchor: "center",
      },
      y: { domain: [-2 * unit, span - 2 * unit], ...createAxis(messages.offset(), formatContext) },
      marks: [
        plot.line([lower, ...sampleRange(lower[1], upper[1]).map(getSurfacePoint), focus], {
          fill: BLUE,
          fillOpacity: 0.08,
          stroke: "none",
        }),
        plot.line(sampleRange(0, upper[1] + unit / 2).map(getSurfacePoint), {
          stroke: GRAY,
          strokeWidth: 1,
          strokeDasharray: "4 4",
        }),
        plot.ruleY([0], { x1: -1.5 * unit, x2: right + unit, stroke: GRAY, strokeDasharray: "10 3 2 3" }),
        plot.line(
          [
            focus,
            fromFocus(
              focalLengthM / Math.cos(radians(dimensions.bisectorDeg / 2)) ** 2,
              dimensions.bisectorDeg,
            ),
          ],
          {
            stroke: GRAY,
            strokeDasharray: "2 3",
          },
        ),
        [lower, center, upper].map((point) =>
          plot.line([focus, point, [right + unit, point[1]]], {
            stroke: point === center ? ORANGE : BLUE,
            strokeWidth: 1.2,
            markerEnd: "arrow",
          }),
        ),
        plot.line(sampleRange(lower[1], upper[1]).map(getSurfacePoint), { strokeWidth: 4 }),
        plot.line(
          sampleRange(0, feedAngleDeg).map((angleDeg) => fromFocus(2 * unit, angleDeg)),
          { stroke: ORANGE },
        ),
        createLabel(fromFocus(2.5 * unit, feedAngleDeg * 0.6), "ψf", { fill: ORANGE }),
        plot.dot([focus], { fill: "currentColor", r: 5 }),
        createLabel(focus, formatMessage(messages.feedMark(), formatContext), {
          dx: 8,
          dy: 14,
          textAnchor: "start",
        }),
        createHeightRuler("D", right + 1.8 * unit, lower[1], upper[1]),
        createHeightRuler("H", -1.2 * unit, 0, center[1]),
        createRuler([-0.4 * unit, 0], [-0.4 * unit, clearanceM]),
        createLabel([0, 0], formatMeters("h", clearanceM), { dy: 14 }),
        createRuler([0, -1.4 * unit], [focalLengthM, -1.4 * unit]),
        createLabel([focalLengthM / 2, -1.4 * unit], formatMeters("F", focalLengthM), { dy: -9 }),
      ],
    },
  };
}
