import { memoize } from "../../base/cache.js";
import { createDirection, type Direction } from "../../base/direction.js";
import { sumBy } from "../../base/numbers.js";
import { findBestFocus } from "../reflector/displaced-feed.js";
import type { OffsetReflector } from "../reflector/offset-geometry.js";
import { type PolarizationComponent, type SolvedField, solveHorn } from "./horn-solver.js";

/** The increase in aperture phase error between adjacent grid nodes. */
const STEP_RAD = 0.85;
/** The maximum step in direction cosines. The reflector illumination changes little over it. */
const MAX_STEP = 0.03;
const NEIGHBORS = [-1, 0, 1, 2];

/** Returns the cubic Lagrange weight of `neighbor` at `fraction` between nodes 0 and 1. */
function computeCubicWeight(neighbor: number, fraction: number): number {
  return NEIGHBORS.reduce(
    (weight, k) => (k === neighbor ? weight : (weight * (fraction - k)) / (neighbor - k)),
    1,
  );
}

/** Adds the central part of the table of `field`, times `weight`, to the smaller table `sum`. */
function addTable(sum: Float32Array, halfSize: number, field: SolvedField, weight: number): void {
  const samples = field.samples();
  const [size, sourceSize, border] = [2 * halfSize + 1, 2 * field.halfSize + 1, field.halfSize - halfSize];
  for (let row = 0, offset = 0; row < size; row++) {
    const shift = 2 * ((row + border) * sourceSize + border) - offset;
    for (const end = offset + 2 * size; offset < end; offset++)
      sum[offset] += weight * samples[offset + shift];
  }
}

/**
 * The fields of one horn and reflector design, solved on a square grid of beam axes. Relative to its axis, a beam's
 * field varies slowly with the horn position, so other beams are interpolated bicubically from the 16 surrounding
 * nodes. Nodes are solved lazily, and shared by all zones and later plans.
 */
class HornFieldGrid {
  private readonly step: number;
  private readonly fields = new Map<string, SolvedField>();

  constructor(private readonly reflector: OffsetReflector) {
    const sine = Math.min(MAX_STEP, 2 / reflector.diameter);
    const errorsRad = [createDirection(sine, 0), createDirection(0, sine)].map(
      (axis) => findBestFocus(reflector, axis).errorRad,
    );
    this.step = Math.min(MAX_STEP, (sine * STEP_RAD) / Math.max(...errorsRad));
  }

  private getSurroundingNodes({ u, v }: Direction) {
    const [column, row] = [Math.floor(u / this.step), Math.floor(v / this.step)];
    const columnWeights = NEIGHBORS.map((i) => computeCubicWeight(i, u / this.step - column));
    return NEIGHBORS.flatMap((j) => {
      const rowWeight = computeCubicWeight(j, v / this.step - row);
      return NEIGHBORS.map((i) => ({
        column: column + i,
        row: row + j,
        weight: columnWeights[i + 1] * rowWeight,
      }));
    });
  }

  /** Counts the distinct grid nodes needed to interpolate `axes`. */
  countNodes(axes: readonly Direction[]): number {
    const corners = new Map(
      axes.map((axis) => [`${Math.floor(axis.u / this.step)} ${Math.floor(axis.v / this.step)}`, axis]),
    );
    const nodes = [...corners.values()].flatMap((axis) => this.getSurroundingNodes(axis));
    return new Set(nodes.map(({ column, row }) => `${column} ${row}`)).size;
  }

  private getNodeField(column: number, row: number, component: PolarizationComponent): SolvedField {
    const key = `${column} ${row} ${component}`;
    const field =
      this.fields.get(key) ??
      solveHorn(this.reflector, createDirection(column * this.step, row * this.step), component);
    this.fields.set(key, field);
    return field;
  }

  /** Interpolates the field of the beam along `axis`. Its table is computed lazily. */
  interpolateField(axis: Direction, component: PolarizationComponent): SolvedField {
    const terms = this.getSurroundingNodes(axis).map(({ column, row, weight }) => ({
      field: this.getNodeField(column, row, component),
      weight,
    }));
    const computeWeightedMean = (getValue: (field: SolvedField) => number) =>
      sumBy(terms, ({ field, weight }) => weight * getValue(field));
    const halfSize = Math.min(...terms.map(({ field }) => field.halfSize));
    return {
      halfSize,
      onAxis: [
        computeWeightedMean(({ onAxis }) => onAxis[0]),
        computeWeightedMean(({ onAxis }) => onAxis[1]),
      ],
      envelope: Math.exp(computeWeightedMean(({ envelope }) => Math.log(envelope))),
      samples() {
        const sum = new Float32Array(2 * (2 * halfSize + 1) ** 2);
        for (const { field, weight } of terms) addTable(sum, halfSize, field, weight);
        return sum;
      },
    };
  }
}

export const getHornFieldGrid = memoize(
  6,
  (reflector: OffsetReflector): HornFieldGrid => new HornFieldGrid(reflector),
);
