import { expect, test } from "vitest";
import { plan, states } from "../../src/index.js";
import { findSeriousViolations, getMapFeatures, waitUntilIdle } from "../support/browser.js";
import {
  clickButton,
  createShareHash,
  getBeamCount,
  getTableRows,
  MEXICO,
  setUpSharedPlanner,
} from "./page-actions.js";

const planner = setUpSharedPlanner();

test("town autocomplete selects a site without covering the C/I map, and states can be tabulated and used as the service area", async () => {
  const page = await planner.open(`${createShareHash(MEXICO)}&fill=total-lowest&layers=states`);
  await waitUntilIdle(page);
  expect(await page.locator(".legend").innerText()).toMatch(/ideal antenna[\s\S]*▲14\.5/);
  expect((await getMapFeatures(page, "states")).length).toBeGreaterThan(31);

  await page.getByRole("searchbox").pressSequentially("leon");
  await waitUntilIdle(page);
  const towns = page.getByRole("listbox").getByRole("option");
  expect(await towns.first().innerText()).toMatch(
    /León de los Aldama\s+Guanajuato, Mexico · 1,721,199 people/,
  );
  expect(await findSeriousViolations(page)).toEqual([]);
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await waitUntilIdle(page);
  expect(await page.getByRole("searchbox").inputValue()).toBe("León de los Aldama, Guanajuato, Mexico");
  const selection = await getMapFeatures(page, "selection");
  expect(selection.filter(({ geometry }) => /Polygon/.test(geometry.type))).toEqual([]);
  expect(selection.at(-1).geometry.coordinates).toEqual(
    [-101.671, 21.129].map((deg) => expect.closeTo(deg, 1)),
  );

  await clickButton(page, "States");
  const [first] = await getTableRows(page.getByRole("region", { name: "States", exact: true }));
  const [expected] = await states(await plan(MEXICO));
  expect(first.slice(0, 4)).toEqual([
    expected.state,
    "Mexico",
    String(expected.beams),
    String(expected.beamsTouching),
  ]);

  await page.getByLabel("Service area", { exact: true }).selectOption({ label: "Jalisco" });
  await waitUntilIdle(page);
  expect(await getBeamCount(page)).toBe((await plan({ regions: ["Jalisco, MX"] })).summary.beams);
});
