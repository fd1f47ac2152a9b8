import { clamp, round, sumBy } from "../../base/numbers.js";
import { radians } from "../../base/units.js";
import type { Bounds } from "../../geo/polygon/polygon.js";
import { type AreaSample, computeVisibleArc, type SampledArea } from "./area-samples.js";

/** A satellite's slot, or null for automatic selection. */
export type SlotOrAuto = number | null;
export type Subarea = SampledArea & { readonly slot: SlotOrAuto };

type Axis = "lon" | "lat";

/**
 * Returns how many leading elements of `samples` are visible from `slotsOrAuto`. Each satellite starts at the first
 * sample that the previous one cannot see.
 */
function countVisibleSamples(samples: readonly AreaSample[], slotsOrAuto: readonly SlotOrAuto[]): number {
  let visibleCount = 0;
  for (const slot of slotsOrAuto) {
    for (
      let [west, east] = [slot ?? -Infinity, slot ?? Infinity];
      visibleCount < samples.length;
      visibleCount++
    ) {
      west = Math.max(west, samples[visibleCount].lon - samples[visibleCount].maxSlotOffsetDeg);
      east = Math.min(east, samples[visibleCount].lon + samples[visibleCount].maxSlotOffsetDeg);
      if (west > east) break;
    }
  }
  return visibleCount;
}

/**
 * Returns the mean and standard deviation along `axis`, weighted so that a remote island does not determine the split
 * direction.
 */
function computeWeightedStats(
  samples: readonly AreaSample[],
  axis: Axis,
): { mean: number; deviation: number } {
  let [totalWeight, sum, sumOfSquares] = [0, 0, 0];
  for (const { lon, lat, weight } of samples) {
    const angle = axis === "lon" ? lon : lat;
    totalWeight += weight;
    sum += weight * angle;
    sumOfSquares += weight * angle * angle;
  }
  return {
    mean: sum / totalWeight,
    deviation: Math.sqrt(Math.max(0, sumOfSquares / totalWeight - (sum / totalWeight) ** 2)),
  };
}

/**
 * Returns the longer axis, which gives the shorter boundary, or "lon" if the area is not fully visible from some
 * slot.
 */
function selectSplitAxis(samples: readonly AreaSample[], slotsOrAuto: readonly SlotOrAuto[]): Axis {
  const [west, east] = computeVisibleArc(samples);
  if (slotsOrAuto.some((slot) => (slot ?? west) < west || (slot ?? west) > east)) return "lon";
  const lat = computeWeightedStats(samples, "lat");
  return computeWeightedStats(samples, "lon").deviation * Math.cos(radians(lat.mean)) > lat.deviation
    ? "lon"
    : "lat";
}

function findWeightQuantileIndex(samples: readonly AreaSample[], fraction: number): number {
  let remainingWeight = fraction * sumBy(samples, ({ weight }) => weight);
  let count = 0;
  while (count < samples.length && remainingWeight > samples[count].weight / 2)
    remainingWeight -= samples[count++].weight;
  return count;
}

/**
 * Recursively bisects the area along meridians and parallels into one box per slot. `slotsOrAuto` is ordered west to
 * east.
 */
export function splitArea({ box, samples }: SampledArea, slotsOrAuto: readonly SlotOrAuto[]): Subarea[] {
  if (slotsOrAuto.length === 1 || samples.length < 2) return [{ box, samples, slot: slotsOrAuto[0] }];
  const axis = selectSplitAxis(samples, slotsOrAuto);
  const sorted = samples.toSorted(axis === "lon" ? (a, b) => a.lon - b.lon : (a, b) => a.lat - b.lat);
  const half = slotsOrAuto.length >> 1;
  let count = findWeightQuantileIndex(sorted, half / slotsOrAuto.length);
  let groups = [slotsOrAuto.slice(0, half), slotsOrAuto.slice(half)];
  if (axis === "lon") {
    const minCount = sorted.length - countVisibleSamples(sorted.toReversed(), groups[1].toReversed());
    const maxCount = countVisibleSamples(sorted, groups[0]);
    count = minCount <= maxCount ? clamp(count, minCount, maxCount) : (minCount + maxCount) >> 1;
  } else if (
    computeWeightedStats(sorted.slice(0, count || 1), "lon").mean > computeWeightedStats(sorted, "lon").mean
  ) {
    groups = [slotsOrAuto.slice(-half), slotsOrAuto.slice(0, -half)];
  }

  count = clamp(count, 1, sorted.length - 1);
  const splitDeg = round((sorted[count - 1][axis] + sorted[count][axis]) / 2, 3);
  const side = axis === "lon" ? 0 : 1;
  const sides = [
    {
      box: box.with(side + 2, splitDeg) as Bounds,
      samples: sorted.filter((sample) => sample[axis] < splitDeg),
    },
    { box: box.with(side, splitDeg) as Bounds, samples: sorted.filter((sample) => sample[axis] >= splitDeg) },
  ];
  if (sides.some((subarea) => subarea.samples.length === 0)) return [{ box, samples, slot: slotsOrAuto[0] }];
  return sides.flatMap((subarea, i) => splitArea(subarea, groups[i]));
}
