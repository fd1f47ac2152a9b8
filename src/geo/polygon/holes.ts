import Flatbush from "flatbush";
import { createContainmentTest } from "./point-in-polygon.js";
import { computeBounds, type Polygon, type Ring } from "./polygon.js";

/** Much smaller than Clipper's grid spacing. */
const INSET_DEG = 1e-8;

/** Groups non-crossing `rings` into polygons. `signedArea` is positive for outer rings and negative for holes. */
export function assignHoles(rings: readonly { ring: Ring; signedArea: number }[]): Polygon[] {
  const outers = rings.filter(({ signedArea }) => signedArea > 0);
  const holes = rings.filter(({ signedArea }) => signedArea < 0);
  const polygons = outers.map(({ ring }): Polygon => [ring]);
  if (holes.length === 0 || outers.length === 0) return polygons;

  const index = new Flatbush(outers.length);
  for (const { ring } of outers) index.add(...computeBounds([ring]));
  index.finish();
  const containmentTests: ReturnType<typeof createContainmentTest>[] = [];
  for (const { ring, signedArea } of holes) {
    // A hole may touch its outer ring, so the test point is just inside the hole, to the right of an edge.
    const [[x, y], [nextX, nextY]] = ring;
    const insetScale = INSET_DEG / Math.hypot(nextX - x, nextY - y);
    const [lon, lat] = [
      (x + nextX) / 2 + (nextY - y) * insetScale,
      (y + nextY) / 2 - (nextX - x) * insetScale,
    ];
    const candidates = index
      .search(lon, lat, lon, lat, (outer) => outers[outer].signedArea > -signedArea)
      .sort((a, b) => outers[a].signedArea - outers[b].signedArea);
    const parentIndex = candidates.find((outer, i) => {
      if (i === candidates.length - 1) return true;
      containmentTests[outer] ??= createContainmentTest([[outers[outer].ring]]);
      return containmentTests[outer](lon, lat);
    });
    if (parentIndex !== undefined) polygons[parentIndex].push(ring);
  }
  return polygons;
}
