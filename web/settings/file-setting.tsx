import { formatNumber } from "../i18n/format.js";
import { createTranslator } from "../i18n/format-context.js";
import { getSettingHelp, localizeSettingLabel, type SettingKey } from "../i18n/setting-help.js";
import { getScenarioValue, setScenarioKey } from "../state/scenario.js";
import { chooseFiles } from "../state/view-status.js";
import { Button } from "../ui/button.js";
import { SettingError } from "../ui/setting.js";

const t = createTranslator("settings.fileSetting", {
  open: ["Open a file", "Abrir archivo", "Abrir arquivo"],
  remove: ["Remove", "Quitar", "Remover"],
});

/** Renders the control for a scenario key `name` that is loaded from a file, such as `layout.beams`. */
export function FileSetting({
  name,
  label = localizeSettingLabel(name),
  help = getSettingHelp(name),
}: {
  name: SettingKey;
  label?: string;
  help?: string;
}) {
  const value = getScenarioValue(name);
  return (
    <div class="field">
      <span>{Array.isArray(value) ? `${label}: ${formatNumber(value.length)}` : label}</span>
      {typeof value === "object" ? (
        <Button icon="close" label={t("remove")} onClick={() => setScenarioKey(name, null)} />
      ) : (
        <Button label={t("open")} onClick={() => chooseFiles(name)} />
      )}
      {help && <p class="help">{help}</p>}
      <SettingError name={name} />
    </div>
  );
}
