// The sources and layers of a plan's cells. Shared by `createPlanLayers` and the web page.
import type { FeatureCollection, MultiPolygon } from "geojson";
import type { FillLayerSpecification, LineLayerSpecification } from "maplibre-gl";
import type { Polygon } from "../geo/polygon/polygon.js";
import { type Beam, getCellPolygons } from "../plan/types.js";
import { MAP_COLORS } from "../report/charts/palette.js";

type LayerStyle<Specification> = Omit<Specification, "id" | "source">;

/** Opacity of reuse colors, which leaves the land visible. */
export const REUSE_OPACITY = 0.68;

/** Returns one feature per beam, with the properties `beam`, its number, and `color`, the result of `getColor`. */
export function createCellFeatures<Cell extends Pick<Beam, "beam" | "outline" | "polygons">>(
  plan: { readonly beams: readonly Cell[] },
  getColor: (beam: Cell) => string,
): FeatureCollection<MultiPolygon> {
  return {
    type: "FeatureCollection",
    features: plan.beams.map((beam) => ({
      type: "Feature",
      properties: { beam: beam.beam, color: getColor(beam) },
      geometry: { type: "MultiPolygon", coordinates: [...getCellPolygons(beam)] },
    })),
  };
}

/** Returns `polygons` as a collection of one feature, or of none if there are no polygons. */
export function createAreaFeatures(polygons: Polygon[]): FeatureCollection<MultiPolygon> {
  const geometry: MultiPolygon = { type: "MultiPolygon", coordinates: polygons };
  return {
    type: "FeatureCollection",
    features: polygons.length > 0 ? [{ type: "Feature", properties: {}, geometry }] : [],
  };
}

export function createCellFillStyle(opacity: number): LayerStyle<FillLayerSpecification> {
  return {
    type: "fill",
    paint: { "fill-color": ["get", "color"], "fill-antialias": false, "fill-opacity": opacity },
  };
}

export function createCellEdgeStyle(
  color = MAP_COLORS.cellEdge,
  opacity = 0.55,
): LayerStyle<LineLayerSpecification> {
  return {
    type: "line",
    paint: {
      "line-color": color,
      "line-opacity": opacity,
      "line-width": ["interpolate", ["linear"], ["zoom"], 2, 0.5, 6, 1.4],
    },
  };
}

/** Turns off simplification, which drops patches of about a pixel and would show failing ground as passing. */
export const BELOW_TARGET_TOLERANCE = 0;

/** Antialiasing is off, because its outline would enlarge patches of a few pixels and overstate their area. */
export const BELOW_TARGET_STYLE: LayerStyle<FillLayerSpecification> = {
  type: "fill",
  paint: { "fill-color": MAP_COLORS.belowTarget, "fill-antialias": false },
};
