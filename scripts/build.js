// Builds dist/. Pass target names to build only those: node scripts/build.js cli site
import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { build } from "vite";
import { buildCommand } from "./build/command.js";
import { buildForNode, WORKER_ENTRIES } from "./build/node-bundle.js";
import { writeSharedFiles } from "./build/shared-files.js";
import { buildScenarioJsonSchema } from "./json-schema.js";
import { BUILD_STAMP_PATH } from "./setup.js";

const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));

/** Resolves `h3-js` to its browser build, which imports no Node modules and runs in both Node and browsers. */
const portableH3Plugin = {
  name: "portable-h3",
  enforce: "pre",
  resolveId: (source) => (source === "h3-js" ? resolve("node_modules/h3-js/dist/browser/h3-js.es.js") : null),
};

const targets = {
  async cli() {
    writeSharedFiles();
    await buildCommand();
  },
  /** Builds the library. Packages in "dependencies" stay external; all others are tree-shaken and bundled. */
  async lib() {
    writeSharedFiles();
    await buildForNode({
      outDir: "dist/lib",
      input: {
        index: "src/index.ts",
        node: "src/node.ts",
        maplibre: "src/maplibre/index.ts",
        ...WORKER_ENTRIES,
      },
      external: Object.keys(dependencies),
      plugins: [portableH3Plugin],
      output: { comments: { legal: true, annotation: true, jsdoc: false } },
    });
    writeFileSync(
      "dist/scenario.schema.json",
      `${JSON.stringify(await buildScenarioJsonSchema(), null, 2)}\n`,
    );
  },
  /** Builds the static site in dist/site. */
  site: () => build({ configFile: "web/vite.config.js", mode: "site", logLevel: "warn" }),
  /** Builds the single-file page in dist/page. */
  page: () => build({ configFile: "web/vite.config.js", mode: "page", logLevel: "warn" }),
};

const requestedTargets = process.argv.slice(2);
for (const name of requestedTargets.length > 0 ? requestedTargets : Object.keys(targets))
  await targets[name]();
if (requestedTargets.length === 0) writeFileSync(BUILD_STAMP_PATH, "");
