import { InputError } from "../../base/input-error.js";
import { checkLimit } from "../../base/input-validation.js";
import { clamp, round } from "../../base/numbers.js";
import { type RunOptions, reportProgress } from "../../base/progress.js";
import { containerMessages } from "../../i18n/catalogs/inputs/containers.js";
import { geometryMessages as messages } from "../../i18n/catalogs/inputs/geometry.js";
import { rowMessages } from "../../i18n/catalogs/inputs/table-rows.js";
import { joinSentences } from "../../i18n/format-message.js";
import type { Message, Text } from "../../i18n/message.js";
import type { RawGeometry } from "../polygon/geometry-parser.js";
import { computeBounds, densifyRing, type Position } from "../polygon/polygon.js";
import { type CoordinateSystem, resolveCoordinateSystem, WGS84 } from "./crs.js";

interface ReprojectionOptions extends RunOptions {
  /** The default coordinate system, for geometry that declares none. */
  readonly crs?: string;
  readonly getLocation: (feature: number) => Text;
  readonly onWarning: (message: Message) => void;
}

/** An edge is straight in its source projection. Segments of this length, in metres or feet, stay within 20 m of it. */
const PROJECTED_STEP = 20_000;
/** Web maps repeat the world, so an input longitude may be offset by 360°. */
const MAX_LON_DEG = 540;
const MAX_PROJECTED_COORDINATE = 2e8;

function isInDegrees([x, y]: Position): boolean {
  return Math.abs(x) <= MAX_LON_DEG && Math.abs(y) <= 90.0001;
}

function computeMaxAbsCoordinates(geometries: readonly RawGeometry[]): Position {
  const [west, south, east, north] = computeBounds(geometries.flatMap(({ paths }) => paths));
  return [Math.max(-west, east), Math.max(-south, north)];
}

function createOutOfRangeMessage(
  [x, y]: Position,
  system: CoordinateSystem,
  maxAbs: Position,
  isCrsDeclared: boolean,
  userCrs?: string,
): Message {
  const position = `(${round(x, 5)}, ${round(y, 5)})`;
  if (system.isProjected) return messages.offTheEarth({ position });
  if (Math.max(Math.abs(x), Math.abs(y)) > 1000) {
    if (isCrsDeclared) return messages.namedInDegrees({ position });
    return userCrs ? messages.givenInDegrees({ position, given: userCrs }) : messages.noSystem({ position });
  }
  if (system !== WGS84 || Math.abs(y) <= 90) return messages.outOfRange({ position });
  const lat = round(y, 5);
  if (maxAbs[0] > 90) return rowMessages.beyondPole({ lat });
  return joinSentences(rowMessages.beyondPoleSwapped({ lat }), !isCrsDeclared && rowMessages.readLatLon());
}

/**
 * Creates a converter to WGS84. `crs` is the system that the file declares, and `maxAbs` its maximum absolute x and
 * y.
 */
export async function createReprojector(
  name: string,
  crs: string | undefined,
  maxAbs: Position,
  options: Omit<ReprojectionOptions, "getLocation">,
) {
  let system = (await resolveCoordinateSystem(name, crs, options.crs)) ?? WGS84;
  if (system.isProjected && maxAbs[0] <= 360 && maxAbs[1] <= 90) {
    options.onWarning(messages.readAsDegrees({ name }));
    system = WGS84;
  }
  const reproject = (position: Position, getLocation: () => Text): Position => {
    const isInRange = Math.max(Math.abs(position[0]), Math.abs(position[1])) <= MAX_PROJECTED_COORDINATE;
    const lonLat = isInRange ? system.toLonLat(position) : position;
    if (isInDegrees(lonLat))
      return Math.abs(lonLat[1]) > 90 ? [lonLat[0], clamp(lonLat[1], -90, 90)] : lonLat;
    const cause = createOutOfRangeMessage(position, system, maxAbs, crs !== undefined, options.crs);
    throw new InputError(containerMessages.at({ place: getLocation(), cause }));
  };
  return { system, reproject };
}

async function reprojectGroup(
  geometries: readonly RawGeometry[],
  name: string,
  options: ReprojectionOptions,
): Promise<RawGeometry[]> {
  const maxAbs = computeMaxAbsCoordinates(geometries);
  const { system, reproject } = await createReprojector(name, geometries[0].crs, maxAbs, options);
  if (system === WGS84 && isInDegrees(maxAbs) && maxAbs[1] <= 90) return [...geometries];
  let vertexCount = 0;
  return geometries.map((geometry, index) => {
    if (index % 1000 === 0) reportProgress(options, messages.placing({ name }), index / geometries.length);
    const getLocation = () => options.getLocation(geometry.feature);
    const paths = geometry.paths.map((path) => {
      // Throws for an out-of-range position before its edges can exceed the vertex limit.
      const outlier = path.find(([x, y]) => Math.max(Math.abs(x), Math.abs(y)) > MAX_PROJECTED_COORDINATE);
      if (outlier) reproject(outlier, getLocation);
      const ring = geometry.kind === "polygon" ? [...path, path[0]] : path;
      const hasEdges = system.isProjected && geometry.kind !== "points";
      for (let i = 1; hasEdges && i < ring.length; i++) {
        vertexCount += Math.hypot(ring[i][0] - ring[i - 1][0], ring[i][1] - ring[i - 1][1]) / PROJECTED_STEP;
      }
      checkLimit("vertices", vertexCount, name);
      return (hasEdges ? densifyRing(ring, PROJECTED_STEP) : path).map((position) =>
        reproject(position, getLocation),
      );
    });
    return { kind: geometry.kind, feature: geometry.feature, paths };
  });
}

/** Converts `geometries` to WGS84 longitude and latitude, preserving their order. */
export async function reprojectGeometries(
  geometries: readonly RawGeometry[],
  name: string,
  options: ReprojectionOptions,
): Promise<RawGeometry[]> {
  const bySystem = new Map<string | undefined, RawGeometry[]>();
  for (const geometry of geometries) {
    if (!bySystem.get(geometry.crs)?.push(geometry)) bySystem.set(geometry.crs, [geometry]);
  }
  const groups: RawGeometry[][] = [];
  for (const group of bySystem.values()) groups.push(await reprojectGroup(group, name, options));
  return groups.flat().sort((a, b) => a.feature - b.feature);
}
