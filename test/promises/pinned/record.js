// Records the snapshots from a build:
//
// node test/promises/pinned/record.js CHECKOUT [--demand] [CASE...]
//
// CHECKOUT is a directory with a built dist/. The snapshots began at commit 254bb43. Re-record only to correct a
// wrong result, and only the affected cases. --demand writes only demand.json.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { COMMAND_CASES, LIBRARY_CASES } from "./cases.js";
import { extractDemand, normalizeCommandResult, toSnapshot } from "./figures.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { demand: { type: "boolean" } },
});
const [checkout, ...selectedCases] = positionals;
if (!checkout) throw new Error("Name the directory of a built checkout.");

const getSnapshotUrl = (file) => new URL(`${file}.json`, import.meta.url);
const readSnapshotFile = (file) =>
  existsSync(getSnapshotUrl(file)) ? JSON.parse(readFileSync(getSnapshotUrl(file), "utf8")) : {};
const snapshots = {
  library: readSnapshotFile("library"),
  commands: readSnapshotFile("commands"),
  demand: readSnapshotFile("demand"),
};

async function recordSnapshot(file, name, computeResult) {
  if (selectedCases.length > 0 && !selectedCases.includes(name)) return;
  snapshots[file][name] = toSnapshot(await computeResult());
  snapshots.demand[name] = extractDemand(snapshots[file][name]);
}

const library = await import(pathToFileURL(resolve(checkout, "dist/lib/index.js")));
for (const [name, computeResult] of Object.entries(LIBRARY_CASES))
  await recordSnapshot("library", name, () => computeResult(library));

for (const line of COMMAND_CASES) {
  const args = [resolve(checkout, "dist/cli/spotbeam.js"), ...line.split(" "), "--json"];
  await recordSnapshot("commands", line, () =>
    normalizeCommandResult(line, JSON.parse(execFileSync(process.execPath, args, { stdio: "pipe" }))),
  );
}

for (const file of values.demand ? ["demand"] : Object.keys(snapshots)) {
  const lines = Object.entries(snapshots[file]).map((entry) =>
    entry.map((part) => JSON.stringify(part)).join(":"),
  );
  writeFileSync(getSnapshotUrl(file), `{\n${lines.join(",\n")}\n}\n`);
}
