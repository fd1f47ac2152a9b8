import {
  cellToBoundary,
  cellToLatLng,
  getHexagonAreaAvg,
  greatCircleDistance,
  gridDisk,
  isPentagon,
  latLngToCell,
} from "h3-js";
import { memoize } from "../base/cache.js";
import { modulo } from "../base/numbers.js";
import { degrees, radians, wrapLongitude } from "../base/units.js";
import type { VisibleArea } from "../geo/area/visible-area.js";
import { createContainmentTest } from "../geo/polygon/point-in-polygon.js";
import { densifyRing } from "../geo/polygon/polygon.js";
import { checkBeamCount, computeHexagonAreaKm2, type HexGrid } from "./grid.js";
import { createGroundPlane, type Plane } from "./plane.js";
import { createLatticeColoring } from "./reuse.js";

/** Offsets to the six neighbors in axial coordinates, counter-clockwise. */
const NEIGHBOR_STEPS = [
  [1, 0],
  [0, 1],
  [-1, 1],
  [-1, 0],
  [0, -1],
  [1, -1],
];

/** Position of a cell on the planar lattice. Its i-th neighbor is at `NEIGHBOR_STEPS[i + rotation]`. */
interface LatticePosition {
  readonly q: number;
  readonly r: number;
  readonly rotation: number;
}

function listNeighborsCounterClockwise(cell: string): string[] {
  const [lat, lon] = cellToLatLng(cell).map(radians);
  const computeBearing = (other: string) => {
    const [toLat, toLon] = cellToLatLng(other).map(radians);
    const north = Math.cos(lat) * Math.sin(toLat) - Math.sin(lat) * Math.cos(toLat) * Math.cos(toLon - lon);
    return Math.atan2(north, Math.cos(toLat) * Math.sin(toLon - lon));
  };
  const neighbors = gridDisk(cell, 1).filter((other) => other !== cell);
  return neighbors
    .map((other) => ({ other, angle: computeBearing(other) }))
    .sort((a, b) => a.angle - b.angle)
    .map(({ other }) => other);
}

function computeCellDistanceKm(a: string, b: string): number {
  return greatCircleDistance(cellToLatLng(a), cellToLatLng(b), "km");
}

/**
 * Colors H3 `cells` by propagating lattice coordinates between neighbors, and across gaps to disconnected components.
 * H3's local coordinates fail across a pentagon. An area that encloses a pentagon has no planar embedding, and gets a
 * seam.
 */
function assignH3Colors(cells: readonly string[], colors: number): { colors: number[]; seamPairs: number } {
  const cellSet = new Set(cells);
  const positions = new Map<string, LatticePosition>();
  const neighborCache = new Map<string, string[]>();
  const getNeighbors = (cell: string) =>
    neighborCache.get(cell) ??
    (neighborCache.set(cell, listNeighborsCounterClockwise(cell)).get(cell) as string[]);

  const propagatePosition = (
    from: string,
    { q, r, rotation }: LatticePosition,
    to: string,
  ): LatticePosition => {
    const step = modulo(getNeighbors(from).indexOf(to) + rotation, 6);
    return {
      q: q + NEIGHBOR_STEPS[step][0],
      r: r + NEIGHBOR_STEPS[step][1],
      rotation: step + 3 - getNeighbors(to).indexOf(from),
    };
  };
  const floodFill = (start: string, position: LatticePosition) => {
    const queue = [start];
    positions.set(start, position);
    for (const cell of queue) {
      // A pentagon has only five directions, so coordinates are not propagated from it.
      for (const next of isPentagon(cell) ? [] : getNeighbors(cell)) {
        if (!cellSet.has(next) || positions.has(next)) continue;
        positions.set(next, propagatePosition(cell, positions.get(cell) as LatticePosition, next));
        queue.push(next);
      }
    }
  };
  /**
   * Returns the position of `target` by propagating along a direct path from `start`, reusing known positions on that
   * path.
   */
  const propagateToTarget = (target: string, start: string): LatticePosition => {
    let [cell, position] = [start, positions.get(start) as LatticePosition];
    while (cell !== target) {
      const next = getNeighbors(cell).reduce((best, other) =>
        computeCellDistanceKm(other, target) < computeCellDistanceKm(best, target) ? other : best,
      );
      [cell, position] = [next, positions.get(next) ?? propagatePosition(cell, position, next)];
    }
    return position;
  };

  let previousCell: string | undefined;
  for (const cell of cells) {
    if (!positions.has(cell))
      floodFill(cell, previousCell ? propagateToTarget(cell, previousCell) : { q: 0, r: 0, rotation: 0 });
    previousCell = cell;
  }

  const getLatticeColor = createLatticeColoring(colors);
  const getColor = ({ q, r }: LatticePosition) => getLatticeColor(q, r);
  const isSeam = (cell: string, next: string) => {
    const [position, nextPosition] = [
      positions.get(cell) as LatticePosition,
      positions.get(next) as LatticePosition,
    ];
    if (isPentagon(cell) || isPentagon(next))
      return colors > 1 && getColor(position) === getColor(nextPosition);
    return (
      getColor(propagatePosition(cell, position, next)) !== getColor(nextPosition) ||
      getColor(propagatePosition(next, nextPosition, cell)) !== getColor(position)
    );
  };
  const seamPairs = cells.flatMap((cell) =>
    getNeighbors(cell).filter((next) => cell < next && cellSet.has(next) && isSeam(cell, next)),
  ).length;
  return { colors: cells.map((cell) => getColor(positions.get(cell) as LatticePosition)), seamPairs };
}

/**
 * Returns the H3 resolution whose mean cell area is closest to a hexagon of `circumradiusKm`, and the radius that
 * matches it exactly.
 */
export function findNearestResolution(circumradiusKm: number): {
  resolution: number;
  fittingRadiusKm: number;
} {
  const getAreaRatio = (resolution: number) =>
    getHexagonAreaAvg(resolution, "km2") / computeHexagonAreaKm2(circumradiusKm);
  let resolution = 0;
  while (resolution < 15 && getAreaRatio(resolution) * getAreaRatio(resolution + 1) > 1) resolution++;
  return { resolution, fittingRadiusKm: circumradiusKm * Math.sqrt(getAreaRatio(resolution)) };
}

/** Returns the gnomonic projection about nadir, in which H3's great-circle edges are straight. */
const getGnomonicPlane = memoize(4, (slotDeg: number): Plane => {
  return createGroundPlane(
    slotDeg,
    (lonDeg, latDeg) => {
      const [east, lat] = [radians(lonDeg - slotDeg), radians(latDeg)];
      // The clamp affects only the far corner of a continent-sized cell, well beyond the horizon.
      const depth = Math.max(0.01, Math.cos(lat) * Math.cos(east));
      return [(Math.cos(lat) * Math.sin(east)) / depth, Math.sin(lat) / depth];
    },
    (x, y) => [slotDeg + degrees(Math.atan(x)), degrees(Math.atan(y / Math.sqrt(1 + x * x)))],
  );
});

export function createH3Grid(visible: VisibleArea, resolution: number): HexGrid {
  const plane = getGnomonicPlane(visible.slotDeg);
  const cellKm2 = getHexagonAreaAvg(resolution, "km2");
  checkBeamCount(visible.areaKm2 / cellKm2);
  const findKey = (lon: number, lat: number) => latLngToCell(lat, lon, resolution);

  /**
   * Flood-fills inward from the cells on and adjacent to the outlines. Unlike H3's polygon fill, this is correct
   * across 180°.
   */
  function findOverlappingKeys(): Set<string> {
    const polygons = visible.parts.filter((part) => !part.isOverlap).flatMap((part) => part.polygons);
    const stepDeg = Math.sqrt(cellKm2) / 111 / 4;
    const outlineKeys = new Set(
      polygons.flat().flatMap((ring) => densifyRing(ring, stepDeg).map(([lon, lat]) => findKey(lon, lat))),
    );
    const isInside = createContainmentTest(polygons);
    const keys = new Set(outlineKeys);
    for (const key of keys) {
      const [lat, lon] = cellToLatLng(key);
      if (!outlineKeys.has(key) && !isInside(visible.slotDeg + wrapLongitude(lon - visible.slotDeg), lat))
        continue;
      for (const neighbor of gridDisk(key, 1)) keys.add(neighbor);
    }
    return keys;
  }

  return {
    plane,
    findKey,
    findKeyInPlane: (x, y) => findKey(...plane.unproject(x, y)),
    findOverlappingKeys,
    getPath: (key) => cellToBoundary(String(key)).flatMap(([lat, lon]) => plane.project(lon, lat)),
    getCenter(key) {
      const [lat, lon] = cellToLatLng(String(key));
      return plane.project(lon, lat);
    },
    getColors: (keys, colors) => assignH3Colors(keys.map(String), colors),
  };
}
