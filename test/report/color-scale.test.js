import fc from "fast-check";
import { expect, test } from "vitest";
import { fitCiScale, fitSequentialScale, getClassIndex } from "../../src/report/charts/color-scale.js";

test("scale has round edges over all sets and ignores outliers", () => {
  const createRamp = (low, high) => Array.from({ length: 100 }, (_, i) => low + ((high - low) * i) / 99);
  expect(
    fitSequentialScale([createRamp(11.2, 18), [...createRamp(18, 25.5), 90, Number.NaN]], 0.5).edges,
  ).toEqual([12, 14, 16, 18, 20, 22, 24]);
});

test("value equal to an edge belongs to the upper class", () => {
  expect([0.9, 1, 2, 7].map((value) => getClassIndex({ edges: [1, 2] }, value))).toEqual([0, 1, 2, 2]);
});

test("any input, including empty, gives increasing edges and distinct colors", () => {
  fc.assert(
    fc.property(fc.array(fc.double({ min: -1e4, max: 1e4 })), (values) => {
      const { edges, colors } = fitSequentialScale([values], 0.1);
      expect(edges.every((edge, i) => Number.isFinite(edge) && (i === 0 || edge > edges[i - 1]))).toBe(true);
      expect(new Set(colors).size).toBe(edges.length + 1);
      expect(colors.length).toBeLessThanOrEqual(10);
    }),
  );
});

test("C/I scale resolves two narrow ranges on opposite sides of the target", () => {
  const values = [10.9, 11.1, 11.5, 18.3, 18.7, 19.3];
  const scale = fitCiScale([values.slice(0, 3), values.slice(3)], 14.5, "cell");
  expect(new Set(values.map((value) => getClassIndex(scale, value))).size).toBe(values.length);
});

test("C/I scale does not resolve differences within the search accuracy", () => {
  const scale = fitCiScale([[23.25, 23.3, 23.35]], 14.5, "cell");
  expect(getClassIndex(scale, 23.25)).toBe(getClassIndex(scale, 23.35));
  expect(getClassIndex(scale, 23.25)).toBeGreaterThan(getClassIndex(scale, 14.5));
});

test("C/I scale has an edge at the target, is warm only below it, and has at most 14 colors", () => {
  const dbArbitrary = fc.double({ min: -60, max: 90, noNaN: true });
  fc.assert(
    fc.property(
      fc.array(dbArbitrary),
      dbArbitrary,
      fc.constantFrom("cell", "pixel"),
      (values, targetDb, kind) => {
        const { edges, colors } = fitCiScale([values], targetDb, kind);
        const isWarm = (color) => color.slice(1, 3) > color.slice(5, 7);
        expect(colors.map(isWarm)).toEqual(colors.map((_, i) => i <= edges.indexOf(targetDb)));
        expect(new Set(colors).size).toBe(edges.length + 1);
        expect(colors.length).toBeLessThanOrEqual(14);
      },
    ),
  );
});
