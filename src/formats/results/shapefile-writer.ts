// ESRI Shapefile Technical Description (1998).
import { sumBy } from "../../base/numbers.js";
import { computeBounds, type Ring } from "../../geo/polygon/polygon.js";
import type { GainContour } from "../../plan/contours/gain-contours.js";
import type { Plan } from "../../plan/types.js";
import { toDbf } from "../containers/dbf-writer.js";
import { createZip } from "../containers/zip-writer.js";
import { buildPlanFeatures, getFeaturePolygons } from "./plan-features.js";

const WGS84_PRJ =
  'GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]';
const POLYGON = 5;
const HEADER_BYTES = 100;

function setDoubles(view: DataView, offset: number, values: readonly number[]): void {
  for (const [i, value] of values.entries()) view.setFloat64(offset + 8 * i, value, true);
}

/** Allocates `bodyBytes` plus the header common to .shp and .shx files. Lengths are in 16-bit words. */
function allocateWithHeader(bodyBytes: number, shapes: readonly Ring[][]): DataView<ArrayBuffer> {
  const view = new DataView(new ArrayBuffer(HEADER_BYTES + bodyBytes));
  view.setInt32(0, 9994);
  view.setInt32(24, view.byteLength / 2);
  view.setInt32(28, 1000, true);
  view.setInt32(32, POLYGON, true);
  if (shapes.some((rings) => rings.length > 0)) setDoubles(view, 36, computeBounds(shapes.flat()));
  return view;
}

function getContentBytes(rings: readonly Ring[]): number {
  return rings.length === 0 ? 4 : 44 + sumBy(rings, (ring) => 4 + 16 * ring.length);
}

function setPolygon(view: DataView, offset: number, rings: readonly Ring[]): void {
  view.setInt32(offset, POLYGON, true);
  setDoubles(view, offset + 4, computeBounds(rings));
  view.setInt32(offset + 36, rings.length, true);
  let vertexCount = 0;
  rings.forEach((ring, part) => {
    view.setInt32(offset + 44 + 4 * part, vertexCount, true);
    // Shapefile outer rings are clockwise.
    setDoubles(view, offset + 44 + 4 * rings.length + 16 * vertexCount, ring.toReversed().flat());
    vertexCount += ring.length;
  });
  view.setInt32(offset + 40, vertexCount, true);
}

/** Creates a ZIP of the five shapefile components, each with the base name `stem`. */
export function toShapefileZip(
  plan: Plan,
  contours: readonly GainContour[] | undefined,
  stem: string,
): Uint8Array {
  const { attributes, features } = buildPlanFeatures(plan, contours);
  const shapes = features.map((feature) => getFeaturePolygons(feature).flat());
  const shp = allocateWithHeader(
    sumBy(shapes, (rings) => 8 + getContentBytes(rings)),
    shapes,
  );
  const shx = allocateWithHeader(8 * shapes.length, shapes);
  let offset = HEADER_BYTES;
  shapes.forEach((rings, i) => {
    const wordCount = getContentBytes(rings) / 2;
    shx.setInt32(HEADER_BYTES + 8 * i, offset / 2);
    shx.setInt32(HEADER_BYTES + 8 * i + 4, wordCount);
    shp.setInt32(offset, i + 1);
    shp.setInt32(offset + 4, wordCount);
    if (rings.length > 0) setPolygon(shp, offset + 8, rings);
    offset += 8 + 2 * wordCount;
  });
  return createZip({
    [`${stem}.shp`]: new Uint8Array(shp.buffer),
    [`${stem}.shx`]: new Uint8Array(shx.buffer),
    [`${stem}.dbf`]: toDbf(attributes, features),
    [`${stem}.prj`]: WGS84_PRJ,
    [`${stem}.cpg`]: "UTF-8",
  });
}
