import type { InputError } from "../engine/api/model.js";
import { describeCountry, describeRegion } from "../engine/api/report.js";
import {
  type Catalog,
  defineCatalog,
  type FormatContext,
  formatMessage,
  getSettingLabel,
  type MessageValue,
  type PlaceholderCheck,
  type Text,
  type Translations,
  translateRegionName,
} from "../engine/api/text.js";
import { FILE_ADVICE } from "./file-advice.js";
import { formatNumber, formatPlainNumber } from "./format.js";
import { language } from "./language.js";
import "../../src/i18n/all-catalogs.js";

/** The page's format context for engine messages. A component that uses it re-renders when `language` changes. */
export const formatContext: FormatContext = {
  get language() {
    return language.value;
  },
  number: (value, decimals) =>
    decimals === undefined ? formatPlainNumber(value) : formatNumber(value, decimals),
  setting(key) {
    const label = formatMessage(getSettingLabel(key), formatContext);
    return language.value === "es" ? `«${label}»` : `“${label}”`;
  },
  region: (name) => translateRegionName(name, language.value),
  translationOverrides: FILE_ADVICE,
};

/** Formats the engine message `text` in the user's language. A plain string is returned unchanged. */
export function localizeMessage(text: Text): string {
  return typeof text === "string"
    ? text
    : formatMessage(text, formatContext).replace(/(?<=\d) (?=dB|[GM]Hz|[GM]b\/s|%|[KWm]\b)/g, "\u00a0");
}

/**
 * Registers `table` as the catalog `page.<name>`, and returns a function that formats its entries in the user's
 * language. A table is defined beside its component, so that it loads with it. Each translation must have the
 * placeholders of the English template.
 */
export function createTranslator<const Table extends Record<string, Translations>>(
  name: string,
  table: Table & PlaceholderCheck<Table>,
): <Key extends keyof Table & string>(key: Key, ...values: Parameters<Catalog<Table>[Key]>) => string;
export function createTranslator(name: string, table: Record<string, Translations>) {
  defineCatalog(`page.${name}`, table);
  return (key: string, values?: Record<string, MessageValue>) =>
    localizeMessage({ code: `page.${name}.${key}`, values });
}

const t = createTranslator("errors", {
  internal: ["Spotbeam failed: {cause}", "Spotbeam falló: {cause}", "O Spotbeam falhou: {cause}"],
});

/** Formats `error` for display: the localized reason of an InputError, or otherwise an internal error message. */
export function formatError(error: Error): string {
  const { name, reason } = error as Error & Partial<Pick<InputError, "reason">>;
  return name === "InputError"
    ? localizeMessage(reason ?? error.message)
    : t("internal", { cause: error.message });
}

export function localizeCountryName(iso: string | null): string {
  return formatMessage(describeCountry(iso), formatContext);
}

/** Returns the region `name` in the user's language. A user-defined name is returned unchanged. */
export function localizeRegionName(name: string): string {
  return formatMessage(describeRegion(name), formatContext);
}
