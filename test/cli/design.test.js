import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createTempDirectory, runCli, runCliJson } from "../support/cli.js";

test("design preserves keys fixed by flags and --keep, searches the rest, and exports a reproducible plan", () => {
  const cwd = createTempDirectory();
  const sites = [{ lat: -34.5, lon: -56.2, committedMbps: 20 }];
  const scenario = { regions: ["uruguay"], demand: { sites }, reuse: "7F1P", antenna: { beamwidthDeg: 0.1 } };
  writeFileSync(join(cwd, "tender.json"), JSON.stringify(scenario));
  const flags =
    "--slot 61W --antenna array --set layout.spacing=0.9 --keep reuse,allocation --max-diameter 2";
  const outputs = "--out design.geojson --out design.pdf";
  const { settings, checks, ...summary } = runCliJson(
    `design tender.json ${flags} --availability 99 --max-power 50 --workers 1 ${outputs}`.split(" "),
    { cwd },
  );
  expect(summary).toMatchObject({ slotDeg: -61, reuse: "7F1P", beams: 1, service: { passing: 1 } });
  expect(settings["antenna.beamwidthDeg"]).toBeGreaterThan(0.52);
  expect(Object.keys(settings)).not.toContain("layout.spacing");
  expect(checks.find(({ name }) => name === "Radio power")).toMatchObject({
    limit: 50,
    unit: "W",
    passes: true,
  });
  expect(summary).toMatchObject(runCliJson(["plan", "design.geojson"], { cwd }));
  expect(readFileSync(join(cwd, "design.pdf"), "latin1")).toMatch(/^%PDF/);
  const getSectionTitles = (...extraArgs) =>
    runCliJson(["report", "design.geojson", ...extraArgs], { cwd }).sections.map(({ title }) => title);
  expect(getSectionTitles().join()).toMatch(/requirements/);
  // Changing the rules leaves the plan's metrics unchanged but changes the flux margins in the requirements.
  expect(getSectionTitles("--set", "coordination.rules=fcc").join()).not.toMatch(/requirements/);
}, 120_000);

test("--slots and --dish restrict the search", () => {
  const cwd = createTempDirectory();
  writeFileSync(join(cwd, "sites.csv"), "lat,lon\n-34.5,-56.2\n");
  const flags = "--region uruguay --demand sites.csv --committed 20/5 --slots 61W,63W --dish 0.9 --workers 1";
  const { slotDeg, service } = runCliJson(["design", ...flags.split(" ")], { cwd });
  expect([-61, -63]).toContain(slotDeg);
  expect(service.kits).toEqual([{ name: "0.9 m, 2 W", count: 1 }]);
});

test("out-of-range limit is rejected with its flag name", () => {
  const { status, stderr } = runCli(["design", "--max-dc-power", "0"]);
  expect([status, stderr]).toEqual([2, expect.stringContaining("--max-dc-power must be a number from 1")]);
});
