import { ROW_HEIGHT } from "../../grid/lattice.js";
import { type InteriorMask, MASK_PIXEL_SIZE, type SampleArrays } from "./footprint.js";

/** A lattice with a cell centre at (x, y) relative to the footprint's centre, in spacings. */
export type LatticePose = readonly [x: number, y: number, turnRad: number];

/**
 * Estimates the beam count for `pose`. An integer count is piecewise constant, so a cell penetrated by less than
 * `softness` spacings counts fractionally, which gives the search a gradient.
 */
export type CellCounter = (pose: LatticePose, softness: number) => number;

/** An empty cell closer than this adds a small cost, so that the result has a margin for sampling error. */
const CLEARANCE = 0.015;
const NEAR_MISS_COST = 0.04;
const UNTOUCHED = -1;
/** Depth of a cell's centre, which no sample exceeds. */
const FULL_DEPTH = 0.5;

/**
 * Returns the fractional number of cells left after removing the smallest `loads` while retaining `coverage` of the
 * total.
 */
function countRetainedCells(loads: Float64Array, coverage: number): number {
  let droppableLoad = (1 - coverage) * loads.reduce((sum, load) => sum + load, 0);
  let droppedCount = 0;
  for (loads.sort(); droppedCount < loads.length - 1 && loads[droppedCount] <= droppableLoad; droppedCount++)
    droppableLoad -= loads[droppedCount];
  return loads.length - droppedCount - droppableLoad / loads[droppedCount];
}

/** A disc of this radius plus `CLEARANCE` overlaps at most the three neighbours that `markSamples` finds. */
const MAX_RUN_RADIUS = 0.2;
/** The cell of a run's representative, and its three nearest neighbours. */
const CELLS_PER_RUN = 4;

/** Consecutive samples, as an index range, within `radius` of the one at `representative`. */
interface SampleRun {
  readonly start: number;
  readonly end: number;
  readonly representative: number;
  readonly radius: number;
}

function createRun({ xs, ys }: SampleArrays, start: number, end: number): SampleRun {
  const representative = (start + end) >> 1;
  let radius = 0;
  for (let i = start; i < end; i++)
    radius = Math.max(radius, Math.hypot(xs[i] - xs[representative], ys[i] - ys[representative]));
  return { start, end, representative, radius };
}

/** Splits `samples` into runs. Every weight counts, so a weighted sample is a run by itself. */
function splitIntoRuns(samples: SampleArrays): SampleRun[] {
  const runs: SampleRun[] = [];
  for (let start = 0; start < samples.xs.length; start = runs[runs.length - 1].end) {
    let run = createRun(samples, start, start + 1);
    while (!samples.weights && run.end < samples.xs.length) {
      const extended = createRun(samples, start, run.end + 1);
      if (extended.radius > MAX_RUN_RADIUS) break;
      run = extended;
    }
    runs.push(run);
  }
  return runs;
}

/** Returns the least t at which `start + t * step` is in [0, `size`]. */
function findEntry(start: number, step: number, size: number): number {
  if (step === 0) return start >= 0 && start < size ? -Infinity : Infinity;
  return ((step > 0 ? 0 : size) - start) / step;
}

/**
 * Finds the cells that contain land, with the result of one pass over all samples.
 *
 * 1. Cells whose centres are in the interior mask count in full.
 * 2. The representative of each run marks its cell.
 * 3. A run's other samples are visited only if it reaches a cell that does not yet count in full.
 */
class CellMarker {
  /** Per cell: its total weight, or the maximum penetration depth of a sample. */
  readonly cellValues: Float64Array;
  readonly touchedCells: Int32Array;
  touchedCount = 0;
  /** Number of cells marked by the interior mask. They are not in `touchedCells`. */
  interiorCount = 0;
  private readonly interior: InteriorMask | null;
  private readonly halfExtent: number;
  private readonly runs: SampleRun[];
  /** The representatives, followed by all samples. */
  private readonly xs: Float64Array;
  private readonly ys: Float64Array;
  /** The radius of each representative's run, and zero for other samples. */
  private readonly radii: Float64Array;
  private readonly weights: Float64Array | null;
  /** The runs that may cross a cell boundary, and the cells that each reaches. */
  private readonly pendingRuns: Int32Array;
  private readonly pendingCells: Int32Array;
  private pendingCount = 0;
  // A non-integer initial value makes V8 store these fields as doubles.
  private cos = 0.5;
  private sin = 0.5;
  private firstRow = 0.5;
  private firstColumn = 0.5;
  private margin = 0.5;

  constructor(samples: SampleArrays, radius: number) {
    const runs = splitIntoRuns(samples);
    const withRepresentatives = (values: Float64Array) =>
      Float64Array.from([...runs.map(({ representative }) => values[representative]), ...values]);
    this.halfExtent = 2 * Math.ceil(radius / ROW_HEIGHT / 2) + 6;
    this.cellValues = new Float64Array((2 * this.halfExtent) ** 2).fill(UNTOUCHED);
    this.touchedCells = new Int32Array(2 * samples.xs.length);
    this.runs = runs;
    this.xs = withRepresentatives(samples.xs);
    this.ys = withRepresentatives(samples.ys);
    this.radii = this.xs.map((_, i) => runs[i]?.radius ?? 0);
    this.weights = samples.weights;
    this.interior = samples.interior;
    this.pendingRuns = new Int32Array(runs.length);
    this.pendingCells = new Int32Array(CELLS_PER_RUN * runs.length);
  }

  /** Sets `cellValues` at `touchedCells`. A depth above `softness` may be underestimated, but stays above it. */
  markCells([x, y, rotationRad]: LatticePose, softness: number): void {
    const { halfExtent, runs, cellValues, pendingRuns, pendingCells } = this;
    this.cos = Math.cos(rotationRad);
    this.sin = Math.sin(rotationRad);
    // The count is invariant under integer cell shifts, so move the origin next to the centre.
    this.firstRow = halfExtent - (((y * this.cos - x * this.sin) / ROW_HEIGHT) % 2);
    this.firstColumn = halfExtent - ((x * this.cos + y * this.sin) % 1);
    this.margin = Math.max(CLEARANCE, softness);
    this.touchedCount = this.pendingCount = 0;
    cellValues.fill(UNTOUCHED);
    this.interiorCount = this.interior ? this.markInterior(this.interior) : 0;
    this.markSamples(0, runs.length);
    for (let i = 0; i < this.pendingCount; i++) {
      let isSettled = true;
      for (let k = CELLS_PER_RUN * i; k < CELLS_PER_RUN * (i + 1); k++)
        if (cellValues[pendingCells[k]] <= softness) isSettled = false;
      const { start, end } = runs[pendingRuns[i]];
      if (!isSettled) this.markSamples(runs.length + start, runs.length + end);
    }
  }

  /** Marks the cells whose centres are on land in the mask, and returns their number. */
  private markInterior({ west, south, columnCount, rowCount, pixels }: InteriorMask): number {
    const { cellValues, cos, sin } = this;
    const extent = 2 * this.halfExtent;
    const stepX = cos / MASK_PIXEL_SIZE;
    const stepY = sin / MASK_PIXEL_SIZE;
    let count = 0;
    for (let row = 0; row < extent; row++) {
      // The centre of the row's first cell in pixels, and the columns between the mask's edges.
      const along = (row & 1) / 2 - this.firstColumn;
      const across = (row - this.firstRow) * ROW_HEIGHT;
      const x = (along * cos - across * sin - west) / MASK_PIXEL_SIZE;
      const y = (along * sin + across * cos - south) / MASK_PIXEL_SIZE;
      const from = Math.max(0, findEntry(x, stepX, columnCount), findEntry(y, stepY, rowCount));
      const to = Math.min(extent, -findEntry(x, -stepX, columnCount), -findEntry(y, -stepY, rowCount));
      if (!(from < to)) continue;
      for (let column = (from | 0) + 1; column < to; column++) {
        if (pixels[((y + column * stepY) | 0) * columnCount + ((x + column * stepX) | 0)] !== 1) continue;
        cellValues[row * extent + column] = FULL_DEPTH;
        count++;
      }
    }
    return count;
  }

  private markSamples(start: number, end: number): void {
    const { xs, ys, radii, weights, cellValues, touchedCells, pendingCells } = this;
    const { cos, sin, firstRow, firstColumn, margin } = this;
    const columnCount = 2 * this.halfExtent;
    const rowCos = cos / ROW_HEIGHT;
    const rowSin = sin / ROW_HEIGHT;
    let count = this.touchedCount;
    for (let i = start; i < end; i++) {
      const column = xs[i] * cos + ys[i] * sin + firstColumn;
      const row = ys[i] * rowCos - xs[i] * rowSin + firstRow;
      // The nearest centre is in the nearest even row, or in the nearest odd row, which is offset by half a cell.
      const evenRow = (row + 1) & ~1;
      const evenColumn = (column + 0.5) | 0;
      const oddColumn = column | 0;
      const columnOffset = Math.abs(column - evenColumn);
      const evenCellDepth = 0.5 - 0.5 * columnOffset - 0.75 * Math.abs(row - evenRow);
      const isEven = evenCellDepth > 0;
      const even = evenRow * columnCount + evenColumn;
      const odd = (row | 1) * columnCount + oddColumn;
      const cell = isEven ? even : odd;
      const previous = cellValues[cell];
      if (previous === UNTOUCHED) touchedCells[count++] = cell;
      if (weights !== null) {
        cellValues[cell] = Math.max(0, previous) + weights[i];
        continue;
      }
      const sideDistance = isEven ? 0.5 - columnOffset : columnOffset;
      const slopeDistance = Math.abs(evenCellDepth);
      const depth = Math.min(sideDistance, slopeDistance);
      if (depth > previous) cellValues[cell] = depth;
      const reach = radii[i] + margin;
      if (depth >= reach) continue;
      const sideStep = column > (isEven ? evenColumn : oddColumn + 0.5) ? 1 : -1;
      const slopeCell = even + odd - cell;
      if (radii[i] > 0) {
        const offset = CELLS_PER_RUN * this.pendingCount;
        this.pendingRuns[this.pendingCount++] = i;
        pendingCells[offset] = cell;
        pendingCells[offset + 1] = sideDistance < reach ? cell + sideStep : cell;
        pendingCells[offset + 2] = slopeDistance < reach ? slopeCell : cell;
        pendingCells[offset + 3] = slopeDistance + 0.5 - sideDistance < reach ? slopeCell - sideStep : cell;
      }
      if (depth >= CLEARANCE) continue;
      const adjacentCell = sideDistance < slopeDistance ? cell + sideStep : slopeCell;
      if (cellValues[adjacentCell] === UNTOUCHED) touchedCells[count++] = adjacentCell;
      if (-depth > cellValues[adjacentCell]) cellValues[adjacentCell] = -depth;
    }
    this.touchedCount = count;
  }
}

/**
 * Creates a beam count estimator that is much faster than the tiler, which computes the final count. `coverage` is
 * the required covered fraction.
 */
export function createCellCounter(samples: SampleArrays, radius: number, coverage: number): CellCounter {
  const marker = new CellMarker(samples, radius);
  const { cellValues, touchedCells } = marker;
  const values = new Float64Array(touchedCells.length);
  return (pose, softness) => {
    marker.markCells(pose, softness);
    const { touchedCount } = marker;
    for (let i = 0; i < touchedCount; i++) values[i] = cellValues[touchedCells[i]];
    if (samples.weights) return countRetainedCells(values.subarray(0, touchedCount), coverage);
    let cost = marker.interiorCount;
    for (let i = 0; i < touchedCount; i++) {
      const depth = values[i];
      if (depth > 0) cost += depth < softness ? depth / softness : 1;
      else if (softness === 0) cost += NEAR_MISS_COST * (1 + depth / CLEARANCE) ** 2;
    }
    return cost;
  };
}
