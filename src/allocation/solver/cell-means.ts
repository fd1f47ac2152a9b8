import { sumBy } from "../../base/numbers.js";
import type { CellMeans, Couplings, Neighbors, SampleTable } from "./problem.js";

/** `Neighbors.offset` of a neighbor whose coupling into the cell is weak. */
export const NO_OFFSET = -1;

/** Returns the mean over `cell` of the relative `gains` at `offset`, each divided by its sample's `divisors`. */
function averageGains(
  { start, cellShare }: SampleTable,
  cell: number,
  gains: ArrayLike<number>,
  offset: number,
  divisors?: Float64Array,
): number {
  let mean = 0;
  for (let s = start[cell], index = offset; s < start[cell + 1]; s++, index++)
    mean += (cellShare[s] * gains[index]) / (divisors ? divisors[s] : 1);
  return mean;
}

export function computeCellMeans(samples: SampleTable): CellMeans {
  const { start, inverseGain } = samples;
  const mapCells = (getValue: (cell: number) => number) =>
    Float64Array.from({ length: start.length - 1 }, (_, cell) => getValue(cell));
  return {
    noiseW: mapCells((cell) => averageGains(samples, cell, samples.noiseW, start[cell])),
    inverseGain: mapCells((cell) => averageGains(samples, cell, inverseGain, start[cell])),
    areaShare: mapCells((cell) => sumBy(samples.areaShare.subarray(start[cell], start[cell + 1]), Number)),
    servingLeak: mapCells((cell) =>
      averageGains(samples, cell, samples.servingLeak, start[cell], inverseGain),
    ),
  };
}

export function listNeighbors(samples: SampleTable, couplings: Couplings): Neighbors {
  const beamCount = samples.start.length - 1;
  const sourcesByCell = Array.from({ length: beamCount }, (): { beam: number; offset: number }[] => []);
  for (let beam = 0; beam < beamCount; beam++)
    for (let k = couplings.start[beam]; k < couplings.start[beam + 1]; k++)
      sourcesByCell[couplings.cell[k]].push({ beam, offset: couplings.offset[k] });

  const maxCount = 2 * couplings.cell.length;
  const neighbors = {
    start: new Int32Array(beamCount + 1),
    beam: new Int32Array(maxCount),
    offset: new Int32Array(maxCount).fill(NO_OFFSET),
    incoming: new Float64Array(maxCount),
    outgoing: new Float64Array(maxCount),
    outgoingLeak: new Float64Array(maxCount),
  };
  /** Per beam, the index of its most recent entry. */
  const entryIndices = new Int32Array(beamCount).fill(-1);
  for (let beam = 0, count = 0; beam < beamCount; neighbors.start[++beam] = count) {
    for (const { beam: source, offset } of sourcesByCell[beam]) {
      neighbors.beam[count] = source;
      neighbors.offset[count] = offset;
      neighbors.incoming[count] = averageGains(samples, beam, couplings.gain, offset);
      entryIndices[source] = count++;
    }
    for (let k = couplings.start[beam]; k < couplings.start[beam + 1]; k++) {
      const cell = couplings.cell[k];
      const offset = couplings.offset[k];
      const index = entryIndices[cell] >= neighbors.start[beam] ? entryIndices[cell] : count++;
      neighbors.beam[index] = cell;
      neighbors.outgoing[index] = averageGains(samples, cell, couplings.gain, offset, samples.inverseGain);
      if (couplings.leak.length > 0)
        neighbors.outgoingLeak[index] = averageGains(
          samples,
          cell,
          couplings.leak,
          offset,
          samples.inverseGain,
        );
    }
  }
  return neighbors;
}
