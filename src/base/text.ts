import { distance } from "fastest-levenshtein";
import { memoize } from "./cache.js";
import { round } from "./numbers.js";
import { wrapLongitude } from "./units.js";

export function encodeBase64(bytes: Uint8Array): string {
  let text = "";
  for (let i = 0; i < bytes.length; i += 4096) text += String.fromCharCode(...bytes.subarray(i, i + 4096));
  return btoa(text);
}

/** Returns a short non-cryptographic digest of `text`, whole or in chunks: its length and its 32-bit FNV-1a hash. */
export function computeDigest(text: string | Iterable<string>): string {
  let hash = 0x811c9dc5;
  let length = 0;
  for (const chunk of typeof text === "string" ? [text] : text) {
    for (let i = 0; i < chunk.length; i++) hash = Math.imul(hash ^ chunk.charCodeAt(i), 0x01000193);
    length += chunk.length;
  }
  return `${length.toString(36)}-${(hash >>> 0).toString(36)}`;
}

/** Returns `text` in lower case without accents or punctuation, for matching user input. */
export function normalizeSearchText(text: string): string {
  return text
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();
}

/** Returns the element of `candidates` with the smallest edit distance from `input`. */
export function findNearestWord(
  input: string,
  candidates: Iterable<string>,
): { word: string; edits: number } {
  const target = normalizeSearchText(input.slice(0, 80));
  let nearest = { word: "", edits: Number.POSITIVE_INFINITY };
  for (const word of candidates) {
    const edits = distance(target, normalizeSearchText(word));
    if (edits < nearest.edits) nearest = { word, edits };
  }
  return nearest;
}

/** Formats 1234567.8 as "1,234,568". `Intl` would add a tenth to the CLI's start-up time. */
export function formatNumber(value: number, decimals = 0): string {
  const [integerPart, fraction] = round(value, decimals).toFixed(decimals).split(".");
  return integerPart.replace(/\B(?=(\d{3})+$)/g, ",") + (fraction ? `.${fraction}` : "");
}

/** Formats `count` with `noun` or `plural`: "1 beam", "1,247 beams". */
export function formatCount(count: number, noun: string, plural = `${noun}s`): string {
  return `${formatNumber(count)} ${count === 1 ? noun : plural}`;
}

/** Formats the longitude −100 as "100°W". */
export function formatSlot(longitudeDeg: number): string {
  const east = round(wrapLongitude(longitudeDeg), 4);
  return `${Math.abs(east)}°${east === 0 ? "" : east < 0 ? "W" : "E"}`;
}

/** Joins the first `maxCount` of `names` and appends the omitted count: "BR, AR, BO +3". */
export function formatShortList(names: readonly string[], maxCount: number): string {
  const omittedCount = names.length - maxCount;
  return names.slice(0, maxCount).join(", ") + (omittedCount > 0 ? ` +${omittedCount}` : "");
}

/** Returns a cached `Intl.NumberFormat`, because constructing one costs far more than formatting a number. */
export const getNumberFormat = memoize(
  32,
  (locale: string, options: Intl.NumberFormatOptions) => new Intl.NumberFormat(locale, options),
);
