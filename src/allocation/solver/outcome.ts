import { findBitsPerSymbol } from "./curves.js";
import type { TargetShares } from "./problem.js";
import type { SpectrumState } from "./spectrum-state.js";

/** Exact results of an assignment, without smoothing or prices. */
export interface AssignmentMetrics {
  readonly carried: number;
  /** Mean share of a cell that has no link, counting the samples that require one. */
  readonly outage: number;
  /** 1 for each cell with such an outage. */
  readonly hasOutage: Uint8Array;
  /**
   * Per beam, the capacity that meets its demand. It exceeds the demand if sites lie in a low-rate part of the cell.
   */
  readonly needed: Float64Array;
}

/** Weak couplings are approximate, so the required capacity is set slightly above the demand. */
const DEMAND_HEADROOM = 1.002;
/** For the same reason, a link that closes by less than this factor, 0.2 dB, counts as an outage. */
const OUTAGE_MARGIN = 1.05;

export function evaluateAssignment(spectrum: SpectrumState): AssignmentMetrics {
  const {
    beams: beamCount,
    samples,
    ladder,
    adjacent,
    otherHops,
    demand,
    mustClose,
    outageShare,
  } = spectrum.problem;
  const { interferenceW, blockCount } = spectrum;
  const requiredCapacity = demand.map((beamDemand) => DEMAND_HEADROOM * beamDemand);
  const hasOutage = new Uint8Array(beamCount);
  let carried = 0;
  let outage = 0;
  for (let beam = 0; beam < beamCount; beam++) {
    const first = samples.start[beam];
    const count = samples.start[beam + 1] - first;
    const perWatt = 1 / spectrum.powerW[beam];
    const beamBlocks = spectrum.blocks[beam];
    let capacity = 0;
    let loadPerDemand = 0;
    for (let s = first; s < first + count; s++) {
      if (samples.cellShare[s] + samples.siteShare[s] + mustClose[s] === 0) continue;
      let bits = 0;
      let siteBits = 0;
      let minImpairment = Infinity;
      for (let k = 0; k < beamBlocks.length; k++) {
        const blockInterferenceW = interferenceW[first * blockCount + beamBlocks[k] * count + s - first];
        const impairment = (blockInterferenceW + samples.noiseW[s]) * perWatt + adjacent + otherHops[beam];
        bits += findBitsPerSymbol(ladder, impairment);
        if (impairment < minImpairment) minImpairment = impairment;
        if (samples.siteShare[s] > 0)
          siteBits += findBitsPerSymbol(
            ladder,
            (blockInterferenceW + samples.siteNoiseW[s]) * perWatt + adjacent + otherHops[beam],
          );
      }
      capacity += samples.cellShare[s] * bits;
      if (mustClose[s] && OUTAGE_MARGIN * minImpairment * ladder[0].cni > 1) {
        outage += outageShare[s] / beamCount;
        hasOutage[beam] = 1;
      }
      // A site without a link is counted at a low rate, so that disconnecting it cannot reduce the load.
      const lostLinkBits = ladder[0].bitsPerSymbol * (bits > 0 ? beamBlocks.length : 0.5);
      loadPerDemand += samples.siteShare[s] / (siteBits || lostLinkBits);
    }
    requiredCapacity[beam] *= Math.max(1, loadPerDemand * capacity);
    carried += Math.min(demand[beam], capacity, 1 / loadPerDemand);
  }
  return { carried, outage, hasOutage, needed: requiredCapacity };
}

/** Returns the shares of the served area whose total C/I on its worst block meets the target. */
export function computeTargetShares(spectrum: SpectrumState): TargetShares {
  const { samples, means, adjacent, maxInterference } = spectrum.problem;
  const { interferenceW, blockCount } = spectrum;
  let nominal = 1;
  let mispointed = 1;
  for (let beam = 0; beam < spectrum.blocks.length; beam++) {
    const blocks = spectrum.blocks[beam];
    const first = samples.start[beam];
    const count = samples.start[beam + 1] - first;
    const maxW = (maxInterference - adjacent) * spectrum.powerW[beam];
    for (let s = first, index = first * blockCount; s < first + count; s++, index++) {
      let k = 0;
      while (k < blocks.length && interferenceW[index + blocks[k] * count] <= maxW) k++;
      if (k === blocks.length) continue;
      nominal -= samples.cellShare[s] * means.areaShare[beam];
      mispointed -= samples.areaShare[s];
    }
  }
  return { nominal, mispointed };
}

/** Returns the larger shortfall of `shares` from `required`. It is negative if both are exceeded. */
export function computeTargetShortfall(shares: TargetShares, required: TargetShares): number {
  return Math.max(required.nominal - shares.nominal, required.mispointed - shares.mispointed);
}

/** Returns, per cell, the maximum ratio of flux density to its limit, summed over all beams and both polarizations. */
export function computeFluxRatios(spectrum: SpectrumState): Float64Array {
  const {
    beams: beamCount,
    samples,
    fluxLimitW,
    peakGain,
    blocksPerPolarization,
    polarizations,
  } = spectrum.problem;
  const ratios = new Float64Array(beamCount);
  for (let beam = 0; beam < beamCount; beam++) {
    for (let channel = 0; channel < blocksPerPolarization; channel++) {
      const limitW = fluxLimitW[beam * blocksPerPolarization + channel];
      const other = polarizations === 2 ? spectrum.getOppositeBlock(channel) : channel;
      const polarizationCount =
        spectrum.holds[beam * spectrum.blockCount + channel] +
        (other === channel ? 0 : spectrum.holds[beam * spectrum.blockCount + other]);
      // Flux density on a channel peaks in a cell whose serving beam transmits on it.
      if (polarizationCount === 0 || limitW === Infinity) continue;
      if (polarizationCount < polarizations)
        spectrum.computeRow(beam, spectrum.holds[beam * spectrum.blockCount + channel] ? other : channel);
      const row = spectrum.getRowOffset(beam, channel);
      const otherRow = spectrum.getRowOffset(beam, other);
      for (let s = samples.start[beam], k = 0; s < samples.start[beam + 1]; s++, k++) {
        const othersW =
          (spectrum.interferenceW[row + k] + spectrum.interferenceW[otherRow + k]) / 2 - samples.externalW[s];
        const fluxW =
          (polarizationCount * spectrum.powerW[beam] + polarizations * othersW) /
          (samples.inverseGain[s] * peakGain[beam]);
        ratios[beam] = Math.max(ratios[beam], fluxW / limitW);
      }
    }
  }
  return ratios;
}
