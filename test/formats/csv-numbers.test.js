import fc from "fast-check";
import { expect, test } from "vitest";
import { toCsvLines } from "../../src/formats/results/csv-writer.js";

test("CSV numbers use the shortest round-trip representation", () => {
  const rounded = fc
    .tuple(fc.integer(), fc.integer({ min: 0, max: 9 }))
    .map(([digits, decimals]) => digits / 10 ** decimals);
  fc.assert(
    fc.property(fc.oneof(rounded, fc.double({ noNaN: true, noDefaultInfinity: true })), (value) => {
      expect(toCsvLines([[value]])).toBe(`${value}\n`);
    }),
    { numRuns: 3000, examples: [[0.9999999], [-0.000001], [1e-7], [20.05], [-3.000001]] },
  );
});

test("CSV text of any length and script is written whole", () => {
  const text = "São Tomé 🛰 ".repeat(50);
  expect(
    toCsvLines([
      [text, null, true],
      [text, "a,b", 1],
    ]),
  ).toBe(`${text},,true\n${text},"a,b",1\n`);
});
