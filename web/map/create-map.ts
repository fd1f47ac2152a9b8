import { MapLibreMap, setWorkerUrl } from "maplibre-gl";
import workerCode from "maplibre-gl/dist/maplibre-gl-worker.mjs?raw";
import "maplibre-gl/dist/maplibre-gl.css";
import { LEVELS } from "./context.js";

// By default MapLibre resolves its worker relative to its own file, which does not exist in a bundle.
setWorkerUrl(URL.createObjectURL(new Blob([workerCode], { type: "text/javascript" })));

/** Creates an offline map in `container`. It has no tiles, and without `glyphs` its labels use the browser's fonts. */
export async function createMap(container: HTMLElement): Promise<MapLibreMap> {
  const map = new MapLibreMap({
    container,
    style: {
      version: 8,
      sources: {},
      transition: { duration: 0 },
      layers: [
        { id: "sea", type: "background", paint: { "background-color": "transparent" } },
        ...LEVELS.map((id) => ({ id, type: "background" as const, layout: { visibility: "none" as const } })),
      ],
    },
    center: [-75, -10],
    zoom: 1.5,
    maxZoom: 13,
    maxPitch: 0,
    fadeDuration: 0,
    dragRotate: false,
    attributionControl: false,
  });
  map.touchZoomRotate.disableRotation();
  map.keyboard.disableRotation();
  await map.once("style.load");
  return map;
}
