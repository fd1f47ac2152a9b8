import { expect, test } from "vitest";
import { findCoordinateSystem } from "../../src/geo/crs/crs.js";
import { parseShape } from "../../src/geo/polygon/shape.js";
import { createBoxRing, createPolygon, expectArea, MEXICO_PRJ } from "../support/file-builders.js";

/** Projected by GDAL's gdaltransform. */
const CONTROL_POINTS = [
  ["EPSG:6372", [2800504.07, 828777.31], [-99.13, 19.43]],
  ["EPSG:6362", [3780084.97, 1050903.57], [-89.62, 20.97]],
  ["EPSG:5880", [6107064.06, 7425918.0], [-43.2, -22.9]],
  ["EPSG:9377", [4880248.45, 2066385.76], [-74.08, 4.6]],
  ["EPSG:31983", [333624.18, 7394647.52], [-46.63, -23.55]],
  ["EPSG:31972", [602049.77, 508514.88], [-74.08, 4.6]],
  ["EPSG:5347", [5648610.1, 6170555.04], [-58.38, -34.6]],
  ["EPSG:32718", [277925.35, 8667091.85], [-77.04, -12.05]],
  ["EPSG:3857", [-7866948.41, -3955187.4], [-70.67, -33.45]],
  ["EPSG:4674", [-47.88, -15.79], [-47.88, -15.79]],
];
const [[, MEXICO_CITY_M, MEXICO_CITY]] = CONTROL_POINTS;

/** Asserts equality within 2 m, the difference between modern datums. */
function expectPosition([lon, lat], expected) {
  expect(Math.hypot(lon - expected[0], lat - expected[1])).toBeLessThan(2e-5);
}

test.each(CONTROL_POINTS)("%s agrees with GDAL", async (code, projected, expected) => {
  expectPosition((await findCoordinateSystem(code)).toLonLat(projected), expected);
});

test.each([
  "6372",
  "epsg:6372",
  "EPSG 6372",
  "+init=epsg:6372",
  "urn:ogc:def:crs:EPSG::6372",
  "http://www.opengis.net/def/crs/EPSG/0/6372",
  "+proj=lcc +lat_0=12 +lon_0=-102 +lat_1=17.5 +lat_2=29.5 +x_0=2500000 +y_0=0 +ellps=GRS80",
  MEXICO_PRJ,
])("findCoordinateSystem accepts %s", async (name) => {
  expectPosition((await findCoordinateSystem(name)).toLonLat(MEXICO_CITY_M), MEXICO_CITY);
});

const createPoint = (coordinates, name) => ({
  type: "Point",
  coordinates,
  crs: name && { type: "name", properties: { name } },
});
const getFirstPosition = ({ points: [{ lon, lat }] }) => [lon, lat];

test("crs member is reprojected and overrides the crs option", async () => {
  expectPosition(
    getFirstPosition(await parseShape(createPoint(MEXICO_CITY_M, "EPSG:6372"), "A", { crs: "EPSG:3857" })),
    MEXICO_CITY,
  );
});

test("projected coordinates without a CRS throw, and --crs resolves them", async () => {
  await expect(parseShape(createPoint(MEXICO_CITY_M), "A")).rejects.toThrow(/not in degrees.*--crs/);
  expectPosition(
    getFirstPosition(await parseShape(createPoint(MEXICO_CITY_M), "A", { crs: "EPSG:6372" })),
    MEXICO_CITY,
  );
});

test("unknown CRS throws, and --crs overrides it", async () => {
  await expect(parseShape(createPoint(MEXICO_CITY_M, "EPSG:99999"), "A")).rejects.toThrow(
    /A names.*EPSG:99999.*--crs/,
  );
  await expect(parseShape(createPoint(MEXICO_CITY_M), "A", { crs: "+proj=nope" })).rejects.toThrow(
    /--crs gives/,
  );
  expectPosition(
    getFirstPosition(await parseShape(createPoint(MEXICO_CITY_M, "EPSG:99999"), "A", { crs: "6372" })),
    MEXICO_CITY,
  );
});

test("projected --crs is ignored with a warning for coordinates in degrees", async () => {
  const shape = await parseShape(createPoint(MEXICO_CITY), "A", { crs: "EPSG:6372" });
  expectPosition(getFirstPosition(shape), MEXICO_CITY);
  expect(shape.warnings).toEqual([expect.stringContaining("read as degrees")]);
});

test("swapped coordinates throw with a hint, and --crs latlon reads them", async () => {
  const swapped = createPoint(MEXICO_CITY.toReversed());
  await expect(parseShape(swapped, "A")).rejects.toThrow(
    /latitude -99.13 is beyond 90°.*swapped.*--crs latlon/,
  );
  expectPosition(getFirstPosition(await parseShape(swapped, "A", { crs: "latlon" })), MEXICO_CITY);
});

test("long edge remains straight in its source projection", async () => {
  // EPSG:5070 is equal-area, so the ellipsoidal area equals the projected area.
  const { polygons } = await parseShape(createPolygon(createBoxRing(-1e6, 1e6, 1e6, 2e6)), "A", {
    crs: "EPSG:5070",
  });
  expectArea(polygons, 2e6);
});
