import { signal } from "@preact/signals";
import type { MapLibreMap, MapMouseEvent } from "maplibre-gl";
import type { ComponentChildren } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { round, type Site, wrapLongitude } from "../engine/api/model.js";
import { createTranslator } from "../i18n/format-context.js";
import { camera, projection } from "../state/display.js";
import { setUrlParameters } from "../state/url-signal.js";
import { BaseMap } from "./base-map.js";
import { MapContext, mapColors, mountedMaps } from "./context.js";
import { fromMap } from "./frame.js";

const t = createTranslator("map.mapView", {
  noWebGl: [
    "This browser has no WebGL 2, which the map needs. The figures, tables and downloads still work.",
    "Este navegador no tiene WebGL 2, que el mapa necesita. Las cifras, las tablas y las descargas sí funcionan.",
    "Este navegador não tem WebGL 2, de que o mapa precisa. Os números, as tabelas e os downloads continuam funcionando.",
  ],
});

const MAX_PICK_ERROR_PIXELS = 2;

export const isWebGlUnavailable = signal(false);

interface Props {
  /** The map's name for screen readers and in an exported image. */
  readonly label: string;
  /** The slot longitude for the satellite projection. If it is undefined, the flat projection is used. */
  readonly slotDeg?: number;
  readonly onPick?: (place: Site) => void;
  /** Layers and overlay cards. */
  readonly children?: ComponentChildren;
}

/** Renders a map in the selected projection and theme. */
export function MapView({ label, slotDeg, onPick, children }: Props) {
  const containerRef = useRef<HTMLDivElement>(null);
  const [map, setMap] = useState<MapLibreMap>();
  const [contextCount, setContextCount] = useState(0);
  const frame = projection.value === "satellite" ? (slotDeg ?? null) : null;
  const isGlobe = projection.value === "globe";
  const handle = useMemo(() => map && { map, frame }, [map, frame, isGlobe]);

  useEffect(() => {
    const container = containerRef.current as HTMLElement;
    const mapPromise = import("./create-map.js")
      .then(({ createMap }) => createMap(container))
      .then((createdMap) => {
        // Exposed for browser automation scripts.
        Object.assign(container, { map: createdMap });
        setMap(createdMap);
        // MapLibre restores the style that it had when the context was lost, and drops the updates since. The layers
        // are therefore unmounted, and rendered again on a new map.
        createdMap.on("webglcontextlost", () => setMap(undefined));
        createdMap.on("webglcontextrestored", () => {
          if (camera.peek()) setUrlParameters({ camera: camera.peek() });
          setContextCount((count) => count + 1);
        });
        return createdMap;
      })
      .catch(() => {
        isWebGlUnavailable.value = true;
      });
    // Deferred, so that child layers clean up first.
    return () => void setTimeout(async () => (await mapPromise)?.remove());
  }, [contextCount]);
  useEffect(() => {
    if (!map) return;
    mountedMaps.set(map, label);
    map.getCanvas().setAttribute("aria-label", label);
    return () => void mountedMaps.delete(map);
  }, [map, label]);
  // A layout effect runs before the children's effects, one of which fits the view to the plan.
  useLayoutEffect(() => {
    map?.setProjection({ type: isGlobe ? "globe" : "mercator" });
    map?.setRenderWorldCopies(frame === null);
  }, [map, isGlobe, frame === null]);
  useEffect(() => {
    const handleClick = ({ lngLat, point, target }: MapMouseEvent) => {
      // Beside the globe, `lngLat` is the nearest point of its horizon.
      if (isGlobe && target.project(lngLat).dist(point) > MAX_PICK_ERROR_PIXELS) return;
      const position = fromMap(frame, lngLat.toArray());
      if (position) onPick?.({ lon: round(wrapLongitude(position[0]), 4), lat: round(position[1], 4) });
    };
    return map?.on("click", handleClick).unsubscribe;
  }, [map, frame, isGlobe, onPick]);

  return (
    <div class="map-view" style={{ background: mapColors.value.space }}>
      <div class="map" key={contextCount} ref={containerRef} />
      {isWebGlUnavailable.value && <p class="no-map">{t("noWebGl")}</p>}
      {handle && (
        <MapContext.Provider value={handle}>
          <BaseMap />
          {children}
        </MapContext.Provider>
      )}
    </div>
  );
}
