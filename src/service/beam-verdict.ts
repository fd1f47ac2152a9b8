// The verdicts of one beam's sites together: the choice of kits, and the load.
import { createWeakCache } from "../base/cache.js";
import { maxBy } from "../base/numbers.js";
import { isLargerKit, type Kit, STANDARD_KITS } from "../link/kits.js";
import { ESTIMATED_RATE_BOUNDS } from "../propagation/climate.js";
import type { BeamTerms, SitePaths, SiteTerms } from "./terms.js";
import {
  FAILURE_REASONS,
  type Failure,
  type Installation,
  type Spectrum,
  type VerdictModel,
} from "./verdict.js";

export interface KitPolicy {
  /** Returns the cost to minimise over a site's passing kits. Without it, the first in the site's list is chosen. */
  readonly computeCost?: (kit: Kit, spectrum: Spectrum) => number;
  /** Whether a site that fails on its own links is left out of the load, as in a lease. */
  readonly excludesFailingSites?: boolean;
  /** Returns a further failure of a site whose links pass. It must not depend on the other sites' load. */
  readonly findFailure?: (installation: Installation, spectrum: Spectrum) => Failure | null;
  /** Returns assignments that fit in a beam that larger kits cannot relieve. Without it, all the beam's sites fail. */
  readonly admitSites?: (...input: Parameters<typeof relieveOverload>) => readonly Assignment[];
}

/** The sites to judge on one beam. */
export interface BeamProblem {
  readonly model: VerdictModel;
  readonly beam: BeamTerms;
  readonly sites: readonly SiteTerms[];
  /** The factor of each site's fade in the rain load: see `computeMeanCorrelations`. */
  readonly correlations: readonly number[];
  readonly policy?: KitPolicy;
  /** The spectrum occupied by sites other than `sites`. */
  readonly otherSpectrum?: Spectrum;
  /** Where defined, replaces the `paths` of the site at the same index. */
  readonly paths?: readonly (SitePaths | undefined)[];
}

export interface Assignment extends Installation {
  /** The failure that does not depend on the load. */
  readonly linkFailure: Failure | null;
  readonly spectrum: Spectrum;
}

export interface BeamVerdict {
  /** Both are in the order of `BeamProblem.sites`. A passing site's failure is null. */
  readonly assignments: readonly Assignment[];
  readonly failures: readonly (Failure | null)[];
  /** The sum over the sites. */
  readonly spectrum: Spectrum;
  /** Number of sites that took a larger kit only to relieve an overload. */
  readonly upgradedSiteCount?: number;
}

export const NO_SPECTRUM: Spectrum = { forwardClearMhz: 0, forwardMhz: 0, returnClearMhz: 0, returnMhz: 0 };
export const FORWARD_OVERLOAD: Failure = { reason: "overload", cause: "forward" };
export const RETURN_OVERLOAD: Failure = { reason: "return-overload", cause: "return" };
/** Tolerance above a load of 1, for rounding errors in the sum. */
const LOAD_TOLERANCE = 1e-9;

/** Returns `total` with `added` in place of `removed`. */
export function replaceSpectrum(total: Spectrum, removed: Spectrum, added = NO_SPECTRUM): Spectrum {
  return {
    forwardClearMhz: total.forwardClearMhz - removed.forwardClearMhz + added.forwardClearMhz,
    forwardMhz: total.forwardMhz - removed.forwardMhz + added.forwardMhz,
    returnClearMhz: total.returnClearMhz - removed.returnClearMhz + added.returnClearMhz,
    returnMhz: total.returnMhz - removed.returnMhz + added.returnMhz,
  };
}

/** Returns the larger of the clear-sky and the rain load in each direction. Lost links can make the latter smaller. */
export function computeLoads(beam: BeamTerms, spectrum: Spectrum) {
  return {
    forward: Math.max(spectrum.forwardClearMhz, spectrum.forwardMhz) / beam.forwardMhz,
    return: Math.max(spectrum.returnClearMhz, spectrum.returnMhz) / (beam.return?.bandwidthMhz ?? Infinity),
  };
}

export const isOverload = (load: number) => load > 1 + LOAD_TOLERANCE;

export function fitsBeam(beam: BeamTerms, spectrum: Spectrum): boolean {
  const loads = computeLoads(beam, spectrum);
  return !isOverload(loads.forward) && !isOverload(loads.return);
}

function createInstallation({ beam, sites, paths }: BeamProblem, index: number, kit: Kit): Installation {
  const terms = sites[index];
  return { beam, terms, kit, paths: paths?.[index] ?? terms.paths };
}

/** `modelFailure` is the result of `findFailure` for `installation`. */
function createAssignment(
  { model, correlations, policy }: BeamProblem,
  index: number,
  installation: Installation,
  modelFailure: Failure | null,
): Assignment {
  const { beam, terms, kit, paths } = installation;
  const isExcluded = (failure: Failure | null) => failure && policy?.excludesFailingSites;
  const spectrum = isExcluded(modelFailure)
    ? NO_SPECTRUM
    : model.computeSpectrum(installation, correlations[index]);
  const linkFailure = modelFailure ?? policy?.findFailure?.(installation, spectrum) ?? null;
  return { beam, terms, kit, paths, linkFailure, spectrum: isExcluded(linkFailure) ? NO_SPECTRUM : spectrum };
}

export function assignKit(problem: BeamProblem, index: number, kit: Kit): Assignment {
  const installation = createInstallation(problem, index, kit);
  return createAssignment(problem, index, installation, problem.model.findFailure(installation));
}

/** Returns the assignment of `kit`, or undefined if its links fail. */
function assignPassingKit(problem: BeamProblem, index: number, kit: Kit): Assignment | undefined {
  const installation = createInstallation(problem, index, kit);
  if (problem.model.findFailure(installation)) return undefined;
  const assignment = createAssignment(problem, index, installation, null);
  return assignment.linkFailure ? undefined : assignment;
}

/** Returns the cheapest of `kits` that passes or, if none does, the one that comes closest. */
function chooseKit(problem: BeamProblem, index: number, kits: readonly Kit[]): Assignment {
  if (kits.length === 1) return assignKit(problem, index, kits[0]);
  const { model, policy } = problem;
  const computeCost = policy?.computeCost;
  const passing: Assignment[] = [];
  for (const kit of kits) {
    const assignment = assignPassingKit(problem, index, kit);
    if (!assignment) continue;
    if (!computeCost) return assignment;
    passing.push(assignment);
  }
  if (computeCost && passing.length > 0)
    return maxBy(passing, ({ kit, spectrum }) => -computeCost(kit, spectrum));
  const largest = kits
    .filter((kit) => !kits.some((other) => isLargerKit(other, kit)))
    .map((kit) => assignKit(problem, index, kit));
  if (largest.length === 1) return largest[0];
  const getRank = ({ linkFailure }: Assignment) => FAILURE_REASONS.indexOf(linkFailure?.reason ?? "no-link");
  const maxRank = Math.max(...largest.map(getRank));
  return maxBy(
    largest.filter((assignment) => getRank(assignment) === maxRank),
    (assignment) => model.computeAvailabilityPercent(assignment) ?? 0,
  );
}

export function sumSpectrum(
  { otherSpectrum = NO_SPECTRUM }: Pick<BeamProblem, "otherSpectrum">,
  assignments: readonly Assignment[],
) {
  return assignments.reduce(
    (sum, { spectrum }) => replaceSpectrum(sum, NO_SPECTRUM, spectrum),
    otherSpectrum,
  );
}

/** Returns a function that sums a site's loads over the directions in which `total` overloads `beam`. */
export function createOverloadedShare(beam: BeamTerms, total: Spectrum): (assignment: Assignment) => number {
  const totalLoads = computeLoads(beam, total);
  return ({ spectrum }) => {
    const loads = computeLoads(beam, spectrum);
    return (
      (isOverload(totalLoads.forward) ? loads.forward : 0) +
      (isOverload(totalLoads.return) ? loads.return : 0)
    );
  };
}

/** Returns the passing assignments of the site at `index` with those of `kits` whose dish is no smaller than its own. */
export function listUpgrades(
  problem: BeamProblem,
  index: number,
  current: Assignment,
  kits: readonly Kit[],
): Assignment[] {
  const options: Assignment[] = [];
  for (const kit of kits) {
    const option =
      kit !== current.kit && kit.diameterM >= current.kit.diameterM && assignPassingKit(problem, index, kit);
    if (option) options.push(option);
  }
  return options;
}

/** Orders sites by position. It breaks ties, so that no verdict depends on the order of the input. */
export function comparePositions({ terms: a }: Installation, { terms: b }: Installation): number {
  return a.site.lat - b.site.lat || a.site.lon - b.site.lon;
}

/**
 * Gives larger kits first to the sites that free the most of an overloaded beam, until it fits. Returns undefined if it
 * cannot fit.
 */
export function relieveOverload(
  problem: BeamProblem,
  assignments: readonly Assignment[],
  kitLists: readonly (readonly Kit[])[],
): readonly Assignment[] | undefined {
  const { beam } = problem;
  let total = sumSpectrum(problem, assignments);
  if (fitsBeam(beam, total)) return assignments;
  const getOverloadedShare = createOverloadedShare(beam, total);
  const listOptions = (index: number) => listUpgrades(problem, index, assignments[index], kitLists[index]);
  // Only each site's best option is retained: a beam can have thousands of sites.
  const upgrades: { index: number; best: Assignment; freedShare: number }[] = [];
  for (let index = 0; index < assignments.length; index++) {
    const options = listOptions(index);
    if (options.length === 0) continue;
    const best = maxBy(options, (option) => -getOverloadedShare(option));
    const freedShare = getOverloadedShare(assignments[index]) - getOverloadedShare(best);
    if (freedShare > 0) upgrades.push({ index, best, freedShare });
  }
  upgrades.sort((a, b) => b.freedShare - a.freedShare || comparePositions(a.best, b.best));
  const upgraded = [...assignments];
  for (const { index, best } of upgrades) {
    const computeTotal = ({ spectrum }: Assignment) =>
      replaceSpectrum(total, assignments[index].spectrum, spectrum);
    const canSuffice = fitsBeam(beam, replaceSpectrum(total, assignments[index].spectrum));
    const sufficient =
      canSuffice && listOptions(index).find((option) => fitsBeam(beam, computeTotal(option)));
    upgraded[index] = sufficient || best;
    if (sufficient) return upgraded;
    total = computeTotal(best);
  }
  return undefined;
}

function createBeamVerdict(
  problem: BeamProblem,
  assignments: readonly Assignment[],
  upgradedSiteCount: number,
): BeamVerdict {
  const spectrum = sumSpectrum(problem, assignments);
  const loads = computeLoads(problem.beam, spectrum);
  const failures = assignments.map(({ linkFailure, terms }) => {
    const isUnloaded =
      linkFailure && (linkFailure.reason !== "return-rate" || problem.policy?.excludesFailingSites);
    if (isUnloaded) return linkFailure;
    if (isOverload(loads.forward)) return FORWARD_OVERLOAD;
    const usesReturn = problem.model.getReturnMbps(terms.site) > 0;
    return linkFailure ?? (usesReturn && isOverload(loads.return) ? RETURN_OVERLOAD : null);
  });
  return { assignments, failures, spectrum, upgradedSiteCount };
}

/** Chooses each site's kit from `kitLists`, by default those of the scenario, and returns the verdicts. */
export function judgeBeam(
  problem: BeamProblem,
  kitLists: readonly (readonly Kit[])[] = problem.sites.map(({ site }) => problem.model.listKits(site)),
): BeamVerdict {
  const assignments = kitLists.map((kits, index) => chooseKit(problem, index, kits));
  const relieved =
    relieveOverload(problem, assignments, kitLists) ??
    problem.policy?.admitSites?.(problem, assignments, kitLists) ??
    assignments;
  const upgradedSiteCount = relieved.reduce(
    (count, { kit, linkFailure }, index) => count + Number(!linkFailure && kit !== assignments[index].kit),
    0,
  );
  return createBeamVerdict(problem, relieved, upgradedSiteCount);
}

/** Returns the paths of `terms` at `factor` times its rain rate, or undefined unless that rate is estimated. */
function scaleRainRate({ climate, paths }: SiteTerms, factor: number): SitePaths | undefined {
  if (climate.source !== "estimate" || !paths) return undefined;
  const rateMmH = factor * climate.rateMmH;
  return { downlink: paths.downlink.withRainRate(rateMmH), uplink: paths.uplink?.withRainRate(rateMmH) };
}

/**
 * Returns the verdicts at the low and at the high end of the rain estimate's error, with the kits chosen again at
 * each. `otherSpectra` replaces `problem.otherSpectrum` at each end. Only a failing site can change at the low end and
 * only a passing one at the high end, so an end with no such site returns `verdict`.
 */
export function judgeRainBounds(
  problem: BeamProblem,
  verdict: BeamVerdict,
  otherSpectra: readonly Spectrum[] = [],
): BeamVerdict[] {
  return ESTIMATED_RATE_BOUNDS.map((factor, end) => {
    if (!verdict.failures.some((failure) => (factor < 1 ? failure : !failure))) return verdict;
    const paths = problem.sites.map((terms) => scaleRainRate(terms, factor));
    if (otherSpectra.length === 0 && !paths.some(Boolean)) return verdict;
    return judgeBeam({ ...problem, otherSpectrum: otherSpectra[end], paths });
  });
}

const remedyKitsCache = createWeakCache<Kit, readonly Kit[]>();

/**
 * Returns, for each site, the standard kit that it needs, or null. With all of these installed, the failing sites
 * among them pass. A passing site has one only if its larger dish is needed to relieve an overload.
 */
export function findRemedies(problem: BeamProblem, verdict: BeamVerdict): (Kit | null)[] {
  if (!verdict.failures.some(Boolean)) return verdict.failures.map(() => null);
  const kitLists = verdict.assignments.map(({ kit }) =>
    remedyKitsCache(kit, () => [kit, ...STANDARD_KITS.filter((standard) => isLargerKit(standard, kit))]),
  );
  const hasUntriedKit = (kits: readonly Kit[], index: number) => {
    const tried = problem.model.listKits(problem.sites[index].site);
    return kits.some(
      (kit) => !tried.some(({ diameterM, powerW }) => diameterM === kit.diameterM && powerW === kit.powerW),
    );
  };
  if (!kitLists.some((kits, index) => verdict.failures[index] && hasUntriedKit(kits, index)))
    return kitLists.map(() => null);
  const { assignments, failures } = judgeBeam(problem, kitLists);
  return assignments.map(({ kit }, index) =>
    !failures[index] && (verdict.failures[index] || kit !== kitLists[index][0]) ? kit : null,
  );
}
