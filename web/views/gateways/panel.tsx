import * as z from "zod";
import type { FeederLink, Scenario } from "../../engine/api/model.js";
import { createJob } from "../../engine/job.js";
import { formatPlainNumber } from "../../i18n/format.js";
import { createTranslator } from "../../i18n/format-context.js";
import { AdvancedSettings } from "../../settings/advanced-settings.js";
import { SlotSetting } from "../../settings/basic-settings.js";
import { FileSetting } from "../../settings/file-setting.js";
import { RegionPicker } from "../../settings/region-picker.js";
import { scenario, setScenarioKey } from "../../state/scenario.js";
import { createUrlSignal } from "../../state/url-signal.js";
import { Checkbox } from "../../ui/choices.js";
import { CollapsibleSection, Section } from "../../ui/containers.js";
import { NumberSetting } from "../../ui/setting.js";
import { Warnings } from "../../ui/status.js";

/** The gateway placement job. Its result includes the regions that were used. */
export const gatewayJob = createJob<FeederLink & Pick<Scenario, "regions">>();
export const areCellsVisible = createUrlSignal("gateways.cells", z.boolean(), false);

const t = createTranslator("gateways.panel", {
  count: ["Number of gateways", "Número de gateways", "Número de gateways"],
  needed: ["As many as the plan needs", "Los que necesite el plan", "Quantos o plano precisar"],
  distance: ["Minimum distance", "Distancia mínima", "Distância mínima"],
  own: ["Your own sites", "Sus propios sitios", "Seus próprios locais"],
  cells: ["Show the plan’s cells", "Mostrar las celdas del plan", "Mostrar as células do plano"],
  link: ["Feeder link", "Enlace de conexión", "Enlace de alimentação"],
  frequency: ["Frequency", "Frecuencia", "Frequência"],
  beamwidth: ["Beamwidth", "Ancho de haz", "Largura do feixe"],
  rolloff: ["Roll-off n", "Exponente n", "Expoente n"],
  xpd: ["Cross-polar discrimination", "Discriminación contrapolar", "Discriminação de polarização"],
  adjacent: ["Adjacent-channel C/I", "C/I de canal adyacente", "C/I de canal adjacente"],
  target: ["Target for total C/I", "Objetivo de C/I total", "Meta de C/I total"],
  band: ["Band per polarisation", "Banda por polarización", "Banda por polarização"],
  pointing: ["Pointing error", "Error de apuntamiento", "Erro de apontamento"],
  elevation: ["Minimum elevation", "Elevación mínima", "Elevação mínima"],
});

export function Panel() {
  const { gateways } = scenario.value;
  const isEndToEnd = scenario.value.link.model === "end-to-end";
  const link = gatewayJob.result.value;
  return (
    <>
      <Section>
        <RegionPicker />
        <SlotSetting />
        {isEndToEnd && (
          <>
            <NumberSetting name="gateways.maxCount" placeholder="–" />
            <NumberSetting name="gateways.spares" placeholder={`auto: ${link?.network?.spares ?? "…"}`} />
          </>
        )}
        {!gateways.sites && !isEndToEnd && (
          <>
            <NumberSetting name="gateways.count" label={t("count")} implied={link?.gateways.length} />
            <Checkbox
              label={t("needed")}
              checked={gateways.count === "needed"}
              onChange={(isOn) =>
                setScenarioKey("gateways.count", isOn ? "needed" : (link?.gateways.length ?? null))
              }
            />
          </>
        )}
        <NumberSetting
          name="gateways.minDistanceKm"
          label={t("distance")}
          unit="km"
          placeholder={`auto: ${link?.minDistanceKm ?? "…"}`}
        />
        <FileSetting name="gateways.sites" label={t("own")} />
        <Checkbox
          label={t("cells")}
          checked={areCellsVisible.value}
          onChange={(isOn) => {
            areCellsVisible.value = isOn;
          }}
        />
        <Warnings warnings={link?.warningCodes ?? []} />
      </Section>
      <CollapsibleSection title={t("link")} hint={`${formatPlainNumber(gateways.frequencyGhz)} GHz`}>
        <NumberSetting name="gateways.frequencyGhz" label={t("frequency")} unit="GHz" />
        <NumberSetting name="gateways.beamwidthDeg" label={t("beamwidth")} unit="°" />
        <NumberSetting name="gateways.rolloff" label={t("rolloff")} />
        <NumberSetting name="gateways.xpdDb" label={t("xpd")} unit="dB" />
        <NumberSetting name="gateways.adjacentDb" label={t("adjacent")} unit="dB" />
        <NumberSetting name="gateways.targetDb" label={t("target")} unit="dB" />
        <NumberSetting name="gateways.bandwidthMhz" label={t("band")} unit="MHz" />
        <NumberSetting name="satellite.pointingErrorDeg" label={t("pointing")} unit="°" />
        <NumberSetting name="satellite.minElevationDeg" label={t("elevation")} unit="°" />
      </CollapsibleSection>
      <AdvancedSettings />
    </>
  );
}
