// Chebyshev interpolation on [−1, 1]² (Trefethen 2013, "Approximation Theory and Approximation Practice").
//
// A power pattern is band-limited: no lobe is narrower than about a beamwidth. Any sum of beams therefore has only a
// few oscillations across a cell, and about a hundred exact values determine it.
import type { Box } from "../grid/path.js";

/** A region over which to fit, and its expected workload. */
export interface FitRegion {
  /** Bounding box in (u, v). */
  readonly box: Box;
  /** Width of the narrowest beam in the sum. */
  readonly beamwidthRad: number;
  /** Number of directions to be evaluated. */
  readonly directions: number;
}

/** A row-major matrix. */
export interface Matrix {
  readonly rowCount: number;
  readonly columnCount: number;
  readonly entries: Float64Array;
}

export function createMatrix(
  rowCount: number,
  columnCount: number,
  computeEntry: (row: number, column: number) => number,
): Matrix {
  const entries = new Float64Array(rowCount * columnCount).map((_, i) =>
    computeEntry(Math.floor(i / columnCount), i % columnCount),
  );
  return { rowCount, columnCount, entries };
}

/**
 * Multiplies each of the first `lineCount` rows of `input` by `matrix`, and writes the transposed result to `out`.
 * Blocks of 2 × 2 results halve the loads. At an odd size, the last block repeats its line or row.
 */
function multiplyAndTranspose(
  input: Float64Array,
  lineCount: number,
  { rowCount, columnCount, entries }: Matrix,
  out: Float64Array,
): void {
  for (let line = 0; line < lineCount; line += 2) {
    const nextLine = Math.min(line + 1, lineCount - 1);
    for (let row = 0; row < rowCount; row += 2) {
      const nextRow = Math.min(row + 1, rowCount - 1);
      let sum00 = 0;
      let sum01 = 0;
      let sum10 = 0;
      let sum11 = 0;
      for (let i = 0; i < columnCount; i++) {
        const value0 = input[line * columnCount + i];
        const value1 = input[nextLine * columnCount + i];
        const entry0 = entries[row * columnCount + i];
        const entry1 = entries[nextRow * columnCount + i];
        sum00 += entry0 * value0;
        sum01 += entry0 * value1;
        sum10 += entry1 * value0;
        sum11 += entry1 * value1;
      }
      out[row * lineCount + line] = sum00;
      out[row * lineCount + nextLine] = sum01;
      out[nextRow * lineCount + line] = sum10;
      out[nextRow * lineCount + nextLine] = sum11;
    }
  }
}

/** Returns `matrix` × `square` × `matrix`ᵀ, which applies `matrix` along both axes. */
export function transformBothAxes(square: Float64Array, matrix: Matrix): Float64Array {
  const { rowCount, columnCount } = matrix;
  const [half, result] = [new Float64Array(rowCount * columnCount), new Float64Array(rowCount * rowCount)];
  multiplyAndTranspose(square, columnCount, matrix, half);
  multiplyAndTranspose(half, rowCount, matrix, result);
  return result;
}

/** Returns the number of terms per axis that resolves the side lobes of beams of `beamwidthRad` over `box`. */
export function computeFitOrder([left, bottom, right, top]: Box, beamwidthRad: number): number {
  return Math.round(5 + (5 * Math.max(right - left, top - bottom)) / beamwidthRad);
}

/** Returns the `order` interpolation nodes between `low` and `high`, in descending order. */
export function computeChebyshevNodes(low: number, high: number, order: number): Float64Array {
  const nodes = new Float64Array(order);
  for (let i = 0; i < order; i++)
    nodes[i] = (low + high + (high - low) * Math.cos((Math.PI * (i + 0.5)) / order)) / 2;
  return nodes;
}

export interface ChebyshevSeries {
  /** The number of terms per axis. */
  readonly order: number;
  /** One row per degree in y and one column per degree in x, both ascending. */
  readonly coefficients: Float64Array;
  /**
   * The summed magnitude of the highest-degree terms. Terms decay faster than geometrically, so it estimates the rest.
   * It is no strict bound: those terms can vanish for a function that is symmetric about the centre.
   */
  readonly error: number;
}

const cosineTransforms: Matrix[] = [];

/** Interpolates `values` at the nodes of `computeChebyshevNodes`, supplied as one row per y. */
export function fitChebyshev(values: Float64Array, order: number): ChebyshevSeries {
  cosineTransforms[order] ??= createMatrix(
    order,
    order,
    (k, i) => ((k === 0 ? 1 : 2) / order) * Math.cos((Math.PI * k * (i + 0.5)) / order),
  );
  const coefficients = transformBothAxes(values, cosineTransforms[order]);
  let error = 0;
  for (let k = 0; k < order; k++)
    error += Math.abs(coefficients[(order - 1) * order + k]) + Math.abs(coefficients[k * order + order - 1]);
  return { order, coefficients, error };
}

/** Returns the sum of two series. The order of `addend` must not exceed that of `series`. */
export function addSeries(series: ChebyshevSeries, addend: ChebyshevSeries): ChebyshevSeries {
  const { order } = series;
  const coefficients = series.coefficients.slice();
  for (let row = 0; row < addend.order; row++)
    for (let column = 0; column < addend.order; column++)
      coefficients[row * order + column] += addend.coefficients[row * addend.order + column];
  return { order, coefficients, error: series.error + addend.error };
}
