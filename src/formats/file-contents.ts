import type { Cut } from "../antenna/patterns/cut-pattern.js";
import { InputError } from "../base/input-error.js";
import { checkLimit } from "../base/input-validation.js";
import { isRecord } from "../base/objects.js";
import type { PatternGrid, Site } from "../base/site.js";
import { containerMessages } from "../i18n/catalogs/inputs/containers.js";
import { createWarningFields } from "../i18n/format-message.js";
import type { Message } from "../i18n/message.js";
import type { RainMap } from "../propagation/rain-map.js";
import type { InlineRegion } from "../scenario/value-schemas.js";
import { decodeText } from "./containers/encoding.js";
import { decompressFile } from "./containers/gzip-reader.js";
import { parseJson } from "./containers/json-reader.js";
import { TABLE_EXTENSIONS } from "./extensions.js";
import { readPattern } from "./patterns/pattern-reader.js";
import { findRainMaps, mayHoldRainMap, type RainMapKey, type RainMaps } from "./rasters/rain-map-reader.js";
import { createAttributeReader, listAttributeNames } from "./regions/feature-filter.js";
import { getRecords, type Layer } from "./regions/layer.js";
import { readLayers } from "./regions/layer-reader.js";
import { buildRegions } from "./regions/region-reader.js";
import { readScenario } from "./scenario-reader.js";
import { findRaster, readDemand, toDemandSites } from "./sites/demand-reader.js";
import { toJsonTableLayer } from "./sites/json-records.js";
import { buildSiteList } from "./sites/site-reader.js";
import { getExtension, type ReadOptions, type SourceFile } from "./source-file.js";

/** Parsed file contents. Points are returned as both `sites` and `regions`; the caller selects one. */
export interface FileContents {
  /** Not validated: pass it to `resolveScenario`. */
  readonly scenario?: Record<string, unknown>;
  readonly regions?: InlineRegion[];
  /** Attributes available to `where` and `splitBy`, each with up to 300 distinct values. */
  readonly attributes?: { name: string; values: string[] }[];
  /** If `regions` is absent, these come from a population raster. */
  readonly sites?: Site[];
  readonly pattern?: Cut | PatternGrid;
  /** The first of `rainMaps`. Only an archive can hold both. */
  readonly rainMap?: { key: RainMapKey; map: RainMap };
  readonly rainMaps?: RainMaps;
  readonly warnings: string[];
  /** `warnings` as message codes with values, in the same order. */
  readonly warningCodes: readonly Message[];
}

type ParsedContents = Omit<FileContents, "warnings" | "warningCodes">;

/** Called with a file's attributes before row validation, so that a filter can be offered for a rejected file. */
type AttributesCallback = (attributes: ParsedContents["attributes"]) => void;

const MAX_ATTRIBUTE_VALUES = 300;
const MAX_SCANNED_RECORDS = 250_000;

function collectAttributes(layers: readonly Layer[]): ParsedContents["attributes"] {
  return listAttributeNames(layers)
    .slice(0, MAX_ATTRIBUTE_VALUES)
    .flatMap((name) => {
      const values = new Set<string>();
      for (const layer of layers) {
        const readAttribute = createAttributeReader(layer, name);
        const { count } = getRecords(layer);
        for (
          let i = 0;
          readAttribute && i < Math.min(count, MAX_SCANNED_RECORDS) && values.size < MAX_ATTRIBUTE_VALUES;
          i++
        )
          values.add(readAttribute(i));
      }
      values.delete("");
      return values.size > 0 ? [{ name, values: [...values] }] : [];
    });
}

function isPointLayer(layer: Layer): boolean {
  if ("features" in layer)
    return layer.features.every(
      ({ geometry }) => !isRecord(geometry) || /point/i.test(String(geometry.type)),
    );
  const { records } = layer;
  const isOutline = (cell: unknown) =>
    /^(SRID=\d+;)? ?((MULTI)?(POLYGON|LINESTRING)|GEOMETRYCOLLECTION)\b/i.test(String(cell));
  return !records.headers.some((_, column) => isOutline(records.getCell(0, column)));
}

async function readGeographicContents(
  files: readonly SourceFile[],
  options: ReadOptions,
  onAttributes?: AttributesCallback,
): Promise<ParsedContents> {
  const layers = await readLayers(files, options);
  const { name } = files[0];
  const attributes = collectAttributes(layers);
  onAttributes?.(attributes);
  if (options.use === "region") return { regions: await buildRegions(layers, name, options), attributes };
  if (options.use || layers.every(isPointLayer)) {
    const list = await buildSiteList(layers, name, options);
    const { sites } = list;
    if (options.use)
      return {
        sites: options.use === "demand" ? await toDemandSites(list, name, options) : sites,
        attributes,
      };
    // The rows are parsed a second time, so suppress duplicate warnings.
    const silentOptions = { ...options, onWarning: undefined, onWarningCode: undefined, onRead: undefined };
    return { regions: await buildRegions(layers, name, silentOptions), attributes, sites };
  }
  return { regions: await buildRegions(layers, name, options), attributes };
}

/** Returns whether a file is a scenario (no "type" member) or an exported plan (scenario under "spotbeam"). */
function isScenario({ name, bytes }: SourceFile): boolean {
  if (!getExtension(name).endsWith("json")) return /^ya?ml$/.test(getExtension(name));
  const text = decodeText(bytes);
  if (/"spotbeam"\s*:\s*\{/.test(text)) return true;
  if (!text.includes('"regions"') && /"(features|elements)"\s*:\s*\[/.test(text)) return false;
  if (
    /^\s*\{/.test(text) &&
    !text.includes('"regions"') &&
    !/\}\s*\n\s*\{/.test(text.slice(0, 10_000)) &&
    !/"(features|coordinates|arcs)"/.test(text) &&
    toJsonTableLayer(parseJson(text, name, true), name)
  )
    return false;
  return (
    /^\s*\{/.test(text) &&
    (!text.includes('"type"') || /"regions"\s*:\s*\[/.test(text.slice(0, text.indexOf('"type"'))))
  );
}

async function detectAndParse(
  files: readonly SourceFile[],
  options: ReadOptions,
  onAttributes?: AttributesCallback,
): Promise<ParsedContents> {
  const [file] = files;
  const extension = getExtension(file.name);
  if (await findRaster(files)) return { sites: await readDemand(files, options) };
  if (files.length > 1) return readGeographicContents(files, options, onAttributes);
  if (isScenario(file)) return { scenario: await readScenario(file, options) };
  if (extension === "grd" && options.use === "beams")
    return { sites: await (await import("./patterns/grd-reader.js")).readGridBeams(file, options) };
  if (extension === "cut" || extension === "grd" || options.use === "pattern")
    return { pattern: await readPattern(file, options) };
  const rainMaps = (await mayHoldRainMap(file)) ? await findRainMaps(file) : {};
  const key = rainMaps.rateMap ? "rateMap" : "heightMap";
  const map = rainMaps[key];
  if (map) return { rainMap: { key, map }, rainMaps };
  // Two columns without a header could also be coordinates, so pattern detection requires a header.
  const mayBePattern = options.use === undefined && TABLE_EXTENSIONS.includes(extension);
  if (mayBePattern && (await (await import("./patterns/pattern-table.js")).hasPatternHeader(file, options)))
    return { pattern: await readPattern(file, options) };
  return readGeographicContents(files, options, onAttributes);
}

export async function readFileContents(
  files: readonly SourceFile[],
  options: ReadOptions,
  onAttributes?: AttributesCallback,
): Promise<FileContents> {
  if (files.length === 0) throw new InputError(containerMessages.noFile());
  let byteCount = 0;
  const sources = files.map((file) => {
    const source = decompressFile(file);
    byteCount += source.bytes.length;
    checkLimit("bytes", byteCount, files[0].name);
    return source;
  });
  const messages: Message[] = [];
  const onWarningCode = (message: Message) => {
    messages.push(message);
    options.onWarningCode?.(message);
  };
  const contents = await detectAndParse(sources, { ...options, onWarningCode }, onAttributes);
  const { warnings, warningCodes } = createWarningFields(messages);
  return { ...contents, warnings: [...warnings], warningCodes };
}
