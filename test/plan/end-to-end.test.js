import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { field, plan, probe } from "../../src/index.js";
import { REALISTIC_SETTINGS } from "../../src/scenario/model-defaults.js";
import { mergeScenarios } from "../../src/scenario/resolve.js";

const BASE = { regions: ["paraguay"], satellite: { longitudeDeg: -70 }, rain: { climate: "estimate" } };
const planWithOverrides = (...layers) => plan(mergeScenarios(BASE, ...layers));
const END_TO_END = { link: { model: "end-to-end" } };
const LOCATIONS = [
  { lat: -25.5, lon: -56.4 },
  { lat: -22.3, lon: -60 },
  { lat: -26.9, lon: -56 },
];
const sumDb = (...levels) => -10 * Math.log10(levels.reduce((sum, db) => sum + 10 ** (-db / 10), 0));

let endToEndPlan;
let probes;
beforeAll(async () => {
  endToEndPlan = await planWithOverrides(END_TO_END);
  probes = await probe(endToEndPlan, LOCATIONS);
});

test("each direction is the power sum of five terms, and limitedBy is the lowest", () => {
  for (const result of probes) {
    for (const link of [
      result.forward,
      result.return,
      result.forwardInRain,
      result.returnInRain,
      result.forwardInGatewayRain,
    ]) {
      const terms = [
        link.uplinkCnDb,
        link.uplinkCiDb,
        link.intermodulationDb,
        link.downlinkCnDb,
        link.downlinkCiDb,
      ];
      expect(link.cniDb).toBeCloseTo(sumDb(...terms), 6);
      expect(link[link.limitedBy]).toBe(Math.min(...terms));
    }
    expect(result.forward.rateMbps).toBeCloseTo(result.rateMbps, 1);
    expect(result.forward.downlinkCiDb).toBeCloseTo(result.ciTotalDb, 2);
  }
});

test("end-to-end results never exceed downlink-only results in the same atmosphere", () =>
  fc.assert(
    fc.asyncProperty(
      fc.integer({ min: 1, max: 200 }),
      fc.constantFrom("3F1P", "4F1P", "2F2P", "4F2P"),
      fc.integer({ min: 2, max: 8 }),
      async (powerPerBeamW, reuse, backoffDb) => {
        const overrides = { reuse, link: { powerPerBeamW, backoffDb, atmosphere: "itu" } };
        const [downlinkOnly, endToEnd] = [
          await planWithOverrides(overrides),
          await planWithOverrides(overrides, END_TO_END),
        ];
        expect(endToEnd.summary.ciTotal).toEqual(downlinkOnly.summary.ciTotal);
        for (const [i, beam] of endToEnd.beams.entries())
          for (const key of ["capacityGbps", "rainCapacityGbps"])
            expect(beam[key]).toBeLessThanOrEqual(downlinkOnly.beams[i][key]);
        const [downlinkProbes, endToEndProbes] = [
          await probe(downlinkOnly, LOCATIONS),
          await probe(endToEnd, LOCATIONS),
        ];
        for (const [i, result] of endToEndProbes.entries())
          for (const key of ["rateMbps", "availabilityPercent"])
            expect(result[key]).toBeLessThanOrEqual(downlinkProbes[i][key]);
      },
    ),
    { numRuns: 4 },
  ));

test("rate field includes the feeder link and intermodulation", async () => {
  const getMaxRate = async (inputPlan) =>
    Math.max(...(await field(inputPlan, { field: "rate", width: 40 })).values.filter(Number.isFinite));
  const noisy = await planWithOverrides(END_TO_END, { link: { intermodulationDb: 5 } });
  // 5 dB minus the margin is below the QPSK 3/4 threshold.
  expect(await getMaxRate(noisy)).toBeLessThan((625 / 1.1) * 1.48);
  expect(await getMaxRate(endToEndPlan)).toBeGreaterThan((625 / 1.1) * 2);
});

test("power control offsets a gateway fade up to its range, and level control keeps the downlink constant", async () => {
  const [{ forward, forwardInGatewayRain: faded, availabilityPercent }] = probes;
  expect(faded.powerControlDb).toBe(6);
  expect(forward.uplinkCnDb - faded.uplinkCnDb).toBeCloseTo(faded.fadeDb - 6, 9);
  expect(faded.downlinkCnDb).toBe(forward.downlinkCnDb);
  const [fixed] = await probe(
    await planWithOverrides(END_TO_END, { link: { levelControl: false } }),
    LOCATIONS,
  );
  expect(forward.downlinkCnDb - fixed.forwardInGatewayRain.downlinkCnDb).toBeCloseTo(faded.fadeDb - 6, 9);
  expect(fixed.availabilityPercent).toBeLessThan(availabilityPercent);
});

test("site fails with no-link if its return link does not close", async () => {
  const lowPowerPlan = await planWithOverrides(END_TO_END, { terminal: { powerW: 0.001, outputLossDb: 10 } });
  expect(lowPowerPlan.summary.capacity).toMatchObject({
    returnGbps: 0,
    totalGbps: endToEndPlan.summary.capacity.totalGbps,
  });
  expect((await probe(lowPowerPlan, LOCATIONS))[0]).toMatchObject({
    reason: "no-link",
    availabilityPercent: 0,
  });
});

test("each ladder step equals the plan with the corresponding settings", async () => {
  const overrides = { antenna: { model: "array" }, rain: { climate: "estimate" } };
  const { ladder, capacity, demand, ciTotal } = (await planWithOverrides(REALISTIC_SETTINGS, overrides))
    .summary;
  const allInterferers = { satellite: REALISTIC_SETTINGS.satellite, interference: { interferers: "all" } };
  const expected = {
    paper: await planWithOverrides(),
    interferers: await planWithOverrides(allInterferers),
    antenna: await planWithOverrides(allInterferers, overrides),
    atmosphere: await planWithOverrides(allInterferers, overrides, { link: { atmosphere: "itu" } }),
  };
  expect(ladder.map(({ step }) => step)).toEqual([...Object.keys(expected), "feeder", "gateways", "demand"]);
  for (const [i, { summary }] of Object.values(expected).entries()) {
    expect(ladder[i].gbps).toBe(summary.capacity.totalGbps);
    expect(ladder[i].ciP5Db).toBe(summary.ciTotal.p5Db);
    expect(ladder[i].cniP5Db).toBeLessThan(ladder[i].ciP5Db);
  }
  expect(ladder[4].gbps).toBe(capacity.totalGbps);
  expect(ladder[6]).toMatchObject({ gbps: demand.carriedGbps, ciP5Db: ciTotal.p5Db });
  expect(expected.paper.summary.ladder).toBeUndefined();
});

test("a real antenna affects the antenna step of the ladder but not the paper step", async () => {
  const { ladder } = (await planWithOverrides(END_TO_END, { antenna: { model: "feeds" } })).summary;
  expect(ladder[0]).toEqual(endToEndPlan.summary.ladder[0]);
  expect(ladder[2].ciP5Db).toBeLessThan(ladder[1].ciP5Db);
});

test("a gateway shortage reduces only the last ladder steps", async () => {
  const { ladder, capacity } = (await planWithOverrides(END_TO_END, { gateways: { maxCount: 1 } })).summary;
  expect(ladder[5].gbps).toBe(capacity.totalGbps);
  expect(ladder[5].gbps).toBeLessThan(0.9 * ladder[4].gbps);
  expect(capacity.returnGbps).toBeLessThan(0.9 * endToEndPlan.summary.capacity.returnGbps);
});

test("DC power equals RF power divided by efficiency, and the note describes the capacity model", async () => {
  const { capacity } = (await planWithOverrides({ link: { amplifierEfficiency: 0.25 } })).summary;
  expect(capacity).toMatchObject({ dcPowerW: 4 * capacity.powerW, returnGbps: null });
  expect(capacity.note).toMatch(/upper bound.*estimate/);
  const { powerW, dcPowerW, gatewaysNeeded, note } = endToEndPlan.summary.capacity;
  expect(dcPowerW).toBeCloseTo((powerW + 2 * 20 * gatewaysNeeded) / 0.45, 2);
  expect(note).toMatch(/end to end/);
});

const getWarningCodes = ({ warningCodes }) => warningCodes.map(({ code }) => code);

test("warns of a site with a known rain rate whose gateway has none", async () => {
  const sites = [{ lat: 39, lon: -8.5, rainRateMmH: 60, committedMbps: 5 }];
  const noClimatePlan = await planWithOverrides(END_TO_END, {
    regions: ["portugal"],
    satellite: { longitudeDeg: -10 },
    rain: { climate: "none" },
    demand: { sites },
  });
  const [knownRain, unknown] = await probe(noClimatePlan, [sites[0], { lat: 41, lon: -8 }]);
  expect(getWarningCodes(noClimatePlan.summary)).toContain("service.noGatewayRain");
  expect(getWarningCodes(knownRain)).toContain("service.noGatewayRain");
  for (const result of [unknown, probes[0]])
    expect(getWarningCodes(result)).not.toContain("service.noGatewayRain");
});

test("warns of high-rain gateways forced by minDistanceKm, but not at a smaller distance", async () => {
  const summarizeWithSpacing = async (minDistanceKm) =>
    (await planWithOverrides(END_TO_END, { regions: ["peru"], gateways: { minDistanceKm } })).summary;
  expect((await summarizeWithSpacing(500)).warnings).toContainEqual(
    expect.stringMatching(/over 1 % of the year: Iquitos/),
  );
  expect(getWarningCodes(await summarizeWithSpacing(250))).not.toContain("gateways.wetSites");
});

test("adds no spares to permanently unavailable gateways, and warns of missing spares", async () => {
  const { summary: weak } = await planWithOverrides(END_TO_END, { gateways: { powerW: 0.2 } });
  expect(weak.gateways).toMatchObject({ spares: 0, availabilityPercent: 0 });
  expect(getWarningCodes(weak)).toContain("gateways.neverUp");
  const { summary: capped } = await planWithOverrides(END_TO_END, { gateways: { maxCount: 2, spares: 5 } });
  expect(capped.warnings).toContainEqual(expect.stringMatching(/has 1 spare gateway, .* asks for 5/));
});

test("passing sites are non-increasing in availability, and extra spares add the count in the warning", async () => {
  const summarizeWithSpares = async (availabilityPercent, spares) =>
    (
      await planWithOverrides(END_TO_END, {
        rain: { availabilityPercent },
        gateways: { spares },
        demand: { committedMbps: 1 },
      })
    ).summary;
  for (const spares of [0, 1]) {
    const passing = [];
    for (const percent of [99, 99.5, 99.8])
      passing.push((await summarizeWithSpares(percent, spares)).service.passing);
    expect(passing).toEqual(passing.toSorted((a, b) => b - a));
    expect(passing[0]).toBeGreaterThan(passing[2]);
  }
  const [none, many] = [await summarizeWithSpares(99.5, 0), await summarizeWithSpares(99.5, 3)];
  const { count } = none.warningCodes.find(({ code }) => code === "service.shortOfSpares").values;
  expect(many.service.passing - none.service.passing).toBe(count);
});

test("the ladder applies link.maxPowerPerBeamW at every step, and has no allocation step", async () => {
  const planLadder = async (link) => (await planWithOverrides(END_TO_END, { link })).summary.ladder;
  expect(await planLadder({ powerPerBeamW: 50, maxPowerPerBeamW: 10 })).toEqual(
    await planLadder({ powerPerBeamW: 10 }),
  );
});
