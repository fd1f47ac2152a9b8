import type * as Plot from "@observablehq/plot";
import { antennaTableMessages as messages } from "../../i18n/catalogs/results/antenna-tables.js";
import type { FormatContext } from "../../i18n/format-message.js";
import { formatMessage } from "../../i18n/format-message.js";
import type { BeamView } from "../../study/antenna/beam-view.js";
import type { FeedCluster } from "../../study/antenna/feed-cluster.js";
import { createSequentialScale } from "./color-scale.js";
import { getReuseColor } from "./palette.js";
import type { Panel } from "./plot.js";
import { createAxis } from "./plot.js";
import { TEXT_COLOR } from "./svg.js";

/** Horizontal and vertical margins have equal sums, so a square panel is to scale. */
const SQUARE_LAYOUT = {
  width: 480,
  height: 480,
  marginLeft: 52,
  marginRight: 12,
  marginTop: 26,
  marginBottom: 38,
};
const CO_LEVELS_DB = [-35, -30, -25, -20, -15, -10, -3];
const CROSS_LEVELS_DB = [-50, -45, -40, -35, -30, -25, -20];
const CELL_COLOR = "#d7191c";
const MAX_LABELED_HORNS = 60;

function toClosedRing(path: readonly number[]): [number, number][] {
  return Array.from({ length: path.length / 2 + 1 }, (_, i) => [
    path[(2 * i) % path.length],
    path[(2 * i + 1) % path.length],
  ]);
}

/** Builds the panel of a beam's pattern in (u, v), over its own cell and its co-channel cells. */
export function createBeamPanel(
  plot: typeof Plot,
  view: BeamView,
  formatContext: FormatContext,
  component: "co" | "cross" = "co",
): Panel {
  const { beam, axis, map, xpdDb } = view;
  const levelsDb = component === "co" ? CO_LEVELS_DB : CROSS_LEVELS_DB;
  const colors = createSequentialScale(levelsDb.slice(1)).colors;
  const size = 2 * map.half + 1;
  // Each sample is at the center of its pixel.
  const [x1, y1, x2, y2] = [-1, 1].flatMap((sign) =>
    axis.map((coordinate) => coordinate + sign * (map.half + 0.5) * map.step),
  );
  const title =
    component === "co"
      ? messages.coTitle({ beam, scan: view.scanBeamwidths, gainDbi: view.peakGainDbi })
      : messages.crossTitle({ beam, xpdDb });
  return {
    title: formatMessage(title, formatContext),
    legend: [
      ...levelsDb
        .map((db, i) => ({
          label: formatMessage(messages.above({ db }), formatContext).replace("-", "−"),
          color: colors[i],
        }))
        .reverse(),
      { label: formatMessage(messages.ownCell(), formatContext), color: CELL_COLOR },
      { label: formatMessage(messages.sameColor(), formatContext), color: CELL_COLOR, dash: "3 2" },
    ],
    options: {
      ...SQUARE_LAYOUT,
      x: {
        domain: [x1, x2],
        ticks: 5,
        ...createAxis(messages.uAxis(), formatContext),
        labelAnchor: "center",
      },
      y: { domain: [y1, y2], ticks: 5, ...createAxis(messages.vAxis(), formatContext) },
      color: { type: "ordinal", domain: levelsDb, range: colors },
      marks: [
        plot.contour([...(component === "co" ? map.coDb : (map.crossDb ?? []))], {
          ...{ x1, y1, x2, y2, width: size, height: size },
          value: plot.identity,
          thresholds: levelsDb,
          fill: "value",
        }),
        map.cells.flatMap((cell, i) => [
          plot.line(toClosedRing(cell), { stroke: "#fff", strokeWidth: 2.6, strokeOpacity: 0.7, clip: true }),
          plot.line(toClosedRing(cell), {
            stroke: CELL_COLOR,
            strokeDasharray: i > 0 ? "3 2" : undefined,
            clip: true,
          }),
        ]),
        plot.frame({ strokeOpacity: 0.4 }),
      ],
    },
  };
}

/** Builds a to-scale panel of one reflector's horns in the focal plane, highlighting that of `beam`. */
export function createClusterPanel(
  plot: typeof Plot,
  cluster: FeedCluster,
  beam: number,
  formatContext: FormatContext,
): Panel {
  const horns = cluster.horns.map(({ eastM, northM, diameterM, ...horn }) => ({
    ...horn,
    x: 1000 * eastM,
    y: 1000 * northM,
    radius: 500 * diameterM,
  }));
  const [xs, ys] = (["x", "y"] as const).map((key) => [
    0,
    ...horns.flatMap((horn) => [horn[key] - horn.radius, horn[key] + horn.radius]),
  ]);
  const halfSpan = 0.53 * Math.max(...[xs, ys].map((values) => Math.max(...values) - Math.min(...values)));
  const computeDomain = (values: number[]) =>
    [-halfSpan, halfSpan].map((sign) => sign + (Math.max(...values) + Math.min(...values)) / 2);
  const rims = horns.flatMap((horn) =>
    Array.from({ length: 25 }, (_, i) => ({
      ...horn,
      x: horn.x + horn.radius * Math.cos((Math.PI * i) / 12),
      y: horn.y + horn.radius * Math.sin((Math.PI * i) / 12),
    })),
  );
  const xy = { x: "x", y: "y", z: "beam" };
  const fill = getReuseColor(horns[0].color);
  return {
    title: formatMessage(messages.clusterTitle({ ...cluster, horns: horns.length }), formatContext),
    legend: [
      { label: formatMessage(messages.hornsToScale(), formatContext), color: fill },
      { label: formatMessage(messages.beamHorn({ beam }), formatContext), color: CELL_COLOR },
    ],
    options: {
      ...SQUARE_LAYOUT,
      x: {
        domain: computeDomain(xs),
        ticks: 6,
        ...createAxis(messages.eastOfFocus(), formatContext),
        labelAnchor: "center",
      },
      y: { domain: computeDomain(ys), ticks: 6, ...createAxis(messages.northOfFocus(), formatContext) },
      marks: [
        plot.line(rims, { ...xy, fill, fillOpacity: 0.25, stroke: fill, strokeWidth: 1 }),
        plot.line(
          rims.filter((point) => point.beam === beam),
          { ...xy, stroke: CELL_COLOR, strokeWidth: 2.5 },
        ),
        plot.text(horns.length <= MAX_LABELED_HORNS ? horns : [], {
          x: "x",
          y: "y",
          text: ({ beam }) => String(beam),
          fontSize: 10,
        }),
        plot.dot([[0, 0]], { symbol: "plus", r: 5, stroke: TEXT_COLOR }),
        plot.frame({ strokeOpacity: 0.4 }),
      ],
    },
  };
}
