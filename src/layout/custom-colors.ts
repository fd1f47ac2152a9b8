import type { Antenna } from "../antenna/antenna.js";
import { chordToAngleRad, computeChord, type Direction } from "../base/direction.js";
import { maxBy, sumBy } from "../base/numbers.js";
import { radians } from "../base/units.js";
import { createAxisSearch } from "../grid/axis-search.js";
import { fitLatticeCoordinates } from "../grid/lattice.js";
import { createLatticeColoring } from "../grid/reuse.js";

interface NeighborBeam {
  readonly index: number;
  /** Decreases steeply and smoothly with distance, which recovers the regular coloring of a lattice. */
  readonly nearness: number;
  /** The neighbor's maximum gain across the cell, relative to the cell's peak gain. */
  readonly coupling: number;
}

/** Offsets from the cell center toward the neighbor, in beamwidths. */
const CELL_SAMPLE_OFFSETS = [-0.5, -0.25, 0, 0.25, 0.5];
const MAX_PASS_COUNT = 20;

function findMinCostColor(
  neighbors: readonly NeighborBeam[],
  colors: readonly (number | undefined)[],
  colorCount: number,
  cost: "nearness" | "coupling",
) {
  const costs = new Array<number>(colorCount).fill(0);
  for (const neighbor of neighbors) {
    const color = colors[neighbor.index];
    if (color !== undefined) costs[color] += neighbor[cost];
  }
  return { color: costs.indexOf(Math.min(...costs)), costs };
}

type NeighborLists = readonly (readonly NeighborBeam[])[];

function findNeighborBeams(
  axes: readonly Direction[],
  widthsDeg: readonly number[],
  colorCount: number,
  antenna: Antenna,
): NeighborLists {
  const findNearest = createAxisSearch(axes);
  return axes.map((axis, beamIndex) =>
    findNearest(axis, 6 * colorCount + 1)
      .filter((index) => index !== beamIndex)
      .map((index) => {
        const angleRad = chordToAngleRad(computeChord(axis, axes[index]));
        const widthRatio = widthsDeg[index] / antenna.beamwidthDeg;
        const gains = CELL_SAMPLE_OFFSETS.map((step) =>
          antenna.pattern(Math.abs(angleRad + step * radians(widthsDeg[beamIndex])) / widthRatio),
        );
        const meanWidthRad = radians((widthsDeg[beamIndex] + widthsDeg[index]) / 2);
        const peakRatio = (widthsDeg[beamIndex] / widthsDeg[index]) ** 2;
        return { index, nearness: (meanWidthRad / angleRad) ** 8, coupling: peakRatio * Math.max(...gains) };
      }),
  );
}

/**
 * Colors beams greedily. The beam with the highest proximity to colored beams is next, and gets the color whose beams
 * are farthest away.
 */
function colorGreedily(
  neighbors: NeighborLists,
  seeds: readonly number[],
  fixedColors: readonly (number | undefined)[],
  colorCount: number,
): number[] {
  const colors = [...fixedColors];
  const priorities = new Map<number, number>();
  const raiseNeighborPriorities = (colored: number) => {
    for (const { index, nearness } of neighbors[colored]) {
      if (colors[index] === undefined) priorities.set(index, (priorities.get(index) ?? 0) + nearness);
    }
  };
  for (const index of fixedColors.keys())
    if (fixedColors[index] !== undefined) raiseNeighborPriorities(index);
  for (const seed of seeds) {
    while (colors[seed] === undefined || priorities.size > 0) {
      let [next, maxPriority] = [seed, 0];
      priorities.forEach((value, index) => {
        if (value >= maxPriority) [next, maxPriority] = [index, value];
      });
      priorities.delete(next);
      colors[next] = findMinCostColor(neighbors[next], colors, colorCount, "nearness").color;
      raiseNeighborPriorities(next);
    }
  }
  return colors as number[];
}

/** Recolors single beams in `freeIndices` while that reduces interference. */
function improveColors(
  start: readonly number[],
  neighbors: NeighborLists,
  freeIndices: readonly number[],
  colorCount: number,
): number[] {
  const colors = [...start];
  for (let pass = 0, changed = true; changed && pass < MAX_PASS_COUNT; pass++) {
    changed = false;
    for (const index of freeIndices) {
      const { color, costs } = findMinCostColor(neighbors[index], colors, colorCount, "coupling");
      if (costs[color] >= 0.99 * costs[colors[index]]) continue;
      colors[index] = color;
      changed = true;
    }
  }
  return colors;
}

/**
 * Returns zero-based colors for custom beams, preserving `fixedColors`. Selects the candidate coloring with the
 * lowest worst-case coupling.
 */
export function optimizeColors(
  axes: readonly Direction[],
  widthsDeg: readonly number[],
  fixedColors: readonly (number | undefined)[],
  colorCount: number,
  antenna: Antenna,
): number[] {
  if (!fixedColors.includes(undefined)) return fixedColors as number[];
  const neighbors = findNeighborBeams(axes, widthsDeg, colorCount, antenna);
  const densities = neighbors.map((adjacent) => sumBy(adjacent, ({ nearness }) => nearness));
  const freeIndices = [...axes.keys()]
    .filter((index) => fixedColors[index] === undefined)
    .sort((a, b) => densities[b] - densities[a]);

  const starts = [colorGreedily(neighbors, freeIndices, fixedColors, colorCount)];
  if (freeIndices.length === axes.length) {
    const getColor = createLatticeColoring(colorCount);
    const adjacent = neighbors.map((list) => list.map(({ index }) => index));
    starts.unshift(fitLatticeCoordinates(axes, adjacent, freeIndices).map(([q, r]) => getColor(q, r)));
  }
  const candidates = starts.flatMap((start) => [
    start,
    improveColors(start, neighbors, freeIndices, colorCount),
  ]);
  const computeMaxCoupling = (colors: number[]) =>
    colors.reduce(
      (worst, color, index) =>
        Math.max(worst, findMinCostColor(neighbors[index], colors, colorCount, "coupling").costs[color]),
      0,
    );
  return maxBy(candidates, (colors) => -computeMaxCoupling(colors));
}
