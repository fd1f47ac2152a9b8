import * as z from "zod";
import { getReproducingScenario, type OptimizeOptions, type Optimum } from "../../engine/api/model.js";
import {
  createOptimumTable,
  describeOptimumCost,
  describeOptimumSaving,
  listAssumptions,
} from "../../engine/api/report.js";
import { optimizeMessages } from "../../engine/api/text.js";
import { createTranslator, localizeMessage } from "../../i18n/format-context.js";
import { PlanMap } from "../../map/plan-map.js";
import { plan, planJob } from "../../state/scenario.js";
import { createUrlSignal } from "../../state/url-signal.js";
import { ResultTable } from "../../studies/result-table.js";
import { createStudy } from "../../studies/study.js";
import { StudyBar, StudyPanel } from "../../studies/study-controls.js";
import { Button } from "../../ui/button.js";
import { Checkbox } from "../../ui/choices.js";

export function OptimumTable({ optimum }: { optimum: Optimum }) {
  return (
    <ResultTable
      label={t("beforeAndAfter")}
      table={createOptimumTable(optimum)}
      notes={[optimizeMessages.columnsNote(), ...listAssumptions(optimum.plan.scenario)]}
    />
  );
}

const t = createTranslator("optimize", {
  beforeAndAfter: ["Before and after", "Antes y después", "Antes e depois"],
  action: ["Find the fewest beams", "Buscar el mínimo de haces", "Buscar o mínimo de feixes"],
  question: [
    "Can fewer beams cover this area?",
    "¿Bastan menos haces para esta área?",
    "Menos feixes bastam para esta área?",
  ],
  method: [
    "Shifts and turns the lattice, and breaks ties by C/I. Every beam saved is a feed and an amplifier.",
    "Desplaza y gira la malla, y desempata por C/I. Cada haz que se ahorra es un alimentador y un amplificador.",
    "Desloca e gira a grade, e desempata pela C/I. Cada feixe poupado é um alimentador e um amplificador.",
  ],
  slot: ["Also try other orbital slots", "Probar también otras posiciones", "Testar também outras posições"],
  apply: ["Apply to the plan", "Aplicar al plan", "Aplicar ao plano"],
  applied: ["Applied", "Aplicado", "Aplicado"],
  map: ["Map of the plan", "Mapa del plan", "Mapa do plano"],
  optimized: ["Map of the optimised plan", "Mapa del plan optimizado", "Mapa do plano otimizado"],
});

const options = createUrlSignal<OptimizeOptions>(
  "optimize",
  z.object({ searchSlot: z.boolean().optional() }),
  {},
);
const study = createStudy("optimize", options);

export function Panel() {
  return (
    <StudyPanel
      study={study}
      action={t("action")}
      warnings={study.output.value?.result.plan.summary.warningCodes}
    >
      <Checkbox
        label={t("slot")}
        checked={options.value.searchSlot ?? false}
        onChange={(searchSlot) => {
          options.value = { searchSlot };
        }}
      />
    </StudyPanel>
  );
}

function OptimumSummary({ optimum }: { optimum: Optimum }) {
  const {
    "satellite.longitudeDeg": slot,
    "layout.rotationDeg": deg,
    "layout.offset": offset,
  } = optimum.settings;
  return (
    <>
      <strong>{localizeMessage(describeOptimumSaving(optimum))}</strong>{" "}
      {localizeMessage(describeOptimumCost(optimum))}
      <p class="note">
        {localizeMessage(optimizeMessages.placement({ slot, deg, east: offset[0], north: offset[1] }))}
      </p>
    </>
  );
}

/** Returns the study, or the plan job until the study has a result or an error. */
export const shownWork = () => (study.output.value || study.error.value ? study : planJob);

export function shownPlans() {
  const optimum = study.output.value?.result;
  return optimum && [{ name: "optimized", plan: optimum.plan }];
}

export function Main() {
  const optimum = study.output.value?.result;
  const isApplied = study.isApplied.value;
  return (
    <>
      <StudyBar
        study={study}
        action={t("action")}
        purpose={[t("question"), t("method")]}
        verdict={optimum && <OptimumSummary optimum={optimum} />}
      >
        <Button
          kind="primary"
          label={t(isApplied ? "applied" : "apply")}
          disabled={isApplied}
          onClick={() => optimum && study.applyScenario(getReproducingScenario(optimum.plan))}
        />
      </StudyBar>
      <PlanMap label={t(optimum ? "optimized" : "map")} plan={optimum?.plan ?? plan.value} fill="reuse" />
      {optimum && <OptimumTable optimum={optimum} />}
    </>
  );
}
