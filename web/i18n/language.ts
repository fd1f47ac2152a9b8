import { computed, effect } from "@preact/signals";
import { LANGUAGES, type Language } from "../engine/api/text.js";
import { createStoredSignal } from "./stored-signal.js";

export const LANGUAGE_NAMES: Record<Language, string> = { en: "English", es: "Español", pt: "Português" };

const findLanguage = (tag: string) => LANGUAGES.find((candidate) => candidate === tag.slice(0, 2));

export const language = createStoredSignal(
  "language",
  LANGUAGES,
  navigator.languages.map(findLanguage).find(Boolean) ?? "en",
);

/** The browser's regional variant of `language`, because Mexico writes 0.5 and Argentina writes 0,5. */
export const locale = computed(
  () =>
    navigator.languages.find((tag) => /^\w\w-\w{2,3}$/.test(tag) && findLanguage(tag) === language.value) ??
    language.value,
);

effect(() => {
  document.documentElement.lang = language.value;
});
