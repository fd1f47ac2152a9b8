import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { CLI_PATH } from "../../scripts/setup.js";

export { CLI_PATH };

/** Runs the built CLI with `args` in a child process. */
export function runCli(args, options = {}) {
  return spawnSync(process.execPath, [CLI_PATH, ...args], {
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    ...options,
  });
}

/** Runs the CLI with `args` and --json, and returns the parsed output. Throws on a nonzero exit status. */
export function runCliJson(args, options) {
  const { status, stdout, stderr } = runCli([...args, "--json"], options);
  if (status !== 0) throw new Error(`spotbeam ${args.join(" ")} exited with ${status}:\n${stderr}`);
  return JSON.parse(stdout);
}

/** Creates an empty directory that is removed when the test finishes. */
export function createTempDirectory() {
  const directory = mkdtempSync(join(tmpdir(), "spotbeam-"));
  onTestFinished(() => rmSync(directory, { recursive: true, force: true }));
  return directory;
}
