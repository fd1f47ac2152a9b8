import { beforeAll, expect, test } from "vitest";
import { computeColorStudy } from "../../src/validation/paper-figures.js";
import { createPublishedRow } from "../../src/validation/published-table.js";
import { reproducePublishedTables } from "../../src/validation/reproduce.js";

let reproduction;
beforeAll(async () => {
  reproduction = await reproducePublishedTables();
});

function getRows(id, quantity = /./) {
  return reproduction.tables
    .find((table) => table.id === id)
    .rows.filter((row) => quantity.test(row.quantity));
}

// The tolerances are duplicated here, so that loosening one in the source fails a test.
test.each([
  ["cornejo-table-1", /./, 26, 0.005],
  ["cornejo-table-2", /./, 5, 0.005],
  ["cornejo-table-3", /./, 5, 0.005],
  ["cornejo-table-4", /linear/, 5, 0.5],
  ["cornejo-table-5", /./, 16, 0],
  ["cornejo-table-6", /printed parts/, 1, 0.02],
  ["cornejo-table-7", /Co-polar C\/I at nadir/, 8, 0.8],
  ["cornejo-table-7", /Co-polar C\/I over Mexico/, 8, 1],
  ["cornejo-table-7", /Crossover/, 8, 0.25],
  ["cornejo-table-7", /printed parts/, 16, 0.02],
  ["3gpp-calibration", /SIR/, 9, 0.3],
  ["3gpp-uplink-budgets", /./, 8, 0.1],
  ["3gpp-uplink-calibration", /median/, 3, 0.7],
  ["roddy", /./, 5, 0.05],
  ["itu-p840", /./, 8, 0.001],
  ["itu-p618-scintillation", /./, 8, 0.001],
  ["itu-p618-total", /./, 8, 0.001],
])("%s, %s: %i values are within %f", (id, quantity, count, tolerance) => {
  const rows = getRows(id, quantity).filter(({ basis }) => basis !== "misprint");
  expect(rows).toHaveLength(count);
  for (const row of rows)
    expect(Math.abs(row.computed - row.published), row.quantity).toBeLessThan(tolerance + 1e-9);
});

test("every checked value agrees, and the result survives a JSON round trip", () => {
  expect(reproduction.agreeing).toBe(reproduction.checked);
  expect(JSON.parse(JSON.stringify(reproduction))).toEqual(reproduction);
});

test("misprints match those found by an independent calculation", () => {
  const misprints = reproduction.tables
    .flatMap(({ rows }) => rows)
    .filter(({ basis }) => basis === "misprint");
  expect(misprints.map(({ computed, unit }) => computed.toFixed(unit === "m" ? 2 : 1))).toEqual([
    "2.62",
    "4.04",
    "4.7",
    "6.2",
  ]);
});

test("values with unpublished inputs are labelled and never counted as agreeing", () => {
  const unreproducibleRows = [
    ...getRows("cornejo-table-6", /our 18 sites/),
    ...getRows("cornejo-table-7", /Cross-polar/),
  ];
  expect(unreproducibleRows).toHaveLength(11);
  for (const row of unreproducibleRows)
    expect(row).toMatchObject({ basis: "not reproducible", agrees: null });
  for (const row of getRows("cornejo-table-7", /Co-polar|Crossover/)) expect(row.basis).toBe("inferred");
});

test("satellites in service are marked as guessed, and never counted as agreeing", () => {
  const rows = [...getRows("satellite-capacity"), ...getRows("jupiter-3-beams")];
  expect(rows).toHaveLength(8);
  for (const row of rows) expect(row).toMatchObject({ basis: "guessed", agrees: null });
  expect(Math.abs(getRows("jupiter-3-beams", /User beam: peak/)[0].difference)).toBeLessThan(0.5);
});

test("value outside its tolerance sets agrees to false", () => {
  const row = (computed) =>
    createPublishedRow({ quantity: "x", unit: "dB", published: 1, computed, decimals: 1, tolerance: 0.3 });
  expect([0.69, 0.7, 1.3, 1.31, Number.NaN].map((computed) => row(computed).agrees)).toEqual([
    false,
    true,
    true,
    false,
    false,
  ]);
});

test("three colours have the higher centre C/I and four the higher minimum, matching an independent calculation", async () => {
  const { paper, defaults } = await computeColorStudy();
  const expected = [21.76, 7.9, 18.98, 9.3, 22.8, 11.6, 25.09, 23.65];
  const actual = [...paper, ...defaults].flatMap(({ centerDb, worstDb }) => [centerDb, worstDb]);
  for (const [i, levelDb] of expected.entries()) expect(Math.abs(actual[i] - levelDb)).toBeLessThan(0.03);
});
