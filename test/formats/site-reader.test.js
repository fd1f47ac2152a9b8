import fc from "fast-check";
import { expect, test } from "vitest";
import { toCsv } from "../../src/formats/results/csv-writer.js";
import { readSiteList } from "../../src/formats/sites/site-reader.js";
import {
  createFeature,
  createFeatureCollection,
  createFile,
  createKml,
  createXlsx,
  readTestRegions,
} from "../support/file-builders.js";

const EXPECTED_SITES = [
  { name: "México", lat: 19.4325, lon: -99.13 },
  { name: "São Paulo", lat: -23.55, lon: -46.63 },
];
const STANDARD_CSV = "name,lat,lon\nMéxico,19.4325,-99.13\nSão Paulo,-23.55,-46.63\n";
const SPANISH_CSV = STANDARD_CSV.replaceAll(",", ";").replaceAll(".", ",");
const createCsvFile = (content) => createFile("sites.csv", content);
const readSites = async (content, options) =>
  (await readSiteList([content.bytes ? content : createCsvFile(content)], options)).sites;

test.each([
  ["commas", STANDARD_CSV],
  ["tabs", STANDARD_CSV.replaceAll(",", "\t")],
  ["semicolons and decimal commas", SPANISH_CSV],
  ["quoted decimal commas", SPANISH_CSV.replace(/-?\d+,\d+/g, '"$&"').replaceAll(";", ",")],
  ["Excel's sep line", `sep=;\r\n${SPANISH_CSV.replaceAll("\n", "\r\n")}`],
  ["UTF-16", Buffer.from(`\ufeff${STANDARD_CSV}`, "utf16le")],
  ["UTF-16 without a byte-order mark", Buffer.from(STANDARD_CSV, "utf16le")],
  ["big-endian UTF-16", Buffer.from(`\ufeff${STANDARD_CSV}`, "utf16le").swap16()],
  ["Windows-1252", Buffer.from(SPANISH_CSV, "latin1")],
  ["a title and empty rows", `Sitios, por latitud; 2024\n\n${STANDARD_CSV.replace("\nS", "\n,,\n\nS")}`],
  ["Spanish headers", STANDARD_CSV.replace("name,lat,lon", "Nombre,Latitud (°),LONGITUD")],
  ["Portuguese headers", STANDARD_CSV.replace("name,lat,lon", "nome,LATITUDE,lng")],
  ["x and y", "x,y,name\n-99.13,19.4325,México\n-46.63,-23.55,São Paulo"],
  ["hemispheres", "name;lat;lon\nMéxico;19°25'57\"N;99,13 O\nSão Paulo;23.55 S;46.63 W"],
  ["a typographic minus", STANDARD_CSV.replaceAll("-", "−")],
  ["units and totals", `${STANDARD_CSV.replace("\n", "\n-,deg,deg\n")}Total,-4.1175,-145.76`],
  ["an accountant's minus", STANDARD_CSV.replace("-99.13", "(99.13)").replace("-23.55", "23.55-")],
  ["spaces before quotes", 'lat, lon, name\n19.4325, -99.13, "México"\n-23.55, -46.63, "São Paulo"'],
  ["longitudes to 360", STANDARD_CSV.replace("-99.13", "260.87")],
  [
    "a workbook",
    createXlsx(
      "sites.xlsx",
      {
        Notas: [["Hola"]],
        Sitios: [
          ["Sitios"],
          null,
          ["Nombre", "Latitud", "Longitud"],
          ["México", 19.4325, "99,13 O"],
          ["São Paulo", -23.55, -46.63],
        ],
      },
      '<row r="1048576"><c r="XFD1048576" s="0"/></row>',
    ),
  ],
  [
    "GeoJSON points",
    createFile(
      "a.geojson",
      createFeatureCollection(
        ...EXPECTED_SITES.map(({ name, lat, lon }) =>
          createFeature({ type: "Point", coordinates: [lon, lat] }, { name }),
        ),
      ),
    ),
  ],
  [
    "KML placemarks",
    createFile(
      "a.kml",
      createKml(
        EXPECTED_SITES.map(
          ({ name, lat, lon }) =>
            `<Placemark><name>${name}</name><Point><coordinates>${lon},${lat},0</coordinates></Point></Placemark>`,
        ).join(""),
      ),
    ),
  ],
])("input with %s yields the expected sites", async (_, content) => {
  expect(await readSites(content)).toEqual(EXPECTED_SITES);
});

test("reads optional columns and allows empty cells", async () => {
  const text =
    "id,lat,lon,color,population,altitude_m,rain_rate_mm_h,rain_height_km\n007,0,0,2,1500,2240 m,45.5,4.125\n008,1,2,,NA,,,";
  expect(await readSites(text)).toEqual([
    {
      id: "007",
      name: "007",
      lat: 0,
      lon: 0,
      color: 2,
      population: 1500,
      altitudeM: 2240,
      rainRateMmH: 45.5,
      rainHeightKm: 4.125,
    },
    { id: "008", name: "008", lat: 1, lon: 2 },
  ]);
});

test("numbers text colors in order of appearance", async () => {
  expect((await readSites("lat,lon,Cor\n0,0,azul\n0,1,verde\n0,2,Azul")).map(({ color }) => color)).toEqual([
    1, 2, 1,
  ]);
});

test.each([
  ["lat;lon;población\n1,5;2,5;12.500", 12_500],
  ['lat,lon,population\n1.5,2.5,"12,500"', 12_500],
  ["lat;lon;population\n1.5;2.5;12.500\n1;2;1.234.567", 12_500],
  ["lat;lon;population\n1.5;2.5;12 500", 12_500],
  ["lat;lon;population\n1.5;2.5;12.500\n1;2;0.25", 12.5],
])("distinguishes thousands from decimal separators in %j", async (text, population) => {
  expect((await readSites(text))[0].population).toBe(population);
});

test("--crs reprojects columns in meters and ignores columns in degrees", async () => {
  const [{ lat, lon }] = await readSites("este;norte\n500.000,0;0", { crs: "EPSG:32614" });
  expect([lat, lon]).toEqual([0, -99]);
  expect(await readSites(STANDARD_CSV, { crs: "EPSG:32614" })).toEqual(EXPECTED_SITES);
});

test("--where filters rows, and note rows are skipped with a warning", async () => {
  const warnings = [];
  const sites = await readSites(`${STANDARD_CSV}Fuente: INEGI`, {
    where: [["name", "mexico"]],
    onWarning: (text) => warnings.push(text),
  });
  expect(sites).toEqual([EXPECTED_SITES[0]]);
  expect(warnings).toEqual([expect.stringContaining("row 4")]);
});

test("a table read as a region yields a MultiPoint", async () => {
  expect((await readTestRegions(createCsvFile(STANDARD_CSV))).regions[0].geometry).toEqual({
    type: "MultiPoint",
    coordinates: EXPECTED_SITES.map(({ lon, lat }) => [lon, lat]),
  });
});

test.each([
  [
    `Title\n\n${STANDARD_CSV}X,99.13,19.43`,
    /sites.csv, row 6: latitude 99.13 is beyond 90°. Are latitude and longitude swapped/,
  ],
  [`${STANDARD_CSV}X,99 W,19 N`, /row 4: "99 W" is not a latitude. Are latitude/],
  [`${STANDARD_CSV}X,19.4abc,-99`, /row 4: "19.4abc" is not a latitude/],
  [`${STANDARD_CSV}X,19.4,`, /row 4: the longitude is missing/],
  [`${STANDARD_CSV}X,19,4,-99,1`, /row 4: it has 5 cells under 3 headers/],
  [`${STANDARD_CSV}"X,19,-99\nY,1,2`, /row 4: a quotation mark/],
  ["x,y\n500000,2000000", /row 2: .*--crs/],
  ["lat,lon,population\n1.5,2.5,12.500", /row 2: population 12.500 could be about 12 or 12500/],
  ["lat,lon,color\n1,2,1\n1,3,2.5", /row 3: color is "2.5", but must be a whole number/],
  ["lat,latitude,lon\n1,2,3", /either "lat" or "latitude" could be the latitude/],
  ["19.43,-99.13\n20,-100", /no header row/],
  ["lat,lon\n", /no rows/],
  [createXlsx("a.xlsx", { S: [null, ["lat", "lon"], [1, 2], null, ["x", 2]] }), /a.xlsx, row 5: "x"/],
])("rejects an invalid table with its row number (%#)", async (content, message) => {
  await expect(readSites(content)).rejects.toThrow(message);
});

test("sites round-trip through CSV", async () => {
  const createAngleArbitrary = (maxDeg) =>
    fc.integer({ min: -maxDeg * 1e5, max: maxDeg * 1e5 - 1 }).map((units) => units / 1e5);
  const name = fc
    .string({ unit: fc.constantFrom(...'aé,;"=+-@#\t\n 中'), minLength: 1 })
    .filter((text) => text === text.trim());
  const columns = ["name", "lat", "lon"].map((key) => ({ key }));
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(name, createAngleArbitrary(90), createAngleArbitrary(180)), { minLength: 1 }),
      async (rows) => {
        expect((await readSites(toCsv({ columns, rows }))).map(Object.values)).toEqual(rows);
      },
    ),
  );
});

test.each([
  ["altitude_km", 3.4, 3400],
  ["Altitude (ft)", 10_000, 3048],
])("converts %s to meters", async (header, value, expectedMeters) => {
  expect((await readSites(`lat,lon,${header}\n-13.5,-71.9,${value}`))[0].altitudeM).toBe(expectedMeters);
});
