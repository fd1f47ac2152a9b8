import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readScenario } from "../../src/formats/scenario-reader.js";
import { fleet, fleetToGeoJSON, openFleet, plan, probe, toGeoJSON } from "../../src/index.js";
import { resolveScenario } from "../../src/scenario/resolve.js";
import { fromShareCode, toShareCode } from "../../src/scenario/share-link.js";

const SCENARIO = { regions: ["uruguay"], antenna: { beamwidthDeg: 0.5 }, demand: { takeUpPercent: 0.3 } };
const copyJson = (value) => JSON.parse(JSON.stringify(value));
const openFile = (file) =>
  readScenario({ name: "plan.geojson", bytes: new TextEncoder().encode(JSON.stringify(file)) });
const listResources = ({ features }) =>
  features.map(({ properties: p }) => [p.power_w, p.channels, p.time_slots]);

/** Returns the result of `run`, and whether it searched for an allocation. */
async function trackSearch(run) {
  let hasSearched = false;
  const result = await run({
    onProgress: ({ stageCode }) => (hasSearched ||= stageCode.code.endsWith(".allocating")),
  });
  return [result, hasSearched];
}

test.each(["power", "band", "hopping"])(
  "a plan allocated by %s reopens unchanged, with no search",
  async (mode) => {
    const [original, hasSearched] = await trackSearch((options) =>
      plan({ ...SCENARIO, allocation: { mode, effort: "quick" } }, options),
    );
    const file = copyJson(toGeoJSON(original));
    const scenario = fromShareCode(toShareCode(resolveScenario(await openFile(file))));
    const [reopened, hasSearchedAgain] = await trackSearch((options) => plan(scenario, options));
    expect([hasSearched, hasSearchedAgain]).toEqual([true, false]);
    expect(copyJson(toGeoJSON(reopened))).toEqual(file);
  },
);

test("a version 1 plan reopens with the allocation in its file, until the scenario changes", async () => {
  const file = JSON.parse(
    readFileSync(new URL("../promises/saved/plan-1.1.geojson", import.meta.url), "utf8"),
  );
  Object.assign(file.features[0].properties, { power_w: 3.21, channels: "2" });
  const scenario = await openFile(file);
  expect(listResources(toGeoJSON(await plan(scenario)))).toEqual(listResources(file));

  const changed = resolveScenario(scenario, { allocation: { effort: "quick" } });
  expect((await trackSearch((options) => plan(changed, options)))[1]).toBe(true);
});

test("a fleet reopens with each satellite's allocation, and a probe uses it", async () => {
  const scenario = { ...SCENARIO, allocation: { mode: "power", effort: "quick" } };
  const file = copyJson(fleetToGeoJSON(await fleet(scenario, { slots: [-70, -50] })));
  for (const [i, { properties }] of file.features.entries()) properties.power_w = i + 1;
  const reopened = await openFleet(file);
  expect(listResources(fleetToGeoJSON(reopened))).toEqual(listResources(file));
  expect(
    (await trackSearch((options) => probe(copyJson(reopened), [{ lat: -33, lon: -56 }], options)))[1],
  ).toBe(false);
});
