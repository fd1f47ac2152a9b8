import { listScenarioKeys, parseSweepValues } from "../../engine/api/model.js";
import { getSettingLabel } from "../../engine/api/text.js";
import { formatPlainNumber } from "../../i18n/format.js";
import { createTranslator, formatError } from "../../i18n/format-context.js";
import { getScenarioValue } from "../../state/scenario.js";
import { Button } from "../../ui/button.js";
import { Select } from "../../ui/choices.js";
import { getListOptions } from "../../ui/number-field.js";
import { TextField } from "../../ui/text-field.js";
import { COMMON_KEYS, formatKeyTitle } from "./key-labels.js";
import { options, updateOptions } from "./state.js";

const t = createTranslator("sweep.variedKeys", {
  vary: ["Settings to vary", "Ajustes que varían", "Configurações a variar"],
  add: ["Add a setting", "Añadir un ajuste", "Adicionar uma configuração"],
  remove: ["Stop varying {name}", "Dejar de variar {name}", "Parar de variar {name}"],
  values: ["Values ({count}): {values}", "Valores ({count}): {values}", "Valores ({count}): {values}"],
  syntax: [
    "A list, such as 3; 4.5; 7, or first:last:step.",
    "Una lista, como 3; 4.5; 7, o primero:último:paso.",
    "Uma lista, como 3; 4,5; 7, ou primeiro:último:passo.",
  ],
});

const MAX_DISPLAYED_VALUES = 7;
/** Matches keys that hold file contents or that affect no sweep metric. */
const EXCLUDED_KEY_PATTERN =
  /^(\$schema|version|allocation\.saved|(gateways|fleet)\..*|layout\.(beams|edits)|neighbors|.*\.sites|.*Map)$/;
const SWEEPABLE_KEYS = [
  ...new Set([...Object.keys(COMMON_KEYS), ...listScenarioKeys().map(({ path }) => path)]),
].filter((key) => !EXCLUDED_KEY_PATTERN.test(key) && getSettingLabel(key) !== key);

function getInitialValues(key: string): string {
  const currentValue = getScenarioValue(key);
  if (key === "regions") return "mexico, brazil";
  return (
    COMMON_KEYS[key]?.values ??
    (typeof currentValue === "string" ? currentValue : (JSON.stringify(currentValue) ?? ""))
  );
}

function setValues(key: string, text: string): (() => string) | undefined {
  try {
    parseSweepValues(text, formatKeyTitle(key), getListOptions());
  } catch (error) {
    return () => formatError(error as Error);
  }
  return updateOptions({ vary: { ...options.value.vary, [key]: text } });
}

/** Formats the values parsed from `text`, or the parse error. */
function formatParsedValues(key: string, text: string): string | undefined {
  try {
    const texts = parseSweepValues(text, key).map((value) =>
      typeof value === "number" ? formatPlainNumber(value) : String(value),
    );
    const displayedTexts =
      texts.length > MAX_DISPLAYED_VALUES
        ? [...texts.slice(0, MAX_DISPLAYED_VALUES - 2), "…", texts.at(-1)]
        : texts;
    return t("values", { count: texts.length, values: displayedTexts.join("; ") });
  } catch (error) {
    return formatError(error as Error);
  }
}

function removeKey(key: string): void {
  const { [key]: _, ...vary } = options.value.vary;
  updateOptions({ vary });
}

export function VariedKeys() {
  const { vary } = options.value;
  return (
    <fieldset class="stack">
      <legend class="label">{t("vary")}</legend>
      {Object.entries(vary).map(([key, text]) => (
        <div class="varied-keys" key={key}>
          <TextField
            label={formatKeyTitle(key)}
            text={text}
            help={formatParsedValues(key, text)}
            onCommit={(input) => setValues(key, input)}
          />
          <Button
            kind="icon"
            icon="close"
            label={t("remove", { name: formatKeyTitle(key) })}
            onClick={() => removeKey(key)}
          />
        </div>
      ))}
      <Select
        label={t("add")}
        prompt={t("add")}
        options={SWEEPABLE_KEYS.filter((key) => !(key in vary)).map((key) => [key, formatKeyTitle(key)])}
        value={undefined}
        onChange={(key: string) => setValues(key, getInitialValues(key))}
      />
      <p class="note">{t("syntax")}</p>
    </fieldset>
  );
}
