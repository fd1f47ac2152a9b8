import { expect, test } from "vitest";
import { plan } from "../../src/index.js";
import "../../src/i18n/all-catalogs.js";
import { ENGLISH_FORMAT_CONTEXT, formatMessage } from "../../src/i18n/format-message.js";
import { LANGUAGES, TRANSLATIONS_BY_CODE } from "../../src/i18n/message.js";
import { getSettingLabel } from "../../src/i18n/setting-labels.js";
import { listScenarioKeys } from "../../src/scenario/schema.js";

/** Matches codes of catalogs used only by the CLI, whose messages may contain flags. */
const CLI_ONLY_CODE_PATTERN = /^(cli|help|output)\./;
const KEYS = listScenarioKeys().map(({ path }) => path);
const isUnlabeled = (key) => typeof getSettingLabel(key) === "string";
const createLabelContext = (language) => ({
  ...ENGLISH_FORMAT_CONTEXT,
  language,
  setting: (key) => formatMessage(getSettingLabel(key), createLabelContext(language)),
});

test("every scenario key has a label", () => {
  expect(KEYS.filter(isUnlabeled)).toEqual([]);
});

test("every setting referenced by a message has a label and is a key or a flag", () => {
  const referencedKeys = [...TRANSLATIONS_BY_CODE]
    .filter(([code]) => !CLI_ONLY_CODE_PATTERN.test(code))
    .flatMap(([, [english]]) => [...english.matchAll(/\{@([\w.-]+)\}/g)].map(([, key]) => key));
  expect(referencedKeys.length).toBeGreaterThan(20);
  expect(
    referencedKeys.filter((key) => isUnlabeled(key) || !(key.startsWith("--") || KEYS.includes(key))),
  ).toEqual([]);
});

test("no message available to the page contains a flag or a raw key", () => {
  const sections = [...new Set(KEYS.filter((key) => key.includes(".")).map((key) => key.split(".")[0]))];
  const rawKeyPattern = new RegExp(`(?<![\\w-])--[a-z]|\\b(${sections.join("|")})\\.[a-z]`);
  const violations = [...TRANSLATIONS_BY_CODE.keys()]
    .filter((code) => !CLI_ONLY_CODE_PATTERN.test(code))
    .flatMap((code) =>
      LANGUAGES.map((language) => `${code}: ${formatMessage({ code }, createLabelContext(language))}`),
    )
    .filter((line) => rawKeyPattern.test(line.replace(/^\S+/, "")));
  expect(violations).toEqual([]);
});

test.each([
  [{ antenna: { beamwidthDeg: 0 } }, "Ancho de haz es 0, pero debe ser un número de 0.02 a 20."],
  [{ layout: { grid: "x" } }, 'Malla es "x", pero debe ser "satellite" o "ground" o "h3".'],
  [{ regions: ["Italy"], satellite: { longitudeDeg: -100 } }, "queda bajo el horizonte desde 100°O."],
])("error for %j formats in Spanish after a JSON round trip", async (scenario, text) => {
  const { reason } = await plan(scenario).catch((error) => error);
  expect(formatMessage(JSON.parse(JSON.stringify(reason)), createLabelContext("es"))).toContain(text);
});
