/** Precomputed, because exponentiation costs more than the rest of `round`. */
const POWERS_OF_TEN = Array.from({ length: 16 }, (_, decimals) => 10 ** decimals);

/** Rounds `value` to `decimals` digits. Never returns −0, which does not survive a JSON round trip. */
export function round(value: number, decimals: number): number {
  const scale = POWERS_OF_TEN[decimals] ?? 10 ** decimals;
  return Math.round(value * scale) / scale + 0;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

export function sumBy<T>(items: Iterable<T>, getValue: (item: T) => number): number {
  let total = 0;
  for (const item of items) total += getValue(item);
  return total;
}

/** Returns the non-negative remainder of `value` divided by `divisor`. */
export function modulo(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}

/** Returns the first item that maximises `getScore`. `items` must not be empty. */
export function maxBy<T>(items: readonly T[], getScore: (item: T) => number): T {
  const scores = items.map(getScore);
  return items[
    scores.reduce((bestIndex, value, index) => (value > scores[bestIndex] ? index : bestIndex), 0)
  ];
}

/**
 * Halves the interval from `low` to `high` until it is no wider than `tolerance`, and returns its ends. `isBelow(x)`
 * must be true below one value in the interval and false above it.
 */
export function bisect(
  low: number,
  high: number,
  tolerance: number,
  isBelow: (x: number) => boolean,
): { low: number; high: number } {
  const interval = { low, high };
  while (interval.high - interval.low > tolerance) {
    const middle = (interval.low + interval.high) / 2;
    if (isBelow(middle)) interval.low = middle;
    else interval.high = middle;
  }
  return interval;
}
