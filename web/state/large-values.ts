import { createStore, delMany, get, set, update } from "idb-keyval";
import {
  computeDigest,
  createSettingLayer,
  InputError,
  isRecord,
  resolveScenario,
  type Scenario,
} from "../engine/api/model.js";
import { pageMessages } from "../engine/api/text.js";

// A table of 90,000 sites does not fit in a URL. A scenario's large values are therefore stored in IndexedDB, keyed
// by a digest of their JSON, and the URL contains only references to them.

const MAX_INLINE_LENGTH = 20_000;
/** Capacity of the store. The least recently used values are evicted. */
const MAX_STORED_VALUE_COUNT = 48;
const LRU_ORDER_KEY = "order";

interface StoredValue {
  readonly id: string;
  /** Resolves to false if the write to IndexedDB failed. */
  readonly isWritten: Promise<boolean>;
}

const storedValues = new WeakMap<object, StoredValue | null>();
const store = createStore("spotbeam", "large-values");

export function readStoredValue(id: string): Promise<string | undefined> {
  return get<string>(id, store).catch(() => undefined);
}

/** Stores `text` under `id`. Returns false if the browser refuses. */
export async function writeStoredValue(id: string, text: string): Promise<boolean> {
  try {
    await set(id, text, store);
    let evictedIds: string[] = [];
    await update<string[]>(
      LRU_ORDER_KEY,
      (ids = []) => {
        const newestFirst = [id, ...ids.filter((other) => other !== id)];
        evictedIds = newestFirst.splice(MAX_STORED_VALUE_COUNT);
        return newestFirst;
      },
      store,
    );
    await delMany(evictedIds, store);
    return true;
  } catch {
    return false;
  }
}

function storeIfLarge(value: unknown): StoredValue | null {
  if (typeof value !== "object" || value === null) return null;
  if (!storedValues.has(value)) {
    const text = JSON.stringify(value);
    const id = text.length > MAX_INLINE_LENGTH && computeDigest(text);
    storedValues.set(value, id ? { id, isWritten: writeStoredValue(id, text) } : null);
  }
  return storedValues.get(value) ?? null;
}

/**
 * Starts writing the large values of `scenario` to IndexedDB. Returns the scenario without them, and their `key~id`
 * references.
 */
export function extractLargeValues(scenario: Scenario) {
  const largeValues: (StoredValue & { key: string })[] = [];
  const omitLargeValues = (values: object, prefix: string): object =>
    Object.fromEntries(
      Object.entries(values).flatMap(([name, value]) => {
        if (prefix === "" && isRecord(value)) return [[name, omitLargeValues(value, `${name}.`)]];
        const storedValue = storeIfLarge(value);
        if (storedValue) largeValues.push({ ...storedValue, key: prefix + name });
        return storedValue ? [] : [[name, value]];
      }),
    );
  return {
    small: omitLargeValues(scenario, "") as Scenario,
    names: largeValues.map(({ key, id }) => `${key}~${id}`).join(" "),
    areWritten: Promise.all(largeValues.map(({ isWritten }) => isWritten)).then((results) =>
      results.every(Boolean),
    ),
  };
}

/**
 * Returns `strippedScenario` with the values in `references` restored. Throws an InputError if one is missing from
 * IndexedDB.
 */
export async function restoreLargeValues(strippedScenario: Scenario, references: string): Promise<Scenario> {
  const layers = references.split(" ").map(async (name) => {
    const [key, id] = name.split("~");
    const text = await readStoredValue(id);
    if (typeof text !== "string") throw new InputError(pageMessages.keptElsewhere({ key }));
    return createSettingLayer(key, JSON.parse(text));
  });
  return resolveScenario(strippedScenario, ...(await Promise.all(layers)));
}
