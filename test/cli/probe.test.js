import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { plan, probe } from "../../src/index.js";
import { createTempDirectory, runCli, runCliJson } from "../support/cli.js";

const MEXICO = ["probe", "--region", "mexico", "--slot", "100W"];

test("--json lists the sites in input order with their look angles", () => {
  const probes = runCliJson([
    ...MEXICO,
    "--at",
    "19.4326,-99.1332",
    "--at",
    "cordoba",
    "--at",
    "-12.05,-77.04",
  ]);
  expect(probes[0].azimuthDeg).toBeCloseTo(182.606, 3);
  expect(probes[0].elevationDeg).toBeCloseTo(67.207, 3);
  expect(probes[0].interferers).toHaveLength(6);
  expect(probes[1]).toMatchObject({ name: "Córdoba", beam: expect.any(Number), rainDb: null });
  expect(probes[2]).toMatchObject({ lat: -12.05, beam: null, ciDb: null, rateMbps: null });
});

test("printed link budget lines sum to their totals", () => {
  const { stdout } = runCli([...MEXICO, "--at", "Mexico City", "--details"]);
  expect(stdout).toMatch(/^Mexico City.*\nTotal C\/I: [\d.]+ dB. Rate: [\d.]+ [GM]b\/s in clear sky/);
  const lines = [...stdout.matchAll(/^( {2})?(\S.*?) {2,}(-?[\d.]+) +(-?[\d.]+) +dB/gm)];
  for (const column of [3, 4]) {
    const getLineValue = (label) => Number(lines.find((line) => line[2] === label)[column]);
    const sumLines = (from, to) =>
      lines.slice(from, to).reduce((total, line) => total + Number(line[column]), 0);
    expect(sumLines(0, 3)).toBeCloseTo(getLineValue("EIRP"), 1);
    expect(sumLines(3, 10)).toBeCloseTo(getLineValue("C/N"), 1);
    expect(sumLines(12, 15)).toBeCloseTo(getLineValue("Left over"), 1);
  }
  expect(stdout.match(/^beam \d+/gm)).toHaveLength(6);
  expect(stdout).toContain("99.7 % availability");
  expect(stdout).toContain("upper bound");
});

test("reports why a site is unserved, and labels clear-sky results", () => {
  const lowPowerOutput = runCli([
    ...MEXICO,
    "--at",
    "Oaxaca",
    "--set",
    "link.powerPerBeamW=0.1",
    "--details",
  ]).stdout;
  expect(lowPowerOutput).toMatch(/is not served: the link misses by \d+\.\d\d dB/);
  expect(lowPowerOutput).toContain("Clear sky only");
  const { stdout, stderr } = runCli([...MEXICO, "--at", "0,80", "--at", "0,-25", "--at", "-89.6,20.9"]);
  expect(stdout).toMatch(/below the horizon[\s\S]*below 10° of elevation/);
  expect(stderr).toContain("20.9, -89.6 has. Are latitude and longitude swapped?");
});

test("multiple sites print as a table, and exported names are escaped as text", () => {
  const cwd = createTempDirectory();
  writeFileSync(
    join(cwd, "in.csv"),
    "name,lat,lon,rain_rate_mm_h\n=1+1,20,-100,50\nB,21,-101,\nC,22,-102,\nSea,0,-100,\n",
  );
  const { stdout } = runCli([...MEXICO, "--points", "in.csv", "--out", "a.csv", "--out", "a.geojson"], {
    cwd,
  });
  expect(stdout).toMatch(/^Sea .* outside every cell/m);
  expect(stdout).toContain("3 of 4 places served in clear sky");
  expect(readFileSync(join(cwd, "a.csv"), "utf8")).toMatch(/name,lat,lon,beam,.*\n'=1\+1,20,-100,\d+,/);
  const { features } = JSON.parse(readFileSync(join(cwd, "a.geojson"), "utf8"));
  expect(features[0]).toMatchObject({
    geometry: { coordinates: [-100, 20] },
    properties: { rain_db: expect.any(Number) },
  });
  expect(features[1].properties.rain_db).toBeNull();
  expect(features[3]).toMatchObject({ geometry: { coordinates: [-100, 0] }, properties: { beam: null } });
});

test.each([
  [[], "Say where to probe"],
  [["--at", "-99.13,19.43"], "swapped"],
  [["--at", "Nowhereville"], "No listed town"],
])("rejects %j", (args, message) => {
  expect(runCli([...MEXICO, ...args])).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});

test("streamed output for 1,203 sites matches the library, and the summary counts outages", async () => {
  const cwd = createTempDirectory();
  const sites = Array.from({ length: 1203 }, (_, i) => ({
    name: i === 1100 ? "Ñuu" : `S${i}`,
    lat: 12 + (i % 40) / 2,
    lon: -110 + Math.floor(i / 40) / 2,
  }));
  writeFileSync(join(cwd, "in.csv"), `name,lat,lon\n${sites.map((site) => Object.values(site)).join("\n")}`);
  const args = [...MEXICO, "--rain-rate", "95", "--availability", "99.9", "--points", "in.csv"];
  const rain = { rateMmH: 95, availabilityPercent: 99.9 };
  const expectedProbes = await probe(
    await plan({ regions: ["mexico"], satellite: { longitudeDeg: -100 }, rain }),
    sites,
  );
  const pickMetrics = ({ name, beam, rateMbps, rateInRainMbps }) => [name, beam, rateMbps, rateInRainMbps];
  expect(runCliJson(args, { cwd }).map(pickMetrics)).toEqual(expectedProbes.map(pickMetrics));

  const { stdout } = runCli([...args, "--out", "a.csv", "--out", "a.geojson"], { cwd });
  const served = expectedProbes.filter(({ rateMbps }) => rateMbps > 0);
  const out = served.filter(({ rateInRainMbps }) => rateInRainMbps === 0);
  expect(stdout.split("\n").length).toBeLessThan(30);
  expect(stdout).toContain(`${served.length} of 1,203 places served`);
  expect(stdout).toContain(`${out.length} of them get nothing: ${out[0].name}, `);
  const lines = readFileSync(join(cwd, "a.csv"), "utf8").trimEnd().split("\n");
  expect(lines.map((line) => line.split(",")[0])).toEqual(["\ufeffname", ...sites.map(({ name }) => name)]);
  expect(JSON.parse(readFileSync(join(cwd, "a.geojson"), "utf8")).features).toHaveLength(1203);
});

test("--points reports the parsed columns and copies input columns to the output as text", () => {
  const directory = createTempDirectory();
  const [points, out] = [join(directory, "a.csv"), join(directory, "b.csv")];
  writeFileSync(points, "CLAVE,beam,A,LONGITUD\n007,=1+1,19.4,-99.1\n008,x,,\n");
  const flags = ["--points", points, "--column", "lat=A", "--skip-bad-rows", "--out", out];
  const { stderr } = runCli([...MEXICO, ...flags]);
  expect(stderr).toMatch(/id from "CLAVE".*latitude from "A".*skipped 1 row of 2/s);
  const [header, row] = readFileSync(out, "utf8").split("\n");
  expect(header).toMatch(/,CLAVE,input_beam,A,LONGITUD$/);
  expect(row).toMatch(/,007,'=1\+1,19.4,-99.1$/);
});

test("probes all satellites of a v1 fleet file and names each interferer's satellite", () => {
  const args = [
    "probe",
    fileURLToPath(new URL("../promises/pinned/fleet-v1.geojson", import.meta.url)),
    "--at=-9,-75",
  ];
  const [{ satellite, contributions }] = runCliJson(args);
  const other = contributions.find((interferer) => interferer.satellite !== satellite);
  const { stdout } = runCli([...args, "--details"]);
  expect(stdout).toContain("19 beams on 2 satellites (86°W, 84°W)");
  expect(stdout).toContain(`beam ${other.beam} of satellite ${other.satellite}`);
});
