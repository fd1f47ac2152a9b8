// The CLI bundles its dependencies, because loading them file by file triples its startup time.
import { chmodSync } from "node:fs";
import { CLI_PATH } from "../setup.js";
import { buildForNode, WORKER_ENTRIES } from "./node-bundle.js";

/** Packages that resolve native code, fonts or workers relative to their own files. */
const EXTERNAL_PACKAGES = ["@resvg/resvg-js", "dejavu-fonts-ttf", "tinypool"];

/**
 * Node takes about a millisecond to load each chunk, and automatic splitting gives a plan over a hundred. Each group
 * has the modules that match `test` and their static imports, except those in an earlier group.
 */
const CHUNK_GROUPS = [
  { name: "engine", test: /src[\\/](plan[\\/]plan|geo[\\/]polygon[\\/]boolean-operations)\.ts$/ },
  { name: "terminal", test: /src[\\/].*[\\/](plan-output|scenario-flags|documents[\\/]plan-report)\.ts$/ },
  {
    name: "realistic",
    test: /src[\\/](gateways|system[\\/]antennas|plan[\\/]real-antenna|coordination[\\/](pfd|off-axis|worst-terminal))\b/,
  },
].map((group, index, groups) => ({ ...group, priority: groups.length - index }));

export async function buildCommand() {
  await buildForNode({
    outDir: "dist/cli",
    input: { spotbeam: "src/cli/spotbeam.ts", ...WORKER_ENTRIES },
    external: EXTERNAL_PACKAGES,
    // A group may hold a module that the library and the page load lazily.
    checks: { ineffectiveDynamicImport: false },
    output: {
      codeSplitting: { groups: CHUNK_GROUPS },
      // Top-level names are kept, so that stack traces and profiles stay readable. V8 parses ASCII fastest.
      minify: process.env.SPOTBEAM_READABLE
        ? false
        : {
            compress: true,
            mangle: { toplevel: false },
            codegen: { removeWhitespace: true, asciiOnly: true },
          },
    },
  });
  chmodSync(CLI_PATH, 0o755);
}
