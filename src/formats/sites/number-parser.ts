/** Matches text such as 1.234 or 12,500, whose separator may be decimal or thousands. */
export const AMBIGUOUS_SEPARATOR = /^[-+]?[1-9]\d{0,2}([.,])\d{3}$/;

/** Returns the decimal separator implied by `text`, or undefined if it is absent or ambiguous. */
export function inferDecimalSeparator(text: string): string | undefined {
  const separators = text.replace(/[^.,]/g, "");
  if (separators === "" || AMBIGUOUS_SEPARATOR.test(text)) return undefined;
  const last = separators[separators.length - 1];
  return separators.length > 1 && separators[0] === last ? { ".": ",", ",": "." }[last] : last;
}

/** Normalizes spreadsheet notation in `text`: text markers, full-width digits and accounting negatives. */
export function normalizeNumberText(text: string): string {
  return text
    .trim()
    .replace(/^'|^="(.*)"$/, "$1")
    .replace(/[０-９．，－]/g, (fullWidth) => fullWidth.normalize("NFKC"))
    .replace(/^\(([\d.,]+)\)$|^([\d.,]+)-$/, "-$1$2");
}

/**
 * Parses `text` such as 1,234.5, 1.234,5, 1 234 or −3. `decimalSeparator` disambiguates 1.234. Returns null if not
 * numeric.
 */
export function parseLocalizedNumber(text: string, decimalSeparator?: string): number | null {
  const normalized = normalizeNumberText(text).replace(/^[−–]/, "-").replace(/^\+/, "");
  if (normalized.length > 40) return null;
  const decimal =
    inferDecimalSeparator(normalized) ?? decimalSeparator ?? /[.,]/.exec(normalized)?.[0] ?? ".";
  const [integerPart, fraction, ...extra] = normalized.split(decimal);
  const isGrouped = /^-?\d{1,3}([.,'’\s]\d{3})+$/.test(integerPart);
  const digits =
    (isGrouped ? integerPart.replace(/[^-\d]/g, "") : integerPart) +
    (fraction === undefined ? "" : `.${fraction}`);
  return extra.length === 0 && /^-?(\d+\.?\d*|\.\d+)(e[-+]?\d{1,2})?$/i.test(digits) ? Number(digits) : null;
}

/** Missing-value markers. Censuses use an asterisk for suppressed values. #N/A is a formula error, not a marker. */
const BLANK = /^(|-+|–|—|\*+|\.{2,}|…|n[/.]?[ad]\.?|s\/[di]|sin datos?|sem dados?|null|none|nan)$/i;

export function isBlank(value: unknown): boolean {
  return typeof value !== "number" && (typeof value !== "string" || BLANK.test(value.trim()));
}
