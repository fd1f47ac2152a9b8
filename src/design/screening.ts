// Estimates a lattice's passing sites without building a satellite, at the best of a fixed ladder of power densities.
import { createGainTable, interpolateGain } from "../antenna/patterns/pattern.js";
import { clamp, sumBy } from "../base/numbers.js";
import { fromDb, radians, toDb } from "../base/units.js";
import type { CellKey } from "../grid/grid.js";
import { createLattice, type LatticePlacement } from "../grid/lattice.js";
import { getSatellitePlane } from "../grid/plane.js";
import { computeTiles } from "../grid/tile.js";
import { getModcodLadder } from "../link/modcods.js";
import { createReturnChannel, type ReturnChannel } from "../link/return-link.js";
import type { Scenario } from "../scenario/schema.js";
import { computeMeanCorrelations } from "../service/rain-correlation.js";
import type { KitChoice } from "./beam-needs.js";
import {
  type CandidateCell,
  type ChannelBudget,
  computePassingBound,
  computeUserPowerW,
  createChannelBudget,
  findConflicts,
  planChannels,
} from "./channel-plan.js";
import { createNeedEstimator, type NeedEstimator, type PlacedSite } from "./need-estimator.js";
import { compareSiteScores, type SiteScore } from "./ranking.js";
import { type SlotSite, type SlotSites, TYPICAL_MBPS_PER_MHZ } from "./slot-sites.js";
import type { Tender } from "./types.js";

export interface Lattice {
  readonly slot: SlotSites;
  readonly widthDeg: number;
  /** In beamwidths. */
  readonly spacing: number;
  readonly pitchDeg: number;
  readonly placement: LatticePlacement;
}

interface OccupiedCell extends Pick<CandidateCell, "center"> {
  readonly key: CellKey;
  readonly sites: readonly SlotSite[];
}

export interface ScreenedLattice {
  readonly lattice: Lattice;
  readonly score: SiteScore;
  /** The cells that may get a beam, with their needs at `densityWMhz`. */
  readonly cells: readonly (CandidateCell & { readonly key: CellKey })[];
  readonly budget: ChannelBudget;
  readonly densityWMhz: number;
  readonly maxDensityWMhz: number;
}

/** A lattice with its gains computed. */
interface PlacedLattice {
  readonly lattice: Lattice;
  readonly cells: readonly OccupiedCell[];
  /** A sample of each of `cells`. */
  readonly samples: readonly (readonly PlacedSite[])[];
  readonly peakGain: number;
  /** The highest nominal C/N that the off-axis mask allows, as a power ratio. */
  readonly maxNominalCn: number;
  /** The co-channel power, relative to one beam's peak. */
  readonly sideLobes: number;
}

/** The power received from all co-channel beams, relative to one beam's peak, where channels are fully reused. */
const NOMINAL_SIDE_LOBES = fromDb(-24);
/** Beams begin to share channels when their total bandwidth is this fraction of the spectrum. */
const REUSE_ONSET = 0.7;
/** At this distance, plus the pointing error, a cell's edge is outside the other beam's main lobe. */
const REUSE_DISTANCE_WIDTHS = 1.5;
/** Allows for the flux of neighboring beams and of the other polarization. */
const FLUX_BACK_OFF = fromDb(-2);
/** Densities are multiples of this step, so that they do not depend on the limits. */
const DENSITY_STEP_DB = 0.125;
/** A density that cannot serve more sites, but may save kits or beams, is tried only at multiples of this many steps. */
const TIE_STEP_COUNT = 8;
const MAX_CELL_SAMPLE_SIZE = 128;
/** A cell's rain correlation is computed from a sample of this budget over the site count. */
const CORRELATION_BUDGET_SITES = 6000;
const MIN_CORRELATION_SAMPLE_SIZE = 12;
/** The cells considered, per beam allowed. The busiest may be too costly to serve. */
const CELLS_PER_BEAM = 1.5;
const MIN_SPARE_CELL_COUNT = 10;
/** The pattern is tabulated to this many beamwidths off axis. */
const TABLE_WIDTHS = 8;
/** In site estimates. */
const WORK_PER_CELL = 10;
const WORK_PER_TILING = 10_000;

function createGrid({ slot, pitchDeg, placement }: Lattice) {
  return createLattice(getSatellitePlane(slot.mission.slotDeg), radians(pitchDeg), placement);
}

function computePeakGain({ mission: { antenna } }: SlotSites, widthDeg: number): number {
  return fromDb(antenna.peakGainDbi) * (antenna.beamwidthDeg / widthDeg) ** 2;
}

/** Returns the cells of `lattice` that have sites, busiest first. */
export function listOccupiedCells(lattice: Lattice): OccupiedCell[] {
  const grid = createGrid(lattice);
  const sitesByKey = new Map<CellKey, SlotSite[]>();
  const { sites, directions } = lattice.slot;
  for (let i = 0; i < sites.length; i++) {
    const key = grid.findKeyInPlane(directions[2 * i], directions[2 * i + 1]) as CellKey;
    const cellSites = sitesByKey.get(key);
    if (cellSites) cellSites.push(sites[i]);
    else sitesByKey.set(key, [sites[i]]);
  }
  return [...sitesByKey]
    .map(([key, sites]) => ({ key, sites, center: grid.getCenter(key) }))
    .sort((a, b) => b.sites.length - a.sites.length);
}

/** Returns the `cells` that overlap the service area. The others cannot have a beam, although they have sites. */
function filterCellsInArea(lattice: Lattice, cells: readonly OccupiedCell[]): readonly OccupiedCell[] {
  const outsideKeys = new Set(
    cells.flatMap(({ key, sites }) => (sites.some(({ isInArea }) => isInArea) ? [] : key)),
  );
  const [grid, outline] = [createGrid(lattice), lattice.slot.outlineDirections];
  for (let i = 0; i < outline.length && outsideKeys.size > 0; i += 2)
    outsideKeys.delete(grid.findKeyInPlane(outline[i], outline[i + 1]) as CellKey);
  return cells.filter(({ key }) => !outsideKeys.has(key));
}

export const sumDemandMbps = ({ sites }: OccupiedCell) => sumBy(sites, ({ demandMbps }) => demandMbps);
const countSites = (cells: readonly OccupiedCell[]) => sumBy(cells, ({ sites }) => sites.length);

/** Returns a predicate for whether a cell's demand exceeds the highest rate of one beam. */
export function createBeamRateTest({ link }: Scenario): (cell: OccupiedCell) => boolean {
  const bits = getModcodLadder(link.modcods).modcods.map(({ bitsPerSymbol }) => bitsPerSymbol);
  const maxBeamMbps = 2 * link.bandwidthMhz * Math.max(...bits);
  return (cell) => sumDemandMbps(cell) > maxBeamMbps;
}

/** Returns at most `maxSize` evenly strided elements of `sites`. */
function sampleSites(sites: readonly SlotSite[], maxSize: number): readonly SlotSite[] {
  if (sites.length <= maxSize) return sites;
  return Array.from({ length: maxSize }, (_, i) => sites[Math.floor(((i + 0.5) * sites.length) / maxSize)]);
}

/** Returns a function from a site's index to its mean rain correlation. A large cell has one value for all its sites. */
function estimateCorrelations(sites: readonly SlotSite[], maxSampleSize: number): (index: number) => number {
  const means = computeMeanCorrelations(sampleSites(sites, maxSampleSize).map(({ site }) => site));
  const size = means.length;
  if (size === sites.length) return (index) => means[index];
  // A site's correlation with itself has the weight of one site in the cell, and not of one in the sample.
  const pairMean = (sumBy(means, (mean) => mean) - 1) / (size - 1);
  return () => (1 + (sites.length - 1) * pairMean) / sites.length;
}

/** Screens the lattices of one tender, and counts the work done. */
export class Screener {
  /** In site estimates. No clock is read, so the search is deterministic. */
  work = 0;
  count = 0;
  /** An upper bound on the sites that a lattice whose nominal C/N the off-axis mask lowers could serve with other kits. */
  maxUnmaskedPassing = 0;
  private readonly estimator: NeedEstimator;
  private readonly maxBeams: number;
  private readonly coversArea: boolean;
  private readonly exceedsBeamRate: (cell: OccupiedCell) => boolean;
  private readonly gainTable;
  private readonly minPowersW = new Map<SlotSites, Float64Array>();

  constructor(
    private readonly tender: Tender,
    { mission: { antenna, scenario } }: SlotSites,
  ) {
    this.estimator = createNeedEstimator(scenario);
    this.maxBeams = tender.limits.maxBeams ?? Infinity;
    this.coversArea = tender.fixedKeys.includes("layout.coverage");
    this.exceedsBeamRate = createBeamRateTest(scenario);
    const maxChord = Math.min(1, radians(TABLE_WIDTHS * antenna.beamwidthDeg));
    this.gainTable = createGainTable(antenna.pattern, antenna.beamwidthDeg, maxChord);
  }

  /** Returns the most sites that the power could serve with beams of `widthDeg`, if each were on a beam's axis. */
  computePowerBound(slot: SlotSites, widthDeg: number): number {
    const powersW =
      this.minPowersW.get(slot) ?? Float64Array.from(slot.sites, this.estimator.computeMinPowerW).sort();
    this.minPowersW.set(slot, powersW);
    let remainderW = computeUserPowerW(this.tender, 1) * computePeakGain(slot, widthDeg);
    let count = 0;
    while (count < powersW.length && powersW[count] <= remainderW) remainderW -= powersW[count++];
    return count;
  }

  /** Returns the estimate for `lattice`, or undefined unless it is better than `threshold`. */
  screen(lattice: Lattice, threshold: SiteScore): ScreenedLattice | undefined {
    const occupied = filterCellsInArea(lattice, listOccupiedCells(lattice));
    this.work += lattice.slot.sites.length / 4;
    const servable = occupied.filter((cell) => !this.exceedsBeamRate(cell));
    const busiest = servable.slice(0, this.maxBeams);
    const { widthDeg } = lattice;
    const bound = { passing: countSites(busiest), kitCost: 0, beams: busiest.length, widthDeg };
    if (compareSiteScores(bound, threshold) >= 0) return undefined;
    const cells = this.coversArea
      ? this.listAreaCells(lattice, occupied)
      : servable.slice(0, Math.ceil(CELLS_PER_BEAM * this.maxBeams) + MIN_SPARE_CELL_COUNT);
    if (cells.length === 0) return undefined;
    this.count++;

    const placed = this.placeSites(lattice, cells, busiest);
    const { nominalCnDb } = this.tender.scenario.terminal;
    const maxCnDb = Math.min(nominalCnDb, toDb(placed.maxNominalCn));
    if (maxCnDb < nominalCnDb) {
      // With no interference, the full nominal C/N is at least as good as any lower one.
      const unmasked = this.findBestDensity(placed, createReturnChannel(nominalCnDb, Infinity), threshold);
      this.maxUnmaskedPassing = Math.max(this.maxUnmaskedPassing, unmasked?.score.passing ?? 0);
      if (!unmasked || this.tender.fixedKeys.includes("terminal.nominalCnDb")) return undefined;
    }
    return this.findBestDensity(placed, this.estimator.createChannel(maxCnDb, placed.sideLobes), threshold);
  }

  /** Returns every cell that overlaps the service area, or none if they exceed the beam limit. */
  private listAreaCells(lattice: Lattice, occupied: readonly OccupiedCell[]): OccupiedCell[] {
    if (occupied.length > this.maxBeams) return [];
    const grid = createGrid(lattice);
    const tiles = computeTiles(grid, lattice.slot.mission.visible);
    this.work += WORK_PER_TILING + WORK_PER_CELL * tiles.length;
    if (tiles.length > this.maxBeams) return [];
    const byKey = new Map(occupied.map((cell) => [cell.key, cell]));
    return tiles.map(({ key }) => byKey.get(key) ?? { key, sites: [], center: grid.getCenter(key) });
  }

  private placeSites(
    lattice: Lattice,
    cells: readonly OccupiedCell[],
    busiest: readonly OccupiedCell[],
  ): PlacedLattice {
    const { antenna, scenario, scheme } = lattice.slot.mission;
    const { bandwidthMhz } = scenario.link;
    const channelMhz = bandwidthMhz / scenario.allocation.channels;
    const typicalMhz = sumBy(busiest, (cell) => channelMhz / 2 + sumDemandMbps(cell) / TYPICAL_MBPS_PER_MHZ);
    const spectrumMhz = (scheme.crossPolarized ? 2 : 1) * bandwidthMhz;
    const sideLobes = NOMINAL_SIDE_LOBES * clamp(typicalMhz / spectrumMhz - REUSE_ONSET, 0, 1);
    const scale = antenna.beamwidthDeg / lattice.widthDeg;
    const peakGain = computePeakGain(lattice.slot, lattice.widthDeg);
    const { gains, stepsPerChord } = this.gainTable;
    const errorRad = radians(scenario.satellite.pointingErrorDeg);
    const correlationSampleSize = Math.max(
      MIN_CORRELATION_SAMPLE_SIZE,
      Math.floor(CORRELATION_BUDGET_SITES / lattice.slot.sites.length),
    );
    const getRelativeGain = (offAxisRad: number) =>
      interpolateGain(gains, scale * offAxisRad * stepsPerChord);
    let maxNominalCn = Infinity;
    const samples = cells.map(({ sites, center: [u, v] }) => {
      const getCorrelation = estimateCorrelations(sites, correlationSampleSize);
      return sampleSites(sites, MAX_CELL_SAMPLE_SIZE).map((slotSite, index): PlacedSite => {
        const offAxisRad = Math.sqrt((slotSite.sight.u - u) ** 2 + (slotSite.sight.v - v) ** 2);
        // The mask is checked without the pointing error.
        maxNominalCn = Math.min(maxNominalCn, slotSite.maxNominalCn * peakGain * getRelativeGain(offAxisRad));
        const relativeGain = getRelativeGain(offAxisRad + errorRad);
        return {
          slotSite,
          gain: peakGain * relativeGain,
          interference: sideLobes / relativeGain,
          correlation: getCorrelation(index),
        };
      });
    });
    return { lattice, cells, samples, peakGain, maxNominalCn, sideLobes };
  }

  /**
   * Searches the ladder of power densities by branch and bound, from the top. A higher density closes more links in
   * rain, and a lower one powers more channels.
   */
  private findBestDensity(placed: PlacedLattice, channel: ReturnChannel, threshold: SiteScore) {
    const { lattice, cells, samples } = placed;
    const { slot, widthDeg } = lattice;
    const { link, allocation, satellite } = slot.mission.scenario;
    const estimators = samples.map((sample, i) =>
      this.estimator.createCellEstimator(sample, cells[i].sites.length / (sample.length || 1), channel),
    );
    const workPerPass = sumBy(samples, ({ length }) => WORK_PER_CELL + length);
    const reuseDistanceRad = radians(REUSE_DISTANCE_WIDTHS * widthDeg + satellite.pointingErrorDeg);
    const maxDensityWMhz = (FLUX_BACK_OFF * slot.maxGainDensity) / placed.peakGain;
    const toDensityWMhz = (step: number) => fromDb(step * DENSITY_STEP_DB);
    let conflicts: number[][] | undefined;
    let best: ScreenedLattice | undefined;

    /** Returns true if the power limits no cell at some step, since no lower step is then better. */
    const searchSteps = (lowStep: number, highStep: number): boolean => {
      const [densityWMhz, highWMhz] = [toDensityWMhz(lowStep), toDensityWMhz(highStep)];
      const scoreToBeat = best?.score ?? threshold;
      const budget = createChannelBudget(this.tender, slot.mission, densityWMhz, reuseDistanceRad);
      this.work += workPerPass;
      const bounds = estimators.map((estimator) => estimator.computeBound(densityWMhz, highWMhz));
      const passing = computePassingBound(bounds, budget, scoreToBeat.passing);
      if (compareSiteScores({ passing, kitCost: 0, beams: 0, widthDeg }, scoreToBeat) >= 0) return false;
      const hasTieStep = Math.floor(highStep / TIE_STEP_COUNT) * TIE_STEP_COUNT >= lowStep;
      if (passing <= scoreToBeat.passing && !hasTieStep) return false;
      if (lowStep < highStep) {
        const middleStep = Math.floor((lowStep + highStep) / 2);
        return searchSteps(middleStep + 1, highStep) || searchSteps(lowStep, middleStep);
      }
      conflicts ??= findConflicts(cells, reuseDistanceRad);
      const toCandidates = (getCheapest: (index: number) => KitChoice) =>
        cells.map(({ key, center }, i) => ({
          key,
          center,
          need: { passing: bounds[i].passing, largest: bounds[i], cheapest: getCheapest(i) },
        }));
      // The cheaper kits are slow to estimate, and do not change the sites that pass.
      let needs = toCandidates((i) => bounds[i]);
      let plan = planChannels(needs, conflicts, budget);
      if (!plan) return false;
      if (plan.passing >= scoreToBeat.passing && bounds.some(({ kitCost }) => kitCost > 0)) {
        this.work += 4 * workPerPass;
        needs = toCandidates((i) => estimators[i].computeCheapest(densityWMhz));
        plan = planChannels(needs, conflicts, budget) ?? plan;
      }
      const score = { passing: plan.passing, kitCost: plan.kitCost, beams: plan.beams, widthDeg };
      if (compareSiteScores(score, scoreToBeat) < 0)
        best = { lattice, score, cells: needs, budget, densityWMhz, maxDensityWMhz };
      return !plan.isPowerLimited;
    };
    const maxChannelW = Math.min(computeUserPowerW(this.tender, 1), link.maxPowerPerBeamW ?? Infinity);
    const highDb = toDb(Math.min(maxDensityWMhz, (maxChannelW * allocation.channels) / link.bandwidthMhz));
    const lowDb = toDb(
      estimators.reduce((min, { minDensityWMhz }) => Math.min(min, minDensityWMhz), Infinity),
    );
    const [lowStep, highStep] = [Math.ceil(lowDb / DENSITY_STEP_DB), Math.floor(highDb / DENSITY_STEP_DB)];
    if (lowStep <= highStep) searchSteps(lowStep, highStep);
    return best;
  }
}
