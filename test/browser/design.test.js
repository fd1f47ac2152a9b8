import { expect, test } from "vitest";
import { downloadFile, showView, waitUntilIdle } from "../support/browser.js";
import {
  clickButton,
  createShareHash,
  exportFile,
  fillTextbox,
  getButton,
  getTextbox,
  openFile,
  setUpSharedPlanner,
} from "./page-actions.js";

const planner = setUpSharedPlanner();
const sites = [
  { name: "Escuela <b>1</b>", lat: -34.5, lon: -56.2, committedMbps: 20 },
  { name: "Escuela 2", lat: -31.4, lon: -57.8, committedMbps: 20 },
];

test("design view takes slots and one dish, frames failing sites, and fits a phone", async () => {
  const remote = { name: "Artigas", lat: -30.4, lon: -56.5, committedMbps: 20 };
  const page = await planner.open(
    createShareHash({
      regions: ["uruguay"],
      antenna: { beamwidthDeg: 0.25 },
      demand: { sites: [sites[0], { ...sites[0], lon: -56.15 }, remote] },
    }),
    { viewport: { width: 390, height: 844 } },
  );
  await showView(page, "design");
  const getTop = async (locator) => (await locator.boundingBox()).y;
  const runButton = getButton(page, "Design the satellite").first();
  const buttonTops = await Promise.all((await getButton(page, "Design the satellite").all()).map(getTop));
  expect(await getTop(page.getByText("Who is to be served?"))).toBeLessThan(Math.min(...buttonTops));

  const kitSelect = page.locator(".design-form").getByRole("combobox", { name: "Kits" }).first();
  expect(await kitSelect.locator("option:checked").innerText()).toBe("Standard");
  await kitSelect.selectOption({ label: "One dish" });
  await fillTextbox(page, "Dish diameter", "1.2");
  await fillTextbox(page, "Maximum beams", "1");
  await page.getByText("More limits").click();
  await fillTextbox(page, "Available slots", "61W,63W");
  await page.getByRole("checkbox", { name: "Beamwidth", exact: true }).check();
  await runButton.click();
  await waitUntilIdle(page);

  const answer = page.locator(".design-answer");
  expect(await answer.innerText()).toMatch(/at 6[13]°W.*1\.2\sm dish.*no beam.*Beams from 1 to 2: 1 more/s);
  expect(
    await page
      .locator(".panel")
      .getByRole("row", { name: /^Orbital slot/ })
      .innerText(),
  ).toMatch(/6[13]°W/);
  const reason = await answer.getByText(/no beam/).boundingBox();
  expect(reason.y).toBeGreaterThan(0);
  expect(reason.y + reason.height).toBeLessThan(844);
  const isInView = await page
    .locator(".map")
    .evaluate(({ map }, { lon, lat }) => map.getBounds().contains([lon, lat]), remote);
  expect(isInView).toBe(true);
});

test("design view computes a design, exports and applies it, and restores it from a link or a file", async () => {
  const page = await planner.open(
    createShareHash({
      regions: ["uruguay"],
      satellite: { longitudeDeg: -56 },
      antenna: { beamwidthDeg: 1 },
      demand: { sites },
    }),
    { hasWebGl: false },
  );
  await showView(page, "design");
  await fillTextbox(page, "Availability", "99");
  await fillTextbox(page, "Maximum beams", "2");
  await fillTextbox(page, "Maximum DC power", "400");
  await page.getByText("More limits").click();
  for (const name of ["Beamwidth", "Antenna model", "Allocation", "Reuse scheme"])
    await page.getByRole("checkbox", { name, exact: true }).check();
  await getButton(page, "Design the satellite").first().click();
  await waitUntilIdle(page);
  expect(await page.locator(".study-bar strong").innerText()).toMatch(
    /^2 of 2 sites pass at 99\s% availability/,
  );
  expect(
    await page
      .locator("main")
      .getByRole("row", { name: /DC power/ })
      .innerText(),
  ).toMatch(/400.*met/s);

  expect(await page.locator(".design-answer").innerText()).toMatch(/at 56°W.* 1 spot beam.*\(2 sites\)/s);
  expect(await page.locator(".panel").getByRole("row", { name: /^Kits/ }).innerText()).toContain("standard");

  const { bytes } = await downloadFile(page, getButton(page, "Markdown"));
  expect(String(bytes)).toContain("Uruguay");
  const saved = JSON.parse(await exportFile(page, "GeoJSON"));
  expect(saved.spotbeam.design.checks).toContainEqual(expect.objectContaining({ name: "Beams", limit: 2 }));
  const verdict = await page.locator(".study-bar strong").innerText();

  await showView(page, "coordination");
  expect(await page.locator("main .banner").innerText()).toContain("not of the satellite that you designed");
  await clickButton(page, "Use the design");
  expect(await page.locator("main .banner").count()).toBe(0);
  await showView(page, "design");
  await page.waitForURL(/view=design.*scenario=/);
  await page.waitForURL(/%22input%22/);

  const otherPage = await planner.open(page.url(), { hasWebGl: false });
  const getDesignState = async () => [
    await otherPage.locator(".study-bar strong").innerText(),
    await getTextbox(otherPage, "Maximum DC power").inputValue(),
    await getButton(otherPage, "In use").count(),
  ];
  expect(await getDesignState()).toEqual([verdict, "400", 1]);
  // The result survives a reload even when it is out of date.
  await fillTextbox(otherPage, "Maximum DC power", "900");
  await otherPage.waitForURL(/maxDcPowerW%22(:|%3A)900/);
  await otherPage.reload();
  await waitUntilIdle(otherPage);
  expect(await getDesignState()).toEqual([verdict, "900", 0]);
  // The file restores both the limits and `keep`.
  await otherPage.getByText("More limits").click();
  const keptReuse = otherPage.getByRole("checkbox", { name: "Reuse scheme", exact: true });
  await keptReuse.uncheck();
  await openFile(otherPage, "design.geojson", JSON.stringify(saved));
  expect(await getDesignState()).toEqual([verdict, "400", 1]);
  expect(await keptReuse.isChecked()).toBe(true);

  // On a phone, the limits are beside the result.
  await otherPage.setViewportSize({ width: 390, height: 844 });
  expect(await getTextbox(otherPage.locator("main"), "Maximum DC power").inputValue()).toBe("400");

  await showView(page, "plan");
  // The headlines are the passing sites, then the beams.
  expect((await page.locator(".headline").allInnerTexts()).slice(0, 2)).toEqual(["2", "1"]);
});
