import { batch, computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import * as z from "zod";
import {
  computeDigest,
  InputError,
  omitSavedAllocations,
  type RunOptions,
  type Scenario,
} from "../engine/api/model.js";
import { pageMessages } from "../engine/api/text.js";
import { createJob, type JobState } from "../engine/job.js";
import { readStoredValue, writeStoredValue } from "../state/large-values.js";
import { replaceScenario, scenario } from "../state/scenario.js";
import { applyScenarioChanges, diffScenarios, isEqualScenario } from "../state/scenario-changes.js";
import { createUrlSignal } from "../state/url-signal.js";
import { openedScenario } from "../state/url-sync.js";
import { type Output, restoreStudy, runStudy } from "./study-workers.js";
import type { StudyName, StudyOptions } from "./tasks.js";

/** A longer result is stored only in this browser, and a link runs its study again. */
const MAX_LINKED_CODE_LENGTH = 40_000;

const changesSchema = z.record(z.string(), z.unknown()).optional();

/** The URL parameter `<name>.result`. */
const storedResultSchema = z.object({
  /** The key of the input scenario and the code in this browser's storage. It restores even a stale result. */
  id: z.string().optional(),
  /** The encoded output. Present only while it is current, so that a link holds no data that the user has removed. */
  code: z.string().optional(),
  /** Present if the result is applied: the changes that turn the link's scenario into the study's input. */
  input: changesSchema,
  /** Present if the result is applied: the changes that it makes to the study's input. */
  applied: changesSchema,
});
type StoredResult = z.infer<typeof storedResultSchema>;

export interface StudyState {
  readonly job: JobState;
  /** Whether the displayed result matches the current settings. */
  readonly isCurrent: ReadonlySignal<boolean>;
  start(): void;
}

/**
 * Creates the state of the long-running study `name`, which continues while another view is
 * active. Its result is stored, so that a reload or a link restores it without a new search.
 */
export function createStudy<Name extends StudyName>(
  name: Name,
  options: ReadonlySignal<StudyOptions<Name>>,
  { runsOnDemand = true } = {},
) {
  type StudyInput = Omit<Output<Name>, "result">;
  const job = createJob<(Output<Name> & { code: string; id?: string }) | undefined>();
  const lastInput = signal<StudyInput>();
  const appliedScenario = signal<Scenario>();
  const matchesCurrentSettings = (input?: StudyInput, alternativeScenario?: Scenario) =>
    input !== undefined &&
    JSON.stringify(input.options) === JSON.stringify(options.value) &&
    [input.scenario, alternativeScenario].some(
      (candidate) => candidate && isEqualScenario(candidate, scenario.value),
    );
  const isCurrent = computed(() => matchesCurrentSettings(job.result.value, appliedScenario.value));
  const isStale = computed(() => job.result.value !== undefined && !isCurrent.value);
  const isApplied = computed(
    () => appliedScenario.value !== undefined && isEqualScenario(appliedScenario.value, scenario.value),
  );
  const isRestoring = signal(false);

  async function storeOutput(output: Output<Name>, code: string) {
    // A study that follows the settings would evict the other stored values.
    const id = runsOnDemand ? computeDigest(code) : undefined;
    if (id) await writeStoredValue(id, JSON.stringify({ scenario: output.scenario, code }));
    return { ...output, code, id };
  }

  async function computeOutput(input: StudyInput, runOptions: RunOptions) {
    const { result, code } = await runStudy(name, input, runOptions);
    return storeOutput({ ...input, result }, code);
  }

  function start(): void {
    const input = { scenario: scenario.peek(), options: options.peek() };
    batch(() => {
      lastInput.value = input;
      job.start(async (runOptions) => {
        const output = await computeOutput(input, runOptions);
        appliedScenario.value = undefined;
        return output;
      });
    });
  }

  /** Restores the result from the link, or else from this browser. If neither has it and `canRun`, runs the study. */
  function restore({ id, code, input: changes, applied }: StoredResult, canRun: boolean): void {
    const [linkScenario, linkOptions] = [openedScenario.peek(), options.peek()];
    const restoreOutput = async (runOptions: RunOptions) => {
      const input = changes ? applyScenarioChanges(linkScenario, changes) : linkScenario;
      const text = id && (await readStoredValue(id));
      const sources: { scenario: Scenario; code: string }[] = [
        ...(code ? [{ scenario: input, code }] : []),
        ...(text ? [JSON.parse(text)] : []),
      ];
      for (const source of sources) {
        const output = await restoreStudy<Name>(source.scenario, source.code, runOptions);
        if (!output) continue;
        appliedScenario.value = applied && applyScenarioChanges(output.scenario, applied);
        return storeOutput(output, source.code);
      }
      appliedScenario.value = undefined;
      return canRun
        ? computeOutput({ scenario: input, options: linkOptions }, runOptions)
        : job.result.peek();
    };
    lastInput.value = { scenario: linkScenario, options: linkOptions };
    isRestoring.value = true;
    job.start(restoreOutput);
  }

  const wasRun = createUrlSignal(`${name}.ran`, z.boolean(), false);
  const storedResult = createUrlSignal<StoredResult | undefined>(
    `${name}.result`,
    storedResultSchema,
    undefined,
  );
  const currentStoredResult = computed((): StoredResult | undefined => {
    const output = job.result.value;
    if (!output || !isCurrent.value) return output?.id ? { id: output.id } : undefined;
    return {
      id: output.id,
      code: output.code.length <= MAX_LINKED_CODE_LENGTH ? output.code : undefined,
      ...(isApplied.value && {
        input: diffScenarios(scenario.value, output.scenario),
        applied: diffScenarios(output.scenario, omitSavedAllocations(scenario.value)),
      }),
    };
  });
  // Values other than those last written here come from an opened link or file.
  let written: [wasRun: boolean, StoredResult | undefined] = [false, undefined];
  effect(() => {
    const [hasRunFlag, stored] = [wasRun.value, storedResult.value];
    if ((hasRunFlag && !written[0]) || (stored && stored !== written[1]))
      untracked(() => isCurrent.value || restore(stored ?? {}, hasRunFlag));
    if (!job.running.value) isRestoring.value = false;
    const isPending = job.running.value && matchesCurrentSettings(lastInput.value);
    written = isRestoring.peek()
      ? [hasRunFlag, stored]
      : [isPending || isCurrent.value, isPending ? undefined : currentStoredResult.value];
    [wasRun.value, storedResult.value] = written;
  });

  return {
    job,
    /** The last result, with its input. */
    output: job.result,
    isCurrent,
    isStale,
    isApplied,
    running: job.running,
    runsOnDemand,
    /** The last error, while the settings that caused it are current. */
    error: computed(() =>
      matchesCurrentSettings(lastInput.value) && !job.running.value ? job.error.value : undefined,
    ),
    start,
    /** For use in an effect: starts the study unless it has, or is computing, the result for the current settings. */
    update(): void {
      for (const dependency of [scenario, options]) dependency.value;
      untracked(
        () => (job.running.value ? matchesCurrentSettings(lastInput.value) : isCurrent.value) || start(),
      );
    },
    /**
     * Replaces the scenario with `input`, taken from the result, as one undo step. The result stays current. Throws
     * an InputError if the result is stale, because applying it would restore earlier settings.
     */
    applyScenario(input: unknown): void {
      if (isStale.peek()) throw new InputError(pageMessages.staleAnswer());
      batch(() => {
        replaceScenario(input);
        appliedScenario.value = scenario.value;
      });
    },
  };
}
