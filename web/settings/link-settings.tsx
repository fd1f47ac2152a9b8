import { createTranslator } from "../i18n/format-context.js";
import { plan, scenario } from "../state/scenario.js";
import { ChoiceSetting, NumberSetting } from "../ui/setting.js";
import { KitSetting, ModcodSetting } from "./equipment-settings.js";

const t = createTranslator("settings.linkSettings", {
  interferers: [
    "Interferers (empty for all)",
    "Interferentes (vacío: todos)",
    "Interferentes (vazio: todos)",
  ],
  all: ["all", "todos", "todos"],
  adjacent: ["Adjacent-channel C/I", "C/I de canal adyacente", "C/I de canal adjacente"],
  target: ["Target for total C/I", "Objetivo de C/I total", "Meta de C/I total"],
  pathLoss: ["Path loss", "Pérdida de trayecto", "Perda de percurso"],
  common: ["Common", "Común", "Comum"],
  "per-beam": ["Per beam", "Por haz", "Por feixe"],
  band: ["Band per polarisation", "Banda por polarización", "Banda por polarização"],
  power: ["Power per beam", "Potencia por haz", "Potência por feixe"],
  totalPower: ["Total power", "Potencia total", "Potência total"],
  outputLoss: ["Output loss", "Pérdida de salida", "Perda de saída"],
  rolloff: ["Filter roll-off", "Roll-off del filtro", "Roll-off do filtro"],
  margin: ["Margin", "Margen", "Margem"],
  dish: ["Dish diameter", "Diámetro de la antena", "Diâmetro da antena"],
  efficiency: ["Dish efficiency", "Eficiencia de la antena", "Eficiência da antena"],
  noise: ["Noise temperature", "Temperatura de ruido", "Temperatura de ruído"],
  xpd: ["Terminal’s XPD", "XPD del terminal", "XPD do terminal"],
});

export function InterferenceSettings() {
  return (
    <>
      <NumberSetting name="interference.targetDb" label={t("target")} unit="dB" slider={[0, 30, 0.1]} />
      <NumberSetting
        name="interference.interferers"
        label={t("interferers")}
        whenEmpty="all"
        placeholder={t("all")}
      />
      <NumberSetting name="interference.adjacentDb" label={t("adjacent")} unit="dB" />
      <ChoiceSetting
        name="interference.pathLoss"
        label={t("pathLoss")}
        options={(["common", "per-beam"] as const).map((name) => [name, t(name)])}
      />
    </>
  );
}

export function LinkSettings() {
  const { link } = scenario.value;
  const summary = plan.value?.summary;
  return (
    <>
      <NumberSetting name="link.bandwidthMhz" label={t("band")} unit="MHz" />
      <NumberSetting
        name="link.powerPerBeamW"
        label={t("power")}
        unit="W"
        slider={[1, 150, 1]}
        implied={summary?.capacity.powerW && summary.capacity.powerW / summary.beams}
      />
      <NumberSetting
        name="link.totalPowerW"
        label={t("totalPower")}
        unit="W"
        implied={summary?.capacity.powerW}
      />
      <NumberSetting name="link.outputLossDb" label={t("outputLoss")} unit="dB" />
      {link.model === "downlink" && link.atmosphere === "fixed" && (
        <NumberSetting name="link.zenithLossDb" unit="dB" />
      )}
      <NumberSetting name="link.filterRolloff" label={t("rolloff")} />
      <NumberSetting name="link.marginDb" label={t("margin")} unit="dB" />
      <NumberSetting name="link.overheadPercent" unit="%" />
      <ModcodSetting name="link.modcods" />
    </>
  );
}

export function TerminalSettings() {
  return (
    <>
      <KitSetting />
      <NumberSetting name="terminal.diameterM" label={t("dish")} unit="m" slider={[0.3, 2.4, 0.05]} />
      <NumberSetting name="terminal.efficiency" label={t("efficiency")} />
      <NumberSetting name="terminal.noiseTemperatureK" label={t("noise")} unit="K" />
      <NumberSetting name="terminal.xpdDb" label={t("xpd")} unit="dB" />
      <NumberSetting name="terminal.pointingLossDb" unit="dB" />
    </>
  );
}
