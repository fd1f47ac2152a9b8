import { computed, type ReadonlySignal, signal } from "@preact/signals";
import type { Design, Fleet, Plan } from "../engine/api/model.js";
import type { Message } from "../engine/api/text.js";
import { createTranslator, formatError, localizeMessage } from "../i18n/format-context.js";

const t = createTranslator("state.viewStatus", {
  stale: ["out of date", "desactualizado", "desatualizado"],
});

/** A displayed plan that can be exported. */
export interface ExportablePlan {
  /** Identifies the plan in the export dialog and in file names. */
  readonly name: string;
  readonly plan: Plan;
  /** The design that produced the plan. Its results are included in the report and the GeoJSON. */
  readonly design?: Design;
  /** If present, the entry stands for all satellites of this fleet, and `plan` is the first. */
  readonly fleet?: Fleet;
  /** Whether the view highlights this plan. The export dialog starts on it. */
  readonly isSelected?: boolean;
}

/** Returns the active view's plans, if they differ from the scenario's plan. Set by the shell. */
export const viewPlansGetter = signal<() => readonly ExportablePlan[] | undefined>();

/** Applies the current design. Set while the plan is of another satellite than that design. */
export const unappliedDesign = signal<{ apply(): void }>();

/** Feedback on the user's last action, such as a failed file write. */
export const notification = signal<{ text: () => string; isError: boolean; isPersistent?: boolean }>();

export function showNotification(text: string): void {
  notification.value = { text: () => text, isError: false };
}

/** Shows `warning` until the user closes it. */
export function showWarning(warning: Message): void {
  notification.value = { text: () => localizeMessage(warning), isError: false, isPersistent: true };
}

export function showError(error: unknown): void {
  notification.value = { text: () => formatError(error as Error), isError: true };
}

/** Clears an error notification. Called when the scenario changes, because the error applies to the previous one. */
export function clearErrorNotification(): void {
  if (notification.peek()?.isError) notification.value = undefined;
}

/** The state of a job or a study that is needed to mark stale results. */
export interface ResultStatus {
  /** Whether a result exists and was computed from settings other than the current ones. */
  readonly isStale: ReadonlySignal<boolean>;
  /** Whether the user starts the job, so that its error does not follow from the last change. */
  readonly runsOnDemand?: boolean;
  readonly running: ReadonlySignal<boolean>;
  /** The error that the current settings cause. */
  readonly error: ReadonlySignal<Error | undefined>;
}

/** Returns the active view's result status. Set by the shell. */
export const viewStatusGetter = signal<() => ResultStatus>();
export const isViewStale = computed(() => viewStatusGetter.value?.().isStale.value ?? false);

export function getStaleLabel(): string {
  return t("stale");
}

/** Returns the style that tags the download buttons inside an element of class "stale". */
export function getStaleTagStyle() {
  return { "--stale-tag": JSON.stringify(getStaleLabel()) };
}

export interface OpenRequest {
  readonly files: readonly File[];
  /** The scenario key for which the user selected the files, if any. */
  readonly targetKey?: string;
}

export const openRequest = signal<OpenRequest>();

/** Set by a view that takes some opened files itself. It returns the request for the rest, if any. */
export const viewFileOpener = signal<(files: readonly File[]) => Promise<OpenRequest | undefined>>();

/** Opens the file picker. Multiple files are the components of one shapefile, or multiple regions. */
export function chooseFiles(targetKey?: string): void {
  const input = Object.assign(document.createElement("input"), { type: "file", multiple: true });
  input.onchange = () => {
    if (input.files?.length) openRequest.value = { files: [...input.files], targetKey };
  };
  input.click();
}
