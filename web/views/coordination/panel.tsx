import type { CoordinationResult } from "../../engine/api/report.js";
import { createJob } from "../../engine/job.js";
import { formatPlainNumber, parseNumber } from "../../i18n/format.js";
import { createTranslator, formatError } from "../../i18n/format-context.js";
import { localizeSettingLabel } from "../../i18n/setting-help.js";
import { AdvancedSettings } from "../../settings/advanced-settings.js";
import { BeamwidthSetting, SlotSetting } from "../../settings/basic-settings.js";
import { NeighborSettings } from "../../settings/neighbor-settings.js";
import { RegionPicker } from "../../settings/region-picker.js";
import { getScenarioValue, scenario, setScenarioKey } from "../../state/scenario.js";
import { CollapsibleSection, Section } from "../../ui/containers.js";
import { ChoiceSetting, NumberSetting } from "../../ui/setting.js";
import { Warnings } from "../../ui/status.js";
import { TextField } from "../../ui/text-field.js";

/** The coordination job. Its result includes the scenario that was checked. */
export const coordinationJob = createJob<CoordinationResult>();

// biome-ignore format: a message to a line reads as a table
const t = createTranslator("coordination.panel", {
  limits: ["Limits", "Límites", "Limites"],
  itu: ["ITU", "UIT", "UIT"],
  fcc: ["ITU and FCC", "UIT y FCC", "UIT e FCC"],
  pfdHelp: ["Pairs of elevation and dB(W/m²) per MHz.", "Pares de elevación y dB(W/m²) por MHz.", "Pares de elevação e dB(W/m²) por MHz."],
  offAxisHelp: ["Pairs of off-axis angle and dBW per MHz.", "Pares de ángulo fuera del eje y dBW por MHz.", "Pares de ângulo fora do eixo e dBW por MHz."],
  notPairs: ["Write pairs of angle and level, as in {example}", "Escriba pares de ángulo y nivel, como {example}", "Escreva pares de ângulo e nível, como {example}"],
  uplink: ["Terminals’ uplink", "Enlace ascendente de los terminales", "Enlace de subida dos terminais"],
  appendix8: ["RR Appendix 8", "RR, Apéndice 8", "RR, Apêndice 8"],
  filing: ["Filing", "Notificación", "Notificação"],
  unnamed: ["not named", "sin nombre", "sem nome"],
  administrationHelp: ["The ITU’s symbol, such as MEX or B.", "El símbolo de la UIT, como MEX o B.", "O símbolo da UIT, como MEX ou B."],
  nameHelp: ["It goes into the GXT files.", "Va en los archivos GXT.", "Vai nos arquivos GXT."],
});

/** Sets the scenario key `name` to `value`. On failure, returns a function that formats the error. */
function trySetKey(name: string, value: unknown): (() => string) | undefined {
  try {
    return void setScenarioKey(name, value);
  } catch (error) {
    return () => formatError(error as Error);
  }
}

function MaskSetting({ name, example, help }: { name: string; example: string; help: string }) {
  const mask = (getScenarioValue(name) ?? []) as number[][];
  const commitMask = (text: string) => {
    const pairs = text
      .split(";")
      .filter((pair) => pair.trim())
      .map((pair) => pair.split(":").map((part) => parseNumber(part.trim())));
    if (pairs.some((pair) => pair.length !== 2 || pair.includes(null)))
      return () => t("notPairs", { example });
    return trySetKey(name, pairs.length > 0 ? pairs : null);
  };
  const text = mask.map((pair) => pair.map((value) => formatPlainNumber(value)).join(": ")).join("; ");
  return (
    <div class="wide-field">
      <TextField
        label={localizeSettingLabel(name)}
        text={text}
        placeholder={example}
        help={help}
        onCommit={commitMask}
      />
    </div>
  );
}

function NameSetting({ name, help }: { name: string; help: string }) {
  return (
    <TextField
      label={localizeSettingLabel(name)}
      text={String(getScenarioValue(name) ?? "")}
      help={help}
      onCommit={(text) => trySetKey(name, text || null)}
    />
  );
}

export function Panel() {
  const { coordination, terminal } = scenario.value;
  return (
    <>
      <Section>
        <RegionPicker />
        <BeamwidthSetting />
        <SlotSetting />
        <Warnings warnings={coordinationJob.result.value?.coordination.warningCodes ?? []} />
      </Section>
      <Section title={localizeSettingLabel("neighbors")}>
        <NeighborSettings />
      </Section>
      <CollapsibleSection title={t("limits")} hint={t(coordination.rules)}>
        <ChoiceSetting
          name="coordination.rules"
          options={[
            ["itu", t("itu")],
            ["fcc", t("fcc")],
          ]}
        />
        <MaskSetting name="coordination.pfdMask" example="5: -125; 25: -118" help={t("pfdHelp")} />
        <MaskSetting name="coordination.feederPfdMask" example="5: -130; 25: -115" help={t("pfdHelp")} />
        <MaskSetting name="coordination.offAxisMask" example="2: 24; 7: 10; 48: 0" help={t("offAxisHelp")} />
        <NumberSetting name="coordination.stationKeepingDeg" unit="°" />
      </CollapsibleSection>
      <CollapsibleSection title={t("uplink")} hint={`${formatPlainNumber(terminal.powerW)} W`}>
        <NumberSetting name="terminal.powerW" unit="W" />
        <NumberSetting name="terminal.symbolRateMbd" unit="MBd" />
        <NumberSetting name="terminal.uplinkFrequencyGhz" unit="GHz" />
        <ChoiceSetting
          name="coordination.stationPattern"
          options={[
            ["appendix-8", t("appendix8")],
            ["s465", "S.465-6"],
            ["s580", "S.580-6"],
          ]}
        />
      </CollapsibleSection>
      <CollapsibleSection title={t("filing")} hint={coordination.satelliteName ?? t("unnamed")}>
        <NameSetting name="coordination.administration" help={t("administrationHelp")} />
        <NameSetting name="coordination.satelliteName" help={t("nameHelp")} />
      </CollapsibleSection>
      <AdvancedSettings hasNeighbors={false} />
    </>
  );
}
