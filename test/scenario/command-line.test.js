import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { formatCommandLine } from "../../src/scenario/command-line.js";
import { resolveScenario } from "../../src/scenario/resolve.js";
import { CLI_PATH, createTempDirectory } from "../support/cli.js";

test("omits default values", () => {
  expect(formatCommandLine(resolveScenario()).text).toBe("spotbeam plan");
  const scenario = resolveScenario({ regions: ["mexico"], reuse: 7, terminal: { diameterM: 1 } });
  expect(formatCommandLine(scenario).text).toBe("spotbeam plan --region mexico --reuse 7F1P --dish 1");
  expect(formatCommandLine(scenario, ["3F1P", "4F1P"]).text).toBe(
    "spotbeam compare --region mexico --dish 1 --reuse 3F1P,4F1P",
  );
});

test("references scenario.json when a value is too long for a flag", () => {
  const sites = Array.from({ length: 50 }, (_, i) => ({ lat: i, lon: -i }));
  expect(formatCommandLine(resolveScenario({ demand: { sites } }))).toEqual({
    text: "spotbeam plan scenario.json",
    needsFile: true,
  });
});

test.each([
  {
    regions: ["Côte d'Ivoire", "GH"],
    satellite: { longitudeDeg: -5.5 },
    antenna: { diameterM: 1.5, model: "array" },
    layout: { spacingDeg: 0.6, offset: [-0.25, 0.1], edits: [{ lat: 7, lon: -5, off: true }] },
    interference: { interferers: "all" },
    link: { totalPowerW: 900 },
  },
  {
    regions: [{ type: "Point", name: `it's "$HOME" & *`, coordinates: [-99, 19] }],
    layout: { beams: [{ lat: 19, lon: -99 }] },
  },
])("running the command in a shell reproduces the scenario: %#", (input) => {
  const scenario = resolveScenario(input);
  const cwd = createTempDirectory();
  const script = `spotbeam() { "$NODE" "$COMMAND" "$@"; }; ${formatCommandLine(scenario).text} --out plan.geojson`;
  execFileSync("sh", ["-c", script], {
    cwd,
    stdio: "pipe",
    env: { ...process.env, NODE: process.execPath, COMMAND: CLI_PATH },
  });
  expect(JSON.parse(readFileSync(join(cwd, "plan.geojson"), "utf8")).spotbeam.scenario).toEqual(scenario);
});
