import { angleToChord, computeChord, type Direction, sampleCone } from "../base/direction.js";
import { computeLineOfSight, projectToGround } from "../geo/orbit/line-of-sight.js";
import type { CellKey, Grid } from "./grid.js";
import type { BeamAim } from "./nearest-axis-grid.js";
import { computeBoundingBox, type Path } from "./path.js";
import { subtractPaths } from "./path-boolean.js";

const CIRCLE_STEPS = 60;

/**
 * Creates a grid from `base` in which the `moved` beams are re-aimed and all other cells are unchanged. A moved beam
 * serves the area within its radius that was in its original cell or unassigned. Earlier beams have priority for
 * unassigned area. `usedKeys` includes disabled beams.
 */
export function createReaimedGrid(
  base: Grid,
  slotDeg: number,
  usedKeys: ReadonlySet<CellKey>,
  moved: ReadonlyMap<CellKey, BeamAim>,
): Grid {
  const { plane } = base;
  const projectDirection = (direction: Direction) => plane.project(...projectToGround(slotDeg, direction));
  const computeServiceCircle = ({ axis, reachRad }: BeamAim): Path =>
    sampleCone(axis, reachRad, CIRCLE_STEPS).flatMap(projectDirection);
  const getBaseArea = (key: CellKey) => subtractPaths([base.getPath(key)], base.getExclusions?.(key) ?? []);
  const isInRange = ({ axis, reachRad }: BeamAim, direction: Direction) =>
    computeChord(axis, direction) <= angleToChord(reachRad);

  function resolveKey(baseKey: CellKey | undefined, direction: () => Direction): CellKey | undefined {
    if (baseKey === undefined || !usedKeys.has(baseKey))
      return [...moved].find(([, aim]) => isInRange(aim, direction()))?.[0];
    const aim = moved.get(baseKey);
    return !aim || isInRange(aim, direction()) ? baseKey : undefined;
  }

  return {
    plane,
    findOverlappingKeys: () => moved.keys(),
    findKey: (lon, lat) => resolveKey(base.findKey(lon, lat), () => computeLineOfSight(slotDeg, lon, lat)),
    findKeyInPlane: (x, y) => resolveKey(base.findKeyInPlane(x, y), () => plane.computeDirection(x, y)),
    getCenter(key) {
      const aim = moved.get(key);
      return aim ? projectDirection(aim.axis) : base.getCenter(key);
    },
    getPath(key) {
      const aim = moved.get(key);
      return aim ? computeServiceCircle(aim) : base.getPath(key);
    },
    getExclusions(key) {
      const aim = moved.get(key);
      if (!aim) return base.getExclusions?.(key) ?? [];
      const [left, bottom, right, top] = computeBoundingBox([computeServiceCircle(aim)]);
      const isNear = (other: CellKey) => {
        const box = computeBoundingBox([base.getPath(other)]);
        return other !== key && box[0] <= right && box[2] >= left && box[1] <= top && box[3] >= bottom;
      };
      const earlierCircles = [...moved.values()]
        .slice(0, [...moved.keys()].indexOf(key))
        .map(computeServiceCircle);
      return [
        ...[...usedKeys].filter(isNear).flatMap(getBaseArea),
        ...subtractPaths(earlierCircles, getBaseArea(key)),
      ];
    },
  };
}
