// Selects the search for a tender.
import { InputError } from "../base/input-error.js";
import { type RunOptions, reportProgressAndYield } from "../base/progress.js";
import { designMessages as messages } from "../i18n/catalogs/studies/design.js";
import type { Message } from "../i18n/message.js";
import type { StudyRunOptions } from "../study/jobs.js";
import { computeFeederPowerW } from "../system/satellite.js";
import { findMinPitchDeg } from "./lattice-fit.js";
import { minimizePower } from "./minimize-power.js";
import { isUniformTrial, type SearchDepth, searchDesigns } from "./pattern-search.js";
import { compareDesigns } from "./ranking.js";
import {
  clampBeamwidth,
  computeMinWidthDeg,
  createCandidate,
  createSearchSpace,
  toCandidateSettings,
} from "./search-space.js";
import { canSizeBeams, searchSiteDesigns } from "./site-search.js";
import { countCongestedSites, type SizedDesign } from "./sizing.js";
import { tryDesign } from "./trial.js";
import { TrialRunner } from "./trial-runner.js";
import type { DesignMetrics, Solution, Tender } from "./types.js";

export interface SearchResult {
  readonly best: Solution;
  /** The best plan tried with equal beams, power and band. */
  readonly bestUniform?: DesignMetrics;
  /** See `Design.congestedSiteCount`. */
  readonly congestedSiteCount?: number;
  readonly trialCount: number;
}

/**
 * The uniform plans that a sized design is compared with: a scheme, and a multiple of its beamwidth or the narrowest
 * beam that covers the sites. They are tried in order, while the best serves less than `CLOSE_SHARE` of the design's
 * sites.
 */
const UNIFORM_VARIANTS = [
  ["2F2P", 1],
  ["2F2P", "covering"],
  ["2F2P", 0.8],
  ["3F2P", 1],
  ["4F1P", 1],
] as const;
const CLOSE_SHARE = 0.95;

async function runPatternSearch(
  tender: Tender,
  depth: SearchDepth,
  runOptions: StudyRunOptions,
): Promise<SearchResult> {
  const trials = new TrialRunner(await createSearchSpace(tender, runOptions), runOptions);
  // Where beams sized to the sites serve none of them, no refinement would, so a coarse design states the causes.
  const { candidate: _, ...best } = await searchDesigns(trials, canSizeBeams(tender) ? "coarse" : depth);
  return {
    best,
    bestUniform: trials.findBest((trial) => isUniformTrial(trial, trials)),
    trialCount: trials.count,
  };
}

/** Returns whether `uniform` serves nearly as many sites as `best`, or more. */
function isCompetitive(uniform: DesignMetrics | undefined, best: DesignMetrics): boolean {
  return (uniform?.passing ?? 0) >= CLOSE_SHARE * (best.passing ?? 0);
}

async function findBestUniform(tender: Tender, { screened, solution }: SizedDesign, runOptions: RunOptions) {
  const { slot, widthDeg, spacing } = screened.lattice;
  const maxBeams = tender.limits.maxBeams ?? Infinity;
  const seenKeys = new Set<string>();
  let best: Solution | undefined;
  for (const [i, [reuse, widthFactor]] of UNIFORM_VARIANTS.entries()) {
    if (isCompetitive(best, solution)) break;
    const minWidthDeg = computeMinWidthDeg(tender);
    const scaledDeg = clampBeamwidth(
      minWidthDeg,
      widthFactor === "covering"
        ? findMinPitchDeg(slot.mission, maxBeams, spacing * minWidthDeg) / spacing
        : widthFactor * widthDeg,
    );
    const candidate = { ...createCandidate(slot.mission.slotDeg, scaledDeg), spacing, reuse, maxBeams };
    if (seenKeys.size === seenKeys.add(JSON.stringify(toCandidateSettings(tender, candidate))).size) continue;
    await reportProgressAndYield(runOptions, messages.tryingUniform(), i / UNIFORM_VARIANTS.length);
    const outcome = await tryDesign({ tender, candidate }, { signal: runOptions.signal });
    if (outcome && !("errorReason" in outcome) && (!best || compareDesigns(outcome, best) < 0))
      best = outcome;
  }
  return best;
}

function selectBetterSolution(sized: Solution, uniform: Solution | undefined): Solution {
  return uniform && compareDesigns(uniform, sized) < 0 ? uniform : sized;
}

/**
 * Returns the best design found for `tender`. Sites get beams sized to their load. An area, or a tender that fixes the
 * cells, the allocation or the power, takes the pattern search.
 */
export async function searchTender(tender: Tender, runOptions: StudyRunOptions): Promise<SearchResult> {
  const { scenario, limits } = tender;
  const gatewayDcW = computeFeederPowerW(scenario, 1) / scenario.link.amplifierEfficiency;
  if (gatewayDcW >= (limits.maxDcPowerW ?? Infinity))
    throw new InputError(messages.noPowerLeft({ dc: gatewayDcW }));
  const result = canSizeBeams(tender) && (await searchSiteDesigns(tender, runOptions));
  if (!result) return runPatternSearch(tender, "full", runOptions);
  const { solution } = await minimizePower(result.best, runOptions);
  const bestUniform = await findBestUniform(tender, result.best, runOptions);
  const best = selectBetterSolution(solution, bestUniform);
  const congestedSiteCount = best === solution ? countCongestedSites(result.best) : 0;
  return { best, bestUniform, congestedSiteCount, trialCount: result.trialCount };
}

/**
 * Returns what `searchTender` serves, without minimizing its power. Uniform plans are slow to build, so they are tried
 * only if `includesUniform` is set.
 */
export async function measureTender(
  { includesUniform, ...tender }: Tender & { readonly includesUniform?: boolean },
  runOptions: RunOptions = {},
): Promise<DesignMetrics | { readonly errorReason: Message }> {
  try {
    const result = canSizeBeams(tender) && (await searchSiteDesigns(tender, runOptions));
    if (!result) return (await runPatternSearch(tender, "service", runOptions)).best;
    const uniform = includesUniform ? await findBestUniform(tender, result.best, runOptions) : undefined;
    return selectBetterSolution(result.best.solution, uniform);
  } catch (error) {
    if (error instanceof InputError) return { errorReason: error.reason };
    throw error;
  }
}
