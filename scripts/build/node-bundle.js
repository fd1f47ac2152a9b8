import { readdirSync } from "node:fs";
import { build } from "vite";
import { createPdfLibraryPlugin } from "./pdf-library.js";
import { sharedFilesPlugin } from "./shared-files.js";

/**
 * Entry points that build each src/node/NAME.worker.ts as NAME.worker.js, in the directory of the code that starts
 * it.
 */
export const WORKER_ENTRIES = Object.fromEntries(
  readdirSync("src/node")
    .filter((name) => name.endsWith(".worker.ts"))
    .map((name) => [name.replace(/\.ts$/, ""), `src/node/${name}`]),
);

/**
 * Bundles the `input` entries with every package except `external`, and writes the licenses of the bundled packages.
 */
export function buildForNode({ outDir, input, external = [], checks, output, plugins = [] }) {
  return build({
    configFile: false,
    logLevel: "warn",
    json: { stringify: true },
    plugins: [sharedFilesPlugin, createPdfLibraryPlugin(), ...plugins],
    ssr: { noExternal: true, external },
    build: {
      ssr: true,
      outDir,
      minify: false,
      target: "node20",
      license: { fileName: "LICENSES.md" },
      rolldownOptions: {
        // Prevents an entry from exporting additional names.
        preserveEntrySignatures: "strict",
        input,
        checks,
        output: { chunkFileNames: "[name]-[hash].js", ...output },
      },
    },
  });
}
