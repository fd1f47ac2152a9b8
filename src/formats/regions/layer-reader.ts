import { InputError } from "../../base/input-error.js";
import { reportProgress } from "../../base/progress.js";
import { containerMessages } from "../../i18n/catalogs/inputs/containers.js";
import { mapFileMessages } from "../../i18n/catalogs/inputs/map-files.js";
import { joinSentences } from "../../i18n/format-message.js";
import { decodeText } from "../containers/encoding.js";
import { isSidecar, REGION_EXTENSIONS, SHAPEFILE_PARTS } from "../extensions.js";
import { getExtension, isZip, type ReadOptions, type SourceFile } from "../source-file.js";
import type { Layer } from "./layer.js";

type LayerReader = (
  file: SourceFile,
  options: ReadOptions,
  siblingFiles: readonly SourceFile[],
) => Layer[] | Promise<Layer[]>;

const READERS = {
  json: async () => (await import("./geojson-reader.js")).readJsonLayers,
  kml: async () => (await import("./kml-reader.js")).readKml,
  shp: async () => (await import("./shapefile-reader.js")).readShapefile,
  dbf: async () => (await import("./shapefile-reader.js")).readDbfTable,
  gpkg: async () => (await import("./geopackage-reader.js")).readGeoPackage,
  wkt: async () => (await import("./wkt-reader.js")).readWkt,
  gxt: async () => (await import("./gxt-reader.js")).readGxt,
  table: async () => (await import("../sites/site-table.js")).readSiteTable,
} satisfies Record<string, () => Promise<LayerReader>>;

const TEXT_SIGNATURES: [format: keyof typeof READERS, sign: RegExp][] = [
  ["json", /^\W?(\{|\[\s*[{[\]])/],
  ["kml", /^</],
  ["gxt", /^[ \t]*\[ *(FormatInfo|GeoMain) *\]/im],
  ["wkt", /^(#.*\s+)*(SRID ?=|(MULTI)?(POLYGON|POINT|LINESTRING) ?(Z?M? ?\(|EMPTY)|GEOMETRYCOLLECTION)/i],
];

/** Detects the format from the file extension or, if that is ambiguous, from the first 1024 bytes. */
export function detectFormat({ name, bytes }: SourceFile): keyof typeof READERS {
  const extension = getExtension(name);
  if (extension.includes("json")) return "json";
  if (extension === "kmz") return "kml";
  if (
    extension === "kml" ||
    extension === "shp" ||
    extension === "dbf" ||
    extension === "gpkg" ||
    extension === "gxt"
  )
    return extension;
  if (extension.endsWith("wkt")) return "wkt";
  if (/^(csv|tsv|xls[xm]?|ods)$/.test(extension)) return "table";
  const prefix = decodeText(bytes.subarray(0, 1024)).trimStart();
  const format = TEXT_SIGNATURES.find(([, signature]) => signature.test(prefix))?.[0];
  if (format || (/^(txt|dat|tab|)$/.test(extension) && !prefix.includes("\0"))) return format ?? "table";
  throw new InputError(mapFileMessages.unknownFormat({ name }));
}

/** Matches the data dictionaries and metadata that statistics offices include in their archives. */
const DOCUMENTATION_PATH =
  /\/(diccionario|dicionario|dictionary|catalogos?|metadat[ao]s?|readme|leeme|leiame)/i;

/** Returns whether a file is a shapefile component or a sidecar, read only with its main file. */
export function isAuxiliaryFile({ name }: SourceFile): boolean {
  return SHAPEFILE_PARTS.slice(1).includes(getExtension(name)) || isSidecar(name);
}

/** Returns the `files` to parse. A DBF is a table of its own if all the other files are auxiliary too. */
function selectMainFiles(files: readonly SourceFile[]): SourceFile[] {
  const mainFiles = files.filter((file) => !isAuxiliaryFile(file));
  return mainFiles.length > 0
    ? mainFiles
    : files.filter(({ name }) => getExtension(name) === "dbf" && !isSidecar(name));
}

/** Extracts the files to read from `archive`. If it contains GIS files, tables and documentation are ignored. */
async function extractDataFiles(archive: SourceFile): Promise<SourceFile[]> {
  const { extractZip } = await import("../containers/zip-reader.js");
  const files = extractZip(
    archive,
    (name) => REGION_EXTENSIONS.includes(getExtension(name)) || name.endsWith("-wal"),
  );
  for (const extensionPattern of [
    /^(shp|kml|gpkg|gxt|e?wkt|geojsonl?|topojson)$/,
    /^json$/,
    /^(csv|tsv|xlsx|ods)$/,
    /^dbf$/,
  ]) {
    const hasMatchingExtension = ({ name }: SourceFile) => extensionPattern.test(getExtension(name));
    const data = files.filter(
      (file) => hasMatchingExtension(file) && !DOCUMENTATION_PATH.test(file.name.slice(archive.name.length)),
    );
    const selected = data.length > 0 ? data : files.filter(hasMatchingExtension);
    if (selected.length > 0)
      return [...selected, ...files.filter((file) => isAuxiliaryFile(file) && !hasMatchingExtension(file))];
  }
  const hasNestedArchive = files.some(({ name }) => /^(zip|kmz)$/.test(getExtension(name)));
  throw new InputError(
    joinSentences(
      mapFileMessages.emptyArchive({ name: archive.name }),
      hasNestedArchive && mapFileMessages.innerArchive(),
    ),
  );
}

/** Reads the layers of related `inputFiles`, such as the components of a shapefile. */
export async function readLayers(inputFiles: readonly SourceFile[], options: ReadOptions): Promise<Layer[]> {
  const groups: Layer[][] = [];
  for (const file of selectMainFiles(inputFiles)) {
    const extension = getExtension(file.name);
    if (file.bytes.length === 0) throw new InputError(containerMessages.empty({ name: file.name }));
    const isArchive = extension === "zip" || (isZip(file) && !/^(xls[xm]?|ods)$/.test(extension));
    const files = isArchive ? await extractDataFiles(file) : [file];
    for (const [index, entry] of selectMainFiles(files).entries()) {
      reportProgress(options, containerMessages.correction({ name: entry.name }), index / files.length);
      const readFormat: LayerReader = await READERS[detectFormat(entry)]();
      groups.push(await readFormat(entry, options, isArchive ? files : inputFiles));
    }
  }
  if (groups.length === 0) {
    const [{ name }] = inputFiles;
    throw new InputError(
      SHAPEFILE_PARTS.includes(getExtension(name))
        ? mapFileMessages.partOfShapefile({ name })
        : mapFileMessages.onlySidecar({ name }),
    );
  }
  return groups.flat();
}
