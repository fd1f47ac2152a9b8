// Benchmarks the realistic model as whole processes, beside a baseline build:
// npm run bench -- realistic --against c870c92 [--rows continent,page] [--runs 1]
import { join } from "node:path";
import { startPlanner, waitUntilIdle } from "../test/support/browser.js";
import { BUILDS, computeMedian, createTempDirectory, getCommandPath, measureBuilds } from "./measure.js";
import { formatInteger, printTable } from "./results.js";

const MAX_MEMORY_RATIO = 1.25;
const runCount = Number(process.env.SPOTBEAM_BENCH_RUNS ?? 3);

/** Waits until the headlines differ from `previousText`, as they do once the new cells are known, and the map is drawn. */
function waitForCells(page, previousText) {
  return page.waitForFunction(
    (text) =>
      document.querySelector(".headlines").textContent !== text &&
      document.querySelector(".map").map.loaded(),
    previousText,
  );
}

/** `goal` is the required speed-up. `line` is a command line, and `PDF` in it stands for a temporary file. */
// biome-ignore format: a row to a line reads as a table
const ROWS = [
  { name: "continent", goal: 10, line: "plan --region south-america --realistic" },
  { name: "latin-america", goal: 10, line: "plan --realistic" },
  { name: "compare", goal: 10, line: "compare --region south-america --reuse 3,4 --realistic" },
  { name: "terabit", goal: 6, line: "plan --preset latin-america-terabit-realistic" },
  { name: "sweep", goal: 5, line: "sweep --region brazil --realistic --vary antenna.beamwidthDeg=0.3,0.4,0.5 --vary reuse=3,4" },
  { name: "allocation", goal: 3, line: "plan --region brazil --beamwidth 0.5 --antenna feeds --allocate band" },
  { name: "report", goal: 3, line: "report --region south-america --out PDF" },
  { name: "optimize", goal: 2, line: "optimize --region south-america" },
  { name: "mexico", goal: 1.5, line: "plan --region mexico --realistic" },
  { name: "page-map", goal: 10, work: "the page: Realistic pressed, until the cells are drawn", wait: waitForCells },
  { name: "page", goal: 10, work: "the page: Realistic pressed, until every figure is shown", wait: waitUntilIdle },
  { name: "paper", goal: 1, line: "plan --region south-america" },
];

const selectedNames = (process.env.SPOTBEAM_BENCH_SELECTED ?? "").split(",").filter(Boolean);
const unknownName = selectedNames.find((selected) => !ROWS.some(({ name }) => name === selected));
if (unknownName)
  throw new Error(`Unknown row "${unknownName}". Choose ${ROWS.map(({ name }) => name).join(", ")}.`);

/** Returns the median time in `build` from pressing Realistic on a newly loaded page until `wait` resolves. */
async function measurePage(build, wait) {
  const planner = await startPlanner(getCommandPath(build));
  try {
    const timesMs = [];
    for (let run = 0; run < runCount; run++) {
      const page = await planner.open("");
      page.setDefaultTimeout(300_000);
      const previousText = await page.locator(".headlines").textContent();
      const startMs = performance.now();
      await page.getByRole("radio", { name: "Realistic", exact: true }).check();
      await wait(page, previousText);
      timesMs.push(performance.now() - startMs);
      await page.close();
    }
    return { ms: computeMedian(timesMs) };
  } finally {
    await planner.close();
  }
}

/** Returns one result per element of `BUILDS`. */
async function measureRow({ line, wait }) {
  if (line) {
    const args = line
      .split(" ")
      .map((word) => (word === "PDF" ? join(createTempDirectory(), "report.pdf") : word));
    return measureBuilds(args, runCount);
  }
  const results = [];
  for (const build of BUILDS) results.push(await measurePage(build, wait));
  return results;
}

function formatRow({ line, work, goal }, results) {
  const [earlier, now] = [results.length > 1 ? results[0] : undefined, results.at(-1)];
  const formatSeconds = (result) => result && `${(result.ms / 1000).toFixed(2)} s`;
  const speedUp = earlier && earlier.ms / now.ms;
  const memoryRatio = earlier?.peakMb && now.peakMb / earlier.peakMb;
  return {
    work: work ?? `\`${line.replace("PDF", "report.pdf")}\``,
    earlier: formatSeconds(earlier),
    now: formatSeconds(now),
    "speed-up": speedUp && `${speedUp.toFixed(1)} ×`,
    goal: `${goal} ×${speedUp < goal ? ", **not met**" : ""}`,
    "in processor time": earlier?.cpuMs && `${(earlier.cpuMs / now.cpuMs).toFixed(1)} ×`,
    "peak MB": now.peakMb && formatInteger(now.peakMb),
    "of earlier":
      memoryRatio && `${memoryRatio.toFixed(2)}${memoryRatio > MAX_MEMORY_RATIO ? ", **a loss**" : ""}`,
  };
}

const table = [];
for (const row of ROWS.filter(({ name }) => selectedNames.length === 0 || selectedNames.includes(name))) {
  table.push(formatRow(row, await measureRow(row)));
  console.log(Object.values(table.at(-1)).filter(Boolean).join("; "));
}
printTable(table);
