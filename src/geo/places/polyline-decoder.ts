import type { Polygon, Position } from "../polygon/polygon.js";

/**
 * Each character encodes five bits, least significant first. The upper half of the alphabet sets the continuation
 * bit. @script
 */
export const PACKING_ALPHABET = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-_";
const CHARACTER_VALUES = new Uint8Array(128);
for (const [value, character] of [...PACKING_ALPHABET].entries())
  CHARACTER_VALUES[character.charCodeAt(0)] = value;

/**
 * Decodes the integers that scripts/data/packing.js encodes, in a format that compresses better than decimals. As in
 * Google's encoded polylines, each is a delta from the value `stride` indices earlier, with its sign in the lowest
 * bit.
 */
export function unpackNumbers(text: string, stride = 1): number[] {
  const numbers: number[] = [];
  for (let i = 0, bits = 0, shift = 0; i < text.length; i++) {
    const value = CHARACTER_VALUES[text.charCodeAt(i)];
    bits |= (value & 31) << shift;
    shift += 5;
    if (value >= 32) continue;
    const previous = numbers.length < stride ? 0 : numbers[numbers.length - stride];
    numbers.push(previous + (bits & 1 ? ~(bits >> 1) : bits >> 1));
    bits = shift = 0;
  }
  return numbers;
}

/** Decodes pairs of longitude and latitude, which are packed in thousandths of a degree. */
export function decodeCoordinates(text: string): number[] {
  return unpackNumbers(text, 2).map((thousandths) => thousandths / 1000);
}

function decodeRing(text: string): Position[] {
  const coordinates = decodeCoordinates(text);
  const positions: Position[] = [];
  for (let i = 0; i < coordinates.length; i += 2) positions.push([coordinates[i], coordinates[i + 1]]);
  return positions;
}

/** Decodes `text`, in which `|` separates polygons and `;` separates rings. */
export function decodeOutline(text: string): Polygon[] {
  return text
    .split("|")
    .filter(Boolean)
    .map((polygon) => polygon.split(";").map(decodeRing));
}
