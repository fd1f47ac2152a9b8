import { expect, test } from "vitest";
import { compare, fleet, plan, sweep } from "../../src/index.js";

const computeSummary = async (scenario) => (await plan(scenario)).summary;

test("meetsTargetAreaFraction is relative to the whole service area", async () => {
  expect((await computeSummary({ regions: ["peru"] })).meetsTargetAreaFraction).toBe(1);
  const half = await computeSummary({ regions: ["peru"], layout: { coverage: 0.5 } });
  expect(half.meetsTargetFraction).toBe(1);
  expect(half.meetsTargetAreaFraction).toBeCloseTo(half.coveredFraction, 5);
  const low = await computeSummary({
    regions: ["argentina"],
    satellite: { longitudeDeg: -65, minElevationDeg: 45 },
  });
  expect(low.meetsTargetAreaFraction).toBeCloseTo(low.regions[0].visibleFraction, 3);
});

test("meetsTargetAreaFraction includes the pointing error", async () => {
  const scenario = {
    regions: ["peru"],
    satellite: { pointingErrorDeg: 0.1 },
    layout: { spacing: 1 },
    reuse: "2F2P",
  };
  const { summary, beams } = await plan(scenario);
  expect(beams.filter(({ meetsTarget }) => meetsTarget)).toEqual([]);
  expect(summary.meetsTargetFraction).toBe(1);
  expect(summary.meetsTargetAreaFraction).toBeLessThan(0.95);
});

test("sweep and compare agree on which schemes meet the target under pointing error", async () => {
  const scenario = {
    regions: ["peru"],
    satellite: { pointingErrorDeg: 0.07 },
    antenna: { beamwidthDeg: 0.4 },
  };
  const schemes = ["3F1P", "2F2P", "7F1P"];
  const { plans, verdict } = await compare(scenario, schemes);
  const { rows } = await sweep(scenario, { vary: { reuse: schemes }, limits: { minCiTotalDb: 14.5 } });
  expect(schemes.filter((_, i) => rows[i].brokenLimits.length === 0)).toEqual(verdict.meetingTarget);
  expect(verdict.meetingTarget).toContain("7F1P");
  // Without the pointing error, more schemes would pass.
  const nominalCount = plans.filter(({ summary }) => summary.meetsTargetFraction >= 0.95).length;
  expect(nominalCount).toBeGreaterThan(verdict.meetingTarget.length);
});

test("pair limit applies when all beams have one colour", async () => {
  const beams = Array.from({ length: 6000 }, (_, i) => ({
    lat: -20 + 0.2 * Math.floor(i / 80),
    lon: -60 + 0.2 * (i % 80),
    color: 1,
  }));
  const scenario = {
    regions: ["PY"],
    satellite: { longitudeDeg: -60 },
    antenna: { beamwidthDeg: 0.02 },
    layout: { beams },
    interference: { interferers: "all" },
  };
  await expect(plan(scenario)).rejects.toThrow(/36,000,000 pairs/);
});

test("fleet with a population coverage target succeeds when one satellite's box is unpopulated", async () => {
  const scenario = {
    regions: ["GL"],
    satellite: { minElevationDeg: 5 },
    layout: { coverage: 0.9, coverageOf: "people" },
  };
  expect((await fleet(scenario)).summary.beams).toBeGreaterThan(0);
});
