import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readScenario } from "../../src/formats/scenario-reader.js";
import { openFleet, plan } from "../../src/index.js";
import { migrateScenario } from "../../src/scenario/migrate.js";
import { resolveScenario } from "../../src/scenario/resolve.js";
import { fromShareCode, toShareCode } from "../../src/scenario/share-link.js";

const REPLACED = "scenario.scanLossReplaced";
const DROPPED = "scenario.scanLossDropped";
const getCodes = (messages) => messages.map(({ code }) => code);
const SAVED = { version: 1, regions: ["belize"], antenna: { scanLoss: true } };

test.each([
  [{ scanLoss: false }, {}, []],
  [{ scanLoss: true }, { model: "feeds" }, [REPLACED]],
  [{ scanLoss: true, model: "ideal", pattern: "reflector" }, { model: "feeds" }, [REPLACED]],
  [{ scanLoss: true, model: "array" }, { model: "array" }, []],
  [{ scanLoss: true, pattern: "s672" }, { pattern: "s672" }, [DROPPED]],
])("version 1 antenna %j becomes %j", (antenna, expected, codes) => {
  expect(resolveScenario({ version: 1, antenna })).toEqual(
    resolveScenario({ version: 2, antenna: expected }),
  );
  expect(getCodes(migrateScenario({ version: 1, antenna }).warnings)).toEqual(codes);
});

test("per-beam patterns are not replaced by feeds", () => {
  const { scenario, warnings } = migrateScenario({ ...SAVED, layout: { beams: [{ pattern: {} }] } });
  expect([scenario.antenna, getCodes(warnings)]).toEqual([{ model: "ideal" }, [DROPPED]]);
});

test("version 2 rejects antenna.scanLoss", () => {
  expect(() => resolveScenario({ ...SAVED, version: 2 })).toThrow(/scanLoss/);
});

test.each([
  ["unversioned.yaml", "antenna: { scanLoss: true }"],
  ["scenario.json", JSON.stringify(SAVED)],
  [
    "plan.geojson",
    JSON.stringify({ type: "FeatureCollection", features: [], spotbeam: { scenario: SAVED } }),
  ],
])("%s opens with feeds and a warning", async (name, text) => {
  const warnings = [];
  const file = { name, bytes: new TextEncoder().encode(text) };
  const scenario = await readScenario(file, { onWarningCode: (warning) => warnings.push(warning) });
  expect([resolveScenario(scenario).antenna.model, getCodes(warnings)]).toEqual(["feeds", [REPLACED]]);
});

test("a link, a plan and a fleet of version 1 open with feeds and a warning", async () => {
  const warnings = [];
  expect(
    fromShareCode(toShareCode({ ...SAVED, demand: {} }), (warning) => warnings.push(warning)).antenna.model,
  ).toBe("feeds");
  expect(getCodes(warnings)).toEqual([REPLACED]);

  const { summary } = await plan(SAVED);
  expect([summary.antenna.model, summary.warningCodes[0].code]).toEqual(["feeds", REPLACED]);

  const { spotbeam } = JSON.parse(
    readFileSync(new URL("../promises/pinned/fleet-v1.geojson", import.meta.url), "utf8"),
  );
  spotbeam.scenario.antenna.scanLoss = true;
  const fleet = await openFleet(spotbeam);
  expect([fleet.plans[0].summary.antenna.model, fleet.summary.warningCodes[0].code]).toEqual([
    "feeds",
    REPLACED,
  ]);
});
