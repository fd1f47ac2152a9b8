import { useEffect } from "preact/hooks";
import type { AntennaDescription, PlannedAntenna } from "../../engine/api/model.js";
import {
  type AntennaSection,
  buildPlannedAntennaSection,
  buildReflectorSections,
} from "../../engine/api/report.js";
import { createWorkerProxy } from "../../engine/worker-queue.js";
import { formatNumber, formatPlainNumber, formatQuantity } from "../../i18n/format.js";
import { createTranslator, localizeMessage } from "../../i18n/format-context.js";
import { scenario } from "../../state/scenario.js";
import { Tile } from "../../studies/chart-tile.js";
import { DocumentView } from "../../ui/document-view.js";
import { Headlines } from "../../ui/metrics.js";
import { JobProgress } from "../../ui/status.js";
import { PlannedDrawings, ReflectorDrawings } from "./drawings.js";
import { antennaJob, feedPolarization, selectedBeam } from "./panel.js";
import type * as Tasks from "./tasks.js";
import "../../studies/studies.css";
import "./antenna.css";

export { Panel } from "./panel.js";

const t = createTranslator("antenna", {
  diameter: ["Reflector diameter", "Diámetro del reflector", "Diâmetro do refletor"],
  at: ["at {ghz} GHz", "a {ghz} GHz", "a {ghz} GHz"],
  width: ["Half-power beamwidth", "Ancho a media potencia", "Largura de meia potência"],
  nominal: ["solved; nominal {deg}°", "calculado; nominal {deg}°", "calculada; nominal {deg}°"],
  gain: ["Peak gain", "Ganancia máxima", "Ganho máximo"],
  efficiency: [
    "solved; efficiency {share}",
    "calculada; eficiencia {share}",
    "calculado; eficiência {share}",
  ],
  sideLobe: ["Highest side lobe", "Mayor lóbulo lateral", "Maior lóbulo lateral"],
  relative: ["relative to the peak", "respecto al máximo", "em relação ao pico"],
  aperture: ["Aperture diameter", "Diámetro de la apertura", "Diâmetro da abertura"],
  reflectors: ["Reflectors", "Reflectores", "Refletores"],
  zones: ["zones: {count}", "zonas: {count}", "zonas: {count}"],
  elements: ["Elements", "Elementos", "Elementos"],
  pitch: ["{pitch} wavelengths apart", "a {pitch} longitudes de onda", "a {pitch} comprimentos de onda"],
  taper: ["Edge taper", "Atenuación en el borde", "Atenuação na borda"],
  smallestHorn: ["of the smallest horn", "de la bocina más pequeña", "da menor corneta"],
  scanLoss: ["Scan loss", "Pérdida por barrido", "Perda de varredura"],
  greatest: ["the greatest of any beam", "la mayor de todos los haces", "a maior entre os feixes"],
  linear: ["linear feed", "alimentador lineal", "alimentador linear"],
  circular: ["circular feed", "alimentador circular", "alimentador circular"],
});

const tasks = createWorkerProxy<typeof Tasks>("views/antenna");

function AntennaHeadlines({ antenna }: { antenna: AntennaDescription }) {
  const { diameterM, frequencyGhz, beamwidthDeg, solver } = antenna;
  return (
    <Headlines
      items={[
        {
          name: t("diameter"),
          value: formatNumber(diameterM, 2),
          unit: "m",
          note: t("at", { ghz: formatPlainNumber(frequencyGhz) }),
        },
        {
          name: t("width"),
          value: formatQuantity(solver.halfPowerBeamwidthDeg, "°", 3),
          note: t("nominal", { deg: formatPlainNumber(beamwidthDeg, 3) }),
        },
        {
          name: t("gain"),
          value: formatNumber(solver.peakGainDbi, 1),
          unit: "dBi",
          note: t("efficiency", { share: formatQuantity(100 * solver.efficiency, "%") }),
        },
        { name: t("sideLobe"), value: formatNumber(solver.sideLobeDb, 1), unit: "dB", note: t("relative") },
        { name: "XPD", value: formatNumber(solver.xpdDb, 1), unit: "dB", note: t(solver.polarization) },
      ]}
    />
  );
}

function PlannedAntennaHeadlines({
  antenna,
  planned,
}: {
  antenna: AntennaDescription;
  planned: PlannedAntenna;
}) {
  const isArray = planned.model === "array";
  const modelItems = isArray
    ? [
        {
          name: t("elements"),
          value: formatNumber(planned.elements),
          note: t("pitch", { pitch: formatNumber(planned.elementPitchWavelengths, 2) }),
        },
      ]
    : [
        {
          name: t("reflectors"),
          value: formatNumber(planned.reflectors),
          note: t("zones", { count: planned.zones.length }),
        },
        {
          name: t("taper"),
          value: formatNumber(planned.edgeTaperDb, 1),
          unit: "dB",
          note: t("smallestHorn"),
        },
      ];
  return (
    <Headlines
      items={[
        {
          name: t(isArray ? "aperture" : "diameter"),
          value: formatNumber(antenna.diameterM, 2),
          unit: "m",
          note: t("at", { ghz: formatPlainNumber(antenna.frequencyGhz) }),
        },
        ...modelItems,
        {
          name: t("scanLoss"),
          value: formatNumber(planned.maxScanLossDb, 1),
          unit: "dB",
          note: t("greatest"),
        },
      ]}
    />
  );
}

function SectionTile({ title, body }: AntennaSection) {
  return (
    <Tile title={localizeMessage(title)}>
      <DocumentView document={body} />
    </Tile>
  );
}

export const shownWork = () => antennaJob;

export function Main() {
  useEffect(() => {
    const input = { scenario: scenario.value, feed: feedPolarization.value, beam: selectedBeam.value };
    antennaJob.start((runOptions) => tasks.computeAntennaDescription(input, runOptions));
  }, [scenario.value, feedPolarization.value, selectedBeam.value]);
  const antenna = antennaJob.result.value;
  const planned = antenna?.planned;
  return (
    <div class="antenna">
      <JobProgress job={antennaJob} />
      {antenna &&
        (planned && planned.model !== "ideal" ? (
          <PlannedAntennaHeadlines antenna={antenna} planned={planned} />
        ) : (
          <AntennaHeadlines antenna={antenna} />
        ))}
      {antenna && planned && (
        <div class="tiles planned">
          <SectionTile {...buildPlannedAntennaSection(planned, antenna.warningCodes)} />
          <PlannedDrawings planned={planned} />
        </div>
      )}
      {antenna && planned?.model !== "array" && (
        <div class="tiles reflector">
          <ReflectorDrawings antenna={antenna} />
          {buildReflectorSections(antenna).map((section) => (
            <SectionTile key={section.title.code} {...section} />
          ))}
        </div>
      )}
    </div>
  );
}
