import { clamp, sumBy } from "../../base/numbers.js";
import type { Assignment, Problem, TargetShares } from "./problem.js";
import type { Effort } from "./schedule.js";
import type { InitialPrices } from "./search.js";

/** Rate of one block on a typical link. */
const TYPICAL_BITS_PER_SYMBOL = 3;

/** Returns the power range of a lit beam in `hopping` mode. */
export function computeCommonPowerRange(problem: Problem): { minW: number; maxW: number } {
  const minLitCount = problem.litBeams ?? Math.ceil(problem.beams / problem.blocksPerPolarization);
  const fluxW = problem.fluxLimitW.reduce((minLimitW, limitW) => Math.min(minLimitW, limitW), Infinity);
  const maxW = Math.min(
    problem.totalPowerW / minLitCount,
    problem.maxBeamPowerW,
    fluxW / problem.polarizations,
  );
  return { minW: Math.min(maxW, Math.max(...problem.minBlockPowerW)), maxW };
}

/**
 * Returns an assignment in which each beam has as many of its color's blocks as its demand requires, with equal power
 * per block.
 */
export function createInitialAssignment(
  problem: Problem,
  colors: readonly number[],
  colorCount: number,
): Assignment {
  const { demand, minBlockPowerW, maxBlockPowerW, maxBeamPowerW, blocksPerPolarization } = problem;
  const blockCount = problem.polarizations * blocksPerPolarization;
  const isHopping = problem.mode === "hopping";
  const blocks = colors.map((color, beam) => {
    const first = Math.floor((color * blockCount) / colorCount);
    const share = clamp(
      Math.floor(((color + 1) * blockCount) / colorCount) - first,
      1,
      blocksPerPolarization,
    );
    const maxBlockCount = isHopping ? share : Math.floor(maxBeamPowerW / minBlockPowerW[beam]);
    const count = Math.max(
      1,
      Math.min(share, maxBlockCount, Math.ceil(demand[beam] / TYPICAL_BITS_PER_SYMBOL)),
    );
    return Array.from({ length: count }, (_, k) => first + ((k + 5 * beam) % share));
  });
  const powerPerBlockW = problem.totalPowerW / sumBy(blocks, (beamBlocks) => beamBlocks.length);
  const { minW, maxW } = computeCommonPowerRange(problem);
  const getBlockPowerW = (beamBlocks: readonly number[], beam: number) =>
    isHopping
      ? clamp(powerPerBlockW * blocksPerPolarization, minW, maxW)
      : Math.min(
          Math.max(powerPerBlockW, minBlockPowerW[beam]),
          maxBlockPowerW[beam],
          maxBeamPowerW / beamBlocks.length,
        );
  return { blocks, blockPowerW: Float64Array.from(blocks, getBlockPowerW) };
}

/** The amount by which a measured share misses its requirement. */
export interface Shortfall {
  readonly key: keyof TargetShares;
  readonly amount: number;
}

export interface SolverTask {
  /** The same problem with few and with many samples per cell. */
  readonly coarse: Problem;
  readonly fine: Problem;
  readonly start: Assignment;
  readonly required: TargetShares;
  readonly effort: Effort;
  /** Returns the shortfall of `assignment` from `required` according to the plan's evaluator, if it has one. */
  measureShortfall(assignment: Assignment): Promise<Shortfall | undefined>;
  pause(fraction: number): Promise<void>;
}

/** Initial state of the search on the fine problem. */
export interface SearchStart {
  readonly assignment: Assignment;
  readonly prices: InitialPrices;
  readonly litLimit: number;
}

export function computeInitialPrices({ coarse, start }: SolverTask): InitialPrices {
  // Every beam has at least one block, so prices stay positive when demand is zero.
  const expectedCarried = sumBy(start.blocks.keys(), (beam) =>
    clamp(coarse.demand[beam], 0.1, 3 * start.blocks[beam].length),
  );
  const slots = coarse.mode === "hopping" ? coarse.blocksPerPolarization : 1;
  return { power: (0.6 * expectedCarried) / (coarse.totalPowerW * slots), area: 0.7 * expectedCarried };
}
