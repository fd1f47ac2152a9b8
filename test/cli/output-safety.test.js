import { spawnSync } from "node:child_process";
import {
  closeSync,
  copyFileSync,
  existsSync,
  linkSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { plan } from "../../src/index.js";
import { saveFiles } from "../../src/node/save-files.js";
import { savePlan } from "../../src/node.js";
import { CLI_PATH, createTempDirectory, runCli } from "../support/cli.js";

const SQUARE = {
  type: "Polygon",
  coordinates: [
    [
      [-76, -10],
      [-75, -10],
      [-75, -9],
      [-76, -9],
      [-76, -10],
    ],
  ],
};

function createInputDirectory() {
  const cwd = createTempDirectory();
  writeFileSync(join(cwd, "sites.csv"), "name,lat,lon\nLima,-12,-77\n");
  linkSync(join(cwd, "sites.csv"), join(cwd, "link.csv"));
  writeFileSync(join(cwd, "area.geojson"), JSON.stringify(SQUARE));
  writeFileSync(join(cwd, "scenario.json"), JSON.stringify({ regions: ["area.geojson"] }));
  copyFileSync(new URL("../promises/saved/plan-v1.geojson", import.meta.url), join(cwd, "plan.geojson"));
  copyFileSync(new URL("../promises/pinned/fleet-v1.geojson", import.meta.url), join(cwd, "fleet.geojson"));
  return cwd;
}

const readDirectoryContents = (cwd) =>
  readdirSync(cwd).map((name) => [name, readFileSync(join(cwd, name), "utf8")]);

test.each([
  "probe --points sites.csv --out ./sites.csv",
  "gateways --sites sites.csv --out link.csv",
  "plan --region area.geojson --out area.geojson",
  "plan scenario.json --out area.geojson",
  "plan scenario.json --out scenario.json",
  "plan fleet.geojson --out fleet.geojson",
  "probe plan.geojson --at 0,0 --out plan.geojson",
])("does not overwrite an input file: %s", (line) => {
  const cwd = createInputDirectory();
  const before = readDirectoryContents(cwd);
  expect(runCli(line.split(" "), { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("would destroy it"),
  });
  expect(readDirectoryContents(cwd)).toEqual(before);
});

test("exported plan can be overwritten in place by plan", () => {
  const cwd = createInputDirectory();
  expect(runCli(["plan", "plan.geojson", "--reuse", "7", "--out", "plan.geojson"], { cwd }).status).toBe(0);
  expect(JSON.parse(readFileSync(join(cwd, "plan.geojson"), "utf8")).spotbeam.summary.reuse).toBe("7F1P");
});

test.each([
  ["missing/a.csv", "its directory does not exist"],
  ["directory.csv", "it is a directory"],
  [`${"n".repeat(300)}.csv`, "Cannot write"],
])("unwritable output is rejected before the scenario is read (%#)", (path, cause) => {
  const cwd = createTempDirectory();
  mkdirSync(join(cwd, "directory.csv"));
  const { status, stderr } = runCli(["plan", "--region", "atlantis", "--out", path], { cwd });
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
  expect(readdirSync(cwd)).toEqual(["directory.csv"]);
});

test("writes a file name near the maximum length", async () => {
  const path = join(createTempDirectory(), `${"n".repeat(245)}.csv`);
  await savePlan(await plan({ regions: [SQUARE] }), path);
  expect(readFileSync(path, "utf8")).toContain("beam");
});

test("unwritable stdout exits 2 with the cause", () => {
  // Without /dev/full, use a read-only file descriptor.
  const output = existsSync("/dev/full") ? openSync("/dev/full", "w") : openSync(CLI_PATH, "r");
  const { status, stderr } = runCli(["regions"], { stdio: ["ignore", output, "pipe"] });
  closeSync(output);
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/^spotbeam: Cannot write to standard output: .*\n$/),
  ]);
});

test("abort during a write leaves the directory unchanged", async () => {
  const cwd = createInputDirectory();
  const before = readDirectoryContents(cwd);
  const abortController = new AbortController();
  async function* generateRows() {
    yield "first\n";
    abortController.abort();
    yield "second\n";
  }
  const files = new Map([
    [join(cwd, "new.csv"), "whole"],
    [join(cwd, "sites.csv"), generateRows()],
  ]);
  await expect(saveFiles(files, abortController.signal)).rejects.toMatchObject({ name: "AbortError" });
  expect(readDirectoryContents(cwd)).toEqual(before);
});

test("npm start reports flags consumed by npm", () => {
  const env = { ...process.env, npm_config_region: "true" };
  const { status, stderr } = spawnSync(process.execPath, ["scripts/start.js", "plan", "peru"], {
    env,
    encoding: "utf8",
  });
  expect([status, stderr]).toEqual([2, expect.stringContaining("npm.cmd start --")]);
});
