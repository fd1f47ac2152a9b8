import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { InputError } from "../../src/base/input-error.js";
import { plan } from "../../src/plan/plan.js";
import { describeAntenna } from "../../src/study/describe-antenna.js";

const MEXICO = { regions: ["mexico"], satellite: { longitudeDeg: -100 } };

test.each([
  {},
  { antenna: { pattern: "gaussian", beamwidthDeg: 10, focalRatio: 0.4, edgeTaperDb: 0 }, reuse: 1 },
  { antenna: { beamwidthDeg: 0.02, clearanceRatio: 1, edgeTaperDb: 40 }, layout: { spacingDeg: 20 } },
])("the description of %j round-trips through JSON", async (scenario) => {
  const antenna = await describeAntenna(scenario, { feed: "circular" });
  expect(JSON.parse(JSON.stringify(antenna))).toEqual(antenna);
});

test("warns when the cuts extend into the S.672 envelope", async () => {
  const { warnings } = await describeAntenna({
    antenna: { pattern: { anglesDeg: [0, 0.5, 1], gainsDb: [0, -3, -12] } },
  });
  expect(warnings).toEqual([expect.stringMatching(/ends at 1° .*S\.672/)]);
  expect((await describeAntenna()).warnings).toEqual([]);
});

test("an unknown feed throws InputError", async () => {
  await expect(describeAntenna({}, { feed: "rhcp" })).rejects.toThrow(InputError);
});

test("the cuts contain the solver's side lobe and cross-polar peak", async () => {
  const { cuts } = await describeAntenna();
  const getMaxGainDb = (key, fromDeg) =>
    Math.max(...cuts.filter(({ angleDeg }) => Math.abs(angleDeg) >= fromDeg).map((sample) => sample[key]));
  expect(getMaxGainDb("coInPlaneDb", 0)).toBe(0);
  expect(getMaxGainDb("coInPlaneDb", 0.42)).toBeCloseTo(-27.2, 0);
  expect(getMaxGainDb("crossAcrossDb", 0)).toBeCloseTo(-27.48, 1);
  expect(getMaxGainDb("crossInPlaneDb", 0)).toBe(-120);
});

test("the scan loss table in docs/antenna.md matches the computed values", async () => {
  const manual = readFileSync(new URL("../../docs/antenna.md", import.meta.url), "utf8");
  const antennas = await Promise.all(
    [1, 1.5].map((focalRatio) => describeAntenna({ antenna: { focalRatio } })),
  );
  for (const scan of [2, 5, 10, 20]) {
    const rows = antennas.map(({ scanLoss }) => scanLoss.find(({ beamwidths }) => beamwidths === scan));
    const lossesDb = rows.flatMap(({ eastDb, northDb, westDb }) => [eastDb, northDb, westDb]);
    expect(manual).toContain(`| ${scan} | ${lossesDb.map((lossDb) => lossDb.toFixed(1)).join(" | ")} |`);
  }
});

test("a plan uses the reflector's solved XPD", async () => {
  const isolatedScenario = {
    ...MEXICO,
    reuse: "1F2P",
    terminal: { xpdDb: 100 },
    interference: { adjacentDb: 200 },
  };
  const beams = [{ lat: 19.4, lon: -99.1 }];
  const solved = await plan({
    ...isolatedScenario,
    layout: { beams },
    antenna: { pattern: "reflector", focalRatio: 1.5 },
  });
  expect(solved.beams[0].ciTotalCenterDb).toBeCloseTo(34.07, 2);
});

test("a default plan raises no warning", async () => {
  expect((await plan()).summary.warnings).toEqual([]);
});
