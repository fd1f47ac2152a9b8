// What a search needs from the verdicts: passing sites, the cost of their kits, and the bandwidth that they occupy.
import { sumBy } from "../base/numbers.js";
import type { Site } from "../base/site.js";
import { isLargerKit, type Kit } from "../link/kits.js";
import type { SatelliteContext } from "../metrics/satellite-context.js";
import { type BeamProblem, type BeamVerdict, judgeBeam } from "../service/beam-verdict.js";
import { computeMeanCorrelations } from "../service/rain-correlation.js";
import { getSatelliteSource } from "../service/satellite-source.js";
import { createVerdictModel, type Spectrum, type VerdictSettings } from "../service/verdict.js";

export interface JudgedBeam {
  readonly problem: BeamProblem;
  readonly verdict: BeamVerdict;
}

/** One way to equip a beam's sites. */
export interface KitChoice {
  /** The forward bandwidth that carries both directions, since a beam's return band is proportional to it. */
  readonly bandwidthMhz: number;
  readonly kitCost: number;
}

export interface BeamNeed {
  /** The number of sites that pass if the beam is not overloaded. */
  readonly passing: number;
  /** With the largest kit at every site, and with the cheapest that passes. */
  readonly largest: KitChoice;
  readonly cheapest: KitChoice;
}

/** Returns the verdicts of each beam of `context`. They equal a plan's, without availabilities or remedies. */
export function judgeBeams(context: SatelliteContext): JudgedBeam[] {
  const source = getSatelliteSource(context);
  const model = createVerdictModel(context.scenario);
  const sitesByBeam = context.beams.map((): Site[] => []);
  for (const site of context.settlements) {
    const beam = source.findBeam(site);
    if (typeof beam === "number") sitesByBeam[beam].push(site);
  }
  return sitesByBeam.map((sites, beam) => {
    const problem = {
      model,
      beam: source.getBeamTerms(beam),
      sites: sites.map((site) => source.createSiteTerms(beam, site)),
      correlations: computeMeanCorrelations(sites),
    };
    return { problem, verdict: judgeBeam(problem) };
  });
}

export function countPassing({ verdict }: JudgedBeam): number {
  return sumBy(verdict.failures, (failure) => Number(failure === null));
}

/** Returns the price of `kit` above the site's cheapest or, without prices, its index in the site's list. */
export function getKitCost(kit: Kit, kits: readonly Kit[]): number {
  return kit.price === undefined ? kits.indexOf(kit) : kit.price - (kits[0].price ?? 0);
}

export function sumKitCost({ problem, verdict }: JudgedBeam): number {
  return sumBy(verdict.assignments.entries(), ([index, { kit, terms }]) =>
    verdict.failures[index] ? 0 : getKitCost(kit, problem.model.listKits(terms.site)),
  );
}

/** Accumulates the spectrum and the kits of a beam's sites. */
export class KitChoiceSum {
  kitCost = 0;
  private readonly total: Spectrum = { forwardClearMhz: 0, forwardMhz: 0, returnClearMhz: 0, returnMhz: 0 };
  private maxSiteMhz = 0;

  /** The forward bandwidth that comes with one megahertz of return bandwidth. */
  private readonly returnFactor: number;

  constructor(private readonly settings: VerdictSettings) {
    const { bandwidthMhz, returnBandwidthMhz = bandwidthMhz } = settings.link;
    this.returnFactor = bandwidthMhz / returnBandwidthMhz;
  }

  addSite(spectrum: Spectrum, weight = 1): void {
    const { total, returnFactor } = this;
    total.forwardClearMhz += weight * spectrum.forwardClearMhz;
    total.forwardMhz += weight * spectrum.forwardMhz;
    total.returnClearMhz += weight * returnFactor * spectrum.returnClearMhz;
    total.returnMhz += weight * returnFactor * spectrum.returnMhz;
    this.maxSiteMhz = Math.max(
      this.maxSiteMhz,
      spectrum.forwardClearMhz,
      returnFactor * spectrum.returnClearMhz,
    );
  }

  toKitChoice(): KitChoice {
    const { link, demand } = this.settings;
    const { forwardClearMhz, forwardMhz, returnClearMhz, returnMhz } = this.total;
    const loadMhz = Math.max(forwardClearMhz, forwardMhz, returnClearMhz, returnMhz);
    // Under contention, the beam must still give one site its whole committed rate.
    const siteMhz = Math.min(link.bandwidthMhz, demand.contention * this.maxSiteMhz);
    return { bandwidthMhz: Math.max(loadMhz, siteMhz), kitCost: this.kitCost };
  }
}

/** Measures the need of `problem` at its power density. */
export function measureBeamNeed(
  { model, beam, sites, correlations }: BeamProblem,
  settings: VerdictSettings,
): BeamNeed {
  const unlimitedBeam = {
    ...beam,
    forwardMhz: Infinity,
    return: beam.return && { ...beam.return, bandwidthMhz: Infinity },
  };
  const { assignments, failures } = judgeBeam({ model, beam: unlimitedBeam, sites, correlations });
  const [cheapest, largest] = [new KitChoiceSum(settings), new KitChoiceSum(settings)];
  let passing = 0;
  for (const [index, { terms, kit, paths, spectrum }] of assignments.entries()) {
    const kits = model.listKits(terms.site);
    const largestKit = kits.reduce((max, other) => (isLargerKit(other, max) ? other : max), kit);
    const installation = { beam: unlimitedBeam, terms, kit: largestKit, paths };
    cheapest.addSite(spectrum);
    largest.addSite(largestKit === kit ? spectrum : model.computeSpectrum(installation, correlations[index]));
    if (failures[index]) continue;
    passing++;
    cheapest.kitCost += getKitCost(kit, kits);
    largest.kitCost += getKitCost(largestKit, kits);
  }
  return { passing, largest: largest.toKitChoice(), cheapest: cheapest.toKitChoice() };
}
