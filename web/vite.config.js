import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { brotliCompressSync, constants, gzipSync } from "node:zlib";
import { defineConfig } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import { createPdfLibraryPlugin } from "../scripts/build/pdf-library.js";
import { createLicensePlugins } from "./licenses.js";

const LICENSE_FILE = "LICENSES.md";

/**
 * Creates a plugin that writes .gz and .br copies of each asset, which `serve` and most static hosts send instead of
 * the original.
 */
function createPrecompressPlugin() {
  const params = { [constants.BROTLI_PARAM_QUALITY]: 6 };
  return {
    name: "precompressed",
    writeBundle({ dir }) {
      for (const name of readdirSync(dir, { recursive: true })) {
        if (!/\.(js|css|wasm)$/.test(name)) continue;
        const bytes = readFileSync(join(dir, name));
        writeFileSync(join(dir, `${name}.gz`), gzipSync(bytes));
        writeFileSync(join(dir, `${name}.br`), brotliCompressSync(bytes, { params }));
      }
    },
  };
}

/**
 * Marks engine modules as free of side effects, which keeps the coastline data out of the main-thread bundle. Message
 * catalogs are the exception: they register themselves, so that the page can format messages from workers.
 */
const treeshake = {
  moduleSideEffects: (id) =>
    /\/(src(?!\/i18n\/)|data|web\/engine\/api)\//.test(id) && !id.includes("node_modules")
      ? false
      : undefined,
};

/** Filters build logs. sql.js references Node modules but never loads them in a browser. */
function onLog(level, log, defaultHandler) {
  if (!log.message.includes("node_modules/sql.js/") && log.code !== "INEFFECTIVE_DYNAMIC_IMPORT")
    defaultHandler(level, log);
}

const rolldownOptions = { treeshake, onLog, checks: { pluginTimings: false } };

/** Mode "site" builds for a static host under any path. Mode "page" builds one file that runs from a `file:` URL. */
export default defineConfig(({ mode }) => {
  const isPage = mode === "page";
  const { createWorkerPlugin, pagePlugin } = createLicensePlugins(LICENSE_FILE, isPage);
  return {
    root: import.meta.dirname,
    base: "./",
    json: { stringify: true },
    plugins: [isPage ? viteSingleFile() : createPrecompressPlugin(), pagePlugin],
    resolve: { alias: isPage ? [{ find: /\?worker$/, replacement: "?worker&inline" }] : [] },
    // Chrome does not start module workers on a `file:` page.
    worker: {
      format: isPage ? "iife" : "es",
      plugins: () => [createPdfLibraryPlugin(), createWorkerPlugin()],
      rolldownOptions,
    },
    build: {
      outDir: `../dist/${mode}`,
      emptyOutDir: true,
      license: { fileName: LICENSE_FILE },
      modulePreload: { polyfill: false },
      reportCompressedSize: false,
      chunkSizeWarningLimit: 2000,
      rolldownOptions,
    },
  };
});
