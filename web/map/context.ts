import { computed } from "@preact/signals";
import type { MapLibreMap } from "maplibre-gl";
import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { MAP_COLORS } from "../engine/api/report.js";
import { createWorkerProxy } from "../engine/worker-queue.js";
import { isDark } from "../state/display.js";
import type { Frame } from "./frame.js";
import type * as Tasks from "./tasks.js";

const LIGHT_COLORS = { ...MAP_COLORS, space: "#f3f5f8" };

const DARK_COLORS: typeof LIGHT_COLORS = {
  space: "#080b10",
  sea: "#121c2a",
  land: "#283342",
  border: "#415063",
  coast: "#f1f5fa",
  cellEdge: "#0f1722",
  ink: "#ffffff",
  halo: "#0b1017",
  guide: "#9db0c8",
  none: "#4a5564",
  belowTarget: MAP_COLORS.belowTarget,
};

/** Base map colors for the current theme. Data colors are the same in both themes. */
export const mapColors = computed(() => (isDark.value ? DARK_COLORS : LIGHT_COLORS));

/** Z-order levels, bottom first. A layer is drawn above those added earlier at the same level. */
export const LEVELS = [
  "earth",
  "land",
  "fill",
  "detail",
  "edges",
  "belowTarget",
  "coast",
  "lines",
  "selection",
  "labels",
] as const;
export type Level = (typeof LEVELS)[number];

export interface MapHandle {
  readonly map: MapLibreMap;
  readonly frame: Frame;
}

export const MapContext = createContext<MapHandle | undefined>(undefined);

/** Returns the enclosing `MapView`'s handle. Its children are rendered only after the map exists. */
export function useMap(): MapHandle {
  return useContext(MapContext) as MapHandle;
}

/** The mounted maps, in order, with their captions. */
export const mountedMaps = new Map<MapLibreMap, string>();

/** Outline tasks are fast and run on the worker that caches the plan. Field tasks have a separate worker. */
export const outlineTasks = createWorkerProxy<typeof Tasks>("map", "plan");
export const fieldTasks = createWorkerProxy<typeof Tasks>("map", "field");
