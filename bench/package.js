// Measures the size of the npm tarball, and of an empty project after installing it. Requires the npm registry.
import { execFileSync } from "node:child_process";
import { cpSync, lstatSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BUILDS, createTempDirectory } from "./measure.js";
import { reportGoal } from "./results.js";

const runNpm = (cwd, ...args) =>
  execFileSync("npm", args, { cwd, encoding: "utf8", stdio: "pipe", shell: process.platform === "win32" });

function measurePackageSizes(build) {
  // Pack a copy without `scripts`, so that npm does not rebuild it.
  const [copyDirectory, projectDirectory] = [createTempDirectory(), createTempDirectory()];
  const { scripts: _, ...manifest } = JSON.parse(readFileSync(join(build, "package.json"), "utf8"));
  writeFileSync(join(copyDirectory, "package.json"), JSON.stringify(manifest));
  for (const path of ["dist", "data/README.md", "README.md", "LICENSE"])
    cpSync(join(build, path), join(copyDirectory, path), { recursive: true });
  const tarball = join(copyDirectory, runNpm(copyDirectory, "pack", "--silent").trim());

  writeFileSync(join(projectDirectory, "package.json"), "{}");
  runNpm(
    projectDirectory,
    "install",
    "--no-audit",
    "--no-fund",
    "--ignore-scripts",
    "--prefer-offline",
    tarball,
  );
  const files = readdirSync(projectDirectory, { recursive: true }).map((name) =>
    lstatSync(join(projectDirectory, name)),
  );
  return {
    tarballMb: statSync(tarball).size / 1e6,
    installedMb: files.reduce((sum, file) => sum + (file.isFile() ? file.size : 0), 0) / 1e6,
  };
}

const sizes = BUILDS.map(measurePackageSizes);
for (const [label, key, maxMb] of [
  ["the tarball", "tarballMb", 8],
  ["installed with its dependencies", "installedMb", 80],
])
  reportGoal(
    label,
    sizes,
    (size) => `${size[key].toFixed(1)} MB`,
    `${maxMb} MB`,
    (size) => size[key] <= maxMb,
  );
