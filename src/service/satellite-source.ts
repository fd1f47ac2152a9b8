// The link terms of a planned satellite's beams and sites.
import { createWeakCache, memoize } from "../base/cache.js";
import { extendObject } from "../base/objects.js";
import type { Site } from "../base/site.js";
import { fromDb, toDb } from "../base/units.js";
import { computeLineOfSight, getElevationDeg, type LineOfSight } from "../geo/orbit/line-of-sight.js";
import { serviceMessages } from "../i18n/catalogs/engine/service.js";
import type { PointingShifts } from "../interference/pointing.js";
import type { Receiver } from "../interference/receiver.js";
import { computeIntermodulationDb } from "../link/amplifier.js";
import type { SiteWeather } from "../link/weather.js";
import {
  createSatelliteContext,
  findServingBeam,
  type SatelliteContext,
} from "../metrics/satellite-context.js";
import { fitReceiverToCell, getPointingShifts } from "../metrics/worst-case.js";
import { computeAirMass } from "../propagation/slant-path.js";
import { computeUpstreamInterference } from "../system/conditions.js";
import type { BeamFeeder } from "../system/types.js";
import { getReturnPaths } from "./return-path.js";
import type { BeamTerms, ForwardTerms, GatewayFadeTerms, ServiceSource, SiteTerms } from "./terms.js";

/** Maximum total number of sources across cached receivers. */
const MAX_CACHED_SOURCE_COUNT = 200_000;
const MAX_CACHED_DISH_COUNT = 40;
/** The site count assumed when deciding whether to fit a receiver. It is constant, so a site's terms depend on no other site. */
const NOMINAL_SITE_COUNT = 16;

/** A site's terms, with the geometry and weather from which a probe itemises its budgets. */
export interface SatelliteSiteTerms extends SiteTerms {
  /** At sea level, where cells and gains are defined. */
  readonly sight: LineOfSight;
  readonly rangeKm: number;
  readonly sky: SiteWeather;
}

export interface SatelliteSource extends ServiceSource {
  createSiteTerms(beam: number, site: Site): SatelliteSiteTerms;
  /** Returns the shared receiver of `beam` for a dish of `diameterM`. */
  getReceiver(beam: number, diameterM: number): Receiver;
}

/** Caches `createReceiver` by beam index, since many locations share a beam. */
export function memoizeReceivers(createReceiver: (beam: number) => Receiver): (beam: number) => Receiver {
  const cache = new Map<number, Receiver>();
  return (beam) => {
    const cached = cache.get(beam);
    if (cached) return cached;
    const receiver = createReceiver(beam);
    if (cache.size * receiver.sources.length > MAX_CACHED_SOURCE_COUNT) cache.clear();
    cache.set(beam, receiver);
    return receiver;
  };
}

/** Returns `context` with the evaluator of terminals whose dish is `diameterM`. */
function withDish({ system, satellite }: SatelliteContext, diameterM: number): SatelliteContext {
  const serving = system.satellites[satellite];
  const scenario = { ...serving.scenario, terminal: { ...serving.scenario.terminal, diameterM } };
  const satellites = system.satellites.with(satellite, extendObject(serving, { scenario }));
  return createSatelliteContext({ ...system, satellites }, satellite);
}

function isNoWorse(terms: ForwardTerms, other: ForwardTerms): boolean {
  if (terms.cn < other.cn) return false;
  for (let i = 0; i < terms.interference.length; i++)
    if (terms.interference[i] > other.interference[i]) return false;
  return true;
}

/**
 * Returns the terms at `sight` and at each of its `shifts`, with `cnScale` times the relative gain as `cn`. Directions
 * that are better than another in every term are omitted. The first has the lowest gain.
 */
function sampleForwardTerms(
  receiver: Receiver,
  { u, v }: LineOfSight,
  shifts: PointingShifts,
  cnScale: number,
): ForwardTerms[] {
  const { pieces } = receiver;
  const worst: ForwardTerms[] = [];
  let count = 0;
  // One buffer serves every direction, since most are discarded.
  const sample = { cn: 0.5, interference: pieces.map(() => 0.5) };
  for (let i = 0; i <= shifts.length; i += 2) {
    const { gain } =
      i < shifts.length ? receiver.moveTo(u + shifts[i], v + shifts[i + 1]) : receiver.moveTo(u, v);
    sample.cn = cnScale * Math.max(1e-20, gain);
    for (let k = 0; k < pieces.length; k++) sample.interference[k] = pieces[k].total;
    if (shifts.length === 0) return [sample];
    let isDominated = false;
    for (let k = 0; k < count && !isDominated; k++) isDominated = isNoWorse(sample, worst[k]);
    if (isDominated) continue;
    let keptCount = 0;
    for (let k = 0; k < count; k++) if (!isNoWorse(worst[k], sample)) worst[keptCount++] = worst[k];
    worst[keptCount] = { cn: sample.cn, interference: sample.interference.slice() };
    count = keptCount + 1;
  }
  return worst.slice(0, count).sort((a, b) => a.cn - b.cn);
}

/** Returns the receivers of `context` by beam: the exact one, and a faster one for the many pointing directions. */
function createReceiverCache(context: SatelliteContext) {
  const getExact = memoizeReceivers((beam) => context.evaluator.createReceiver(beam));
  const getFitted = memoizeReceivers((beam) => {
    const directionCount = (NOMINAL_SITE_COUNT * getPointingShifts(context, beam).length) / 2;
    return fitReceiverToCell(context, beam, getExact(beam), directionCount);
  });
  return { getExact, getFitted };
}

function createGatewayFadeTerms(context: SatelliteContext, feeder: BeamFeeder): GatewayFadeTerms {
  const { link, gateways } = context.scenario;
  const { uplinkPath, marginDb, computeOutagePercent } = feeder.hops;
  let outagePercent: number | undefined;
  return {
    uplinkInterference:
      computeUpstreamInterference(context, feeder) - fromDb(-computeIntermodulationDb(link)),
    hasLevelControl: link.levelControl,
    computeExceedance(residualDb) {
      const fadeDb = residualDb + gateways.powerControlDb;
      if (fadeDb >= marginDb) return 0;
      outagePercent ??= computeOutagePercent();
      return Math.max(0, uplinkPath.computeExceedancePercent(fadeDb) - outagePercent) / 100;
    },
  };
}

function createSatelliteSource(context: SatelliteContext): SatelliteSource {
  const { scenario, system, slotDeg, beams, links, feeders, weather, visible } = context;
  const returnPaths = getReturnPaths(context);
  const hasOtherSatellites = system.satellites.length + system.neighbors.length > 1;
  const defaultReceivers = createReceiverCache(context);
  const getDishReceivers = memoize(MAX_CACHED_DISH_COUNT, (diameterM: number) =>
    createReceiverCache(withDish(context, diameterM)),
  );
  const isDishSpecific = (diameterM: number) =>
    hasOtherSatellites && diameterM !== scenario.terminal.diameterM;
  const getReceiver = (beam: number, diameterM: number) =>
    (isDishSpecific(diameterM) ? getDishReceivers(diameterM) : defaultReceivers).getExact(beam);

  function createBeamState(beam: number) {
    const feeder = feeders?.[beam];
    const link = links[beam];
    const terms: BeamTerms = {
      forwardMhz: link.bandwidthMhz * (feeder?.fedShare ?? 1),
      pieceShares: defaultReceivers.getExact(beam).pieces.map(({ meanMhz }) => meanMhz / link.bandwidthMhz),
      upstreamInterference: feeder ? computeUpstreamInterference(context, feeder) : 0,
      isCrossPolarized: context.crossPolarized,
      return: returnPaths?.getChannel(beam),
      gatewayAvailability: feeder?.availability ?? 1,
      gatewayFade: feeder && createGatewayFadeTerms(context, feeder),
    };
    const { cnDb, gOverTDbK } = link
      .withConditions({ zenithLossDb: 0 })
      .budget({ gainDbi: toDb(beams[beam].peakGain), rangeKm: 1, sinElevation: 1, ciTotalDb: 0 });
    // `unitCn` is the C/N on the beam's axis at 1 km in vacuum, for a G/T of 0 dB/K.
    return { terms, unitCn: fromDb(cnDb - gOverTDbK), shifts: getPointingShifts(context, beam) };
  }
  const beamStates: ReturnType<typeof createBeamState>[] = [];
  function getBeamState(beam: number) {
    beamStates[beam] ??= createBeamState(beam);
    return beamStates[beam];
  }

  function createSiteTerms(beam: number, site: Site): SatelliteSiteTerms {
    const { unitCn, shifts } = getBeamState(beam);
    const sight = computeLineOfSight(slotDeg, site.lon, site.lat);
    const sightAtAltitude = site.altitudeM
      ? computeLineOfSight(slotDeg, site.lon, site.lat, site.altitudeM / 1000)
      : sight;
    const { rangeKm } = sightAtAltitude;
    const sky = weather.getSiteWeather(site, Math.max(0, getElevationDeg(sightAtAltitude)));
    const cnScale =
      (unitCn * fromDb(-sky.downlink.zenithDb * computeAirMass(sight.sinElevation))) / (rangeKm * rangeKm);
    const forwardTerms = sampleForwardTerms(defaultReceivers.getFitted(beam), sight, shifts, cnScale);
    let termsByDish: Map<number, ForwardTerms[]> | undefined;
    const paths = { downlink: sky.downlink, uplink: returnPaths && sky.uplink() };
    const minGain = forwardTerms[0].cn / cnScale || 1e-20;
    return {
      site,
      sight,
      rangeKm,
      sky,
      climate: sky.climate,
      getForwardTerms(diameterM) {
        if (!isDishSpecific(diameterM)) return forwardTerms;
        termsByDish ??= new Map();
        const terms =
          termsByDish.get(diameterM) ??
          sampleForwardTerms(getDishReceivers(diameterM).getFitted(beam), sight, shifts, cnScale);
        termsByDish.set(diameterM, terms);
        return terms;
      },
      unitCn0DbHz:
        paths.uplink && returnPaths?.computeUnitCn0DbHz(beam, minGain, rangeKm, paths.uplink.clearDb),
      paths: sky.climate.source && paths,
      getWarnings() {
        const lacksGatewayRain = sky.climate.source !== null && feeders?.[beam].isRainKnown === false;
        return lacksGatewayRain ? [...sky.warnings(), serviceMessages.noGatewayRain()] : sky.warnings();
      },
    };
  }

  return {
    beamCount: beams.length,
    findBeam(site) {
      const beam = findServingBeam(context, site);
      if (beam >= 0) return beam;
      return visible.isVisible(site.lon, site.lat) ? "no-beam" : "not-visible";
    },
    getBeamTerms: (beam) => getBeamState(beam).terms,
    createSiteTerms,
    getReceiver,
  };
}

const sourceCache = createWeakCache<SatelliteContext["evaluator"], SatelliteSource>();

export function getSatelliteSource(context: SatelliteContext): SatelliteSource {
  return sourceCache(context.evaluator, () => createSatelliteSource(context));
}
