import type { Curves } from "./curves.js";
import type { SpectrumState } from "./spectrum-state.js";

/** Lagrange multipliers of the constraints, in rate units. Non-integer defaults make V8 store the fields as doubles. */
export class Prices {
  /** Price per watt in one block. */
  power = 0.5;
  /** Price per block. */
  block = 0.5;
  /** Price of the entire served area being below the C/I target. */
  area = 0.5;
  /** Width of the range around a beam's demand in which the marginal value of capacity falls from 1 to 0. */
  softness = 0.5;
}

/**
 * Price of a full-cell outage for a beam with one block, high enough that an outage is never optimal. The search
 * evaluates only the worst block per sample, which is less representative with many blocks, so the price is divided
 * by the block count.
 */
const OUTAGE_PRICE = 60;
const OUTAGE_FACTOR = { growth: 4, max: 100 };

/**
 * The Lagrangian of an assignment, per cell: carried demand minus the costs of power, of area below the C/I target,
 * and of outage area.
 *
 * A move is evaluated exactly through the strong co-polar couplings. Its effect on distant cells and on the opposite
 * polarization is small, and is linearized with the slopes from the last `refresh`.
 */
export class Objective {
  /** Capacity that meets each beam's demand. */
  readonly needed: Float64Array;
  readonly capacity: Float64Array;
  /** Multiplier of the outage price, increased for cells with a persistent outage. */
  readonly outageFactor: Float64Array;
  /** Each cell's term of the objective, excluding power cost. */
  readonly cellValue: Float64Array;
  /** Each cell's result of `computePenalty`, which `cellValue` includes. */
  readonly penalty: Float64Array;
  /** Per sample, the maximum interference over the blocks of its beam. */
  readonly worstW: Float64Array;
  /** Indexed by `block * beamCount + beam`: the linearized cost per watt to cells that a move does not evaluate. */
  readonly sideCost: Float64Array;
  /** Indexed by `cell * blockCount + block`: the rate of the cell in each assigned block. */
  readonly blockRates: Float64Array;
  /** Indexed by `cell * blockCount + block`: the loss of the cell per watt of EIRP received uniformly in the block. */
  readonly slopes: Float64Array;
  /** Indexed like `slopes`: the part of the cell's penalty that releasing the block would remove. */
  readonly blockPenalty: Float64Array;
  /** Indexed like `SpectrumState.interferenceW`: the loss of the cell per watt of interference at the sample. */
  private readonly sampleSlopes: Float32Array;
  /** Derivative of each cell's value with respect to a relative increase of its own beam's power. */
  private readonly servingSlope: Float64Array;
  /** Derivative of each cell's carried demand with respect to a relative increase of all powers. */
  readonly commonSlope: Float64Array;
  /** Reciprocal of the I/C from other beams at which total C/I equals the target. */
  readonly targetScale: number;

  constructor(
    readonly spectrum: SpectrumState,
    readonly prices: Prices,
    public curves: Curves,
  ) {
    const { beams: beamCount, samples, demand, maxInterference, adjacent } = spectrum.problem;
    this.targetScale = 1 / Math.max(1e-12, maxInterference - adjacent);
    this.needed = demand.slice();
    this.outageFactor = new Float64Array(beamCount).fill(1);
    this.capacity = new Float64Array(beamCount);
    this.cellValue = new Float64Array(beamCount);
    this.penalty = new Float64Array(beamCount);
    this.worstW = new Float64Array(samples.start[beamCount]);
    this.blockRates = new Float64Array(beamCount * spectrum.blockCount);
    this.slopes = new Float64Array(beamCount * spectrum.blockCount);
    this.blockPenalty = new Float64Array(beamCount * spectrum.blockCount);
    this.servingSlope = new Float64Array(beamCount);
    this.commonSlope = new Float64Array(beamCount);
    this.sampleSlopes = new Float32Array(spectrum.interferenceW.length);
    this.sideCost = new Float64Array(beamCount * spectrum.blockCount);
  }

  raiseOutagePrices(hasOutage: Uint8Array): void {
    for (const cell of hasOutage.keys())
      if (hasOutage[cell])
        this.outageFactor[cell] = Math.min(OUTAGE_FACTOR.max, OUTAGE_FACTOR.growth * this.outageFactor[cell]);
  }

  /** Returns a smooth minimum of `capacity` and the required capacity of `cell`. */
  carried(cell: number, capacity: number): number {
    const { softness } = this.prices;
    const surplus = capacity - this.needed[cell];
    return capacity - 0.5 * (surplus + Math.sqrt(surplus * surplus + softness * softness));
  }

  /** Returns the Lagrangian cost of assigning `block` to `beam` at `powerW`. */
  computeBlockCost(beam: number, block: number, powerW: number): number {
    if (powerW === 0) return 0;
    return (
      this.prices.block + powerW * (this.prices.power + this.sideCost[block * this.capacity.length + beam])
    );
  }

  /** Returns the rate of `cell` in `block` if the beam whose gains start at `offset` transmitted `deltaW` more. */
  computeBlockRate(cell: number, block: number, powerW: number, deltaW: number, offset: number): number {
    const { interferenceW, problem } = this.spectrum;
    const { start, cellShare, noiseW } = problem.samples;
    const { gain } = problem.couplings;
    const { rate } = this.curves;
    const first = start[cell];
    const count = start[cell + 1] - first;
    const row = first * this.spectrum.blockCount + block * count;
    const fixedImpairment = problem.adjacent + problem.otherHops[cell];
    const perWatt = 1 / powerW;
    let bits = 0;
    for (let s = 0; s < count; s++) {
      if (cellShare[first + s] === 0) continue;
      const receivedW =
        interferenceW[row + s] + noiseW[first + s] + (deltaW === 0 ? 0 : deltaW * gain[offset + s]);
      bits += cellShare[first + s] * rate.at(receivedW * perWatt + fixedImpairment);
    }
    return bits;
  }

  /**
   * Returns the cost of the area of `cell` that is below the target or in outage. `worstW` is read starting at
   * `offset`.
   */
  computePenalty(cell: number, blocks: number, powerW: number, worstW: Float64Array, offset: number): number {
    const { samples, adjacent, otherHops, outageShare } = this.spectrum.problem;
    const { start, areaShare, noiseW } = samples;
    const { belowTarget, outage } = this.curves;
    const perWatt = 1 / powerW;
    const targetScale = perWatt * this.targetScale;
    const fixedImpairment = adjacent + otherHops[cell];
    let belowTargetShare = 0;
    let outageSum = 0;
    for (let s = start[cell], end = start[cell + 1], index = offset; s < end; s++, index++) {
      if (areaShare[s] > 0) belowTargetShare += areaShare[s] * belowTarget.at(worstW[index] * targetScale);
      if (outageShare[s] > 0)
        outageSum += outageShare[s] * outage.at((worstW[index] + noiseW[s]) * perWatt + fixedImpairment);
    }
    return (
      this.prices.area * belowTargetShare + ((OUTAGE_PRICE * this.outageFactor[cell]) / blocks) * outageSum
    );
  }

  /** Recomputes every cell's value from the current interference, and the side costs unless `reuseSideCosts` is set. */
  refresh(reuseSideCosts: boolean): void {
    for (let cell = 0; cell < this.capacity.length; cell++) this.refreshCell(cell);
    if (!reuseSideCosts) this.computeSideCosts();
  }

  /** Recomputes the value and the slopes of `cell`. */
  refreshCell(cell: number): void {
    this.refreshRates(cell);
    this.refreshPenalty(cell);
    this.cellValue[cell] = this.carried(cell, this.capacity[cell]) - this.penalty[cell];
  }

  /** Sets the capacity of `cell`, and its slopes to those of the carried demand. */
  private refreshRates(cell: number): void {
    const { spectrum, slopes, sampleSlopes } = this;
    const { interferenceW, blockCount, problem } = spectrum;
    const { start, cellShare, noiseW, externalW, inverseGain } = problem.samples;
    const { rate } = this.curves;
    const blocks = spectrum.blocks[cell];
    const perWatt = 1 / spectrum.powerW[cell];
    const fixedImpairment = problem.adjacent + problem.otherHops[cell];
    let capacity = 0;
    let servingSlope = 0;
    let noiseSlope = 0;
    for (let k = 0; k < blocks.length; k++) {
      let bits = 0;
      let slope = 0;
      let index = spectrum.getRowOffset(cell, blocks[k]);
      for (let s = start[cell], end = start[cell + 1]; s < end; s++, index++) {
        const share = cellShare[s];
        sampleSlopes[index] = 0;
        if (share === 0) continue;
        const impairment = (interferenceW[index] + noiseW[s]) * perWatt;
        const loss = -share * rate.getSlope(impairment + fixedImpairment);
        bits += share * rate.at(impairment + fixedImpairment);
        sampleSlopes[index] = loss;
        slope += loss * inverseGain[s];
        servingSlope += loss * impairment;
        noiseSlope += loss * (noiseW[s] + externalW[s]);
      }
      capacity += bits;
      this.blockRates[cell * blockCount + blocks[k]] = bits;
      slopes[cell * blockCount + blocks[k]] = slope * perWatt;
    }
    const marginalValue = (this.carried(cell, capacity + 1e-3) - this.carried(cell, capacity)) / 1e-3;
    for (let k = 0; k < blocks.length; k++) {
      slopes[cell * blockCount + blocks[k]] *= marginalValue;
      const row = spectrum.getRowOffset(cell, blocks[k]);
      for (let index = row, end = row + start[cell + 1] - start[cell]; index < end; index++)
        sampleSlopes[index] *= marginalValue * perWatt;
    }
    this.capacity[cell] = capacity;
    this.servingSlope[cell] = marginalValue * servingSlope;
    this.commonSlope[cell] = marginalValue * noiseSlope * perWatt;
  }

  /** Sets the penalty of `cell`, and adds its slopes. Each sample's penalty is attributed to its worst block. */
  private refreshPenalty(cell: number): void {
    const { spectrum, slopes, blockPenalty } = this;
    const { interferenceW, blockCount, problem } = spectrum;
    const { start, areaShare, noiseW, inverseGain } = problem.samples;
    const { belowTarget, outage } = this.curves;
    const blocks = spectrum.blocks[cell];
    const first = start[cell];
    const count = start[cell + 1] - first;
    const perWatt = 1 / spectrum.powerW[cell];
    const targetScale = perWatt * this.targetScale;
    const outagePrice = (OUTAGE_PRICE * this.outageFactor[cell]) / blocks.length;
    for (let k = 0; k < blocks.length; k++) blockPenalty[cell * blockCount + blocks[k]] = 0;
    let penalty = 0;
    let servingSlope = 0;
    for (let s = first, index = first * blockCount; s < first + count; s++, index++) {
      let worstBlock = blocks[0];
      let worstW = 0;
      let secondW = 0;
      for (let k = 0; k < blocks.length; k++) {
        const receivedW = interferenceW[index + blocks[k] * count];
        if (receivedW <= secondW) continue;
        secondW = Math.min(receivedW, worstW);
        if (receivedW < worstW) continue;
        worstW = receivedW;
        worstBlock = blocks[k];
      }
      this.worstW[s] = worstW;
      const areaWeight = this.prices.area * areaShare[s];
      let cost = areaWeight * belowTarget.at(worstW * targetScale);
      let secondCost = areaWeight * belowTarget.at(secondW * targetScale);
      let loss = areaWeight * belowTarget.getSlope(worstW * targetScale) * targetScale;
      const impairment = (worstW + noiseW[s]) * perWatt + problem.adjacent + problem.otherHops[cell];
      const outageWeight = outagePrice * problem.outageShare[s];
      const outageCost = outageWeight * outage.at(impairment);
      if (outageCost > 0) {
        const outageLoss = outageWeight * outage.getSlope(impairment) * perWatt;
        cost += outageCost;
        secondCost += outageWeight * outage.at(impairment - (worstW - secondW) * perWatt);
        loss += outageLoss;
        servingSlope += outageLoss * noiseW[s];
      }
      penalty += cost;
      servingSlope += loss * worstW;
      blockPenalty[cell * blockCount + worstBlock] += cost - secondCost;
      this.sampleSlopes[index + worstBlock * count] += loss;
      slopes[cell * blockCount + worstBlock] += loss * inverseGain[s];
    }
    this.penalty[cell] = penalty;
    this.servingSlope[cell] += servingSlope;
  }

  /** Returns the derivative of the objective with respect to a relative increase of the power of `beam`. */
  computePowerSlope(beam: number): number {
    const { spectrum, sampleSlopes } = this;
    const { blockCount, holds } = spectrum;
    const { beams: beamCount, samples, couplings } = spectrum.problem;
    const { start, cell, offset, gain } = couplings;
    const blocks = spectrum.blocks[beam];
    let costPerWatt = 0;
    for (let i = 0; i < blocks.length; i++) {
      costPerWatt += this.prices.power + this.sideCost[blocks[i] * beamCount + beam];
      for (let k = start[beam], end = start[beam + 1]; k < end; k++) {
        if (!holds[cell[k] * blockCount + blocks[i]]) continue;
        const row = spectrum.getRowOffset(cell[k], blocks[i]);
        for (
          let s = 0, from = offset[k], count = samples.start[cell[k] + 1] - samples.start[cell[k]];
          s < count;
          s++
        )
          costPerWatt += sampleSlopes[row + s] * gain[from + s];
      }
    }
    return this.servingSlope[beam] - spectrum.powerW[beam] * costPerWatt;
  }

  /** Propagates the cells' `slopes` through the weak and the cross-polar couplings, into `sideCost`. */
  private computeSideCosts(): void {
    const { spectrum, slopes, sideCost } = this;
    const { blockCount } = spectrum;
    const { beams: beamCount, polarizations, means, neighbors } = spectrum.problem;
    spectrum.sumWeakCouplings("sources", (cell, block) => slopes[cell * blockCount + block], sideCost);
    if (polarizations === 1) return;
    for (let beam = 0; beam < beamCount; beam++) {
      this.addLeakCost(beam, beam, means.servingLeak[beam]);
      for (let k = neighbors.start[beam]; k < neighbors.start[beam + 1]; k++)
        this.addLeakCost(beam, neighbors.beam[k], neighbors.outgoingLeak[k]);
    }
  }

  private addLeakCost(beam: number, cell: number, leak: number): void {
    const { spectrum } = this;
    for (const block of spectrum.blocks[cell])
      this.sideCost[spectrum.getOppositeBlock(block) * this.capacity.length + beam] +=
        leak * this.slopes[cell * spectrum.blockCount + block];
  }
}
