import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CLI_PATH, createTempDirectory, runCli, runCliJson } from "../support/cli.js";

const splitArgs = (line) => line.split(" ");

test("optimize prints a summary that both its exported file and its settings reproduce", () => {
  const cwd = createTempDirectory();
  const { startingBeams, beamsSaved, settings, ...summary } = runCliJson(
    splitArgs("optimize --region jamaica --out best.geojson"),
    { cwd },
  );
  expect(beamsSaved).toBeGreaterThan(0);
  expect(summary.beams).toBe(startingBeams - beamsSaved);
  expect(runCliJson(["plan", "best.geojson"], { cwd })).toEqual(summary);
  const flags = Object.entries(settings).flatMap(([key, value]) => [
    "--set",
    `${key}=${JSON.stringify(value)}`,
  ]);
  expect(runCliJson(["plan", "--region", "jamaica", ...flags])).toEqual(summary);
});

test("sweep reports the best plan and writes CSV and SVG", () => {
  const cwd = createTempDirectory();
  const line =
    "sweep --region cuba --vary antenna.beamwidthDeg=0.3:0.5:0.1 --vary reuse=3,4 --min-ci 16 --max-diameter 3";
  const { stdout, status } = runCli(splitArgs(`${line} --out s.csv --out s.svg`), { cwd });
  expect(status).toBe(0);
  expect(stdout).toContain("choose antenna.beamwidthDeg=0.4, reuse=4.");
  const rows = readFileSync(join(cwd, "s.csv"), "utf8").trim().split(/\r?\n/);
  expect(rows).toHaveLength(7);
  expect(rows[0]).toMatch(/^antenna.beamwidthDeg,reuse,beams,diameter_m,ci_total_db,power_w,capacity_gbps,/);
  expect(readFileSync(join(cwd, "s.svg"), "utf8")).toContain('data-row="5"');
});

test("sweep reads file paths in --vary values", () => {
  const cwd = createTempDirectory();
  writeFileSync(join(cwd, "sites.csv"), "name,lat,lon\nLima,-12,-77\nQuito,0,-78.5\n");
  const { rows } = runCliJson(splitArgs("sweep --vary regions=sites.csv,barbados"), { cwd });
  expect(rows[0].figures.beams).toBe(2);
  expect(rows[1].summary.regions[0].name).toBe("Barbados");
});

// Mocks every job's duration as one minute, so that the pool starts after the first job, and reports each worker.
const POOL_PRELOAD = `
  let nowMs = 0;
  performance.now = () => (nowMs += 60_000);
  process.on("worker", () => console.error("worker started"));
`;

test("output with two worker threads is identical to output with one", () => {
  const [singleThreaded, multiThreaded] = ["1", "2"].map((count) =>
    runCli(
      splitArgs(
        `sweep --region uruguay --antenna array --vary satellite.pointingErrorDeg=0:0.1:0.02 --json --workers ${count}`,
      ),
      {
        env: {
          ...process.env,
          NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(POOL_PRELOAD)}`,
        },
      },
    ),
  );
  expect(JSON.parse(singleThreaded.stdout).rows).toHaveLength(6);
  expect(multiThreaded.stderr.match(/worker started/g)).toHaveLength(2);
  expect(multiThreaded.stdout).toBe(singleThreaded.stdout);
});

test("fleet writes one GeoJSON with every satellite's beams, and one map", () => {
  const cwd = createTempDirectory();
  const { satellites } = runCliJson(
    splitArgs("fleet --region mexico --max-beams 70 --out f.geojson --out f.svg"),
    { cwd },
  );
  const { features } = JSON.parse(readFileSync(join(cwd, "f.geojson"), "utf8"));
  const counts = [1, 2].map(
    (number) => features.filter(({ properties }) => properties.satellite === number).length,
  );
  expect(satellites.map(({ beams }) => beams)).toEqual(counts);
  expect(readFileSync(join(cwd, "f.svg"), "utf8")).toContain(`${features.length} beams on 2 satellites`);
});

test.each([
  ["optimize --region cuba --grid h3", "H3 cells are fixed"],
  ["sweep --region cuba", "needs a key to vary"],
  ["sweep --vary reuse=3 --vary reuse=4", "names reuse twice"],
  ["sweep --vary reuse=3,4 --max-beams many", '"many" is not one'],
  ["fleet --region cuba --workers 0", "--workers is 0"],
  ["fleet --region mexico --slots 100W --max-beams 50", "breaks the limit of 50 beams"],
])("%s exits 2", (line, message) => {
  expect(runCli(splitArgs(line))).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});

test("SIGINT aborts a running study and leaves files unchanged", async () => {
  const cwd = createTempDirectory();
  writeFileSync(join(cwd, "s.csv"), "before");
  const child = spawn(
    process.execPath,
    [CLI_PATH, ...splitArgs("sweep --vary layout.rotationDeg=0:300 --workers 2 --out s.csv")],
    { cwd },
  );
  let stderr = "";
  child.stderr.on("data", (text) => {
    stderr += text;
    if (!child.killed && /Sweeping… [1-9]/.test(stderr)) child.kill("SIGINT");
  });
  expect(await once(child, "close")).toEqual([130, null]);
  expect(stderr).toMatch(/spotbeam: Stopped.\n$/);
  expect(readdirSync(cwd)).toEqual(["s.csv"]);
  expect(readFileSync(join(cwd, "s.csv"), "utf8")).toBe("before");
});
