import { computed, signal } from "@preact/signals";
import {
  createLayer,
  createSettingLayer,
  detectModel,
  getImpliedSettings,
  omitSavedAllocations,
  type Plan,
  resolveScenario,
  type Scenario,
  getScenarioValue as valueIn,
} from "../engine/api/model.js";
import { createJob } from "../engine/job.js";
import type * as Tasks from "../engine/tasks.js";
import { createWorkerProxy } from "../engine/worker-queue.js";
import { createTranslator } from "../i18n/format-context.js";
import { showNotification } from "./view-status.js";

const t = createTranslator("state.scenario", {
  realistic: [
    "Sites with committed rates are judged on the realistic model: the switch is now on Realistic.",
    "Los sitios con tasa garantizada se evalúan con el modelo realista: el selector pasó a Realista.",
    "Os locais com taxa garantida são avaliados com o modelo realista: o seletor passou para Realista.",
  ],
  estimatedRain: [
    "An availability needs rain, so the estimated climate is now on.",
    "La disponibilidad requiere datos de lluvia, así que se activó el clima estimado.",
    "A disponibilidade exige dados de chuva, então o clima estimado foi ativado.",
  ],
});

const MAX_UNDO_STEPS = 200;
/** A plan that arrives sooner replaces the previous one directly, which prevents flicker. */
const PENDING_LAYOUT_DELAY_MS = 300;

interface UndoHistory {
  readonly past: readonly Scenario[];
  readonly present: Scenario;
  readonly future: readonly Scenario[];
  /** The key of the last change. A planning error is displayed beside its control. */
  readonly key?: string;
  /** Identifies a slider drag, whose changes form one undo step. */
  readonly gesture?: object;
}

const undoHistory = signal<UndoHistory>({ past: [], present: resolveScenario(), future: [] });

/** The current input scenario. The displayed plan can still be from an earlier one. */
export const scenario = computed(() => undoHistory.value.present);
export const changedKey = computed(() => undoHistory.value.key);
export const canUndo = computed(() => undoHistory.value.past.length > 0);
export const canRedo = computed(() => undoHistory.value.future.length > 0);

/** Sets the scenario to `initialScenario` and clears the undo history. */
export function resetScenario(initialScenario: Scenario): void {
  undoHistory.value = { past: [], present: initialScenario, future: [] };
}

/** Replaces the scenario with `input`, as one undo step. Throws an InputError if `input` is invalid. */
export function replaceScenario(input: unknown): void {
  const [present, next] = [scenario.peek(), resolveScenario(input)];
  // Equal regions keep their identity, so that the map keeps its view and its outline.
  const hasSameRegions = JSON.stringify(next.regions) === JSON.stringify(present.regions);
  pushScenario(hasSameRegions ? { ...next, regions: present.regions } : next);
}

/** Sets `key`, such as `antenna.beamwidthDeg`, to `value`. Null restores the default. */
export function setScenarioKey(key: string, value: unknown, gesture?: object): void {
  const next = applyOverrides(createSettingLayer(key, value));
  const implied = getImpliedSettings(scenario.peek(), next);
  pushScenario(implied.length > 0 ? applyOverrides(createLayer(implied), next) : next, key, gesture);
  // Deferred, so that it replaces the caller's own notification, such as that of an opened file.
  if (implied.length > 0)
    queueMicrotask(() => showNotification(t(key.startsWith("demand") ? "realistic" : "estimatedRain")));
}

export function getScenarioValue(key: string, source: Scenario = scenario.value): unknown {
  return valueIn(source, key);
}

/**
 * Returns the scenario with `overrides` applied. Unchanged sections keep their identity, so their dependents are not
 * recomputed.
 */
function applyOverrides(overrides: object, base = scenario.peek()): Scenario {
  const pickChangedSections = (source: Scenario) =>
    Object.fromEntries(Object.entries(source).filter(([name]) => name in overrides));
  // The footprints' area is a valid region only beside them.
  const regionContext = "regions" in overrides ? { operator: base.operator } : {};
  return omitSavedAllocations({
    ...base,
    ...pickChangedSections(resolveScenario(regionContext, pickChangedSections(base), overrides)),
  });
}

function pushScenario(next: Scenario, key?: string, gesture?: object): void {
  const { past, present, gesture: lastGesture } = undoHistory.peek();
  const nextPast = gesture && gesture === lastGesture ? past : [...past, present].slice(-MAX_UNDO_STEPS);
  undoHistory.value = { past: nextPast, present: next, future: [], key, gesture };
}

export function undo(): void {
  const { past, present, future } = undoHistory.peek();
  const previous = past.at(-1);
  if (previous)
    undoHistory.value = { past: past.slice(0, -1), present: previous, future: [present, ...future] };
}

export function redo(): void {
  const { past, present, future } = undoHistory.peek();
  if (future[0])
    undoHistory.value = { past: [...past, present], present: future[0], future: future.slice(1) };
}

/** Handles Ctrl+Z, Ctrl+Shift+Z and Ctrl+Y, and ignores other keys. */
export function handleUndoShortcut(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
  event.preventDefault();
  if (key === "z" && !event.shiftKey) undo();
  else redo();
}

export const engineTasks = createWorkerProxy<typeof Tasks>("engine", "plan");
export const planJob = createJob<Plan>();

/** The last successfully computed plan, or undefined before the first. */
export const plan = planJob.result;

export type PendingLayout = Awaited<ReturnType<typeof Tasks.computeLayout>> & { readonly scenario: Scenario };

/** The cells of the plan that `planJob` is computing, once that has taken `PENDING_LAYOUT_DELAY_MS`. */
export const pendingLayout = signal<PendingLayout>();

/** Starts `planJob` for the current scenario. A plan on any model but the paper's is slow, so its cells come first. */
export function replan(): void {
  const requestedScenario = scenario.value;
  planJob.start(async (runOptions) => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    try {
      // An operator's footprints have no cells to lay out.
      if (detectModel(requestedScenario) !== "paper" && !requestedScenario.operator.beams) {
        const layout = await engineTasks.computeLayout(requestedScenario, runOptions);
        timer = setTimeout(() => {
          pendingLayout.value = { ...layout, scenario: requestedScenario };
        }, PENDING_LAYOUT_DELAY_MS);
      }
      const result = {
        ...(await engineTasks.computePlan(requestedScenario, runOptions)),
        scenario: requestedScenario,
      };
      // Published before `pendingLayout` is cleared, so that the previous plan is not rendered in between.
      runOptions.publishResult(result);
      return result;
    } finally {
      clearTimeout(timer);
      pendingLayout.value = undefined;
    }
  });
}
