import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { getCountryOutline } from "../../src/geo/places/countries.js";
import { plan } from "../../src/plan/plan.js";
import { buildSatelliteContext } from "../../src/plan/plan-context.js";
import { createSettingLayer, resolveScenario } from "../../src/scenario/resolve.js";
import { createCellCounter } from "../../src/study/optimize/cell-counter.js";
import { sampleFootprint } from "../../src/study/optimize/footprint.js";
import { searchLattice, withPlacement } from "../../src/study/optimize/lattice-search.js";
import { optimize } from "../../src/study/optimize/optimize.js";
import { createCellClusterPolygon, findUncoveredPoints, RAD_PER_DEG, samplePolygons } from "./geometry.js";

const MEXICO = { regions: ["mexico"], satellite: { longitudeDeg: -100 } };

test("Mexico needs at most the 98 beams of random search, has no gaps, and its settings reproduce the plan", async () => {
  const { plan: best, start, beamsSaved, settings } = await optimize(MEXICO);
  expect(best.summary.beams).toBeLessThanOrEqual(98);
  expect(beamsSaved).toBe(start.beams - best.summary.beams);

  const points = samplePolygons(getCountryOutline("MX"), 0.15);
  expect(findUncoveredPoints([best], points)).toEqual([]);
  expect(findUncoveredPoints([{ ...best, beams: best.beams.toSpliced(40, 1) }], points)).not.toEqual([]);

  const layers = Object.entries(settings).map(([key, value]) => createSettingLayer(key, value));
  expect(await plan(resolveScenario(MEXICO, ...layers))).toEqual(best);
});

describe("a region slightly smaller than a cell cluster of a shifted, rotated lattice", () => {
  const createClusterScenario = (cluster) => ({
    regions: [createCellClusterPolygon({ slotDeg: -80, ...cluster })],
    satellite: { longitudeDeg: -80 },
  });

  test.each([
    [7, { rings: 1, center: [0.0213, -0.0371], turnDeg: 18.3, shrink: 0.998 }],
    [19, { rings: 2, center: [-0.0617, 0.0442], turnDeg: 41.9, shrink: 0.998 }],
  ])("needs %i beams", async (cellCount, cluster) => {
    const { plan: best, start } = await optimize(createClusterScenario(cluster));
    expect(start.beams).toBeGreaterThan(cellCount);
    expect(best.summary.beams).toBe(cellCount);
    expect(best.scenario.layout.rotationDeg).toBeCloseTo(cluster.turnDeg, 0);
  });

  test("is fitted exactly at any position and rotation", async () => {
    const createRangeArbitrary = (min, max) => fc.double({ min, max, noNaN: true });
    const center = fc.tuple(createRangeArbitrary(-0.07, 0.07), createRangeArbitrary(-0.07, 0.07));
    const clusters = fc.record({
      rings: fc.constantFrom(1, 2),
      center,
      turnDeg: createRangeArbitrary(0, 60),
      shrink: createRangeArbitrary(0.97, 0.995),
    });
    await fc.assert(
      fc.asyncProperty(clusters, async (cluster) => {
        const [best] = await searchLattice({
          scenario: resolveScenario(createClusterScenario(cluster)),
          restartIndex: 0,
          effort: 1,
        });
        expect(best.beams).toBe(cluster.rings === 1 ? 7 : 19);
      }),
      { numRuns: 6 },
    );
  });
});

test.each([
  ["satellite", {}],
  ["ground", {}],
  ["satellite", { coverage: 0.9 }],
  ["ground", { coverage: 0.95, coverageOf: "people" }],
])(
  "the cell count estimate is within two beams of the tiler on the %s grid with %j",
  async (grid, layout) => {
    const scenario = resolveScenario({ regions: ["peru"], layout: { grid, ...layout } });
    const footprint = sampleFootprint(await buildSatelliteContext(scenario));
    const countCells = createCellCounter(footprint.fine, footprint.radius, scenario.layout.coverage);
    const shift = fc.double({ min: -3, max: 3, noNaN: true });
    await fc.assert(
      fc.asyncProperty(shift, shift, fc.integer({ min: -90, max: 90 }), async (x, y, rotationDeg) => {
        const offset = [footprint.middle[0] + x, footprint.middle[1] + y];
        const { arrangement } = await buildSatelliteContext(withPlacement(scenario, { rotationDeg, offset }));
        expect(
          Math.abs(countCells([x, y, rotationDeg * RAD_PER_DEG], 1e-9) - arrangement.beams.length),
        ).toBeLessThanOrEqual(2);
      }),
      { numRuns: 10 },
    );
  },
);

test("an interior mask gives the tiler's count within two beams", async () => {
  const scenario = resolveScenario({ regions: ["argentina"], antenna: { beamwidthDeg: 0.3 } });
  const footprint = sampleFootprint(await buildSatelliteContext(scenario));
  expect(footprint.fine.interior).not.toBeNull();
  const countCells = createCellCounter(footprint.fine, footprint.radius, 1);
  for (const [x, y, rotationDeg] of [
    [0, 0, 0],
    [0.3, -2.2, 90],
    [-1.6, 0.4, -37],
  ]) {
    const offset = [footprint.middle[0] + x, footprint.middle[1] + y];
    const { arrangement } = await buildSatelliteContext(withPlacement(scenario, { rotationDeg, offset }));
    const estimate = countCells([x, y, rotationDeg * RAD_PER_DEG], 1e-9);
    expect(Math.abs(estimate - arrangement.beams.length)).toBeLessThanOrEqual(2);
  }
});

test("population coverage is preserved on the ground grid", async () => {
  const layout = { grid: "ground", coverage: 0.95, coverageOf: "people" };
  const { plan: best, beamsSaved } = await optimize({ regions: ["bolivia"], layout });
  const { coveredPopulation, population } = best.summary.demand;
  expect(beamsSaved).toBeGreaterThan(0);
  expect(coveredPopulation / population).toBeGreaterThanOrEqual(0.95);
});

test("slot search reduces the beam count and keeps the entire area visible", async () => {
  const input = { regions: ["uruguay"], satellite: { minElevationDeg: 25 } };
  const { plan: best, start, settings } = await optimize(input, { searchSlot: true });
  expect(best.summary.beams).toBeLessThan(start.beams);
  expect(settings["satellite.longitudeDeg"]).not.toBe(start.slotDeg);
  expect(best.summary.regions[0].visibleFraction).toBe(1);
});

test("ties in beam count are broken by C/I", async () => {
  const sites = {
    type: "MultiPoint",
    coordinates: [
      [-99, 19],
      [-95, 17],
    ],
  };
  const { plan: best, start, beamsSaved } = await optimize({ regions: [sites], reuse: 1 });
  expect([best.summary.beams, beamsSaved]).toEqual([2, 0]);
  expect(best.summary.ciTotal.worstDb).toBeGreaterThan(start.ciTotal.worstDb);
});

test.each([
  [{ grid: "h3" }, /H3 cells are fixed/],
  [{ beams: [{ lat: 19, lon: -99 }] }, /own beams/],
  [{ edits: [{ lat: 19, lon: -99, off: true }] }, /Edits name beams/],
])("a layout that cannot be optimised throws: %j", async (layout, message) => {
  await expect(optimize({ ...MEXICO, layout })).rejects.toThrow(message);
});

test("the cell counter's cost does not depend on the order of the samples", async () => {
  const { fine, radius } = sampleFootprint(
    await buildSatelliteContext(resolveScenario({ regions: ["cuba"] })),
  );
  // In this order consecutive samples are far apart, so the counter cannot skip runs of them.
  const scatter = (values) => values.map((_, i) => values[(i * 7919) % values.length]);
  const scattered = { ...fine, xs: scatter(fine.xs), ys: scatter(fine.ys) };
  const [countCells, countExpected] = [fine, scattered].map((samples) =>
    createCellCounter(samples, radius, 1),
  );
  const coordinate = fc.integer({ min: -1e6, max: 1e6 }).map((n) => n / 1e6);
  fc.assert(
    fc.property(
      fc.tuple(coordinate, coordinate, coordinate),
      fc.constantFrom(0, 0.01, 0.04),
      (pose, softness) => {
        expect(countCells(pose, softness)).toBeCloseTo(countExpected(pose, softness), 9);
      },
    ),
    { numRuns: 300 },
  );
});
