// Benchmarks 100,000 sites over Latin America, each evaluated on the forward and return links in its local climate.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CLI_PATH, createTempDirectory, measureBuilds, measureProcess, runProcess } from "./measure.js";
import { formatInteger, reportGoal } from "./results.js";

const SITE_COUNT = 100_000;

const directory = createTempDirectory();
const townFile = join(directory, "towns.geojson");
runProcess([CLI_PATH, "plan", "--paper", "--committed", "1", "--sites-out", townFile]);
const towns = JSON.parse(readFileSync(townFile, "utf8")).features.map(({ geometry }) => geometry.coordinates);
/** Each site has a distinct position within about 10 km of a listed town. */
const lines = Array.from({ length: SITE_COUNT }, (_, i) => {
  const [lon, lat] = towns[i % towns.length];
  const [north, east] = [0.7548776662, 0.569840291].map((step) => (((i * step) % 1) - 0.5) / 5);
  return `school ${i},${(lat + north).toFixed(5)},${(lon + east).toFixed(5)},10`;
});
const [baselineFile, file] = [1, SITE_COUNT].map((count) => {
  const path = join(directory, `schools-${count}.csv`);
  writeFileSync(path, `name,lat,lon,committed_mbps\n${lines.slice(0, count).join("\n")}\n`);
  return path;
});

const args = ["plan", "--json", "--realistic", "--set", "demand.contention=10"];
const formatSeconds = (ms) => `${(ms / 1000).toFixed(1)} s`;
const formatResult = ({ ms, cpuMs, peakMb }) =>
  `${formatSeconds(ms)} (${formatSeconds(cpuMs)} of processor time), ${formatInteger(peakMb)} MB`;

const [oneSite, allSites] = [baselineFile, file].map((path) => measureBuilds([...args, "--demand", path], 1));
const shares = allSites.map((result, i) => ({
  ...result,
  ms: result.ms - oneSite[i].ms,
  cpuMs: result.cpuMs - oneSite[i].cpuMs,
}));
for (const [label, results] of [
  ["100,000 sites", allSites],
  ["the same, less the plan with one site", shares],
])
  reportGoal(
    label,
    results,
    formatResult,
    "half the earlier time",
    ({ ms }) => results.length === 1 || ms <= results[0].ms / 2,
  );

const kitFlags = ["--kits", "standard", "--set", "demand.committedReturnMbps=2"];
console.log(
  `With the standard kits: ${formatResult(measureProcess([CLI_PATH, ...args, ...kitFlags, "--demand", file], 1))}`,
);
