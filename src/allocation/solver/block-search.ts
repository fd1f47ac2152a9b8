import type { Random } from "../../base/random.js";
import type { MoveEstimator } from "./move-estimator.js";
import type { MoveEvaluator } from "./move-evaluator.js";
import type { MoveLimits } from "./move-limits.js";
import type { Objective } from "./objective.js";
import { NO_BLOCK } from "./problem.js";

/** Quantiles of the logarithm of a uniform variate. Single precision makes them equal in all JavaScript engines. */
const LOG_QUANTILES = Float32Array.from({ length: 256 }, (_, i) => Math.log((i + 0.5) / 256));
/** A move is evaluated if its estimated gain is within this distance of being accepted. */
const ESTIMATE_TOLERANCE = 0.05;
/** Deducted from the estimate of a swap, because most swaps of similar blocks gain nothing. */
const SWAP_COST = 0.08;
/** A rejected move's estimate is reduced by its error plus `margin`. The correction decays at each visit. */
const CORRECTION = { margin: 0.1, decay: 0.6 };

/**
 * Changes the blocks of one beam at a time. It estimates every move, evaluates only the most promising ones, and
 * accepts them by the criterion of Metropolis et al. (1953).
 */
export class BlockSearch {
  /** Per block, the gain that a move must reach in this visit, or infinity once one was tried. */
  private readonly minGains: Float64Array;
  /** Indexed by `beam * blockCount + block`: see `CORRECTION`. */
  private readonly corrections: Float64Array;
  /** The move that `selectMove` found. */
  private added = NO_BLOCK;
  private dropped = NO_BLOCK;
  private isEviction = false;

  constructor(
    private readonly objective: Objective,
    private readonly estimator: MoveEstimator,
    private readonly evaluator: MoveEvaluator,
    private readonly limits: MoveLimits,
    private readonly random: Random,
  ) {
    this.minGains = new Float64Array(objective.spectrum.blockCount);
    this.corrections = new Float64Array(objective.slopes.length);
  }

  /**
   * Tries up to `maxMoveCount` moves on `beam`, which the estimator has loaded. A loss of `temperature` is accepted with
   * probability 1/e.
   */
  visitBeam(beam: number, maxMoveCount: number, temperature: number): void {
    const { minGains, corrections, objective } = this;
    const { blockCount, powerW } = objective.spectrum;
    for (let block = 0; block < blockCount; block++) {
      minGains[block] = temperature * LOG_QUANTILES[this.random.below(LOG_QUANTILES.length)];
      corrections[beam * blockCount + block] *= CORRECTION.decay;
    }
    let isChanged = false;
    for (let n = 0; n < maxMoveCount; n++) {
      const surplus = this.selectMove(beam);
      if (surplus <= 0) break;
      const { added, dropped } = this;
      const block = added === NO_BLOCK ? dropped : added;
      const isAccepted = this.isEviction
        ? this.tryEviction(beam, block, minGains[block])
        : this.evaluator.tryMove(beam, added, dropped, powerW[beam], minGains[block]);
      minGains[block] = Infinity;
      if (!isAccepted) corrections[beam * blockCount + block] += surplus + CORRECTION.margin;
      else if (dropped !== NO_BLOCK) minGains[dropped] = Infinity;
      isChanged ||= isAccepted;
    }
    if (isChanged) objective.refreshCell(beam);
  }

  /** Selects the move whose estimated gain exceeds its threshold the most. Returns the surplus, or 0 if none does. */
  private selectMove(beam: number): number {
    const { objective, limits, minGains, corrections } = this;
    const { rate, cost, evictionRate, evictionCost, holderLoss } = this.estimator;
    const { blockCount, holds } = objective.spectrum;
    const { canOverflow } = limits;
    const blocks = objective.spectrum.blocks[beam];
    const base = beam * blockCount;
    const capacity = objective.capacity[beam];
    const baseline = objective.carried(beam, capacity) - ESTIMATE_TOLERANCE;

    let weakest = blocks[0];
    let dropSurplus = -Infinity;
    for (let k = 0; k < blocks.length; k++) {
      const block = blocks[k];
      const surplus =
        objective.carried(beam, capacity - rate[base + block]) +
        cost[base + block] +
        (canOverflow ? limits.computeOverflowGain(NO_BLOCK, block) : 0) -
        (baseline + minGains[block] + corrections[base + block]);
      if (surplus <= dropSurplus) continue;
      dropSurplus = surplus;
      weakest = block;
    }
    let best = blocks.length > 1 && dropSurplus > 0 ? dropSurplus : 0;
    this.setMove(NO_BLOCK, weakest, false);

    const remaining = capacity - rate[base + weakest];
    const swapSaving = minGains[weakest] === Infinity ? -Infinity : cost[base + weakest] - SWAP_COST;
    for (let block = 0, index = base; block < blockCount; block++, index++) {
      if (holds[index]) continue;
      const threshold = baseline + minGains[block] + corrections[index];
      const addSurplus =
        objective.carried(beam, capacity + rate[index]) -
        (cost[index] + threshold) +
        (canOverflow ? limits.computeOverflowGain(block, NO_BLOCK) : 0);
      const swapSurplus =
        objective.carried(beam, remaining + rate[index]) -
        (cost[index] + threshold - swapSaving) +
        (canOverflow ? limits.computeOverflowGain(block, weakest) : 0);
      const evictionSurplus =
        objective.carried(beam, capacity + evictionRate[block]) -
        (evictionCost[block] + holderLoss[block] + threshold);
      if (addSurplus <= best && swapSurplus <= best && evictionSurplus <= best) continue;
      best = Math.max(addSurplus, swapSurplus, evictionSurplus);
      this.setMove(
        block,
        best === swapSurplus ? weakest : NO_BLOCK,
        best === evictionSurplus && best > swapSurplus,
      );
    }
    return best;
  }

  private setMove(added: number, dropped: number, isEviction: boolean): void {
    this.added = added;
    this.dropped = dropped;
    this.isEviction = isEviction;
  }

  /**
   * Transfers `block` from its holder to `beam`. Neither half is accepted alone, because adjacent beams on one block
   * interfere strongly.
   */
  private tryEviction(beam: number, block: number, minGain: number): boolean {
    const { evaluator, estimator, objective } = this;
    const { spectrum } = objective;
    const holder = estimator.holder[block];
    const replacement = estimator.replacement[block];
    const holderW = spectrum.powerW[holder];
    // An earlier move of this visit may have changed the holder's blocks.
    const canRelease =
      replacement === NO_BLOCK
        ? spectrum.blocks[holder].length > 1
        : !spectrum.holds[holder * spectrum.blockCount + replacement];
    if (!canRelease || holderW > this.limits.getMaxPowerW(holder, replacement, block)) return false;
    const holderGain = evaluator.forceMove(holder, replacement, block);
    if (!evaluator.tryMove(beam, block, NO_BLOCK, spectrum.powerW[beam], minGain - holderGain)) {
      evaluator.forceMove(holder, block, replacement);
      return false;
    }
    estimator.recordEviction(beam, block);
    if (replacement !== NO_BLOCK) objective.refreshCell(holder);
    return true;
  }
}
