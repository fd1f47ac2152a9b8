// TIFF pixel decoding (TIFF 6.0; Adobe Technical Note 3 for the floating-point predictor).
import { type GeoTIFF, type GeoTIFFImage, getDecoder, type Pool, type TypedArray } from "geotiff";
import { InputError } from "../../base/input-error.js";
import { rasterMessages } from "../../i18n/catalogs/inputs/raster-files.js";

type RowReader = (top: number, rows: number) => Promise<ArrayLike<number>>;

const [HORIZONTAL_PREDICTOR, FLOAT_PREDICTOR] = [2, 3];
const MASK_SUBFILE_TYPE = 4;
/** None, LZW, Deflate, PackBits, legacy Deflate, LERC and Zstandard. */
const SUPPORTED_COMPRESSIONS = [1, 5, 8, 32773, 32946, 34887, 50000];

/**
 * Reverses predictor 2 (horizontal differencing) in place. Bytewise addition with carry supports any sample width and
 * byte order; the geotiff package supports only little-endian samples of up to 32 bits.
 */
function undoHorizontalPredictor(
  bytes: Uint8Array,
  rowBytes: number,
  pixelBytes: number,
  sampleBytes: number,
  isLittleEndian: boolean,
): void {
  for (let row = 0; row < bytes.length; row += rowBytes) {
    for (
      let sample = row + pixelBytes;
      sample < Math.min(row + rowBytes, bytes.length);
      sample += sampleBytes
    ) {
      for (let byte = 0, carry = 0; byte < sampleBytes; byte++) {
        const offset = sample + (isLittleEndian ? byte : sampleBytes - 1 - byte);
        const sum = bytes[offset] + bytes[offset - pixelBytes] + carry;
        bytes[offset] = sum;
        carry = sum >> 8;
      }
    }
  }
}

/**
 * Sets the pixels of absent blocks (those with a byte count of 0) to the no-data value. `values` holds full rows from
 * row `top`. The geotiff package fills such blocks in native byte order, and then reads them in the file's.
 */
function fillSparseBlocks(
  values: TypedArray,
  image: GeoTIFFImage,
  byteCounts: ArrayLike<number | bigint>,
  band: number,
  top: number,
): void {
  const [width, blockWidth, blockHeight] = [image.getWidth(), image.getTileWidth(), image.getTileHeight()];
  const blocksPerRow = Math.ceil(width / blockWidth);
  const firstBlockRow =
    image.planarConfiguration === 2 ? band * Math.ceil(image.getHeight() / blockHeight) : 0;
  const noData = image.getGDALNoData() ?? 0;
  for (let row = 0; row * width < values.length; row++) {
    const firstBlock = (firstBlockRow + Math.floor((top + row) / blockHeight)) * blocksPerRow;
    for (let block = 0; block < blocksPerRow; block++)
      if (Number(byteCounts[firstBlock + block]) === 0)
        values.fill(
          noData,
          row * width + block * blockWidth,
          row * width + Math.min(width, (block + 1) * blockWidth),
        );
  }
}

/** Returns a reader of the raw row values of `band`. */
export async function createBandReader(image: GeoTIFFImage, band: number, name: string): Promise<RowReader> {
  const tags = image.getFileDirectory();
  const predictor = await tags.loadValue("Predictor");
  const sampleBytes = image.getBitsPerSample() / 8;
  const isReadable =
    SUPPORTED_COMPRESSIONS.includes(tags.getValue("Compression") ?? 1) &&
    image.getSampleFormat() <= 3 &&
    !(sampleBytes === 8 && image.getSampleFormat() !== 3) &&
    !(predictor === FLOAT_PREDICTOR && !image.littleEndian);
  if (!isReadable) throw new InputError(rasterMessages.storage({ name }));
  const pixelBytes = image.planarConfiguration === 1 ? image.getBytesPerPixel() : sampleBytes;
  const decoderPool = {
    bindParameters(compression: number, parameters: Parameters<typeof getDecoder>[1]) {
      const decoder = getDecoder(compression, { ...parameters, predictor: 1 });
      return {
        async decode(compressed: ArrayBuffer) {
          const bytes = new Uint8Array(await (await decoder).decode(compressed));
          undoHorizontalPredictor(
            bytes,
            image.getTileWidth() * pixelBytes,
            pixelBytes,
            sampleBytes,
            image.littleEndian,
          );
          return bytes.buffer;
        },
      };
    },
  };
  const pool = predictor === HORIZONTAL_PREDICTOR ? (decoderPool as unknown as Pool) : undefined;
  const byteCounts = await tags.loadValue(image.isTiled ? "TileByteCounts" : "StripByteCounts");
  return async (top, rows) => {
    const window = [0, top, image.getWidth(), top + rows];
    const [values] = await image.readRasters({ window, samples: [band], pool });
    if (!image.littleEndian && byteCounts) fillSparseBlocks(values, image, byteCounts, band, top);
    return values;
  };
}

/**
 * Returns a reader of the validity mask (0 means missing), from an internal mask, `maskFile` (.msk) or an alpha band.
 */
export async function createMaskReader(
  tiff: GeoTIFF,
  maskFile: GeoTIFF | undefined,
  name: string,
): Promise<RowReader | undefined> {
  const image = await tiff.getImage();
  const count = image.getSamplesPerPixel();
  const hasAlpha = count === 2 && ((await image.getFileDirectory().loadValue("ExtraSamples"))?.[0] ?? 0) > 0;
  if (count > 1 && !hasAlpha) throw new InputError(rasterMessages.bands({ name, count }));
  for (let index = 1, imageCount = Math.min(64, await tiff.getImageCount()); index < imageCount; index++) {
    const subimage = await tiff.getImage(index);
    if (subimage.getFileDirectory().getValue("NewSubfileType") === MASK_SUBFILE_TYPE)
      return createBandReader(subimage, 0, name);
  }
  if (maskFile) return createBandReader(await maskFile.getImage(), 0, name);
  return hasAlpha ? createBandReader(image, 1, name) : undefined;
}
