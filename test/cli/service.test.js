import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createTempDirectory, runCli, runCliJson } from "../support/cli.js";

const SCHOOLS = "name,lat,lon,committed_mbps\nSalto,-31.39,-57.95,20\nRocha,-34.48,-54.33,9000\n";

test("--realistic evaluates a site table, and explicit flags override it", () => {
  const cwd = createTempDirectory();
  writeFileSync(join(cwd, "schools.csv"), SCHOOLS);
  const args =
    "plan --region uruguay --antenna ideal --realistic --details --availability 99 --demand schools.csv --sites-out verdicts.csv --out plan.geojson";
  const { status, stdout, stderr } = runCli(args.split(" "), { cwd });
  expect(status, stderr).toBe(0);
  expect(stdout).toMatch(/^1 of 2 sites passes at 99 % availability/);
  expect(stdout).toMatch(/Real antenna \(off\)/);
  expect(stderr).toMatch(/rain rate is an estimate/);
  expect(readFileSync(join(cwd, "verdicts.csv"), "utf8")).toMatch(
    /Salto,.*true,,,.*\r?\nRocha,.*false,overload/,
  );
  expect(JSON.parse(readFileSync(join(cwd, "plan.geojson"), "utf8")).spotbeam.scenario).toMatchObject({
    antenna: { model: "ideal" },
    satellite: { pointingErrorDeg: 0.05 },
    interference: { interferers: "all" },
    link: { model: "end-to-end" },
  });
});

test("demand table needs only coordinates when demand.committedMbps is set", () => {
  const cwd = createTempDirectory();
  writeFileSync(join(cwd, "places.csv"), "lat,lon\n-31.39,-57.95\n");
  const args = "plan --region uruguay --demand places.csv --set demand.committedMbps=50";
  expect(runCliJson(args.split(" "), { cwd }).demand.demandGbps).toBe(0.05);
});

test.each([
  ["--sites-out verdicts.csv", /needs sites to judge/],
  ["--demand schools.csv --sites-out schools.csv", /schools\.csv/],
])("plan %s exits 2 and leaves the input unchanged", (flags, cause) => {
  const cwd = createTempDirectory();
  writeFileSync(join(cwd, "schools.csv"), SCHOOLS);
  const { status, stderr } = runCli(["plan", "--region", "uruguay", ...flags.split(" ")], { cwd });
  expect([status, readFileSync(join(cwd, "schools.csv"), "utf8")]).toEqual([2, SCHOOLS]);
  expect(stderr).toMatch(cause);
});
