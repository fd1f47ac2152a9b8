import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

const BROWSER_TESTS = ["test/browser/**/*.test.js"];
/** Tests that run the built command or library in a child process. */
const COMMAND_TESTS = ["test/{cli,docs,promises}/**/*.test.js"];

export default defineConfig({
  test: {
    setupFiles: ["test/support/setup.js"],
    // Vitest would leave one core idle, which is half of a small machine.
    maxWorkers: Math.min(8, availableParallelism()),
    // Test files share loaded modules, so the engine is imported and compiled once for each worker.
    isolate: false,
    testTimeout: 180_000,
    hookTimeout: 180_000,
    projects: [
      { name: "unit", include: ["test/**/*.test.js"], exclude: [...BROWSER_TESTS, ...COMMAND_TESTS] },
      { name: "command", include: COMMAND_TESTS },
      { name: "browser", include: BROWSER_TESTS, globalSetup: "scripts/browser.js" },
    ].map((test) => ({ extends: true, test })),
  },
});
