import { batch, computed, type Signal, signal } from "@preact/signals";
import type * as z from "zod";
import { parseValue } from "../engine/api/model.js";

/** A signal for UI state outside the scenario that is persisted in the URL. */
export interface UrlSignal<T> extends Signal<T> {
  /** Returns whether the value is still the one parsed from the URL. */
  isFromUrl(): boolean;
}

interface UrlParameter {
  loadText(text: string | undefined): void;
  /** Returns the serialized value, or undefined if it equals the default. */
  text(): string | undefined;
}

/** Parameters of the opened URL. A lazily loaded view reads its parameters from here. */
const initialParameters = signal<Readonly<Record<string, string>>>({});
const registeredParameters = signal<Readonly<Record<string, UrlParameter>>>({});

const serializeValue = (value: unknown) => (typeof value === "string" ? value : JSON.stringify(value));

/**
 * Creates a signal persisted as the URL parameter `name`. Links must remain valid, so a parameter's name and format
 * must not change. Text that fails `schema` yields `defaultValue`.
 */
export function createUrlSignal<T>(
  name: string,
  schema: z.ZodType<T>,
  defaultValue: T,
  serialize: (value: T) => string = serializeValue,
): UrlSignal<T> {
  let urlValue: T | undefined;
  const value = signal(defaultValue);
  const parameter: UrlParameter = {
    loadText(text) {
      urlValue =
        text === undefined
          ? undefined
          : (schema.safeParse(text).data ?? schema.safeParse(parseValue(text)).data);
      value.value = urlValue ?? defaultValue;
    },
    text: () => (serialize(value.value) === serialize(defaultValue) ? undefined : serialize(value.value)),
  };
  parameter.loadText(initialParameters.peek()[name]);
  registeredParameters.value = { ...registeredParameters.peek(), [name]: parameter };
  return Object.assign(value, {
    isFromUrl: () => urlValue !== undefined && value.peek() === urlValue,
  });
}

export function restoreUrlSignals(parameters: Readonly<Record<string, string>>): void {
  batch(() => {
    initialParameters.value = parameters;
    for (const [name, parameter] of Object.entries(registeredParameters.peek()))
      parameter.loadText(parameters[name]);
  });
}

/** Sets the given `parameters` as if they were in the opened URL, even if their view is not loaded yet. */
export function setUrlParameters(parameters: Readonly<Record<string, unknown>>): void {
  batch(() => {
    for (const [name, value] of Object.entries(parameters)) {
      const text = serializeValue(value);
      initialParameters.value = { ...initialParameters.peek(), [name]: text };
      registeredParameters.peek()[name]?.loadText(text);
    }
  });
}

/** All URL signals, serialized as a query string. */
export const urlQuery = computed(() => {
  const parameters = new URLSearchParams(initialParameters.value);
  for (const [name, parameter] of Object.entries(registeredParameters.value)) {
    const text = parameter.text();
    if (text === undefined) parameters.delete(name);
    else parameters.set(name, text);
  }
  parameters.sort();
  return String(parameters);
});
