import { sumBy } from "../base/numbers.js";
import { type RunOptions, reportProgressAndYield } from "../base/progress.js";
import type { Site } from "../base/site.js";
import { fromDb } from "../base/units.js";
import { computeLineOfSight, getElevationDeg } from "../geo/orbit/line-of-sight.js";
import { getCellWeight } from "../grid/cell.js";
import { planMessages } from "../i18n/catalogs/engine/plan.js";
import type { Message } from "../i18n/message.js";
import { CiDistribution } from "../interference/ci-distribution.js";
import { exceedsLimitWhenShifted } from "../interference/pointing.js";
import type { SiteWeather } from "../link/weather.js";
import { hasRainData } from "../propagation/load-climate.js";
import { getCellSky, getSkyInDirection } from "../system/conditions.js";
import { type CellMeasurer, createCellMeasurer, type InterferenceRatios } from "./cell-measurer.js";
import { type SampledCell, sampleCell } from "./cell-samples.js";
import { findServingBeam, type SatelliteContext } from "./satellite-context.js";
import { fitReceiverToCell, getPointingShifts } from "./worst-case.js";

/** Maximum number of sites sampled to find a beam's median fade. */
const MAX_MEDIAN_SITE_COUNT = 33;

function hasClimateOverride({ rainRateMmH, rainHeightKm, altitudeM }: Site): boolean {
  return (rainRateMmH ?? rainHeightKm ?? altitudeM) !== undefined;
}

/**
 * Returns a function that resolves the `SiteWeather` used for a beam's capacity in rain: that of its median site if
 * user sites override rain or altitude, otherwise that at the centroid of its served area. The function returns
 * undefined if weather does not affect the result.
 */
function createBeamSkyResolver(
  context: SatelliteContext,
): (beam: number, sampled: SampledCell) => SiteWeather | undefined {
  const { scenario, weather, slotDeg, beams, settlements } = context;
  const sitesByBeam: Site[][] = [];
  for (const site of scenario.demand.sites ? settlements.filter(hasClimateOverride) : []) {
    const beam = findServingBeam(context, site);
    if (beam < 0) continue;
    sitesByBeam[beam] ??= [];
    sitesByBeam[beam].push(site);
  }

  function findMedianSky(sites: readonly Site[]): SiteWeather | undefined {
    const step = Math.ceil(sites.length / MAX_MEDIAN_SITE_COUNT);
    const skies = sites
      .filter((_, i) => i % step === 0)
      .map((site) =>
        weather.getSiteWeather(
          site,
          Math.max(0, getElevationDeg(computeLineOfSight(slotDeg, site.lon, site.lat))),
          false,
        ),
      )
      .filter(({ fade }) => fade)
      .sort((a, b) => (a.fade?.fadeDb ?? 0) - (b.fade?.fadeDb ?? 0));
    return skies[skies.length >> 1];
  }

  return (beam, sampled) => {
    const siteSky = sitesByBeam[beam] && findMedianSky(sitesByBeam[beam]);
    if (siteSky || sampled.count === 0 || !(weather.isItu || hasRainData(context.scenario.rain)))
      return siteSky;
    // The centroid of a coastal or border cell can lie outside the climate estimate's domain.
    if (scenario.rain.climate === "estimate") return getCellSky(context, beams[beam].cell);
    const { u, v } = sampled.computeCentroid();
    return getSkyInDirection(context, u, v);
  };
}

export interface CellMetrics {
  readonly center: InterferenceRatios;
  readonly peak: InterferenceRatios;
  readonly rateMbps: number;
  /** Null if the rain rate is unknown. */
  readonly rateInRainMbps: number | null;
}

/** Measurements of all cells. Fractions are relative to the served area. */
export interface CellMeasurements {
  readonly cells: readonly CellMetrics[];
  readonly coPolar: CiDistribution;
  readonly total: CiDistribution;
  /** Fraction where total C/I meets the target: with no pointing error, and for every offset within the error. */
  readonly meetsTargetFraction: number;
  readonly meetsTargetPointingFraction: number;
  /** Fraction where no MODCOD closes: in clear sky, and under each beam's fade. */
  readonly outageFraction: number;
  readonly rainOutageFraction: number;
  /** Warnings about weather data. */
  readonly warnings: readonly Message[];
  /** The measurer that produced these values. */
  readonly measurer: CellMeasurer;
}

/** Approximate number of beams summed over cells between progress reports. */
const SOURCES_PER_YIELD = 1000;

/** Calls `visitCell` for each beam index, and reports progress periodically. */
async function forEachCell(
  { beams }: SatelliteContext,
  measurer: CellMeasurer,
  runOptions: RunOptions,
  visitCell: (beam: number) => void,
): Promise<void> {
  for (let beam = 0, lastYieldWork = -Infinity; beam < beams.length; beam++) {
    if (measurer.workCount - lastYieldWork >= SOURCES_PER_YIELD) {
      await reportProgressAndYield(runOptions, planMessages.measuringCells(), beam / beams.length);
      lastYieldWork = measurer.workCount;
    }
    visitCell(beam);
  }
}

/** Half a bin of `CiDistribution`. Adding it rounds C/I down, so a level that just misses a target never reaches it. */
const HALF_BIN = fromDb(0.005);

/**
 * Measures every cell: C/I at its centre and at its minimum, and C/I and rate over its served area. If there is a
 * pointing error, `mispointedCi` receives the total C/I of each sample at its worst pointing offset.
 */
export async function measureCells(
  context: SatelliteContext,
  runOptions: RunOptions,
  mispointedCi?: CiDistribution,
): Promise<CellMeasurements> {
  const { beams, links, scenario } = context;
  const measurer = createCellMeasurer(context);
  const maxInterference = fromDb(-scenario.interference.targetDb);
  const [coPolar, total] = [new CiDistribution(), new CiDistribution()];
  const weights = { all: 0, belowTarget: 0, belowTargetFraction: 0, outage: 0, rainOutage: 0 };
  const resolveSky = createBeamSkyResolver(context);
  const warnings: Message[] = [];

  function measureCell(beam: number): CellMetrics {
    const { cell, peakGain } = beams[beam];
    const sampled = measurer.sampled(beam);
    const { center, peak } = measurer.extremes(beam);
    const sky = resolveSky(beam, sampled);
    const fade = sky?.fade;
    if (sky) warnings.push(...sky.warnings());
    const cellWeight = getCellWeight(cell, context.visible);
    let rateMbps = 0;
    let rateInRainMbps = 0;
    for (let i = 0; i < sampled.count; i++) {
      const share = sampled.share(i);
      const weight = share * cellWeight;
      const rate = sampled.rateMbps(i, links[beam], peakGain);
      const rateInRain = fade ? sampled.rateMbps(i, links[beam], peakGain, fade) : rate;
      rateMbps += share * rate;
      rateInRainMbps += share * rateInRain;
      coPolar.add(sampled.coPolar(i), weight);
      total.add(sampled.total(i), weight);
      weights.all += weight;
      if (rate === 0) weights.outage += weight;
      if (rateInRain === 0) weights.rainOutage += weight;
      if (sampled.total(i) > maxInterference) weights.belowTarget += weight;
    }
    if (mispointedCi && scenario.satellite.pointingErrorDeg > 0) {
      measurer.mispointedTotals(beam).forEach((worstTotal, i) => {
        const weight = sampled.share(i) * cellWeight;
        mispointedCi.add(HALF_BIN * worstTotal, weight);
        if (worstTotal > maxInterference) weights.belowTargetFraction += weight;
      });
    } else weights.belowTargetFraction += measurer.belowTargetFraction(beam) * cellWeight;
    const isRainKnown = fade || (hasRainData(context.scenario.rain) && sampled.count === 0);
    return { center, peak, rateMbps, rateInRainMbps: isRainKnown ? rateInRainMbps : null };
  }

  const cells: CellMetrics[] = [];
  await forEachCell(context, measurer, runOptions, (beam) => cells.push(measureCell(beam)));

  const toFraction = (weight: number) => (weights.all > 0 ? weight / weights.all : 0);
  return {
    cells,
    coPolar,
    total,
    meetsTargetFraction: toFraction(weights.all - weights.belowTarget),
    meetsTargetPointingFraction: toFraction(Math.max(0, weights.all - weights.belowTargetFraction)),
    outageFraction: toFraction(weights.outage),
    rainOutageFraction: toFraction(weights.rainOutage),
    warnings,
    measurer,
  };
}

const ESTIMATE_CELL_COUNT = 150;
const ESTIMATE_SAMPLE_COUNT = 2000;
/** The estimate's error is rarely more than half this value. */
const ESTIMATE_MARGIN = 0.1;

/** Estimates the fraction of the cell of `beam` that meets the C/I target, from about `sampleCount` points. */
export function estimateCellTargetFraction(
  context: SatelliteContext,
  beam: number,
  sampleCount: number,
): number {
  const limit = fromDb(-context.scenario.interference.targetDb);
  const shifts = getPointingShifts(context, beam);
  const samples = sampleCell(context.beams[beam].cell, sampleCount, beam);
  const direct = context.evaluator.createReceiver(beam);
  const passing = samples.filter(({ u, v }) => direct.computeRatio("total", u, v) <= limit);
  const receiver = fitReceiverToCell(context, beam, direct, (passing.length * shifts.length) / 2);
  return sumBy(passing, ({ u, v, share }) =>
    exceedsLimitWhenShifted(receiver, u, v, shifts, limit) ? 0 : share,
  );
}

/** Estimates the area fraction that meets the C/I target from a subset of evenly spaced cells. */
function estimateTargetFraction(context: SatelliteContext): number {
  const { beams, visible } = context;
  const cellCount = Math.min(ESTIMATE_CELL_COUNT, beams.length);
  let [totalWeight, passingWeight] = [0, 0];
  for (let i = 0; i < cellCount; i++) {
    const beam = Math.floor(((i + 0.5) * beams.length) / cellCount);
    const weight = getCellWeight(beams[beam].cell, visible);
    totalWeight += weight;
    passingWeight +=
      weight * estimateCellTargetFraction(context, beam, Math.ceil(ESTIMATE_SAMPLE_COUNT / cellCount));
  }
  return totalWeight > 0 ? passingWeight / totalWeight : 1;
}

/**
 * Returns the fraction of the served area whose total C/I meets the target under pointing error. Returns the fast
 * estimate instead if it is more than `ESTIMATE_MARGIN` below `requiredFraction`.
 */
export async function computeTargetFraction(
  context: SatelliteContext,
  requiredFraction: number,
  runOptions: RunOptions,
): Promise<number> {
  const measurer = createCellMeasurer(context);
  const estimate = measurer.memoize("estimated share", () => estimateTargetFraction(context));
  return estimate < requiredFraction - ESTIMATE_MARGIN
    ? estimate
    : measureTargetFraction(context, runOptions);
}

/** Returns the fraction of the served area whose total C/I meets the target under pointing error. */
export async function measureTargetFraction(
  context: SatelliteContext,
  runOptions: RunOptions,
): Promise<number> {
  const measurer = createCellMeasurer(context);
  let [totalWeight, failingWeight] = [0, 0];
  await forEachCell(context, measurer, runOptions, (beam) => {
    const weight = getCellWeight(context.beams[beam].cell, context.visible);
    totalWeight += weight;
    failingWeight += weight * measurer.belowTargetFraction(beam);
  });
  return totalWeight > 0 ? Math.max(0, 1 - failingWeight / totalWeight) : 0;
}
