import type { FeatureCollection, MultiPolygon } from "geojson";
import type { FillLayerSpecification, GeoJSONSourceSpecification, LineLayerSpecification } from "maplibre-gl";
import { checkOptionNames } from "../base/input-validation.js";
import type { RunOptions } from "../base/progress.js";
import { type FormatContext, formatMessage } from "../i18n/format-message.js";
import type { Plan } from "../plan/types.js";
import type { ColorScale } from "../report/charts/color-scale.js";
import { MAP_COLORS } from "../report/charts/palette.js";
import { isTotalCiFill, type MapFillName } from "../report/map/fills.js";
import { createCellColoring, formatEdgeLabels } from "../report/map/shading.js";
import { createReportFormatContext } from "../report/render/report-format-context.js";
import {
  BELOW_TARGET_STYLE,
  BELOW_TARGET_TOLERANCE,
  createAreaFeatures,
  createCellEdgeStyle,
  createCellFeatures,
  createCellFillStyle,
  REUSE_OPACITY,
} from "./cell-layers.js";

/** Opacity of a metric's colors: close to the legend's, with the user's base map still visible. */
const METRIC_OPACITY = 0.85;

export interface PlanLayerOptions {
  /** What colors the cells: any value of `spotbeam map --cells`. Defaults to "reuse". */
  readonly fill?: MapFillName;
  /** "en", "es" or "pt", optionally with a region, such as "es-MX". Defaults to "en". */
  readonly language?: string;
  /** The prefix of the source and layer IDs. Defaults to "spotbeam". */
  readonly id?: string;
  /** The result of `traceBelowTarget`, which is drawn over the cells if the fill is a total C/I. */
  readonly belowTarget?: FeatureCollection<MultiPolygon>;
}

export interface PlanLegend {
  readonly title: string;
  readonly entries: readonly { readonly label: string; readonly color: string }[];
  /** What the colors assume. It may be empty. */
  readonly note: string;
}

export interface PlanLayers {
  readonly sources: Record<string, GeoJSONSourceSpecification>;
  /** Bottom first. */
  readonly layers: (FillLayerSpecification | LineLayerSpecification)[];
  readonly legend: PlanLegend;
}

function listScaleEntries(scale: ColorScale, formatContext: FormatContext): PlanLegend["entries"] {
  const edges = formatEdgeLabels(scale, formatContext);
  return scale.colors.map((color, i) => {
    if (i === 0) return { label: `< ${edges[0]}`, color };
    return { label: i === edges.length ? `≥ ${edges[i - 1]}` : `${edges[i - 1]} – ${edges[i]}`, color };
  });
}

/** Returns the cells of `plan` as plain MapLibre sources and layers, with the data of their legend. It needs no DOM. */
export function createPlanLayers(plan: Plan, options: PlanLayerOptions = {}): PlanLayers {
  checkOptionNames("createPlanLayers", options, ["fill", "language", "id", "belowTarget"]);
  const { fill = "reuse", language = "en", id = "spotbeam" } = options;
  const formatContext = createReportFormatContext(language);
  const { getColor, legend } = createCellColoring([plan], fill);
  const { title, scale, keys = [], notes = [] } = legend;
  const belowTarget = isTotalCiFill(fill) ? options.belowTarget : undefined;
  const [cellsId, belowTargetId] = [`${id}-cells`, `${id}-below-target`];
  const opacity = fill === "reuse" ? REUSE_OPACITY : METRIC_OPACITY;
  const keyEntries = keys
    .filter(({ color }) => belowTarget || color !== MAP_COLORS.belowTarget)
    .map(({ label, color }) => ({ label: formatMessage(label, formatContext), color }));
  return {
    sources: {
      [cellsId]: { type: "geojson", data: createCellFeatures(plan, (beam) => getColor(beam, 0)) },
      ...(belowTarget && {
        [belowTargetId]: { type: "geojson", data: belowTarget, tolerance: BELOW_TARGET_TOLERANCE },
      }),
    },
    layers: [
      { id: cellsId, source: cellsId, ...createCellFillStyle(opacity) },
      { id: `${id}-edges`, source: cellsId, ...createCellEdgeStyle() },
      ...(belowTarget
        ? [{ id: belowTargetId, source: belowTargetId, ...structuredClone(BELOW_TARGET_STYLE) }]
        : []),
    ],
    legend: {
      title: formatMessage(title, formatContext),
      entries: [...(scale ? listScaleEntries(scale, formatContext) : []), ...keyEntries],
      note: notes.map((note) => formatMessage(note, formatContext)).join(" "),
    },
  };
}

/** Returns the served ground of `plan` whose total C/I misses the target, pointing error included, as GeoJSON. */
export async function traceBelowTarget(
  plan: Plan,
  runOptions?: RunOptions,
): Promise<FeatureCollection<MultiPolygon>> {
  const { traceAreaBelowTarget } = await import("../plan/contours/below-target.js");
  return createAreaFeatures(await traceAreaBelowTarget(plan, runOptions));
}
