import Flatbush from "flatbush";
import { computeRingAreaKm2 } from "../orbit/ellipsoid.js";
import { fillPositiveWinding, union } from "./boolean-operations.js";
import { createContainmentTest } from "./point-in-polygon.js";
import { type Bounds, computeBounds, type Polygon, type Position, type Ring } from "./polygon.js";

const SAMPLE_COUNT = 16;
/** A few Clipper units, so that a sample on a shared edge is inside its own ring. */
const INSET_DEG = 3e-6;

interface RingInfo {
  /** The area enclosed by this ring alone. */
  readonly ground: Polygon[];
  readonly bounds: Bounds;
  readonly areaKm2: number;
  readonly isClockwise: boolean;
  holds?: (lon: number, lat: number) => boolean;
  isHole?: boolean;
}

function analyzeRing(ring: Ring): RingInfo {
  const ground = union([[ring]]);
  const areaKm2 = ground.flat().reduce((sum, part) => sum + computeRingAreaKm2(part), 0);
  return { ground, bounds: computeBounds(ground.flat()), areaKm2, isClockwise: computeRingAreaKm2(ring) < 0 };
}

/** Returns points just inside the counter-clockwise `ring`, distributed along it. */
function sampleInteriorPoints(ring: Ring): Position[] {
  return Array.from({ length: SAMPLE_COUNT }, (_, sample) => {
    const fractionalIndex = ((sample + 0.37) / SAMPLE_COUNT) * (ring.length - 1);
    const [[x, y], next] = [ring[Math.floor(fractionalIndex)], ring[Math.floor(fractionalIndex) + 1]];
    const [east, north] = [next[0] - x, next[1] - y];
    const insetScale = INSET_DEG / Math.hypot(east, north);
    return [
      x + east * (fractionalIndex % 1) - north * insetScale,
      y + north * (fractionalIndex % 1) + east * insetScale,
    ];
  });
}

/**
 * Returns whether `inner` is nested in `outer`. A ring of opposite winding counts as nested even if it is partly
 * outside.
 */
function isNestedIn(inner: RingInfo, outer: RingInfo): boolean {
  outer.holds ??= createContainmentTest(outer.ground);
  const insideCount = sampleInteriorPoints(inner.ground[0][0]).filter(([lon, lat]) =>
    outer.holds?.(lon, lat),
  ).length;
  return inner.isClockwise === outer.isClockwise
    ? insideCount === SAMPLE_COUNT
    : insideCount > SAMPLE_COUNT / 2;
}

/**
 * Returns valid polygons from `rings` in any order and winding. A ring inside another is a hole, and a ring inside a
 * hole is an island. Other overlaps, including self-overlaps, count once.
 */
export function resolveRingNesting(rings: readonly Ring[]): Polygon[] {
  if (rings.length === 1) return union([[rings[0]]]);
  const distinct = new Map(
    rings.map(analyzeRing).map((info) => [`${info.bounds} ${info.areaKm2.toPrecision(9)}`, info]),
  );
  const infos = [...distinct.values()].filter(({ ground }) => ground.length > 0);
  if (infos.length === 0) return [];
  infos.sort((a, b) => b.areaKm2 - a.areaKm2);
  const index = new Flatbush(infos.length);
  for (const { bounds } of infos) index.add(...bounds);
  index.finish();
  infos.forEach((info, rank) => {
    const larger = index.search(...info.bounds, (other) => other < rank).sort((a, b) => b - a);
    const parent = larger.find((other) => isNestedIn(info, infos[other]));
    info.isHole = parent !== undefined && !infos[parent].isHole;
  });
  return fillPositiveWinding(
    infos.flatMap(({ ground, isHole }) => ground.flat().map((ring) => (isHole ? ring.toReversed() : ring))),
  );
}
