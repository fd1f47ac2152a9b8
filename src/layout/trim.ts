import { sumBy } from "../base/numbers.js";
import type { Site } from "../base/site.js";
import type { VisibleArea } from "../geo/area/visible-area.js";
import type { CellKey, Grid } from "../grid/grid.js";

/** Returns the number of visible `sites` in each cell of `grid`. */
export function countSitesByCell(
  grid: Grid,
  { isVisible }: VisibleArea,
  sites: readonly Site[],
): Map<CellKey, number> {
  const counts = new Map<CellKey, number>();
  for (const { lon, lat } of sites) {
    const key = isVisible(lon, lat) ? grid.findKey(lon, lat) : undefined;
    if (key !== undefined) counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts;
}

/**
 * Removes the lowest-weight `items` while the remainder has at least `share` of `totalWeight`, which may exceed the
 * items' sum. Only items that satisfy `isRemovable` are removed. Preserves order.
 */
export function trimByWeight<T>(
  items: readonly T[],
  getWeight: (item: T) => number,
  share: number,
  totalWeight = sumBy(items, getWeight),
  isRemovable: (item: T) => boolean = () => true,
): T[] {
  if (share >= 1) return [...items];
  let surplus = sumBy(items, getWeight) - share * totalWeight;
  const dropped = new Set<T>();
  for (const item of items
    .toSorted((a, b) => getWeight(a) - getWeight(b))
    .slice(0, -1)
    .filter(isRemovable)) {
    if (getWeight(item) > Math.max(0, surplus)) break;
    surplus -= getWeight(item);
    dropped.add(item);
  }
  return items.filter((item) => !dropped.has(item));
}
