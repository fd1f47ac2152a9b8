// npm run bench: measures the performance goals against the first release. docs/performance.md has the method.
// npm run bench -- plan feeds: runs only the named benchmarks. "all" adds the feature benchmarks.
// --against COMMIT|DIRECTORY|none: selects the baseline build.
// --rows NAME,NAME and --runs COUNT: select the rows of "realistic" and "commands", and the runs of each.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { ensureBuild, ROOT } from "../scripts/setup.js";
import { resolveBaselineBuild } from "./earlier.js";
import { createTempDirectory } from "./measure.js";
import { printTable } from "./results.js";

const FIRST_RELEASE = "254bb43";
const COMPARED = ["realistic", "commands", "service"];
const GOALS = ["field", "plan", "probes", "reading", "page", "package"];
const FEATURES = [...COMPARED, "survey", "feeds", "optimize", "allocation", "design", "lease", "terabit"];

function exitWithUsageError(message) {
  console.error(message);
  process.exit(2);
}

const { values, positionals } = parseArgs({
  options: {
    against: { type: "string", default: FIRST_RELEASE },
    rows: { type: "string", default: "" },
    runs: { type: "string", default: "3" },
  },
  allowPositionals: true,
});
const requestedNames = positionals.flatMap((name) => (name === "all" ? [...GOALS, ...FEATURES] : name));
const unknownName = requestedNames.find((name) => !GOALS.includes(name) && !FEATURES.includes(name));
if (unknownName)
  exitWithUsageError(
    `Unknown benchmark "${unknownName}". Choose ${[...GOALS, ...FEATURES].join(", ")}, or all.`,
  );
const names = requestedNames.length > 0 ? requestedNames : GOALS;

ensureBuild();
const needsBaseline =
  values.against !== "none" && names.some((name) => [...GOALS, ...COMPARED].includes(name));
const baselineBuild = needsBaseline ? resolveBaselineBuild(values.against) : "";
if (baselineBuild === undefined)
  exitWithUsageError(
    `"${values.against}" is neither a commit here nor a built directory. Use --against none to compare with nothing.`,
  );

const tempDirectory = createTempDirectory();
const rowFile = join(tempDirectory, "rows");
writeFileSync(rowFile, "");
const env = {
  ...process.env,
  SPOTBEAM_BENCH_EARLIER: baselineBuild,
  SPOTBEAM_BENCH_ROWS: rowFile,
  SPOTBEAM_BENCH_SELECTED: values.rows,
  SPOTBEAM_BENCH_RUNS: values.runs,
};

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const name of names) {
  console.log(`\n${name}`);
  const start = performance.now();
  const { status } = spawnSync(process.execPath, [`bench/${name}.js`], { cwd: ROOT, env, stdio: "inherit" });
  console.log(
    `(${name} ${status === 0 ? "took" : "FAILED after"} ${Math.round((performance.now() - start) / 1000)} s)`,
  );
  if (status !== 0) process.exitCode = 1;
}

const rows = readFileSync(rowFile, "utf8")
  .split("\n")
  .filter(Boolean)
  .map((line) => JSON.parse(line));
for (const table of ["goals", "costs"]) {
  const tableRows = rows.filter(([name]) => name === table).map(([, row]) => row);
  if (tableRows.length > 0) printTable(tableRows);
}
