import { round } from "../base/numbers.js";
import { coordinationMessages as messages } from "../i18n/catalogs/engine/coordination.js";
import type { Message, Text } from "../i18n/message.js";

/** The source of a limit, and how well it has been verified. */
export interface LimitSource {
  /** The standard citation of the rule. It is not translated. */
  readonly rule: string;
  /** FCC rules apply only to systems that serve the United States. */
  readonly authority: "itu" | "fcc" | "user";
  /**
   * `text`: verified against the rule itself. `transcription`: verified against a third party's copy of its values.
   * `band-from-memory`: the levels are verified, but not the band edges. `memory`: unverified.
   */
  readonly evidence: "text" | "transcription" | "band-from-memory" | "memory" | "user";
}

export type BandGhz = readonly [low: number, high: number];

/** Returns the intersection of the bands `a` and `b`, or undefined if it has zero width. */
export function intersectBands(a: BandGhz, b: BandGhz): BandGhz | undefined {
  const [low, high] = [Math.max(a[0], b[0]), Math.min(a[1], b[1])];
  return high - low > 1e-9 ? [low, high] : undefined;
}

/** Interpolates linearly at `x` between `points`, which are sorted by x. The value is constant outside their range. */
export function interpolatePiecewise(
  points: readonly (readonly [x: number, y: number])[],
  x: number,
): number {
  const upperIndex = points.findIndex(([pointX]) => pointX > x);
  if (upperIndex <= 0) return points[upperIndex === 0 ? 0 : points.length - 1][1];
  const [[x0, y0], [x1, y1]] = [points[upperIndex - 1], points[upperIndex]];
  return y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
}

/** The gain contour levels that a filing specifies for each beam, in dB relative to its peak (RR Appendix 4). */
export const FILING_LEVELS_DB = [-2, -4, -6, -10, -20];

export function formatBand([low, high]: BandGhz): Message {
  return messages.band({ low: round(low, 4), high: round(high, 4) });
}

export function formatRule({ rule, authority }: LimitSource): Text {
  return authority === "user" ? messages.ownMask() : rule;
}

/** Formats the rule with its verification caveat inline, for text that has no footnote. */
export function formatRuleWithCaveat(source: LimitSource): Text {
  const rule = formatRule(source);
  if (source.evidence === "memory") return messages.ruleFromMemory({ rule });
  return source.evidence === "band-from-memory" ? messages.bandFromMemory({ rule }) : rule;
}
