import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { sumBy } from "../../src/base/numbers.js";
import { readDemand } from "../../src/formats/sites/demand-reader.js";
import { readSiteList } from "../../src/formats/sites/site-reader.js";
import { findInteriorPoint } from "../../src/geo/polygon/interior-points.js";
import { createContainmentTest } from "../../src/geo/polygon/point-in-polygon.js";
import { createBoxPolygon } from "../../src/geo/polygon/polygon.js";
import { plan, toGeoJSON } from "../../src/index.js";
import { inlineFiles } from "../../src/node/scenario-files.js";
import { loadScenario } from "../../src/node.js";
import { fromShareCode, toShareCode } from "../../src/scenario/share-link.js";
import { createTempDirectory } from "../support/cli.js";
import { createFeature, createFeatureCollection, createFile, createXlsx } from "../support/file-builders.js";

const createLayerFile = (...features) => [createFile("a.geojson", createFeatureCollection(...features))];
const createBoxFeature = (bounds, properties) =>
  createFeature({ type: "Polygon", coordinates: createBoxPolygon(bounds) }, properties);

/** Writes `text` to a temporary CSV file and returns its path. */
function writeTable(text) {
  const path = join(createTempDirectory(), "a.csv");
  writeFileSync(path, text);
  return path;
}

test("the interior point of any star-shaped outline with a hole is inside it", () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 10, max: 100 }), { minLength: 5, maxLength: 20 }), (radii) => {
      const getVertex = (radius, i) =>
        [Math.cos, Math.sin].map((f) => (radius * f((2 * Math.PI * i) / radii.length + 0.1)) / 100);
      const ring = radii.map(getVertex);
      const polygon = [[...ring, ring[0]], ...createBoxPolygon([-0.05, -0.05, 0.05, 0.05])];
      const { lon, lat } = findInteriorPoint([polygon]);
      expect(createContainmentTest([polygon])(lon, lat)).toBe(true);
    }),
  );
});

test("an outline, a closed way and a campus in two parts are one site each", async () => {
  const parts = [createBoxPolygon([-70, -10, -69.999, -9.999]), createBoxPolygon([-71, -11, -70.9, -10.9])];
  const files = createLayerFile(
    createBoxFeature([-75, -12, -74, -11], { name: "A", population: 90, committed_mbps: 10 }),
    createFeature(
      { type: "LineString", coordinates: createBoxPolygon([-73, -9, -72.9, -8.9])[0] },
      { name: "B" },
    ),
    createFeature({ type: "MultiPolygon", coordinates: parts }, { name: "C" }),
  );
  expect((await readSiteList(files)).sites).toEqual([
    { name: "A", lat: -11.5, lon: -74.5, population: 90, committedMbps: 10 },
    { name: "B", lat: -8.95, lon: -72.95 },
    { name: "C", lat: -10.95, lon: -70.95 },
  ]);
});

test("an area's people are shared among the cells that it overlaps, by area", async () => {
  const district = createBoxFeature([-58, -34, -55, -31], { population: 9000 });
  const sites = await readDemand(createLayerFile(district));
  const { beams, summary } = await plan({
    regions: [district],
    antenna: { beamwidthDeg: 0.4 },
    demand: { sites },
  });
  expect(summary.demand.population).toBeCloseTo(9000, 2);
  expect(beams.length).toBeGreaterThan(3);
  const totalAreaKm2 = sumBy(beams, ({ servedKm2 }) => servedKm2);
  for (const { population, servedKm2 } of beams)
    expect(Math.abs(population / 9000 - servedKm2 / totalAreaKm2)).toBeLessThan(0.005);
});

test("sheets that list the same sites throw, unless a filter selects among them", async () => {
  const rows = [
    ["lat", "lon"],
    [-33, -64],
    [-8, -41],
  ];
  const files = [createXlsx("a.xlsx", { Ka: [...rows, [22, -102]], Q: rows })];
  await expect(readSiteList(files)).rejects.toThrow('--where "layer=Ka"');
  expect((await readSiteList(files, { where: [["layer", "Q"]] })).sites).toHaveLength(2);
});

test("a catalogue of teleports gives the distinct sites above the horizon", async () => {
  const sites = writeTable("name,lat,lon\nA,1,104\nB,-33,-64\nB,-33,-64\nC,-8,-41");
  const scenario = { regions: ["uruguay"], gateways: { sites } };
  await expect(loadScenario(scenario)).rejects.toThrow(/row 2: .*below the horizon.*--skip-bad-rows/);
  const { gateways } = await loadScenario(scenario, { skipBadRows: true });
  expect(gateways.sites.map(({ name }) => name)).toEqual(["B", "C"]);
});

test("a catalogue of satellites gives the geostationary ones that the filter selects", async () => {
  const neighbors = writeTable(
    "Name of Satellite,Owner,Class of Orbit,Longitude of GEO (degrees)\nA,X,GEO,-58\nB,X,LEO,0\nC,Y,GEO,-63\nD,X,GEO,\nTotal,X,,-121",
  );
  const options = { where: [["owner", "X"]] };
  await expect(loadScenario({ neighbors }, options)).rejects.toThrow(/row 5: .*--skip-bad-rows/);
  expect((await loadScenario({ neighbors }, { ...options, skipBadRows: true })).neighbors).toEqual([
    { name: "A", longitudeDeg: -58 },
  ]);
});

test("a catalogue with too many satellites gives the nearest", async () => {
  const neighbors = writeTable(`slot\n${Array.from({ length: 360 }, (_, i) => i - 179.5).join("\n")}`);
  const scenario = await loadScenario({ neighbors, satellite: { longitudeDeg: -60 } });
  expect([0, 199].map((i) => scenario.neighbors[i].longitudeDeg)).toEqual([-159.5, 39.5]);
});

test("a site's other columns are in neither a share link nor a map file", async () => {
  const sites = writeTable("id,lat,lon,committed_mbps,phone\n01,17.25,-88.76,10,555-0100");
  const scenario = await loadScenario({
    regions: ["belize"],
    antenna: { beamwidthDeg: 1 },
    demand: { sites },
  });
  expect(scenario.demand.sites[0].attributes.phone).toBe("555-0100");
  for (const shared of [
    fromShareCode(toShareCode(scenario)),
    toGeoJSON(await plan(scenario)).spotbeam.scenario,
  ])
    expect(shared.demand.sites).toEqual([
      { id: "01", name: "01", lat: 17.25, lon: -88.76, committedMbps: 10 },
    ]);
});

test("a filter that applies to the demand file causes no warning about regions", async ({
  onTestFinished,
}) => {
  const directory = mkdtempSync(join(tmpdir(), "spotbeam-"));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  const sites = join(directory, "a.csv");
  writeFileSync(sites, "lat,lon,population,zone\n-33,-56,10,north\n-34,-56,20,south");
  const warnings = [];
  const options = { where: [["zone", "north"]], onWarning: (warning) => warnings.push(warning) };
  const { demand } = await inlineFiles({ regions: ["uruguay"], demand: { sites } }, options);
  expect([demand.sites.length, warnings]).toEqual([1, []]);
});
