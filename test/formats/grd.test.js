import fc from "fast-check";
import { expect, test } from "vitest";
import { computeImportedWidthDeg, GridPattern } from "../../src/antenna/patterns/grid-pattern.js";
import { createDirection } from "../../src/base/direction.js";
import { InputError } from "../../src/base/input-error.js";
import { degrees, radians, toDb } from "../../src/base/units.js";
import { readGridBeams, readGridPattern } from "../../src/formats/patterns/grd-reader.js";
import { toGrd } from "../../src/formats/patterns/grd-writer.js";
import { computeLineOfSight } from "../../src/geo/orbit/line-of-sight.js";
import { createDoubleArbitrary } from "../antenna/settings.js";

const createGrdFile = (text) => ({ name: "beam.grd", bytes: new TextEncoder().encode(text) });
const createPattern = (grid) => new GridPattern(grid, createDirection(0, 0), 1, () => 0, 30);
const BEAMWIDTH_RAD = radians(0.4);

/** Returns the field of a 50 dBi Gaussian beam, narrower in v, with an east side lobe and a linear phase slope. */
function computeField(du, dv) {
  const computeLobe = (x, y) => 10 ** (-0.6 * ((x / BEAMWIDTH_RAD) ** 2 + ((1.3 * y) / BEAMWIDTH_RAD) ** 2));
  const amplitude = 10 ** 2.5 * (computeLobe(du, dv) + 0.1 * computeLobe(du - 2 * BEAMWIDTH_RAD, dv));
  const phase = (4 * du - 3 * dv) / BEAMWIDTH_RAD;
  return [amplitude * Math.cos(phase), amplitude * Math.sin(phase)];
}
const computeGainDb = (du, dv) => toDb(Math.hypot(...computeField(du, dv)) ** 2) - 50;
const createBeam = (u, v, step = BEAMWIDTH_RAD / 8, halfSteps = 26) => ({
  center: { u, v },
  step,
  halfSteps,
  computeComplexField: (x, y) => [
    ...computeField(x - u, y - v),
    ...computeField(x - u, y - v).map((part) => part / 10),
  ],
});
const VALID_GRD = toGrd([createBeam(0, 0, BEAMWIDTH_RAD / 4, 6)], 20, "test");
const SAMPLE_OFFSETS = [
  [0.5, 0],
  [0, -0.5],
  [2, 0.1],
  [-0.6, 0.7],
].map((offset) => offset.map((widths) => widths * BEAMWIDTH_RAD));

/** Asserts that `grid` matches the reference beam. `transform` maps a reference offset to its expected position. */
function expectBeam(grid, transform = (u, v) => [u, v]) {
  expect(grid.peakGainDbi).toBeCloseTo(50, 1);
  for (const [u, v] of SAMPLE_OFFSETS)
    expect(
      Math.abs(toDb(createPattern(grid).computeGain(...transform(u, v))) - computeGainDb(u, v)),
    ).toBeLessThan(0.15);
}

test("a beam round-trips through .grd for any center and sampling step", () => {
  fc.assert(
    fc.property(
      createDoubleArbitrary(-0.1, 0.1),
      createDoubleArbitrary(-0.1, 0.1),
      createDoubleArbitrary(6, 14),
      (u, v, samplesPerBeamwidth) => {
        const warnings = [];
        const text = toGrd(
          [createBeam(u, v, BEAMWIDTH_RAD / samplesPerBeamwidth, Math.ceil(3 * samplesPerBeamwidth))],
          20,
          "test",
        );
        const grid = readGridPattern(createGrdFile(text), { onWarning: (warning) => warnings.push(warning) });
        expectBeam(grid);
        expect(toDb(createPattern(grid).computeCrossGain(0, 0))).toBeCloseTo(-20, 1);
        expect(warnings).toEqual([]);
      },
    ),
    { numRuns: 10 },
  );
});

/** Builds a .grd file from the format specification, independently of `toGrd`. */
function createReferenceGrd({
  kind,
  components = 3,
  box,
  size,
  direction,
  parts = ([re, im]) => [0, 0, re, im],
}) {
  const lines = [
    "Field data in grid",
    "++++",
    "1",
    `1 ${components} 2 ${kind}`,
    "0 0",
    box.join(" "),
    `${size.join(" ")} 0`,
  ];
  for (let j = 0; j < size[1]; j++) {
    for (let i = 0; i < size[0]; i++) {
      const [x, y] = [
        box[0] + ((box[2] - box[0]) * i) / (size[0] - 1),
        box[1] + ((box[3] - box[1]) * j) / (size[1] - 1),
      ];
      lines.push(parts(computeField(...direction(radians(x), radians(y))), radians(x)).join(" "));
    }
  }
  return createGrdFile(lines.join("\r\n"));
}

const { sin, cos } = Math;
const SQUARE = { box: [-1.2, -1.2, 1.2, 1.2], size: [49, 49] };
const POLAR = { kind: 7, direction: (phi, theta) => [sin(theta) * cos(phi), sin(theta) * sin(phi)] };
test.each([
  ["elevation over azimuth", { ...SQUARE, kind: 4, direction: (az, el) => [-sin(az) * cos(el), sin(el)] }],
  ["azimuth and elevation", { ...SQUARE, kind: 5, direction: (az, el) => [-sin(az), sin(el)] }],
  ["azimuth over elevation", { ...SQUARE, kind: 6, direction: (az, el) => [-sin(az), cos(az) * sin(el)] }],
  ["θ and φ, one step short of a turn", { ...POLAR, box: [0, 0, 357, 1.2], size: [120, 41] }],
  ["θ on both sides of the pole", { ...POLAR, box: [0, -1.2, 180, 1.2], size: [61, 81] }],
  [
    "Eθ and Eφ",
    {
      ...POLAR,
      components: 1,
      box: [-180, 0, 180, 1.2],
      size: [121, 41],
      parts: ([re, im], phi) => [re * cos(phi), im * cos(phi), -re * sin(phi), -im * sin(phi)],
    },
  ],
  [
    "a circular beam in linear components",
    {
      ...SQUARE,
      kind: 6,
      direction: (az, el) => [-sin(az), cos(az) * sin(el)],
      parts: ([re, im]) => [re, im, -im, re].map((part) => part / Math.SQRT2),
    },
  ],
])("%s yields the reference beam with no cross-polar field", (_, layout) => {
  const grid = readGridPattern(createReferenceGrd(layout));
  expectBeam(grid);
  expect(grid.cross).toBeUndefined();
});

test("applies rotation and mirroring, and warns about the axis convention if neither is set", () => {
  const file = createGrdFile(toGrd([createBeam(0, 0)], 20, "test").replace(/AXES.*\n/, ""));
  expectBeam(readGridPattern(file, { grid: { turnDeg: 90 } }), (u, v) => [-v, u]);
  expectBeam(readGridPattern(file, { grid: { mirror: true } }), (u, v) => [-u, v]);
  expectBeam(readGridPattern(file, { grid: { mirror: true, turnDeg: 30 } }), (u, v) => [
    -u * cos(radians(30)) - v / 2,
    -u / 2 + v * cos(radians(30)),
  ]);
  const warnings = [];
  readGridPattern(file, { onWarning: (warning) => warnings.push(warning) });
  expect(warnings).toEqual([expect.stringMatching(/u is taken as east/)]);
});

test("each set becomes a beam at its peak, shifted by IX and IY and relative to the origin option", async () => {
  const step = BEAMWIDTH_RAD / 8;
  const text = toGrd([createBeam(0.01, 0.06), createBeam(0, 0)], 20, "test").replace(
    " 0 0\n 0 0",
    " 0 0\n 8 -16",
  );
  const readAxes = async (grid) =>
    (await readGridBeams(createGrdFile(text), { grid })).map(({ lon, lat }) =>
      computeLineOfSight(-100, lon, lat),
    );
  const [first, second] = await readAxes({ slotDeg: -100 });
  for (const [actual, expected] of [
    [first.u, 0.01],
    [first.v, 0.06],
    [second.u, 8 * step],
    [second.v, -16 * step],
  ])
    expect(degrees(actual - expected)).toBeCloseTo(0, 2.5);
  const shifted = (await readAxes({ slotDeg: -100, origin: "20N, 100W" }))[1];
  expect(degrees(shifted.v - computeLineOfSight(-100, -100, 20).v + 16 * step)).toBeCloseTo(0, 2);
  await expect(readAxes({})).rejects.toThrow(/needs a fixed slot/);
  await expect(readAxes({ slotDeg: -100, origin: "0,80" })).rejects.toThrow(/place that the satellite sees/);
  await expect(readAxes({ slotDeg: -100, origin: "55,-100" })).rejects.toThrow(
    /#1 peaks .* misses the Earth/,
  );
});

test("treats sets as frequencies if the header lists one frequency per set", async () => {
  const narrow = {
    ...createBeam(0, 0),
    computeComplexField: (u, v) => [...computeField(2 * u, 2 * v), 0, 0],
  };
  const file = createGrdFile(
    toGrd([createBeam(0, 0), narrow], 20, "test").replace("2.0000000000E+01", "0.2E+02 0.4E+02"),
  );
  const readBeamwidth = (frequency) =>
    computeImportedWidthDeg(readGridPattern(file, { where: [["frequency", frequency]] }));
  expect(readBeamwidth("1") / readBeamwidth("40")).toBeCloseTo(2, 1);
  expect(() => readBeamwidth("3")).toThrow(/no frequency 3/);
  expect(await readGridBeams(file, { grid: { slotDeg: 0 } })).toHaveLength(1);
});

test("parses row limits and exponents without E", () => {
  const [head, values] = VALID_GRD.split(" 13 13 0\n");
  const lines = values.trimEnd().split("\n");
  const rows = Array.from({ length: 13 }, (_, row) => {
    const skip = row % 12 === 0 ? 3 : 0;
    return [`${1 + skip} ${13 - 2 * skip}`, ...lines.slice(13 * row + skip, 13 * row + 13 - skip)];
  });
  rows[1][1] = "0.123-100 0.5D-01 0 0";
  const { co } = readGridPattern(createGrdFile(`${head} 13 13 1\n${rows.flat().join("\n")}`));
  expect(co.slice(0, 6)).toEqual(Array(6).fill(null));
  expect(Math.hypot(co[26], co[27])).toBeCloseTo(0.05 / 10 ** 2.5, 4);
  expect(co.slice(52, 260)).toEqual(
    readGridPattern(createGrdFile(VALID_GRD))
      .co.slice(52, 260)
      .map((part) => expect.closeTo(part, 3)),
  );
});

test.each([
  ["a near field", VALID_GRD.replace(" 1 3 2 1", " 1 3 3 3"), /near field/],
  ["ratios", VALID_GRD.replace(" 1 3 2 1", " 1 5 2 1"), /ICOMP 5/],
  ["a planar grid", VALID_GRD.replace(" 1 3 2 1", " 1 3 2 3"), /IGRID 3/],
  ["a huge grid", VALID_GRD.replace(" 13 13 0", " 90000 90000 0"), /limit is 2,000,000/],
  ["a billion sets", VALID_GRD.replace(" 1 3 2 1", " 1000000000 3 2 1"), /limit is 5,000/],
  ["millions of lines", "\n".repeat(2_300_000), /limit of 2,000,000 points/],
  ["a cut", "text\n-1 1 3 0 3 1 2\n", /not a GRASP grid/],
  ["a truncated file", VALID_GRD.split("\n").slice(0, 50).join("\n"), /ends at line 50/],
  ["too many values", `${VALID_GRD}1 0 0 0\n`, /more values than/],
  ["a coarse grid", toGrd([createBeam(0, 0, BEAMWIDTH_RAD, 4)], 20, "test"), /four points to a beamwidth/],
  [
    "part of a main lobe",
    toGrd([createBeam(0, 0, BEAMWIDTH_RAD / 20, 4)], 20, "test"),
    /covers the main lobe/,
  ],
  [
    "no field",
    toGrd([{ ...createBeam(0, 0), computeComplexField: () => [0, 0, 0, 0] }], 20, "test"),
    /holds no beam/,
  ],
])("rejects %s with a specific error", (_, text, message) => {
  expect(() => readGridPattern(createGrdFile(text))).toThrow(message);
});

test("corrupt file throws InputError or returns finite numbers", () => {
  const lines = VALID_GRD.split("\n");
  const invalidToken = fc.constantFrom(
    "",
    "NaN",
    "-1",
    "0",
    "2",
    "1e999",
    "1e-300",
    "1e200",
    "7",
    "0x10",
    "abc",
    "1 1",
    "\u0000",
  );
  const line = fc.oneof(fc.integer({ min: 5, max: 11 }), fc.nat(lines.length - 2));
  let rejectedCount = 0;
  fc.assert(
    fc.property(
      fc.array(fc.tuple(line, fc.nat(3), invalidToken), { minLength: 1, maxLength: 2 }),
      (mutations) => {
        const tokens = lines.map((text) => text.trim().split(" "));
        for (const [row, column, text] of mutations) tokens[row][column % tokens[row].length] = text;
        try {
          const { co, step, westU } = readGridPattern(
            createGrdFile(tokens.map((row) => row.join(" ")).join("\n")),
          );
          expect([...co, step, westU].every((value) => value === null || Number.isFinite(value))).toBe(true);
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          rejectedCount++;
        }
      },
    ),
    { numRuns: 300 },
  );
  expect(rejectedCount).toBeGreaterThan(100);
});
