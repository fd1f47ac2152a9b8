import { beforeAll, describe, expect, test } from "vitest";
import { runJob } from "../../src/design/job-registry.js";
import { createTender } from "../../src/design/tender.js";
import { tryDesign } from "../../src/design/trial.js";
import { ENGLISH_FORMAT_CONTEXT } from "../../src/i18n/format-message.js";
import { design, plan } from "../../src/index.js";
import { buildDesignReport } from "../../src/report/documents/studies/design-report.js";
import { formatDocument } from "../../src/report/render/terminal.js";
import { REALISTIC_SETTINGS } from "../../src/scenario/model-defaults.js";
import { paper } from "../../src/scenario/realistic.js";

/** Returns synthetic schools around three towns in Uruguay. */
const createSchools = (committedMbps) =>
  [
    [-34.5, -56.2],
    [-31.4, -57.8],
    [-32.4, -54.2],
  ].flatMap(([lat, lon], townIndex) =>
    Array.from({ length: 8 - 2 * townIndex }, (_, i) => ({
      lat: lat + 0.03 * i,
      lon: lon + 0.04 * i,
      committedMbps,
    })),
  );
const createTenderInput = (mbps) => ({
  regions: ["uruguay"],
  demand: { sites: createSchools(mbps) },
  rain: { availabilityPercent: 99.5 },
});
const CANDIDATE = {
  slotDeg: -56,
  widthDeg: 0.3,
  spacing: 0.87,
  maxBeams: 3,
  placementSet: 0,
  reuse: "2F2P",
  model: "array",
  mode: "uniform",
  spares: "auto",
};
/** Fixing these settings shortens the search. */
const FIXED_SETTINGS = { satellite: { longitudeDeg: -56 }, antenna: { model: "array" } };
const FIXED_KEYS = ["antenna.model", "allocation"];

describe("a tender that cannot be fully satisfied", () => {
  const limits = { maxBeams: 2, maxDiameterM: 2.5, maxDcPowerW: 400 };
  let result;
  beforeAll(async () => {
    result = await design({ ...createTenderInput(500), ...FIXED_SETTINGS }, { ...limits, keep: FIXED_KEYS });
  }, 120_000);

  test("satisfies every limit on the realistic model", () => {
    const { summary, scenario } = result.plan;
    expect(summary.beams).toBeLessThanOrEqual(2);
    expect(summary.diameterM).toBeLessThanOrEqual(2.5);
    expect(summary.capacity.dcPowerW).toBeLessThanOrEqual(400);
    expect(summary.warningCodes.map(({ code }) => code)).not.toContain("coordination.overLimit");
    expect(scenario).toMatchObject({
      ...REALISTIC_SETTINGS,
      ...FIXED_SETTINGS,
      allocation: { mode: "uniform" },
    });
    const failedChecks = result.checks.filter(({ passes }) => passes === false).map(({ name }) => name);
    expect(failedChecks).toContain("Sites that pass");
    expect(failedChecks.filter((name) => !/site/i.test(name))).toEqual([]);
  });

  test("its scenario reproduces the plan", async () => {
    const replanned = await plan(JSON.parse(JSON.stringify(result.plan.scenario)));
    expect(replanned.summary).toEqual(result.plan.summary);
  });

  test("passes more sites than uniform plans within the same limits", async () => {
    for (const beamwidthDeg of [0.9, 1.4]) {
      const { summary } = await plan({
        ...createTenderInput(500),
        ...REALISTIC_SETTINGS,
        rain: { availabilityPercent: 99.5, climate: "estimate" },
        antenna: { model: "array", beamwidthDeg },
        link: { model: "end-to-end", totalPowerW: 140 },
      });
      expect(result.plan.summary.service.passing).toBeGreaterThan(summary.service.passing);
    }
  });
});

test("two narrow beams cover the two largest towns, and relaxing maxBeams gains the third", async () => {
  const input = {
    ...createTenderInput(1),
    ...FIXED_SETTINGS,
    antenna: { model: "array", beamwidthDeg: 0.25 },
    rain: { availabilityPercent: 99 },
  };
  const result = await design(input, {
    maxBeams: 2,
    maxPowerW: 40,
    keep: ["antenna", "reuse", "layout.spacing"],
  });
  expect(result.plan.summary.service).toMatchObject({ passing: 14, failing: { "no-beam": 4 } });
  expect(result.limitedBy).toBe("maxBeams");
  expect(result.relaxations.filter(({ gain }) => gain > 0)).toEqual([
    { name: "maxBeams", kind: "limit", from: 2, to: 3, unit: "", gain: 4 },
  ]);
  const text = formatDocument(buildDesignReport(result), ENGLISH_FORMAT_CONTEXT);
  expect(text).toContain("14 of 18 sites pass");
  expect(text).toContain("4 sites get no beam: the search found no way to serve them");
});

test("a low-demand tender needs one beam and low power, with or without a worker pool", async () => {
  const input = { ...createTenderInput(1), ...FIXED_SETTINGS, reuse: "4F1P" };
  const options = {
    maxBeams: 4,
    maxDcPowerW: 2000,
    keep: [...FIXED_KEYS, "reuse", "layout.spacing", "gateways"],
  };
  input.rain.availabilityPercent = 98;
  const result = await design(input, options);
  expect(result.plan.summary).toMatchObject({ beams: 1, reuse: "4F1P", service: { passing: 18 } });
  expect(result.plan.summary.capacity.dcPowerW).toBeLessThan(500);
  expect(result.relaxations).toEqual([]);
  expect(result.settings).not.toHaveProperty("reuse");

  const pool = { size: 3, run: async (job) => structuredClone(await runJob(structuredClone(job))) };
  expect((await design(input, options, { pool })).settings).toEqual(result.settings);
}, 120_000);

test("a trial reserves DC power for gateway amplifiers and satisfies the flux limit", async () => {
  const runTrial = async (limits) =>
    tryDesign({ tender: await createTender(createTenderInput(10), limits), candidate: CANDIDATE });
  // 200 W DC gives 90 W RF at 45 % efficiency, and one gateway uses 20 W per polarisation.
  expect(await runTrial({ maxDcPowerW: 200 })).toMatchObject({
    gateways: 1,
    powerW: 50,
    dcPowerW: 200,
    beams: 3,
  });
  const { settings, powerW } = await runTrial({ maxPowerW: 50_000 });
  const hasFluxWarning = async (totalPowerW) => {
    const { summary } = await plan({
      ...createTenderInput(10),
      satellite: { longitudeDeg: -56 },
      antenna: { model: "array", beamwidthDeg: 0.3 },
      reuse: "2F2P",
      layout: Object.fromEntries(
        ["spacing", "rotationDeg", "offset", "coverage", "coverageOf"].map((key) => [
          key,
          settings[`layout.${key}`],
        ]),
      ),
      link: { totalPowerW },
    });
    return summary.warningCodes.some(({ code }) => code === "coordination.overLimit");
  };
  expect([await hasFluxWarning(powerW), await hasFluxWarning(1.1 * powerW)]).toEqual([false, true]);
});

test("headroomPercent lowers the maximum beam load", async () => {
  const computeMaxLoad = async (allocation) => {
    const { beams } = await plan(
      paper({
        ...createTenderInput(200),
        rain: {},
        link: { totalPowerW: 600 },
        allocation: { mode: "hopping", effort: "quick", ...allocation },
      }),
    );
    return Math.max(...beams.map(({ load }) => load));
  };
  expect(await computeMaxLoad({})).toBeGreaterThan(0.8);
  expect(await computeMaxLoad({ headroomPercent: 50 })).toBeLessThan(0.7);
});

test.each([
  [{ maxBeams: 2.5 }, /whole number from 1/],
  [{ maxDcPowerW: -1 }, /number from 1/],
  [{ keep: ["antenna.modle"] }, /nearest is antenna\.model/],
  [{ slots: ["61W", "east"] }, /list of 1 to 20 longitudes/],
  [{ maxDcPowerW: 50 }, /one gateway draw 89 W/],
  [{ maxBeam: 3 }, /maxBeam/],
  [{ maxDiameterM: 1, keep: ["antenna", "allocation", "reuse"] }, /No design that was tried.*It needs 3\.2/],
])("invalid options %o throw", async (options, message) => {
  await expect(design(createTenderInput(1), options)).rejects.toThrow(message);
});

test("rejects with AbortError when the signal is aborted", async () => {
  const controller = new AbortController();
  const runOptions = {
    signal: controller.signal,
    onProgress: ({ fraction }) => fraction > 0 && controller.abort(),
  };
  await expect(design(createTenderInput(1), {}, runOptions)).rejects.toMatchObject({ name: "AbortError" });
});
