import { type ComplexTable, removePhaseSlope } from "../../antenna/patterns/complex-table.js";
import type { Direction } from "../../base/direction.js";
import { degrees, radians } from "../../base/units.js";
import type { Grd, GrdSet } from "./grd-parser.js";

/** The co-polar and cross-polar fields of a set, over directions in the file's frame. */
export interface SetField {
  readonly co: ComplexTable;
  readonly cross: ComplexTable;
  /** Row-major index of the strongest sample. */
  readonly peakIndex: number;
  /** Minimum and maximum sample spacing, in direction cosines. */
  readonly steps: readonly [number, number];
  getDirection(sample: number): Direction;
  /** Returns the fractional column and row of `direction`. */
  toGridIndex(direction: Direction): [column: number, row: number];
}

const [UV, THETA_PHI] = [1, 7];
/** Above this on-axis power ratio of the weaker to the stronger component, neither is the beam's polarization. */
const MIXED_POLARIZATION_RATIO = 0.1;

function fromPolar(thetaRad: number, phiRad: number): Direction {
  const sine = Math.sin(thetaRad);
  return { u: sine * Math.cos(phiRad), v: sine * Math.sin(phiRad), w: Math.cos(thetaRad) };
}

/** Converts grid coordinates (`x`, `y`) to a direction for the IGRID value `gridType`. */
function toDirection(gridType: number, x: number, y: number): Direction {
  if (gridType === UV) return { u: x, v: y, w: Math.sqrt(Math.max(0, 1 - x * x - y * y)) };
  const [a, b] = [radians(x), radians(y)];
  if (gridType === 4) return { u: -Math.sin(a) * Math.cos(b), v: Math.sin(b), w: Math.cos(a) * Math.cos(b) };
  if (gridType === 6) return { u: -Math.sin(a), v: Math.cos(a) * Math.sin(b), w: Math.cos(a) * Math.cos(b) };
  return gridType === 5 ? fromPolar(Math.hypot(a, b), Math.atan2(b, -a)) : fromPolar(b, a);
}

/** Returns the candidate (X, Y) of a direction. A θ-φ grid has several, because θ may be negative and φ is periodic. */
function toGridCoordinates(gridType: number, { u, v, w }: Direction): number[][] {
  if (gridType === UV) return [[u, v]];
  if (gridType === 4) return [[Math.atan2(-u, w), Math.asin(v)].map(degrees)];
  if (gridType === 6) return [[Math.asin(-u), Math.atan2(v, w)].map(degrees)];
  const [theta, phiRad] = [degrees(Math.atan2(Math.hypot(u, v), w)), Math.atan2(v, u)];
  if (gridType === 5) return [[-theta * Math.cos(phiRad), theta * Math.sin(phiRad)]];
  return [0, 2, -2, 1, -1].map((halfTurns) => [
    degrees(phiRad) + 180 * halfTurns,
    halfTurns % 2 === 0 ? theta : -theta,
  ]);
}

/** Appends a copy of the first column if φ ends one step before 360°. */
function closePhiRange(set: GrdSet): GrdSet {
  const { columns, rows } = set;
  if (Math.abs(Math.abs(set.dx) * columns - 360) > 1e-3) return set;
  const [first, second] = set.fields.map((field) =>
    Float64Array.from({ length: 2 * (columns + 1) * rows }, (_, offset) => {
      const [row, rowOffset] = [Math.floor(offset / (2 * columns + 2)), offset % (2 * columns + 2)];
      return field[2 * columns * row + (rowOffset % (2 * columns))];
    }),
  );
  return { ...set, columns: columns + 1, fields: [first, second] };
}

/** Multiplies the two components at `offset` by the unitary matrix whose first row is conj(a), conj(b). */
function rotatePolarization(
  [first, second]: GrdSet["fields"],
  offset: number,
  [aRe, aIm, bRe, bIm]: readonly number[],
): void {
  const [pRe, pIm, qRe, qIm] = [first[offset], first[offset + 1], second[offset], second[offset + 1]];
  first[offset] = aRe * pRe + aIm * pIm + bRe * qRe + bIm * qIm;
  first[offset + 1] = aRe * pIm - aIm * pRe + bRe * qIm - bIm * qRe;
  second[offset] = aRe * qRe - aIm * qIm - bRe * pRe + bIm * pIm;
  second[offset + 1] = aRe * qIm + aIm * qRe - bRe * pIm - bIm * pRe;
}

/**
 * Splits `inputSet` into co-polar and cross-polar fields, which the file does not label. The co-polar component is
 * the stronger on the beam axis. If both are strong there, as for a circular beam in linear components, the on-axis
 * polarization is used.
 */
export function createSetField({ kind: gridType, components }: Grd, inputSet: GrdSet): SetField {
  const { x, y, dx, dy, columns, rows, fields } = gridType === THETA_PHI ? closePhiRange(inputSet) : inputSet;
  const [first, second] = fields;
  const getCoordinates = (sample: number) => [
    x + dx * (sample % columns),
    y + dy * Math.floor(sample / columns),
  ];
  const getDirection = (sample: number) =>
    toDirection(gridType, ...(getCoordinates(sample) as [number, number]));
  const getPower = (field: Float64Array, sample: number) =>
    field[2 * sample] ** 2 + field[2 * sample + 1] ** 2;
  // With ICOMP 9, the first component is the total field and the second is a ratio.
  if (components === 9) second.fill(0);
  let [peak, peakPower] = [0, 0];
  for (let sample = 0; sample < columns * rows; sample++) {
    if (components === 1) {
      // Convert Eθ and Eφ to Ludwig's third definition, which is continuous at the pole.
      const { u, v } = getDirection(sample);
      const phiRad = gridType === THETA_PHI ? radians(getCoordinates(sample)[0]) : Math.atan2(v, u);
      rotatePolarization(fields, 2 * sample, [Math.cos(phiRad), 0, -Math.sin(phiRad), 0]);
    }
    const total = getPower(first, sample) + getPower(second, sample);
    if (total > peakPower) [peak, peakPower] = [sample, total];
  }
  const [weaker, stronger] = fields.map((field) => getPower(field, peak)).sort((a, b) => a - b);
  if (weaker > MIXED_POLARIZATION_RATIO * stronger && components !== 4) {
    const parts = fields.flatMap((field) => [field[2 * peak], field[2 * peak + 1]]);
    const unitVector = parts.map((part) => part / Math.sqrt(peakPower));
    for (let offset = 0; offset < first.length; offset += 2) rotatePolarization(fields, offset, unitVector);
  }
  const ordered = getPower(first, peak) >= getPower(second, peak) ? [first, second] : [second, first];
  const [co, cross] = ordered.map((values) => ({ values, columns, rows }));
  if (gridType !== THETA_PHI) removePhaseSlope([co, cross]);

  const stepSizes = (gridType === THETA_PHI ? [dy] : [dx, dy]).map((size) =>
    Math.abs(gridType === UV ? size : radians(size)),
  );
  const isInside = ([column, row]: number[]) =>
    column > -1e-6 && column < columns - 1 + 1e-6 && row > -1e-6 && row < rows - 1 + 1e-6;
  return {
    co,
    cross,
    peakIndex: peak,
    steps: [Math.min(...stepSizes), Math.max(...stepSizes)],
    getDirection,
    toGridIndex(direction) {
      const fractionalIndices = toGridCoordinates(gridType, direction).map(([a, b]): [number, number] => [
        (a - x) / dx,
        (b - y) / dy,
      ]);
      return fractionalIndices.find(isInside) ?? fractionalIndices[0];
    },
  };
}
