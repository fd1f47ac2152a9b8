// The clear-sky power density of a terminal under power control, which off-axis masks and neighbours see.
import { computeRelativeGain } from "../antenna/patterns/pattern.js";
import { createDirection, type Direction } from "../base/direction.js";
import { clamp } from "../base/numbers.js";
import { fromDb, toDb } from "../base/units.js";
import { traceLineOfSight } from "../geo/orbit/line-of-sight.js";
import type { Kit } from "../link/kits.js";
import { createReturnLink, type UplinkPath } from "../link/return-link.js";
import type { TransmittingStation } from "../regulation/off-axis-masks.js";
import { getSkyInDirection } from "./conditions.js";
import type { ShapedLayout } from "./types.js";

/** A ground point and the index of the beam that serves it. */
export interface TerminalPosition {
  readonly beam: number;
  readonly direction: Direction;
}

/** Returns the satellite's gain toward `position`, divided by the squared range in km. */
export function computePathGain({ beams }: ShapedLayout, { beam, direction }: TerminalPosition): number {
  const { pattern, axis, peakGain } = beams[beam];
  const { u, v, w } = direction;
  const gain = Math.max(1e-20, computeRelativeGain(pattern, axis, u, v, w));
  return (peakGain * gain) / traceLineOfSight(direction).rangeKm ** 2;
}

/** Returns the vertices and points of the area that each beam serves. A beam's gain is lowest at one of them. */
export function listServedEdges({ beams }: ShapedLayout): TerminalPosition[] {
  return beams.flatMap(({ cell, axis }, beam) => {
    const directions: Direction[] = [axis, ...cell.points];
    for (const path of cell.ground)
      for (let i = 0; i < path.length; i += 2) directions.push(createDirection(path[i], path[i + 1]));
    return directions.map((direction) => ({ beam, direction }));
  });
}

/** Returns the clear-sky path from `position`. Its G/T includes the spreading over the range. */
export function computeUplinkPath(satellite: ShapedLayout, position: TerminalPosition): UplinkPath {
  const { u, v } = position.direction;
  return {
    gOverTDbK: toDb(
      computePathGain(satellite, position) / satellite.scenario.link.satelliteNoiseTemperatureK,
    ),
    rangeKm: 1,
    atmosphereLossDb: getSkyInDirection(satellite, u, v).uplink().clearDb,
  };
}

/**
 * Returns a function from a kit to its station at `position`, on the widest carrier that reaches the nominal density.
 * A kit that reaches it on no carrier sends its full power on the narrowest.
 */
export function createStationFactory(
  satellite: ShapedLayout,
  position: TerminalPosition,
): (kit: Pick<Kit, "diameterM" | "powerW">) => TransmittingStation {
  const { terminal } = satellite.scenario;
  const returnLink = createReturnLink(satellite.scenario);
  const path = computeUplinkPath(satellite, position);
  return (kit) => {
    const cn0DbHz = returnLink.computeCn0DbHz(returnLink.computeEirpDbw(kit), path);
    const fullPowerRateMbd = fromDb(cn0DbHz - terminal.nominalCnDb) / 1e6;
    const symbolRateMbd = clamp(fullPowerRateMbd, returnLink.minSymbolRateMbd, terminal.symbolRateMbd);
    const powerW = kit.powerW * Math.min(1, symbolRateMbd / fullPowerRateMbd);
    return { ...terminal, diameterM: kit.diameterM, powerW, symbolRateMbd };
  };
}
