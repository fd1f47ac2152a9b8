/** Returns whether `value` is an object, as opposed to an array, null or a primitive. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/**
 * Returns `{ ...base, ...overrides }` with a stable hidden class, for objects read in hot loops. In Node 20, a
 * literal that starts with a spread and adds keys gets a new hidden class each time, so every new plan would
 * deoptimise the code.
 */
export function extendObject<Base extends object, Overrides extends object>(
  base: Base,
  overrides: Overrides,
): Omit<Base, keyof Overrides> & Overrides {
  return Object.assign({}, base, overrides);
}

/** Deep-copies the JSON data `value`, faster than `structuredClone`. Public results pass through it to leave the caches. */
export function cloneJson<T>(value: T): T {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(cloneJson) as T;
  const copy = { ...value };
  for (const key in copy) if (typeof copy[key] === "object") copy[key] = cloneJson(copy[key]);
  return copy;
}
