import { createWeakCache } from "../../base/cache.js";
import type { Direction } from "../../base/direction.js";
import type { PatternGrid } from "../../base/site.js";
import { degrees, fromDb, toDb } from "../../base/units.js";
import { type ComplexTable, interpolatePart, interpolatePower } from "./complex-table.js";
import { type Cut, computeCutBeamwidthDeg } from "./cut-pattern.js";
import { MIN_GAIN } from "./pattern.js";

const AZIMUTH_COUNT = 24;
const CUT_SAMPLES_PER_STEP = 2;
const FLOOR_DB = -200;

export function isGrid(pattern: string | Cut | PatternGrid): pattern is PatternGrid {
  return typeof pattern === "object" && "co" in pattern;
}

const tableCache = createWeakCache<readonly (number | null)[], ComplexTable>();

function getComplexTable(values: readonly (number | null)[], columns: number): ComplexTable {
  return tableCache(values, () => {
    const table = { values: new Float64Array(values.length), columns, rows: values.length / 2 / columns };
    for (let i = 0; i < values.length; i++) table.values[i] = values[i] ?? Number.NaN;
    return table;
  });
}

/** Returns the azimuth-averaged gain of `grid`, up to the largest circle around the axis that it fully contains. */
export function computeMeanCut(grid: PatternGrid): Cut {
  const { name, westU, southV, step, peakGainDbi } = grid;
  const table = getComplexTable(grid.co, grid.columns);
  const cut = { name, anglesDeg: [0], gainsDb: [0], peakGainDbi };
  const onAxis = interpolatePower(table, -westU / step, -southV / step);
  for (let steps = 1 / CUT_SAMPLES_PER_STEP; ; steps += 1 / CUT_SAMPLES_PER_STEP) {
    let sum = 0;
    for (let i = 0; i < AZIMUTH_COUNT; i++) {
      const azimuth = (2 * Math.PI * i) / AZIMUTH_COUNT;
      sum += interpolatePower(
        table,
        steps * Math.cos(azimuth) - westU / step,
        steps * Math.sin(azimuth) - southV / step,
      );
    }
    if (Number.isNaN(sum / onAxis) || steps * step >= 1) return cut;
    cut.anglesDeg.push(degrees(Math.asin(steps * step)));
    cut.gainsDb.push(Math.max(FLOOR_DB, toDb(sum / AZIMUTH_COUNT / onAxis)));
  }
}

/** Returns the half-power beamwidth of an imported `pattern`. A grid is first averaged over azimuth. */
export function computeImportedWidthDeg(pattern: Cut | PatternGrid): number {
  return computeCutBeamwidthDeg(isGrid(pattern) ? computeMeanCut(pattern) : pattern);
}

/** A pattern grid translated in (u, v) to a beam axis. `envelope` applies where the grid has no data. */
export class GridPattern {
  readonly kind = "planar";
  // Uses `declare`, so that the property is absent from a pattern with no cross-polar field.
  declare readonly computeCrossGain?: (u: number, v: number) => number;
  private readonly co: ComplexTable;
  private readonly cross?: ComplexTable;
  private readonly scale: number;

  /** `widening` scales the pattern width. `xpdDb` applies to the envelope. */
  constructor(
    private readonly grid: PatternGrid,
    private readonly axis: Direction,
    private readonly widening: number,
    private readonly envelope: (offAxisRad: number) => number,
    xpdDb: number,
  ) {
    this.co = getComplexTable(grid.co, grid.columns);
    this.scale = 1 / interpolatePower(this.co, -grid.westU / grid.step, -grid.southV / grid.step);
    if (!grid.cross) return;
    const [cross, leakage] = [getComplexTable(grid.cross, grid.columns), fromDb(-xpdDb)];
    this.cross = cross;
    this.computeCrossGain = (u, v) => this.computeTableGain(cross, u, v, leakage);
  }

  private computeTableGain(table: ComplexTable, u: number, v: number, envelopeScale: number): number {
    const { westU, southV, step } = this.grid;
    const du = (u - this.axis.u) / this.widening;
    const dv = (v - this.axis.v) / this.widening;
    const power = interpolatePower(table, (du - westU) / step, (dv - southV) / step);
    if (Number.isNaN(power)) return envelopeScale * this.envelope(Math.sqrt(du * du + dv * dv));
    return this.scale * power + MIN_GAIN;
  }

  computeGain(u: number, v: number): number {
    return this.computeTableGain(this.co, u, v, 1);
  }

  computeComplexField(u: number, v: number): [number, number, number, number] {
    const { westU, southV, step } = this.grid;
    const column = ((u - this.axis.u) / this.widening - westU) / step;
    const row = ((v - this.axis.v) / this.widening - southV) / step;
    const samplePart = (table: ComplexTable | undefined, partIndex: 0 | 1) =>
      table ? Math.sqrt(this.scale) * interpolatePart(table, column, row, partIndex) : 0;
    if (Number.isNaN(samplePart(this.co, 0)))
      return [Math.sqrt(this.computeGain(u, v)), 0, Math.sqrt(this.computeCrossGain?.(u, v) ?? 0), 0];
    return [
      samplePart(this.co, 0),
      samplePart(this.co, 1),
      samplePart(this.cross, 0) || 0,
      samplePart(this.cross, 1) || 0,
    ];
  }
}
