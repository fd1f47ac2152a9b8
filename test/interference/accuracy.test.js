import { describe, expect, test, vi } from "vitest";
import { createDirection } from "../../src/base/direction.js";
import { computeLineOfSight } from "../../src/geo/orbit/line-of-sight.js";
import { field } from "../../src/plan/field/field.js";
import { plan } from "../../src/plan/plan.js";
import { getPlanContext } from "../../src/plan/plan-context.js";
import { probe } from "../../src/plan/probe/probe.js";
import { sampleServedPixels } from "../plan/pixels.js";
import { createReferenceModel } from "./reference-model.js";

const TOLERANCE_DB = 0.02;
const createBox = (west, south, east, north) => ({
  type: "Polygon",
  coordinates: [
    [
      [west, south],
      [east, south],
      [east, north],
      [west, north],
      [west, south],
    ],
  ],
});
const createScenario = (regions, antenna, overrides = {}) => ({
  regions,
  antenna: { beamwidthDeg: 0.32, ...antenna },
  interference: { interferers: "all" },
  ...overrides,
});
const withInterferers = (interferers) => ({ interference: { interferers } });

const CASES = {
  "n = 0": createScenario(["mexico"], { rolloff: 0 }, { reuse: "3" }),
  "n = 1": createScenario(["mexico"], { rolloff: 1 }),
  "n = 2": createScenario(["mexico"], { beamwidthDeg: 0.2 }, { reuse: "4F2P" }),
  "a deep taper": createScenario(["mexico"], { edgeTaperDb: 25 }, { reuse: "3" }),
  "one interferer, through its nulls": createScenario(
    ["mexico"],
    { rolloff: 0 },
    { reuse: "3", ...withInterferers(1) },
  ),
  "six interferers": createScenario(["mexico"], {}, { reuse: "7", ...withInterferers(6) }),
  "the narrowest beams, far from nadir": createScenario(
    [createBox(55, 20, 58, 21.5)],
    { beamwidthDeg: 0.02, rolloff: 0 },
    {
      satellite: { longitudeDeg: 0 },
      reuse: "3",
    },
  ),
  "wide beams": createScenario(["latin-america"], { beamwidthDeg: 2.5 }, { reuse: "3" }),
  "wide spacing": createScenario(["mexico"], { beamwidthDeg: 0.15 }, { layout: { spacing: 1.4 } }),
  "2F2P": createScenario(["mexico"], { beamwidthDeg: 0.25 }, { reuse: "2F2P" }),
  "the H3 grid": createScenario(["mexico"], {}, { layout: { grid: "h3" } }),
};

/** Returns the maximum error over `pairs` whose exact value is below 40 dB. Asserts that over a quarter of them are. */
function computeMaxErrorDb(pairs) {
  const low = pairs.filter(([, exact]) => exact < 40);
  expect(low.length).toBeGreaterThan(pairs.length / 4);
  return Math.max(...low.map(([fast, exact]) => Math.abs(fast - exact)));
}

async function computeFieldErrorDb(result, name, computeReference) {
  const { arrangement, slotDeg } = await getPlanContext(result);
  // At this width, cells have enough pixels for the polynomial fit to be used.
  const pixels = sampleServedPixels(await field(result, { field: name, width: 700 }), 1200);
  return computeMaxErrorDb(
    pixels.map(({ lon, lat, value }) => [
      value,
      computeReference(arrangement.findBeamIndex(lon, lat) + 1, computeLineOfSight(slotDeg, lon, lat))[name],
    ]),
  );
}

describe.each(Object.entries(CASES))("matches the Bessel reference within 0.02 dB: %s", (_, scenario) => {
  test("field values", async () => {
    const result = await plan(scenario);
    for (const name of ["ci", "ci-total", "gain"]) {
      expect(await computeFieldErrorDb(result, name, createReferenceModel(result)), name).toBeLessThan(
        TOLERANCE_DB,
      );
    }
  });

  test("cell centres and probes", async () => {
    const result = await plan(scenario);
    const computeReference = createReferenceModel(result);
    const centers = result.beams.map(({ beam, axis, ciCenterDb }) => [
      ciCenterDb,
      computeReference(beam, createDirection(...axis)).ci,
    ]);
    const locations = sampleServedPixels(await field(result, { field: "elevation", width: 100 }), 150);
    const probes = (await probe(result, locations)).map(({ beam, lon, lat, ciDb }) => [
      ciDb,
      computeReference(beam, computeLineOfSight(result.summary.slotDeg, lon, lat)).ci,
    ]);
    expect(computeMaxErrorDb([...centers, ...probes])).toBeLessThan(TOLERANCE_DB);
  });
});

test.each(["gaussian", "s672"])(
  "field of the %s pattern matches its formula within 0.02 dB",
  async (pattern) => {
    const result = await plan(createScenario(["mexico"], { pattern }, { reuse: "3" }));
    const { antenna } = await getPlanContext(result);
    expect(
      await computeFieldErrorDb(result, "ci", createReferenceModel(result, antenna.pattern)),
    ).toBeLessThan(TOLERANCE_DB);
  },
);

test("field has the same accuracy without WebAssembly", async ({ onTestFinished }) => {
  const result = await plan(CASES["2F2P"]);
  vi.stubGlobal("WebAssembly", undefined);
  onTestFinished(() => vi.unstubAllGlobals());
  expect(await computeFieldErrorDb(result, "ci-total", createReferenceModel(result))).toBeLessThan(
    TOLERANCE_DB,
  );
});
