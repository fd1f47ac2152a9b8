import { expect, test } from "vitest";
import { antennaGrid } from "../../src/formats/patterns/grd-writer.js";
import { compare } from "../../src/study/compare.js";
import { downloadFile, waitUntilIdle } from "../support/browser.js";
import {
  clickButton,
  createShareHash,
  fillTextbox,
  formatFixed,
  getButton,
  openFile,
  selectRadio,
  setUpSharedPlanner,
} from "./page-actions.js";

const CUBA = { regions: ["CU"], satellite: { longitudeDeg: -80 } };
const planner = setUpSharedPlanner();

test("antenna view renders a feed beam and its horns, and exports a GRD that the page can import", async () => {
  const page = await planner.open(`${createShareHash(CUBA)}&view=antenna`, { hasWebGl: false });
  await page.getByRole("combobox", { name: "Antenna model" }).selectOption({ label: "Feeds" });
  await fillTextbox(page, "Zones", "2");
  await fillTextbox(page, "Beam to draw", "3");
  const titles = await page.locator(".planned h2").allInnerTexts();
  expect(titles.slice(1).join("|")).toMatch(
    /^Beam 3, .* dBi\|Beam 3, cross-polar.*\|Reflector \d, zone [12]/,
  );
  const { bytes } = await downloadFile(page, getButton(page, "GRD"));
  const expected = await antennaGrid({ ...CUBA, antenna: { model: "feeds", zones: 2 } }, 3);
  const parsePeakValue = (text) => Number.parseFloat(text.split("\n")[12 + (121 * 121 - 1) / 2]);
  expect(parsePeakValue(String(bytes))).toBeCloseTo(parsePeakValue(expected), 1);

  await page.getByRole("combobox", { name: "Antenna model" }).selectOption({ label: "Ideal" });
  await openFile(page, "theirs.grd", String(bytes).replace(/AXES.*\n/, ""));
  await page.getByText("Its u is taken as east").waitFor();
  await clickButton(page, "Use as the antenna pattern");
  await waitUntilIdle(page);
  expect(await page.locator(".antenna").innerText()).toContain("Ideal plans: theirs.grd");
});

test("compare view shows the worst C/I of each antenna model", async () => {
  const page = await planner.open(`${createShareHash(CUBA)}&view=compare`, { hasWebGl: false });
  await selectRadio(page, "Antennas");
  const { plans } = await compare(CUBA, ["ideal", "feeds", "array"]);
  for (const [i, name] of ["Ideal", "Feeds", "Array"].entries()) {
    const card = await page.getByRole("region", { name, exact: true }).innerText();
    expect(card.replaceAll("\u00a0", " ")).toContain(
      `${formatFixed(plans[i].summary.ciTotal.worstDb, 1)} dB`,
    );
  }
});
