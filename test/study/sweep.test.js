import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatMessage } from "../../src/i18n/format-message.js";
import { plan } from "../../src/plan/plan.js";
import { renderSweepChart } from "../../src/report/charts/sweep-chart.js";
import { withoutDetails } from "../../src/report/document.js";
import { buildSweepReport, createSweepFileTable } from "../../src/report/documents/studies/sweep-report.js";
import { describeSweepVerdict } from "../../src/report/documents/studies/sweep-verdict.js";
import { formatDocument } from "../../src/report/render/terminal.js";
import { resolveScenario } from "../../src/scenario/resolve.js";
import { parseSweepValues } from "../../src/study/sweep/parse-ranges.js";
import { sweep } from "../../src/study/sweep/sweep.js";

const CUBA = { regions: ["cuba"] };
const WIDTHS = { "antenna.beamwidthDeg": "0.48,0.32", reuse: [3, 4] };

describe("value parsing", () => {
  test.each([
    ["3, 4F2P,all", [3, "4F2P", "all"]],
    ["0.3:0.5:0.1", [0.3, 0.4, 0.5]],
    ["0.5:0.3:0.15,1", [0.5, 0.35, 1]],
    ["0..2", [0, 1, 2]],
    ["110W:90W:10", [-110, -100, -90]],
    [
      "[0,0],[0.5,0]",
      [
        [0, 0],
        [0.5, 0],
      ],
    ],
    ["true,false", [true, false]],
  ])("%s", (text, values) => expect(parseSweepValues(text, "key")).toEqual(values));

  test("a range includes its last value despite floating-point rounding", () => {
    const hundredths = fc.integer({ min: 1, max: 99 });
    fc.assert(
      fc.property(hundredths, hundredths, hundredths, (first, step, steps) => {
        const last = (first + step * steps) / 100;
        const values = parseSweepValues(`${first / 100}:${last}:${step / 100}`, "key");
        expect([values.length, values.at(-1)]).toEqual([steps + 1, last]);
      }),
    );
  });
});

test("each row equals plan() with the same settings, including mutually exclusive keys", async () => {
  const { rows } = await sweep(CUBA, { vary: { "antenna.diameterM": [2, 3], reuse: "3,2F2P" } });
  expect(rows).toHaveLength(4);
  for (const { settings, summary, figures } of rows) {
    const expected = await plan({
      ...CUBA,
      antenna: { diameterM: settings["antenna.diameterM"] },
      reuse: settings.reuse,
    });
    expect(summary).toEqual(expected.summary);
    expect(figures).toEqual({
      beams: expected.beams.length,
      diameterM: settings["antenna.diameterM"],
      ciTotalDb: expected.summary.ciTotal.p5Db,
      powerW: 20 * expected.beams.length,
      capacityGbps: expected.summary.capacity.totalGbps,
      servedPercent: 100,
      carriedGbps: expected.summary.demand.carriedGbps,
    });
  }
});

test("a plan with higher noise is dominated, and one with lower coverage dominates none", async () => {
  const vary = { "terminal.noiseTemperatureK": [240, 500], "layout.coverage": [1, 0.8] };
  const { rows } = await sweep(CUBA, { vary });
  expect(rows.map(({ isPareto }) => isPareto)).toEqual([true, true, false, false]);
  expect(rows[1].figures.servedPercent).toBeLessThan(100);
});

describe("limits", () => {
  test("a plan that misses the C/I target is recommended only under a lower minCiTotalDb", async () => {
    const scenario = { ...CUBA, interference: { targetDb: 16 } };
    const onTarget = await sweep(scenario, { vary: WIDTHS });
    expect(onTarget.rows[onTarget.best].settings).toEqual({ "antenna.beamwidthDeg": 0.32, reuse: 4 });
    const unconstrained = await sweep(scenario, { vary: WIDTHS, limits: { minCiTotalDb: 0 } });
    expect(unconstrained.rows[unconstrained.best].settings.reuse).toBe(3);
    const unreachable = await sweep({ ...CUBA, interference: { targetDb: 40 } }, { vary: WIDTHS });
    expect(unreachable.best).toBeNull();
    expect(formatMessage(describeSweepVerdict(unreachable)[0])).toContain("No plan has at least 40 dB");
  });

  test("each row is held to its own target", async () => {
    const { rows, best } = await sweep(CUBA, { vary: { "interference.targetDb": [40, 10] } });
    expect([best, ...rows.map(({ brokenLimits }) => brokenLimits)]).toEqual([1, ["minCiTotalDb"], []]);
  });

  test("a small rate in a limit's sentence keeps its digits", async () => {
    const demand = { sites: [{ lat: 23.1, lon: -82.4, population: 6000 }] };
    const result = await sweep(
      { ...CUBA, demand },
      { vary: { reuse: [4] }, limits: { minCarriedGbps: 0.025 } },
    );
    expect(formatMessage(describeSweepVerdict(result)[1])).toMatch(
      /at least 25 Mb\/s carried.* 12 Mb\/s carried/,
    );
  });

  test("the best row within the limits depends on the goal", async () => {
    const limits = { minCiTotalDb: 16 };
    const maxCapacityResult = await sweep(CUBA, { vary: WIDTHS, limits });
    expect(maxCapacityResult.rows.map(({ brokenLimits }) => brokenLimits)).toEqual([
      ["minCiTotalDb"],
      [],
      ["minCiTotalDb"],
      [],
    ]);
    expect(maxCapacityResult.best).toBe(3);
    expect((await sweep(CUBA, { vary: WIDTHS, limits, goal: "beams" })).best).toBe(1);
  });

  test("the blocking limit is reported with the closest plan", async () => {
    const result = await sweep(CUBA, {
      vary: WIDTHS,
      limits: { maxBeams: 300, minCiTotalDb: 25 },
      ciAreaPercent: 100,
    });
    const nearest = Math.max(...result.rows.map(({ summary }) => summary.ciTotal.worstDb));
    expect(result.best).toBeNull();
    expect(result.blockers).toMatchObject([{ limit: "minCiTotalDb", nearest, isEnough: true }]);
    expect(
      describeSweepVerdict(result)
        .map((line) => formatMessage(line))
        .join("\n"),
    ).toContain("at least 25 dB of C/I over 100 % of the served area blocks");
  });
});

test("the report and the file show what rain costs, and the report names the ideal antenna's bound once", async () => {
  const scenario = resolveScenario({ ...CUBA, rain: { rateMmH: 90, availabilityPercent: 99.7 } });
  const result = await sweep(scenario, { vary: { reuse: [4] } });
  const { capacity, demand } = result.rows[0].summary;
  const { columns, rows } = createSweepFileTable(result);
  expect(capacity.rainOutageFraction).toBeGreaterThan(0);
  expect(Object.fromEntries(columns.map(({ key }, i) => [key, rows[0][i]]))).toMatchObject({
    rain_capacity_gbps: capacity.rainGbps,
    rain_outage_percent: expect.closeTo(100 * capacity.rainOutageFraction, 3),
    carried_gbps: demand.carriedGbps,
    gateways_needed: capacity.gatewaysNeeded,
    dc_power_w: capacity.dcPowerW,
  });
  const text = formatDocument(withoutDetails(buildSweepReport(result, scenario)));
  expect(text).toMatch(/^For the most capacity .*\nIn rain, that plan has no link over/);
  expect(text.match(/bound/g)).toHaveLength(1);
  const rule = text.split("\n").find((line) => line.startsWith("─"));
  expect(rule.length).toBeLessThanOrEqual(120);
});

test("a rejected combination has a row with its reason and no chart point", async () => {
  const result = await sweep(CUBA, { vary: { "satellite.longitudeDeg": "80W,80E,70W" } });
  expect(result.rows[1]).toMatchObject({
    figures: null,
    refusal: expect.stringContaining("below the horizon"),
  });
  const points = [
    ...(await renderSweepChart(result)).matchAll(/<circle[^>]*data-row="(\d+)"[^>]*><title>([^\n]*)/g),
  ];
  expect(new Set(points.map(([, row, tip]) => `${row} ${tip}`))).toEqual(
    new Set(["0 satellite.longitudeDeg=80W", "2 satellite.longitudeDeg=70W"]),
  );
});

test.each([
  [{ vary: {} }, /needs a key/],
  [{ vary: { beamwidthDeg: "1" } }, /Did you mean antenna.beamwidthDeg/],
  [{ vary: { reuse: "" } }, /no values/],
  [{ vary: { reuse: "5,6" } }, /Every plan.*reuse of 5/],
  [{ vary: { "antenna.beamwidthDeg": "0.3:0.5" } }, /needs a step/],
  [{ vary: { "antenna.beamwidthDeg": "0.3", "antenna.diameterM": "2" } }, /say the same thing/],
  [{ vary: { "antenna.beamwidthDeg": "0.1:1.1:1e-9" } }, /1,000,000,001 plans/],
  [
    { vary: { "layout.rotationDeg": "1:60", "link.powerPerBeamW": "1:100" } },
    /60 × 100 values makes 6,000 plans/,
  ],
  [
    { vary: { regions: "brazil", "antenna.beamwidthDeg": "0.04", "layout.rotationDeg": "1:200" } },
    /200 plans hold about/,
  ],
  [{ vary: WIDTHS, limits: { maxBeam: 3 } }, /Did you mean maxBeams/],
  [{ vary: WIDTHS, ciAreaPercent: 0.95 }, /whole number from 1 to 100/],
])("invalid options %j throw", async (options, message) => {
  await expect(sweep(CUBA, options)).rejects.toThrow(message);
});

test("a slot range from east to west follows the shorter arc", async () => {
  const { rows } = await sweep({ regions: ["fiji"] }, { vary: { "satellite.longitudeDeg": "170E:170W:10" } });
  expect(rows.map(({ summary }) => summary.slotDeg)).toEqual([170, -180, -170]);
});
