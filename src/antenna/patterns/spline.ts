/**
 * Cubic B-spline interpolation of a rectangular table of an aperture's far field (Unser 1999, "Splines: a perfect
 * fit").
 *
 * A B-spline smooths its input. The far field is the Fourier transform of the aperture field, so the smoothing is
 * compensated in advance, at no cost, by amplifying the aperture field toward the rim. At 2.5 samples per λ/D the
 * residual error is at most 0.04 dB.
 */

/** The step between samples, in λ/D. */
export const SPLINE_STEP = 0.4;
/** The number of samples required on each side of an interpolated position. */
export const SPLINE_MARGIN = 2;

/** Returns the aperture field factor that compensates the smoothing along one axis, at `x` radii from the centre. */
export function computeSplineEmphasis(x: number, step = SPLINE_STEP): number {
  const angle = (Math.PI * step * x) / 2;
  return angle === 0 ? 1 : (angle / Math.sin(angle)) ** 4;
}

/** Evaluates the spline of a real table at a fractional `column` and `row`. */
export function evaluateSpline(samples: Float32Array, columns: number, column: number, row: number): number {
  const i = column | 0;
  const j = row | 0;
  const x = column - i;
  const y = row - j;
  // Each weight is six times the B-spline basis value.
  const x0 = (1 - x) * (1 - x) * (1 - x);
  const x1 = 4 + x * x * (3 * x - 6);
  const x3 = x * x * x;
  const x2 = 6 - x0 - x1 - x3;
  const y0 = (1 - y) * (1 - y) * (1 - y);
  const y1 = 4 + y * y * (3 * y - 6);
  const y3 = y * y * y;
  let offset = (j - 1) * columns + i - 1;
  let sum = 0;
  for (let k = 0; k < 4; k++, offset += columns) {
    const weight = k === 0 ? y0 : k === 1 ? y1 : k === 2 ? 6 - y0 - y1 - y3 : y3;
    sum +=
      weight *
      (x0 * samples[offset] + x1 * samples[offset + 1] + x2 * samples[offset + 2] + x3 * samples[offset + 3]);
  }
  return sum / 36;
}

/**
 * Returns the interpolated squared magnitude of a table with interleaved real and imaginary parts. It duplicates the
 * weights of `evaluateSpline` so that they remain local variables in the hot loop.
 */
export function evaluateSplinePower(
  samples: Float32Array,
  columns: number,
  column: number,
  row: number,
): number {
  const i = column | 0;
  const j = row | 0;
  const x = column - i;
  const y = row - j;
  const x0 = (1 - x) * (1 - x) * (1 - x);
  const x1 = 4 + x * x * (3 * x - 6);
  const x3 = x * x * x;
  const x2 = 6 - x0 - x1 - x3;
  const y0 = (1 - y) * (1 - y) * (1 - y);
  const y1 = 4 + y * y * (3 * y - 6);
  const y3 = y * y * y;
  let offset = 2 * ((j - 1) * columns + i - 1);
  let re = 0;
  let im = 0;
  for (let k = 0; k < 4; k++, offset += 2 * columns) {
    const weight = k === 0 ? y0 : k === 1 ? y1 : k === 2 ? 6 - y0 - y1 - y3 : y3;
    re +=
      weight *
      (x0 * samples[offset] + x1 * samples[offset + 2] + x2 * samples[offset + 4] + x3 * samples[offset + 6]);
    im +=
      weight *
      (x0 * samples[offset + 1] +
        x1 * samples[offset + 3] +
        x2 * samples[offset + 5] +
        x3 * samples[offset + 7]);
  }
  return (re * re + im * im) / (36 * 36);
}

/** The arguments of `evaluateSpline`, and a factor that normalises its result. */
export interface SplineTable {
  readonly samples: Float32Array;
  readonly columnCount: number;
  readonly scale: number;
}

/** Scratch buffer of `writeSplinePowerGrid`: the table's rows, interpolated at each requested column. */
let interpolatedRows = new Float64Array(0);

/**
 * Writes into `out` the square of `scale` times `evaluateSpline`, at every pair of `columns` and `rows`. Interpolating
 * each axis in turn takes about 7 products per value instead of 20, and computes each spline weight once.
 */
export function writeSplinePowerGrid(
  { samples, columnCount, scale }: SplineTable,
  columns: Float64Array,
  rows: Float64Array,
  out: Float32Array,
): void {
  const width = columns.length;
  let firstRow = rows[0] | 0;
  let lastRow = firstRow;
  for (let j = 1; j < rows.length; j++) {
    firstRow = Math.min(firstRow, rows[j] | 0);
    lastRow = Math.max(lastRow, rows[j] | 0);
  }
  const size = (lastRow - firstRow + 4) * width;
  if (interpolatedRows.length < size) interpolatedRows = new Float64Array(2 * size);
  const buffer = interpolatedRows;
  for (let i = 0; i < width; i++) {
    const lower = columns[i] | 0;
    const x = columns[i] - lower;
    const x0 = (1 - x) * (1 - x) * (1 - x);
    const x1 = 4 + x * x * (3 * x - 6);
    const x3 = x * x * x;
    const x2 = 6 - x0 - x1 - x3;
    let offset = (firstRow - 1) * columnCount + lower - 1;
    for (let k = i; k < size; k += width, offset += columnCount)
      buffer[k] =
        x0 * samples[offset] + x1 * samples[offset + 1] + x2 * samples[offset + 2] + x3 * samples[offset + 3];
  }
  for (let j = 0; j < rows.length; j++) {
    const lower = rows[j] | 0;
    const y = rows[j] - lower;
    const y0 = ((1 - y) * (1 - y) * (1 - y)) / 36;
    const y1 = (4 + y * y * (3 * y - 6)) / 36;
    const y3 = (y * y * y) / 36;
    const y2 = 1 / 6 - y0 - y1 - y3;
    let offset = (lower - firstRow) * width;
    for (let node = j * width, end = node + width; node < end; node++, offset++) {
      const value =
        y0 * buffer[offset] +
        y1 * buffer[offset + width] +
        y2 * buffer[offset + 2 * width] +
        y3 * buffer[offset + 3 * width];
      out[node] = scale * scale * value * value;
    }
  }
}
