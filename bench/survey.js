// Benchmarks the measurement of every cell of a realistic plan against a vectorised numpy script.
// Requires Python with numpy: set PYTHON if it is not python3.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { plan } from "../dist/lib/index.js";
import { computeMedian, createTempDirectory, findPython, resolveBenchPath } from "./measure.js";
import { formatInteger, printTable } from "./results.js";

const GOAL = 5;
const RUN_COUNT = 3;
/** The tolerance of each lookup method. The minimum over many nearest table entries is biased low. */
const TOLERANCES_DB = { bilinear: 0.15, nearest: 0.4 };
const python = findPython("numpy");

/**
 * Plans South America with an array, and times the measurement of its cells from their progress reports. That includes
 * their capacity, which the baseline omits. A new `targetDb` prevents the reuse of cached cells.
 */
async function measureSurvey(targetDb) {
  const reports = [];
  const result = await plan(
    {
      regions: ["south-america"],
      satellite: { pointingErrorDeg: 0.05 },
      antenna: { model: "array" },
      interference: { interferers: "all", targetDb },
    },
    {
      onProgress({ stageCode, fraction }) {
        if (stageCode.code === "plan.measuringCells") reports.push({ ms: performance.now(), fraction });
      },
    },
  );
  return { result, ms: (reports.at(-1).ms - reports[0].ms) / reports.at(-1).fraction };
}

const surveys = [];
for (let run = 0; run <= RUN_COUNT; run++) surveys.push(await measureSurvey(14.5 + run * 1e-6));
const { scenario, summary, beams } = surveys[0].result;

const jobPath = join(createTempDirectory(), "job.json");
writeFileSync(
  jobPath,
  JSON.stringify({
    ...scenario.antenna,
    pitch: summary.antenna.elementPitchWavelengths,
    pointingErrorDeg: scenario.satellite.pointingErrorDeg,
    axes: beams.map(({ axis }) => axis),
    colors: beams.map(({ color }) => color),
  }),
);
const laterMs = computeMedian(surveys.slice(1).map(({ ms }) => ms));

const rows = Object.entries(TOLERANCES_DB).map(([lookup, toleranceDb]) => {
  const runs = Array.from({ length: RUN_COUNT }, () =>
    JSON.parse(execFileSync(python, [resolveBenchPath("survey.py"), jobPath, lookup])),
  );
  const baselineMs = computeMedian(runs.map(({ ms }) => ms));
  const differenceDb = Math.max(...beams.map(({ ciWorstDb }, i) => Math.abs(ciWorstDb - runs[0].worstDb[i])));
  if (!(differenceDb <= toleranceDb))
    throw new Error(
      `Spotbeam and numpy's ${lookup} lookup differ by ${differenceDb} dB, over ${toleranceDb} dB.`,
    );
  const formatSpeedUp = (ms) =>
    `${(baselineMs / ms).toFixed(1)} ×${baselineMs < GOAL * ms ? ", **not met**" : ""}`;
  return {
    "numpy's table lookup": lookup,
    ms: formatInteger(baselineMs),
    "difference in a cell's minimum": `${differenceDb.toFixed(2)} dB`,
    "speed-up, first plan": formatSpeedUp(surveys[0].ms),
    "speed-up, later plans": formatSpeedUp(laterMs),
    goal: `${GOAL} ×`,
  };
});
console.log(
  `Spotbeam measures ${beams.length} cells in ${formatInteger(surveys[0].ms)} ms in its first plan, and ${formatInteger(laterMs)} ms in later ones.`,
);
printTable(rows);
