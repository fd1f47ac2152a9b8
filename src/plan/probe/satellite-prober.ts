import { maxBy, round, sumBy } from "../../base/numbers.js";
import type { Site } from "../../base/site.js";
import { toDb } from "../../base/units.js";
import { filterSitesInBox } from "../../geo/area/clip-area.js";
import { computeLookAngles, type LineOfSight } from "../../geo/orbit/line-of-sight.js";
import { createWarningFields, type Warnings } from "../../i18n/format-message.js";
import type { Message } from "../../i18n/message.js";
import type { Receiver } from "../../interference/receiver.js";
import type { LinkBudget } from "../../link/budget.js";
import type { Downlink } from "../../link/downlink.js";
import { computeRateMbps } from "../../metrics/cell-samples.js";
import { toRoundedCiDb } from "../../metrics/ci-statistics.js";
import { computeNeighborCiDb } from "../../metrics/neighbor-interference.js";
import {
  createFluxEvaluator,
  findServingBeam,
  type SatelliteContext,
} from "../../metrics/satellite-context.js";
import type { Fade } from "../../propagation/slant-path.js";
import { computeEndToEndLinks } from "../../service/end-to-end-budget.js";
import { createUnservedVerdict, type ServiceResult } from "../../service/evaluate-service.js";
import { createFootprintSource } from "../../service/footprint-source.js";
import { createProbeJudge, describeProbeWeather } from "../../service/probe-verdict.js";
import { getSatelliteSource, memoizeReceivers } from "../../service/satellite-source.js";
import { createFootprintProbeFinisher } from "../footprint-results.js";
import type { Contribution, Probe } from "./types.js";

const MAX_CONTRIBUTION_COUNT = 12;

/** Returns the strongest interferers on the spectrum piece with the lowest co-polar C/I. */
function listContributions(
  { system, satellite: servingIndex }: SatelliteContext,
  receiver: Receiver,
  { u, v }: LineOfSight,
): Contribution[] {
  const powers = receiver.computePowers(u, v);
  const sumPowers = (indices: readonly number[]) => sumBy(indices, (i) => powers[i]);
  const { same } = maxBy(receiver.pieces, (piece) => sumPowers(piece.same));
  const total = sumPowers(same);
  const satelliteCount = system.satellites.length;
  const identifySource = (satellite: number, beam: number) => {
    if (satellite >= satelliteCount)
      return { beam: 0, neighbor: system.neighbors[satellite - satelliteCount].name };
    const number = satellite === 0 ? servingIndex + 1 : satellite + Number(satellite > servingIndex);
    return { beam: beam + 1, ...(satelliteCount > 1 && { satellite: number }) };
  };
  return same
    .filter((i) => powers[i] > 0)
    .sort((a, b) => powers[b] - powers[a])
    .slice(0, MAX_CONTRIBUTION_COUNT)
    .map((i) => {
      const { satellite, beam, strength } = receiver.sources[i];
      return Object.assign(identifySource(satellite, beam), {
        gainDb: round(toDb((powers[i] * receiver.sources[0].strength) / strength), 3),
        fraction: round(powers[i] / total, 4),
      });
    });
}

/**
 * Returns the index of the satellite that serves `site`: the one whose bounding box contains it, unless only another
 * has a beam there.
 */
export function findServingSatellite(contexts: readonly SatelliteContext[], site: Site): number {
  if (contexts.length === 1) return 0;
  const isInBox = (context: SatelliteContext) =>
    filterSitesInBox([site], context.scenario.layout.within).length > 0;
  return maxBy(
    [...contexts.keys()],
    (i) => 2 * Number(findServingBeam(contexts[i], site) >= 0) + Number(isInBox(contexts[i])),
  );
}

/**
 * Returns a function that computes the gain with which `beam` alone would give the flux of all beams on its spectrum.
 * Beams with equal carriers have the same sum, so they share one receiver, whose size grows with the beam count.
 */
function createTotalGainFunction(context: SatelliteContext): (beam: number, sight: LineOfSight) => number {
  const evaluator = createFluxEvaluator(context);
  const getReceiver = memoizeReceivers((beam) => evaluator.createReceiver(beam));
  const carrierKeys = context.beams.map(() => "");
  for (const { beam, ...carrier } of context.carriers) carrierKeys[beam] += JSON.stringify(carrier);
  const beamsByKey = new Map(carrierKeys.map((key, beam) => [key, beam]));
  const sharedBeams = carrierKeys.map((key, beam) => beamsByKey.get(key) ?? beam);
  return (beam, { u, v }) => {
    const { flux, gain } = getReceiver(sharedBeams[beam]).moveTo(u, v);
    return flux * gain * context.beams[sharedBeams[beam]].peakGain;
  };
}

/** Returns `createWarningFields` with its results cached: a million sites have only a few distinct lists of warnings. */
function createWarningFormatter(): (messages: readonly Message[]) => Warnings {
  const cache = new Map<string, Warnings>();
  return (messages) => {
    let key = "";
    for (const { code, values } of messages) key += values ? code + JSON.stringify(values) : code;
    let fields = cache.get(key);
    if (!fields) {
      fields = createWarningFields(messages);
      cache.set(key, fields);
    }
    return fields;
  };
}

/**
 * Returns a function that probes one site for one satellite. Set `hasContributions` to false to omit `contributions`,
 * as tabular output does. Objects are mutated instead of copied, because this runs for up to a million sites.
 */
export function createSatelliteProber(
  context: SatelliteContext,
  service?: ServiceResult,
  hasContributions = true,
): (site: Site) => Probe {
  const { scenario, slotDeg, beams, evaluator, system, weather } = context;
  const { getReceiver } = getSatelliteSource(context);
  const footprintSource = scenario.operator.beams && createFootprintSource(scenario, weather);
  const finishFootprintProbe = footprintSource && createFootprintProbeFinisher(scenario, footprintSource);
  const source = footprintSource ?? getSatelliteSource(context);
  const { resolveProbe, judgeProbe } = createProbeJudge(source, scenario, context.settlements, service);
  const computeTotalGain = createTotalGainFunction(context);
  const getWarningFields = createWarningFormatter();
  const interfererNumbers: (readonly number[])[] = [];
  const lastLinks: { zenithLossDb: number; diameterM: number; link: Downlink }[] = [];

  /** Keeps each beam's last link, which all of its sites share if the atmospheric loss is fixed. */
  function getLink(beam: number, zenithLossDb: number, diameterM: number): Downlink {
    const last = lastLinks[beam];
    if (last?.zenithLossDb === zenithLossDb && last.diameterM === diameterM) return last.link;
    const link = context.links[beam].withConditions({ zenithLossDb, diameterM });
    lastLinks[beam] = { zenithLossDb, diameterM, link };
    return link;
  }

  function getInterfererNumbers(beam: number): Probe["interferers"] {
    if (scenario.interference.interferers === "all") return "all";
    interfererNumbers[beam] ??= evaluator.getInterferers(beam).map((other) => other + 1);
    return interfererNumbers[beam];
  }

  return (location) => {
    const { lon, lat } = location;
    const resolved = resolveProbe(location);
    const { site } = resolved;
    const look = computeLookAngles(slotDeg, lon, lat, (site.altitudeM ?? 0) / 1000);
    const beamOrReason = source.findBeam(site);
    const index = typeof beamOrReason === "number" ? beamOrReason : -1;
    const terms = index < 0 ? undefined : source.createSiteTerms(index, site);
    const sky =
      terms?.sky ?? (look.elevationDeg < 0 ? undefined : weather.getSiteWeather(site, look.elevationDeg));
    const fade = sky?.fade ?? null;
    const { climate, atmosphere } = describeProbeWeather(
      context,
      sky?.climate ?? weather.climate.at(site),
      sky,
    );
    const judged = terms && judgeProbe(resolved, index, terms);
    const { availabilityPercent, reason, cause, kit, remedyKit, isUncertain } =
      judged?.verdict ?? createUnservedVerdict(beamOrReason === "not-visible" ? beamOrReason : "no-beam");
    const { warnings, warningCodes } = getWarningFields(terms?.getWarnings() ?? sky?.warnings() ?? []);
    // Initialized as an unserved location. A spread or a second object here would add seconds per million probes.
    const probe: { -readonly [Key in keyof Probe]: Probe[Key] } = {
      name: location.name ?? null,
      lat,
      lon,
      beam: null,
      azimuthDeg: round(look.azimuthDeg, 6),
      elevationDeg: round(look.elevationDeg, 6),
      slantRangeKm: round(look.slantRangeKm, 4),
      gainDb: null,
      ciDb: null,
      ciTotalDb: null,
      ciNeighborsDb: null,
      interferers: [],
      eirpDbw: null,
      pfdDbwM2Mhz: null,
      pfdTotalDbwM2Mhz: null,
      cnDb: null,
      modcod: null,
      rateMbps: null,
      rainDb: fade && round(fade.rainDb, 4),
      rateInRainMbps: null,
      rainRateMmH: sky?.fade ? round(sky.climate.rateMmH, 3) : null,
      contributions: [],
      budget: null,
      rainBudget: null,
      climate,
      atmosphere,
      availabilityPercent,
      passes: reason === null,
      reason,
      cause,
      kit,
      remedyKit,
      isUncertain,
      warnings,
      warningCodes,
      forward: null,
      return: null,
      forwardInRain: null,
      returnInRain: null,
      forwardInGatewayRain: null,
    };
    if (system.satellites.length > 1) probe.satellite = context.satellite + 1;
    if (footprintSource) Object.assign(probe, { beamName: null, satelliteGOverTDbK: null });
    if (!terms || !judged) return probe;

    const { sight } = terms;
    const { peakGain } = beams[index];
    const { diameterM } = judged.kit;
    const receiver = getReceiver(index, diameterM).moveTo(sight.u, sight.v);
    const link = getLink(index, terms.sky.downlink.zenithDb, diameterM);
    const siteLink = { beam: index, terms, kit: judged.kit, receiver, downlink: link };
    const { gain, coPolar, total, pieces } = receiver;
    const path = {
      gainDbi: toDb(gain * peakGain),
      rangeKm: look.slantRangeKm,
      sinElevation: sight.sinElevation,
    };
    const computeBudget = (rain: Fade | null) => {
      const { gainDbi, rangeKm, sinElevation } = path;
      const lines: LinkBudget & { rateMbps: number } = link.budget({
        gainDbi,
        rangeKm,
        sinElevation,
        ciTotalDb: -toDb(total),
        rain,
      });
      lines.rateMbps = computeRateMbps(receiver, link, peakGain, rangeKm, sinElevation, rain);
      return lines;
    };
    const budget = computeBudget(null);
    const rainBudget = fade && computeBudget(fade);
    const pfdDbwM2Mhz = link.pfdDbwM2Mhz(path.gainDbi, path.rangeKm);
    probe.beam = index + 1;
    probe.gainDb = round(toDb(gain), 3);
    probe.ciDb = toRoundedCiDb(coPolar);
    probe.ciTotalDb = toRoundedCiDb(total);
    probe.ciNeighborsDb = computeNeighborCiDb(context, receiver, sight);
    probe.interferers = getInterfererNumbers(index);
    probe.eirpDbw = round(budget.eirpDbw, 3);
    probe.pfdDbwM2Mhz = round(pfdDbwM2Mhz, 3);
    probe.pfdTotalDbwM2Mhz = round(link.pfdDbwM2Mhz(toDb(computeTotalGain(index, sight)), path.rangeKm), 3);
    probe.cnDb = round(budget.cnDb, 3);
    probe.modcod = budget.modcod;
    probe.rateMbps = round(budget.rateMbps, 2);
    probe.rateInRainMbps = rainBudget && round(rainBudget.rateMbps, 2);
    probe.contributions = hasContributions ? listContributions(context, receiver, sight) : [];
    probe.budget = budget;
    probe.rainBudget = rainBudget;
    if (finishFootprintProbe) return finishFootprintProbe(probe, index, terms, judged.kit);
    if (pieces.length > 1 || context.resources[index].timeSlots) {
      probe.pieces = pieces.map(({ meanMhz, total }) => {
        const { ciTotalDb, modcod, rateMbps } = link.budget({ ...path, ciTotalDb: -toDb(total) });
        return {
          bandwidthMhz: round(meanMhz, 3),
          ciTotalDb: round(ciTotalDb, 3),
          modcod,
          rateMbps: round((rateMbps * meanMhz) / link.bandwidthMhz, 2),
        };
      });
    }
    return context.feeders
      ? Object.assign(probe, computeEndToEndLinks(context, siteLink, budget, rainBudget))
      : probe;
  };
}
