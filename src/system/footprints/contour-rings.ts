// Closes an operator's contour lines into rings in (u, v), and indexes their segments.
import { maxBy, modulo, sumBy } from "../../base/numbers.js";
import { radians, wrapLongitude } from "../../base/units.js";
import { computeLimbDirection, computeLineOfSight } from "../../geo/orbit/line-of-sight.js";
import type { Position } from "../../geo/polygon/polygon.js";
import { type Box, computeBoundingBox, containsPoint, type Path } from "../../grid/path.js";
import type { ContourLevels } from "../../scenario/sections/operator.js";

/** A line that ends below this elevation is cut by the horizon, and any other by the edge of a map. */
const HORIZON_SIN_ELEVATION = Math.sin(radians(6));
const LIMB_STEP_RAD = radians(2);
const CLOSING_STEP_DEG = 0.5;

export interface ContourRing {
  readonly levelDb: number;
  readonly path: Path;
  /** The operator's own polylines. They exclude the edges that close an open contour. */
  readonly lines: readonly Path[];
}

interface LineEnd {
  readonly line: readonly Position[];
  readonly position: Position;
  /** The other end of the same line has the index `index ^ 1`. */
  readonly index: number;
}

/** Each end's partner, and the (u, v) vertices that lead to it. */
type Joins = Map<number, { readonly end: number; readonly path: Path }>;

const getLimbPoint = (angleRad: number) => {
  const { u, v } = computeLimbDirection(angleRad);
  return [u, v];
};

/** Projects `positions` to (u, v). A position beyond the horizon moves to the limb. */
export function projectPositions(slotDeg: number, positions: readonly Position[]): Path {
  return positions.flatMap(([lon, lat]) => {
    const { u, v, sinElevation } = computeLineOfSight(slotDeg, lon, lat);
    return sinElevation >= 0 ? [u, v] : getLimbPoint(Math.atan2(v, u));
  });
}

export function reversePath(path: Path): Path {
  return path.map((_, i) => path[path.length - 2 - i + 2 * (i % 2)]);
}

function addJoin(joins: Joins, from: LineEnd, to: LineEnd, path: Path): Joins {
  return joins
    .set(from.index, { end: to.index, path })
    .set(to.index, { end: from.index, path: reversePath(path) });
}

/** Joins each of `ends` to the nearest free one, straight in longitude and latitude, as the edge of a map is. */
function joinNearestEnds(slotDeg: number, ends: readonly LineEnd[]): Joins {
  const joins: Joins = new Map();
  const getOffset = ({ position: from }: LineEnd, { position: to }: LineEnd) => [
    wrapLongitude(to[0] - from[0]),
    to[1] - from[1],
  ];
  const findNearest = (from: LineEnd) =>
    maxBy(
      ends.filter((end) => end !== from && !joins.has(end.index)),
      (end) => -Math.hypot(...getOffset(from, end)),
    );
  // The smallest gaps come first, so that the pieces of one line are joined before it is closed.
  const byGap = ends
    .map((from) => ({ from, gapDeg: Math.hypot(...getOffset(from, findNearest(from))) }))
    .sort((a, b) => a.gapDeg - b.gapDeg);
  for (const { from } of byGap) {
    if (joins.has(from.index)) continue;
    const [lon, lat] = from.position;
    const to = findNearest(from);
    const [east, north] = getOffset(from, to);
    const count = Math.floor(Math.hypot(east, north) / CLOSING_STEP_DEG);
    const positions = Array.from(
      { length: count },
      (_, i): Position => [lon + (east * (i + 1)) / (count + 1), lat + (north * (i + 1)) / (count + 1)],
    );
    addJoin(joins, from, to, projectPositions(slotDeg, positions));
  }
  return joins;
}

/** Returns the two ways to join `ends` along the limb, on which arcs are alternately inside and outside. */
function listLimbJoins(slotDeg: number, ends: readonly LineEnd[]): Joins[] {
  const sorted = ends
    .map((end) => {
      const { u, v } = computeLineOfSight(slotDeg, ...end.position);
      return { end, angleRad: Math.atan2(v, u) };
    })
    .sort((a, b) => a.angleRad - b.angleRad);
  return [0, 1].map((parity) => {
    const joins: Joins = new Map();
    for (let i = parity; i < sorted.length; i += 2) {
      const [from, to] = [sorted[i], sorted[(i + 1) % sorted.length]];
      const arcRad = modulo(to.angleRad - from.angleRad, 2 * Math.PI);
      const count = Math.ceil(arcRad / LIMB_STEP_RAD) + 1;
      const arc = Array.from({ length: count + 1 }, (_, k) =>
        getLimbPoint(from.angleRad + (arcRad * k) / count),
      );
      addJoin(joins, from.end, to.end, arc.flat());
    }
    return joins;
  });
}

function traceRings(slotDeg: number, levelDb: number, ends: readonly LineEnd[], joins: Joins): ContourRing[] {
  const rings: ContourRing[] = [];
  const visited = new Set<number>();
  for (const { index } of ends) {
    const pieces: Path[] = [];
    const lines: Path[] = [];
    for (let end = index; !visited.has(end >> 1); ) {
      visited.add(end >> 1);
      const line = projectPositions(slotDeg, end % 2 ? ends[end].line.toReversed() : ends[end].line);
      const join = joins.get(end ^ 1) ?? { end: index, path: [] };
      lines.push(line);
      pieces.push(line, join.path);
      end = join.end;
    }
    if (lines.length > 0) rings.push({ levelDb, path: pieces.flat(), lines });
  }
  return rings;
}

/** Closes the open `lines` of one level. `inside` is a position that is known to be above that level. */
function closeLines(slotDeg: number, levelDb: number, lines: Position[][], inside?: Position): ContourRing[] {
  const ends = lines.flatMap((line, i) => [
    { line, position: line[0], index: 2 * i },
    { line, position: line[line.length - 1], index: 2 * i + 1 },
  ]);
  const isAtHorizon = ({ position }: LineEnd) =>
    computeLineOfSight(slotDeg, ...position).sinElevation < HORIZON_SIN_ELEVATION;
  const horizonEnds = ends.filter(isAtHorizon).length % 2 === 0 ? ends.filter(isAtHorizon) : [];
  const mapJoins = joinNearestEnds(
    slotDeg,
    ends.filter((end) => !horizonEnds.includes(end)),
  );
  const alternatives = listLimbJoins(slotDeg, horizonEnds)
    .map((joins) => traceRings(slotDeg, levelDb, ends, new Map([...mapJoins, ...joins])))
    .sort((a, b) => sumBy(a, ({ path }) => path.length) - sumBy(b, ({ path }) => path.length));
  if (!inside) return alternatives[0];
  const [u, v] = projectPositions(slotDeg, [inside]);
  const containsInside = (rings: ContourRing[]) =>
    containsPoint(
      rings.map(({ path }) => path),
      u,
      v,
    );
  return alternatives.find(containsInside) ?? alternatives[0];
}

/** Returns the contours of `levels` as closed rings, as seen from `slotDeg`. */
export function createContourRings(slotDeg: number, { contours, peaks = [] }: ContourLevels): ContourRing[] {
  const rings: ContourRing[] = [];
  const openLines = new Map<number, Position[][]>();
  for (const { levelDb, points } of contours) {
    const [first, last] = [points[0], points[points.length - 1]];
    if (first[0] === last[0] && first[1] === last[1]) {
      const line = projectPositions(slotDeg, points);
      rings.push({ levelDb, path: line.slice(2), lines: [line] });
    } else openLines.set(levelDb, [...(openLines.get(levelDb) ?? []), points]);
  }
  const highest = maxBy(
    [
      ...peaks.map(({ levelDb, lon, lat }) => ({ levelDb, position: [lon, lat] as Position })),
      ...contours.map(({ levelDb, points }) => ({ levelDb, position: points[points.length >> 1] })),
    ],
    ({ levelDb }) => levelDb,
  );
  for (const [levelDb, lines] of openLines)
    rings.push(
      ...closeLines(slotDeg, levelDb, lines, highest.levelDb > levelDb ? highest.position : undefined),
    );
  return rings.filter(({ path }) => path.length >= 6);
}

/** A run of consecutive segments. A query skips it if its bounding box is irrelevant. */
export interface SegmentChunk {
  readonly box: Box;
  readonly vertices: Float64Array;
}

/** Splits the polyline `line` of n segments into chunks of about √n. */
export function splitIntoChunks(line: Path): SegmentChunk[] {
  const stride = 2 * Math.max(6, Math.ceil(Math.sqrt(line.length / 2)));
  const chunks: SegmentChunk[] = [];
  for (let start = 0; start + 2 < line.length; start += stride) {
    const vertices = line.slice(start, start + stride + 2);
    chunks.push({ box: computeBoundingBox([vertices]), vertices: Float64Array.from(vertices) });
  }
  return chunks;
}

/** Returns whether (`u`, `v`) is inside the closed polyline `chunks`, by the even-odd rule. */
export function isInsideChunks(chunks: readonly SegmentChunk[], u: number, v: number): boolean {
  let isInside = false;
  for (const { box, vertices: p } of chunks) {
    if (v < box[1] || v > box[3] || u > box[2]) continue;
    for (let i = 2; i < p.length; i += 2)
      if (
        p[i + 1] > v !== p[i - 1] > v &&
        u < p[i] + ((v - p[i + 1]) * (p[i - 2] - p[i])) / (p[i - 1] - p[i + 1])
      )
        isInside = !isInside;
  }
  return isInside;
}

/** Returns the distance from (`u`, `v`) to the nearest segment of `chunks`. */
export function computeChunkDistance(chunks: readonly SegmentChunk[], u: number, v: number): number {
  let minSquared = Infinity;
  for (const { vertices } of chunks)
    minSquared = Math.min(minSquared, (vertices[0] - u) ** 2 + (vertices[1] - v) ** 2);
  for (const { box, vertices: p } of chunks) {
    if (Math.max(box[0] - u, 0, u - box[2]) ** 2 + Math.max(box[1] - v, 0, v - box[3]) ** 2 >= minSquared)
      continue;
    for (let i = 2; i < p.length; i += 2) {
      const du = p[i] - p[i - 2];
      const dv = p[i + 1] - p[i - 1];
      const x = u - p[i - 2];
      const y = v - p[i - 1];
      const fraction = Math.max(0, Math.min(1, (x * du + y * dv) / (du * du + dv * dv) || 0));
      minSquared = Math.min(minSquared, (x - fraction * du) ** 2 + (y - fraction * dv) ** 2);
    }
  }
  return Math.sqrt(minSquared);
}
