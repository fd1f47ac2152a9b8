import { effect } from "@preact/signals";
import { getReproducingScenario } from "../../engine/api/model.js";
import {
  buildDesignAnswer,
  buildDesignTables,
  describeDesignVerdict,
  SERVICE_FORMATS,
} from "../../engine/api/report.js";
import { DownloadButton } from "../../files/downloads.js";
import { formatContext, localizeMessage } from "../../i18n/format-context.js";
import { SiteLayer } from "../../map/overlays.js";
import { PlanMap } from "../../map/plan-map.js";
import { ReportSection } from "../../report/report-section.js";
import { fill, overlays } from "../../state/display.js";
import { plan, planJob } from "../../state/scenario.js";
import { unappliedDesign } from "../../state/view-status.js";
import { StudyBar } from "../../studies/study-controls.js";
import { Button } from "../../ui/button.js";
import { DocumentView } from "../../ui/document-view.js";
import { Limits, study, t } from "./panel.js";
import "../../studies/studies.css";
import "./design.css";

export { Panel } from "./panel.js";

const SITES_FILE = "sites.xlsx";

function applyDesign(): void {
  const output = study.output.peek();
  if (output) study.applyScenario(getReproducingScenario(output.result.plan));
}

effect(() => {
  unappliedDesign.value =
    study.isCurrent.value && !study.isApplied.value ? { apply: applyDesign } : undefined;
});

/** Returns the study, or the plan job until the study has a result or an error. */
export const shownWork = () => (study.output.value || study.error.value ? study : planJob);

export function shownPlans() {
  const designResult = study.output.value?.result;
  return designResult && [{ name: "design", plan: designResult.plan, design: designResult }];
}

export function Main() {
  const designResult = study.output.value?.result;
  const displayedPlan = designResult?.plan ?? plan.value;
  const isApplied = study.isApplied.value;
  return (
    <>
      <StudyBar
        study={study}
        action={t("action")}
        purpose={[t("question"), t("method")]}
        verdict={designResult && <strong>{localizeMessage(describeDesignVerdict(designResult))}</strong>}
      >
        {designResult?.plan.sites && (
          <DownloadButton
            label={t("sites")}
            name={SITES_FILE}
            createContent={(runOptions) =>
              SERVICE_FORMATS.write(designResult.plan, SITES_FILE, formatContext, runOptions)
            }
          />
        )}
        <Button label={t(isApplied ? "applied" : "apply")} disabled={isApplied} onClick={applyDesign} />
      </StudyBar>
      {designResult && (
        <div class="design-answer">
          <DocumentView document={buildDesignAnswer(designResult)} />
          <Limits />
        </div>
      )}
      <PlanMap
        label={t(designResult ? "designed" : "map")}
        plan={displayedPlan}
        fitsSites
        fill={fill.value}
        onFill={(name) => {
          fill.value = name;
        }}
      >
        {displayedPlan?.sites && !overlays.value.includes("sites") && <SiteLayer plan={displayedPlan} />}
      </PlanMap>
      {designResult && (
        <div class="design-details">
          <ReportSection subject={designResult} />
          <DocumentView document={buildDesignTables(designResult)} />
        </div>
      )}
    </>
  );
}
