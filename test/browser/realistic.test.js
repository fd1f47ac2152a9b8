import { expect, test } from "vitest";
import { paper, plan } from "../../src/index.js";
import { REALISTIC_SETTINGS } from "../../src/scenario/model-defaults.js";
import { mergeScenarios } from "../../src/scenario/resolve.js";
import { getMapFeatures } from "../support/browser.js";
import {
  clickButton,
  createShareHash,
  exportFile,
  formatFixed,
  getBeamCount,
  getButton,
  getTableRows,
  getTextbox,
  openFile,
  selectRadio,
  setUpSharedPlanner,
} from "./page-actions.js";

const planner = setUpSharedPlanner();
const SCHOOLS = paper({
  regions: ["uruguay"],
  demand: {
    sites: [
      { name: "Salto", lat: -31.39, lon: -57.95, committedMbps: 20 },
      { name: "Rocha", lat: -34.48, lon: -54.33, committedMbps: 9000 },
    ],
  },
});

/** Drops the next `computePlan` request, so that the job stays pending until it is stopped. */
async function blockNextPlan(page) {
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message, ...rest) {
      if (message.argumentList?.[1]?.value === "computePlan") Worker.prototype.postMessage = postMessage;
      else postMessage.call(this, message, ...rest);
    };
  });
}

test("realistic toggle shows the capacity ladder and site verdicts, and reverts to the paper model", async () => {
  const page = await planner.open(createShareHash(SCHOOLS));
  const capacity = page
    .locator(".headlines > div", { has: page.locator("dt", { hasText: /^Capacity/ }) })
    .locator(".headline");
  const paperCapacity = await capacity.innerText();
  await selectRadio(page, "Realistic");

  const { summary } = await plan(mergeScenarios(SCHOOLS, REALISTIC_SETTINGS));
  expect(await capacity.innerText()).toBe(`${formatFixed(summary.capacity.totalGbps, 1)} Gb/s`);
  const ladder = page.getByRole("img", { name: /^The paper's model/ });
  expect(await ladder.getAttribute("aria-label")).toContain(`The paper's model: ${paperCapacity};`);
  const colors = (await getMapFeatures(page, "sites")).map(({ properties }) => properties.color);
  expect(new Set(colors).size).toBe(2);
  await clickButton(page, "Sites");
  const rows = await getTableRows(page.locator(".drawer table"));
  expect(rows.find(([name]) => name === "Rocha")).toContain("Overloaded beam");

  await selectRadio(page, "Paper");
  expect(await capacity.innerText()).toBe(paperCapacity);
  expect(await ladder.count()).toBe(0);
});

test("a slow plan shows its cells first, with pending figures, and can be stopped and restarted", async () => {
  const page = await planner.open(createShareHash({ regions: ["belize"], antenna: { beamwidthDeg: 1 } }));
  const beamCount = await getBeamCount(page);
  await blockNextPlan(page);
  await page.getByRole("radio", { name: "Realistic" }).check();
  await page.locator(".headlines").getByText("computing").first().waitFor();
  expect(await getMapFeatures(page, "cells")).toHaveLength(beamCount);
  expect(await page.locator(".headline").allInnerTexts()).toEqual([String(beamCount), "…", "…"]);

  await clickButton(page, "Stop");
  expect(await page.locator(".stale-bar").innerText()).toMatch(/Out of date.*was stopped/);
  await clickButton(page, "Compute again");
  expect(await page.locator(".stale-bar").count()).toBe(0);
  expect(await page.locator(".headlines").innerText()).toContain("end to end");

  // A beamwidth that needs more colors invalidates the legend of the previous plan.
  await blockNextPlan(page);
  const beamwidth = getTextbox(page, "Beamwidth");
  await beamwidth.fill("0.2");
  await beamwidth.press("Enter");
  await page.locator(".legend").getByText("C/I and capacity follow").waitFor();
  expect((await getMapFeatures(page, "cells")).length).toBeGreaterThan(beamCount);
  await clickButton(page, "Stop");
});

test("the model switch keeps the user's pointing error and interferer count", async () => {
  const settings = { satellite: { pointingErrorDeg: 0.1 }, interference: { interferers: 18 } };
  const hash = createShareHash({ regions: ["belize"], antenna: { beamwidthDeg: 1 }, ...settings });
  const page = await planner.open(hash, { hasWebGl: false });
  for (const [name, model] of [
    ["Realistic", "end-to-end"],
    ["Paper", "downlink"],
  ]) {
    await selectRadio(page, name);
    expect(JSON.parse(await exportFile(page, "Scenario"))).toMatchObject({ ...settings, link: { model } });
  }
});

test("sites with committed rates move the switch to Realistic, with a notification", async () => {
  const hash = createShareHash({
    regions: ["belize"],
    antenna: { beamwidthDeg: 1 },
    terminal: { kits: "standard" },
  });
  const page = await planner.open(hash, { hasWebGl: false });
  await openFile(page, "schools.csv", "name,lat,lon,committed_mbps\nBelmopan,17.25,-88.77,20\n");
  await getButton(page, "Use as demand").click();
  await page.getByText("the switch is now on Realistic").waitFor();
  expect(await page.getByRole("radio", { name: "Realistic" }).isChecked()).toBe(true);
  await clickButton(page, "Sites");
  expect((await getTableRows(page.locator(".drawer table"))).flat().join()).toMatch(/Belmopan.* m, \d W/);
});
