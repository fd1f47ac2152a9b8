import { strToU8, zipSync } from "fflate";

/** Creates a ZIP of `files` with a fixed modification time, so that the output is deterministic. */
export function createZip(files: Readonly<Record<string, string | Uint8Array>>): Uint8Array {
  const entries = Object.entries(files).map(([name, content]) => [
    name,
    typeof content === "string" ? strToU8(content) : content,
  ]);
  return zipSync(Object.fromEntries(entries), { mtime: new Date(2000, 0, 1, 12) });
}
