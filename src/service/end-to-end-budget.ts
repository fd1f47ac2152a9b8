import { fromDb } from "../base/units.js";
import type { Receiver } from "../interference/receiver.js";
import { computeIntermodulationDb } from "../link/amplifier.js";
import type { LinkTerms } from "../link/budget.js";
import {
  computeCniDb,
  type EndToEndLink,
  type EndToEndLinkBudget,
  findLimitingTerm,
  type Hop,
  type LinkBudget,
} from "../link/budget.js";
import type { Downlink } from "../link/downlink.js";
import type { Kit } from "../link/kits.js";
import { getModcodLadder } from "../link/modcods.js";
import type { ReturnChannel, ReturnLink, UplinkPath } from "../link/return-link.js";
import type { SatelliteContext } from "../metrics/satellite-context.js";
import { computeUpstreamInterference } from "../system/conditions.js";
import type { BeamFeeder } from "../system/types.js";
import { getReturnPaths } from "./return-path.js";
import type { SatelliteSiteTerms } from "./satellite-source.js";

/** The links of one terminal with no pointing error. Valid only until `receiver` is moved. */
export interface SiteLink {
  readonly beam: number;
  readonly terms: SatelliteSiteTerms;
  readonly kit: Kit;
  readonly receiver: Receiver;
  /** The beam's downlink, with this site's atmospheric loss and dish. */
  readonly downlink: Downlink;
}

/** The fastest return carrier. If none closes, the terms are those of the narrowest. */
export interface ReturnCarrierLink extends EndToEndLink {
  readonly symbolRateMbd: number;
}

export interface ReturnBudget extends ReturnCarrierLink {
  /** At the EIRP that power control sets. */
  readonly uplink: Hop;
  /** The uplink C/N0 at full power. */
  readonly cn0DbHz: number;
  /** Every term but the uplink C/N together, at the nominal density. */
  readonly otherTermsDb: number;
  /** The deepest fade that the link survives. */
  readonly fadeMarginDb: number;
}

/**
 * Both directions of an end-to-end link at a location. All are null for a downlink-only model or an unserved
 * location.
 */
export interface EndToEndLinks {
  /** In clear sky. */
  readonly forward: EndToEndLinkBudget | null;
  readonly return: (ReturnBudget & EndToEndLinkBudget) | null;
  /** With the terminal faded at the target availability. Null if its rain rate is unknown. */
  readonly forwardInRain: EndToEndLink | null;
  readonly returnInRain: ReturnCarrierLink | null;
  /** With the gateway faded at the target availability, capped at its fade margin, and the terminal in clear sky. */
  readonly forwardInGatewayRain:
    | (EndToEndLink & { readonly fadeDb: number; readonly powerControlDb: number })
    | null;
}

const EMPTY_END_TO_END_LINKS: EndToEndLinks = {
  forward: null,
  return: null,
  forwardInRain: null,
  returnInRain: null,
  forwardInGatewayRain: null,
};

/** Returns the fastest carrier on `channel`. A shortfall from the nominal density lowers every term equally. */
export function describeReturnCarrier(
  link: ReturnLink,
  channel: ReturnChannel & { readonly terms: LinkTerms },
  cn0DbHz: number,
): ReturnCarrierLink {
  const carrier = link.findFastestCarrier(channel, cn0DbHz);
  const symbolRateMbd = carrier?.symbolRateMbd ?? link.minSymbolRateMbd;
  const shortfallDb = link.computeShortfallDb(channel, cn0DbHz, symbolRateMbd);
  const { terms } = channel;
  return {
    uplinkCnDb: terms.uplinkCnDb - shortfallDb,
    uplinkCiDb: terms.uplinkCiDb - shortfallDb,
    intermodulationDb: terms.intermodulationDb - shortfallDb,
    downlinkCnDb: terms.downlinkCnDb - shortfallDb,
    downlinkCiDb: terms.downlinkCiDb - shortfallDb,
    cniDb: channel.nominalCniDb - shortfallDb,
    limitedBy: findLimitingTerm(terms),
    modcod: carrier?.waveform.name ?? null,
    rateMbps: carrier?.rateMbps ?? 0,
    symbolRateMbd,
  };
}

/** Returns the clear-sky return budget of `kit` on `path`. */
export function computeReturnBudget(
  link: ReturnLink,
  channel: ReturnChannel & { readonly terms: LinkTerms },
  kit: Kit,
  path: UplinkPath,
): ReturnBudget {
  const eirpDbw = link.computeEirpDbw(kit);
  const cn0DbHz = link.computeCn0DbHz(eirpDbw, path);
  const carrier = describeReturnCarrier(link, channel, cn0DbHz);
  const backoffDb = link.createUplink(eirpDbw, path, carrier.symbolRateMbd).cnDb - carrier.uplinkCnDb;
  return Object.assign(carrier, {
    uplink: link.createUplink(eirpDbw - backoffDb, path, carrier.symbolRateMbd),
    cn0DbHz,
    otherTermsDb: channel.otherTermsDb,
    fadeMarginDb: link.computeFadeMarginDb(channel, cn0DbHz),
  });
}

/** Returns the site's clear-sky forward rate while the gateway uplink is attenuated by `fadeDb` after power control. */
function computeRateInGatewayFade(
  context: SatelliteContext,
  { beam, receiver, terms, downlink }: SiteLink,
  feeder: BeamFeeder,
  fadeDb: number,
): number {
  const addedInterference =
    computeUpstreamInterference(context, feeder, fadeDb) - computeUpstreamInterference(context, feeder);
  // Without level control the downlink carrier also drops, relative to both noise and interference.
  const carrierScale = context.scenario.link.levelControl ? 1 : fromDb(-fadeDb);
  const gain = carrierScale * receiver.gain * context.beams[beam].peakGain;
  let rate = 0;
  for (const { meanMhz, total } of receiver.pieces)
    rate +=
      meanMhz *
      downlink.rateMbps(
        gain,
        terms.rangeKm,
        terms.sight.sinElevation,
        total / carrierScale + addedInterference,
      );
  return rate / downlink.bandwidthMhz;
}

function applyGatewayFade(
  context: SatelliteContext,
  link: SiteLink,
  feeder: BeamFeeder,
  clear: EndToEndLink,
) {
  const { gateways, link: settings } = context.scenario;
  const { uplinkPath, marginDb } = feeder.hops;
  const fadeDb = Math.max(0, Math.min(marginDb, uplinkPath.computeFadeDb(context.weather.percent)));
  const powerControlDb = Math.min(fadeDb, gateways.powerControlDb);
  const residualDb = fadeDb - powerControlDb;
  const downlinkFadeDb = settings.levelControl ? 0 : residualDb;
  const terms = {
    uplinkCnDb: clear.uplinkCnDb - residualDb,
    uplinkCiDb: clear.uplinkCiDb - residualDb,
    intermodulationDb: clear.intermodulationDb,
    downlinkCnDb: clear.downlinkCnDb - downlinkFadeDb,
    downlinkCiDb: clear.downlinkCiDb - downlinkFadeDb,
  };
  const cniDb = computeCniDb(terms);
  const modcod = getModcodLadder(settings.modcods).modcods.findLast(
    ({ thresholdDb }) => cniDb >= thresholdDb + settings.marginDb,
  );
  const rateMbps = computeRateInGatewayFade(context, link, feeder, residualDb);
  return {
    ...terms,
    cniDb,
    limitedBy: findLimitingTerm(terms),
    modcod: modcod?.name ?? null,
    rateMbps,
    fadeDb,
    powerControlDb,
  };
}

/** Returns the end-to-end budgets of `link`. `budget` and `rainBudget` are those of the site's user downlink. */
export function computeEndToEndLinks(
  context: SatelliteContext,
  link: SiteLink,
  budget: LinkBudget,
  rainBudget: LinkBudget | null,
): EndToEndLinks {
  const { scenario, weather } = context;
  const { beam, kit, receiver, terms: siteTerms } = link;
  const feeder = context.feeders?.[link.beam];
  const paths = getReturnPaths(context);
  if (!feeder || !paths) return EMPTY_END_TO_END_LINKS;

  function createForwardLink(
    { cnDb, ciTotalDb, cniDb, modcod, rateMbps }: LinkBudget,
    { hops, ciDb }: BeamFeeder,
  ): EndToEndLink {
    const terms = {
      uplinkCnDb: hops.uplink.cnDb,
      uplinkCiDb: ciDb,
      intermodulationDb: computeIntermodulationDb(scenario.link),
      downlinkCnDb: cnDb,
      downlinkCiDb: ciTotalDb,
    };
    return { ...terms, cniDb, limitedBy: findLimitingTerm(terms), modcod, rateMbps };
  }
  const clear = createForwardLink(budget, feeder);
  const { eirpDbw, freeSpaceLossDb, atmosphereLossDb, gOverTDbK, symbolRateMbd, cnDb } = budget;
  const { frequencyGhz } = scenario.antenna;
  const channel = paths.getChannel(beam);
  const uplinkPath = siteTerms.paths?.uplink ?? siteTerms.sky.uplink();
  const returnBudget = computeReturnBudget(
    paths.link,
    channel,
    kit,
    paths.createUplinkPath(beam, Math.max(1e-20, receiver.gain), siteTerms.rangeKm, uplinkPath.clearDb),
  );
  return {
    forward: {
      ...clear,
      uplink: feeder.hops.uplink,
      downlink: { frequencyGhz, eirpDbw, freeSpaceLossDb, atmosphereLossDb, gOverTDbK, symbolRateMbd, cnDb },
    },
    return: Object.assign(returnBudget, { downlink: feeder.hops.downlink }),
    forwardInRain: rainBudget && createForwardLink(rainBudget, feeder),
    returnInRain:
      rainBudget &&
      describeReturnCarrier(
        paths.link,
        channel,
        returnBudget.cn0DbHz - uplinkPath.computeFadeDb(weather.percent),
      ),
    forwardInGatewayRain: feeder.isRainKnown ? applyGatewayFade(context, link, feeder, clear) : null,
  };
}
