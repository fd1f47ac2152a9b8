import { maxBy, sumBy } from "../base/numbers.js";
import type { Site } from "../base/site.js";
import { radians } from "../base/units.js";
import { EQUATORIAL_RADIUS_KM } from "../geo/orbit/ellipsoid.js";
import { computeRainCorrelation } from "../propagation/p618.js";

type Position = readonly [xKm: number, yKm: number, zKm: number];

/** Nearby sites, replaced by their centroid and their mean squared distance from it. */
interface Cluster {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly varianceKm2: number;
  readonly count: number;
}

/** Up to this many sites, every pair is evaluated. Above it, clusters keep the work linear in the site count. */
const MAX_CLUSTER_COUNT = 128;
const AXES = [0, 1, 2];

function toPosition({ lat, lon }: Site): Position {
  const radiusKm = EQUATORIAL_RADIUS_KM * Math.cos(radians(lat));
  return [
    radiusKm * Math.cos(radians(lon)),
    radiusKm * Math.sin(radians(lon)),
    EQUATORIAL_RADIUS_KM * Math.sin(radians(lat)),
  ];
}

/** Splits `positions` recursively at the median of their widest axis, into at most `maxCount` clusters. */
function buildClusters(positions: readonly Position[], maxCount: number): Cluster[] {
  const count = positions.length;
  if (count <= maxCount) return positions.map(([x, y, z]) => ({ x, y, z, varianceKm2: 0, count: 1 }));
  const center = AXES.map((axis) => sumBy(positions, (position) => position[axis]) / count);
  const variances = AXES.map(
    (axis) => sumBy(positions, (position) => (position[axis] - center[axis]) ** 2) / count,
  );
  const [x, y, z] = center;
  if (maxCount === 1) return [{ x, y, z, varianceKm2: variances[0] + variances[1] + variances[2], count }];
  const axis = maxBy(AXES, (candidate) => variances[candidate]);
  const sorted = positions.toSorted((a, b) => a[axis] - b[axis]);
  return [sorted.slice(0, count >> 1), sorted.slice(count >> 1)].flatMap((half) =>
    buildClusters(half, maxCount / 2),
  );
}

/** Returns a function that sums the correlation of rain between a location and each of `sites`. */
export function createCorrelationSum(sites: readonly Site[]): (location: Site) => number {
  const clusters = buildClusters(sites.map(toPosition), MAX_CLUSTER_COUNT);
  return (location) => {
    const [x, y, z] = toPosition(location);
    let sum = 0;
    for (const cluster of clusters) {
      const dx = cluster.x - x;
      const dy = cluster.y - y;
      const dz = cluster.z - z;
      sum +=
        cluster.count * computeRainCorrelation(Math.sqrt(dx * dx + dy * dy + dz * dz + cluster.varianceKm2));
    }
    return sum;
  };
}

/** Returns, for each of `sites`, the mean correlation of rain between it and all of them, itself included. */
export function computeMeanCorrelations(sites: readonly Site[]): number[] {
  const sumCorrelations = createCorrelationSum(sites);
  return sites.map((site) => sumCorrelations(site) / sites.length);
}
