import type { ComponentChildren } from "preact";
import type { Text } from "../engine/api/text.js";
import { createTranslator } from "../i18n/format-context.js";
import { AdvancedSettings } from "../settings/advanced-settings.js";
import { BeamwidthSetting, ReuseSetting, SlotSetting } from "../settings/basic-settings.js";
import { RegionPicker } from "../settings/region-picker.js";
import { Button } from "../ui/button.js";
import { Section } from "../ui/containers.js";
import { JobProgress, Warnings } from "../ui/status.js";
import { hasInvalidInput } from "../ui/text-field.js";
import type { StudyState } from "./study.js";
import "./studies.css";

const t = createTranslator("studies.studyControls", {
  refused: [
    "First correct the setting that is marked in red.",
    "Corrija antes el ajuste marcado en rojo.",
    "Corrija antes a configuração marcada em vermelho.",
  ],
});

interface RunButtonProps {
  readonly study: StudyState;
  readonly action: string;
}

export function RunButton({ study, action }: RunButtonProps) {
  const startStudy = () => {
    study.start();
    // On a phone the results are above the settings.
    scrollTo({ top: 0 });
  };
  // An invalid field displays a value that differs from the one the study would use.
  const hasInvalidField = hasInvalidInput.value;
  return (
    <>
      <Button
        kind="primary"
        label={action}
        disabled={study.job.running.value || hasInvalidField}
        onClick={startStudy}
      />
      {hasInvalidField && <p class="note">{t("refused")}</p>}
    </>
  );
}

interface StudyBarProps extends RunButtonProps {
  /** The study's description, displayed until there is a result. */
  readonly purpose: readonly [question: string, method: string];
  /** One-sentence summary of the result. */
  readonly verdict?: ComponentChildren;
  /** Actions on an up-to-date result. */
  readonly children?: ComponentChildren;
}

/** Renders the header of a study view: its description or result, and its progress. */
export function StudyBar({ study, action, purpose: [question, method], verdict, children }: StudyBarProps) {
  const isCurrent = study.isCurrent.value;
  return (
    <div class="verdict study-bar">
      <div role="status">
        {verdict || (
          <>
            <strong>{question}</strong>
            <p class="note">{method}</p>
          </>
        )}
      </div>
      <div class="row">{isCurrent ? children : <RunButton study={study} action={action} />}</div>
      <JobProgress job={study.job} canStop />
    </div>
  );
}

interface StudyPanelProps {
  readonly study: StudyState;
  readonly action: string;
  readonly warnings?: readonly Text[];
  /** Study-specific controls. */
  readonly children: ComponentChildren;
  /** Report download buttons, once there is a result. */
  readonly report?: ComponentChildren;
}

/** Renders a study's controls and run button above the scenario settings. */
export function StudyPanel({ study, action, warnings = [], children, report }: StudyPanelProps) {
  return (
    <>
      <Section>
        {children}
        <RunButton study={study} action={action} />
      </Section>
      {report}
      <Section>
        <RegionPicker />
        <BeamwidthSetting />
        <SlotSetting />
        <ReuseSetting />
        <Warnings warnings={warnings} />
      </Section>
      <AdvancedSettings />
    </>
  );
}
