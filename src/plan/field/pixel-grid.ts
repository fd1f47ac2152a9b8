import { InputError } from "../../base/input-error.js";
import { degrees, radians } from "../../base/units.js";
import { fromMercatorY, toMercatorY } from "../../geo/orbit/ellipsoid.js";
import type { Bounds } from "../../geo/polygon/polygon.js";
import { planMessages } from "../../i18n/catalogs/engine/plan.js";

export type Projection = "lonlat" | "mercator";

/** A raster with rows from north to south. Integer row and column coordinates are pixel centres. */
export interface PixelGrid {
  readonly bounds: Bounds;
  readonly width: number;
  readonly height: number;
  toLon(column: number): number;
  toLat(row: number): number;
  toColumn(lonDeg: number): number;
  toRow(latDeg: number): number;
}

const MAX_PIXEL_COUNT = 50_000_000;

/** Creates a grid of square pixels over `bounds`, `width` pixels wide. */
export function createPixelGrid(bounds: Bounds, width: number, projection: Projection): PixelGrid {
  const [west, south, east, north] = bounds;
  if (projection !== "lonlat" && projection !== "mercator")
    throw new InputError(planMessages.unknownProjection({ name: String(projection) }));
  const isMercator = projection === "mercator";
  if (
    !(
      west < east &&
      east - west <= 720 &&
      south < north &&
      Math.max(-south, north) <= (isMercator ? 89.9 : 90)
    )
  ) {
    throw new InputError(planMessages.badBounds({ bounds: bounds.join(", ") }));
  }
  const toY = (lat: number) => (isMercator ? degrees(toMercatorY(lat)) : lat);
  const toLat = (y: number) => (isMercator ? fromMercatorY(radians(y)) : y);
  const [top, span] = [toY(north), toY(north) - toY(south)];
  const maxWidth = Math.floor(Math.min(MAX_PIXEL_COUNT, Math.sqrt((MAX_PIXEL_COUNT * (east - west)) / span)));
  if (!(Number.isInteger(width) && width >= 1 && width <= maxWidth)) {
    throw new InputError(
      planMessages.badWidth({ width: String(width), max: MAX_PIXEL_COUNT, widest: maxWidth }),
    );
  }
  const height = Math.max(1, Math.round((width * span) / (east - west)));
  return {
    bounds,
    width,
    height,
    toLon: (column) => west + ((column + 0.5) / width) * (east - west),
    toLat: (row) => toLat(top - ((row + 0.5) / height) * span),
    toColumn: (lon) => ((lon - west) / (east - west)) * width - 0.5,
    toRow: (lat) => ((top - toY(lat)) / span) * height - 0.5,
  };
}
