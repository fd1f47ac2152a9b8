export type AllocatedMode = "power" | "band" | "hopping";

/** The block index of a move that adds or drops none. */
export const NO_BLOCK = -1;

/** One entry of the MODCOD table. */
export interface ModcodStep {
  /** Required C/(N+I) including the margin, as a power ratio. */
  readonly cni: number;
  readonly bitsPerSymbol: number;
}

/**
 * Sample points in columnar form, ordered by cell. Powers are in watts per block, referred to the serving beam's
 * transmitter.
 */
export interface SampleTable {
  /** Cell i has the samples from `start[i]` to `start[i + 1]`, exclusive. */
  readonly start: Int32Array;
  /** Weight of the sample in its beam's capacity. Sums to 1 per cell. */
  readonly cellShare: Float64Array;
  /** Weight in the served area. Sums to 1 over all samples. */
  readonly areaShare: Float64Array;
  /** Share of its beam's committed rate if the demand comes from sites, otherwise zero. */
  readonly siteShare: Float64Array;
  /** 1 for a town or site that has a link in the uniform plan, and lost it in an earlier solution. */
  readonly isProtected: Float64Array;
  /** Power at which C/N equals 1. */
  readonly noiseW: Float64Array;
  /** `noiseW` of a site with its own kit, in the rain of its load. Zero for other samples. */
  readonly siteNoiseW: Float64Array;
  /** Interference from other satellites. */
  readonly externalW: Float64Array;
  /** Reciprocal of the serving beam's gain. */
  readonly inverseGain: Float64Array;
  /** Ratio of the serving beam's cross-polar gain to its co-polar gain. */
  readonly servingLeak: Float64Array;
}

/**
 * Gains of each beam into other cells. A strong coupling stores one gain per sample of the cell. A weak coupling
 * stores only the cell mean, because the ripples of many far side lobes average out.
 */
export interface Couplings {
  /** Beam j has the strong couplings from `start[j]` to `start[j + 1]`, exclusive, strongest first. */
  readonly start: Int32Array;
  readonly cell: Int32Array;
  /** Offset of the coupling's values in `gain` and `leak`. */
  readonly offset: Int32Array;
  /** Co-polar and cross-polar gain, relative to the serving beam's gain. `leak` is empty with one polarization. */
  readonly gain: Float32Array;
  readonly leak: Float32Array;
  /** Indexed by `beam * beamCount + cell`: the mean gain of a weak coupling, or zero for a strong one. */
  readonly weak: Float32Array;
  /** Cross-polar fraction of a weak coupling. */
  readonly weakLeak: number;
}

/** Per cell, the mean of a `SampleTable` column, weighted by `cellShare`. */
export interface CellMeans {
  readonly noiseW: Float64Array;
  readonly inverseGain: Float64Array;
  /** The sum instead of the mean. */
  readonly areaShare: Float64Array;
  /** Multiplied by the serving gain, and so on the scale of `Couplings.weak`. */
  readonly servingLeak: Float64Array;
}

/** For each beam, the beams with which it has a strong coupling in either direction. A weak direction has zero gain. */
export interface Neighbors {
  /** Beam j has the neighbors from `start[j]` to `start[j + 1]`, exclusive. */
  readonly start: Int32Array;
  readonly beam: Int32Array;
  /** `Couplings.offset` of the neighbor's gains in the beam's cell. Neighbors with `NO_OFFSET` come last. */
  readonly offset: Int32Array;
  /** Mean of those gains. */
  readonly incoming: Float64Array;
  /** Mean co-polar and cross-polar gain of the beam in the neighbor's cell, on the scale of `Couplings.weak`. */
  readonly outgoing: Float64Array;
  readonly outgoingLeak: Float64Array;
}

/** Shares of the served area whose total C/I meets the target. */
export interface TargetShares {
  /** With the antenna pointed exactly. */
  readonly nominal: number;
  /** For every offset within the pointing error. */
  readonly mispointed: number;
}

/**
 * Numeric form of an allocation problem. A block is a channel or time slot of one polarization, indexed from 0 across
 * the first polarization and then the second. Rates are in bits per symbol of one block.
 */
export interface Problem {
  readonly mode: AllocatedMode;
  readonly beams: number;
  readonly polarizations: 1 | 2;
  readonly blocksPerPolarization: number;
  readonly samples: SampleTable;
  readonly couplings: Couplings;
  readonly means: CellMeans;
  readonly neighbors: Neighbors;
  readonly demand: Float64Array;
  /** Sorted with the most robust MODCOD first. */
  readonly ladder: readonly ModcodStep[];
  /** Adjacent-channel I/C. It is independent of the allocation and included in total C/I. */
  readonly adjacent: number;
  /** Per beam, I/C from the other hops and the amplifier. It reduces the rate but is excluded from total C/I. */
  readonly otherHops: Float64Array;
  /** The total C/I target, expressed as I/C. */
  readonly maxInterference: number;
  readonly totalPowerW: number;
  readonly maxBeamPowerW: number;
  /** Per beam, the range of power in one block. */
  readonly minBlockPowerW: Float64Array;
  readonly maxBlockPowerW: Float64Array;
  /** 1 for each sample at which the link must close, because it can at the uniform plan's power. */
  readonly mustClose: Uint8Array;
  /** Weight of each sample in the outage of its cell. Zero unless `mustClose` is set. */
  readonly outageShare: Float64Array;
  /** Indexed by `beam * blocksPerPolarization + channel`: the power that alone reaches the flux density limit. */
  readonly fluxLimitW: Float64Array;
  /** On-axis gain of each beam, on the scale of `SampleTable.inverseGain`. */
  readonly peakGain: Float64Array;
  /** Total number of blocks that the gateways can feed. Above it, rates are scaled down. */
  readonly maxFeederBlocks: number;
  /** User-specified maximum of simultaneously lit beams in `hopping` mode. */
  readonly litBeams?: number;
}

/** A solution of a `Problem`. */
export interface Assignment {
  /** Block indices per beam. */
  readonly blocks: readonly (readonly number[])[];
  /** Power per block of each beam. */
  readonly blockPowerW: Float64Array;
}

/** Returns the maximum number of beams lit in any of `slotCount` time slots, counted once per polarization. */
export function countMaxLitBeams(blocks: Assignment["blocks"], slotCount: number): number {
  const litCounts = new Int32Array(slotCount);
  for (const block of blocks.flat()) litCounts[block % slotCount]++;
  return Math.max(...litCounts);
}
