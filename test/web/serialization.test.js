import { expect, test } from "vitest";
import { resolveScenario } from "../../src/scenario/resolve.js";
import { deserializeTaskInput, serializeTaskInput } from "../../web/engine/serialization.js";

test("task input round-trips through serialization, with scenario regions encoded as JSON text", () => {
  const scenario = resolveScenario({
    regions: ["PE", { type: "Point", coordinates: [-99, 19] }],
    rain: { rateMmH: 50 },
  });
  const bytes = Uint8Array.of(1, 2);
  for (const input of [
    scenario,
    { scenario, bytes },
    { scenarios: [scenario, scenario] },
    scenario.regions,
    undefined,
  ]) {
    expect(deserializeTaskInput(structuredClone(serializeTaskInput(input)))).toEqual(input);
  }
  expect(serializeTaskInput({ scenarios: [scenario] }).scenarios[0].regions).toBe(
    JSON.stringify(scenario.regions),
  );
});
