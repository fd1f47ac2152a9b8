import { type Folder, kml, kmlWithFolders, type Root } from "@tmcw/togeojson";
import { DOMParser, type Node } from "@xmldom/xmldom";
import { checkLimit } from "../../base/input-validation.js";
import { reportProgress } from "../../base/progress.js";
import { containerMessages } from "../../i18n/catalogs/inputs/containers.js";
import { mapFileMessages } from "../../i18n/catalogs/inputs/map-files.js";
import type { Message } from "../../i18n/message.js";
import { decodeText } from "../containers/encoding.js";
import {
  countMatches,
  createInputError,
  emitWarning,
  getFileStem,
  quoteText,
  type ReadOptions,
  type SourceFile,
  wrapParserErrors,
} from "../source-file.js";
import type { Layer, LayerFeature } from "./layer.js";

/** Consecutive placemarks and their starting line number. */
export interface PlacemarkBatch {
  readonly xml: string;
  readonly line: number;
}

const BATCH_CHARACTERS = 100_000;
const TAGS = /<!\[CDATA\[[\s\S]*?(?:\]\]>|$)|<!--[\s\S]*?(?:-->|$)|<(\/?)[^\s<>!?/][^<>]*>/g;

/** Returns the start and end offsets of each batch of consecutive placemarks, checking size limits during the scan. */
function findBatchRanges(text: string, name: string): [start: number, end: number][] {
  const ranges: [number, number][] = [];
  let [depth, outerElementCount, innerElementCount, placemarkCount] = [0, 0, 0, 0];
  let isInUpdate = false;
  let openPlacemark: { depth: number; start: number } | undefined;
  for (const { 0: tag, 1: slash, index } of text.matchAll(TAGS)) {
    // Placemarks inside a tour's <Update> are references, not features.
    if (/^<\/?Update[\s>]/.test(tag)) isInUpdate = slash === "" && !tag.endsWith("/>");
    if (slash === "") {
      if (!openPlacemark && !isInUpdate && /^<Placemark[\s/>]/.test(tag))
        [openPlacemark, innerElementCount] = [{ depth, start: index }, 0];
      checkLimit("XML elements", openPlacemark ? ++innerElementCount : ++outerElementCount, name);
      if (!tag.endsWith("/>")) checkLimit("levels of nesting", ++depth, name);
    } else if (slash === "/") {
      depth--;
    }
    if (openPlacemark?.depth !== depth) continue;
    checkLimit("rows", ++placemarkCount, name);
    const last = ranges.at(-1);
    const isContiguous =
      last &&
      openPlacemark.start - last[0] < BATCH_CHARACTERS &&
      text.slice(last[1], openPlacemark.start).trim() === "";
    if (isContiguous) last[1] = index + tag.length;
    else ranges.push([openPlacemark.start, index + tag.length]);
    openPlacemark = undefined;
  }
  if (openPlacemark) throw new Error("a placemark is never closed");
  return ranges;
}

/**
 * Splits KML `text` into placemark `batches` and a `frame` document with one numbered empty placemark per batch. A
 * DOM of the entire file would need 100 times the file size in memory.
 */
function splitIntoBatches(text: string, name: string): { frame: string; batches: PlacemarkBatch[] } {
  checkLimit("vertices", countMatches(text, /\d ?, ?[-+]?[\d.]+(?: ?, ?[-+]?[\d.]+)?/g), name);
  let [frame, offset, line] = ["", 0, 1];
  const batches = findBatchRanges(text, name).map(([start, end], index) => {
    const [before, xml] = [text.slice(offset, start), text.slice(start, end)];
    const batch = { xml, line: line + countMatches(before, /\n/g) };
    frame += `${before}<Placemark id="${index}"/>`;
    [offset, line] = [end, batch.line + countMatches(xml, /\n/g)];
    return batch;
  });
  return { frame: frame + text.slice(offset), batches };
}

const NUMBER = String.raw`[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?`;
const TUPLE = new RegExp(`^${NUMBER},${NUMBER}(?:,(?:${NUMBER})?)?$`);

/**
 * Normalizes and validates coordinate tuples. togeojson silently drops invalid tuples and fails on spaces around
 * commas.
 */
function normalizeCoordinates(text: string, location: Message): string {
  const tuples = text.replaceAll("−", "-").replace(/\s+/g, " ").replace(/ ?, ?/g, ",").trim();
  const invalidTuple = tuples.split(" ").find((tuple) => tuple !== "" && !TUPLE.test(tuple));
  if (invalidTuple === undefined) return tuples;
  throw createInputError(location, mapFileMessages.kmlCoordinates({ text: quoteText(invalidTuple) }));
}

/** Returns the KML folder of each batch. Skips overlays and network links, whose outlines are not service areas. */
function listBatchFolders(
  { children }: Root | Folder,
  folder?: unknown,
): { batch: number; folder: unknown }[] {
  return children.flatMap((child) => {
    if (child.type === "folder") return listBatchFolders(child, child.meta.name ?? folder);
    return child.properties?.["@geometry-type"] ? [] : [{ batch: Number(child.id), folder }];
  });
}

/** Returns the names of the documents and folders that contain `node`, outermost first. */
function listContainerNames({ parentNode }: Node): string[] {
  if (!parentNode) return [];
  if (!/^(Document|Folder)$/.test(parentNode.nodeName)) return listContainerNames(parentNode);
  let child = parentNode.firstChild;
  while (child && !/^(name|Placemark|Folder)$/.test(child.nodeName)) child = child.nextSibling;
  return [...listContainerNames(parentNode), (child?.nodeName === "name" && child.textContent?.trim()) || ""];
}

function parseKmlFeatures(text: string, name: string, options: ReadOptions): LayerFeature[] {
  // togeojson matches qualified tag names, and Google Earth accepts undeclared namespace prefixes.
  const prefix = /<(\w+:)kml[\s>]/.exec(text)?.[1];
  const unprefixed = prefix ? text.replaceAll(`<${prefix}`, "<").replaceAll(`</${prefix}`, "</") : text;
  const prefixes = [
    "gx",
    "atom",
    "xsi",
    "xal",
    ...Array.from(unprefixed.matchAll(/xmlns:(\w+)/g), ([, namespacePrefix]) => namespacePrefix),
  ];
  const parser = new DOMParser({
    xmlns: Object.fromEntries(prefixes.map((namespacePrefix) => [namespacePrefix, `urn:${namespacePrefix}`])),
    onError: () => {},
  });

  const { frame, batches } = splitIntoBatches(unprefixed, name);
  const frameDocument = parser.parseFromString(frame, "text/xml");
  const root = frameDocument.documentElement?.tagName ?? "";
  if (!/^(kml|Document|Folder|Placemark)$/.test(root))
    throw new Error(`it is XML that starts with <${root}>`);
  const parsePlacemarks = ({ xml, line }: PlacemarkBatch) => {
    const document = parser.parseFromString(`<kml>${xml}</kml>`, "text/xml");
    for (const element of Array.from(document.getElementsByTagName("coordinates")))
      element.textContent = normalizeCoordinates(
        element.textContent ?? "",
        containerMessages.line({ name, line: line + (element.lineNumber ?? 1) - 1 }),
      );
    return kml(document).features;
  };
  for (const update of Array.from(frameDocument.getElementsByTagName("Update")))
    update.parentNode?.removeChild(update);
  const foldersByBatch = Array.from(frameDocument.getElementsByTagName("Placemark"), listContainerNames);
  return listBatchFolders(kmlWithFolders(frameDocument)).flatMap(({ batch, folder }) => {
    reportProgress(options, containerMessages.correction({ name }), batch / batches.length);
    return parsePlacemarks(batches[batch]).map(
      ({ geometry, properties }): LayerFeature => ({
        type: "Feature",
        geometry,
        properties: { ...(folder === undefined ? {} : { folder }), ...properties },
        folders: foldersByBatch[batch],
      }),
    );
  });
}

export async function readKml({ name, bytes }: SourceFile, options: ReadOptions): Promise<Layer[]> {
  const declaredEncoding =
    /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(decodeText(bytes.subarray(0, 200)))?.[1] ?? "";
  const text = decodeText(bytes, declaredEncoding).trim();
  const features = await wrapParserErrors(name, "KML", () => parseKmlFeatures(text, name, options));
  if (text.includes("<NetworkLink>") && !/\.(kmz|zip)\//i.test(name))
    emitWarning(options, mapFileMessages.networkLinks({ name }));
  return [{ name, title: getFileStem(name), features, crs: "EPSG:4326" }];
}
