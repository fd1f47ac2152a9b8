import { clamp, maxBy, sumBy } from "../../base/numbers.js";
import { Random } from "../../base/random.js";
import { BlockSearch } from "./block-search.js";
import { NO_OFFSET } from "./cell-means.js";
import { getSmoothedCurves } from "./curves.js";
import { MoveEstimator } from "./move-estimator.js";
import { MoveEvaluator } from "./move-evaluator.js";
import { MoveLimits } from "./move-limits.js";
import { Objective, Prices } from "./objective.js";
import {
  type AssignmentMetrics,
  computeFluxRatios,
  computeTargetShares,
  evaluateAssignment,
} from "./outcome.js";
import { PowerSearch } from "./power-search.js";
import { type Assignment, NO_BLOCK, type Problem, type TargetShares } from "./problem.js";
import { powFloat32, type RoundOptions } from "./schedule.js";
import { SpectrumState } from "./spectrum-state.js";

/** Margin of a repaired link above the most robust MODCOD, 0.5 dB, so that it also closes between sample points. */
const REPAIR_MARGIN = 1.12;

/** Returns the beams with a strong coupling into `cell`, and the offsets of their gains. */
function listSources({ neighbors: { start, beam, offset } }: Problem, cell: number) {
  return Array.from(beam.subarray(start[cell], start[cell + 1]), (source, k) => ({
    beam: source,
    offset: offset[start[cell] + k],
  })).filter((source) => source.offset !== NO_OFFSET);
}

/**
 * Restores the link at sample points where interference blocks it on every block, as a narrow beam can do inside a
 * wide cell. Removes the victim's least-interfered block from the interferers, strongest first, until the link
 * closes. This only reduces power and interference, so satisfied limits remain satisfied.
 */
function repairOutages(spectrum: SpectrumState, hasOutage: Uint8Array): void {
  const { samples, couplings, ladder, adjacent, otherHops, mustClose } = spectrum.problem;
  for (const cell of hasOutage.keys()) {
    if (!hasOutage[cell]) continue;
    const sources = listSources(spectrum.problem, cell);
    const first = samples.start[cell];
    const maxImpairmentW = spectrum.powerW[cell] * (1 / ladder[0].cni - adjacent - otherHops[cell]);
    for (let k = 0; first + k < samples.start[cell + 1]; k++) {
      const getImpairmentW = (block: number) =>
        spectrum.interferenceW[spectrum.getRowOffset(cell, block) + k] + samples.noiseW[first + k];
      const block = maxBy(spectrum.blocks[cell], (candidate) => -getImpairmentW(candidate));
      if (!mustClose[first + k]) continue;
      const getReceivedW = ({ beam, offset }: (typeof sources)[number]) =>
        spectrum.powerW[beam] * couplings.gain[offset + k];
      const strongestSources = sources
        .filter(
          ({ beam }) =>
            spectrum.holds[beam * spectrum.blockCount + block] && spectrum.blocks[beam].length > 1,
        )
        .filter((source) => getReceivedW(source) > 0.2 * maxImpairmentW)
        .sort((a, b) => getReceivedW(b) - getReceivedW(a));
      for (const { beam } of strongestSources) {
        if (REPAIR_MARGIN * getImpairmentW(block) <= maxImpairmentW) break;
        spectrum.releaseBlock(beam, block);
        spectrum.addInterference(beam, block, -spectrum.powerW[beam]);
      }
    }
  }
}

/** Initial prices of a search. They also determine the range of the prices. */
export type InitialPrices = Readonly<Pick<Prices, "power" | "area">>;

/** Limits the change of a price in one round. */
const LOAD_RANGE = [0.6, 1.5] as const;
/** The range is relative to the initial price. The minimum keeps power with no benefit from being allocated. */
const POWER_PRICE = { min: 0.01, max: 1e3, hoppingExponent: 1.5 };
/**
 * The minimum releases unused blocks. The price rises above `utilization` of the gateway capacity. A factor has little
 * effect near zero, so it is applied to the price plus `offset`.
 */
export const BLOCK_PRICE = { min: 0.01, max: 6, utilization: 0.95, offset: 0.5, exponent: 1.5 };
/** The range is relative to the initial price. `offset` keeps the load finite if the whole area must meet the target. */
const AREA_PRICE = { min: 0.01, max: 1e4, offset: 0.001, exponent: 0.5 };
/** A beam with more blocks gets more moves. */
const MOVE_WEIGHTS = { base: 0.6, perBlockShare: 4 };
/** Above this share of a binding total power, the remainder is distributed. */
const FULL_UTILIZATION = 0.9;
const MAX_FLUX_REDUCTIONS = 20;
/** Factor by which a beam that exceeds the flux density limit is set below it. */
const FLUX_BACKOFF = 1.005;

/** Improves an assignment in rounds, adjusting the prices until the constraints are just satisfied. */
export class LagrangianSearch {
  readonly spectrum: SpectrumState;
  readonly prices = new Prices();
  readonly limits: MoveLimits;
  /** As of the last round that was not approximate. */
  metrics: AssignmentMetrics;
  shares: TargetShares;
  private readonly objective: Objective;
  private readonly estimator: MoveEstimator;
  private readonly blockSearch: BlockSearch;
  private readonly powerSearch: PowerSearch;
  private isStarted = false;

  constructor(
    readonly problem: Problem,
    start: Assignment,
    private readonly initialPrices: InitialPrices,
    seed: number,
  ) {
    const random = new Random(seed);
    Object.assign(this.prices, initialPrices, { block: BLOCK_PRICE.min });
    this.spectrum = new SpectrumState(problem, start);
    this.objective = new Objective(this.spectrum, this.prices, getSmoothedCurves(problem.ladder, 3));
    this.limits = new MoveLimits(this.spectrum);
    this.estimator = new MoveEstimator(this.objective);
    const evaluator = new MoveEvaluator(this.objective, this.limits);
    this.blockSearch = new BlockSearch(this.objective, this.estimator, evaluator, this.limits, random);
    this.powerSearch = new PowerSearch(this.spectrum, evaluator, this.limits, random);
    this.metrics = evaluateAssignment(this.spectrum);
    this.shares = computeTargetShares(this.spectrum);
  }

  /** Whether the total power constraint is binding. */
  get isPowerLimited(): boolean {
    return this.prices.power > 2 * POWER_PRICE.min * this.initialPrices.power;
  }

  /** Returns whether total power, lit beam count and flux density are within their limits. */
  isFeasible(): boolean {
    const { spectrum, problem } = this;
    const litCount = Math.max(...spectrum.litCounts);
    const powerW = problem.mode === "hopping" ? litCount * spectrum.powerW[0] : spectrum.getTotalPowerW();
    return (
      litCount <= this.limits.litLimit &&
      powerW <= problem.totalPowerW * (1 + 1e-12) &&
      Math.max(...computeFluxRatios(spectrum)) <= 1
    );
  }

  /** Returns the used share of the total power, or in `hopping` mode of the slots' beam capacity. */
  private computeUtilization(): number {
    const { spectrum, problem } = this;
    const { litLimit } = this.limits;
    if (problem.mode !== "hopping") return spectrum.getTotalPowerW() / problem.totalPowerW;
    const meanW = spectrum.getTotalPowerW() / problem.blocksPerPolarization;
    return meanW / (litLimit === Infinity ? problem.totalPowerW : 0.99 * litLimit * spectrum.powerW[0]);
  }

  /** Moves the common power of lit beams toward the value where marginal gain equals price, within [`minW`, `maxW`]. */
  adaptCommonPower(minW: number, maxW: number): void {
    const { spectrum, objective } = this;
    const price =
      this.limits.litLimit === Infinity ? this.prices.power : POWER_PRICE.min * this.initialPrices.power;
    const step = powFloat32(
      clamp(sumBy(objective.commonSlope, Number) / (price * spectrum.getTotalPowerW()), 0.3, 3),
      0.12,
    );
    this.setCommonPower(Math.min(maxW, Math.max(minW, spectrum.powerW[0] * step)));
  }

  setCommonPower(powerW: number): void {
    const { spectrum } = this;
    spectrum.setCommonPower(powerW);
    if (2 * powerW <= this.problem.maxBeamPowerW) return;
    // At this power a beam cannot be lit in both polarizations simultaneously.
    for (const [beam, beamBlocks] of spectrum.blocks.entries()) {
      for (const block of [...beamBlocks]) {
        if (!beamBlocks.includes(spectrum.getOppositeBlock(block))) continue;
        spectrum.releaseBlock(beam, block);
        spectrum.addInterference(beam, block, -powerW);
      }
    }
  }

  /** Scales all powers so that they sum to `totalPowerW`. C/I is approximately unchanged. */
  private normalizePower(utilization: number): void {
    const { powerW, blocks } = this.spectrum;
    const { totalPowerW, minBlockPowerW } = this.problem;
    // Only power above each beam's minimum is scaled down, unless the minimums already exceed the total.
    const minW = sumBy(
      blocks.keys(),
      (beam) => blocks[beam].length * Math.min(powerW[beam], minBlockPowerW[beam]),
    );
    const preservesMinimum = utilization > 1 && minW <= totalPowerW * (1 + 1e-12);
    const factor = preservesMinimum
      ? Math.max(0, totalPowerW - minW) / (utilization * totalPowerW - minW || 1)
      : 1 / utilization;
    for (let beam = 0; beam < powerW.length; beam++) {
      const floorW = preservesMinimum ? Math.min(powerW[beam], minBlockPowerW[beam]) : 0;
      powerW[beam] = Math.min(
        floorW + (powerW[beam] - floorW) * factor,
        this.limits.getMaxPowerW(beam, NO_BLOCK, NO_BLOCK),
      );
    }
  }

  /** Reduces the power of beams whose cells exceed the flux density limit. Returns whether any did. */
  private reduceFlux(): boolean {
    const { spectrum, limits, problem } = this;
    const excess = computeFluxRatios(spectrum);
    const maxRatio = Math.max(...excess);
    if (maxRatio <= 1) return false;
    if (problem.mode === "hopping") this.setCommonPower(spectrum.powerW[0] / maxRatio / FLUX_BACKOFF);
    else {
      for (const [beam, ratio] of excess.entries()) {
        if (ratio <= 1) continue;
        spectrum.powerW[beam] /= ratio * FLUX_BACKOFF;
        const capW = limits.getMaxPowerW(beam, NO_BLOCK, NO_BLOCK);
        // A weak beam next to strong ones is not the cause, so its limit is reduced by at most 20 %.
        limits.fluxShare[beam] *= clamp(spectrum.powerW[beam] / capW, 0.8, 1);
      }
    }
    return true;
  }

  /** Visits every beam once. */
  private sweep({ temperature, movesPerBeam, powerStepCount }: RoundOptions): void {
    const { spectrum, estimator, powerSearch } = this;
    const { beams: beamCount, mode } = this.problem;
    // An eviction needs the estimates of its holder, which may not have been visited yet.
    for (let beam = 0; beam < beamCount && !this.isStarted; beam++) estimator.load(beam);
    this.isStarted = true;
    for (let beam = 0; beam < beamCount; beam++) {
      if (mode !== "power") {
        estimator.load(beam);
        const blockShare = spectrum.blocks[beam].length / spectrum.blockCount;
        const moveCount = movesPerBeam * (MOVE_WEIGHTS.base + MOVE_WEIGHTS.perBlockShare * blockShare);
        this.blockSearch.visitBeam(beam, moveCount, temperature);
      }
      if (mode === "hopping") continue;
      const slope = this.objective.computePowerSlope(beam);
      if (powerStepCount === 0) powerSearch.planStep(beam, slope);
      for (let n = 0; n < powerStepCount; n++) powerSearch.tryStep(beam, slope);
    }
    if (mode !== "hopping" && powerStepCount === 0) powerSearch.applyPlannedSteps();
  }

  /** Reduces powers until their sum and the flux density are within limits, and restores links that do not close. */
  private enforceLimits(utilization: number): void {
    const { spectrum, problem } = this;
    if (
      problem.mode !== "hopping" &&
      (utilization > 1 || (utilization > FULL_UTILIZATION && this.isPowerLimited))
    )
      this.normalizePower(utilization);
    spectrum.recompute();
    for (let attempt = 0; attempt < MAX_FLUX_REDUCTIONS && this.reduceFlux(); attempt++) spectrum.recompute();
    this.metrics = evaluateAssignment(spectrum);
    if (problem.mode === "power" || !this.metrics.hasOutage.includes(1)) return;
    repairOutages(spectrum, this.metrics.hasOutage);
    this.metrics = evaluateAssignment(spectrum);
  }

  /** Multiplies each price by a power of its constraint's load, which is 1 when the constraint is just satisfied. */
  private updatePrices(utilization: number, required: TargetShares, rate: number): void {
    const { prices, problem, initialPrices, shares } = this;
    const getFactor = (load: number, exponent: number) =>
      powFloat32(clamp(load, ...LOAD_RANGE), rate * exponent);
    prices.power = clamp(
      prices.power * getFactor(utilization, problem.mode === "hopping" ? POWER_PRICE.hoppingExponent : 1),
      POWER_PRICE.min * initialPrices.power,
      POWER_PRICE.max * initialPrices.power,
    );
    const feederLoad = this.spectrum.assignedCount / (BLOCK_PRICE.utilization * problem.maxFeederBlocks);
    prices.block = clamp(
      (prices.block + BLOCK_PRICE.offset) * getFactor(feederLoad, BLOCK_PRICE.exponent) - BLOCK_PRICE.offset,
      BLOCK_PRICE.min,
      BLOCK_PRICE.max,
    );
    const getAreaLoad = (key: keyof TargetShares) =>
      (1 + AREA_PRICE.offset - shares[key]) / (1 + AREA_PRICE.offset - required[key]);
    const areaPrice =
      prices.area *
      getFactor(Math.max(getAreaLoad("nominal"), getAreaLoad("mispointed")), AREA_PRICE.exponent);
    prices.area =
      required.nominal > 0
        ? clamp(areaPrice, AREA_PRICE.min * initialPrices.area, AREA_PRICE.max * initialPrices.area)
        : 0;
  }

  /** Runs one round, and then moves the prices toward the `required` shares. At zero temperature, it enforces the limits. */
  run(round: RoundOptions, required: TargetShares): void {
    const { spectrum, objective } = this;
    const isFinal = round.temperature === 0;
    this.prices.softness = round.softness;
    this.limits.overflowPrice = round.overflowPrice;
    objective.curves = getSmoothedCurves(this.problem.ladder, round.sharpness);
    objective.needed.set(this.metrics.needed);
    if (isFinal) objective.raiseOutagePrices(this.metrics.hasOutage);
    objective.refresh(round.isApproximate);
    this.sweep(round);

    const utilization = this.computeUtilization();
    if (isFinal) this.enforceLimits(utilization);
    else {
      spectrum.recompute(round.isApproximate);
      if (!round.isApproximate) this.metrics = evaluateAssignment(spectrum);
    }
    this.shares = computeTargetShares(spectrum);
    this.updatePrices(utilization, required, round.priceUpdateRate);
  }
}
