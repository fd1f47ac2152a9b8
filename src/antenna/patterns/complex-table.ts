/** Complex samples in row-major order, with real and imaginary parts interleaved. NaN marks a missing sample. */
export interface ComplexTable {
  readonly values: Float64Array;
  readonly columns: number;
  readonly rows: number;
}

/** A position up to this many steps outside a table is treated as on its edge. */
const EDGE_TOLERANCE = 1e-4;

/** Evaluates the Catmull-Rom cubic from `b` to `c` at `fraction`. A missing `a` or `d` is extrapolated linearly. */
function interpolateCubic(a: number, b: number, c: number, d: number, fraction: number): number {
  if (fraction < EDGE_TOLERANCE) return b;
  if (fraction > 1 - EDGE_TOLERANCE) return c;
  const before = Number.isNaN(a) ? 2 * b - c : a;
  const after = Number.isNaN(d) ? 2 * c - b : d;
  const curvature = 2 * before - 5 * b + 4 * c - after + fraction * (3 * (b - c) + after - before);
  return b + 0.5 * fraction * (c - before + fraction * curvature);
}

function interpolateRow(
  { values, columns, rows }: ComplexTable,
  i: number,
  j: number,
  fraction: number,
  part: number,
) {
  if (j < 0 || j >= rows) return Number.NaN;
  const offset = 2 * (j * columns + i) + part;
  const after = i + 2 < columns ? values[offset + 4] : Number.NaN;
  return interpolateCubic(
    i > 0 ? values[offset - 2] : Number.NaN,
    values[offset],
    values[offset + 2],
    after,
    fraction,
  );
}

/**
 * Interpolates the real (`part` 0) or imaginary (`part` 1) value at a fractional `column` and `row`. Returns NaN
 * where `table` has no data.
 */
export function interpolatePart(table: ComplexTable, column: number, row: number, part: 0 | 1): number {
  const { columns, rows } = table;
  if (
    !(
      column > -EDGE_TOLERANCE &&
      column < columns - 1 + EDGE_TOLERANCE &&
      row > -EDGE_TOLERANCE &&
      row < rows - 1 + EDGE_TOLERANCE
    )
  )
    return Number.NaN;
  const i = Math.min(column | 0, columns - 2);
  const j = Math.min(row | 0, rows - 2);
  const x = column - i;
  return interpolateCubic(
    interpolateRow(table, i, j - 1, x, part),
    interpolateRow(table, i, j, x, part),
    interpolateRow(table, i, j + 1, x, part),
    interpolateRow(table, i, j + 2, x, part),
    row - j,
  );
}

export function interpolatePower(table: ComplexTable, column: number, row: number): number {
  return interpolatePart(table, column, row, 0) ** 2 + interpolatePart(table, column, row, 1) ** 2;
}

/** Returns the power-weighted mean phase difference between samples that are `stride` apart. */
function computePhaseStep({ values }: ComplexTable, stride: number): number {
  let [re, im] = [0, 0];
  for (let offset = 0, next = 2 * stride; next < values.length; offset += 2, next += 2) {
    re += values[next] * values[offset] + values[next + 1] * values[offset + 1] || 0;
    im += values[next + 1] * values[offset] - values[next] * values[offset + 1] || 0;
  }
  return Math.atan2(im, re);
}

/**
 * Subtracts the phase slope of the first table from all `tables`, in place. The slope depends only on the phase
 * reference point. Removing it changes no gain and makes interpolation more accurate.
 */
export function removePhaseSlope(tables: readonly ComplexTable[]): void {
  const [columnPhaseStep, rowPhaseStep] = [
    computePhaseStep(tables[0], 1),
    computePhaseStep(tables[0], tables[0].columns),
  ];
  for (const { values, columns } of tables) {
    for (let i = 0; i < values.length / 2; i++) {
      const phase = columnPhaseStep * (i % columns) + rowPhaseStep * Math.floor(i / columns);
      const [cos, sin, re, im] = [Math.cos(phase), Math.sin(phase), values[2 * i], values[2 * i + 1]];
      values[2 * i] = re * cos + im * sin;
      values[2 * i + 1] = im * cos - re * sin;
    }
  }
}
