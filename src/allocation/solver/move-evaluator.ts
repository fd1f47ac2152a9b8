import type { MoveLimits } from "./move-limits.js";
import type { Objective } from "./objective.js";
import { NO_BLOCK } from "./problem.js";

/**
 * Evaluates a move on one beam: adding a block, dropping a block, changing the power, or a combination, at every
 * sample of the cells that it affects.
 */
export class MoveEvaluator {
  private beam = 0;
  private added = NO_BLOCK;
  private dropped = NO_BLOCK;
  private powerW = 0.5;
  /** Blocks in which the beam's power changes, and the power delta of every block. */
  private readonly changed: Int32Array;
  private changedCount = 0;
  private readonly deltaW: Float64Array;
  /** Cells affected by the move, and their staged values. */
  private readonly affectedCells: Int32Array;
  private affectedCount = 0;
  private readonly capacity: Float64Array;
  private readonly cellValue: Float64Array;
  private readonly penalty: Float64Array;
  private readonly worstW: Float64Array;

  /** Staged block rates, and their indices in `Objective.blockRates`. */
  private readonly rates: Float64Array;
  private readonly rateIndices: Int32Array;
  private rateCount = 0;

  constructor(
    private readonly objective: Objective,
    private readonly limits: MoveLimits,
  ) {
    const { blockCount, problem } = objective.spectrum;
    this.changed = new Int32Array(blockCount + 1);
    this.deltaW = new Float64Array(blockCount);
    this.affectedCells = new Int32Array(problem.beams);
    this.capacity = new Float64Array(problem.beams);
    this.cellValue = new Float64Array(problem.beams);
    this.penalty = new Float64Array(problem.beams);
    this.worstW = new Float64Array(objective.worstW.length);
    this.rates = new Float64Array(objective.blockRates.length);
    this.rateIndices = new Int32Array(objective.blockRates.length);
  }

  /** Applies a move if it gains at least `minGain`, with the power nearest to `requestedW` that the limits permit. */
  tryMove(beam: number, added: number, dropped: number, requestedW: number, minGain: number): boolean {
    const { mode, minBlockPowerW } = this.objective.spectrum.problem;
    const minW = mode === "hopping" ? requestedW : minBlockPowerW[beam];
    const maxW = this.limits.getMaxPowerW(beam, added, dropped);
    if (maxW < minW && added !== NO_BLOCK) return false;
    const powerW = Math.min(maxW, Math.max(requestedW, minW));
    const isAccepted = this.evaluateMove(beam, added, dropped, powerW, minGain) >= minGain;
    if (isAccepted) this.apply();
    return isAccepted;
  }

  /** Applies a move at the beam's current power, and returns its gain. */
  forceMove(beam: number, added: number, dropped: number): number {
    const gain = this.evaluateMove(beam, added, dropped, this.objective.spectrum.powerW[beam], -Infinity);
    this.apply();
    return gain;
  }

  /** Stages a move and returns its gain. Stops with an overestimate once that is below `minGain`. */
  private evaluateMove(
    beam: number,
    added: number,
    dropped: number,
    powerW: number,
    minGain: number,
  ): number {
    const { objective } = this;
    const { spectrum } = objective;
    const oldW = spectrum.powerW[beam];
    for (let k = 0; k < this.changedCount; k++) this.deltaW[this.changed[k]] = 0;
    this.beam = beam;
    this.added = added;
    this.dropped = dropped;
    this.powerW = powerW;
    this.changedCount = 0;
    this.affectedCount = 0;
    this.rateCount = 0;

    let gain = this.limits.computeOverflowGain(added, dropped);
    if (dropped !== NO_BLOCK) gain += this.setPower(dropped, oldW, 0);
    if (powerW !== oldW) {
      for (const block of spectrum.blocks[beam])
        if (block !== dropped) gain += this.setPower(block, oldW, powerW);
    }
    if (added !== NO_BLOCK) {
      gain += this.setPower(added, 0, powerW);
      spectrum.computeRow(beam, added);
    }
    gain += this.evaluateServingCell();

    // Cells that may improve are evaluated first. After them the gain can only decrease, which allows an early exit.
    const { start, cell, offset } = spectrum.problem.couplings;
    const reducedCount =
      powerW < oldW ? this.changedCount - (added === NO_BLOCK ? 0 : 1) : dropped === NO_BLOCK ? 0 : 1;
    if (reducedCount > 0) {
      for (let k = start[beam]; k < start[beam + 1]; k++)
        if (this.hasChangedBlock(cell[k], 0, reducedCount))
          gain += this.evaluateVictimCell(cell[k], offset[k]);
    }
    for (let k = start[beam]; k < start[beam + 1] && gain >= minGain; k++) {
      if (
        this.hasChangedBlock(cell[k], reducedCount, this.changedCount) &&
        !this.hasChangedBlock(cell[k], 0, reducedCount)
      )
        gain += this.evaluateVictimCell(cell[k], offset[k]);
    }
    return gain;
  }

  /** Commits the last fully evaluated move. */
  private apply(): void {
    const { objective, beam } = this;
    const { spectrum } = objective;
    const { samples } = spectrum.problem;
    for (let k = 0; k < this.changedCount; k++)
      spectrum.addInterference(beam, this.changed[k], this.deltaW[this.changed[k]]);
    for (let k = 0; k < this.rateCount; k++) objective.blockRates[this.rateIndices[k]] = this.rates[k];
    if (this.dropped !== NO_BLOCK) spectrum.releaseBlock(beam, this.dropped);
    if (this.added !== NO_BLOCK) spectrum.assignBlock(beam, this.added);
    spectrum.powerW[beam] = this.powerW;
    for (let k = 0; k < this.affectedCount; k++) {
      const cell = this.affectedCells[k];
      objective.capacity[cell] = this.capacity[cell];
      objective.cellValue[cell] = this.cellValue[cell];
      objective.penalty[cell] = this.penalty[cell];
      for (let s = samples.start[cell]; s < samples.start[cell + 1]; s++)
        objective.worstW[s] = this.worstW[s];
    }
  }

  /** Stages the beam's power change in `block` from `oldW` to `newW`, and returns the reduction in block cost. */
  private setPower(block: number, oldW: number, newW: number): number {
    this.changed[this.changedCount++] = block;
    this.deltaW[block] = newW - oldW;
    return (
      this.objective.computeBlockCost(this.beam, block, oldW) -
      this.objective.computeBlockCost(this.beam, block, newW)
    );
  }

  private hasChangedBlock(cell: number, from: number, to: number): boolean {
    const { holds, blockCount } = this.objective.spectrum;
    for (let k = from; k < to; k++) if (holds[cell * blockCount + this.changed[k]]) return true;
    return false;
  }

  private evaluateServingCell(): number {
    const { objective, beam, added, dropped, powerW, worstW } = this;
    const { spectrum } = objective;
    const { interferenceW } = spectrum;
    const beamBlocks = spectrum.blocks[beam];
    const first = spectrum.problem.samples.start[beam];
    const count = spectrum.problem.samples.start[beam + 1] - first;
    const isPowerChanged = powerW !== spectrum.powerW[beam];
    let capacity = added === NO_BLOCK ? 0 : this.stageBlockRate(beam, added, powerW, 0, 0);
    for (let k = 0; k < beamBlocks.length; k++) {
      if (beamBlocks[k] === dropped) continue;
      capacity += isPowerChanged
        ? this.stageBlockRate(beam, beamBlocks[k], powerW, 0, 0)
        : objective.blockRates[beam * spectrum.blockCount + beamBlocks[k]];
    }

    for (let s = 0, index = first * spectrum.blockCount; s < count; s++, index++) {
      let maxW = objective.worstW[first + s];
      if (dropped !== NO_BLOCK && interferenceW[index + dropped * count] >= maxW) {
        maxW = 0;
        for (let k = 0; k < beamBlocks.length; k++)
          if (beamBlocks[k] !== dropped && interferenceW[index + beamBlocks[k] * count] > maxW)
            maxW = interferenceW[index + beamBlocks[k] * count];
      }
      worstW[first + s] =
        added !== NO_BLOCK && interferenceW[index + added * count] > maxW
          ? interferenceW[index + added * count]
          : maxW;
    }
    const heldCount = beamBlocks.length + (added === NO_BLOCK ? 0 : 1) - (dropped === NO_BLOCK ? 0 : 1);
    return this.stageCellValue(
      beam,
      capacity,
      objective.computePenalty(beam, heldCount, powerW, worstW, first),
    );
  }

  private evaluateVictimCell(cell: number, offset: number): number {
    const { objective, worstW, deltaW } = this;
    const { spectrum } = objective;
    const { interferenceW, blockCount } = spectrum;
    const { gain } = spectrum.problem.couplings;
    const currentWorstW = objective.worstW;
    const beamBlocks = spectrum.blocks[cell];
    const powerW = spectrum.powerW[cell];
    const first = spectrum.problem.samples.start[cell];
    const count = spectrum.problem.samples.start[cell + 1] - first;
    const base = first * blockCount;
    let capacity = objective.capacity[cell];
    let isWorstChanged = false;
    for (let s = first; s < first + count; s++) worstW[s] = currentWorstW[s];
    for (let k = 0; k < this.changedCount; k++) {
      const block = this.changed[k];
      if (!spectrum.holds[cell * blockCount + block]) continue;
      const blockDeltaW = deltaW[block];
      capacity +=
        this.stageBlockRate(cell, block, powerW, blockDeltaW, offset) -
        objective.blockRates[cell * blockCount + block];
      for (let s = 0; s < count; s++) {
        const previousW = interferenceW[base + block * count + s];
        let maxW = previousW + blockDeltaW * gain[offset + s];
        if (blockDeltaW < 0 && previousW >= worstW[first + s]) {
          // Interference in the worst block decreased, so the maximum must be recomputed.
          for (let b = 0; b < beamBlocks.length; b++) {
            const blockInterferenceW =
              interferenceW[base + beamBlocks[b] * count + s] + deltaW[beamBlocks[b]] * gain[offset + s];
            if (blockInterferenceW > maxW) maxW = blockInterferenceW;
          }
        } else if (maxW <= worstW[first + s]) continue;
        worstW[first + s] = maxW;
        isWorstChanged = true;
      }
    }
    const penalty = isWorstChanged
      ? objective.computePenalty(cell, beamBlocks.length, powerW, worstW, first)
      : objective.penalty[cell];
    return this.stageCellValue(cell, capacity, penalty);
  }

  private stageBlockRate(
    cell: number,
    block: number,
    powerW: number,
    deltaW: number,
    offset: number,
  ): number {
    const rate = this.objective.computeBlockRate(cell, block, powerW, deltaW, offset);
    this.rateIndices[this.rateCount] = cell * this.objective.spectrum.blockCount + block;
    this.rates[this.rateCount++] = rate;
    return rate;
  }

  private stageCellValue(cell: number, capacity: number, penalty: number): number {
    const { objective } = this;
    this.affectedCells[this.affectedCount++] = cell;
    this.capacity[cell] = capacity;
    this.penalty[cell] = penalty;
    this.cellValue[cell] = objective.carried(cell, capacity) - penalty;
    return this.cellValue[cell] - objective.cellValue[cell];
  }
}
