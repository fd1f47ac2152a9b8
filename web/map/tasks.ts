import type { Feature } from "geojson";
import {
  COUNTRIES,
  clipServiceArea,
  computeElevationContour,
  createFillScale,
  getCountryOutline,
  getFootprints,
  getPlanContext,
  getServiceArea,
  listFootprintContours,
  loadTowns,
} from "../engine/api/compute.js";
import {
  type Bounds,
  densifyRing,
  type Field,
  type FieldName,
  FOOTPRINT_AREA,
  type RunOptions,
  type Scenario,
} from "../engine/api/model.js";
import { type ColorScale, FIELD_FILLS } from "../engine/api/report.js";
import { getCachedPlan } from "../engine/plan-cache.js";
import { area, colorizeRaster, createFeatureCollection, line, point, toSatelliteRaster } from "./features.js";

const MAX_TOWN_COUNT = 3000;
const MAX_SUGGESTION_COUNT = 7;
const MAX_COUNTRIES_WITH_STATES = 4;

export function getLandFeatures() {
  return createFeatureCollection(
    COUNTRIES.flatMap(({ iso }) => getCountryOutline(iso).map((polygon) => area(polygon))),
  );
}

export async function getServiceAreaFeatures({
  regions,
  within,
}: {
  regions: Scenario["regions"];
  within?: Bounds;
}) {
  // The operator's contours already outline their own area.
  const outlined = regions.filter((region) => region !== FOOTPRINT_AREA);
  if (outlined.length === 0) return createFeatureCollection([]);
  const { parts } = await clipServiceArea(await getServiceArea(outlined), within);
  return createFeatureCollection(
    parts.flatMap<Feature>(({ polygons, points }) =>
      // A country's towns are served too, but only to compensate for its simplified coastline, so they are not drawn.
      polygons.length > 0
        ? polygons.flat().map((ring) => line(densifyRing(ring, 0.5)))
        : points.map(({ lon, lat }) => point([lon, lat])),
    ),
  );
}

export async function getTownFeatures(countries: readonly string[]) {
  const sortedTowns = (await Promise.all(countries.map(loadTowns)))
    .flat()
    .sort((a, b) => b.population - a.population);
  return createFeatureCollection(
    sortedTowns
      .slice(0, MAX_TOWN_COUNT)
      .map(({ name, lon, lat }, rank) => point([lon, lat], { label: name, rank })),
  );
}

export function computeElevationLines({
  slotDeg,
  levelsDeg,
}: {
  slotDeg: number;
  levelsDeg: readonly number[];
}) {
  return levelsDeg.map((levelDeg) => ({ levelDeg, ring: computeElevationContour(slotDeg, levelDeg) }));
}

export async function computeFootprints(
  { scenario, levelDb }: { scenario: Scenario; levelDb: number },
  runOptions: RunOptions,
) {
  const { traceGainContours } = await import("../../src/plan/contours/gain-contours.js");
  const contours = await traceGainContours(await getCachedPlan(scenario, runOptions), [levelDb], runOptions);
  return createFeatureCollection(
    contours.flatMap(({ polygons }) => polygons.flat().map((ring) => line(ring))),
  );
}

interface FieldImageRequest {
  readonly scenarios: readonly Scenario[];
  readonly field: FieldName;
  readonly width: number;
  readonly scale?: ColorScale;
  readonly bounds?: Bounds;
  readonly isFromSatellite?: boolean;
  readonly beyondCells?: boolean;
}

/** Renders `request.field` for each of `request.scenarios` on a shared color scale. */
export async function renderFieldImages(request: FieldImageRequest, runOptions: RunOptions) {
  const { field } = await import("../../src/plan/field/field.js");
  const { scenarios, width, bounds, isFromSatellite, beyondCells } = request;
  const projection = isFromSatellite ? "lonlat" : "mercator";
  const rasters: Pick<Field, "width" | "height" | "bounds" | "values">[] = [];
  for (const scenario of scenarios) {
    const plan = await getCachedPlan(scenario, runOptions);
    const raster = await field(
      plan,
      { field: request.field, width, bounds, projection, beyondCells },
      runOptions,
    );
    rasters.push(isFromSatellite ? toSatelliteRaster(plan, raster) : raster);
  }
  const valueArrays = rasters.map(({ values }) => values);
  const scale =
    request.scale ?? (createFillScale(FIELD_FILLS[request.field], valueArrays, scenarios[0]) as ColorScale);
  return { scale, images: rasters.map((raster) => colorizeRaster(raster, scale)) };
}

export { traceBelowTarget } from "../engine/api/compute.js";

export async function getStateBorderFeatures(countries: readonly string[]) {
  const { loadStateBorders } = await import("../../src/geo/places/states.js");
  return createFeatureCollection((await loadStateBorders(countries)).map((ring) => line(ring)));
}

export async function groupSites(scenario: Scenario, runOptions: RunOptions) {
  const { collectSiteGroups, createSiteLegendKey } = await import("../../src/report/map/site-marks.js");
  const groups = await collectSiteGroups([await getPlanContext(await getCachedPlan(scenario, runOptions))]);
  const points = groups.flatMap(({ sites: groupSites, color }) =>
    groupSites.map(({ lon, lat }) => point([lon, lat], { color })),
  );
  return {
    features: createFeatureCollection(points),
    keys: groups.map(createSiteLegendKey),
    count: points.length,
  };
}

export async function computeStateRows(scenario: Scenario, runOptions: RunOptions) {
  return (await import("../../src/plan/states.js")).states(
    await getCachedPlan(scenario, runOptions),
    runOptions,
  );
}

/** Returns the states of the countries in `regions` as options, or none above `MAX_COUNTRIES_WITH_STATES` countries. */
export async function listStateOptions(regions: readonly string[]) {
  const { parts } = await getServiceArea(regions);
  const countries = [...new Set(parts.flatMap(({ country }) => country ?? []))];
  if (countries.length > MAX_COUNTRIES_WITH_STATES) return [];
  const { listStates } = await import("../../src/geo/places/states.js");
  return countries.flatMap(listStates).map(({ id, name }) => [id, countries.length > 1 ? id : name] as const);
}

interface PlaceQuery {
  readonly text: string;
  readonly countries: readonly string[];
}

export async function listTownSuggestions({ text, countries }: PlaceQuery) {
  return (await import("../../src/geo/places/town-search.js")).suggestTowns(
    text.slice(0, 200),
    countries,
    MAX_SUGGESTION_COUNT,
  );
}

export async function resolvePlaceQuery({ text, countries }: PlaceQuery) {
  return (await import("../../src/geo/places/geocode.js")).geocodeLocation(text, countries);
}

export function traceFootprints(scenario: Scenario) {
  const footprints = getFootprints(scenario);
  return { slotDeg: footprints.slotDeg, contours: listFootprintContours(footprints) };
}
