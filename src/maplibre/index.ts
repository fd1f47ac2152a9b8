// The public API of `spotbeam/maplibre`. It imports only types from `maplibre-gl`, so it also loads in Node.
import type { IControl, LngLat, Map as MapLibreMap, MapMouseEvent } from "maplibre-gl";
import type { Plan } from "../plan/types.js";
import { isTotalCiFill } from "../report/map/fills.js";
import { createReportFormatContext } from "../report/render/report-format-context.js";
import { createLegendContainer, createLegendElements, createPopupElement } from "./map-elements.js";
import {
  createPlanLayers,
  type PlanLayerOptions,
  type PlanLayers,
  type PlanLegend,
  traceBelowTarget,
} from "./plan-layers.js";

export { createPlanLayers, type PlanLayerOptions, type PlanLayers, type PlanLegend, traceBelowTarget };

export type PlanMapOptions = Omit<PlanLayerOptions, "belowTarget">;

export interface PlanMapHandle {
  /** Replaces the plan. `options` are merged into the current ones, except that `id` cannot change. */
  update(plan: Plan, options?: PlanMapOptions): void;
  /** Removes the layers, the legend, the popup and the event listeners. */
  remove(): void;
}

/** Adds `sources` and `layers` under the labels of the base map. Does nothing until the style of `map` has loaded. */
function addLayers(map: MapLibreMap, { sources, layers }: PlanLayers): void {
  const style = map.getLayer(layers[0].id) ? undefined : map.getStyle();
  if (!style) return;
  const firstLabelId = style.layers.find(({ type }) => type === "symbol")?.id;
  for (const [id, source] of Object.entries(sources)) map.addSource(id, source);
  for (const layer of layers) map.addLayer(layer, firstLabelId);
}

function removeLayers(map: MapLibreMap, { sources, layers }: PlanLayers): void {
  for (const { id } of layers) if (map.getLayer(id)) map.removeLayer(id);
  for (const id of Object.keys(sources)) if (map.getSource(id)) map.removeSource(id);
}

/**
 * Adds the cells of `plan` to `map`, with a legend and a popup for a clicked cell. With a total C/I fill, the ground
 * below the target is shaded once it has been traced. The layers wait for the map's style, and return if it is
 * replaced. Give each plan on one map its own `options.id`.
 */
export function addPlanToMap(map: MapLibreMap, plan: Plan, options: PlanMapOptions = {}): PlanMapHandle {
  let state: { plan: Plan; options: PlanMapOptions } | undefined;
  let planLayers = createPlanLayers(plan, options);
  let popup: { element: HTMLElement; lngLat: LngLat } | undefined;
  const legend = createLegendContainer();
  const legendControl: IControl = { onAdd: () => legend, onRemove: () => legend.remove() };

  const restoreLayers = () => addLayers(map, planLayers);
  function replaceLayers(nextLayers: PlanLayers): void {
    const previousLayers = planLayers;
    planLayers = nextLayers;
    removeLayers(map, previousLayers);
    restoreLayers();
    legend.replaceChildren(...createLegendElements(nextLayers.legend));
  }

  function closePopup(): void {
    popup?.element.remove();
    popup = undefined;
  }
  function positionPopup(): void {
    if (!popup) return;
    const { x, y } = map.project(popup.lngLat);
    popup.element.style.translate = `${x}px ${y}px`;
  }
  function openPopup({ point, lngLat }: MapMouseEvent): void {
    closePopup();
    const [{ id }] = planLayers.layers;
    const [cell] = map.getLayer(id) ? map.queryRenderedFeatures(point, { layers: [id] }) : [];
    const beam = cell && state?.plan.beams[cell.properties.beam - 1];
    if (!state || !beam) return;
    const { fill = "reuse", language = "en" } = state.options;
    popup = {
      element: createPopupElement(state.plan, beam, fill, createReportFormatContext(language)),
      lngLat,
    };
    map.getContainer().append(popup.element);
    positionPopup();
  }

  function showPlan(nextPlan: Plan, nextOptions: PlanMapOptions): void {
    replaceLayers(createPlanLayers(nextPlan, nextOptions));
    closePopup();
    const nextState = { plan: nextPlan, options: nextOptions };
    state = nextState;
    if (!isTotalCiFill(nextOptions.fill)) return;
    void traceBelowTarget(nextPlan).then((belowTarget) => {
      if (state === nextState && belowTarget.features.length > 0)
        replaceLayers(createPlanLayers(nextPlan, { ...nextOptions, belowTarget }));
    });
  }

  showPlan(plan, options);
  map.addControl(legendControl, "bottom-left");
  map.on("styledata", restoreLayers);
  map.on("click", openPopup);
  map.on("move", positionPopup);
  return {
    update(nextPlan, nextOptions) {
      if (state) showPlan(nextPlan, { ...state.options, ...nextOptions, id: options.id });
    },
    remove() {
      if (!state) return;
      state = undefined;
      map.off("styledata", restoreLayers);
      map.off("click", openPopup);
      map.off("move", positionPopup);
      map.removeControl(legendControl);
      closePopup();
      removeLayers(map, planLayers);
    },
  };
}
