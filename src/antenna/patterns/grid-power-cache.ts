import type { DirectionGrid } from "./pattern.js";
import { type SplineTable, writeSplinePowerGrid } from "./spline.js";

/** Offsets are rounded to this many steps per unit of u and v, under 10⁻⁵ beamwidths, so that equal ones compare equal. */
const OFFSET_STEPS = 2 ** 30;
/** The maximum number of values in one cache: 8 MB. */
const MAX_VALUE_COUNT = 2 ** 21;

/** A voltage pattern that is the same for every beam, apart from a translation in (u, v). */
interface TranslatedPattern extends SplineTable {
  /** Returns the fractional table column of the offset `du` from the beam axis. */
  toColumn(du: number): number;
  toRow(dv: number): number;
}

function toSteps(offset: number): number {
  return Math.round(offset * OFFSET_STEPS) | 0;
}

function hasSteps(nodes: Float64Array, steps: Float64Array): boolean {
  return nodes.length === steps.length && nodes.every((node, i) => toSteps(node - nodes[0]) === steps[i]);
}

/**
 * Caches the power of `pattern` over translated copies of one grid. On a lattice, every cell has the same grid and sees
 * its interferers at the same few offsets. A cached value is identical to a computed one.
 */
export class GridPowerCache {
  private grid: DirectionGrid | undefined;
  /** The steps from the first node of `grid` to each node. */
  private stepsU: Float64Array = new Float64Array(0);
  private stepsV: Float64Array = new Float64Array(0);
  private columns = new Float64Array(0);
  private rows = new Float64Array(0);
  /** Whether the previous grid had the same steps. Until one does, nothing is stored. */
  private isRepeated = false;
  /** Keyed by the steps from the beam axis to the first node, along v and then along u. */
  private readonly powers = new Map<number, Map<number, Float32Array>>();
  private valueCount = 0;

  constructor(private readonly pattern: TranslatedPattern) {}

  /** Returns the power over `grid` of the beam along (`axisU`, `axisV`), either cached or written into `scratch`. */
  getPowers(grid: DirectionGrid, axisU: number, axisV: number, scratch: Float32Array): Float32Array {
    if (grid !== this.grid) this.setGrid(grid);
    const originU = toSteps(grid.us[0] - axisU);
    const originV = toSteps(grid.vs[0] - axisV);
    return this.powers.get(originV)?.get(originU) ?? this.computePowers(originU, originV, scratch);
  }

  private setGrid(grid: DirectionGrid): void {
    this.grid = grid;
    this.isRepeated = hasSteps(grid.us, this.stepsU) && hasSteps(grid.vs, this.stepsV);
    if (this.isRepeated) return;
    [this.stepsU, this.stepsV] = [grid.us, grid.vs].map((nodes) =>
      nodes.map((node) => toSteps(node - nodes[0])),
    );
    this.columns = new Float64Array(grid.us.length);
    this.rows = new Float64Array(grid.vs.length);
    this.powers.clear();
    this.valueCount = 0;
  }

  private computePowers(originU: number, originV: number, scratch: Float32Array): Float32Array {
    const { pattern, columns, rows, powers, stepsU, stepsV } = this;
    for (let i = 0; i < columns.length; i++)
      columns[i] = pattern.toColumn((originU + stepsU[i]) / OFFSET_STEPS);
    for (let j = 0; j < rows.length; j++) rows[j] = pattern.toRow((originV + stepsV[j]) / OFFSET_STEPS);
    writeSplinePowerGrid(pattern, columns, rows, scratch);
    if (this.isRepeated && this.valueCount < MAX_VALUE_COUNT) {
      const copy = scratch.slice(0, columns.length * rows.length);
      powers.set(originV, (powers.get(originV) ?? new Map()).set(originU, copy));
      this.valueCount += copy.length;
    }
    return scratch;
  }
}
