// A beam whose sites exceed its band even with larger kits. Sites move to overlapping beams that have spare band, and
// the beam serves as many of the rest as fit.
import { maxBy } from "../base/numbers.js";
import type { Site } from "../base/site.js";
import type { Kit } from "../link/kits.js";
import {
  type Assignment,
  assignKit,
  type BeamProblem,
  comparePositions,
  computeLoads,
  createOverloadedShare,
  FORWARD_OVERLOAD,
  fitsBeam,
  isOverload,
  listUpgrades,
  NO_SPECTRUM,
  RETURN_OVERLOAD,
  relieveOverload,
  replaceSpectrum,
  sumSpectrum,
} from "../service/beam-verdict.js";
import type { ServiceResult } from "../service/evaluate-service.js";
import type { FootprintSource } from "../service/footprint-source.js";
import { createCorrelationSum } from "../service/rain-correlation.js";
import type { FailureReason } from "../service/verdict.js";

export const isOverloadReason = (reason?: FailureReason | null) =>
  reason === FORWARD_OVERLOAD.reason || reason === RETURN_OVERLOAD.reason;

/**
 * Admits the sites of an overloaded beam in ascending order of their share of its band, each with the kit that
 * minimises that share. The others fail. The admitted sites then keep only the larger kits that the beam needs.
 */
export function admitSites(
  problem: BeamProblem,
  assignments: readonly Assignment[],
  kitLists: readonly (readonly Kit[])[],
): readonly Assignment[] {
  const { beam } = problem;
  const getShare = createOverloadedShare(beam, sumSpectrum(problem, assignments));
  const narrowest = assignments.map((current, index) =>
    current.linkFailure
      ? current
      : maxBy(
          [current, ...listUpgrades(problem, index, current, kitLists[index])],
          (option) => -getShare(option),
        ),
  );
  const shares = narrowest.map(getShare);
  const admitted = [...assignments];
  let total = sumSpectrum(problem, []);
  for (const index of [...shares.keys()].sort(
    (a, b) => shares[a] - shares[b] || comparePositions(narrowest[a], narrowest[b]),
  )) {
    const next = replaceSpectrum(total, NO_SPECTRUM, narrowest[index].spectrum);
    if (fitsBeam(beam, next)) total = next;
    else {
      const linkFailure = isOverload(computeLoads(beam, next).forward) ? FORWARD_OVERLOAD : RETURN_OVERLOAD;
      narrowest[index] = admitted[index] = { ...narrowest[index], linkFailure, spectrum: NO_SPECTRUM };
    }
  }
  return relieveOverload(problem, admitted, kitLists) ?? narrowest;
}

/** Returns the fraction of its beam's band that `assignment` occupies, summed over both directions. */
function computeBandShare({ beam, spectrum }: Assignment): number {
  const loads = computeLoads(beam, spectrum);
  return loads.forward + loads.return;
}

/**
 * Returns the new beam index of each of `sites` that can leave a beam that is overloaded in `result`. Sites move in
 * ascending order of the band that they take over the band that they free, until their beam fits or the others are full.
 */
export function findMoves(
  source: FootprintSource,
  sites: readonly Site[],
  result: ServiceResult,
  { model, policy }: Pick<BeamProblem, "model" | "policy">,
): Map<Site, number> {
  /** Returns `site` on `beam` with the passing kit that needs the least band, or else with a failing one. */
  function assignNarrowestKit(beam: number, site: Site, correlation: number): Assignment {
    const problem = {
      model,
      policy,
      beam: source.getBeamTerms(beam),
      sites: [source.createSiteTerms(beam, site)],
      correlations: [correlation],
    };
    const options = model.listKits(site).map((kit) => assignKit(problem, 0, kit));
    const passing = options.filter(({ linkFailure }) => !linkFailure);
    return passing.length > 0 ? maxBy(passing, (option) => -computeBandShare(option)) : options[0];
  }

  function createBeamState(beam: number) {
    const members = result.usage[beam].siteIndices
      .filter((index) => !result.sites[index].reason || isOverloadReason(result.sites[index].reason))
      .map((index) => sites[index]);
    const sumCorrelations = createCorrelationSum(members);
    const assignments = members.map((site) =>
      assignNarrowestKit(beam, site, sumCorrelations(site) / members.length),
    );
    return {
      assignments,
      total: sumSpectrum({}, assignments),
      assignNewSite: (site: Site) =>
        assignNarrowestKit(beam, site, (sumCorrelations(site) + 1) / (members.length + 1)),
    };
  }
  const states: ReturnType<typeof createBeamState>[] = [];
  const getState = (beam: number) => (states[beam] ??= createBeamState(beam));

  const moves = new Map<Site, number>();
  for (const [beam, { siteIndices }] of result.usage.entries()) {
    if (!siteIndices.some((index) => isOverloadReason(result.sites[index].reason))) continue;
    const origin = getState(beam);
    const candidates = origin.assignments
      .flatMap((current) =>
        source
          .listCoveringBeams(current.terms.site)
          .filter((target) => target !== beam)
          .map((target) => ({ current, target, moved: getState(target).assignNewSite(current.terms.site) })),
      )
      .filter(({ moved }) => !moved.linkFailure)
      .map((move) => ({
        ...move,
        // A site whose own carrier is wider than the band frees nothing, and is served only if it moves.
        ratio: move.current.linkFailure ? 0 : computeBandShare(move.moved) / computeBandShare(move.current),
      }))
      .filter(({ ratio }) => Number.isFinite(ratio))
      .sort((a, b) => a.ratio - b.ratio || comparePositions(a.current, b.current));
    for (const { current, target, moved } of candidates) {
      const { site } = current.terms;
      if (moves.has(site) || (!current.linkFailure && fitsBeam(current.beam, origin.total))) continue;
      const targetTotal = replaceSpectrum(getState(target).total, NO_SPECTRUM, moved.spectrum);
      if (!fitsBeam(moved.beam, targetTotal)) continue;
      getState(target).total = targetTotal;
      origin.total = replaceSpectrum(origin.total, current.spectrum);
      moves.set(site, target);
    }
  }
  return moves;
}
