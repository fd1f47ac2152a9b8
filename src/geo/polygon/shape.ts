import Flatbush from "flatbush";
import { InputError } from "../../base/input-error.js";
import { checkLimit } from "../../base/input-validation.js";
import { sumBy } from "../../base/numbers.js";
import { type RunOptions, reportProgress } from "../../base/progress.js";
import type { Site } from "../../base/site.js";
import { wrapLongitude } from "../../base/units.js";
import { containerMessages } from "../../i18n/catalogs/inputs/containers.js";
import { geometryMessages as messages } from "../../i18n/catalogs/inputs/geometry.js";
import { createWarningFields, joinSentences, type Warnings } from "../../i18n/format-message.js";
import type { Message, Text } from "../../i18n/message.js";
import { reprojectGeometries } from "../crs/reprojection.js";
import { splitAtAntimeridian, unwrapRing } from "./antimeridian.js";
import { union } from "./boolean-operations.js";
import { parseGeometries, type RawGeometry } from "./geometry-parser.js";
import { computeBounds, type Polygon, type Position, type Ring, shiftLongitude } from "./polygon.js";
import { resolveRingNesting } from "./ring-nesting.js";
import { estimateCrossingCount } from "./self-intersections.js";

/** Service geometry: valid, disjoint polygons that do not cross 180°, and individual points. */
export interface Shape extends Warnings {
  readonly polygons: Polygon[];
  readonly points: Site[];
}

interface ShapeOptions extends RunOptions {
  /** The coordinate system to use if the GeoJSON declares none. */
  readonly crs?: string;
  /** Formats the location of the feature at an index, for messages. */
  readonly getLocation?: (feature: number) => Text;
  /** Whether to return an empty shape instead of throwing. */
  readonly allowEmpty?: boolean;
}

/** A line is treated as a closed ring if the gap between its ends is at most this fraction of its length. */
const MAX_CLOSING_GAP_FRACTION = 0.03;

/** Above this vertex count, outlines are snapped to a grid of about 110 m, much finer than any beam. */
const SNAP_VERTEX_THRESHOLD = 100_000;
const SNAPS_PER_DEG = 1000;

/**
 * Snaps `ring` to the grid. Unlike simplification, this preserves shared borders. It also bounds the steps of
 * Clipper's sweep.
 */
function snapRing(ring: Ring): Ring {
  const coarse: Ring = [];
  for (const [lon, lat] of ring) {
    const [x, y] = [
      Math.round(lon * SNAPS_PER_DEG) / SNAPS_PER_DEG,
      Math.round(lat * SNAPS_PER_DEG) / SNAPS_PER_DEG,
    ];
    const last = coarse.at(-1);
    if (last?.[0] !== x || last[1] !== y) coarse.push([x, y]);
  }
  const [west, south, east, north] = computeBounds([coarse]);
  // A very small island would collapse, so it is not snapped.
  return Math.min(east - west, north - south) * SNAPS_PER_DEG < 4 ? ring : coarse;
}

/** Returns valid polygons from the unvalidated `rings` of one polygon. It also cleans the built-in outlines. */
export function cleanPolygon(rings: number[][][]): Polygon[] {
  const closed = rings
    .filter((ring) => ring.length >= 3)
    .map((ring) => unwrapRing([...ring, ring[0]] as Ring));
  const centerLons = closed.map((ring) => {
    const [west, , east] = computeBounds([ring]);
    if (east - west > 1080) throw new InputError(messages.winds());
    return (west + east) / 2;
  });
  const alignedRings = closed.flatMap((ring, i) =>
    shiftLongitude([ring], 360 * Math.round((centerLons[0] - centerLons[i]) / 360)),
  );
  return resolveRingNesting(alignedRings).flatMap(splitAtAntimeridian);
}

function mergePieces(pieces: readonly Polygon[][]): Polygon[] {
  return pieces.length > 1 ? union(pieces.flat()) : pieces.flat();
}

/**
 * Equivalent to `mergePieces`, with less memory: a piece whose bounds intersect no other's is excluded from the
 * union.
 */
function mergeOverlappingPieces(pieces: readonly Polygon[][]): Polygon[] {
  if (pieces.length < 2) return pieces.flat();
  const bounds = pieces.map((piece) => computeBounds(piece.map(([outer]) => outer)));
  const index = new Flatbush(pieces.length);
  for (const box of bounds) index.add(...box);
  index.finish();
  const isIsolated = bounds.map(
    (box, piece) => index.search(...box, (other) => other !== piece).length === 0,
  );
  return [
    ...pieces.filter((_, i) => isIsolated[i]).flat(),
    ...mergePieces(pieces.filter((_, i) => !isIsolated[i])),
  ];
}

function isOutline(line: Ring): boolean {
  const computeDistanceDeg = (a: Position, b: Position) =>
    Math.hypot(wrapLongitude(a[0] - b[0]), a[1] - b[1]);
  const length = sumBy(line.keys(), (i) => (i === 0 ? 0 : computeDistanceDeg(line[i], line[i - 1])));
  return (
    line.length > 3 && computeDistanceDeg(line[0], line[line.length - 1]) <= MAX_CLOSING_GAP_FRACTION * length
  );
}

/**
 * Returns whether an edge spans 180° to 270° of longitude. The shorter direction is used, but the longer may have
 * been intended.
 */
function hasAmbiguousEdge({ kind, paths }: RawGeometry): boolean {
  const isAmbiguous = (deltaLon: number) => deltaLon > 180 && deltaLon < 270;
  return (
    kind !== "points" &&
    paths.some((path) => path.some(([lon], i) => i > 0 && isAmbiguous(Math.abs(lon - path[i - 1][0]))))
  );
}

/** Converts any GeoJSON value to a `Shape`. `name` identifies the region in messages. */
export async function parseShape(geojson: unknown, name: string, options: ShapeOptions = {}): Promise<Shape> {
  const {
    getLocation: describeFeature = (feature) => containerMessages.feature({ name, feature: feature + 1 }),
  } = options;
  const warnings: Message[] = [];
  const { geometries: drawings, features } = parseGeometries(geojson, name, describeFeature);
  const reprojected = await reprojectGeometries(drawings, name, {
    ...options,
    getLocation: features > 0 ? describeFeature : () => name,
    onWarning: (message) => warnings.push(message),
  });

  const outlines = reprojected.flatMap(({ kind, paths }) => (kind === "points" ? [] : paths));
  checkLimit("crossings of edges", estimateCrossingCount(outlines), name);
  const vertexCount = sumBy(outlines, (path) => path.length);
  const pieces: Polygon[][] = [];
  const points: Site[] = [];
  const usedFeatures = new Set<number>();
  let openLineCount = 0;
  reprojected.forEach(({ kind, paths, feature }, index) => {
    if (kind === "points") {
      for (const [lon, lat] of paths[0]) points.push({ lon: wrapLongitude(lon), lat });
      usedFeatures.add(feature);
      return;
    }
    reportProgress(options, messages.repairing({ name }), index / reprojected.length);
    const rings = kind === "lines" ? paths.filter(isOutline) : paths;
    openLineCount += paths.length - rings.length;
    const piece = cleanPolygon(vertexCount > SNAP_VERTEX_THRESHOLD ? rings.map(snapRing) : rings);
    if (piece.length === 0) return;
    usedFeatures.add(feature);
    pieces.push(piece);
  });

  if (usedFeatures.size === 0 && !options.allowEmpty) {
    throw new InputError(
      joinSentences(messages.nothingToServe({ name }), openLineCount > 0 && messages.linesAreOpen()),
    );
  }
  if (usedFeatures.size < features)
    warnings.push(messages.unusedFeatures({ name, count: features - usedFeatures.size, total: features }));
  if (openLineCount > 0) warnings.push(messages.openLines({ name, count: openLineCount }));
  if (reprojected.some(hasAmbiguousEdge)) warnings.push(messages.longEdge({ name }));
  reportProgress(options, messages.joining({ name }), 0);
  return {
    polygons: vertexCount > SNAP_VERTEX_THRESHOLD ? mergeOverlappingPieces(pieces) : mergePieces(pieces),
    points,
    ...createWarningFields(warnings),
  };
}
