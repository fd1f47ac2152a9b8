import Flatbush from "flatbush";
import type { SatelliteContext } from "../plan-context.js";
import type { Beam } from "../types.js";

/** Number of nearest co-channel cells in an unbounded hexagonal reuse pattern. */
const FIRST_TIER_COUNT = 6;
/** The second tier is √3 times as far as the first. This limit between them allows for a distorted grid. */
const MAX_TIER_DISTANCE_RATIO = 1.35;

/** Returns, for each of the co-channel `centers`, whether its six nearest neighbors are all in its first tier. */
function testFirstTiers(centers: readonly (readonly [x: number, y: number])[]): boolean[] {
  if (centers.length <= FIRST_TIER_COUNT) return centers.map(() => false);
  const index = new Flatbush(centers.length, 4);
  for (const [x, y] of centers) index.add(x, y);
  index.finish();
  return centers.map(([x, y]) => {
    // The first result is the center itself.
    const distances = index
      .neighbors(x, y, FIRST_TIER_COUNT + 1)
      .map((other) => Math.hypot(centers[other][0] - x, centers[other][1] - y));
    return distances[FIRST_TIER_COUNT] <= MAX_TIER_DISTANCE_RATIO * distances[1];
  });
}

/**
 * Returns the median co-polar center C/I of the `beams` that have a full first tier of co-channel interferers, or null
 * if there is none. Distances are measured in the plane of the grid, where the cells are regular.
 */
export function computeInteriorCenterCiDb(context: SatelliteContext, beams: readonly Beam[]): number | null {
  const { grid } = context.arrangement;
  const valuesDb = [...new Set(beams.map(({ color }) => color))]
    .flatMap((color) => {
      const coChannelBeams = beams.filter((beam) => beam.color === color);
      const isInterior = testFirstTiers(
        coChannelBeams.map(({ beam }) => grid.getCenter(context.beams[beam - 1].cell.key)),
      );
      return coChannelBeams.flatMap(({ ciCenterDb }, i) => (isInterior[i] ? (ciCenterDb ?? []) : []));
    })
    .sort((a, b) => a - b);
  return valuesDb[(valuesDb.length - 1) >> 1] ?? null;
}
