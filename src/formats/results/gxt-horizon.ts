// In GXT, a contour that extends beyond the Earth is an open line ending on the horizon.
import { wrapLongitude } from "../../base/units.js";
import { computeAreaKm2 } from "../../geo/orbit/ellipsoid.js";
import {
  computeElevationContour,
  computeLineOfSight,
  getElevationDeg,
} from "../../geo/orbit/line-of-sight.js";
import { difference, intersection, repairRings, union } from "../../geo/polygon/boolean-operations.js";
import { createContainmentTest } from "../../geo/polygon/point-in-polygon.js";
import type { Polygon, Position, Ring } from "../../geo/polygon/polygon.js";
import { resolveRingNesting } from "../../geo/polygon/ring-nesting.js";

/** Elevation tolerance: filings compute the horizon on a spherical Earth and round their coordinates. */
const HORIZON_TOLERANCE_DEG = 1;

export function isOnHorizon(slotDeg: number, [lon, lat]: Position): boolean {
  return getElevationDeg(computeLineOfSight(slotDeg, lon, lat)) < HORIZON_TOLERANCE_DEG;
}

/** Two lines closed along the horizon approximate it differently, so nesting is not exact. */
const MIN_NESTED_FRACTION = 0.98;

/** Combines `areas`, largest first. An area inside the earlier ones is a hole; any other overlap counts once. */
function combineAreas(areas: readonly Polygon[][]): Polygon[] {
  let combined: Polygon[] = [];
  for (const area of areas.toSorted((a, b) => computeAreaKm2(b) - computeAreaKm2(a))) {
    const isHole = computeAreaKm2(intersection(area, combined)) > MIN_NESTED_FRACTION * computeAreaKm2(area);
    combined = isHole ? difference(combined, area) : union([...combined, ...area]);
  }
  return combined;
}

/**
 * Returns the polygons bounded by one level's lines: the side containing `boresights`, or else closed by the shorter
 * horizon arcs.
 */
export function closeAlongHorizon(
  slotDeg: number,
  openLines: readonly Ring[],
  closedRings: readonly Ring[],
  boresights: readonly Position[],
): Polygon[] {
  const slot = wrapLongitude(slotDeg);
  const unwrapLongitudes = (line: readonly Position[]) =>
    line.map(([lon, lat]): Position => [slot + wrapLongitude(lon - slot), lat]);
  const horizon = computeElevationContour(slot, 0);
  const edgeCount = horizon.length - 1;
  const getHorizonIndex = ([lon, lat]: Position) =>
    Math.round((Math.atan2(lat, lon - slot) / (2 * Math.PI)) * edgeCount);
  const rings = openLines.map(unwrapLongitudes).map((line) => {
    const from = getHorizonIndex(line[line.length - 1]);
    const steps = Math.round(
      (wrapLongitude(((getHorizonIndex(line[0]) - from) * 360) / edgeCount) * edgeCount) / 360,
    );
    const arc = Array.from(
      { length: Math.max(0, Math.abs(steps) - 1) },
      (_, i) => horizon[(from + Math.sign(steps) * (i + 1) + 2 * edgeCount) % edgeCount],
    );
    return [...line, ...arc, line[0]];
  });
  const polygons = combineAreas([
    ...rings.map((ring) => repairRings([ring])),
    ...resolveRingNesting(closedRings.map(unwrapLongitudes)).map((polygon) => [polygon]),
  ]);
  if (polygons.length === 0 || boresights.length === 0) return polygons;
  const containsPoint = createContainmentTest(polygons);
  return unwrapLongitudes(boresights).some(([lon, lat]) => containsPoint(lon, lat))
    ? polygons
    : difference([[horizon]], polygons);
}

/** Splits a `ring` clipped at the horizon into open lines by removing its horizon edges. */
export function splitAtHorizon(slotDeg: number, ring: Ring): Ring[] {
  const horizonFlags = ring.map((position) => isOnHorizon(slotDeg, position));
  const edgeCount = ring.length - 1;
  const isHorizonEdge = (i: number) => horizonFlags[i % edgeCount] && horizonFlags[(i + 1) % edgeCount];
  const first = horizonFlags.findIndex((_, i) => isHorizonEdge(i));
  if (first < 0 || horizonFlags.every(Boolean)) return [ring];
  const lines: Ring[] = [];
  for (let i = first + 1; i < first + edgeCount; i++) {
    if (isHorizonEdge(i)) continue;
    if (isHorizonEdge(i - 1)) lines.push([ring[i % edgeCount]]);
    lines[lines.length - 1].push(ring[(i + 1) % edgeCount]);
  }
  return lines;
}
