import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../../scripts/setup.js";
import { createTempDirectory, runCli, runCliJson } from "../support/cli.js";

const toFootprintFlags = (...names) =>
  names.flatMap((name) => ["--footprints", join(ROOT, "examples/footprints", name)]);
const RATES = "--demand sites.csv --committed 20/5 --contention 10 --availability 99.5".split(" ");

function createSiteDirectory() {
  const cwd = createTempDirectory();
  writeFileSync(
    join(cwd, "sites.csv"),
    "name,lat,lon,forward_mhz\nQuibdó,5.69,-76.66,own\nRiohacha,11.54,-72.91,own\n",
  );
  return cwd;
}

test("a lease is saved with its sites' verdicts, reopens alone, and has a report", () => {
  const cwd = createSiteDirectory();
  const offer = ["--slot", "63W", ...toFootprintFlags("beams.csv"), "--mhz-price", "150", "--months", "12"];
  const lease = runCliJson(
    ["lease", ...offer, ...RATES, "--out", "lease.geojson", "--sites-out", "out.csv"],
    { cwd },
  );
  expect(lease.service).toMatchObject({
    passing: 1,
    failing: { "no-beam": 1 },
    kits: [{ name: "1.8 m, 5 W", count: 1 }],
  });
  expect(lease.cost.total).toBeCloseTo(12 * 150 * (lease.beams[0].forwardMhz + lease.beams[0].returnMhz), 2);
  expect(readFileSync(join(cwd, "out.csv"), "utf8")).toMatch(
    /,beam_name,forward_mhz,return_mhz,input_forward_mhz\r?\n.*,CO2,0\.\d+,0\.\d+,own\r?\n/,
  );
  expect(runCliJson(["lease", "lease.geojson"], { cwd })).toEqual(lease);

  const saved = JSON.parse(readFileSync(join(cwd, "lease.geojson"), "utf8"));
  saved.spotbeam.lease.total.siteCount = 2;
  writeFileSync(join(cwd, "lease.geojson"), JSON.stringify(saved));
  const { stdout, stderr } = runCli(["report", "lease.geojson"], { cwd });
  expect(stdout).toMatch(/^Capacity to lease at 63°W.*1 of 2 sites is served/s);
  expect(stderr).toContain("lease.geojson was saved with other figures");
});

test("--dish replaces the standard kits, also once the lease is saved and set beside another", () => {
  const cwd = createSiteDirectory();
  const args = [
    "lease",
    "--slot",
    "63W",
    ...toFootprintFlags("beams.csv"),
    ...RATES,
    "--dish",
    "2.4",
    "--buc",
    "8",
  ];
  const lease = runCliJson([...args, "--out", "lease.geojson"], { cwd });
  expect(lease.service.kits).toEqual([{ name: "2.4 m, 8 W", count: 1 }]);
  const compared = runCliJson(
    ["lease", "lease.geojson", "--set", "operator.backoffDb=6", "--versus", "lease.geojson"],
    { cwd },
  );
  expect(compared.other).toEqual(lease);
  expect(compared.total.forwardMhz).toBeGreaterThan(lease.total.forwardMhz);
});

test("--keep terminal takes the scenario's terminal in place of the standard kits", () => {
  const args = ["lease", "--slot", "63W", ...toFootprintFlags("beams.csv"), "--demand", "sites.csv"];
  const { service } = runCliJson(
    [...args, "--committed", "20", "--availability", "90", "--keep", "terminal"],
    { cwd: createSiteDirectory() },
  );
  expect(service.kits).toEqual([{ name: expect.stringMatching(/^0\.6 m/), count: 1 }]);
});

test.each([
  ["--footprints", ["--slot", "63W", ...RATES]],
  ["--slot", [...toFootprintFlags("beams.csv"), ...RATES]],
  ["--footprint-band", ["--slot", "63W", ...toFootprintFlags("eirp.kml"), ...RATES]],
  ["--demand", ["--slot", "63W", ...toFootprintFlags("beams.csv")]],
])("without %s, lease exits 2 and names it", (flag, args) => {
  const { status, stderr } = runCli(["lease", ...args], { cwd: createSiteDirectory() });
  expect(status).toBe(2);
  expect(stderr.trim().split("\n").at(-1)).toContain(flag);
});
