import { STANDARD_KITS } from "../engine/api/model.js";
import { createWorkerProxy } from "../engine/worker-queue.js";
import { createTranslator } from "../i18n/format-context.js";
import { getSettingHelp, localizeSettingLabel } from "../i18n/setting-help.js";
import { getScenarioValue, scenario, setScenarioKey } from "../state/scenario.js";
import { showError, showWarning } from "../state/view-status.js";
import { Button } from "../ui/button.js";
import { Select } from "../ui/choices.js";
import type * as Tasks from "./tasks.js";

const t = createTranslator("settings.equipmentSettings", {
  none: ["One dish", "Una antena", "Uma antena"],
  standard: ["Standard", "Estándar", "Padrão"],
  own: ["Own: {count}", "Propios: {count}", "Próprios: {count}"],
  openKits: ["Open a table of kits", "Abrir una tabla de kits", "Abrir uma tabela de kits"],
  open: ["Open a table", "Abrir una tabla", "Abrir uma tabela"],
  remove: ["Remove", "Quitar", "Remover"],
});

type TableKey = "terminal.kits" | "terminal.modcods" | "link.modcods";

const tasks = createWorkerProxy<typeof Tasks>("settings");

function openTable(key: TableKey): void {
  const input = Object.assign(document.createElement("input"), {
    type: "file",
    accept: ".csv,.tsv,.txt,.xlsx,.ods,.gz",
  });
  input.onchange = async () => {
    try {
      const { rows, warnings } = await tasks.readEquipmentFile({
        file: (input.files as FileList)[0],
        reader: key === "terminal.kits" ? "readKits" : "readModcods",
      });
      setScenarioKey(key, rows);
      for (const warning of warnings) showWarning(warning);
    } catch (error) {
      showError(error);
    }
  };
  input.click();
}

interface KitSettingProps {
  /** Whether the standard kits apply although the scenario lists none. */
  readonly assumesStandard?: boolean;
  /** Called with true if the user chooses one dish, and with false if kits. */
  readonly onSingleDish?: (isChosen: boolean) => void;
}

/** Renders the choice among one terminal, the standard kits and a table of the user's own. */
export function KitSetting({ assumesStandard, onSingleDish }: KitSettingProps) {
  const { kits } = scenario.value.terminal;
  const isOwn = kits !== undefined && JSON.stringify(kits) !== JSON.stringify(STANDARD_KITS);
  const options: [value: string, label: string][] = [
    ["none", t("none")],
    ["standard", t("standard")],
  ];
  if (isOwn) options.push(["own", t("own", { count: kits.length })]);
  return (
    <>
      <Select
        label={localizeSettingLabel("terminal.kits")}
        help={getSettingHelp("terminal.kits")}
        options={options}
        value={isOwn ? "own" : kits || assumesStandard ? "standard" : "none"}
        onChange={(choice) => {
          setScenarioKey("terminal.kits", choice === "standard" ? choice : null);
          onSingleDish?.(choice === "none");
        }}
      />
      <div class="row">
        <Button label={t("openKits")} onClick={() => openTable("terminal.kits")} />
      </div>
    </>
  );
}

/** Renders the control that loads or removes a modem's waveform table. */
export function ModcodSetting({ name }: { name: Exclude<TableKey, "terminal.kits"> }) {
  const modcods = getScenarioValue(name);
  const label = localizeSettingLabel(name);
  return (
    <div class="field">
      <span>{Array.isArray(modcods) ? `${label}: ${modcods.length}` : label}</span>
      {modcods ? (
        <Button icon="close" label={t("remove")} onClick={() => setScenarioKey(name, null)} />
      ) : (
        <Button label={t("open")} onClick={() => openTable(name)} />
      )}
      <p class="help">{getSettingHelp(name)}</p>
    </div>
  );
}
