import { expect, test } from "vitest";
import { createLatticeColoring, getColorChannel, parseReuse } from "../../src/grid/reuse.js";

const span = Array.from({ length: 31 }, (_, i) => i - 15);
const cells = span.flatMap((q) => span.map((r) => [q, r]));
const modulo = (value, divisor) => ((value % divisor) + divisor) % divisor;

test("3- and 4-color patterns match the closed-form formulas", () => {
  expect(cells.map(([q, r]) => createLatticeColoring(3)(q, r))).toEqual(
    cells.map(([q, r]) => modulo(q - r, 3)),
  );
  expect(cells.map(([q, r]) => createLatticeColoring(4)(q, r))).toEqual(
    cells.map(([q, r]) => modulo(q, 2) + 2 * modulo(r, 2)),
  );
});

// The Löschian numbers, OEIS A003136.
const CLUSTER_SIZES = [1, 3, 4, 7, 9, 12, 13, 16, 19, 21, 25, 27, 28, 31, 36, 37, 39, 43, 48, 49];

test.each(CLUSTER_SIZES)("%d colors give six co-channel cells at the minimum distance √N", (colors) => {
  const getColor = createLatticeColoring(colors);
  const squaredDistances = cells
    .filter(([q, r]) => getColor(q + 2, r - 5) === getColor(2, -5))
    .map(([q, r]) => q * q + q * r + r * r);
  expect(squaredDistances.sort((a, b) => a - b).slice(0, 7)).toEqual([0, ...Array(6).fill(colors)]);
  expect(new Set(cells.map(([q, r]) => getColor(q, r)))).toEqual(new Set(Array(colors).keys()));
});

test("parseReuse throws for a count that is not a cluster size", () => {
  for (let colors = 0; colors <= 49; colors++) {
    if (!CLUSTER_SIZES.includes(colors)) expect(() => parseReuse(colors)).toThrow(/No hexagonal lattice/);
  }
});

test("schemes have the expected band share, sub-bands and polarizations", () => {
  expect(["3", "4f1p", "4F2P", "2F2P"].map((name) => parseReuse(name).bandShare)).toEqual([
    1 / 3,
    1 / 4,
    1 / 2,
    1 / 2,
  ]);
  expect(
    [0, 1, 2, 3].map((color) => Object.values(getColorChannel(parseReuse("2F2P"), color)).join()),
  ).toEqual(["1,RHCP", "2,RHCP", "1,LHCP", "2,LHCP"]);
});
