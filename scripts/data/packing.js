import { runnerImport } from "vite";

const { PACKING_ALPHABET } = (await runnerImport("./src/geo/places/polyline-decoder.ts")).module;

/**
 * Encodes `numbers` in the format that `unpackNumbers` decodes, each as a delta from the value `stride` elements
 * earlier.
 */
export function packNumbers(numbers, stride = 1) {
  let text = "";
  for (const [i, number] of numbers.entries()) {
    const delta = number - (numbers[i - stride] ?? 0);
    let bits = delta < 0 ? ~(delta << 1) : delta << 1;
    for (; bits >= 32; bits >>= 5) text += PACKING_ALPHABET[32 + (bits & 31)];
    text += PACKING_ALPHABET[bits];
  }
  return text;
}

/** Encodes `positions` with a resolution of 0.001°. */
export function packPositions(positions) {
  return packNumbers(
    positions.flat().map((deg) => Math.round(deg * 1000)),
    2,
  );
}

/** Encodes `polygons` in the format that `decodeOutline` decodes. */
export function encodeOutline(polygons) {
  return polygons.map((polygon) => polygon.map(packPositions).join(";")).join("|");
}
