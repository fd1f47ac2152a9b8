import { expect, test } from "vitest";
import { readFiles } from "../../src/formats/registry.js";
import { findCoordinateSystem } from "../../src/geo/crs/crs.js";
import { resolveGeoKeysCrs } from "../../src/geo/crs/geokeys.js";
import { computeBounds } from "../../src/geo/polygon/polygon.js";
import {
  createBoxRing,
  createFile,
  createGeoPackage,
  createKml,
  createKmlPolygon,
  createShp,
  createZip,
  readTestRegions,
} from "../support/file-builders.js";
import { createTextTag, createTiff, GEOREFERENCE_TAGS } from "../support/tiff.js";

const createRaster = (values, tags, imageOptions = {}) =>
  createFile("a.tif", createTiff([{ values, tags: { ...GEOREFERENCE_TAGS, ...tags }, ...imageOptions }]));
const readPopulations = async (...files) =>
  (await readFiles(files)).sites.map(({ population }) => population).sort((a, b) => a - b);
const createBandSidecar = (xml) =>
  createFile("a.tif.aux.xml", `<PAMDataset><PAMRasterBand band="1">${xml}</PAMRasterBand></PAMDataset>`);

test("applies raster scale and offset from TIFF tags or a sidecar", async () => {
  const items =
    '<Item name="OFFSET" sample="0" role="offset">1</Item><Item name="SCALE" sample="0" role="scale">0.1</Item>';
  const scaled = createRaster([100, 300, -9], {
    42112: createTextTag(`<GDALMetadata>${items}</GDALMetadata>`),
    42113: createTextTag("-9"),
  });
  expect(await readPopulations(scaled)).toEqual([11, 31]);
  expect(await readPopulations(createBandSidecar("<Scale>2</Scale>"), createRaster([100, 300]))).toEqual([
    200, 600,
  ]);
});

test("applies a sidecar's no-data value, and warns if none is declared", async () => {
  const rasterWithNoData = createRaster([7, 65535], {}, { type: "Uint16" });
  expect(
    await readPopulations(rasterWithNoData, createBandSidecar("<NoDataValue>6.5535E+04</NoDataValue>")),
  ).toEqual([7]);
  expect((await readFiles([rasterWithNoData])).warnings).toEqual([expect.stringContaining(".aux.xml")]);
});

test("applies an internal mask, a .msk sidecar and a zipped mask", async () => {
  const mask = { values: [255, 0], type: "Uint8", tags: { 254: ["long", [4]] } };
  const files = [createRaster([7, 900]), createFile("a.tif.msk", createTiff([mask]))];
  expect(
    await readPopulations(
      createFile("a.tif", createTiff([{ values: [7, 900], tags: GEOREFERENCE_TAGS }, mask])),
    ),
  ).toEqual([7]);
  expect(await readPopulations(...files)).toEqual([7]);
  expect(await readPopulations(createZip("a.zip", [...files, createFile("notes.csv", "a,b")]))).toEqual([7]);
});

test("decodes the horizontal predictor in both byte orders and for 64-bit samples", async () => {
  const tags = { ...GEOREFERENCE_TAGS, 317: ["short", [2]] };
  const [a, b] = new BigUint64Array(Float64Array.of(200.5, 0.25).buffer);
  for (const isLittleEndian of [true, false]) {
    expect(
      await readPopulations(
        createFile("a.tif", createTiff([{ values: [200, 200, -100], tags }], isLittleEndian)),
      ),
    ).toEqual([200, 300, 400]);
    const values = [a, BigInt.asUintN(64, b - a)];
    expect(
      await readPopulations(
        createFile("a.tif", createTiff([{ values, type: "BigUint64", tags }], isLittleEndian)),
      ),
    ).toEqual([0.25, 200.5]);
  }
});

test("a world file georeferences a plain TIFF, and a density file name emits a warning", async () => {
  const files = [
    createFile("per_pd_2020.tif", createTiff([{ values: [5] }])),
    createFile("per_pd_2020.tfw", "0.5\r\n0\r\n0\r\n-0.5\r\n-77\r\n-12\r\n"),
  ];
  const { sites, warnings } = await readFiles(files);
  expect([sites, warnings]).toEqual([
    [{ lat: -12, lon: -77, population: 5 }],
    [expect.stringContaining("per km²")],
  ]);
});

const WGS84 =
  'GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]';
const createPrj = (method, parameters = {}, geographicCrs = WGS84) =>
  `PROJCS["x",${geographicCrs},PROJECTION["${method}"],${Object.entries(parameters)
    .map(([key, value]) => `PARAMETER["${key}",${value}],`)
    .join("")}UNIT["Meter",1.0]]`;
const expectLonLat = async (name, position, expected) =>
  expect((await findCoordinateSystem(name)).toLonLat(position)).toEqual(
    expected.map((angle) => expect.closeTo(angle, 4)),
  );

/** 92°W 18°N, projected with GDAL's gdaltransform. */
test.each([
  ["Mercator", { Standard_Parallel_1: 25 }, [-9287408.31, 1835783.27]],
  ["Equidistant_Cylindrical", { Standard_Parallel_1: 0 }, [-10241393.15, 2003750.83]],
  ["Behrmann", {}, [-8876737.78, 2259695.38]],
  ["Mollweide", {}, [-8939060.46, 2211539.48]],
])(".prj with projection %s matches GDAL", (method, parameters, position) =>
  expectLonLat(createPrj(method, parameters), position, [-92, 18]),
);

test(".prj that names a legacy datum without parameters applies its datum shift", async () => {
  const geographicCrs = WGS84.replace("D_WGS_1984", "D_Provisional_S_American_1956").replace(
    "6378137.0,298.257223563",
    "6378388.0,297.0",
  );
  const utm = { Central_Meridian: -75, Scale_Factor: 0.9996, False_Easting: 5e5, False_Northing: 1e7 };
  await expectLonLat(
    createPrj("Transverse_Mercator", utm, geographicCrs),
    [3e5, 87e5],
    (await findCoordinateSystem("EPSG:24878")).toLonLat([3e5, 87e5]),
  );
});

test.each([createPrj("Winkel_Tripel"), createPrj("Mercator", { Unheard_Of: 3 }), "+proj=bonne +lat_1=10"])(
  "rejects unsupported CRS %s",
  async (name) => {
    expect(await findCoordinateSystem(name)).toBeUndefined();
  },
);

test("GeoTIFF keys define a CRS by Esri string or by parameters", async () => {
  const citationKeys = {
    GTModelTypeGeoKey: 32767,
    GeographicTypeGeoKey: 4326,
    PCSCitationGeoKey: `ESRI PE String = ${createPrj("Mollweide")}`,
  };
  await expectLonLat(await resolveGeoKeysCrs(citationKeys), [-8939060.46, 2211539.48], [-92, 18]);
  const parameterKeys = {
    GTModelTypeGeoKey: 1,
    ProjectedCSTypeGeoKey: 32767,
    ProjCoordTransGeoKey: 7,
    ProjStdParallel1GeoKey: 25,
  };
  await expectLonLat(await resolveGeoKeysCrs(parameterKeys), [-9287408.31, 1835783.27], [-92, 18]);
});

const readBounds = async (files) =>
  computeBounds((await readTestRegions(files)).regions[0].geometry.coordinates.flat());

test("shapefile edited in place is read through its .shx index", async () => {
  const bytes = Buffer.from(
    createShp([[createBoxRing(-95, 17, -94, 18)], [createBoxRing(-91, 17, -90, 18)]]),
  );
  const length = bytes.readUInt32BE(104);
  const index = Buffer.concat([bytes.subarray(0, 100), Buffer.alloc(8)]);
  index.writeUInt32BE(54, 24);
  index.writeUInt32BE(54 + length, 100);
  index.writeUInt32BE(length, 104);
  expect(await readBounds([createFile("a.shp", bytes), createFile("a.shx", index)])).toEqual([
    -91, 17, -90, 18,
  ]);
});

test("ignores placemarks inside a tour's Update element", async () => {
  const update =
    '<Update><Change><Placemark targetId="a"><Point><coordinates>-60,0</coordinates></Point></Placemark></Change></Update>';
  const { regions, warnings } = await readTestRegions(
    createFile(
      "a.kml",
      createKml(`${createKmlPolygon(createBoxRing(-91, 17, -90, 18))}<gx:Tour>${update}</gx:Tour>`),
    ),
  );
  expect([regions[0].geometry.type, warnings]).toEqual(["MultiPolygon", []]);
});

/** Creates a write-ahead log with one transaction that writes every page of `database`. */
function createWriteAheadLog(database) {
  const pageBytes = Buffer.from(database).readUInt16BE(16);
  const pageCount = database.length / pageBytes;
  const encodeUint32s = (...values) => Buffer.from(Uint32Array.from(values).buffer).swap32();
  let [a, b] = [0, 0];
  const updateChecksum = (...parts) => {
    const bytes = Buffer.concat(parts);
    for (let offset = 0; offset < bytes.length; offset += 8) {
      a = (a + bytes.readUInt32BE(offset) + b) >>> 0;
      b = (b + bytes.readUInt32BE(offset + 4) + a) >>> 0;
    }
    return encodeUint32s(a, b);
  };
  const header = encodeUint32s(0x377f0683, 3007000, pageBytes, 0, 11, 22);
  const parts = [header, updateChecksum(header)];
  for (let page = 1; page <= pageCount; page++) {
    const [start, content] = [
      encodeUint32s(page, page === pageCount ? pageCount : 0),
      database.subarray((page - 1) * pageBytes, page * pageBytes),
    ];
    parts.push(start, encodeUint32s(11, 22), updateChecksum(start, content), content);
  }
  return Buffer.concat(parts);
}

test("applies committed write-ahead log frames to an open GeoPackage", async () => {
  const [before, after] = [
    await createGeoPackage({ a: [["A", [createBoxRing(-95, 17, -94, 18)]]] }),
    await createGeoPackage({ a: [["B", [createBoxRing(-91, 17, -90, 18)]]] }),
  ];
  const [main, log] = [createFile("a.gpkg", before.fill(2, 18, 20)), createWriteAheadLog(after)];
  expect(await readBounds([main, createFile("a.gpkg-wal", log)])).toEqual([-91, 17, -90, 18]);
  expect(await readBounds([main, createFile("a.gpkg-wal", log.subarray(0, -1))])).toEqual([-95, 17, -94, 18]);
  expect((await readTestRegions(main)).warnings).toEqual([expect.stringContaining("-wal")]);
});
