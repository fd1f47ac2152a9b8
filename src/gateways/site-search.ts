import type { Antenna } from "../antenna/antenna.js";
import { chordToAngleRad, computeChord } from "../base/direction.js";
import { clamp, maxBy } from "../base/numbers.js";
import { type RunOptions, reportProgress } from "../base/progress.js";
import { radians } from "../base/units.js";
import { gatewayMessages as messages } from "../i18n/catalogs/engine/gateways.js";
import type { Message } from "../i18n/message.js";
import { EARTH_CHORD } from "../system/ideal-beams.js";
import type { ConflictLists, GatewayCandidate } from "./candidates.js";

/** A sweep tries to move every gateway once. With many gateways few moves are possible, so fewer sweeps are run. */
const SWEEP_LIMITS = { max: 12, min: 2, totalMoveCount: 240 };
/** A move must reduce the cost by 0.1 %, so ties favor the larger town and rounding error causes no move. */
export const MIN_COST_REDUCTION = 0.001;

/** Sites are selected for at least this error, so that a scenario with no pointing error gives usable sites. */
const TYPICAL_POINTING_ERROR_DEG = 0.05;

/** The I/C from one feeder beam, tabulated at multiples of `step`, a chord length between unit directions. */
export interface SideLobeEnvelope {
  readonly step: number;
  readonly values: Float64Array;
}

/**
 * Tabulates the side lobe envelope of `antenna`, at its worst within `pointingErrorDeg`. A site selected for lying in
 * a pattern null would lose its isolation with any pointing error.
 */
export function createSideLobeEnvelope(antenna: Antenna, pointingErrorDeg: number): SideLobeEnvelope {
  const step = radians(antenna.beamwidthDeg) / 20;
  const errorRad = radians(
    Math.max(pointingErrorDeg, Math.min(TYPICAL_POINTING_ERROR_DEG, antenna.beamwidthDeg / 4)),
  );
  const carrierGain = antenna.pattern(Math.min(errorRad, radians(antenna.beamwidthDeg)));
  const values = new Float64Array(Math.ceil(EARTH_CHORD / step) + 1);
  for (let i = values.length - 2; i >= 0; i--) {
    const angleRad = Math.max(0, chordToAngleRad(i * step) - errorRad);
    values[i] = Math.max(values[i + 1], antenna.pattern(angleRad) / carrierGain);
  }
  return { step, values };
}

/** Returns the I/C that the beam of `source` causes at `victim`. */
export function computeCoupling(
  { step, values }: SideLobeEnvelope,
  victim: GatewayCandidate,
  source: GatewayCandidate,
): number {
  if (source === victim) return 0;
  const index = Math.floor(computeChord(victim.axis, source.axis) / (step * source.widening));
  return (source.strength / victim.strength) * values[index];
}

interface SiteSearchOptions {
  readonly candidates: readonly GatewayCandidate[];
  /** The indices of at least `count` mutually conflict-free candidates. */
  readonly packing: readonly number[];
  readonly count: number;
  readonly conflicts: ConflictLists;
  readonly envelope: SideLobeEnvelope;
  /** The secondary objective. It is non-negative, and lower is better. */
  readonly getCost: (candidate: GatewayCandidate) => number;
  /** Returns the passes that reduce `getCost`, given the maximum co-polar I/C after the gateways are spread. */
  readonly listCostPasses: (interference: number) => CostPass[];
}

export interface CostPass {
  /** Maximum co-polar I/C at any gateway. */
  readonly limit: number;
  /** The fraction by which a move must reduce the gateway's cost. */
  readonly minReduction: number;
}

/** Gateways on candidate sites, and their effect on every candidate. All sites are indices into `candidates`. */
class Placement {
  /** The occupied sites, in descending order of interference. */
  readonly sites: number[] = [];
  /** The I/C at each candidate from all gateways, and the number of gateways that are too close to it. */
  readonly interference: Float64Array;
  private readonly conflictCounts: Int32Array;
  /** The I/C from a site at each candidate. Most moves return a gateway to a site that was occupied before. */
  private readonly couplings = new Map<number, Float64Array>();

  constructor(private readonly options: SiteSearchOptions) {
    this.interference = new Float64Array(options.candidates.length);
    this.conflictCounts = new Int32Array(options.candidates.length);
  }

  isFree(site: number): boolean {
    return this.conflictCounts[site] === 0;
  }

  /** Adds a gateway on `site` if `sign` is 1, and removes it if `sign` is −1. */
  update(site: number, sign: 1 | -1): void {
    const { sites, interference, conflictCounts } = this;
    const couplings = this.couplings.get(site) ?? this.computeCouplings(site);
    for (let i = 0; i < couplings.length; i++) interference[i] += sign * couplings[i];
    const conflicts = this.options.conflicts[site];
    for (let i = 0; i < conflicts.length; i++) conflictCounts[conflicts[i]] += sign;
    if (sign > 0) sites.push(site);
    else sites.splice(sites.indexOf(site), 1);
    sites.sort((a, b) => interference[b] - interference[a]);
  }

  /**
   * Returns the maximum I/C over all gateways after adding one on `site`. Exits once it exceeds `limit`, which the
   * order of `sites` makes early.
   */
  computeMaxInterference(site: number, limit: number): number {
    const { sites, interference } = this;
    const { candidates, envelope } = this.options;
    let worst = interference[site];
    for (let i = 0; i < sites.length && worst <= limit; i++)
      worst = Math.max(
        worst,
        interference[sites[i]] + computeCoupling(envelope, candidates[sites[i]], candidates[site]),
      );
    return worst;
  }

  /**
   * Moves the gateway on `site` to the free candidate that minimises the objective, and returns whether it moved. The
   * objective is `costs`, or infinite where the maximum I/C would exceed `limit`. Without `costs`, it is that I/C.
   */
  move(site: number, { costs, limit, minReduction }: SearchPass): boolean {
    this.update(site, -1);
    let best = site;
    let threshold = (1 - minReduction) * this.evaluate(site, costs, limit, Infinity);
    const lowerBounds = costs ?? this.interference;
    for (let other = 0; other < lowerBounds.length; other++) {
      if (lowerBounds[other] >= threshold || !this.isFree(other)) continue;
      const value = this.evaluate(other, costs, limit, threshold);
      if (value >= threshold) continue;
      best = other;
      threshold = (1 - MIN_COST_REDUCTION) * value;
    }
    this.update(best, 1);
    return best !== site;
  }

  private evaluate(site: number, costs: Float64Array | null, limit: number, threshold: number): number {
    if (!costs) return this.computeMaxInterference(site, threshold);
    return limit === Infinity || this.computeMaxInterference(site, limit) <= limit ? costs[site] : Infinity;
  }

  private computeCouplings(site: number): Float64Array {
    const { candidates, envelope } = this.options;
    const couplings = new Float64Array(candidates.length);
    for (let i = 0; i < couplings.length; i++)
      couplings[i] = computeCoupling(envelope, candidates[i], candidates[site]);
    this.couplings.set(site, couplings);
    return couplings;
  }
}

interface SearchPass extends CostPass {
  /** The cost of each candidate. */
  readonly costs: Float64Array | null;
}

/** Returns `count` sites that maximize the minimum co-polar C/I, by a local search that moves one gateway at a time. */
export function searchSites(options: SiteSearchOptions, runOptions: RunOptions): GatewayCandidate[] {
  const { candidates, packing, count, getCost, listCostPasses } = options;
  const sweepCount = clamp(
    Math.floor(SWEEP_LIMITS.totalMoveCount / count),
    SWEEP_LIMITS.min,
    SWEEP_LIMITS.max,
  );
  const placement = new Placement(options);
  const { sites, interference } = placement;

  /** Moves each gateway in turn, until none moves. */
  function runPass(stage: Message, costs: SearchPass["costs"], { limit, minReduction }: CostPass): void {
    for (let sweep = 0, hasMoved = true; hasMoved && sweep < sweepCount; sweep++) {
      reportProgress(runOptions, stage, sweep / sweepCount);
      hasMoved = false;
      for (const site of [...sites])
        hasMoved = placement.move(site, { costs, limit, minReduction }) || hasMoved;
    }
  }

  const starts = packing.toSorted((a, b) => a - b);
  while (sites.length < count) {
    const free = starts.filter((site) => placement.isFree(site));
    placement.update(
      maxBy(free, (site) => -interference[site]),
      1,
    );
  }
  const unlimited = { limit: Infinity, minReduction: MIN_COST_REDUCTION };
  runPass(messages.spreading(), interference, unlimited);
  runPass(messages.raising(), null, unlimited);
  const costs = Float64Array.from(candidates, getCost);
  for (const pass of listCostPasses(interference[sites[0]])) runPass(messages.improving(), costs, pass);
  return sites.map((site) => candidates[site]);
}
