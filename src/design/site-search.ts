// The search for a list of sites: screens many lattices, then builds the best few.
import { getNominalBeamwidthDeg } from "../antenna/settings.js";
import { InputError } from "../base/input-error.js";
import { round, sumBy } from "../base/numbers.js";
import { type RunOptions, reportProgressAndYield } from "../base/progress.js";
import { degrees } from "../base/units.js";
import { hasService } from "../demand/site-demand.js";
import { designMessages as messages } from "../i18n/catalogs/studies/design.js";
import { getSpacingDeg } from "../layout/tiling.js";
import type { Kit } from "../link/kits.js";
import { rankPlacements, samplePoints } from "./lattice-fit.js";
import { compareDesigns, compareSiteScores, type SiteScore } from "./ranking.js";
import { type Lattice, type ScreenedLattice, Screener } from "./screening.js";
import { clampBeamwidth, MAX_WIDTH_DEG } from "./search-space.js";
import { addSpares, enforceFluxLimit, type SizedDesign, sizeLattice } from "./sizing.js";
import { loadSlotSites, type SlotSites } from "./slot-sites.js";
import type { Tender } from "./types.js";

/** Antenna diameters in each decade. They do not depend on the limit, so a higher limit only adds candidates. */
const DIAMETER_SERIES = [
  9, 8, 7, 6, 5.5, 5, 4.5, 4, 3.5, 3, 2.75, 2.5, 2.25, 2, 1.75, 1.5, 1.35, 1.2, 1.1, 1,
];
const DIAMETERS_M = [10, 1, 0.1, 0.01].flatMap((scale) => DIAMETER_SERIES.map((m) => round(scale * m, 4)));
/** In beamwidths. For a given cell, the gain at its corners is highest at about 1.05. */
const SPACINGS = [1.05, 0.87, 0.7];
/** Beams are not widened further once the pitch is this multiple of the sites' radius. */
const MAX_PITCH_RADII = 6;
/** Unless every site passes, the placements screened in each family are this budget over the site count. */
const PLACEMENT_BUDGET_SITES = 6000;
const MIN_PLACEMENT_COUNT = 4;
/** After this many site estimates, only lattices that could serve more sites than the best are screened. */
const TIE_BUDGET = 500_000;
/** Once every site passes, there is no advice to compute, so more work goes to saving kits and beams. */
const FULL_SERVICE = { tieBudget: 2_000_000, minFinalistCount: 5 };
/** The number of lattices built is this budget over the site count plus `BUILD_OVERHEAD_SITES`. */
const BUILD_BUDGET_SITES = 2500;
const BUILD_OVERHEAD_SITES = 200;
const MIN_FINALIST_COUNT = 2;
/** A search for advice builds no further lattice that could gain only this share of the sites. */
const ADVICE_TOLERANCE = 0.003;

/** Lattices that differ only in their placement. */
interface LatticeFamily extends Pick<Lattice, "slot" | "widthDeg"> {
  /** Most promising first. */
  listLattices(): Lattice[];
}

interface SiteSearchResult {
  readonly best: SizedDesign;
  /** The number of lattices screened. */
  readonly trialCount: number;
}

/** Returns whether `tender` has sites to judge, and leaves each beam's channels and power on a lattice free. */
export function canSizeBeams({ scenario: { layout, demand }, fixedKeys }: Tender): boolean {
  const isFixed = (key: string) => fixedKeys.includes(key);
  return (
    hasService(demand) &&
    layout.grid === "satellite" &&
    !layout.beams &&
    layout.edits.length === 0 &&
    !(isFixed("layout.sizesDeg") && layout.sizesDeg) &&
    !(isFixed("layout.coverage") && layout.coverage < 1) &&
    !["allocation.mode", "layout.edits", "link.totalPowerW"].some(isFixed)
  );
}

/** Returns the beamwidths to screen, narrowest first. */
function listWidthsDeg({ scenario: { antenna }, limits, fixedKeys }: Tender, maxWidthDeg: number): number[] {
  if (fixedKeys.includes("antenna.beamwidthDeg")) return [getNominalBeamwidthDeg(antenna)];
  const { frequencyGhz } = antenna;
  const widthsDeg = DIAMETERS_M.filter((diameterM) => diameterM <= (limits.maxDiameterM ?? Infinity)).map(
    (diameterM) => clampBeamwidth(0, getNominalBeamwidthDeg({ frequencyGhz, diameterM })),
  );
  return [...new Set(widthsDeg)].filter((widthDeg, i) => i === 0 || widthDeg <= maxWidthDeg);
}

/** Returns a family for each beamwidth and spacing. */
function listLatticeFamilies(tender: Tender, slot: SlotSites): LatticeFamily[] {
  const { layout } = tender.scenario;
  const isFixed = (key: string) => tender.fixedKeys.includes(key);
  // In order of position, the sample does not depend on the weather.
  const points = slot.sites
    .map(({ sight: { u, v } }): [number, number] => [u, v])
    .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  const sample = samplePoints(points);
  const [u, v] = [0, 1].map((axis) => sumBy(points, (point) => point[axis]) / points.length);
  const radiusDeg = degrees(points.reduce((max, [x, y]) => Math.max(max, Math.hypot(x - u, y - v)), 0));
  const maxWidthDeg = isFixed("layout.coverage") ? MAX_WIDTH_DEG : Math.max(1, MAX_PITCH_RADII * radiusDeg);
  const fixedPlacement = {
    ...(isFixed("layout.rotationDeg") && { rotationDeg: layout.rotationDeg }),
    ...(isFixed("layout.offset") && { offset: layout.offset }),
  };
  return listWidthsDeg(tender, maxWidthDeg).flatMap((widthDeg) =>
    (isFixed("layout.spacing") ? [getSpacingDeg(layout, 1)] : SPACINGS).map((spacing) => {
      const pitchDeg = getSpacingDeg(
        isFixed("layout.spacing") ? layout : { ...layout, spacing, spacingDeg: undefined },
        widthDeg,
      );
      const search = { slotDeg: slot.mission.slotDeg, pitchDeg, center: [u, v] as const, fixedPlacement };
      const listLattices = () =>
        rankPlacements(sample, search).map((placement) => ({ slot, widthDeg, spacing, pitchDeg, placement }));
      return { slot, widthDeg, listLattices };
    }),
  );
}

/** Returns a score that is better than any with fewer than `passing` sites, and worse than any other. */
function createThreshold(passing: number): SiteScore {
  return { passing: passing - 0.5, kitCost: 0, beams: 0, widthDeg: 0 };
}

/**
 * Returns the best lattices, best first. The first has the most passing sites of a set that no limit affects, since
 * only a bound excludes a member. Higher limits only add lattices and densities, so that estimate never falls.
 */
async function screenFamilies(
  screener: Screener,
  families: readonly LatticeFamily[],
  siteCount: number,
  { ignoresTies }: Tender,
  runOptions: RunOptions,
): Promise<ScreenedLattice[]> {
  const finalists: ScreenedLattice[] = [];
  const getBestPassing = () => finalists[0]?.score.passing ?? 0;
  const servesAll = () => getBestPassing() === siteCount;
  const getFinalistCount = () =>
    Math.max(
      servesAll() ? FULL_SERVICE.minFinalistCount : MIN_FINALIST_COUNT,
      Math.floor(BUILD_BUDGET_SITES / (siteCount + BUILD_OVERHEAD_SITES)),
    );
  let initialWork = Infinity;
  function getThreshold(): SiteScore {
    if (screener.work - initialWork >= (servesAll() ? FULL_SERVICE.tieBudget : TIE_BUDGET))
      return createThreshold(getBestPassing() + 1);
    const last = finalists[getFinalistCount() - 1]?.score;
    return last && !ignoresTies ? last : createThreshold((last?.passing ?? 0) + 1);
  }
  const isExcluded = ({ slot, widthDeg }: LatticeFamily | Lattice) =>
    screener.computePowerBound(slot, widthDeg) < getThreshold().passing;
  const screenLattice = async (lattice: Lattice, progress: number) => {
    await reportProgressAndYield(runOptions, messages.screening(), progress);
    const screened = screener.screen(lattice, getThreshold());
    if (screened) finalists.push(screened);
    finalists.sort((a, b) => compareSiteScores(a.score, b.score)).splice(getFinalistCount());
    return screened?.score;
  };
  const ranked = [];
  for (const [i, family] of families.entries()) {
    if (isExcluded(family)) continue;
    const [first, ...others] = family.listLattices();
    ranked.push({ others, score: await screenLattice(first, (0.3 * i) / families.length) });
  }
  ranked.sort((a, b) => (a.score && b.score ? compareSiteScores(a.score, b.score) : +!a.score - +!b.score));

  initialWork = screener.work;
  const placementCount = Math.max(MIN_PLACEMENT_COUNT, Math.floor(PLACEMENT_BUDGET_SITES / siteCount));
  const queue = ranked
    .flatMap(({ others }, rank) =>
      others.map((lattice, i) => ({
        lattice,
        isExtra: i + 1 >= placementCount,
        order: (rank + 1) * (i + 1),
      })),
    )
    .sort((a, b) => a.order - b.order);
  for (const [i, { lattice, isExtra }] of queue.entries())
    if ((!isExtra || servesAll()) && !isExcluded(lattice))
      await screenLattice(lattice, 0.3 + (0.7 * i) / queue.length);
  return finalists;
}

/** Returns whether a lattice with the score `estimate` may be better than `best` once it is built. */
function canImprove(estimate: SiteScore, { solution, screened }: SizedDesign): boolean {
  const { kitCost, beams } = solution;
  const passing = solution.passing ?? 0;
  return compareSiteScores(estimate, { passing, kitCost, beams, widthDeg: screened.lattice.widthDeg }) < 0;
}

/** Builds `finalists` in order while one may be better, and returns the best design. */
async function buildFinalists(tender: Tender, finalists: readonly ScreenedLattice[], runOptions: RunOptions) {
  const buildOptions = { signal: runOptions.signal };
  let best: SizedDesign | undefined;
  const isImprovement = (sized?: SizedDesign): sized is SizedDesign =>
    !!sized?.solution.passing && (!best || compareDesigns(sized.solution, best.solution) < 0);
  for (const [i, screened] of finalists.entries()) {
    if (best && !canImprove(screened.score, best)) break;
    const maxGain = screened.score.passing - (best?.solution.passing ?? -Infinity);
    if (tender.ignoresTies && maxGain <= ADVICE_TOLERANCE * screened.lattice.slot.sites.length) break;
    await reportProgressAndYield(runOptions, messages.building(), i / finalists.length);
    try {
      const initial = await sizeLattice(tender, screened, buildOptions);
      const sized = initial && (await addSpares(initial, tender, best?.solution.passing ?? 0));
      const compliant = isImprovement(sized) ? await enforceFluxLimit(sized, buildOptions) : undefined;
      if (isImprovement(compliant)) best = compliant;
    } catch (error) {
      // The lattice cannot be built within the limits. If none can, the pattern search reports why.
      if (!(error instanceof InputError)) throw error;
    }
  }
  return best;
}

/**
 * Returns the best design for the sites of `tender`, or undefined if no lattice serves any within the limits.
 * `kits` replaces the tender's list.
 */
export async function searchSiteDesigns(
  tender: Tender,
  runOptions: RunOptions,
  kits?: readonly Kit[],
): Promise<SiteSearchResult | undefined> {
  const slots: SlotSites[] = [];
  for (const slotDeg of tender.slotsDeg) slots.push(await loadSlotSites(tender, slotDeg, kits));
  const families = slots.flatMap((slot) => (slot.sites.length > 0 ? listLatticeFamilies(tender, slot) : []));
  const siteCount = Math.max(...slots.map(({ sites }) => sites.length));
  const screener = new Screener(tender, slots[0]);
  const finalists = await screenFamilies(screener, families, siteCount, tender, runOptions);
  const best = await buildFinalists(tender, finalists, runOptions);
  const result = best && { best, trialCount: screener.count };
  if (screener.maxUnmaskedPassing <= (best?.solution.passing ?? 0)) return result;

  // The smallest dish sets the nominal C/N that the off-axis mask allows, so more sites may pass without it.
  const currentKits = kits ?? tender.scenario.terminal.kits ?? [];
  const largerKits = currentKits.filter((kit) =>
    currentKits.some(({ diameterM }) => diameterM < kit.diameterM),
  );
  const other = largerKits.length > 0 ? await searchSiteDesigns(tender, runOptions, largerKits) : undefined;
  return (other?.best.solution.passing ?? 0) > (best?.solution.passing ?? 0) ? other : result;
}
