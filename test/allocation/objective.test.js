import { expect, test } from "vitest";
import { computeCellMeans, listNeighbors } from "../../src/allocation/solver/cell-means.js";
import { computeCouplings, writeMeanGains } from "../../src/allocation/solver/couplings.js";
import { getSmoothedCurves } from "../../src/allocation/solver/curves.js";
import { MoveEvaluator } from "../../src/allocation/solver/move-evaluator.js";
import { MoveLimits } from "../../src/allocation/solver/move-limits.js";
import { Objective, Prices } from "../../src/allocation/solver/objective.js";
import { NO_BLOCK } from "../../src/allocation/solver/problem.js";
import { SpectrumState } from "../../src/allocation/solver/spectrum-state.js";
import { sumBy } from "../../src/base/numbers.js";
import { Random } from "../../src/base/random.js";

const [BEAM_COUNT, SAMPLES_PER_CELL, BLOCKS_PER_POLARIZATION, LEAK] = [15, 4, 3, 0.01];
const BEAMS = [...Array(BEAM_COUNT).keys()];

/** Beams on a line, one unit apart. Beyond the neighbouring cells a beam's gain is constant, so its cell mean is exact. */
function computeGain(beam, sample) {
  const offset = (sample + 0.5) / SAMPLES_PER_CELL - 0.5 - beam;
  return Math.abs(offset) < 1.5 ? 1 / (1 + 30 * offset ** 4) : 1e-4 * (1 + beam / BEAM_COUNT);
}

function createObjective(polarizations, random) {
  const createColumn = (getValue) =>
    Float64Array.from({ length: BEAM_COUNT * SAMPLES_PER_CELL }, (_, s) => getValue(s));
  const fillBeams = (value) => new Float64Array(BEAM_COUNT).fill(value);
  const samples = {
    start: Int32Array.from({ length: BEAM_COUNT + 1 }, (_, cell) => cell * SAMPLES_PER_CELL),
    cellShare: createColumn(() => 1 / SAMPLES_PER_CELL),
    areaShare: createColumn(() => 1 / SAMPLES_PER_CELL / BEAM_COUNT),
    noiseW: createColumn(() => 0.05),
    externalW: createColumn(() => 0),
    inverseGain: createColumn((s) => 1 / computeGain(Math.floor(s / SAMPLES_PER_CELL), s)),
    servingLeak: createColumn(() => LEAK),
  };
  const gains = {
    peak: fillBeams(1),
    leak: LEAK,
    computeGain: (beam, _, s) => computeGain(beam, s),
    computeCrossGain: (_beam, _directions, _sample, gain) => LEAK * gain,
  };
  const meanGains = new Float32Array(BEAM_COUNT ** 2);
  for (const beam of BEAMS) writeMeanGains(gains, beam, samples.start, null, meanGains);
  const couplings = computeCouplings(samples, null, gains, meanGains, {
    maxStrongCount: 4,
    strongLevel: 1e-3,
  });
  const ladder = [1, 2, 4, 8, 16].map((cni, i) => ({ cni, bitsPerSymbol: i + 1 }));
  const problem = {
    mode: "band",
    beams: BEAM_COUNT,
    polarizations,
    blocksPerPolarization: BLOCKS_PER_POLARIZATION,
    samples,
    couplings,
    means: computeCellMeans(samples),
    neighbors: listNeighbors(samples, couplings),
    demand: fillBeams(6),
    ladder,
    adjacent: 0.01,
    otherHops: fillBeams(0),
    maxInterference: 0.1,
    outageShare: samples.cellShare,
    maxFeederBlocks: Infinity,
  };
  const blockCount = polarizations * BLOCKS_PER_POLARIZATION;
  const spectrum = new SpectrumState(problem, {
    blocks: BEAMS.map(() => [...new Set([random.below(blockCount), random.below(blockCount)])]),
    blockPowerW: Float64Array.from(BEAMS, () => 0.5 + random.next()),
  });
  const objective = new Objective(spectrum, new Prices(), getSmoothedCurves(ladder, 3));
  objective.refresh(false);
  return objective;
}

/** Returns the objective after recomputing all interference. */
function recomputeValue(objective) {
  const { spectrum, prices, cellValue } = objective;
  spectrum.recompute();
  objective.refresh(false);
  return (
    sumBy(cellValue, Number) -
    prices.power * spectrum.getTotalPowerW() -
    prices.block * spectrum.assignedCount
  );
}

test("interference equals the direct sum over all beams and both polarizations", () => {
  const { spectrum } = createObjective(2, new Random(1));
  for (const cell of BEAMS) {
    for (const block of spectrum.blocks[cell]) {
      const sample = cell * SAMPLES_PER_CELL;
      const getWeight = (beam) =>
        (beam !== cell && spectrum.blocks[beam].includes(block) ? 1 : 0) +
        (spectrum.blocks[beam].includes(spectrum.getOppositeBlock(block)) ? LEAK : 0);
      const expectedW =
        sumBy(BEAMS, (beam) => getWeight(beam) * spectrum.powerW[beam] * computeGain(beam, sample)) /
        computeGain(cell, sample);
      expect(spectrum.interferenceW[spectrum.getRowOffset(cell, block)]).toBeCloseTo(expectedW, 6);
    }
  }
});

test("the power slope equals a finite difference of the objective", () => {
  const objective = createObjective(1, new Random(2));
  const step = 1e-6;
  for (const beam of BEAMS) {
    const before = recomputeValue(objective);
    const slope = objective.computePowerSlope(beam);
    objective.spectrum.powerW[beam] *= 1 + step;
    const expected = (recomputeValue(objective) - before) / step;
    expect(Math.abs(slope - expected)).toBeLessThan(2e-3 * (1 + Math.abs(expected)));
  }
});

test("the gain of a block move equals the change of the recomputed objective", () => {
  const random = new Random(3);
  const objective = createObjective(1, random);
  const { spectrum } = objective;
  const evaluator = new MoveEvaluator(objective, new MoveLimits(spectrum));
  for (let n = 0; n < 60; n++) {
    const beam = random.below(BEAM_COUNT);
    const blocks = spectrum.blocks[beam];
    const block = random.below(BLOCKS_PER_POLARIZATION);
    const added = blocks.includes(block) ? NO_BLOCK : block;
    const canDrop = added === NO_BLOCK ? blocks.length > 1 : n % 2 === 0;
    const before = recomputeValue(objective);
    const gain = evaluator.forceMove(beam, added, canDrop ? blocks[0] : NO_BLOCK);
    // Weak couplings are linearized.
    expect(gain).toBeCloseTo(recomputeValue(objective) - before, 2);
  }
});
