import type { Scenario } from "../engine/api/model.js";
import { allocationReportMessages } from "../engine/api/text.js";
import { createTranslator, localizeMessage } from "../i18n/format-context.js";
import { getSettingHelp, localizeSettingLabel } from "../i18n/setting-help.js";
import { fill } from "../state/display.js";
import type { FillName } from "../state/fills.js";
import { plan, scenario, setScenarioKey } from "../state/scenario.js";
import { Select } from "../ui/choices.js";
import { ListField } from "../ui/number-field.js";
import { NumberSetting, SettingError, useSettingError } from "../ui/setting.js";

type Mode = Scenario["allocation"]["mode"];

const t = createTranslator("settings.allocationSettings", {
  title: ["Allocation, sizes", "Reparto, tamaños", "Alocação, tamanhos"],
  equal: ["equal", "iguales", "iguais"],
});

/** For each mode, the fill that shows the quantity it allocates. */
export const MODE_FILLS: Readonly<Record<Mode, FillName>> = {
  uniform: "reuse",
  power: "power",
  band: "band",
  hopping: "time-share",
};

export const getAllocationTitle = () => t("title");
export const getModeLabel = (mode: Mode) => localizeMessage(allocationReportMessages[mode]());

function setMode(mode: Mode): void {
  // Switch the fill with the mode, unless the user has selected another fill.
  if (fill.value === MODE_FILLS[scenario.value.allocation.mode]) fill.value = MODE_FILLS[mode];
  setScenarioKey("allocation.mode", mode);
}

export function AllocationSettings() {
  const { allocation, layout } = scenario.value;
  const { mode } = allocation;
  return (
    <>
      <div class="stack">
        <span class="label">{localizeSettingLabel("allocation.mode")}</span>
        <Select
          label={localizeSettingLabel("allocation.mode")}
          prompt={getModeLabel(mode)}
          options={(Object.keys(MODE_FILLS) as Mode[]).map((name) => [name, getModeLabel(name)])}
          value={mode}
          onChange={setMode}
        />
        <p class="help">{getSettingHelp("allocation.mode")}</p>
        <SettingError name="allocation.mode" />
      </div>
      {mode === "band" && <NumberSetting name="allocation.channels" />}
      {mode === "hopping" && (
        <>
          <NumberSetting name="allocation.timeSlots" />
          <NumberSetting
            name="allocation.litBeams"
            placeholder={`auto: ${plan.value?.summary.allocation?.litBeams ?? "…"}`}
          />
        </>
      )}
      <NumberSetting name="link.maxPowerPerBeamW" unit="W" placeholder="–" />
      <ListField
        setting="layout.sizesDeg"
        label={localizeSettingLabel("layout.sizesDeg")}
        unit="°"
        values={layout.sizesDeg ?? []}
        placeholder={t("equal")}
        help={getSettingHelp("layout.sizesDeg")}
        problem={useSettingError("layout.sizesDeg")}
        onChange={(sizes) => setScenarioKey("layout.sizesDeg", sizes.length > 0 ? sizes : null)}
      />
      <NumberSetting name="layout.maxBeams" placeholder="–" />
    </>
  );
}
