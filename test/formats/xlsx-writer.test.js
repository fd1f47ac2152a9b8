import readXlsxFile from "read-excel-file/universal";
import { expect, test } from "vitest";
import { toXlsx } from "../../src/formats/containers/xlsx-writer.js";

const roundTripSheets = (sheets) => readXlsxFile(toXlsx(sheets).buffer, { trim: false });

test("preserves text and numeric cell types", async () => {
  const row = ["007", "=1+1", '<a> & "é" 中', -0.125, true, null, " x"];
  const header = ["a", "b", "c", "d", "e", "f", "g"];
  const [{ data }] = await roundTripSheets([
    { name: "A", header, decimals: [0, 0, 0, 1], rows: [row, [Number.NaN, 1]] },
  ]);
  expect(data).toEqual([header, row, [null, 1, null, null, null, null, null]]);
});

test("sanitizes sheet names and accepts rows from a generator", async () => {
  function* generateRows() {
    for (let i = 0; i < 2500; i++) yield Array.from({ length: 28 }, (_, column) => i + column);
  }
  const sheets = await roundTripSheets([
    { name: "C/I [dB]", rows: generateRows() },
    { name: "c-i -dB-", rows: [] },
    { name: "x".repeat(40), rows: [["a"]] },
  ]);
  expect(sheets.map(({ sheet }) => sheet)).toEqual(["C-I -dB-", "c-i -dB- 2", "x".repeat(31)]);
  expect([sheets[0].data.length, sheets[0].data[2499][27]]).toEqual([2500, 2526]);
});
