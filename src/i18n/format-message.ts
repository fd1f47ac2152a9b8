import { round } from "../base/numbers.js";
import { formatNumber } from "../base/text.js";
import { selectRateUnit, wrapLongitude } from "../base/units.js";
import { baseMessages } from "./catalogs/base.js";
import {
  LANGUAGES,
  type Language,
  type Message,
  type MessageValue,
  type Text,
  TRANSLATIONS_BY_CODE,
  type Translations,
} from "./message.js";
import { localizeCountryName } from "./region-names.js";

/** Returns the first `maxCount` of `names` and the count of the rest: "3, 7, 12 and 40 more". */
export function truncateList(names: readonly MessageValue[], maxCount = 8): MessageValue {
  return names.length > maxCount
    ? baseMessages.andMore({ names: names.slice(0, maxCount), more: names.length - maxCount })
    : names;
}

/** Joins `parts` with spaces, skipping falsy ones. */
export function joinSentences(...parts: readonly (Text | false | null | undefined)[]): Message {
  return baseMessages.sentences({ parts: parts.filter((part): part is Text => Boolean(part)) });
}

/** The language, number format and setting names with which messages are formatted. */
export interface FormatContext {
  readonly language: Language;
  /** Formats `value`. With `decimals`, rounds it and adds thousands separators. */
  number(value: number, decimals?: number): string;
  /**
   * Returns the display name of a scenario key, such as `antenna.model`, or of a flag without a key, such as
   * `--crs`.
   */
  setting(key: string, isExact?: boolean): string;
  /** Translates the `englishName` of a built-in region or a country. Returns any other name unchanged. */
  region(englishName: string): string;
  /** Translations that override the catalogs', by message code. */
  readonly translationOverrides?: Readonly<Record<string, Translations>>;
}

/** The context for `.message` and `warnings`: English, with settings named by their keys. */
export const ENGLISH_FORMAT_CONTEXT: FormatContext = {
  language: "en",
  number: (value, decimals) => (decimals === undefined ? String(value) : formatNumber(value, decimals)),
  setting: (key) => key,
  region: (name) => name,
};

export const HEMISPHERE_LETTERS = { en: "WE", es: "OE", pt: "OL" };

function formatSlotValue(longitudeDeg: number, context: FormatContext): string {
  const eastDeg = round(wrapLongitude(longitudeDeg), 4);
  return `${context.number(Math.abs(eastDeg))}°${eastDeg === 0 ? "" : HEMISPHERE_LETTERS[context.language][Number(eastDeg > 0)]}`;
}

/** Formats `share` as a percentage. Only 1 or more gives "100 %", and only 0 or less gives "0.0 %". */
function formatShareValue(share: number, context: FormatContext): string {
  if (share >= 1) return "100 %";
  return `${context.number(share > 0 ? Math.min(99.9, Math.max(0.1, share * 100)) : 0, 1)} %`;
}

/** Formats `gbps` with its unit, in Mb/s or kb/s below 1 Gb/s so that a small rate does not round to "0.0 Gb/s". */
export function formatRateValue(gbps: number, context: FormatContext): string {
  const { unit, factor } = selectRateUnit(gbps);
  const value = factor * gbps;
  return `${context.number(value, factor === 1 || Math.abs(value) < 10 ? 1 : 0)} ${unit}`;
}

function formatNumericValue(value: number, specifier: string | undefined, context: FormatContext): string {
  if (specifier === "slot") return formatSlotValue(value, context);
  if (specifier === "share") return formatShareValue(value, context);
  if (specifier === "gbps") return formatRateValue(value, context);
  if (!specifier?.includes("|"))
    return context.number(value, /^\d+$/.test(specifier ?? "") ? Number(specifier) : undefined);
  const noun = specifier.replace(/^\?/, "").split("|")[value === 1 ? 0 : 1];
  return specifier.startsWith("?") ? noun : `${context.number(value, 0)} ${noun}`;
}

function formatValue(value: MessageValue, specifier: string | undefined, context: FormatContext): string {
  if (typeof value === "number") return formatNumericValue(value, specifier, context);
  if (typeof value === "string") {
    if (specifier === "setting" || specifier === "key") return context.setting(value, specifier === "key");
    if (specifier === "country") return localizeCountryName(value, context.language);
    return specifier === "region" ? context.region(value) : value;
  }
  if ("code" in value) return formatMessage(value, context);
  return value
    .map((item) => formatValue(item, specifier, context))
    .join(specifier === "sentences" ? " " : ", ");
}

/** Formats `message` with `context`, which defaults to English. A string is returned unchanged. */
export function formatMessage(
  message: Message | string,
  context: FormatContext = ENGLISH_FORMAT_CONTEXT,
): string {
  if (typeof message === "string") return message;
  const translations = context.translationOverrides?.[message.code] ?? TRANSLATIONS_BY_CODE.get(message.code);
  if (!translations) return message.code;
  return translations[LANGUAGES.indexOf(context.language)].replace(
    /\{(?:@([\w.-]+)|(\w+)(?::([^{}]+))?)\}/g,
    (_, setting: string | undefined, name: string, specifier: string | undefined) =>
      setting ? context.setting(setting) : formatValue(message.values?.[name] ?? "–", specifier, context),
  );
}

/** The warnings of a result. */
export interface Warnings {
  /** Formatted in English. */
  readonly warnings: readonly string[];
  /** The same warnings in the same order, as codes with values. */
  readonly warningCodes: readonly Message[];
}

/** Rounds non-integer values to 8 significant digits, so that a saved plan is identical across JavaScript engines. */
function withRoundedValues(message: Message): Message {
  return JSON.parse(JSON.stringify(message), (_, value) =>
    typeof value === "number" && !Number.isInteger(value) ? Number(value.toPrecision(8)) : value,
  );
}

/** Returns `warnings` and `warningCodes` for `messages`, deduplicated by English text. */
export function createWarningFields(messages: Iterable<Message>): Warnings {
  const messagesByText = new Map([...messages].map((message) => [formatMessage(message), message]));
  return {
    warnings: [...messagesByText.keys()],
    warningCodes: [...messagesByText.values()].map(withRoundedValues),
  };
}
