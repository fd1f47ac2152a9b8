import { radians, wrapLongitude } from "../../base/units.js";
import { listPositions } from "../../geo/area/service-area.js";
import { computeLineOfSight } from "../../geo/orbit/line-of-sight.js";
import type { Mission } from "../../system/types.js";

const MAX_SLOT_COUNT = 13;

/**
 * Returns integer slots, evenly spaced over the arc from which all of the mission's `visible` area is visible,
 * excluding `slotDeg`.
 */
export function findAlternativeSlotsDeg({ scenario, slotDeg, visible }: Mission): number[] {
  const positions = listPositions(visible.parts);
  // The tolerance stops points exactly on the elevation mask from failing through rounding error.
  const minSinElevation = Math.sin(radians(scenario.satellite.minElevationDeg)) - 1e-7;
  const isAreaVisibleFrom = (candidateDeg: number) =>
    positions.every(
      ([lon, lat]) => computeLineOfSight(candidateDeg, lon, lat).sinElevation >= minSinElevation,
    );
  const findArcEnd = (sign: number) => {
    let end = sign * Math.floor(sign * slotDeg);
    for (let stride = 128; stride >= 1; stride /= 2)
      if (isAreaVisibleFrom(end + sign * stride)) end += sign * stride;
    return end;
  };
  const [west, east] = [findArcEnd(-1), findArcEnd(1)];
  const candidatesDeg = Array.from({ length: MAX_SLOT_COUNT }, (_, i) =>
    Math.round(west + ((east - west) * i) / (MAX_SLOT_COUNT - 1)),
  );
  return [...new Set(candidatesDeg)]
    .filter((candidateDeg) => candidateDeg !== slotDeg && isAreaVisibleFrom(candidateDeg))
    .map(wrapLongitude);
}
