import fc from "fast-check";
import { expect, test } from "vitest";
import { readFiles, writePlan } from "../../src/formats/registry.js";
import { readDemand } from "../../src/formats/sites/demand-reader.js";
import { readSiteList } from "../../src/formats/sites/site-reader.js";
import { plan } from "../../src/plan/plan.js";
import {
  createFeature,
  createFeatureCollection,
  createFile,
  createXlsx,
  createZip,
  readTestRegions,
} from "../support/file-builders.js";

/** Reads `content` and returns its sites, warnings and import reports. */
async function readTable(content, options = {}) {
  const [warnings, reports] = [[], []];
  const list = await readSiteList([content.bytes ? content : createFile("a.csv", content)], {
    onWarning: (text) => warnings.push(text),
    onRead: ({ text }) => reports.push(text),
    ...options,
  });
  return { ...list, warnings, readings: reports };
}
const readFirstSite = async (content, options) => (await readTable(content, options)).sites[0];

test("import report lists column mappings, units and unused columns", async () => {
  const { readings: reports, warnings } = await readTable(
    "CLAVE,Sitio,Lat,Longitud Oeste,Alt (ft),Notas\n7,A,19.4,99.1,7350,x",
  );
  expect(reports).toEqual([
    'a.csv: read id from "CLAVE", name from "Sitio", latitude from "Lat" (°), longitude from "Longitud Oeste" (°W), altitude from "Alt (ft)" (ft). Not used: "Notas".',
  ]);
  expect(warnings).toEqual([]);
});

test.each([
  ["COD_DPTO,NOM_DPTO,COD_MPIO,NOM_MPIO", "05,CALDAS,05001,Aquí"],
  ["NOM_ENT,NOM_MUN,LOC,NOM_LOC", "Sonora,Cajeme,0001,Aquí"],
  ["NO_UF,NO_MUNICIPIO,CO_ENTIDADE,NO_ENTIDADE", "Acre,Xapuri,12,Aquí"],
  ["NOMBDEP,NOMBPROV,NOMBDIST", "LIMA,CANTA,Aquí"],
  ["provincia_nombre,departamento_nombre,nombre", "Salta,Cachi,Aquí"],
  ["RBD,NOM_COM_RBD,NOM_RBD", "1,ARICA,Aquí"],
])("selects the site name column from %s", async (header, row) => {
  const { sites, warnings } = await readTable(`${header},lat,lon\n${row},5,-75`);
  expect([sites[0].name, warnings]).toEqual(["Aquí", []]);
});

test.each([
  ["NU_LATITUDE,NU_LONGITUDE", "-13.5,-71.75"],
  ["centroide_lat,centroide_lon", "-13.5,-71.75"],
  ["NLAT_IE,NLONG_IE", "-13.5,-71.75"],
  ["Lat (°N),Lon (°E)", "-13.5,-71.75"],
  ["Latitud Sur,Longitud Oeste", "13.5,71.75"],
  ["Latitud Sur,Longitud Oeste", "-13.5,-71.75"],
  ["lat,N/S,lon,E/W", "13.5,S,71.75,W"],
  ["lat,lon,S/N", "-13.5,-71.75,N"],
  ["lat_deg,lat_min,lat_sec,Hem,lon_deg,lon_min,lon_sec,Hem", "13,30,0,Sur,71,45,0,Oeste"],
  ["lat_g,lat_m,lon_g,lon_m", "-13,30,-71,45"],
  ["LATITUD,LONGITUD,LAT_DEC,LON_DEC", `"13°30'00"" S","71°45'00"" W",-13.5,-71.75`],
  ["latitud,longitud", "-133000,-714500"],
  ["name,lat,lon\n#loc+name,#geo+lat,#geo+lon", "A,-13.5,-71.75"],
  ["id,coordenadas", '1,"-13.5, -71.75"'],
  ["lat,lon,P0\n(°S),(°W),(0-1)", "13.5,71.75,0.1"],
])("headers %j yield coordinates in Cusco (%#)", async (header, row) => {
  expect(await readFirstSite(`${header}\n${row}`)).toMatchObject({ lat: -13.5, lon: -71.75 });
});

test.each([
  ["Altitud (m s. n. m.)", "3 400", { altitudeM: 3400 }],
  ["Elevación", 3400, { altitudeM: 3400 }],
  ["msnm", "00-2", { altitudeM: -2 }],
  ["Height (km)", 3.4, { altitudeM: 3400 }],
  ["elevation_deg", 45, {}],
  ["Antenna height (m)", 12, {}],
  ["Rain rate (mm/hr)", 90, { rainRateMmH: 90 }],
  ["Rain height (m)", 4500, { rainHeightKm: 4.5 }],
  ["Colour ID", 3, { color: 3 }],
  ["pop_21", 22, { population: 22 }],
  ["Población censada", 22, { population: 22 }],
  ["População residente", "22(1)", { population: 22 }],
  ["pob_densidad_2020", 22, {}],
  ["POB15_64", 22, {}],
  ["power", "solar", {}],
  ["Potencia PIRE (dBW)", 62, {}],
  ["committed_mbps", 20, { committedMbps: 20 }],
  ["CIR (kbps)", 512, { committedMbps: 0.512 }],
  ["beamwidth_deg", 0.4, { beamwidthDeg: 0.4 }],
  ["Power (dBW)", 20, { powerW: 100 }],
  ["bandwidth_mhz", 62.125, { bandwidthMhz: 62.125 }],
  ["channels", '"1,2"', { channels: [1, 2] }],
  ["time_slots", "1-3 7", { timeSlots: [1, 2, 3, 7] }],
])("header %s with value %s yields %j", async (header, cell, expected) => {
  const { sites, warnings } = await readTable(`lat,lon,${header}\n-13.5,-71.75,${cell}`);
  expect([sites, warnings]).toEqual([[{ lat: -13.5, lon: -71.75, ...expected }], []]);
});

test("a partial header match emits a warning unless the column is selected explicitly", async () => {
  const text = "Lattitude,lon,elevation\n-13.5,-71.75,45";
  const { sites, warnings } = await readTable(text);
  expect(sites).toEqual([{ lat: -13.5, lon: -71.75 }]);
  expect(warnings).toEqual([
    expect.stringContaining("--column lat=Lattitude"),
    expect.stringContaining("--column altitude=elevation"),
  ]);
  const withExplicitColumns = await readTable(text, {
    columns: [
      ["lat", "lattitude"],
      ["altitude_m", "elevation:ft"],
    ],
  });
  expect([withExplicitColumns.sites[0].altitudeM, withExplicitColumns.warnings]).toEqual([13.72, []]);
});

test("two population columns throw, and either or none can be selected", async () => {
  const text = "lat,lon,pob_1993,pob_2017\n-13.5,-71.75,10,40";
  await expect(readTable(text)).rejects.toThrow(
    "--column population=pob_1993 or --column population=pob_2017",
  );
  expect((await readFirstSite(text, { columns: [["population", "pob_2017"]] })).population).toBe(40);
  expect((await readFirstSite(text, { columns: [["population", ""]] })).population).toBeUndefined();
  await expect(readTable(text, { columns: [["population", "pob_2071"]] })).rejects.toThrow(
    /no column "pob_2071"/,
  );
  await expect(readTable(text, { columns: [["people", "pob_2017"]] })).rejects.toThrow(
    /cannot choose "people"/,
  );
});

test("columns with unrecognized or missing headers can be selected explicitly", async () => {
  const expectedSites = [{ lat: -13.5, lon: -71.75 }];
  expect(
    (
      await readTable("Title\nA;B\n-71,75;-13,5", {
        columns: [
          ["lat", "B"],
          ["lon", "A"],
        ],
      })
    ).sites,
  ).toEqual(expectedSites);
  expect(
    (
      await readTable("x,-13.5,-71.75", {
        columns: [
          ["lat", "#2"],
          ["lon", "#3"],
        ],
      })
    ).sites,
  ).toEqual(expectedSites);
});

test("increments zero-based colors, and rejects a channel list stored as a decimal number", async () => {
  expect((await readTable("lat,lon,color\n5,-75,0\n6,-75,3")).sites.map(({ color }) => color)).toEqual([
    1, 4,
  ]);
  await expect(
    readTable(
      createXlsx("a.xlsx", {
        S: [
          ["lat", "lon", "channels"],
          [5, -75, 1.2],
        ],
      }),
    ),
  ).rejects.toThrow(/format the column as text/);
});

const CENSUS = [
  "NOM_ENT,NOM_LOC,LONGITUD,LATITUD,POBTOT",
  "Sonora,Total de la Entidad,,,900",
  "Sonora,Localidades de una vivienda,,,5",
  "Sonora,A,-110,29,895",
  "Sonora,Total Gas,-110.5,29,5",
  "Sonora,Suma de Hidalgo,-110.6,29,0",
  "Colima,B,NA,NA,70",
  "Colima,C,0,0,30",
].join("\n");

test("skips subtotals with a warning, and filters rows before validation", async () => {
  const { sites, warnings } = await readTable(CENSUS, { where: [["NOM_ENT", "sonora"]] });
  expect(sites.map(({ name }) => name)).toEqual(["A", "Total Gas", "Suma de Hidalgo"]);
  expect(warnings).toEqual(["a.csv: left out 2 totals or subtotals, in rows 2, 3."]);
});

test("rows without coordinates throw one error, or are skipped and counted with skipBadRows", async () => {
  await expect(readTable(CENSUS)).rejects.toThrow(
    /row 7: the latitude is missing. 2 rows of 5 .* --skip-bad-rows/,
  );
  const { sites, warnings } = await readTable(CENSUS, { skipBadRows: true });
  expect(sites).toHaveLength(3);
  expect(warnings[1]).toMatch(/skipped 2 rows of 5: rows 7, 8. That leaves out 100 people/);
});

test("an isolated (0, 0) point is invalid in both CSV and GeoJSON", async () => {
  const points = createFeatureCollection(
    ...[
      [-77, -12],
      [0, 0],
    ].map((coordinates) => createFeature({ type: "Point", coordinates })),
  );
  for (const input of [createFile("a.csv", "lat,lon\n-12,-77\n0,0"), createFile("a.geojson", points)]) {
    await expect(readTestRegions(input)).rejects.toThrow(/0, 0 is far from the other places/);
    expect((await readTestRegions(input, { skipBadRows: true })).regions[0].geometry.coordinates).toEqual([
      [-77, -12],
    ]);
  }
});

test("valid and skipped row counts sum to the total for any invalid rows", async () => {
  const invalidRow = fc.constantFrom(",", "x,-75", "95,-175", "5,-75,9,9", "s/d,s/d");
  await fc.assert(
    fc.asyncProperty(fc.array(fc.option(invalidRow), { maxLength: 30 }), async (rows) => {
      const text = ["id,lat,lon", ...[null, ...rows].map((row, i) => `${i},${row ?? "5,-75"}`)].join("\n");
      const { sites, warnings } = await readTable(text, { skipBadRows: true });
      expect(sites.map(({ name }) => Number(name))).toEqual(
        [null, ...rows].flatMap((row, i) => (row ? [] : [i])),
      );
      expect(sites.length + Number(/skipped (\d+)/.exec(warnings[0])?.[1] ?? 0)).toBe(rows.length + 1);
    }),
    { numRuns: 30 },
  );
});

test("warns and suggests a column option if a sign change moves points into the service area", async () => {
  const text = "lat,lon\n-12.05,77.04\n-13.5,71.9";
  const serviceArea = ["peru"];
  expect((await readTable(text, { serviceArea })).warnings).toEqual([
    expect.stringContaining("--column lon=lon:W"),
  ]);
  const corrected = await readTable(text, { serviceArea, columns: [["lon", "lon:W"]] });
  expect([corrected.sites[0].lon, corrected.warnings]).toEqual([-77.04, []]);
  expect((await readTable("lat,lon\n19.4,-99.1", { serviceArea })).warnings).toEqual([]);
});

test("warns if an outline is at sea and swapping its axes moves it onto land", async () => {
  const readOutline = (text) => readTestRegions(createFile("a.wkt", `POLYGON((${text}))`));
  expect((await readOutline("-15 -50, -15 -45, -10 -45, -15 -50")).warnings).toEqual([
    expect.stringMatching(/at sea.*swapped.*--crs latlon/),
  ]);
  expect((await readOutline("-50 -15, -45 -15, -45 -10, -50 -15")).warnings).toEqual([]);
});

test("reads a top-level or nested JSON array of records as a table", async () => {
  const rows = [{ nome: "A", centroide: { lat: -10, lon: -63 } }];
  for (const value of [rows, { total: 1, localidades: rows }])
    expect((await readFiles([createFile("a.json", JSON.stringify(value))])).sites).toEqual([
      { name: "A", lat: -10, lon: -63 },
    ]);
});

test("ignores a ZIP's data dictionary and parses a two-row header", async () => {
  const table =
    "Departamento;;Municipio;;Localización;\nCódigo;Nombre;Código;Nombre;Longitud;Latitud\n05;X;001;A;-75,5;6,25";
  const archive = createZip("a.zip", [
    createFile("datos/a.csv", table),
    createFile("diccionario_datos/d.csv", "a,b\n1,2"),
  ]);
  expect((await readTable(archive)).sites).toEqual([{ id: "001", name: "A", lat: 6.25, lon: -75.5 }]);
});

test("reads workbook cells without an address attribute", async () => {
  const serializeRow = (...values) =>
    `<row>${values.map((v) => (v === "" ? "<c/>" : `<c><v>${v}</v></c>`)).join("")}</row>`;
  const workbook = createXlsx(
    "a.xlsx",
    { S: [["lat", "alt", "lon"]] },
    serializeRow(5, "", -75) + serializeRow(6, 100, -74),
  );
  expect((await readTable(workbook)).sites).toEqual([
    { lat: 5, lon: -75 },
    { lat: 6, lon: -74, altitudeM: 100 },
  ]);
});

test("preserves extra columns as text, aligned after skipped rows", async () => {
  const { extraColumns } = await readTable("ubigeo,name,lat,lon\n009,A,,\n010,B,5,-75", {
    skipBadRows: true,
  });
  expect([extraColumns.headers, extraColumns.getCells(0)]).toEqual([["ubigeo"], ["010"]]);
});

test("demand requires a population or committed rate column", async () => {
  const readCsvDemand = (text) => readDemand([createFile("a.csv", text)]);
  expect(await readCsvDemand("lat,lon,committed_mbps\n5,-75,20")).toEqual([
    { lat: 5, lon: -75, committedMbps: 20, attributes: { committed_mbps: "20" } },
  ]);
  await expect(readCsvDemand("lat,lon\n5,-75")).rejects.toThrow(/no column of rates or of people/);
  await expect(readFiles([createFile("a.csv", "lat,lon\n5,-75")], { use: "demand" })).rejects.toThrow(
    /no column of rates or of people/,
  );
});

test.each(["uniform", "power", "band", "hopping"])(
  "plan CSV with %s allocation round-trips as beams without warnings",
  async (mode) => {
    const scenario = { regions: ["guatemala"], allocation: { mode } };
    const original = await plan(scenario);
    const { sites, warnings } = await readTable(await writePlan(original, "a.csv"), {
      use: "beams",
      serviceArea: scenario.regions,
    });
    expect(warnings).toEqual([]);
    const reimported = await plan({ regions: scenario.regions, layout: { beams: sites } });
    expect(reimported.beams.map(({ powerW }) => powerW)).toEqual(
      original.beams.map(({ powerW }) => expect.closeTo(powerW, 2)),
    );
  },
);

test.each(["Población (miles)", "Population ('000)", "População (mil habitantes)", "pop x1000"])(
  "header %s scales population by 1000",
  async (header) => {
    const { sites, readings: reports } = await readTable(`lat,lon,${header}\n5,-75,2.5`, { use: "demand" });
    expect([sites[0].population, reports[0].endsWith("(x1000).")]).toEqual([2500, true]);
  },
);

test("skips subtotals with coordinates, and keeps sites whose names start with Total", async () => {
  const names = ["Total provincia", "Subtotal Lima", "TOTAL ESTATAL", "Total Energies Sur", "Totalá"];
  const { sites } = await readTable(`nombre,lat,lon\n${names.map((name) => `${name},-12,-77`).join("\n")}`);
  expect(sites.map(({ name }) => name)).toEqual(names.slice(3));
});

test.each([
  ["power,bandwidth\n,,dBW,GHz\n5,-75,20,0.5", { powerW: 100, bandwidthMhz: 500 }],
  ["committed\ndeg,deg,kbps\n5,-75,2000", { committedMbps: 2 }],
  ["committed\ndeg,deg,kbit/s\n5,-75,2000", { committedMbps: 2 }],
  ["committed_mbps\n5,-75,10 Mb/s", { committedMbps: 10 }],
  ["committed_mbps\n5,-75,10Mbit/s", { committedMbps: 10 }],
])("reads the unit from a units row or a cell suffix: %j", async (rest, expected) => {
  expect(await readFirstSite(`lat,lon,${rest}`)).toEqual({ lat: 5, lon: -75, ...expected });
});

test("rejects a cell whose unit differs from its column's unit", async () => {
  for (const cell of ["10 kb/s", "10 MB/s"])
    await expect(readFirstSite(`lat,lon,committed_mbps\n5,-75,${cell}`)).rejects.toThrow(cell);
});
