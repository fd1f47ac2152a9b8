// Plans repeatedly in one process. Run by bench/plan.js. Usage: warm.js BUILD AREA
// Prints the median time for each type of change, over the second half of the iterations.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { computeMedian } from "./measure.js";

const [build, area] = process.argv.slice(2);
const { plan, realistic } = await import(pathToFileURL(join(build, "dist/lib/index.js")));

/**
 * Each iteration uses a new value, to avoid cache hits. A scheme change also changes the target, so that C/I is
 * recomputed.
 */
const PAPER_MODEL_CHANGES = {
  beamwidth: (step) => ({ antenna: { beamwidthDeg: 0.32 + step / 1e3 } }),
  "lattice offset": (step) => ({ layout: { offset: [step, 0] } }),
  scheme: (step, i) => ({ reuse: 3 + (i % 2), interference: { targetDb: 14 + step } }),
  power: (step) => ({ link: { powerPerBeamW: 20 + step } }),
};
const END_TO_END_CHANGES = {
  power: (step) => realistic({ link: { powerPerBeamW: 20 + 10 * step } }),
  terminal: (step) => realistic({ terminal: { diameterM: 0.7 + step / 2 } }),
};
const [region, planCount, changes] = {
  "latin-america": ["latin-america", 40, PAPER_MODEL_CHANGES],
  mexico: ["mexico", 100, PAPER_MODEL_CHANGES],
  realistic: ["mexico", 30, END_TO_END_CHANGES],
}[area];

const medians = {};
for (const [name, createScenario] of Object.entries(changes)) {
  const times = [];
  for (let i = 0; i < planCount; i++) {
    const start = performance.now();
    await plan({ ...createScenario(i / planCount, i), regions: [region] });
    times.push(performance.now() - start);
  }
  medians[name] = computeMedian(times.slice(planCount / 2));
}
console.log(JSON.stringify(medians));
