import { isRecord } from "../base/objects.js";
import { FOOTPRINT_KEYS } from "./sections/operator.js";

type Layer = Record<string, unknown>;
/** `key` has no effect when `other` is set and `isOverriding`, if given, returns true for the two values. */
type Rule = [key: string, other: string, isOverriding?: (otherValue: unknown, value: unknown) => boolean];

const RULES: readonly Rule[] = [
  ["antenna.beamwidthDeg", "layout.sizesDeg"],
  ["antenna.diameterM", "layout.sizesDeg"],
  ["antenna.beamwidthDeg", "layout.maxBeams"],
  ["antenna.diameterM", "layout.maxBeams"],
  ["antenna.rolloff", "antenna.pattern", (pattern) => pattern !== "pedestal"],
  ["interference.interferers", "allocation.mode", (mode, count) => mode !== "uniform" && count !== "all"],
];

/** Returns each of `keys` whose value in the unvalidated `scenario` has no effect, with the key that overrides it. */
export function findOverriddenKeys(
  scenario: Layer,
  keys: readonly string[],
): { key: string; other: string }[] {
  const getValue = (key: string) =>
    key.split(".").reduce<unknown>((parent, name) => (isRecord(parent) ? parent[name] : undefined), scenario);
  const isSet = (key: string) => getValue(key) !== undefined;
  // With `layout.sizesDeg`, `layout.maxBeams` only limits the count. The array model uses the roll-off with any pattern.
  const isInactive = (other: string) =>
    (other === "layout.maxBeams" && isSet("layout.sizesDeg")) ||
    (other === "antenna.pattern" && (getValue("antenna.model") ?? "ideal") !== "ideal");
  const footprintRules = keys
    .filter((key) => !FOOTPRINT_KEYS.test(key))
    .map((key): Rule => [key, "operator.beams"]);
  return [...RULES, ...footprintRules]
    .filter(
      ([key, other, isOverriding = () => true]) =>
        keys.includes(key) &&
        isSet(key) &&
        isSet(other) &&
        !isInactive(other) &&
        isOverriding(getValue(other), getValue(key)),
    )
    .map(([key, other]) => ({ key, other }));
}
