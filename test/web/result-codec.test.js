import { expect, test } from "vitest";
import { compareAllocations, fleet } from "../../src/index.js";
import { resolveScenario } from "../../src/scenario/resolve.js";
import { applyScenarioChanges, diffScenarios } from "../../web/state/scenario-changes.js";
import { decodeStudyOutput, encodeStudyOutput } from "../../web/studies/result-codec.js";

const MODES = ["uniform", "power"];
const URUGUAY = { regions: ["uruguay"], antenna: { beamwidthDeg: 0.5 } };

test("a comparison of allocations is restored from its code, but not for another scenario", async () => {
  const sites = [
    { lat: -34.5, lon: -56.2, population: 9e5, attributes: { phone: "555" } },
    { lat: -31.4, lon: -57.8, population: 2e4 },
  ];
  const scenario = resolveScenario({ ...URUGUAY, demand: { sites } });
  const output = { options: MODES, result: await compareAllocations(scenario, MODES) };
  const code = encodeStudyOutput({ scenario, ...output });
  expect(code.length).toBeLessThan(3000);
  expect(await decodeStudyOutput({ scenario, code }, {})).toEqual(output);
  expect(await decodeStudyOutput({ scenario: resolveScenario(URUGUAY), code }, {})).toBeUndefined();
});

test("a fleet is restored with the same satellites and beams", async () => {
  const scenario = resolveScenario({ ...URUGUAY, fleet: { maxBeams: 4 } });
  const result = await fleet(scenario);
  expect(result.plans.length).toBeGreaterThan(1);
  const code = encodeStudyOutput({ scenario, options: {}, result });
  expect((await decodeStudyOutput({ scenario, code }, {})).result).toEqual(result);
});

test("scenario changes set, replace and remove keys", () => {
  const from = resolveScenario({ ...URUGUAY, link: { totalPowerW: 40 } });
  const to = resolveScenario({ regions: ["belize"], antenna: { diameterM: 2 }, reuse: "2F2P" });
  expect(applyScenarioChanges(from, diffScenarios(from, to))).toEqual(to);
  expect(applyScenarioChanges(to, diffScenarios(to, from))).toEqual(from);
});
