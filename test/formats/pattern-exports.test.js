import { expect, test } from "vitest";
import { computeCutBeamwidthDeg } from "../../src/antenna/patterns/cut-pattern.js";
import { readFiles } from "../../src/formats/registry.js";
import { describeAntenna } from "../../src/index.js";
import { createFile } from "../support/file-builders.js";

/** Returns the gain of a 45 dBi Gaussian beam, 3.0103 dB below the peak at `width` / 2. */
const computeGainDb = (angle, width = 0.8) => 45 - 3.0103 * ((2 * angle) / width) ** 2;
const ANGLES = Array.from({ length: 81 }, (_, i) => (i - 40) / 20);
const formatTable = (header, createRow, angles = ANGLES) => [header, ...angles.map(createRow)].join("\r\n");

async function readPatternSummary(text, options, name = "a.csv") {
  const { pattern, warnings } = await readFiles([createFile(name, text)], options);
  return {
    peak: pattern.peakGainDbi,
    width: Number(computeCutBeamwidthDeg(pattern).toFixed(2)),
    warnings: warnings.join(" "),
  };
}

test.each([
  [
    "the weaker hand first",
    formatTable('"Theta [deg]","dB(GainRHCP) []","dB(GainLHCP) []"', (a) => [
      a,
      computeGainDb(a) - 25,
      computeGainDb(a),
    ]),
  ],
  [
    "the total first",
    formatTable("Theta [deg],dB(GainTotal) [],dB(GainL3X) [],dB(GainL3Y) []", (a) => [
      a,
      computeGainDb(a) + 0.1,
      9,
      computeGainDb(a),
    ]),
  ],
  ["cross-polar first", formatTable("Angle,X-pol (dBi),Co-pol (dBi)", (a) => [a, 15, computeGainDb(a)])],
  [
    "only the weaker hand beside the total",
    formatTable("Theta,dB(GainLHCP),dB(GainTotal)", (a) => [a, 15, computeGainDb(a)]),
  ],
  [
    "a ratio, as HFSS heads it",
    formatTable("Theta [deg],GainTotal []", (a) => [a, 10 ** (computeGainDb(a) / 10)]),
  ],
  ["radians", formatTable("angle_rad,gain", (a) => [(a * Math.PI) / 180, computeGainDb(a)])],
  [
    "CST's two half-planes",
    formatTable(
      `Theta [deg.]  Phi   [deg.]  Abs(Dir.)[dBi   ]  Abs(Phi  )[dBi   ]  Phase(Phi  )[deg.]  Ax.Ratio[dB    ]\r\n${"-".repeat(60)}`,
      (a) => `  ${Math.abs(a)}   ${a < 0 ? 180 : 0}.000   ${computeGainDb(a).toExponential(5)}  3  200  60`,
    ),
  ],
])("selects the co-polar gain with %s", async (_, text) => {
  expect(await readPatternSummary(text, {}, "a.txt")).toEqual({
    peak: expect.closeTo(45, 3),
    width: 0.8,
    warnings: "",
  });
});

test.each([
  ["EIRP (dBW)", (a) => computeGainDb(a) + 15],
  ["mag(rETotal) [mV]", (a) => 10 ** (computeGainDb(a) / 20)],
])("%s yields a relative pattern without peak gain", async (header, computeLevel) => {
  const actual = await readPatternSummary(formatTable(`angle,${header}`, (a) => [a, computeLevel(a)]));
  expect(actual).toEqual({
    peak: undefined,
    width: 0.8,
    warnings: expect.stringContaining("only the beam's shape"),
  });
});

test("rejects linear ratios without a unit unless the unit is specified", async () => {
  const text = formatTable("angle,gain", (a) => [a, 10 ** (computeGainDb(a) / 10 - 3)]);
  await expect(readPatternSummary(text)).rejects.toThrow(/--column gain=gain:linear/);
  expect(await readPatternSummary(text, { columns: [["gain", "gain:linear"]] })).toMatchObject({
    peak: 15,
    width: 0.8,
  });
});

test("rejects a table with only cross-polar gain", async () => {
  await expect(
    readPatternSummary(formatTable("angle,cross-polar (dBi)", (a) => [a, computeGainDb(a)])),
  ).rejects.toThrow(/only the cross-polar/);
});

test("selects plane and frequency in long or wide format, and warns when defaulting", async () => {
  const rows = [19.7, 20.2].flatMap((ghz) =>
    [0, 90].flatMap((phi) => ANGLES.map((a) => [ghz, phi, a, computeGainDb(a, ghz > 20 && phi ? 1 : 0.8)])),
  );
  const longFormat = formatTable("Freq [GHz],Phi [deg],Theta [deg],dB(GainTotal) []", String, rows);
  expect((await readPatternSummary(longFormat)).warnings).toMatch(/frequency=20.2.*phi=90/);
  expect(
    await readPatternSummary(longFormat, {
      where: [
        ["frequency", "20.2"],
        ["phi", "90"],
      ],
    }),
  ).toMatchObject({ width: 1, warnings: "" });
  const planes = [0, 90].map((phi) => `dB(DirTotal) [] - Freq='20GHz' Phi='${phi}deg'`);
  const wideFormat = formatTable(`Theta [deg],${planes}`, (a) => [a, computeGainDb(a), computeGainDb(a, 1)]);
  expect((await readPatternSummary(wideFormat, { where: [["phi", "90"]] })).width).toBe(1);
});

test("recenters an off-axis beam using the cut that contains its peak", async () => {
  const formatCut = (phi, computeLevel) =>
    formatTable(`text\n-2 0.05 81 ${phi} 3 1 2`, (a) => `${10 ** (computeLevel(a) / 20)} 0 0 0`);
  const text = `${formatCut(0, (a) => computeGainDb(a) - 6)}\n${formatCut(90, (a) => computeGainDb(a - 0.55))}\n`;
  expect(await readPatternSummary(text, {}, "a.cut")).toEqual({
    peak: 45,
    width: 0.8,
    warnings: expect.stringMatching(/that at 90°.*peak at 0.55°/),
  });
});

test("does not recenter a symmetric beam with an on-axis dip", async () => {
  const actual = await readPatternSummary(
    formatTable("angle,gain_dbi", (a) => [a, computeGainDb(Math.abs(a) - 0.1)]),
  );
  expect(actual).toMatchObject({ width: 1, warnings: "" });
});

test("accepts a global horn pattern with 17° beamwidth", async () => {
  const createHornRow = (a) => [15 * a, 10 ** ((computeGainDb(15 * a, 17) - 26) / 10)];
  const { pattern } = await readFiles([
    createFile("horn.csv", formatTable("Theta,Gain (linear)", createHornRow)),
  ]);
  expect(await describeAntenna({ antenna: { pattern } })).toMatchObject({
    peakGainDbi: expect.closeTo(19, 3),
    halfPowerBeamwidthDeg: expect.closeTo(17, 2),
  });
});
