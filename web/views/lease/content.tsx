import { effect } from "@preact/signals";
import { useEffect } from "preact/hooks";
import type { Lease, Scenario } from "../../engine/api/model.js";
import { buildLeaseDetails, describeLeaseCost, describeLeaseVerdict } from "../../engine/api/report.js";
import { leaseMessages } from "../../engine/api/text.js";
import { DownloadButton } from "../../files/downloads.js";
import { createTranslator, localizeMessage } from "../../i18n/format-context.js";
import { language } from "../../i18n/language.js";
import { ReportSection } from "../../report/report-section.js";
import { viewFileOpener } from "../../state/view-status.js";
import { Button } from "../../ui/button.js";
import { Section } from "../../ui/containers.js";
import { DocumentView } from "../../ui/document-view.js";
import { ErrorMessage, JobProgress } from "../../ui/status.js";
import { study as designStudy } from "../design/panel.js";
import { LeaseMap } from "./map.js";
import { leaseJob, missingInput, openDroppedFiles, tasks, updateLease } from "./state.js";
import "../../studies/studies.css";
import "./lease.css";

export { Panel } from "./panel.js";

// biome-ignore format: a label to a line reads as a table
const t = createTranslator("lease.content", {
  question: ["How much would you lease on a satellite that already flies?", "¿Cuánto habría que arrendar en un satélite que ya está en órbita?", "Quanto seria preciso alugar em um satélite que já está em órbita?"],
  footprints: ["Open the operator’s footprints, or drop them here with your table of sites.", "Abra las huellas del operador, o suéltelas aquí con su tabla de sitios.", "Abra as coberturas da operadora, ou solte-as aqui com a sua tabela de locais."],
  slot: ["The files do not give the satellite’s slot: enter it.", "Los archivos no indican la posición orbital del satélite: escríbala.", "Os arquivos não informam a posição orbital do satélite: digite-a."],
  band: ["The files do not give the band over which the EIRP is spread: enter it.", "Los archivos no indican en qué banda se reparte la PIRE: escríbala.", "Os arquivos não informam em que banda a EIRP se distribui: digite-a."],
  sites: ["Now open your table of sites, or enter a committed rate for the listed towns.", "Ahora abra su tabla de sitios, o indique una tasa garantizada para las localidades listadas.", "Agora abra a sua tabela de locais, ou informe uma taxa garantida para as localidades listadas."],
  map: ["The operator’s footprints", "Las huellas del operador", "As coberturas da operadora"],
  save: ["Save the lease", "Guardar el arriendo", "Salvar o aluguel"],
  siteTable: ["Every site’s verdict", "Veredicto de cada sitio", "Veredito de cada local"],
  report: ["One page with the answer, then each beam, the sites not served and every assumption.", "Una página con la respuesta, y luego cada haz, los sitios sin servicio y todos los supuestos.", "Uma página com a resposta, e depois cada feixe, os locais sem serviço e todas as premissas."],
  ownSatellite: ["Or a satellite of your own?", "¿O un satélite propio?", "Ou um satélite próprio?"],
  designMethod: ["It is designed for the same sites, within the limits of the Design view, and joins the comparison.", "Se diseña para los mismos sitios, con los límites de la vista Diseñar, y se suma a la comparación.", "É projetado para os mesmos locais, com os limites da vista Projetar, e entra na comparação."],
  design: ["Design the satellite", "Diseñar el satélite", "Projetar o satélite"],
});

const NO_CONTOURS: Lease["contours"] = [];

export const shownWork = () => leaseJob;

/** Returns the Design view's result if it is for the sites, rates, kits and weather of `lease`. */
function findMatchingDesign(lease: Lease) {
  const output = designStudy.output.value;
  const getRequirements = ({ demand, rain, terminal, regions }: Scenario) =>
    JSON.stringify([demand, rain, terminal.kits, terminal.diameterM, terminal.powerW, regions]);
  return output && getRequirements(output.scenario) === getRequirements(lease.scenario)
    ? output.result
    : undefined;
}

function LeaseDetails({ lease }: { lease: Lease }) {
  const design = findMatchingDesign(lease);
  const designError = designStudy.error.value;
  return (
    <div class="lease-details">
      <DocumentView document={buildLeaseDetails(lease, { design, omitsCost: true })} />
      <div>
        <ReportSection subject={lease} description={t("report")} />
        {!(design && designStudy.isCurrent.value) && (
          <Section title={t("ownSatellite")}>
            <p class="note">{t("designMethod")}</p>
            <div class="row">
              <Button label={t("design")} disabled={designStudy.running.value} onClick={designStudy.start} />
            </div>
            <JobProgress job={designStudy.job} canStop />
            {designError && <ErrorMessage error={designError} />}
          </Section>
        )}
      </div>
    </div>
  );
}

function LeaseBar({ lease }: { lease?: Lease }) {
  const missing = missingInput.value;
  const cost = lease && describeLeaseCost(lease);
  return (
    <div class="verdict study-bar">
      <div role="status">
        <strong>{lease ? localizeMessage(describeLeaseVerdict(lease)) : t("question")}</strong>
        {cost && <p>{localizeMessage(cost)}</p>}
        {missing && <p>{t(missing)}</p>}
      </div>
      {lease && (
        <div class="row">
          <DownloadButton
            label={t("save")}
            name="lease.geojson"
            createContent={() => tasks.writeLeaseFile({ lease, name: "lease.geojson" })}
          />
          <DownloadButton
            label={t("siteTable")}
            name="sites.xlsx"
            createContent={(runOptions) =>
              tasks.writeLeaseFile(
                {
                  lease,
                  name: "sites.xlsx",
                  isSiteTable: true,
                  language: language.peek(),
                },
                runOptions,
              )
            }
          />
        </div>
      )}
    </div>
  );
}

export function Main() {
  useEffect(() => {
    viewFileOpener.value = openDroppedFiles;
    const stopUpdating = effect(updateLease);
    return () => {
      viewFileOpener.value = undefined;
      stopUpdating();
    };
  }, []);
  const { lease, drawing = lease } = leaseJob.result.value ?? {};
  const other = lease?.other;
  return (
    <>
      <LeaseBar lease={lease} />
      <div class="lease-maps">
        <LeaseMap
          title={other ? localizeMessage(leaseMessages.thisOffer({ slot: lease.slotDeg })) : t("map")}
          slotDeg={drawing?.slotDeg}
          contours={drawing?.contours ?? NO_CONTOURS}
          lease={lease}
        />
        {other && (
          <LeaseMap
            title={localizeMessage(leaseMessages.otherOffer({ slot: other.slotDeg }))}
            slotDeg={other.slotDeg}
            contours={other.contours}
            lease={other}
          />
        )}
        <div class="map-overlay">
          <JobProgress job={leaseJob} />
        </div>
      </div>
      {lease && <LeaseDetails lease={lease} />}
    </>
  );
}
