import { computeRelativeGain } from "../antenna/patterns/pattern.js";
import { createDirection } from "../base/direction.js";
import { round } from "../base/numbers.js";
import { toDb, wrapLongitude } from "../base/units.js";
import { type LineOfSight, traceLineOfSight } from "../geo/orbit/line-of-sight.js";
import { createOtherSatelliteView } from "../interference/other-satellite.js";
import { computeFreeSpaceLossDb } from "../link/budget.js";
import { createTerminalPattern, type Dish } from "../link/terminal-pattern.js";
import { computeNoiseRiseK, getCoordinationArcDeg, type InterferingPath } from "../regulation/noise-rise.js";
import { computeInputDensityDbwMhz, type TransmittingStation } from "../regulation/off-axis-masks.js";
import { createStationPattern, type StationPattern } from "../regulation/station-patterns.js";
import { computeEirpDensitiesDbwMhz } from "../system/satellite.js";
import type { Neighbor, Satellite } from "../system/types.js";
import { computeLinkBands } from "./link-bands.js";
import type { NeighborResult } from "./types.js";

/** A point in a cell, with the serving beam's gain and EIRP density toward it. */
interface TestPoint {
  readonly sight: LineOfSight;
  readonly isCenter: boolean;
  readonly gainDbi: number;
  readonly eirpDbwMhz: number;
}

/** Returns each beam's centre and cell corners, where its gain is highest and lowest. */
function listTestPoints(satellite: Satellite): TestPoint[] {
  const densities = computeEirpDensitiesDbwMhz(satellite);
  return satellite.beams.flatMap(({ axis, cell, pattern, peakGain }, beam) => {
    const rim = Array.from({ length: cell.rim.length / 2 }, (_, i) =>
      createDirection(cell.rim[2 * i], cell.rim[2 * i + 1]),
    );
    return [axis, ...rim].map((direction) => {
      const gainDb = toDb(computeRelativeGain(pattern, axis, direction.u, direction.v, direction.w));
      return {
        sight: traceLineOfSight(direction),
        isCenter: direction === axis,
        gainDbi: toDb(peakGain) + gainDb,
        eirpDbwMhz: densities[beam] + gainDb,
      };
    });
  });
}

/**
 * Returns, for each of `points` visible from both satellites, the dish's off-axis gain toward the other satellite and
 * the range to the neighbour.
 */
function computeViews(points: readonly TestPoint[], eastDeg: number, pattern: StationPattern) {
  const computeView = createOtherSatelliteView(eastDeg, pattern);
  return points.flatMap((point) => {
    const { dishGain, spreading } = computeView(point.sight);
    return dishGain > 0
      ? [
          {
            point,
            offAxisDbi: pattern(0) + toDb(dishGain),
            otherKm: point.sight.rangeKm / Math.sqrt(spreading),
          },
        ]
      : [];
  });
}

/** Returns the downlink C/I due to `neighbor`, modelled as in the plan: at its nominal slot, into an S.465 dish. */
function computeDownlinkCi(
  { scenario }: Satellite,
  points: readonly TestPoint[],
  neighbor: Neighbor,
  eastDeg: number,
) {
  const pattern = createTerminalPattern(scenario.terminal, scenario.antenna.frequencyGhz);
  const ratios = computeViews(points, eastDeg, pattern)
    .map(({ point, offAxisDbi, otherKm }) => ({
      isCenter: point.isCenter,
      db: round(
        point.eirpDbwMhz +
          pattern(0) -
          (neighbor.eirpDbwMhz + offAxisDbi) +
          2 * toDb(otherKm / point.sight.rangeKm),
        2,
      ),
    }))
    .sort((a, b) => a.db - b.db);
  const centers = ratios.filter(({ isCenter }) => isCenter);
  return { ciDb: ratios[0]?.db ?? null, ciCenterDb: centers[centers.length >> 1]?.db ?? null };
}

/**
 * Returns the worst-case ΔT/T on the four paths between two networks (RR Appendix 8).
 *
 * The user downlink and uplink belong to the forward and return links, so each is tested separately. Both satellites
 * are offset toward each other by their station-keeping tolerance. No polarisation discrimination is assumed.
 */
function computeNoiseRises(
  { scenario }: Satellite,
  worstTerminal: TransmittingStation,
  points: readonly TestPoint[],
  neighbor: Neighbor,
  eastDeg: number,
) {
  const { terminal, link, coordination } = scenario;
  const [downGhz, upGhz] = [scenario.antenna.frequencyGhz, terminal.uplinkFrequencyGhz];
  const nearestDeg = Math.sign(eastDeg) * Math.max(0, Math.abs(eastDeg) - 2 * coordination.stationKeepingDeg);
  const computeMaxRisePercent = (
    dish: Dish,
    ghz: number,
    noiseK: number,
    toPath: (view: ReturnType<typeof computeViews>[number]) => InterferingPath,
  ) => {
    const rises = computeViews(
      points,
      nearestDeg,
      createStationPattern(coordination.stationPattern, dish, ghz),
    ).map((view) => computeNoiseRiseK(toPath(view)));
    return rises.length === 0
      ? null
      : round((100 * rises.reduce((max, rise) => Math.max(max, rise))) / noiseK, 3);
  };
  return {
    deltaTPercent: computeMaxRisePercent(
      terminal,
      downGhz,
      terminal.noiseTemperatureK,
      ({ offAxisDbi, otherKm }) => ({
        eirpDbwMhz: neighbor.eirpDbwMhz,
        lossDb: computeFreeSpaceLossDb(downGhz, otherKm),
        receiveGainDbi: offAxisDbi,
      }),
    ),
    uplinkDeltaTPercent: computeMaxRisePercent(
      neighbor.dish,
      upGhz,
      link.satelliteNoiseTemperatureK,
      ({ offAxisDbi, point }) => ({
        eirpDbwMhz: neighbor.terminalPowerDbwMhz + offAxisDbi,
        lossDb: computeFreeSpaceLossDb(upGhz, point.sight.rangeKm),
        receiveGainDbi: point.gainDbi,
      }),
    ),
    causedDeltaTPercent: computeMaxRisePercent(
      neighbor.dish,
      downGhz,
      terminal.noiseTemperatureK,
      ({ offAxisDbi, point }) => ({
        eirpDbwMhz: point.eirpDbwMhz,
        lossDb: computeFreeSpaceLossDb(downGhz, point.sight.rangeKm),
        receiveGainDbi: offAxisDbi,
      }),
    ),
    // Only the neighbour's G/T is known, so it is used as the gain of a receiver at 1 K.
    causedUplinkDeltaTPercent: computeMaxRisePercent(worstTerminal, upGhz, 1, ({ offAxisDbi, otherKm }) => ({
      eirpDbwMhz: computeInputDensityDbwMhz(worstTerminal) + offAxisDbi,
      lossDb: computeFreeSpaceLossDb(upGhz, otherKm),
      receiveGainDbi: neighbor.gOverTDbK,
    })),
  };
}

export function createNeighborMeasurer(
  satellite: Satellite,
  worstTerminal: TransmittingStation,
): (neighbor: Neighbor) => NeighborResult {
  const points = listTestPoints(satellite);
  const arcDeg = getCoordinationArcDeg(computeLinkBands(satellite.scenario).userDownlink[0]);
  return (neighbor) => {
    const eastDeg = round(wrapLongitude(neighbor.slotDeg - satellite.slotDeg), 9);
    return {
      name: neighbor.name,
      longitudeDeg: neighbor.slotDeg,
      separationDeg: Math.abs(eastDeg),
      eirpDbwMhz: round(neighbor.eirpDbwMhz, 2),
      isInArc: arcDeg === null ? null : Math.abs(eastDeg) <= arcDeg,
      ...computeDownlinkCi(satellite, points, neighbor, eastDeg),
      ...computeNoiseRises(satellite, worstTerminal, points, neighbor, eastDeg),
    };
  };
}
