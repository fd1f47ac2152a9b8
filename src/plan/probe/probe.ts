import { sumBy } from "../../base/numbers.js";
import { cloneJson } from "../../base/objects.js";
import { mapInBatches, type RunOptions, reportProgress } from "../../base/progress.js";
import type { Site } from "../../base/site.js";
import { hasService } from "../../demand/site-demand.js";
import { planMessages } from "../../i18n/catalogs/engine/plan.js";
import { probeReportMessages as messages } from "../../i18n/catalogs/results/probe-report.js";
import { joinSentences } from "../../i18n/format-message.js";
import type { Message } from "../../i18n/message.js";
import { findServingBeam } from "../../metrics/satellite-context.js";
import { validateSites } from "../../scenario/resolve.js";
import { evaluateService } from "../../service/evaluate-service.js";
import { getPlanContexts, type PlanOrFleet } from "../plan-context.js";
import type { ModeledPlan } from "../types.js";
import { createSatelliteProber, findServingSatellite } from "./satellite-prober.js";
import type { Probe } from "./types.js";

export type { Probe };

/** Probes one site. */
export interface Prober {
  (site: Site): Probe;
  /** Whether the receivers of all beams exceed their cache, so that sites must be probed beam by beam. */
  readonly needsBeamOrder: boolean;
  /** Returns the indices of `sites` in the order in which they are probed fastest. */
  sortIndices(sites: readonly Site[]): number[];
}

/** Above this many beams, receivers that sum every beam no longer fit in their cache. */
const MAX_UNORDERED_BEAM_COUNT = 400;

/** Returns a function that probes one of `sites`, for callers that cannot hold all results in memory. */
export async function createProber(
  planOrFleet: PlanOrFleet,
  sites: readonly Site[],
  runOptions: RunOptions = {},
  hasContributions = true,
): Promise<Prober> {
  const contexts = await getPlanContexts(planOrFleet, runOptions);
  const probers: ((site: Site) => Probe)[] = [];
  for (const context of contexts) {
    await context.weather.climate.prepareSites(sites);
    const service = hasService(context.scenario.demand)
      ? await evaluateService(context, runOptions)
      : undefined;
    probers.push(createSatelliteProber(context, service, hasContributions));
  }
  const { interference, allocation } = contexts[0].scenario;
  const needsBeamOrder =
    sumBy(contexts, ({ beams }) => beams.length) > MAX_UNORDERED_BEAM_COUNT &&
    (interference.interferers === "all" || allocation.mode !== "uniform");
  function sortIndices(batch: readonly Site[]): number[] {
    const indices = batch.map((_, i) => i);
    if (!needsBeamOrder) return indices;
    const satellites = batch.map((site) => findServingSatellite(contexts, site));
    const beams = batch.map((site, i) => findServingBeam(contexts[satellites[i]], site));
    return indices.sort((a, b) => satellites[a] - satellites[b] || beams[a] - beams[b]);
  }
  const probeSite = (site: Site) => probers[findServingSatellite(contexts, site)](site);
  return Object.assign(probeSite, { needsBeamOrder, sortIndices });
}

/** Returns the link results for a terminal at each of `sites`, in order, for a plan or fleet. */
export function probe(
  planOrFleet: ModeledPlan | { readonly plans: readonly ModeledPlan[] },
  sites: readonly Site[],
  runOptions?: RunOptions,
): Promise<Probe<never>[]>;
/** As above, for a plan that may be on footprints. */
export function probe(
  planOrFleet: PlanOrFleet,
  sites: readonly Site[],
  runOptions?: RunOptions,
): Promise<Probe[]>;
export async function probe(
  planOrFleet: PlanOrFleet,
  sites: readonly Site[],
  runOptions: RunOptions = {},
): Promise<Probe[]> {
  const validSites = validateSites(sites);
  const probeSite = await createProber(planOrFleet, validSites, runOptions);
  const probes = new Array<Probe>(validSites.length);
  await mapInBatches(probeSite.sortIndices(validSites), planMessages.probing(), runOptions, (i) => {
    probes[i] = cloneJson(probeSite(validSites[i]));
  });
  return probes;
}

/** Small enough that a batch is unreachable before the garbage collector promotes it. */
const BATCH_SIZE = 100;
/** The number of sites that are probed together if their order matters. */
const ORDERED_GROUP_SIZE = 100 * BATCH_SIZE;

export interface ProbeBatch {
  /** Index of the batch's first site. */
  readonly start: number;
  readonly probes: readonly Probe[];
}

export interface ProbeBatches {
  /** Yields the batches. Each call probes the sites again. */
  iterateBatches(): AsyncGenerator<ProbeBatch>;
  /** Resolves once `onProbe` has received every site, probing the rest if no `iterateBatches` call has completed. */
  finish(): Promise<void>;
}

/**
 * Probes `sites` in batches to bound memory use. Calls `onProbe` exactly once per site, in order, however often the
 * batches are iterated.
 */
export function createProbeBatches(
  sites: readonly Site[],
  proberPromise: Promise<Prober>,
  onProbe: (probe: Probe) => void,
  runOptions: RunOptions,
): ProbeBatches {
  let notifiedCount = 0;
  async function* iterateBatches(startIndex = 0) {
    const probeSite = await proberPromise;
    const groupSize = probeSite.needsBeamOrder ? ORDERED_GROUP_SIZE : BATCH_SIZE;
    for (let groupStart = startIndex; groupStart < sites.length; groupStart += groupSize) {
      const group = sites.slice(groupStart, groupStart + groupSize);
      const groupProbes = new Array<Probe>(group.length);
      probeSite.sortIndices(group).forEach((index, count) => {
        if (count % BATCH_SIZE === 0)
          reportProgress(runOptions, planMessages.probing(), (groupStart + count) / sites.length);
        groupProbes[index] = probeSite(group[index]);
      });
      for (let offset = 0; offset < group.length; offset += BATCH_SIZE) {
        const [start, probes] = [groupStart + offset, groupProbes.slice(offset, offset + BATCH_SIZE)];
        if (start === notifiedCount) {
          for (const probe of probes) onProbe(probe);
          notifiedCount += probes.length;
        }
        yield { start, probes };
      }
    }
  }
  return {
    iterateBatches,
    async finish() {
      for await (const _ of iterateBatches(notifiedCount));
    },
  };
}

/** Returns a warning for unserved `probes` that would be served with latitude and longitude swapped. */
export async function getSwappedCoordinateWarnings(
  plan: PlanOrFleet,
  probes: readonly Probe[],
): Promise<Message[]> {
  const swapped = probes
    .filter(({ beam, lon }) => beam === null && Math.abs(lon) <= 90)
    .map(({ lat, lon }) => ({ lat: lon, lon: lat }));
  const served = swapped.length === 0 ? [] : (await probe(plan, swapped)).filter(({ beam }) => beam !== null);
  if (served.length === 0) return [];
  const [{ lat, lon }] = served;
  return [
    joinSentences(
      messages.swapped({ given: `${lon}, ${lat}`, swapped: `${lat}, ${lon}` }),
      served.length > 1 && messages.moreSwapped({ count: served.length - 1 }),
    ),
  ];
}
