// The knapsack problem with a limit on both the total weight and the number of items. Values are integers.

interface KnapsackItem {
  readonly value: number;
  readonly weight: number;
}

export interface KnapsackLimits {
  readonly maxWeight: number;
  readonly maxCount: number;
}

/** Each gives one surrogate constraint: this share of the weight limit, plus the remainder of the count limit. */
const WEIGHT_SHARES = [1, 0, 0.5, 0.8, 0.93];
/** The search then returns the best selection found. */
const MAX_NODE_COUNT = 20_000;
const TOLERANCE = 1e-9;

interface SurrogateItem<Item> {
  readonly item: Item;
  /** As a fraction of the surrogate constraint. */
  readonly cost: number;
  readonly ratio: number;
}

/** Returns Dantzig's upper bound on the value of `sorted`, from index `start`, within `capacity`. */
function computeDantzigBound(
  sorted: readonly SurrogateItem<KnapsackItem>[],
  start: number,
  capacity: number,
): number {
  let [value, remainder] = [0, capacity];
  for (let i = start; i < sorted.length; i++) {
    const { item, cost, ratio } = sorted[i];
    if (cost > remainder) return Math.floor(value + remainder * ratio + TOLERANCE);
    value += item.value;
    remainder -= cost;
  }
  return value;
}

/**
 * Returns the tightest surrogate relaxation: an upper bound on the value, and the items that fit in descending order of
 * value per cost. It stops at the first bound below `minValue`.
 */
export function relaxKnapsack<Item extends KnapsackItem>(
  items: readonly Item[],
  { maxWeight, maxCount }: KnapsackLimits,
  minValue = 0,
) {
  const fitting = items.filter(({ value, weight }) => value > 0 && weight <= maxWeight);
  let best = { bound: Infinity, sorted: [] as SurrogateItem<Item>[] };
  for (const share of WEIGHT_SHARES) {
    const sorted = fitting
      .map((item) => {
        const cost = (share * item.weight) / maxWeight + (1 - share) / maxCount;
        return { item, cost, ratio: item.value / cost };
      })
      .sort((a, b) => b.ratio - a.ratio);
    const bound = computeDantzigBound(sorted, 0, 1);
    if (bound < best.bound) best = { bound, sorted };
    if (bound < minValue) break;
  }
  return best;
}

/** Returns the most valuable selection of `items`, by depth-first branch and bound (Horowitz and Sahni 1974). */
export function solveKnapsack<Item extends KnapsackItem>(
  items: readonly Item[],
  limits: KnapsackLimits,
): Item[] {
  const { bound, sorted } = relaxKnapsack(items, limits);
  const selected: Item[] = [];
  let best: Item[] = [];
  let [bestValue, nodeCount] = [0, 0];
  function search(start: number, value: number, weight: number, capacity: number): void {
    if (value > bestValue) [best, bestValue] = [[...selected], value];
    if (selected.length >= limits.maxCount) return;
    for (let i = start; i < sorted.length && bestValue < bound && nodeCount < MAX_NODE_COUNT; i++) {
      const { item, cost } = sorted[i];
      if (weight + item.weight > limits.maxWeight) continue;
      nodeCount++;
      if (value + computeDantzigBound(sorted, i, capacity) <= bestValue) return;
      selected.push(item);
      search(i + 1, value + item.value, weight + item.weight, capacity - cost);
      selected.pop();
    }
  }
  search(0, 0, 0, 1);
  return best;
}
