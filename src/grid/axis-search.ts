import Flatbush from "flatbush";
import { computeChord, type Direction } from "../base/direction.js";

/** Returns the indices of the `count` axes at the smallest angles from `from`, nearest first. */
export type AxisSearch = (from: Direction, count: number, maxChord?: number) => number[];

export function createAxisSearch(axes: readonly Direction[]): AxisSearch {
  if (axes.length === 0) return () => [];
  const index = new Flatbush(axes.length, 4);
  for (const { u, v } of axes) index.add(u, v);
  index.finish();
  // Distances in (u, v) underestimate the angle by up to 1.2 %, so a few extra candidates are ranked.
  return (from, count, maxChord = Infinity) => {
    const nearest: number[] = [];
    const chords: number[] = [];
    // Insertion sort, because the candidates are nearly sorted. Ties are ordered by index.
    for (const axisIndex of index.neighbors(from.u, from.v, Math.ceil(count * 1.1) + 6, maxChord)) {
      const chord = Math.fround(computeChord(from, axes[axisIndex]));
      if (!(chord <= maxChord)) continue;
      let insertIndex = nearest.length;
      for (
        ;
        insertIndex > 0 &&
        (chords[insertIndex - 1] > chord ||
          (chords[insertIndex - 1] === chord && nearest[insertIndex - 1] > axisIndex));
        insertIndex--
      ) {
        nearest[insertIndex] = nearest[insertIndex - 1];
        chords[insertIndex] = chords[insertIndex - 1];
      }
      nearest[insertIndex] = axisIndex;
      chords[insertIndex] = chord;
    }
    return nearest.slice(0, count);
  };
}
