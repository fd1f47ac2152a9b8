import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../src/base/input-error.js";
import { field } from "../../src/plan/field/field.js";
import { plan } from "../../src/plan/plan.js";
import { getPlanContext } from "../../src/plan/plan-context.js";
import { probe } from "../../src/plan/probe/probe.js";
import { getPixel, sampleServedPixels } from "./pixels.js";

const mexico = await plan({ regions: ["mexico"] });
const ZERO_MASK_SATELLITE = { longitudeDeg: -100, minElevationDeg: 0 };
const CUSTOM_BEAMS = [
  { lon: -99, lat: 19 },
  { lon: -98, lat: 19.6 },
  { lon: -110, lat: 55 },
  { lon: -150, lat: 62 },
];

test.each([
  ["the satellite's lattice", { regions: ["mexico"] }],
  ["the ground grid", { regions: ["Chile"], layout: { grid: "ground", rotationDeg: 17 } }],
  ["H3", { regions: ["Peru"], layout: { grid: "h3" } }],
  [
    "a user's own beams",
    { regions: ["mexico"], satellite: ZERO_MASK_SATELLITE, layout: { beams: CUSTOM_BEAMS } },
  ],
  [
    "wide own beams",
    { satellite: ZERO_MASK_SATELLITE, antenna: { beamwidthDeg: 5 }, layout: { beams: CUSTOM_BEAMS } },
  ],
  [
    "cells at the horizon",
    { regions: ["Canada"], satellite: ZERO_MASK_SATELLITE, antenna: { beamwidthDeg: 1 } },
  ],
  [
    "ground cells at the horizon",
    {
      regions: ["Canada"],
      satellite: ZERO_MASK_SATELLITE,
      antenna: { beamwidthDeg: 2 },
      layout: { grid: "ground" },
    },
  ],
  ["cells under the mask", { regions: ["Canada"], antenna: { beamwidthDeg: 1 } }],
  ["cells across 180°", { regions: ["Fiji"] }],
])("field has values at exactly the served pixels: %s", async (_, scenario) => {
  const inputPlan = await plan(scenario);
  const { arrangement, visible } = await getPlanContext(inputPlan);
  const checkField = async (options) => {
    const result = await field(inputPlan, { field: "gain", ...options });
    let [servedCount, mismatchCount] = [0, 0];
    for (let i = 0; i < result.values.length; i++) {
      const { lon, lat, value } = getPixel(result, i);
      const isServed = visible.isVisible(lon, lat) && arrangement.findBeamIndex(lon, lat) >= 0;
      if (isServed) servedCount++;
      if (isServed === Number.isNaN(value)) mismatchCount++;
    }
    expect({ wrong: mismatchCount, points: result.points }).toEqual({ wrong: 0, points: servedCount });
  };
  await checkField({ width: 150 });
  // Zoom in on outline vertices, where the outline deviates from the exact edge.
  const vertices = inputPlan.beams.flatMap(({ outline }) => outline);
  await fc.assert(
    fc.asyncProperty(
      fc.nat(vertices.length - 1),
      fc.constantFrom(0.002, 0.05, 1),
      fc.constantFrom(-360, 0),
      (i, size, turn) => {
        const [lon, lat] = vertices[i];
        return checkField({
          width: 30,
          bounds: [lon + turn - size, lat - 0.9 * size, lon + turn + 1.1 * size, lat + size],
        });
      },
    ),
    { numRuns: 40 },
  );
});

test.each([
  ["ci", "ciDb"],
  ["ci-total", "ciTotalDb"],
  ["gain", "gainDb"],
  ["eirp", "eirpDbw"],
  ["pfd", "pfdDbwM2Mhz"],
  ["elevation", "elevationDeg"],
  ["rate", "rateMbps"],
])("%s field matches probe values", async (name, key) => {
  const pixels = sampleServedPixels(await field(mexico, { field: name, width: 120 }), 100);
  const probes = await probe(mexico, pixels);
  expect(probes.length).toBeGreaterThan(90);
  for (const [i, { value }] of pixels.entries())
    expect(value).toBeCloseTo(probes[i][key], name === "rate" ? 0 : 1.8);
});

test("Mercator rows are evenly spaced in northing", async () => {
  const { values, width, height } = await field(mexico, {
    field: "elevation",
    width: 3,
    bounds: [-104.5, 18, -101.5, 28],
    projection: "mercator",
  });
  const [south, north] = [18, 28].map((lat) => Math.log(Math.tan(Math.PI / 4 + (lat * Math.PI) / 360)));
  expect(height).toBe(11);
  const lat = (360 / Math.PI) * Math.atan(Math.exp((south + north) / 2)) - 90;
  const [{ elevationDeg }] = await probe(mexico, [{ lon: -103, lat }]);
  expect(values[5 * width + 1]).toBeCloseTo(elevationDeg, 2);
});

test("field is identical after a JSON round trip of the plan", async () => {
  const options = { field: "ci", width: 60 };
  expect(await field(JSON.parse(JSON.stringify(mexico)), options)).toEqual(await field(mexico, options));
});

test("field rejects if its signal is already aborted", async () => {
  await expect(field(mexico, { field: "ci", width: 60 }, { signal: AbortSignal.abort() })).rejects.toThrow(
    /abort/,
  );
});

test.each([false, true])(
  "field rejects when aborted asynchronously during computation (beyondCells: %s)",
  async (beyondCells) => {
    const controller = new AbortController();
    const onProgress = ({ stage, fraction }) => {
      if (!stage.includes("field") || fraction > 0) return;
      setTimeout(() => controller.abort());
      // Blocks the thread to simulate a slow cell.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 40);
    };
    const fieldPromise = field(
      mexico,
      { field: "ci", width: 60, beyondCells },
      { signal: controller.signal, onProgress },
    );
    await expect(fieldPromise).rejects.toThrow(/abort/);
  },
);

test.each([
  [{ field: "toString" }, /Unknown field "toString". Choose one of ci, /],
  [{ width: 0 }, /width of 0/],
  [{ width: 1.5 }, /whole number/],
  [{ width: 1e6 }, /50,000,000 pixels/],
  [{ bounds: [10, 0, -10, 5] }, /west, south, east and north/],
  [{ bounds: [0, 0, 10, 90], projection: "mercator" }, /bounds/],
  [{ projection: "utm" }, /lonlat or mercator/],
])("throws InputError for %j", async (options, message) => {
  const fieldPromise = field(mexico, { field: "ci", width: 10, ...options });
  await expect(fieldPromise).rejects.toThrow(InputError);
  await expect(fieldPromise).rejects.toThrow(message);
});
