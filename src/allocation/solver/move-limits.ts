import { NO_BLOCK } from "./problem.js";
import type { SpectrumState } from "./spectrum-state.js";

/** The limits that a move must respect: a beam's power and flux density, the lit beam count and the gateway capacity. */
export class MoveLimits {
  /**
   * Maximum simultaneously lit beams in `hopping` mode. While it is infinite, only the mean power over the frame is
   * limited.
   */
  litLimit = Infinity;
  /** Penalty per excess beam in a time slot, or per block beyond the gateway capacity. */
  overflowPrice = 0.5;
  /** Per beam, the share of the flux density limit not used by other beams. */
  readonly fluxShare: Float64Array;

  constructor(private readonly spectrum: SpectrumState) {
    this.fluxShare = new Float64Array(spectrum.problem.beams).fill(1);
  }

  /** Returns the maximum power per block of `beam` after adding block `added` and removing block `dropped`. */
  getMaxPowerW(beam: number, added: number, dropped: number): number {
    const { mode, maxBeamPowerW, maxBlockPowerW, fluxLimitW, blocksPerPolarization } = this.spectrum.problem;
    const beamBlocks = this.spectrum.blocks[beam];
    // A hopping beam lit in both polarizations simultaneously uses twice the power.
    if (mode === "hopping")
      return added === NO_BLOCK
        ? Infinity
        : maxBeamPowerW / this.countPolarizations(beam, added, added, dropped);
    let fluxW = Infinity;
    for (let k = added === NO_BLOCK ? 0 : -1; k < beamBlocks.length; k++) {
      const block = k < 0 ? added : beamBlocks[k];
      const limitW = fluxLimitW[beam * blocksPerPolarization + (block % blocksPerPolarization)];
      if (block !== dropped && limitW < 2 * fluxW)
        fluxW = Math.min(fluxW, limitW / this.countPolarizations(beam, block, added, dropped));
    }
    const count = beamBlocks.length + (added === NO_BLOCK ? 0 : 1) - (dropped === NO_BLOCK ? 0 : 1);
    return Math.min(maxBlockPowerW[beam], maxBeamPowerW / count, fluxW * this.fluxShare[beam]);
  }

  /** Returns the number of polarizations in which `beam` uses the channel or time slot of `block` after a move. */
  private countPolarizations(beam: number, block: number, added: number, dropped: number): number {
    const { spectrum } = this;
    const other = spectrum.getOppositeBlock(block);
    if (other < 0 || other === dropped) return 1;
    return other === added ? 2 : 1 + spectrum.holds[beam * spectrum.blockCount + other];
  }

  /** Whether `computeOverflowGain` can be nonzero. */
  get canOverflow(): boolean {
    return Math.min(this.litLimit, this.spectrum.problem.maxFeederBlocks) < Infinity;
  }

  /** Returns the reduction in the penalties for exceeding the gateway capacity and `litLimit`. */
  computeOverflowGain(added: number, dropped: number): number {
    const { assignedCount, litCounts, problem } = this.spectrum;
    const blockDelta = (added === NO_BLOCK ? 0 : 1) - (dropped === NO_BLOCK ? 0 : 1);
    let excessDelta = assignedCount + Math.max(0, blockDelta) > problem.maxFeederBlocks ? blockDelta : 0;
    const addedSlot = added === NO_BLOCK ? NO_BLOCK : added % litCounts.length;
    const droppedSlot = dropped === NO_BLOCK ? NO_BLOCK : dropped % litCounts.length;
    if (addedSlot !== droppedSlot) {
      if (droppedSlot !== NO_BLOCK && litCounts[droppedSlot] > this.litLimit) excessDelta--;
      if (addedSlot !== NO_BLOCK && litCounts[addedSlot] >= this.litLimit) excessDelta++;
    }
    return -this.overflowPrice * excessDelta;
  }
}
