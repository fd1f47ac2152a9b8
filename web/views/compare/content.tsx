import { computed, effect } from "@preact/signals";
import { useEffect } from "preact/hooks";
import {
  type Comparison,
  getComparisonCases,
  hasMixedAntennaModels,
  type ModeledPlan,
} from "../../engine/api/model.js";
import {
  COMPARISON_FORMATS,
  collectSchemeWarnings,
  createComparisonTable,
  getComparisonNotes,
  listComparisonAssumptions,
} from "../../engine/api/report.js";
import { createTranslator, localizeMessage } from "../../i18n/format-context.js";
import { Toolbar } from "../../map/toolbar.js";
import { ReportSection } from "../../report/report-section.js";
import { AdvancedSettings } from "../../settings/advanced-settings.js";
import { BeamwidthSetting, SlotSetting } from "../../settings/basic-settings.js";
import { RegionPicker } from "../../settings/region-picker.js";
import { comparedReuses, fillNameSchema } from "../../state/display.js";
import type { FillName } from "../../state/fills.js";
import { createUrlSignal } from "../../state/url-signal.js";
import { ResultTable } from "../../studies/result-table.js";
import { createStudy } from "../../studies/study.js";
import { Section } from "../../ui/containers.js";
import { JobProgress, Warnings } from "../../ui/status.js";
import { CaseSelector } from "./case-selector.js";
import { Distribution } from "./distribution.js";
import { LinkedMaps } from "./linked-maps.js";
import "./compare.css";

const t = createTranslator("compare", {
  ci: [
    "C/I is the wanted signal over the interference from other beams. Higher is better.",
    "La C/I es la señal deseada sobre la interferencia de otros haces. Cuanto más alta, mejor.",
    "A C/I é o sinal desejado sobre a interferência de outros feixes. Quanto maior, melhor.",
  ],
  colorsAndCi: [
    "Cells of one colour share a frequency and interfere; C/I is signal over interference. More colours separate them, at a cost in band.",
    "Las celdas de un color comparten frecuencia y se interfieren; la C/I es señal sobre interferencia. Más colores las alejan, a costa de banda.",
    "Células de uma cor usam a mesma frequência e interferem entre si; a C/I é sinal sobre interferência. Mais cores as afastam, à custa de banda.",
  ],
  schemes: ["Schemes", "Esquemas", "Esquemas"],
});

export function SchemeTable({ plans }: { plans: readonly ModeledPlan[] }) {
  return (
    <ResultTable
      class="scheme-table"
      label={t("schemes")}
      table={createComparisonTable(plans, true)}
      notes={[...getComparisonNotes(plans), ...listComparisonAssumptions(plans)]}
      files={{
        names: ["compare.csv", "compare.xlsx"],
        write: (name) => COMPARISON_FORMATS.write({ plans }, name),
      }}
    />
  );
}

export function VerdictText({ comparison: { plans, verdict } }: { comparison: Comparison }) {
  const [best, reason] = verdict.textCodes.map(localizeMessage);
  return (
    <div class="verdict" role="status">
      <p>
        <strong>{best}</strong> {reason}
      </p>
      <p class="note">{t(hasMixedAntennaModels(plans) ? "ci" : "colorsAndCi")}</p>
    </div>
  );
}

const study = createStudy("compare", comparedReuses, { runsOnDemand: false });
/** Its plans share the page's `regions` object, because the camera compares that by identity. */
const shownComparison = computed((): Comparison | undefined => {
  if (!study.output.value) return undefined;
  const {
    result,
    scenario: { regions },
  } = study.output.value;
  return {
    ...result,
    plans: result.plans.map((plan) => ({ ...plan, scenario: { ...plan.scenario, regions } })),
  };
});
/** Defaults to the lowest total C/I, to which the target applies. */
const fill = createUrlSignal("compare.fill", fillNameSchema, "total-lowest");

function onFill(name: FillName): void {
  fill.value = name;
}

export function Panel() {
  const warnings = collectSchemeWarnings(shownComparison.value?.plans ?? []);
  return (
    <>
      <Section>
        <CaseSelector />
        <RegionPicker />
        <BeamwidthSetting />
        <SlotSetting />
        <Warnings warnings={warnings} />
      </Section>
      {shownComparison.value && <ReportSection subject={shownComparison.value} />}
      <AdvancedSettings />
    </>
  );
}

export const shownWork = () => study;
export function shownPlans() {
  const plans = shownComparison.value?.plans ?? [];
  return getComparisonCases(plans).map(({ name }, index) => ({
    name,
    plan: plans[index],
    isSelected: name === shownComparison.value?.verdict.best,
  }));
}

export function Main() {
  useEffect(() => effect(study.update), []);
  const comparison = shownComparison.value;
  return (
    <div class="comparison">
      <div class="map-overlay">
        <JobProgress job={study.job} />
      </div>
      {comparison && (
        <>
          <div class="comparison-overview">
            <VerdictText comparison={comparison} />
            {comparison.warningCodes.length > 0 && (
              <Section>
                <Warnings warnings={comparison.warningCodes} />
              </Section>
            )}
            <Toolbar fill={fill.value} onFill={onFill} />
            <LinkedMaps comparison={comparison} fill={fill.value} onFill={onFill} />
          </div>
          <div class="comparison-details">
            <p>{comparison.verdict.textCodes.slice(2).map(localizeMessage).join(" ")}</p>
            <Distribution plans={comparison.plans} />
          </div>
          <SchemeTable plans={comparison.plans} />
        </>
      )}
    </div>
  );
}
