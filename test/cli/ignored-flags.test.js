import { mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createTempDirectory, runCli } from "../support/cli.js";

test.each([
  ["--diameter 1 --max-beams 5", "--diameter", "--max-beams"],
  ["--beamwidth 1 --sizes 0.2,0.4", "--beamwidth", "--sizes"],
  ["--interferers 3 --allocate band", "--interferers", "--allocate"],
  ["--rolloff 1 --pattern gaussian", "--rolloff", "--pattern"],
  ["--power 100 --set link.powerPerBeamW=5", "link.totalPowerW", "link.powerPerBeamW"],
])("plan %s exits with 2 and names both settings", (flags, first, second) => {
  const { status, stderr } = runCli(["plan", "--region", "belize", ...flags.split(" ")]);
  expect([status, stderr.includes(first), stderr.includes(second)]).toEqual([2, true, true]);
});

test.each([
  "--out out/n.csv --sites-out ./out/n.csv",
  "--out out/n.csv --spectrum-out link/n.csv",
  "--sites-out out/N.csv --spectrum-out out/../out/n.csv",
])("plan %s is refused, because both flags name one new file", (flags) => {
  const cwd = createTempDirectory();
  mkdirSync(join(cwd, "out"));
  symlinkSync("out", join(cwd, "link"));
  const args = `plan --region belize --set demand.committedMbps=1 ${flags}`.split(" ");
  const { status, stderr } = runCli(args, { cwd });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/n\.csv/i)]);
  expect(readdirSync(join(cwd, "out"))).toEqual([]);
});
