import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { loadScenario, savePlan } from "../../src/node.js";
import { plan } from "../../src/plan/plan.js";
import { createTempDirectory, runCli, runCliJson } from "../support/cli.js";
import {
  computeBoxAreaKm2,
  createBoxRing,
  createDbf,
  createGeoPackage,
  createGraspCut,
  createShp,
  createXlsx,
} from "../support/file-builders.js";

const WEST = createBoxRing(-100, 18, -98, 20);
const EAST = createBoxRing(-98, 18, -96, 20);

function createDirectoryWithFiles(files) {
  const cwd = createTempDirectory();
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), content);
  }
  return { cwd };
}

test("paths resolve relative to the scenario file, and the exported plan is self-contained", async () => {
  const directory = createDirectoryWithFiles({
    "study/a.yaml":
      "regions: [maps/states.shp]\nantenna: { pattern: beam.cut }\nlayout: { beams: beams.xlsx }\ndemand: { sites: people.csv }\n",
    "study/maps/states.shp": createShp([[WEST], [EAST]]),
    "study/maps/STATES.DBF": createDbf(["Oeste", "Este"]),
    "study/beam.cut": createGraspCut({ widthDeg: 1 }) + createGraspCut({ widthDeg: 0.5 }),
    "study/beams.xlsx": createXlsx("beams.xlsx", {
      S: [
        ["lat", "lon"],
        [19, -99],
        [19, -97],
      ],
    }).bytes,
    "study/people.csv": "latitud;longitud;población\n19,0;-99,0;12.500\n",
  });
  const summary = runCliJson(
    ["plan", "study/a.yaml", "--split-by", "name", "--where", "frequency=2", "--out", "a.geojson"],
    directory,
  );
  expect(summary).toMatchObject({ beams: 2, beamwidthDeg: 0.5, demand: { population: 12_500 } });
  expect(summary.regions.map(({ name, beams }) => [name, beams])).toEqual([
    ["Oeste", 1],
    ["Este", 1],
  ]);

  const text = readFileSync(join(directory.cwd, "a.geojson"), "utf8");
  const otherDirectory = createDirectoryWithFiles({ "a.geojson": text });
  await savePlan(
    await plan(await loadScenario(join(otherDirectory.cwd, "a.geojson"))),
    join(otherDirectory.cwd, "b.geojson"),
  );
  expect(readFileSync(join(otherDirectory.cwd, "b.geojson"), "utf8")).toBe(text);
});

test("built CLI reads a GeoPackage", async () => {
  const directory = createDirectoryWithFiles({ "a.gpkg": await createGeoPackage({ a: [["A", [WEST]]] }) });
  expect(runCliJson(["plan", "--region", "a.gpkg"], directory).regions[0].areaKm2).toBeCloseTo(
    computeBoxAreaKm2(-100, 18, -98, 20),
    -1,
  );
});

test.each([
  [["plan", "a.shp"], /write --region a.shp/],
  [["plan", "mexico"], /write --region mexico/],
  [["plan", "--region", "missing.kml"], /Cannot read missing.kml: there is no such file/],
  [["plan", "--region", "maps"], /it is a directory/],
  [["plan", "--region", "mexico", "--split-by", "state"], /--split-by divides a file/],
  [["plan", "bad.yaml"], /bad.yaml is not valid YAML.*line 2/],
])("%j exits 2 with an actionable message", (args, message) => {
  const { status, stderr } = runCli(
    args,
    createDirectoryWithFiles({ "a.shp": createShp([[WEST]]), "maps/x": "", "bad.yaml": "a: 1\na: 2" }),
  );
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});
