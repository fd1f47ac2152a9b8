import { useMemo } from "preact/hooks";
import type { Scenario, Sweep } from "../../engine/api/model.js";
import {
  createSweepTable,
  describeBestMetrics,
  describeSweepBound,
  describeSweepVerdict,
  getSweepNotes,
  SWEEP_FORMATS,
  summarizeSweepAssumptions,
} from "../../engine/api/report.js";
import { createTranslator, localizeMessage } from "../../i18n/format-context.js";
import { locale } from "../../i18n/language.js";
import { ResultTable } from "../../studies/result-table.js";
import { StudyBar, StudyPanel } from "../../studies/study-controls.js";
import { Button } from "../../ui/button.js";
import { Charts } from "./charts.js";
import { formatKeyTitle, formatSweepSettings } from "./key-labels.js";
import { Limits } from "./limits.js";
import { openRow, study } from "./state.js";
import { VariedKeys } from "./varied-keys.js";
import "./sweep.css";

const translateTableLabel = createTranslator("sweep.table", {
  table: ["Plans of the sweep", "Planes del barrido", "Planos da varredura"],
  opens: [
    "A point or a row opens its plan.",
    "Un punto o una fila abre su plan.",
    "Um ponto ou uma linha abre seu plano.",
  ],
});

/** Renders the rows of `sweep`. `scenario` is the sweep's base scenario. */
export function SweepTable({ sweep, scenario }: { sweep: Sweep; scenario: Scenario }) {
  return (
    <ResultTable
      class="sweep-table"
      label={translateTableLabel("table")}
      table={useMemo(
        () => createSweepTable(sweep, { keyTitle: formatKeyTitle, hasReasons: true }),
        [sweep, locale.value],
      )}
      selected={sweep.best ?? undefined}
      onSelect={openRow}
      notes={[
        translateTableLabel("opens"),
        ...getSweepNotes(sweep),
        summarizeSweepAssumptions(sweep, scenario),
      ]}
      files={{ names: ["sweep.csv", "sweep.xlsx"], write: (name) => SWEEP_FORMATS.write(sweep, name) }}
    />
  );
}

/** Renders the best plan, or the limits that exclude every plan. */
export function Verdict({ sweep, scenario }: { sweep: Sweep; scenario: Scenario }) {
  const [summary, ...findings] = describeSweepVerdict(sweep, formatSweepSettings);
  const details = [...describeBestMetrics(sweep), ...findings, ...describeSweepBound(sweep, scenario)];
  return (
    <>
      <strong>{localizeMessage(summary)}</strong>
      <p class="note">{details.map(localizeMessage).join(" ")}</p>
    </>
  );
}

const t = createTranslator("sweep", {
  action: ["Run the sweep", "Ejecutar el barrido", "Executar a varredura"],
  question: ["What does each choice cost?", "¿Qué cuesta cada decisión?", "Quanto custa cada escolha?"],
  method: [
    "Plans every combination of the values that you list, and names the best within your limits.",
    "Calcula cada combinación de los valores indicados y señala la mejor dentro de sus límites.",
    "Calcula cada combinação dos valores indicados e aponta a melhor dentro dos seus limites.",
  ],
  empty: [
    "Beams, reflector size, C/I, power and capacity will be charted here.",
    "Aquí se verán los haces, el reflector, la C/I, la potencia y la capacidad.",
    "Aqui aparecerão os feixes, o refletor, a C/I, a potência e a capacidade.",
  ],
  open: ["Open this plan", "Abrir este plan", "Abrir este plano"],
});

export function Panel() {
  const sweep = study.output.value?.result;
  return (
    <StudyPanel
      study={study}
      action={t("action")}
      warnings={sweep?.rows[sweep.best ?? -1]?.summary?.warningCodes}
    >
      <VariedKeys />
      <Limits />
    </StudyPanel>
  );
}

export const shownWork = () => study;

export function Main() {
  const output = study.output.value;
  const sweep = output?.result;
  const bestIndex = sweep?.best ?? null;
  return (
    <>
      <StudyBar
        study={study}
        action={t("action")}
        purpose={[t("question"), t("method")]}
        verdict={output && <Verdict sweep={output.result} scenario={output.scenario} />}
      >
        {bestIndex !== null && <Button kind="primary" label={t("open")} onClick={() => openRow(bestIndex)} />}
      </StudyBar>
      {output && sweep ? (
        <>
          <Charts sweep={sweep} />
          <SweepTable sweep={sweep} scenario={output.scenario} />
        </>
      ) : (
        <p class="sweep-empty">{t("empty")}</p>
      )}
    </>
  );
}
