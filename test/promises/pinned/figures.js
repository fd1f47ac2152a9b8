// Converts results to snapshots, and compares later results with them.
import { readFileSync } from "node:fs";

/** Message text may change, and scenario defaults are covered by the saved-file tests. */
const EXCLUDED_KEYS = new Set([
  "warnings",
  "note",
  "notes",
  "refusal",
  "scenario",
  "description",
  "method",
  "title",
  "text",
]);

/** These values depend on the town list, and are stored separately so that the list can be corrected. */
const DEMAND_KEYS = new Set(["population", "demand", "demandGbps", "demand_gbps"]);

const MAX_ARRAY_LENGTH = 120;
const isObject = (value) => value !== null && typeof value === "object";

/**
 * Converts `value` to a snapshot: numbers have ten significant digits, and a long array becomes its length and a
 * strided sample.
 */
export function toSnapshot(value) {
  if (typeof value === "number") return Number.isFinite(value) ? Number(value.toPrecision(10)) : null;
  if (!isObject(value)) return value;
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    const items = Array.from(value);
    if (items.length <= MAX_ARRAY_LENGTH) return items.map(toSnapshot);
    const step = Math.ceil(items.length / 20);
    return { length: items.length, sample: items.filter((_, i) => i % step === 0).map(toSnapshot) };
  }
  const entries = Object.entries(value)
    .filter(([key]) => !EXCLUDED_KEYS.has(key))
    .filter(([key, item]) => key !== "verdict" || isObject(item));
  return Object.fromEntries(entries.map(([key, item]) => [key, toSnapshot(item)]));
}

const indexByKey = (list, key, selectValue) =>
  Object.fromEntries(list.map((item) => [item[key], selectValue(item)]));

/** Indexes the output of `reproduce` and `regions` by name, because later releases may add entries. */
export function normalizeCommandResult(line, json) {
  if (line === "reproduce")
    return indexByKey(json.tables, "id", ({ rows }) => indexByKey(rows, "quantity", (row) => row.computed));
  if (line === "regions") return indexByKey(json.regions, "id", (region) => region);
  return json;
}

/** Removes the demand values from `snapshot`, and returns them keyed by path. */
export function extractDemand(snapshot, path = "", demand = {}) {
  for (const [key, item] of Object.entries(snapshot)) {
    if (DEMAND_KEYS.has(key)) {
      demand[path + key] = item;
      delete snapshot[key];
    } else if (isObject(item)) extractDemand(item, `${path}${key}.`, demand);
  }
  return demand;
}

/**
 * Allows one unit in the last digit, since summation order can change rounding. Every value has at least two
 * decimals.
 */
function isWithinRounding(expected, actual) {
  const decimals = String(expected).split(".")[1]?.length ?? 0;
  const lastDigit = decimals >= (Math.abs(expected) < 1 ? 3 : 2) ? 1.001 * 10 ** -decimals : 0;
  return Math.abs(actual - expected) <= Math.max(lastDigit, 1e-7 * Math.abs(expected), 1e-9);
}

/**
 * Returns a line for each value in `expected` that is missing or different in `actual`. Added properties are allowed.
 */
function findDifferences(expected, actual, path) {
  const formatDifference = (before, after) => [
    `${path}: was ${JSON.stringify(before)}, is ${JSON.stringify(after)}`,
  ];
  if (typeof expected === "number" && typeof actual === "number")
    return isWithinRounding(expected, actual) ? [] : formatDifference(expected, actual);
  if (!isObject(expected) || !isObject(actual))
    return expected === actual ? [] : formatDifference(expected, actual);
  if (Array.isArray(expected) && expected.length !== actual.length)
    return formatDifference(`${expected.length} items`, `${actual.length} items`);
  return Object.entries(expected).flatMap(([key, item]) =>
    findDifferences(item, actual[key], `${path}.${key}`),
  );
}

const readSnapshotFile = (name) => JSON.parse(readFileSync(new URL(`${name}.json`, import.meta.url), "utf8"));

/** Returns the differences between `result` and the snapshot `name` in `library.json` or `commands.json`. */
export function diffAgainstSnapshot(file, name, result) {
  const actual = toSnapshot(result);
  const demand = extractDemand(actual);
  return [
    ...findDifferences(readSnapshotFile(file)[name], actual, "result"),
    ...findDifferences(readSnapshotFile("demand")[name], demand, "demand"),
  ];
}
