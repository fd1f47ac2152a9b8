import type { Direction } from "../base/direction.js";
import { sumBy } from "../base/numbers.js";
import { radians } from "../base/units.js";
import { type CellKey, checkBeamCount, type HexGrid } from "./grid.js";
import { computePathArea, type Path } from "./path.js";
import type { Plane } from "./plane.js";
import { createLatticeColoring } from "./reuse.js";

export interface LatticePlacement {
  readonly rotationDeg: number;
  /** East and north offset, in spacings. */
  readonly offset: readonly [number, number];
}

/** Distance between rows, in spacings. */
export const ROW_HEIGHT = Math.sqrt(3) / 2;
/** Hexagon corners in thirds of the axial coordinates, so that adjacent cells get bit-identical vertices. */
const CORNERS = [
  [1, 1],
  [-1, 2],
  [-2, 1],
  [-1, -1],
  [1, -2],
  [2, -1],
];
/** Bound on axial coordinates, which keeps keys in the small-integer range. */
const MAX_AXIAL_COORDINATE = 2 ** 14;

function toCellKey(q: number, r: number): number {
  return ((r + MAX_AXIAL_COORDINATE) * 2 * MAX_AXIAL_COORDINATE + q + MAX_AXIAL_COORDINATE) | 0;
}

function toAxial(key: CellKey): [q: number, r: number] {
  return [
    (Number(key) % (2 * MAX_AXIAL_COORDINATE)) - MAX_AXIAL_COORDINATE,
    Math.floor(Number(key) / (2 * MAX_AXIAL_COORDINATE)) - MAX_AXIAL_COORDINATE,
  ];
}

function findNearestKey(q: number, r: number): number {
  const roundedQ = Math.round(q);
  const roundedR = Math.round(r);
  const residualQ = q - roundedQ;
  const residualR = r - roundedR;
  return Math.abs(residualQ) >= Math.abs(residualR)
    ? toCellKey(roundedQ + Math.round(residualQ + residualR / 2), roundedR)
    : toCellKey(roundedQ, roundedR + Math.round(residualR + residualQ / 2));
}

/** Creates a grid of regular hexagons in `plane`, with centers `spacing` apart. At zero rotation, rows run east. */
export function createLattice(
  plane: Plane,
  spacing: number,
  { rotationDeg, offset }: LatticePlacement,
): HexGrid {
  const cos = Math.cos(radians(rotationDeg));
  const sin = Math.sin(radians(rotationDeg));
  const toRow = (x: number, y: number) =>
    ((y / spacing - offset[1]) * cos - (x / spacing - offset[0]) * sin) / ROW_HEIGHT;
  const toColumn = (x: number, y: number) =>
    (x / spacing - offset[0]) * cos + (y / spacing - offset[1]) * sin;
  const toPoint = (q: number, r: number): [number, number] => [
    spacing * (offset[0] + (q + r / 2) * cos - r * ROW_HEIGHT * sin),
    spacing * (offset[1] + (q + r / 2) * sin + r * ROW_HEIGHT * cos),
  ];

  /** Adds to `keys` the cells of each row between the minimum and maximum extent of `path` in that row. */
  function addOverlappingKeys(path: Path, keys: Set<number>): void {
    const spans = new Map<number, { first: number; last: number }>();
    let fromRow = toRow(path[path.length - 2], path[path.length - 1]);
    let fromColumn = toColumn(path[path.length - 2], path[path.length - 1]);
    for (let i = 0; i < path.length; i += 2) {
      const row = toRow(path[i], path[i + 1]);
      const column = toColumn(path[i], path[i + 1]);
      for (let r = Math.ceil(Math.min(row, fromRow) - 2 / 3) | 0; r <= Math.max(row, fromRow) + 2 / 3; r++) {
        if (!spans.has(r)) spans.set(r, { first: column, last: column });
        const span = spans.get(r) as { first: number; last: number };
        span.first = Math.min(span.first, column, fromColumn);
        span.last = Math.max(span.last, column, fromColumn);
      }
      fromRow = row;
      fromColumn = column;
    }
    for (const [r, { first, last }] of spans) {
      for (let q = Math.ceil(first - r / 2 - 0.5); q <= last - r / 2 + 0.5; q++) keys.add(toCellKey(q, r));
    }
  }

  function findKeyInPlane(x: number, y: number): number {
    const r = toRow(x, y);
    return findNearestKey(toColumn(x, y) - r / 2, r);
  }

  return {
    plane,
    findOverlappingKeys(paths) {
      checkBeamCount(sumBy(paths, computePathArea) / (ROW_HEIGHT * spacing ** 2));
      const keys = new Set<number>();
      for (const path of paths) addOverlappingKeys(path, keys);
      return keys;
    },
    findKey(lon, lat) {
      const [x, y] = plane.project(lon, lat);
      return findKeyInPlane(x, y);
    },
    findKeyInPlane,
    getPath(key) {
      const [q, r] = toAxial(key);
      const path: number[] = [];
      for (const corner of CORNERS) {
        const [x, y] = toPoint((3 * q + corner[0]) / 3, (3 * r + corner[1]) / 3);
        path.push(x, y);
      }
      return path;
    },
    getCenter: (key) => toPoint(...toAxial(key)),
    getColors(keys, colors) {
      const getColor = createLatticeColoring(colors);
      return { colors: keys.map((key) => getColor(...toAxial(key))), seamPairs: 0 };
    },
  };
}

/**
 * Returns axial coordinates for `axes` on or near a hexagonal lattice. The first of `seeds` and its nearest neighbor
 * define the lattice. Coordinates propagate between neighbors, so errors do not accumulate.
 */
export function fitLatticeCoordinates(
  axes: readonly Direction[],
  neighbors: readonly (readonly number[])[],
  seeds: readonly number[],
): [q: number, r: number][] {
  const [origin] = seeds;
  const { u, v } = axes[neighbors[origin][0] ?? origin];
  const [stepU, stepV] = [u - axes[origin].u, v - axes[origin].v];
  const stepSquared = stepU ** 2 + stepV ** 2 || 1;
  const coordinates: [number, number][] = [];
  const assignCoordinates = (index: number, from: number) => {
    const [du, dv] = [axes[index].u - axes[from].u, axes[index].v - axes[from].v];
    const [q, r] = coordinates[from] ?? [0, 0];
    const rows = Math.round((dv * stepU - du * stepV) / stepSquared / ROW_HEIGHT);
    coordinates[index] = [q + Math.round((du * stepU + dv * stepV) / stepSquared - rows / 2), r + rows];
    return index;
  };
  for (const seed of seeds) {
    const queue = coordinates[seed]
      ? []
      : [assignCoordinates(seed, neighbors[seed].find((index) => coordinates[index]) ?? origin)];
    for (const from of queue) {
      for (const next of neighbors[from].slice(0, 6))
        if (!coordinates[next]) queue.push(assignCoordinates(next, from));
    }
  }
  return coordinates;
}
