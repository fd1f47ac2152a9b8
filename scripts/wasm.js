// Assembles the hot loop's WebAssembly text into the JSON file that the engine imports.
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import loadWabt from "wabt";

const WAT_URL = new URL("../src/interference/simd.wat", import.meta.url);

export async function assembleWasm() {
  const module = (await loadWabt()).parseWat("simd.wat", readFileSync(WAT_URL, "utf8"));
  module.validate();
  return Buffer.from(module.toBinary({}).buffer).toString("base64");
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  writeFileSync(
    new URL("simd.json", WAT_URL),
    `${JSON.stringify({ base64: await assembleWasm() }, null, 2)}\n`,
  );
