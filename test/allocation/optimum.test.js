import { expect, test } from "vitest";
import { plan, toGeoJSON } from "../../src/index.js";
import { createBoxRegion, createReferenceEvaluator, createSamples, parseBeams } from "./reference-model.js";

const SLOT_DEG = -70;
/** No flux density limit applies in this band, so the exhaustive searches can ignore it. */
const LINK = { bandwidthMhz: 500, bandStartGhz: 19.7 };

/** Plans three collinear beams, `apartDeg` of longitude apart, with the demands `gbps` on their axes. */
async function planThreeBeams({ apartDeg, gbps, totalPowerW, allocation, targetDb = 14.5 }) {
  const box = [SLOT_DEG - 1.4 * apartDeg, -5.5, SLOT_DEG + 1.4 * apartDeg, -4.5];
  const beams = [-1, 0, 1].map((step, i) => ({ lon: SLOT_DEG + step * apartDeg, lat: -5, color: i + 1 }));
  const result = await plan({
    regions: [createBoxRegion(box)],
    satellite: { longitudeDeg: SLOT_DEG },
    layout: { beams },
    reuse: "3F1P",
    interference: { targetDb },
    link: { ...LINK, totalPowerW },
    demand: { sites: beams.map(({ lon, lat }, i) => ({ lon, lat, population: gbps[i] * 5e5 })) },
    allocation,
  });
  const actualBeams = parseBeams(toGeoJSON(result));
  return { result, actualBeams, samples: createSamples(box, 150, actualBeams, SLOT_DEG) };
}

/** Yields every assignment of `count` blocks to three beams, up to permutation of the blocks. */
function* generateAssignments(count, beamMasks = []) {
  if (beamMasks.length < count) {
    for (let mask = beamMasks.at(-1) ?? 0; mask < 8; mask++)
      yield* generateAssignments(count, [...beamMasks, mask]);
    return;
  }
  const blocks = [1, 2, 4].map((bit) => beamMasks.flatMap((mask, block) => (mask & bit ? [block] : [])));
  if (blocks.every((beamBlocks) => beamBlocks.length > 0)) yield blocks;
}

/** Yields every split of `total` among three beams, in units of `total / steps`. */
function* generatePowerSplits(total, steps) {
  for (let a = 1; a < steps; a++)
    for (let b = 1; a + b < steps; b++) yield [a, b, steps - a - b].map((parts) => (total * parts) / steps);
}

function findOptimumGbps(evaluate, actualBeams, candidates) {
  let optimumGbps = 0;
  for (const [blocks, powersW] of candidates) {
    const metrics = evaluate(
      actualBeams.map((beam, i) => ({ ...beam, blocks: blocks[i], powerW: powersW[i] })),
    );
    if (metrics.onTarget >= 0.95 && metrics.linked === 1)
      optimumGbps = Math.max(optimumGbps, metrics.carriedGbps);
  }
  return optimumGbps;
}

function expectNearOptimum(result, evaluate, actualBeams, optimumGbps) {
  expect(optimumGbps).toBeGreaterThan(result.summary.allocation.uniformCarriedGbps);
  expect(evaluate(actualBeams).carriedGbps).toBeGreaterThan(0.98 * optimumGbps);
  expect(result.summary.allocation.boundGbps).toBeGreaterThan(0.995 * optimumGbps);
}

const CASES = [
  { apartDeg: 1.7, gbps: [2, 0.3, 0.9], totalPowerW: 30 },
  { apartDeg: 1.4, gbps: [1.04, 0.05, 1.98], totalPowerW: 46, targetDb: -5 },
];

test.each(CASES)("band is within 2 % of an exhaustive search: %j", async (testCase) => {
  const { result, actualBeams, samples } = await planThreeBeams({
    ...testCase,
    allocation: { mode: "band", channels: 3 },
  });
  const evaluate = createReferenceEvaluator(samples, { ...LINK, blocks: 3, targetDb: testCase.targetDb });
  const candidates = [...generateAssignments(3)].flatMap((blocks) =>
    [...generatePowerSplits(testCase.totalPowerW, 16)].map((powersW) => [blocks, powersW]),
  );
  expectNearOptimum(result, evaluate, actualBeams, findOptimumGbps(evaluate, actualBeams, candidates));
});

test.each(CASES.slice(0, 1))("hopping is within 2 % of an exhaustive search: %j", async (testCase) => {
  const { result, actualBeams, samples } = await planThreeBeams({
    ...testCase,
    allocation: { mode: "hopping", timeSlots: 6 },
  });
  const evaluate = createReferenceEvaluator(samples, {
    ...LINK,
    blocks: 6,
    isHopping: true,
    targetDb: testCase.targetDb,
  });
  const candidates = [...generateAssignments(6)].map((blocks) => {
    const lit = Math.max(
      ...[0, 1, 2, 3, 4, 5].map((slot) => blocks.filter((beamBlocks) => beamBlocks.includes(slot)).length),
    );
    return [blocks, blocks.map(() => testCase.totalPowerW / lit)];
  });
  expectNearOptimum(result, evaluate, actualBeams, findOptimumGbps(evaluate, actualBeams, candidates));
});

test.each(CASES.slice(0, 1))(
  "power without interference is within 2 % of the optimal split: %j",
  async (testCase) => {
    const { result, actualBeams, samples } = await planThreeBeams({
      ...testCase,
      allocation: { mode: "power" },
    });
    const evaluate = createReferenceEvaluator(samples, { ...LINK, blocks: 3, targetDb: testCase.targetDb });
    const candidates = [...generatePowerSplits(testCase.totalPowerW, 60)].map((powersW) => [
      [[0], [1], [2]],
      powersW,
    ]);
    expectNearOptimum(result, evaluate, actualBeams, findOptimumGbps(evaluate, actualBeams, candidates));
  },
);
