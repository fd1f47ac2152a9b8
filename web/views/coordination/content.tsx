import { useEffect, useMemo } from "preact/hooks";
import { formatBand, type RunOptions } from "../../engine/api/model.js";
import {
  buildCoordinationDetails,
  type CoordinationResult,
  describeCoordinates,
  describeCoordinationVerdict,
  getCoordinationHeadline,
  renderOffAxisChart,
} from "../../engine/api/report.js";
import { coordinationMessages, coordinationReportMessages as engine } from "../../engine/api/text.js";
import { useJob } from "../../engine/job.js";
import { createWorkerProxy } from "../../engine/worker-queue.js";
import { DownloadButton } from "../../files/downloads.js";
import { formatNumber } from "../../i18n/format.js";
import { createTranslator, formatContext, localizeMessage } from "../../i18n/format-context.js";
import { locale } from "../../i18n/language.js";
import { scenario } from "../../state/scenario.js";
import { DocumentView } from "../../ui/document-view.js";
import { type Headline, Headlines } from "../../ui/metrics.js";
import { JobProgress } from "../../ui/status.js";
import { coordinationJob } from "./panel.js";
import type * as Tasks from "./tasks.js";
import "../../studies/studies.css";
import "./coordination.css";

export { Panel } from "./panel.js";

const t = createTranslator("coordination", {
  flux: ["Highest user flux", "Flujo máximo de usuario", "Fluxo máximo de usuário"],
  margin: ["Smallest flux margin", "Menor margen de flujo", "Menor margem de fluxo"],
  noLimit: ["no limit listed", "sin límite en la lista", "sem limite na lista"],
  ci: ["Lowest C/I from a neighbour", "Menor C/I de un vecino", "Menor C/I de um vizinho"],
  assumed: ["{name}, assumed", "{name}, supuesto", "{name}, suposto"],
  spill: ["Highest flux abroad", "Flujo máximo en el exterior", "Fluxo máximo no exterior"],
  filing: ["Filing (zip)", "Notificación (zip)", "Notificação (zip)"],
  chart: ["Chart", "Gráfico", "Gráfico"],
});

const tasks = createWorkerProxy<typeof Tasks>("views/coordination");

function createHeadlines({
  coordination: { pfd, neighbors, neighborsAssumed, countries },
}: CoordinationResult): Headline[] {
  const [smallestMargin] = pfd.limits
    .filter(({ isBinding }) => isBinding)
    .sort((a, b) => a.marginDb - b.marginDb);
  const [worstNeighbor] = neighbors
    .filter(({ ciDb }) => ciDb !== null)
    .sort((a, b) => Number(a.ciDb) - Number(b.ciDb));
  const [worstCountry] = countries;
  const unit = "dBW/m²/MHz";
  return [
    {
      name: t("flux"),
      value: formatNumber(pfd.highestDbwM2Mhz, 1),
      unit,
      note: localizeMessage(describeCoordinates(pfd)),
    },
    {
      name: t("margin"),
      value: formatNumber(smallestMargin?.marginDb, 1),
      unit: smallestMargin && "dB",
      note: smallestMargin ? localizeMessage(formatBand(smallestMargin.bandGhz)) : t("noLimit"),
    },
    {
      name: t("ci"),
      value: formatNumber(worstNeighbor?.ciDb, 1),
      unit: worstNeighbor && "dB",
      note:
        worstNeighbor &&
        (neighborsAssumed
          ? t("assumed", {
              name: localizeMessage(coordinationMessages.slot({ slot: worstNeighbor.longitudeDeg })),
            })
          : worstNeighbor.name),
    },
    {
      name: t("spill"),
      value: formatNumber(worstCountry?.highestPfdDbwM2Mhz, 1),
      unit: worstCountry && unit,
      note: worstCountry && localizeMessage(engine.country({ iso: worstCountry.iso })),
    },
  ];
}

function CoordinationReport({ checked }: { checked: CoordinationResult }) {
  const { scenario: requestedScenario, coordination } = checked;
  const chartWidth = Math.min(640, Math.max(400, innerWidth));
  const chart = useJob(
    () => renderOffAxisChart(coordination.terminal, formatContext, chartWidth),
    [checked, locale.value],
  ).result.value;
  const details = useMemo(
    () => buildCoordinationDetails(coordination, requestedScenario, chart),
    [checked, chart],
  );
  const [summary, ...otherSentences] = describeCoordinationVerdict(coordination);
  const getFileProps = (name: string) => ({
    name,
    createContent: (runOptions: RunOptions) => tasks.writeCoordinationFile({ ...checked, name }, runOptions),
  });
  return (
    <>
      <Headlines items={createHeadlines(checked)} />
      <div class="verdict study-bar">
        <div role="status">
          <strong>{localizeMessage(summary)}</strong>
          {otherSentences.map(localizeMessage).map((sentence) => (
            <p key={sentence}>{sentence}</p>
          ))}
          <p class="note">
            {localizeMessage(getCoordinationHeadline(coordination, requestedScenario))}.{" "}
            {localizeMessage(engine.screening())}
          </p>
        </div>
        <div class="row">
          <DownloadButton label={t("filing")} {...getFileProps("filing.zip")} />
          <DownloadButton label="Excel" {...getFileProps("coordination.xlsx")} />
          <DownloadButton
            label={t("chart")}
            name="terminals.svg"
            createContent={() => renderOffAxisChart(coordination.terminal, formatContext)}
          />
        </div>
      </div>
      <div class="coordination">
        <DocumentView document={details} />
      </div>
    </>
  );
}

export const shownWork = () => coordinationJob;

export function Main() {
  const [requestedScenario, checked] = [scenario.value, coordinationJob.result.value];
  useEffect(
    () =>
      coordinationJob.start(async (runOptions) => ({
        scenario: requestedScenario,
        coordination: await tasks.coordinate(requestedScenario, runOptions),
      })),
    [requestedScenario],
  );
  return (
    <>
      <div class="coordination-progress">
        <JobProgress job={coordinationJob} />
      </div>
      {checked && <CoordinationReport checked={checked} />}
    </>
  );
}
