import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { decode } from "fast-png";
import { fromArrayBuffer } from "geotiff";
import { expect, test } from "vitest";
import { createTempDirectory, runCli, runCliJson } from "../support/cli.js";

const createMapArgs = (line) => ["map", "--region", "mexico", ...line.split(" ")];

test("writes the plan as a PNG of the requested width and as an SVG", () => {
  const cwd = createTempDirectory();
  const json = runCliJson(createMapArgs("--width 701 --title Cobertura --out a.png --out a.svg"), { cwd });
  expect(json).toMatchObject({ field: null, points: 0, width: 701 });
  expect(decode(readFileSync(join(cwd, "a.png"))).width).toBe(701);
  const svg = readFileSync(join(cwd, "a.svg"), "utf8");
  expect(svg).toContain(">Cobertura<");
  expect(svg).toContain(`${json.beams} beams of 0.32°`);
});

test("reported point count and range match the exported field", async () => {
  const cwd = createTempDirectory();
  const outFlags = "--out f.tif --out f.geojson --out f.csv --out f.svg";
  const json = runCliJson(
    createMapArgs(`--field ci --width 200 --levels 26,25.5 --h3-resolution 2 ${outFlags}`),
    {
      cwd,
    },
  );
  const readOutput = (name) => readFileSync(join(cwd, name));
  const image = await (await fromArrayBuffer(new Uint8Array(readOutput("f.tif")).buffer)).getImage();
  const values = (await image.readRasters())[0].filter((value) => Math.abs(value) < 200);
  expect(json).toMatchObject({ unit: "dB", width: 200, height: image.getHeight(), points: values.length });
  expect(json.min).toBeCloseTo(Math.min(...values), 2);
  expect(json.max).toBeCloseTo(Math.max(...values), 2);
  expect(JSON.parse(readOutput("f.geojson")).features.map(({ properties }) => properties.level)).toEqual([
    25.5, 26,
  ]);
  expect(String(readOutput("f.csv")).split("\n")[1]).toMatch(/^82[0-9a-f]{13},/);
  expect(String(readOutput("f.svg"))).toContain(">25.5<");
});

test("draws a custom region and the elevation mask that clips it", () => {
  const cwd = createTempDirectory();
  writeFileSync(join(cwd, "north.wkt"), "POLYGON ((-110 60, -90 60, -90 78, -110 78, -110 60))");
  const { status, stderr } = runCli("map --region north.wkt --field gain --width 90 --out a.svg".split(" "), {
    cwd,
  });
  expect(status).toBe(0);
  expect(stderr).toContain("is below 10° of elevation");
  expect(readFileSync(join(cwd, "a.svg"), "utf8")).toMatch(/>service area<.*>10° of elevation</);
});

test("warns with the cause of an empty field", () => {
  const json = runCliJson("map --region Barbados --beamwidth 2 --field ci --width 20".split(" "));
  expect(json).toMatchObject({ min: null, max: null, warnings: [expect.stringContaining("share a colour")] });
});

test.each([
  ["--width 0", "from 1 to 5,000"],
  ["--width 10000", "from 1 to 5,000"],
  ["--width 1e9", "from 1 to 5,000"],
  ["--field snr", "ci, ci-total, gain, eirp, pfd, pfd-total, elevation, rate"],
  ["--out a.tif", "Add --field"],
  ["--levels 3", "Add --field"],
  ["--field ci --levels 3,,x", "numbers"],
  ["--field ci --h3-resolution 3", ".csv"],
  ["--field ci --width 20 --h3-resolution 9 --out a.csv", "raise --width"],
])("rejects %s and writes no files", (line, remedy) => {
  const cwd = createTempDirectory();
  const { status, stderr } = runCli(createMapArgs(`${line} --out a.png`), { cwd });
  expect([status, readdirSync(cwd)]).toEqual([2, []]);
  expect(stderr).toContain(remedy);
});

test("maps all satellites of a saved fleet and lists them", async () => {
  const cwd = createTempDirectory();
  const path = resolve("test/promises/pinned/fleet-v1.geojson");
  const saved = JSON.parse(readFileSync(path, "utf8")).spotbeam;
  const json = runCliJson(["map", path, ..."--field ci-total --width 120 --out f.svg".split(" ")], { cwd });
  expect(json.satellites.map(({ slotDeg, beams }) => [slotDeg, beams])).toEqual(
    saved.summary.satellites.map(({ slotDeg, beams }) => [slotDeg, beams]),
  );
  expect(json.min).toBeGreaterThan(saved.summary.ciTotalWorstDb - 0.05);
  expect(readFileSync(join(cwd, "f.svg"), "utf8")).toMatch(/on 2 satellites at \d+(\.\d+)?°W, \d/);
  const { status, stderr } = runCli(["map", path, "--slot", "90W"]);
  expect([status, stderr]).toEqual([2, expect.stringContaining("--slot cannot change")]);
});

test.each(["compare", "map"])(
  "%s draws two schemes side by side as PNG, SVG and a one-page PDF",
  (command) => {
    const cwd = createTempDirectory();
    const flags =
      "--region cuba --reuse 3,4 --cells ci-total-worst --no-caption --out a.png --out a.svg --out a.pdf";
    runCliJson([command, ...flags.split(" ")], { cwd });
    const svg = readFileSync(join(cwd, "a.svg"), "utf8");
    expect(svg).toMatch(/\(a\) 3 colours \(3F1P\).*\(b\) 4 colours \(4F1P\).*▲14\.5/);
    expect(svg).not.toContain("Natural Earth");
    expect(decode(readFileSync(join(cwd, "a.png"))).width).toBeGreaterThanOrEqual(1600);
    expect(readFileSync(join(cwd, "a.pdf"), "latin1").match(/\/Type \/Page\b/g)).toHaveLength(1);
  },
);
