// Removes the power that a design does not need, but keeps its margin for the error of the rain estimate.
import { type RunOptions, reportProgressAndYield } from "../base/progress.js";
import { fromDb } from "../base/units.js";
import { designMessages as messages } from "../i18n/catalogs/studies/design.js";
import { judgeBeam, judgeRainBounds } from "../service/beam-verdict.js";
import { countPassing, type JudgedBeam, sumKitCost } from "./beam-needs.js";
import { compareService } from "./ranking.js";
import type { SizedDesign } from "./sizing.js";

const POWER_STEP_DB = 0.25;
const MAX_STEP_COUNT = 128;

/** Judges a beam with the satellite's power multiplied by `factor`. That leaves the I/C from its own beams unchanged. */
function judgeAtPower({ problem }: JudgedBeam, factor: number): JudgedBeam {
  const sites = problem.sites.map((terms) => ({
    ...terms,
    getForwardTerms: (diameterM: number) =>
      terms.getForwardTerms(diameterM).map(({ cn, interference }) => ({ cn: factor * cn, interference })),
  }));
  const scaled = { ...problem, sites };
  return { problem: scaled, verdict: judgeBeam(scaled) };
}

/** Counts the sites that still pass at the high end of the rain estimate's error. */
function countPassingIfWetter({ problem, verdict }: JudgedBeam): number {
  return countPassing({ problem, verdict: judgeRainBounds(problem, verdict)[1] });
}

/** Returns the most steps of power, up to `maxStepCount`, that `beam` can lose with no effect on its sites. */
function findSpareStepCount(beam: JudgedBeam, maxStepCount: number): number {
  let wetCount: number | undefined;
  const isEquivalent = (stepCount: number) => {
    const reduced = judgeAtPower(beam, fromDb(-stepCount * POWER_STEP_DB));
    if (countPassing(reduced) !== countPassing(beam) || sumKitCost(reduced) > sumKitCost(beam)) return false;
    wetCount ??= countPassingIfWetter(beam);
    return countPassingIfWetter(reduced) >= wetCount;
  };
  if (isEquivalent(maxStepCount)) return maxStepCount;
  let [low, high] = [0, maxStepCount];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (isEquivalent(middle)) low = middle;
    else high = middle;
  }
  return low;
}

/**
 * Returns `sized` at the lowest power that serves as many sites with kits of the same cost, and leaves no more of
 * their verdicts uncertain.
 */
export async function minimizePower(sized: SizedDesign, runOptions: RunOptions): Promise<SizedDesign> {
  let stepCount = MAX_STEP_COUNT;
  for (const [i, beam] of sized.judged.entries()) {
    if (stepCount === 0) break;
    await reportProgressAndYield(runOptions, messages.shedding(), i / sized.judged.length);
    stepCount = findSpareStepCount(beam, stepCount);
  }
  // Interference from other satellites does not fall with the power, so the reduced design is built and checked.
  for (; stepCount > 0; stepCount = Math.floor(0.7 * stepCount)) {
    const densityWMhz = sized.payload.densityWMhz * fromDb(-stepCount * POWER_STEP_DB);
    const reduced = await sized.rebuild({ densityWMhz });
    // `passing` must be equal, because advice compares searches that skip this step.
    const isSameCount = reduced.solution.passing === sized.solution.passing;
    if (isSameCount && compareService(reduced.solution, sized.solution) <= 0) return reduced;
  }
  return sized;
}
