// Benchmarks plans with physical antenna models, as separate processes, against a numpy script that solves each beam
// directly.
// Requires Python with numpy: set PYTHON if it is not python3.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describeAntenna, plan } from "../dist/lib/index.js";
import { CLI_PATH, findPython, measureProcess } from "./measure.js";

const BEAMWIDTH_DEG = 0.26;
/** A full baseline run takes over a minute, so it measures every 25th cell and its time is extrapolated. */
const STRIDE = 25;
const TOLERANCE_DB = 0.3;
const MAX_COMPARED_CI_DB = 25;

const python = findPython("numpy");
const directory = mkdtempSync(join(tmpdir(), "spotbeam-bench-"));
process.on("exit", () => rmSync(directory, { recursive: true }));

const rows = [];
function benchmarkPlanProcess(area, flags, goal) {
  const { ms, peakMb, stdout } = measureProcess([CLI_PATH, "plan", "--json", ...flags], 3);
  const { beams, antenna } = JSON.parse(stdout);
  const work = `${area}, ${beams} beams, ${antenna.model}, whole process`;
  rows.push({ work, measured: `${ms.toFixed(0)} ms, ${peakMb.toFixed(0)} MB`, goal });
  return ms;
}

const narrowBeamFlags = ["--beamwidth", String(BEAMWIDTH_DEG)];
benchmarkPlanProcess("Mexico", ["--region", "mexico", "--antenna", "feeds"], "2,000 ms, 500 MB");
const spotbeamMs = benchmarkPlanProcess(
  "Latin America",
  [...narrowBeamFlags, "--antenna", "feeds"],
  "6,000 ms, 500 MB",
);
benchmarkPlanProcess("Latin America", [...narrowBeamFlags, "--antenna", "array"], "");

const scenario = { antenna: { model: "feeds", beamwidthDeg: BEAMWIDTH_DEG } };
const planResult = await plan(scenario);
const start = performance.now();
await plan({ ...scenario, link: { powerPerBeamW: 30 } });
rows.push({
  work: "The same feeds again, at another power",
  measured: `${(performance.now() - start).toFixed(0)} ms`,
  goal: "",
});

/** Returns each horn's edge taper in dB. A beam with no adjacent beam on its reflector has a larger horn. */
async function computeHornTapersDb() {
  const { antenna } = planResult.summary;
  const tapersDb = [];
  for (const { beam } of planResult.beams) {
    if (tapersDb[beam - 1]) continue;
    const { cluster } = (await describeAntenna(scenario, { beam })).planned;
    for (const horn of cluster.horns)
      tapersDb[horn.beam - 1] = Math.min(
        planResult.scenario.antenna.edgeTaperDb,
        antenna.edgeTaperDb * (horn.diameterM / antenna.hornDiameterM) ** 2,
      );
  }
  return tapersDb;
}

const tapersDb = await computeHornTapersDb();
const jobPath = join(directory, "job.json");
writeFileSync(
  jobPath,
  JSON.stringify({
    ...planResult.scenario.antenna,
    spacingDeg: planResult.scenario.layout.spacing * BEAMWIDTH_DEG,
    boresight: planResult.summary.antenna.zones[0].boresight,
    beams: planResult.beams.map(({ axis, interferers }, i) => ({
      axis,
      taperDb: tapersDb[i],
      interferers: interferers.map((other) => other - 1),
    })),
  }),
);
// The matrices are small, so additional BLAS threads slow the baseline.
const env = { ...process.env, OPENBLAS_NUM_THREADS: "1" };
const baseline = JSON.parse(
  execFileSync(python, [fileURLToPath(new URL("feeds.py", import.meta.url)), jobPath, String(STRIDE)], {
    env,
  }),
);
const differenceDb = Math.max(
  ...baseline.cells.flatMap(({ cell, centerDb, lowestDb }) =>
    [
      [centerDb, planResult.beams[cell].ciCenterDb],
      [lowestDb, planResult.beams[cell].ciWorstDb],
    ].flatMap(([baselineDb, spotbeamDb]) =>
      baselineDb < MAX_COMPARED_CI_DB ? Math.abs(baselineDb - spotbeamDb) : [],
    ),
  ),
);
rows.push(
  {
    work: "numpy, solving each beam directly, scaled",
    measured: `${baseline.ms.toFixed(0)} ms, ${(baseline.ms / spotbeamMs).toFixed(0)} × ours`,
    goal: "20 ×",
  },
  {
    work: `The greatest difference in C/I, in ${baseline.cells.length} cells`,
    measured: `${differenceDb.toFixed(2)} dB`,
    goal: `${TOLERANCE_DB} dB`,
  },
);
console.table(rows);
if (differenceDb > TOLERANCE_DB) throw new Error(`Spotbeam and numpy differ by ${differenceDb} dB.`);
