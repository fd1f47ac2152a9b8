// Builders of small fixture files in each format, independent of the writers under test.
import { strToU8, zipSync } from "fflate";
import { expect } from "vitest";
import { readRegions } from "../../src/formats/regions/region-reader.js";
import { computeAreaKm2 } from "../../src/geo/orbit/ellipsoid.js";

/** EPSG:6372 as GDAL writes it in a .prj. */
export const MEXICO_PRJ =
  'PROJCS["Mexico_ITRF2008_LCC",GEOGCS["GCS_Mexico_ITRF2008",DATUM["D_Mexico_ITRF2008",SPHEROID["GRS_1980",6378137.0,298.257222101]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Lambert_Conformal_Conic"],PARAMETER["False_Easting",2500000.0],PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",-102.0],PARAMETER["Standard_Parallel_1",17.5],PARAMETER["Standard_Parallel_2",29.5],PARAMETER["Latitude_Of_Origin",12.0],UNIT["Meter",1.0]]';

export function createFile(name, content) {
  if (content instanceof Uint8Array) return { name, bytes: content };
  return { name, bytes: strToU8(typeof content === "string" ? content : JSON.stringify(content)) };
}

export function createZip(name, files) {
  return createFile(name, zipSync(Object.fromEntries(files.map((entry) => [entry.name, entry.bytes]))));
}

export const createBoxRing = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
  [west, south],
];
export const createPolygon = (...rings) => ({ type: "Polygon", coordinates: rings });
export const createFeature = (geometry, properties = {}) => ({ type: "Feature", properties, geometry });
export const createFeatureCollection = (...features) => ({ type: "FeatureCollection", features });

/** Returns the WGS84 area between two meridians and two parallels, in closed form (Snyder 1987, eq. 3-12). */
export function computeBoxAreaKm2(west, south, east, north) {
  const e = 0.0818191908426215;
  const authalicQ = (lat) => {
    const sine = Math.sin((lat * Math.PI) / 180);
    return sine / (1 - (e * sine) ** 2) + Math.atanh(e * sine) / e;
  };
  return (6356.752314245 ** 2 * (authalicQ(north) - authalicQ(south)) * (east - west) * Math.PI) / 360;
}

export function expectArea(polygons, expectedKm2, relativeTolerance = 1e-4) {
  expect(Math.abs(computeAreaKm2(polygons) / expectedKm2 - 1)).toBeLessThan(relativeTolerance);
}

/** Reads `files` and returns the regions, their names, the warnings and the first region's polygons. */
export async function readTestRegions(files, options = {}) {
  const warnings = [];
  const regions = await readRegions([files].flat(), { ...options, onWarning: (text) => warnings.push(text) });
  const names = regions.map(({ properties }) => properties.name);
  return { regions, names, warnings, polygons: regions[0].geometry.coordinates };
}

const encodeInt32s = (values, writeMethod = "writeInt32LE") =>
  Buffer.concat(
    values.map((value) => {
      const bytes = Buffer.alloc(4);
      bytes[writeMethod](value);
      return bytes;
    }),
  );
const encodeFloat64s = (values) => Buffer.from(Float64Array.from(values).buffer);

/** Builds a .shp from `shapes`, each a list of rings. `type` 15 includes Z values. */
export function createShp(shapes, type = 5) {
  const records = shapes.map((rings, i) => {
    const starts = rings.map((_, part) => rings.slice(0, part).flat().length);
    const count = rings.flat().length;
    const heights = encodeFloat64s(type === 15 ? Array(count + 2).fill(7) : []);
    const content = Buffer.concat([
      encodeInt32s([type]),
      encodeFloat64s([0, 0, 0, 0]),
      encodeInt32s([rings.length, count, ...starts]),
      encodeFloat64s(rings.flat(2)),
      heights,
    ]);
    return Buffer.concat([encodeInt32s([i + 1, content.length / 2], "writeInt32BE"), content]);
  });
  const body = Buffer.concat(records);
  const header = encodeInt32s([9994, 0, 0, 0, 0, 0, 50 + body.length / 2], "writeInt32BE");
  return Buffer.concat([header, encodeInt32s([1000, type]), Buffer.alloc(64), body]);
}

/** Builds a .dbf with one column, NAME, and one row per element of `names`. */
export function createDbf(names, languageByte = 0) {
  const header = Buffer.alloc(65);
  header.set([3, 100, 1, 1, names.length, 0, 0, 0, 65, 0, 31]);
  header[29] = languageByte;
  header.write("NAME\0\0\0\0\0\0\0C", 32);
  header[48] = 30;
  header[64] = 13;
  const rows = names.map((name) =>
    Buffer.concat([Buffer.from(" "), Buffer.from(name), Buffer.alloc(30, " ")], 31),
  );
  return Buffer.concat([header, ...rows]);
}

export const encodeWkbPolygon = (rings) =>
  Buffer.concat([
    Buffer.from([1]),
    encodeInt32s([3, rings.length]),
    ...rings.flatMap((ring) => [encodeInt32s([ring.length]), encodeFloat64s(ring.flat())]),
  ]);

/** Builds a GeoPackage from `layers` of `[name, rings]` rows, in the CRS with EPSG `code`. */
export async function createGeoPackage(layers, code = 4326, definition = "undefined") {
  const { default: initSqlJs } = await import("sql.js");
  const database = new (await initSqlJs()).Database();
  database.run(`CREATE TABLE gpkg_spatial_ref_sys (srs_id, organization, organization_coordsys_id, definition);
    CREATE TABLE gpkg_geometry_columns (table_name, column_name, srs_id)`);
  database.run("INSERT INTO gpkg_spatial_ref_sys VALUES (1, 'EPSG', ?, ?)", [code, definition]);
  for (const [title, rows] of Object.entries(layers)) {
    database.run(
      `CREATE TABLE "${title}" (name, geom); INSERT INTO gpkg_geometry_columns VALUES ('${title}', 'geom', 1)`,
    );
    for (const [name, rings] of rows) {
      const blob = Buffer.concat([
        Buffer.from("GP\0\x03"),
        encodeInt32s([1]),
        encodeFloat64s([0, 0, 0, 0]),
        encodeWkbPolygon(rings),
      ]);
      database.run(`INSERT INTO "${title}" VALUES (?, ?)`, [name, blob]);
    }
  }
  return database.export();
}

/** Builds a workbook from `sheets` of rows. A null row is omitted, as Excel omits empty rows. */
export function createXlsx(name, sheets, afterRows = "") {
  const titles = Object.keys(sheets);
  const main = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
  const office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const formatCell = (value, reference) =>
    typeof value === "number"
      ? `<c r="${reference}"><v>${value}</v></c>`
      : `<c r="${reference}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const formatRow = (cells, i) =>
    cells
      ? `<row r="${i + 1}">${cells.map((value, j) => formatCell(value, `${"ABCDEFG"[j]}${i + 1}`)).join("")}</row>`
      : "";
  const mapSheets = (formatSheet) => titles.map((title, i) => formatSheet(title, i + 1)).join("");
  return createZip(name, [
    createFile(
      "xl/workbook.xml",
      `<workbook ${main} xmlns:r="${office}"><sheets>${mapSheets((title, n) => `<sheet name="${title}" sheetId="${n}" r:id="r${n}"/>`)}</sheets></workbook>`,
    ),
    createFile(
      "xl/_rels/workbook.xml.rels",
      `<Relationships>${mapSheets((_, n) => `<Relationship Id="r${n}" Type="${office}/worksheet" Target="worksheets/sheet${n}.xml"/>`)}</Relationships>`,
    ),
    ...titles.map((title, i) =>
      createFile(
        `xl/worksheets/sheet${i + 1}.xml`,
        `<worksheet ${main}><sheetData>${sheets[title].map(formatRow).join("")}${afterRows}</sheetData></worksheet>`,
      ),
    ),
  ]);
}

export const createKml = (body) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<kml xmlns="http://www.opengis.net/kml/2.2"><Document>${body}</Document></kml>`;
export const createKmlPolygon = (ring, name = "A") =>
  `<Placemark><name>${name}</name><Polygon><outerBoundaryIs><LinearRing><coordinates>${ring.join(" ")}</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark>`;

export const formatGxtPoints = (ring) =>
  `n_point=${ring.length}\n${ring.map(([lon, lat], i) => `p${i + 1}=${lon};${lat}\n`).join("")}`;
export const createGxt = (body, diagrams = 1) =>
  `[FormatInfo]\nformat_ver=1\n[GeoMain]\nadm=MEX\nsat_name=X\nlong_nom=-100.00\nn_diag=${diagrams}\n${body}`;

/** Builds one GRASP cut of a Gaussian beam from −2° to 2°, with its power split between the two components. */
export function createGraspCut({ widthDeg = 1, peakDbi = 44, phi = 0, codes = "3 1 2", count = 201 } = {}) {
  const step = 4 / (count - 1);
  const rows = Array.from({ length: count }, (_, i) => {
    const field = 10 ** (peakDbi / 20) * 2 ** (-2 * ((i * step - 2) / widthDeg) ** 2);
    return [0.6 * field, 0, 0, -0.8 * field].map((part) => part.toExponential(9).toUpperCase()).join("  ");
  });
  return `Field data in cuts\n -2.0 ${step} ${count} ${phi} ${codes}\n${rows.join("\n")}\n`;
}
