/** A placeholder value: a number, literal text, a nested message, or a list of those. */
export type MessageValue = string | number | Message | readonly MessageValue[];

/** A language-independent, JSON-serializable message. */
export interface Message {
  /** The catalog name and entry key, such as `layout.tooManyBeams`. */
  readonly code: string;
  readonly values?: Readonly<Record<string, MessageValue>>;
}

/** A message, or literal text that is not translated, such as a user-supplied site name. */
export type Text = Message | string;

export const LANGUAGES = ["en", "es", "pt"] as const;
export type Language = (typeof LANGUAGES)[number];

/**
 * The templates of one message in English, Spanish and Portuguese. Braces delimit placeholders:
 *
 * | placeholder | output |
 * | --- | --- |
 * | `{name}` | text unchanged; a number unrounded; a message formatted; a list joined with commas |
 * | `{gain:1}` | a number with that many decimals and thousands separators |
 * | `{count:beam\|beams}` | "1 beam", "1,247 beams" |
 * | `{count:?is\|are}` | the singular or plural form without the number |
 * | `{part:share}` | a fraction, as "97.3 %" |
 * | `{rate:gbps}` | a rate in Gb/s, as "27.7 Gb/s" or "30 Mb/s" |
 * | `{slot:slot}` | a longitude, as "100°W" |
 * | `{name:region}` | the English name of a built-in region or a country, translated |
 * | `{iso:country}` | a country name, from its ISO code |
 * | `{parts:sentences}` | a list of messages, joined with spaces |
 * | `{@antenna.model}` | a setting, shown as its flag in the CLI and its label on the page |
 * | `{key:setting}` | the same, for a setting that is known only at run time |
 * | `{key:key}` | the same, but the CLI shows the key even if it has a flag |
 */
export type Translations = readonly [en: string, es: string, pt: string];

/** The placeholder names in a template. */
type Placeholders<Text extends string> = Text extends `${string}{${infer Placeholder}}${infer Rest}`
  ?
      | (Placeholder extends `${"@" | " "}${string}`
          ? never
          : Placeholder extends `${infer Name}:${string}`
            ? Name
            : Placeholder)
      | Placeholders<Rest>
  : never;

type HasSamePlaceholders<A extends string, B extends string> = [Placeholders<A>, Placeholders<B>] extends [
  Placeholders<B>,
  Placeholders<A>,
]
  ? true
  : false;

/** Intersected with `Table`, rejects an entry whose translations differ in their placeholders. */
export type PlaceholderCheck<Table extends Record<string, Translations>> = {
  readonly [Key in keyof Table]: false extends
    | HasSamePlaceholders<Table[Key][0], Table[Key][1]>
    | HasSamePlaceholders<Table[Key][0], Table[Key][2]>
    ? { readonly error: "The translations have different placeholders." }
    : unknown;
};

export type Catalog<Table extends Record<string, Translations>> = {
  readonly [Key in keyof Table]: [Placeholders<Table[Key][0]>] extends [never]
    ? () => Message
    : (values: Readonly<Record<Placeholders<Table[Key][0]>, MessageValue>>) => Message;
};

/** The translations of every message in the loaded catalogs, by message code. */
export const TRANSLATIONS_BY_CODE = new Map<string, Translations>();

/**
 * Registers `table` under `name` and returns a message factory per entry, typed by the placeholders of its English
 * template.
 */
export function defineCatalog<const Table extends Record<string, Translations>>(
  name: string,
  table: Table,
): Catalog<Table> {
  const entries = Object.entries(table).map(([key, translations]) => {
    const code = `${name}.${key}`;
    TRANSLATIONS_BY_CODE.set(code, translations);
    return [key, (values?: Message["values"]) => (values ? { code, values } : { code })];
  });
  return Object.fromEntries(entries);
}
