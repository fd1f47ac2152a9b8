// Advice: the changes that address the causes of failure, each measured by a new search.
import { maxBy, round } from "../base/numbers.js";
import { roundGbps } from "../base/units.js";
import { designMessages as messages } from "../i18n/catalogs/studies/design.js";
import { createKit, isLargerKit, type Kit, STANDARD_KITS } from "../link/kits.js";
import type { ModeledPlan } from "../plan/types.js";
import { createLayer, getScenarioValue, resolveScenario } from "../scenario/resolve.js";
import type { Scenario } from "../scenario/schema.js";
import { runJobs, type StudyRunOptions } from "../study/jobs.js";
import type { LimitedSearchResult } from "./assumed-power.js";
import { DESIGN_LIMITS } from "./limits.js";
import { measureTender } from "./search.js";
import {
  type DesignLimits,
  type DesignMetrics,
  getRelaxationKind,
  type Relaxation,
  type Tender,
} from "./types.js";

type Change = Omit<Relaxation, "gain" | "kind">;

const RELAXATION_FACTOR = 1.25;
/** A limit can be the cause if the design uses at least this share of it. */
const BINDING_SHARE = 0.85;
/** The width of the Ka-band downlink allocation. No wider band is advised. */
const MAX_BANDWIDTH_MHZ = 2500;
/** The search for an area is several times slower than that for sites. */
const MAX_AREA_CHANGE_COUNT = 3;
/** A relaxed search that serves less than this fraction of the design's score has failed, and measures no gain. */
const MIN_SCORE_RATIO = 0.99;
const MAX_DISH_M = 35;
/** The next size of dish: 1.8 m becomes 2.4 m. */
const DISH_FACTOR = 4 / 3;

/** The kinds of failure in a design. */
interface Causes {
  /** Demand that is overloaded or has no beam. */
  readonly capacity: boolean;
  /** Sites that fail on their own links, in any way and in rain. */
  readonly link: boolean;
  readonly rain: boolean;
  readonly gateway: boolean;
  /** Most failing sites are in cells that need more spectrum than is free. */
  readonly congestion: boolean;
  /** Sites have no beam, although the beam limit allows more. */
  readonly unusedBeams: boolean;
}

function findCauses(
  { sites, beams }: ModeledPlan,
  { maxBeams = Infinity }: DesignLimits,
  goal: "sites" | "demand",
  congestedSiteCount = 0,
): Causes {
  const reasons = new Set(sites?.map(({ reason }) => reason));
  const hasReason = (...names: string[]) => [...reasons].some((reason) => reason && names.includes(reason));
  const hasRainData = sites?.some(({ availabilityPercent }) => availabilityPercent !== null) ?? false;
  return {
    capacity: goal === "demand" || hasReason("no-beam", "overload", "return-overload"),
    link: hasReason("no-link", "availability", "return-rate"),
    // A cell gets no beam if rain makes all its sites fail.
    rain: hasRainData && hasReason("availability", "no-beam"),
    gateway: sites?.some(({ cause }) => cause === "gateway") ?? false,
    congestion: 2 * congestedSiteCount > (sites?.filter(({ reason }) => reason).length ?? 0),
    unusedBeams: hasReason("no-beam") && beams.length < maxBeams,
  };
}

function listLimitChanges(limits: DesignLimits, best: DesignMetrics, causes: Causes): Change[] {
  const names: (keyof DesignLimits)[] = ["maxBeams", "maxDiameterM", "maxPowerW", "maxDcPowerW"];
  return names.flatMap((name) => {
    const from = limits[name];
    const { figure, unit, isInteger, max } = DESIGN_LIMITS[name];
    if (from === undefined || from >= max) return [];
    // The power is minimized after the search, so a remainder too small for another beam is unused.
    const mayDenyBeam = unit === "W" && causes.unusedBeams;
    if (!mayDenyBeam && best[figure] < BINDING_SHARE * from) return [];
    const to = Math.min(max, RELAXATION_FACTOR * from);
    // Antennas are screened in round sizes.
    const step = name === "maxDiameterM" && from >= 1 ? 0.5 : isInteger || from >= 20 ? 1 : 0.01;
    return [{ name, from, to: round(step * Math.ceil(to / step - 1e-9), 2), unit }];
  });
}

/** Returns the change to the standard kits if they include a larger one, or else to a list with one larger kit. */
function createKitChange({ terminal }: Scenario): Change {
  const kits = terminal.kits ?? [createKit(terminal.diameterM, terminal.powerW)];
  const findLargest = (list: readonly Kit[]) => maxBy(list, ({ diameterM }) => diameterM);
  const [largest, standard] = [findLargest(kits), findLargest(STANDARD_KITS)];
  const change = { name: "terminal.kits", from: largest.diameterM, unit: "m" };
  if (!terminal.kits && isLargerKit(standard, largest))
    return { ...change, to: standard.diameterM, kits: "standard" };
  const added = createKit(
    Math.min(MAX_DISH_M, round(DISH_FACTOR * largest.diameterM, 1)),
    2 * largest.powerW,
  );
  // Its price is unknown. At the highest price in the list, it is chosen only where no other kit passes.
  const price = largest.price === undefined ? {} : { price: Math.max(...kits.map((kit) => kit.price ?? 0)) };
  return { ...change, to: added.diameterM, kits: [...kits, { ...added, ...price }] };
}

function listScenarioChanges({ scenario }: Tender, causes: Causes, goal: "sites" | "demand"): Change[] {
  const { link, demand } = scenario;
  const createChange = (name: string, unit: string, relax: (value: number) => number): Change => {
    const from = getScenarioValue(scenario, name) as number;
    return { name, from, to: relax(from), unit };
  };
  const enlargeDish = (m: number) => Math.min(MAX_DISH_M, round(DISH_FACTOR * m, 1));
  const widenBand = (mhz: number) => Math.max(mhz, Math.min(MAX_BANDWIDTH_MHZ, 2 * mhz));
  const hasSites = goal === "sites";
  const changes = [
    hasSites ? createKitChange(scenario) : createChange("terminal.diameterM", "m", enlargeDish),
    causes.gateway && createChange("gateways.diameterM", "m", enlargeDish),
    causes.capacity && createChange("link.bandwidthMhz", "MHz", widenBand),
    hasSites &&
      causes.capacity &&
      link.returnBandwidthMhz !== undefined &&
      createChange("link.returnBandwidthMhz", "MHz", widenBand),
    // Only the requirement that addresses the main cause of failure is lowered.
    hasSites &&
      (causes.rain && !causes.congestion && (causes.link || demand.contention === 1)
        ? createChange("rain.availabilityPercent", "%", (percent) =>
            Math.max(50, round(2 * percent - 100, 4)),
          )
        : causes.capacity && createChange("demand.contention", "", (ratio) => Math.min(100_000, 2 * ratio))),
  ];
  return changes.filter((change): change is Change => change !== false && change.to !== change.from);
}

function applyChange(tender: Tender, { name, to, kits }: Change): Tender {
  if (name in DESIGN_LIMITS) return { ...tender, limits: { ...tender.limits, [name]: to } };
  return { ...tender, scenario: resolveScenario(tender.scenario, createLayer([[name, kits ?? to]])) };
}

/** Returns the gain over `best` of a new search with each change that addresses the failures in `plan`. */
export async function computeAdvice(
  tender: Tender,
  { best, bestUniform, congestedSiteCount, tender: { limits: usedLimits } }: LimitedSearchResult,
  plan: ModeledPlan,
  goal: "sites" | "demand",
  runOptions: StudyRunOptions,
): Promise<Relaxation[]> {
  const causes = findCauses(plan, tender.limits, goal, congestedSiteCount);
  if (!causes.capacity && !causes.link) return [];
  // If the assumed power limit was below its maximum, the maximum was searched, and served no more.
  const isPowerSufficient = usedLimits.maxDcPowerW !== tender.limits.maxDcPowerW;
  const limits = { ...tender.limits, ...(isPowerSufficient && { maxDcPowerW: undefined }) };
  const changes = [...listLimitChanges(limits, best, causes), ...listScenarioChanges(tender, causes, goal)];
  if (goal === "demand") changes.splice(MAX_AREA_CHANGE_COUNT);
  const includesUniform = (bestUniform?.passing ?? 0) >= (best.passing ?? 0);
  const outcomes = await runJobs(
    { name: "measureTender", run: measureTender },
    changes.map((change) => ({ ...applyChange(tender, change), includesUniform, ignoresTies: true })),
    messages.relaxing(),
    runOptions,
    true,
  );
  const getScore = ({ passing, carriedGbps }: DesignMetrics) =>
    (goal === "sites" ? passing : carriedGbps) ?? 0;
  const isRequirement = ({ kind }: Relaxation) => Number(kind === "requirement");
  return changes
    .flatMap((change, i) => {
      const outcome = outcomes[i];
      if ("errorReason" in outcome || getScore(outcome) < MIN_SCORE_RATIO * getScore(best)) return [];
      const gain = roundGbps(Math.max(0, getScore(outcome) - getScore(best)));
      return [{ ...change, kind: getRelaxationKind(change.name), gain }];
    })
    .sort((a, b) => isRequirement(a) - isRequirement(b) || b.gain - a.gain);
}
