import { expect, test } from "vitest";
import "../../src/i18n/all-catalogs.js";
import { ENGLISH_FORMAT_CONTEXT, formatMessage } from "../../src/i18n/format-message.js";
import { TRANSLATIONS_BY_CODE } from "../../src/i18n/message.js";
import { FILE_ADVICE } from "../../web/i18n/file-advice.js";

/** Codes that reject a typed `--column` value. The page's menus offer only valid values. */
const CLI_ONLY_CODES = /^columnsRead\.(unknownMeaning|noSuchColumn|unknownUnit)$/;
const extractPlaceholders = (text) => [...text.matchAll(/\{(\w+)/g)].map(([, name]) => name);

test("FILE_ADVICE overrides every message that mentions --column", () => {
  const codes = [...TRANSLATIONS_BY_CODE]
    .filter(([, [english]]) => english.includes("{@--column}"))
    .map(([code]) => code);
  expect(codes.filter((code) => !CLI_ONLY_CODES.test(code) && !FILE_ADVICE[code])).toEqual([]);
});

test("FILE_ADVICE uses only placeholders that the engine message defines", () => {
  for (const [code, translations] of Object.entries(FILE_ADVICE))
    expect(extractPlaceholders(TRANSLATIONS_BY_CODE.get(code)[0]), code).toEqual(
      expect.arrayContaining(translations.flatMap(extractPlaceholders)),
    );
});

test("format context overrides take precedence over the catalog", () => {
  const values = { name: "a.csv", header: '"pob_2007"', other: '"pob_2017"', meaning: "population" };
  expect(
    formatMessage(
      { code: "columnsRead.compete", values },
      { ...ENGLISH_FORMAT_CONTEXT, translationOverrides: FILE_ADVICE },
    ),
  ).toMatch(/choose “population” in its menu\.$/);
});
