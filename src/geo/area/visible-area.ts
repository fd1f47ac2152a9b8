import { createWeakCache, memoize } from "../../base/cache.js";
import { InputError } from "../../base/input-error.js";
import { round, sumBy } from "../../base/numbers.js";
import { radians, wrapLongitude } from "../../base/units.js";
import { computeAreaKm2 } from "../orbit/ellipsoid.js";
import { computeElevationContour, computeLineOfSight } from "../orbit/line-of-sight.js";
import { type Bounds, computeBounds, densifyRing, type Polygon, shiftLongitude } from "../polygon/polygon.js";
import { type AreaPart, listPositions, type ServiceArea } from "./service-area.js";
import { createNotVisibleMessage } from "./slot-selection.js";

export interface VisiblePart extends AreaPart {
  readonly areaKm2: number;
  /** Whether the part duplicates area of an earlier region. */
  readonly isOverlap: boolean;
  /** Whether the elevation mask removed any of it. */
  readonly isClipped: boolean;
}

/** The service area above the elevation mask, with densified edges and longitudes unwrapped around the slot. */
export interface VisibleArea {
  readonly slotDeg: number;
  readonly parts: readonly VisiblePart[];
  /** Overlaps count once. */
  readonly areaKm2: number;
  readonly pointCount: number;
  readonly bounds: Bounds;
  isVisible(lonDeg: number, latDeg: number): boolean;
}

/** An edge of this length deviates by less than 50 m when projected. */
const MAX_EDGE_DEG = 0.25;

async function buildVisibleArea(
  area: ServiceArea,
  slotDeg: number,
  minElevationDeg: number,
): Promise<VisibleArea> {
  const minSinElevation = Math.sin(radians(minElevationDeg));
  const isVisible = (lon: number, lat: number) =>
    computeLineOfSight(slotDeg, lon, lat).sinElevation >= minSinElevation;

  const applyElevationMask = async (part: AreaPart, isOverlap: boolean): Promise<VisiblePart> => {
    const fullyVisible: Polygon[] = [];
    const partlyVisible: Polygon[] = [];
    for (const polygon of part.polygons) {
      // The visible region is convex in longitude and latitude, so testing the vertices is sufficient.
      const [west, , east] = computeBounds([polygon[0]]);
      for (const shiftDeg of [-360, 0, 360]) {
        if (west + shiftDeg > slotDeg + 90 || east + shiftDeg < slotDeg - 90) continue;
        const isFullyVisible = polygon[0].every(
          ([lon, lat]) => Math.abs(lon + shiftDeg - slotDeg) < 90 && isVisible(lon, lat),
        );
        (isFullyVisible ? fullyVisible : partlyVisible).push(shiftLongitude(polygon, shiftDeg));
      }
    }
    const clipped =
      partlyVisible.length > 0
        ? (await import("../polygon/boolean-operations.js")).intersection(partlyVisible, [
            [computeElevationContour(slotDeg, minElevationDeg)],
          ])
        : [];
    const polygons = [...fullyVisible, ...clipped].map((polygon) =>
      polygon.map((ring) => densifyRing(ring, MAX_EDGE_DEG)),
    );
    const points = part.points
      .filter(({ lon, lat }) => isVisible(lon, lat))
      .map((point) => ({ ...point, lon: slotDeg + wrapLongitude(point.lon - slotDeg) }));
    const isCut = fullyVisible.length < part.polygons.length || points.length < part.points.length;
    return { ...part, polygons, points, areaKm2: computeAreaKm2(polygons), isOverlap, isClipped: isCut };
  };

  const visibleParts = await Promise.all(area.parts.map((part) => applyElevationMask(part, false)));
  const positions = listPositions(visibleParts);
  if (positions.length === 0) throw new InputError(createNotVisibleMessage(area, slotDeg, minElevationDeg));
  return {
    slotDeg,
    parts: [
      ...visibleParts,
      ...(await Promise.all(area.overlaps.map((part) => applyElevationMask(part, true)))),
    ],
    areaKm2: sumBy(visibleParts, (part) => part.areaKm2),
    pointCount: sumBy(visibleParts, (part) => part.points.length),
    bounds: computeBounds([positions]),
    isVisible,
  };
}

export const getVisibleArea = memoize(4, buildVisibleArea);

const getCachedGroups = createWeakCache<readonly AreaPart[], AreaPart[][]>();

/** Returns the `parts` of `region`. The grouping is cached, because a service area may have thousands of regions. */
export function getRegionParts<Part extends AreaPart>(
  parts: readonly Part[],
  region: number,
): readonly Part[] {
  const groups = getCachedGroups(parts, () => {
    const partsByRegion: AreaPart[][] = [];
    for (const part of parts)
      if (!partsByRegion[part.region]?.push(part)) partsByRegion[part.region] = [part];
    return partsByRegion;
  });
  return (groups[region] ?? []) as Part[];
}

/** Returns the fraction of `region` above the elevation mask: by area, or by point count if it has no area. */
export function computeVisibleFraction(area: ServiceArea, visible: VisibleArea, region: number): number {
  const visibleParts = getRegionParts(visible.parts, region);
  if (!visibleParts.some(({ isClipped: isCut }) => isCut)) return 1;
  const countPoints = (parts: readonly AreaPart[]) => sumBy(parts, (part) => part.points.length);
  const { areaKm2: totalKm2 } = area.regions[region];
  return Math.min(
    1,
    round(
      totalKm2 > 0
        ? sumBy(visibleParts, (part) => part.areaKm2) / totalKm2
        : countPoints(visibleParts) / countPoints(getRegionParts(area.parts, region)),
      6,
    ),
  );
}
