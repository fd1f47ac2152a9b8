import { useRef, useState } from "preact/hooks";
import {
  FIELD_EXTENSIONS,
  type FieldName,
  formatCommandLine,
  PLAN_EXTENSIONS,
  type RunOptions,
  SCENARIO_FILE,
} from "../engine/api/model.js";
import { useJob } from "../engine/job.js";
import { createWorkerProxy } from "../engine/worker-queue.js";
import { saveFile, startDownload } from "../files/downloads.js";
import { renderMapImage } from "../files/map-image.js";
import type * as Tasks from "../files/tasks.js";
import { createTranslator, localizeMessage } from "../i18n/format-context.js";
import { mountedMaps } from "../map/context.js";
import { ReportSection } from "../report/report-section.js";
import { comparedReuses, fill, viewName } from "../state/display.js";
import { FILLS, type FillName, needsPatterns } from "../state/fills.js";
import { scenario as settings } from "../state/scenario.js";
import { createShareLink } from "../state/url-sync.js";
import type { ExportablePlan } from "../state/view-status.js";
import { Button } from "../ui/button.js";
import { Segmented, Select } from "../ui/choices.js";
import { Section } from "../ui/containers.js";
import { ListField } from "../ui/number-field.js";
import { ErrorMessage } from "../ui/status.js";

const translateCopyLabel = createTranslator("shell.exportForm.copy", {
  copy: ["Copy", "Copiar", "Copiar"],
  copied: ["Copied", "Copiado", "Copiado"],
});

export function CopyField({ label, text }: { label: string; text: string }) {
  const input = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<string>();
  const copyText = async () => {
    input.current?.select();
    // `navigator.clipboard` is undefined on a page served over plain HTTP from another host.
    await (navigator.clipboard?.writeText(text) ?? document.execCommand("copy"));
    setCopied(text);
  };
  return (
    <div class="copyable">
      <span class="box">
        <input ref={input} type="text" readOnly aria-label={label} value={text} />
      </span>
      <Button
        icon="copy"
        label={translateCopyLabel(copied === text ? "copied" : "copy")}
        disabled={!text}
        onClick={copyText}
      />
    </div>
  );
}

const t = createTranslator("shell.exportForm", {
  link: [
    "A link that holds the whole scenario",
    "Un enlace con todo el escenario",
    "Um link com todo o cenário",
  ],
  command: [
    "The command that gives this plan",
    "El comando que da este plan",
    "O comando que gera este plano",
  ],
  needsFile: ["Download the scenario first.", "Descargue antes el escenario.", "Baixe antes o cenário."],
  beams: ["Beams", "Haces", "Feixes"],
  cells: ["Cells", "Celdas", "Células"],
  contours: ["Gain contours", "Contornos de ganancia", "Contornos de ganho"],
  levels: ["Levels", "Niveles", "Níveis"],
  field: ["Field", "Campo", "Campo"],
  other: ["Scenario and picture", "Escenario e imagen", "Cenário e imagem"],
  scenario: ["Scenario", "Escenario", "Cenário"],
  picture: ["Map as PNG", "Mapa en PNG", "Mapa em PNG"],
});

const fileTasks = createWorkerProxy<typeof Tasks>("files", "plan");
const FORMAT_NAMES: Partial<Record<string, string>> = {
  geojson: "GeoJSON",
  zip: "Shapefile",
  tif: "GeoTIFF",
  gxt: "ITU GXT",
};
/** Alternative extensions of formats that already have a button. */
const EXTENSION_ALIASES = ["json", "tiff"];
const DEFAULT_LEVELS_DB = [-3, -4.3];

function listFields(hasPatterns: boolean) {
  return (Object.keys(FILLS) as FillName[]).flatMap((name) => {
    const { field, label } = FILLS[name];
    return field && (hasPatterns || !needsPatterns(name)) ? [{ field, label }] : [];
  });
}

function FormatButtons({
  extensions,
  onChoose,
}: {
  extensions: readonly string[];
  onChoose: (extension: string) => void;
}) {
  return (
    <div class="row">
      {extensions
        .filter((extension) => !EXTENSION_ALIASES.includes(extension))
        .map((extension) => (
          <Button
            key={extension}
            icon="download"
            label={FORMAT_NAMES[extension] ?? extension.toUpperCase()}
            onClick={() => onChoose(extension)}
          />
        ))}
    </div>
  );
}

export function ExportForm({ exportedPlan, isStale }: { exportedPlan: ExportablePlan; isStale: boolean }) {
  const { name: planName, plan, design, fleet } = exportedPlan;
  const { scenario } = fleet ?? plan;
  // The worker has the Plan view's plan in its cache. Any other plan is sent, so that it is not computed again.
  const source = planName ? { plan } : { scenario };
  // The link must reproduce the screen, and a view recomputes its plans from the current settings.
  const linkScenario = planName && !isStale ? settings.value : scenario;
  const linkJob = useJob(() => createShareLink(linkScenario), [linkScenario]);
  const [asContours, setAsContours] = useState(false);
  const [levelsDb, setLevelsDb] = useState(DEFAULT_LEVELS_DB);
  const hasPatterns = !scenario.operator.beams;
  const fields = listFields(hasPatterns);
  const [chosenField, setField] = useState<FieldName | undefined>(FILLS[fill.value].field);
  const field = fields.find(({ field }) => field === chosenField)?.field ?? (hasPatterns ? "ci" : "eirp");
  const command =
    viewName.value === "compare"
      ? formatCommandLine(linkScenario, comparedReuses.value)
      : plan.fleet
        ? formatCommandLine(linkScenario, undefined, "fleet")
        : formatCommandLine(scenario);

  const downloadExport = (
    stem: string,
    extension: string,
    createContent: (name: string, runOptions: RunOptions) => Promise<string | Uint8Array>,
  ) => {
    const name = `${[stem, planName].filter(Boolean).join("-")}.${extension}`;
    startDownload(name, (runOptions) => createContent(name, runOptions), isStale);
  };
  return (
    <>
      <Section title={t("link")}>
        {linkJob.error.value ? (
          <ErrorMessage error={linkJob.error.value} />
        ) : (
          <CopyField label={t("link")} text={linkJob.result.value ?? ""} />
        )}
      </Section>
      <ReportSection subject={fleet ?? design ?? (planName ? plan : scenario)} isStale={isStale} />
      {!fleet && (
        <>
          <Section title={t("beams")}>
            {hasPatterns && (
              <Segmented
                label={t("beams")}
                options={[
                  [false, t("cells")],
                  [true, t("contours")],
                ]}
                value={asContours}
                onChange={setAsContours}
              />
            )}
            {asContours && (
              <ListField
                label={t("levels")}
                setting="--contours"
                unit="dB"
                values={levelsDb}
                onChange={(levels) =>
                  setLevelsDb(levels.length > 0 ? levels.map((db) => -Math.abs(db)) : DEFAULT_LEVELS_DB)
                }
              />
            )}
            <FormatButtons
              extensions={PLAN_EXTENSIONS}
              onChoose={(extension) =>
                downloadExport(asContours ? "contours" : "plan", extension, (name, runOptions) =>
                  fileTasks.writePlanFile(
                    { ...source, design, name, contourLevelsDb: asContours ? levelsDb : undefined },
                    runOptions,
                  ),
                )
              }
            />
          </Section>
          <Section title={t("field")}>
            <Select
              label={t("field")}
              prompt=""
              options={fields.map(({ field, label }) => [field, localizeMessage(label)])}
              value={field}
              onChange={setField}
            />
            <FormatButtons
              extensions={FIELD_EXTENSIONS}
              onChoose={(extension) =>
                downloadExport(field, extension, (name, runOptions) =>
                  fileTasks.writeFieldFile({ ...source, name, field }, runOptions),
                )
              }
            />
          </Section>
        </>
      )}
      <Section title={t("other")}>
        <div class="row">
          <Button
            icon="download"
            label={t("scenario")}
            onClick={() => saveFile(SCENARIO_FILE, `${JSON.stringify(scenario, null, 2)}\n`, isStale)}
          />
          <Button
            icon="download"
            label={t("picture")}
            disabled={mountedMaps.size === 0}
            onClick={() => startDownload("map.png", renderMapImage)}
          />
        </div>
      </Section>
      <Section title={t("command")}>
        <CopyField label={t("command")} text={command.text} />
        {command.needsFile && <p class="note">{t("needsFile")}</p>}
      </Section>
    </>
  );
}
