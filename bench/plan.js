// Benchmarks planning: a cold process, a warm engine, and scaling with beam count.
import {
  BUILDS,
  getCommandPath,
  measureBuilds,
  measureInterleaved,
  resolveBenchPath,
  runProcess,
} from "./measure.js";
import { formatInteger, reportCost, reportGoal } from "./results.js";

const MEXICO = ["plan", "--region", "mexico"];
const [emptyProcess, ...mexico] = measureInterleaved(
  [
    () => runProcess(["-e", "0"]),
    ...BUILDS.map((build) => () => runProcess([getCommandPath(build), ...MEXICO])),
  ],
  11,
);
reportGoal(
  "`plan --region mexico`, whole process",
  mexico,
  ({ ms }) => `${formatInteger(ms)} ms, ${(ms / emptyProcess.ms).toFixed(1)} × \`node -e 0\``,
  "5 ×",
  ({ ms }) => ms <= 5 * emptyProcess.ms,
);
const selectMetric = (results, key) => results.map((result) => result[key]);

for (const [beamwidth, runCount] of [
  ["0.26", 11],
  ["0.06", 5],
]) {
  const results = measureBuilds(["plan", "--json", "--beamwidth", beamwidth], runCount);
  const label = `Latin America at ${beamwidth}°, ${formatInteger(JSON.parse(results.at(-1).stdout).beams)} beams`;
  reportCost(`${label}, whole process`, selectMetric(results, "ms"), "ms");
  reportCost("the same, peak memory", selectMetric(results, "peakMb"), "MB");
}

const measureWarmPlans = (builds, area) =>
  measureInterleaved(
    builds.map((build) => () => JSON.parse(runProcess([resolveBenchPath("warm.js"), build, area]).stdout)),
    5,
  );
const [latinAmerica, warmMexico] = ["latin-america", "mexico"].map((area) => measureWarmPlans(BUILDS, area));
const reportWarmGoal = (label, results, maxMs) =>
  reportGoal(
    `warm re-plan, ${label}: new ${Object.keys(results[0]).join(", ")}`,
    results,
    (times) => `${Object.values(times).map(formatInteger).join(", ")} ms`,
    `${maxMs} ms`,
    (times) => Math.max(...Object.values(times)) <= maxMs,
  );
reportWarmGoal("Latin America", latinAmerica, 40);
reportWarmGoal("Mexico with `--realistic`", measureWarmPlans(BUILDS.slice(-1), "realistic"), 100);
for (const change of ["beamwidth", "scheme"]) {
  reportCost(`warm re-plan, Latin America, new ${change}`, selectMetric(latinAmerica, change), "ms");
  reportCost(`warm re-plan, Mexico, new ${change}`, selectMetric(warmMexico, change), "ms");
}
