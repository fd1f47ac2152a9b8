import { round, sumBy } from "../../base/numbers.js";
import { roundGbps } from "../../base/units.js";
import type { PopulationCount } from "../../demand/population.js";
import { computeTotalAreaKm2 } from "../../geo/area/service-area.js";
import { computeVisibleFraction } from "../../geo/area/visible-area.js";
import { formatMessage, joinSentences } from "../../i18n/format-message.js";
import { getSpacingDeg } from "../../layout/tiling.js";
import { trimByWeight } from "../../layout/trim.js";
import { computeRequiredGatewayCount, getCapacityNotes } from "../../link/capacity.js";
import type { CiStatistics } from "../../metrics/ci-statistics.js";
import type { CellMeasurements } from "../../metrics/measure-cells.js";
import { summarizeIdealAntenna } from "../../system/antennas/ideal-summary.js";
import type { AntennaSummary } from "../../system/antennas/types.js";
import { computeMeanBandwidthMhz, computePeakPowerW } from "../../system/carriers.js";
import { computeDcPowerW } from "../../system/satellite.js";
import type { ShapedLayout } from "../../system/types.js";
import type { SatelliteContext } from "../plan-context.js";
import type { Beam, CapacitySummary, DemandSummary } from "../types.js";

/** Returns the antenna's beamwidth, or the narrowest beam's if every beam has a width of its own. */
export function getNominalWidthDeg({ scenario, antenna, beams }: ShapedLayout): number {
  if (!scenario.layout.beams || beams.some(({ widthDeg }) => widthDeg === antenna.beamwidthDeg))
    return antenna.beamwidthDeg;
  return beams.reduce((minDeg, { widthDeg }) => Math.min(minDeg, widthDeg), Infinity);
}

export function summarizePlanAntenna({
  realAntenna,
  scenario,
  antenna,
  scheme,
  beams,
}: ShapedLayout): AntennaSummary {
  if (realAntenna) return realAntenna;
  const { layout } = scenario;
  const isLattice = !layout.beams && beams.every(({ widthDeg }) => widthDeg === antenna.beamwidthDeg);
  const spacingDeg = getSpacingDeg(layout, antenna.beamwidthDeg);
  return summarizeIdealAntenna(
    scenario.antenna,
    beams,
    isLattice ? { spacingDeg, colors: scheme.colors } : null,
  );
}

export function summarizeCapacity(
  context: SatelliteContext,
  beams: readonly Beam[],
  { outageFraction, rainOutageFraction }: CellMeasurements,
): CapacitySummary {
  const { carriers, scenario, feeders } = context;
  const allBeamsMhz = computeMeanBandwidthMhz(carriers);
  const isRainKnown = beams.every(({ rainCapacityGbps }) => rainCapacityGbps !== null);
  return {
    totalGbps: roundGbps(sumBy(beams, (beam) => beam.capacityGbps)),
    rainGbps: isRainKnown ? roundGbps(sumBy(beams, (beam) => beam.rainCapacityGbps ?? 0)) : null,
    powerW: round(computePeakPowerW(carriers), 3),
    dcPowerW: round(computeDcPowerW(context), 3),
    returnGbps: feeders ? roundGbps(sumBy(beams, (beam) => beam.returnGbps ?? 0)) : null,
    reuseGain: round(allBeamsMhz / scenario.link.bandwidthMhz, 3),
    beamBandwidthMhz: round(allBeamsMhz / beams.length, 3),
    gatewaysNeeded:
      context.gateways?.needed ?? computeRequiredGatewayCount(allBeamsMhz, scenario.gateways.bandwidthMhz),
    outageFraction: round(outageFraction, 6),
    rainOutageFraction: isRainKnown ? round(rainOutageFraction, 6) : null,
    note: formatMessage(joinSentences(...getCapacityNotes(scenario))),
  };
}

export function summarizeDemand(
  { scenario }: SatelliteContext,
  beams: readonly Beam[],
  populationCount: PopulationCount,
): DemandSummary {
  const getPopulation = ({ population }: Beam) => population;
  const covered = sumBy(beams, getPopulation);
  return {
    source: scenario.demand.sites ? "sites" : "towns",
    population: round(populationCount.population, 3),
    coveredPopulation: round(covered, 3),
    demandGbps: roundGbps(sumBy(beams, (beam) => beam.demandGbps)),
    carriedGbps: roundGbps(sumBy(beams, (beam) => Math.min(beam.demandGbps, beam.capacityGbps))),
    overloadedBeams: beams.filter((beam) => beam.demandGbps > beam.capacityGbps).length,
    // Listed towns omit the countryside, so only the user's own demand can show that a beam is empty.
    emptyBeams: !scenario.demand.sites
      ? 0
      : beams.filter((beam) => beam.population === 0 && beam.demandGbps === 0).length,
    beamsFor95Percent: covered > 0 ? trimByWeight(beams, getPopulation, 0.95).length : 0,
  };
}

/** Returns the fraction of the service area above the elevation mask: by area, or by point count if it has no area. */
function computeTotalVisibleFraction({ area, visible }: SatelliteContext): number {
  if (area.regions.every((_, region) => computeVisibleFraction(area, visible, region) === 1)) return 1;
  const totalKm2 = computeTotalAreaKm2(area);
  return Math.min(
    1,
    totalKm2 > 0
      ? visible.areaKm2 / totalKm2
      : visible.pointCount / sumBy(area.parts, ({ points }) => points.length),
  );
}

/** Rounds an on-target `fraction`, and keeps it below 1 if the search for the minimum C/I found a region that sampling missed. */
export function roundTargetFraction(
  context: SatelliteContext,
  fraction: number,
  ciTotal: CiStatistics,
): number {
  const isMetEverywhere = (ciTotal.worstDb ?? Infinity) >= context.scenario.interference.targetDb;
  return round(Math.min(fraction, isMetEverywhere ? 1 : 0.9999), 6);
}

/** Returns the fraction of the whole service area that is served and meets the C/I target under pointing error. */
export function computeTargetAreaFraction(
  context: SatelliteContext,
  { meetsTargetPointingFraction }: CellMeasurements,
  ciTotal: CiStatistics,
): number {
  const fraction =
    meetsTargetPointingFraction *
    (1 - context.arrangement.uncoveredFraction) *
    computeTotalVisibleFraction(context);
  return roundTargetFraction(context, fraction, ciTotal);
}
