import type { FeatureCollection } from "geojson";
import { useEffect } from "preact/hooks";
import type { Bounds, Scenario } from "../engine/api/model.js";
import { useJob } from "../engine/job.js";
import { mapColors, outlineTasks, useMap } from "./context.js";
import { area, createFeatureCollection } from "./features.js";
import { LIMB } from "./frame.js";
import { Layer } from "./layer.js";

const DISC = createFeatureCollection([area([LIMB])]);
let landPromise: Promise<FeatureCollection> | undefined;

export function BaseMap() {
  const { map, frame } = useMap();
  const { sea, space, land, border } = mapColors.value;
  const { result } = useJob(() => (landPromise ??= outlineTasks.getLandFeatures(undefined)), []);
  useEffect(() => {
    map.setPaintProperty("sea", "background-color", frame === null ? sea : space);
  }, [map, frame, sea]);
  return (
    <>
      {frame !== null && (
        <Layer
          id="disc"
          isProjected
          data={DISC}
          styles={[
            { level: "earth", type: "fill", paint: { "fill-color": sea, "fill-outline-color": border } },
          ]}
        />
      )}
      <Layer
        id="countries"
        data={result.value}
        styles={[
          { level: "land", type: "fill", paint: { "fill-color": land, "fill-antialias": false } },
          { level: "land", type: "line", paint: { "line-color": border, "line-width": 0.6 } },
        ]}
      />
    </>
  );
}

/** Redraws the country borders above a field that covers those of the base map. */
export function Borders() {
  const { coast, halo } = mapColors.value;
  const { result } = useJob(() => (landPromise ??= outlineTasks.getLandFeatures(undefined)), []);
  return (
    <Layer
      id="borders"
      data={result.value}
      styles={[
        {
          level: "edges",
          type: "line",
          paint: { "line-color": halo, "line-opacity": 0.35, "line-width": 1.8 },
        },
        {
          level: "edges",
          type: "line",
          paint: { "line-color": coast, "line-opacity": 0.7, "line-width": 0.6 },
        },
      ]}
    />
  );
}

/** Renders the service area's outline, internal borders and isolated points. */
export function ServiceArea({ regions, within }: { regions: Scenario["regions"]; within?: Bounds }) {
  const { coast, halo } = mapColors.value;
  const { result } = useJob(
    () => outlineTasks.getServiceAreaFeatures({ regions, within }),
    [regions, within?.join()],
  );
  return (
    <Layer
      id="service-area"
      data={result.value}
      styles={[
        // A light casing keeps the outline visible on dark fills.
        {
          level: "coast",
          type: "line",
          layout: { "line-join": "round" },
          paint: {
            "line-color": halo,
            "line-opacity": 0.45,
            "line-width": ["interpolate", ["linear"], ["zoom"], 1, 1.2, 3, 2.2, 6, 3.2],
          },
        },
        {
          level: "coast",
          type: "line",
          layout: { "line-join": "round" },
          paint: {
            "line-color": coast,
            "line-opacity": 0.8,
            "line-width": ["interpolate", ["linear"], ["zoom"], 1, 0.7, 3, 1, 6, 1.4],
          },
        },
        {
          level: "coast",
          type: "circle",
          filter: ["==", ["geometry-type"], "Point"],
          paint: {
            "circle-color": coast,
            "circle-radius": 2.5,
            "circle-stroke-color": halo,
            "circle-stroke-width": 1,
          },
        },
      ]}
    />
  );
}

export const ATTRIBUTION_TEXT = "Natural Earth · GeoNames (CC BY 4.0)";

export function Attribution() {
  return (
    <p class="attribution">
      <a href="https://maplibre.org/">MapLibre</a> ·{" "}
      <a href="https://www.naturalearthdata.com/">Natural Earth</a> ·{" "}
      <a href="https://www.geonames.org/">GeoNames</a> (
      <a href="https://creativecommons.org/licenses/by/4.0/">CC BY 4.0</a>)
    </p>
  );
}
