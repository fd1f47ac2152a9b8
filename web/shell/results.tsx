import type { ComponentChildren } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Scenario } from "../engine/api/model.js";
import { createTranslator, formatError } from "../i18n/format-context.js";
import { canUndo, planJob, replan, scenario, undo } from "../state/scenario.js";
import { getStaleTagStyle, unappliedDesign, viewStatusGetter } from "../state/view-status.js";
import { Button } from "../ui/button.js";

const t = createTranslator("shell.results", {
  stale: ["Out of date.", "Desactualizado.", "Desatualizado."],
  changed: [
    "The settings have changed since this result.",
    "Los ajustes han cambiado desde este resultado.",
    "As configurações mudaram desde este resultado.",
  ],
  lastGood: [
    "This is the last good result, from earlier settings.",
    "Este es el último resultado válido, de ajustes anteriores.",
    "Este é o último resultado válido, de configurações anteriores.",
  ],
  updating: ["Out of date: updating…", "Desactualizado: calculando…", "Desatualizado: calculando…"],
  notTheDesign: [
    "These results and files are of the plan, not of the satellite that you designed.",
    "Estos resultados y archivos son del plan, no del satélite que diseñó.",
    "Estes resultados e arquivos são do plano, não do satélite que você projetou.",
  ],
  stopped: ["The computation was stopped.", "Se detuvo el cálculo.", "O cálculo foi interrompido."],
  restart: ["Compute again", "Calcular de nuevo", "Calcular de novo"],
  applyDesign: ["Use the design", "Usar el diseño", "Usar o projeto"],
  undo: ["Undo the change", "Deshacer el cambio", "Desfazer a alteração"],
});

/**
 * Wraps a view's results and marks them when they are stale: a sticky banner reports it, with the error if the
 * settings are invalid, the values are grayed out, and each download button is tagged. `isOfPlan` is true for a view
 * that describes a part of the planned satellite.
 */
export function Results({ isOfPlan, children }: { isOfPlan: boolean; children: ComponentChildren }) {
  const jobStatus = viewStatusGetter.value?.();
  const [isStale, isRunning, error] = [
    jobStatus?.isStale.value,
    jobStatus?.running.value,
    jobStatus?.error.value,
  ];
  const isStopped = jobStatus === planJob && !isRunning && !error && (isStale || !planJob.result.value);
  // The banner shifts the map, so it neither appears nor disappears while the job is running.
  const hasBar = useRef(false);
  hasBar.current = Boolean(isStale && (hasBar.current || !isRunning));
  // Undo is offered only if a change of the scenario caused the error.
  const lastValidScenario = useRef<Scenario>(undefined);
  useEffect(() => {
    if (isRunning === false && !error) lastValidScenario.current = scenario.peek();
  }, [isRunning]);
  const isCausedByChange =
    planJob.error.value !== undefined ||
    (!jobStatus?.runsOnDemand && (lastValidScenario.current ?? scenario.value) !== scenario.value);
  return (
    <main class={hasBar.current ? "stale" : isStale ? "updating" : undefined} style={getStaleTagStyle()}>
      {(hasBar.current || error || isStopped) && (
        <div
          class={error ? "banner stale-bar error-banner" : "banner stale-bar"}
          role={error ? "alert" : "status"}
        >
          <p>
            {isStale && (
              <>
                <strong>{t("stale")}</strong> {t(error || isStopped ? "lastGood" : "changed")}{" "}
              </>
            )}
            {error && formatError(error)}
            {isStopped && t("stopped")}
          </p>
          {isStopped && <Button label={t("restart")} onClick={replan} />}
          {(isStopped || (error && isCausedByChange)) && canUndo.value && (
            <Button label={t("undo")} onClick={undo} />
          )}
        </div>
      )}
      {isOfPlan && unappliedDesign.value && (
        <div class="banner stale-bar" role="status">
          <p>{t("notTheDesign")}</p>
          <Button label={t("applyDesign")} onClick={unappliedDesign.value.apply} />
        </div>
      )}
      {isStale && !hasBar.current && <p class="updating-tag">{t("updating")}</p>}
      {children}
    </main>
  );
}
