import { useEffect, useRef } from "preact/hooks";
import { computeBounds, type Plan, type Position, round } from "../engine/api/model.js";
import { createTranslator } from "../i18n/format-context.js";
import { camera } from "../state/display.js";
import { Button } from "../ui/button.js";
import { type MapHandle, useMap } from "./context.js";
import { toMap } from "./frame.js";

const t = createTranslator("map.camera", {
  zoomIn: ["Zoom in", "Acercar", "Aproximar"],
  zoomOut: ["Zoom out", "Alejar", "Afastar"],
  fit: ["Show the whole plan", "Ver todo el plan", "Ver o plano inteiro"],
});

export function getCellOutlines(plan: Plan): Position[][] {
  return plan.beams.map(({ outline }) => outline);
}

export function fitMapToRings({ map, frame }: MapHandle, rings: readonly (readonly Position[])[]): void {
  if (rings.length === 0) return;
  const projectedRings = rings.map((ring) => ring.map((position) => toMap(frame, position)));
  const [west, south, east, north] = computeBounds(projectedRings);
  const { clientWidth, clientHeight, parentElement } = map.getContainer();
  const margin = 0.05 * Math.min(clientWidth, clientHeight);
  const fitWithPadding = (left: number, bottom: number) =>
    map.fitBounds([west, Math.max(south, -80), east, Math.min(north, 80)], {
      padding: { top: margin, right: margin, left: margin + left, bottom: margin + bottom },
      maxZoom: 9,
      animate: false,
    });
  fitWithPadding(0, 0);

  // The legend can cover part of the geometry. If it does, pad the left or the bottom, whichever reduces the scale
  // less. On the globe, `fitBounds` with one-sided padding turns the view away from the bounds.
  if (map.getProjection().type === "globe") return;
  const legend = parentElement?.querySelector<HTMLElement>(".legend");
  if (!legend || legend.offsetTop >= clientHeight) return;
  const [legendRight, legendTopOffset] = [
    legend.offsetLeft + legend.offsetWidth,
    clientHeight - legend.offsetTop,
  ];
  const isHidden = projectedRings
    .map(([first]) => map.project(first))
    .some(({ x, y }) => x < legendRight && y > legend.offsetTop);
  if (!isHidden) return;
  const span = map.project([east, 0]).x - map.project([west, 0]).x;
  if ((clientWidth - legendRight) / span > (clientHeight - legendTopOffset) / clientHeight)
    fitWithPadding(legendRight, 0);
  else fitWithPadding(0, legendTopOffset);
}

interface Props {
  /** The geometry to fit in the viewport. */
  readonly rings: readonly (readonly Position[])[];
  /** The view is refitted only when this value or the projection changes, so it stays fixed while a slider moves. */
  readonly resetKey: unknown;
}

/** Fits the view to `rings`, and renders the zoom and fit buttons. */
export function Camera({ rings, resetKey }: Props) {
  const handle = useMap();
  const { map } = handle;
  const latestRings = useRef(rings);
  latestRings.current = rings;
  useEffect(() => {
    const getViewKey = () => `${map.getCenter()} ${map.getZoom()}`;
    let fittedViewKey: string | undefined;
    const fitView = () => {
      fitMapToRings(handle, latestRings.current);
      fittedViewKey = getViewKey();
    };
    // Refit when a drawer or the window resizes the map, unless the user has moved it.
    const resizeSubscription = map.on("resize", () => getViewKey() === fittedViewKey && fitView());
    const moveSubscription = map.on("moveend", () => {
      // Deferred until a `fitView` call that triggered this event has updated `fittedViewKey`.
      queueMicrotask(() => {
        const { lng, lat } = map.getCenter();
        const next: typeof camera.value = [round(lng, 4), round(lat, 4), round(map.getZoom(), 3)];
        // An equal value is not assigned, so that a link's camera also applies to a plan that arrives later.
        if (getViewKey() === fittedViewKey) camera.value = undefined;
        else if (String(next) !== String(camera.peek())) camera.value = next;
      });
    });
    const urlCamera = camera.isFromUrl() && camera.peek();
    if (urlCamera) map.jumpTo({ center: [urlCamera[0], urlCamera[1]], zoom: urlCamera[2] });
    else fitView();
    return () => {
      resizeSubscription.unsubscribe();
      moveSubscription.unsubscribe();
    };
  }, [handle, resetKey]);
  return (
    <div class="zoom card">
      <Button kind="icon" icon="plus" label={t("zoomIn")} onClick={() => map.zoomIn()} />
      <Button kind="icon" icon="minus" label={t("zoomOut")} onClick={() => map.zoomOut()} />
      <Button kind="icon" icon="fit" label={t("fit")} onClick={() => fitMapToRings(handle, rings)} />
    </div>
  );
}
