import { memoize } from "../../base/cache.js";
import { InputError } from "../../base/input-error.js";
import { modulo } from "../../base/numbers.js";
import type { Site } from "../../base/site.js";
import { serviceAreaMessages as messages } from "../../i18n/catalogs/inputs/geometry.js";
import {
  type Bounds,
  computeBounds,
  createBoxPolygon,
  hasBoundsOverlap,
  type Polygon,
} from "../polygon/polygon.js";
import { type AreaPart, computeRegionAreasKm2, type ServiceArea } from "./service-area.js";

const getClippedArea = memoize(4, computeClippedArea);

/** Returns the width of a box. As in RFC 7946, a box with `east` ≤ `west` crosses the antimeridian. */
function computeBoxWidthDeg([west, , east]: Readonly<Bounds>): number {
  return east > west ? east - west : east - west + 360;
}

/** Returns the `sites` inside `box`, excluding its north and east edges. */
export function filterSitesInBox<T extends Site>(sites: readonly T[], box?: Readonly<Bounds>): readonly T[] {
  if (!box) return sites;
  const [west, south, , north] = box;
  return sites.filter(
    ({ lon, lat }) => lat >= south && lat < north && modulo(lon - west, 360) < computeBoxWidthDeg(box),
  );
}

async function computeClippedArea(area: ServiceArea, box: Readonly<Bounds>): Promise<ServiceArea> {
  const { intersection } = await import("../polygon/boolean-operations.js");
  const [west, south, , north] = box;
  const windows = [-360, 0, 360].map(
    (shiftDeg): Bounds => [west + shiftDeg, south, west + shiftDeg + computeBoxWidthDeg(box), north],
  );
  const clipPolygon = (polygon: Polygon) => {
    const bounds = computeBounds(polygon);
    return windows
      .filter((window) => hasBoundsOverlap(window, bounds))
      .flatMap((window) => {
        const isContained = window.every((edge, side) =>
          side < 2 ? edge <= bounds[side] : edge >= bounds[side],
        );
        return isContained ? [polygon] : intersection([polygon], [createBoxPolygon(window)]);
      });
  };
  const clipParts = (parts: readonly AreaPart[]) =>
    parts
      .map((part) => ({
        ...part,
        polygons: part.polygons.flatMap(clipPolygon),
        points: filterSitesInBox(part.points, box),
      }))
      .filter(({ polygons, points }) => polygons.length + points.length > 0);

  const [parts, overlaps] = [clipParts(area.parts), clipParts(area.overlaps)];
  if (parts.length === 0 || south >= north) throw new InputError(messages.emptyBox({ box: box.join(", ") }));
  const areasKm2 = computeRegionAreasKm2([...parts, ...overlaps], area.regions.length);
  const sharedAreasKm2 = computeRegionAreasKm2(overlaps, area.regions.length);
  const regions = area.regions.map((region, index) => ({
    ...region,
    areaKm2: areasKm2[index],
    sharedKm2: sharedAreasKm2[index],
  }));
  return { ...area, regions, parts, overlaps, clippedFrom: { sourceArea: area, box } };
}

/** Clips `area` to `box`. Every region is retained, even if it becomes empty. */
export async function clipServiceArea(area: ServiceArea, box?: Readonly<Bounds>): Promise<ServiceArea> {
  return box ? getClippedArea(area, box) : area;
}
