import { InputError } from "../base/input-error.js";
import { baseMessages } from "../i18n/catalogs/base.js";
import { getExtension } from "./source-file.js";

export const TABLE_EXTENSIONS = ["csv", "tsv", "txt", "xlsx", "ods"];
export const SHAPEFILE_PARTS = ["shp", "shx", "dbf", "prj", "cpg"];
export const RASTER_EXTENSIONS = ["tif", "tiff"];

/** Extensions that `writePlan` and `writeField` accept. */
export const PLAN_EXTENSIONS = ["geojson", "json", "kml", "kmz", "csv", "xlsx", "zip", "gxt"] as const;
export const FIELD_EXTENSIONS = ["tif", "tiff", "geojson", "csv"] as const;

/** Extensions of files that can contain a service area or points. */
export const REGION_EXTENSIONS = [
  ...["geojson", "json", "geojsonl", "topojson", "kml", "kmz", "zip", "gpkg", "wkt", "ewkt", "gxt"],
  ...SHAPEFILE_PARTS,
  ...TABLE_EXTENSIONS,
];

/** Suffixes of the sidecar files that GDAL and SQLite write next to a raster or a GeoPackage. */
const SIDECAR_SUFFIX =
  /(\.tiff?)?\.(aux\.xml|msk|ovr|tfw|tifw|wld|prj)$|(\.gpkg)?-(wal|shm)$|\.tiff?\.(xml|vat\.dbf|vat\.cpg)$/i;

export function isSidecar(name: string): boolean {
  return SIDECAR_SUFFIX.test(name);
}

/** Returns whether `name` is a sidecar of the raster or GeoPackage `mainFileName`. */
export function isSidecarForFile(mainFileName: string, name: string): boolean {
  return (
    isSidecar(name) &&
    name.replace(SIDECAR_SUFFIX, "").toLowerCase() === mainFileName.replace(/\.\w+$/, "").toLowerCase()
  );
}

/** The serialized file content returned by a writer. */
export type WriterOutput = Promise<string | Uint8Array>;

/** Returns the entry of `writers` for the extension of `fileName`. Throws `InputError` if there is none. */
export function selectWriter<Writer>(fileName: string, writers: Readonly<Record<string, Writer>>): Writer {
  if (Object.hasOwn(writers, getExtension(fileName))) return writers[getExtension(fileName)];
  const choices = Object.keys(writers).map((extension) => `.${extension}`);
  throw new InputError(baseMessages.unknownExtension({ path: fileName, choices }));
}
