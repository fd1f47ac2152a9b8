import { memoize } from "../base/cache.js";
import { InputError } from "../base/input-error.js";
import { sumBy } from "../base/numbers.js";
import { type RunOptions, reportProgress } from "../base/progress.js";
import { loadServedTownLocations } from "../demand/towns.js";
import { getServiceArea, type ServiceArea } from "../geo/area/service-area.js";
import { createNotVisibleMessage } from "../geo/area/slot-selection.js";
import { computeLineOfSight, getElevationDeg } from "../geo/orbit/line-of-sight.js";
import { gatewayMessages as messages } from "../i18n/catalogs/engine/gateways.js";
import { truncateList } from "../i18n/format-message.js";
import type { Message } from "../i18n/message.js";
import { computeRainFadeDb } from "../propagation/p618.js";
import { CIRCULAR_TILT_DEG } from "../propagation/p838.js";
import type { GatewaySite } from "../system/gateway-types.js";
import {
  type ConflictLists,
  createConflictTest,
  type GatewayCandidate,
  listConflicts,
  packCandidates,
  selectCandidates,
} from "./candidates.js";
import {
  type GatewayTown,
  loadEligibleTowns,
  MAX_ALTITUDE_M,
  MIN_FIBER_POPULATION,
  TOWN_RULES,
  type TownRule,
} from "./eligible-towns.js";
import type { FeederContext, FeederScenario } from "./feeder-stations.js";
import { computeCoupling, createSideLobeEnvelope, searchSites } from "./site-search.js";
import { computeCoPolarLimit, listCostPasses, listSpacingsKm } from "./spacing.js";

/** Percentage of the year at which the feeder uplink's rain fade is evaluated to rank sites. */
const RANKING_PERCENT = 0.1;
/** Fade that is equivalent to a tenfold population. Between towns with similar rain, the larger is preferred. */
const DB_PER_POPULATION_DECADE = 1;
/** Upper limit of `gateways.count`. Every pair of feeder beams interferes. */
export const MAX_GATEWAY_COUNT = 1000;

/**
 * Returns `sites` with default names. Throws `InputError` if there are too many, or if one is below the horizon of
 * `slotDeg`.
 */
export function validateGatewaySites(sites: readonly GatewaySite[], slotDeg: number): GatewaySite[] {
  if (sites.length > MAX_GATEWAY_COUNT)
    throw new InputError(messages.tooManySites({ count: sites.length, max: MAX_GATEWAY_COUNT }));
  const isBelowHorizon = (lon: number, lat: number) =>
    computeLineOfSight(slotDeg, lon, lat).sinElevation <= 0;
  return sites.map((site, i) => {
    const { lat, lon } = site;
    const name = site.name || `Gateway ${i + 1}`;
    if (!isBelowHorizon(lon, lat)) return { ...site, name };
    const createMessage =
      Math.abs(lon) <= 90 && !isBelowHorizon(lat, lon) ? messages.hiddenIfNotSwapped : messages.hidden;
    throw new InputError(createMessage({ name, lat, lon, slot: slotDeg }));
  });
}

/** Candidate towns, and the indices of a subset of them at least `distanceKm` apart. */
interface CandidateSet {
  readonly candidates: readonly GatewayCandidate[];
  readonly conflicts: ConflictLists;
  readonly packing: readonly number[];
  readonly distanceKm: number;
}

const loadCandidateSet = memoize(
  32,
  async (
    area: ServiceArea,
    feeder: FeederContext["feeder"],
    slotDeg: number,
    minElevationDeg: number,
    pathLoss: FeederScenario["interference"]["pathLoss"],
    rule: TownRule,
    distanceKm: number,
  ): Promise<CandidateSet> => {
    const towns = await loadEligibleTowns(area, rule);
    const candidates = selectCandidates(towns, slotDeg, minElevationDeg, feeder, pathLoss);
    const conflicts = listConflicts(candidates, distanceKm);
    return { candidates, conflicts, packing: packCandidates(conflicts), distanceKm };
  },
);

function getCandidateSet(
  { scenario: { satellite, interference }, slotDeg, feeder }: FeederContext,
  area: ServiceArea,
  rule: TownRule,
  distanceKm: number,
): Promise<CandidateSet> {
  return loadCandidateSet(
    area,
    feeder,
    slotDeg,
    satellite.minElevationDeg,
    interference.pathLoss,
    rule,
    distanceKm,
  );
}

/**
 * Returns the first candidate set in which `count` gateways fit, or else the one that fits the most. It relaxes the
 * area to its whole countries first, then the rule for towns, then the spacing.
 */
async function findCandidateSet(
  context: FeederContext,
  area: ServiceArea,
  count: number,
  spacingsKm: readonly number[],
): Promise<CandidateSet> {
  const countries = [...new Set(area.parts.flatMap(({ country }) => country ?? []))];
  const isWholeCountries = !area.clippedFrom && area.regions.every((region) => region.countries.length > 0);
  let best: CandidateSet = { candidates: [], conflicts: [], packing: [], distanceKm: spacingsKm[0] };
  for (const distanceKm of spacingsKm) {
    for (const rule of TOWN_RULES) {
      for (const isExpanded of isWholeCountries || countries.length === 0 ? [false] : [false, true]) {
        const searchArea = isExpanded ? await getServiceArea(countries) : area;
        const candidateSet = await getCandidateSet(context, searchArea, rule, distanceKm);
        if (candidateSet.packing.length >= count) return candidateSet;
        if (candidateSet.packing.length > best.packing.length) best = candidateSet;
      }
    }
  }
  return best;
}

async function createNoTownError(
  { scenario, slotDeg }: FeederContext,
  area: ServiceArea,
): Promise<InputError> {
  if ((await loadServedTownLocations(area)).length === 0) return new InputError(messages.noTown());
  return new InputError(
    messages.noTownInSight({
      why: createNotVisibleMessage(area, slotDeg, scenario.satellite.minElevationDeg),
    }),
  );
}

/** Returns the cost function of `candidates`: uplink rain fade minus a population bonus. */
function createSiteCostFunction(
  { scenario, climate: model }: FeederContext,
  candidates: readonly GatewayCandidate[],
): (candidate: GatewayCandidate) => number {
  const fadesDb = candidates.map(({ town, sight }) => {
    const climate = model.at(town);
    const path = {
      frequencyGhz: scenario.gateways.uplinkFrequencyGhz,
      elevationDeg: getElevationDeg(sight),
      tiltDeg: CIRCULAR_TILT_DEG,
    };
    return climate.source ? computeRainFadeDb(path, climate, RANKING_PERCENT) : null;
  });
  const maxFadeDb = Math.max(0, ...fadesDb.map((fadeDb) => fadeDb ?? 0));
  const costs = new Map(
    candidates.map((candidate, i) => [
      candidate,
      (fadesDb[i] ?? maxFadeDb) + DB_PER_POPULATION_DECADE * (9 - Math.log10(1 + candidate.town.population)),
    ]),
  );
  return (candidate) => costs.get(candidate) ?? Infinity;
}

/** Returns one warning for each rule that some of `towns` break, with their names. */
async function listTownWarnings(towns: readonly GatewayTown[], area: ServiceArea): Promise<Message[]> {
  const served = await loadServedTownLocations(area);
  const ranks = new Set(towns.map(({ rank }) => rank));
  const sameRank = served.filter(({ rank }) => ranks.has(rank));
  const isOutside = (town: GatewayTown) =>
    !sameRank.some(({ country, rank }) => rank === town.rank && country === town.country);
  const rules = [
    [isOutside, messages.outsideArea],
    [(town: GatewayTown) => town.population < MIN_FIBER_POPULATION, messages.smallTowns],
    [(town: GatewayTown) => town.isOnIsland, messages.onIslands],
    [(town: GatewayTown) => town.isTooHigh, messages.tooHigh],
  ] as const;
  return rules.flatMap(([isBroken, createMessage]) => {
    const names = towns.filter(isBroken).map(({ name }) => name);
    const values = { names: truncateList(names, 5), people: MIN_FIBER_POPULATION, altitude: MAX_ALTITUDE_M };
    return names.length === 0 ? [] : [createMessage(values)];
  });
}

export interface GatewayPlacement {
  /** The working gateways. */
  readonly sites: readonly GatewaySite[];
  /** Returns the site of one more spare, if any fits. Each call takes a different site. */
  takeSpareSite(): Promise<GatewaySite | undefined>;
  /** Returns a warning for each rule that was relaxed for the working gateways and the spares taken. */
  listWarnings(): Promise<Message[]>;
}

const toGatewaySite = ({ town: { name, country, lat, lon } }: GatewayCandidate): GatewaySite => ({
  name,
  country,
  lat,
  lon,
});

/**
 * Places up to `count` gateways in low-rain towns, subject to the C/I target, and sorts them from north to south. If
 * `isSpacingFixed` is true, it places fewer gateways rather than reducing the spacing.
 */
export async function placeGateways(
  context: FeederContext,
  area: ServiceArea,
  { count, isSpacingFixed = false }: { count: number; isSpacingFixed?: boolean },
  runOptions: RunOptions,
): Promise<GatewayPlacement> {
  reportProgress(runOptions, messages.placing(), 0);
  const { scenario, feeder } = context;
  const spacingsKm = listSpacingsKm(context).slice(0, isSpacingFixed ? 1 : undefined);
  const { candidates, conflicts, packing, distanceKm } = await findCandidateSet(
    context,
    area,
    count,
    spacingsKm,
  );
  if (packing.length === 0) throw await createNoTownError(context, area);
  const getCost = createSiteCostFunction(context, candidates);
  const envelope = createSideLobeEnvelope(feeder.antenna, scenario.satellite.pointingErrorDeg);
  const working = searchSites(
    {
      candidates,
      packing,
      count: Math.min(count, packing.length),
      conflicts,
      envelope,
      getCost,
      listCostPasses: (coPolar) => listCostPasses(scenario, coPolar),
    },
    runOptions,
  ).sort((a, b) => b.town.lat - a.town.lat || a.town.lon - b.town.lon);

  const taken = [...working];
  const coPolarLimit = computeCoPolarLimit(scenario);
  const meetsTarget = (spare: GatewayCandidate) =>
    sumBy(working, (gateway) => computeCoupling(envelope, spare, gateway)) <= coPolarLimit;
  const sortedCandidates = candidates.toSorted((a, b) => getCost(a) - getCost(b));

  /** Returns the first of `sorted` that is free at the widest possible spacing, preferring one that meets the target. */
  function findSpare(sorted: readonly GatewayCandidate[]): GatewayCandidate | undefined {
    for (const spacingKm of spacingsKm) {
      const hasConflict = createConflictTest(spacingKm);
      const free = sorted.filter((spare) => !taken.some((other) => hasConflict(spare, other)));
      if (free.length > 0) return free.find(meetsTarget) ?? free[0];
    }
    return undefined;
  }

  /** The working gateways can occupy every large town, so a spare may need a less strict rule. */
  async function findSpareInSmallerTown(): Promise<GatewayCandidate | undefined> {
    for (const rule of TOWN_RULES.slice(1)) {
      const others = (await getCandidateSet(context, area, rule, distanceKm)).candidates;
      const getOtherCost = createSiteCostFunction(context, others);
      const spare = findSpare(others.toSorted((a, b) => getOtherCost(a) - getOtherCost(b)));
      if (spare) return spare;
    }
    return undefined;
  }

  return {
    sites: working.map(toGatewaySite),
    async takeSpareSite() {
      const spare = findSpare(sortedCandidates) ?? (await findSpareInSmallerTown());
      if (spare) taken.push(spare);
      return spare && toGatewaySite(spare);
    },
    listWarnings: () =>
      listTownWarnings(
        taken.map(({ town }) => town),
        area,
      ),
  };
}
