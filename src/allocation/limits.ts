import { InputError } from "../base/input-error.js";
import { maxBy, round, sumBy } from "../base/numbers.js";
import { fromDb, toDb } from "../base/units.js";
import { getElevationDeg, intersectsEarth, traceLineOfSight } from "../geo/orbit/line-of-sight.js";
import { allocationMessages as messages } from "../i18n/catalogs/engine/allocation.js";
import { computeBandEdgesGhz } from "../link/downlink.js";
import { createMaxPfdCurve } from "../regulation/pfd-limits.js";
import type { Satellite } from "../system/types.js";
import { type BlockPlan, toAssignment } from "./blocks.js";
import type { Problem, SampleTable } from "./solver/problem.js";

export type Limits = Pick<
  Problem,
  "totalPowerW" | "maxBeamPowerW" | "litBeams" | "fluxLimitW" | "maxFeederBlocks"
>;

/** Memory limits: the solver stores the gain between every pair of beams and the interference in every block. */
const MAX_BEAM_COUNT = 3000;
const MAX_BEAM_BLOCK_COUNT = 400_000;
/** Margin for flux density peaks between sample points. */
const FLUX_MARGIN_DB = 0.15;
/** Noise-only margin above the most robust MODCOD, required throughout each cell. */
const CLOSING_MARGIN = fromDb(0.3);

/** Throws `InputError` if the satellite cannot be allocated with `plan`. The message gives the nearest valid value. */
export function checkLimits({ scenario, beams }: Satellite, plan: BlockPlan): void {
  const { mode, polarizations, blocksPerPolarization } = plan;
  const count = beams.length;
  if (count > MAX_BEAM_COUNT) throw new InputError(messages.tooManyBeams({ count, max: MAX_BEAM_COUNT }));
  if (mode !== "power" && count * polarizations * blocksPerPolarization > MAX_BEAM_BLOCK_COUNT) {
    const key = mode === "band" ? "allocation.channels" : "allocation.timeSlots";
    throw new InputError(
      messages.tooManyBlocks({ count, key, max: Math.floor(MAX_BEAM_BLOCK_COUNT / count / polarizations) }),
    );
  }
  if (mode === "power" && beams.some(({ overrides }) => overrides?.timeSlots))
    throw new InputError(messages.powerWithSlots());
  const { litBeams } = scenario.allocation;
  const minLitBeams = Math.ceil(count / blocksPerPolarization);
  if (mode === "hopping" && litBeams !== undefined && litBeams < minLitBeams)
    throw new InputError(
      messages.tooFewLit({ lit: litBeams, slots: blocksPerPolarization, count, min: minLitBeams }),
    );
  const { totalPowerW = Infinity } = scenario.link;
  const overrideTotalW = sumBy(beams, ({ overrides }) => overrides?.powerW ?? 0);
  if (mode === "power" && overrideTotalW > totalPowerW * (1 + 1e-9))
    throw new InputError(messages.ownPowerOverTotal({ own: round(overrideTotalW, 3), total: totalPowerW }));
}

/**
 * Returns, per beam and channel, the block power at which that beam alone reaches the flux density limit on its axis.
 */
function computeFluxLimitsW(
  { scenario, beams }: Satellite,
  { mode, blocksPerPolarization, blockMhz }: BlockPlan,
): Float64Array {
  const [lowGhz] = computeBandEdgesGhz(scenario.antenna.frequencyGhz, scenario.link);
  const bands = mode === "hopping" ? 1 : blocksPerPolarization;
  const getEdgeGhz = (edge: number) => round(lowGhz + (edge * blockMhz) / 1000, 9);
  const maxPfdCurves = Array.from({ length: bands }, (_, k) =>
    createMaxPfdCurve(scenario.coordination, [getEdgeGhz(k), getEdgeGhz(k + 1)]),
  );
  return new Float64Array(
    beams.flatMap(({ axis, cell, peakGain }) => {
      const rim = Array.from({ length: cell.rim.length / 2 }, (_, k) => [
        cell.rim[2 * k],
        cell.rim[2 * k + 1],
      ]);
      const [u, v] = maxBy(rim, ([u, v]) => -Math.hypot(u - axis.u, v - axis.v));
      const sight = traceLineOfSight(
        intersectsEarth(axis) ? axis : { u, v, w: Math.sqrt(1 - u * u - v * v) },
      );
      const perWattDb =
        -scenario.link.outputLossDb + toDb(peakGain / (4 * Math.PI * (1000 * sight.rangeKm) ** 2 * blockMhz));
      const elevationDeg = getElevationDeg(sight);
      const limits = maxPfdCurves.map((getMaxPfd) =>
        Math.fround(fromDb(getMaxPfd(elevationDeg) - perWattDb - FLUX_MARGIN_DB)),
      );
      return Array.from({ length: blocksPerPolarization }, (_, k) => limits[k % bands]);
    }),
  );
}

/** Beams do not pack into gateways with 100 % utilization. */
const GATEWAY_UTILIZATION = 0.98;

function computeFeederBlockLimit({ scenario, gateways: network }: Satellite, plan: BlockPlan): number {
  if (!network || plan.mode === "power") return Infinity;
  const { maxCount = Infinity, sites, spares, bandwidthMhz } = scenario.gateways;
  const maxWorkingCount = Math.min(maxCount, sites?.length ?? Infinity) - (spares === "auto" ? 0 : spares);
  const workingCount = network.working < network.needed ? network.working : Math.max(1, maxWorkingCount);
  return (
    (GATEWAY_UTILIZATION * workingCount * 2 * bandwidthMhz * plan.blocksPerPolarization) /
    scenario.link.bandwidthMhz
  );
}

export interface Budget {
  /** Total for all beams: the uniform plan's power before any other limit reduces it. */
  readonly totalPowerW: number;
  /** Back-off from the flux density limits. */
  readonly fluxBackOffDb: number;
}

export function computeAllocationLimits(
  uniform: Satellite,
  plan: BlockPlan,
  { totalPowerW, fluxBackOffDb }: Budget,
): Limits {
  const { link, allocation } = uniform.scenario;
  const fluxShare = Math.fround(fromDb(-fluxBackOffDb));
  return {
    totalPowerW,
    maxBeamPowerW: link.maxPowerPerBeamW ?? Infinity,
    litBeams: plan.mode === "hopping" ? allocation.litBeams : undefined,
    maxFeederBlocks: computeFeederBlockLimit(uniform, plan),
    fluxLimitW: computeFluxLimitsW(uniform, plan).map((limitW) => limitW * fluxShare),
  };
}

/** Weight of a protected town or site in the outage of its cell, relative to the whole cell. */
const PROTECTED_OUTAGE_SHARE = 0.2;

/**
 * Returns the samples at which the link must close, and each beam's range of power per block. The minimum closes the
 * link wherever the uniform plan's power can, so that a beam without demand causes no outage. `getMaxNoiseRatio`
 * returns the N/C available at that threshold.
 */
export function computeLinkLimits(
  { uniform, plan }: { uniform: Satellite; plan: BlockPlan },
  { start, noiseW, externalW, cellShare, siteShare, isProtected }: SampleTable,
  getMaxNoiseRatio: (beam: number) => number,
): Pick<Problem, "minBlockPowerW" | "maxBlockPowerW" | "mustClose" | "outageShare"> {
  const currentPowersW = plan.mode === "power" ? toAssignment(uniform, plan).blockPowerW : [];
  const { fadeMarginDb } = uniform.scenario.allocation;
  const mustClose = new Uint8Array(noiseW.length);
  const ranges = uniform.beams.map(({ overrides }, beam) => {
    const uniformW =
      currentPowersW[beam] ??
      (uniform.resources[beam].powerW * plan.blockMhz) / uniform.links[beam].bandwidthMhz;
    let [minW, closingW] = [1e-3 * uniformW, 1e-3 * uniformW];
    for (let s = start[beam]; s < start[beam + 1]; s++) {
      if (cellShare[s] + siteShare[s] + isProtected[s] === 0) continue;
      const sampleW = (CLOSING_MARGIN * (noiseW[s] + externalW[s])) / Math.max(1e-9, getMaxNoiseRatio(beam));
      closingW = Math.max(closingW, sampleW);
      mustClose[s] = Number(sampleW <= uniformW) || isProtected[s];
      minW = Math.max(minW, mustClose[s] ? Math.min(sampleW, uniformW) : uniformW / 10);
    }
    if (plan.mode === "power" && overrides?.powerW !== undefined) return [uniformW, uniformW];
    // A beam with few channels can put half of its uniform power into one channel.
    const availableW = plan.mode === "band" ? uniform.resources[beam].powerW / 2 : uniformW;
    const fadeW = fadeMarginDb ? Math.min(availableW, closingW * fromDb(fadeMarginDb)) : 0;
    return [Math.fround(Math.max(minW, fadeW)), Infinity];
  });
  return {
    minBlockPowerW: Float64Array.from(ranges, ([minW]) => minW),
    maxBlockPowerW: Float64Array.from(ranges, ([, maxW]) => maxW),
    mustClose,
    outageShare: cellShare.map((share, s) => mustClose[s] * share + isProtected[s] * PROTECTED_OUTAGE_SHARE),
  };
}
