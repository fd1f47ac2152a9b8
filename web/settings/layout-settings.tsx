import { round } from "../engine/api/model.js";
import { createTranslator } from "../i18n/format-context.js";
import { getSettingHelp } from "../i18n/setting-help.js";
import { plan, scenario, setScenarioKey } from "../state/scenario.js";
import { Button } from "../ui/button.js";
import { NumberField } from "../ui/number-field.js";
import { ChoiceSetting, NumberSetting, SettingError, useSettingError } from "../ui/setting.js";
import { FileSetting } from "./file-setting.js";

export const translateLayoutLabel = createTranslator("settings.layoutSettings", {
  grid: ["Grid", "Malla", "Grade"],
  satellite: ["Satellite", "Satélite", "Satélite"],
  ground: ["Ground", "Terreno", "Solo"],
  h3: ["H3", "H3", "H3"],
  spacing: ["Spacing, in beamwidths", "Separación, en anchos de haz", "Espaçamento, em larguras"],
  spacingDeg: ["Spacing, in degrees", "Separación, en grados", "Espaçamento, em graus"],
  rotation: ["Rotation", "Giro", "Rotação"],
  east: ["Shift east, in spacings", "Corrimiento al este", "Deslocamento a leste"],
  north: ["Shift north, in spacings", "Corrimiento al norte", "Deslocamento ao norte"],
  coverage: ["Coverage", "Cobertura", "Cobertura"],
  coverageOf: ["As a share of", "Como parte de", "Como parte de"],
  area: ["Area", "Área", "Área"],
  people: ["People", "Habitantes", "Habitantes"],
  sites: ["Sites", "Sitios", "Locais"],
  minElevation: ["Minimum elevation", "Elevación mínima", "Elevação mínima"],
  pointing: ["Pointing error", "Error de apuntamiento", "Erro de apontamento"],
  own: ["Your own beams", "Sus propios haces", "Seus próprios feixes"],
  edits: ["Edited beams: {count}", "Haces editados: {count}", "Feixes editados: {count}"],
  clear: ["Clear edits", "Borrar cambios", "Limpar edições"],
});
const t = translateLayoutLabel;

function LatticeSettings() {
  const { grid, offset, spacing, spacingDeg } = scenario.value.layout;
  const beamwidthDeg = plan.value?.summary.beamwidthDeg;
  return (
    <>
      <ChoiceSetting
        name="layout.grid"
        label={t("grid")}
        options={(["satellite", "ground", "h3"] as const).map((name) => [name, t(name)])}
      />
      {grid !== "h3" && (
        <>
          <NumberSetting
            name="layout.spacing"
            label={t("spacing")}
            slider={[0.5, 1.5, 0.01]}
            implied={spacingDeg && beamwidthDeg && spacingDeg / beamwidthDeg}
          />
          <NumberSetting
            name="layout.spacingDeg"
            label={t("spacingDeg")}
            unit="°"
            implied={spacing && beamwidthDeg && spacing * beamwidthDeg}
          />
          <NumberSetting name="layout.rotationDeg" label={t("rotation")} unit="°" slider={[-30, 30, 0.5]} />
          {(["east", "north"] as const).map((direction, i) => (
            <NumberField
              key={direction}
              label={t(direction)}
              value={offset[i]}
              low={-1000}
              high={1000}
              slider={[-1, 1, 0.01]}
              help={direction === "north" ? getSettingHelp("layout.offset") : undefined}
              onClear={() => setScenarioKey("layout.offset", offset.with(i, 0))}
              onChange={(value, gesture) => setScenarioKey("layout.offset", offset.with(i, value), gesture)}
            />
          ))}
          <SettingError name="layout.offset" />
        </>
      )}
    </>
  );
}

export function LayoutSettings() {
  const { beams, coverage, edits } = scenario.value.layout;
  return (
    <>
      {!beams && <LatticeSettings />}
      <NumberField
        label={t("coverage")}
        unit="%"
        value={100 * coverage}
        low={1}
        high={100}
        slider={[50, 100, 0.5]}
        help={getSettingHelp("layout.coverage")}
        problem={useSettingError("layout.coverage")}
        onClear={() => setScenarioKey("layout.coverage", null)}
        onChange={(percent, gesture) => setScenarioKey("layout.coverage", round(percent / 100, 9), gesture)}
      />
      <ChoiceSetting
        name="layout.coverageOf"
        label={t("coverageOf")}
        options={(["area", "people", "sites"] as const).map((name) => [name, t(name)])}
      />
      <NumberSetting name="satellite.minElevationDeg" label={t("minElevation")} unit="°" />
      <NumberSetting name="satellite.pointingErrorDeg" label={t("pointing")} unit="°" />
      <FileSetting name="layout.beams" label={t("own")} />
      {edits.length > 0 && (
        <div class="field">
          <span>{t("edits", { count: edits.length })}</span>
          <Button label={t("clear")} onClick={() => setScenarioKey("layout.edits", [])} />
        </div>
      )}
    </>
  );
}
