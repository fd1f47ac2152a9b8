import { expect, test } from "vitest";
import { REALISTIC_SETTINGS } from "../../src/scenario/model-defaults.js";
import { realistic } from "../../src/scenario/realistic.js";
import { resolveScenario } from "../../src/scenario/resolve.js";

test("setting another key in the same section preserves the realistic model", () => {
  const scenario = realistic({ antenna: { beamwidthDeg: 0.5 }, link: { totalPowerW: 100 } });
  expect(scenario).toMatchObject(REALISTIC_SETTINGS);
  expect([scenario.antenna.beamwidthDeg, scenario.link.totalPowerW]).toEqual([0.5, 100]);
});

test("realistic() preserves non-default values of a resolved scenario", () => {
  const saved = resolveScenario({ antenna: { model: "array" } });
  expect(realistic(saved)).toMatchObject({ ...REALISTIC_SETTINGS, antenna: { model: "array" } });
});
