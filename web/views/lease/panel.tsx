import type { FootprintUnit } from "../../engine/api/model.js";
import { footprintMessages, truncateList } from "../../engine/api/text.js";
import { formatLongitude } from "../../i18n/format.js";
import { createTranslator, localizeMessage } from "../../i18n/format-context.js";
import { localizeSettingLabel } from "../../i18n/setting-help.js";
import { KitSetting, ModcodSetting } from "../../settings/equipment-settings.js";
import { FileSetting } from "../../settings/file-setting.js";
import { RegionPicker } from "../../settings/region-picker.js";
import { scenario, setScenarioKey } from "../../state/scenario.js";
import { Button } from "../../ui/button.js";
import { Checkbox, Select } from "../../ui/choices.js";
import { CollapsibleSection, Section } from "../../ui/containers.js";
import { NumberSetting } from "../../ui/setting.js";
import { Warnings } from "../../ui/status.js";
import { TextField } from "../../ui/text-field.js";
import {
  addOperatorFiles,
  leaseJob,
  missingInput,
  openedFiles,
  readOperatorFiles,
  removeOffer,
  swapOffers,
} from "./state.js";

// biome-ignore format: a label to a line reads as a table
const t = createTranslator("lease.panel", {
  offer: ["What does the operator offer?", "¿Qué ofrece el operador?", "O que a operadora oferece?"],
  open: ["Open footprints", "Abrir huellas", "Abrir coberturas"],
  add: ["Add a file", "Añadir un archivo", "Adicionar um arquivo"],
  kinds: ["EIRP and G/T contours (KML, GeoJSON, shapefile, GXT), or a table of beams. You can drop them on the page.", "Contornos de PIRE y G/T (KML, GeoJSON, shapefile, GXT) o una tabla de haces. Puede soltarlos en la página.", "Contornos de EIRP e G/T (KML, GeoJSON, shapefile, GXT) ou uma tabela de feixes. Você pode soltá-los na página."],
  beams: ["{count:beam|beams}: {names}", "{count:haz|haces}: {names}", "{count:feixe|feixes}: {names}"],
  remove: ["Remove", "Quitar", "Remover"],
  removeFile: ["Remove {name}", "Quitar {name}", "Remover {name}"],
  unset: ["From the file", "Según el archivo", "Conforme o arquivo"],
  dbw: ["EIRP, in dBW", "PIRE, en dBW", "EIRP, em dBW"],
  dbk: ["G/T, in dB/K", "G/T, en dB/K", "G/T, em dB/K"],
  relative: ["dB below the peak", "dB bajo el pico", "dB abaixo do pico"],
  required: ["required", "obligatorio", "obrigatório"],
  slotHelp: ["The satellite’s longitude, such as 63W.", "La longitud del satélite, como 63O.", "A longitude do satélite, como 63O."],
  who: ["Who is to be served?", "¿A quién hay que atender?", "Quem deve ser atendido?"],
  towns: ["With no file of sites, the listed towns of this area are served.", "Sin un archivo de sitios, se atienden las localidades listadas de esta área.", "Sem um arquivo de locais, são atendidas as localidades listadas desta área."],
  compare: ["Compare offers", "Comparar ofertas", "Comparar ofertas"],
  addOffer: ["Add a second offer", "Añadir una segunda oferta", "Adicionar uma segunda oferta"],
  otherOffer: ["The other offer: {count:beam|beams} at {slot:slot}.", "La otra oferta: {count:haz|haces} en {slot:slot}.", "A outra oferta: {count:feixe|feixes} em {slot:slot}."],
  swap: ["Edit that one", "Editar esa", "Editar essa"],
  more: ["Link and weather", "Enlace y clima", "Enlace e clima"],
});

function chooseOperatorFiles(): void {
  const input = Object.assign(document.createElement("input"), { type: "file", multiple: true });
  input.onchange = () => input.files?.length && addOperatorFiles([...input.files]);
  input.click();
}

/** Renders the operator's files, how each was read, and the choice of unit if one of them needs it. */
function OperatorFiles() {
  const { beams } = scenario.value.operator;
  const opened = openedFiles.value;
  const { files = [], reports = [], warnings = [], errorReason, choices = {} } = opened ?? {};
  const { unit, spots } = choices;
  const asksSpots =
    spots || warnings.some(({ code }) => code === footprintMessages.sharedBand({ beam: "", count: 0 }).code);
  const asksUnit =
    unit !== undefined || errorReason?.code === footprintMessages.noUnit({ name: "", low: 0, high: 0 }).code;
  const describeFile = (name: string) => {
    const texts = reports.map(localizeMessage).filter((text) => text.startsWith(name));
    return texts.length > 0 ? texts : [name];
  };
  return (
    <>
      {files.length > 0 && (
        <ul class="operator-files">
          {files.map((file) => (
            <li key={file.name}>
              <div>
                {describeFile(file.name).map((text) => (
                  <p key={text}>{text}</p>
                ))}
              </div>
              <Button
                kind="icon"
                icon="close"
                label={t("removeFile", { name: file.name })}
                onClick={() =>
                  readOperatorFiles(
                    files.filter((other) => other !== file),
                    choices,
                  )
                }
              />
            </li>
          ))}
        </ul>
      )}
      {beams && !opened && (
        <p>{t("beams", { count: beams.length, names: truncateList(beams.map(({ name }) => name)) })}</p>
      )}
      {errorReason && (
        <p class="error-text" role="alert">
          {localizeMessage(errorReason)}
        </p>
      )}
      <Warnings warnings={warnings} />
      {asksSpots && (
        <Checkbox
          label={localizeSettingLabel("--footprint-spots")}
          checked={spots === true}
          onChange={(isChecked) => readOperatorFiles(files, { unit, spots: isChecked })}
        />
      )}
      {asksUnit && (
        <Select<FootprintUnit | "unset">
          label={localizeSettingLabel("--footprint-unit")}
          options={[
            ["unset", t("unset")],
            ["dbw", t("dbw")],
            ["dbk", t("dbk")],
            ["relative", t("relative")],
          ]}
          value={unit ?? "unset"}
          onChange={(choice) =>
            readOperatorFiles(files, { spots, unit: choice === "unset" ? undefined : choice })
          }
        />
      )}
      <div class="row">
        {beams && !opened ? (
          <Button icon="close" label={t("remove")} onClick={removeOffer} />
        ) : (
          <Button
            kind={opened ? "plain" : "primary"}
            label={t(opened ? "add" : "open")}
            onClick={chooseOperatorFiles}
          />
        )}
      </div>
      {!beams && !opened && <p class="help">{t("kinds")}</p>}
    </>
  );
}

/** Unlike a plan's slot, it has no automatic value and no slider. */
function OperatorSlot() {
  const name = "satellite.longitudeDeg";
  const { longitudeDeg } = scenario.value.satellite;
  const commitSlot = (text: string) => {
    try {
      return void setScenarioKey(name, text || "auto");
    } catch {
      return () => t("slotHelp");
    }
  };
  return (
    <TextField
      label={localizeSettingLabel(name)}
      text={longitudeDeg === "auto" ? "" : formatLongitude(longitudeDeg, 4)}
      placeholder={t("required")}
      help={t("slotHelp")}
      onCommit={commitSlot}
    />
  );
}

function OtherOffer() {
  const { otherOffer } = scenario.value.lease;
  const isComplete = missingInput.value === undefined || missingInput.value === "sites";
  if (!otherOffer && !isComplete) return null;
  return (
    <Section title={t("compare")}>
      {otherOffer && (
        <p>{t("otherOffer", { count: otherOffer.operator.beams?.length ?? 0, slot: otherOffer.slotDeg })}</p>
      )}
      <div class="row">
        <Button
          label={t(otherOffer ? "swap" : "addOffer")}
          disabled={!isComplete && missingInput.value !== "footprints"}
          onClick={swapOffers}
        />
        {otherOffer && (
          <Button icon="close" label={t("remove")} onClick={() => setScenarioKey("lease.otherOffer", null)} />
        )}
      </div>
    </Section>
  );
}

export function Panel() {
  const { operator, demand, terminal } = scenario.value;
  return (
    <>
      <Section title={t("offer")}>
        <OperatorFiles />
        {operator.beams && (
          <>
            <OperatorSlot />
            {operator.beams.some(({ bandwidthMhz }) => bandwidthMhz === undefined) && (
              <NumberSetting name="operator.bandwidthMhz" unit="MHz" placeholder={t("required")} />
            )}
            <NumberSetting name="antenna.frequencyGhz" unit="GHz" />
            <NumberSetting name="terminal.uplinkFrequencyGhz" unit="GHz" />
            <NumberSetting name="lease.pricePerMhzMonth" placeholder="–" />
          </>
        )}
      </Section>
      <Section title={t("who")}>
        <FileSetting name="demand.sites" />
        <NumberSetting name="demand.committedMbps" unit="Mb/s" placeholder="–" />
        <NumberSetting name="demand.committedReturnMbps" unit="Mb/s" placeholder="–" />
        {!demand.sites && demand.committedMbps !== undefined && (
          <>
            <p class="note">{t("towns")}</p>
            <RegionPicker />
          </>
        )}
        <NumberSetting name="demand.contention" />
        <NumberSetting name="rain.availabilityPercent" unit="%" />
        <KitSetting />
        {!terminal.kits && operator.beams && (
          <>
            <NumberSetting name="terminal.diameterM" unit="m" />
            <NumberSetting name="terminal.powerW" unit="W" />
          </>
        )}
        <NumberSetting name="lease.months" />
        <Warnings warnings={leaseJob.result.value?.lease?.warningCodes ?? []} />
      </Section>
      <OtherOffer />
      <CollapsibleSection title={t("more")}>
        <NumberSetting name="operator.backoffDb" unit="dB" />
        <NumberSetting name="operator.forwardCiDb" unit="dB" />
        <NumberSetting name="operator.returnCiDb" unit="dB" />
        <NumberSetting name="operator.gatewayAvailabilityPercent" unit="%" />
        <NumberSetting name="link.returnBandwidthMhz" unit="MHz" placeholder="–" />
        <NumberSetting name="link.overheadPercent" unit="%" />
        <NumberSetting name="terminal.pointingLossDb" unit="dB" />
        <NumberSetting name="demand.returnRatePercent" unit="%" placeholder="–" />
        <NumberSetting name="rain.rateMmH" unit="mm/h" placeholder="–" />
        <FileSetting name="rain.rateMap" />
        <ModcodSetting name="link.modcods" />
        <ModcodSetting name="terminal.modcods" />
      </CollapsibleSection>
    </>
  );
}
