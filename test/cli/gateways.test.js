import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createTempDirectory, runCli, runCliJson } from "../support/cli.js";

test("defaults to the paper's configuration, and exported sites round-trip", () => {
  const cwd = createTempDirectory();
  const feederLink = runCliJson(["gateways", "--out", "sites.geojson", "--out", "sites.csv"], { cwd });
  expect(feederLink).toEqual(runCliJson(["gateways", "--preset", "cornejo-q"]));
  expect(feederLink).toMatchObject({ slotDeg: -74.1, frequencyGhz: 40, beamwidthDeg: 0.2 });

  const { features } = JSON.parse(readFileSync(join(cwd, "sites.geojson"), "utf8"));
  expect(features).toMatchObject(
    feederLink.gateways.map(({ name, lon, lat, ciTotalDb }) => ({
      geometry: { type: "Point", coordinates: [lon, lat] },
      properties: { name, ci_total_db: ciTotalDb },
    })),
  );
  for (const file of ["sites.csv", "sites.geojson"]) {
    const reloaded = runCliJson(["gateways", "--sites", file], { cwd });
    expect(reloaded.gateways).toEqual(feederLink.gateways.map((gateway) => ({ ...gateway, country: null })));
  }
});

test("custom region gets an automatic slot, and antenna flags set the feeder link keys", () => {
  const { stdout } = runCli([
    "gateways",
    "--region",
    "chile",
    "--count",
    "3",
    "--frequency",
    "38",
    "--beamwidth",
    "0.3",
  ]);
  expect(stdout).toMatch(
    /^3 gateways from (?!74\.1)\d+°W at 38 GHz, with 0.3° beams from a 1.84 m reflector/,
  );
  expect(stdout).toContain("The 20 dB target is met at 3 of 3.");
});

test("by default, places the plan's gatewaysNeeded", () => {
  const { capacity } = runCliJson(["plan", "--region", "peru"]);
  expect(runCliJson(["gateways", "--region", "peru"]).gateways).toHaveLength(capacity.gatewaysNeeded);
});

test.each([
  [
    ["--region", "uruguay", "--count", "18", "--min-distance", "500"],
    /Only 2 gateways fit at least 500 km apart/,
  ],
  [["--count", "0"], /gateways\.count/],
  [["--count", "2", "--sites", "own.csv"], /Leave out --count/],
])("rejects %j", (args, message) => {
  const cwd = createTempDirectory();
  writeFileSync(join(cwd, "own.csv"), "lat,lon\n0,-70\n");
  expect(runCli(["gateways", ...args], { cwd })).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});
