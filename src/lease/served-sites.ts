// The verdicts of a leased beam. Only the served sites count in its rain correlation: a distant site that gets no
// terminal must not make the rain over the others look less simultaneous.
import { type BeamProblem, type BeamVerdict, judgeBeam } from "../service/beam-verdict.js";
import { createCorrelationSum } from "../service/rain-correlation.js";

type BeamSites = Omit<BeamProblem, "correlations">;

/** Returns `input` with each site's mean correlation with the members, and with itself if it is not one. */
function withCorrelations(input: BeamSites, isMember: readonly boolean[]): BeamProblem {
  const members = input.sites.filter((_, index) => isMember[index]).map(({ site }) => site);
  const sumCorrelations = createCorrelationSum(members);
  const correlations = input.sites.map(({ site }, index) => {
    const selfCount = Number(!isMember[index]);
    return (sumCorrelations(site) + selfCount) / (members.length + selfCount);
  });
  return { ...input, correlations };
}

/** Judges the sites that pass in `verdict` again without the others, until all that remain pass. */
function judgePassingSites(input: BeamSites, verdict: BeamVerdict): BeamVerdict {
  const [assignments, failures] = [[...verdict.assignments], [...verdict.failures]];
  for (;;) {
    const indices = [...failures.keys()].filter((index) => !failures[index]);
    const sites = indices.map((index) => input.sites[index]);
    const next = judgeBeam(
      withCorrelations(
        { ...input, sites },
        sites.map(() => true),
      ),
    );
    for (const [k, index] of indices.entries()) {
      assignments[index] = next.assignments[k];
      failures[index] = next.failures[k];
    }
    if (!next.failures.some(Boolean)) return { ...next, assignments, failures };
  }
}

/**
 * Returns the `problem` of all the sites whose links close with some kit, and a `verdict` whose spectrum is that of a
 * beam with only its passing sites.
 */
export function judgeServedSites(input: BeamSites): { problem: BeamProblem; verdict: BeamVerdict } {
  const { model, beam } = input;
  const hasLink = input.sites.map(
    (terms) =>
      model
        .listKits(terms.site)
        .findLast((kit) => !model.findFailure({ beam, terms, kit, paths: terms.paths })) !== undefined,
  );
  const problem = withCorrelations(input, hasLink);
  const verdict = judgeBeam(problem);
  const isAdmitted = verdict.failures.map((failure) => !failure);
  if (isAdmitted.every((admitted, index) => admitted === hasLink[index])) return { problem, verdict };
  // The admitted sites' own correlation can be lower, so every site is a candidate once more.
  return { problem, verdict: judgePassingSites(input, judgeBeam(withCorrelations(input, isAdmitted))) };
}
