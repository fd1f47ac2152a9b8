import { InputError } from "../base/input-error.js";
import { round, sumBy } from "../base/numbers.js";
import { planMessages } from "../i18n/catalogs/engine/plan.js";
import type { Carrier, Interval, Transmitter } from "../system/types.js";

/** Beam indices of one satellite. Groups are interned, so equal groups are identical. */
export type BeamGroup = readonly number[];

/** A region of spectrum in one polarisation with a constant set of transmitting beams. */
export interface SpectrumBlock {
  /** Bandwidth multiplied by duty cycle. */
  meanMhz: number;
  /** Per satellite, the beams transmitting in this polarisation and in the opposite one. */
  readonly same: readonly BeamGroup[];
  readonly opposite: readonly BeamGroup[];
  /** Whether the same beams transmit in both polarisations. */
  readonly isMirrored: boolean;
}

/** Maximum number of (beam, rectangle) pairs. This many use several hundred megabytes. */
const MAX_MEMBERSHIP_COUNT = 20_000_000;

/** Returns the sorted distinct endpoints of `intervals`, and a lookup from endpoint to index. */
function partitionIntervals(intervals: readonly Interval[]) {
  const endpoints = new Set<number>();
  for (const interval of intervals) endpoints.add(interval[0]).add(interval[1]);
  const edges: number[] = [];
  const indexByEdge = new Map<number, number>();
  for (const edge of [...endpoints].sort((a, b) => a - b)) {
    // Merge edges that differ only by rounding error.
    if (round(edge, 9) !== edges.at(-1)) edges.push(round(edge, 9));
    indexByEdge.set(edge, edges.length - 1);
  }
  return { edges, getEdgeIndex: (edge: number) => indexByEdge.get(edge) as number };
}

/** The partition of the band into columns and of the frame into rows. */
interface Partition {
  readonly band: ReturnType<typeof partitionIntervals>;
  readonly time: ReturnType<typeof partitionIntervals>;
}

function getIndexRanges({ bandMhz, frame }: Carrier, { band, time }: Partition) {
  return {
    low: band.getEdgeIndex(bandMhz[0]),
    high: band.getEdgeIndex(bandMhz[1]),
    start: time.getEdgeIndex(frame[0]),
    end: time.getEdgeIndex(frame[1]),
  };
}

/** For each rectangle used by the first satellite, the transmitting beams by polarisation and satellite. */
type Rectangles = Map<number, number[][][]>;

function addCarriers(
  rectangles: Rectangles,
  satellites: readonly Transmitter[],
  satellite: number,
  partition: Partition,
) {
  for (const carrier of satellites[satellite].carriers) {
    const { low, high, start, end } = getIndexRanges(carrier, partition);
    for (let column = low; column < high; column++) {
      for (let row = start; row < end; row++) {
        const key = column * partition.time.edges.length + row;
        if (satellite === 0 && !rectangles.has(key))
          rectangles.set(key, [satellites.map(() => []), satellites.map(() => [])]);
        rectangles.get(key)?.[carrier.polarization][satellite].push(carrier.beam);
      }
    }
  }
}

function mergeRectangles(rectangles: Rectangles, { band, time }: Partition): SpectrumBlock[] {
  const groups = new Map<string, { id: number; beams: BeamGroup }>();
  const internGroup = (beams: BeamGroup, satellite: number) => {
    const key = `${satellite}:${beams}`;
    const group = groups.get(key) ?? { id: groups.size, beams };
    groups.set(key, group);
    return group;
  };
  const blocks = new Map<string, SpectrumBlock>();
  for (const [key, lists] of rectangles) {
    const [column, row] = [Math.floor(key / time.edges.length), key % time.edges.length];
    const meanMhz = (band.edges[column + 1] - band.edges[column]) * (time.edges[row + 1] - time.edges[row]);
    const [first, second] = lists.map((polarization) => polarization.map(internGroup));
    for (const sides of [
      [first, second],
      [second, first],
    ]) {
      if (sides[0][0].beams.length === 0) continue;
      const id = String(sides.flat().map((group) => group.id));
      const [same, opposite] = sides.map((side) => side.map((group) => group.beams));
      const isMirrored = same.every((group, satellite) => group === opposite[satellite]);
      const block = blocks.get(id) ?? { meanMhz: 0, same, opposite, isMirrored };
      block.meanMhz += meanMhz;
      blocks.set(id, block);
    }
  }
  return [...blocks.values()];
}

/**
 * Returns the spectrum blocks of `satellites[0]`.
 *
 * 1. Partition the band and the frame at every carrier edge.
 * 2. Add each carrier's beam to every frequency-time rectangle that the carrier covers.
 * 3. Merge rectangles with equal beam lists. Uniform beams yield one block per colour.
 */
export function computeSpectrumBlocks(satellites: readonly Transmitter[]): SpectrumBlock[] {
  const allCarriers = satellites.flatMap(({ carriers }) => carriers);
  const partition = {
    band: partitionIntervals(allCarriers.map(({ bandMhz }) => bandMhz)),
    time: partitionIntervals(allCarriers.map(({ frame }) => frame)),
  };
  const membershipCount = sumBy(allCarriers, (carrier) => {
    const { low, high, start, end } = getIndexRanges(carrier, partition);
    return (high - low) * (end - start);
  });
  if (membershipCount > MAX_MEMBERSHIP_COUNT)
    throw new InputError(planMessages.tooManyPieces({ count: partition.band.edges.length - 1 }));

  const rectangles: Rectangles = new Map();
  for (const satellite of satellites.keys()) addCarriers(rectangles, satellites, satellite, partition);
  return mergeRectangles(rectangles, partition);
}
