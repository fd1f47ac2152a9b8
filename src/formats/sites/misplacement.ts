// Detects coordinates that a swap or sign change would move to a plausible location, such as unsigned west
// longitudes.
import { InputError } from "../../base/input-error.js";
import { round } from "../../base/numbers.js";
import { wrapLongitude } from "../../base/units.js";
import { getServiceArea } from "../../geo/area/service-area.js";
import { COUNTRIES, getCountryOutline } from "../../geo/places/countries.js";
import { createContainmentTest } from "../../geo/polygon/point-in-polygon.js";
import type { Position } from "../../geo/polygon/polygon.js";
import { baseMessages } from "../../i18n/catalogs/base.js";
import { rowMessages } from "../../i18n/catalogs/inputs/table-rows.js";
import type { Message } from "../../i18n/message.js";
import { emitWarning, type ReadOptions } from "../source-file.js";
import { formatColumnOption } from "./columns/column-mapping.js";
import type { SiteColumns } from "./columns/site-columns.js";

type PointPredicate = (lon: number, lat: number) => boolean;

const COORDINATE_CORRECTIONS = {
  swapped: ([lon, lat]: Position): Position => [lat, lon],
  west: ([lon, lat]: Position): Position => [-Math.abs(lon), lat],
  south: ([lon, lat]: Position): Position => [lon, -Math.abs(lat)],
  southWest: ([lon, lat]: Position): Position => [-Math.abs(lon), -Math.abs(lat)],
};
type CoordinateCorrection = keyof typeof COORDINATE_CORRECTIONS;

/** Tolerance of the containment test, because the built-in coastlines are coarse. */
const MARGIN_DEG = 0.3;
const MAX_SAMPLED_POINTS = 5000;
/** Without a service area, this fraction of the points must be at sea and move onto land when corrected. */
const MIN_CORRECTED_FRACTION = 0.75;

function withMargin(isInside: PointPredicate): PointPredicate {
  const steps = [0, -MARGIN_DEG, MARGIN_DEG];
  return (lon, lat) =>
    steps.some((east) => steps.some((north) => isInside(wrapLongitude(lon + east), lat + north)));
}

function createLandPredicate(): PointPredicate {
  const predicates = new Map<string, PointPredicate>();
  return withMargin((lon, lat) =>
    COUNTRIES.some(({ iso, bounds: [west, south, east, north] }) => {
      if (iso === "AQ" || lon < west || lon > east || lat < south || lat > north) return false;
      const containsPoint = predicates.get(iso) ?? createContainmentTest(getCountryOutline(iso));
      return predicates.set(iso, containsPoint) && containsPoint(lon, lat);
    }),
  );
}

async function createServiceAreaPredicate({ serviceArea }: ReadOptions): Promise<PointPredicate | undefined> {
  try {
    const polygons = serviceArea?.length
      ? (await getServiceArea(serviceArea)).parts.flatMap((part) => part.polygons)
      : [];
    return polygons.length > 0 ? withMargin(createContainmentTest(polygons)) : undefined;
  } catch (error) {
    // Invalid regions are rejected later, during scenario validation.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function suggestCorrection(
  correction: CoordinateCorrection,
  table?: { headers: readonly string[]; axes: SiteColumns["axes"] },
): Message {
  if (table?.axes?.lat.half !== undefined) return rowMessages.correctFile();
  if (!table?.axes) return correction === "swapped" ? rowMessages.readLatLon() : rowMessages.correctFile();
  const { headers, axes } = table;
  if (correction === "swapped")
    return rowMessages.readSwapped({
      lat: formatColumnOption(headers, "lat", axes.lon.column),
      lon: formatColumnOption(headers, "lon", axes.lat.column),
    });
  const [first, second] = [
    formatColumnOption(headers, "lat", axes.lat.column, "S"),
    formatColumnOption(headers, "lon", axes.lon.column, "W"),
  ];
  return correction === "southWest"
    ? rowMessages.readWithBoth({ first, second })
    : rowMessages.readWith({ choice: correction === "south" ? first : second });
}

/**
 * Warns if points are outside the service area (or at sea, without one) and a swap or sign change moves them inside.
 */
export async function warnIfMisplaced(
  name: string,
  { lons, lats }: { lons: readonly number[]; lats: readonly number[] },
  options: ReadOptions,
  table?: Parameters<typeof suggestCorrection>[1],
): Promise<void> {
  if (lons.length === 0 || !(options.onWarning || options.onWarningCode)) return;
  const isInServiceArea = await createServiceAreaPredicate(options);
  const isPlausible = isInServiceArea ?? createLandPredicate();
  const step = Math.ceil(lons.length / (isInServiceArea ? MAX_SAMPLED_POINTS : 200));
  const samples = Array.from(
    { length: Math.ceil(lons.length / step) },
    (_, i): Position => [wrapLongitude(lons[i * step]), lats[i * step]],
  );
  const outliers = samples.filter((position) => !isPlausible(...position));
  const [{ correction, corrected }] = (Object.keys(COORDINATE_CORRECTIONS) as CoordinateCorrection[])
    .map((correction) => ({
      correction,
      corrected: outliers.filter((position) => isPlausible(...COORDINATE_CORRECTIONS[correction](position))),
    }))
    .sort((a, b) => b.corrected.length - a.corrected.length);
  // In a continent-wide list, some mirrored points fall inside any service area by chance. So do some beams aimed off
  // its coasts.
  const referencePoints = isInServiceArea && options.use !== "beams" ? outliers : samples;
  if (corrected.length === 0 || corrected.length < MIN_CORRECTED_FRACTION * referencePoints.length) return;
  const formatPosition = ([lon, lat]: Position) => `${round(lat, 4)}, ${round(lon, 4)}`;
  const values = {
    name,
    share: corrected.length / samples.length,
    place: formatPosition(corrected[0]),
    other: formatPosition(COORDINATE_CORRECTIONS[correction](corrected[0])),
  };
  const suggestion =
    corrected.length >= MIN_CORRECTED_FRACTION * samples.length ? [suggestCorrection(correction, table)] : [];
  const question = correction === "swapped" ? rowMessages.askSwapped() : rowMessages.askSigns();
  emitWarning(
    options,
    baseMessages.sentences({
      parts: [(isInServiceArea ? rowMessages.offArea : rowMessages.atSea)(values), question, ...suggestion],
    }),
  );
}
