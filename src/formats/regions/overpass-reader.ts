// OpenStreetMap elements, as the Overpass API writes them with `out geom`, `out center`, `out bb` or `out body`.
import { checkLimit } from "../../base/input-validation.js";
import { isRecord } from "../../base/objects.js";
import type { Position } from "../../geo/polygon/polygon.js";
import { mapFileMessages } from "../../i18n/catalogs/inputs/map-files.js";
import { emitWarning, getFileStem, type ReadOptions } from "../source-file.js";
import type { Layer, LayerFeature } from "./layer.js";

type OsmElement = Record<string, unknown>;
type OverpassResponse = Record<string, unknown> & { elements: unknown[] };

const isOsmElement = (value: unknown): value is OsmElement =>
  isRecord(value) && (value.type === "node" || value.type === "way" || value.type === "relation");
const toArray = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const formatId = (type: unknown, id: unknown) => `${type}/${typeof id === "object" ? "" : id}`;
const isSamePosition = (a: Position, b: Position) => a[0] === b[0] && a[1] === b[1];
const isClosed = (path: Position[]) => path.length > 3 && isSamePosition(path[0], path[path.length - 1]);

export function isOverpassResponse(value: unknown): value is OverpassResponse {
  return isRecord(value) && Array.isArray(value.elements) && value.elements.some(isOsmElement);
}

function toPosition(point: unknown): Position | undefined {
  return isRecord(point) && typeof point.lon === "number" && typeof point.lat === "number"
    ? [point.lon, point.lat]
    : undefined;
}

function getCenter({ center, bounds }: OsmElement): Position | undefined {
  if (center || !isRecord(bounds)) return toPosition(center);
  const southWest = toPosition({ lon: bounds.minlon, lat: bounds.minlat });
  const northEast = toPosition({ lon: bounds.maxlon, lat: bounds.maxlat });
  return southWest && northEast && [(southWest[0] + northEast[0]) / 2, (southWest[1] + northEast[1]) / 2];
}

/** Joins `paths`, in any order and direction, at shared ends. Returns undefined if a ring stays open. */
function assembleRings(paths: readonly Position[][]): Position[][] | undefined {
  const pathsByEnd = new Map<string, Position[][]>();
  for (const path of paths)
    for (const end of [String(path[0]), String(path.at(-1))])
      if (!pathsByEnd.get(end)?.push(path)) pathsByEnd.set(end, [path]);
  const unused = new Set(paths);
  const rings: Position[][] = [];
  for (const first of unused) {
    unused.delete(first);
    const ring = [...first];
    while (!isClosed(ring)) {
      const end = ring[ring.length - 1];
      const next = pathsByEnd.get(String(end))?.find((path) => unused.has(path) && !isClosed(path));
      if (!next) return undefined;
      unused.delete(next);
      for (const position of (isSamePosition(next[0], end) ? next : next.toReversed()).slice(1))
        ring.push(position);
    }
    rings.push(ring);
  }
  return rings;
}

/** Returns a converter from an element to GeoJSON geometry. An incomplete outline falls back to its centre or null. */
function createGeometryReader(elements: ReadonlyMap<string, OsmElement>, name: string) {
  let vertexCount = 0;
  const readPath = (way: OsmElement | undefined): Position[] | undefined => {
    const points = way?.geometry ?? toArray(way?.nodes).map((id) => elements.get(formatId("node", id)));
    const path = toArray(points).map(toPosition);
    vertexCount += path.length;
    checkLimit("vertices", vertexCount, name);
    return path.length > 1 && path.every((position) => position !== undefined) ? path : undefined;
  };
  const readRings = ({ tags, members }: OsmElement): Position[][] | undefined => {
    if (isRecord(tags) && tags.type !== undefined && tags.type !== "multipolygon" && tags.type !== "boundary")
      return undefined;
    const paths = toArray(members)
      .filter(isOsmElement)
      .filter(({ type, role }) => type === "way" && (!role || role === "outer" || role === "inner"))
      .map((member) => readPath(member.geometry ? member : elements.get(formatId("way", member.ref))));
    return paths.length > 0 && paths.every((path) => path !== undefined) ? assembleRings(paths) : undefined;
  };
  return (element: OsmElement): unknown => {
    const path = element.type === "way" ? readPath(element) : undefined;
    if (path)
      return isClosed(path)
        ? { type: "Polygon", coordinates: [path] }
        : { type: "LineString", coordinates: path };
    // Holes are classified by containment later, as for all formats.
    const rings = element.type === "relation" ? readRings(element) : undefined;
    if (rings) return { type: "Polygon", coordinates: rings };
    const point = toPosition(element) ?? getCenter(element);
    return point ? { type: "Point", coordinates: point } : null;
  };
}

/** Returns one feature per element, except untagged elements that are only parts of another. */
export function readOverpassLayer(response: OverpassResponse, name: string, options: ReadOptions): Layer {
  if (typeof response.remark === "string" && /runtime error/i.test(response.remark))
    emitWarning(options, mapFileMessages.partialResponse({ name }));
  const elements = new Map<string, OsmElement>();
  const partIds = new Set<string>();
  response.elements.filter(isOsmElement).forEach((element, index) => {
    // Recursion (`>; out skel`) repeats an element without its tags.
    const id = formatId(element.type, element.id ?? `#${index}`);
    elements.set(id, elements.has(id) ? { ...elements.get(id), ...element } : element);
    for (const node of toArray(element.nodes)) partIds.add(formatId("node", node));
    for (const { type, ref } of toArray(element.members).filter(isOsmElement))
      partIds.add(formatId(type, ref));
  });
  const readGeometry = createGeometryReader(elements, name);
  const features: LayerFeature[] = [];
  for (const [id, element] of elements) {
    const tags = isRecord(element.tags) ? element.tags : undefined;
    if (!tags && partIds.has(id)) continue;
    features.push({ type: "Feature", geometry: readGeometry(element), properties: { id, ...tags } });
  }
  checkLimit("rows", features.length, name);
  return { name, title: getFileStem(name), features, crs: "EPSG:4326" };
}
