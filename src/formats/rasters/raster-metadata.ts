// GDAL raster metadata, in priority order: .aux.xml sidecar, TIFF tags, world file.
import type { GeoTIFFImage } from "geotiff";
import { InputError } from "../../base/input-error.js";
import { resolveGeoKeysCrs } from "../../geo/crs/geokeys.js";
import type { Position } from "../../geo/polygon/polygon.js";
import { rasterMessages } from "../../i18n/catalogs/inputs/raster-files.js";
import { decodeText } from "../containers/encoding.js";
import type { SourceFile } from "../source-file.js";

const PIXEL_IS_POINT = 2;

/** GDAL order: x of the first pixel's corner, x step per column, x step per row, then the same for y. */
type GeoTransform = readonly number[];

function readGeoTransform(image: GeoTIFFImage): GeoTransform | undefined {
  const tags = image.getFileDirectory();
  const [matrix, tiePoint, scale] = [
    tags.getValue("ModelTransformation"),
    tags.getValue("ModelTiepoint"),
    tags.getValue("ModelPixelScale"),
  ];
  const transform = matrix
    ? [matrix[3], matrix[0], matrix[1], matrix[7], matrix[4], matrix[5]]
    : tiePoint &&
      scale && [
        tiePoint[3] - tiePoint[0] * scale[0],
        scale[0],
        0,
        tiePoint[4] + tiePoint[1] * scale[1],
        0,
        -scale[1],
      ];
  return transform && image.getGeoKeys()?.GTRasterTypeGeoKey === PIXEL_IS_POINT
    ? toCornerOrigin(transform)
    : transform;
}

/** Moves a transform's origin from the first pixel's center to its corner. */
function toCornerOrigin([x, xAlong, xDown, y, yAlong, yDown]: GeoTransform): GeoTransform {
  return [x - (xAlong + xDown) / 2, xAlong, xDown, y - (yAlong + yDown) / 2, yAlong, yDown];
}

function parseSixNumbers(text = ""): number[] | undefined {
  const numbers = text
    .trim()
    .split(/,?\s+/)
    .map((token) => Number(token.replace(",", ".")));
  return numbers.length === 6 && numbers.every(Number.isFinite) ? numbers : undefined;
}

function getElementText(xml: string, tag: string, attribute = ""): string | undefined {
  const text = new RegExp(`<${tag}(?=[\\s>])[^>]*?${attribute}[^>]*>([^<]+)<`).exec(xml)?.[1];
  return text?.replaceAll("&quot;", '"').replaceAll("&amp;", "&").trim();
}

export async function readRasterMetadata(image: GeoTIFFImage, name: string, sidecars: readonly SourceFile[]) {
  const readSidecar = (suffix: RegExp) =>
    decodeText(sidecars.find((file) => suffix.test(file.name))?.bytes ?? new Uint8Array());
  const auxiliary = readSidecar(/\.aux\.xml$/i);
  const band = /<PAMRasterBand band="1"[\s\S]*?<\/PAMRasterBand>/.exec(auxiliary)?.[0] ?? "";
  const embeddedMetadata = String((await image.getFileDirectory().loadValue("GDAL_METADATA")) ?? "");
  const getBandMetadata = (tag: string) =>
    getElementText(band, tag) ??
    getElementText(embeddedMetadata, "Item", `sample="0" role="${tag.toLowerCase()}"`);
  const [xAlong, yAlong, xDown, yDown, x, y] = parseSixNumbers(readSidecar(/\.(tfw|tifw|wld)$/i)) ?? [];
  const transform =
    parseSixNumbers(getElementText(auxiliary, "GeoTransform")) ??
    readGeoTransform(image) ??
    (x === undefined ? undefined : toCornerOrigin([x, xAlong, xDown, y, yAlong, yDown]));
  if (!transform) throw new InputError(rasterMessages.noPlace({ name }));
  const noData = getElementText(band, "NoDataValue");
  return {
    /** Converts a pixel position, with (0, 0) at the first pixel's corner, to coordinates in the raster's CRS. */
    at: (column: number, row: number): Position => [
      transform[0] + column * transform[1] + row * transform[2],
      transform[3] + column * transform[4] + row * transform[5],
    ],
    crs:
      getElementText(auxiliary, "SRS") ??
      (await resolveGeoKeysCrs(image.getGeoKeys() ?? {})) ??
      (readSidecar(/\.prj$/i).trim() || undefined),
    noData: noData === undefined ? (image.getGDALNoData() ?? undefined) : Number(noData),
    scale: Number(getBandMetadata("Scale") ?? 1),
    offset: Number(getBandMetadata("Offset") ?? 0),
    unit: getBandMetadata("UnitType"),
  };
}
