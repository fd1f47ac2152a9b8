import { baseMessages } from "../../i18n/catalogs/base.js";
import type { FormatContext } from "../../i18n/format-message.js";
import { formatMessage, formatRateValue } from "../../i18n/format-message.js";
import type { Fact } from "../document.js";
import type { Heading, Table, Value } from "../table.js";

/** Formats `value` for display. Null and non-finite numbers become a dash. */
function formatValue(value: Value, decimals: number | undefined, formatContext: FormatContext): string {
  if (value === null) return "–";
  if (typeof value === "number") return Number.isFinite(value) ? formatContext.number(value, decimals) : "–";
  if (typeof value === "boolean")
    return formatMessage(value ? baseMessages.yes() : baseMessages.no(), formatContext);
  return formatMessage(value, formatContext);
}

/** Formats a rate that `decimals` cannot resolve in Gb/s with a smaller unit. Returns undefined for any other value. */
function formatSmallRate(
  value: Value,
  unit: string | undefined,
  decimals: number | undefined,
  formatContext: FormatContext,
): string | undefined {
  const isSmallRate =
    unit === "Gb/s" && typeof value === "number" && value !== 0 && Math.abs(value) < 10 ** -(decimals ?? 0);
  return isSmallRate ? formatRateValue(value, formatContext) : undefined;
}

export function formatTableCell(
  { columns, rows, rowStyles }: Table,
  row: number,
  column: number,
  formatContext: FormatContext,
): string {
  const value = rows[row][column] ?? null;
  const decimals = rowStyles?.[row]?.decimals ?? columns[column].decimals;
  return (
    formatSmallRate(value, columns[column].unit, decimals, formatContext) ??
    formatValue(value, decimals, formatContext)
  );
}

/** Formats a column heading, such as "Capacity (Gb/s)". */
export function formatColumnHeading({ title, unit }: Heading, formatContext: FormatContext): string {
  const text = formatMessage(title, formatContext);
  return unit && text ? `${text} (${unit})` : (unit ?? text);
}

/** Formats a fact's value with its unit, such as "12.5 dB" or "0.32°". */
export function formatFact({ value, unit, decimals }: Fact, formatContext: FormatContext): string {
  const smallRate = formatSmallRate(value, unit, decimals, formatContext);
  if (smallRate) return smallRate;
  const text = formatValue(value, decimals, formatContext);
  return unit && value !== null ? `${text}${unit === "°" ? "" : " "}${unit}` : text;
}
