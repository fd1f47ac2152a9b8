import { ANTENNA_MODELS } from "../engine/api/model.js";
import { antennaReportMessages } from "../engine/api/text.js";
import { createTranslator, localizeMessage } from "../i18n/format-context.js";
import { plan, scenario } from "../state/scenario.js";
import { ChoiceSetting, NumberSetting } from "../ui/setting.js";
import { FileSetting } from "./file-setting.js";

const t = createTranslator("settings.antennaSettings", {
  pedestal: ["Pedestal", "Pedestal", "Pedestal"],
  gaussian: ["Gaussian", "Gaussiano", "Gaussiano"],
  s672: ["ITU-R S.672", "UIT-R S.672", "UIT-R S.672"],
  reflector: ["Solved reflector", "Reflector calculado", "Refletor calculado"],
  own: ["Your own pattern", "Su propio diagrama", "Seu próprio diagrama"],
  ownHelp: [
    "A table of gain against angle, or a GRASP .cut or .grd.",
    "Una tabla de ganancia según el ángulo, o un .cut o .grd de GRASP.",
    "Uma tabela de ganho por ângulo, ou um .cut ou .grd do GRASP.",
  ],
  auto: ["auto", "auto", "auto"],
});

const PATTERNS = ["pedestal", "gaussian", "s672", "reflector"] as const;

/**
 * Renders the antenna model and its model-specific settings. A non-default setting stays visible, so that it can be
 * cleared.
 */
export function AntennaModelSettings() {
  const { model, zones, reflectorsPerZone, elementPitchWavelengths } = scenario.value.antenna;
  const hasFeeds = model === "feeds" || model === "auto";
  return (
    <>
      <ChoiceSetting
        name="antenna.model"
        options={ANTENNA_MODELS.map((name) => [name, localizeMessage(antennaReportMessages[name]())])}
      />
      {(hasFeeds || zones !== 1) && (
        <NumberSetting name="antenna.zones" whenEmpty="auto" placeholder={t("auto")} />
      )}
      {(hasFeeds || reflectorsPerZone) && (
        <NumberSetting name="antenna.reflectorsPerZone" placeholder={t("auto")} />
      )}
      {(model === "array" || model === "auto" || elementPitchWavelengths) && (
        <NumberSetting name="antenna.elementPitchWavelengths" unit="λ" placeholder={t("auto")} />
      )}
    </>
  );
}

export function AntennaSettings() {
  const { model, pattern } = scenario.value.antenna;
  const isIdeal = model === "ideal";
  const hasArray = model === "array" || model === "auto";
  const hasPattern = isIdeal || pattern !== "pedestal";
  return (
    <>
      <AntennaModelSettings />
      <NumberSetting name="antenna.frequencyGhz" unit="GHz" />
      <NumberSetting name="antenna.diameterM" unit="m" implied={plan.value?.summary.diameterM} />
      {hasPattern && typeof pattern === "string" && (
        <ChoiceSetting name="antenna.pattern" options={PATTERNS.map((name) => [name, t(name)])} />
      )}
      {hasPattern && <FileSetting name="antenna.pattern" label={t("own")} help={t("ownHelp")} />}
      {(isIdeal ? pattern === "pedestal" : hasArray) && <NumberSetting name="antenna.rolloff" />}
      {(!isIdeal || pattern === "pedestal" || pattern === "reflector") && (
        <NumberSetting name="antenna.edgeTaperDb" unit="dB" slider={[0, 30, 0.1]} />
      )}
      {isIdeal && pattern === "s672" && (
        <ChoiceSetting name="antenna.sideLobeDb" options={[20, 25, 30].map((db) => [-db, `−${db} dB`])} />
      )}
      {model !== "feeds" && <NumberSetting name="antenna.efficiency" />}
      {model !== "array" && <NumberSetting name="antenna.focalRatio" />}
      {model !== "array" && <NumberSetting name="antenna.clearanceRatio" />}
      {(isIdeal ? pattern !== "reflector" : hasArray) && <NumberSetting name="antenna.xpdDb" unit="dB" />}
    </>
  );
}
