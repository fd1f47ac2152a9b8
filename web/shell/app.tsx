import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { isBusy, useJob } from "../engine/job.js";
import { formatNumber } from "../i18n/format.js";
import { createTranslator } from "../i18n/format-context.js";
import { viewName } from "../state/display.js";
import { handleUndoShortcut, plan, planJob } from "../state/scenario.js";
import { viewPlansGetter, viewStatusGetter } from "../state/view-status.js";
import { Icon } from "../ui/button.js";
import { ErrorMessage } from "../ui/status.js";
import { ExportDialog, isExportDialogOpen } from "./export-dialog.js";
import { Header } from "./header.js";
import { Notifications } from "./notifications.js";
import { DropTarget, OpenDialog } from "./open-dialog.js";
import { Results } from "./results.js";
import { loadViewContent, VIEWS } from "./views.js";

const t = createTranslator("shell.app", {
  settings: ["Settings", "Ajustes", "Configurações"],
  beams: ["Beams: {count}", "Haces: {count}", "Feixes: {count}"],
});

function onKeyDown(event: KeyboardEvent): void {
  // Text inputs handle undo and redo themselves.
  if (!(event.target as Element).matches("[type=text], [type=search]")) handleUndoShortcut(event);
}

/** On a phone, expands the settings sheet and scrolls the map into view above it. */
function SheetHandle() {
  const [isOpen, setOpen] = useState(false);
  // The expanded sheet hides the headlines, so the handle shows the beam count.
  const beamCount =
    viewStatusGetter.value?.() === planJob && !planJob.error.value ? plan.value?.summary.beams : undefined;
  useEffect(() => {
    if (isOpen) document.querySelector(".map-container")?.scrollIntoView();
  }, [isOpen]);
  return (
    <button type="button" class="sheet-handle" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
      {isOpen && beamCount !== undefined && (
        <span class="note">{t("beams", { count: formatNumber(beamCount) })}</span>
      )}
      {t("settings")}
      <Icon name="down" />
    </button>
  );
}

function BusyIndicator() {
  return <div class="busy-line" hidden={!isBusy.value} />;
}

export function App() {
  const view = VIEWS.find(({ name }) => name === viewName.value) ?? VIEWS[0];
  const { result, error } = useJob(async () => ({ view, ...(await loadViewContent(view)) }), [view]);
  const content = result.value?.view === view ? result.value : undefined;
  useLayoutEffect(() => {
    viewStatusGetter.value = content?.shownWork;
    viewPlansGetter.value = content?.shownPlans;
  }, [content]);
  useEffect(() => {
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, []);
  return (
    <>
      <Header current={view.name} />
      <BusyIndicator />
      <aside
        class={view.isForm ? "panel" : "panel sheet"}
        aria-label={t("settings")}
        key={`${view.name} panel`}
      >
        <SheetHandle />
        {content && <content.Panel />}
      </aside>
      <Results key={view.name} isOfPlan={view.group === "system"}>
        {content ? <content.Main /> : error.value && <ErrorMessage error={error.value} />}
      </Results>
      {!isExportDialogOpen.value && <Notifications />}
      <DropTarget />
      <OpenDialog />
      <ExportDialog />
    </>
  );
}
