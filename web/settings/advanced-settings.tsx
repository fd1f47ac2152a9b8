import { formatPlainNumber } from "../i18n/format.js";
import { createTranslator } from "../i18n/format-context.js";
import { localizeSettingLabel } from "../i18n/setting-help.js";
import { replaceScenario, scenario } from "../state/scenario.js";
import { Button } from "../ui/button.js";
import { CollapsibleSection } from "../ui/containers.js";
import { NumberSetting } from "../ui/setting.js";
import { AllocationSettings, getAllocationTitle, getModeLabel } from "./allocation-settings.js";
import { AntennaSettings } from "./antenna-settings.js";
import { FileSetting } from "./file-setting.js";
import { LayoutSettings, translateLayoutLabel } from "./layout-settings.js";
import {
  ClimateSetting,
  getLinkModelLabel,
  LinkModelSettings,
  ServiceSettings,
} from "./link-model-settings.js";
import { InterferenceSettings, LinkSettings, TerminalSettings } from "./link-settings.js";
import { NeighborSettings } from "./neighbor-settings.js";

const t = createTranslator("settings.advancedSettings", {
  antenna: ["Satellite antenna", "Antena del satélite", "Antena do satélite"],
  layout: ["Lattice and coverage", "Malla y cobertura", "Grade e cobertura"],
  interference: ["Interference", "Interferencia", "Interferência"],
  link: ["Band and power", "Banda y potencia", "Banda e potência"],
  terminal: ["Terminal", "Terminal", "Terminal"],
  wholeLink: ["Link model", "Modelo del enlace", "Modelo do enlace"],
  rain: ["Rain", "Lluvia", "Chuva"],
  demand: ["Demand", "Demanda", "Demanda"],
  target: ["target {db} dB", "objetivo {db} dB", "meta {db} dB"],
  clear: ["clear sky", "despejado", "céu claro"],
  rate: ["Rain rate R0.01", "Tasa de lluvia R0.01", "Taxa de chuva R0,01"],
  height: ["Rain height", "Altura de la lluvia", "Altura da chuva"],
  availability: ["Availability", "Disponibilidad", "Disponibilidade"],
  rateMap: ["ITU-R P.837 rate map", "Mapa UIT-R P.837", "Mapa UIT-R P.837"],
  heightMap: ["ITU-R P.839 height map", "Mapa UIT-R P.839", "Mapa UIT-R P.839"],
  takeUp: ["Subscribers per 100 people", "Abonados por 100 habitantes", "Assinantes por 100 habitantes"],
  perSubscriber: ["Busy-hour rate each", "Tasa en hora pico", "Taxa na hora de pico"],
  sites: ["Your own demand", "Su propia demanda", "Sua própria demanda"],
  kits: ["{count:kit|kits}", "{count:kit|kits}", "{count:kit|kits}"],
  beamCount: ["{count:beam|beams}", "{count:haz|haces}", "{count:feixe|feixes}"],
  removeFootprints: ["Remove the footprints", "Quitar las huellas", "Remover as coberturas"],
  siteCount: ["{count:site|sites}", "{count:sitio|sitios}", "{count:local|locais}"],
  subscribe: ["{percent} % subscribe", "{percent} % abonados", "{percent} % assinantes"],
});

function PayloadSettings({ hasNeighbors }: { hasNeighbors: boolean }) {
  const { neighbors, antenna, layout, interference, link } = scenario.value;
  return (
    <>
      <CollapsibleSection title={t("antenna")} hint={`${formatPlainNumber(antenna.frequencyGhz)} GHz`}>
        <AntennaSettings />
      </CollapsibleSection>
      <CollapsibleSection title={t("layout")} hint={translateLayoutLabel(layout.beams ? "own" : layout.grid)}>
        <LayoutSettings />
      </CollapsibleSection>
      <CollapsibleSection
        title={t("interference")}
        hint={t("target", { db: formatPlainNumber(interference.targetDb) })}
      >
        <InterferenceSettings />
      </CollapsibleSection>
      {hasNeighbors && (
        <CollapsibleSection
          title={localizeSettingLabel("neighbors")}
          hint={formatPlainNumber(neighbors.length)}
        >
          <NeighborSettings />
        </CollapsibleSection>
      )}
      <CollapsibleSection title={t("link")} hint={`${formatPlainNumber(link.bandwidthMhz)} MHz`}>
        <LinkSettings />
      </CollapsibleSection>
    </>
  );
}

/** Renders the settings that stand in for a payload that is known only by its footprints. */
function FootprintSettings() {
  const { beams = [] } = scenario.value.operator;
  return (
    <CollapsibleSection
      title={localizeSettingLabel("operator.beams")}
      hint={t("beamCount", { count: beams.length })}
    >
      {beams.some(({ bandwidthMhz }) => bandwidthMhz === undefined) && (
        <NumberSetting name="operator.bandwidthMhz" unit="MHz" />
      )}
      <NumberSetting name="antenna.frequencyGhz" unit="GHz" />
      <NumberSetting name="terminal.uplinkFrequencyGhz" unit="GHz" />
      <NumberSetting name="operator.backoffDb" unit="dB" />
      <NumberSetting name="operator.forwardCiDb" unit="dB" />
      <NumberSetting name="operator.returnCiDb" unit="dB" />
      <NumberSetting name="operator.gatewayAvailabilityPercent" unit="%" />
      <Button
        label={t("removeFootprints")}
        onClick={() =>
          replaceScenario({ ...scenario.peek(), operator: { ...scenario.peek().operator, beams: undefined } })
        }
      />
    </CollapsibleSection>
  );
}

/** Renders the remaining settings in collapsible sections, each with its main value as a hint. */
export function AdvancedSettings({ hasNeighbors = true }: { hasNeighbors?: boolean }) {
  const { operator, terminal, rain, demand } = scenario.value;
  const hasRain = rain.rateMmH !== undefined || rain.rateMap !== undefined || rain.climate === "estimate";
  return (
    <>
      {operator.beams ? <FootprintSettings /> : <PayloadSettings hasNeighbors={hasNeighbors} />}
      <CollapsibleSection
        title={t("terminal")}
        hint={
          terminal.kits
            ? t("kits", { count: terminal.kits.length })
            : `${formatPlainNumber(terminal.diameterM)} m`
        }
      >
        <TerminalSettings />
      </CollapsibleSection>
      {!operator.beams && (
        <CollapsibleSection title={t("wholeLink")} hint={getLinkModelLabel()}>
          <LinkModelSettings />
        </CollapsibleSection>
      )}
      <CollapsibleSection
        title={t("rain")}
        hint={hasRain ? `${formatPlainNumber(rain.availabilityPercent)} %` : t("clear")}
      >
        <ClimateSetting />
        <NumberSetting
          name="rain.rateMmH"
          label={t("rate")}
          unit="mm/h"
          placeholder="–"
          slider={[0, 150, 1]}
        />
        <NumberSetting name="rain.availabilityPercent" label={t("availability")} unit="%" />
        <NumberSetting name="rain.heightKm" label={t("height")} unit="km" placeholder="auto" />
        <FileSetting name="rain.rateMap" label={t("rateMap")} />
        <FileSetting name="rain.heightMap" label={t("heightMap")} />
      </CollapsibleSection>
      <CollapsibleSection
        title={t("demand")}
        hint={
          demand.sites
            ? t("siteCount", { count: demand.sites.length })
            : t("subscribe", { percent: formatPlainNumber(demand.takeUpPercent) })
        }
      >
        <FileSetting name="demand.sites" label={t("sites")} />
        <NumberSetting name="demand.takeUpPercent" label={t("takeUp")} slider={[0, 2, 0.01]} />
        <NumberSetting name="demand.mbpsPerSubscriber" label={t("perSubscriber")} unit="Mb/s" />
        <ServiceSettings />
      </CollapsibleSection>
      {!operator.beams && (
        <CollapsibleSection title={getAllocationTitle()} hint={getModeLabel(scenario.value.allocation.mode)}>
          <AllocationSettings />
        </CollapsibleSection>
      )}
    </>
  );
}
