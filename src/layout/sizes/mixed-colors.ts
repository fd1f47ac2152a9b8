import { createGainTable, interpolateGain } from "../../antenna/patterns/pattern.js";
import { sumBy } from "../../base/numbers.js";
import { Random } from "../../base/random.js";
import { fromDb, radians } from "../../base/units.js";
import { createAxisSearch } from "../../grid/axis-search.js";
import { type Cell, getCellWeight } from "../../grid/cell.js";
import { sampleCell } from "../../metrics/cell-samples.js";
import type { Mission } from "../../system/types.js";

const SAMPLES_PER_CELL = 14;
/** Radius around a beam's axis within which its coupling is computed, in its beamwidths. */
const COUPLING_RADIUS_WIDTHS = 3.2;
const SWEEP_COUNT = 40;

/** Ratio of a beam's power to the serving beam's at each sample of one cell. */
interface Coupling {
  readonly cell: number;
  readonly gains: Float32Array;
  /** What the beam adds to the cell's cost if they share a color, valid while the cell's version is `version`. */
  cost: number;
  version: number;
}

/** Returns each beam's couplings to nearby cells. Beams have equal power, so narrower beams have higher EIRP. */
function computeCellCouplings(
  { antenna }: Mission,
  cells: readonly Cell[],
  widthsDeg: readonly number[],
  samples: readonly (readonly { u: number; v: number }[])[],
) {
  const table = createGainTable(
    antenna.pattern,
    antenna.beamwidthDeg,
    radians(antenna.beamwidthDeg) * (COUPLING_RADIUS_WIDTHS + 1),
  );
  const computeGain = (beam: number, { u, v }: { u: number; v: number }) => {
    const chord = Math.sqrt((u - cells[beam].axis.u) ** 2 + (v - cells[beam].axis.v) ** 2);
    const steps = (chord * table.stepsPerChord * antenna.beamwidthDeg) / widthsDeg[beam];
    return steps < table.gains.length ? interpolateGain(table.gains, steps) / widthsDeg[beam] ** 2 : 0;
  };
  const servingGains = samples.map((cellSamples, cell) =>
    cellSamples.map((sample) => computeGain(cell, sample)),
  );
  const computeRatios = (beam: number, cell: number) => {
    const ratios = new Float32Array(samples[cell].length);
    for (let s = 0; s < ratios.length; s++)
      ratios[s] = computeGain(beam, samples[cell][s]) / servingGains[cell][s];
    return ratios;
  };
  const findNearest = createAxisSearch(cells.map(({ axis }) => axis));
  const widestDeg = Math.max(...widthsDeg);
  return cells.map(({ axis }, beam): Coupling[] =>
    findNearest(axis, 200, radians(COUPLING_RADIUS_WIDTHS * widthsDeg[beam] + 0.6 * widestDeg))
      .filter((cell) => cell !== beam)
      .map((cell) => ({
        cell,
        gains: computeRatios(beam, cell),
        cost: 0.5,
        version: -1,
      })),
  );
}

/**
 * Returns zero-based colors for mixed-size beams. The widest start from `initialColors` and the others uncolored.
 * Simulated annealing then recolors one beam at a time to minimize the area below the C/I target. Weights are half by
 * area and half by beam, so that small urban cells are significant.
 */
export async function assignMixedColors(
  mission: Mission,
  cells: readonly Cell[],
  widthsDeg: readonly number[],
  initialColors: readonly (number | undefined)[],
  onProgress: (fraction: number) => Promise<void>,
): Promise<number[]> {
  const { scheme, scenario, visible } = mission;
  const colorCount = scheme.colors;
  const samples = cells.map((cell, beam) =>
    sampleCell(cell, SAMPLES_PER_CELL, beam).slice(0, 4 * SAMPLES_PER_CELL),
  );
  const couplings = computeCellCouplings(mission, cells, widthsDeg, samples);
  const meanWeight = sumBy(cells, (cell) => getCellWeight(cell, visible)) / cells.length || 1;
  const weights = samples.map((cellSamples, cell) =>
    cellSamples.map(({ share }) =>
      Math.fround((share * (1 + getCellWeight(cells[cell], visible) / meanWeight)) / 2),
    ),
  );
  const { targetDb, adjacentDb } = scenario.interference;
  // The threshold is clamped: a low target would accept poor colorings, and an unreachable one would give no
  // gradient.
  const maxInterference = Math.fround(
    Math.min(0.05, Math.max(0.005, fromDb(-targetDb) - fromDb(-adjacentDb))),
  );
  /** Per cell, ordered by color: the I/C at each sample if the cell had that color. */
  const interference = samples.map((cellSamples) => new Float64Array(colorCount * cellSamples.length));
  const colors = cells.map(() => -1);
  /** Per cell, a counter of the changes to its color and to the interference in that color. */
  const versions = new Int32Array(cells.length);

  /**
   * Returns the cost of `cell` in `color` if a beam with `gains` were added to that color (`sign` 1) or removed (−1).
   */
  function computeCost(cell: number, color: number, gains?: Float32Array, sign = 0): number {
    const cellSamples = weights[cell];
    let cost = 0;
    for (let s = 0; s < cellSamples.length; s++) {
      const x =
        Math.max(0, interference[cell][color * cellSamples.length + s] + (gains ? sign * gains[s] : 0)) /
        maxInterference;
      // A smooth step at the target, plus a term that keeps increasing as the rate decreases.
      cost += cellSamples[s] * ((x * x * x) / (1 + x * x * x) + (2 * x) / (x + 30));
    }
    return cost;
  }
  function updateColor(beam: number, color: number, sign: 1 | -1): void {
    for (const { cell, gains } of couplings[beam]) {
      for (let s = 0; s < gains.length; s++) interference[cell][color * gains.length + s] += sign * gains[s];
      if (colors[cell] === color) versions[cell]++;
    }
    versions[beam]++;
    colors[beam] = sign > 0 ? color : -1;
  }
  function recolorBeam(beam: number, sampleNoise: () => number): void {
    const previousColor = colors[beam];
    const costs = Array.from({ length: colorCount }, (_, color) => computeCost(beam, color) + sampleNoise());
    for (const coupling of couplings[beam]) {
      const { cell, gains } = coupling;
      const color = colors[cell];
      if (color < 0) continue;
      if (coupling.version !== versions[cell]) {
        const sign = color === previousColor ? -1 : 1;
        coupling.cost = sign * (computeCost(cell, color, gains, sign) - computeCost(cell, color));
        coupling.version = versions[cell];
      }
      costs[color] += coupling.cost;
    }
    const best = costs.indexOf(Math.min(...costs));
    if (best === previousColor) return;
    if (previousColor >= 0) updateColor(beam, previousColor, -1);
    updateColor(beam, best, 1);
  }

  for (const [beam, color] of initialColors.entries()) if (color !== undefined) updateColor(beam, color, 1);
  const random = new Random(0);
  for (let sweep = 0; sweep < SWEEP_COUNT; sweep++) {
    await onProgress(sweep / SWEEP_COUNT);
    const temperature = sweep === 0 ? 0 : 0.5 * Math.max(0, 1 - sweep / (SWEEP_COUNT - 3));
    for (const beam of cells.keys()) recolorBeam(beam, () => temperature * random.next());
  }
  return colors;
}
