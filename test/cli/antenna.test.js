import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createTempDirectory, runCli, runCliJson } from "../support/cli.js";

test("default antenna has the expected dimensions and pedestal pattern metrics", () => {
  const antenna = runCliJson(["antenna"]);
  expect(antenna.diameterM).toBeCloseTo(3.279, 3);
  expect(antenna.feedAngleDeg).toBeCloseTo(34.708, 3);
  expect(antenna.lowerRimToAimDeg).toBeCloseTo(27.555, 3);
  expect(antenna.spreadingLoss.upperDb).toBeCloseTo(2.388, 3);
  expect(antenna.halfPowerBeamwidthDeg).toBeCloseTo(0.32 * 0.9863, 4);
  expect(antenna.sideLobeDb).toBeCloseTo(-29.95, 2);
  expect(antenna.xpdDb).toBe(27.25);
  const { balanced } = antenna.illumination;
  expect(balanced.lowerTaperDb - balanced.upperTaperDb).toBeCloseTo(2.354, 3);
  expect(antenna.feeds.map(({ reflectors }) => reflectors)).toEqual([1, 4]);
});

test("reflector pattern uses the solver's metrics for linear and circular feeds", () => {
  const flags = ["antenna", "--pattern", "reflector", "--edge-taper", "-20"];
  const linear = runCliJson(flags);
  expect(linear.xpdDb).toBeCloseTo(28.53, 2);
  expect(linear.sideLobeDb).toBeCloseTo(-36.8, 1);
  expect(linear.halfPowerBeamwidthDeg).toBeCloseTo((0.32 * 74.7) / 70, 3);
  const circular = runCliJson([...flags, "--feed", "circular"]);
  expect(circular.xpdDb).toBeGreaterThan(55);
  expect(circular.solver.squintDeg).toBeCloseTo(0.0119, 4);
});

test("--diameter determines the beamwidth, and the S.672 envelope sets the side-lobe level", () => {
  const antenna = runCliJson(["antenna", "--diameter", "2.6232", "--frequency", "40", "--pattern", "s672"]);
  expect(antenna.beamwidthDeg).toBeCloseTo(0.2, 4);
  expect(antenna.sideLobeDb).toBe(-25);
});

test("reports whether the feeds fit", () => {
  const { stdout } = runCli(["antenna", "--reuse", "7"]);
  expect(stdout).toContain("With one reflector the feeds do not fit");
  expect(stdout).toContain("With 7 reflectors, one per colour, the feeds fit.");
});

test("writes SVG and PNG figures and a CSV pattern that round-trips", () => {
  const cwd = createTempDirectory();
  const outFlags = ["a.svg", "a.png", "a.csv"].flatMap((name) => ["--out", name]);
  expect(runCli(["antenna", "--rolloff", "1", ...outFlags], { cwd }).status).toBe(0);
  expect(readFileSync(join(cwd, "a.svg"), "utf8")).toMatch(/D = 3\.28 m.*XPD 27\.48 dB/s);
  expect(readFileSync(join(cwd, "a.png"), "latin1").slice(1, 4)).toBe("PNG");
  const reloaded = runCliJson(["antenna", "--pattern", "a.csv"], { cwd });
  expect(reloaded.halfPowerBeamwidthDeg).toBeCloseTo(0.32 * 0.9496, 3);
  expect(reloaded.sideLobeDb).toBeCloseTo(-23.03, 1);
});

test.each([
  [["--feed", "elliptic"], /linear, circular/],
  [["--diameter", "0.05"], /diameter between/],
  [["--out", "a.pdf"], /\.svg, \.png, \.csv/],
])("rejects %j", (flags, message) => {
  const { status, stderr } = runCli(["antenna", ...flags]);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});

test("draws a feed beam and its horns, and its GRD loads as a pattern or as beams", () => {
  const cwd = createTempDirectory();
  const cuba = ["--region", "CU", "--slot", "80W"];
  const flags = ["antenna", ...cuba, "--antenna", "feeds", "--beam", "2", "--out", "b.svg", "--out", "b.grd"];
  const [beam] = runCliJson(flags, { cwd }).planned.beams;
  expect(readFileSync(join(cwd, "b.svg"), "utf8")).toMatch(/Beam 2, .*cross-polar.*Reflector \d, zone 1/s);
  const [importedBeam] = runCliJson(["antenna", ...cuba, "--beams", "b.grd", "--grd-mirror"], { cwd }).planned
    .beams;
  expect(importedBeam.peakGainDbi).toBeCloseTo(beam.peakGainDbi, 1);
  expect(importedBeam.axis[0]).toBeCloseTo(-beam.axis[0], 3.5);
  expect(importedBeam.axis[1]).toBeCloseTo(beam.axis[1], 3.5);
  expect(runCliJson(["plan", ...cuba, "--pattern", "b.grd"], { cwd }).beamwidthDeg).toBeCloseTo(0.3, 1.7);
});

test("--beam refuses a value that is no number", () => {
  const { status, stderr } = runCli(["antenna", "--beam", "first"]);
  expect([status, stderr]).toEqual([2, expect.stringContaining('a beam or all, not "first"')]);
});
