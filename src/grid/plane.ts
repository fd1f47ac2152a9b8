import { memoize } from "../base/cache.js";
import { createDirection, type Direction, normalizeDirection } from "../base/direction.js";
import {
  computeElevationContour,
  computeLimbDirection,
  computeLineOfSight,
  intersectsEarth,
  projectToGround,
} from "../geo/orbit/line-of-sight.js";
import type { Position, Ring } from "../geo/polygon/polygon.js";
import type { Path } from "./path.js";

/** A projection of the Earth in which a grid's cells have straight edges. */
export interface Plane {
  project(lonDeg: number, latDeg: number): [x: number, y: number];
  /** Returns the ground position, with longitude unwrapped about the slot. */
  unproject(x: number, y: number): Position;
  computeDirection(x: number, y: number): Direction;
  /** Returns whether (`x`, `y`) is on the Earth and visible from the satellite. */
  isVisible(x: number, y: number): boolean;
  /** Whether straight edges in this plane are also straight in (u, v), to within a negligible error. */
  readonly isAngular: boolean;
  horizon(): Path;
}

const LIMB_STEPS = 1440;

function createAngularPlane(
  slotDeg: number,
  projectDirection: (direction: Direction) => [number, number],
  toDirection: Plane["computeDirection"],
): Plane {
  let horizon: Path | undefined;
  return {
    project: (lon, lat) => projectDirection(computeLineOfSight(slotDeg, lon, lat)),
    unproject: (x, y) => projectToGround(slotDeg, toDirection(x, y)),
    computeDirection: toDirection,
    isVisible: (x, y) => intersectsEarth(toDirection(x, y)),
    isAngular: true,
    horizon: () =>
      (horizon ??= Array.from({ length: LIMB_STEPS }, (_, i) =>
        projectDirection(computeLimbDirection((2 * Math.PI * i) / LIMB_STEPS)),
      ).flat()),
  };
}

/** Returns the plane of direction cosines (u, v). */
export const getSatellitePlane = memoize(4, (slotDeg: number): Plane => {
  return createAngularPlane(slotDeg, ({ u, v }) => [u, v], createDirection);
});

/** Returns the plane (u/w, v/w), in which the bisector of two axes is a straight line. */
export const getTangentPlane = memoize(4, (slotDeg: number): Plane => {
  return createAngularPlane(
    slotDeg,
    ({ u, v, w }) => [u / w, v / w],
    (x, y) => normalizeDirection(x, y, 1),
  );
});

/** Creates a plane from the map projection `project` and its inverse `unproject`. */
export function createGroundPlane(
  slotDeg: number,
  project: Plane["project"],
  unproject: Plane["unproject"],
): Plane {
  const computeSight = (x: number, y: number) => computeLineOfSight(slotDeg, ...unproject(x, y));
  let horizon: Path | undefined;
  return {
    project,
    unproject,
    computeDirection: computeSight,
    isVisible: (x, y) => computeSight(x, y).sinElevation > 0,
    isAngular: false,
    horizon: () => (horizon ??= projectRing({ project }, computeElevationContour(slotDeg, 0))),
  };
}

export function projectRing(plane: Pick<Plane, "project">, ring: Ring): Path {
  const path: number[] = [];
  for (let i = 1; i < ring.length; i++) {
    const [x, y] = plane.project(ring[i][0], ring[i][1]);
    path.push(x, y);
  }
  return path;
}

/** About 100 m. */
const TOLERANCE_DEG = 0.001;
/** Shorter edges deviate by less than the tolerance, except at the horizon, where they are limb segments. */
const SHORT_EDGE_DEG = 0.1;

/** Converts `path` to a closed ground ring, subdividing edges until they are within `TOLERANCE_DEG`. */
export function unprojectPath(plane: Plane, path: Path): Ring {
  const ring: Ring = [plane.unproject(path[0], path[1])];
  const subdivideEdge = (
    x0: number,
    y0: number,
    x1: number,
    y1: number,
    end: Position,
    depth: number,
  ): void => {
    const start = ring[ring.length - 1];
    const east = end[0] - start[0];
    const north = end[1] - start[1];
    const length = Math.sqrt(east * east + north * north);
    if (length > SHORT_EDGE_DEG && depth < 10) {
      const x = (x0 + x1) / 2;
      const y = (y0 + y1) / 2;
      const middle = plane.unproject(x, y);
      const deviation = Math.abs((middle[0] - start[0]) * north - (middle[1] - start[1]) * east) / length;
      // The midpoint of an S-shaped edge lies on its chord, so long edges are always subdivided.
      if ((deviation > TOLERANCE_DEG || length > 2) && plane.isVisible(x * (1 + 5e-6), y * (1 + 5e-6))) {
        subdivideEdge(x0, y0, x, y, middle, depth + 1);
        subdivideEdge(x, y, x1, y1, end, depth + 1);
        return;
      }
    }
    ring.push(end);
  };
  for (let i = 0; i < path.length; i += 2) {
    const j = (i + 2) % path.length;
    subdivideEdge(
      path[i],
      path[i + 1],
      path[j],
      path[j + 1],
      j === 0 ? ring[0] : plane.unproject(path[j], path[j + 1]),
      0,
    );
  }
  return ring;
}
