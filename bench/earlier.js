import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { ROOT } from "../scripts/setup.js";
import { createTempDirectory, getCommandPath } from "./measure.js";

/**
 * Returns the directory of the baseline build. `name` is a build directory, or a commit to build in a temporary
 * directory. The commit uses the currently installed packages, so only Spotbeam's code differs.
 */
export function resolveBaselineBuild(name) {
  const buildDirectory = resolve(process.env.INIT_CWD ?? ".", name);
  if (existsSync(getCommandPath(buildDirectory))) return buildDirectory;
  const runGit = (...args) => spawnSync("git", args, { cwd: ROOT, encoding: "utf8" });
  const commit = runGit(
    "rev-parse",
    "--verify",
    "--quiet",
    "--end-of-options",
    `${name}^{commit}`,
  ).stdout?.trim();
  if (!commit) return undefined;

  console.log(`Building ${name}…`);
  const directory = createTempDirectory();
  const archive = join(directory, "commit.tar");
  runGit("archive", "--output", archive, commit);
  execFileSync("tar", ["-xf", archive, "-C", directory]);
  symlinkSync(join(ROOT, "node_modules"), join(directory, "node_modules"), "junction");
  execFileSync(process.execPath, ["scripts/build.js"], { cwd: directory, stdio: "pipe" });
  return directory;
}
