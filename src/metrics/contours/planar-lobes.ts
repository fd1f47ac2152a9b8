import { contours } from "d3-contour";
import type { PlanarPattern } from "../../antenna/patterns/pattern.js";
import type { Direction } from "../../base/direction.js";
import { fromDb } from "../../base/units.js";
import { computePathArea, type Path } from "../../grid/path.js";

interface PlanarBeam {
  readonly axis: Direction;
  readonly widthRad: number;
  readonly pattern: PlanarPattern;
}

/** Above this level only the main lobe, its shoulders and grating lobes remain, each a full beamwidth wide. */
const SIDE_LOBE_LEVEL = fromDb(-10);
/** Block side length in beamwidths, and sample count per side. */
const WIDE_LOBES = { side: 0.7, samples: 12 };
const NARROW_LOBES = { side: 0.35, samples: 5 };
/** Lower bound on the gain at a block's centre relative to a lobe peak inside the block. */
const MARGIN = fromDb(-6);

/** Returns the beam's peak gain by hill climbing from `axis`, since a scanned beam peaks slightly off its axis. */
export function findPeakGain({ axis, widthRad, pattern }: PlanarBeam): number {
  let [u, v, peak] = [axis.u, axis.v, pattern.computeGain(axis.u, axis.v)];
  for (let step = widthRad / 8, moves = 0; step > widthRad / 500 && moves < 200; moves++) {
    const previousPeak = peak;
    for (const [nextU, nextV] of [
      [u + step, v],
      [u - step, v],
      [u, v + step],
      [u, v - step],
    ]) {
      const gain = pattern.computeGain(nextU, nextV);
      if (gain > peak) [u, v, peak] = [nextU, nextV, gain];
    }
    if (peak === previousPeak) step /= 2;
  }
  return peak;
}

/**
 * Returns the 8-connected components of `marked`, a `count` × `count` grid, as index lists. Border blocks must be
 * unmarked.
 */
function findConnectedBlocks(marked: Uint8Array, count: number): number[][] {
  const groups: number[][] = [];
  for (let first = marked.indexOf(1); first >= 0; first = marked.indexOf(1, first)) {
    const group = [first];
    marked[first] = 0;
    for (const block of group) {
      for (const step of [-count - 1, -count, -count + 1, -1, 1, count - 1, count, count + 1]) {
        if (!marked[block + step]) continue;
        marked[block + step] = 0;
        group.push(block + step);
      }
    }
    groups.push(group);
  }
  return groups;
}

/**
 * Returns, for each gain in `levels`, the (u, v) boundaries of the region where a planar pattern reaches it, within
 * `radius` of nadir. Inner boundaries are clockwise.
 *
 * 1. Cover the disc with blocks smaller than a lobe, and evaluate the gain at each centre.
 * 2. Mark each block within `MARGIN` of the lowest level, and its neighbours.
 * 3. Sample each connected component finely in voltage, which is nearly linear between samples.
 * 4. Trace the levels with marching squares.
 */
export function tracePlanarEdges(
  { widthRad, pattern }: PlanarBeam,
  levels: readonly number[],
  radius: number,
): Path[][] {
  const minLevel = Math.min(...levels);
  const { side, samples } = minLevel > SIDE_LOBE_LEVEL ? WIDE_LOBES : NARROW_LOBES;
  const size = side * widthRad;
  const count = 2 * Math.ceil(radius / size) + 8;
  const toCoordinate = (blocks: number) => (blocks - count / 2) * size;

  const marked = new Uint8Array(count * count);
  for (let row = 2; row < count - 2; row++) {
    for (let column = 2; column < count - 2; column++) {
      const [u, v] = [toCoordinate(column + 0.5), toCoordinate(row + 0.5)];
      if (u * u + v * v > (radius + size) ** 2 || !(pattern.computeGain(u, v) >= minLevel * MARGIN)) continue;
      for (let neighborRow = row - 1; neighborRow <= row + 1; neighborRow++)
        marked.fill(1, neighborRow * count + column - 1, neighborRow * count + column + 2);
    }
  }

  const edges = levels.map((): Path[] => []);
  for (const group of findConnectedBlocks(marked, count)) {
    let [left, right, bottom, top] = [count, 0, count, 0];
    for (const block of group) {
      const [column, row] = [block % count, Math.floor(block / count)];
      [left, right] = [Math.min(left, column), Math.max(right, column + 1)];
      [bottom, top] = [Math.min(bottom, row), Math.max(top, row + 1)];
    }
    const [width, height] = [(right - left) * samples, (top - bottom) * samples];
    // d3 positions sample i at i + 0.5.
    const [toU, toV] = [
      (x: number) => toCoordinate(left + x / samples),
      (y: number) => toCoordinate(bottom + y / samples),
    ];
    const voltages = new Float32Array(width * height);
    for (const block of group) {
      const [x0, y0] = [((block % count) - left) * samples, (Math.floor(block / count) - bottom) * samples];
      for (let y = y0; y < y0 + samples; y++)
        for (let x = x0; x < x0 + samples; x++)
          voltages[y * width + x] = Math.sqrt(pattern.computeGain(toU(x + 0.5), toV(y + 0.5))) || 0;
    }
    const generator = contours().size([width, height]);
    for (const [index, level] of levels.entries()) {
      for (const polygon of generator.contour(voltages as unknown as number[], Math.sqrt(level))
        .coordinates) {
        for (const [ringIndex, ring] of polygon.entries()) {
          const toPath = (points: number[][]) => points.flatMap(([x, y]) => [toU(x), toV(y)]);
          const path = toPath(ring.slice(1));
          edges[index].push(
            computePathArea(path) > 0 === (ringIndex === 0) ? path : toPath(ring.slice(1).reverse()),
          );
        }
      }
    }
  }
  return edges;
}
