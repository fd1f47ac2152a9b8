import fc from "fast-check";
import { expect, test } from "vitest";
import { computeMeanTrafficLoss, computeOutageCountDistribution } from "../../src/gateways/site-diversity.js";
import { gateways, plan, preset } from "../../src/index.js";
import { computeJointOutage, computeThresholdsFromOutage } from "../../src/propagation/p618.js";
import { createSiteDiversityTable } from "../../src/validation/site-diversity.js";

const createPeruScenario = (gatewaySettings = {}, rain = {}) => ({
  regions: ["peru"],
  antenna: { beamwidthDeg: 0.45 },
  link: { model: "end-to-end" },
  rain: { climate: "estimate", rateMmH: 60, ...rain },
  gateways: gatewaySettings,
});
const computeTailProbability = (distribution, count) =>
  distribution.slice(count + 1).reduce((sum, p) => sum + p, 0);

test("joint outage of two sites matches the twelve ITU examples", () => {
  expect(createSiteDiversityTable().rows.map(({ agrees }) => agrees)).toEqual(Array(12).fill(true));
});

test.each([
  [10, 62],
  [100, 5.3],
  [500, 2.1],
  [1000, 1.18],
])("at %s km, joint outage of two sites is %s times the independent value", (km, ratio) => {
  const levels = computeThresholdsFromOutage(0.5, 5);
  const jointProbability = computeJointOutage(levels, levels, km);
  expect(jointProbability / 0.005 ** 2 / ratio).toBeCloseTo(1, 1);
  expect(computeOutageCountDistribution([0.005, 0.005], jointProbability)[2] / jointProbability).toBeCloseTo(
    1,
    2,
  );
});

test("outages of independent gateways follow the binomial distribution", () => {
  const distribution = computeOutageCountDistribution(Array(18).fill(0.01), 153e-4);
  for (const [spares, anyLost, meanLost] of [
    [0, 16.55, 1],
    [1, 1.376, 0.08538],
    [2, 0.07292, 0.004733],
  ]) {
    expect((100 * computeTailProbability(distribution, spares)) / anyLost).toBeCloseTo(1, 2);
    expect((100 * computeMeanTrafficLoss(distribution, spares)) / meanLost).toBeCloseTo(1, 2);
  }
});

test("correlated outage on a 500 km lattice is within 15 % of an independent simulation", () => {
  const positions = Array.from({ length: 18 }, (_, i) => [
    (i % 6) + (Math.floor(i / 6) % 2) / 2,
    Math.floor(i / 6) * 0.866,
  ]);
  const levels = computeThresholdsFromOutage(1, 5);
  const pairs = positions.flatMap(([x, y], i) =>
    positions
      .slice(0, i)
      .map(([x2, y2]) => computeJointOutage(levels, levels, 500 * Math.hypot(x - x2, y - y2))),
  );
  const distribution = computeOutageCountDistribution(
    Array(18).fill(0.01),
    pairs.reduce((sum, jointProbability) => sum + jointProbability),
  );
  expect(Math.abs(computeTailProbability(distribution, 1) / 0.0173 - 1)).toBeLessThan(0.15);
  expect(Math.abs(computeTailProbability(distribution, 2) / 0.00146 - 1)).toBeLessThan(0.15);
});

test("each beam is assigned within gateway capacity, and the spare count is minimal", async () => {
  const { beams, summary } = await plan(createPeruScenario());
  const { sites, working, spares, availabilityPercent } = summary.gateways;
  expect(working).toBe(Math.ceil(beams.length / 12));
  for (const [i, site] of sites.entries()) {
    const fed = beams.filter(({ gateway }) => gateway === i + 1);
    expect(fed.length).toBe(site.beams);
    expect(site.isSpare ? fed.length : Math.ceil((fed.length * 625) / 8000)).toBe(site.isSpare ? 0 : 1);
  }
  expect(spares).toBeGreaterThan(0);
  expect(availabilityPercent).toBeGreaterThan(100 - 0.3 / 5);
  expect(
    (await plan(createPeruScenario({ spares: spares - 1 }))).summary.gateways.availabilityPercent,
  ).toBeLessThan(100 - 0.3 / 5);
  expect((await gateways(createPeruScenario())).gateways).toEqual(sites);
});

test("a gateway shortage limits capacity, and the default count does not", async () => {
  const { summary: unlimited } = await plan(createPeruScenario({ count: 1 }));
  expect(unlimited.gateways.fedFraction).toBe(1);
  for (const cap of [{ maxCount: 1 }, { sites: [{ lat: -16.4, lon: -71.5 }] }]) {
    const { summary } = await plan(createPeruScenario(cap));
    expect(summary.gateways.fedFraction).toBeCloseTo(8000 / (625 * summary.beams), 5);
    expect(
      summary.capacity.totalGbps / unlimited.capacity.totalGbps / summary.gateways.fedFraction,
    ).toBeCloseTo(1, 1);
    expect(summary.warnings.join()).toMatch(/gateways and have 1/);
    const getStepGbps = (name) => summary.ladder.find(({ step }) => step === name).gbps;
    expect(getStepGbps("gateways")).toBeLessThan(0.5 * getStepGbps("feeder"));
  }
});

test("a spare takes a smaller town if the working gateways occupy every large one", async () => {
  const { network, warnings } = await gateways({
    regions: ["colombia"],
    reuse: "2F2P",
    rain: { availabilityPercent: 99.5, climate: "estimate" },
    satellite: { pointingErrorDeg: 0.05 },
    antenna: { model: "auto" },
    link: { model: "end-to-end" },
  });
  expect(network.spares).toBeGreaterThan(0);
  expect(network.availabilityPercent).toBeGreaterThanOrEqual(99.9);
  expect(warnings.join()).toMatch(/Too few large towns fit/);
});

test("an additional spare never lowers availability", async () => {
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 40, max: 150 }), fc.nat(2), async (rateMmH, spares) => {
      const computeAvailability = async (count) =>
        (await gateways(createPeruScenario({ spares: count }, { rateMmH }))).network.availabilityPercent;
      expect(await computeAvailability(spares + 1)).toBeGreaterThan(await computeAvailability(spares));
    }),
    { numRuns: 5 },
  );
});

test("placement avoids Amazonia and remote islands", async () => {
  const placed = (await gateways(preset("cornejo-q"))).gateways;
  const isInAmazonia = ({ lat, lon }) => lat > -10 && lat < 3 && lon > -74 && lon < -48;
  expect(placed.filter((site) => isInAmazonia(site) || (site.lat < 5 && site.lon < -82))).toEqual([]);
});
