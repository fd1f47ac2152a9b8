// The camera, the WebGL context and the links that restore them.
import { expect, test } from "vitest";
import { clickMap, getMapFeatures, showView, waitUntilIdle } from "../support/browser.js";
import {
  clickButton,
  createShareHash,
  getBeamCount,
  getButton,
  getTextbox,
  setUpSharedPlanner,
} from "./page-actions.js";

const planner = setUpSharedPlanner();
const getCamera = (page) =>
  page.locator(".map").evaluate(({ map }) => [...map.getCenter().toArray(), map.getZoom()]);

test("the globe faces the plan under each legend and window size, and a click beside it probes nothing", async () => {
  const hash = createShareHash({ antenna: { beamwidthDeg: 2 } });
  const page = await planner.open(`${hash}&projection=globe`);
  for (const [width, height, fill] of [
    [1366, 768, "C/I"],
    [1280, 800, "C/I"],
    [1280, 800, "Demand"],
  ]) {
    await page.setViewportSize({ width, height });
    await page.getByRole("radio", { name: fill, exact: true }).evaluate((radio) => radio.click());
    await page.locator(".zoom button").last().dispatchEvent("click");
    const [lon, lat] = await getCamera(page);
    expect(Math.hypot(lon + 76, lat + 12), `${fill} at ${width}×${height}`).toBeLessThan(20);
  }
  await page.locator(".map").evaluate(({ map }) => void map.setZoom(0));
  await page.locator(".map canvas").click({ position: { x: 20, y: 20 } });
  await waitUntilIdle(page);
  expect(await page.locator(".inspector").count()).toBe(0);
});

test("a link in a sentence opens, Back and a restored WebGL context keep its camera, and a cut link is reported", async () => {
  const hash = createShareHash({ regions: ["uruguay"], antenna: { beamwidthDeg: 0.5 } });
  const page = await planner.open(`#camera=[-56,-33,5]&${hash.slice(1)}).`);
  const expectedCamera = [-56, -33, 5].map((value) => expect.closeTo(value, 2));
  await showView(page, "optimize");
  await page.goBack();
  await waitUntilIdle(page);
  expect(await getCamera(page)).toEqual(expectedCamera);

  await page.locator(".map").evaluate(({ map }) => {
    window.contextControl = map.getCanvas().getContext("webgl2").getExtension("WEBGL_lose_context");
    window.contextControl.loseContext();
    return map.once("webglcontextlost").then(() => {});
  });
  const oldBeamCount = await getBeamCount(page);
  await getTextbox(page, "Beamwidth").fill("0.3");
  await page.keyboard.press("Enter");
  await expect.poll(() => getBeamCount(page), { timeout: 60_000 }).toBeGreaterThan(oldBeamCount);
  await page.evaluate(() => window.contextControl.restoreContext());
  await page.waitForFunction(() => document.querySelector(".map").map?.getSource("cells"));
  await waitUntilIdle(page);
  expect(await getMapFeatures(page, "cells")).toHaveLength(await getBeamCount(page));
  expect(await getCamera(page)).toEqual(expectedCamera);

  await page.evaluate(() => {
    location.hash = "fill=demand&vi";
  });
  await page.getByText("may be truncated").waitFor();
});

test("a beam's own color stores no edit, a moved beam's entry selects it, and a click clears the search", async () => {
  const page = await planner.open(createShareHash({ regions: ["uruguay"], antenna: { beamwidthDeg: 0.5 } }));
  const searchBox = page.getByPlaceholder(/Probe a town/);
  await searchBox.fill("Montevideo");
  await page.keyboard.press("Enter");
  await waitUntilIdle(page);
  expect(await searchBox.inputValue()).toContain("Montevideo");
  await clickMap(page, [-56, -32.5]);
  await waitUntilIdle(page);
  expect(await searchBox.inputValue()).toBe("");

  await page.locator('.color-choice[aria-pressed="true"]').click();
  expect(await page.locator(".edits").count()).toBe(0);
  await getButton(page, /^Move/).click();
  await clickMap(page, [-55.5, -32.5]);
  await waitUntilIdle(page);
  expect(await page.locator(".edits li").first().innerText()).toMatch(
    /55\.\d+°W\s+moved from 32\.\d+°S 5[56]/,
  );

  await page.getByText("Neighbouring satellites", { exact: true }).click();
  await clickButton(page, "Add a neighbour");
  expect(await page.locator(".nested-collapsibles details").evaluate(({ open }) => open)).toBe(true);
});
