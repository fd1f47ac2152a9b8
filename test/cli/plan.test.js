import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { plan, toGeoJSON } from "../../src/index.js";
import { CLI_PATH, createTempDirectory, runCli, runCliJson } from "../support/cli.js";
import { createBoxRegion } from "../support/regions.js";

test("default plan prints the slot and the beam counts of the three regions", () => {
  const { status, stdout } = runCli(["plan"]);
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /beams of 0.32° from \d+°W[\s\S]*Mexico +\d+ +76\n[\s\S]*Central America and the Caribbean[\s\S]*South America[\s\S]*upper bound/,
  );
  expect(stdout).not.toContain("DC power");
  expect(stdout).toMatch(/Add --details for more.\n$/);
});

test("CLI and library produce the same plan, and the export round-trips byte for byte", async () => {
  const cwd = createTempDirectory();
  const summary = runCliJson(
    ["plan", "--region", "mexico", "--slot", "-100", "--reuse", "3", "--out", "a.geojson"],
    { cwd },
  );
  const expected = await plan({ regions: ["mexico"], satellite: { longitudeDeg: -100 }, reuse: 3 });
  expect(summary).toEqual(expected.summary);
  const exportedText = readFileSync(join(cwd, "a.geojson"), "utf8");
  expect(JSON.parse(exportedText)).toEqual(toGeoJSON(expected));
  runCliJson(["plan", "a.geojson", "--out", "b.geojson"], { cwd });
  expect(readFileSync(join(cwd, "b.geojson"), "utf8")).toBe(exportedText);
});

test("precedence increases from preset to file, flags and --set", () => {
  const cwd = createTempDirectory();
  writeFileSync(
    join(cwd, "s.yaml"),
    "reuse: 7\nantenna:\n  beamwidthDeg: 0.5\n  frequencyGhz: 12\nsatellite:\n  longitudeDeg: 90W\n",
  );
  runCliJson(
    [
      "plan",
      "s.yaml",
      "--set",
      "reuse=9",
      "--preset",
      "cornejo-ka",
      "--reuse",
      "4",
      "--diameter",
      "3",
      "--out",
      "p.geojson",
    ],
    { cwd },
  );
  const { scenario } = JSON.parse(readFileSync(join(cwd, "p.geojson"), "utf8")).spotbeam;
  expect(scenario).toMatchObject({
    regions: ["mexico"],
    reuse: "9F1P",
    satellite: { longitudeDeg: -90 },
    antenna: { diameterM: 3, frequencyGhz: 12, rolloff: 0 },
  });
  expect(scenario.antenna).not.toHaveProperty("beamwidthDeg");
});

test.each([
  [["--region", "Mexco"], /Unknown region "Mexco". Did you mean "mexico"/],
  [["--region", "Congo"], /CD for .* or CG for/],
  [["--region", "Italy", "--slot", "100W"], /below the horizon/],
  [["--reuse", "5"], /No hexagonal lattice/],
  [["--beamwidth", "wide"], /must be a number from/],
  [["--beamwidth", "0.03"], /limit is 50,000/],
  [["--beamwidth", "0.3", "--diameter", "3"], /Give only one/],
  [["--set", "antenna.rollof=1"], /antenna.rolloff/],
  [["--set", "reuse"], /--set reuse: write a key/],
  [["--preset", "nope"], /Unknown preset/],
  [["--regoin", "mexico"], /Did you mean --region/],
  [["missing.json"], /missing.json/],
  [["broken.json"], /broken.json/],
  [["--contours", "x"], /--contours takes a list of numbers/],
  [["--out", "plan.docx"], /extension picks the format/],
  [["--region", "cuba", "--out", "nowhere/plan.geojson"], /directory does not exist/],
  [["--region", "cuba", "--out", "directory.geojson"], /it is a directory/],
])("plan %j exits 2 with the cause and preserves the existing output file", (args, message) => {
  const cwd = createTempDirectory();
  writeFileSync(join(cwd, "old.geojson"), "precious");
  writeFileSync(join(cwd, "broken.json"), '{"regions": [');
  mkdirSync(join(cwd, "directory.geojson"));
  const { status, stdout, stderr } = runCli(["plan", "--json", "--out", "old.geojson", ...args], { cwd });
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n\s+at /);
  expect(readFileSync(join(cwd, "old.geojson"), "utf8")).toBe("precious");
  expect(readdirSync(cwd)).toEqual(["broken.json", "directory.geojson", "old.geojson"]);
});

test("compare prints each scheme and a verdict", () => {
  const { schemes, verdict } = runCliJson(["compare", "--region", "mexico", "--reuse", "3,4"]);
  expect(schemes.map(({ reuse }) => reuse)).toEqual(["3F1P", "4F1P"]);
  expect(runCli(["compare", "--region", "mexico", "--reuse", "3,4"]).stdout).toContain(
    `(${verdict.best}) is best.`,
  );
});

test("regions lists the valid values of --region and --preset", () => {
  const { regions, presets } = runCliJson(["regions"]);
  expect(regions.map(({ id }) => id)).toEqual([
    "mexico",
    "central-america-caribbean",
    "south-america",
    "latin-america",
  ]);
  expect(presets.map(({ name }) => name)).toEqual(expect.arrayContaining(["cornejo-ka", "cornejo-q"]));
});

test("every command's help has examples", () => {
  const commands = [...runCli(["--help"]).stdout.matchAll(/^ {2}(\w+)\S* \[options\]/gm)].map(
    ([, name]) => name,
  );
  expect(commands).toHaveLength(readdirSync("src/cli/commands").length);
  for (const name of commands)
    expect(runCli([name, "--help"]).stdout).toMatch(new RegExp(`Examples:\\n {2}spotbeam ${name}`));
});

test("writes the output file when stdout and stderr are closed", async () => {
  const cwd = createTempDirectory();
  const child = spawn(process.execPath, [CLI_PATH, "plan", "--region", "mexico", "--out", "a.geojson"], {
    cwd,
  });
  child.stdout.destroy();
  child.stderr.destroy();
  expect(await once(child, "exit")).toEqual([0, null]);
  expect(readdirSync(cwd)).toEqual(["a.geojson"]);
});

test("plan warns when given a fleet file", () => {
  const cwd = createTempDirectory();
  const first = runCliJson(["fleet", "--region", "cuba", "--max-beams", "12", "--out", "f.geojson"], {
    cwd,
  });
  expect(runCliJson(["fleet", "f.geojson"], { cwd })).toEqual(first);
  expect(runCli(["plan", "f.geojson"], { cwd }).stderr).toMatch(/holds a fleet/);
});

test("swept pattern file determines the beamwidth, and swept region files are labeled by name", () => {
  const cwd = createTempDirectory();
  const rows = Array.from({ length: 60 }, (_, i) => `${i / 20},${-12 * (i / 20 / 0.6) ** 2}`);
  writeFileSync(join(cwd, "p.csv"), ["angle_deg,gain_db", ...rows].join("\n"));
  writeFileSync(join(cwd, "island.geojson"), JSON.stringify(createBoxRegion(-80, 20, -76, 23).geometry));
  const vary = ["--vary", "antenna.pattern=p.csv", "--vary", "regions=island.geojson"];
  expect(runCliJson(["sweep", ...vary], { cwd }).rows[0].summary.beamwidthDeg).toBeCloseTo(0.6, 2);
  expect(runCli(["sweep", ...vary], { cwd }).stdout).toMatch(/p(\.csv)? +island/);
});

test("probe --where filters both the scenario's region file and --points", () => {
  const cwd = createTempDirectory();
  const createPointFeature = (st, ...coordinates) => ({
    type: "Feature",
    properties: { st },
    geometry: { type: "Point", coordinates },
  });
  writeFileSync(
    join(cwd, "r.geojson"),
    JSON.stringify({
      type: "FeatureCollection",
      features: [createPointFeature("a", -80, 22), createPointFeature("b", -70, -20)],
    }),
  );
  writeFileSync(join(cwd, "s.yaml"), "regions: [r.geojson]");
  writeFileSync(join(cwd, "p.csv"), "lat,lon,st\n22,-80,a\n21,-77,b\n");
  const runProbe = (...args) => runCli(["probe", ...args, "--points", "p.csv", "--where", "st=a"], { cwd });
  expect(runProbe("s.yaml").stdout).toMatch(/^1 beam from/m);
  expect(runProbe("--region", "cuba")).toMatchObject({
    status: 0,
    stderr: expect.not.stringContaining("--where"),
  });
});
