import proj4 from "proj4";
import { memoize } from "../base/cache.js";
import { round } from "../base/numbers.js";
import type { VisibleArea } from "../geo/area/visible-area.js";
import type { HexGrid } from "./grid.js";
import { createLattice, type LatticePlacement } from "./lattice.js";
import { createGroundPlane } from "./plane.js";

/** `lon` is relative to `slotDeg`. */
const getEqualAreaPlane = memoize(4, (slotDeg: number, lon: number, lat: number) => {
  const definition = `+proj=laea +lon_0=${lon} +lat_0=${lat} +ellps=WGS84 +units=km`;
  const { forward, inverse } = proj4("+proj=longlat +ellps=WGS84", definition);
  return createGroundPlane(
    slotDeg,
    (lonDeg, latDeg) => forward([lonDeg - slotDeg, latDeg]) as [number, number],
    (x, y) => {
      const [east, latDeg] = inverse([x, y]);
      return [slotDeg + east, latDeg];
    },
  );
});

/**
 * Creates a grid of equal hexagons in the Lambert azimuthal equal-area projection, centered on the service area's
 * `bounds`.
 */
export function createGroundGrid(
  { slotDeg, bounds }: VisibleArea,
  circumradiusKm: number,
  placement: LatticePlacement,
): HexGrid {
  // Longitudes are relative to the slot, so that none crosses 180°.
  const lon = round((bounds[0] + bounds[2]) / 2 - slotDeg, 6);
  const lat = round((bounds[1] + bounds[3]) / 2, 6);
  return createLattice(getEqualAreaPlane(slotDeg, lon, lat), Math.sqrt(3) * circumradiusKm, placement);
}
