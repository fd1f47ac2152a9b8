// Benchmarks reading a million points from CSV, probing them, and writing CSV.
import { statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createTempDirectory, measureBuilds } from "./measure.js";
import { formatInteger, reportGoal } from "./results.js";

const POINT_COUNT = 1e6;

const directory = createTempDirectory();
const [inputPath, outputPath] = ["places.csv", "served.csv"].map((name) => join(directory, name));
// A grid over central Mexico, permuted to resemble the order of a real site list.
const rows = Array.from({ length: POINT_COUNT }, (_, i) => (i * 7919) % POINT_COUNT).map(
  (n, i) =>
    `S${i},${(17 + (n % 1000) * 0.011).toFixed(3)},${(-106 + Math.floor(n / 1000) * 0.009).toFixed(3)}`,
);
writeFileSync(inputPath, `name,lat,lon\n${rows.join("\n")}\n`);

const results = measureBuilds(["probe", "--region", "mexico", "--points", inputPath, "--out", outputPath], 1);
if (statSync(outputPath).size < statSync(inputPath).size) throw new Error("The probes were not written.");
reportGoal(
  "a million probes to CSV",
  results,
  ({ ms, peakMb }) => `${(ms / 1000).toFixed(1)} s, ${formatInteger(peakMb)} MB`,
  "15 s, 700 MB",
  ({ ms, peakMb }) => ms <= 15_000 && peakMb <= 700,
);
