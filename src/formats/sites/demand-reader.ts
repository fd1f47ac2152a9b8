import { InputError } from "../../base/input-error.js";
import { reportProgress } from "../../base/progress.js";
import type { Site, SiteList } from "../../base/site.js";
import { rasterMessages } from "../../i18n/catalogs/inputs/raster-files.js";
import { rowMessages } from "../../i18n/catalogs/inputs/table-rows.js";
import { isSidecar, isSidecarForFile, RASTER_EXTENSIONS } from "../extensions.js";
import { emitWarning, getExtension, type ReadOptions, type SourceFile } from "../source-file.js";

/** An exported plan embeds its demand; this many sites occupy about 5 MB. */
const MAX_DEMAND_SITES = 100_000;
/** Limits the memory that the text of a wide census table would occupy in a scenario. */
const MAX_ATTRIBUTE_COUNT = 2_000_000;

const isRaster = (name: string) => RASTER_EXTENSIONS.includes(getExtension(name));
const createBins = async () => (await import("../../demand/h3-bins.js")).createH3Bins(MAX_DEMAND_SITES);

/** Finds the raster and its sidecars in `inputFiles`, or inside a ZIP such as a GHS-POP download. */
export async function findRaster(
  inputFiles: readonly SourceFile[],
): Promise<{ file: SourceFile; sidecars: SourceFile[] } | undefined> {
  let files = inputFiles;
  if (getExtension(inputFiles[0].name) === "zip") {
    const { listZipPaths, extractZip } = await import("../containers/zip-reader.js");
    const paths = listZipPaths(inputFiles[0]);
    if (!paths.some(isRaster) || paths.some((path) => /\.(kml|gpkg|geojson|shp)$/i.test(path)))
      return undefined;
    files = extractZip(inputFiles[0], (path) => isRaster(path) || (isSidecar(path) && !/\.ovr$/i.test(path)));
  }
  const rasters = files.filter(({ name }) => isRaster(name));
  if (rasters.length > 1)
    throw new InputError(rasterMessages.severalRasters({ name: inputFiles[0].name, count: rasters.length }));
  const [file] = rasters;
  return file && { file, sidecars: files.filter(({ name }) => isSidecarForFile(file.name, name)) };
}

/** Copies the file's own columns into the `attributes` of each site, unless that exceeds `MAX_ATTRIBUTE_COUNT`. */
function attachAttributes({ sites, extraColumns }: SiteList, name: string, options: ReadOptions): void {
  if (extraColumns.headers.length === 0) return;
  if (sites.length * extraColumns.headers.length > MAX_ATTRIBUTE_COUNT) {
    if (options.hasCommonRate || sites.some(({ committedMbps }) => committedMbps !== undefined))
      emitWarning(options, rowMessages.attributesDropped({ name, max: MAX_ATTRIBUTE_COUNT }));
    return;
  }
  const keys = extraColumns.headers.map((header, i) =>
    extraColumns.headers.indexOf(header) === i ? header : `${header} (${i + 1})`,
  );
  sites.forEach((site, i) => {
    site.attributes = Object.fromEntries(
      extraColumns.getCells(i).map((cell, column) => [keys[column], cell]),
    );
  });
}

/**
 * Checks that the sites of `list` have populations or committed rates. More than `MAX_DEMAND_SITES` population sites
 * are binned with H3.
 */
export async function toDemandSites(list: SiteList, name: string, options: ReadOptions): Promise<Site[]> {
  const { sites } = list;
  const populationSites = options.hasCommonRate
    ? []
    : sites.filter(({ committedMbps }) => committedMbps === undefined);
  const missingCount = populationSites.filter(({ population }) => population === undefined).length;
  if (missingCount === sites.length) throw new InputError(rowMessages.noDemand({ name }));
  if (missingCount > 0) {
    const createMessage =
      populationSites.length < sites.length ? rowMessages.noRate : rowMessages.noPopulation;
    emitWarning(options, createMessage({ name, count: missingCount }));
  }
  for (const site of populationSites) site.population ??= 0;
  if (populationSites.length <= MAX_DEMAND_SITES) {
    attachAttributes(list, name, options);
    return sites;
  }
  const bins = await createBins();
  populationSites.forEach(({ lon, lat, population = 0 }, i) => {
    if (i % 10_000 === 0) reportProgress(options, rowMessages.binning({ name }), i / populationSites.length);
    bins.add(lon, lat, population);
  });
  const { resolution, sites: cells } = bins.result();
  if (cells.length === 0) throw new InputError(rowMessages.allZero({ name }));
  emitWarning(
    options,
    rowMessages.binned({ name, sites: populationSites.length, cells: cells.length, resolution }),
  );
  // A committed rate applies to one location, so those sites are not binned.
  return [...cells, ...sites.filter(({ committedMbps }) => committedMbps !== undefined)];
}

/** Reads demand from a table, a point file or a population GeoTIFF, which is binned with H3. */
export async function readDemand(files: readonly SourceFile[], options: ReadOptions = {}): Promise<Site[]> {
  const raster = await findRaster(files);
  if (!raster) {
    const list = await (await import("./site-reader.js")).readSiteList(files, {
      ...options,
      use: "demand",
    });
    return toDemandSites(list, files[0].name, options);
  }
  const bins = await createBins();
  await (await import("../rasters/geotiff-reader.js")).forEachPixel(
    raster.file,
    raster.sidecars,
    options,
    bins.add,
  );
  const { sites } = bins.result();
  if (sites.length === 0) throw new InputError(rowMessages.allZero({ name: raster.file.name }));
  return sites;
}
