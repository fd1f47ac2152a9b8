import { type Curve, getSmoothedCurves } from "./curves.js";
import type { Objective } from "./objective.js";
import { NO_BLOCK } from "./problem.js";

/** A cell's mean interference stands for samples that differ by several dB, so its target step is smooth. */
const MEAN_SHARPNESS = 3;
/** A neighbor is worth evicting from a block if it alone causes this I/C. */
const MIN_EVICTED_INTERFERENCE = 0.01;
/** Typical marginal value of capacity, with which a beam's free blocks are ranked. */
const SPARE_RATE_VALUE = 0.7;
/** Added to the cost of moving a neighbor to its spare block, whose estimate may be outdated. */
const RELOCATION_COST = 0.1;

/**
 * Estimates what each block is worth to a beam, from cell means instead of samples. The loss of other cells is
 * linearized with `Objective.slopes`. One pass over the beam's neighbors rates all blocks, in less time than
 * `MoveEvaluator` needs for one move.
 */
export class MoveEstimator {
  /**
   * Indexed by `beam * blockCount + block`, as of the beam's last `load`: the beam's rate in the block, and the cost of
   * using it, which is its price and the loss of the other cells plus the beam's own penalty.
   */
  readonly rate: Float64Array;
  readonly cost: Float64Array;
  /** Per free block of the loaded beam: `rate` and `cost` if `holder` is evicted. */
  readonly evictionRate: Float64Array;
  readonly evictionCost: Float64Array;
  /** The loss of `holder` by that eviction, or infinity if there is none to evict. */
  readonly holderLoss: Float64Array;
  /** Per block, the strongest interferer of the loaded beam, and the block that it would move to or `NO_BLOCK`. */
  readonly holder: Int32Array;
  readonly replacement: Int32Array;
  /** Per beam, its best free block. */
  private readonly spareBlock: Int32Array;
  /** Per block, the mean interference in the loaded cell and the other cells' loss per watt, with the parts of `holder`. */
  private readonly interferenceW: Float64Array;
  private readonly victimCost: Float64Array;
  private readonly holderW: Float64Array;
  private readonly holderCost: Float64Array;
  private readonly belowTarget: Curve;

  constructor(private readonly objective: Objective) {
    const { problem, blockCount } = objective.spectrum;
    this.rate = new Float64Array(problem.beams * blockCount);
    this.cost = new Float64Array(problem.beams * blockCount);
    this.evictionRate = new Float64Array(blockCount);
    this.evictionCost = new Float64Array(blockCount);
    this.holderLoss = new Float64Array(blockCount);
    this.holder = new Int32Array(blockCount);
    this.replacement = new Int32Array(blockCount);
    this.spareBlock = new Int32Array(problem.beams).fill(NO_BLOCK);
    this.interferenceW = new Float64Array(blockCount);
    this.victimCost = new Float64Array(blockCount);
    this.holderW = new Float64Array(blockCount);
    this.holderCost = new Float64Array(blockCount);
    this.belowTarget = getSmoothedCurves(problem.ladder, MEAN_SHARPNESS).belowTarget;
  }

  load(beam: number): void {
    this.sumNeighbors(beam);
    this.rateBlocks(beam);
  }

  /** Removes `holder` from the estimates of `block`, which the loaded `beam` has taken from it. */
  recordEviction(beam: number, block: number): void {
    const index = beam * this.objective.spectrum.blockCount + block;
    this.rate[index] = this.evictionRate[block];
    this.cost[index] = this.evictionCost[block];
  }

  private sumNeighbors(beam: number): void {
    const { objective, interferenceW, victimCost, holder, holderW, holderCost } = this;
    const { spectrum, slopes, sideCost } = objective;
    const { blockCount, weakW, powerW } = spectrum;
    const { beams: beamCount, means, neighbors } = spectrum.problem;
    for (let block = 0; block < blockCount; block++) {
      interferenceW[block] = weakW[block * beamCount + beam] * means.inverseGain[beam];
      victimCost[block] = objective.prices.power + sideCost[block * beamCount + beam];
      holderW[block] = 0;
    }
    for (let k = neighbors.start[beam], end = neighbors.start[beam + 1]; k < end; k++) {
      const neighbor = neighbors.beam[k];
      const receivedW = powerW[neighbor] * neighbors.incoming[k];
      const gain = neighbors.outgoing[k];
      const blocks = spectrum.blocks[neighbor];
      for (let i = 0; i < blocks.length; i++) {
        const block = blocks[i];
        const cost = gain * slopes[neighbor * blockCount + block];
        interferenceW[block] += receivedW;
        victimCost[block] += cost;
        if (receivedW <= holderW[block]) continue;
        holder[block] = neighbor;
        holderW[block] = receivedW;
        holderCost[block] = cost;
      }
    }
  }

  private rateBlocks(beam: number): void {
    const { objective, interferenceW, victimCost, holderW, rate, cost, belowTarget } = this;
    const { spectrum, prices } = objective;
    const { blockCount, holds } = spectrum;
    const { means, adjacent, otherHops } = spectrum.problem;
    const rateCurve = objective.curves.rate;
    const blocks = spectrum.blocks[beam];
    const powerW = spectrum.powerW[beam];
    const perWatt = 1 / powerW;
    const impairment = means.noiseW[beam] * perWatt + adjacent + otherHops[beam];
    const targetScale = perWatt * objective.targetScale;
    const areaPrice = prices.area * means.areaShare[beam];
    let worstW = 0;
    for (let k = 0; k < blocks.length; k++)
      if (interferenceW[blocks[k]] > worstW) worstW = interferenceW[blocks[k]];
    const currentPenalty = areaPrice * belowTarget.at(worstW * targetScale);

    let spareBlock = NO_BLOCK;
    let spareValue = -Infinity;
    for (let block = 0, index = beam * blockCount; block < blockCount; block++, index++) {
      const blockCost = prices.block + powerW * victimCost[block];
      if (holds[index]) {
        rate[index] = objective.blockRates[index];
        cost[index] = blockCost + objective.blockPenalty[index];
        continue;
      }
      const receivedW = interferenceW[block];
      rate[index] = rateCurve.at(receivedW * perWatt + impairment);
      cost[index] =
        blockCost + Math.max(0, areaPrice * belowTarget.at(receivedW * targetScale) - currentPenalty);
      const value = SPARE_RATE_VALUE * rate[index] - cost[index];
      if (value > spareValue) {
        spareValue = value;
        spareBlock = block;
      }
      this.holderLoss[block] = Infinity;
      if (holderW[block] * perWatt < MIN_EVICTED_INTERFERENCE) continue;
      const remainingW = receivedW - holderW[block];
      this.evictionRate[block] = rateCurve.at(remainingW * perWatt + impairment);
      this.evictionCost[block] =
        blockCost -
        powerW * this.holderCost[block] +
        Math.max(0, areaPrice * belowTarget.at(remainingW * targetScale) - currentPenalty);
      this.holderLoss[block] = this.estimateHolderLoss(block);
    }
    this.spareBlock[beam] = spareBlock;
  }

  /** Returns the loss if `holder` releases `block`, or moves to its spare block if that is better. Sets `replacement`. */
  private estimateHolderLoss(block: number): number {
    const { objective, rate, cost } = this;
    const { blockCount, blocks, holds } = objective.spectrum;
    const holder = this.holder[block];
    const spare = this.spareBlock[holder];
    const base = holder * blockCount;
    const capacity = objective.capacity[holder];
    const remaining = capacity - rate[base + block];
    const releaseValue = blocks[holder].length > 1 ? objective.carried(holder, remaining) : -Infinity;
    const relocationValue =
      spare === NO_BLOCK || holds[base + spare]
        ? -Infinity
        : objective.carried(holder, remaining + rate[base + spare]) - cost[base + spare] - RELOCATION_COST;
    this.replacement[block] = relocationValue > releaseValue ? spare : NO_BLOCK;
    const carried = objective.cellValue[holder] + objective.penalty[holder];
    return carried - cost[base + block] - Math.max(releaseValue, relocationValue);
  }
}
