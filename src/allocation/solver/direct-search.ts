import { clamp, sumBy } from "../../base/numbers.js";
import { Random } from "../../base/random.js";
import { computeCommonPowerRange } from "./initial-state.js";
import {
  computeFluxRatios,
  computeTargetShares,
  computeTargetShortfall,
  evaluateAssignment,
} from "./outcome.js";
import { type Assignment, countMaxLitBeams, type Problem, type TargetShares } from "./problem.js";
import { SpectrumState } from "./spectrum-state.js";

/** Approximate budget of interference sums, counted per sample point and block. */
const MAX_EVALUATION_COUNT = 6e6;
const MAX_STEP_COUNT = 6000;
const RESTART_COUNT = 3;

/**
 * Distributes the total power in proportion to `shares`, within each beam's range. Returns `undefined` if `blocks`
 * violates a limit.
 */
function distributePower(
  problem: Problem,
  blocks: readonly (readonly number[])[],
  shares: readonly number[],
): Assignment | undefined {
  const {
    mode,
    totalPowerW,
    maxBeamPowerW,
    minBlockPowerW,
    maxBlockPowerW,
    blocksPerPolarization,
    litBeams,
  } = problem;
  if (mode === "hopping") {
    const litCount = countMaxLitBeams(blocks, blocksPerPolarization);
    const polarizationCount = Math.max(
      ...blocks.map((beamBlocks) => countMaxLitBeams([beamBlocks], blocksPerPolarization)),
    );
    const powerW = Math.min(
      totalPowerW / litCount,
      maxBeamPowerW / polarizationCount,
      computeCommonPowerRange(problem).maxW,
    );
    return litCount > (litBeams ?? Infinity)
      ? undefined
      : { blocks, blockPowerW: new Float64Array(blocks.length).fill(powerW) };
  }
  const minW = blocks.map((beamBlocks, beam) => beamBlocks.length * minBlockPowerW[beam]);
  const spareW = totalPowerW - sumBy(minW, (watts) => watts);
  if (spareW < 0) return undefined;
  const totalShare = sumBy(shares, (share) => share);
  const getBlockPowerW = (beamBlocks: readonly number[], beam: number) =>
    Math.min(
      Math.min(minW[beam] + (spareW * shares[beam]) / totalShare, maxBeamPowerW) / beamBlocks.length,
      maxBlockPowerW[beam],
    );
  return { blocks, blockPowerW: Float64Array.from(blocks, getBlockPowerW) };
}

/**
 * Runs simulated annealing directly on carried demand, evaluating the full model at every step. With few beams, one
 * block is a large share of the power, and no Lagrangian price makes the best block assignment optimal (a duality
 * gap). This search finds that assignment.
 */
export function runDirectSearch(problem: Problem, start: Assignment, required: TargetShares): Assignment {
  const spectrum = new SpectrumState(problem, start);
  const { blockCount } = spectrum;
  const random = new Random(0);
  const steps =
    Math.min(MAX_STEP_COUNT, MAX_EVALUATION_COUNT / spectrum.interferenceW.length) / RESTART_COUNT;
  const scale = evaluateAssignment(spectrum).carried;
  function scoreAssignment(assignment: Assignment | undefined): number {
    if (!assignment) return -Infinity;
    spectrum.load(assignment);
    const outcome = evaluateAssignment(spectrum);
    const fluxExcess = Math.max(1, ...computeFluxRatios(spectrum)) - 1;
    return (
      outcome.carried / scale -
      4 * Math.max(0, computeTargetShortfall(computeTargetShares(spectrum), required)) -
      outcome.outage -
      fluxExcess
    );
  }
  const toggleBlock = (beamBlocks: readonly number[], block: number) => {
    if (!beamBlocks.includes(block))
      return beamBlocks.length > 0 && random.next() < 0.3
        ? beamBlocks.with(random.below(beamBlocks.length), block)
        : [...beamBlocks, block];
    return beamBlocks.length > 1 ? beamBlocks.filter((other) => other !== block) : [random.below(blockCount)];
  };

  const initialShares = start.blocks.map(
    (beamBlocks, beam) => beamBlocks.length * (start.blockPowerW[beam] - problem.minBlockPowerW[beam] / 2),
  );
  let best = { assignment: start, shares: initialShares, score: scoreAssignment(start) };
  for (let restart = 0; restart < RESTART_COUNT; restart++) {
    let current = best;
    for (let step = 0; step < steps; step++) {
      const temperature = (1 - step / steps) ** 2;
      const blocks = [...current.assignment.blocks];
      const shares = [...current.shares];
      const block = random.below(blockCount);
      const movesBlocks = problem.mode === "hopping" || (problem.mode === "band" && random.next() < 0.6);
      do {
        const beam = random.below(blocks.length);
        if (movesBlocks) blocks[beam] = toggleBlock(blocks[beam], block);
        if (!movesBlocks || random.next() < 0.5)
          shares[beam] = clamp(shares[beam] * random.nextFactor(0.2 + 4 * temperature), 1e-9, 1e9);
      } while (random.next() < 0.4);
      const assignment = distributePower(problem, blocks, shares);
      const score = scoreAssignment(assignment);
      if (!assignment || score < current.score + 0.05 * temperature * Math.fround(Math.log(random.next())))
        continue;
      current = { assignment, shares, score };
      if (score > best.score) best = current;
    }
  }
  return best.assignment;
}
