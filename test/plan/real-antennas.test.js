import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { antennaGrid } from "../../src/formats/patterns/grd-writer.js";
import { readFiles } from "../../src/formats/registry.js";
import { gateways } from "../../src/plan/gateways.js";
import { plan } from "../../src/plan/plan.js";
import { probe } from "../../src/plan/probe/probe.js";
import { preset } from "../../src/scenario/presets.js";
import { compare } from "../../src/study/compare.js";
import { describeAntenna } from "../../src/study/describe-antenna.js";

const MEXICO = { regions: ["mexico"], satellite: { longitudeDeg: -100 } };
const CUBA = { regions: ["CU"], satellite: { longitudeDeg: -80 } };
const planWithAntenna = (antenna, base = MEXICO, overrides = {}) => plan({ ...base, ...overrides, antenna });
const getWarningCodes = ({ summary }) => summary.warningCodes.map(({ code }) => code);
const createGridFiles = (text) => [{ name: "beams.grd", bytes: new TextEncoder().encode(text) }];

test("feeds use the largest horn that fits, and zones reduce scan loss", async () => {
  const [one, three] = [
    await planWithAntenna({ model: "feeds" }),
    await planWithAntenna({ model: "feeds", zones: 3 }),
  ];
  const { feeds } = await describeAntenna();
  expect(one.summary.antenna).toMatchObject({ model: "feeds", reflectors: 4, hornsFit: false });
  expect(one.summary.antenna.edgeTaperDb).toBeCloseTo(feeds[1].edgeTaperDb, 2);
  expect(Math.max(...one.beams.map(({ peakGainDbi }) => peakGainDbi))).toBeCloseTo(55.76, 1);
  const { zones, reflectors, maxScanLossDb } = three.summary.antenna;
  expect(reflectors).toBe(12);
  expect(maxScanLossDb).toBeLessThan(one.summary.antenna.maxScanLossDb / 2);
  expect(three.summary.ci.p5Db).toBeGreaterThan(one.summary.ci.p5Db + 2);
  zones.forEach(({ boresight, beams }, index) => {
    const axes = three.beams.filter(({ zone }) => zone === index + 1).map(({ axis }) => axis);
    expect(axes).toHaveLength(beams);
    for (const part of [0, 1]) {
      const all = axes.map((axis) => axis[part]);
      expect(boresight[part]).toBeCloseTo((Math.min(...all) + Math.max(...all)) / 2, 6);
    }
  });
  const [beam] = three.beams;
  const [probeResult] = await probe(JSON.parse(JSON.stringify(three)), [beam.center]);
  expect(probeResult.ciDb).toBeCloseTo(beam.ciCenterDb, 1);
});

test.each([
  [1, 1],
  [3, 3],
  [5, 4],
  [7, 7],
])(
  "reflectorsPerZone %d gives the horn spacing of %d reflectors",
  async (reflectorsPerZone, expectedCount) => {
    const result = await planWithAntenna({ model: "feeds", reflectorsPerZone, beamwidthDeg: 0.8 });
    const { feeds } = await describeAntenna({ reuse: expectedCount, antenna: { beamwidthDeg: 0.8 } });
    expect(result.summary.antenna.reflectors).toBe(expectedCount);
    expect(result.summary.antenna.edgeTaperDb).toBeCloseTo(feeds.at(-1).edgeTaperDb, 2);
    expect(getWarningCodes(result).includes("antenna.fewerReflectors")).toBe(
      expectedCount < reflectorsPerZone,
    );
  },
);

test("beams of a different width use separate reflectors or a different array aperture", async () => {
  const beams = [0.3, 0.3, 0.6].map((beamwidthDeg, i) => ({
    lat: 20,
    lon: -104 + 4 * i,
    beamwidthDeg,
    color: 1,
  }));
  const [feeds, array] = await Promise.all(
    ["feeds", "array"].map((model) => planWithAntenna({ model }, MEXICO, { layout: { beams } })),
  );
  expect(feeds.summary.antenna.reflectors).toBe(2);
  for (const result of [feeds, array]) {
    const [narrow, , wide] = result.beams.map(({ peakGainDbi, scanLossDb }) => peakGainDbi + scanLossDb);
    expect(narrow - wide).toBeCloseTo(6.02, 1);
  }
});

test("zones auto selects the minimum count that meets the target, or warns", async () => {
  const wide = { ...MEXICO, layout: { spacing: 1 } };
  const antenna = { model: "feeds", beamwidthDeg: 0.5, focalRatio: 0.8 };
  const { summary } = await planWithAntenna({ ...antenna, zones: "auto" }, wide);
  const count = summary.antenna.zones.length;
  expect(count).toBeGreaterThan(1);
  expect(summary.meetsTargetFraction).toBeGreaterThanOrEqual(0.95);
  expect(
    (await planWithAntenna({ ...antenna, zones: count - 1 }, wide)).summary.meetsTargetFraction,
  ).toBeLessThan(0.95);
  const infeasible = await planWithAntenna({ ...antenna, zones: "auto" }, wide, {
    interference: { targetDb: 25 },
  });
  expect(infeasible.summary.warnings).toContainEqual(expect.stringMatching(/No number of zones up to 12/));
});

test("model auto selects feeds if they meet the target, otherwise an array, and reports the reason", async () => {
  const selectAntenna = async (targetDb) =>
    (await planWithAntenna({ model: "auto" }, CUBA, { interference: { targetDb } })).summary.antenna;
  expect(await selectAntenna(8)).toMatchObject({ model: "feeds", choice: { code: "antenna.feedsChosen" } });
  expect(await selectAntenna(19)).toMatchObject({ model: "array", choice: { code: "antenna.arrayChosen" } });
});

test("a grating lobe on a co-channel beam causes interference", async () => {
  // Latitudes of ±13.5° are 2/(√3 · 14) apart in v.
  const layout = { beams: [13.5, -13.5].map((lat) => ({ lat, lon: -100, color: 1 })) };
  const [clear, lobed] = await Promise.all(
    [undefined, 14].map((elementPitchWavelengths) =>
      planWithAntenna({ model: "array", elementPitchWavelengths }, MEXICO, { layout }),
    ),
  );
  expect(clear.beams[0].ciCenterDb).toBeGreaterThan(45);
  expect(lobed.beams[0].ciCenterDb).toBeLessThan(3);
  expect([clear, lobed].map((result) => getWarningCodes(result).includes("antenna.gratingLobes"))).toEqual([
    false,
    true,
  ]);
});

test("infeasible antenna throws an error that names the setting to change", async () => {
  const createBeamLayout = (lons, beamwidthDeg) => ({
    layout: { beams: lons.map((lon) => ({ lat: 20, lon, color: 1, beamwidthDeg })) },
  });
  await expect(planWithAntenna({ model: "feeds" }, MEXICO, createBeamLayout([-100, -100.3]))).rejects.toThrow(
    /Beams 1 and 2 .* antenna.reflectorsPerZone/,
  );
  await expect(
    planWithAntenna({ model: "feeds" }, MEXICO, createBeamLayout([-130, -70], 0.03)),
  ).rejects.toThrow(/no horn can focus .* antenna.zones/);
  await expect(
    planWithAntenna({ model: "feeds", zones: 3 }, MEXICO, createBeamLayout([-100])),
  ).rejects.toThrow(/3 zones need/);
  const { antenna } = (await planWithAntenna({ model: "auto" }, MEXICO, createBeamLayout([-100, -100.3])))
    .summary;
  expect(antenna).toMatchObject({ model: "array", choice: { code: "antenna.arrayForUnbuildable" } });
});

test("ideal antenna reports hornsFit and warns of unused settings", async () => {
  const [close, apart] = await Promise.all(
    [0.866, 1.02].map((spacing) => planWithAntenna({}, CUBA, { layout: { spacing } })),
  );
  expect([close, apart].map(({ summary }) => summary.antenna.hornsFit)).toEqual([false, true]);
  expect(getWarningCodes(await planWithAntenna({ zones: 2 }, CUBA))).toContain("antenna.onlyFor");
});

test("antenna comparison returns one plan per model and never ranks ideal as best", async () => {
  const { plans, verdict } = await compare(CUBA, ["ideal", "feeds", "array"]);
  expect(plans.map(({ summary }) => summary.antenna.model)).toEqual(["ideal", "feeds", "array"]);
  expect(plans[1].summary).toEqual((await planWithAntenna({ model: "feeds" }, CUBA)).summary);
  expect([verdict.best, verdict.trade.rival].sort()).toEqual(["array", "feeds"]);
  const pairs = await compare(CUBA, [3, 4, "ideal", "feeds"]);
  expect(pairs.verdict.best).toMatch(/^[34]F1P feeds$/);
});

test(".grd round trip of the ideal pattern gives the same plan", async () => {
  const { pattern } = await readFiles(createGridFiles(await antennaGrid()));
  const [before, after] = [
    await planWithAntenna({}, CUBA),
    await planWithAntenna({ pattern, beamwidthDeg: 0.32 }, CUBA),
  ];
  for (const [i, beam] of before.beams.entries()) {
    expect(after.beams[i].peakGainDbi).toBeCloseTo(beam.peakGainDbi, 2);
    expect(Math.abs(after.beams[i].ciWorstDb - beam.ciWorstDb)).toBeLessThan(0.2);
  }
});

test("feed patterns exported to .grd and imported as beams give the same C/I", async () => {
  // With wide beams, each set's grid covers all of Cuba.
  const scenario = { ...CUBA, reuse: "3F2P", antenna: { model: "feeds", beamwidthDeg: 0.5 } };
  const before = await plan(scenario);
  const { sites } = await readFiles(createGridFiles(await antennaGrid(scenario, "all")), {
    use: "beams",
    grid: { slotDeg: -80 },
  });
  const beams = sites.map((site, i) => ({ ...site, color: before.beams[i].color }));
  const after = await plan({ ...scenario, antenna: {}, layout: { beams } });
  const locations = before.beams.map(({ center }) => ({ lat: center.lat + 0.2, lon: center.lon - 0.3 }));
  const [expected, actual] = [await probe(before, locations), await probe(after, locations)];
  for (const [i, { ciTotalDb }] of expected.entries()) {
    expect(Math.abs(actual[i].ciTotalDb - ciTotalDb)).toBeLessThan(0.3);
  }
});

test("feed table in docs/compare.md matches current results", async () => {
  const manual = readFileSync(new URL("../../docs/compare.md", import.meta.url), "utf8");
  const paper = preset("cornejo-ka");
  for (const changes of [{}, { model: "feeds" }, { model: "feeds", focalRatio: 1.5 }]) {
    for (const reuse of [3, 4]) {
      const { summary, beams } = await planWithAntenna({ ...paper.antenna, ...changes }, paper, { reuse });
      const values = [
        beams[44].ciCenterDb,
        summary.ci.worstDb,
        100 * summary.meetsTargetFraction,
        summary.capacity.totalGbps,
      ];
      const taper = changes.model ? summary.antenna.edgeTaperDb.toFixed(1) : "–";
      expect(manual).toContain(
        `| ${reuse} | ${taper} | ${values.map((value) => value.toFixed(1)).join(" | ")} |`,
      );
    }
  }
});

test("gateway beams use the same antenna model as user beams", async () => {
  const sites = [
    { lat: 31, lon: -115 },
    { lat: 29, lon: -111 },
    { lat: 23.5, lon: -102 },
  ];
  const [ideal, feeds, zoned, array] = await Promise.all(
    [{}, { model: "feeds" }, { model: "feeds", zones: 3 }, { model: "array" }].map(
      async (antenna) => (await gateways({ ...MEXICO, antenna, gateways: { sites } })).gateways,
    ),
  );
  expect(ideal[0].scanLossDb).toBe(0);
  expect(feeds[2].scanLossDb).toBeLessThan(0.1);
  expect(feeds[0].scanLossDb).toBeGreaterThan(2);
  expect(feeds[1].ciDb).toBeLessThan(ideal[1].ciDb - 5);
  expect(zoned[0].scanLossDb).toBeLessThan(feeds[0].scanLossDb / 2);
  expect(array[0].scanLossDb).toBeGreaterThan(0.1);
  expect(array[0].scanLossDb).toBeLessThan(1);
});

test("auto rejects one-zone feeds from a few horns only where solving every horn rejects them", async () => {
  for (const [targetDb, choiceCode] of [
    [18, "antenna.arrayForOneZone"],
    [12, "antenna.feedsChosen"],
  ]) {
    const planWithModel = (model) =>
      plan({ regions: ["peru"], antenna: { model, beamwidthDeg: 0.4 }, interference: { targetDb } });
    const { meetsTargetPointingFraction } = (await planWithModel("feeds")).summary;
    expect((await planWithModel("auto")).summary.antenna.choice.code).toBe(choiceCode);
    expect(meetsTargetPointingFraction >= 0.95).toBe(choiceCode === "antenna.feedsChosen");
  }
});
