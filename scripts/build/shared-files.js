// Large files that both the CLI and the library load. The package contains one copy of each.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";

const DATA_IMPORT_PATTERN = /^(\.\.\/)+data\/([\w-]+)\.json$/;
const SQLITE_MODULE = "sql.js/dist/sql-wasm-inline.js";

/** Marks the shared files as external, for a bundle whose directory is a sibling of dist/shared. */
export const sharedFilesPlugin = {
  name: "shared-files",
  enforce: "pre",
  resolveId(source) {
    if (source === SQLITE_MODULE) return { id: "../shared/sqlite.cjs", external: "absolute" };
    const match = DATA_IMPORT_PATTERN.exec(source);
    return match && { id: `../shared/${match[2]}.js`, external: "absolute" };
  },
};

/** Writes dist/shared. The one file needed from sql.js is copied, because the full package is 30 MB. */
export function writeSharedFiles() {
  rmSync("dist/shared", { recursive: true, force: true });
  mkdirSync("dist/shared", { recursive: true });
  for (const name of readdirSync("data").filter((name) => name.endsWith(".json"))) {
    const json = JSON.stringify(JSON.parse(readFileSync(`data/${name}`, "utf8")));
    // V8 parses JSON about twice as fast as the same value as a literal. Single quotes need the fewest escapes.
    const literal = `'${json.replace(/['\\]/g, "\\$&")}'`;
    writeFileSync(`dist/shared/${basename(name, ".json")}.js`, `export default JSON.parse(${literal})\n`);
  }
  copyFileSync(`node_modules/${SQLITE_MODULE}`, "dist/shared/sqlite.cjs");
  copyFileSync("node_modules/sql.js/LICENSE", "dist/shared/sqlite-LICENSE");
}
