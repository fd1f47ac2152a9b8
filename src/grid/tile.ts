import { memoize } from "../base/cache.js";
import { sumBy } from "../base/numbers.js";
import type { Site } from "../base/site.js";
import type { VisibleArea } from "../geo/area/visible-area.js";
import { type CellKey, checkBeamCount, type Grid } from "./grid.js";
import {
  type Box,
  clipToConvex,
  clipToHalfPlane,
  computeBoundingBox,
  computePathArea,
  type Path,
  splitIntoConvexParts,
} from "./path.js";
import { type Plane, projectRing } from "./plane.js";

/** A ring of one service area part, possibly clipped to a cell. */
export interface Piece {
  readonly part: number;
  readonly path: Path;
}

function clipPieces(pieces: readonly Piece[], clip: (path: Path) => Path): Piece[] {
  const result: Piece[] = [];
  for (const piece of pieces) {
    const path = clip(piece.path);
    if (path.length >= 6) result.push(path === piece.path ? piece : { part: piece.part, path });
  }
  return result;
}

/** Returns integer ranks in the same order as `values`. Integers are faster sort keys. */
function computeRanks(values: readonly number[]): number[] {
  const rankByValue = new Map<number, number>();
  for (const value of Float64Array.from(values).sort())
    rankByValue.set(value, rankByValue.get(value) ?? rankByValue.size);
  return values.map((value) => rankByValue.get(value) as number);
}

/**
 * Returns `areaPieces` clipped to each of `cells`. The cells are bisected recursively and the pieces clipped at each
 * level, so each vertex is processed about log₂(cells) times instead of once per cell.
 */
export function overlayCells(cells: readonly Path[], areaPieces: readonly Piece[]): Piece[][] {
  const boxes: Box[] = cells.map((path) => computeBoundingBox([path]));
  const ranks = [0, 1].map((axis) => computeRanks(boxes.map((box) => box[axis])));
  const piecesByCell: Piece[][] = cells.map(() => []);

  const computeExtent = (group: readonly number[], axis: number) => {
    let low = Infinity;
    let high = -Infinity;
    for (let i = 0; i < group.length; i++) {
      const box = boxes[group[i]];
      if (box[axis] < low) low = box[axis];
      if (box[axis + 2] > high) high = box[axis + 2];
    }
    return { low, high, size: high - low };
  };

  const subdivideGroup = (group: number[], pieces: readonly Piece[]): void => {
    if (pieces.length === 0) return;
    if (group.length <= 2) {
      for (const cell of group) {
        piecesByCell[cell] = splitIntoConvexParts(cells[cell]).flatMap((convex) =>
          clipPieces(pieces, (path) => clipToConvex(path, convex)),
        );
      }
      return;
    }
    const axis = computeExtent(group, 0).size > computeExtent(group, 1).size ? 0 : 1;
    const rank = ranks[axis];
    group.sort((a, b) => rank[a] - rank[b]);
    const [lower, upper] = [group.slice(0, group.length >> 1), group.slice(group.length >> 1)];
    const [{ high }, { low }] = [computeExtent(lower, axis), computeExtent(upper, axis)];
    subdivideGroup(
      lower,
      clipPieces(pieces, (path) => clipToHalfPlane(path, 1 - axis, axis, high)),
    );
    subdivideGroup(
      upper,
      clipPieces(pieces, (path) => clipToHalfPlane(path, axis - 1, -axis, -low)),
    );
  };

  subdivideGroup([...cells.keys()], areaPieces);
  return piecesByCell;
}

/** A grid cell and its intersection with the service area, in plane coordinates. */
export interface Tile {
  readonly key: CellKey;
  readonly path: Path;
  readonly pieces: readonly Piece[];
  readonly points: readonly { readonly part: number; readonly site: Site }[];
}

/** Overlaps below this share of a cell, a few square meters, are rounding error from clipping. */
const MIN_OVERLAP_SHARE = 1e-10;

/** Returns the rings of `visible` projected to `plane`. */
const projectServiceArea = memoize(4, (plane: Plane, visible: VisibleArea): readonly Piece[] =>
  visible.parts.flatMap(({ polygons }, part) =>
    polygons.flat().map((ring) => ({ part, path: projectRing(plane, ring) })),
  ),
);

/** Removes the `pieces` of parts whose outer rings and holes cancel within `cell`. */
function dropEmptyPieces(pieces: Piece[], cell: Path, totalArea: number): Piece[] {
  const minArea = Math.min(MIN_OVERLAP_SHARE * computePathArea(cell), totalArea / 10);
  const areas = new Map<number, number>();
  for (const { part, path } of pieces) areas.set(part, (areas.get(part) ?? 0) + computePathArea(path));
  return pieces.filter(
    ({ part, path }) => (areas.get(part) as number) > minArea && Math.abs(computePathArea(path)) > minArea,
  );
}

/**
 * Returns the cells of `grid` that overlap `visible` or contain one of its points. With `keepAll`, empty cells are
 * included.
 */
export function computeTiles(grid: Grid, visible: VisibleArea, keepAll = false): Tile[] {
  const areaPieces = projectServiceArea(grid.plane, visible);
  const keys = new Set(
    grid.findOverlappingKeys(
      areaPieces.filter(({ part }) => !visible.parts[part].isOverlap).map(({ path }) => path),
    ),
  );
  const points = new Map<CellKey, Tile["points"][number][]>();
  for (const [part, { points: sites }] of visible.parts.entries()) {
    for (const site of sites) {
      const key = grid.findKey(site.lon, site.lat);
      if (key === undefined) continue;
      keys.add(key);
      if (!points.get(key)?.push({ part, site })) points.set(key, [{ part, site }]);
    }
  }
  checkBeamCount(points.size);

  const paths = [...keys].map((key) => grid.getPath(key));
  const pieces = overlayCells(paths, areaPieces);
  const totalArea = sumBy(areaPieces, ({ path }) => computePathArea(path));
  const tiles = [...keys]
    .map((key, i) => ({
      key,
      path: paths[i],
      pieces: dropEmptyPieces(pieces[i], paths[i], totalArea),
      points: points.get(key) ?? [],
    }))
    .filter((tile) => keepAll || tile.pieces.length + tile.points.length > 0);
  checkBeamCount(tiles.length);
  return tiles;
}
