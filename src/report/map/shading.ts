// Maps a fill and its values to colors and a legend. Shared by figures, MapLibre layers and the web page.
import { InputError } from "../../base/input-error.js";
import { planMessages } from "../../i18n/catalogs/engine/plan.js";
import { fillMessages } from "../../i18n/catalogs/results/fills.js";
import { mapMessages } from "../../i18n/catalogs/results/maps.js";
import type { FormatContext } from "../../i18n/format-message.js";
import type { Message, Text } from "../../i18n/message.js";
import { type Beam, isModeledPlan, type ModeledPlan, type Plan } from "../../plan/types.js";
import type { Scenario } from "../../scenario/schema.js";
import {
  type ColorScale,
  createDivergingScale,
  createSequentialScale,
  fitCiScale,
  fitSequentialScale,
  getClassIndex,
} from "../charts/color-scale.js";
import { getReuseColor, MAP_COLORS } from "../charts/palette.js";
import {
  CELL_FILLS,
  type CellFill,
  type FillStyle,
  FOOTPRINT_FILL,
  MAP_FILL_NAMES,
  type MapFillName,
} from "./fills.js";
import type { LegendKey, MapLegend } from "./panel.js";

/** Maximum number of categories in a legend, because their colors repeat. */
const MAX_CATEGORIES = 26;
/** Above this number of reuse colors, the legend shows only their numbers. */
const MAX_DESCRIBED_COLORS = 8;

/** Returns the `fill` value of each beam, or NaN where it has none. */
export function getCellValues(fill: CellFill, plan: Plan): number[] {
  return plan.beams.map((beam) => fill.getBeamValue(beam, plan) ?? Number.NaN);
}

/** Returns one scale for all `sets`, or undefined for a categorical fill. `levels` are user-specified edges. */
export function createFillScale(
  fill: FillStyle,
  sets: readonly ArrayLike<number>[],
  scenario: Scenario,
  levels?: readonly number[],
): ColorScale | undefined {
  if (fill.category) return undefined;
  const target = fill.getTarget?.(scenario);
  const kind = "getBeamValue" in fill ? "cell" : "pixel";
  if (target !== undefined)
    return levels ? createDivergingScale(target, levels, kind) : fitCiScale(sets, target, kind);
  return levels ? createSequentialScale(levels) : (fill.scale ?? fitSequentialScale(sets, fill.minStep ?? 1));
}

function getValueColor(value: number, scale: ColorScale | undefined, missingColor: string): string {
  if (Number.isNaN(value)) return missingColor;
  return scale ? scale.colors[getClassIndex(scale, value)] : getReuseColor(value);
}

/** Formats a scale's edges and marks the target. Large numbers are abbreviated: "10 k", "1 M". */
export function formatEdgeLabels({ edges, target }: ColorScale, formatContext: FormatContext): string[] {
  const isWide = edges[edges.length - 1] >= 1e5;
  return edges.map((edge) => {
    const [factor, prefix] =
      isWide && edge >= 1e6 ? [1e6, " M"] : isWide && edge >= 1e3 ? [1e3, " k"] : [1, ""];
    return (edge === target ? "▲" : "") + formatContext.number(edge / factor).replace("-", "−") + prefix;
  });
}

export function getLegendTitle({ label, unit }: FillStyle): Text {
  return unit ? mapMessages.withUnit({ title: label, unit }) : label;
}

export function getFillNotes({ notes }: FillStyle, scenario: Scenario): Message[] {
  return (notes?.(scenario) ?? []).filter((note) => note !== false);
}

/**
 * Returns a note if beams have individual channels or time slots, in which case a reuse color does not identify a
 * sub-band.
 */
function getBlockNotes({ beams }: Plan): Message[] {
  return beams.some((beam) => beam.channels ?? beam.timeSlots) ? [fillMessages.ownBlocks()] : [];
}

/** Returns the legend key of the ground that misses the target, if any of `plans` has such ground. */
export function createBelowTargetKeys(plans: readonly Plan[]): LegendKey[] {
  if (plans.every(({ summary }) => (summary.meetsTargetPointingFraction ?? 1) === 1)) return [];
  const { meetsTargetPointingFraction, areaKm2 } = plans[0].summary;
  const describeShare = areaKm2 > 0 ? fillMessages.belowTargetShare : fillMessages.belowTargetSiteShare;
  const label =
    plans.length > 1
      ? fillMessages.belowTarget()
      : describeShare({ share: 1 - (meetsTargetPointingFraction ?? 1) });
  return [{ label, color: MAP_COLORS.belowTarget }];
}

/** Returns the elements that are in each of `lists`. */
export function intersectMessages(lists: readonly (readonly Message[])[]): Message[] {
  const keyLists = lists.map((list) => list.map((message) => JSON.stringify(message)));
  return lists[0].filter((_, i) => keyLists.every((keys) => keys.includes(keyLists[0][i])));
}

/** The colors of the cells of one or more plans, on one scale. */
export interface CellColoring {
  readonly getColor: (beam: Beam, planIndex: number) => string;
  readonly legend: MapLegend & { readonly title: Text };
}

function createReuseColoring(plans: readonly ModeledPlan[]): CellColoring {
  const beamsByColor = new Map(plans.flatMap(({ beams }) => beams.map((beam) => [beam.color, beam])));
  const blockNotes = plans.flatMap(getBlockNotes).slice(0, 1);
  const isDescribed =
    beamsByColor.size <= MAX_DESCRIBED_COLORS &&
    blockNotes.length === 0 &&
    plans.every(({ summary }) => summary.reuse === plans[0].summary.reuse);
  const keys = [...beamsByColor.values()]
    .sort((a, b) => a.color - b.color)
    .map(({ color, subBand, polarization }) => ({
      color: getReuseColor(color),
      label: isDescribed
        ? mapMessages.channel({
            color,
            subBand,
            polarization: polarization === "both" ? mapMessages.bothHands() : polarization,
          })
        : String(color),
    }));
  return {
    getColor: ({ color }) => getReuseColor(color ?? 1),
    legend: {
      title: mapMessages.reuseColor(),
      keys,
      notes: blockNotes.length > 0 ? blockNotes : [fillMessages.sameColor()],
    },
  };
}

function createCategoryKeys({ category }: FillStyle, values: readonly number[]): LegendKey[] {
  if (!category) return [];
  return [...new Set(values)]
    .sort((a, b) => a - b)
    .slice(0, MAX_CATEGORIES)
    .map((value) => ({ label: category(value), color: getReuseColor(value) }));
}

function createMetricColoring(
  plans: readonly Plan[],
  fill: CellFill,
  { levels, missingColor = MAP_COLORS.none }: ColoringOptions,
): CellColoring {
  const values = plans.map((plan) => getCellValues(fill, plan));
  const definedValues = values.flat().filter((value) => !Number.isNaN(value));
  // One scale cannot mark several targets.
  const hasOneTarget = new Set(plans.map(({ scenario }) => fill.getTarget?.(scenario))).size === 1;
  const scaleStyle = hasOneTarget ? fill : { ...fill, getTarget: undefined };
  const scale = createFillScale(scaleStyle, values, plans[0].scenario, levels);
  const keys = createCategoryKeys(fill, definedValues);
  const count = values.flat().length - definedValues.length;
  if (count > 0) {
    const label = mapMessages.counted({ label: fill.missing ?? fillMessages.noValue(), count });
    keys.push({ label, color: missingColor });
  }
  const title = getLegendTitle(fill);
  const notes = intersectMessages(plans.map(({ scenario }) => getFillNotes(fill, scenario)));
  if (fill.getTarget) keys.push(...createBelowTargetKeys(plans));
  return {
    getColor: ({ beam }, planIndex) => getValueColor(values[planIndex][beam - 1], scale, missingColor),
    legend: definedValues.length > 0 ? { title, scale, keys, notes } : { title, keys },
  };
}

interface ColoringOptions {
  /** User-specified class edges. */
  readonly levels?: readonly number[];
  /** The color of a beam that has no value. */
  readonly missingColor?: string;
}

/** Colors the cells of `plans` by the fill `name`. Throws `InputError` for an unknown fill or an invalid plan. */
export function createCellColoring(
  plans: readonly Plan[],
  name: MapFillName,
  options: ColoringOptions = {},
): CellColoring {
  if (plans.length === 0 || !plans.every((plan) => Array.isArray(plan?.beams)))
    throw new InputError(planMessages.notAPlan());
  if (!MAP_FILL_NAMES.includes(name))
    throw new InputError(mapMessages.unknownFill({ name: String(name), choices: MAP_FILL_NAMES }));
  if (name !== "reuse") return createMetricColoring(plans, CELL_FILLS[name], options);
  return plans.every(isModeledPlan)
    ? createReuseColoring(plans)
    : createMetricColoring(plans, FOOTPRINT_FILL, options);
}
