import { signal } from "@preact/signals";
import * as z from "zod";
import { getReproducingScenario, type Scenario } from "../../engine/api/model.js";
import {
  ALLOCATION_FORMATS,
  createModesTable,
  getModesNotes,
  summarizeAssumptions,
} from "../../engine/api/report.js";
import { createTranslator, localizeMessage } from "../../i18n/format-context.js";
import { PlanMap } from "../../map/plan-map.js";
import { getModeLabel, MODE_FILLS } from "../../settings/allocation-settings.js";
import { fill } from "../../state/display.js";
import type { FillName } from "../../state/fills.js";
import { plan, planJob, scenario } from "../../state/scenario.js";
import { createUrlSignal } from "../../state/url-signal.js";
import { ResultTable } from "../../studies/result-table.js";
import { Spectrum } from "../../studies/spectrum.js";
import { createStudy } from "../../studies/study.js";
import { StudyBar, StudyPanel } from "../../studies/study-controls.js";
import { Button } from "../../ui/button.js";
import { Checkbox } from "../../ui/choices.js";

type Mode = Scenario["allocation"]["mode"];

const t = createTranslator("allocation", {
  action: ["Compare allocations", "Comparar repartos", "Comparar alocações"],
  question: [
    "How much more demand could these beams carry?",
    "¿Cuánta más demanda podrían atender estos haces?",
    "Quanta demanda a mais estes feixes poderiam atender?",
  ],
  method: [
    "Shares out power, channels or time slots by the demand in each beam, and sets each result beside the uniform plan.",
    "Reparte potencia, canales o ranuras de tiempo según la demanda de cada haz, y compara cada resultado con el plan uniforme.",
    "Distribui potência, canais ou intervalos de tempo conforme a demanda de cada feixe, e compara cada resultado com o plano uniforme.",
  ],
  against: ["Against the uniform plan", "Frente al plan uniforme", "Em relação ao plano uniforme"],
  apply: ["Apply: {mode}", "Aplicar: {mode}", "Aplicar: {mode}"],
  map: ["Map of the plan", "Mapa del plan", "Mapa do plano"],
  showSpectrum: ["Show the frequency plan", "Ver el plan de frecuencias", "Ver o plano de frequências"],
  showMap: ["Show the map", "Ver el mapa", "Ver o mapa"],
  table: ["Allocations", "Repartos", "Alocações"],
});

const NON_UNIFORM_MODES = ["power", "band", "hopping"] as const;
const modes = createUrlSignal<readonly Mode[]>(
  "allocation",
  z.array(z.enum(["uniform", ...NON_UNIFORM_MODES])).min(2),
  ["uniform", ...NON_UNIFORM_MODES],
);
const study = createStudy("compareAllocations", modes);
const selectedFill = signal<FillName>("unmet");
const isSpectrumVisible = signal(false);
const selectedMode = signal<Mode>();

/** Returns the plan of the selected row, or else that of the applied mode, or else that of the best mode. */
function getSelectedPlan() {
  const result = study.output.value?.result;
  const findPlan = (mode?: Mode) =>
    result?.plans.find((candidate) => candidate.scenario.allocation.mode === mode);
  return (
    findPlan(selectedMode.value) ??
    findPlan(study.isApplied.value ? scenario.value.allocation.mode : undefined) ??
    findPlan(result?.verdict.best)
  );
}

export function Panel() {
  const toggleMode = (mode: Mode, isOn: boolean) => {
    const enabledModes = NON_UNIFORM_MODES.filter((other) =>
      other === mode ? isOn : modes.value.includes(other),
    );
    // At least one mode must stay enabled. Assigning a new array re-renders the last checkbox as checked.
    modes.value = ["uniform", ...(enabledModes.length > 0 ? enabledModes : [mode])];
  };
  return (
    <StudyPanel study={study} action={t("action")} warnings={getSelectedPlan()?.summary.warningCodes}>
      <fieldset class="stack">
        <legend class="label">{t("against")}</legend>
        {NON_UNIFORM_MODES.map((mode) => (
          <Checkbox
            key={mode}
            label={getModeLabel(mode)}
            checked={modes.value.includes(mode)}
            onChange={(isOn) => toggleMode(mode, isOn)}
          />
        ))}
      </fieldset>
    </StudyPanel>
  );
}

/** Returns the study, or the plan job until the study has a result or an error. */
export const shownWork = () => (study.output.value || study.error.value ? study : planJob);

export function shownPlans() {
  return study.output.value?.result.plans.map((candidate) => ({
    name: candidate.scenario.allocation.mode,
    plan: candidate,
    isSelected: candidate === getSelectedPlan(),
  }));
}

export function Main() {
  const result = study.output.value?.result;
  const selectedPlan = getSelectedPlan();
  const mode = selectedPlan?.scenario.allocation.mode ?? "uniform";
  const [first, ...rest] = result?.verdict.textCodes.map(localizeMessage) ?? [];
  const applyMode = () => {
    if (!selectedPlan) return;
    study.applyScenario({ ...scenario.value, allocation: getReproducingScenario(selectedPlan).allocation });
    fill.value = MODE_FILLS[mode];
  };
  return (
    <>
      <StudyBar
        study={study}
        action={t("action")}
        purpose={[t("question"), t("method")]}
        verdict={
          result && (
            <>
              <strong>{first}</strong> {rest.join(" ")}
            </>
          )
        }
      >
        <Button
          kind="primary"
          label={t("apply", { mode: getModeLabel(mode) })}
          disabled={mode === scenario.value.allocation.mode}
          onClick={applyMode}
        />
        <Button
          label={t(isSpectrumVisible.value ? "showMap" : "showSpectrum")}
          onClick={() => {
            isSpectrumVisible.value = !isSpectrumVisible.value;
          }}
        />
      </StudyBar>
      {selectedPlan && isSpectrumVisible.value ? (
        <div class="spectrum-view">
          <Spectrum plan={selectedPlan} />
        </div>
      ) : (
        <PlanMap
          label={t("map")}
          plan={selectedPlan ?? plan.value}
          fill={selectedFill.value}
          onFill={(name) => {
            selectedFill.value = name;
          }}
        />
      )}
      {result && selectedPlan && (
        <ResultTable
          label={t("table")}
          table={createModesTable(result.plans)}
          notes={[...getModesNotes(result.plans), summarizeAssumptions(selectedPlan.scenario, true)]}
          selected={result.plans.indexOf(selectedPlan)}
          onSelect={(row) => {
            selectedMode.value = result.plans[row].scenario.allocation.mode;
          }}
          files={{
            names: ["allocations.csv", "allocations.xlsx"],
            write: async (name) => ALLOCATION_FORMATS.write(result, name),
          }}
        />
      )}
    </>
  );
}
