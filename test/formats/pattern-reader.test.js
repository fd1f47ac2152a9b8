import { expect, test } from "vitest";
import { computeCutBeamwidthDeg } from "../../src/antenna/patterns/cut-pattern.js";
import { readPattern } from "../../src/formats/patterns/pattern-reader.js";
import { createFile, createGraspCut, createXlsx } from "../support/file-builders.js";

const readCut = (text, options) => readPattern(createFile("a.cut", text), options);
const TWO_FREQUENCIES_TWO_PLANES = [
  { widthDeg: 1, peakDbi: 44 },
  { widthDeg: 1.1, peakDbi: 44, phi: 90 },
  { widthDeg: 0.8, peakDbi: 46 },
  { widthDeg: 0.9, peakDbi: 46, phi: 90 },
]
  .map(createGraspCut)
  .join("");

test.each([1, 2, 3, -3])("with ICOMP %i, gain is the total power of both components", async (components) => {
  const pattern = await readCut(createGraspCut({ codes: `${components} 1 2` }));
  expect(pattern.peakGainDbi).toBe(44);
  expect(computeCutBeamwidthDeg(pattern)).toBeCloseTo(1, 4);
  expect([pattern.anglesDeg[0], pattern.anglesDeg.at(-1)]).toEqual([0, 2]);
});

test("a repeated φ starts the next frequency, and the first cut is the default with a warning", async () => {
  const warnings = [];
  expect(
    computeCutBeamwidthDeg(
      await readCut(TWO_FREQUENCIES_TWO_PLANES, { onWarning: (text) => warnings.push(text) }),
    ),
  ).toBeCloseTo(1, 4);
  expect(warnings).toEqual([expect.stringContaining("2 frequencies"), expect.stringContaining("0°, 90°")]);
  const last = await readCut(TWO_FREQUENCIES_TWO_PLANES, {
    where: [
      ["frequency", "2"],
      ["phi", "90"],
    ],
  });
  expect([last.peakGainDbi, computeCutBeamwidthDeg(last)]).toEqual([46, expect.closeTo(0.9, 4)]);
  await expect(readCut(TWO_FREQUENCIES_TWO_PLANES, { where: [["frequency", "20"]] })).rejects.toThrow(
    /from 1 to 2/,
  );
});

test("parses three-digit exponents without E", async () => {
  const { gainsDb } = await readCut(
    "\n0 1 3 0 3 1 2\n0.1E+03 0 0 0\n0.1D+02 0 0.123-100 0\n0.123-100 0 0 0\n",
  );
  expect(gainsDb).toEqual([0, -20, -200]);
});

test("averages the two sides of a cut in power", async () => {
  const { gainsDb } = await readPattern(createFile("a.csv", "angle,gain\n-2,-20\n-1,-10\n0,0\n1,-3\n2,-20"));
  expect(gainsDb[1]).toBeCloseTo(10 * Math.log10((0.1 + 10 ** -0.3) / 2), 3);
});

test.each([
  [createGraspCut({ codes: "5 1 2" }), /line 2: ICOMP is 5/],
  [createGraspCut({ codes: "8 1 2" }), /ICOMP is 8/],
  [createGraspCut({ codes: "3 1 3" }), /near field/],
  [createGraspCut({ codes: "3 2 2" }), /not a polar cut/],
  [createGraspCut().split("\n").slice(0, 50).join("\n"), /after 48 of a cut's 201 rows/],
  [createGraspCut().replace(" 201 ", " 200 "), /line 203: there are more rows/],
  ["hello", /not a GRASP cut/],
])("rejects an invalid cut file (%#)", async (text, message) => {
  await expect(readCut(text)).rejects.toThrow(message);
});

test.each([
  createFile("a.csv", "angle_deg,gain_dbi,cross_db\n0,50,1\n0.5,47,2\n1,38,3"),
  createFile("a.csv", "Ángulo y ganancia\n\nGanancia (dBi);Ángulo (°)\n38;1\n47;0,5\n50;0"),
  createFile("a.txt", "# theta gain\n  0    50\n  0.5  47\n  1    38\n"),
  createFile("a.csv", "0,50\n0.5,47\n1,38"),
  createXlsx("a.xlsx", {
    S: [
      ["Theta", "Ganho"],
      [0, 50],
      [0.5, 47],
      [1, 38],
    ],
  }),
])("reads an angle/gain table (%#)", async (input) => {
  expect(await readPattern(input)).toEqual({
    name: input.name,
    anglesDeg: [0, 0.5, 1],
    gainsDb: [0, -3, -12],
    peakGainDbi: 50,
  });
});

test.each([
  ["angle,gain\n0,1\n1,0.5\n2,0.1", /look like ratios/],
  ["angle,gain\n0,0\n#DIV/0!,-1\n1,-3\n2,-9", /row 3/],
  ["angle,gain\n0,0\n1,x\n2,-9", /row 3/],
  ["angle,gain\n0,0\n1,-3\n1,-4\n2,-9", /two gains at 1°/],
  ["angle,gain\n1,-3\n2,-9\n3,-20", /starts at 1°/],
])("rejects an ambiguous or invalid table (%#)", async (text, message) => {
  await expect(readPattern(createFile("a.csv", text))).rejects.toThrow(message);
});
