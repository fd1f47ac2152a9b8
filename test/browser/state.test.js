// State persistence and stale-result indicators. Most tests disable the map, which dominates the cost of a page.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { plan } from "../../src/plan/plan.js";
import { probe } from "../../src/plan/probe/probe.js";
import { compare } from "../../src/study/compare.js";
import { openFleet } from "../../src/study/fleet/fleet.js";
import { clickMap, downloadFile, showView, waitUntilIdle } from "../support/browser.js";
import {
  clickButton,
  createShareHash,
  exportFile,
  fillTextbox,
  formatFixed,
  getBeamCount,
  getButton,
  getTextbox,
  openFile,
  selectRadio,
  setUpSharedPlanner,
  WITHOUT_WEBGL,
} from "./page-actions.js";

const CUBA = { regions: ["CU"] };

const planner = setUpSharedPlanner();
let page;

const getCurrentView = () => page.locator("nav [data-view][aria-current]").getAttribute("data-view");
const getStaleBar = () => page.locator("main .stale-bar");

async function probeLocation({ lat, lon }) {
  await page.getByPlaceholder(/Probe a town/).fill(`${lat}, ${lon}`);
  await page.keyboard.press("Enter");
  await waitUntilIdle(page);
}

async function reloadPage() {
  await page.reload();
  await waitUntilIdle(page);
}

test("reload restores the camera, the probe and an immediately preceding change, and a tapped cell stays visible on a phone", async () => {
  page = await planner.open(createShareHash(CUBA), { viewport: { width: 390, height: 760 } });
  expect(await page.locator("nav").evaluate(({ scrollWidth }) => scrollWidth)).toBe(390);
  const getCamera = () =>
    page.locator(".map").evaluate(({ map }) => [...map.getCenter().toArray(), map.getZoom()]);
  await clickButton(page, "Zoom in");
  await clickMap(page, [-79, 22]);
  await waitUntilIdle(page);
  const figures = await page.locator(".inspector .headlines").first().boundingBox();
  const map = await page.locator(".map").boundingBox();
  expect(figures.y + figures.height).toBeLessThan(760);
  expect(map.y + map.height / 2).toBeLessThan((await page.locator(".inspector").boundingBox()).y);

  const [before, getHeading] = [await getCamera(), await page.locator(".inspector h2").first().innerText()];
  await page.getByRole("radio", { name: "Demand" }).evaluate((radio) => {
    radio.click();
    location.reload();
  });
  await page.waitForEvent("load");
  await waitUntilIdle(page);
  expect(await getCamera()).toEqual(before.map((value) => expect.closeTo(value, 2)));
  expect(await page.locator(".inspector h2").first().innerText()).toBe(getHeading);
  expect(await page.getByRole("radio", { name: "Demand" }).isChecked()).toBe(true);

  await getButton(page.locator(".inspector"), "Close").click();
  await clickButton(page, "Settings");
  expect(await page.locator(".sheet-handle").innerText()).toContain(`Beams: ${await getBeamCount(page)}`);
});

test("Back navigates between views, a study is restored with its options, and a stale study is marked and disabled", async () => {
  page = await planner.open(createShareHash(CUBA), WITHOUT_WEBGL);
  await showView(page, "compare");
  await selectRadio(page, "Capacity");
  await showView(page, "sweep");
  const getRunButton = () => getButton(page.getByRole("complementary"), "Run the sweep");
  await fillTextbox(page, "Beamwidth (°)", "1,5, 2,5, 3,5");
  expect(await page.getByRole("alert").innerText()).toContain('write "1.5; 2.5; 3.5"');
  expect(await getRunButton().isDisabled()).toBe(true);
  await fillTextbox(page, "Beamwidth (°)", "0,5; 0,6");
  expect(await page.getByLabel("Add a setting").innerText()).not.toMatch(/\w\.\w+[A-Z]/);
  await getRunButton().click();
  await waitUntilIdle(page);
  const verdict = await page.locator(".verdict").innerText();
  await reloadPage();
  expect(await getTextbox(page, "Beamwidth (°)").inputValue()).toBe("0,5; 0,6");
  expect(await page.locator(".verdict").innerText()).toBe(verdict);
  expect(await getStaleBar().count()).toBe(0);

  await fillTextbox(page, "Orbital slot", "90W");
  expect(await getStaleBar().innerText()).toContain("Out of date.");
  expect((await downloadFile(page, getButton(page, /^CSV.*out of date/))).name).toBe("out-of-date-sweep.csv");
  await page.locator(".sweep-table tbody tr").first().click();
  await page.getByText("Run it again first.").waitFor();
  expect([await getCurrentView(), await getTextbox(page, "Orbital slot").inputValue()]).toEqual([
    "sweep",
    "90°W",
  ]);

  // An error in the sweep's own options is not undone by reverting the slot.
  await fillTextbox(page, "Beamwidth (°)", "0.1:5:0.002");
  if (await getRunButton().isEnabled()) await getRunButton().click();
  await page.getByRole("alert").first().waitFor();
  expect(await getButton(page, "Undo the change").count()).toBe(0);

  await page.goBack();
  await waitUntilIdle(page);
  expect([await getCurrentView(), await getTextbox(page, "Orbital slot").inputValue()]).toEqual([
    "compare",
    "90°W",
  ]);
  expect(await page.getByRole("radio", { name: "Capacity" }).isChecked()).toBe(true);
  await page.getByRole("banner").getByRole("button", { name: "Export" }).click();
  const { name, bytes } = await downloadFile(page, getButton(page, "GeoJSON").first());
  const { best } = (await compare({ ...CUBA, satellite: { longitudeDeg: -90 } }, [3, 4])).verdict;
  expect([name, JSON.parse(bytes).spotbeam.summary.reuse]).toEqual([`plan-${best}.geojson`, best]);
});

test("errors clear with their cause, Ctrl+Z undoes a typed change, and concurrent exports all download", async () => {
  page = await planner.open(createShareHash({ ...CUBA, layout: { coverage: 0.8 } }), WITHOUT_WEBGL);
  await page.getByText("Lattice and coverage").click();
  await fillTextbox(page, "Coverage", "");
  const { beams } = await plan(CUBA);
  expect([await getTextbox(page, "Coverage").inputValue(), await getBeamCount(page)]).toEqual([
    "100",
    beams.length,
  ]);

  await fillTextbox(page, "Orbital slot", "60E");
  expect(await getStaleBar().innerText()).toMatch(/last good result.*horizon/);
  await clickButton(page, "Export");
  expect(await page.getByRole("dialog").innerText()).toContain("of the last good plan");
  await page.keyboard.press("Escape");
  await getTextbox(page, "Orbital slot").press("Control+z");
  await waitUntilIdle(page);
  expect([
    await getTextbox(page, "Orbital slot").inputValue(),
    await page.getByRole("alert").count(),
  ]).toEqual(["", 0]);

  await clickButton(page, "Export");
  await selectRadio(page, "Gain contours");
  await fillTextbox(page, "Levels", "3,6");
  expect(await getTextbox(page, "Levels").inputValue()).toBe("−3; −6");
  const names = [];
  page.on("download", (file) => names.push(file.suggestedFilename()));
  await page.getByRole("dialog").evaluate((dialog) => {
    for (const format of ["KML", "Shapefile", "KMZ"])
      [...dialog.querySelectorAll("button")].find(({ textContent }) => textContent === format).click();
    dialog.close();
  });
  await expect
    .poll(() => names.sort(), { timeout: 60_000 })
    .toEqual(["contours.kml", "contours.kmz", "contours.zip"]);

  await showView(page, "gateways");
  expect(await page.locator("main").innerText()).toMatch(/Lowest availability\s+99\.\d\d/);
  expect(await page.getByRole("alert").count()).toBe(0);

  await showView(page, "fleet");
  await fillTextbox(page, "Your own slots", "60E");
  await getButton(page.getByRole("main"), "Plan the fleet").click();
  await getStaleBar().waitFor();
  await clickButton(page, "Undo");
  expect(await page.getByRole("alert").count()).toBe(0);

  const truncatedUrl = `${planner.url}${createShareHash(CUBA).slice(0, -40)}`;
  await page.goto(truncatedUrl);
  await page.getByText("This link is corrupt").waitFor();
  await showView(page, "plan");
  await reloadPage();
  await page.getByText("This link is corrupt").waitFor();
  expect(page.url()).toBe(truncatedUrl);
});

test("edits stay at their coordinates, edits sharing a cell are flagged, and Switch on preserves the other edit", async () => {
  const [havana, matanzas] = [
    { lat: 23.13, lon: -82.38 },
    { lat: 23.04, lon: -81.58 },
  ];
  page = await planner.open(
    createShareHash({ ...CUBA, antenna: { beamwidthDeg: 0.1 }, satellite: { longitudeDeg: -80 } }),
    WITHOUT_WEBGL,
  );
  const getHeading = () => page.locator(".inspector h2").first().innerText();
  await probeLocation(havana);
  await clickButton(page, "Switch off");
  await fillTextbox(page, "Orbital slot", "81W");
  expect(await getHeading()).toBe("Switched off");

  await probeLocation(matanzas);
  const uneditedColor = await page.locator(".color-choice[aria-pressed=true]").getAttribute("aria-label");
  await clickButton(page, "Colour 4");
  await clickButton(page, uneditedColor);
  expect(JSON.parse(await exportFile(page, "Scenario")).layout.edits).toEqual([{ ...havana, off: true }]);
  await clickButton(page, "Colour 4");
  await page.getByText("Width, power and band").click();
  await fillTextbox(page, "This beam’s power", "45");
  await fillTextbox(page, "This beam’s band", "300");
  await fillTextbox(page, "This beam’s width", "0.12");
  await fillTextbox(page, "This beam’s width", "");
  const { layout } = JSON.parse(await exportFile(page, "Scenario"));
  const other = { ...matanzas, color: 4, powerW: 45, bandwidthMhz: 300 };
  expect(layout.edits).toEqual([{ ...havana, off: true }, other]);

  const list = page.getByRole("complementary").locator(".edits");
  await fillTextbox(page, "Beamwidth", "1");
  expect(await list.getByText("Shares its cell").count()).toBe(2);
  await clickButton(page, "Switch on");
  expect(JSON.parse(await exportFile(page, "Scenario")).layout.edits).toEqual([other]);
  expect(await list.innerText()).toMatch(/Beam \d+ · 23.04°N 81.58°W\s+colour 4 · 45 W · 300 MHz$/);

  await showView(page, "compare");
  expect(await page.locator("main").innerText()).toMatch(/is best.*3F1P has only 3 colours/s);
});

test("saved fleet loads all satellites, persists across reload, and its probe includes the other satellite", async () => {
  const text = readFileSync("test/promises/pinned/fleet-v1.geojson", "utf8");
  const site = { lat: -9.2, lon: -75 };
  const [{ ciTotalDb, satellite, contributions }] = await probe(await openFleet(JSON.parse(text).spotbeam), [
    site,
  ]);
  const other = contributions.find((contribution) => contribution.satellite !== satellite);
  page = await planner.open(createShareHash(CUBA), WITHOUT_WEBGL);
  await openFile(page, "fleet.geojson", text);
  await probeLocation(site);
  await reloadPage();
  expect([await getCurrentView(), await getStaleBar().count()]).toEqual(["fleet", 0]);
  const inspectorText = await page.locator(".inspector").innerText();
  expect(inspectorText).toContain("C/I counts all 2 satellites");
  expect(inspectorText).toContain(`Total C/I\n${formatFixed(ciTotalDb, 1)}`);
  expect(inspectorText).toContain(
    `Satellite ${other.satellite} (${other.satellite === 1 ? 86 : 84}°W): beam ${other.beam}`,
  );
  expect(JSON.parse(await exportFile(page, "fleet.geojson")).spotbeam.summary.satellites).toHaveLength(2);
});

test("scenario too large for a link persists across reload, and missing stored data shows an error", async () => {
  // Random digits are incompressible, so a few sites with long names exceed the 1 MB link limit.
  let seed = 1;
  const generateDigits = () => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed.toString(36);
  };
  const sites = Array.from({ length: 1000 }, (_, i) => ({
    name: Array.from({ length: 500 }, generateDigits).join(""),
    lat: 22,
    lon: -80 + i / 1000,
    population: 7,
  }));
  page = await planner.open(createShareHash(CUBA), WITHOUT_WEBGL);
  await openFile(page, "scenario.json", JSON.stringify({ ...CUBA, demand: { sites } }));
  await page.waitForURL(/stored=demand.sites/);
  await getTextbox(page, "Beamwidth").fill("0.5");
  // The reload has read the old URL, and the page writes the new one while the response is still to come.
  await page.route(
    planner.url,
    async (route) => {
      await new Promise((resolve) => setTimeout(resolve, 1000));
      await route.continue();
    },
    { times: 1 },
  );
  await getTextbox(page, "Beamwidth").press("Enter");
  await reloadPage();
  const { demand, antenna } = JSON.parse(await exportFile(page, "Scenario"));
  expect([demand.sites, antenna.beamwidthDeg]).toEqual([sites, 0.5]);

  const url = page.url();
  await page.evaluate(() => void indexedDB.deleteDatabase("spotbeam"));
  await page.reload();
  await page.getByText("is not in this browser").waitFor();
  expect(page.url()).toBe(url);
});

test("comparison PNG on a phone contains the region, slot and metrics in screen order without overflow", async () => {
  page = await planner.open(createShareHash({ ...CUBA, satellite: { longitudeDeg: -80 } }), {
    viewport: { width: 390, height: 760 },
  });
  await showView(page, "compare");
  await page.evaluate(() => {
    const { fillText } = CanvasRenderingContext2D.prototype;
    window.written = [];
    CanvasRenderingContext2D.prototype.fillText = function (text, x, y, maxWidth) {
      const { width } = this.measureText(text);
      const end = this.textAlign === "left" ? x + Math.min(width, maxWidth ?? width) : x;
      if (this.getTransform().a === 2) window.written.push({ text, fits: 2 * end <= this.canvas.width });
      fillText.call(this, text, x, y, maxWidth);
    };
  });
  await exportFile(page, "Map as PNG");
  const drawnTexts = await page.evaluate(() => window.written);
  expect(drawnTexts.map(({ text }) => text).join(" ")).toMatch(
    /Cuba.*80°W.*3F1P.*833\sMHz.*4F1P.*625\sMHz.*dB target/,
  );
  expect(drawnTexts.filter(({ fits }) => !fits)).toEqual([]);
});
