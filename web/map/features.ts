import { featureCollection } from "@turf/turf";
import type { Geometry } from "geojson";
import { type Bounds, type Field, type Plan, reprojectFieldToUv } from "../engine/api/model.js";
import { type ColorScale, getClassIndex } from "../engine/api/report.js";
import { fromUv } from "./frame.js";

export { lineString as line, point, polygon as area } from "@turf/turf";

/** Creates a feature collection that can mix points, lines and polygons. */
export const createFeatureCollection = featureCollection<Geometry>;

/** An image whose rows are evenly spaced in Mercator, with its bounds in map coordinates. */
export interface RasterImage {
  readonly image: ImageData;
  readonly bounds: Bounds;
}

type Raster = Pick<Field, "width" | "height" | "bounds" | "values">;

export function colorizeRaster({ width, height, bounds, values }: Raster, scale: ColorScale): RasterImage {
  const image = new ImageData(width, height);
  const pixels = new DataView(image.data.buffer);
  const rgba = scale.colors.map((color) => Number.parseInt(`${color.slice(1)}ff`, 16));
  values.forEach((value, i) => {
    if (!Number.isNaN(value)) pixels.setUint32(4 * i, rgba[getClassIndex(scale, value)]);
  });
  return { image, bounds };
}

export function toSatelliteRaster(plan: Plan, field: Field): Raster {
  const {
    uvBounds: [left, bottom, right, top],
    ...raster
  } = reprojectFieldToUv(plan, field);
  return { ...raster, bounds: [...fromUv(left, bottom), ...fromUv(right, top)] };
}
