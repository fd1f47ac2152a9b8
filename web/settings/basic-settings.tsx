import { useComputed } from "@preact/signals";
import { describeScheme } from "../engine/api/model.js";
import { formatLongitude } from "../i18n/format.js";
import { createTranslator, localizeMessage } from "../i18n/format-context.js";
import { getSettingHelp, localizeSettingLabel } from "../i18n/setting-help.js";
import { plan, scenario, setScenarioKey } from "../state/scenario.js";
import { Segmented, Select } from "../ui/choices.js";
import { Slider } from "../ui/number-field.js";
import { NumberSetting, SettingError, useSettingError } from "../ui/setting.js";
import { TextField } from "../ui/text-field.js";

const t = createTranslator("settings.basicSettings", {
  beamwidth: ["Beamwidth", "Ancho de haz", "Largura do feixe"],
  widthChosen: [
    "The beamwidth follows from “{setting}”, under “Allocation, sizes”.",
    "El ancho de haz resulta de «{setting}», en «Reparto, tamaños».",
    "A largura do feixe resulta de “{setting}”, em “Alocação, tamanhos”.",
  ],
  reuse: ["Reuse scheme", "Esquema de reúso", "Esquema de reúso"],
  otherReuse: ["Other schemes", "Otros esquemas", "Outros esquemas"],
  slot: ["Orbital slot", "Posición orbital", "Posição orbital"],
  auto: ["auto: {slot}", "auto: {slot}", "auto: {slot}"],
  badSlot: [
    "Enter a longitude such as −100 or 100W, or nothing for the best one.",
    "Escriba una longitud como −100 o 100O, o nada para usar la mejor.",
    "Digite uma longitude como −100 ou 100O, ou nada para usar a melhor.",
  ],
});

export const COMMON_REUSES = ["3F1P", "4F1P"];
export const REUSES = [
  ...COMMON_REUSES,
  "3F2P",
  "4F2P",
  "2F2P",
  "7F1P",
  "7F2P",
  "1F1P",
  "1F2P",
  "9F1P",
  "12F1P",
  "13F1P",
];

export function BeamwidthSetting() {
  const { sizesDeg, maxBeams } = scenario.value.layout;
  if (sizesDeg || maxBeams !== undefined)
    return (
      <p class="help">
        {t("widthChosen", {
          setting: localizeSettingLabel(sizesDeg ? "layout.sizesDeg" : "layout.maxBeams"),
        })}
      </p>
    );
  return (
    <NumberSetting
      name="antenna.beamwidthDeg"
      label={t("beamwidth")}
      unit="°"
      slider={[0.15, 1.5, 0.01]}
      implied={plan.value?.summary.beamwidthDeg}
    />
  );
}

const toSchemeOption = (name: string) => [name, localizeMessage(describeScheme(name))] as const;

export function ReuseSetting() {
  const reuse = useComputed(() => scenario.value.reuse).value;
  const otherReuses = [...new Set([...REUSES, reuse])].filter((name) => !COMMON_REUSES.includes(name));
  const choiceProps = { value: reuse, onChange: (name: string) => setScenarioKey("reuse", name) };
  return (
    <div class="stack">
      <span class="label">{t("reuse")}</span>
      <div class="row reuses">
        <Segmented label={t("reuse")} options={COMMON_REUSES.map(toSchemeOption)} {...choiceProps} />
        <Select
          label={t("otherReuse")}
          prompt={t("otherReuse")}
          options={otherReuses.map(toSchemeOption)}
          {...choiceProps}
        />
      </div>
      <p class="help">{getSettingHelp("reuse")}</p>
      <SettingError name="reuse" />
    </div>
  );
}

export function SlotSetting() {
  const name = "satellite.longitudeDeg";
  const requestedSlot = useComputed(() => scenario.value.satellite.longitudeDeg).value;
  const resolvedSlotDeg = useComputed(() => plan.value?.summary.slotDeg).value;
  // The slot of footprints is never chosen automatically.
  const hasFootprints = useComputed(() => scenario.value.operator.beams !== undefined).value;
  const commitSlot = (text: string) => {
    try {
      return void setScenarioKey(name, text.toLowerCase() || "auto");
    } catch {
      return () => t("badSlot");
    }
  };
  return (
    <TextField
      label={t("slot")}
      text={requestedSlot === "auto" ? "" : formatLongitude(requestedSlot, 4)}
      placeholder={t("auto", {
        slot: resolvedSlotDeg === undefined ? "…" : formatLongitude(resolvedSlotDeg),
      })}
      help={hasFootprints ? undefined : getSettingHelp(name)}
      problem={useSettingError(name)}
      onCommit={commitSlot}
    >
      <Slider
        label={t("slot")}
        range={[-180, 179, 1]}
        value={requestedSlot === "auto" ? (resolvedSlotDeg ?? 0) : requestedSlot}
        onChange={(value, gesture) => setScenarioKey(name, value, gesture)}
      />
    </TextField>
  );
}
