import { describe, expect, test } from "vitest";
import { readFiles } from "../../src/formats/registry.js";
import { findCoordinateSystem, resolveCoordinateSystem } from "../../src/geo/crs/crs.js";
import { createContainmentTest } from "../../src/geo/polygon/point-in-polygon.js";
import {
  computeBoxAreaKm2,
  createBoxRing,
  createFile,
  createGeoPackage,
  createGxt,
  expectArea,
  formatGxtPoints,
  MEXICO_PRJ,
  readTestRegions,
} from "../support/file-builders.js";

const [OUTER, HOLE] = [
  [-60, -20, -56, -16],
  [-59, -19, -58, -18],
];
const AREA_WITH_HOLE_KM2 = computeBoxAreaKm2(...OUTER) - computeBoxAreaKm2(...HOLE);
const readJson = (value, options) => readFiles([createFile("a.json", value)], options);

describe("Esri JSON", () => {
  test("reads rings with holes, and warns of a partial response", async () => {
    const geometry = { rings: [createBoxRing(...OUTER), createBoxRing(...HOLE)] };
    const { regions, warnings } = await readJson({
      exceededTransferLimit: true,
      features: [{ attributes: {}, geometry }],
    });
    expectArea(regions[0].geometry.coordinates, AREA_WITH_HOLE_KM2);
    expect(warnings.join()).toMatch(/is incomplete/);
  });

  test("reads points in Web Mercator with their attributes", async () => {
    const { sites } = await readJson({
      spatialReference: { wkid: 102100 },
      fields: [{ name: "NOMBRE", type: "esriFieldTypeString" }],
      features: [{ attributes: { NOMBRE: "A" }, geometry: { x: (-6378137 * Math.PI) / 3, y: 0 } }],
    });
    expect(sites).toMatchObject([{ name: "A", lat: expect.closeTo(0, 6), lon: expect.closeTo(-60, 6) }]);
  });
});

describe("Overpass JSON", () => {
  const toPoints = (ring) => ring.map(([lon, lat]) => ({ lon, lat }));
  const outer = toPoints(createBoxRing(...OUTER));
  const paths = [outer.slice(0, 3), toPoints(createBoxRing(...HOLE)), outer.slice(2).toReversed()];
  const createRelation = (members) => ({
    type: "relation",
    id: 1,
    tags: { type: "multipolygon", name: "A" },
    members,
  });
  const getNodeId = ({ lon, lat }) => -100 * lon - lat;
  const createWays = () => paths.map((path, id) => ({ type: "way", id, nodes: path.map(getNodeId) }));
  const nodes = paths.flat().map((point) => ({ type: "node", id: getNodeId(point), ...point }));

  test.each([
    ["geometry", [createRelation(paths.map((geometry, ref) => ({ type: "way", ref, role: "", geometry })))]],
    [
      "references",
      [createRelation(paths.map((_, ref) => ({ type: "way", ref }))), ...createWays(), ...nodes],
    ],
  ])("assembles a multipolygon from %s", async (_, elements) => {
    const { regions } = await readJson({ elements });
    expectArea(regions[0].geometry.coordinates, AREA_WITH_HOLE_KM2);
  });

  test("reads nodes, centres and outlines as sites, without the outlines' vertices", async () => {
    const elements = [
      { type: "node", id: 1, lat: -25, lon: -57, tags: { name: "A" } },
      { type: "way", id: 7, center: { lat: -24, lon: -56 }, tags: { name: "B" } },
      { ...createWays()[1], tags: { name: "C" } },
      ...nodes.slice(3, 8),
    ];
    const { sites } = await readJson({ elements }, { use: "places" });
    expect(sites.map(({ name, lat }) => [name, Math.floor(lat)])).toEqual([
      ["A", -25],
      ["B", -24],
      ["C", -19],
    ]);
  });
});

describe("GXT", () => {
  const formatContour = (number, points) => `[C${number}]\ngain=-4\n${formatGxtPoints(points)}`;
  const formatBoresights = (...points) =>
    points.map((point, i) => `[B${i + 1}]\ngain=0\np=${point.join(";")}\n`).join("");
  const readDiagram = (body) => readTestRegions(createFile("a.gxt", createGxt(`[COHeader]\n${body}`)));

  test("accepts gaps in section numbers", async () => {
    const { polygons } = await readDiagram(
      `n_cont=5\n${formatContour(1, createBoxRing(...OUTER))}${formatContour(5, createBoxRing(...HOLE))}`,
    );
    expectArea(polygons, AREA_WITH_HOLE_KM2);
  });

  test("a contour around its own boresight is not a hole", async () => {
    const contours = [OUTER, HOLE].map((box, i) => formatContour(i + 1, createBoxRing(...box))).join("");
    const { polygons } = await readDiagram(formatBoresights([-57, -17], [-58.5, -18.5]) + contours);
    expectArea(polygons, computeBoxAreaKm2(...OUTER));
  });

  test("overlapping open and closed contours are joined", async () => {
    const contours = [
      [
        [-18.9, 6],
        [-40, 6],
        [-40, -2],
        [-18.8, -2],
      ],
      [
        [-18.8, 2],
        [-35, 2],
        [-35, -6],
        [-18.9, -6],
      ],
      createBoxRing(-62, -20, -58, -16),
      createBoxRing(-60, -18, -56, -14),
    ].map((points, i) => formatContour(i + 1, points));
    const contains = createContainmentTest((await readDiagram(contours.join(""))).polygons);
    expect([contains(-30, 0), contains(-59, -17), contains(-50, 0)]).toEqual([true, true, false]);
  });
});

test("a GeoPackage's geometry column may differ in case, and its CRS may be only in definition_12_063", async () => {
  const layers = { a: [["A", [createBoxRing(2.5e6, 1e6, 2.6e6, 1.1e6)]]] };
  const { Database } = await (await import("sql.js")).default();
  const database = new Database(await createGeoPackage(layers, 999_999));
  database.run("UPDATE gpkg_geometry_columns SET column_name = 'GEOM'");
  database.run("ALTER TABLE gpkg_spatial_ref_sys ADD definition_12_063");
  database.run("UPDATE gpkg_spatial_ref_sys SET definition_12_063 = ?", [MEXICO_PRJ]);
  expectArea((await readTestRegions(createFile("a.gpkg", database.export()))).polygons, 10_000, 0.02);
});

describe("PROJ strings", () => {
  test.each([
    "+lat_0=4.5 +lon_0=-74.25 +x_0=1e+06",
    "+lat_0=+4.5 +lon_0=74.25W +x_0=+1000000",
    `+lat_0=4d30'N +lon_0=-74d15'0" +x_0 = 1000000`,
  ])("%s puts the false origin at the projection's origin", async (parameters) => {
    const { toLonLat } = await findCoordinateSystem(`+proj=tmerc ${parameters} +y_0=0 +k=1 +ellps=GRS80`);
    expect(toLonLat([1e6, 0])).toEqual([expect.closeTo(-74.25, 7), expect.closeTo(4.5, 7)]);
  });

  test.each(["+zone=18S", "+x_0=500,000", "+lon_0=-74,5", "+units=feet"])(
    "%s is rejected by name",
    async (parameter) => {
      await expect(
        resolveCoordinateSystem("a", undefined, `+proj=utm +zone=18 ${parameter}`),
      ).rejects.toThrow(`"${parameter}"`);
    },
  );
});
