// Benchmarks a million-point C/I field with all interferers: the `spotbeam map` process against two numpy scripts.
// Requires Python with numpy and scipy: set PYTHON if it is not python3.
import { execFileSync } from "node:child_process";
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { field, plan } from "../dist/lib/index.js";
import {
  BUILDS,
  createTempDirectory,
  findPython,
  getCommandPath,
  measureInterleaved,
  resolveBenchPath,
  runProcess,
} from "./measure.js";
import { formatInteger, printTable, reportGoal } from "./results.js";

const BEAMWIDTH_DEG = 0.26;
const WIDTH = 1800;
const RUN_COUNT = 11;
/** A full scipy run takes minutes, so it computes every 40th cell and its time is scaled by points × beams. */
const SCIPY_STRIDE = 40;
const TOLERANCE_DB = 0.02;

const python = findPython("numpy, scipy");
const directory = createTempDirectory();

const planResult = await plan({
  antenna: { beamwidthDeg: BEAMWIDTH_DEG },
  interference: { interferers: "all" },
});

/** Writes the beams and served pixels for the baselines, and returns Spotbeam's C/I at those pixels. */
async function writeJob() {
  const { values, width, height, bounds } = await field(planResult, { field: "ci", width: WIDTH });
  const [west, south, east, north] = bounds;
  const servedIndices = [...values.keys()].filter((i) => !Number.isNaN(values[i]));
  const coordinates = servedIndices.flatMap((i) => [
    west + (((i % width) + 0.5) / width) * (east - west),
    north - ((Math.floor(i / width) + 0.5) / height) * (north - south),
  ]);
  writeFileSync(join(directory, "points.f64"), Float64Array.from(coordinates));
  const { beams, scenario, summary } = planResult;
  const [axes, colors] = [beams.map(({ axis }) => axis), beams.map(({ color }) => color)];
  writeFileSync(
    join(directory, "job.json"),
    JSON.stringify({ ...scenario.antenna, slotDeg: summary.slotDeg, axes, colors }),
  );
  return Float32Array.from(servedIndices, (i) => values[i]);
}

const ciDb = await writeJob();

function runBaseline(method, stride) {
  const result = JSON.parse(
    execFileSync(python, [resolveBenchPath("field.py"), method, directory, String(stride)]),
  );
  const baselineDb = new Float64Array(new Uint8Array(readFileSync(join(directory, `${method}.f64`))).buffer);
  const differences = baselineDb.map((value, i) => (value < 40 ? Math.abs(value - ciDb[i]) : Number.NaN));
  const compared = differences.filter((difference) => !Number.isNaN(difference));
  const differenceDb = compared.reduce((max, difference) => Math.max(max, difference));
  if (differenceDb > TOLERANCE_DB) throw new Error(`Spotbeam and ${method} differ by ${differenceDb} dB.`);
  return { ...result, differenceDb };
}

const getTiffPath = (build) => join(directory, `${BUILDS.indexOf(build)}.tif`);

function runMapCommand(build, width, ...flags) {
  const line = `map --beamwidth ${BEAMWIDTH_DEG} --interferers all --field ci --width ${width} --json`;
  const { ms, peakMb, stdout } = runProcess([getCommandPath(build), ...line.split(" "), ...flags]);
  if (width === WIDTH && Math.abs(JSON.parse(stdout).points / ciDb.length - 1) > 1e-3)
    throw new Error("The command and the library computed different points.");
  return { seconds: ms / 1000, peakMb };
}

/** Times `field()` only. Like the baselines, it excludes start-up and beam layout. */
async function measureFieldCall() {
  const startMs = performance.now();
  await field(planResult, { field: "ci", width: WIDTH });
  return { seconds: (performance.now() - startMs) / 1000 };
}

const currentBuild = BUILDS.at(-1);
const [table, onePixel, ...maps] = measureInterleaved(
  [
    () => runBaseline("table", 1),
    () => runMapCommand(currentBuild, 1),
    ...BUILDS.flatMap((build) => [
      () => runMapCommand(build, WIDTH),
      () => runMapCommand(build, WIDTH, "--out", getTiffPath(build)),
    ]),
  ],
  RUN_COUNT,
);
const builds = BUILDS.map((build, i) => ({
  alone: maps[2 * i],
  written: maps[2 * i + 1].seconds / maps[2 * i].seconds,
  tiffMb: statSync(getTiffPath(build)).size / 1e6,
}));
const scipySample = runBaseline("scipy", SCIPY_STRIDE);
const scipy = { ...scipySample, seconds: (scipySample.seconds * table.pairs) / scipySample.pairs };
await measureFieldCall();

reportGoal(
  "a million-point C/I field, whole process",
  builds,
  ({ alone: { seconds } }) =>
    `${formatInteger(1000 * seconds)} ms, ${formatInteger(scipy.seconds / seconds)} × scipy, ${(table.seconds / seconds).toFixed(1)} × numpy with a table`,
  "200 × and 3 ×",
  ({ alone: { seconds } }) => scipy.seconds >= 200 * seconds && table.seconds >= 3 * seconds,
);
reportGoal(
  "the same written as GeoTIFF, against not written",
  builds,
  ({ written, tiffMb }) => `${written.toFixed(2)} ×, ${tiffMb.toFixed(1)} MB`,
  "1.15 ×, compressed",
  ({ written }) => written <= 1.15,
);
console.log(
  `${formatInteger(ciDb.length)} points, ${formatInteger(planResult.beams.length)} beams, ${formatInteger(table.pairs)} pairs`,
);
printTable(
  Object.entries({
    "numpy with scipy's Bessel functions": scipy,
    "numpy with a gain table": table,
    "`field()` in a warm engine": await measureFieldCall(),
    "`spotbeam map`, whole process": builds.at(-1).alone,
    "the same, one pixel wide": onePixel,
  }).map(([work, { seconds, peakMb, differenceDb }]) => ({
    work,
    seconds: seconds.toFixed(2),
    "peak MB": peakMb && formatInteger(peakMb),
    "most dB from Spotbeam": differenceDb?.toFixed(4),
  })),
);
