import { getNumberFormat, round, selectRateUnit, wrapLongitude } from "../engine/api/model.js";
import { HEMISPHERE_LETTERS } from "../engine/api/text.js";
import { language, locale } from "./language.js";

const MAX_RATE_DECIMALS = 9;

function formatWithDigits(
  value: number,
  minDecimals: number,
  maxDecimals: number,
  useGrouping: boolean,
): string {
  const options = { minimumFractionDigits: minDecimals, maximumFractionDigits: maxDecimals, useGrouping };
  const format = getNumberFormat(locale.value, options);
  return format.format(round(value, maxDecimals)).replace("-", "−");
}

/** Formats `value` with `decimals` decimals in the user's locale. Returns a dash for null or undefined. */
export function formatNumber(value: number | null | undefined, decimals = 0): string {
  return value == null ? "–" : formatWithDigits(value, decimals, decimals, true);
}

/** Formats `value` without grouping or trailing zeros, with at most `maxDecimals` decimals. */
export function formatPlainNumber(value: number, maxDecimals = 6): string {
  return formatWithDigits(value, 0, maxDecimals, false);
}

export function formatQuantity(value: number | null | undefined, unit: string, decimals = 0): string {
  return value == null ? "–" : `${formatNumber(value, decimals)}${unit === "°" ? "" : "\u00a0"}${unit}`;
}

/** Formats `fraction` as a percentage. A value below 1 never rounds to 100 %. */
export function formatPercent(fraction: number): string {
  return fraction >= 1 ? formatQuantity(100, "%") : formatQuantity(Math.min(99.9, fraction * 100), "%", 1);
}

export function formatLongitude(lonDeg: number, maxDecimals = 2): string {
  const wrappedDeg = wrapLongitude(lonDeg);
  return `${formatPlainNumber(Math.abs(wrappedDeg), maxDecimals)}°${HEMISPHERE_LETTERS[language.value][Number(wrappedDeg >= 0)]}`;
}

export function formatCoordinates({ lat, lon }: { lat: number; lon: number }): string {
  return `${formatPlainNumber(Math.abs(lat), 2)}°${lat < 0 ? "S" : "N"} ${formatLongitude(lon)}`;
}

/** Parses `text` with a decimal point or a decimal comma. Returns null if it is not a number. */
export function parseNumber(text: string): number | null {
  const normalized = text.replace(/\s/g, "").replace("−", "-");
  const hasCommaGrouping =
    formatPlainNumber(0.5).includes(".") && /^-?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(normalized);
  const digits = normalized.replaceAll(",", hasCommaGrouping ? "" : ".");
  return /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(digits) ? Number(digits) : null;
}

/**
 * Returns the unit that suits the rate `referenceGbps`, and a function that formats a rate in that unit. A rate that
 * is much smaller gets more decimals, so that it is not displayed as zero.
 */
export function createRateFormat(referenceGbps: number) {
  const { unit, factor } = selectRateUnit(referenceGbps);
  const minDecimals = referenceGbps * factor < 100 ? 1 : 0;
  const formatRate = (gbps: number) => {
    const leadingDigitDecimals = gbps > 0 ? -Math.floor(Math.log10(gbps * factor)) : 0;
    return formatNumber(
      gbps * factor,
      Math.min(MAX_RATE_DECIMALS, Math.max(minDecimals, leadingDigitDecimals)),
    );
  };
  return { unit, formatRate };
}
