import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { GridPowerCache } from "../../src/antenna/patterns/grid-power-cache.js";
import { clearCaches } from "../../src/base/cache.js";
import { sumBy } from "../../src/base/numbers.js";
import { toDb } from "../../src/base/units.js";
import { computeBoundingBox } from "../../src/grid/path.js";
import { findWorstShift } from "../../src/interference/pointing.js";
import { PowerFit } from "../../src/interference/power-fit.js";
import { Receiver } from "../../src/interference/receiver.js";
import { fitReceiverToCell, getPointingShifts } from "../../src/metrics/worst-case.js";
import { plan } from "../../src/plan/plan.js";
import { getPlanContext } from "../../src/plan/plan-context.js";

const MAX_CI_ERROR_DB = 0.05;
const MAX_CAPACITY_ERROR = 0.005;

const createScenario = (antenna, overrides = {}) => ({
  regions: ["peru"],
  antenna: { beamwidthDeg: 0.4, ...antenna },
  satellite: { pointingErrorDeg: 0.05 },
  interference: { interferers: "all" },
  ...overrides,
});

const CASES = {
  "an array": createScenario({ model: "array" }, { reuse: "3" }),
  "an array with two polarisations": createScenario({ model: "array" }, { reuse: "2F2P" }),
  "feeds, with their cross-polar fields": createScenario({ model: "feeds" }, { reuse: "3" }),
  "the ideal pattern": createScenario({ beamwidthDeg: 0.2 }, { reuse: "3" }),
  "two beam sizes": createScenario(
    { model: "array", beamwidthDeg: undefined },
    { layout: { sizesDeg: [0.25, 0.5], maxBeams: 50 } },
  ),
  "narrow beams far from the cell": createScenario(
    { model: "array", beamwidthDeg: undefined },
    { regions: ["chile"], layout: { sizesDeg: [0.12, 0.5], maxBeams: 60 } },
  ),
  "a neighbouring satellite": createScenario(
    { model: "array" },
    { satellite: { longitudeDeg: -75, pointingErrorDeg: 0.05 }, neighbors: [{ longitudeDeg: -72 }] },
  ),
};

afterEach(() => vi.restoreAllMocks());

test.each(Object.entries(CASES))("fitted sums match the direct sum for %s", async (_, scenario) => {
  const interpolate = vi.spyOn(PowerFit.prototype, "interpolate");
  const context = await getPlanContext(
    await plan({ ...scenario, satellite: { ...scenario.satellite, pointingErrorDeg: 0 } }),
  );
  interpolate.mockClear();
  const fraction = fc.nat(1e6).map((n) => n / 1e6);
  const positions = fc.array(fc.tuple(fraction, fraction), { minLength: 30, maxLength: 30 });
  fc.assert(
    fc.property(fc.nat(context.beams.length - 1), positions, (beam, fractions) => {
      const direct = context.evaluator.createReceiver(beam);
      const fitted = fitReceiverToCell(context, beam, direct, Infinity);
      const [left, bottom, right, top] = computeBoundingBox([context.beams[beam].cell.rim]);
      for (const [x, y] of fractions) {
        const [u, v] = [left + x * (right - left), bottom + y * (top - bottom)];
        const errorsDb = ["gain", "coPolar", "total"].map((key) =>
          Math.abs(toDb(fitted.moveTo(u, v)[key] / direct.moveTo(u, v)[key])),
        );
        expect(Math.max(...errorsDb)).toBeLessThan(MAX_CI_ERROR_DB);
      }
    }),
    { numRuns: 25 },
  );
  expect(interpolate).toHaveReturnedWith(true);
});

test.each(Object.entries(CASES).slice(0, 3))(
  "cell C/I and capacity match the direct sum for %s",
  async (_, scenario) => {
    const withFit = vi.spyOn(Receiver.prototype, "withFit");
    const fitted = await plan(scenario);
    expect(withFit.mock.results.some(({ value }, i) => value !== withFit.mock.contexts[i])).toBe(true);
    clearCaches();
    withFit.mockReturnThis();
    const direct = await plan(scenario);
    clearCaches();
    for (const [i, beam] of direct.beams.entries()) {
      for (const key of ["ciCenterDb", "ciWorstDb", "ciTotalWorstDb"])
        expect(Math.abs(fitted.beams[i][key] - beam[key]), key).toBeLessThan(MAX_CI_ERROR_DB);
      expect(Math.abs(fitted.beams[i].capacityGbps / beam.capacityGbps - 1)).toBeLessThan(MAX_CAPACITY_ERROR);
    }
    expect(fitted.summary.meetsTargetAreaFraction).toBeCloseTo(direct.summary.meetsTargetAreaFraction, 2);
  },
);

test.each(Object.entries(CASES))(
  "a batch of positions matches one position at a time for %s",
  async (_, scenario) => {
    const context = await getPlanContext(await plan(scenario));
    const offset = fc.integer({ min: -1000, max: 1000 }).map((n) => n * 3e-6);
    const offsets = fc.array(fc.tuple(offset, offset), { minLength: 1, maxLength: 9 });
    fc.assert(
      fc.property(fc.nat(context.beams.length - 1), offsets, (beam, pairs) => {
        const { u, v } = context.beams[beam].axis;
        const [us, vs] = [pairs.map(([du]) => u + du), pairs.map(([, dv]) => v + dv)];
        const [batched, single] = [0, 1].map(() => context.evaluator.createReceiver(beam));
        const ratios = [];
        batched.forEachPosition({ us, vs }, (i) => {
          single.moveTo(us[i], vs[i]);
          ratios.push(...["gain", "coPolar", "total", "flux"].map((key) => batched[key] / single[key]));
        });
        expect(ratios).toHaveLength(4 * pairs.length);
        for (const ratio of ratios) expect(ratio).toBeCloseTo(1, 5);
      }),
      { numRuns: 20 },
    );
  },
);

test("the lowest C/I of a cell includes the pointing error around its narrow tips", async () => {
  const result = await plan({
    regions: ["colombia"],
    layout: { sizesDeg: [0.15, 0.7], maxBeams: 70 },
    satellite: { pointingErrorDeg: 0.05 },
  });
  const context = await getPlanContext(result);
  // A wide cell, which ends in a cusp between two narrow ones.
  const beam = 36;
  const [outline] = context.beams[beam].cell.boundary;
  const [receiver, shifts] = [context.evaluator.createReceiver(beam), getPointingShifts(context, beam)];
  let maxInterference = 0;
  for (let i = 0; i < outline.length; i += 2) {
    const { value } = findWorstShift(receiver, "coPolar", outline[i], outline[i + 1], shifts);
    maxInterference = Math.max(maxInterference, value);
  }
  expect(Math.abs(result.beams[beam].ciWorstDb + toDb(maxInterference))).toBeLessThan(0.1);
});

test("an array's fitted C/I is identical whether its gains are computed or reused from other cells", async () => {
  const context = await getPlanContext(await plan(CASES["an array"]));
  const computePowers = vi.spyOn(GridPowerCache.prototype, "computePowers");
  function measureCell(beam, boxMarginRad = 0) {
    const { axis, widthRad } = context.beams[beam];
    const half = 0.6 * widthRad + boxMarginRad;
    const box = [axis.u - half, axis.v - half, axis.u + half, axis.v + half];
    computePowers.mockClear();
    const receiver = context.evaluator
      .createReceiver(beam)
      .withFit({ box, beamwidthRad: widthRad, directions: Infinity });
    const { total } = receiver.moveTo(axis.u + 0.3 * widthRad, axis.v);
    return { total, computedCount: computePowers.mock.calls.length };
  }
  const beams = [...context.beams.keys()];
  // A box of another size empties the cache.
  const computed = beams.map((beam) => measureCell(beam, 1e-4) && measureCell(beam));
  const reused = beams.map((beam) => measureCell(beam));
  expect(reused.map(({ total }) => total)).toEqual(computed.map(({ total }) => total));
  const countComputed = (cells) => sumBy(cells, ({ computedCount }) => computedCount);
  expect(countComputed(reused)).toBeLessThan(countComputed(computed) / 3);
});
