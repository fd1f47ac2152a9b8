import { createTranslator } from "../i18n/format-context.js";
import { scenario } from "../state/scenario.js";
import { ChoiceSetting, NumberSetting, SwitchSetting } from "../ui/setting.js";
import { ModcodSetting } from "./equipment-settings.js";

const t = createTranslator("settings.linkModelSettings", {
  downlink: ["Downlink only", "Solo descendente", "Só descida"],
  "end-to-end": ["End to end", "De extremo a extremo", "De ponta a ponta"],
  fixed: ["Fixed loss", "Pérdida fija", "Perda fixa"],
  itu: ["ITU’s", "De la UIT", "Da UIT"],
  rapp: ["Solid state", "Estado sólido", "Estado sólido"],
  saleh: ["Bare tube", "Tubo sin linealizar", "Válvula sem linearizador"],
  limiter: ["Ideal limiter", "Limitador ideal", "Limitador ideal"],
  long: ["Long", "Largas", "Longas"],
  short: ["Short", "Cortas", "Curtas"],
  none: ["None", "Ninguno", "Nenhum"],
  estimate: ["Estimate", "Estimación", "Estimativa"],
});

const toOptions = (...names: Parameters<typeof t>[0][]) => names.map((name) => [name, t(name)] as const);

export function getLinkModelLabel(): string {
  return t(scenario.value.link.model);
}

export function ClimateSetting() {
  return <ChoiceSetting name="rain.climate" options={toOptions("none", "estimate")} />;
}

function EndToEndSettings() {
  return (
    <>
      <ChoiceSetting name="link.amplifier" options={toOptions("rapp", "saleh", "limiter")} />
      <NumberSetting name="link.backoffDb" unit="dB" slider={[2, 8, 0.5]} />
      <NumberSetting name="link.intermodulationDb" unit="dB" placeholder="–" />
      <NumberSetting name="link.satelliteNoiseTemperatureK" unit="K" />
      <SwitchSetting name="link.levelControl" />
      <NumberSetting name="terminal.powerW" unit="W" />
      <NumberSetting name="terminal.uplinkFrequencyGhz" unit="GHz" />
      <NumberSetting name="terminal.outputLossDb" unit="dB" />
      <NumberSetting name="terminal.symbolRateMbd" unit="MBd" />
      <NumberSetting name="terminal.nominalCnDb" unit="dB" />
      <NumberSetting name="link.returnBandwidthMhz" unit="MHz" implied={scenario.value.link.bandwidthMhz} />
      <NumberSetting name="terminal.filterRolloff" />
      <ChoiceSetting name="terminal.bursts" options={toOptions("long", "short")} />
      <ModcodSetting name="terminal.modcods" />
      <NumberSetting name="gateways.diameterM" unit="m" />
      <NumberSetting name="gateways.efficiency" />
      <NumberSetting name="gateways.noiseTemperatureK" unit="K" />
      <NumberSetting name="gateways.uplinkFrequencyGhz" unit="GHz" />
      <NumberSetting name="gateways.powerW" unit="W" />
      <NumberSetting name="gateways.outputLossDb" unit="dB" />
      <NumberSetting name="gateways.powerControlDb" unit="dB" />
      <NumberSetting name="gateways.minCnDb" unit="dB" />
      <NumberSetting name="gateways.downlinkPowerW" unit="W" />
    </>
  );
}

export function LinkModelSettings() {
  const isEndToEnd = scenario.value.link.model === "end-to-end";
  return (
    <>
      <ChoiceSetting name="link.model" options={toOptions("downlink", "end-to-end")} />
      {!isEndToEnd && <ChoiceSetting name="link.atmosphere" options={toOptions("fixed", "itu")} />}
      <NumberSetting name="link.amplifierEfficiency" />
      {isEndToEnd && <EndToEndSettings />}
    </>
  );
}

export function ServiceSettings() {
  return (
    <>
      <NumberSetting name="demand.committedMbps" unit="Mb/s" placeholder="–" />
      <NumberSetting name="demand.committedReturnMbps" unit="Mb/s" placeholder="–" />
      <NumberSetting name="demand.returnRatePercent" unit="%" placeholder="–" />
      <NumberSetting name="demand.contention" />
      <NumberSetting name="demand.maxTownPopulation" placeholder="–" />
    </>
  );
}
