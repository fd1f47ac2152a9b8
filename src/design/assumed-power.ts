// The search when no power limit is given. DC power ranks last, so a design uses nearly all of its limit to save beams.
// The assumed limit is therefore proportional to the demand, and is raised only to serve more.
import { InputError } from "../base/input-error.js";
import type { StudyRunOptions } from "../study/jobs.js";
import { resolveMission, resolveServiceArea } from "../system/mission.js";
import { ASSUMED_LIMITS } from "./limits.js";
import { compareThroughput, isFullyServed } from "./ranking.js";
import { type SearchResult, searchTender } from "./search.js";
import { measureDemand } from "./search-space.js";
import type { Tender } from "./types.js";

const POWER_STEP_W = 1000;
const GBPS_PER_POWER_STEP = 10;

export interface LimitedSearchResult extends SearchResult {
  /** The tender, with the power limit of this search. */
  readonly tender: Tender;
}

/** Returns the limits to try below the maximum, in ascending order. Each is twice the previous one. */
function listLowerLimitsW(demandGbps: number): number[] {
  const limitsW: number[] = [];
  const firstW = POWER_STEP_W * Math.max(1, Math.ceil(demandGbps / GBPS_PER_POWER_STEP));
  for (let limitW = firstW; limitW < ASSUMED_LIMITS.maxDcPowerW; limitW *= 2) limitsW.push(limitW);
  return limitsW;
}

/**
 * Returns `searchTender` for `tender`. If its DC power limit is assumed, that is replaced with the lowest of
 * `listLowerLimitsW` that serves as much.
 */
export async function searchAtLowestAssumedPower(
  tender: Tender,
  runOptions: StudyRunOptions,
): Promise<LimitedSearchResult> {
  const search = async (limited: Tender) => ({
    ...(await searchTender(limited, runOptions)),
    tender: limited,
  });
  if (!tender.assumed.includes("maxDcPowerW")) return search(tender);
  const trySearch = (maxDcPowerW: number) =>
    search({ ...tender, limits: { ...tender.limits, maxDcPowerW } }).catch((error) => {
      // No design is within this limit. If none is within the maximum, that search reports why.
      if (!(error instanceof InputError)) throw error;
    });
  const { scenario } = tender;
  const demand = measureDemand(await resolveMission(scenario, await resolveServiceArea(scenario)));
  const [firstW, ...higherW] = listLowerLimitsW(demand.demandGbps);
  const first = firstW === undefined ? undefined : await trySearch(firstW);
  if (first && isFullyServed(first.best, demand)) return first;

  let result = await search(tender);
  const servesAsMuch = ({ best }: SearchResult) =>
    compareThroughput(best, result.best, demand.demandGbps) <= 0;
  if (first && servesAsMuch(first)) return first;
  // An area's carried demand rises with power, so while some is unmet, every lower limit carries less.
  if (demand.sites === 0 && !isFullyServed(result.best, demand)) return result;
  for (let [low, high] = [0, higherW.length]; low < high; ) {
    const middle = (low + high - 1) >> 1;
    const candidate = await trySearch(higherW[middle]);
    if (candidate && servesAsMuch(candidate)) [result, high] = [candidate, middle];
    else low = middle + 1;
  }
  return result;
}
