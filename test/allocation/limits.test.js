import { describe, expect, test } from "vitest";
import { loadServedTownLocations } from "../../src/demand/towns.js";
import { getServiceArea } from "../../src/geo/area/service-area.js";
import { compareAllocations, paper, plan, probe, spectrumPlan, sweep, toGeoJSON } from "../../src/index.js";
import {
  createBoxRegion,
  createReferenceEvaluator,
  createSample,
  createSamples,
  parseBeams,
} from "./reference-model.js";

const SLOT_DEG = -70;
/** Covers Bolivia's lowlands to São Paulo, so it has both zero-demand and high-demand cells. */
const BOX = [-58, -26, -45, -17];
const BASE_SCENARIO = {
  regions: [createBoxRegion(BOX)],
  satellite: { longitudeDeg: SLOT_DEG },
  antenna: { beamwidthDeg: 0.4 },
  layout: { spacing: 1 },
  reuse: "2F2P",
  link: { totalPowerW: 500, maxPowerPerBeamW: 70 },
};
const SMALL_SCENARIO = {
  regions: ["uruguay"],
  satellite: { longitudeDeg: SLOT_DEG },
  antenna: { beamwidthDeg: 0.25 },
};
const QUICK_OPTIONS = { effort: "quick" };
const sum = (values) => values.reduce((total, value) => total + value, 0);

describe.each([
  ["power", {}, 2],
  ["band", {}, 16],
  ["hopping", {}, 64],
  ["band", { sizesDeg: [0.2, 0.6], maxBeams: 22 }, 16],
])("%s %j, recomputed from the exported widths, powers and blocks", (mode, layout, blocks) => {
  test("satisfies all limits and reports the carried demand of the reference model", async () => {
    const result = await plan({
      ...BASE_SCENARIO,
      layout: { ...BASE_SCENARIO.layout, ...layout },
      allocation: { mode },
    });
    const { allocation, demand, capacity, beams: count } = result.summary;
    const beams = parseBeams(toGeoJSON(result));
    const samples = createSamples(BOX, 4000, beams, SLOT_DEG);
    const reference = createReferenceEvaluator(samples, {
      bandwidthMhz: 2500,
      blocks,
      isHopping: mode === "hopping",
    })(beams);

    expect(allocation.mode).toBe(mode);
    expect(count).toBeLessThanOrEqual(layout.maxBeams ?? Infinity);
    expect(samples.filter(({ beam }) => beam < 0)).toEqual([]);
    expect(reference.linked).toBeGreaterThan(0.995);
    expect(reference.onTarget).toBeGreaterThanOrEqual(Math.min(0.95, allocation.uniformMeetsTargetFraction));
    expect(reference.carriedGbps / demand.carriedGbps).toBeCloseTo(1, 1.4);
    expect(demand.carriedGbps).toBeGreaterThan(1.05 * allocation.uniformCarriedGbps);
    expect(demand.carriedGbps).toBeLessThan(allocation.boundGbps);
    expect(result.summary.warnings.join()).not.toMatch(/flux/);
    for (const beam of beams) {
      expect(beam.blocks.length).toBeGreaterThan(0);
      expect(Math.max(...beam.blocks)).toBeLessThan(2 * blocks);
    }

    // Number of active transmissions per time slot and beam. Without hopping there is one slot.
    const slots = Array.from({ length: mode === "hopping" ? blocks : 1 }, (_, slot) =>
      beams.map((beam) =>
        mode === "hopping" ? beam.blocks.filter((block) => block % blocks === slot).length : 1,
      ),
    );
    const powersW = slots.map((lit) => lit.map((litCount, i) => litCount * beams[i].powerW));
    expect(Math.max(...powersW.flat())).toBeLessThanOrEqual(70);
    expect(Math.max(...powersW.map(sum))).toBeLessThanOrEqual(500 + 1e-9);
    expect(Math.max(...powersW.map(sum))).toBeCloseTo(capacity.powerW, 2);
    if (mode !== "hopping") return;
    expect(new Set(beams.map(({ powerW }) => powerW)).size).toBe(1);
    expect(Math.max(...slots.map(sum))).toBe(allocation.litBeams);
  });
});

test("allocation is deterministic, and a JSON round trip preserves probe results", async () => {
  const scenario = { ...SMALL_SCENARIO, link: { totalPowerW: 40 }, allocation: { mode: "band" } };
  const first = await plan(scenario, QUICK_OPTIONS);
  const restored = JSON.parse(JSON.stringify(first));
  expect(await plan(restored.scenario, QUICK_OPTIONS)).toEqual(first);
  const montevideo = [{ lat: -34.9, lon: -56.2 }];
  expect(await probe(restored, montevideo)).toEqual(await probe(first, montevideo));

  const uses = spectrumPlan(restored);
  for (const { beam, channels, powerW } of first.beams) {
    const beamUses = uses.filter((use) => use.beam === beam);
    expect(
      beamUses.flatMap((use) =>
        Array.from({ length: use.lastBlock - use.firstBlock + 1 }, (_, i) => use.firstBlock + i),
      ),
    ).toEqual(channels);
    expect(sum(beamUses.map((use) => use.powerW))).toBeCloseTo(powerW, 6);
    expect(beamUses[0].startGhz).toBeCloseTo(17.7 + 0.15625 * (channels[0] - 1), 6);
  }
});

test.each(["power", "band", "hopping"])(
  "%s does not allocate power that adds no carried demand",
  async (mode) => {
    const { summary } = await plan(
      { ...SMALL_SCENARIO, demand: { takeUpPercent: 0.005 }, allocation: { mode } },
      QUICK_OPTIONS,
    );
    expect(summary.demand.carriedGbps).toBe(summary.demand.demandGbps);
    expect(summary.capacity.powerW).toBeLessThan(0.5 * summary.allocation.availablePowerW);
    expect(summary.capacity.outageFraction).toBe(0);
  },
);

test.each([
  ["a cell whose edge has too little power", "peru", "power", { antenna: { beamwidthDeg: 0.4 } }, 100],
  ["a cell with no demand and one channel", "peru", "band", { antenna: { beamwidthDeg: 0.4 } }, 100],
  [
    "a wide cell beside narrow beams",
    "mexico",
    "hopping",
    { layout: { sizesDeg: [0.2, 0.6], maxBeams: 70 } },
    1000,
  ],
])("no town loses the link of the uniform plan in %s", async (_, region, mode, overrides, totalPowerW) => {
  const scenario = { regions: [region], link: { totalPowerW }, ...overrides };
  const [uniform, allocated] = [await plan(scenario), await plan({ ...scenario, allocation: { mode } })];
  const towns = (await loadServedTownLocations(await getServiceArea([region])))
    .filter(({ population }) => population > 4000)
    .map(({ lat, lon }) => ({ lat, lon }));
  const unlinked = (await probe(allocated, towns)).filter(({ rateMbps }) => !rateMbps);
  const uniformProbes = await probe(
    uniform,
    unlinked.map(({ lat, lon }) => ({ lat, lon })),
  );
  expect(towns.length).toBeGreaterThan(100);
  expect(uniformProbes.filter(({ rateMbps }) => rateMbps > 0)).toEqual([]);
  expect(allocated.summary.allocation.mode).toBe(mode);
  expect(allocated.summary.capacity.outageFraction).toBeLessThan(0.005);
});

test("cell-edge sites achieve their committed rates", async () => {
  const sites = [
    { lon: -70.95, lat: -5, committedMbps: 1000 },
    { lon: -68.2, lat: -5, committedMbps: 20 },
  ];
  const scenario = paper({
    regions: [createBoxRegion([-71, -5.3, -67.5, -4.7])],
    satellite: { longitudeDeg: SLOT_DEG },
    layout: { beams: [-70, -68.2].map((lon) => ({ lon, lat: -5 })) },
    link: { totalPowerW: 14 },
    demand: { sites },
  });
  expect((await plan(scenario)).beams[0].load).toBeGreaterThan(1);
  const result = await plan({ ...scenario, allocation: { mode: "band" } }, QUICK_OPTIONS);
  const beams = parseBeams(toGeoJSON(result));
  const samples = sites.map(({ lon, lat }) => createSample(beams, SLOT_DEG, lon, lat));
  const { placeGbps } = createReferenceEvaluator(samples, { bandwidthMhz: 2500, blocks: 16 })(beams);
  for (const [i, { committedMbps }] of sites.entries())
    expect(1000 * placeGbps[i]).toBeGreaterThan(committedMbps);
  expect(result.summary.service.passing).toBe(2);
});

test("satisfies the flux density limit when power is not binding", async () => {
  const scenario = {
    ...SMALL_SCENARIO,
    reuse: "2F2P",
    demand: { takeUpPercent: 5 },
    link: { powerPerBeamW: 25 },
  };
  const { summary } = await plan({ ...scenario, allocation: { mode: "band", channels: 2 } }, QUICK_OPTIONS);
  expect(summary.allocation.mode).toBe("band");
  expect(summary.warnings.join()).not.toMatch(/flux/);
});

test.each(["power", "band", "hopping"])(
  "%s satisfies a flux density limit that the uniform plan exceeds",
  async (mode) => {
    const scenario = { ...SMALL_SCENARIO, reuse: "2F2P", coordination: { pfdMask: [[0, -128]] } };
    expect((await plan(scenario)).summary.warnings.join()).toMatch(/The flux density is 3\.\d dB over/);
    const allocation = { mode, channels: 2, timeSlots: 4, effort: "quick" };
    const { warnings } = (await plan({ ...scenario, allocation })).summary;
    expect(warnings.join()).not.toMatch(/The flux density/);
    expect(warnings.join()).toMatch(/The uniform plan is 3\.\d dB over/);
  },
);

test("surplus power is allocated so that sites pass in rain", async () => {
  const sites = [-31, -32, -33, -34].map((lat) => ({ lat, lon: -56, committedMbps: 20 }));
  const planSummary = async (overrides) =>
    (
      await plan(
        paper({
          ...SMALL_SCENARIO,
          demand: { sites },
          rain: { rateMmH: 40 },
          allocation: { mode: "power", effort: "quick", ...overrides },
        }),
      )
    ).summary;
  const [withHeadroom, withoutHeadroom] = [await planSummary({}), await planSummary({ headroomPercent: 0 })];
  expect(withoutHeadroom.service.passing).toBeLessThan(4);
  expect(withHeadroom.service.passing).toBe(4);
  expect(withHeadroom.capacity.powerW).toBeLessThanOrEqual(withHeadroom.allocation.availablePowerW);
});

test("a return overload is attributed to the return band, and not to rain", async () => {
  const sites = Array.from({ length: 40 }, (_, i) => ({
    lat: -32.5 - i / 200,
    lon: -56,
    committedMbps: 5,
    committedReturnMbps: 2,
  }));
  const planSummary = async (returnBandwidthMhz) =>
    (
      await plan({
        regions: ["uruguay"],
        antenna: { beamwidthDeg: 0.5 },
        terminal: { diameterM: 1.2 },
        link: { returnBandwidthMhz },
        demand: { sites },
        allocation: { mode: "band", effort: "quick" },
      })
    ).summary;
  const listAllocationWarnings = ({ warningCodes }) =>
    warningCodes.filter(({ code }) => code.startsWith("allocation."));
  const [narrow, wide] = [await planSummary(150), await planSummary(2500)];
  expect(listAllocationWarnings(narrow)).toEqual([
    { code: "allocation.returnNotSized", values: { count: narrow.service.failing["return-overload"] } },
  ]);
  expect([wide.service.passing, listAllocationWarnings(wide)]).toEqual([40, []]);
});

test.each(["power", "band"])(
  "%s allocation fits the load with pointing error, rain and a site's own dish",
  async (mode) => {
    const { summary, beams } = await plan(
      paper({
        regions: [createBoxRegion([-71, -5.3, -67.5, -4.7])],
        satellite: { longitudeDeg: SLOT_DEG, pointingErrorDeg: 0.05 },
        layout: { beams: [-70, -68.2].map((lon) => ({ lon, lat: -5 })) },
        link: { totalPowerW: 200 },
        rain: { rateMmH: 30, availabilityPercent: 99.5 },
        demand: { sites: [{ lon: -70.95, lat: -5, committedMbps: 600, dishM: 0.5 }] },
        // An explicit headroom leaves the surplus power unused.
        allocation: { mode, effort: "quick", headroomPercent: 0 },
      }),
    );
    expect(summary.allocation.mode).toBe(mode);
    expect(summary.service.passing).toBe(1);
    expect(beams[0].rainLoad).toBeGreaterThan(0.6);
  },
);

test("zero demand returns the uniform plan with a warning", async () => {
  const { summary, beams } = await plan({
    ...SMALL_SCENARIO,
    demand: { takeUpPercent: 0 },
    allocation: { mode: "band" },
  });
  expect(summary.allocation.mode).toBe("uniform");
  expect(summary.warnings.join()).toMatch(/no demand/);
  expect(beams.map(({ powerW, channels }) => [powerW, channels])).toEqual(beams.map(() => [20, undefined]));
});

test("an infeasible limit throws an error with the nearest valid value", async () => {
  const parseSuggestedValue = async (scenario) =>
    Number(/to (\d+) or more/.exec(await plan(scenario).catch(String))[1]);
  const createMixedScenario = (maxBeams) => ({
    ...BASE_SCENARIO,
    layout: { sizesDeg: [0.2, 0.6], maxBeams },
  });
  const minBeams = await parseSuggestedValue(createMixedScenario(3));
  expect((await plan(createMixedScenario(minBeams))).summary).toMatchObject({
    beams: minBeams,
    coveredFraction: 1,
  });
  expect(await parseSuggestedValue(createMixedScenario(minBeams - 1))).toBe(minBeams);

  const createHoppingScenario = (litBeams) => ({
    ...SMALL_SCENARIO,
    allocation: { mode: "hopping", timeSlots: 4, litBeams },
  });
  const lit = await parseSuggestedValue(createHoppingScenario(1));
  expect(lit).toBe(Math.ceil((await plan(SMALL_SCENARIO)).summary.beams / 4));
  await expect(plan(createHoppingScenario(lit), QUICK_OPTIONS)).resolves.toBeDefined();
  await expect(plan({ ...BASE_SCENARIO, layout: { sizesDeg: [0.2, 0.6], spacing: 1.2 } })).rejects.toThrow(
    /1\.03 or less/,
  );
});

test("maxBeams alone selects the minimum uniform beamwidth that covers the area", async () => {
  const regions = ["peru"];
  const { summary, scenario } = await plan({ regions, layout: { maxBeams: 12 } });
  expect(summary.beams).toBeLessThanOrEqual(12);
  expect(summary.coveredFraction).toBe(1);
  expect((await plan(scenario)).summary).toEqual(summary);
  for (const share of [0.99, 0.97, 0.94, 0.9]) {
    const narrower = await plan({ regions, antenna: { beamwidthDeg: share * summary.beamwidthDeg } });
    expect(narrower.summary.beams).toBeGreaterThan(12);
  }
});

test("allocation reports progress and rejects on abort", async () => {
  const controller = new AbortController();
  const onProgress = ({ stage, fraction }) =>
    stage.startsWith("Sharing") && fraction > 0.1 && controller.abort();
  const runOptions = { signal: controller.signal, onProgress };
  await expect(plan({ ...BASE_SCENARIO, allocation: { mode: "band" } }, runOptions)).rejects.toThrow(
    /abort/i,
  );
});

test("compareAllocations and sweep rank by carried demand", async () => {
  const scenario = { ...SMALL_SCENARIO, link: { totalPowerW: 40 } };
  const { plans, verdict } = await compareAllocations(scenario, ["uniform", "band"], QUICK_OPTIONS);
  const [uniform, band] = plans.map(({ summary }) => summary);
  expect(verdict.best).toBe("band");
  expect(band.allocation.uniformCarriedGbps).toBe(uniform.demand.carriedGbps);

  const { rows, best } = await sweep(scenario, {
    vary: { "antenna.beamwidthDeg": [0.2, 0.4, 0.8] },
    goal: "carried",
  });
  expect(rows[best].summary.demand.carriedGbps).toBe(
    Math.max(...rows.map(({ summary }) => summary.demand.carriedGbps)),
  );
});

test("allocated bandwidth is limited to the gateway capacity", async () => {
  const gateways = { sites: [{ lat: -32.5, lon: -56 }], bandwidthMhz: 1500 };
  const scenario = {
    ...SMALL_SCENARIO,
    link: { model: "end-to-end" },
    demand: { takeUpPercent: 0.3 },
    gateways,
  };
  const { summary, beams } = await plan({ ...scenario, allocation: { mode: "band", channels: 32 } });
  expect(sum(beams.map(({ bandwidthMhz }) => bandwidthMhz)) / 3000).toBeCloseTo(1, 0.7);
  expect(summary.demand.carriedGbps).toBeGreaterThan(1.5 * summary.allocation.uniformCarriedGbps);
});
