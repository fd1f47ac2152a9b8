import { booleanPointInPolygon, multiPolygon } from "@turf/turf";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { computeLineOfSight } from "../../src/geo/orbit/line-of-sight.js";
import { field, fleet, fleetToGeoJSON, openFleet, plan, probe } from "../../src/index.js";
import { getCellPolygons } from "../../src/plan/types.js";
import { sampleServedPixels } from "./pixels.js";

const roundTripJson = (value) => JSON.parse(JSON.stringify(value));
const createPeruScenario = (beams, overrides = {}) => ({
  regions: ["peru"],
  satellite: { longitudeDeg: -75 },
  layout: { beams },
  ...overrides,
});

const THREE_BEAMS = [
  { lat: -12, lon: -77, color: 1, beamwidthDeg: 0.2, powerW: 10, bandwidthMhz: 625 },
  { lat: -9.5, lon: -76, color: 1, beamwidthDeg: 0.6, powerW: 60, bandwidthMhz: 625 },
  { lat: -12.5, lon: -74.5, color: 1, beamwidthDeg: 0.3, powerW: 10, bandwidthMhz: 312.5 },
];

test("three unequal beams match an independent numpy calculation", async () => {
  const result = await plan(createPeruScenario(THREE_BEAMS));
  const locations = [
    { lat: -12.2, lon: -77.2 },
    { lat: -8.5, lon: -76 },
    { lat: -12.3, lon: -74.5 },
  ];
  const probes = await probe(result, locations);
  expect(probes.map(({ beam }) => beam)).toEqual([1, 2, 3]);
  for (const [i, ciDb] of [10.29, 19.65, 12.05].entries())
    expect(Math.abs(probes[i].ciTotalDb - ciDb)).toBeLessThan(0.006);
  expect(probes.map(({ rateMbps }) => Math.round(rateMbps))).toEqual([1347, 1623, 749]);
  expect(probes[0].pieces.map(({ bandwidthMhz }) => bandwidthMhz)).toEqual([312.5, 312.5]);
  expect(result.summary.capacity.powerW).toBe(80);
  expect(result.beams[0].peakGainDbi).toBeCloseTo(10 * Math.log10(0.65 * ((70 * Math.PI) / 0.2) ** 2), 3);
});

test("a narrow beam creates a hole in the surrounding wide cell", async () => {
  const { beams } = await plan(
    createPeruScenario([
      { lat: -10, lon: -75, beamwidthDeg: 1 },
      { lat: -11, lon: -75.5, beamwidthDeg: 0.2 },
    ]),
  );
  expect(beams.map((beam) => getCellPolygons(beam).map((rings) => rings.length))).toEqual([[2], [1]]);
});

test("beams in different time slots or channels do not interfere, regardless of colour", async () => {
  for (const key of ["timeSlots", "channels"]) {
    const createPairScenario = (blocks) =>
      createPeruScenario([
        { lat: -10, lon: -75, color: 1, [key]: [1, 2] },
        { lat: -11.5, lon: -75, color: 2, [key]: blocks },
      ]);
    const [apart, sharing] = [await plan(createPairScenario([3])), await plan(createPairScenario([2, 3]))];
    expect(apart.beams[0].ciWorstDb).toBeNull();
    expect(sharing.beams[0].ciWorstDb).toBeLessThan(3);
    expect([apart, sharing].map(({ summary }) => summary.capacity.powerW)).toEqual([
      key === "timeSlots" ? 20 : 40,
      40,
    ]);
  }
});

test.each([
  [{ bandwidthMhz: 700 }, {}, /700 MHz, but 4F1P gives a beam at most 625 MHz/],
  [{ channels: [17] }, {}, /block 17, but there are only 16/],
  [{ powerW: 100 }, { link: { totalPowerW: 100 } }, /leaves nothing of the total/],
])("rejects a beam with %j", async (beamSettings, overrides, reason) => {
  await expect(
    plan(
      createPeruScenario(
        [
          { lat: -10, lon: -75, ...beamSettings },
          { lat: -12, lon: -75 },
        ],
        overrides,
      ),
    ),
  ).rejects.toThrow(reason);
});

test("plan copies the caller's region object", async () => {
  const region = {
    type: "Polygon",
    coordinates: [
      [
        [-76, -10],
        [-75, -10],
        [-75, -9],
        [-76, -10],
      ],
    ],
  };
  const result = await plan({ regions: [region] });
  region.coordinates[0][1][0] = 0;
  expect(result.scenario.regions[0].coordinates[0][1]).toEqual([-75, -10]);
});

/** Asserts that the cells, probes and fields of `result` agree, and are unchanged by a JSON round trip. */
async function expectConsistentResults(result) {
  const plans = result.plans ?? [result];
  const saved = roundTripJson(result);
  for (const [name, key] of [
    ["ci-total", "ciTotalDb"],
    ["rate", "rateMbps"],
    ["pfd-total", "pfdTotalDbwM2Mhz"],
  ]) {
    const raster = await field(result, { field: name, width: 50 });
    expect((await field(saved, { field: name, width: 50 })).values).toEqual(raster.values);
    const pixels = sampleServedPixels(raster, 60);
    const probes = await probe(result, pixels);
    expect(await probe(saved, pixels)).toEqual(probes);
    const mismatches = probes.filter(
      (probeResult, i) => !(Math.abs(probeResult[key] - pixels[i].value) < 0.02),
    );
    // Rate is a step function, so a pixel at a threshold may differ.
    expect(mismatches.length, name).toBeLessThanOrEqual(name === "rate" ? 1 : 0);
    for (const { satellite = 1, beam, ciTotalDb } of probes)
      expect(plans[satellite - 1].beams[beam - 1].ciTotalWorstDb).toBeLessThan(ciTotalDb + 0.1);
  }
  for (const satellitePlan of plans) {
    const centers = await probe(
      satellitePlan,
      satellitePlan.beams.map(({ center }) => center),
    );
    for (const [i, { ciTotalDb }] of centers.entries())
      expect(ciTotalDb).toBeCloseTo(satellitePlan.beams[i].ciTotalCenterDb, 1);
  }
}

const createTenthsArbitrary = (low, high) => fc.integer({ min: low * 10, max: high * 10 }).map((n) => n / 10);
const unequalBeams = fc.uniqueArray(
  fc.record({
    lat: createTenthsArbitrary(-13, -7),
    lon: createTenthsArbitrary(-78, -72),
    beamwidthDeg: fc.constantFrom(0.2, 0.21, 0.35, 0.6, 0.9),
    powerW: createTenthsArbitrary(2, 60),
    bandwidthMhz: fc.constantFrom(200, 400, 625),
  }),
  { minLength: 2, maxLength: 12, selector: ({ lat, lon }) => `${lat} ${lon}` },
);

test("unequal beams give consistent results, and each served point is in exactly one cell", async () => {
  const choices = [fc.constantFrom("3", "4F2P", "2F2P"), fc.constantFrom(2, "all")];
  await fc.assert(
    fc.asyncProperty(unequalBeams, ...choices, async (beams, reuse, interferers) => {
      const result = await plan(createPeruScenario(beams, { reuse, interference: { interferers } }));
      await expectConsistentResults(result);

      const axes = beams.map(({ lon, lat }) => computeLineOfSight(-75, lon, lat));
      const cells = result.beams.map((beam) => multiPolygon(getCellPolygons(beam)));
      const locations = Array.from({ length: 150 }, (_, i) => ({
        lon: -80 + 10 * ((i * 0.7548777) % 1),
        lat: -15 + 10 * ((i * 0.5698403) % 1),
      }));
      for (const { lon, lat, beam } of await probe(result, locations)) {
        const { u, v, w } = computeLineOfSight(-75, lon, lat);
        const ratios = axes.map(
          (axis, i) =>
            (Math.acos(u * axis.u + v * axis.v + w * axis.w) * 180) / Math.PI / beams[i].beamwidthDeg,
        );
        const [minRatio, next] = [...ratios, 0.6].sort((a, b) => a - b);
        const containingBeams = cells.flatMap((cell, i) =>
          booleanPointInPolygon([lon, lat], cell) ? [i + 1] : [],
        );
        expect(containingBeams.length).toBeLessThanOrEqual(1);
        if (next - minRatio < 0.005) continue;
        expect(beam).toBe(ratios.indexOf(minRatio) + 1 || null);
        expect(containingBeams).toEqual(beam ? [beam] : []);
      }
    }),
    { numRuns: 12 },
  );
});

describe("fleet", () => {
  test("cells, probes and fields are consistent", async () => {
    const choices = [fc.constantFrom("3", "2F2P"), createTenthsArbitrary(1, 4), fc.constantFrom(3, "all")];
    await fc.assert(
      fc.asyncProperty(...choices, async (reuse, apart, interferers) => {
        const scenario = {
          regions: ["peru"],
          antenna: { beamwidthDeg: 0.6 },
          reuse,
          interference: { interferers },
        };
        await expectConsistentResults(await fleet(scenario, { slots: [-75 - apart, -75], separationDeg: 1 }));
      }),
      { numRuns: 3 },
    );
  });

  test("results share no objects between calls", async () => {
    const createFleet = () =>
      fleet({ regions: ["UY"], antenna: { beamwidthDeg: 0.6 } }, { slots: [-58, -54] });
    const first = await createFleet();
    const saved = roundTripJson(first);
    first.plans[0].scenario.terminal.diameterM = 3;
    first.scenario.interference.targetDb = 40;
    expect(await createFleet()).toEqual(saved);
  });

  test("reports the other satellite's beam as the strongest interferer after a file round trip", async () => {
    const original = await fleet({ regions: ["mexico"] }, { slots: "101W,99W" });
    const opened = await openFleet(roundTripJson(fleetToGeoJSON(original)).spotbeam);
    expect(opened).toEqual(original);
    const location = { lat: 20.578, lon: -102.658 };
    const [{ ciDb, satellite, contributions }] = await probe(roundTripJson(opened), [location]);
    expect(ciDb).toBeCloseTo(15.6, 1);
    expect(contributions[0].satellite).toBe(3 - satellite);
    expect(contributions[0].fraction).toBeGreaterThan(0.5);
  });
});

test("the summary uses the beams' width when none has the scenario's", async () => {
  const { summary } = await plan({
    regions: ["bolivia"],
    layout: { beams: [{ lat: -17, lon: -64, beamwidthDeg: 1.2 }] },
  });
  // D = 70 λ / θ3, at 20 GHz.
  expect(summary).toMatchObject({ beamwidthDeg: 1.2, diameterM: 0.8744, regions: [{ beamsByArea: 3 }] });
});
