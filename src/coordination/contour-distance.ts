import { round } from "../base/numbers.js";
import { radians, wrapLongitude } from "../base/units.js";
import { listPositions, type ServiceArea } from "../geo/area/service-area.js";
import { computeDistanceKm } from "../geo/orbit/ellipsoid.js";
import { createContainmentTest } from "../geo/polygon/point-in-polygon.js";
import { densifyRing, type Position, type Ring } from "../geo/polygon/polygon.js";
import type { ContourDistance } from "./types.js";

/** About 5 km. */
const BORDER_STEP_DEG = 0.05;
/** Consecutive border points that a scan skips together if their bounding sphere is too far. */
const BLOCK_SIZE = 64;

function toUnitVector([lon, lat]: Readonly<Position>): [number, number, number] {
  const cosLat = Math.cos(radians(lat));
  return [cosLat * Math.cos(radians(lon)), cosLat * Math.sin(radians(lon)), Math.sin(radians(lat))];
}

/**
 * Creates an accumulator that tracks, for each of `levelsDb`, the contour vertex farthest from the service area.
 *
 * For each vertex outside the area, the border is scanned for the nearest point. The scan exits at the first point
 * closer than the current maximum, since that vertex cannot be the farthest (Taha and Hanbury, IEEE TPAMI 37(11),
 * 2015). Each scan starts at the index where the previous one ended, which is usually close.
 */
export function createContourDistanceMeasurer({ parts }: ServiceArea, levelsDb: readonly number[]) {
  const polygons = parts.flatMap((part) => part.polygons);
  const isInside = polygons.length > 0 ? createContainmentTest(polygons) : () => false;
  const border = [
    ...polygons.flat().flatMap((ring) => densifyRing(ring, BORDER_STEP_DEG)),
    ...listPositions(parts.map((part) => ({ ...part, polygons: [] }))),
  ];
  const vectors = new Float64Array(3 * border.length);
  for (let i = 0; i < border.length; i++) vectors.set(toUnitVector(border[i]), 3 * i);
  const computeSquaredChord = (i: number, x: number, y: number, z: number) =>
    (vectors[3 * i] - x) ** 2 + (vectors[3 * i + 1] - y) ** 2 + (vectors[3 * i + 2] - z) ** 2;
  /** Per block of border points, the maximum chord from its first point. */
  const blockRadii = new Float64Array(Math.ceil(border.length / BLOCK_SIZE));
  for (let i = 0; i < border.length; i++) {
    const block = Math.floor(i / BLOCK_SIZE);
    const squared = computeSquaredChord(
      block * BLOCK_SIZE,
      vectors[3 * i],
      vectors[3 * i + 1],
      vectors[3 * i + 2],
    );
    blockRadii[block] = Math.max(blockRadii[block], Math.sqrt(squared));
  }
  /** A prime stride finds a near point in fewer iterations than a sequential scan. */
  const stride = [7919, 7907].find((prime) => blockRadii.length % prime !== 0) ?? 1;
  let lastIndex = 0;

  /** Returns the squared chord from `position` to the nearest border point, or to the first one within `threshold`. */
  function findNearestSquaredChord(position: Position, threshold: number): number {
    const [x, y, z] = toUnitVector(position);
    let minSquared = computeSquaredChord(lastIndex, x, y, z);
    let block = Math.floor(lastIndex / BLOCK_SIZE);
    for (
      let n = 0;
      n < blockRadii.length && minSquared > threshold;
      n++, block = (block + stride) % blockRadii.length
    ) {
      const first = block * BLOCK_SIZE;
      if (computeSquaredChord(first, x, y, z) > (Math.sqrt(minSquared) + blockRadii[block]) ** 2) continue;
      for (let i = first; i < first + BLOCK_SIZE && i < border.length; i++) {
        const squared = computeSquaredChord(i, x, y, z);
        if (squared >= minSquared) continue;
        minSquared = squared;
        lastIndex = i;
      }
    }
    return minSquared;
  }

  const maxSquaredChords = levelsDb.map(() => 0);
  const farthest = levelsDb.map((levelDb): ContourDistance => ({ levelDb, beyondKm: 0, farthest: null }));
  /** Adds the contour `rings` of `beam`. `level` is an index into `levelsDb`. */
  function addRings(level: number, beam: number, rings: readonly Ring[]): void {
    for (const ring of rings)
      for (const vertex of ring) {
        const lon = wrapLongitude(vertex[0]);
        const lat = vertex[1];
        const squared = isInside(lon, lat) ? 0 : findNearestSquaredChord(vertex, maxSquaredChords[level]);
        if (squared <= maxSquaredChords[level]) continue;
        maxSquaredChords[level] = squared;
        farthest[level] = {
          levelDb: levelsDb[level],
          beyondKm: round(
            computeDistanceKm({ lon, lat }, { lon: border[lastIndex][0], lat: border[lastIndex][1] }),
            0,
          ),
          farthest: { beam, lat: round(lat, 4), lon: round(lon, 4) },
        };
      }
  }
  return { add: addRings, farthest };
}
