import type { GeoJSON } from "geojson";
import { memoize } from "../../base/cache.js";
import { sumBy } from "../../base/numbers.js";
import type { Site } from "../../base/site.js";
import type { Message } from "../../i18n/message.js";
import { computeAreaKm2 } from "../orbit/ellipsoid.js";
import { type BuiltInRegion, findRegions, getCountryOutline } from "../places/countries.js";
import type { State } from "../places/states.js";
import { loadTownLocations } from "../places/towns.js";
import { type Bounds, computeBounds, hasBoundsOverlap, type Polygon } from "../polygon/polygon.js";

/** The part of one region that is in one country. */
export interface AreaPart {
  /** An index into the service area's regions. */
  readonly region: number;
  readonly country: string | null;
  readonly polygons: readonly Polygon[];
  readonly points: readonly Site[];
}

interface ParsedRegion {
  /** Empty for a user-defined region. */
  readonly countries: readonly string[];
  readonly shares: readonly Omit<AreaPart, "region">[];
}

/** Assigns the intersection of two `regions` to the earlier one, and records it as an overlap of the later one. */
async function splitDisjointParts(
  regions: readonly ParsedRegion[],
): Promise<{ parts: AreaPart[]; overlaps: AreaPart[] }> {
  const assigned = regions.flatMap(({ shares, countries }, region) =>
    shares.map((share) => ({
      part: { ...share, region } as AreaPart,
      bounds: computeBounds(share.polygons.flat()),
      isWholeCountry: countries.length > 0,
      isDuplicate: false,
    })),
  );
  const overlaps: AreaPart[] = [];
  if (regions.length < 2 || assigned.length === 0)
    return { parts: assigned.map(({ part }) => part), overlaps };
  const { default: Flatbush } = await import("flatbush");
  const index = new Flatbush(assigned.length);
  for (const { bounds } of assigned) index.add(...bounds);
  index.finish();
  for (const entry of assigned) {
    const { part, bounds, isWholeCountry } = entry;
    const candidates = index
      .search(...bounds)
      .sort((a, b) => a - b)
      .map((other) => assigned[other])
      .filter(({ part: other, bounds: otherBounds, isDuplicate }) => {
        const mayOverlap = other.country === part.country || other.country === null || part.country === null;
        return (
          other.region < part.region && !isDuplicate && mayOverlap && hasBoundsOverlap(bounds, otherBounds)
        );
      });
    if (isWholeCountry && candidates.some((candidate) => candidate.isWholeCountry)) {
      overlaps.push(part);
      entry.isDuplicate = true;
    } else if (candidates.length > 0) {
      const { difference, intersection } = await import("../polygon/boolean-operations.js");
      const earlierPolygons = candidates.flatMap((candidate) => candidate.part.polygons);
      const shared = intersection(part.polygons, earlierPolygons);
      if (shared.length === 0) continue;
      overlaps.push({ ...part, polygons: shared, points: [] });
      entry.part = { ...part, polygons: difference(part.polygons, earlierPolygons) };
    }
  }
  return { parts: assigned.flatMap(({ part, isDuplicate }) => (isDuplicate ? [] : [part])), overlaps };
}

export interface ServiceArea {
  /** `countries` is empty for a user-defined region. */
  readonly regions: readonly {
    readonly name: string;
    readonly areaKm2: number;
    /** The part of `areaKm2` that overlaps an earlier region. */
    readonly sharedKm2: number;
    readonly countries: readonly string[];
    /** Set if the region is a built-in state or province. */
    readonly state?: State;
  }[];
  /** Disjoint parts. The intersection of two regions belongs to the earlier one. */
  readonly parts: readonly AreaPart[];
  /** The intersections of each region with earlier regions. */
  readonly overlaps: readonly AreaPart[];
  /** Set if this area is another area clipped to a box. */
  readonly clippedFrom?: { readonly sourceArea: ServiceArea; readonly box: Readonly<Bounds> };
  readonly warnings: readonly Message[];
}

type GeoJsonRegion = GeoJSON & { name?: string };
type CountryGeometry = Omit<AreaPart, "region">;

/**
 * A simplified coastline excludes some coastal cities, so towns of at least this population are also served as
 * points.
 */
const MIN_SERVED_TOWN_POPULATION = 20_000;

async function loadCountryGeometry(country: string): Promise<CountryGeometry> {
  const polygons = getCountryOutline(country);
  const minPopulation = polygons.length > 0 ? MIN_SERVED_TOWN_POPULATION : 0;
  return {
    country,
    polygons,
    points: (await loadTownLocations(country)).filter(({ population }) => population >= minPopulation),
  };
}

async function loadStateGeometry(state: State): Promise<CountryGeometry> {
  const { loadStateOutline, loadStateTowns } = await import("../places/states.js");
  const points = (await loadStateTowns(state)).filter(
    ({ population }) => population >= MIN_SERVED_TOWN_POPULATION,
  );
  return { country: state.country, polygons: await loadStateOutline(state), points };
}

async function resolveRegionName(name: string): Promise<readonly (BuiltInRegion | State)[]> {
  return findRegions(name) ?? [(await import("../places/states.js")).resolveStateName(name)];
}

async function readRegion(source: BuiltInRegion | State | GeoJsonRegion, index: number) {
  if (!("type" in source) && "country" in source)
    return {
      name: source.id,
      countries: [],
      state: source,
      shares: [await loadStateGeometry(source)],
      warnings: [],
    };
  if (!("type" in source)) {
    const shares = await Promise.all(source.countries.map(loadCountryGeometry));
    return { name: source.name, countries: source.countries, shares, warnings: [] };
  }
  const inputName: unknown = source.name ?? (source.type === "Feature" ? source.properties?.name : undefined);
  const name = typeof inputName === "string" && inputName.trim() ? inputName : `Region ${index + 1}`;
  const [{ parseShape }, { splitByCountry }] = await Promise.all([
    import("../polygon/shape.js"),
    import("./country-overlay.js"),
  ]);
  const { polygons, points, warningCodes: warnings } = await parseShape(source, name);
  return { name, countries: [], shares: splitByCountry(polygons, points), warnings };
}

async function buildServiceArea(sources: readonly (string | GeoJsonRegion)[]): Promise<ServiceArea> {
  const expanded: (BuiltInRegion | State | GeoJsonRegion)[] = [];
  for (const source of sources)
    expanded.push(...(typeof source === "string" ? await resolveRegionName(source) : [source]));
  const distinct = new Map(expanded.map((source, i) => ["type" in source ? i : source.id, source]));
  const parsedRegions = await Promise.all([...distinct.values()].map(readRegion));

  const { parts, overlaps } = await splitDisjointParts(parsedRegions);
  const sharedAreasKm2 = computeRegionAreasKm2(overlaps, parsedRegions.length);
  return {
    regions: parsedRegions.map(({ name, shares, countries, state }, region) => ({
      name,
      countries,
      state,
      areaKm2: sumBy<CountryGeometry>(shares, ({ polygons }) => computeAreaKm2(polygons)),
      sharedKm2: sharedAreasKm2[region],
    })),
    parts,
    overlaps,
    warnings: parsedRegions.flatMap(({ warnings }) => warnings),
  };
}

/** Returns the cached `ServiceArea` for a scenario's `regions`. */
export const getServiceArea = memoize(
  4,
  (regions: readonly (string | GeoJsonRegion)[]): Promise<ServiceArea> => buildServiceArea(regions),
);

/** Returns every outer-ring vertex and point of `parts`. */
export function listPositions(parts: readonly CountryGeometry[]): (readonly [lon: number, lat: number])[] {
  const rings = parts.flatMap(({ polygons, points }) => [
    ...polygons.map(([outer]) => outer),
    points.map(({ lon, lat }) => [lon, lat] as const),
  ]);
  const positions: ReturnType<typeof listPositions> = [];
  // `flat` takes several times as long on a continent's vertices.
  for (const ring of rings) for (let i = 0; i < ring.length; i++) positions.push(ring[i]);
  return positions;
}

/** Returns the total area, counting overlaps once. */
export function computeTotalAreaKm2({ regions }: ServiceArea): number {
  return sumBy(regions, (region) => region.areaKm2 - region.sharedKm2);
}

/** Returns the total area of `parts` for each of `regionCount` regions. */
export function computeRegionAreasKm2(parts: readonly AreaPart[], regionCount: number): number[] {
  const areasKm2 = new Array<number>(regionCount).fill(0);
  for (const { region, polygons } of parts) areasKm2[region] += computeAreaKm2(polygons);
  return areasKm2;
}
