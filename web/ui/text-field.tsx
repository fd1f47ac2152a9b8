import { computed, signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useEffect, useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { handleUndoShortcut, scenario } from "../state/scenario.js";

interface Props {
  readonly label: string;
  readonly text: string;
  /** Applies `text`. If it is invalid, returns a function that formats the error message. */
  readonly onCommit: (text: string) => (() => string) | undefined;
  readonly unit?: string;
  readonly placeholder?: string;
  /** One line of help under the input. */
  readonly help?: string;
  /** Error message for a well-formed value that produces no result. */
  readonly problem?: string;
  readonly children?: ComponentChildren;
}

const invalidFieldCount = signal(0);
/** Whether any mounted text field contains invalid input. */
export const hasInvalidInput = computed(() => invalidFieldCount.value > 0);

/** Renders a labeled text input that commits on Enter or blur. Invalid input is preserved, with the error under it. */
export function TextField({ label, text, onCommit, unit, placeholder, help, problem, children }: Props) {
  const id = useId();
  const [draft, setDraft] = useState<{ text: string; getError?: () => string }>();
  /** Local undo stack for a field that does not change the scenario. */
  const undoStack = useRef<string[]>([]);
  const isInvalid = draft?.getError !== undefined;
  useEffect(() => setDraft((input) => (input?.getError ? undefined : input)), [text]);
  useLayoutEffect(() => {
    if (!isInvalid) return;
    invalidFieldCount.value++;
    return () => void invalidFieldCount.value--;
  }, [isInvalid]);

  const commitText = (input: string) => {
    const previousScenario = scenario.peek();
    const getError = onCommit(input.trim());
    if (!getError && scenario.peek() === previousScenario) undoStack.current.push(text);
    setDraft(getError && { text: input, getError });
  };
  // Ctrl+Z first discards uncommitted input, and then undoes the last committed change.
  const onKeyDown = (event: KeyboardEvent) => {
    const isUndo = (event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "z" && !event.shiftKey;
    if (isUndo) event.preventDefault();
    if (event.key === "Escape" || (isUndo && draft)) setDraft(undefined);
    else if (isUndo && undoStack.current.length > 0) onCommit(undoStack.current.pop() as string);
    else if (!draft && !(event.target as Element).closest("dialog")) handleUndoShortcut(event);
  };
  const errorText = draft?.getError?.() ?? problem;
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <span class="box">
        <input
          id={id}
          type="text"
          autocomplete="off"
          spellcheck={false}
          value={draft?.text ?? text}
          placeholder={placeholder}
          aria-invalid={errorText !== undefined}
          aria-describedby={`${id}-unit ${id}-problem ${id}-help`}
          onInput={(event) => setDraft({ text: event.currentTarget.value })}
          onChange={(event) => commitText(event.currentTarget.value)}
          onBlur={() => setDraft((input) => (input?.getError ? input : undefined))}
          onKeyDown={onKeyDown}
        />
        <span id={`${id}-unit`} class="unit">
          {unit}
        </span>
      </span>
      {children}
      {help && (
        <p id={`${id}-help`} class="help">
          {help}
        </p>
      )}
      {errorText && (
        <p id={`${id}-problem`} class="error-text" role="alert">
          {errorText}
        </p>
      )}
    </div>
  );
}
