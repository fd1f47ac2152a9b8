import { InputError } from "../base/input-error.js";
import { round, sumBy } from "../base/numbers.js";
import type { RunOptions } from "../base/progress.js";
import type { Site } from "../base/site.js";
import { hasService, selectCustomers } from "../demand/site-demand.js";
import { resolveRingNesting } from "../geo/polygon/ring-nesting.js";
import { getSatellitePlane, unprojectPath } from "../grid/plane.js";
import { leaseMessages as messages } from "../i18n/catalogs/studies/lease.js";
import { createWarningFields } from "../i18n/format-message.js";
import type { Kit } from "../link/kits.js";
import { resolveScenario } from "../scenario/resolve.js";
import type { Scenario, ScenarioInput } from "../scenario/schema.js";
import { type BeamProblem, type BeamVerdict, judgeBeam, type KitPolicy } from "../service/beam-verdict.js";
import { judgeSites } from "../service/evaluate-service.js";
import { type FootprintSource, loadFootprintSource } from "../service/footprint-source.js";
import { summarizeService } from "../service/service-summary.js";
import { createVerdictModel } from "../service/verdict.js";
import { type Footprints, listFootprintContours } from "../system/footprints/footprints.js";
import { createLeasePolicy, type LeasePolicy } from "./lease-policy.js";
import { resolveLeaseScenario, withOffer } from "./offer.js";
import { findMoves, isOverloadReason } from "./overload.js";
import { judgeServedSites } from "./served-sites.js";
import type {
  BeamOutline,
  Lease,
  LeaseCost,
  LeasedBeam,
  LeasedSite,
  LeasedSpectrum,
  OfferLease,
  Overload,
} from "./types.js";

const DIRECTIONS = ["forward", "return"] as const;
const KA_DOWNLINK_GHZ = [17, 22];
/** A move changes the rain correlation in both beams, so a further round can be needed to fit the last few sites. */
const MAX_MOVE_ROUNDS = 4;

const roundMhz = (mhz: number) => round(mhz, 6);

/** Returns the bandwidth to lease for the passing sites of one beam. */
function sumBeamSpectrum({ assignments, failures }: BeamVerdict, policy: LeasePolicy): LeasedSpectrum {
  const sum = { siteCount: 0, forwardClearMhz: 0, returnClearMhz: 0, forwardMhz: 0, returnMhz: 0 };
  const widest = { forwardMhz: 0, returnMhz: 0 };
  for (const [index, assignment] of assignments.entries()) {
    if (failures[index]) continue;
    const { spectrum } = assignment;
    const carriers = policy.computeCarrierWidths(assignment, spectrum);
    sum.siteCount++;
    for (const direction of DIRECTIONS) {
      sum[`${direction}ClearMhz`] += spectrum[`${direction}ClearMhz`];
      sum[`${direction}Mhz`] += spectrum[`${direction}Mhz`];
      widest[`${direction}Mhz`] = Math.max(widest[`${direction}Mhz`], carriers[`${direction}Mhz`]);
    }
  }
  return {
    siteCount: sum.siteCount,
    forwardClearMhz: roundMhz(sum.forwardClearMhz),
    returnClearMhz: roundMhz(sum.returnClearMhz),
    forwardMhz: roundMhz(Math.max(sum.forwardClearMhz, sum.forwardMhz, widest.forwardMhz)),
    returnMhz: roundMhz(Math.max(sum.returnClearMhz, sum.returnMhz, widest.returnMhz)),
  };
}

/**
 * Returns the directions in which the sites of the beam `name` need more than its band, with the kits that need the
 * least. If those fit in each direction alone, returns the directions that the kits of `verdict` overload.
 */
function findOverloads(
  name: string,
  problem: BeamProblem,
  verdict: BeamVerdict,
  policy: LeasePolicy,
): Overload[] {
  if (!verdict.failures.some((failure) => isOverloadReason(failure?.reason))) return [];
  const { beam } = problem;
  const bandwidthsMhz = { forward: beam.forwardMhz, return: beam.return?.bandwidthMhz ?? Infinity };
  const unlimitedBeam = {
    ...beam,
    forwardMhz: Infinity,
    return: beam.return && { ...beam.return, bandwidthMhz: Infinity },
  };
  const listOverloads = (minimizesBand: boolean) =>
    DIRECTIONS.flatMap((direction) => {
      const computeCost: KitPolicy["computeCost"] = minimizesBand
        ? (_, spectrum) => spectrum[`${direction}Mhz`]
        : policy.computeCost;
      const unlimited = judgeBeam({ ...problem, beam: unlimitedBeam, policy: { ...policy, computeCost } });
      const requiredMhz = sumBeamSpectrum(unlimited, policy)[`${direction}Mhz`];
      const bandwidthMhz = bandwidthsMhz[direction];
      return requiredMhz > bandwidthMhz ? [{ name, direction, requiredMhz, bandwidthMhz }] : [];
    });
  const overloads = listOverloads(true);
  return overloads.length > 0 ? overloads : listOverloads(false);
}

function sumLeasedBeams(beams: readonly LeasedBeam[]): LeasedSpectrum {
  const sum = (key: keyof LeasedSpectrum) => roundMhz(sumBy(beams, (beam) => beam[key]));
  return {
    siteCount: sum("siteCount"),
    forwardClearMhz: sum("forwardClearMhz"),
    returnClearMhz: sum("returnClearMhz"),
    forwardMhz: sum("forwardMhz"),
    returnMhz: sum("returnMhz"),
  };
}

/** `kits` has one element for each passing site. Returns undefined if nothing has a price. */
function computeCost(
  { lease, terminal }: Scenario,
  total: LeasedSpectrum,
  kits: readonly Kit[],
): LeaseCost | undefined {
  const hasKitPrice = (kits.length > 0 ? kits : (terminal.kits ?? [])).some(
    ({ price }) => price !== undefined,
  );
  if (!hasKitPrice && lease.pricePerMhzMonth === undefined) return undefined;
  const equipment = hasKitPrice
    ? round(
        sumBy(kits, ({ price = 0 }) => price),
        2,
      )
    : null;
  const monthly =
    lease.pricePerMhzMonth === undefined
      ? null
      : round(lease.pricePerMhzMonth * (total.forwardMhz + total.returnMhz), 6);
  return { equipment, monthly, total: round((equipment ?? 0) + lease.months * (monthly ?? 0), 6) };
}

function listBeamOutlines({ slotDeg, beams }: Footprints): BeamOutline[] {
  const plane = getSatellitePlane(slotDeg);
  return beams.map(({ name, eirp }) => {
    const rings = eirp.outline.map((path) => unprojectPath(plane, path));
    return { name, polygons: rings.length === 1 ? [rings] : resolveRingNesting(rings) };
  });
}

/** Returns `demand.sites`, or else the listed towns of the service area, with their committed rates. */
async function loadLeaseSites(scenario: Scenario): Promise<readonly Site[]> {
  const { demand } = scenario;
  if (!hasService(demand)) throw new InputError(messages.noSites());
  if (demand.sites) return selectCustomers(demand.sites, demand);
  const [{ loadServedTowns }, { resolveServiceArea }] = await Promise.all([
    import("../demand/towns.js"),
    import("../system/mission.js"),
  ]);
  return selectCustomers(await loadServedTowns(await resolveServiceArea(scenario)), demand);
}

/** Throws `InputError` if the downlink is outside Ka band while the uplink keeps its Ka-band default. */
function checkUplinkFrequency({ antenna: { frequencyGhz }, terminal }: Scenario): void {
  const [lowGhz, highGhz] = KA_DOWNLINK_GHZ;
  const isDefaultUplink = terminal.uplinkFrequencyGhz === resolveScenario().terminal.uplinkFrequencyGhz;
  if (isDefaultUplink && (frequencyGhz < lowGhz || frequencyGhz > highGhz))
    throw new InputError(messages.noUplinkFrequency({ down: frequencyGhz, up: terminal.uplinkFrequencyGhz }));
}

/** Judges `sites`, each on its beam in `moves` or else on its strongest, and sums each beam's spectrum. */
async function judgeOffer(
  scenario: Scenario,
  source: FootprintSource,
  sites: readonly Site[],
  moves: ReadonlyMap<Site, number>,
  runOptions: RunOptions,
) {
  const { footprints } = source;
  const policy = createLeasePolicy(scenario);
  const beams: LeasedBeam[] = [];
  const overloads: Overload[] = [];
  const passingKits: Kit[] = [];
  let [forwardOnlySiteCount, noReturnRateSiteCount] = [0, 0];

  function addBeam(index: number, problem: BeamProblem, verdict: BeamVerdict): void {
    if (problem.sites.length === 0) return;
    const { name } = footprints.beams[index];
    beams.push({
      name,
      ...sumBeamSpectrum(verdict, policy),
      upgradedSiteCount: verdict.upgradedSiteCount ?? 0,
    });
    overloads.push(...findOverloads(name, problem, verdict, policy));
    for (const { kit, terms } of verdict.assignments.filter((_, i) => !verdict.failures[i])) {
      passingKits.push(kit);
      if (!problem.beam.return) forwardOnlySiteCount++;
      else if (problem.model.getReturnMbps(terms.site) === 0) noReturnRateSiteCount++;
    }
  }

  const findBeam = (site: Site) => moves.get(site) ?? source.findBeam(site);
  const result = await judgeSites({ ...source, findBeam }, sites, scenario, {
    ...runOptions,
    policy,
    judgeBeamSites: judgeServedSites,
    onBeam: addBeam,
  });
  return { result, moves, beams, overloads, passingKits, forwardOnlySiteCount, noReturnRateSiteCount };
}

/** Calls `judgeOffer`, and moves sites out of overloaded beams for as long as that serves more of them. */
async function judgeWithMoves(
  scenario: Scenario,
  source: FootprintSource,
  sites: readonly Site[],
  runOptions: RunOptions,
) {
  const rules = { model: createVerdictModel(scenario), policy: createLeasePolicy(scenario) };
  let best = await judgeOffer(scenario, source, sites, new Map(), runOptions);
  for (let roundIndex = 0; roundIndex < MAX_MOVE_ROUNDS; roundIndex++) {
    const moves = findMoves(source, sites, best.result, rules);
    if (moves.size === 0) break;
    const next = await judgeOffer(scenario, source, sites, new Map([...best.moves, ...moves]), runOptions);
    if (next.passingKits.length <= best.passingKits.length) break;
    best = next;
  }
  return best;
}

async function sizeOffer(
  scenario: Scenario,
  loadSites: () => Promise<readonly Site[]>,
  runOptions: RunOptions,
): Promise<OfferLease> {
  const source = await loadFootprintSource(scenario);
  const { footprints } = source;
  if (footprints.beams.some(({ gOverT }) => gOverT)) checkUplinkFrequency(scenario);
  const demandSites = await loadSites();
  const { result, moves, beams, overloads, passingKits, ...siteCounts } = await judgeWithMoves(
    scenario,
    source,
    demandSites,
    runOptions,
  );
  const isMoved = (site: Site) => moves.has(site) && moves.get(site) !== source.findBeam(site);
  const sites: LeasedSite[] = result.sites.map((site) =>
    Object.assign(site, {
      beamName: site.beam ? footprints.beams[site.beam - 1].name : null,
      forwardMhz: null,
      returnMhz: null,
    }),
  );
  for (const [beam, { siteIndices, siteSpectra }] of result.usage.entries())
    for (const [k, { forwardClearMhz, returnClearMhz }] of siteSpectra.entries())
      if (sites[siteIndices[k]].reason === null)
        Object.assign(sites[siteIndices[k]], {
          forwardMhz: roundMhz(forwardClearMhz),
          returnMhz: footprints.beams[beam].gOverT ? roundMhz(returnClearMhz) : null,
        });
  const total = sumLeasedBeams(beams);
  const cost = computeCost(scenario, total, passingKits);
  return {
    slotDeg: footprints.slotDeg,
    beams,
    total,
    overloads,
    service: summarizeService(sites),
    ...siteCounts,
    movedSiteCount: demandSites.filter((site, i) => !sites[i].reason && isMoved(site)).length,
    unpricedSiteCount: sumBy(passingKits, ({ price }) => Number(price === undefined)),
    ...(cost && { cost }),
    ...createWarningFields([...source.weather.warnings, ...result.warnings]),
    scenario,
    sites,
    outlines: listBeamOutlines(footprints),
    contours: listFootprintContours(footprints),
  };
}

/** Sizes the lease of a validated `scenario`, and that of its other offer. */
export async function sizeResolvedLease(scenario: Scenario, runOptions: RunOptions): Promise<Lease> {
  // Both offers are sized for the same sites. They load after the footprints, whose errors come first.
  let sites: Promise<readonly Site[]> | undefined;
  const loadSites = () => (sites ??= loadLeaseSites(scenario));
  const lease = await sizeOffer(scenario, loadSites, runOptions);
  const { otherOffer } = scenario.lease;
  return otherOffer
    ? { ...lease, other: await sizeOffer(withOffer(scenario, otherOffer), loadSites, runOptions) }
    : lease;
}

/**
 * Sizes a lease on the footprints in `operator.beams`: the verdict and the kit of each site, the megahertz of each beam
 * in each direction, and the cost. Takes the standard kits unless `input` has kits, a dish or an amplifier.
 */
export async function sizeLease(input: ScenarioInput = {}, runOptions: RunOptions = {}): Promise<Lease> {
  return sizeResolvedLease(resolveLeaseScenario(input), runOptions);
}
