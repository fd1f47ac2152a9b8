import { sumBy } from "../base/numbers.js";
import { getIntervalWidth } from "../system/carriers.js";
import type { Resources, Satellite } from "../system/types.js";
import type { AllocatedMode, Assignment } from "./solver/problem.js";

/** Partition of the spectrum into blocks for one allocation mode. */
export interface BlockPlan {
  readonly mode: AllocatedMode;
  readonly polarizations: 1 | 2;
  readonly blocksPerPolarization: number;
  /** Bandwidth of a block while it is active. */
  readonly blockMhz: number;
  /** Throughput of a block at one bit per symbol. */
  readonly gbpsPerBit: number;
}

export function createBlockPlan({ scenario, scheme, resources }: Satellite, mode: AllocatedMode): BlockPlan {
  const { link, allocation } = scenario;
  // In `power` mode a block is one color's sub-band, subdivided if any beam overrides its spectrum.
  const hasCustomSpectrum = resources.some(
    ({ bandwidthMhz, channels }) => bandwidthMhz !== undefined || channels,
  );
  const subBands =
    scheme.subBands * (hasCustomSpectrum ? Math.ceil(allocation.channels / scheme.subBands) : 1);
  const count = { power: subBands, band: allocation.channels, hopping: allocation.timeSlots }[mode];
  return {
    mode,
    polarizations: scheme.crossPolarized ? 2 : 1,
    blocksPerPolarization: count,
    blockMhz: link.bandwidthMhz / (mode === "hopping" ? 1 : count),
    gbpsPerBit:
      (link.bandwidthMhz * (1 - link.overheadPercent / 100)) / count / (1 + link.filterRolloff) / 1000,
  };
}

/**
 * Converts a satellite's `carriers` to blocks. A carrier maps to the blocks whose centers it covers, or else to the
 * block in which it starts.
 */
export function toAssignment({ carriers, resources }: Satellite, plan: BlockPlan): Assignment {
  const { blockMhz, blocksPerPolarization } = plan;
  const blockSets = resources.map(() => new Set<number>());
  for (const { beam, polarization, bandMhz } of carriers) {
    const first = Math.min(blocksPerPolarization - 1, Math.round(bandMhz[0] / blockMhz));
    const count = Math.max(
      1,
      Math.min(blocksPerPolarization - first, Math.round(getIntervalWidth(bandMhz) / blockMhz)),
    );
    for (let k = 0; k < count; k++) blockSets[beam].add(polarization * blocksPerPolarization + first + k);
  }
  return {
    blocks: blockSets.map((beamBlocks) => [...beamBlocks]),
    blockPowerW: Float64Array.from(blockSets, (beamBlocks, beam) => resources[beam].powerW / beamBlocks.size),
  };
}

/** Rounds `powerW` down to four significant digits, so that it serializes exactly and no sum exceeds a limit. */
function roundPowerDown(powerW: number): number {
  const scale = 10 ** Math.min(6, 3 - Math.floor(Math.log10(powerW)));
  return Number((Math.max(1, Math.floor(powerW * scale * (1 + 1e-12))) / scale).toPrecision(4));
}

/**
 * Converts an assignment to per-beam resources. In `power` mode, the spectrum of `uniform` and per-beam power
 * overrides are preserved.
 */
export function toResources(
  { blocks, blockPowerW }: Assignment,
  { mode }: BlockPlan,
  uniform: Satellite,
): Resources[] {
  return blocks.map((beamBlocks, beam) => {
    const blockNumbers = beamBlocks.map((block) => block + 1);
    if (mode === "hopping") return { powerW: roundPowerDown(blockPowerW[beam]), timeSlots: blockNumbers };
    const powerW = roundPowerDown(sumBy(beamBlocks, () => blockPowerW[beam]));
    if (mode === "band") return { powerW, channels: blockNumbers };
    return {
      ...uniform.resources[beam],
      powerW: Math.min(uniform.beams[beam].overrides?.powerW ?? Infinity, powerW),
    };
  });
}
