import { expect, test } from "vitest";
import { clearCaches } from "../../src/base/cache.js";
import { plan } from "../../src/index.js";
import { REALISTIC_SETTINGS } from "../../src/scenario/model-defaults.js";
import { mergeScenarios } from "../../src/scenario/resolve.js";

const PAPER = { regions: ["ecuador"], satellite: { pointingErrorDeg: 0.05 }, reuse: "2F2P" };
/** The first few changes reuse cached cell measurements, and the rest must invalidate them. */
const CHANGES = [
  { link: { powerPerBeamW: 7.3 } },
  { terminal: { diameterM: 0.45 } },
  { rain: { rateMmH: 80 } },
  { terminal: { xpdDb: 18 } },
  { satellite: { pointingErrorDeg: 0.1 } },
  { interference: { targetDb: 9 } },
  { interference: { interferers: 2 } },
  { interference: { pathLoss: "per-beam" } },
  { interference: { adjacentDb: 15 } },
  { link: { bandwidthMhz: 500 } },
  { antenna: { edgeTaperDb: 3 } },
  { antenna: { model: "feeds" } },
  { reuse: 3 },
];

test.each([
  ["the paper's model", PAPER, CHANGES],
  ["the realistic model", mergeScenarios(PAPER, REALISTIC_SETTINGS), CHANGES.slice(0, 2)],
])("plan of %s is identical with warm and cold caches", async (_, base, changes) => {
  const warm = [];
  for (const change of changes) {
    await plan(base);
    warm.push(await plan(mergeScenarios(base, change)));
  }
  for (const [i, change] of changes.entries()) {
    clearCaches();
    expect(warm[i], JSON.stringify(change)).toEqual(await plan(mergeScenarios(base, change)));
  }
});
