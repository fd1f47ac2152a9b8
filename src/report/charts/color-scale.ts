import { interpolateBlues, interpolateReds, interpolateViridis, interpolateYlOrBr } from "d3-scale-chromatic";
import { round } from "../../base/numbers.js";

/** A threshold color scale. Color i covers edges i − 1 to i, so the first and last classes are unbounded. */
export interface ColorScale {
  readonly edges: readonly number[];
  /** Colors as #rrggbb, one more than `edges`. */
  readonly colors: readonly string[];
  /** The edge that the legend marks as the target. */
  readonly target?: number;
}

const MAX_EDGES = 8;
const MAX_SAMPLES = 20_000;
/** Minimum class width of a C/I scale: twice the accuracy of the search for a cell's minimum. */
export const MIN_CI_STEP_DB = 0.2;

/** Rounds `step` up to 1, 2 or 5 times a power of ten. */
function roundStep(step: number): number {
  const power = 10 ** Math.floor(Math.log10(step));
  return ([1, 2, 5].find((factor) => factor * power >= step) ?? 10) * power;
}

/** Builds a Viridis scale with `edges`. Viridis is colorblind-safe and legible in grayscale. */
export function createSequentialScale(edges: readonly number[]): ColorScale {
  const colors = Array.from({ length: edges.length + 1 }, (_, i) =>
    interpolateViridis(0.12 + (0.86 * i) / Math.max(1, edges.length)),
  );
  return { edges, colors };
}

/** Returns sorted finite samples of `sets`, without the lowest 0.5 % and highest 3 %, because C/I spikes in nulls. */
function sampleTrimmedValues(sets: readonly ArrayLike<number>[]): Float64Array {
  const samples: number[] = [];
  for (const values of sets) {
    const stride = Math.max(1, values.length / MAX_SAMPLES);
    for (let i = 0; i < values.length; i += stride) samples.push(values[Math.floor(i)]);
  }
  const sorted = Float64Array.from(samples.filter(Number.isFinite)).sort();
  return sorted.subarray(Math.floor(0.005 * sorted.length), Math.floor(0.97 * sorted.length) + 1);
}

/** Builds one scale with round edges over all `sets`. `minStep` keeps rounding noise from appearing as a pattern. */
export function fitSequentialScale(sets: readonly ArrayLike<number>[], minStep: number): ColorScale {
  const samples = sampleTrimmedValues(sets);
  const [low, high] = [samples[0] ?? 0, samples.at(-1) ?? 0];
  const step = roundStep(Math.max(minStep, (high - low) / MAX_EDGES));
  const first = Math.floor(low / step) + 1;
  const count = Math.max(1, Math.floor(high / step) - first + 1);
  // Pad a narrow range with one class on each side, so its colors do not span the whole ramp.
  const padding = count < 4 ? 1 : 0;
  return createSequentialScale(
    Array.from({ length: count + 2 * padding }, (_, i) => round((first - padding + i) * step, 9)),
  );
}

/** Converts d3's "rgb(1, 2, 3)" format to #rrggbb. */
function toHexColor(rgb: string): string {
  return `#${rgb
    .match(/\d+/g)
    ?.map((channel) => Number(channel).toString(16).padStart(2, "0"))
    .join("")}`;
}

/** A part of a d3 color ramp, from the color at the target to the color farthest from it. */
type Ramp = readonly [interpolate: (t: number) => string, near: number, far: number];

const ABOVE_TARGET_RAMP: Ramp = [interpolateBlues, 0.32, 0.86];
/** A pixel below the target is red. A cell is amber, because only the ground shaded red within it misses the target. */
const BELOW_TARGET_RAMPS: Readonly<Record<"cell" | "pixel", Ramp>> = {
  cell: [interpolateYlOrBr, 0.17, 0.5],
  pixel: [interpolateReds, 0.5, 0.92],
};
type ValueKind = keyof typeof BELOW_TARGET_RAMPS;

function sampleRamp([interpolate, near, far]: Ramp, count: number): string[] {
  return Array.from({ length: count }, (_, i) =>
    toHexColor(interpolate(near + ((far - near) * i) / Math.max(3, count - 1))),
  );
}

/** Builds a scale that diverges at `target`: warm below and blue above, darker with distance. */
export function createDivergingScale(
  target: number,
  otherEdges: readonly number[],
  kind: ValueKind,
): ColorScale {
  const edges = [...new Set([target, ...otherEdges])].sort((a, b) => a - b);
  const belowCount = edges.indexOf(target) + 1;
  const colors = [
    ...sampleRamp(BELOW_TARGET_RAMPS[kind], belowCount).reverse(),
    ...sampleRamp(ABOVE_TARGET_RAMP, edges.length + 1 - belowCount),
  ];
  return { edges, colors, target };
}

/**
 * Returns round edges that divide `sortedDb`, which lie on one side of `targetDb`, into about `classCount` classes. If
 * the values are far from the target, one more edge separates them from it.
 */
function fitSideEdges(sortedDb: Float64Array, targetDb: number, classCount: number): number[] {
  if (sortedDb.length === 0) return [];
  const [low, high] = [sortedDb[0], sortedDb[sortedDb.length - 1]];
  const minStep = Math.max(MIN_CI_STEP_DB, (high - low) / classCount);
  const step = minStep > 2 && minStep <= 3 ? 3 : roundStep(minStep);
  const first = Math.floor(low / step) + Number(low < targetDb);
  const last = Math.floor(high / step) + Number(low < targetDb);
  const getSide = (db: number) => Math.sign(db - targetDb) || 1;
  return Array.from({ length: last - first + 1 }, (_, i) => round((first + i) * step, 9)).filter(
    (edge) => getSide(edge) === getSide(low) && Math.abs(edge - targetDb) > step / 2,
  );
}

/**
 * Builds a C/I scale with an edge at `targetDb`. The values on each side of the target get their own step, so a plan
 * whose cells differ by tenths of a decibel is resolved even beside one that is many decibels better.
 */
export function fitCiScale(
  sets: readonly ArrayLike<number>[],
  targetDb: number,
  kind: ValueKind,
): ColorScale {
  const samples = sampleTrimmedValues(sets);
  const [below, above] = [samples.filter((db) => db < targetDb), samples.filter((db) => db >= targetDb)];
  const edges = [
    ...fitSideEdges(below, targetDb, above.length > 0 ? 3.5 : 6),
    ...fitSideEdges(above, targetDb, below.length > 0 ? 5 : MAX_EDGES),
  ];
  return createDivergingScale(targetDb, edges, kind);
}

/** Returns the index of the color for `value`. */
export function getClassIndex({ edges }: ColorScale, value: number): number {
  let index = 0;
  while (index < edges.length && value >= edges[index]) index++;
  return index;
}
