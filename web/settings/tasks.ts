import type { Scenario } from "../engine/api/model.js";
import type { Message } from "../engine/api/text.js";

async function loadSourceFile(file: File) {
  const { decompressFile } = await import("../../src/formats/containers/gzip-reader.js");
  return decompressFile({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
}

export async function readNeighborFile({ file, scenario }: { file: File; scenario: Scenario }) {
  const { readNeighbors } = await import("../../src/formats/sites/neighbor-reader.js");
  const warnings: Message[] = [];
  return {
    neighbors: await readNeighbors(await loadSourceFile(file), {
      // The list has no preview in which to ask, and each skipped row is reported.
      skipBadRows: true,
      getSlotDeg: async () => (await import("../../src/system/mission.js")).findScenarioSlotDeg(scenario),
      onWarningCode: (warning) => warnings.push(warning),
    }),
    warnings,
  };
}

export async function readEquipmentFile({
  file,
  reader,
}: {
  file: File;
  reader: "readKits" | "readModcods";
}) {
  const readRows = (await import("../../src/formats/sites/equipment-reader.js"))[reader];
  const warnings: Message[] = [];
  const rows = await readRows(await loadSourceFile(file), {
    onWarningCode: (warning) => warnings.push(warning),
  });
  return { rows, warnings };
}
