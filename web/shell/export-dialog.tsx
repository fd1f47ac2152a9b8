import { signal } from "@preact/signals";
import { useRef, useState } from "preact/hooks";
import { useJob } from "../engine/job.js";
import { shownFiles, startDownload } from "../files/downloads.js";
import { createTranslator } from "../i18n/format-context.js";
import { viewName } from "../state/display.js";
import { plan, planJob } from "../state/scenario.js";
import {
  type ExportablePlan,
  getStaleTagStyle,
  viewPlansGetter,
  viewStatusGetter,
} from "../state/view-status.js";
import { Button } from "../ui/button.js";
import { Select } from "../ui/choices.js";
import { Dialog, Section } from "../ui/containers.js";
import { ErrorMessage } from "../ui/status.js";
import { Notifications } from "./notifications.js";

export const isExportDialogOpen = signal(false);

const t = createTranslator("shell.exportDialog", {
  export: ["Export", "Exportar", "Exportar"],
  which: ["The plan to export", "Plan que se exporta", "O plano a exportar"],
  shownFiles: ["This view’s results", "Resultados de esta vista", "Resultados desta vista"],
  ofPlanView: [
    "The files below are of the plan in the Plan view.",
    "Los archivos de abajo son del plan de la vista Plan.",
    "Os arquivos abaixo são do plano da vista Plano.",
  ],
  stale: [
    "These files are of the last good plan, and not of the settings on screen.",
    "Estos archivos son del último plan válido, y no de los ajustes en pantalla.",
    "Estes arquivos são do último plano válido, e não das configurações na tela.",
  ],
});

function ExportDialogContent() {
  const formJob = useJob(() => import("./export-form.js"), []);
  const formModule = formJob.result.value;
  const wasStale = useRef(false);
  const [chosenIndex, setIndex] = useState<number>();
  const activeViewPlans = viewPlansGetter.value?.();
  const plans: readonly ExportablePlan[] =
    activeViewPlans ?? (plan.value ? [{ name: "", plan: plan.value }] : []);
  const index =
    chosenIndex ??
    Math.max(
      0,
      plans.findIndex(({ isSelected }) => isSelected),
    );
  const jobStatus = (activeViewPlans && viewStatusGetter.value?.()) || planJob;
  const [selectedPlan, isStale, error] = [
    plans[index] ?? plans[0],
    jobStatus.isStale.value,
    formJob.error.value ?? jobStatus.error.value,
  ];
  // No button may move once it is shown: the dialog opens with its form, and the banner keeps its space.
  if (!formModule && !formJob.error.value) return null;
  wasStale.current ||= isStale;
  return (
    <Dialog
      title={t("export")}
      onClose={() => {
        isExportDialogOpen.value = false;
      }}
    >
      <div class={isStale ? "stale" : undefined} style={getStaleTagStyle()}>
        {wasStale.current && (
          <p class="banner stale-bar" role="status" style={isStale ? undefined : { visibility: "hidden" }}>
            {t("stale")}
          </p>
        )}
        {shownFiles.value.length > 0 && (
          <Section title={t("shownFiles")}>
            <div class="row">
              {shownFiles.value.map((file) => (
                <Button
                  key={file}
                  icon="download"
                  label={file.current.name}
                  onClick={() => startDownload(file.current.name, file.current.createContent)}
                />
              ))}
            </div>
          </Section>
        )}
        {!activeViewPlans && viewName.value !== "plan" && (
          <Section>
            <p class="note">{t("ofPlanView")}</p>
          </Section>
        )}
        {plans.length > 1 && (
          <Section>
            <Select
              label={t("which")}
              options={plans.map(({ name }, i) => [i, name])}
              value={index}
              onChange={setIndex}
            />
          </Section>
        )}
        {selectedPlan && formModule && (
          <formModule.ExportForm exportedPlan={selectedPlan} isStale={isStale} />
        )}
      </div>
      {!(selectedPlan && formModule) && (error ? <ErrorMessage error={error} /> : <progress />)}
      <Notifications />
    </Dialog>
  );
}

export function ExportDialog() {
  return isExportDialogOpen.value ? <ExportDialogContent /> : null;
}
