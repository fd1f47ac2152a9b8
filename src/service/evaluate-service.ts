import { createWeakCache } from "../base/cache.js";
import { round, sumBy } from "../base/numbers.js";
import { type RunOptions, reportProgressAndYield } from "../base/progress.js";
import { createSharedTask, type SharedTask } from "../base/shared-task.js";
import type { Site } from "../base/site.js";
import { serviceMessages } from "../i18n/catalogs/engine/service.js";
import type { Message } from "../i18n/message.js";
import type { SatelliteContext } from "../metrics/satellite-context.js";
import {
  type BeamProblem,
  type BeamVerdict,
  findRemedies,
  judgeBeam,
  judgeRainBounds,
  type KitPolicy,
} from "./beam-verdict.js";
import { createFootprintSource } from "./footprint-source.js";
import { computeMeanCorrelations } from "./rain-correlation.js";
import { getSatelliteSource } from "./satellite-source.js";
import type { BeamTerms, ServiceSource, SiteTerms } from "./terms.js";
import {
  createVerdictModel,
  type FailureCause,
  type FailureReason,
  type Spectrum,
  type VerdictSettings,
} from "./verdict.js";

export interface SiteVerdict {
  /** Percentage of the year in which the links close. Null if there is no beam or the rain rate is unknown. */
  readonly availabilityPercent: number | null;
  /** Null if the site passes. */
  readonly reason: FailureReason | null;
  /** Null if the site passes or has no beam. */
  readonly cause: FailureCause | null;
  /** The name of the site's kit: the cheapest that passes, or else the best. Null if there is no beam. */
  readonly kit: string | null;
  /** The name of a kit with which a failing site passes, once every site of its beam has its own `remedyKit`. */
  readonly remedyKit: string | null;
  /** Whether the error of the estimated rain rate could change whether the site passes with any of its kits. */
  readonly isUncertain: boolean;
}

/** A demand site and its service verdict. */
export interface JudgedSite extends SiteVerdict, Pick<Site, "id" | "attributes"> {
  readonly name: string | null;
  readonly lat: number;
  readonly lon: number;
  /** A state or province of Latin America, as "Jalisco, MX". */
  readonly state: string | null;
  readonly beam: number | null;
  readonly demandMbps: number;
  /** Clear-sky forward rate of the whole beam at the site, with its kit, in the worst pointing direction. */
  readonly rateMbps: number | null;
}

/** Site counts and load of one beam. A beam is overloaded where a load is above 1. */
export interface BeamService {
  readonly sites: number;
  readonly passingSites: number;
  /** The share of the forward band that the sites' demand occupies in clear sky. */
  readonly load: number;
  /** `load` under correlated rain. Null if no site has a known rain rate. */
  readonly rainLoad: number | null;
  /** The same two for the return band. Null without a return link. */
  readonly returnLoad: number | null;
  readonly returnRainLoad: number | null;
  /** Minimum availability over the beam's sites. */
  readonly lowestAvailabilityPercent: number | null;
}

/** The spectrum that one beam's sites occupy. */
export interface BeamUsage {
  /** Indices into `ServiceResult.sites`. */
  readonly siteIndices: readonly number[];
  /** In the order of `siteIndices`. */
  readonly siteSpectra: readonly Spectrum[];
  readonly spectrum: Spectrum;
  /** `spectrum` at the low and at the high end of the rain estimate's error. */
  readonly boundSpectra: readonly Spectrum[];
}

export interface ServiceResult {
  /** In the order of the demand's sites. */
  readonly sites: readonly JudgedSite[];
  readonly beams: readonly BeamService[];
  readonly usage: readonly BeamUsage[];
  readonly warnings: readonly Message[];
}

export interface ServiceOptions extends RunOptions {
  readonly policy?: KitPolicy;
  /** Replaces `judgeAllSites`. */
  readonly judgeBeamSites?: typeof judgeAllSites;
  /** Receives each beam's problem and verdict. They are not retained otherwise, to bound memory use. */
  readonly onBeam?: (beam: number, problem: BeamProblem, verdict: BeamVerdict) => void;
}

const SITES_PER_YIELD = 512;

export function createUnservedVerdict(reason: FailureReason): SiteVerdict {
  return { availabilityPercent: null, reason, cause: null, kit: null, remedyKit: null, isUncertain: false };
}

/** Completes `verdict` with what a search does not need: availabilities, remedies and uncertainty. */
export function describeVerdicts(
  problem: BeamProblem,
  verdict: BeamVerdict,
  otherSpectra?: readonly Spectrum[],
) {
  const remedies = findRemedies(problem, verdict);
  const [dry, wet] = judgeRainBounds(problem, verdict, otherSpectra);
  const verdicts = verdict.assignments.map(
    (assignment, i): SiteVerdict => ({
      availabilityPercent: problem.model.computeAvailabilityPercent(assignment),
      reason: verdict.failures[i]?.reason ?? null,
      cause: verdict.failures[i]?.cause ?? null,
      kit: assignment.kit.name,
      remedyKit: remedies[i]?.name ?? null,
      isUncertain: !dry.failures[i] !== !verdict.failures[i] || !wet.failures[i] !== !verdict.failures[i],
    }),
  );
  return { verdicts, boundSpectra: [dry.spectrum, wet.spectrum] };
}

function summarizeBeamService(
  beam: BeamTerms,
  spectrum: Spectrum,
  verdicts: readonly SiteVerdict[],
): BeamService {
  const minAvailability = verdicts.reduce(
    (min, { availabilityPercent }) => Math.min(min, availabilityPercent ?? Infinity),
    Infinity,
  );
  const isRainKnown = minAvailability < Infinity;
  const toLoad = (mhz: number, bandwidthMhz?: number) =>
    bandwidthMhz === undefined ? null : round(mhz && mhz / bandwidthMhz, 6);
  return {
    sites: verdicts.length,
    passingSites: sumBy(verdicts, ({ reason }) => Number(reason === null)),
    load: toLoad(spectrum.forwardClearMhz, beam.forwardMhz) ?? 0,
    rainLoad: isRainKnown ? toLoad(spectrum.forwardMhz, beam.forwardMhz) : null,
    returnLoad: toLoad(spectrum.returnClearMhz, beam.return?.bandwidthMhz),
    returnRainLoad: isRainKnown ? toLoad(spectrum.returnMhz, beam.return?.bandwidthMhz) : null,
    lowestAvailabilityPercent: isRainKnown ? minAvailability : null,
  };
}

/** Judges the sites of one beam, all of which count in its rain correlation. */
function judgeAllSites(input: Omit<BeamProblem, "correlations">) {
  const problem: BeamProblem = {
    ...input,
    correlations: computeMeanCorrelations(input.sites.map(({ site }) => site)),
  };
  return { problem, verdict: judgeBeam(problem) };
}

/** Judges `demandSites` on `source`, beam by beam, since a verdict depends on the beam's total load. */
export async function judgeSites(
  source: ServiceSource,
  demandSites: readonly Site[],
  settings: VerdictSettings,
  options: ServiceOptions = {},
): Promise<ServiceResult> {
  const { policy, judgeBeamSites = judgeAllSites } = options;
  const model = createVerdictModel(settings);
  const findState = await (await import("../geo/places/state-lookup.js")).loadStateFinder();
  const sites = Array.from<JudgedSite>({ length: demandSites.length });
  function createJudgedSite(site: Site, beam: number | null, rateMbps: number | null, verdict: SiteVerdict) {
    const judged: { -readonly [Key in keyof JudgedSite]: JudgedSite[Key] } = {
      name: site.name ?? null,
      lat: site.lat,
      lon: site.lon,
      state: findState(site.lon, site.lat)?.id ?? null,
      beam,
      demandMbps: round(model.getDemandMbps(site), 6),
      rateMbps,
      availabilityPercent: verdict.availabilityPercent,
      reason: verdict.reason,
      cause: verdict.cause,
      kit: verdict.kit,
      remedyKit: verdict.remedyKit,
      isUncertain: verdict.isUncertain,
    };
    if (site.id !== undefined) judged.id = site.id;
    if (site.attributes) judged.attributes = site.attributes;
    return judged;
  }

  const siteIndicesByBeam = Array.from({ length: source.beamCount }, (): number[] => []);
  for (const [i, site] of demandSites.entries()) {
    if (i % SITES_PER_YIELD === 0) await reportProgressAndYield(options, serviceMessages.judging(), 0);
    const beam = source.findBeam(site);
    if (typeof beam === "number") siteIndicesByBeam[beam].push(i);
    else sites[i] = createJudgedSite(site, null, null, createUnservedVerdict(beam));
  }

  let completedCount = 0;
  const beams: BeamService[] = [];
  const usage: BeamUsage[] = [];
  const warnings = new Map<string, Message[]>();
  for (const [index, siteIndices] of siteIndicesByBeam.entries()) {
    const siteTerms: SiteTerms[] = [];
    for (const i of siteIndices) {
      if (completedCount++ % SITES_PER_YIELD === 0)
        await reportProgressAndYield(options, serviceMessages.judging(), completedCount / sites.length);
      const terms = source.createSiteTerms(index, demandSites[i]);
      // Within a beam, warnings depend only on the source of the climate data.
      const warningKey = `${index} ${terms.climate.source} ${terms.climate.isAirEstimated}`;
      if (!warnings.has(warningKey)) warnings.set(warningKey, terms.getWarnings());
      siteTerms.push(terms);
    }
    const beam = source.getBeamTerms(index);
    const { problem, verdict } = judgeBeamSites({ model, beam, sites: siteTerms, policy });
    options.onBeam?.(index, problem, verdict);
    const { verdicts, boundSpectra } = describeVerdicts(problem, verdict);
    for (const [k, assignment] of verdict.assignments.entries()) {
      const rateMbps = round(model.computeForwardMbpsPerMhz(assignment) * beam.forwardMhz, 2);
      sites[siteIndices[k]] = createJudgedSite(assignment.terms.site, index + 1, rateMbps, verdicts[k]);
    }
    const { spectrum, assignments } = verdict;
    beams.push(summarizeBeamService(beam, spectrum, verdicts));
    usage.push({
      siteIndices,
      siteSpectra: assignments.map((item) => item.spectrum),
      spectrum,
      boundSpectra,
    });
  }
  return { sites, beams, usage, warnings: [...warnings.values()].flat() };
}

/**
 * Returns a warning with the number of sites that would meet the availability target without gateway outages, an
 * upper bound on the benefit of spares.
 */
function getSpareShortageWarnings(
  { feeders, scenario }: SatelliteContext,
  sites: readonly JudgedSite[],
): Message[] {
  if (!feeders?.every(({ isRainKnown }) => isRainKnown)) return [];
  const percent = scenario.rain.availabilityPercent;
  const count = sumBy(sites, ({ beam, reason, availabilityPercent }) =>
    beam && availabilityPercent && reason === "availability"
      ? Number(availabilityPercent >= percent * feeders[beam - 1].availability)
      : 0,
  );
  return count > 0 ? [serviceMessages.shortOfSpares({ count, percent })] : [];
}

const serviceCache = createWeakCache<SatelliteContext["evaluator"], SharedTask<ServiceResult>>();

/** Judges every demand site of a planned satellite. The result is cached per evaluator. */
export function evaluateService(
  context: SatelliteContext,
  runOptions: RunOptions = {},
): Promise<ServiceResult> {
  return serviceCache(context.evaluator, () =>
    createSharedTask(async (options) => {
      const result = await judgeSites(
        context.scenario.operator.beams
          ? createFootprintSource(context.scenario, context.weather)
          : getSatelliteSource(context),
        context.settlements,
        context.scenario,
        options,
      );
      return {
        ...result,
        warnings: [...result.warnings, ...getSpareShortageWarnings(context, result.sites)],
      };
    }),
  )(runOptions);
}
