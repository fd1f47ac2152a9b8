import { InputError } from "../../base/input-error.js";
import { round } from "../../base/numbers.js";
import type { Site } from "../../base/site.js";
import { concatSiteLists, type SiteList } from "../../base/site.js";
import { wrapLongitude } from "../../base/units.js";
import { computeLineOfSight } from "../../geo/orbit/line-of-sight.js";
import { rowMessages } from "../../i18n/catalogs/inputs/table-rows.js";
import { joinSentences } from "../../i18n/format-message.js";
import { createAttributeReader, filterLayers, type LayerSelection } from "../regions/feature-filter.js";
import { getRecords, type Layer, toCellText } from "../regions/layer.js";
import { readLayers } from "../regions/layer-reader.js";
import { emitWarning, quoteText, type ReadOptions, type SourceFile } from "../source-file.js";
import { computeShare } from "./columns/column-scoring.js";
import { selectSiteColumns } from "./columns/site-columns.js";
import { InvalidRows } from "./invalid-rows.js";
import { readLayerPoints } from "./layer-points.js";
import { warnIfMisplaced } from "./misplacement.js";
import { createSiteReader, unescapeFormula } from "./site-details.js";
import { filterPoints, filterValidPoints, type RecordPoints } from "./table-points.js";

const getPositionKey = (lon: number, lat: number) => `${round(lon, 4)} ${round(lat, 4)}`;

/**
 * Adds the `points` below the satellite's horizon to `invalidRows`, and removes repeats of a position. Catalogues of
 * teleports have a row per antenna or band, and such gateways would interfere with each other.
 */
async function filterGatewayPoints(
  { layer }: LayerSelection,
  points: RecordPoints,
  invalidRows: InvalidRows,
  options: ReadOptions,
): Promise<RecordPoints> {
  const slotDeg = await options.getSlotDeg?.();
  const isHidden = (lon: number, lat: number) =>
    slotDeg !== undefined && computeLineOfSight(slotDeg, lon, lat).sinElevation <= 0;
  const visible = filterValidPoints(points, invalidRows, (i) => {
    const [lon, lat] = [points.lons[i], points.lats[i]];
    if (slotDeg === undefined || !isHidden(lon, lat)) return undefined;
    const mayBeSwapped = Math.abs(lon) <= 90 && !isHidden(lat, lon);
    return joinSentences(
      rowMessages.belowHorizon({ lat, lon, slot: slotDeg }),
      mayBeSwapped && rowMessages.askSwapped(),
    );
  });
  const positionKeys = new Set<string>();
  const distinct = filterPoints(visible, (i) => {
    const key = getPositionKey(visible.lons[i], visible.lats[i]);
    const isFirst = !positionKeys.has(key);
    positionKeys.add(key);
    return isFirst;
  });
  const count = visible.records.length - distinct.records.length;
  if (count > 0) emitWarning(options, rowMessages.repeatedGateways({ name: layer.name, count }));
  return distinct;
}

async function readSelectionSites(selection: LayerSelection, options: ReadOptions): Promise<SiteList> {
  const table = getRecords(selection.layer);
  const columns = selectSiteColumns(selection, options);
  const invalidRows = new InvalidRows(selection, options);
  const { readSite, getPopulation, isPopulatedArea } = createSiteReader(selection, columns, options);
  let recordPoints = await readLayerPoints(selection, columns, invalidRows, options, isPopulatedArea);
  if (options.use === "gateways")
    recordPoints = await filterGatewayPoints(selection, recordPoints, invalidRows, options);
  const { lats, lons, shares } = recordPoints;
  const sites: Site[] = new Array(lats.length);
  const records = new Uint32Array(sites.length);
  let count = 0;
  for (let i = 0; i < lats.length; i++) {
    const record = recordPoints.records[i];
    const site = readSite(record, round(lats[i], 9), round(wrapLongitude(lons[i]), 9));
    if ("code" in site) {
      invalidRows.add(record, site);
      continue;
    }
    if (shares && site.population !== undefined) site.population *= shares[i];
    sites[count] = site;
    records[count++] = record;
  }
  sites.length = count;
  invalidRows.throwOrWarn(count, getPopulation);
  await warnIfMisplaced(selection.layer.name, recordPoints, options, {
    headers: table.headers,
    axes: columns.axes,
  });

  // Results already have name, lat and lon columns.
  const standardColumns = {
    name: columns.name,
    lat: columns.axes?.lat.column,
    lon: columns.axes?.lon.column,
  };
  const isStandardColumn = (column: number) =>
    Object.entries(standardColumns).some(
      ([key, index]) => index === column && table.headers[column].toLowerCase() === key,
    );
  const extraColumnIndices = [...table.headers.keys()].filter(
    (column) => table.headers[column] !== "" && !isStandardColumn(column),
  );
  const getCells = (site: number) =>
    extraColumnIndices.map((column) => unescapeFormula(toCellText(table.getCell(records[site], column))));
  return {
    sites,
    extraColumns: { headers: extraColumnIndices.map((column) => table.headers[column]), getCells },
  };
}

/** Returns the records of `layers` that `options.where` selects. */
export function selectRecords(
  layers: readonly Layer[],
  name: string,
  options: ReadOptions,
): LayerSelection[] {
  // `options.where` applies to all input files, so its attribute may belong to another file.
  const where = options.where?.filter(([attribute]) => {
    const isApplicable = layers.some((layer) => createAttributeReader(layer, attribute));
    if (!isApplicable) emitWarning(options, rowMessages.whereKeepsAll({ name, attribute }));
    return isApplicable;
  });
  return filterLayers(layers, name, where);
}

/** Throws `InputError` if most positions of one of `lists` are in an earlier one, as in sheets of alternatives. */
function assertDistinctLayers(lists: readonly SiteList[], titles: readonly string[], name: string): void {
  const layerByPosition = new Map<string, number>();
  lists.forEach(({ sites }, layerIndex) => {
    const keys = sites.map(({ lon, lat }) => getPositionKey(lon, lat));
    const earlierLayers = keys.map((key) => layerByPosition.get(key));
    if (computeShare(earlierLayers, (index) => index !== undefined) >= 0.5) {
      const first = titles[earlierLayers.find((index) => index !== undefined) ?? 0];
      const [choice, second] = [JSON.stringify(`layer=${first}`), quoteText(titles[layerIndex])];
      throw new InputError(rowMessages.alternativeLayers({ name, first: quoteText(first), second, choice }));
    }
    for (const key of keys) layerByPosition.set(key, layerIndex);
  });
}

/** Builds a site list from the points of `layers`, in file order. */
export async function buildSiteList(
  layers: readonly Layer[],
  name: string,
  options: ReadOptions,
): Promise<SiteList> {
  const selections = selectRecords(layers, name, options);
  const lists: SiteList[] = [];
  for (const selection of selections) lists.push(await readSelectionSites(selection, options));
  const titles = selections.map(({ layer }) => layer.title);
  const hasLayerFilter = options.where?.some(([attribute]) => attribute.toLowerCase() === "layer");
  if (lists.length > 1 && !hasLayerFilter) assertDistinctLayers(lists, titles, name);
  const list = concatSiteLists(lists);
  if (list.sites.length === 0) throw new InputError(rowMessages.noPoints({ name }));
  return list;
}

export async function readSiteList(
  files: readonly SourceFile[],
  options: ReadOptions = {},
): Promise<SiteList> {
  return buildSiteList(await readLayers(files, options), files[0].name, options);
}
