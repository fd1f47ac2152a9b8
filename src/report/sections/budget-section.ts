import { round } from "../../base/numbers.js";
import { mapInBatches } from "../../base/progress.js";
import type { Site } from "../../base/site.js";
import { computeDistanceKm } from "../../geo/orbit/ellipsoid.js";
import { loadTownNames } from "../../geo/places/towns.js";
import { probeReportMessages } from "../../i18n/catalogs/results/probe-report.js";
import { reportMessages as messages } from "../../i18n/catalogs/results/report.js";
import type { Message } from "../../i18n/message.js";
import { createProber, type Probe } from "../../plan/probe/probe.js";
import { hasReturnLink } from "../../scenario/sections/operator.js";
import { describeCoordinates } from "../columns/coordination-columns.js";
import { createDocument, createHeading, createNote, createParagraph, type Document } from "../document.js";
import { buildProbeDetails } from "../documents/probe-report.js";
import type { DraftContext } from "./draft-context.js";
import { getDemandSites, toInputSites } from "./draft-context.js";

/** Maximum number of towns or beam centers probed when the plan has no sites. */
const MAX_PROBED_CANDIDATES = 200;

interface Candidate {
  readonly site: Site;
  readonly availabilityPercent: number | null;
}

/**
 * Returns the served candidates from the plan's sites, falling back to its largest towns and then to its beam
 * centers.
 */
async function findCandidates(draftContext: DraftContext, probeSite: (site: Site) => Probe) {
  const { plans } = draftContext;
  const demandSites = await getDemandSites(draftContext);
  const evaluatedSites = plans.flatMap(({ sites = [] }) => sites).filter(({ beam }) => beam !== null);
  if (evaluatedSites.length > 0) {
    const candidates = toInputSites(evaluatedSites, demandSites).map(
      (site, i): Candidate => ({ site, availabilityPercent: evaluatedSites[i].availabilityPercent }),
    );
    return { candidates, describeCandidates: messages.amongSites };
  }
  const filterServed = (sites: readonly Site[]) => {
    const servedCandidates: Candidate[] = [];
    for (const site of sites) {
      const { beam, availabilityPercent } = probeSite(site);
      if (beam !== null && servedCandidates.push({ site, availabilityPercent }) === MAX_PROBED_CANDIDATES)
        break;
    }
    return servedCandidates;
  };
  const towns = filterServed(demandSites.toSorted((a, b) => (b.population ?? 0) - (a.population ?? 0)));
  if (towns.length > 1) return { candidates: towns, describeCandidates: messages.amongTowns };
  const centers = plans.flatMap(({ beams }) => beams.flatMap(({ center }) => center ?? []));
  const step = Math.ceil(centers.length / MAX_PROBED_CANDIDATES);
  const sampledCenters = centers
    .filter((_, i) => i % step === 0)
    .map(({ lat, lon }) => ({ lat: round(lat, 4), lon: round(lon, 4) }));
  return { candidates: filterServed(sampledCenters), describeCandidates: messages.amongCenters };
}

/**
 * Returns the probe's `name`, or that of a town at the same position. A plan without sites does not load town names.
 */
async function findLocationName({ name, lat, lon }: Probe): Promise<string | undefined> {
  if (name) return name;
  const findNearestTown = await (await import("../../geo/places/nearest-town.js")).loadNearestTownFinder();
  const { town } = findNearestTown(lon, lat);
  return computeDistanceKm({ lon, lat }, town) < 0.01
    ? (await loadTownNames(town.country))[town.rank]
    : undefined;
}

/** Builds the full link budgets of the median and the worst served location. */
export async function buildBudgetSection(draftContext: DraftContext): Promise<Document> {
  const { plans, scenario, run: runOptions } = draftContext;
  const [probeSite, probeWithoutDetails] = [
    await createProber({ plans }, [], runOptions),
    await createProber({ plans }, [], runOptions, false),
  ];
  const { candidates, describeCandidates } = await findCandidates(draftContext, probeWithoutDetails);
  if (candidates.length === 0) return [];
  const hasRain = candidates.every(({ availabilityPercent }) => availabilityPercent !== null);
  const getAvailability = ({ availabilityPercent }: Candidate) => (hasRain ? Number(availabilityPercent) : 0);
  const ranked = candidates.toSorted((a, b) => getAvailability(b) - getAvailability(a));
  const cniCache = new Map<Candidate, number>();

  /**
   * Returns the candidate at `rank`. Equal availabilities are ranked by C/(N+I), not by rate: an allocation gives little
   * spectrum to a location with a good link but low demand.
   */
  async function selectCandidate(rank: number): Promise<Candidate> {
    const isTied = (candidate: Candidate) => getAvailability(candidate) === getAvailability(ranked[rank]);
    const tied = ranked.filter(isTied);
    const order = probeWithoutDetails.sortIndices(tied.map(({ site }) => site));
    const results = await mapInBatches(order, messages.writing(), runOptions, (index) => {
      const candidate = tied[index];
      const cniDb =
        cniCache.get(candidate) ??
        probeWithoutDetails(candidate.site).budget?.cniDb ??
        Number.NEGATIVE_INFINITY;
      cniCache.set(candidate, cniDb);
      return { index, cniDb };
    });
    results.sort((a, b) => b.cniDb - a.cniDb || a.index - b.index);
    return tied[results[rank - ranked.findIndex(isTied)].index];
  }

  async function buildLocationPart(
    { site }: Candidate,
    createTitle: (values: { place: Message }) => Message,
  ) {
    const probe = probeSite(site);
    const name = await findLocationName(probe);
    const location = name
      ? messages.namedPlace({ name, place: describeCoordinates(probe) })
      : describeCoordinates(probe);
    return createDocument(
      createHeading(createTitle({ place: location })),
      buildProbeDetails(plans[(probe.satellite ?? 1) - 1], probe),
    );
  }
  const candidateDescription = describeCandidates({ count: ranked.length });
  const isSingleCandidate = ranked.length === 1;
  return createDocument(
    createParagraph(
      !isSingleCandidate &&
        (hasRain
          ? messages.rankedByAvailability({ places: candidateDescription })
          : messages.rankedByCni({ places: candidateDescription })),
      isSingleCandidate ? messages.onlyPlace() : messages.whyTwo(),
      !hasReturnLink(scenario) && messages.noReturn(),
    ),
    createNote(probeReportMessages.wholeBeam()),
    await buildLocationPart(
      await selectCandidate(Math.floor((ranked.length - 1) / 2)),
      messages.typicalPlace,
    ),
    !isSingleCandidate &&
      (await buildLocationPart(await selectCandidate(ranked.length - 1), messages.hardestPlace)),
  );
}
