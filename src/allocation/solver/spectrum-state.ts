import { NO_OFFSET } from "./cell-means.js";
import type { Assignment, Problem } from "./problem.js";

/** For each block, from `start[block]` to `start[block + 1]`: offsets in a square matrix, and their weights. */
interface BlockTerms {
  readonly start: Int32Array;
  readonly offsets: Int32Array;
  readonly weights: Float64Array;
}

/**
 * Sets `sums[block * size + i]` to the weighted sum of `matrix[offset + i * stride]` over the terms of each block. Four
 * values of i share a pass over the terms.
 */
function sumBlockTerms(
  matrix: Float32Array,
  size: number,
  stride: number,
  { start, offsets, weights }: BlockTerms,
  sums: Float64Array,
): void {
  for (let a = 0; a < size; a += 4) {
    const b = Math.min(a + 1, size - 1);
    const c = Math.min(a + 2, size - 1);
    const d = Math.min(a + 3, size - 1);
    for (let block = 0; block < start.length - 1; block++) {
      let sumA = 0;
      let sumB = 0;
      let sumC = 0;
      let sumD = 0;
      for (let k = start[block], end = start[block + 1]; k < end; k++) {
        sumA += weights[k] * matrix[offsets[k] + a * stride];
        sumB += weights[k] * matrix[offsets[k] + b * stride];
        sumC += weights[k] * matrix[offsets[k] + c * stride];
        sumD += weights[k] * matrix[offsets[k] + d * stride];
      }
      sums[block * size + a] = sumA;
      sums[block * size + b] = sumB;
      sums[block * size + c] = sumC;
      sums[block * size + d] = sumD;
    }
  }
}

/** Mutable block and power assignment, with the resulting interference per block and sample point. */
export class SpectrumState {
  readonly blockCount: number;
  readonly blocks: number[][];
  readonly powerW: Float64Array;
  /** 1 at `beam * blockCount + block` if the block is assigned to the beam. */
  readonly holds: Uint8Array;
  /** Number of beams on each channel or time slot, counted once per polarization. */
  readonly litCounts: Int32Array;
  /** Sum of `litCounts`. */
  assignedCount = 0;
  /** Ordered by cell, then block, then sample: see `getRowOffset`. Only the rows of assigned blocks are kept up to date. */
  readonly interferenceW: Float64Array;
  /** Indexed by `block * beamCount + cell`: the sum over the weak couplings, in both polarizations. */
  readonly weakW: Float64Array;

  constructor(
    readonly problem: Problem,
    assignment: Assignment,
  ) {
    const { beams: beamCount, polarizations, blocksPerPolarization, samples } = problem;
    this.blockCount = polarizations * blocksPerPolarization;
    this.blocks = Array.from({ length: beamCount }, () => []);
    this.powerW = new Float64Array(beamCount);
    this.holds = new Uint8Array(beamCount * this.blockCount);
    this.litCounts = new Int32Array(blocksPerPolarization);
    this.interferenceW = new Float64Array(samples.start[beamCount] * this.blockCount);
    this.weakW = new Float64Array(beamCount * this.blockCount);
    this.load(assignment);
  }

  /** Returns the offset in `interferenceW` of the samples of `cell` for `block`. */
  getRowOffset(cell: number, block: number): number {
    const { start } = this.problem.samples;
    return start[cell] * this.blockCount + block * (start[cell + 1] - start[cell]);
  }

  /** Returns the same channel or time slot as `block` in the opposite polarization, or −1 if there is none. */
  getOppositeBlock(block: number): number {
    const { polarizations, blocksPerPolarization } = this.problem;
    return polarizations === 1 ? -1 : (block + blocksPerPolarization) % this.blockCount;
  }

  assignBlock(beam: number, block: number): void {
    this.blocks[beam].push(block);
    this.holds[beam * this.blockCount + block] = 1;
    this.litCounts[block % this.litCounts.length]++;
    this.assignedCount++;
  }

  releaseBlock(beam: number, block: number): void {
    const beamBlocks = this.blocks[beam];
    beamBlocks[beamBlocks.indexOf(block)] = beamBlocks[beamBlocks.length - 1];
    beamBlocks.pop();
    this.holds[beam * this.blockCount + block] = 0;
    this.litCounts[block % this.litCounts.length]--;
    this.assignedCount--;
  }

  load({ blocks, blockPowerW }: Assignment): void {
    this.holds.fill(0);
    this.litCounts.fill(0);
    this.assignedCount = 0;
    this.powerW.set(blockPowerW);
    for (const [beam, beamBlocks] of blocks.entries()) {
      this.blocks[beam] = [];
      for (const block of beamBlocks) this.assignBlock(beam, block);
    }
    this.recompute();
  }

  toAssignment(): Assignment {
    return {
      blocks: this.blocks.map((beamBlocks) => beamBlocks.toSorted((a, b) => a - b)),
      blockPowerW: this.powerW.slice(),
    };
  }

  /** Changes the common power of all beams to `powerW`. It also scales external interference, until `recompute`. */
  setCommonPower(powerW: number): void {
    const { interferenceW, weakW } = this;
    const { start } = this.problem.samples;
    const factor = powerW / this.powerW[0];
    for (let index = 0; index < weakW.length; index++) weakW[index] *= factor;
    for (let cell = 0; cell < this.blocks.length; cell++) {
      for (const block of this.blocks[cell]) {
        const row = this.getRowOffset(cell, block);
        for (let index = row; index < row + start[cell + 1] - start[cell]; index++)
          interferenceW[index] *= factor;
      }
    }
    this.powerW.fill(powerW);
  }

  /** Returns the power summed over all blocks of all beams. */
  getTotalPowerW(): number {
    return this.blocks.reduce((sum, beamBlocks, beam) => sum + beamBlocks.length * this.powerW[beam], 0);
  }

  /** Adds the co-polar interference of `beam` at `powerW` to the strongly coupled cells that use `block`. */
  addInterference(beam: number, block: number, powerW: number): void {
    const { start, cell, offset, gain } = this.problem.couplings;
    for (let k = start[beam], end = start[beam + 1]; k < end; k++)
      if (this.holds[cell[k] * this.blockCount + block])
        this.addToRow(cell[k], block, powerW, gain, offset[k]);
  }

  private addToRow(cell: number, block: number, powerW: number, gains: Float32Array, offset: number): void {
    const { interferenceW } = this;
    const { start } = this.problem.samples;
    const row = this.getRowOffset(cell, block);
    for (let s = 0, count = start[cell + 1] - start[cell]; s < count; s++)
      interferenceW[row + s] += powerW * gains[offset + s];
  }

  /** Computes the interference in `cell` on `block`, whether or not the block is assigned to its beam. */
  computeRow(cell: number, block: number): void {
    const { interferenceW, blockCount, holds, powerW } = this;
    const { beams: beamCount, couplings, samples, neighbors } = this.problem;
    const { start, externalW, inverseGain, servingLeak } = samples;
    const opposite = this.getOppositeBlock(block);
    const weakW = this.weakW[block * beamCount + cell];
    const servingW = opposite >= 0 && holds[cell * blockCount + opposite] ? powerW[cell] : 0;
    for (let s = start[cell], end = start[cell + 1], index = this.getRowOffset(cell, block); s < end; s++)
      interferenceW[index++] = externalW[s] + weakW * inverseGain[s] + servingW * servingLeak[s];
    for (let k = neighbors.start[cell], end = neighbors.start[cell + 1]; k < end; k++) {
      const source = neighbors.beam[k];
      const offset = neighbors.offset[k];
      if (offset === NO_OFFSET) break;
      if (holds[source * blockCount + block])
        this.addToRow(cell, block, powerW[source], couplings.gain, offset);
      if (opposite >= 0 && holds[source * blockCount + opposite])
        this.addToRow(cell, block, powerW[source], couplings.leak, offset);
    }
  }

  /**
   * Writes to `sums`, at `block * beamCount + i`, a sum of weak couplings over the beams that use the block or its
   * opposite, each times `getWeight`. The couplings are from those beams into cell i for "victims", and from beam i into
   * their cells for "sources".
   */
  sumWeakCouplings(
    kind: "victims" | "sources",
    getWeight: (beam: number, block: number) => number,
    sums: Float64Array,
  ): void {
    const { beams: beamCount, couplings, polarizations } = this.problem;
    const { blockCount, holds, assignedCount } = this;
    const [termStride, sumStride] = kind === "victims" ? [beamCount, 1] : [1, beamCount];
    const terms = {
      start: new Int32Array(blockCount + 1),
      offsets: new Int32Array(assignedCount),
      weights: new Float64Array(assignedCount),
    };
    for (let block = 0, count = 0; block < blockCount; terms.start[++block] = count) {
      for (let beam = 0; beam < beamCount; beam++) {
        if (!holds[beam * blockCount + block]) continue;
        terms.offsets[count] = beam * termStride;
        terms.weights[count++] = getWeight(beam, block);
      }
    }
    sumBlockTerms(couplings.weak, beamCount, sumStride, terms, sums);
    if (polarizations === 1) return;
    for (let i = 0, half = sums.length / 2; i < half; i++) {
      const first = sums[i];
      sums[i] += couplings.weakLeak * sums[half + i];
      sums[half + i] += couplings.weakLeak * first;
    }
  }

  /** Recomputes all interference. With `reuseWeakSums`, the previous weak-coupling sums are reused. */
  recompute(reuseWeakSums = false): void {
    if (!reuseWeakSums) this.sumWeakCouplings("victims", (beam) => this.powerW[beam], this.weakW);
    for (let cell = 0; cell < this.blocks.length; cell++)
      for (const block of this.blocks[cell]) this.computeRow(cell, block);
  }
}
