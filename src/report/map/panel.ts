import type { Polygon, Position, Ring } from "../../geo/polygon/polygon.js";
import type { Text } from "../../i18n/message.js";
import type { Field } from "../../plan/field/field.js";
import type { ColorScale } from "../charts/color-scale.js";

/** A cell or a footprint. Longitudes may exceed ±180°, here and in all map geometry. */
export interface MapArea {
  readonly polygons: readonly Polygon[];
  readonly color: string;
  /** Drawn at the center, if it fits. */
  readonly label?: string;
}

export interface MapLine {
  readonly points: Position[];
  readonly color: string;
  readonly style?: "dashed" | "thin";
}

export interface MapSite {
  readonly lon: number;
  readonly lat: number;
  readonly name?: string | null;
  readonly color?: string;
}

export interface LegendKey {
  readonly label: Text;
  readonly color: string;
  /** Defaults to a filled square. */
  readonly mark?: "line" | "dashed" | "dot";
}

export interface MapLegend {
  /** The quantity that the colors encode, with its unit. */
  readonly title?: Text;
  readonly scale?: ColorScale;
  readonly keys?: readonly LegendKey[];
  /** Notes in small print. */
  readonly notes?: readonly Text[];
}

/** One map. Its frame is fitted to `areas`, `raster` and `sites`. */
export interface MapPanel {
  readonly title: Text;
  readonly subtitle?: Text;
  readonly areas?: readonly MapArea[];
  /** If true, areas overlap, as footprints do, and are drawn translucent. */
  readonly isOverlapping?: boolean;
  /** Rows are evenly spaced in latitude. `ground` holds the outlines of the cells that have values. */
  readonly raster?: { readonly field: Field; readonly scale: ColorScale; readonly ground?: readonly Ring[] };
  /** The ground that misses the C/I target, drawn over `areas`. */
  readonly belowTarget?: readonly Polygon[];
  readonly lines?: readonly MapLine[];
  readonly sites?: readonly MapSite[];
  /** Sites that are drawn only if inside the frame, and do not expand it. */
  readonly marks?: readonly MapSite[];
  /** If true, the frame expands to hold `marks` too. */
  readonly fitsMarks?: boolean;
  /** In descending order of size. An inset is named after the first town that it contains. */
  readonly towns?: readonly Omit<MapSite, "color">[];
  readonly legend?: MapLegend;
}
