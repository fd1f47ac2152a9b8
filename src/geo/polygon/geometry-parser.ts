import { InputError } from "../../base/input-error.js";
import { checkLimit } from "../../base/input-validation.js";
import { isRecord } from "../../base/objects.js";
import { containerMessages } from "../../i18n/catalogs/inputs/containers.js";
import { geometryMessages as messages } from "../../i18n/catalogs/inputs/geometry.js";
import type { Message, Text } from "../../i18n/message.js";
import type { Position } from "./polygon.js";

/** An unrepaired input geometry, with finite coordinates in its source coordinate system. */
export interface RawGeometry {
  /** `paths` holds the rings of a polygon, one path per line, or a single path of all points. */
  readonly kind: "polygon" | "lines" | "points";
  readonly paths: Position[][];
  /** The index of its feature. */
  readonly feature: number;
  readonly crs?: string;
}

/** For each GeoJSON geometry type: its kind, and the array nesting depth around a position. */
const GEOMETRY_TYPES = new Map<unknown, [kind: RawGeometry["kind"], lists: number]>([
  ["point", ["points", 0]],
  ["multipoint", ["points", 1]],
  ["linestring", ["lines", 1]],
  ["multilinestring", ["lines", 2]],
  ["polygon", ["polygon", 2]],
  ["multipolygon", ["polygon", 3]],
]);

/** Returns the system identifier in a GeoJSON 2008 `crs` member. */
function readCrsMember(crs: unknown): string | undefined {
  if (!isRecord(crs)) return typeof crs === "string" ? crs : undefined;
  const { name, code, href, urn } = isRecord(crs.properties) ? crs.properties : crs;
  const identifier = name ?? code ?? href ?? urn;
  return typeof identifier === "string" || typeof identifier === "number" ? String(identifier) : undefined;
}

function toNumber(value: unknown): number {
  if (typeof value === "string" && value.trim() !== "") return Number(value);
  return typeof value === "number" ? value : Number.NaN;
}

function isPosition(value: unknown): value is Position {
  return Array.isArray(value) && value.length === 2 && Number.isFinite(value[0]) && Number.isFinite(value[1]);
}

/**
 * Validates `geojson` and returns its geometries. `describeFeature` formats a feature's location for error messages.
 */
export function parseGeometries(geojson: unknown, name: string, describeFeature: (feature: number) => Text) {
  const drawings: RawGeometry[] = [];
  let features = 0;
  let vertexCount = 0;

  function throwInputError(cause: Message): never {
    throw new InputError(
      containerMessages.at({ place: features > 0 ? describeFeature(features - 1) : name, cause }),
    );
  }
  const requireArray = (value: unknown, label: Text): unknown[] =>
    Array.isArray(value) ? value : throwInputError(messages.notList({ what: label }));

  function parsePosition(value: unknown): Position {
    const [x, y] = Array.isArray(value) ? value : requireArray(value, messages.eachPosition());
    const position: Position = [toNumber(x), toNumber(y)];
    if (Number.isFinite(position[0]) && Number.isFinite(position[1])) return position;
    if (Array.isArray(x)) throwInputError(messages.tooDeep());
    return throwInputError(
      messages.notNumbers({
        parts: [x, y].map((n) => (isRecord(n) || Array.isArray(n) ? "…" : String(n).slice(0, 30))),
      }),
    );
  }

  function parsePath(value: unknown): Position[] {
    const positions = requireArray(value, messages.eachPath());
    vertexCount += positions.length;
    checkLimit("vertices", vertexCount, name);
    // A valid path is reused rather than copied, which matters for millions of vertices.
    return positions.every(isPosition) ? positions : positions.map(parsePosition);
  }

  function visitNode(node: unknown, inheritedCrs: string | undefined, depth: number): void {
    checkLimit("levels of nesting", depth, name);
    if (node === null || node === undefined) return;
    if (!isRecord(node) || typeof node.type !== "string") throwInputError(messages.noType());
    const type = node.type.trim().toLowerCase();
    const crs = readCrsMember(node.crs) ?? inheritedCrs;
    const members = { featurecollection: "features", geometrycollection: "geometries" };
    if (type === "featurecollection" || type === "geometrycollection") {
      for (const child of requireArray(node[members[type]], `"${members[type]}"`))
        visitNode(child, crs, depth + 1);
    } else if (type === "feature") {
      features++;
      visitNode(node.geometry, crs, depth + 1);
    } else {
      const [kind, nestingDepth] =
        GEOMETRY_TYPES.get(type) ?? throwInputError(messages.unknownType({ type: node.type.slice(0, 40) }));
      let groups = node.coordinates === null ? [] : requireArray(node.coordinates, '"coordinates"');
      if (groups.length > 0) for (let level = nestingDepth; level < 3; level++) groups = [groups];
      for (const group of groups) {
        const allPaths = requireArray(group, messages.eachPolygon()).map(parsePath);
        // `filter` over-allocates its result, which matters for a million points.
        const paths = allPaths.every((path) => path.length > 0)
          ? allPaths
          : allPaths.filter((path) => path.length > 0);
        if (paths.length > 0) drawings.push({ kind, paths, feature: Math.max(0, features - 1), crs });
      }
    }
  }

  visitNode(geojson, undefined, 1);
  return { geometries: drawings, features };
}
