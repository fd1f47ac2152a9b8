import type { Feature, FeatureCollection } from "geojson";
import type {
  AddLayerObject,
  CircleLayerSpecification,
  FillLayerSpecification,
  GeoJSONSource,
  LineLayerSpecification,
  SymbolLayerSpecification,
} from "maplibre-gl";
import { useEffect } from "preact/hooks";
import { useJob } from "../engine/job.js";
import { type Level, mapColors, useMap } from "./context.js";
import { createFeatureCollection } from "./features.js";
import { projectFeature } from "./frame.js";

type WithLevel<Specification> = Specification extends unknown
  ? Omit<Specification, "id" | "source"> & { level: Level }
  : never;
export type LayerStyle = WithLevel<
  FillLayerSpecification | LineLayerSpecification | CircleLayerSpecification | SymbolLayerSpecification
>;

interface Props {
  readonly id: string;
  /** In longitude and latitude for every projection. The source is updated when the object's identity changes. */
  readonly data: FeatureCollection | undefined;
  /** MapLibre layer specifications, each with its z-order level. */
  readonly styles: readonly LayerStyle[];
  /** Whether `data` is already in the map's frame. */
  readonly isProjected?: boolean;
  /** The simplification tolerance in pixels. */
  readonly tolerance?: number;
}

const TIME_SLICE_MS = 10;

/**
 * Projects `features` for `slotDeg` in time slices, because the world's coastlines would block the main thread while
 * the slot slider moves.
 */
async function projectFeatures(slotDeg: number, features: readonly Feature[]): Promise<Feature[]> {
  const projected: Feature[] = [];
  for (let index = 0; index < features.length; ) {
    await new Promise((resolve) => setTimeout(resolve));
    const deadlineMs = performance.now() + TIME_SLICE_MS;
    do projected.push(...projectFeature(slotDeg, features[index++]));
    while (index < features.length && performance.now() < deadlineMs);
  }
  return projected;
}

/** Renders the GeoJSON `data` on the enclosing map. */
export function Layer({ id, data, styles, isProjected, tolerance = 0.375 }: Props) {
  const { map, frame } = useMap();
  const removeLayers = () => {
    for (const layer of map.getLayersOrder()) if (layer.startsWith(`${id}/`)) map.removeLayer(layer);
  };
  useEffect(() => {
    map.addSource(id, { type: "geojson", data: createFeatureCollection([]), buffer: 32, tolerance });
    return () => {
      if (!map.getSource(id)) return;
      removeLayers();
      map.removeSource(id);
    };
  }, [map, id]);
  useEffect(() => {
    removeLayers();
    styles.forEach(({ level, ...style }, i) => {
      map.addLayer({ ...style, id: `${id}/${i}`, source: id } as AddLayerObject, level);
    });
  }, [map, id, JSON.stringify(styles)]);
  useJob(async () => {
    const features = data?.features ?? [];
    const projectedFeatures =
      isProjected || frame === null ? features : await projectFeatures(frame, features);
    void map.getSource<GeoJSONSource>(id)?.setData(createFeatureCollection(projectedFeatures));
  }, [map, id, data, frame]);
  return null;
}

/** Returns a style that draws each feature's `label` with a halo, so that it is legible on any fill. */
export function createLabelStyle(
  layout: SymbolLayerSpecification["layout"] = {},
  color = mapColors.value.ink,
): LayerStyle {
  return {
    level: "labels",
    type: "symbol",
    layout: { "text-field": ["get", "label"], "text-font": ["sans-serif"], "text-size": 12, ...layout },
    paint: { "text-color": color, "text-halo-color": mapColors.value.halo, "text-halo-width": 1.4 },
  };
}
