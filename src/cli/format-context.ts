import type { Command } from "commander";
import { round } from "../base/numbers.js";
import { getNumberFormat } from "../base/text.js";
import { ENGLISH_FORMAT_CONTEXT, type FormatContext, formatMessage } from "../i18n/format-message.js";
import { LANGUAGES, type Language, type Text } from "../i18n/message.js";
import { translateRegionName } from "../i18n/region-names.js";

/**
 * Returns the last `--language` in `args`. Parsed before the commands load, because their help and usage errors are
 * also translated.
 */
function parseLanguageFlag(args: readonly string[]): Language {
  const requested = args.flatMap((text, i) =>
    text === "--language" ? [args[i + 1]] : (/^--language=(.*)/.exec(text)?.[1] ?? []),
  );
  return LANGUAGES.find((supported) => supported === requested.at(-1)) ?? "en";
}

const language = parseLanguageFlag(process.argv.slice(2));
/** The system's regional variant of `language`, which sets the decimal separator: 0.5 in Mexico, 0,5 in Argentina. */
export const locale =
  new RegExp(`^${language}_[A-Z]{2}`)
    .exec(process.env.LC_ALL || process.env.LC_NUMERIC || process.env.LANG || "")?.[0]
    .replace("_", "-") ?? language;

function formatLocalizedNumber(value: number, decimals?: number): string {
  const options =
    decimals === undefined
      ? { maximumSignificantDigits: 15, useGrouping: false }
      : { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  const format = getNumberFormat(locale, options);
  return format.format(decimals === undefined ? value : round(value, decimals));
}

const flagsByCommand = new WeakMap<Command, Map<string, string>>();
let activeCommand: Command | undefined;

/** Records that `flag` of `command`, such as `--slot <longitude>`, sets the scenario key `key`. */
export function registerKeyFlag(command: Command, key: string, flag: string): void {
  flagsByCommand.set(command, (flagsByCommand.get(command) ?? new Map()).set(key, flag.split(" ")[0]));
}

/** Sets the command whose flags replace scenario keys in subsequent messages. */
export function setActiveCommand(command: Command): void {
  activeCommand = command;
}

export function getActiveCommand(): Command | undefined {
  return activeCommand;
}

/** CLI format context: language, number format and key-to-flag mapping. */
export const cliFormatContext: FormatContext = {
  language,
  number: language === "en" ? ENGLISH_FORMAT_CONTEXT.number : formatLocalizedNumber,
  setting: (key, isExact) =>
    (!isExact && activeCommand && flagsByCommand.get(activeCommand)?.get(key)) || key,
  region: (name) => translateRegionName(name, language),
};

/** Formats `text` in the language of `--language`. */
export function localizeMessage(text: Text): string {
  return formatMessage(text, cliFormatContext);
}
