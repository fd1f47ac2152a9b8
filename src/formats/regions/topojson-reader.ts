import { feature } from "topojson-client";
import type { Topology } from "topojson-specification";
import { checkLimit } from "../../base/input-validation.js";
import { sumBy } from "../../base/numbers.js";
import { isRecord } from "../../base/objects.js";
import { wrapParserErrors } from "../source-file.js";
import type { Layer } from "./layer.js";
import { toLayerFeatures } from "./layer.js";

/**
 * Counts the vertices of `node` after arc expansion. Arcs are reusable, so a small file can expand to many vertices.
 */
function countVertices(node: unknown, arcs: Topology["arcs"]): number {
  if (Array.isArray(node)) return sumBy(node, (child) => countVertices(child, arcs));
  if (isRecord(node)) return countVertices(node.arcs ?? node.geometries ?? [], arcs);
  const arc = typeof node === "number" ? arcs[node < 0 ? ~node : node] : undefined;
  if (!arc && node !== null) throw new RangeError(`arc index ${node} is out of range`);
  return arc?.length ?? 0;
}

/** Returns one layer per object of the topology `value`. */
export function readTopologyLayers(value: Record<string, unknown>, name: string): Promise<Layer[]> {
  return wrapParserErrors(name, "TopoJSON", () => {
    const topology = value as unknown as Topology;
    const objects = Object.entries(topology.objects);
    checkLimit("vertices", countVertices(Object.values(topology.objects), topology.arcs), name);
    return objects.map(([title, object]) => ({
      name: objects.length > 1 ? `${name} [${title}]` : name,
      title,
      features: toLayerFeatures(feature(topology, object), name),
      crs: value.crs,
    }));
  });
}
