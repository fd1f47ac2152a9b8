// A fast estimate of `measureBeamNeed`, for screening. It scales each site's terms by the ideal pattern's gain, and
// assumes nominal interference and gateways that never fail.
import { fromDb, toDb } from "../base/units.js";
import { computeIntermodulationDb } from "../link/amplifier.js";
import { getModcodLadder } from "../link/modcods.js";
import { createReturnChannel, createReturnLink, type ReturnChannel } from "../link/return-link.js";
import type { Scenario } from "../scenario/schema.js";
import type { Spectrum } from "../service/verdict.js";
import { type KitChoice, KitChoiceSum } from "./beam-needs.js";
import type { SlotKit, SlotSite } from "./slot-sites.js";

/** A site in its cell. */
export interface PlacedSite {
  readonly slotSite: SlotSite;
  /** The satellite's gain in the worst pointing direction, as a power ratio. */
  readonly gain: number;
  /** I/C from co-channel beams. */
  readonly interference: number;
  readonly correlation: number;
}

/** The terms of a placed site with one kit that do not depend on the power density. */
interface SiteLink {
  readonly kit: SlotKit;
  readonly demandMbps: number;
  /** Forward N/C at 1 W/MHz: in clear sky, and under the beam's correlated rain. */
  readonly clearNoise: number;
  readonly loadNoise: number;
  readonly interference: number;
  /** The lowest density at which the site passes. It is infinite if the return link fails. */
  readonly minDensityWMhz: number;
  readonly returnClearMhz: number;
  readonly returnMhz: number;
}

/** The need of one cell as a function of the power density. */
interface CellEstimator {
  /** The lowest density at which any site passes. */
  readonly minDensityWMhz: number;
  /** Returns the most sites and the least bandwidth of any density from `lowWMhz` to `highWMhz`, with the largest kits. */
  computeBound(lowWMhz: number, highWMhz: number): KitChoice & { readonly passing: number };
  /** Returns the bandwidth and the cost with the cheapest kit that passes at each site. */
  computeCheapest(densityWMhz: number): KitChoice;
}

/** A cheaper kit must pass at this fraction of the gain, which allows for scan loss and gateway outages. */
const KIT_BACK_OFF = fromDb(-0.3);

/** A lost link occupies no spectrum, and one that barely closes the most. Within this margin, a link counts as closing. */
const LOST_LINK_MARGIN_DB = 1;
const LOST_LINK_MARGIN = fromDb(LOST_LINK_MARGIN_DB);

export type NeedEstimator = ReturnType<typeof createNeedEstimator>;

export function createNeedEstimator(scenario: Scenario) {
  const { link, demand, interference, gateways } = scenario;
  const { modcods, countClosing } = getModcodLadder(link.modcods);
  const returnLink = createReturnLink(scenario);
  const margin = fromDb(link.marginDb);
  const maxImpairment = fromDb(-modcods[0].thresholdDb) / margin;
  const mhzPerMbps = modcods.map(
    ({ bitsPerSymbol }) => (1 + link.filterRolloff) / (1 - link.overheadPercent / 100) / bitsPerSymbol,
  );
  const hasReturn = link.model === "end-to-end";
  const commonInterference =
    fromDb(-interference.adjacentDb) +
    (hasReturn
      ? fromDb(-computeIntermodulationDb(link)) + fromDb(-gateways.adjacentDb) + fromDb(-gateways.xpdDb)
      : 0);

  const findWaveform = (channel: ReturnChannel, cn0DbHz: number, rateMbps: number) =>
    returnLink.findCarrierForRate(channel, cn0DbHz, rateMbps)?.waveform;
  const computeReturnMhz = (rateMbps: number, waveform = returnLink.waveforms[0]) =>
    returnLink.computeBandwidthMhz(rateMbps / demand.contention, waveform);

  function createSiteLink(
    placed: PlacedSite,
    kit: SlotKit,
    channel: ReturnChannel,
    gainFactor = 1,
  ): SiteLink {
    const { slotSite, correlation } = placed;
    const gain = gainFactor * placed.gain;
    const { returnMbps, uplinkFadeDb, returnRateFadeDb } = slotSite;
    const cn0DbHz = kit.cn0DbHz + toDb(gain);
    const returnMarginDb = hasReturn ? returnLink.computeFadeMarginDb(channel, cn0DbHz) : Infinity;
    const usesReturn = hasReturn && returnMbps > 0 && returnMarginDb >= 0;
    const clearWaveform = usesReturn ? findWaveform(channel, cn0DbHz, returnMbps) : undefined;
    const hasReturnRate =
      !usesReturn ||
      (clearWaveform && (!returnRateFadeDb || findWaveform(channel, cn0DbHz - returnRateFadeDb, returnMbps)));
    const loadFadeDb = correlation * uplinkFadeDb;
    const totalInterference = commonInterference + placed.interference;
    const noiseScale = kit.noiseScale / gain;
    return {
      kit,
      demandMbps: returnMarginDb < 0 ? 0 : slotSite.demandMbps,
      clearNoise: noiseScale * slotSite.getNoise(0),
      loadNoise: noiseScale * slotSite.getNoise(correlation),
      interference: totalInterference,
      minDensityWMhz:
        hasReturnRate && returnMarginDb >= uplinkFadeDb
          ? (noiseScale * slotSite.getNoise(1)) / Math.max(0, maxImpairment - totalInterference)
          : Infinity,
      returnClearMhz: usesReturn ? computeReturnMhz(returnMbps, clearWaveform) : 0,
      returnMhz:
        usesReturn && loadFadeDb <= returnMarginDb + LOST_LINK_MARGIN_DB
          ? computeReturnMhz(returnMbps, findWaveform(channel, cn0DbHz - loadFadeDb, returnMbps))
          : 0,
    };
  }

  /** Returns the bandwidth of `siteLink` at `highWMhz`, or 0 if the link with `noise` is lost at `lowWMhz`. */
  function computeForwardMhz(siteLink: SiteLink, noise: number, lowWMhz: number, highWMhz: number): number {
    if (noise / lowWMhz + siteLink.interference > LOST_LINK_MARGIN * maxImpairment) return 0;
    const closingCount = countClosing(1 / (noise / highWMhz + siteLink.interference) / margin);
    return siteLink.demandMbps * mhzPerMbps[Math.max(0, closingCount - 1)];
  }

  const spectrum: Spectrum = { forwardClearMhz: 0, forwardMhz: 0, returnClearMhz: 0, returnMhz: 0 };

  /** Sums `links`, each of which represents `weight` sites. */
  function sumLinks(links: readonly SiteLink[], weight: number, lowWMhz: number, highWMhz: number) {
    const sum = new KitChoiceSum(scenario);
    let passing = 0;
    for (const siteLink of links) {
      spectrum.forwardClearMhz = computeForwardMhz(siteLink, siteLink.clearNoise, lowWMhz, highWMhz);
      spectrum.forwardMhz = computeForwardMhz(siteLink, siteLink.loadNoise, lowWMhz, highWMhz);
      spectrum.returnClearMhz = spectrum.forwardClearMhz > 0 ? siteLink.returnClearMhz : 0;
      spectrum.returnMhz = spectrum.forwardClearMhz > 0 ? siteLink.returnMhz : 0;
      sum.addSite(spectrum, weight);
      if (siteLink.minDensityWMhz > highWMhz) continue;
      passing++;
      sum.kitCost += weight * siteLink.kit.cost;
    }
    const { bandwidthMhz, kitCost } = sum.toKitChoice();
    return { passing: Math.round(weight * passing), bandwidthMhz, kitCost };
  }

  const thresholds = modcods.map(({ thresholdDb }) => margin * fromDb(thresholdDb));

  return {
    /** Returns a lower bound on the power that `slotSite` needs to pass, from an isotropic antenna. */
    computeMinPowerW(slotSite: SlotSite): number {
      const { noiseScale } = slotSite.largestKits[0];
      const [clearNoise, minDensity] = [slotSite.getNoise(0), slotSite.getNoise(1) / maxImpairment];
      const powersPerMbps = thresholds.map(
        (threshold, i) => Math.max(minDensity, threshold * clearNoise) * mhzPerMbps[i],
      );
      return noiseScale * slotSite.demandMbps * Math.min(...powersPerMbps);
    },

    /** Returns the return channel of a beam whose co-channel beams sum to `sideLobes` of its peak gain. */
    createChannel: (nominalCnDb: number, sideLobes: number) =>
      createReturnChannel(nominalCnDb, -toDb(commonInterference + 2 * sideLobes)),

    /** `sites` is a sample of the cell, in which each represents `weight` sites. */
    createCellEstimator(sites: readonly PlacedSite[], weight: number, channel: ReturnChannel): CellEstimator {
      // The forward link depends only on the dish, so the best kit is the largest whose return link passes.
      const largestLinks = sites.map((placed) => {
        let first: SiteLink | undefined;
        for (const kit of placed.slotSite.largestKits) {
          const siteLink = createSiteLink(placed, kit, channel);
          if (siteLink.minDensityWMhz < Infinity) return siteLink;
          first ??= siteLink;
        }
        return first as SiteLink;
      });
      const linksByKit = sites.map((): SiteLink[] => []);
      const findCheapestLink = (index: number, densityWMhz: number) => {
        if (largestLinks[index].minDensityWMhz > densityWMhz) return largestLinks[index];
        const [placed, links] = [sites[index], linksByKit[index]];
        const { kits } = placed.slotSite;
        for (let k = 0; k < kits.length; k++) {
          if (kits[k] === largestLinks[index].kit) break;
          links[k] ??= createSiteLink(placed, kits[k], channel, KIT_BACK_OFF);
          if (links[k].minDensityWMhz <= densityWMhz) return links[k];
        }
        return largestLinks[index];
      };
      return {
        minDensityWMhz: largestLinks.reduce((min, item) => Math.min(min, item.minDensityWMhz), Infinity),
        computeBound: (lowWMhz, highWMhz) => sumLinks(largestLinks, weight, lowWMhz, highWMhz),
        computeCheapest(densityWMhz) {
          const cheapestLinks = sites.map((_, index) => findCheapestLink(index, densityWMhz));
          return sumLinks(cheapestLinks, weight, densityWMhz, densityWMhz);
        },
      };
    },
  };
}
