import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { writeArrayBuffer } from "geotiff";
import { expect, test } from "vitest";
import { plan } from "../../src/plan/plan.js";
import { waitUntilIdle } from "../support/browser.js";
import { createTempDirectory, runCli } from "../support/cli.js";
import {
  createBoxRing,
  createFile,
  createGeoPackage,
  createKml,
  createKmlPolygon,
  createShp,
  createXlsx,
  createZip,
  MEXICO_PRJ,
} from "../support/file-builders.js";
import {
  clickButton,
  createShareHash,
  exportFile,
  openFile,
  setUpSharedPlanner,
  WITHOUT_WEBGL,
} from "./page-actions.js";

const planner = setUpSharedPlanner();
const RING = createBoxRing(-100, 18, -99, 19);

test("parsers that use WebAssembly or workers run on a file: page without network requests", async () => {
  const path = join(createTempDirectory(), "plan.html");
  expect(runCli(["plan", "--region", "belize", "--out", path]).status).toBe(0);
  const page = await planner.open(pathToFileURL(path).href);
  const exportScenario = async () => JSON.parse(await exportFile(page, "Scenario"));

  for (const { name, bytes } of [
    createFile("package.gpkg", await createGeoPackage({ a: [["A", [RING]]] })),
    createZip("earth.kmz", [createFile("doc.kml", createKml(createKmlPolygon(RING)))]),
    createZip("shapes.zip", [
      createFile("a.shp", createShp([[createBoxRing(2.7e6, 8e5, 2.8e6, 9e5)]])),
      createFile("a.prj", MEXICO_PRJ),
    ]),
    createXlsx("book.xlsx", {
      S: [
        ["lat", "lon"],
        [19, -99],
      ],
    }),
  ]) {
    await openFile(page, name, bytes);
    if (await page.getByRole("dialog").isVisible()) await clickButton(page, "Use as the service area");
    expect((await exportScenario()).regions.map(({ properties }) => properties.name)).toEqual([
      name.split(".")[0],
    ]);
  }

  const georeference = {
    ModelPixelScale: [1, 1, 0],
    ModelTiepoint: [0, 0, 0, -99.5, 19.5, 0],
    GeographicTypeGeoKey: 4326,
  };
  await openFile(
    page,
    "people.tif",
    writeArrayBuffer(Float32Array.of(7), { width: 1, height: 1, ...georeference }),
  );
  await clickButton(page, "Use as demand");
  expect((await exportScenario()).demand.sites).toEqual([{ lat: 19, lon: -99, population: 7 }]);
  expect(page.faults).toEqual([]);
  expect(page.requests).toEqual([pathToFileURL(path).href]);
});

test("rain map is cropped to the plan, yields its fades, and warns when the plan exceeds its extent", async () => {
  const page = await planner.open(createShareHash({ regions: ["belize"] }), WITHOUT_WEBGL);
  const [dryRow, wetRow] = [0, 80].map((rateMmH) => `${rateMmH} `.repeat(2881));
  const isNorth = (row) => row > 720;
  await openFile(
    page,
    "R001.TXT",
    Array.from({ length: 1441 }, (_, row) => (isNorth(row) ? wetRow : dryRow)).join("\r\n"),
  );

  const saved = await exportFile(page, "Scenario");
  expect(saved.length).toBeLessThan(100_000);
  const { beams } = await plan(JSON.parse(saved));
  expect(beams).toEqual((await plan({ regions: ["belize"], rain: { rateMmH: 80 } })).beams);

  await page.getByLabel("Service area", { exact: true }).selectOption("Cuba");
  await waitUntilIdle(page);
  expect(await page.locator(".warnings").innerText()).toMatch(
    /Some places lie off.*give the whole map again/,
  );
  expect(page.faults).toEqual([]);
});

test("table import shows a preview, allows column mapping and applies the CLI's validation", async () => {
  const page = await planner.open(createShareHash({ regions: ["belize"] }), WITHOUT_WEBGL);
  const selectOption = async (label, option) => {
    await page.getByLabel(label, { exact: true }).selectOption({ label: option });
    await waitUntilIdle(page);
  };
  await openFile(page, "towns.csv", "clave,A,B,gente\n007,17.25,88.77,20000\n008,17.5,88.2,60000\n009,,,5");
  expect(await page.getByRole("alert").innerText()).toContain("no header that names latitude");
  expect(await page.locator(".table-preview tbody").innerText()).toContain("007");
  await selectOption("Read A as", "latitude");
  await selectOption("Read B as", "longitude");
  await selectOption("Unit of B", "west is +");
  await page.getByLabel("Skip bad rows").check();
  await waitUntilIdle(page);
  await clickButton(page, "Use as demand");
  expect(await page.getByRole("alert").innerText()).toContain("has no column of rates or of people");
  await selectOption("Read gente as", "population");
  expect(await page.getByRole("dialog").innerText()).toContain("That leaves out 5 people");
  await clickButton(page, "Use as demand");
  expect(JSON.parse(await exportFile(page, "Scenario")).demand.sites).toEqual([
    { id: "007", name: "007", lat: 17.25, lon: -88.77, population: 20_000, attributes: expect.any(Object) },
    { id: "008", name: "008", lat: 17.5, lon: -88.2, population: 60_000, attributes: expect.any(Object) },
  ]);

  await openFile(page, "plans.csv", "lat,lon,A (Mbps),B (Mbps)\n17.25,-88.77,10,30\n17.5,-88.2,10,40");
  expect(await page.getByRole("alert").innerText()).toContain('in "A (Mbps)" or in "B (Mbps)"?');
  await selectOption("Read B (Mbps) as", "committed rate");
  expect(await page.getByRole("dialog").innerText()).toMatch(/Committed rate: 70\sMb\/s.*between 17\.25/);
  expect(await page.getByRole("dialog").locator(".primary-button").innerText()).toBe("Use as demand");
  await selectOption("Read B (Mbps) as", "(not used)");
  await clickButton(page, "Use as demand");
  await page.getByRole("dialog").getByLabel("Committed rate of a site").fill("25");
  // The notice closes itself after a few seconds, so the wait for it starts first.
  const noticeShown = page.locator(".notices").getByText("the switch is now on Realistic").waitFor();
  await page.keyboard.press("Enter");
  await waitUntilIdle(page);
  await clickButton(page, "Use as demand");
  await noticeShown;
  expect(JSON.parse(await exportFile(page, "Scenario")).demand.committedMbps).toBe(25);
});
