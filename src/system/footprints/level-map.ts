// The EIRP or the G/T of one beam in any direction: a Gaussian beam, or an interpolation between contours.
import { createDirection, type Direction, normalizeDirection } from "../../base/direction.js";
import { maxBy } from "../../base/numbers.js";
import { radians } from "../../base/units.js";
import { computeLineOfSight } from "../../geo/orbit/line-of-sight.js";
import {
  type Box,
  computeBoundingBox,
  computePathArea,
  computeVertexMean,
  type Path,
} from "../../grid/path.js";
import type { ContourLevels, FootprintLevels, GaussianLevels } from "../../scenario/sections/operator.js";
import {
  type ContourRing,
  computeChunkDistance,
  createContourRings,
  isInsideChunks,
  projectPositions,
  reversePath,
  type SegmentChunk,
  splitIntoChunks,
} from "./contour-rings.js";

/** A Gaussian beam gives service down to this far below its peak. */
const GAUSSIAN_EDGE_DB = 6;
/** The levels below its peak at which a Gaussian beam is drawn, outermost first. */
const GAUSSIAN_CONTOURS_DB = [GAUSSIAN_EDGE_DB, 4, 2];
const ELLIPSE_VERTEX_COUNT = 120;
/** A ring is inside another if this many of its vertices are, to within this fraction of its size. */
const NESTING_SAMPLE_COUNT = 24;
const NESTING_TOLERANCE = 0.003;

export interface LevelMap {
  readonly peakDb: number;
  /** The direction of the peak, or of the middle of the innermost contour. */
  readonly axis: Direction;
  /** The area with service in (u, v). Holes are clockwise. */
  readonly outline: readonly Path[];
  readonly box: Box;
  /** The contours in (u, v), as polylines. */
  readonly contours: readonly Pick<ContourRing, "levelDb" | "lines">[];
  /** Returns the level in the direction (`u`, `v`), or −Infinity outside `outline`. */
  getLevelDb(u: number, v: number): number;
}

export function isInBox(box: Box, u: number, v: number): boolean {
  return u >= box[0] && u <= box[2] && v >= box[1] && v <= box[3];
}

function createGaussianMap(slotDeg: number, levels: GaussianLevels): LevelMap {
  const { peakDb, majorDeg, minorDeg, tiltDeg } = levels;
  const { u, v, w } = computeLineOfSight(slotDeg, levels.lon, levels.lat);
  const east = normalizeDirection(w, 0, -u);
  const north = { u: v * east.w, v: w * east.u - u * east.w, w: -v * east.u };
  const combine = (a: Direction, aScale: number, b: Direction, bScale: number) => ({
    u: a.u * aScale + b.u * bScale,
    v: a.v * aScale + b.v * bScale,
    w: a.w * aScale + b.w * bScale,
  });
  const [cos, sin] = [Math.cos(radians(tiltDeg)), Math.sin(radians(tiltDeg))];
  const [major, minor] = [combine(east, cos, north, sin), combine(east, -sin, north, cos)];
  const [majorRad, minorRad] = [radians(majorDeg), radians(minorDeg)];
  const contours = GAUSSIAN_CONTOURS_DB.map((dropDb) => {
    const widths = Math.sqrt(dropDb / 12);
    const vertices = Array.from({ length: ELLIPSE_VERTEX_COUNT + 1 }, (_, i) => {
      const angle = (2 * Math.PI * (i % ELLIPSE_VERTEX_COUNT)) / ELLIPSE_VERTEX_COUNT;
      const [x, y] = [widths * majorRad * Math.cos(angle), widths * minorRad * Math.sin(angle)];
      const point = combine({ u, v, w }, Math.sqrt(1 - x * x - y * y), combine(major, x, minor, y), 1);
      return [point.u, point.v];
    });
    return { levelDb: peakDb - dropDb, lines: [vertices.flat()] };
  });
  const outline = [contours[0].lines[0].slice(2)];
  return {
    peakDb,
    axis: { u, v, w },
    outline,
    box: computeBoundingBox(outline),
    contours,
    getLevelDb(pointU, pointV) {
      const pointW = Math.sqrt(1 - pointU * pointU - pointV * pointV);
      const x = (pointU * major.u + pointV * major.v + pointW * major.w) / majorRad;
      const y = (pointU * minor.u + pointV * minor.v + pointW * minor.w) / minorRad;
      const dropDb = 12 * (x * x + y * y);
      return dropDb <= GAUSSIAN_EDGE_DB ? peakDb - dropDb : -Infinity;
    },
  };
}

/** The area inside a ring and outside its children. */
interface Band {
  readonly ring: ContourRing;
  readonly box: Box;
  readonly edge: readonly SegmentChunk[];
  readonly children: Band[];
  /** Whether the level falls inward across the ring. */
  readonly isDip: boolean;
  /** The contours and peaks that bound the band, by level. */
  readonly bounds: Map<number, SegmentChunk[]>;
}

/** Returns the innermost bands of the trees `roots` that contain (`u`, `v`). There are several where spots overlap. */
function findBands(roots: readonly Band[], u: number, v: number, found: Band[] = []): Band[] {
  for (const band of roots) {
    if (!isInBox(band.box, u, v) || !isInsideChunks(band.edge, u, v)) continue;
    const count = found.length;
    if (findBands(band.children, u, v, found).length === count) found.push(band);
  }
  return found;
}

/** Returns whether `ring` is inside `band`. Contours that are cut at one border touch there. */
function containsRing({ box, edge }: Band, { lines: [line] }: ContourRing, ringBox: Box): boolean {
  const tolerance = NESTING_TOLERANCE * (ringBox[2] - ringBox[0] + ringBox[3] - ringBox[1]);
  if (ringBox.some((side, i) => (i < 2 ? box[i] - side : side - box[i]) > 10 * tolerance)) return false;
  return Array.from({ length: NESTING_SAMPLE_COUNT }).every((_, k) => {
    const index = 2 * Math.floor((((k + 0.5) / NESTING_SAMPLE_COUNT) * line.length) / 2);
    const [u, v] = [line[index], line[index + 1]];
    return isInsideChunks(edge, u, v) || computeChunkDistance(edge, u, v) < tolerance;
  });
}

function addBound({ bounds }: Band, levelDb: number, lines: readonly Path[]): void {
  bounds.set(levelDb, [...(bounds.get(levelDb) ?? []), ...lines.flatMap(splitIntoChunks)]);
}

/** Nests `rings` by containment. A ring is a dip if it is lower than its parent, or equal to a parent that is no dip. */
function nestRings(rings: readonly ContourRing[]): { roots: Band[]; bands: Band[] } {
  const roots: Band[] = [];
  const bySize = rings
    .map((ring) => ({ ring, area: Math.abs(computePathArea(ring.path)) }))
    .sort((a, b) => b.area - a.area || a.ring.levelDb - b.ring.levelDb);
  const bands: Band[] = [];
  for (const { ring } of bySize) {
    const { levelDb, path, lines } = ring;
    const box = computeBoundingBox([path]);
    const parent = bands.findLast((band) => containsRing(band, ring, box));
    const isDip =
      parent !== undefined &&
      (levelDb === parent.ring.levelDb ? !parent.isDip : levelDb < parent.ring.levelDb);
    const edge = splitIntoChunks([...path, path[0], path[1]]);
    const band: Band = {
      ring,
      box,
      edge,
      children: [],
      isDip,
      bounds: new Map(),
    };
    addBound(band, levelDb, lines);
    (parent?.children ?? roots).push(band);
    if (parent && (!parent.isDip || levelDb <= parent.ring.levelDb)) addBound(parent, levelDb, lines);
    bands.push(band);
  }
  return { roots, bands };
}

/**
 * Interpolates √(peak − level) by the inverse distance to each level that bounds a point's band. That root is linear
 * in the off-axis angle of a Gaussian beam.
 */
function interpolateLevelDb({ bounds }: Band, peakDb: number, u: number, v: number): number {
  let rootSum = 0;
  let weightSum = 0;
  for (const [levelDb, chunks] of bounds) {
    const weight = 1 / Math.max(1e-15, computeChunkDistance(chunks, u, v));
    rootSum += weight * Math.sqrt(peakDb - levelDb);
    weightSum += weight;
  }
  return peakDb - (rootSum / weightSum) ** 2;
}

function createContourMap(slotDeg: number, levels: ContourLevels): LevelMap {
  const rings = createContourRings(slotDeg, levels);
  const { roots, bands } = nestRings(rings);
  const contourLevelsDb = [...new Set(rings.map(({ levelDb }) => levelDb))].sort((a, b) => a - b);
  const innermostDb = contourLevelsDb.at(-1) ?? -Infinity;
  const innermost = bands.filter(({ ring, isDip }) => ring.levelDb === innermostDb && !isDip);
  const center = computeVertexMean((innermost[0] ?? roots[0])?.ring.lines.flat() ?? [0, 0]);
  const peaks = (levels.peaks ?? []).map(({ levelDb, lon, lat }) => ({
    levelDb,
    point: projectPositions(slotDeg, [[lon, lat]]),
  }));
  // A peak with no position can only be placed if one contour is the innermost.
  if (peaks.length === 0 && levels.peakDb !== undefined && innermost.length === 1)
    peaks.push({ levelDb: levels.peakDb, point: center });
  const placedPeaks = peaks.filter(({ levelDb, point: [u, v] }) => {
    const band = maxBy([undefined, ...findBands(roots, u, v)], (found) => found?.ring.levelDb ?? -Infinity);
    if (!band || band.isDip || levelDb <= band.ring.levelDb) return false;
    addBound(band, levelDb, [[u, v, u, v]]);
    return true;
  });
  const highest = maxBy([{ levelDb: innermostDb, point: center }, ...placedPeaks], ({ levelDb }) => levelDb);
  const peakDb = Math.max(highest.levelDb, levels.peakDb ?? -Infinity);

  const getFlatLevelDb = ({ ring, isDip }: Band) =>
    isDip ? (contourLevelsDb.findLast((levelDb) => levelDb < ring.levelDb) ?? -Infinity) : ring.levelDb;
  const isServed = (band: Band) => band.bounds.size > 1 || getFlatLevelDb(band) > -Infinity;
  const listOutlines = (band: Band, isParentServed: boolean): Path[] => {
    const { path } = band.ring;
    const oriented = computePathArea(path) > 0 === isServed(band) ? path : reversePath(path);
    return [
      ...(isServed(band) === isParentServed ? [] : [oriented]),
      ...band.children.flatMap((child) => listOutlines(child, isServed(band))),
    ];
  };
  const outline = roots.flatMap((band) => listOutlines(band, false));
  return {
    peakDb,
    axis: createDirection(highest.point[0], highest.point[1]),
    outline,
    box: computeBoundingBox(outline),
    contours: rings,
    getLevelDb(u, v) {
      let levelDb = -Infinity;
      for (const band of findBands(roots, u, v))
        levelDb = Math.max(
          levelDb,
          band.bounds.size > 1 ? interpolateLevelDb(band, peakDb, u, v) : getFlatLevelDb(band),
        );
      return levelDb;
    },
  };
}

/** Creates the map of `levels` for a satellite at `slotDeg`. */
export function createLevelMap(slotDeg: number, levels: FootprintLevels): LevelMap {
  return "contours" in levels ? createContourMap(slotDeg, levels) : createGaussianMap(slotDeg, levels);
}
