import { expect, test } from "vitest";
import { gateways } from "../../src/plan/gateways.js";
import { plan } from "../../src/plan/plan.js";
import { describeAntenna } from "../../src/study/describe-antenna.js";
import { fleet } from "../../src/study/fleet/fleet.js";
import { optimize } from "../../src/study/optimize/optimize.js";
import { sweep } from "../../src/study/sweep/sweep.js";
import {
  clickMap,
  downloadFile,
  findSeriousViolations,
  getMapFeatures,
  waitUntilIdle,
} from "../support/browser.js";
import {
  clickButton,
  createShareHash,
  fillTextbox,
  formatFixed,
  getBeamCount,
  getButton,
  getTableRows,
  getTextbox,
  selectRadio,
  setUpSharedPlanner,
  WITHOUT_WEBGL,
} from "./page-actions.js";

const CUBA = { regions: ["CU"] };
const COLOMBIA = { regions: ["CO"], antenna: { beamwidthDeg: 0.5 } };
const SINGLE_FILE_PAGE_URL = new URL("../../dist/page/index.html", import.meta.url).href;

const planner = setUpSharedPlanner();
let page;

const openView = (view, scenario, options) =>
  planner.open(`${createShareHash(scenario)}&view=${view}`, options);
const getTable = (name) => page.getByRole("region", { name, exact: true });
const getTile = (name) => page.locator(".tile", { has: page.getByRole("heading", { name, exact: true }) });
const getVerdictText = () => page.locator(".verdict").innerText();
const downloadBytes = async (name) => (await downloadFile(page, getButton(page, name).first())).bytes;

async function checkCheckbox(name) {
  await page.getByRole("checkbox", { name }).check();
  await waitUntilIdle(page);
}

async function showPlan() {
  await getButton(page.getByRole("navigation"), "Plan").click();
  await waitUntilIdle(page);
}

/** Stubs the core count and the clock, because a study uses the pool only for slow work on a multicore machine. */
async function forceWorkerPool() {
  await page.evaluate(() => Object.defineProperty(navigator, "hardwareConcurrency", { value: 2 }) && null);
  for (const worker of page.workers())
    await worker.evaluate(() => {
      let nowMs = 0;
      performance.now = () => (nowMs += 10_000);
    });
}

async function runStudyAction(action) {
  await getButton(page.getByRole("complementary"), action).click();
  await waitUntilIdle(page);
}

test("antenna view shows the solver's metrics and drawings, and applies its pattern to the plan", async () => {
  page = await openView("antenna", CUBA, WITHOUT_WEBGL);
  await fillTextbox(page, "or diameter D", "2.6");
  await selectRadio(page, "Circular");
  const antenna = { diameterM: 2.6 };
  const { solver, scanLoss, focalLengthM } = await describeAntenna({ antenna }, { feed: "circular" });
  expect((await getTableRows(getTile("The beam on the boresight")))[0].slice(0, 5)).toEqual([
    "Solver: circular feed",
    formatFixed(solver.halfPowerBeamwidthDeg, 4),
    ...[solver.peakGainDbi, solver.sideLobeDb, solver.xpdDb].map((db) => formatFixed(db, 2)),
  ]);
  const eastDbs = (await getTableRows(getTile("Scan loss (dB)"))).map((row) => row[2]);
  expect(eastDbs).toEqual(scanLoss.map(({ eastDb }) => formatFixed(eastDb, 2)));
  expect(String(await downloadBytes("SVG"))).toContain(`F = ${focalLengthM.toFixed(2)} m`);
  const png = await downloadBytes("PNG");
  expect([png.toString("latin1", 1, 4), png.readUInt32BE(16)]).toEqual(["PNG", 960]);

  await checkCheckbox("The solved pattern");
  await showPlan();
  const { summary } = await plan({ ...CUBA, antenna: { ...antenna, pattern: "reflector" } });
  expect(await page.locator(".headline").nth(1).innerText()).toContain(
    formatFixed(summary.capacity.totalGbps, 1),
  );
});

test("gateway view places sites, links table and map selection, and imports custom sites", async () => {
  const scenario = { ...COLOMBIA, gateways: { count: 3 } };
  page = await openView("gateways", scenario);
  const getGatewayRows = async () =>
    (await getTableRows(getTable("Gateway sites"))).map((row) => row.join("|"));
  const sites = (await gateways(scenario)).gateways;
  const rows = await getTableRows(getTable("Gateway sites"));
  expect(rows).toEqual(
    sites.map((site) =>
      expect.arrayContaining([site.name, formatFixed(site.elevationDeg, 1), formatFixed(site.ciTotalDb, 1)]),
    ),
  );
  await clickMap(page, [sites[1].lon, sites[1].lat]);
  expect(await page.locator("tr.selected").innerText()).toContain(sites[1].name);
  const { features } = JSON.parse(await downloadBytes("GeoJSON"));
  expect(features.map(({ geometry }) => geometry.coordinates)).toEqual(
    sites.map(({ lon, lat }) => [lon, lat]),
  );

  await fillTextbox(page, "Number of gateways", "90");
  const [, fitCount] = /Only (\d+) gateways fit.* Ask for \d+ .*or allow/.exec(
    await page.locator("main").innerText(),
  );
  expect(await getGatewayRows()).toHaveLength(Number(fitCount));

  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    getButton(page, "Open a file").click(),
  ]);
  const buffer = Buffer.from("name,lat,lon\n<b>A</b>,4.6,-74.1\nB,4.9,-74.1\n");
  await chooser.setFiles({ name: "sites.csv", mimeType: "text/csv", buffer });
  await clickButton(page, "Use as gateways");
  await getButton(page, "<b>A</b>").waitFor();
  const customResult = await gateways({
    ...COLOMBIA,
    gateways: { sites: [4.6, 4.9].map((lat) => ({ lat, lon: -74.1 })) },
  });
  expect((await getGatewayRows())[0]).toContain(`|${formatFixed(customResult.gateways[0].ciTotalDb, 1)}|no`);
});

test("optimize can be canceled, matches the engine's plan, and applies it as one undo step", async () => {
  page = await openView("optimize", {});
  await getButton(page.getByRole("main"), "Find the fewest beams").click();
  await clickButton(page, "Stop");
  expect(await getVerdictText()).toContain("Can fewer beams cover this area?");

  await page.goto(`${planner.url}${createShareHash(COLOMBIA)}&view=optimize`);
  await waitUntilIdle(page);
  const [{ start, plan: best }] = await Promise.all([
    optimize(COLOMBIA),
    runStudyAction("Find the fewest beams"),
  ]);
  expect(best.summary.beams).toBeLessThan(start.beams);
  expect(await getVerdictText()).toContain(`${best.summary.beams} beams in place of ${start.beams}`);
  expect(await findSeriousViolations(page)).toEqual([]);
  await clickButton(page, "Apply to the plan");
  await showPlan();
  expect(await getBeamCount(page)).toBe(best.summary.beams);
  await clickButton(page, "Undo");
  expect(await getBeamCount(page)).toBe(start.beams);
});

test("sweep uses a worker pool on a file: page, reports the best plan or the violated limit, and opens a clicked point's plan", async () => {
  page = await planner.open(`${SINGLE_FILE_PAGE_URL}${createShareHash(CUBA)}&view=sweep`);
  await fillTextbox(page, "Beamwidth (°)", "0.3:0.5");
  expect(await page.getByRole("alert").innerText()).toContain("needs a step");
  await fillTextbox(page, "Beamwidth (°)", "0.3:0.5:0.1");
  await fillTextbox(page, "Maximum beams", "1");
  const initialWorkerCount = page.workers().length;
  await runStudyAction("Run the sweep");
  expect(await getVerdictText()).toMatch(
    /limit of at most 1 beams? blocks: within the other limits, the nearest is \d+ beams/,
  );

  await fillTextbox(page, "Maximum beams", "");
  await fillTextbox(page, "Minimum total C/I", "14.5");
  expect(await page.locator(".stale-bar").innerText()).toContain("The settings have changed");
  await forceWorkerPool();
  await runStudyAction("Run the sweep");
  expect(page.workers().length).toBeGreaterThanOrEqual(initialWorkerCount + 3);
  const vary = { "antenna.beamwidthDeg": [0.3, 0.4, 0.5], reuse: [3, 4] };
  const { rows, best } = await sweep(CUBA, { vary, limits: { minCiTotalDb: 14.5 } });
  expect(
    (await getTableRows(getTable("Plans of the sweep"))).map((row) => [
      row[2],
      row[5],
      row.at(-2),
      /^best$/i.test(row.at(-1)),
    ]),
  ).toEqual(
    rows.map(({ figures, isPareto }, i) => [
      formatFixed(figures.beams),
      formatFixed(figures.capacityGbps, 1),
      isPareto ? "yes" : "no",
      i === best,
    ]),
  );
  expect(await getVerdictText()).toContain(`Reuse ${rows[best].summary.reuse}`);
  expect(
    String(await downloadBytes("CSV"))
      .trim()
      .split("\n"),
  ).toHaveLength(1 + rows.length);
  expect(await findSeriousViolations(page)).toEqual([]);

  await page
    .getByRole("img", { name: /Total C\/I/ })
    .locator("[data-row='2']")
    .click();
  await page.getByRole("radio", { name: "Globe" }).waitFor();
  await waitUntilIdle(page);
  expect(await getTextbox(page, "Beamwidth").inputValue()).toBe("0.4");
  expect(await page.locator(".headline").nth(1).innerText()).toContain(
    formatFixed(rows[2].figures.capacityGbps, 1),
  );
  expect(page.requests).toEqual([SINGLE_FILE_PAGE_URL]);
});

test("fleet view matches the engine's satellites in the map and export, and reports a violated limit in Spanish", async () => {
  page = await openView("fleet", COLOMBIA, { locale: "es-MX" });
  await fillTextbox(page, "Máximo de haces por satélite", "15");
  await fillTextbox(page, "Sus propias posiciones", "80O; 74,5 O; -60");
  expect(await getTextbox(page, "Sus propias posiciones").inputValue()).toBe("80°O; 74.5°O; 60°O");
  await fillTextbox(page, "Sus propias posiciones", "80°O");
  await runStudyAction("Planificar la flota");
  expect(await page.getByRole("alert").innerText()).toMatch(
    /supera el límite de 15 haces por satélite\. Aumente ese límite/,
  );

  await fillTextbox(page, "Sus propias posiciones", "");
  await runStudyAction("Planificar la flota");
  const { summary, plans } = await fleet(COLOMBIA, { maxBeams: 15 });
  expect(plans.length).toBeGreaterThan(1);
  expect(await getTableRows(getTable("Satélites"))).toEqual(
    summary.satellites.map(({ beams, ciTotal, capacity }) =>
      expect.arrayContaining([
        formatFixed(beams),
        formatFixed(ciTotal.worstDb, 1),
        formatFixed(capacity.totalGbps, 1),
      ]),
    ),
  );
  expect(await getMapFeatures(page, "fleet")).toHaveLength(summary.beams);
  const { features } = JSON.parse(await downloadBytes("GeoJSON"));
  expect(features.map(({ properties }) => properties.satellite)).toEqual(
    plans.flatMap(({ beams }, i) => beams.map(() => i + 1)),
  );
  expect(await findSeriousViolations(page)).toEqual([]);
});
