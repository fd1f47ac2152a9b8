import fc from "fast-check";
import { expect, test } from "vitest";
import { sumBy } from "../../src/base/numbers.js";
import { fromDb } from "../../src/base/units.js";
import { plan } from "../../src/plan/plan.js";
import { probe } from "../../src/plan/probe/probe.js";

const MEXICO_CITY = { lat: 19.4326, lon: -99.1332 };
const ONE_BEAM = { regions: ["mexico"], satellite: { longitudeDeg: -100 }, layout: { beams: [MEXICO_CITY] } };

const scenarios = fc.record({
  regions: fc.uniqueArray(fc.constantFrom("GT", "HN", "SV", "CU", "EC", "central-america-caribbean"), {
    minLength: 1,
    maxLength: 3,
  }),
  antenna: fc.record({ beamwidthDeg: fc.constantFrom(0.32, 0.5, 0.9) }),
  layout: fc.record({ grid: fc.constantFrom("satellite", "ground"), coverage: fc.constantFrom(1, 0.8) }),
  reuse: fc.constantFrom("1", "3", "4F2P", "2F2P"),
  link: fc.record({ powerPerBeamW: fc.constantFrom(0.5, 5, 50) }),
  rain: fc.record({ rateMmH: fc.integer({ min: 0, max: 100 }) }),
});
const assertForAllPlans = (checkPlan) =>
  fc.assert(
    fc.asyncProperty(scenarios, async (input) => checkPlan(await plan(input), input)),
    { numRuns: 12 },
  );

test("capacity and population sum consistently over beams, countries and regions", () =>
  assertForAllPlans(({ beams, summary }) => {
    for (const parts of [beams, summary.countries, summary.regions]) {
      expect(sumBy(parts, (part) => part.capacityGbps)).toBeCloseTo(summary.capacity.totalGbps, 2);
      expect(sumBy(parts, (part) => part.population)).toBe(summary.demand.coveredPopulation);
    }
  }));

test("beam capacity is non-decreasing in power and non-increasing in rain", () =>
  assertForAllPlans(async ({ beams }, input) => {
    const stronger = await plan({ ...input, link: { powerPerBeamW: input.link.powerPerBeamW * 1.3 } });
    for (const [i, { capacityGbps, rainCapacityGbps }] of beams.entries()) {
      expect(stronger.beams[i].capacityGbps).toBeGreaterThanOrEqual(capacityGbps);
      expect(rainCapacityGbps).toBeLessThanOrEqual(capacityGbps);
    }
  }));

test("probe rate is below the Shannon bound for the beam bandwidth", () =>
  assertForAllPlans(async (result) => {
    const centers = result.beams.map(({ anchor: [lon, lat] }) => ({ lon, lat }));
    for (const { cnDb, ciTotalDb, rateMbps } of await probe(result, centers)) {
      const cni = 1 / (fromDb(-cnDb) + fromDb(-ciTotalDb));
      expect(rateMbps).toBeLessThan(result.summary.capacity.beamBandwidthMhz * Math.log2(1 + cni));
    }
  }));

test("Mexico City link budget matches an independent numpy calculation", async () => {
  const [probeResult] = await probe(await plan({ ...ONE_BEAM, interference: { adjacentDb: 18.83 } }), [
    MEXICO_CITY,
  ]);
  expect(probeResult.budget.gainDbi).toBeCloseTo(54.87, 2);
  expect(probeResult.cnDb).toBeCloseTo(12.98, 1.7);
  expect(probeResult.modcod).toBe("16APSK 7/9");
  expect(probeResult.rateMbps).toBeCloseTo(1748, 0);
});

test("built-in city rain rate applies to a probe but not to beam capacity", async () => {
  const result = await plan(ONE_BEAM);
  expect(result.summary.capacity.rainGbps).toBeNull();
  const [city, countryside] = await probe(result, [MEXICO_CITY, { lat: 19.9, lon: -99 }]);
  expect(city.rainRateMmH).toBe(37.65);
  expect(city.rateInRainMbps).toBeLessThan(city.rateMbps);
  expect(countryside).toMatchObject({ beam: 1, rainDb: null, rateInRainMbps: null });
});
