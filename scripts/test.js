// npm test: installs, builds and runs vitest with any further arguments.
import { spawnSync } from "node:child_process";
import { ensureBuild, ROOT } from "./setup.js";

ensureBuild({ includeChecks: true });
const { status } = spawnSync(
  process.execPath,
  ["node_modules/vitest/vitest.mjs", "run", ...process.argv.slice(2)],
  {
    cwd: ROOT,
    stdio: "inherit",
  },
);
process.exit(status ?? 1);
