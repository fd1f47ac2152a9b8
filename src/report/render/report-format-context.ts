import { InputError } from "../../base/input-error.js";
import { round } from "../../base/numbers.js";
import { getNumberFormat } from "../../base/text.js";
import { reportMessages } from "../../i18n/catalogs/results/report.js";
import type { FormatContext } from "../../i18n/format-message.js";
import { formatMessage } from "../../i18n/format-message.js";
import { LANGUAGES } from "../../i18n/message.js";
import { translateRegionName } from "../../i18n/region-names.js";
import { getSettingLabel } from "../../i18n/setting-labels.js";

/**
 * Builds the format context for `locale`, such as `es` or `es-MX`. Settings are referred to by label, not by CLI
 * flag.
 */
export function createReportFormatContext(locale: string): FormatContext {
  const language = LANGUAGES.find((candidate) =>
    new RegExp(`^${candidate}(-([A-Z]{2}|\\d{3}))?$`).test(locale),
  );
  if (!language)
    throw new InputError(reportMessages.notALanguage({ name: String(locale), choices: LANGUAGES }));
  const formatContext: FormatContext = {
    language,
    number(value, decimals) {
      const options =
        decimals === undefined
          ? { maximumSignificantDigits: 15, useGrouping: false }
          : { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
      const format = getNumberFormat(locale, options);
      return format.format((decimals === undefined ? value : round(value, decimals)) + 0).replace("-", "−");
    },
    setting(key) {
      const label = formatMessage(getSettingLabel(key), formatContext);
      return language === "es" ? `«${label}»` : `“${label}”`;
    },
    region: (name) => translateRegionName(name, language),
  };
  return formatContext;
}
