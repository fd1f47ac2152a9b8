import { expect, test } from "vitest";
import { plan } from "../../src/index.js";
import { downloadFile, showView, waitUntilIdle } from "../support/browser.js";
import {
  clickButton,
  createShareHash,
  fillTextbox,
  formatFixed,
  getButton,
  getTableRows,
  setUpSharedPlanner,
  WITHOUT_WEBGL,
} from "./page-actions.js";

const planner = setUpSharedPlanner();
const URUGUAY = { regions: ["uruguay"], link: { totalPowerW: 40 } };

test("size and allocation controls update the plan, the frequency plan exports, and the allocation view compares modes", async () => {
  const page = await planner.open(createShareHash(URUGUAY), WITHOUT_WEBGL);
  await page.getByText("Allocation, sizes").click();
  await fillTextbox(page, "Beam sizes", "0.2, 0.5");
  await fillTextbox(page, "Maximum beams", "12");
  await page
    .getByRole("combobox", { name: "Allocation", exact: true })
    .selectOption({ label: "Band and power" });
  await waitUntilIdle(page);
  const layout = { sizesDeg: [0.2, 0.5], maxBeams: 12 };
  const { summary } = await plan({ ...URUGUAY, layout, allocation: { mode: "band" } });
  const carried = formatFixed(summary.demand.carriedGbps, 1);
  expect(await page.locator(".headline").nth(2).innerText()).toBe(`${carried} Gb/s`);

  await clickButton(page, "Spectrum");
  expect(
    await page.getByRole("img", { name: "Frequency plan" }).evaluate((image) => image.naturalWidth),
  ).toBe(960);
  const { bytes } = await downloadFile(page, getButton(page.locator(".spectrum"), "CSV"));
  expect(String(bytes)).toContain("beam,polarization,first_block,last_block,start_ghz");

  await showView(page, "allocation");
  await page.getByRole("checkbox", { name: "Beam hopping" }).uncheck();
  await getButton(page, "Compare allocations").first().click();
  await waitUntilIdle(page);
  const rows = await getTableRows(page.locator(".results table"));
  expect(rows.map(([mode]) => mode)).toEqual(["Uniform", "Power", "Band and power"]);
  expect(rows[2][1]).toBe(carried);

  await clickButton(page, "Show the frequency plan");
  expect(await page.getByRole("img", { name: "Frequency plan" }).isVisible()).toBe(true);
  await clickButton(page, "Show the map");

  await page.locator(".results tbody tr").nth(1).click();
  await clickButton(page, "Apply: Power");
  await page.reload();
  await waitUntilIdle(page);
  expect(await getTableRows(page.locator(".results table"))).toEqual(rows);
  await clickButton(page, "Export");
  const dialog = page.getByRole("dialog");
  expect(await getButton(dialog, "allocations.csv").count()).toBe(1);
  expect((await downloadFile(page, getButton(dialog, "GeoJSON").first())).name).toBe("plan-power.geojson");
});
