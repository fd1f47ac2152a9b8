import { writeArrayBuffer } from "geotiff";
import { expect, test } from "vitest";
import { readRainMap } from "../../src/formats/rasters/rain-map-reader.js";
import { readFiles } from "../../src/formats/registry.js";
import { readDemand } from "../../src/formats/sites/demand-reader.js";
import { sampleRainMap } from "../../src/propagation/rain-map.js";
import { createFile, createZip } from "../support/file-builders.js";
import { createTextTag, createTiff, GEOREFERENCE_TAGS } from "../support/tiff.js";

function formatMatrix(rowCount, separator, getValue) {
  const formatRow = (row) =>
    Array.from({ length: 2 * rowCount - 1 }, (_, column) => getValue(row, column)).join(separator);
  return `${Array.from({ length: rowCount }, (_, row) => formatRow(row)).join("\r\n")}\r\n`;
}

const HEIGHT_MAP_FILE = createFile(
  "h0.txt",
  formatMatrix(121, ", ", (row, column) => (row + column) / 100),
);

test("P.837 map starts at the south pole and −180°", async () => {
  const map = await readRainMap(
    createFile(
      "R001.TXT",
      formatMatrix(1441, " ", (row, column) => (row === 880 && column === 640 ? 80 : 0)),
    ),
    "rateMap",
  );
  expect(sampleRainMap(map, -100, 20)).toBe(80);
  expect(sampleRainMap(map, -100.0625, 20.0625)).toBe(20);
});

test("P.839 map starts at the north pole and 0°, and is extracted from its ZIP", async () => {
  const map = await readRainMap(
    createZip("itu.zip", [createFile("Lat.txt", "90"), HEIGHT_MAP_FILE]),
    "heightMap",
  );
  expect(sampleRainMap(map, -99, 30)).toBeCloseTo((60 / 1.5 + 261 / 1.5) / 100, 9);
  expect((await readFiles([HEIGHT_MAP_FILE])).rainMaps).toEqual({ heightMap: map });
});

test("a map is found three archives deep, beside other maps", async () => {
  const inner = createZip("P.839_Maps.zip", [createFile("Lon.txt", "0"), HEIGHT_MAP_FILE]);
  const middle = createZip("R-REC-P.839-4-Maps.zip", [
    createZip("other.zip", [createFile("a.txt", "1")]),
    inner,
  ]);
  const outer = createZip("download.zip", [createFile("text.docx", "text"), middle]);
  expect((await readFiles([outer])).rainMaps).toEqual({
    heightMap: await readRainMap(HEIGHT_MAP_FILE, "heightMap"),
  });
  await expect(readRainMap(outer, "rateMap")).rejects.toThrow("download.zip holds no R001.TXT");
});

test("an ITU-Rpy archive gives the same map as the text file, and a truncated one is rejected", async () => {
  const header = "{'descr': '<f8', 'fortran_order': False, 'shape': (121, 241), }".padEnd(117);
  const values = Float64Array.from({ length: 121 * 241 }, (_, i) => (Math.floor(i / 241) + (i % 241)) / 100);
  const bytes = Buffer.concat([
    Buffer.from(`\x93NUMPY\x01\0\x76\0${header}\n`, "latin1"),
    Buffer.from(values.buffer),
  ]);
  const createArchive = (content) => createZip("v4_esa0height.npz", [{ name: "arr_0.npy", bytes: content }]);
  const expected = await readRainMap(HEIGHT_MAP_FILE, "heightMap");
  expect(await readRainMap(createArchive(bytes), "heightMap")).toEqual(expected);
  expect(await readRainMap(createZip("itur.zip", [createArchive(bytes)]), "heightMap")).toEqual(expected);
  await expect(readRainMap(createArchive(bytes.subarray(0, 999)), "heightMap")).rejects.toThrow(
    /named arr_0/,
  );
});

test("rejects a rain map of the wrong kind or size", async () => {
  await expect(readRainMap(HEIGHT_MAP_FILE, "rateMap")).rejects.toThrow(/goes with rain.heightMap/);
  await expect(
    readRainMap(
      createFile(
        "Lat.txt",
        formatMatrix(121, " ", (row) => 90 - 1.5 * row),
      ),
      "heightMap",
    ),
  ).rejects.toThrow(/row 1, column 1: "90"/);
  await expect(readRainMap(createFile("a.txt", "1 2\n3 4"), "heightMap")).rejects.toThrow(/121 rows of 241/);
});

function createRaster(values, size, origin, keys) {
  const tags = {
    width: 2,
    height: 2,
    ModelPixelScale: [size, size, 0],
    ModelTiepoint: [0, 0, 0, ...origin, 0],
    ...keys,
  };
  return [createFile("people.tif", new Uint8Array(writeArrayBuffer(Float32Array.from(values), tags)))];
}

const WGS84_GEO_KEYS = { GeographicTypeGeoKey: 4326, GTModelTypeGeoKey: 2 };

test("raster population is located at pixel centers, excluding no-data values", async () => {
  const sites = await readDemand(
    createRaster([10, 9999, -99, 2.5], 1, [-100, 20], { ...WGS84_GEO_KEYS, GDAL_NODATA: "9999\0" }),
  );
  expect(sites).toEqual([
    { lat: 19.5, lon: -99.5, population: 10 },
    { lat: 18.5, lon: -98.5, population: 2.5 },
  ]);
});

test("small projected pixels are aggregated at their population centroid", async () => {
  const sites = await readDemand(
    createRaster([1, 1, 1, 1], 100, [499_900, 100], { ProjectedCSTypeGeoKey: 32614, GTModelTypeGeoKey: 1 }),
  );
  expect(sites).toEqual([{ lat: 0, lon: -99, population: 4 }]);
});

test("rejects a raster or table with no population or an unknown CRS", async () => {
  await expect(readDemand(createRaster([0, 0, Number.NaN, 0], 1, [0, 0], WGS84_GEO_KEYS))).rejects.toThrow(
    /no people/,
  );
  await expect(
    readDemand(
      createRaster([1, 1, 1, 1], 100, [5e5, 2e6], { ProjectedCSTypeGeoKey: 32767, GTModelTypeGeoKey: 1 }),
    ),
  ).rejects.toThrow(/--crs/);
  await expect(readDemand([createFile("a.tif", "no image at all")])).rejects.toThrow(/not valid GeoTIFF/);
  await expect(readDemand([createFile("a.csv", "lat,lon\n1,2")])).rejects.toThrow(/--column population=/);
});

test.each([true, false])("an absent strip holds no people (little-endian: %s)", async (isLittleEndian) => {
  // 65280 is 0xff00, which in the other byte order is a valid count of 255.
  const tags = { ...GEOREFERENCE_TAGS, 279: ["long", [0]], 42113: createTextTag("65280") };
  const file = createFile("a.tif", createTiff([{ values: [1, 2], type: "Uint16", tags }], isLittleEndian));
  await expect(readDemand([file])).rejects.toThrow(/every value is 0/);
});
