import fc from "fast-check";
import { expect, test } from "vitest";
import { parseAngleDeg } from "../../src/base/units.js";
import { readDemand } from "../../src/formats/sites/demand-reader.js";
import { readNeighbors } from "../../src/formats/sites/neighbor-reader.js";
import { createFile } from "../support/file-builders.js";

/** Reads a demand table of `columns`, each "header: cell | cell | cell", beside three positions. */
async function readColumns(columns, options = {}) {
  const cells = ["lat: -12.5 | -13.5 | -14.5", "lon: -75.5 | -74.5 | -73.5", ...columns].map((column) =>
    column.split(/: | \| /),
  );
  const text = [0, 1, 2, 3].map((row) => cells.map((column) => column[row]).join(";")).join("\n");
  const warnings = [];
  const onWarning = (warning) => warnings.push(warning);
  const sites = await readDemand([createFile("a.csv", text)], { onWarning, ...options });
  return { sites, site: sites[0], warnings };
}

const NAMES = "Alfa | Beta | Gama";
const TOWNS = "Loma | Llano | Vado";

test.each([
  [
    `EstablecimientoGlosa: ${NAMES}`,
    `NombreVia: ${TOWNS}`,
    `ComunaGlosa: ${TOWNS}`,
    `TipoEstablecimientoGlosa: ${TOWNS}`,
  ],
  [`INSTITUCIO: ${NAMES}`, `PARROQUIA: ${TOWNS}`, `CANTON: ${TOWNS}`],
  [`C_NOMBRE: ${NAMES}`, `INMUEBLE_C_NOM_LOC: ${TOWNS}`, `CONTACTO_C_NOMBRE: ${TOWNS}`],
  [`CEN_EDU: ${NAMES}`, `CEN_POB: ${TOWNS}`, `DIRECTOR: ${TOWNS}`, `DIR_CEN: ${TOWNS}`, `D_DIST: ${TOWNS}`],
  [`NO_FANTASIA: ${NAMES}`, `NO_LOGRADOURO: ${TOWNS}`, `NO_BAIRRO: ${TOWNS}`, `NO_RAZAO_SOCIAL: ${TOWNS}`],
  [`NO_ENTIDAD: ${NAMES}`, "NO_MUNICIP: Loma | Loma | Vado"],
  [`nom_estab: ${NAMES}`, `nombre_act: ${TOWNS}`, `nom_vial: ${TOWNS}`, `nomb_asent: ${TOWNS}`],
  [`Escola: ${NAMES}`, `Município: ${TOWNS}`, "Localização: Rural | Urbana | Rural"],
  [`NOMBRE DE LA UNIDAD: ${NAMES}`, "NOMBRE DE LA INSTITUCION: IMSS | IMSS | IMSS"],
  [`Nombre del centro educativo: ${NAMES}`, `Nombre del centro poblado: ${TOWNS}`],
  [`nombre: ${NAMES}`, `name:en: ${TOWNS}`, `addr:city: ${TOWNS}`, `alt_name: ${TOWNS}`],
  [`school_name: ${NAMES}`, `admin2_name: ${TOWNS}`, `Name of the head teacher: ${TOWNS}`],
  ["DESCRIP: Posta Alfa | Posta Beta | Posta Gama", `NOM_LOC: ${TOWNS}`],
  [`NOM_A: ${NAMES}`, "NOM_B: Calle Uno | Av. Dos | Rua Tres"],
])("the site name is in %s, in any column order", async (...columns) => {
  for (const order of [columns, columns.toReversed()]) {
    const { site, warnings } = await readColumns(order, { hasCommonRate: true });
    expect([site.name, warnings]).toEqual([expect.stringMatching(/Alfa$/), []]);
  }
});

test.each([
  [["Mb/s garantidos: 20 | 1 | 1"], 20],
  [["Velocidade contratada (Mbps): 20 | 1 | 1", "população: 5 | 5 | 5"], 20],
  [["Ancho de banda (kbps): 512 | 1 | 1"], 0.512],
  [["Velocidad (kilobits por segundo): 512 | 1 | 1"], 0.512],
  [["Velocidad (kb/seg): 512 | 1 | 1"], 0.512],
  [["Speed (gigabits per second): 2 | 1 | 1"], 2000],
  [["Kbps/alumno: 100 | 1 | 1", "Mbps per capita: 1 | 1 | 1", "população: 5 | 5 | 5"], undefined],
  [["Franquia (megas): 500 | 1 | 1", "população: 5 | 5 | 5"], undefined],
  [["Plan: 20 Mbps | 1 Mbps | 1 Mbps"], 20],
  [["Plan: 20 megas | 1 megas | 1 megas"], 20],
  [["MIR (Mbps): 50 | 9 | 9", "CIR (Mbps): 20 | 1 | 1", "Precio por Mbps: 7 | 7 | 7"], 20],
  [["Velocidad actual (Mbps): 2 | 9 | 9", "Velocidad requerida (Mbps): 20 | 1 | 1"], 20],
  [
    ["rate_mbps: 90 | 9 | 9", "return_mbps: 9 | 9 | 9", "modcod: A | A | A", "committed_mbps: 20 | 1 | 1"],
    20,
  ],
  [
    [
      "Tasa (bps): 9600 | 1 | 1",
      "Notas: 2 Mbps hoy | 1 Mbps hoy | 1 Mbps hoy",
      "Rango (Mbps): 1-5 | 1-5 | 5-9",
    ],
    0.0096,
  ],
  [["committed_return_mbps: 5 | 1 | 1", "committed_mbps: 20 | 1 | 1"], 20, 5],
  [["CIR subida (Mbps): 5 | 1 | 1", "CIR bajada (Mbps): 20 | 1 | 1"], 20, 5],
  [["Upload (kbit/s): 500 | 1 | 1", "Download (Mbit/s): 20 | 1 | 1"], 20, 0.5],
  [["Taxa de envio (Mb/s): 5 | 1 | 1", "Taxa de descida (Mb/s): 20 | 1 | 1"], 20, 5],
  [["Velocidad (Mbps): 20/5 | 10/2 | 8"], 20, 5],
  [["Subida/bajada (Mbps): 5/20 | 2/10 | 1/8"], 20, 5],
  [["Carga (Mbps): 20 | 1 | 1"], 20],
  [["Carga (Mbps): 5 | 1 | 1", "Descarga (Mbps): 20 | 1 | 1"], 20, 5],
  [["Velocidad de carga (Mbps): 5 | 1 | 1", "CIR (Mbps): 20 | 1 | 1"], 20, 5],
  [["VELOCIDAD (MBPS): 20 | 1 | 1"], 20],
  [["CIR (Mbytes/s): 2,5 | 1 | 1"], 20],
])("rates are read from %j", async (columns, forwardMbps, returnMbps) => {
  const { site, warnings } = await readColumns(columns);
  expect([site.committedMbps, site.committedReturnMbps, warnings]).toEqual([forwardMbps, returnMbps, []]);
});

test.each([
  ["CIR (MB/s): 20 | 1 | 1", "Mbps", 20, "MByte/s", 160],
  ["Velocidad MBps: 20 | 1 | 1", "Mbps", 20, "MByte/s", 160],
  ["CIR (KB/s): 500 | 1 | 1", "kbps", 0.5, "kByte/s", 4],
  ["committed: 20 MBps | 1 MB/s | 1", "Mbps", 20, "MByte/s", 160],
])("%s could be in bits or in bytes, and throws until its unit is given", async (column, ...choices) => {
  await expect(readColumns([column])).rejects.toThrow(
    new RegExp(`:${choices[0]}"? for bits, .*:${choices[2]}"? for bytes`),
  );
  for (const [unit, expectedMbps] of [choices.slice(0, 2), choices.slice(2)]) {
    const { site } = await readColumns([column], { columns: [["committed", `#3:${unit}`]] });
    expect(site.committedMbps).toBe(expectedMbps);
  }
});

test.each([
  [["height: 7 | 4 | 9", "ele: 3850 | 10 | 10"], 3850],
  [["height: 120 | 4 | 9", "building: yes | yes | yes"], undefined],
  [["Altura (m): 7 | 4 | 9"], undefined],
  [["calle: A | B | C", "altura: 1250 | 300 | 740"], undefined],
  [["Altura: 3850 | 2100 | 9"], 3850],
  [["Altura (msnm): 7 | 4 | 9"], 7],
])("the altitude in %j is %s", async (columns, altitudeM) => {
  expect((await readColumns(columns, { hasCommonRate: true })).site.altitudeM).toBe(altitudeM);
});

test.each([
  ["committed", "Plan A (Mbps): 20 | 1 | 1", "Plan B (Mbps): 30 | 1 | 1"],
  ["name", `nombre_sede: ${NAMES}`, `nombre_establecimiento: ${TOWNS}`],
  ["altitude", "altitud: 20 | 1 | 1", "ele: 30 | 1 | 1"],
])("two columns that could be the %s throw, until one is selected", async (role, ...columns) => {
  const options = { hasCommonRate: true };
  await expect(readColumns(columns, options)).rejects.toThrow(
    new RegExp(`--column "?${role}=.* or --column`),
  );
  await expect(readColumns(columns, { ...options, columns: [[role, "#4"]] })).resolves.toBeDefined();
});

test("a population grid's only value column is its population, unless it is a density or a row number", async () => {
  expect(await readColumns(["per_general_2020: 2,25 | 1 | 1"])).toMatchObject({
    site: { population: 2.25 },
    warnings: [],
  });
  expect(await readColumns(["Z: 2,25 | 1 | 1"])).toMatchObject({
    site: { population: 2.25 },
    warnings: [expect.stringContaining("--column population=Z")],
  });
  for (const header of ["densidad", "id"])
    await expect(readColumns([`${header}: 1 | 2 | 3`])).rejects.toThrow("--committed RATE");
});

test("a site keeps its id, its terminal and the file's other columns", async () => {
  const columns = [
    "Código INEP: 0101 | 0102 | 0103",
    "Antena (cm): 120 | 74 | 74",
    "BUC (W): 4 | 2 | 2",
    "Zona: A | A | B",
  ];
  expect((await readColumns(columns, { hasCommonRate: true })).site).toMatchObject({
    id: "0101",
    dishM: 1.2,
    bucW: 4,
    attributes: { "Código INEP": "0101", Zona: "A" },
  });
});

test("1.024 kbps is ambiguous even beside coordinates with a decimal point", async () => {
  await expect(readColumns(["Velocidad (kbps): 1.024 | 2.048 | 512"])).rejects.toThrow(/row 2.*1024/);
});

test.each(["#N/A", "#N/D"])("the formula error %s invalidates its row", async (error) => {
  const columns = [`population: ${error} | N/A | 3`];
  await expect(readColumns(columns)).rejects.toThrow(`row 2: population is "${error}"`);
  const { sites } = await readColumns(columns, { skipBadRows: true });
  expect(sites.map(({ population }) => population)).toEqual([0, 3]);
});

test.each([",", ";", "\t", "|"])("a two-column table of neighbours is split at %j", async (delimiter) => {
  const text = "satellite,longitude\nA,61W\nB,-55".replaceAll(",", delimiter);
  expect(await readNeighbors(createFile("a.csv", text))).toEqual([
    { name: "A", longitudeDeg: -61 },
    { name: "B", longitudeDeg: -55 },
  ]);
});

test("a blank rate is reported as a missing rate", async () => {
  const { warnings } = await readColumns(["committed_mbps: - | 40 | 40"]);
  expect(warnings).toEqual([expect.stringContaining("no committed rate for 1 site")]);
});

test.each([
  [
    "Escola;Latitude;Longitude\nA;-9.123.456;-641.234.567\nB;-9.123;-64.123",
    /thousands separator, in the whole column/,
  ],
  ["lat,lon\n-9123456,-641234567", /thousands separator, in the whole column/],
  ["A,-99.25,19.5\nB,-100.5,20.5", /no header row.*--column lat=#3 --column lon=#2/],
])("the error for %j names its cause", async (text, message) => {
  await expect(readDemand([createFile("a.csv", text)], { skipBadRows: true })).rejects.toThrow(message);
});

test("letters mark degrees, minutes and seconds as symbols do", () => {
  const notations = [
    (d, m, s) => `-${d}° ${m}m ${s}"`,
    (d, m, s) => `-${d}d${m}m${s}s`,
    (d, m, s) => `${d}d ${m}m ${s}s S`,
    (d, m, s) => `${d}°${m}m${s}S`,
    (d, m, s) => `${d}D${m}M${s}S S`,
  ];
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 89 }),
      fc.nat(59),
      fc.nat(59),
      fc.constantFrom(...notations),
      (d, m, s, format) => {
        expect(parseAngleDeg(format(d, m, s), "lat")).toBeCloseTo(-(d + m / 60 + s / 3600), 9);
      },
    ),
  );
});
