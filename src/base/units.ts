import { round } from "./numbers.js";

const HEMISPHERES = { lat: { N: 1, S: -1 }, lon: { E: 1, L: 1, W: -1, O: -1 } } as const;
const HEMISPHERE_NAME = /(?<![A-Z])(?:NORT[HE]|SOUTH|SU[RL]|EAST|L?ESTE|WEST|OESTE)(?![A-Z])/;
const NUMBER = String.raw`(\d+(?:\.\d*)?|\.\d+)`;
const SEXAGESIMAL = new RegExp(
  `^([+-]?) ?${NUMBER}(?: ?[°º˚: ] ?(?:${NUMBER}(?: ?['′’´: ] ?(?:${NUMBER} ?(?:["″”]|'')?)?)?)?)?$`,
);

/**
 * Parses `text` as degrees north or east: `-99.13`, `99.13 W`, `99,13 O`, `W 99.13`, `99.13 West`, `19°25'57"N`. O is
 * oeste and L is leste. Returns null if `text` is not a valid angle for `axis`.
 */
export function parseAngleDeg(text: string, axis: "lat" | "lon"): number | null {
  const normalized = text
    .trim()
    // Letters as marks, as in 31d30m15s. An "s" is south unless it adjoins the seconds and has the case of the "m".
    .replace(/(?<=\d) ?[dg°º] ?([\d.,]+) ?m(?:in)?(?: ?([\d.,]+)(?:s(?:e[cg])?(?![a-z]))?)?/, "°$1'$2")
    .replace(/(?<=\d) ?[DG°º] ?([\d.,]+) ?M(?: ?([\d.,]+)S?)?/, "°$1'$2")
    .toUpperCase()
    .replace(/\s+/g, " ")
    .replace(/[−–—‐]/g, "-")
    .replace(HEMISPHERE_NAME, (name) => name[0])
    .replaceAll(",", ".");
  if (normalized.length > 60) return null;
  if (/^[+-]?\d+(\.\d+)?E[+-]?\d{1,2}$/.test(normalized)) return Number(normalized);

  const letter = /^[A-Z]|[A-Z]$/.exec(normalized)?.[0];
  const signs: Partial<Record<string, number>> = HEMISPHERES[axis];
  const hemisphere = letter ? signs[letter] : 1;
  const match = SEXAGESIMAL.exec(letter ? normalized.replace(letter, "").trim() : normalized);
  if (!match || hemisphere === undefined) return null;

  const [, sign, degreesText, minutes, seconds] = match;
  const hasSignConflict = letter !== undefined && sign === "-" && hemisphere > 0;
  const hasMisplacedFraction = (minutes && degreesText.includes(".")) || (seconds && minutes.includes("."));
  if (hasSignConflict || hasMisplacedFraction || Number(minutes) >= 60 || Number(seconds) > 60) return null;
  const magnitude = Number(degreesText) + Number(minutes ?? 0) / 60 + Number(seconds ?? 0) / 3600;
  return (sign === "-" || hemisphere < 0 ? -magnitude : magnitude) + 0;
}

export const SPEED_OF_LIGHT_M_S = 299_792_458;

export function radians(angleDeg: number): number {
  return (angleDeg * Math.PI) / 180;
}

export function degrees(angleRad: number): number {
  return (angleRad * 180) / Math.PI;
}

/** Converts a power ratio to decibels. */
export function toDb(ratio: number): number {
  return 10 * Math.log10(ratio);
}

/** Converts decibels to a power ratio. */
export function fromDb(db: number): number {
  return Math.exp(db * (Math.LN10 / 10));
}

export function computeWavelengthM(frequencyGhz: number): number {
  return SPEED_OF_LIGHT_M_S / (frequencyGhz * 1e9);
}

/** Wraps `lonDeg` to the range [−180°, 180°). */
export function wrapLongitude(lonDeg: number): number {
  return lonDeg - 360 * Math.floor((lonDeg + 180) / 360);
}

/** Rounds a rate in Gb/s for output: to four decimals, or to four significant digits if that is finer. */
export function roundGbps(gbps: number): number {
  return Math.abs(gbps) >= 0.1 ? round(gbps, 4) : Number(gbps.toPrecision(4)) + 0;
}

/** Returns the unit in which `gbps` is displayed, and the factor that converts to it. */
export function selectRateUnit(gbps: number): { unit: string; factor: number } {
  const magnitude = Math.abs(gbps);
  if (magnitude === 0 || magnitude >= 1) return { unit: "Gb/s", factor: 1 };
  return magnitude >= 1e-3 ? { unit: "Mb/s", factor: 1e3 } : { unit: "kb/s", factor: 1e6 };
}
