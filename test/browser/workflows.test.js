import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { decode } from "fast-png";
import { expect, test } from "vitest";
import { geocodeLocation } from "../../src/geo/places/geocode.js";
import { plan } from "../../src/plan/plan.js";
import { probe } from "../../src/plan/probe/probe.js";
import { getReuseColor } from "../../src/report/charts/palette.js";
import { compare } from "../../src/study/compare.js";
import { clickMap, getMapFeatures, waitUntilIdle } from "../support/browser.js";
import { createTempDirectory, runCli } from "../support/cli.js";
import {
  clickButton,
  createShareHash,
  exportFile,
  fillTextbox,
  formatFixed,
  getBeamCount,
  getTableRows,
  getTextbox,
  MEXICO,
  openFile,
  selectRadio,
  setUpSharedPlanner,
  WITHOUT_WEBGL,
} from "./page-actions.js";

const BELIZE = { regions: ["belize"] };

const planner = setUpSharedPlanner();
let page;

/** Runs the CLI with `args` and `--out` set to a temporary file called `name`, and returns the file's path. */
function writeWithCli(args, name) {
  const path = join(createTempDirectory(), name);
  expect(runCli([...args, "--out", path]).status).toBe(0);
  return path;
}

const exportScenario = async () => JSON.parse(await exportFile(page, "Scenario"));

test("defaults to Latin America, plans Mexico and exports the same GeoJSON as the CLI", async () => {
  page = await planner.open();
  expect(await getBeamCount(page)).toBe((await plan()).summary.beams);
  expect(page.requests.filter((url) => !url.startsWith(planner.url))).toEqual([]);

  await page.getByLabel("Service area", { exact: true }).selectOption("Mexico");
  await fillTextbox(page, "Orbital slot", "100W");
  const { beams } = await plan({ ...MEXICO, satellite: { longitudeDeg: -100 } });
  expect(await getBeamCount(page)).toBe(beams.length);
  const drawn = await getMapFeatures(page, "cells");
  expect(drawn.map(({ properties }) => properties.color)).toEqual(
    beams.map(({ color }) => getReuseColor(color)),
  );

  const geojson = await exportFile(page, "GeoJSON");
  await clickButton(page, "Export");
  const [name, ...args] = (await getTextbox(page, "The command that gives this plan").inputValue()).split(
    " ",
  );
  expect([name, ...args]).toEqual(["spotbeam", "plan", "--region", "mexico", "--slot", "-100"]);
  expect(String(geojson)).toBe(readFileSync(writeWithCli(args, "plan.geojson"), "utf8"));
});

test("compares three and four colors over South America on synchronized maps with a shared scale", async () => {
  const scenario = { regions: ["south-america"] };
  page = await planner.open(`${createShareHash(scenario)}&view=compare`);
  const { plans, verdict } = await compare(scenario, [3, 4]);
  expect(await page.locator(".verdict").innerText()).toContain(`(${verdict.best}) is best.`);
  for (const { summary } of plans) {
    expect(await page.getByRole("region", { name: summary.reuse }).locator("dd").allTextContents()).toEqual([
      expect.stringContaining(String(Number(formatFixed(100 * summary.meetsTargetPointingFraction, 1)))),
      `${formatFixed(summary.ciTotal.worstDb, 1)}\u00a0dB`,
      `${formatFixed(summary.capacity.beamBandwidthMhz)}\u00a0MHz`,
      `${formatFixed(summary.capacity.totalGbps)}\u00a0Gb/s`,
    ]);
  }
  expect(
    await page.locator(".chart path[stroke], .chart g[stroke-width='2'] path").count(),
  ).toBeGreaterThanOrEqual(2);

  // On both maps, each cell has the shared legend's color for its minimum C/I.
  const steps = await page
    .locator(".steps > span")
    .evaluateAll((spans) => spans.map((span) => [span.style.color, span.textContent.replace("▲", "")]));
  const toRgb = (hex) =>
    `rgb(${hex
      .match(/\w\w/g)
      .map((byte) => Number.parseInt(byte, 16))
      .join(", ")})`;
  for (const [index, { beams }] of plans.entries()) {
    const drawn = (await getMapFeatures(page, "cells", index)).map(({ properties }) =>
      toRgb(properties.color),
    );
    expect(drawn).toEqual(
      beams.map(
        ({ ciTotalWorstDb }) =>
          steps.find(([, upperBound]) => !upperBound || ciTotalWorstDb < Number(upperBound))[0],
      ),
    );
  }

  const countShadedFeatures = async (index) => (await getMapFeatures(page, "below-target", index)).length;
  expect([await countShadedFeatures(0), await countShadedFeatures(1)]).toEqual([1, 0]);
  for (const viewport of [
    { width: 390, height: 844 },
    { width: 1280, height: 800 },
  ]) {
    await page.setViewportSize(viewport);
    await waitUntilIdle(page);
    const { y, height } = await page.locator(".legend").boundingBox();
    const sheet = await page.locator(".sheet-handle").boundingBox();
    expect(y + height).toBeLessThanOrEqual(sheet?.y ?? viewport.height);
  }

  const getZoomLevels = () =>
    page.locator(".map").evaluateAll((containers) => containers.map(({ map }) => map.getZoom()));
  const [before] = await getZoomLevels();
  await clickButton(page, "Zoom in");
  expect(await getZoomLevels()).toEqual([expect.closeTo(before + 1), expect.closeTo(before + 1)]);
});

test("clicking a cell shows its metrics and highlights its six interferers, in the flat and satellite views", async () => {
  page = await planner.open(createShareHash(MEXICO));
  const mexico = await plan(MEXICO);
  const [{ beam: number }] = await probe(mexico, [{ lat: 23, lon: -102.5 }]);
  const beam = mexico.beams[number - 1];
  const inspector = page.getByRole("region", { name: "Probe" });
  await clickMap(page, [beam.center.lon, beam.center.lat]);
  await waitUntilIdle(page);

  expect(await inspector.getByRole("heading").first().innerText()).toBe(`Beam ${number}`);
  expect(await inspector.innerText()).toMatch(
    new RegExp(
      `centre\\s${formatFixed(beam.ciCenterDb, 1)}\\sdB.*lowest\\s${formatFixed(beam.ciWorstDb, 1)}\\sdB`,
      "s",
    ),
  );
  expect(beam.interferers).toHaveLength(6);
  const highlighted = (await getMapFeatures(page, "selection")).filter(
    ({ properties }) => properties.role === "interferer",
  );
  expect(highlighted.map(({ properties }) => properties.beam)).toEqual(beam.interferers);
  const listed = (await getTableRows(inspector.getByRole("table", { name: "Interferers" }))).map(
    ([name]) => name,
  );
  expect(listed.sort()).toEqual(beam.interferers.map((other) => `Beam ${other}`).sort());
  await clickButton(page, "Beams");
  expect(await page.locator("tr.selected td").first().innerText()).toBe(String(number));

  await selectRadio(page, "Satellite");
  const other = mexico.beams[beam.interferers[0] - 1];
  await clickMap(
    page,
    other.axis.map((cosine) => (cosine * 180) / Math.PI),
  );
  await waitUntilIdle(page);
  expect(await inspector.getByRole("heading").first().innerText()).toBe(`Beam ${other.beam}`);
});

test("probing a town shows the engine's link budget for clear sky and rain", async () => {
  const scenario = { ...MEXICO, rain: { rateMmH: 60 } };
  page = await planner.open(createShareHash(scenario), WITHOUT_WEBGL);
  await page.getByRole("searchbox").fill("merida");
  await page.getByRole("searchbox").press("Enter");
  await page.getByText("Link budget").click();
  await waitUntilIdle(page);
  const [{ budget, rainBudget }] = await probe(await plan(scenario), [
    (await geocodeLocation("Mérida, MX")).site,
  ]);
  const rows = await getTableRows(page.locator(".inspector .collapsible table"));
  expect(rows).toContainEqual(["C/N (dB)", formatFixed(budget.cnDb, 2), formatFixed(rainBudget.cnDb, 2)]);
  expect(rows).toContainEqual([
    "Rate (Mb/s)",
    formatFixed(budget.rateMbps, 1),
    formatFixed(rainBudget.rateMbps, 1),
  ]);
});

test("draws an area, edits and disables a beam, and undoes every step", async () => {
  page = await planner.open(createShareHash(MEXICO));
  const mexicoBeams = await getBeamCount(page);
  await clickButton(page, "Draw an area");
  await page.waitForFunction(() =>
    document
      .querySelector(".map")
      .map.getLayersOrder()
      .some((id) => id.startsWith("td-")),
  );
  const corners = [
    [-106, 20],
    [-98, 20],
    [-98, 27],
    [-106, 27],
    [-106, 20],
  ];
  for (const corner of corners) await clickMap(page, corner);
  await page.getByText("Click each corner").waitFor({ state: "detached" });
  await waitUntilIdle(page);

  const drawn = await exportScenario();
  expect(drawn.regions[0].geometry.coordinates[0]).toEqual(
    corners.map((corner) => corner.map((deg) => expect.closeTo(deg, 0))),
  );
  const { beams } = await plan(drawn);
  expect(await getBeamCount(page)).toBe(beams.length);

  const { center, color } = beams[beams.length >> 1];
  const newColor = (color % 4) + 1;
  await clickMap(page, [center.lon, center.lat]);
  await clickButton(page, `Colour ${newColor}`);
  await clickButton(page, "Move");
  await clickMap(page, [center.lon + 0.4, center.lat]);
  await waitUntilIdle(page);
  await clickButton(page, "Switch off");
  expect(await getBeamCount(page)).toBe(beams.length - 1);
  expect(await getMapFeatures(page, "switched-off")).toHaveLength(1);
  const edited = await exportScenario();
  expect(edited.layout.edits).toMatchObject([
    { off: true, color: newColor, aimAt: { lon: expect.closeTo(center.lon + 0.4, 1) } },
  ]);
  const file = join(createTempDirectory(), "scenario.json");
  writeFileSync(file, JSON.stringify(edited));
  expect(String(await exportFile(page, "GeoJSON"))).toBe(
    readFileSync(writeWithCli(["plan", file], "plan.geojson"), "utf8"),
  );

  await clickButton(page, "Undo");
  expect(await getBeamCount(page)).toBe(beams.length);
  for (let step = 0; step < 3; step++) await page.keyboard.press("Control+z");
  await waitUntilIdle(page);
  expect(await getBeamCount(page)).toBe(mexicoBeams);
  await clickButton(page, "Redo");
  expect(await exportScenario()).toEqual(drawn);
});

test("share link matches the page URL and reproduces the plan in a new page", async () => {
  page = await planner.open(createShareHash({ regions: ["UY", "PY"], layout: { rotationDeg: 12 } }));
  await fillTextbox(page, "Beamwidth", "0,45");
  await page.getByLabel("Other schemes").selectOption("7 colours (7F1P)");
  await selectRadio(page, "Demand");
  const geojson = await exportFile(page, "GeoJSON");
  expect(JSON.parse(geojson).spotbeam.scenario).toMatchObject({
    reuse: "7F1P",
    antenna: { beamwidthDeg: 0.45 },
  });
  await clickButton(page, "Export");
  const link = await getTextbox(page, "A link that holds the whole scenario").inputValue();
  await page.waitForURL(link);
  await page.close();

  page = await planner.open(link);
  expect(String(await exportFile(page, "GeoJSON"))).toBe(String(geojson));
  expect(await page.locator(".legend").innerText()).toContain("Demand over capacity (%)");
});

test("exported page works from a file: URL without network requests", async () => {
  const url = pathToFileURL(
    writeWithCli(["plan", "--region", "mexico", "--grid", "h3", "--interferers", "all"], "plan.html"),
  ).href;
  page = await planner.open(url);
  const { beams } = await plan({ ...MEXICO, layout: { grid: "h3" } });
  expect(await getBeamCount(page)).toBe(beams.length);
  const rendered = await page
    .locator(".map")
    .evaluate(({ map }) =>
      map.queryRenderedFeatures({ layers: ["cells/0"] }).map(({ properties }) => properties.beam),
    );
  expect(new Set(rendered).size).toBe(beams.length);
  await selectRadio(page, "C/I");
  await selectRadio(page, "Continuous");
  expect(await page.locator(".steps > span").count()).toBeGreaterThan(3);
  expect(String(await exportFile(page, "KML"))).toContain("<Placemark");
  expect(page.requests).toEqual([url]);
});

test("HTML in a region name is rendered as text, after import and in an exported comparison", async () => {
  const name = '</script><img src=x onerror="document.title=1"><b>$&</b>';
  const geometry = {
    type: "Polygon",
    coordinates: [
      [
        [-104, 20],
        [-99, 20],
        [-99, 25],
        [-104, 20],
      ],
    ],
  };
  const region = JSON.stringify({ type: "Feature", name, properties: { name }, geometry });
  page = await planner.open(createShareHash(BELIZE));
  await openFile(page, "area.geojson", region);
  await page.getByLabel("Count beams for each").selectOption("name");
  await clickButton(page, "Use as the service area");
  await clickButton(page, "Regions");
  expect((await getTableRows(page.locator(".drawer")))[0][0]).toBe(name);
  expect(await page.locator("img, b").count()).toBe(0);

  const file = join(createTempDirectory(), "scenario.json");
  writeFileSync(file, await exportFile(page, "Scenario"));
  await page.goto(pathToFileURL(writeWithCli(["compare", file, "--reuse", "3,7"], "compare.html")).href);
  await waitUntilIdle(page);
  expect(await page.locator(".scheme-card h2").allInnerTexts()).toEqual([
    expect.stringContaining("3F1P"),
    expect.stringContaining("7F1P"),
  ]);
  expect(await page.getByLabel("Service area", { exact: true }).locator(":checked").textContent()).toBe(name);
  expect(await page.locator("img, b").count()).toBe(0);
  expect(await page.title()).toBe("Spotbeam");
});

test("projected file prompts for its CRS, and its features can be filtered and split by attribute", async () => {
  const createSquareFeature = (state, x) => ({
    type: "Feature",
    properties: { state },
    geometry: {
      type: "Polygon",
      coordinates: [
        [
          [x, 2.1e6],
          [x + 1e5, 2.1e6],
          [x + 1e5, 2.2e6],
          [x, 2.2e6],
          [x, 2.1e6],
        ],
      ],
    },
  });
  const features = [
    createSquareFeature("Norte", 3.5e5),
    createSquareFeature("Centro", 4.5e5),
    createSquareFeature("Sur", 5.5e5),
  ];
  page = await planner.open(createShareHash(BELIZE));
  await openFile(page, "states.geojson", JSON.stringify({ type: "FeatureCollection", features }));
  expect(await page.getByRole("alert").innerText()).toContain("no coordinate system is named");
  await fillTextbox(page, "Coordinate system", "EPSG:32614");
  await page.getByLabel("Count beams for each").selectOption("state");
  await page.getByLabel("Filter by attribute").selectOption("state");
  for (const state of ["Norte", "Sur"]) await page.getByLabel(state).check();
  await waitUntilIdle(page);
  await clickButton(page, "Use as the service area");
  await clickButton(page, "Regions");
  const column = (await page.locator(".drawer thead th").allInnerTexts()).findIndex((title) =>
    title.includes("km²"),
  );
  const areas = (await getTableRows(page.locator(".drawer"))).map((row) => [
    row[0],
    Number(row[column].replace(",", "")) / 1e4,
  ]);
  expect(areas.sort()).toEqual([
    ["Norte", expect.closeTo(1, 2)],
    ["Sur", expect.closeTo(1, 2)],
  ]);
});

test("field colors in the exported PNG match the engine's values at beam centers", async () => {
  // Elevation decreases monotonically southward over Chile, so rows not in Mercator spacing would show the wrong
  // class.
  const scenario = { regions: ["CL"], antenna: { beamwidthDeg: 1 }, satellite: { longitudeDeg: -70 } };
  page = await planner.open(`${createShareHash(scenario)}&fill=elevation`);
  const steps = await page
    .locator(".steps > span")
    .evaluateAll((spans) => spans.map((span) => [span.style.color, span.textContent]));
  const centers = (await plan(scenario)).beams
    .map(({ center }) => center)
    .filter((center) => center?.elevationDeg > 15);
  const pixels = await page
    .locator(".map")
    .evaluate(({ map }, sites) => sites.map((site) => ({ ...map.project(site) })), centers);
  const { data, width, channels } = decode(await exportFile(page, "Map as PNG"));
  const getPixelColor = (x, y) =>
    `rgb(${data
      .subarray(channels * (y * width + x))
      .subarray(0, 3)
      .join(", ")})`;
  expect(centers.length).toBeGreaterThan(8);
  for (const [i, { x, y }] of pixels.entries()) {
    // Sample nearby pixels, because a coastline may cross the center. The image has a 40-pixel caption and a pixel
    // ratio of 2.
    const nearbyColors = [-6, 0, 6].flatMap((dx) =>
      [-2, 2].map((dy) => getPixelColor(Math.round(2 * x) + dx, Math.round(2 * (y + 40)) + dy)),
    );
    expect(nearbyColors).toContain(
      steps.find(([, upperBound]) => !upperBound || centers[i].elevationDeg < Number(upperBound))[0],
    );
  }
});

test("dropped site table sets the beam centers, and a malformed file leaves the plan unchanged", async () => {
  page = await planner.open(createShareHash({ ...MEXICO, antenna: { beamwidthDeg: 1 } }));
  const dropFile = async (name, text) => {
    await page.evaluate(
      (file) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([file.text], file.name));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
      },
      { name, text },
    );
    await waitUntilIdle(page);
  };
  await dropFile("haces.csv", "nombre;latitud;longitud\nNorte;25,7;-100,3\nCentro;19,4;-99,1\n");
  await clickButton(page, "Use as beam centres");
  await clickButton(page, "Beams");
  const rows = await getTableRows(page.locator(".drawer"));
  expect(rows.map((row) => [row[1], row[4], row[5]])).toEqual([
    ["Norte", "25.70", "−100.30"],
    ["Centro", "19.40", "−99.10"],
  ]);

  await dropFile("area.geojson", '{"type": "Polygon", "coordinates": [[');
  expect(await page.getByRole("dialog").getByRole("alert").innerText()).toContain("area.geojson");
  expect(await getBeamCount(page)).toBe(2);
});
