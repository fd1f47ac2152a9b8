// Imports only Node built-ins, because it runs before dependencies are installed.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const CLI_PATH = join(ROOT, "dist/cli/spotbeam.js");
/** The file that a full build writes last. */
export const BUILD_STAMP_PATH = join(ROOT, "dist/.built");
const SOURCE_PATHS = [
  "src",
  "web",
  "data",
  "scripts/build.js",
  "scripts/build",
  "package.json",
  "package-lock.json",
];

function getLatestMtimeMs(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats?.mtimeMs ?? 0;
  return Math.max(stats.mtimeMs, ...readdirSync(path).map((name) => getLatestMtimeMs(join(path, name))));
}

/** Prints `message` and runs `command`, with its output on stderr so that stdout is reserved for the next command. */
function runStep(message, command, args) {
  console.error(message);
  const { status } = spawnSync(command, args, {
    cwd: ROOT,
    stdio: ["ignore", 2, 2],
    shell: command === "npm" && process.platform === "win32",
  });
  if (status !== 0) process.exit(status ?? 1);
}

const getMtimeMs = (path) => getLatestMtimeMs(join(ROOT, path));

/** Installs the build's packages, and those of the `test` workspace if `includeChecks` is true. */
function installPackages(includeChecks) {
  const scope = includeChecks ? ["--workspace=test", "--include-workspace-root"] : ["--workspaces=false"];
  const flags = ["--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"];
  runStep("Installing dependencies…", "npm", ["ci", ...scope, ...flags]);
}

const hasCheckPackages = () => existsSync(join(ROOT, "node_modules/vitest"));

function buildIfStale() {
  const builtAtMs = getLatestMtimeMs(BUILD_STAMP_PATH);
  if (SOURCE_PATHS.some((source) => getMtimeMs(source) > builtAtMs))
    runStep("Building…", process.execPath, ["scripts/build.js"]);
}

/** Installs dependencies and builds, each only if missing or out of date. */
export function ensureBuild({ includeChecks = false } = {}) {
  const isStale = getMtimeMs("node_modules/.package-lock.json") < getMtimeMs("package-lock.json");
  if (isStale || (includeChecks && !hasCheckPackages())) installPackages(includeChecks);
  buildIfStale();
}

/** Builds everything that the npm package holds: the bundles, and the type declarations in dist/types. */
export function preparePackage() {
  if (!hasCheckPackages()) installPackages(true);
  buildIfStale();
  rmSync(join(ROOT, "dist/types"), { recursive: true, force: true });
  const compilerArgs = ["node_modules/typescript/bin/tsc", "-p", "tsconfig.types.json"];
  runStep("Writing type declarations…", process.execPath, compilerArgs);
}
