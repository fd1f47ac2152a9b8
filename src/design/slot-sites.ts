// The terms of each site that depend only on the orbital slot. They are computed once, and every candidate reweights them.
import { createWeakCache } from "../base/cache.js";
import { clamp, sumBy } from "../base/numbers.js";
import { extendObject } from "../base/objects.js";
import type { Site } from "../base/site.js";
import { fromDb, toDb } from "../base/units.js";
import { listPositions } from "../geo/area/service-area.js";
import { computeLineOfSight, getElevationDeg, type LineOfSight } from "../geo/orbit/line-of-sight.js";
import { createContainmentTest } from "../geo/polygon/point-in-polygon.js";
import { computeBandEdgesGhz, createDownlink } from "../link/downlink.js";
import { isLargerKit, type Kit } from "../link/kits.js";
import { createReturnLink } from "../link/return-link.js";
import type { SiteWeather, WeatherModel } from "../link/weather.js";
import { computeAirMass } from "../propagation/slant-path.js";
import { computeMaxPfdDbwM2Mhz } from "../regulation/pfd-limits.js";
import { createLayer, resolveScenario } from "../scenario/resolve.js";
import type { Scenario } from "../scenario/schema.js";
import { computeReturnRateFadeDb, createVerdictModel } from "../service/verdict.js";
import { resolveMission, resolveServiceArea } from "../system/mission.js";
import type { Mission } from "../system/types.js";
import { getKitCost } from "./beam-needs.js";
import { createNominalCnLimit } from "./regulatory-limits.js";
import { createCandidate, toCandidateSettings } from "./search-space.js";
import { applySettings, type DesignSettings, type Tender } from "./types.js";

/** One of a site's kits. Its terms are for an isotropic satellite antenna. */
export interface SlotKit {
  readonly cost: number;
  /** Multiplies `SlotSite.getNoise`. */
  readonly noiseScale: number;
  /** The clear-sky uplink C/N0 at full power. */
  readonly cn0DbHz: number;
}

/** A site, with its links to an isotropic satellite antenna. */
export interface SlotSite {
  readonly site: Site;
  readonly sight: LineOfSight;
  readonly isInArea: boolean;
  readonly demandMbps: number;
  readonly returnMbps: number;
  /** Cheapest first. */
  readonly kits: readonly SlotKit[];
  /** The kits than which none is larger, in descending order of dish. */
  readonly largestKits: readonly SlotKit[];
  /** Returns the forward N/C at 1 W/MHz, under `correlation` times the fade at the target availability. */
  getNoise(correlation: number): number;
  /** At the target availability, and where the committed return rate must hold. */
  readonly uplinkFadeDb: number;
  readonly returnRateFadeDb: number;
  /** The highest nominal C/N, as a power ratio, at which all of `kits` meet the off-axis mask. */
  readonly maxNominalCn: number;
}

export interface SlotSites {
  /** Its weather model caches each site's result. */
  readonly mission: Mission;
  /** The settings of `mission` that every candidate shares. */
  readonly settings: DesignSettings;
  /** The visible sites, in ascending order of uplink fade, so that a strided sample is stratified. */
  readonly sites: readonly SlotSite[];
  /** The (u, v) of each of `sites`, as flat pairs. */
  readonly directions: Float64Array;
  /** The same for the vertices and points of the area. It is empty if every site is in the area. */
  readonly outlineDirections: Float64Array;
  /** The on-axis gain times the power density, in W/MHz, at which one beam reaches the flux limit. */
  readonly maxGainDensity: number;
}

/** The band is divided so that the whole demand fills about this many channels, at `TYPICAL_MBPS_PER_MHZ`. */
const TARGET_CHANNEL_SUM = 300;
const [MIN_CHANNEL_COUNT, MAX_CHANNEL_COUNT] = [32, 256];
export const TYPICAL_MBPS_PER_MHZ = 2;
/** Each site's noise is tabulated at this many intervals of the rain correlation. */
const CORRELATION_STEP_COUNT = 12;

function withCachedSites(weather: WeatherModel): WeatherModel {
  const cache = new Map<Site, SiteWeather>();
  return {
    ...weather,
    getSiteWeather(site, elevationDeg, isStation = true) {
      if (!isStation) return weather.getSiteWeather(site, elevationDeg, false);
      const sky = cache.get(site) ?? weather.getSiteWeather(site, elevationDeg);
      cache.set(site, sky);
      return sky;
    },
  };
}

/** Returns a predicate for whether a location is inside a polygon of `visible`. */
export function createAreaTest({
  parts,
}: Mission["visible"]): (location: Pick<Site, "lat" | "lon">) => boolean {
  const tests = parts.flatMap(({ polygons }) => (polygons.length > 0 ? createContainmentTest(polygons) : []));
  return ({ lon, lat }) => tests.some((contains) => contains(lon, lat));
}

function listVisibleSites({ scenario, slotDeg, settlements, visible, weather }: Mission): SlotSite[] {
  const { antenna, link, terminal, demand } = scenario;
  const { cnDb, gOverTDbK } = createDownlink(
    { frequencyGhz: antenna.frequencyGhz, powerW: link.bandwidthMhz, bandShare: 1, link, terminal },
    { zenithLossDb: 0 },
  ).budget({ gainDbi: 0, rangeKm: 1, sinElevation: 1, ciTotalDb: 0 });
  const returnLink = createReturnLink(scenario);
  const isInArea = createAreaTest(visible);
  const model = createVerdictModel(scenario);
  const computeMaxCnDb = createNominalCnLimit(scenario);
  const beam = {
    forwardMhz: Infinity,
    pieceShares: [1],
    upstreamInterference: 0,
    isCrossPolarized: false,
    gatewayAvailability: 1,
  };

  function createSlotSite(site: Site): SlotSite {
    const sight = computeLineOfSight(slotDeg, site.lon, site.lat, (site.altitudeM ?? 0) / 1000);
    const { rangeKm, sinElevation } = sight;
    const sky = weather.getSiteWeather(site, Math.max(0, getElevationDeg(sight)));
    const uplink = link.model === "end-to-end" ? sky.uplink() : undefined;
    const paths = sky.climate.source && { downlink: sky.downlink, uplink };
    const cn = fromDb(cnDb - gOverTDbK - sky.downlink.zenithDb * computeAirMass(sinElevation)) / rangeKm ** 2;
    const forwardTerms = [{ cn, interference: [0] }];
    const terms = {
      site,
      climate: sky.climate,
      paths,
      getForwardTerms: () => forwardTerms,
      getWarnings: () => [],
    };
    const unitCn0DbHz = returnLink.computeCn0DbHz(0, {
      gOverTDbK: -toDb(link.satelliteNoiseTemperatureK),
      rangeKm,
      atmosphereLossDb: uplink?.clearDb ?? 0,
    });
    const kits = model.listKits(site);
    const computeNoise = (kit: Kit, correlation: number) =>
      model.computeLoadNoiseRatio({ beam, terms, kit, paths }, correlation);
    const noises = Array.from({ length: CORRELATION_STEP_COUNT + 1 }, (_, step) =>
      computeNoise(kits[0], step / CORRELATION_STEP_COUNT),
    );
    const slotKits = kits.map((kit) => ({
      cost: getKitCost(kit, kits),
      noiseScale: computeNoise(kit, 0) / noises[0],
      cn0DbHz: unitCn0DbHz + returnLink.computeEirpDbw(kit),
    }));
    return {
      site,
      sight: computeLineOfSight(slotDeg, site.lon, site.lat),
      isInArea: isInArea(site),
      demandMbps: model.getDemandMbps(site),
      returnMbps: model.getReturnMbps(site),
      kits: slotKits,
      largestKits: slotKits
        .filter((_, k) => !kits.some((other) => isLargerKit(other, kits[k])))
        .sort((a, b) => a.noiseScale - b.noiseScale),
      getNoise(correlation) {
        const position = correlation * CORRELATION_STEP_COUNT;
        const step = Math.min(CORRELATION_STEP_COUNT - 1, Math.floor(position));
        return noises[step] + (position - step) * (noises[step + 1] - noises[step]);
      },
      uplinkFadeDb: paths?.uplink?.computeFadeDb(weather.percent) ?? 0,
      returnRateFadeDb: computeReturnRateFadeDb(demand, paths),
      maxNominalCn: fromDb(Math.min(...kits.map((kit) => computeMaxCnDb(kit, unitCn0DbHz)))),
    };
  }

  return settlements
    .filter(({ lon, lat }) => visible.isVisible(lon, lat))
    .map(createSlotSite)
    .sort((a, b) => a.uplinkFadeDb - b.uplinkFadeDb);
}

function computeMaxGainDensity({ scenario }: Mission, sites: readonly SlotSite[]): number {
  if (sites.length === 0) return Infinity;
  const { antenna, link, coordination } = scenario;
  const { sight } = sites.toSorted((a, b) => a.sight.sinElevation - b.sight.sinElevation)[sites.length >> 1];
  const bandGhz = computeBandEdgesGhz(antenna.frequencyGhz, link);
  const maxPfd = computeMaxPfdDbwM2Mhz(coordination, bandGhz, getElevationDeg(sight));
  return fromDb(maxPfd + link.outputLossDb) * 4 * Math.PI * (1000 * sight.rangeKm) ** 2;
}

/**
 * Loads the sites of `tender` as seen from `slotDeg`, and chooses `allocation.channels` unless it is fixed. `kits`
 * replaces the tender's list.
 */
async function createSlotSites(tender: Tender, slotDeg: number, kits?: readonly Kit[]): Promise<SlotSites> {
  const kitSettings = kits && { "terminal.kits": kits };
  const slotSettings = { ...toCandidateSettings(tender, createCandidate(slotDeg, 1)), ...kitSettings };
  const scenario = resolveScenario(tender.scenario, createLayer(Object.entries(slotSettings)));
  const uncached = await resolveMission(scenario, await resolveServiceArea(scenario));
  const mission = extendObject(uncached, { weather: withCachedSites(uncached.weather) });
  const sites = listVisibleSites(mission);
  const channelMhz = sumBy(sites, ({ demandMbps }) => demandMbps) / TYPICAL_MBPS_PER_MHZ / TARGET_CHANNEL_SUM;
  const channelCount = 2 ** Math.round(Math.log2(scenario.link.bandwidthMhz / channelMhz));
  const settings = {
    ...kitSettings,
    ...(!tender.fixedKeys.includes("allocation.channels") && {
      "allocation.channels": clamp(channelCount, MIN_CHANNEL_COUNT, MAX_CHANNEL_COUNT),
    }),
  };
  const outline = (sites.every(({ isInArea }) => isInArea) ? [] : listPositions(mission.visible.parts)).map(
    ([lon, lat]) => computeLineOfSight(slotDeg, lon, lat),
  );
  return {
    mission: extendObject(mission, { scenario: applySettings(scenario, settings) }),
    settings,
    sites,
    directions: Float64Array.from(sites.flatMap(({ sight }) => [sight.u, sight.v])),
    outlineDirections: Float64Array.from(outline.flatMap(({ u, v }) => [u, v])),
    maxGainDensity: computeMaxGainDensity(mission, sites),
  };
}

const slotSitesCache = createWeakCache<Scenario, Map<string, SlotSites>>();

/** Returns `createSlotSites`, cached. The searches for advice on limits share the tender's scenario. */
export async function loadSlotSites(
  tender: Tender,
  slotDeg: number,
  kits?: readonly Kit[],
): Promise<SlotSites> {
  const entries = slotSitesCache(tender.scenario, () => new Map());
  const key = JSON.stringify([slotDeg, kits, tender.fixedKeys, tender.limits.maxReflectors]);
  const slot = entries.get(key) ?? (await createSlotSites(tender, slotDeg, kits));
  entries.set(key, slot);
  return slot;
}
