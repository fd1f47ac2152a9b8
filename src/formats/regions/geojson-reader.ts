import { InputError } from "../../base/input-error.js";
import { isRecord } from "../../base/objects.js";
import { mapFileMessages } from "../../i18n/catalogs/inputs/map-files.js";
import { joinSentences } from "../../i18n/format-message.js";
import { decodeText } from "../containers/encoding.js";
import { parseJson } from "../containers/json-reader.js";
import { toJsonTableLayer } from "../sites/json-records.js";
import { getFileStem, type ReadOptions, type SourceFile } from "../source-file.js";
import { isEsriFeatureSet, readEsriLayer } from "./esri-json-reader.js";
import { type Layer, toLayerFeatures } from "./layer.js";
import { isOverpassResponse, readOverpassLayer } from "./overpass-reader.js";

/** Parses a single JSON value, or one value per line (RFC 8142 and newline-delimited GeoJSON). */
function parseJsonSequence(text: string, name: string): unknown {
  const trimmed = text.replaceAll("\x1e", "").trim();
  const isSequence = /^\{.*\}[ \t]*\n\s*\{/.test(trimmed);
  const values = isSequence
    ? `[${trimmed.replace(/\}[ \t]*\n(?=\s*\{)/g, "},\n")}]`
    : text.replaceAll("\x1e", "");
  return parseJson(values, name, true);
}

export async function readJsonLayers({ name, bytes }: SourceFile, options: ReadOptions): Promise<Layer[]> {
  const value = parseJsonSequence(decodeText(bytes), name);
  if (isRecord(value) && value.type === "Topology") {
    const { readTopologyLayers } = await import("./topojson-reader.js");
    return readTopologyLayers(value, name);
  }
  if (isEsriFeatureSet(value)) return [readEsriLayer(value, name, options)];
  if (isOverpassResponse(value)) return [readOverpassLayer(value, name, options)];
  const table = toJsonTableLayer(value, name);
  if (table) return [table];
  if (isRecord(value) && !("type" in value) && !("geometry" in value)) {
    throw new InputError(
      joinSentences(
        mapFileMessages.notGeoJson({ name }),
        "regions" in value && mapFileMessages.mayBeScenario(),
      ),
    );
  }
  return [
    {
      name,
      title: getFileStem(name),
      features: toLayerFeatures(value, name),
      crs: isRecord(value) ? value.crs : undefined,
    },
  ];
}
