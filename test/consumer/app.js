import { MapLibreMap, setWorkerUrl } from "maplibre-gl";
import workerUrl from "maplibre-gl/dist/maplibre-gl-worker.mjs?url";
import "maplibre-gl/dist/maplibre-gl.css";
import { plan, toGeoJSON } from "spotbeam";
import { addPlanToMap } from "spotbeam/maplibre";

setWorkerUrl(workerUrl);
plan({ regions: ["mexico"], reuse: 3 }).then((mexico) => {
  const style = { version: 8, sources: {}, layers: [] };
  const map = new MapLibreMap({ container: "map", style, center: [-102, 23.5], zoom: 3.8 });
  const beams = addPlanToMap(map, mexico, { fill: "ci-total-worst" });
  Object.assign(window, { map, beams, mexico });
  document.querySelector("output").textContent = toGeoJSON(mexico).features.length;
});
