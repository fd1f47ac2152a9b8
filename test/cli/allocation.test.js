import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createTempDirectory, runCli, runCliJson } from "../support/cli.js";

const URUGUAY = ["--region", "uruguay", "--power", "20"];

test("exported plan reloads with the same allocation, and the schedule exports as CSV and SVG", () => {
  const cwd = createTempDirectory();
  const flags = "--sizes 0.2,0.5 --max-beams 12 --allocate hopping --set allocation.timeSlots=8";
  const files = "--out plan.geojson --spectrum-out slots.csv --spectrum-out slots.svg";
  const summary = runCliJson(["plan", ...URUGUAY, ...`${flags} ${files}`.split(" ")], { cwd });
  expect(summary).toMatchObject({ beams: 12, allocation: { mode: "hopping" } });
  expect(runCliJson(["plan", "plan.geojson"], { cwd })).toEqual(summary);
  const readOutput = (name) => readFileSync(join(cwd, name), "utf8");
  expect(readOutput("slots.csv")).toMatch(
    /^beam,polarization,first_block,last_block,.*\s+1,RHCP,\d,\d,17\.7,20\.2,/,
  );
  expect(readOutput("slots.svg")).toContain("Hopping schedule");
});

test("compare accepts several allocation modes and rejects a second varied setting", () => {
  const { modes, schemes, verdict } = runCliJson(["compare", ...URUGUAY, "--allocate", "uniform,power"]);
  expect(modes).toEqual(["uniform", "power"]);
  expect(schemes[1].demand.carriedGbps).toBeGreaterThan(schemes[0].demand.carriedGbps);
  expect(verdict.best).toBe("power");
  const combined = runCli(["compare", ...URUGUAY, "--allocate", "uniform,power", "--reuse", "3,4"]);
  expect([combined.status, combined.stderr]).toEqual([2, expect.stringContaining("one thing at a time")]);
});

test("insufficient --max-beams exits 2 and reports the minimum count", () => {
  const { status, stderr } = runCli(["plan", "--region", "peru", "--sizes", "0.2,0.6", "--max-beams", "3"]);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/Raise --max-beams to \d+ or more/)]);
});
