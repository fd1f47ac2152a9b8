import { InputError } from "../../base/input-error.js";
import { normalizeSearchText } from "../../base/text.js";
import { mapFileMessages } from "../../i18n/catalogs/inputs/map-files.js";
import { formatQuotedList, quoteText, type ReadOptions } from "../source-file.js";
import { getRecords, type Layer, toCellText } from "./layer.js";

/** A subset of a layer's features, by index. */
export interface LayerSelection {
  readonly layer: Layer;
  readonly indices: readonly number[];
}

/**
 * Returns a function that reads `attribute` as text, matching its name regardless of case and accents. Returns
 * undefined if `layer` lacks it.
 */
export function createAttributeReader(
  layer: Layer,
  attribute: string,
): ((feature: number) => string) | undefined {
  const records = getRecords(layer);
  const { headers } = records;
  const column = headers.includes(attribute)
    ? headers.indexOf(attribute)
    : headers.findIndex((header) => normalizeSearchText(header) === normalizeSearchText(attribute));
  if (column < 0) return normalizeSearchText(attribute) === "layer" ? () => layer.title : undefined;
  return (feature) => toCellText(records.getCell(feature, column)).normalize();
}

/** Lists the attribute names available to `where` and `splitBy`. */
export function listAttributeNames(layers: readonly Layer[]): string[] {
  return [
    ...new Set([
      ...layers.flatMap((layer) => getRecords(layer).headers),
      ...(layers.length > 1 ? ["layer"] : []),
    ]),
  ];
}

export function createMissingAttributeError(
  layers: readonly Layer[],
  name: string,
  flag: string,
  attribute: string,
): InputError {
  const values = {
    name,
    flag,
    attribute: quoteText(attribute),
    choices: formatQuotedList(listAttributeNames(layers), 30),
  };
  return new InputError(
    values.choices ? mapFileMessages.noAttribute(values) : mapFileMessages.noAttributes(values),
  );
}

/** Converts numeric text to a number, so that 1 matches "01" and −2 does not match 2. Other text is normalized. */
function toComparisonKey(value: string): string | number {
  const number = Number(value.replace("−", "-"));
  return value.trim() !== "" && Number.isFinite(number) ? number : normalizeSearchText(value) || value.trim();
}

/** Selects the features that match `where`. A layer that lacks a filtered attribute matches nothing. */
export function filterLayers(
  layers: readonly Layer[],
  name: string,
  where: ReadOptions["where"] = [],
): LayerSelection[] {
  let selections = layers.map((layer) => ({
    layer,
    indices: Array.from(
      { length: "records" in layer ? layer.records.count : layer.features.length },
      (_, i) => i,
    ),
  }));
  for (const attribute of new Map(where.map(([key]) => [normalizeSearchText(key), key])).values()) {
    const values = where
      .filter(([key]) => normalizeSearchText(key) === normalizeSearchText(attribute))
      .map(([, value]) => value);
    const readers = selections.map(({ layer }) => createAttributeReader(layer, attribute));
    if (!readers.some(Boolean)) throw createMissingAttributeError(layers, name, "--where", attribute);
    const availableValues = new Set(
      selections.flatMap(({ indices }, i) => (readers[i] ? indices.map(readers[i]) : [])),
    );
    const matchingValues = values.flatMap((value) => {
      const target = toComparisonKey(value);
      const matches = [...availableValues].filter((text) => toComparisonKey(text) === target);
      if (matches.length > 0) return matches;
      throw new InputError(
        mapFileMessages.noValue({
          name,
          attribute,
          value: quoteText(value),
          choices: formatQuotedList(availableValues, 40),
        }),
      );
    });
    const acceptedValues = new Set<string | undefined>(matchingValues);
    selections = selections.map(({ layer, indices }, i) => ({
      layer,
      indices: indices.filter((index) => acceptedValues.has(readers[i]?.(index))),
    }));
  }
  return selections.filter(({ indices }) => indices.length > 0);
}
