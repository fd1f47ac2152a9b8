import type { Direction } from "../base/direction.js";
import { sumBy } from "../base/numbers.js";
import type { VisibleArea } from "../geo/area/visible-area.js";
import { computeRingAreaKm2 } from "../geo/orbit/ellipsoid.js";
import { computeLineOfSight, type LineOfSight } from "../geo/orbit/line-of-sight.js";
import { assignHoles } from "../geo/polygon/holes.js";
import type { Polygon, Position, Ring } from "../geo/polygon/polygon.js";
import type { CellKey, Grid } from "./grid.js";
import {
  clipToConvex,
  computePathArea,
  computeVertexMean,
  containsPoint,
  type Path,
  samplePathInterior,
  splitIntoConvexParts,
} from "./path.js";
import { subtractPaths } from "./path-boolean.js";
import { type Plane, unprojectPath } from "./plane.js";
import type { Tile } from "./tile.js";

/** Overlap of a cell with one part of the service area. */
export interface PartOverlap {
  readonly part: number;
  areaKm2: number;
  points: number;
}

/** A beam's cell in (u, v) and on the ground, independent of the grid type. */
export interface Cell {
  readonly key: CellKey;
  readonly axis: Direction;
  /** Convex enclosing path in (u, v), clipped to the horizon. */
  readonly rim: Path;
  /** Boundary paths in (u, v). Equal to `rim` unless other cells cut notches or holes in it. */
  readonly boundary: readonly Path[];
  /** Ground polygons, largest first. `outline` is the outer ring of the first. */
  readonly polygons: readonly Polygon[];
  readonly outline: Ring;
  /** An interior point of `outline`, away from its edge. */
  readonly anchor: Position;
  /** Served area in (u, v). Identical to `boundary` if the entire cell is served. */
  readonly ground: readonly Path[];
  readonly servedKm2: number;
  /** Service area points inside the cell. */
  readonly points: readonly LineOfSight[];
  readonly shares: readonly PartOverlap[];
}

function toDirectionPath(plane: Plane, slotDeg: number, path: Path, ring: Ring): Path {
  const coordinates: number[] = [];
  const addDirection = ({ u, v }: Direction) => coordinates.push(u, v);
  if (plane.isAngular)
    for (let i = 0; i < path.length; i += 2) addDirection(plane.computeDirection(path[i], path[i + 1]));
  else for (const [lon, lat] of ring.slice(1)) addDirection(computeLineOfSight(slotDeg, lon, lat));
  return coordinates;
}

/** Clips the convex `path` to the visible Earth. Returns null if the result is empty. */
export function clipToHorizon(plane: Plane, path: Path): Path | null {
  const isVisible = path.every((x, i) => i % 2 === 1 || plane.isVisible(x, path[i + 1]));
  if (isVisible) return path;
  const clippedPath =
    splitIntoConvexParts(path).length === 1
      ? clipToConvex(plane.horizon(), path)
      : clipToConvex(path, plane.horizon());
  return clippedPath.length >= 6 ? clippedPath : null;
}

/** Subtracts `exclusions` from a cell's `path` and from its service area `pieces`. */
function subtractExclusions(path: Path, pieces: Tile["pieces"], exclusions: readonly Path[]) {
  const paths = exclusions.length > 0 ? subtractPaths([path], exclusions) : [];
  if (paths.length === 0 || sumBy(paths, computePathArea) > computePathArea(path) * (1 - 1e-6))
    return { paths: [path], pieces };
  const parts = [...new Set(pieces.map(({ part }) => part))];
  const subtractFromPart = (part: number) =>
    subtractPaths(
      pieces.filter((piece) => piece.part === part).map((piece) => piece.path),
      exclusions,
    );
  return {
    paths: paths.sort((a, b) => computePathArea(b) - computePathArea(a)),
    pieces: parts.flatMap((part) => subtractFromPart(part).map((remainder) => ({ part, path: remainder }))),
  };
}

/** Returns (`x`, `y`) if it is inside `paths`, otherwise another interior point. */
function findInteriorPoint(paths: readonly Path[], [x, y]: [number, number]): [number, number] {
  if (containsPoint(paths, x, y)) return [x, y];
  const samples = samplePathInterior(paths, 9, 0);
  const middle = 2 * (samples.length >> 2);
  return samples.length > 0 ? [samples[middle], samples[middle + 1]] : [paths[0][0], paths[0][1]];
}

export function createCell(grid: Grid, visible: VisibleArea, tile: Tile): Cell {
  const { plane } = grid;
  const { slotDeg, parts } = visible;
  const path = clipToHorizon(plane, tile.path) ?? tile.path;
  const { paths, pieces } = subtractExclusions(path, tile.pieces, grid.getExclusions?.(tile.key) ?? []);
  const isConvex = paths[0] === path;
  const rings = paths.map((edge) => unprojectPath(plane, edge));
  const boundary = paths.map((edge, i) => toDirectionPath(plane, slotDeg, edge, rings[i]));
  const rim = isConvex ? boundary[0] : toDirectionPath(plane, slotDeg, path, unprojectPath(plane, path));
  const [outline] = rings;

  const primaryPieces = pieces.filter(({ part }) => !parts[part].isOverlap);
  const isFullyCovered =
    sumBy(primaryPieces, (piece) => computePathArea(piece.path)) > sumBy(paths, computePathArea) * (1 - 1e-6);
  const ground: Path[] = isFullyCovered ? boundary : [];
  const shares = new Map<number, PartOverlap>();
  const getPartOverlap = (part: number) =>
    shares.get(part) ?? (shares.set(part, { part, areaKm2: 0, points: 0 }).get(part) as PartOverlap);
  for (const piece of pieces) {
    const ring = isFullyCovered && pieces.length === 1 ? outline : unprojectPath(plane, piece.path);
    getPartOverlap(piece.part).areaKm2 += computeRingAreaKm2(ring);
    if (!isFullyCovered && !parts[piece.part].isOverlap)
      ground.push(toDirectionPath(plane, slotDeg, piece.path, ring));
  }
  for (const { part } of tile.points) getPartOverlap(part).points++;

  // A beam axis may point past the limb, but not at ground behind it.
  const center = grid.getCenter(tile.key);
  const middle = computeVertexMean(path);
  const anchor = path === tile.path ? center : middle;
  const { u, v, w } = plane.computeDirection(
    ...(plane.isAngular || plane.isVisible(...center) ? center : middle),
  );
  return {
    key: tile.key,
    axis: { u, v, w },
    rim,
    boundary,
    polygons: isConvex
      ? [rings]
      : assignHoles(rings.map((ring, i) => ({ ring, signedArea: computePathArea(paths[i]) }))),
    outline,
    anchor: plane.unproject(...(isConvex ? anchor : findInteriorPoint(paths, anchor))),
    ground,
    servedKm2: Math.max(
      0,
      sumBy(shares.values(), (share) => (parts[share.part].isOverlap ? 0 : share.areaKm2)),
    ),
    points: tile.points
      .filter(({ part }) => !parts[part].isOverlap)
      .map(({ site }) => computeLineOfSight(slotDeg, site.lon, site.lat)),
    shares: [...shares.values()],
  };
}

/** Compares cells in beam numbering order: north to south, then west to east. */
export function compareBeamOrder(a: Pick<Cell, "axis">, b: Pick<Cell, "axis">): number {
  return Math.round((b.axis.v - a.axis.v) * 1e9) || a.axis.u - b.axis.u;
}

/**
 * Returns the weight of `cell` in plan statistics: its served area, or its point count if the service area has only
 * points.
 */
export function getCellWeight(cell: Cell, visible: VisibleArea): number {
  return visible.areaKm2 > 0 ? cell.servedKm2 : cell.points.length;
}
