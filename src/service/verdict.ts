// The verdict of one site with one kit, apart from its beam's load.
import { round } from "../base/numbers.js";
import type { Site } from "../base/site.js";
import { fromDb, toDb } from "../base/units.js";
import { computeSiteDemandMbps } from "../demand/site-demand.js";
import { computeSkyNoiseK } from "../link/budget.js";
import { createKitLister, type Kit } from "../link/kits.js";
import { getModcodLadder } from "../link/modcods.js";
import { createReturnLink } from "../link/return-link.js";
import { computeTerminalGainDbi } from "../link/terminal-pattern.js";
import { type Fade, findOutagePercent, MIN_RAIN_PERCENT } from "../propagation/slant-path.js";
import { toUnavailabilityPercent } from "../propagation/validity-ranges.js";
import type { Scenario } from "../scenario/schema.js";
import type { BeamTerms, SitePaths, SiteTerms } from "./terms.js";

/** Reasons for a site to fail, in evaluation order. */
export const FAILURE_REASONS = [
  "not-visible",
  "no-beam",
  "no-link",
  "availability",
  "overload",
  "return-rate",
  "return-overload",
] as const;
export type FailureReason = (typeof FAILURE_REASONS)[number];

/** The part of the system that causes a failure. */
export type FailureCause = "forward" | "return" | "gateway";

export interface Failure {
  readonly reason: FailureReason;
  readonly cause: FailureCause;
}

/** The bandwidth that a site's busy-hour demand occupies: in clear sky, and under its beam's correlated rain. */
export interface Spectrum {
  forwardClearMhz: number;
  forwardMhz: number;
  returnClearMhz: number;
  returnMhz: number;
}

export type VerdictSettings = Pick<Scenario, "link" | "terminal" | "demand"> & {
  readonly antenna: Pick<Scenario["antenna"], "frequencyGhz">;
  readonly rain: Pick<Scenario["rain"], "availabilityPercent">;
};

/** One site on one beam with one kit. `paths` is the site's own, or one of its bounds. */
export interface Installation {
  readonly beam: BeamTerms;
  readonly terms: SiteTerms;
  readonly kit: Kit;
  readonly paths: SitePaths | null;
}

export interface VerdictModel {
  listKits(site: Site): readonly Kit[];
  getDemandMbps(site: Site): number;
  /** Returns the site's committed return rate, or 0. */
  getReturnMbps(site: Site): number;
  /** Returns the first failure that does not depend on the load, or null. */
  findFailure(installation: Installation): Failure | null;
  /** Returns the forward rate per megahertz in the worst pointing direction, or 0 if the link does not close. */
  computeForwardMbpsPerMhz(installation: Installation, fade?: Fade): number;
  /** `correlation` multiplies the site's fades in dB. A lost link occupies no spectrum. */
  computeSpectrum(installation: Installation, correlation: number): Spectrum;
  /** Returns the forward N/C at which `computeSpectrum` evaluates the load in rain, in the worst pointing direction. */
  computeLoadNoiseRatio(installation: Installation, correlation: number): number;
  /** Returns the percentage of the year in which the links close, or null if the rain rate is unknown. */
  computeAvailabilityPercent(installation: Installation): number | null;
}

function scaleFade({ fadeDb, absorbedDb = fadeDb, xpdDb }: Fade, factor: number): Fade {
  // Rain XPD falls by about 20 log of the fade (ITU-R P.618-14, section 4.1).
  const scaledXpdDb = xpdDb === null ? null : xpdDb - 2 * toDb(factor);
  return { fadeDb: factor * fadeDb, absorbedDb: factor * absorbedDb, xpdDb: scaledXpdDb };
}

/** A fade, as it affects a forward link with any kit. */
interface ForwardFade {
  /** The terminal's noise temperature, with the fade counted as a loss of gain. */
  readonly noiseK: number;
  /** The cross-polar I/C that rain causes. */
  readonly leakage: number;
}

function toForwardFade(clearNoiseK: number, fade: Fade): ForwardFade {
  return {
    noiseK: (clearNoiseK + computeSkyNoiseK(fade)) * fromDb(fade.fadeDb),
    leakage: fade.xpdDb === null ? 0 : fromDb(-fade.xpdDb),
  };
}

/**
 * Returns a function that computes the fades of `paths` at `percent`, times `factor`. It keeps the last, since a
 * site's kits share them.
 */
function createFadeCache(clearNoiseK: number) {
  let last:
    | { paths: SitePaths; percent: number; factor: number; downlink: ForwardFade; uplinkDb: number }
    | undefined;
  return (paths: SitePaths, percent: number, factor: number) => {
    if (last?.paths === paths && last.percent === percent && last.factor === factor) return last;
    const fade = paths.downlink.at(percent);
    const downlink = toForwardFade(clearNoiseK, factor === 1 ? fade : scaleFade(fade, factor));
    last = {
      paths,
      percent,
      factor,
      downlink,
      uplinkDb: factor * (paths.uplink?.computeFadeDb(percent) ?? 0),
    };
    return last;
  };
}

/** Returns the uplink fade under which a committed return rate must hold. It is 0 without `returnRatePercent`. */
export function computeReturnRateFadeDb(
  { returnRatePercent }: Scenario["demand"],
  paths: SitePaths | null,
): number {
  return returnRatePercent === undefined ? 0 : (paths?.uplink?.computeFadeDb(100 - returnRatePercent) ?? 0);
}

export function createVerdictModel(settings: VerdictSettings): VerdictModel {
  const { antenna, link, terminal, demand, rain } = settings;
  const { modcods, countClosing } = getModcodLadder(link.modcods);
  const returnLink = createReturnLink(settings);
  const margin = fromDb(link.marginDb);
  /** The largest (N+I)/C at which a MODCOD closes. */
  const maxImpairment = fromDb(-modcods[0].thresholdDb - link.marginDb);
  const mbpsPerMhzPerBit = (1 - link.overheadPercent / 100) / (1 + link.filterRolloff);
  const targetPercent = toUnavailabilityPercent(rain.availabilityPercent);

  const clearNoiseK = terminal.noiseTemperatureK;
  const clearSky: ForwardFade = { noiseK: clearNoiseK, leakage: 0 };
  const [getOutageFades, getLoadFades] = [createFadeCache(clearNoiseK), createFadeCache(clearNoiseK)];
  const radios = new Map<Kit, { receiveGain: number; eirpDbw: number }>();
  function getRadio(kit: Kit) {
    let radio = radios.get(kit);
    if (!radio) {
      const receiveGain = fromDb(computeTerminalGainDbi(terminal, kit.diameterM, antenna.frequencyGhz));
      radio = { receiveGain, eirpDbw: returnLink.computeEirpDbw(kit) };
      radios.set(kit, radio);
    }
    return radio;
  }
  function getBitsPerSymbol(impairment: number): number {
    const closingCount = countClosing(1 / impairment / margin);
    return closingCount > 0 ? modcods[closingCount - 1].bitsPerSymbol : 0;
  }
  const getReturnMbps = (site: Site) => site.committedReturnMbps ?? demand.committedReturnMbps ?? 0;
  const getCn0DbHz = ({ terms, kit }: Installation) => (terms.unitCn0DbHz ?? 0) + getRadio(kit).eirpDbw;
  const getReturnMarginDb = (installation: Installation) =>
    installation.beam.return
      ? returnLink.computeFadeMarginDb(installation.beam.return, getCn0DbHz(installation))
      : Infinity;

  /** Returns the reciprocal of the G/T of `kit` under `fade`. */
  const computeNoise = (kit: Kit, fade: ForwardFade) => fade.noiseK / getRadio(kit).receiveGain;

  const computeLoadFade = ({ paths }: Installation, correlation: number) =>
    paths ? getLoadFades(paths, targetPercent, correlation).downlink : clearSky;

  function computeLoadNoiseRatio(installation: Installation, correlation: number): number {
    const { terms, kit } = installation;
    const minCn = Math.min(...terms.getForwardTerms(kit.diameterM).map(({ cn }) => cn));
    return computeNoise(kit, computeLoadFade(installation, correlation)) / minCn;
  }

  const getCommonInterference = (beam: BeamTerms, fade: ForwardFade) =>
    beam.upstreamInterference + (beam.isCrossPolarized ? fade.leakage : 0);

  /** Returns the user downlink's (N+I)/C on its best spectrum piece, in the worst pointing direction. */
  function computeDownlinkImpairment({ terms, kit }: Installation, fade: ForwardFade): number {
    const noise = computeNoise(kit, fade);
    const directions = terms.getForwardTerms(kit.diameterM);
    let impairment = 0;
    for (let k = 0; k < directions.length; k++) {
      const { cn, interference } = directions[k];
      let minInterference = interference[0];
      for (let i = 1; i < interference.length; i++)
        minInterference = Math.min(minInterference, interference[i]);
      impairment = Math.max(impairment, noise / cn + minInterference);
    }
    return impairment;
  }

  /** The forward link closes if this is at most `maxImpairment`. */
  const computeForwardImpairment = (installation: Installation, fade: ForwardFade) =>
    computeDownlinkImpairment(installation, fade) + getCommonInterference(installation.beam, fade);

  const closesForward = (installation: Installation, fade: ForwardFade) =>
    computeForwardImpairment(installation, fade) <= maxImpairment;

  function computeForwardMbpsPerMhz(installation: Installation, fade: ForwardFade): number {
    const { beam, terms, kit } = installation;
    const { pieceShares } = beam;
    const commonInterference = getCommonInterference(beam, fade);
    if (pieceShares.length === 1)
      return (
        pieceShares[0] * getBitsPerSymbol(computeForwardImpairment(installation, fade)) * mbpsPerMhzPerBit
      );
    const noise = computeNoise(kit, fade);
    let minBits = Infinity;
    for (const { cn, interference } of terms.getForwardTerms(kit.diameterM)) {
      let bits = 0;
      for (let i = 0; i < interference.length; i++)
        bits += pieceShares[i] * getBitsPerSymbol(noise / cn + interference[i] + commonInterference);
      minBits = Math.min(minBits, bits);
    }
    return minBits * mbpsPerMhzPerBit;
  }

  /** Returns the fraction of the year in which the gateway works and its fade leaves the forward link closed. */
  function computeGatewayAvailability(installation: Installation): number {
    const { beam } = installation;
    if (!beam.gatewayFade) return beam.gatewayAvailability;
    const { uplinkInterference, hasLevelControl, computeExceedance } = beam.gatewayFade;
    const downlink = computeDownlinkImpairment(installation, clearSky);
    const allowance = maxImpairment - (beam.upstreamInterference - uplinkInterference);
    // Without level control the downlink carrier drops too, relative to both noise and interference.
    const maxFade = hasLevelControl
      ? (allowance - downlink) / uplinkInterference
      : allowance / (downlink + uplinkInterference);
    return Math.max(0, beam.gatewayAvailability - computeExceedance(toDb(Math.max(1, maxFade))));
  }

  function findClearSkyOutage(installation: Installation): FailureCause | null {
    if (!closesForward(installation, clearSky)) return "forward";
    return getReturnMarginDb(installation) < 0 ? "return" : null;
  }

  /** Returns a direction that does not close at the attenuation exceeded for `percent` of the year. */
  function findOutage(installation: Installation, paths: SitePaths, percent: number): FailureCause | null {
    const { downlink, uplinkDb } = getOutageFades(paths, percent, 1);
    if (uplinkDb > getReturnMarginDb(installation)) return "return";
    return closesForward(installation, downlink) ? null : "forward";
  }

  /** The same rain fades both directions. The gateway is distant, so its outages are independent. */
  function findUnavailability(installation: Installation, paths: SitePaths): FailureCause | null {
    const allowedPercent = round(
      100 - rain.availabilityPercent / computeGatewayAvailability(installation),
      9,
    );
    const cause =
      allowedPercent < MIN_RAIN_PERCENT ? "gateway" : findOutage(installation, paths, allowedPercent);
    if (!cause || allowedPercent > targetPercent / 2) return cause;
    // The gateway takes most of the allowed outage, so it is the cause unless the site fails without it too.
    return (
      findOutage(installation, paths, targetPercent) ?? (installation.beam.return ? "gateway" : "forward")
    );
  }

  function meetsReturnRate(installation: Installation): boolean {
    const { beam, terms, paths } = installation;
    const rateMbps = getReturnMbps(terms.site);
    if (!beam.return || rateMbps === 0) return true;
    const fadeDb = computeReturnRateFadeDb(demand, paths);
    return (
      returnLink.findCarrierForRate(beam.return, getCn0DbHz(installation) - fadeDb, rateMbps) !== undefined
    );
  }

  function findFailure(installation: Installation): Failure | null {
    const outage = findClearSkyOutage(installation);
    if (outage) return { reason: "no-link", cause: outage };
    const cause = installation.paths && findUnavailability(installation, installation.paths);
    if (cause) return { reason: "availability", cause };
    return meetsReturnRate(installation) ? null : { reason: "return-rate", cause: "return" };
  }

  function computeSpectrum(installation: Installation, correlation: number): Spectrum {
    const { beam, terms, paths } = installation;
    const spectrum = { forwardClearMhz: 0, forwardMhz: 0, returnClearMhz: 0, returnMhz: 0 };
    const clearMbpsPerMhz = computeForwardMbpsPerMhz(installation, clearSky);
    const returnMarginDb = getReturnMarginDb(installation);
    if (clearMbpsPerMhz === 0 || returnMarginDb < 0) return spectrum;
    const demandMbps = computeSiteDemandMbps(terms.site, demand);
    const fadedMbpsPerMhz = computeForwardMbpsPerMhz(
      installation,
      computeLoadFade(installation, correlation),
    );
    spectrum.forwardClearMhz = demandMbps / clearMbpsPerMhz;
    spectrum.forwardMhz = fadedMbpsPerMhz > 0 ? demandMbps / fadedMbpsPerMhz : 0;

    const rateMbps = getReturnMbps(terms.site);
    const channel = beam.return;
    if (!channel || rateMbps === 0) return spectrum;
    const cn0DbHz = getCn0DbHz(installation);
    // A terminal that cannot reach its committed rate is on the most robust waveform.
    const computeReturnMhz = (fadeDb: number) =>
      returnLink.computeBandwidthMhz(
        rateMbps / demand.contention,
        returnLink.findCarrierForRate(channel, cn0DbHz - fadeDb, rateMbps)?.waveform ??
          returnLink.waveforms[0],
      );
    const fadeDb = paths ? getLoadFades(paths, targetPercent, correlation).uplinkDb : 0;
    spectrum.returnClearMhz = computeReturnMhz(0);
    spectrum.returnMhz = fadeDb > returnMarginDb ? 0 : computeReturnMhz(fadeDb);
    return spectrum;
  }

  function computeAvailabilityPercent(installation: Installation): number | null {
    const { paths } = installation;
    if (!paths) return null;
    if (findClearSkyOutage(installation)) return 0;
    const clearImpairment = computeForwardImpairment(installation, clearSky);
    const toLossDb = (impairment: number) => toDb(impairment / clearImpairment);
    const outagePercent = findOutagePercent(
      (percent) =>
        toLossDb(
          computeForwardImpairment(installation, toForwardFade(clearNoiseK, paths.downlink.at(percent))),
        ),
      toLossDb(maxImpairment),
      paths.uplink?.computeExceedancePercent(getReturnMarginDb(installation)),
    );
    // Rounded down, so that a failing site never shows the target.
    const percent =
      Math.floor((100 - outagePercent) * computeGatewayAvailability(installation) * 1e4 + 1e-6) / 1e4;
    const isJustBelowTarget = percent < rain.availabilityPercent && percent > rain.availabilityPercent - 0.01;
    return isJustBelowTarget && !findUnavailability(installation, paths) ? rain.availabilityPercent : percent;
  }

  return {
    listKits: createKitLister(terminal),
    getDemandMbps: (site) => computeSiteDemandMbps(site, demand),
    getReturnMbps,
    findFailure,
    computeForwardMbpsPerMhz: (installation, fade) =>
      computeForwardMbpsPerMhz(installation, fade ? toForwardFade(clearNoiseK, fade) : clearSky),
    computeSpectrum,
    computeLoadNoiseRatio,
    computeAvailabilityPercent,
  };
}
