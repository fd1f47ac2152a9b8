import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { coordinate } from "../../src/index.js";
import { downloadFile } from "../support/browser.js";
import {
  clickButton,
  createShareHash,
  fillTextbox,
  formatFixed,
  getButton,
  setUpSharedPlanner,
} from "./page-actions.js";

const planner = setUpSharedPlanner();
const SCENARIO = { regions: ["uruguay"], satellite: { longitudeDeg: -60 }, gateways: { count: 1 } };

test("coordination view assumes neighbors until one is added, and writes the administration to the filing", async () => {
  const page = await planner.open(`${createShareHash(SCENARIO)}&view=coordination`, { hasWebGl: false });
  const verdict = page.locator(".verdict");
  expect(await verdict.innerText()).toMatch(/assumed at 2° on each side.*screening checks/s);

  await clickButton(page, "Add a neighbour");
  await fillTextbox(page, "Slot", "65W");
  const { neighbors } = await coordinate({ ...SCENARIO, neighbors: [{ longitudeDeg: -65 }] });
  expect(await page.locator(".headlines").innerText()).toContain(`${formatFixed(neighbors[0].ciDb, 1)} dB`);
  expect(await verdict.innerText()).not.toContain("assumed");

  await page.locator("summary", { hasText: "Filing" }).click();
  await fillTextbox(page, "Administration", "URG");
  const { bytes } = await downloadFile(page, getButton(page, "Filing (zip)"));
  expect(strFromU8(unzipSync(bytes)["gain-contours.gxt"])).toContain("adm=URG");
});
