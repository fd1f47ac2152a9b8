import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fromDb, toDb } from "../../src/base/units.js";
import { computeLineOfSight } from "../../src/geo/orbit/line-of-sight.js";
import { computeRequiredGatewayCount } from "../../src/link/capacity.js";
import { createDownlink } from "../../src/link/downlink.js";
import { MODCODS } from "../../src/link/modcods.js";
import { resolveScenario } from "../../src/scenario/resolve.js";

const { link, terminal } = resolveScenario({});
const createTestDownlink = (overrides) =>
  createDownlink({ frequencyGhz: 20, powerW: 20, bandShare: 1 / 4, link, terminal, ...overrides });
const { rangeKm, sinElevation } = computeLineOfSight(-100, -99.1332, 19.4326);
const MEXICO_CITY = { gainDbi: 54.87, rangeKm, sinElevation, ciTotalDb: 18.83 };

describe("beam centre at Mexico City", () => {
  const clear = createTestDownlink().budget(MEXICO_CITY);

  test("budget matches an independent numpy calculation", () => {
    expect(clear.gOverTDbK).toBeCloseTo(15.97, 2);
    expect(clear.freeSpaceLossDb).toBeCloseTo(209.64, 2);
    expect(clear.cnDb).toBeCloseTo(12.98, 1.7);
    expect(clear.cniDb).toBeCloseTo(11.98, 1.7);
    expect(clear).toMatchObject({ modcod: "16APSK 7/9", shortfallDb: 0 });
    expect(clear.rateMbps).toBeCloseTo(1748, 0);
  });

  test("pfd equals EIRP minus spreading loss and bandwidth", () => {
    expect(clear.eirpDbw).toBeCloseTo(13.01 - 2 + 54.87, 2);
    expect(createTestDownlink().pfdDbwM2Mhz(54.87, rangeKm)).toBeCloseTo(65.88 - 162.17 - 27.96, 1.7);
  });

  test("rain attenuates the carrier and adds noise without changing C/I", () => {
    const faded = createTestDownlink().budget({
      ...MEXICO_CITY,
      rain: { fadeDb: 10, xpdDb: 18.83, rateMmH: 50 },
    });
    expect(faded.noiseTemperatureK).toBeCloseTo(240 + 275 * 0.9, 9);
    expect(faded.cnDb).toBeCloseTo(clear.cnDb - 10 - toDb(487.5 / 240), 9);
    expect(faded.ciTotalDb).toBeCloseTo(18.83, 9);
  });

  test("depolarisation lowers C/I when crossPolarized is true", () => {
    const rain = { fadeDb: 10, xpdDb: 18.83, rateMmH: 50 };
    expect(
      createTestDownlink({ crossPolarized: true }).budget({ ...MEXICO_CITY, rain }).ciTotalDb,
    ).toBeCloseTo(15.82, 2);
  });

  test("link that does not close reports shortfallDb", () => {
    const weak = createTestDownlink({ powerW: 0.2 }).budget({ ...MEXICO_CITY, ciTotalDb: 200 });
    expect(weak).toMatchObject({ modcod: null, rateMbps: 0 });
    expect(weak.shortfallDb).toBeCloseTo(-2.85 + 1 - (12.98 - 20), 1.7);
  });

  test("zero elevation and a 5,000 dB fade give finite values", () => {
    const rain = { fadeDb: 5000, xpdDb: -20, rateMmH: 300 };
    const budget = createTestDownlink().budget({ ...MEXICO_CITY, sinElevation: 0, rain });
    expect(Object.values(budget).filter((value) => value !== null && !Number.isFinite(value))).toEqual([]);
  });
});

describe("any link", () => {
  const createRangeArbitrary = (min, max) =>
    fc.integer({ min: min * 1000, max: max * 1000 }).map((value) => value / 1000);
  const paths = fc.record({
    gainDbi: createRangeArbitrary(35, 70),
    rangeKm: createRangeArbitrary(35_786, 41_700),
    sinElevation: createRangeArbitrary(0.1, 1),
    ciTotalDb: createRangeArbitrary(-5, 40),
    rain: fc.option(fc.record({ fadeDb: createRangeArbitrary(0, 15), xpdDb: createRangeArbitrary(15, 50) })),
  });
  const links = fc.record({ powerW: createRangeArbitrary(1, 200), crossPolarized: fc.boolean() });
  const assertForAllLinks = (assertBudget) =>
    fc.assert(
      fc.property(links, paths, (settings, path) =>
        assertBudget(createTestDownlink(settings).budget(path), settings, path),
      ),
      { numRuns: 500 },
    );

  test("has a rate that is non-decreasing in power", () =>
    assertForAllLinks(({ rateMbps }, settings, path) => {
      for (const factor of [1.01, 1.2, 10])
        expect(
          createTestDownlink({ ...settings, powerW: settings.powerW * factor }).budget(path).rateMbps,
        ).toBeGreaterThanOrEqual(rateMbps);
    }));

  test("has a rate below the Shannon limit", () =>
    assertForAllLinks(({ rateMbps, symbolRateMbd, cniDb }) => {
      expect(rateMbps).toBeLessThan(symbolRateMbd * Math.log2(1 + fromDb(cniDb)));
    }));

  test("selects the most efficient MODCOD that closes", () =>
    assertForAllLinks(({ bitsPerSymbol, cniDb }) => {
      const closing = MODCODS.filter(({ thresholdDb }) => thresholdDb + 1 <= cniDb);
      expect(bitsPerSymbol).toBe(Math.max(0, ...closing.map((modcod) => modcod.bitsPerSymbol)));
    }));

  test("has budget terms that sum to its C/N", () =>
    assertForAllLinks((budget) => {
      const lossDb = budget.freeSpaceLossDb + budget.atmosphereLossDb + budget.rainDb;
      expect(budget.cnDb).toBeCloseTo(
        budget.eirpDbw - lossDb + budget.gOverTDbK + 228.6 - toDb(budget.symbolRateMbd * 1e6),
        9,
      );
    }));

  test("has the same rate from the fast path as from the budget", () =>
    assertForAllLinks(({ rateMbps }, settings, { gainDbi, rangeKm, sinElevation, ciTotalDb, rain }) => {
      expect(
        createTestDownlink(settings).rateMbps(
          fromDb(gainDbi),
          rangeKm,
          sinElevation,
          fromDb(-ciTotalDb),
          rain,
        ),
      ).toBe(rateMbps);
    }));
});

test("every MODCOD is below the Shannon limit at its threshold", () => {
  expect(MODCODS).toHaveLength(28 + 39);
  expect(
    MODCODS.filter((modcod) => modcod.bitsPerSymbol >= Math.log2(1 + fromDb(modcod.thresholdDb))),
  ).toEqual([]);
});

test("required gateway count assumes both polarisations", () => {
  expect(computeRequiredGatewayCount(8000, 4000)).toBe(1);
  expect(computeRequiredGatewayCount(8001, 4000)).toBe(2);
  expect(computeRequiredGatewayCount(8000.000000000001, 4000)).toBe(1);
});
