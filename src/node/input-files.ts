// Each parser is imported lazily.

import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { InputError } from "../base/input-error.js";
import { checkLimit } from "../base/input-validation.js";
import type { Site } from "../base/site.js";
import { isSidecarForFile, RASTER_EXTENSIONS, SHAPEFILE_PARTS } from "../formats/extensions.js";
import type { FootprintOptions } from "../formats/footprints/footprint-reader.js";
import type { RainMapKey, RainMaps } from "../formats/rasters/rain-map-reader.js";
import {
  getExtension,
  getFileStem,
  type ReadOptions,
  removeGzipExtension,
  type SourceFile,
} from "../formats/source-file.js";
import { containerMessages } from "../i18n/catalogs/inputs/containers.js";
import { rasterMessages } from "../i18n/catalogs/inputs/raster-files.js";
import { outputMessages } from "../i18n/catalogs/output.js";
import type { Message } from "../i18n/message.js";

// Inputs are discovered incrementally, because a scenario file may reference other files. A command therefore
// registers its outputs first, and each input is checked against them when opened, before any computation.

let outputPaths: readonly string[] = [];

/** Returns whether `first` and `second` resolve to the same existing file, regardless of path form, case or links. */
export function isSameFile(first: string, second: string): boolean {
  try {
    const [a, b] = [first, second].map((path) => statSync(path, { bigint: true }));
    // Some network drives report inode 0 for every file.
    return a.ino === 0n
      ? realpathSync.native(first) === realpathSync.native(second)
      : a.dev === b.dev && a.ino === b.ino;
  } catch {
    return false;
  }
}

/** Returns whether writing `first` and `second` would write one file, which need not exist yet. */
export function isSameDestination(first: string, second: string): boolean {
  // Names that differ only in case or Unicode form are one file on Windows and macOS.
  const [a, b] = [first, second].map((path) => basename(path).normalize().toLowerCase());
  return isSameFile(first, second) || (a === b && isSameFile(dirname(first), dirname(second)));
}

/** Registers `paths` as outputs. Reading one of them afterward throws `InputError`. */
export function registerOutputPaths(paths: readonly string[]): void {
  outputPaths = paths;
}

function assertNotOutputPath(path: string): void {
  const output = outputPaths.find((candidate) => isSameFile(candidate, path));
  if (output !== undefined) throw new InputError(outputMessages.wouldOverwriteInput({ path, output }));
}

const READ_ERROR_MESSAGES: Partial<Record<string, () => Message>> = {
  ENOENT: containerMessages.noSuchFile,
  ENOTDIR: containerMessages.noSuchFile,
  ENAMETOOLONG: containerMessages.nameTooLong,
  EACCES: containerMessages.denied,
  EPERM: containerMessages.denied,
  EBUSY: containerMessages.busy,
};

export async function readSourceFile(path: string): Promise<SourceFile> {
  assertNotOutputPath(path);
  const { decompressFile } = await import("../formats/containers/gzip-reader.js");
  // A saved result can contain the codes of any catalog.
  await import("../i18n/all-catalogs.js");
  try {
    const stats = statSync(path);
    if (!stats.isFile() && !stats.isFIFO())
      throw new InputError(containerMessages.cannotRead({ path, cause: containerMessages.notFile() }));
    checkLimit("bytes", stats.size, path);
    const bytes = readFileSync(path);
    checkLimit("bytes", bytes.length, path);
    return decompressFile({ name: path, bytes });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code
      ? new InputError(
          containerMessages.cannotRead({ path, cause: READ_ERROR_MESSAGES[code]?.() ?? message }),
        )
      : error;
  }
}

/**
 * Reads `path` with the other parts of an unzipped shapefile, or with the sidecar files of a raster or a GeoPackage.
 */
async function readSourceFileWithSidecars(path: string): Promise<SourceFile[]> {
  const file = await readSourceFile(path);
  const extension = getExtension(path);
  const isShapefile = SHAPEFILE_PARTS.includes(extension);
  if (!isShapefile && ![...RASTER_EXTENSIONS, "gpkg"].includes(extension)) return [file];
  const otherExtensions = SHAPEFILE_PARTS.filter((part) => part !== extension);
  const isRelatedFile = (name: string) =>
    isShapefile
      ? getFileStem(name).toLowerCase() === getFileStem(path).toLowerCase() &&
        otherExtensions.includes(getExtension(name))
      : isSidecarForFile(basename(path), name) && !/(\.ovr|-shm)$/i.test(name);
  // Use the directory prefix of `path` verbatim, so that readers can match the files by name.
  const directoryPrefix = path.slice(0, -basename(path).length);
  const sidecarNames = readdirSync(dirname(path)).filter(isRelatedFile);
  return [file, ...(await Promise.all(sidecarNames.map((name) => readSourceFile(directoryPrefix + name))))];
}

export async function readRegionsFile(path: string, options: ReadOptions) {
  const { readRegions } = await import("../formats/regions/region-reader.js");
  return readRegions(await readSourceFileWithSidecars(path), options);
}

/** Reads the sites in a table or a GIS point file, with the file's original columns. */
export async function readSiteListFile(path: string, options: ReadOptions = {}) {
  const { readSiteList } = await import("../formats/sites/site-reader.js");
  return readSiteList(await readSourceFileWithSidecars(path), { use: "places", ...options });
}

export async function readGatewaysFile(path: string, options: ReadOptions): Promise<Site[]> {
  return (await readSiteListFile(path, { ...options, use: "gateways" })).sites;
}

/** Reads beams from a table, or from a GRASP grid with one field set per beam. */
export async function readBeamsFile(path: string, options: ReadOptions): Promise<Site[]> {
  if (getExtension(removeGzipExtension(path)) !== "grd")
    return (await readSiteListFile(path, { ...options, use: "beams" })).sites;
  return (await import("../formats/patterns/grd-reader.js")).readGridBeams(
    await readSourceFile(path),
    options,
  );
}

export async function readDemandFile(path: string, options: ReadOptions) {
  const { readDemand } = await import("../formats/sites/demand-reader.js");
  return readDemand(await readSourceFileWithSidecars(path), options);
}

export async function readFootprintFiles(paths: readonly string[], options: FootprintOptions) {
  const { readFootprints } = await import("../formats/footprints/footprint-reader.js");
  return readFootprints(
    (await Promise.all([...new Set(paths)].map(readSourceFileWithSidecars))).flat(),
    options,
  );
}

export async function readNeighborsFile(path: string, options: ReadOptions) {
  const { readNeighbors } = await import("../formats/sites/neighbor-reader.js");
  return readNeighbors(await readSourceFile(path), options);
}

export async function readPatternFile(path: string, options: ReadOptions) {
  const { readPattern } = await import("../formats/patterns/pattern-reader.js");
  return readPattern(await readSourceFile(path), options);
}

export async function readRainMapFile(path: string, key: RainMapKey) {
  const { readRainMap } = await import("../formats/rasters/rain-map-reader.js");
  return readRainMap(await readSourceFile(path), key);
}

/**
 * Reads the ITU's rain maps in `paths`, each a file, an archive or a directory. The first of each kind is used. Throws
 * `InputError` if a path holds neither map.
 */
export async function readItuMaps(paths: readonly string[]): Promise<RainMaps> {
  const { findRainMaps, isRainMapPath } = await import("../formats/rasters/rain-map-reader.js");
  let maps: RainMaps = {};
  for (const path of paths) {
    const filePaths = statSync(path, { throwIfNoEntry: false })?.isDirectory()
      ? readdirSync(path, { recursive: true, encoding: "utf8" })
          .filter(isRainMapPath)
          .sort()
          .map((name) => join(path, name))
          .filter((filePath) => statSync(filePath).isFile())
      : [path];
    let found: RainMaps = {};
    for (const filePath of filePaths)
      found = { ...(await findRainMaps(await readSourceFile(filePath))), ...found };
    if (Object.keys(found).length === 0) throw new InputError(rasterMessages.noItuMaps({ name: path }));
    maps = { ...found, ...maps };
  }
  return maps;
}
