import { fromArrayBuffer, type GeoTIFF } from "geotiff";
import { InputError } from "../../base/input-error.js";
import { checkLimit } from "../../base/input-validation.js";
import { reportProgress } from "../../base/progress.js";
import { resolveCoordinateSystem, WGS84 } from "../../geo/crs/crs.js";
import { containerMessages } from "../../i18n/catalogs/inputs/containers.js";
import { rasterMessages } from "../../i18n/catalogs/inputs/raster-files.js";
import { joinSentences } from "../../i18n/format-message.js";
import {
  emitImportReport,
  emitWarning,
  getFileStem,
  type ReadOptions,
  type SourceFile,
  wrapParserErrors,
} from "../source-file.js";
import { createBandReader, createMaskReader } from "./raster-band.js";
import { readRasterMetadata } from "./raster-metadata.js";

type PixelVisitor = (lon: number, lat: number, population: number) => void;

/** Smaller pixels are summed into blocks of about this width before reprojection, which dominates the cost. */
const BLOCK_SIZE = { meters: 1000, degrees: 0.009 };
/** The block size grows to keep the block count below this limit, which still gives many blocks per bin. */
const MAX_BLOCKS = 3_000_000;
/** Matches WorldPop and GPW file names of density rasters (people per km²). */
const DENSITY_FILE_NAME = /(^|[-_ ])(pd|density|densidad|densidade)([-_ ]|$)/i;

function openTiff({ bytes }: SourceFile): Promise<GeoTIFF> {
  const spansBuffer = bytes.byteLength === bytes.buffer.byteLength;
  return fromArrayBuffer((spansBuffer ? bytes : new Uint8Array(bytes)).buffer as ArrayBuffer);
}

async function visitRaster(
  file: SourceFile,
  sidecars: readonly SourceFile[],
  options: ReadOptions,
  visit: PixelVisitor,
) {
  const { name } = file;
  const tiff = await openTiff(file);
  const image = await tiff.getImage();
  const [width, height] = [image.getWidth(), image.getHeight()];
  const paddedPixelCount = Math.max(width, image.getTileWidth()) * Math.max(height, image.getTileHeight());
  checkLimit("bytes", paddedPixelCount * image.getBytesPerPixel(), name);
  const maskFile = sidecars.find((sidecar) => /\.msk$/i.test(sidecar.name));
  const readMask = await createMaskReader(tiff, maskFile && (await openTiff(maskFile)), name);
  const readValues = await createBandReader(image, 0, name);
  const { at, crs, noData, scale, offset, unit } = await readRasterMetadata(image, name, sidecars);
  const system = (await resolveCoordinateSystem(name, crs, options.crs)) ?? WGS84;
  const pixelSize = Math.hypot(at(1, 0)[0] - at(0, 0)[0], at(1, 0)[1] - at(0, 0)[1]);
  const pixelsPerKilometer = Math.floor(
    (system.isProjected ? BLOCK_SIZE.meters : BLOCK_SIZE.degrees) / pixelSize,
  );
  const blockSize = Math.max(
    Math.min(64, pixelsPerKilometer || 1),
    Math.ceil(Math.sqrt((width * height) / MAX_BLOCKS)),
  );
  const noDataValues = [noData ?? Number.NaN, Math.fround(noData ?? Number.NaN)];
  const maxSampleValue = 2 ** (image.getBitsPerSample() - Number(image.getSampleFormat() === 2)) - 1;
  const rowsPerBatch =
    blockSize * image.getTileHeight() * Math.ceil(256 / (blockSize * image.getTileHeight()));
  let [total, hasMaxSampleValue] = [0, false];

  for (let top = 0; top < height; top += rowsPerBatch) {
    reportProgress(options, containerMessages.correction({ name }), top / height);
    const rows = Math.min(rowsPerBatch, height - top);
    const [values, mask] = [await readValues(top, rows), await readMask?.(top, rows)];
    for (let y = 0; y < rows; y += blockSize) {
      for (let x = 0; x < width; x += blockSize) {
        let [sum, column, row] = [0, 0, 0];
        for (let j = y; j < Math.min(y + blockSize, rows); j++) {
          for (let i = x; i < Math.min(x + blockSize, width); i++) {
            const rawValue = values[j * width + i];
            const value = rawValue * scale + offset;
            if (
              !(value > 0) ||
              rawValue === noDataValues[0] ||
              rawValue === noDataValues[1] ||
              mask?.[j * width + i] === 0
            )
              continue;
            if (rawValue === maxSampleValue) hasMaxSampleValue = true;
            sum += value;
            column += value * (i + 0.5);
            row += value * (top + j + 0.5);
          }
        }
        if (sum === 0) continue;
        if (sum > 1e9) throw new InputError(rasterMessages.crowded({ name, people: sum }));
        const [lon, lat] = system.toLonLat(at(column / sum, row / sum));
        if (!(Math.abs(lon) <= 360 && Math.abs(lat) <= 90))
          throw new InputError(
            rasterMessages.offTheEarth({ name, position: `(${at(x, top + y).join(", ")})` }),
          );
        total += sum;
        visit(lon, lat, sum);
      }
    }
  }
  emitImportReport(
    options,
    joinSentences(
      rasterMessages.read({ name, people: Math.round(total), width, height }),
      (scale !== 1 || offset !== 0) && rasterMessages.scaled({ scale, offset }),
      Number.isFinite(noData) && rasterMessages.noData({ value: String(noData) }),
      readMask && rasterMessages.masked(),
    ),
  );
  if (hasMaxSampleValue && noData === undefined && image.getSampleFormat() !== 3)
    emitWarning(options, rasterMessages.undeclaredNoData({ name, value: String(maxSampleValue) }));
  if (DENSITY_FILE_NAME.test(getFileStem(name)) || /km|kilomet/i.test(unit ?? ""))
    emitWarning(options, rasterMessages.density({ name }));
}

/** Calls `visit` for each populated block of a population count raster. Skips negative, masked and no-data pixels. */
export function forEachPixel(
  file: SourceFile,
  sidecars: readonly SourceFile[],
  options: ReadOptions,
  visit: PixelVisitor,
): Promise<void> {
  return wrapParserErrors(file.name, "GeoTIFF", () => visitRaster(file, sidecars, options, visit));
}
