// Each fixture in saved/ was written by a release: "v1" by 1.0, the others by the version in their name. They are
// never regenerated.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { readSavedDesign, restoreDesign } from "../../src/formats/saved-result-reader.js";
import { plan, sizeLease, toGeoJSON } from "../../src/index.js";
import { loadScenario } from "../../src/node.js";
import { fromShareCode } from "../../src/scenario/share-link.js";

const getFixturePath = (name) => fileURLToPath(new URL(`saved/${name}`, import.meta.url));
const readFixture = (name) => readFileSync(getFixturePath(name), "utf8");
/** Returns the settings of the version 1 `scenario` that version 2 keeps unchanged. */
const omitMigratedKeys = ({
  version: _version,
  antenna: { scanLoss: _scanLoss, ...antenna } = {},
  ...rest
}) => ({ ...rest, antenna });
const loadLinkFixture = (name) => fromShareCode(/[#&]scenario=([^&\s]+)/.exec(readFixture(name))[1]);
const savedPlanV1 = JSON.parse(readFixture("plan-v1.geojson"));

test.each([
  ["scenario", () => loadScenario(getFixturePath("scenario-v1.json"))],
  ["plan", () => loadScenario(getFixturePath("plan-v1.geojson"))],
  ["share link", () => loadLinkFixture("link-v1.txt")],
])("version 1 %s loads with all settings and produces the same beams", async (_, loadFixture) => {
  const scenario = await loadFixture();
  expect(scenario).toMatchObject(omitMigratedKeys(savedPlanV1.spotbeam.scenario));
  const beams = ({ features }) =>
    features.map(({ properties: p }) => [p.beam, p.region, p.reuse_color, p.axis_u, p.axis_v]);
  expect(beams(toGeoJSON(await plan(scenario)))).toEqual(beams(savedPlanV1));
});

test("version 1 scenario with user data loads with all settings", async () => {
  const scenario = await loadScenario(getFixturePath("own-data-v1.json"));
  expect(scenario).toMatchObject(omitMigratedKeys(JSON.parse(readFixture("own-data-v1.json"))));
  expect((await plan(scenario)).beams.map(({ name }) => name)).toEqual(["Lima", "Cusco"]);
});

const savedRealisticPlan = JSON.parse(readFixture("plan-1.1.geojson"));

test.each([
  ["scenario", () => loadScenario(getFixturePath("scenario-1.1.json"))],
  ["plan", () => loadScenario(getFixturePath("plan-1.1.geojson"))],
  ["share link", () => loadLinkFixture("link-1.1.txt")],
])("release 1.1 %s loads with all settings", async (_, loadFixture) => {
  expect(await loadFixture()).toMatchObject(omitMigratedKeys(savedRealisticPlan.spotbeam.scenario));
});

const expectClose = (tolerance) => (actual, saved) =>
  expect(Math.abs(actual - saved)).toBeLessThanOrEqual(tolerance);
const expectRatio = (min, max) => (actual, saved) => {
  expect(actual).toBeGreaterThanOrEqual(min * saved);
  expect(actual).toBeLessThanOrEqual(max * saved);
};

/** The properties that CHANGELOG.md lists as corrected, each with the change that its correction can cause. */
const CORRECTED_PROPERTIES = {
  // Interpolated sums and the sampling of the pointing error.
  ci_worst_db: expectClose(0.02),
  ci_total_worst_db: expectClose(0.02),
  capacity_gbps: expectRatio(0.998, 1.002),
  // The corrected estimate is wetter in Uruguay.
  rain_capacity_gbps: expectRatio(0.8, 1),
  // The pointing error and correlated rain raise the loads.
  load: expectRatio(1, 1.15),
  rain_load: expectRatio(1, 1.25),
  // Power control.
  return_gbps: expectRatio(0.8, 1.4),
  lowest_availability_percent: expectRatio(1, 1.005),
  passing_sites: (actual, saved) => expect(actual).toBeGreaterThanOrEqual(saved),
};

test("release 1.1 realistic plan reproduces every property, apart from the corrected results", async () => {
  const { features } = toGeoJSON(await plan(await loadScenario(getFixturePath("plan-1.1.geojson"))));
  expect(features).toHaveLength(savedRealisticPlan.features.length);
  for (const [i, { properties }] of savedRealisticPlan.features.entries())
    for (const [key, saved] of Object.entries(properties)) {
      const actual = features[i].properties[key];
      if (saved !== null && key in CORRECTED_PROPERTIES) CORRECTED_PROPERTIES[key](actual, saved);
      else expect({ [key]: actual }).toEqual({ [key]: saved });
    }
});

test("release 1.1 custom beams and edits load with all settings", async () => {
  const scenario = await loadScenario(getFixturePath("own-data-1.1.json"));
  expect(scenario).toMatchObject(omitMigratedKeys(JSON.parse(readFixture("own-data-1.1.json"))));
  expect((await plan(scenario)).beams.map(({ beamwidthDeg, powerW }) => [beamwidthDeg, powerW])).toEqual([
    [0.2, 10],
    [0.6, 45],
  ]);
});

const savedPlanV2 = JSON.parse(readFixture("plan-2.0.geojson"));

test.each([
  ["scenario", () => loadScenario(getFixturePath("scenario-2.0.json"))],
  ["plan", () => loadScenario(getFixturePath("plan-2.0.geojson"))],
  ["share link", () => loadLinkFixture("link-2.0.txt")],
])("release 2.0 %s loads with all settings", async (_, loadFixture) => {
  expect(await loadFixture()).toMatchObject(savedPlanV2.spotbeam.scenario);
});

test("release 2.0 plan reproduces its allocation, kits and verdicts", async () => {
  const reopened = await plan(await loadScenario(getFixturePath("plan-2.0.geojson")));
  const listResources = ({ features }) =>
    features.map(({ properties: p }) => [p.beam, p.power_w, p.channels, p.passing_sites]);
  expect(listResources(toGeoJSON(reopened))).toEqual(listResources(savedPlanV2));
  expect(reopened.summary.service).toMatchObject(savedPlanV2.spotbeam.summary.service);
});

test("release 2.0 design reopens with its findings, without a search", async () => {
  const name = "design-2.0.geojson";
  const saved = readSavedDesign({ name, bytes: readFileSync(getFixturePath(name)) });
  const design = restoreDesign(saved, await plan(await loadScenario(getFixturePath(name))));
  expect(design).toMatchObject(JSON.parse(readFixture(name)).spotbeam.design);
});

test("release 2.0 lease reopens without the operator's files", async () => {
  const { scenario, lease } = JSON.parse(readFixture("lease-2.0.geojson")).spotbeam;
  const reopened = await sizeLease(await loadScenario(getFixturePath("lease-2.0.geojson")));
  expect(reopened.scenario).toMatchObject(scenario);
  expect(reopened).toMatchObject({ total: lease.total, cost: lease.cost });
});
