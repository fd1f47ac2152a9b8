import { chordToAngleRad, createDirection, type Direction } from "../base/direction.js";
import { degrees, fromDb, radians } from "../base/units.js";
import { EQUATORIAL_RADIUS_KM } from "../geo/orbit/ellipsoid.js";
import { ORBIT_RADIUS_KM } from "../geo/orbit/line-of-sight.js";
import { FULL_FRAME } from "../system/carriers.js";
import type { Neighbor, Transmitter } from "../system/types.js";

/** Slant range from a satellite to its horizon. */
const HORIZON_KM = Math.sqrt(ORBIT_RADIUS_KM ** 2 - EQUATORIAL_RADIUS_KM ** 2);

type RangedDirection = Direction & { readonly rangeKm: number };

/** The direction of a ground point from another satellite, and a terminal's relative reception of that satellite. */
export interface OtherSatelliteView extends Direction {
  /** Terminal gain toward this satellite, relative to the serving one. Zero below the horizon. */
  readonly dishGain: number;
  /** Ratio of the serving satellite's free-space loss to this satellite's. */
  readonly spreading: number;
}

/**
 * Returns a function that transforms a point from the serving satellite's frame to that of a satellite `eastDeg`
 * farther east.
 */
export function createOtherSatelliteView(
  eastDeg: number,
  getDishGainDbi: (offAxisDeg: number) => number,
): (point: RangedDirection) => OtherSatelliteView {
  // Cosine and sine of the longitude difference between the two satellites.
  const [cos, sin] = [Math.cos(radians(eastDeg)), Math.sin(radians(eastDeg))];
  const separationSquaredKm2 = 2 * ORBIT_RADIUS_KM ** 2 * (1 - cos);
  const peakDbi = getDishGainDbi(0);
  return (point) => {
    const x = ORBIT_RADIUS_KM - point.rangeKm * point.w;
    const y = point.rangeKm * point.u;
    const depth = ORBIT_RADIUS_KM - x * cos - y * sin;
    const east = y * cos - x * sin;
    const north = point.rangeKm * point.v;
    const rangeKm = Math.sqrt(depth * depth + east * east + north * north);
    // Topocentric angle between the two satellites, by the law of cosines.
    const chord = Math.sqrt(
      Math.max(0, separationSquaredKm2 - (rangeKm - point.rangeKm) ** 2) / (rangeKm * point.rangeKm),
    );
    return {
      u: east / rangeKm,
      v: north / rangeKm,
      w: depth / rangeKm,
      dishGain: rangeKm > HORIZON_KM ? 0 : fromDb(getDishGainDbi(degrees(chordToAngleRad(chord))) - peakDbi),
      spreading: (point.rangeKm / rangeKm) ** 2,
    };
  };
}

/**
 * Models a neighbour as a satellite with one isotropic beam. Its power is set to give `eirpDbwMhz` after
 * `outputLossDb`, which the evaluator assumes equal for all satellites.
 */
export function createNeighborTransmitter(
  { slotDeg, eirpDbwMhz }: Neighbor,
  link: { readonly bandwidthMhz: number; readonly outputLossDb: number },
): Transmitter {
  const powerW = fromDb(eirpDbwMhz + link.outputLossDb) * link.bandwidthMhz;
  return {
    slotDeg,
    beams: [
      {
        axis: createDirection(0, 0),
        widthRad: Infinity,
        pattern: { kind: "planar", computeGain: () => 1 },
        peakGain: 1,
      },
    ],
    carriers: ([0, 1] as const).map((polarization) => ({
      beam: 0,
      polarization,
      bandMhz: [0, link.bandwidthMhz],
      frame: FULL_FRAME,
      powerW,
    })),
  };
}
