/** All state that the engine caches between calls. It never affects a result, so it can be cleared at any time. */
let store = new Map<symbol, unknown>();

export function clearCaches(): void {
  store = new Map();
}

/** Returns a getter for a private entry of `store`, initialised lazily by `create`. */
function createCacheNamespace<Namespace>(create: () => Namespace): () => Namespace {
  const id = Symbol();
  return () => {
    if (!store.has(id)) store.set(id, create());
    return store.get(id) as Namespace;
  };
}

/** Deletes `key` from `entries` if `value` is a promise that rejects, so that the next call retries. */
function evictOnRejection<Key, T>(
  entries: { get(key: Key): T | undefined; delete(key: Key): void },
  key: Key,
  value: T,
) {
  if (value instanceof Promise) value.catch(() => entries.get(key) === value && entries.delete(key));
}

/** Creates a cache keyed weakly by `owner`. An entry is recomputed if `isCurrent` returns false for it. */
export function createWeakCache<Owner extends object, T>() {
  const getEntries = createCacheNamespace(() => new WeakMap<Owner, T>());
  return (owner: Owner, compute: () => T, isCurrent: (entries: T) => boolean = () => true): T => {
    const entries = getEntries();
    if (entries.has(owner) && isCurrent(entries.get(owner) as T)) return entries.get(owner) as T;
    const value = compute();
    entries.set(owner, value);
    evictOnRejection(entries, owner, value);
    return value;
  };
}

const idCache = createWeakCache<object, number>();
let lastId = 0;

/** Returns a unique ID for `owner`, for use in cache keys. It holds no strong reference to `owner`. */
export function getObjectId(owner: object): number {
  return idCache(owner, () => ++lastId);
}

/** Results of memoized functions. Nothing mutates them, so their identity stands for their content. */
const memoizedResults = new WeakSet<object>();

/** Marks `result` as immutable, so that a cache key uses its identity. */
export function registerResult<T>(result: T): T {
  if (result instanceof Promise) result.then(registerResult, () => {});
  else if (typeof result === "object" && result !== null) memoizedResults.add(result);
  return result;
}

function isPlainData(argument: unknown): boolean {
  return typeof argument === "object" && argument !== null && !memoizedResults.has(argument);
}

function toKey(argument: unknown): string {
  if (typeof argument === "string") return `${argument.length}"${argument}`;
  if (isPlainData(argument)) return JSON.stringify(argument);
  return typeof argument === "object" && argument !== null ? `#${getObjectId(argument)}` : String(argument);
}

/**
 * Creates a least-recently-used cache of up to `capacity` values, keyed by argument list. On a miss, `compute`
 * receives copies of the arguments, so that no value references an object that the caller can mutate.
 */
export function createArgumentCache<Args extends unknown[], T>(capacity: number, compute: (args: Args) => T) {
  const getEntries = createCacheNamespace(() => new Map<string, T>());
  return (args: unknown[]): T => {
    const entries = getEntries();
    const key = args.map(toKey).join();
    const isNew = !entries.has(key);
    const value = isNew
      ? compute(
          args.map((argument) => (isPlainData(argument) ? structuredClone(argument) : argument)) as Args,
        )
      : (entries.get(key) as T);
    entries.delete(key);
    entries.set(key, value);
    if (isNew) evictOnRejection(entries, key, value);
    for (const oldestKey of entries.keys()) {
      if (entries.size <= capacity) break;
      entries.delete(oldestKey);
    }
    return value;
  };
}

/**
 * Returns `compute` with its last `capacity` results cached. Each argument must be JSON data or a result of a
 * memoized function, and `compute` must have no default or rest parameter. A failure is not cached.
 */
export function memoize<Args extends unknown[], T>(
  capacity: number,
  compute: (...args: Args) => T,
): (...args: Args) => T {
  const getResult = createArgumentCache(capacity, (args: Args) => registerResult(compute(...args)));
  // `Array.prototype.map` passes more arguments than `compute` declares.
  return (...args) => getResult(args.slice(0, compute.length));
}
