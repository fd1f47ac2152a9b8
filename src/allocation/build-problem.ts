import { computeRelativeGain, MIN_GAIN } from "../antenna/patterns/pattern.js";
import { sumBy } from "../base/numbers.js";
import { fromDb } from "../base/units.js";
import { computeBeamStrength } from "../interference/evaluator.js";
import type { Receiver } from "../interference/receiver.js";
import type { Downlink } from "../link/downlink.js";
import { getModcodLadder } from "../link/modcods.js";
import type { SatelliteContext } from "../metrics/satellite-context.js";
import type { BeamDemand } from "./beam-demand.js";
import type { BlockPlan } from "./blocks.js";
import { computeLinkLimits, type Limits } from "./limits.js";
import type { SamplePoint } from "./sample-points.js";
import { computeCellMeans, listNeighbors } from "./solver/cell-means.js";
import {
  type CouplingOptions,
  computeCouplings,
  type GainModel,
  type SampleDirections,
  writeMeanGains,
} from "./solver/couplings.js";
import type { Problem, SampleTable } from "./solver/problem.js";

/** Inputs of `buildProblems`: the uniform plan, the block plan, the demands and the limits. */
export interface ProblemInputs {
  readonly uniform: SatelliteContext;
  readonly plan: BlockPlan;
  readonly demands: readonly BeamDemand[];
  readonly limits: Limits;
}

const COARSE_COUPLING_OPTIONS = { maxStrongCount: 18, strongLevel: 3e-4 };
const FINE_COUPLING_OPTIONS = { maxStrongCount: 24, strongLevel: 1e-4 };
/** Number of pairs of beam and cell whose mean gain is computed between progress reports. */
const PAIRS_PER_YIELD = 50_000;

function createGainModel({ uniform: { beams, scenario, evaluator }, plan }: ProblemInputs): GainModel {
  const { leak, terminalLeak } = evaluator.createReceiver(0).isolation;
  const peak = Float64Array.from(beams, (beam) => computeBeamStrength(beam, scenario.interference.pathLoss));
  const patterns = beams.map(({ pattern }) => pattern);
  const axes = beams.map(({ axis: { u, v, w } }) => ({ u, v, w }));
  const computeCrossGain: GainModel["computeCrossGain"] = (beam, { us, vs }, s, gain) => {
    const pattern = patterns[beam];
    if (pattern.kind === "radial" || !pattern.computeCrossGain) return leak * gain;
    return peak[beam] * pattern.computeCrossGain(us[s], vs[s]) + terminalLeak * gain;
  };
  return {
    peak,
    leak,
    computeGain: (beam, { us, vs, ws }, s) =>
      peak[beam] * Math.max(MIN_GAIN, computeRelativeGain(patterns[beam], axes[beam], us[s], vs[s], ws[s])),
    computeCrossGain: plan.polarizations === 2 ? computeCrossGain : undefined,
  };
}

/** Returns the I/C from other satellites at a sample point, on the spectrum segment where it is highest. */
function computeExternalInterference(receiver: Receiver, { u, v }: SamplePoint): number {
  const powers = receiver.computePowers(u, v);
  const sumExternalPower = (indices: readonly number[]) =>
    sumBy(indices, (k) => (receiver.sources[k].satellite > 0 ? powers[k] : 0));
  const maxPower = Math.max(
    ...receiver.pieces.map(
      ({ same, opposite }) => sumExternalPower(same) + receiver.isolation.leak * sumExternalPower(opposite),
    ),
  );
  return maxPower / Math.max(MIN_GAIN, powers[0]);
}

type PointsByCell = readonly (readonly SamplePoint[])[];

interface SampleSet {
  readonly samples: SampleTable;
  readonly directions: SampleDirections;
}

function tabulateSamples(
  { uniform, plan }: ProblemInputs,
  gains: GainModel,
  pointsByCell: PointsByCell,
): SampleSet {
  const { beams, links, resources, system } = uniform;
  const sampleCount = sumBy(pointsByCell, ({ length }) => length);
  const createColumn = () => new Float64Array(sampleCount);
  const directions = { us: createColumn(), vs: createColumn(), ws: createColumn() };
  const samples: SampleTable = {
    start: new Int32Array(beams.length + 1),
    cellShare: createColumn(),
    areaShare: createColumn(),
    siteShare: createColumn(),
    isProtected: createColumn(),
    noiseW: createColumn(),
    siteNoiseW: createColumn(),
    externalW: createColumn(),
    inverseGain: createColumn(),
    servingLeak: createColumn(),
  };
  const hasOtherSatellites = system.satellites.length + system.neighbors.length > 1;
  for (const [beam, cellPoints] of pointsByCell.entries()) {
    const link = links[beam];
    const receiver = hasOtherSatellites ? uniform.evaluator.createReceiver(beam) : null;
    const uniformW = (resources[beam].powerW * plan.blockMhz) / link.bandwidthMhz;
    const otherHops = computeOtherHops(link);
    let s = samples.start[beam];
    for (const point of cellPoints) {
      directions.us[s] = point.u;
      directions.vs[s] = point.v;
      directions.ws[s] = point.w;
      const gain = gains.computeGain(beam, directions, s);
      const cni = link.computeCni(
        (gain / gains.peak[beam]) * beams[beam].peakGain,
        point.rangeKm,
        point.sinElevation,
        0,
      );
      // Rounding to single precision removes the last-digit differences between JavaScript engines.
      samples.cellShare[s] = Math.fround(point.cellShare);
      samples.areaShare[s] = Math.fround(point.areaShare);
      samples.siteShare[s] = Math.fround(point.siteShare);
      samples.isProtected[s] = Number(point.isProtected);
      samples.noiseW[s] = Math.fround(uniformW * (1 / cni - otherHops));
      samples.siteNoiseW[s] = Math.fround(uniformW * point.noiseRatio);
      if (receiver)
        samples.externalW[s] = Math.fround(uniformW * computeExternalInterference(receiver, point));
      samples.inverseGain[s] = Math.fround(1 / gain);
      samples.servingLeak[s] = Math.fround((gains.computeCrossGain?.(beam, directions, s, gain) ?? 0) / gain);
      s++;
    }
    samples.start[beam + 1] = s;
  }
  return { samples, directions };
}

/** Returns the I/C from the other hops and the amplifier, which is all that limits `link` at infinite gain. */
function computeOtherHops(link: Downlink): number {
  return 1 / link.computeCni(Infinity, 1, 1, 0);
}

/**
 * Raises each beam's mean gain in a cell to its gain at the cell's protected points. A narrow beam can be weak on
 * average and still dominate at one town, where it must be among the strong couplings.
 */
function raiseGainsAtProtectedPoints(
  gains: GainModel,
  { samples: { start, isProtected }, directions }: SampleSet,
  meanGains: Float32Array,
): void {
  const beamCount = gains.peak.length;
  for (let cell = 0; cell < beamCount; cell++) {
    for (let s = start[cell]; s < start[cell + 1]; s++) {
      for (let beam = 0; isProtected[s] && beam < beamCount; beam++) {
        const index = beam * beamCount + cell;
        if (beam !== cell)
          meanGains[index] = Math.max(meanGains[index], gains.computeGain(beam, directions, s));
      }
    }
  }
}

function assembleProblem(
  inputs: ProblemInputs,
  gains: GainModel,
  { samples, directions }: SampleSet,
  meanGains: Float32Array,
  couplingOptions: CouplingOptions,
): Problem {
  const { uniform, plan, demands, limits } = inputs;
  const { beams, links, scenario } = uniform;
  const couplings = computeCouplings(samples, directions, gains, meanGains, couplingOptions);
  const otherHops = Float64Array.from(links, (link) => Math.fround(computeOtherHops(link)));
  const toFloat32Ratio = (db: number) => Math.fround(fromDb(db));
  const ladder = getModcodLadder(scenario.link.modcods).modcods.map(({ thresholdDb, bitsPerSymbol }) => ({
    cni: toFloat32Ratio(thresholdDb + scenario.link.marginDb),
    bitsPerSymbol,
  }));
  const adjacent = toFloat32Ratio(-scenario.interference.adjacentDb);
  return {
    mode: plan.mode,
    beams: beams.length,
    polarizations: plan.polarizations,
    blocksPerPolarization: plan.blocksPerPolarization,
    samples,
    couplings,
    means: computeCellMeans(samples),
    neighbors: listNeighbors(samples, couplings),
    demand: Float64Array.from(demands, ({ gbps }) => gbps / plan.gbpsPerBit),
    ladder,
    adjacent,
    otherHops,
    maxInterference: toFloat32Ratio(-scenario.interference.targetDb),
    peakGain: Float64Array.from(gains.peak, Math.fround),
    ...limits,
    ...computeLinkLimits(inputs, samples, (beam) => 1 / ladder[0].cni - adjacent - otherHops[beam]),
  };
}

/**
 * Builds the numeric allocation problem on a coarse and on a fine set of points. It queries each beam's pattern and link
 * budget, so it supports any antenna and link model.
 */
export async function buildProblems(
  inputs: ProblemInputs,
  points: Record<"coarse" | "fine", PointsByCell>,
  onProgress: (fraction: number) => Promise<void>,
): Promise<Record<"coarse" | "fine", Problem>> {
  const gains = createGainModel(inputs);
  const beamCount = gains.peak.length;
  const fineSet = tabulateSamples(inputs, gains, points.fine);
  const meanGains = new Float32Array(beamCount * beamCount);
  for (let beam = 0; beam < beamCount; beam++) {
    if (beam % Math.ceil(PAIRS_PER_YIELD / beamCount) === 0) await onProgress(beam / beamCount);
    writeMeanGains(gains, beam, fineSet.samples.start, fineSet.directions, meanGains);
  }
  raiseGainsAtProtectedPoints(gains, fineSet, meanGains);
  const coarseSet = tabulateSamples(inputs, gains, points.coarse);
  const coarse = assembleProblem(inputs, gains, coarseSet, meanGains.slice(), COARSE_COUPLING_OPTIONS);
  await onProgress(1);
  return { coarse, fine: assembleProblem(inputs, gains, fineSet, meanGains, FINE_COUPLING_OPTIONS) };
}
