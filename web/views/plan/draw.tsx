import { signal } from "@preact/signals";
import type { Feature, Polygon } from "geojson";
import type { MapLibreMap } from "maplibre-gl";
import { useEffect } from "preact/hooks";
import { densifyRing, type Ring, round } from "../../engine/api/model.js";
import { createTranslator } from "../../i18n/format-context.js";
import { useMap } from "../../map/context.js";
import { area } from "../../map/features.js";
import { type Frame, fromMap } from "../../map/frame.js";
import { scenario, setScenarioKey } from "../../state/scenario.js";
import { showError } from "../../state/view-status.js";
import { activeTool } from "./edits.js";

const t = createTranslator("plan.draw", { name: ["Drawn area", "Área dibujada", "Área desenhada"] });
const DRAWING_COLOR = "#d55e00";

/** Whether a drawn area is added to the service area instead of replacing it. */
export const isDrawingAdditive = signal(false);

function applyDrawnArea(drawnRing: Ring, frame: Frame): void {
  // Densify, because a straight edge in the satellite frame is a curve on the ground.
  const ring = (frame === null ? drawnRing : densifyRing(drawnRing, 0.2))
    .map((position) => fromMap(frame, position))
    .flatMap((position): Ring => (position ? [[round(position[0], 4), round(position[1], 4)]] : []));
  const existingRegions = isDrawingAdditive.value ? scenario.value.regions : [];
  const name = existingRegions.length > 0 ? `${t("name")} ${existingRegions.length + 1}` : t("name");
  setScenarioKey("regions", [...existingRegions, area([ring], { name })]);
  activeTool.value = undefined;
}

async function startDrawing(map: MapLibreMap, frame: Frame) {
  const [{ TerraDraw, TerraDrawPolygonMode }, { TerraDrawMapLibreGLAdapter }] = await Promise.all([
    import("terra-draw"),
    import("terra-draw-maplibre-gl-adapter"),
  ]);
  const styles = {
    fillColor: DRAWING_COLOR,
    outlineColor: DRAWING_COLOR,
    closingPointColor: DRAWING_COLOR,
    outlineWidth: 2,
  } as const;
  const draw = new TerraDraw({
    adapter: new TerraDrawMapLibreGLAdapter({ map }),
    modes: [new TerraDrawPolygonMode({ styles, pointerDistance: 16 })],
  });
  draw.start();
  draw.setMode("polygon");
  draw.on("finish", (id) => {
    const [ring] = (draw.getSnapshotFeature(id) as Feature<Polygon>).geometry.coordinates as Ring[];
    // Deferred until after the closing click, which would otherwise set the probe.
    setTimeout(() => applyDrawnArea(ring, frame));
  });
  return draw;
}

/** Enables drawing a service area on the map while it is mounted. */
export function AreaDrawing() {
  const { map, frame } = useMap();
  useEffect(() => {
    const drawing = startDrawing(map, frame).catch(showError);
    return () => void drawing.then((draw) => draw?.stop());
  }, [map, frame]);
  return null;
}
