// Splits a diagram that holds several spot beams.
import { maxBy } from "../../base/numbers.js";
import { radians, wrapLongitude } from "../../base/units.js";
import { densifyRing, type Position, roundRing } from "../../geo/polygon/polygon.js";
import {
  clipToHalfPlane,
  computePathArea,
  computeVertexMean,
  containsPoint,
  type Path,
} from "../../grid/path.js";
import type { ContourLevels, FootprintLevels, OperatorBeam } from "../../scenario/sections/operator.js";

export type Contour = ContourLevels["contours"][number];

interface Spot extends ContourLevels {
  readonly center: Position;
}

/** A shaped beam may have two separate lobes, so a diagram is split only if it has at least this many spots. */
export const MIN_SPOT_COUNT = 3;
/** Keeps a cut straight in longitude and latitude once it is projected. */
const CUT_STEP_DEG = 0.2;

export const getDistanceDeg = (a: Position, b: Position) =>
  Math.hypot(wrapLongitude(a[0] - b[0]), a[1] - b[1]);

/** Returns one set of contours for each peak of `levels`, if each has an outermost contour of its own. */
function splitSeparateSpots(levels: ContourLevels): Spot[] | undefined {
  const { peaks = [], contours } = levels;
  if (peaks.length < MIN_SPOT_COUNT) return undefined;
  const spots = peaks.map((peak) => ({
    center: [peak.lon, peak.lat] as Position,
    peaks: [peak],
    contours: [] as Contour[],
  }));
  for (const contour of contours) {
    const path = contour.points.flat();
    const center = computeVertexMean(path);
    const inside = spots.filter(({ peaks: [{ lon, lat }] }) => containsPoint([path], lon, lat));
    const spot = maxBy(
      inside.length > 0 ? inside : spots,
      ({ peaks: [{ lon, lat }] }) => -getDistanceDeg([lon, lat], center),
    );
    spot.contours.push(contour);
  }
  const findOutermost = ({ contours }: ContourLevels) =>
    maxBy(contours, ({ points }) => Math.abs(computePathArea(points.flat())));
  const isSeparate = (spot: ContourLevels) => {
    const { levelDb, points } = findOutermost(spot);
    const path = points.flat();
    // A contour around another spot is shared, unless that spot reaches as low by itself.
    return spots.every(
      (other) =>
        !containsPoint([path], other.peaks[0].lon, other.peaks[0].lat) ||
        findOutermost(other).levelDb <= levelDb,
    );
  };
  return spots.every((spot) => spot.contours.length > 0) && spots.every(isSeparate) ? spots : undefined;
}

/** Returns the peaks of `levels`, and the middle of each innermost contour that is no dip and contains no peak. */
function findSpotCenters({ peaks = [], contours }: ContourLevels): Position[] {
  const rings = contours
    .filter(({ points }) => getDistanceDeg(points[0], points[points.length - 1]) === 0)
    .map(({ levelDb, points }) => ({ levelDb, first: points[0], path: points.slice(1).flat() }));
  const isSummit = (ring: (typeof rings)[number]) =>
    !peaks.some(({ lon, lat }) => containsPoint([ring.path], lon, lat)) &&
    !rings.some((other) => other.levelDb > ring.levelDb && containsPoint([ring.path], ...other.first)) &&
    // Two spots may overlap, so only a ring that is inside at every vertex is a dip.
    !rings.some(
      (other) =>
        other !== ring &&
        other.levelDb >= ring.levelDb &&
        ring.path.every((lon, i) => i % 2 === 1 || containsPoint([other.path], lon, ring.path[i + 1])),
    );
  return [
    ...peaks.map(({ lon, lat }): Position => [lon, lat]),
    ...rings.filter(isSummit).map(({ path }) => computeVertexMean(path)),
  ];
}

/** Returns the part of `path` that is nearer to `center` than to any other of `centers`, as a closed line. */
function clipToNearest(path: Path, center: Position, centers: readonly Position[]): Position[] {
  const [lon, lat] = center;
  const lonWeight = Math.cos(radians(computeVertexMean(centers.flat())[1])) ** 2;
  const clipped = centers.reduce((part, [otherLon, otherLat]) => {
    const [a, b] = [lonWeight * (otherLon - lon), otherLat - lat];
    return a === 0 && b === 0
      ? part
      : clipToHalfPlane(part, a, b, (a * (lon + otherLon) + b * (lat + otherLat)) / 2);
  }, path);
  if (clipped.length < 6) return [];
  const ring = Array.from({ length: clipped.length / 2 + 1 }, (_, i): Position => {
    const index = (2 * i) % clipped.length;
    return [clipped[index], clipped[index + 1]];
  });
  return roundRing(densifyRing(ring, CUT_STEP_DEG));
}

/** Returns one set of contours for each spot of `levels`. A contour around several spots is cut midway between them. */
function splitSharedSpots(levels: ContourLevels): Spot[] | undefined {
  const centers = findSpotCenters(levels);
  if (centers.length < 2) return undefined;
  const spots = centers.map((center, i) => ({
    center,
    peaks: levels.peaks?.slice(i, i + 1),
    contours: [] as Contour[],
  }));
  for (const contour of levels.contours) {
    const path = contour.points.flat();
    const inside = spots.filter(({ center }) => containsPoint([path], ...center));
    if (inside.length === 1) inside[0].contours.push(contour);
    // A dip, or a piece of an open contour, contains no spot, and is shared among the nearest.
    else
      for (const { center, contours } of inside.length > 0 ? inside : spots) {
        const points = clipToNearest(
          path,
          center,
          inside.length > 0 ? inside.map((spot) => spot.center) : centers,
        );
        if (points.length > 0) contours.push({ ...contour, points });
      }
  }
  return spots.filter(({ contours }) => contours.length > 0);
}

export function countSpots(levels: FootprintLevels): number {
  return "contours" in levels ? findSpotCenters(levels).length : 1;
}

/**
 * Returns the spot beams that one diagram holds, numbered, or else `beam` itself. Peaks that share a contour may be
 * those of one shaped beam, so they are split only if `hasSpots`.
 */
export function splitBeam(beam: OperatorBeam, hasSpots = false): OperatorBeam[] {
  const split = (levels?: FootprintLevels) =>
    levels && "contours" in levels
      ? (splitSeparateSpots(levels) ?? (hasSpots ? splitSharedSpots(levels) : undefined))
      : undefined;
  const [spots, receiveSpots] = [split(beam.eirp), split(beam.gOverT)];
  if (!spots || (beam.gOverT && !receiveSpots && !hasSpots)) return [beam];
  const toLevels = ({ center: _, ...levels }: Spot) => levels;
  return spots.map((spot, i) => ({
    ...beam,
    name: `${beam.name} ${i + 1}`,
    eirp: toLevels(spot),
    gOverT: receiveSpots
      ? toLevels(maxBy(receiveSpots, ({ center }) => -getDistanceDeg(center, spot.center)))
      : beam.gOverT,
  }));
}
