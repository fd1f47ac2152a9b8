import type * as z from "zod";
import { InputError } from "../base/input-error.js";
import { findNearestWord } from "../base/text.js";
import { scenarioMessages as messages } from "../i18n/catalogs/inputs/scenario.js";
import type { Message, MessageValue } from "../i18n/message.js";
import { listScenarioKeys } from "./schema.js";

function formatInvalidValue(value: unknown): MessageValue {
  if (typeof value === "number") return value;
  const text = JSON.stringify(value);
  if (text === undefined) return messages.missing();
  return text.length > 60 ? `${text.slice(0, 57)}…` : text;
}

function formatPath(path: readonly PropertyKey[]): string {
  return path
    .map((segment, i) => (typeof segment === "number" ? `[${segment}]` : `${i ? "." : ""}${String(segment)}`))
    .join("");
}

function describeUnknownKey(path: readonly PropertyKey[], key: string): Message {
  const keyPath = formatPath([...path, key]);
  if (path.length === 0 && key === "type")
    return messages.isGeoJson({ key: "regions", member: "spotbeam.scenario" });
  if (path.length > 1) return messages.unknownKey({ typed: keyPath });
  const keys = listScenarioKeys().map((known) => known.path);
  const known = [...keys, ...keys.map((name) => name.split(".")[0])];
  const prefixMatches = known.filter((name) =>
    name.split(".").pop()?.toLowerCase().startsWith(key.toLowerCase()),
  );
  return messages.unknownKeyNear({
    typed: keyPath,
    nearest: findNearestWord(keyPath, prefixMatches.length ? prefixMatches : known).word,
  });
}

const TYPE_MESSAGES: Partial<Record<string, () => Message>> = {
  boolean: messages.boolean,
  number: messages.number,
  string: messages.string,
  array: messages.array,
  tuple: messages.array,
  object: messages.object,
};

function describeAlternatives(kinds: readonly MessageValue[]): Message {
  const distinct = [...new Map(kinds.map((kind) => [JSON.stringify(kind), kind])).values()];
  return messages.mustBe({ kind: distinct.reduce((first, second) => messages.or({ first, second })) });
}

/**
 * Returns a message describing the values that the schema accepts for `issue`. In a union (`isUnionMember`), an
 * object is described as a file, since files are parsed into objects.
 */
function describeRequirement(issue: z.core.$ZodIssue, isUnionMember = false): Message {
  if (issue.code === "invalid_value") return describeAlternatives(issue.values.map(formatInvalidValue));
  if (issue.code === "invalid_union" && issue.errors.length > 0)
    return describeAlternatives(
      issue.errors
        .map(([first]) => describeRequirement(first, true))
        .map((message) => message.values?.kind ?? message),
    );
  if (issue.message.startsWith('{"code":')) return JSON.parse(issue.message);
  if (issue.code === "invalid_type") {
    const isFile = issue.expected === "object" && issue.path.length === 0 && isUnionMember;
    return describeAlternatives([
      isFile ? messages.file() : (TYPE_MESSAGES[issue.expected]?.() ?? issue.expected),
    ]);
  }
  if (issue.code === "too_small") return messages.tooShort({ min: Number(issue.minimum) });
  if (issue.code === "too_big") return messages.tooLong({ max: Number(issue.maximum) });
  return messages.invalid({ detail: issue.message });
}

/** Converts the Zod `issue` to an `InputError` that names the key, its value in `input` and the accepted values. */
export function toValidationError(issue: z.core.$ZodIssue, input: unknown): InputError {
  const { path } = issue;
  if (issue.code === "invalid_union") {
    const nestedIssue = issue.errors.flat().find((inner) => inner.path.length > 0);
    if (nestedIssue)
      return toValidationError({ ...nestedIssue, path: [...path, ...nestedIssue.path] }, input);
  }
  if (issue.code === "unrecognized_keys") return new InputError(describeUnknownKey(path, issue.keys[0]));
  if (issue.code === "custom" && issue.params?.reason) return new InputError(issue.params.reason);
  const value = path.reduce<unknown>(
    (node, segment) => (node as Record<PropertyKey, unknown>)?.[segment],
    input,
  );
  if (path[0] === "version" && Number(value) > 2) {
    return new InputError(messages.laterVersion({ version: String(value) }));
  }
  const key = formatPath(path.slice(0, typeof path[1] === "string" ? 2 : 1));
  const subpath = formatPath(path).slice(key.length);
  return new InputError(
    messages.refused({
      key,
      within: subpath,
      value: formatInvalidValue(value),
      requirement: describeRequirement(issue),
    }),
  );
}
