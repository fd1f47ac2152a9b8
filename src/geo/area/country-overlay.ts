import Flatbush from "flatbush";
import { memoize } from "../../base/cache.js";
import { sumBy } from "../../base/numbers.js";
import type { Site } from "../../base/site.js";
import { computeAreaKm2 } from "../orbit/ellipsoid.js";
import { COUNTRIES, getCountryOutline } from "../places/countries.js";
import { difference, intersection } from "../polygon/boolean-operations.js";
import { createContainmentTest } from "../polygon/point-in-polygon.js";
import { type Bounds, computeBounds, hasBoundsOverlap, type Polygon } from "../polygon/polygon.js";

export interface CountryPart {
  readonly country: string | null;
  readonly polygons: Polygon[];
  readonly points: Site[];
}

/** The built-in borders are accurate to a few kilometres, so an exact outline overlaps its neighbours in slivers. */
const SLIVER_WIDTH_KM = 8;
const KM_PER_DEG = 111;

function isSliver(overlap: Polygon[], regionPolygons: readonly Polygon[], country: Polygon[]): boolean {
  const perimeterDeg = sumBy(overlap.flat(), (ring) =>
    sumBy(ring.keys(), (i) => (i ? Math.hypot(ring[i][0] - ring[i - 1][0], ring[i][1] - ring[i - 1][1]) : 0)),
  );
  const area = computeAreaKm2(overlap);
  const isThin = 2 * area < SLIVER_WIDTH_KM * perimeterDeg * KM_PER_DEG;
  return isThin && area < 0.2 * Math.min(computeAreaKm2(regionPolygons), computeAreaKm2(country));
}

const getPolygonBounds = memoize(32, (iso: string) =>
  getCountryOutline(iso).map(([outer]) => computeBounds([outer])),
);

/** Returns the countries that have polygons intersecting `bounds`, each with those polygons. */
export function findCountriesInBounds(bounds: Bounds): { iso: string; polygons: Polygon[] }[] {
  return COUNTRIES.filter((country) => hasBoundsOverlap(country.bounds, bounds))
    .map(({ iso }) => {
      const polygonBounds = getPolygonBounds(iso);
      return {
        iso,
        polygons: getCountryOutline(iso).filter((_, i) => hasBoundsOverlap(polygonBounds[i], bounds)),
      };
    })
    .filter(({ polygons }) => polygons.length > 0);
}

/** Returns a spatial index of the border edges of the country `iso`, and its containment test. */
const getCountryIndex = memoize(32, (iso: string) => {
  const rings = getCountryOutline(iso).flat();
  const edges = new Flatbush(sumBy(rings, (ring) => ring.length - 1));
  for (const ring of rings)
    for (let i = 1; i < ring.length; i++) edges.add(...computeBounds([[ring[i - 1], ring[i]]]));
  edges.finish();
  return { edges, contains: createContainmentTest(getCountryOutline(iso)) };
});

/**
 * Returns the country that contains all of `bounds`, if no border crosses it. This spares each of thousands of
 * municipalities a pass over its country's outline.
 */
function findEnclosingCountry(bounds: Bounds): string | undefined {
  const candidates = COUNTRIES.filter(
    (country) => hasBoundsOverlap(country.bounds, bounds) && getCountryOutline(country.iso).length > 0,
  );
  if (candidates.some(({ iso }) => getCountryIndex(iso).edges.search(...bounds).length > 0)) return undefined;
  return candidates.find(({ iso }) => getCountryIndex(iso).contains(bounds[0], bounds[1]))?.iso;
}

/** Splits `polygons` and `points` by country. The part in no country, such as the sea, is last. */
export function splitByCountry(polygons: Polygon[], points: Site[]): CountryPart[] {
  const parts: CountryPart[] = [];
  const assignedPolygons: Polygon[][] = [];
  let unassignedPoints = points;
  const bounds = computeBounds([...polygons.flat(), points.map(({ lon, lat }) => [lon, lat])]);
  const enclosingCountry = findEnclosingCountry(bounds);
  if (enclosingCountry) return [{ country: enclosingCountry, polygons, points }];
  for (const country of findCountriesInBounds(bounds)) {
    const overlap = polygons.length > 0 ? intersection(polygons, country.polygons) : [];
    const isShared = overlap.length > 0 && !isSliver(overlap, polygons, country.polygons);
    if (isShared) assignedPolygons.push(country.polygons);
    const isInside = unassignedPoints.length > 0 ? createContainmentTest(country.polygons) : () => false;
    const inside = unassignedPoints.filter(({ lon, lat }) => isInside(lon, lat));
    unassignedPoints = unassignedPoints.filter(({ lon, lat }) => !isInside(lon, lat));
    if (isShared || inside.length > 0)
      parts.push({ country: country.iso, polygons: isShared ? overlap : [], points: inside });
  }
  const remainder = assignedPolygons.length > 0 ? difference(polygons, assignedPolygons.flat()) : polygons;
  return remainder.length + unassignedPoints.length > 0
    ? [...parts, { country: null, polygons: remainder, points: unassignedPoints }]
    : parts;
}
