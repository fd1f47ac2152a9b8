import { round } from "../../base/numbers.js";
import { roundGbps, toDb, wrapLongitude } from "../../base/units.js";
import type { PopulationCount } from "../../demand/population.js";
import { computeCellDemandGbps } from "../../demand/site-demand.js";
import {
  getElevationDeg,
  intersectsEarth,
  projectToGround,
  traceLineOfSight,
} from "../../geo/orbit/line-of-sight.js";
import { roundPosition, roundRing } from "../../geo/polygon/polygon.js";
import { getColorChannel } from "../../grid/reuse.js";
import { toRoundedCiDb } from "../../metrics/ci-statistics.js";
import type { CellMetrics } from "../../metrics/measure-cells.js";
import type { SatelliteContext } from "../plan-context.js";
import type { Beam } from "../types.js";
import { findDominantDivision } from "./region-summary.js";

function computeBeamCenter({ slotDeg, arrangement }: SatelliteContext, index: number): Beam["center"] {
  const { axis } = arrangement.beams[index].cell;
  if (!intersectsEarth(axis)) return null;
  const [lon, lat] = projectToGround(slotDeg, axis);
  const sight = traceLineOfSight(axis);
  return {
    lon: round(wrapLongitude(lon), 5),
    lat: round(lat, 5),
    elevationDeg: round(getElevationDeg(sight), 3),
    slantRangeKm: round(sight.rangeKm, 2),
  };
}

/**
 * Returns the polarisation of a beam's channels or time slots, which overrides that of its colour. Undefined if it
 * has none.
 */
function getBlockPolarization(
  { resources, scenario }: SatelliteContext,
  index: number,
): Beam["polarization"] | undefined {
  const { channels, timeSlots } = resources[index];
  if (!channels && !timeSlots) return undefined;
  const count = scenario.allocation[timeSlots ? "timeSlots" : "channels"];
  const polarizations = new Set((timeSlots ?? channels)?.map((block) => (block > count ? "LHCP" : "RHCP")));
  return polarizations.size > 1 ? "both" : [...polarizations][0];
}

/** Rounds the rates of `beam` in place. Call it after the totals are summed. */
export function roundBeamRates(beam: Beam): Beam {
  const { capacityGbps, rainCapacityGbps, demandGbps, returnGbps } = beam;
  return Object.assign(
    beam,
    {
      capacityGbps: roundGbps(capacityGbps),
      rainCapacityGbps: rainCapacityGbps && roundGbps(rainCapacityGbps),
      demandGbps: roundGbps(demandGbps),
    },
    returnGbps && { returnGbps: roundGbps(returnGbps) },
  );
}

/** Returns the beam at `index`, with unrounded rates. */
export function summarizeBeam(
  context: SatelliteContext,
  index: number,
  metrics: CellMetrics,
  populationCount: PopulationCount,
): Beam {
  const { scenario, visible } = context;
  const { cell, color, name, edit, widthDeg, peakGain, scanLossDb, widening, zone } = context.beams[index];
  const { powerW, channels, timeSlots } = context.resources[index];
  const link = context.links[index];
  const region = findDominantDivision(cell, visible, "region");
  const peakGainDbi = toDb(peakGain);
  const population = populationCount.cells.get(cell.key)?.population ?? 0;
  const ciTotalWorstDb = round(-toDb(metrics.peak.total), 3);
  const { subBand, polarization } = getColorChannel(context.scheme, color);
  // Optional fields are assigned afterwards: a spread inside this literal is several times slower.
  const beam: Beam = {
    beam: index + 1,
    name,
    region: region === null ? null : context.area.regions[region].name,
    country: findDominantDivision(cell, visible, "country"),
    color: color + 1,
    subBand,
    polarization: getBlockPolarization(context, index) ?? polarization,
    beamwidthDeg: round(widthDeg, 6),
    powerW: round(powerW, 9),
    bandwidthMhz: round(link.bandwidthMhz, 4),
    axis: [round(cell.axis.u, 9), round(cell.axis.v, 9)],
    center: computeBeamCenter(context, index),
    outline: roundRing(cell.outline),
    anchor:
      edit === undefined
        ? roundPosition([wrapLongitude(cell.anchor[0]), cell.anchor[1]])
        : [scenario.layout.edits[edit].lon, scenario.layout.edits[edit].lat],
    ciCenterDb: toRoundedCiDb(metrics.center.coPolar),
    ciWorstDb: toRoundedCiDb(metrics.peak.coPolar),
    ciTotalCenterDb: round(-toDb(metrics.center.total), 3),
    ciTotalWorstDb,
    meetsTarget: ciTotalWorstDb >= scenario.interference.targetDb,
    interferers:
      scenario.interference.interferers === "all"
        ? "all"
        : context.evaluator.getInterferers(index).map((other) => other + 1),
    peakGainDbi: round(peakGainDbi, 3),
    eirpDbw: round(link.eirpDbw(peakGainDbi), 3),
    scanLossDb: round(scanLossDb, 3),
    widening: round(widening, 4),
    servedKm2: round(cell.servedKm2, 1),
    capacityGbps: metrics.rateMbps / 1000,
    rainCapacityGbps: metrics.rateInRainMbps === null ? null : metrics.rateInRainMbps / 1000,
    population: round(population, 3),
    demandGbps: computeCellDemandGbps(populationCount.cells.get(cell.key), scenario.demand),
  };
  return Object.assign(
    beam,
    channels && { channels: [...channels] },
    timeSlots && { timeSlots: [...timeSlots] },
    cell.boundary.length > 1 && { polygons: cell.polygons.map((polygon) => polygon.map(roundRing)) },
    zone !== undefined && { zone: zone + 1 },
  );
}
