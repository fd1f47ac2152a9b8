import type { Cell } from "../../report/table.js";
import type { AreaFeature, Attribute } from "../results/plan-features.js";

const MAX_FIELD_BYTES = 254;
const encoder = new TextEncoder();

function encodeCell(cell: Cell, type: Attribute["type"]): Uint8Array {
  if (cell === null) return new Uint8Array();
  if (typeof cell === "boolean") return encoder.encode(cell ? "T" : "F");
  const bytes = encoder.encode(
    typeof cell === "number" ? cell.toFixed(typeof type === "number" ? type : 0) : cell,
  );
  if (bytes.length <= MAX_FIELD_BYTES) return bytes;
  // Truncate at a character boundary and append an ellipsis.
  const truncated = new Uint8Array(MAX_FIELD_BYTES - 3);
  return encoder.encode(`${String(cell).slice(0, encoder.encodeInto(String(cell), truncated).read)}…`);
}

/** Serializes the `attributes` of `features` as a UTF-8 dBASE III table. */
export function toDbf(attributes: readonly Attribute[], features: readonly AreaFeature[]): Uint8Array {
  const columns = attributes.map(({ key, shortKey, type }) => {
    const cells = features.map(({ properties }) => encodeCell(properties[key], type));
    const decimals = typeof type === "number" ? type : 0;
    const typeCode = type === "text" ? "C" : type === "boolean" ? "L" : "N";
    return {
      shortKey,
      typeCode,
      decimals,
      cells,
      width: cells.reduce((maxWidth, cell) => Math.max(maxWidth, cell.length), decimals ? decimals + 2 : 1),
    };
  });
  const headerBytes = 32 * (columns.length + 1) + 1;
  const recordBytes = columns.reduce((sum, { width }) => sum + width, 1);
  const bytes = new Uint8Array(headerBytes + recordBytes * features.length + 1).fill(0x20, headerBytes);
  const view = new DataView(bytes.buffer);
  // Version byte, then a fixed modification date (2000-01-01).
  bytes.set([3, 100, 1, 1]);
  view.setUint32(4, features.length, true);
  view.setUint16(8, headerBytes, true);
  view.setUint16(10, recordBytes, true);
  let offset = 1;
  columns.forEach(({ shortKey, typeCode, decimals, cells, width }, i) => {
    bytes.set(encoder.encode(shortKey.padEnd(11, "\0") + typeCode), 32 * (i + 1));
    bytes.set([width, decimals], 32 * (i + 1) + 16);
    for (const [row, cell] of cells.entries())
      bytes.set(
        cell,
        headerBytes + row * recordBytes + offset + (typeCode === "N" ? width - cell.length : 0),
      );
    offset += width;
  });
  bytes[headerBytes - 1] = 0x0d;
  bytes[bytes.length - 1] = 0x1a;
  return bytes;
}
