import { baseMessages } from "../i18n/catalogs/base.js";
import { limitMessages } from "../i18n/catalogs/inputs/limits.js";
import { InputError } from "./input-error.js";
import { isRecord } from "./objects.js";

const MB = 2 ** 20;

/** Size limits for one input (docs/formats.md). */
const LIMITS = {
  bytes: { max: 200 * MB, message: limitMessages.bytes },
  "bytes of YAML": { max: 5 * MB, message: limitMessages.yaml },
  "values of YAML": { max: 500_000, message: limitMessages.yamlValues },
  /** Per object of a scenario. The YAML parser compares each key with all earlier ones. */
  keys: { max: 2_000, message: limitMessages.keys },
  vertices: { max: 5_000_000, message: limitMessages.vertices },
  "crossings of edges": { max: 200_000, message: limitMessages.crossings },
  rows: { max: 1_000_000, message: limitMessages.rows },
  cells: { max: 25_000_000, message: limitMessages.cells },
  /** A census file has hundreds of columns. Text is stored packed, in a tenth of the memory that other formats use. */
  "cells of text": { max: 80_000_000, message: limitMessages.cells },
  "XML elements": { max: 250_000, message: limitMessages.elements },
  "levels of nesting": { max: 64, message: limitMessages.nesting },
};

export function checkLimit(limitName: keyof typeof LIMITS, count: number, name: string): void {
  const { max: maxCount, message } = LIMITS[limitName];
  if (count <= maxCount) return;
  const values = { name, max: maxCount };
  throw new InputError(message(values));
}

/**
 * Throws `InputError` if `options` is not an object or has a key outside `validNames`, so that a misspelt option is
 * not silently ignored.
 */
export function checkOptionNames(
  functionName: string,
  options: unknown,
  validNames: readonly string[],
): void {
  if (!isRecord(options))
    throw new InputError(baseMessages.optionsNeeded({ name: functionName, choices: validNames }));
  const unknownName = Object.keys(options).find((name) => !validNames.includes(name));
  if (unknownName)
    throw new InputError(
      baseMessages.unknownOption({ name: functionName, option: unknownName, choices: validNames }),
    );
}
