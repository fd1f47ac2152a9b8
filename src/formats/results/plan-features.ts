import type { Feature, MultiPolygon, Polygon as PolygonGeometry } from "geojson";
import { round } from "../../base/numbers.js";
import { splitAtAntimeridian } from "../../geo/polygon/antimeridian.js";
import { type Polygon, type Ring, roundRing } from "../../geo/polygon/polygon.js";
import type { GainContour } from "../../plan/contours/gain-contours.js";
import type { Beam, Plan } from "../../plan/types.js";
import { getCellPolygons } from "../../plan/types.js";
import { getReuseColor } from "../../report/charts/palette.js";
import { type Column, getFileCell, selectFileColumns } from "../../report/column.js";
import { BEAM_COLUMNS } from "../../report/columns/beam-columns.js";
import type { Cell } from "../../report/table.js";
import { toCsv } from "./csv-writer.js";

/** An attribute field of a GIS file. */
export interface Attribute {
  readonly key: string;
  /** At most ten characters, the shapefile limit. */
  readonly shortKey: string;
  /** A number denotes a real with that many decimal places. */
  readonly type: NonNullable<Column<unknown>["type"]> | number;
}

const DEFAULT_DECIMALS = 6;
const LEVEL_ATTRIBUTE: Attribute = { key: "level_db", shortKey: "level_db", type: 3 };

function toAttribute({ key, gisName = key, type, fileDecimals }: Column<Beam>): Attribute {
  return { key, shortKey: gisName, type: type ?? fileDecimals ?? DEFAULT_DECIMALS };
}

export type AreaFeature = Feature<PolygonGeometry | MultiPolygon, Record<string, Cell>>;

/** The format-independent GIS representation of a plan. */
interface PlanFeatures {
  readonly attributes: readonly Attribute[];
  readonly features: readonly AreaFeature[];
}

/** Rounds `ring` and removes consecutive duplicate points, which GIS software reports as invalid. */
function roundOutline(ring: Ring): Ring {
  const rounded = roundRing(ring);
  return rounded.filter(([lon, lat], i) => i === 0 || lon !== rounded[i - 1][0] || lat !== rounded[i - 1][1]);
}

/** Converts `polygons`, whose longitudes may exceed ±180°, to an RFC 7946 geometry split at the antimeridian. */
export function toAreaGeometry(polygons: readonly Polygon[]): AreaFeature["geometry"] {
  const splitPolygons = polygons
    .filter(([outer]) => outer.length > 3)
    .flatMap(splitAtAntimeridian)
    .map((polygon) => polygon.map(roundOutline))
    .filter(([outer]) => outer.length > 3)
    .map((polygon) => polygon.filter((ring) => ring.length > 3));
  return splitPolygons.length === 1
    ? { type: "Polygon", coordinates: splitPolygons[0] }
    : { type: "MultiPolygon", coordinates: splitPolygons };
}

/** Builds one feature per cell, or per contour if `contours` is given. */
export function buildPlanFeatures({ beams }: Plan, contours?: readonly GainContour[]): PlanFeatures {
  const columns = selectFileColumns(BEAM_COLUMNS, beams);
  const attributes = [...columns.map(toAttribute), ...(contours ? [LEVEL_ATTRIBUTE] : [])];
  const areas: readonly (Omit<GainContour, "levelDb"> & { levelDb?: number })[] =
    contours ?? beams.map((beam) => ({ beam: beam.beam, polygons: getCellPolygons(beam) }));
  const features = areas.map(
    ({ beam, levelDb, polygons }): AreaFeature => ({
      type: "Feature",
      properties: {
        ...Object.fromEntries(columns.map((column) => [column.key, getFileCell(column, beams[beam - 1])])),
        ...(levelDb !== undefined && { level_db: round(levelDb, 3) }),
      },
      geometry: toAreaGeometry(polygons),
    }),
  );
  return { attributes, features };
}

/** Returns the simplestyle properties of a reuse `color`. Contours overlap, so they have lower opacity than cells. */
export function getFeatureStyle(color: number | null, isContour: boolean) {
  // Footprints have no color.
  const fill = getReuseColor(color || 1);
  return { fill, "fill-opacity": isContour ? 0.15 : 0.5, stroke: fill };
}

export function getFeaturePolygons({ geometry }: AreaFeature): Polygon[] {
  return (geometry.type === "Polygon" ? [geometry.coordinates] : geometry.coordinates) as Polygon[];
}

function toWkt(feature: AreaFeature): string {
  const formatList = (items: string[]) => `(${items.join(",")})`;
  const polygons = getFeaturePolygons(feature).map((rings) =>
    formatList(rings.map((ring) => formatList(ring.map((position) => position.join(" "))))),
  );
  return `MULTIPOLYGON ${polygons.length > 0 ? formatList(polygons) : "EMPTY"}`;
}

/** Serializes `plan` as one row per beam or, with `contours`, one row per contour with its outline as WKT. */
export function toPlanCsv(plan: Plan, contours?: readonly GainContour[]): string {
  const { attributes, features } = buildPlanFeatures(plan, contours);
  const keys = attributes.map(({ key }) => key);
  return toCsv({
    columns: [...keys, ...(contours ? ["wkt"] : [])].map((key) => ({ key, title: key })),
    rows: features.map((feature) => [
      ...keys.map((key) => feature.properties[key]),
      ...(contours ? [toWkt(feature)] : []),
    ]),
  });
}
