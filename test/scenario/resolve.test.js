import { expect, test } from "vitest";
import { InputError } from "../../src/index.js";
import { PRESETS } from "../../src/scenario/presets.js";
import { resolveScenario } from "../../src/scenario/resolve.js";

test("the later of two mutually exclusive keys replaces the earlier", () => {
  const { antenna, layout, link } = resolveScenario(
    { antenna: { beamwidthDeg: 0.4 }, layout: { spacingDeg: 0.3 }, link: { powerPerBeamW: 5 } },
    { antenna: { diameterM: 2 }, layout: { spacing: 1 }, link: { totalPowerW: 900 } },
  );
  expect([antenna.beamwidthDeg, layout.spacingDeg, link.powerPerBeamW]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  expect([antenna.diameterM, layout.spacing, link.totalPowerW]).toEqual([2, 1, 900]);
});

test.each([{}, ...PRESETS.map(({ scenario }) => scenario)])("resolveScenario is idempotent", (input) => {
  const resolved = resolveScenario(input);
  expect(JSON.stringify(resolveScenario(resolved))).toBe(JSON.stringify(resolved));
});

test("values are normalised to a canonical form", () => {
  for (const longitudeDeg of [-100, "-100", "100W", "260E", 260]) {
    expect(resolveScenario({ satellite: { longitudeDeg } }).satellite.longitudeDeg).toBe(-100);
  }
  expect(resolveScenario({ reuse: 3, antenna: { edgeTaperDb: -10 } })).toMatchObject({
    reuse: "3F1P",
    antenna: { edgeTaperDb: 10 },
    satellite: { longitudeDeg: "auto" },
  });
});

test.each([
  [
    { antenna: { beamwidth: 1 } },
    'Unknown key "antenna.beamwidth". The nearest known key is "antenna.beamwidthDeg".',
  ],
  [{ region: ["mexico"] }, 'The nearest known key is "regions"'],
  [{ antena: {} }, 'The nearest known key is "antenna"'],
  [JSON.parse('{"__proto__": {"x": 1}}'), "Unknown key"],
  [{ antenna: { beamwidthDeg: -1 } }, "antenna.beamwidthDeg is -1, but must be a number from 0.02 to 20."],
  [{ antenna: { beamwidthDeg: Number.NaN } }, "antenna.beamwidthDeg is NaN"],
  [{ antenna: { rolloff: 1.5 } }, "must be a whole number from 0 to 4"],
  [{ antenna: { beamwidthDeg: 1, diameterM: 1 } }, "Give only one"],
  [{ layout: { grid: "square" } }, 'must be "satellite" or "ground" or "h3"'],
  [{ layout: { beams: [{ lat: 99, lon: 0 }] } }, "layout.beams[0].lat is 99"],
  [{ interference: { interferers: "some" } }, 'must be a whole number from 1 to 50000 or "all"'],
  [{ satellite: { longitudeDeg: "100N" } }, "such as -100, 100W or 260E"],
  [{ antenna: { pattern: "gausian" } }, '"reflector" or a file.'],
  [{ type: "FeatureCollection" }, "spotbeam.scenario"],
  [{ reuse: 5 }, "No hexagonal lattice has a reuse of 5"],
  [{ regions: [] }, "at least 1"],
  [{ version: 3 }, "from a later Spotbeam"],
  [[], "must be an object"],
])("%j throws InputError with the cause", (input, message) => {
  expect(() => resolveScenario(input)).toThrow(InputError);
  expect(() => resolveScenario(input)).toThrow(message);
});
