import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { getCountryOutline } from "../../src/geo/places/countries.js";
import { plan } from "../../src/plan/plan.js";
import { probe } from "../../src/plan/probe/probe.js";
import { fleet } from "../../src/study/fleet/fleet.js";
import {
  computeAngleDeg,
  computeGroundPosition,
  computeRayDirection,
  computeSatellitePosition,
  findUncoveredPoints,
  samplePolygons,
  subtractVectors,
} from "./geometry.js";

const MEXICO = { regions: ["mexico"] };
const sumBy = (items, getValue) => items.reduce((total, item) => total + getValue(item), 0);

function expectValidFleet({ plans }, maxBeams, separationDeg, points) {
  const slots = plans.map(({ summary }) => summary.slotDeg);
  for (const [i, { beams }] of plans.entries()) {
    expect(beams.length).toBeLessThanOrEqual(maxBeams);
    for (const otherSlot of slots.slice(0, i))
      expect(
        computeAngleDeg(computeSatellitePosition(otherSlot), computeSatellitePosition(slots[i])),
      ).toBeGreaterThan(separationDeg - 1e-6);
  }
  expect(findUncoveredPoints(plans, points)).toEqual([]);
}

test("Latin America needs three satellites of 300 beams, with no gaps or double counting", async () => {
  const [result, { summary: singleSatellite }] = [await fleet(), await plan()];
  const { satellites } = result.summary;
  const points = samplePolygons(
    singleSatellite.countries.flatMap(({ iso }) => getCountryOutline(iso)),
    0.5,
  );
  expect(satellites).toHaveLength(Math.ceil(singleSatellite.beams / 300));
  expectValidFleet(result, 300, 2, points);
  expect(findUncoveredPoints(result.plans.slice(1), points)).not.toEqual([]);

  expect(sumBy(satellites, ({ demand }) => demand.population)).toBe(singleSatellite.demand.population);
  for (const [i, { areaKm2 }] of singleSatellite.regions.entries())
    expect(sumBy(satellites, ({ regions }) => regions[i].areaKm2) / areaKm2).toBeCloseTo(1, 5);
});

test("any bounding box gives a valid partition, including across the antimeridian", async () => {
  const boxes = fc.record({
    west: fc.integer({ min: -180, max: 179 }),
    south: fc.integer({ min: -50, max: 40 }),
    maxBeams: fc.integer({ min: 12, max: 40 }),
    separationDeg: fc.constantFrom(2, 2.5, 6),
  });
  await fc.assert(
    fc.asyncProperty(boxes, async ({ west, south, ...limits }) => {
      const ring = [
        [0, 0],
        [14, 0],
        [14, 10],
        [0, 10],
        [0, 0],
      ].map(([x, y]) => [west + x, south + y]);
      const input = { regions: [{ type: "Polygon", coordinates: [ring] }], antenna: { beamwidthDeg: 0.4 } };
      expectValidFleet(
        await fleet(input, limits),
        limits.maxBeams,
        limits.separationDeg,
        samplePolygons([[ring]], 0.25),
      );
    }),
    { numRuns: 4, examples: [[{ west: 173, south: -20, maxBeams: 25, separationDeg: 2 }]] },
  );
});

test("regions not visible from one slot get separate satellites and a warning", async () => {
  const result = await fleet({ regions: ["cuba", "sri lanka"] });
  expect(result.summary.satellites.map(({ countries }) => countries.at(-1).iso).sort()).toEqual(["CU", "LK"]);
  expect(result.summary.warnings[0]).toMatch(/could not see all/);
  expectValidFleet(result, 300, 2, samplePolygons(["CU", "LK"].flatMap(getCountryOutline), 0.2));
});

test("explicit slots are used, and each serves only its visible area", async () => {
  const result = await fleet(MEXICO, { slots: "40W,160W", maxPowerW: 1500 });
  expect(result.summary.satellites.map(({ slotDeg }) => slotDeg)).toEqual([-160, -40]);
  expect(result.summary.maxBeams).toBe(75);
  expectValidFleet(result, 75, 120, samplePolygons(getCountryOutline("MX"), 0.2));
});

test("a single-satellite fleet equals the result of plan()", async () => {
  const { plans } = await fleet(MEXICO);
  expect(plans.map(({ summary }) => summary)).toEqual([(await plan(MEXICO)).summary]);
});

describe("interference between satellites", () => {
  const input = { ...MEXICO, antenna: { pattern: "gaussian" }, interference: { interferers: "all" } };

  test("equals the co-channel sum weighted by S.465 at the topocentric angle", async () => {
    const { plans, summary } = await fleet(input, { slots: [-103, -100] });
    const dishDbi = 10 * Math.log10(0.6 * ((Math.PI * 0.6 * 20e9) / 299_792_458) ** 2);
    let worstDb = Infinity;
    for (const [serving, interfering] of [plans, plans.toReversed()]) {
      const sites = serving.beams.map(({ center }) => ({ lon: center.lon + 0.2, lat: center.lat - 0.1 }));
      for (const { lon, lat, beam, ciDb } of await probe(serving, sites)) {
        const { color, axis } = serving.beams[beam - 1];
        const computeLineOfSight = ({ summary }) =>
          subtractVectors(computeGroundPosition(lon, lat), computeSatellitePosition(summary.slotDeg));
        const computeFlux = (from, ray) =>
          10 **
            (-1.2 *
              (computeAngleDeg(computeLineOfSight(from), computeRayDirection(from.summary.slotDeg, ray)) /
                0.32) **
                2) /
          Math.hypot(...computeLineOfSight(from)) ** 2;
        const sumCoChannelFlux = (from) =>
          sumBy(from.beams, (b) => (b.color === color && b.axis !== axis ? computeFlux(from, b.axis) : 0));
        const sideLobeDbi =
          32 - 25 * Math.log10(computeAngleDeg(computeLineOfSight(serving), computeLineOfSight(interfering)));
        const expectedDb =
          10 *
          Math.log10(
            computeFlux(serving, axis) /
              (sumCoChannelFlux(serving) +
                sumCoChannelFlux(interfering) * 10 ** ((sideLobeDbi - dishDbi) / 10)),
          );
        expect(ciDb).toBeCloseTo(expectedDb, 1);
        worstDb = Math.min(worstDb, expectedDb);
      }
    }
    expect(Math.min(...summary.satellites.map(({ ci }) => ci.worstDb))).toBeLessThan(worstDb + 0.1);
  });

  test("lowers C/I and capacity, and less with a wider separation or a larger dish", async () => {
    const computeCiLossDb = async (slots, diameterM) => {
      const { summary, plans } = await fleet(
        { ...MEXICO, reuse: "2F2P", terminal: { diameterM } },
        { slots },
      );
      const [first] = summary.satellites;
      const standalone = (await plan(plans[0].scenario)).summary;
      expect(first.alone).toEqual({
        ciTotal: standalone.ciTotal,
        capacityGbps: standalone.capacity.totalGbps,
      });
      expect(first.capacity.totalGbps).toBeLessThan(first.alone.capacityGbps);
      return first.alone.ciTotal.worstDb - first.ciTotal.worstDb;
    };
    const closeDb = await computeCiLossDb([-101, -99], 0.6);
    expect(closeDb).toBeGreaterThan(1);
    expect(await computeCiLossDb([-103, -97], 0.6)).toBeLessThan(closeDb);
    expect(await computeCiLossDb([-101, -99], 1.2)).toBeLessThan(closeDb);
  });
});

test.each([
  [{ maxBeams: 1 }, /limit of 1 beam on a satellite take more than 60 satellites/],
  [{ maxBeams: 2.5 }, /whole number/],
  [{ maxPowerW: 10 }, /One beam takes 20 W, above the power limit of 10 W/],
  [{ maxBeams: 40, separationDeg: 80 }, /separation blocks this fleet: 3 satellites 80° apart/],
  [{ maxPowerW: 600, slots: "100W,90W" }, /breaks the power limit of 600 W.*at least 4 slots/],
  [{ slots: "100W,20E" }, /below the horizon from 20°E/],
  [{ slots: "100W,auto" }, /"auto" is no longitude/],
])("infeasible options %j throw an error naming the constraint", async (options, message) => {
  await expect(fleet(MEXICO, options)).rejects.toThrow(message);
});

test("a fleet's scenario stores its limits and slots, and reproduces the fleet", async () => {
  const first = await fleet({ regions: ["cuba"] }, { maxBeams: 14, slots: "90W,70W" });
  expect(first.scenario.fleet).toEqual({ maxBeams: 14, slotsDeg: [-90, -70], separationDeg: 2 });
  expect((await fleet(first.scenario)).summary).toEqual(first.summary);
});
