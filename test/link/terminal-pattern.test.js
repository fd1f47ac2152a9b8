import { expect, test } from "vitest";
import { createTerminalPattern } from "../../src/link/terminal-pattern.js";

test("terminal pattern matches ITU-R S.465-6 beyond φmin", () => {
  const gainDbi = createTerminalPattern({ diameterM: 0.6, efficiency: 0.6 }, 20);
  expect(gainDbi(0)).toBeCloseTo(39.77, 2);
  expect(gainDbi(10)).toBeCloseTo(7, 9);
  expect(gainDbi(48)).toBe(-10);
  // D/λ is 40, so the envelope starts at 114 × 40^−1.09 = 2.043°.
  expect(gainDbi(2.05)).toBeCloseTo(24.21, 2);
});

test.each([0.1, 0.3, 0.6, 1.2, 9])(
  "gain of a %f m dish is non-increasing with the off-axis angle",
  (diameterM) => {
    const gainDbi = createTerminalPattern({ diameterM, efficiency: 0.6 }, 20);
    const gains = Array.from({ length: 4000 }, (_, step) => gainDbi(step / 100));
    expect(gains).toEqual(gains.toSorted((a, b) => b - a));
  },
);
