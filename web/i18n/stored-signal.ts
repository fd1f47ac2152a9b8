import { effect, type Signal, signal } from "@preact/signals";

function getLocalStorage(): Storage | undefined {
  try {
    return localStorage;
  } catch {
    // Access throws if the browser blocks site data. The value then lasts until the page unloads.
    return undefined;
  }
}

/**
 * Creates a signal for one of `choices`, persisted in localStorage under `name` when it differs from `defaultValue`.
 */
export function createStoredSignal<T extends string>(
  name: string,
  choices: readonly T[],
  defaultValue: T,
): Signal<T> {
  const key = `spotbeam.${name}`;
  const choice = signal(
    choices.find((candidate) => candidate === getLocalStorage()?.getItem(key)) ?? defaultValue,
  );
  effect(() => {
    if (choice.value === defaultValue) getLocalStorage()?.removeItem(key);
    else getLocalStorage()?.setItem(key, choice.value);
  });
  return choice;
}
