import { InputError } from "../../base/input-error.js";
import { parseAngleDeg, wrapLongitude } from "../../base/units.js";
import { sweepMessages as messages } from "../../i18n/catalogs/studies/sweep.js";
import type { Message } from "../../i18n/message.js";
import { type ListOptions, parseList, parseValue } from "../../scenario/parse-values.js";

const MAX_PLAN_COUNT = 2000;

export function checkPlanCount(count: number, subject: Message): void {
  if (count <= MAX_PLAN_COUNT) return;
  const size = count < 1e15 ? count : count.toPrecision(2);
  throw new InputError(messages.tooManyPlans({ what: subject, count: size, limit: MAX_PLAN_COUNT }));
}

/** Expands `text` in the form `first:last:step`. Returns null if `text` is not a range. */
function parseRange(text: string, key: string): number[] | null {
  const parts = text.split(/:|\.\./).map((part) => {
    const value = parseValue(part);
    return typeof value === "number" ? value : parseAngleDeg(part, "lon");
  });
  if (parts.length < 2 || parts.length > 3 || !parts.every((part) => part !== null)) return null;
  const [first, specifiedLast, step = Number.isInteger(first) && Number.isInteger(specifiedLast) ? 1 : 0] =
    parts;
  // A range between east and west longitudes, such as 170E:170W, follows the shorter arc.
  const last = /E.*W|W.*E/i.test(text) ? first + wrapLongitude(specifiedLast - first) : specifiedLast;
  const range = messages.range({ key, range: text });
  if (!(Math.abs(step) > 0 && parts.every(Number.isFinite)))
    throw new InputError(messages.zeroStep({ range }));
  const count = Math.floor(Math.abs((last - first) / step) * (1 + 1e-11)) + 1;
  checkPlanCount(count, range);
  const signedStep = last < first ? -Math.abs(step) : Math.abs(step);
  return Array.from({ length: count }, (_, i) => Number((first + i * signedStep).toFixed(12)) + 0);
}

/**
 * Parses `text` as a list of values and ranges: "3,4,7", "0.3:0.5:0.05", "110W:90W:5" or "[0,0],[0.5,0]". `key` is
 * used in error messages.
 */
export function parseSweepValues(text: string, key: string, options?: ListOptions): unknown[] {
  return parseList(text, options).flatMap((item) => parseRange(item, key) ?? [parseValue(item)]);
}
