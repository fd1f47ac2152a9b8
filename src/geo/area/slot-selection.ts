import { memoize } from "../../base/cache.js";
import { radians, wrapLongitude } from "../../base/units.js";
import { serviceAreaMessages as messages } from "../../i18n/catalogs/inputs/geometry.js";
import { joinSentences } from "../../i18n/format-message.js";
import type { Message } from "../../i18n/message.js";
import { computeLineOfSight } from "../orbit/line-of-sight.js";
import { listPositions, type ServiceArea } from "./service-area.js";

type Positions = readonly (readonly [lon: number, lat: number])[];

const INTEGER_LONGITUDES_DEG = Array.from({ length: 360 }, (_, index) => index - 180);

/**
 * Returns the position farthest from the equator in each 0.05° longitude bin. It has the bin's lowest elevation to
 * any slot.
 */
function selectPolewardPositions(positions: Positions): Positions {
  const bins = new Map<number, Positions[number]>();
  for (const position of positions) {
    const bin = Math.round(position[0] * 20);
    if (Math.abs(position[1]) >= Math.abs(bins.get(bin)?.[1] ?? 0)) bins.set(bin, position);
  }
  return [...bins.values()];
}

function findMaximinSlotDeg(positions: Positions): number {
  const lons = positions.map(([lon]) => lon);
  const centerDeg = Math.round((Math.min(...lons) + Math.max(...lons)) / 2);
  const centerMinSine = Math.min(
    ...positions.map(([lon, lat]) => computeLineOfSight(centerDeg, lon, lat).sinElevation),
  );
  let best = { slotDeg: centerDeg, lowest: centerMinSine - 1e-9 };
  let limitingPosition = positions[0];
  // A slot must match the central slot at least. Testing the previous limiting position first rejects most slots in
  // one evaluation.
  for (const slotDeg of [Math.round(positions[0][0]), ...INTEGER_LONGITUDES_DEG]) {
    let minSine = computeLineOfSight(slotDeg, limitingPosition[0], limitingPosition[1]).sinElevation;
    for (let i = 0; i < positions.length && minSine > best.lowest; i++) {
      const { sinElevation } = computeLineOfSight(slotDeg, positions[i][0], positions[i][1]);
      if (sinElevation < minSine) [minSine, limitingPosition] = [sinElevation, positions[i]];
    }
    if (minSine > best.lowest) best = { slotDeg, lowest: minSine };
  }
  return wrapLongitude(best.slotDeg) + 0;
}

/** Returns the integer slot longitude that maximises the minimum elevation over `area`. */
export const findBestSlotDeg = memoize(4, (area: ServiceArea): number =>
  findMaximinSlotDeg(selectPolewardPositions(listPositions(area.parts))),
);

function createVisibilityTest(
  slotDeg: number,
  minElevationDeg: number,
): (position: Positions[number]) => boolean {
  const minSinElevation = Math.sin(radians(minElevationDeg));
  return ([lon, lat]) => computeLineOfSight(slotDeg, lon, lat).sinElevation >= minSinElevation;
}

/** Returns the integer slot longitudes, west to east, from which all of `area` is above `minElevationDeg`. */
function findSlotsWithFullVisibility(area: ServiceArea, minElevationDeg: number): number[] {
  const positions = selectPolewardPositions(listPositions(area.parts));
  return INTEGER_LONGITUDES_DEG.map((offset) => wrapLongitude(findBestSlotDeg(area) + offset)).filter(
    (slotDeg) => positions.every(createVisibilityTest(slotDeg, minElevationDeg)),
  );
}

/**
 * Returns whether a user-defined `area`, with latitude and longitude swapped, is fully visible from `slotDeg`
 * (default: its best slot).
 */
export function hasSwappedAxes(area: ServiceArea, slotDeg?: number): boolean {
  if (area.regions.some(({ countries }) => countries.length > 0)) return false;
  const swapped = listPositions(area.parts).map(([lon, lat]) => [lat, lon] as const);
  return (
    swapped.every(([, lat]) => Math.abs(lat) <= 90) &&
    swapped.every(createVisibilityTest(slotDeg ?? findMaximinSlotDeg(selectPolewardPositions(swapped)), 10))
  );
}

/** Returns a message that explains why no part of `area` is visible from `slotDeg`, and suggests other slots. */
export function createNotVisibleMessage(area: ServiceArea, slotDeg: number, deg: number): Message {
  const name = area.regions.length === 1 ? area.regions[0].name : messages.wholeArea();
  const slots = findSlotsWithFullVisibility(area, deg);
  return joinSentences(
    listPositions(area.parts).some(createVisibilityTest(slotDeg, 0))
      ? messages.belowElevation({ name, deg, slot: slotDeg })
      : messages.belowHorizon({ name, slot: slotDeg }),
    slots.length > 0
      ? messages.slotsThatSee({ west: slots[0], east: slots[slots.length - 1], deg })
      : messages.noSlotSees({ deg, slot: findBestSlotDeg(area) }),
    hasSwappedAxes(area, slotDeg) && messages.swapped(),
  );
}
