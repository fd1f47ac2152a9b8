import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { ROOT } from "../../scripts/setup.js";
import {
  downloadFile,
  findSeriousViolations,
  getMapFeatures,
  showView,
  startPlanner,
  waitUntilIdle,
} from "../support/browser.js";
import { createShareHash } from "./page-actions.js";

let planner;
beforeAll(async () => {
  planner = await startPlanner();
});
afterAll(() => planner.close());

const readExample = (name) => ({
  name: basename(name),
  text: readFileSync(join(ROOT, "examples/footprints", name), "utf8"),
});
const SITES = {
  name: "schools.csv",
  text: "name,lat,lon,committed_mbps,committed_return_mbps\nQuibdó,5.69,-76.66,20,5\nLeticia,-4.21,-69.94,20,5\nRiohacha,11.54,-72.91,20,5\n",
};

async function dropFiles(page, files) {
  await page.evaluate((contents) => {
    const dataTransfer = new DataTransfer();
    for (const { name, text } of contents) dataTransfer.items.add(new File([text], name));
    dispatchEvent(new DragEvent("drop", { dataTransfer }));
  }, files);
  await waitUntilIdle(page);
}

async function fillField(page, label, text) {
  await page.getByRole("textbox", { name: label }).fill(text);
  await page.keyboard.press("Enter");
  await waitUntilIdle(page);
}

test("dropped footprints and sites give a lease, which is compared with a second offer, saved and reopened", async () => {
  const page = await planner.open(`${createShareHash({ antenna: { beamwidthDeg: 2 } })}&view=lease`);
  const getStatus = () => page.locator(".study-bar [role=status]").innerText();
  await dropFiles(page, [readExample("eirp.kml"), readExample("gt.geojson"), SITES]);
  await page.getByRole("button", { name: "Use as demand" }).click();
  await waitUntilIdle(page);
  expect(await page.locator(".operator-files").innerText()).toMatch(
    /eirp\.kml: EIRP contours of 6 beams.*gt\.geojson: G\/T contours/s,
  );
  expect(await getStatus()).toContain("do not give the satellite’s slot");
  await fillField(page, "Orbital slot", "63W");
  expect(await getStatus()).toContain("do not give the band");
  await fillField(page, "Band of the footprints", "250");
  await fillField(page, "Availability", "99.5");
  await fillField(page, "Price per MHz a month", "150");
  const firstAnswer = await getStatus();
  expect(firstAnswer).toMatch(
    /^2 of 3 sites are served for 99\.5\s% of the year\. Lease .* return, in 2 beams\.\s+Cost: /,
  );
  expect(await page.locator(".legend").innerText()).toMatch(/m,\s\d\sW \(\d\).*Outside the contours \(1\)/s);
  expect(await getMapFeatures(page, "sites")).toHaveLength(3);
  expect(await findSeriousViolations(page)).toEqual([]);

  const contourCount = (await getMapFeatures(page, "contours")).length;
  expect(contourCount).toBeGreaterThan(6);
  await showView(page, "plan");
  expect(await getMapFeatures(page, "contours")).toHaveLength(contourCount);
  expect(await page.locator(".legend").innerText()).toContain("EIRP contours");
  await page.getByRole("button", { name: "Export", exact: true }).click();
  expect(await page.getByRole("dialog").innerText()).toMatch(/^(?!.*(C\/I|Gain contours)).*EIRP/s);
  await page.keyboard.press("Escape");
  await showView(page, "lease");

  await page.getByRole("button", { name: "Add a second offer" }).click();
  const ring = [
    [-80, -6],
    [-68, -6],
    [-68, 13],
    [-80, 13],
    [-80, -6],
  ];
  const feature = {
    type: "Feature",
    properties: { level: 30 },
    geometry: { type: "Polygon", coordinates: [ring] },
  };
  await dropFiles(page, [
    { name: "wide.geojson", text: JSON.stringify({ type: "FeatureCollection", features: [feature] }) },
  ]);
  expect(await page.locator(".panel [role=alert]").innerText()).toContain("does not say what its levels");
  await page
    .getByRole("combobox", { name: "Unit of the footprints" })
    .selectOption({ label: "EIRP, in dBW" });
  await fillField(page, "Orbital slot", "70W");
  await fillField(page, "Band of the footprints", "36");
  expect(await page.locator(".map").count()).toBe(2);
  await page.getByRole("button", { name: "Edit that one" }).click();
  await waitUntilIdle(page);
  expect(await getStatus()).toBe(firstAnswer);
  const details = await page.locator(".lease-details .document").first().innerText();
  expect(details).toMatch(/This offer, 63°W\s+Other offer, 70°W\s+Sites served\s+2\s+0/);

  const { name, bytes } = await downloadFile(page, page.getByRole("button", { name: "Save the lease" }));
  await page.getByRole("button", { name: "Remove" }).first().click();
  await showView(page, "plan");
  await dropFiles(page, [{ name, text: String(bytes) }]);
  await page.locator(".lease-details").waitFor();
  await waitUntilIdle(page);
  expect(await getStatus()).toBe(firstAnswer);
  expect(await page.locator(".lease-details .document").first().innerText()).toBe(details);
  const report = await downloadFile(page, page.getByRole("button", { name: "Markdown" }));
  expect(String(report.bytes)).toContain("2 of 3 sites are served");

  await page.getByRole("button", { name: "Design the satellite" }).click();
  await page.getByRole("columnheader", { name: "Own satellite, 63°W" }).waitFor();
  const getComparison = () => page.locator(".lease-details .document").first().innerText();
  // A satellite of one's own also covers Riohacha.
  expect(await getComparison()).toMatch(/Own satellite, 63°W\s+Sites served\s+2\s+0\s+3\s.*DC power/s);
  await fillField(page, "Availability", "99");
  expect(await getComparison()).not.toContain("Own satellite");
  expect(page.faults).toEqual([]);
});
