// Calls one public function that no command covers. Run by bench/commands.js.
// Usage: library-call.js BUILD FUNCTION SCENARIO_JSON SITE_FILE
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [build, functionName, scenarioJson, sitePath] = process.argv.slice(2);
const library = await import(pathToFileURL(join(build, "dist/lib/index.js")).href);
const scenario = JSON.parse(scenarioJson);
const runOptions = {
  signal: new AbortController().signal,
  onProgress: ({ stage, fraction }) =>
    process.stderr.write(`\x1b[K${stage}… ${Math.floor(100 * fraction)} %`),
};
const computePlan = () => library.plan(scenario, runOptions);

function readSites() {
  const lines = readFileSync(sitePath, "utf8").trim().split("\n").slice(1);
  return lines
    .map((line) => line.split(","))
    .map(([name, lat, lon]) => ({ name, lat: Number(lat), lon: Number(lon) }));
}

const CALLS = {
  probe: async () => library.probe(await computePlan(), readSites(), runOptions),
  toGeoJSON: async () => JSON.stringify(await library.toGeoJSON(await computePlan())),
  renderMap: async () => library.renderMap(await computePlan(), { fill: "ci-total-worst" }),
  readFiles: () => library.readFiles([{ name: "sites.csv", bytes: readFileSync(sitePath) }], runOptions),
  report: async () => library.writeReport(await library.report(scenario, {}, runOptions), "report.md"),
};
await CALLS[functionName]();
