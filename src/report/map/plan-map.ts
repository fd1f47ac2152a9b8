import { InputError } from "../../base/input-error.js";
import { createBoxPolygon } from "../../geo/polygon/polygon.js";
import { footprintMessages } from "../../i18n/catalogs/inputs/footprints.js";
import { mapMessages } from "../../i18n/catalogs/results/maps.js";
import { ENGLISH_FORMAT_CONTEXT } from "../../i18n/format-message.js";
import { traceAreaBelowTarget } from "../../plan/contours/below-target.js";
import type { Field } from "../../plan/field/field.js";
import { getPlanContext, type SatelliteContext } from "../../plan/plan-context.js";
import type { Plan } from "../../plan/types.js";
import type { Fleet } from "../../study/fleet/types.js";
import type { FigureContext } from "../charts/svg.js";
import { createContextCaption, createPlanCaption, createSharedHeading } from "./caption.js";
import { isTotalCiFill, type MapFillName } from "./fills.js";
import { renderMapSvg } from "./map-svg.js";
import { addOverlays, type OverlayOptions } from "./overlays.js";
import type { MapPanel } from "./panel.js";
import {
  createCellAreas,
  createCellsPanel,
  createFieldPanel,
  createSatellitesPanel,
  getFillTitle,
} from "./plan-panels.js";
import { createCellColoring } from "./shading.js";

/** Renders an SVG map with each cell in its satellite's color. */
export function renderFleetMap(
  { plans }: Fleet,
  formatContext: FigureContext = ENGLISH_FORMAT_CONTEXT,
): string {
  return renderMapSvg([createSatellitesPanel(plans)], formatContext);
}

export interface PlanMapOptions extends OverlayOptions {
  /** The cell fill. Defaults to reuse colors for a plan and satellite colors for a fleet. */
  readonly cells?: MapFillName;
  /** Class edges of the color scale. */
  readonly levels?: readonly number[];
  readonly title?: string;
  /** In SVG units. The font size is fixed, so a narrow map stays legible when printed small. */
  readonly figureWidth?: number;
}

/** Renders the map of one plan or a fleet's `plans` as a standalone SVG, localized by `formatContext`. */
export async function renderPlanMap(
  plans: readonly Plan[],
  formatContext: FigureContext,
  options: PlanMapOptions = {},
): Promise<string> {
  const { cells, levels, title } = options;
  if (plans[0]?.scenario?.operator.beams && cells && /^(ci-|width|power|scan-loss)/.test(cells))
    throw new InputError(footprintMessages.unsupportedFigure({ name: cells }));
  const panel =
    !cells && plans.length > 1
      ? createSatellitesPanel(plans)
      : createCellsPanel(plans, cells ?? "reuse", levels);
  const belowTarget = isTotalCiFill(cells)
    ? await Promise.all(plans.map((plan) => traceAreaBelowTarget(plan)))
    : [];
  const satelliteContexts = await Promise.all(plans.map((plan) => getPlanContext(plan)));
  return renderMapSvg(
    [
      await addOverlays(
        { ...panel, title: title ?? panel.title, belowTarget: belowTarget.flat() },
        satelliteContexts,
        options,
      ),
    ],
    formatContext,
    { panelWidth: options.figureWidth },
  );
}

function describePanelMetrics({ summary }: Plan) {
  if (summary.meetsTargetPointingFraction === null)
    return mapMessages.panelCapacity({ gbps: summary.capacity.totalGbps });
  return mapMessages.panelMetrics({
    share: summary.meetsTargetPointingFraction,
    worstDb: summary.ciTotal.worstDb ?? "–",
    gbps: summary.capacity.totalGbps,
  });
}

/** Renders one map for each of `plans`, side by side, with one heading, color scale and legend. */
export async function renderComparisonMap(
  plans: readonly Plan[],
  formatContext: FigureContext,
  options: PlanMapOptions = {},
): Promise<string> {
  const { cells = "reuse", levels } = options;
  const { getColor, legend } = createCellColoring(plans, cells, { levels });
  const { title, subtitle, panelTitles } = createSharedHeading(
    getFillTitle(cells),
    plans.map(createPlanCaption),
  );
  const panels: MapPanel[] = [];
  for (const [index, plan] of plans.entries()) {
    const panel = {
      title: panelTitles[index],
      areas: createCellAreas([plan], (beam) => getColor(beam, index)),
      ...(isTotalCiFill(cells) && {
        subtitle: describePanelMetrics(plan),
        belowTarget: await traceAreaBelowTarget(plan),
      }),
    };
    panels.push(await addOverlays(panel, [await getPlanContext(plan)], options));
  }
  // Overlay keys that are the same in every panel, such as the service area, move to the shared legend.
  const keyLists = panels.map((panel) => panel.legend?.keys ?? []);
  const isShared = keyLists.every((keys) => JSON.stringify(keys) === JSON.stringify(keyLists[0]));
  return renderMapSvg(
    isShared ? panels.map((panel) => ({ ...panel, legend: undefined })) : panels,
    formatContext,
    {
      shared: {
        title: options.title ?? title,
        subtitle,
        legend: { ...legend, keys: [...(legend.keys ?? []), ...(isShared ? keyLists[0] : [])] },
      },
    },
  );
}

/** Renders the map of `field` over the cells of one satellite or a fleet. */
export async function renderFieldMap(
  satelliteContexts: readonly SatelliteContext[],
  field: Field,
  formatContext: FigureContext,
  options: Omit<PlanMapOptions, "cells"> & { readonly beyondCells?: boolean } = {},
): Promise<string> {
  const outlines = options.beyondCells
    ? createBoxPolygon(field.bounds)
    : satelliteContexts.flatMap(({ beams }) =>
        beams.flatMap(({ cell }) => cell.polygons.map(([outer]) => outer)),
      );
  const panel = createFieldPanel(satelliteContexts.map(createContextCaption), field, {
    levels: options.levels,
    ground: outlines,
  });
  return renderMapSvg(
    [await addOverlays({ ...panel, title: options.title ?? panel.title }, satelliteContexts, options)],
    formatContext,
    { panelWidth: options.figureWidth },
  );
}
