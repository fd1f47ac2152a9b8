import { transferHandlers } from "comlink";
import { type InputError, memoize } from "./api/model.js";

/** Extends Comlink's error serialization, which copies only `name`, `message` and `stack`, to copy `reason` too. */
export function registerErrorTransferHandler(): void {
  const defaultHandler = transferHandlers.get("throw");
  if (!defaultHandler) return;
  transferHandlers.set("throw", {
    ...defaultHandler,
    serialize(thrownValue) {
      const [copy, transferables] = defaultHandler.serialize(thrownValue);
      const { isError, value } = copy as { isError: boolean; value: Record<string, unknown> };
      if (isError) value.reason = (thrownValue as { value: Partial<InputError> }).value.reason;
      return [copy, transferables];
    },
  });
}

// A country outline has 200,000 small arrays, and cloning them to a worker on every slider step would block the main
// thread. Scenario sections that can be large are therefore sent as JSON text, which is serialized once and is fast
// to copy.

const LARGE_SECTIONS = ["regions", "demand", "rain"];
/** A task's input is a scenario, or an object that contains a scenario or an array of scenarios. */
const MAX_SCENARIO_DEPTH = 2;

type PlainObject = Record<string, unknown>;

const serializedSections = new WeakMap<object, string>();
const parseSection = memoize(2 * LARGE_SECTIONS.length, (text: string): unknown => JSON.parse(text));

function isPlainObject(value: unknown): value is PlainObject {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

function mapLargeSections(
  value: unknown,
  convert: (section: unknown) => unknown,
  depth = MAX_SCENARIO_DEPTH,
): unknown {
  if (isPlainObject(value) && "version" in value && LARGE_SECTIONS.every((name) => value[name])) {
    return {
      ...value,
      ...Object.fromEntries(LARGE_SECTIONS.map((name) => [name, convert(value[name])])),
    };
  }
  if (depth === 0) return value;
  if (Array.isArray(value)) return value.map((item) => mapLargeSections(item, convert, depth - 1));
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, item]) => [name, mapLargeSections(item, convert, depth - 1)]),
  );
}

export function serializeTaskInput(input: unknown): unknown {
  return mapLargeSections(input, (section) => {
    if (typeof section !== "object" || section === null) return section;
    if (!serializedSections.has(section)) serializedSections.set(section, JSON.stringify(section));
    return serializedSections.get(section);
  });
}

export function deserializeTaskInput(input: unknown): unknown {
  return mapLargeSections(input, (section) =>
    typeof section === "string" ? parseSection(section) : section,
  );
}
