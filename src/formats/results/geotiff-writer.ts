import { radians } from "../../base/units.js";
import { EQUATORIAL_RADIUS_KM, toMercatorY } from "../../geo/orbit/ellipsoid.js";
import type { Field } from "../../plan/field/field.js";

// TIFF 6.0 writer for one band of 32-bit floats in compressed tiles. The geotiff package cannot write compressed
// files.

/** A tag ID and its values, typed as ASCII, SHORT, LONG or DOUBLE. */
export type TiffTag = readonly [id: number, values: Uint8Array | Uint16Array | Uint32Array | Float64Array];

export interface FloatImage {
  /** Row-major, top row first. */
  readonly values: Float32Array;
  readonly width: number;
  readonly height: number;
  /** Replaces non-finite values. */
  readonly noData: number;
}

const TILE_SIZE = 128;
const [HEADER_BYTES, ENTRY_BYTES] = [8, 12];
const TYPE_BY_SIZE: Record<number, number> = { 1: 2, 2: 3, 4: 4, 8: 12 };
const [DEFLATE, FLOAT_PREDICTOR, IEEE_FLOAT] = [8, 3, 3];

/**
 * Returns a deflate function: Node's zlib, which is several times faster, or fflate in browsers. Z_RLE suffices
 * because a predicted tile repeats only runs.
 */
async function loadDeflate(): Promise<(bytes: Uint8Array) => Uint8Array> {
  const zlib = globalThis.process?.getBuiltinModule?.("node:zlib");
  if (zlib)
    return (bytes) => zlib.deflateSync(bytes, { strategy: zlib.constants.Z_RLE, chunkSize: bytes.length });
  const { zlibSync } = await import("fflate");
  return (bytes) => zlibSync(bytes, { level: 1 });
}

/** Copies the tile at (`left`, `top`) into `tile`. Returns whether it contains a finite value. */
function copyTile(
  { values, width, height, noData }: FloatImage,
  left: number,
  top: number,
  tile: Float32Array,
) {
  const [columns, rows] = [Math.min(TILE_SIZE, width - left), Math.min(TILE_SIZE, height - top)];
  let hasValue = false;
  tile.fill(noData);
  for (let row = 0; row < rows; row++) {
    const start = (top + row) * width + left;
    for (let column = 0; column < columns; column++) {
      const value = values[start + column];
      if (!Number.isFinite(value)) continue;
      tile[row * TILE_SIZE + column] = value;
      hasValue = true;
    }
  }
  return hasValue;
}

/**
 * Applies the floating-point predictor of Adobe TIFF Technical Note 3: each row is split into byte planes, most
 * significant first, and then delta-encoded.
 */
function applyFloatPredictor(words: Uint32Array, bytes: Uint8Array): Uint8Array {
  for (let start = 0, offset = 0; start < words.length; start += TILE_SIZE) {
    for (let shift = 24, previousByte = 0; shift >= 0; shift -= 8) {
      for (let i = start; i < start + TILE_SIZE; i++) {
        const byte = (words[i] >>> shift) & 255;
        bytes[offset++] = byte - previousByte;
        previousByte = byte;
      }
    }
  }
  return bytes;
}

async function encodeTiles(image: FloatImage): Promise<Uint8Array[]> {
  const deflate = await loadDeflate();
  const tile = new Float32Array(TILE_SIZE * TILE_SIZE).fill(image.noData);
  const [words, bytes] = [new Uint32Array(tile.buffer), new Uint8Array(tile.byteLength)];
  const emptyTile = deflate(applyFloatPredictor(words, bytes));
  const tiles: Uint8Array[] = [];
  for (let top = 0; top < image.height; top += TILE_SIZE) {
    for (let left = 0; left < image.width; left += TILE_SIZE)
      tiles.push(copyTile(image, left, top, tile) ? deflate(applyFloatPredictor(words, bytes)) : emptyTile);
  }
  return tiles;
}

/**
 * Serializes `image` as a header, one image file directory, out-of-line tag values and tiles. Tags must be in
 * ascending order, so IDs in `extraTags` must exceed 339.
 */
async function toTiff(image: FloatImage, extraTags: readonly TiffTag[]): Promise<Uint8Array> {
  const tiles = await encodeTiles(image);
  const tileOffsets = new Uint32Array(tiles.length);
  const tags: TiffTag[] = [
    [256, Uint32Array.of(image.width)],
    [257, Uint32Array.of(image.height)],
    [258, Uint16Array.of(32)], // BitsPerSample
    [259, Uint16Array.of(DEFLATE)],
    [262, Uint16Array.of(1)], // PhotometricInterpretation: BlackIsZero
    [277, Uint16Array.of(1)], // SamplesPerPixel
    [284, Uint16Array.of(1)], // PlanarConfiguration: chunky
    [317, Uint16Array.of(FLOAT_PREDICTOR)],
    [322, Uint16Array.of(TILE_SIZE)],
    [323, Uint16Array.of(TILE_SIZE)],
    [324, tileOffsets],
    [325, Uint32Array.from(tiles, ({ length }) => length)],
    [339, Uint16Array.of(IEEE_FLOAT)],
    ...extraTags,
  ];

  let end = HEADER_BYTES + 2 + ENTRY_BYTES * tags.length + 4;
  const allocateBytes = (bytes: number) => {
    const start = end + (end % 2);
    end = start + bytes;
    return start;
  };
  const valueOffsets = tags.map(([, { byteLength }]) =>
    byteLength > 4 ? allocateBytes(byteLength) : undefined,
  );
  tileOffsets.set(tiles.map(({ length }) => allocateBytes(length)));

  // "II" declares little-endian, the byte order of typed arrays on all supported platforms.
  const file = new Uint8Array(end);
  const view = new DataView(file.buffer);
  file.set([0x49, 0x49, 42, 0, HEADER_BYTES]);
  view.setUint16(HEADER_BYTES, tags.length, true);
  for (const [i, [id, values]] of tags.entries()) {
    const entry = HEADER_BYTES + 2 + ENTRY_BYTES * i;
    view.setUint16(entry, id, true);
    view.setUint16(entry + 2, TYPE_BY_SIZE[values.BYTES_PER_ELEMENT], true);
    view.setUint32(entry + 4, values.length, true);
    view.setUint32(entry + 8, valueOffsets[i] ?? 0, true);
    file.set(
      new Uint8Array(values.buffer, values.byteOffset, values.byteLength),
      valueOffsets[i] ?? entry + 8,
    );
  }
  for (const [i, tile] of tiles.entries()) file.set(tile, tileOffsets[i]);
  return file;
}

const NO_DATA = -9999;
const [PIXEL_SCALE, TIE_POINT, GEO_KEYS, GDAL_NO_DATA] = [33550, 33922, 34735, 42113];

/** Builds the GeoTIFF 1.0 key directory: version and key count, model type, RasterPixelIsArea and EPSG code. */
function buildGeoKeys(isMercator: boolean): Uint16Array {
  const createKeyEntry = (id: number, value: number) => [id, 0, 1, value];
  const crsEntry = isMercator ? createKeyEntry(3072, 3857) : createKeyEntry(2048, 4326);
  return Uint16Array.of(
    1,
    1,
    0,
    3,
    ...createKeyEntry(1024, isMercator ? 1 : 2),
    ...createKeyEntry(1025, 1),
    ...crsEntry,
  );
}

/**
 * Serializes a field as one losslessly compressed 32-bit float band, in EPSG:4326 or, for a Mercator field,
 * EPSG:3857.
 */
export function toGeoTiff({ values, width, height, bounds, projection }: Field): Promise<Uint8Array> {
  const isMercator = projection === "mercator";
  const [west, south, east, north] = bounds.map((angle, i) =>
    isMercator ? 1000 * EQUATORIAL_RADIUS_KM * (i % 2 === 0 ? radians(angle) : toMercatorY(angle)) : angle,
  );
  return toTiff({ values, width, height, noData: NO_DATA }, [
    [PIXEL_SCALE, Float64Array.of((east - west) / width, (north - south) / height, 0)],
    [TIE_POINT, Float64Array.of(0, 0, 0, west, north, 0)],
    [GEO_KEYS, buildGeoKeys(isMercator)],
    [GDAL_NO_DATA, new TextEncoder().encode(`${NO_DATA}\0`)],
  ]);
}
