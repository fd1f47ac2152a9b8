// Moves remote islands into insets, so the main map is not mostly sea.
import { type Bounds, computeBounds, hasBoundsOverlap, type Position } from "../../geo/polygon/polygon.js";
import { computeWrappedBounds, type Frame } from "./frame.js";

export const INSET_WIDTH = 112;
export const INSET_CAPTION_HEIGHT = 27;
const INSET_HEIGHT = INSET_CAPTION_HEIGHT + 0.75 * INSET_WIDTH;
const INSET_SPACING = 6;
/** Height reserved under the frame for meridian labels. */
const LABELS_HEIGHT = 26;

const MAX_INSETS = 4;
/**
 * An inset holds at most `MAX_CELL_FRACTION` of the cells and saves at least `MIN_SAVED_FRACTION` of the map's width
 * or height.
 */
const [MAX_CELL_FRACTION, MIN_SAVED_FRACTION] = [0.08, 0.12];
/** Minimum gap between an inset's area and the rest, as a fraction of the map's span. */
const MIN_GAP_FRACTION = 0.1;

function mergeBounds(boxes: readonly Bounds[]): Bounds {
  return computeBounds(
    boxes.map(([west, south, east, north]): Position[] => [
      [west, south],
      [east, north],
    ]),
  );
}

/**
 * Returns the `boxes` beyond the outermost wide gap on `side` (0 to 3: west, south, east, north), or undefined if
 * they are too many.
 */
function findOutliers(
  boxes: readonly Bounds[],
  side: number,
): { far: Bounds[]; rest: Bounds[]; saving: number } | undefined {
  const sign = side < 2 ? 1 : -1;
  const [getOuterEdge, getInnerEdge] = [
    (box: Bounds) => sign * box[side],
    (box: Bounds) => sign * box[(side + 2) % 4],
  ];
  const sorted = [...boxes].sort((a, b) => getOuterEdge(a) - getOuterEdge(b));
  const span = getInnerEdge(mergeBounds(boxes)) - getOuterEdge(sorted[0]);
  let maxInnerEdge = getInnerEdge(sorted[0]);
  for (let i = 1; i <= MAX_CELL_FRACTION * sorted.length; i++) {
    const saving = (getOuterEdge(sorted[i]) - getOuterEdge(sorted[0])) / span;
    if (getOuterEdge(sorted[i]) - maxInnerEdge > MIN_GAP_FRACTION * span && saving > MIN_SAVED_FRACTION)
      return { far: sorted.slice(0, i), rest: sorted.slice(i), saving };
    maxInnerEdge = Math.max(maxInnerEdge, getInnerEdge(sorted[i]));
  }
  return undefined;
}

/** Merges `boxes` that are within `gapDeg` of each other. */
function clusterBoxes(boxes: readonly Bounds[], gapDeg: number): Bounds[] {
  let groups: Bounds[] = [];
  for (const box of boxes) {
    const paddedBox: Bounds = [box[0] - gapDeg, box[1] - gapDeg, box[2] + gapDeg, box[3] + gapDeg];
    const adjacentGroups = groups.filter((group) => hasBoundsOverlap(group, paddedBox));
    groups = [
      ...groups.filter((group) => !adjacentGroups.includes(group)),
      mergeBounds([box, ...adjacentGroups]),
    ];
  }
  return groups;
}

/**
 * Splits `lines` into a main map, with their bounding `boxes`, and insets.
 *
 * 1. Scan inward from each side for a wide gap with few cells outside it.
 * 2. Remove the cells that save the most space, and cluster them into insets.
 * 3. Repeat until there is no such gap or `MAX_INSETS` would be exceeded.
 */
export function splitIntoInsets(lines: readonly (readonly Position[])[]): {
  main: Bounds;
  boxes: Bounds[];
  far: Bounds[];
} {
  if (lines.length === 0) return { main: [-180, -90, 180, 90], boxes: [], far: [] };
  const totalBounds = computeWrappedBounds(lines);
  let boxes = lines.map((line): Bounds => {
    const [west, south, east, north] = computeBounds([line]);
    const shiftDeg = 360 * Math.round((totalBounds[0] + totalBounds[2] - west - east) / 720);
    return [west + shiftDeg, south, east + shiftDeg, north];
  });
  const gapDeg = 0.05 * Math.max(totalBounds[2] - totalBounds[0], totalBounds[3] - totalBounds[1]);
  const far: Bounds[] = [];
  for (;;) {
    const [cut] = [0, 1, 2, 3]
      .flatMap((side) => findOutliers(boxes, side) ?? [])
      .sort((a, b) => b.saving - a.saving);
    const groups = cut ? clusterBoxes(cut.far, gapDeg) : [];
    if (!cut || far.length + groups.length > MAX_INSETS) return { main: mergeBounds(boxes), boxes, far };
    far.push(...groups);
    boxes = cut.rest;
  }
}

/**
 * Returns the top-left corners of `count` insets: along the sides of `frame` where they cover no cell, or else in a
 * row below it.
 */
export function positionInsets(
  frame: Frame,
  boxes: readonly Bounds[],
  count: number,
): { corners: number[][]; height: number } {
  const occupiedBoxes = boxes.map(
    ([west, south, east, north]): Bounds => [frame.x(west), frame.y(north), frame.x(east), frame.y(south)],
  );
  const rowCount = Math.floor((frame.height - INSET_SPACING) / (INSET_HEIGHT + INSET_SPACING));
  const freeCorners = [INSET_SPACING, frame.width - INSET_WIDTH - INSET_SPACING]
    .flatMap((x) =>
      Array.from({ length: rowCount }, (_, row) => [
        x,
        frame.height - (row + 1) * (INSET_HEIGHT + INSET_SPACING),
      ]),
    )
    .filter(
      ([x, y]) =>
        !occupiedBoxes.some((box) =>
          hasBoundsOverlap(box, [x - 2, y - 2, x + INSET_WIDTH + 2, y + INSET_HEIGHT + 2]),
        ),
    );
  const top = frame.height + LABELS_HEIGHT;
  if (freeCorners.length >= count) return { corners: freeCorners, height: top };
  return {
    corners: Array.from({ length: count }, (_, i) => [i * (INSET_WIDTH + INSET_SPACING), top]),
    height: top + INSET_HEIGHT + 2 * INSET_SPACING,
  };
}
