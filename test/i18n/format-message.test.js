import { expect, test } from "vitest";
import "../../src/i18n/all-catalogs.js";
import "../../src/i18n/catalogs/cli.js";
import "../../src/i18n/catalogs/help.js";
import { ENGLISH_FORMAT_CONTEXT, formatMessage } from "../../src/i18n/format-message.js";
import { defineCatalog, TRANSLATIONS_BY_CODE } from "../../src/i18n/message.js";

const extractPlaceholders = (text) =>
  [...new Set([...text.matchAll(/\{(@[\w.-]+|\w+)/g)].map(([, name]) => name))].sort();

test("each translation has the same placeholders as the English template", () => {
  const mismatched = [...TRANSLATIONS_BY_CODE].filter(([, [en, ...others]]) =>
    others.some((text) => String(extractPlaceholders(text)) !== String(extractPlaceholders(en))),
  );
  expect(mismatched).toEqual([]);
});

test("values are formatted by specifier, and braces in values are not interpolated", () => {
  const text =
    "{name}: {count:beam|beams} {count:?is|are} at {slot:slot}, {part:share}, {gain:1}; set {@reuse}";
  const { example } = defineCatalog("test", { example: [text, text, text] });
  const message = example({ name: "{count}", count: 1247, slot: -100, part: 0.99999, gain: 3.14 });
  expect(formatMessage(message)).toBe("{count}: 1,247 beams are at 100°W, 99.9 %, 3.1; set reuse");
  expect(
    formatMessage(message, { ...ENGLISH_FORMAT_CONTEXT, language: "es", setting: () => "--reuse" }),
  ).toMatch(/100°O.* --reuse$/);
});
