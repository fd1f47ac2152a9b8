import { getNominalBeamwidthDeg } from "../antenna/settings.js";
import { InputError } from "../base/input-error.js";
import { clamp, sumBy } from "../base/numbers.js";
import type { RunOptions } from "../base/progress.js";
import { computeSiteDemandMbps, hasService } from "../demand/site-demand.js";
import { parseReuse } from "../grid/reuse.js";
import { designMessages as messages } from "../i18n/catalogs/studies/design.js";
import { buildLayout } from "../layout/build-layout.js";
import { resolveScenario } from "../scenario/resolve.js";
import { resolveMission, resolveServiceArea } from "../system/mission.js";
import type { Mission } from "../system/types.js";
import { findMinPitchDeg } from "./lattice-fit.js";
import type { Candidate, DesignSettings, Tender } from "./types.js";

/**
 * Converts `candidate` to scenario keys, excluding the tender's fixed keys. The trial adds placement, coverage and
 * power.
 */
export function toCandidateSettings(
  { scenario, limits, fixedKeys }: Tender,
  candidate: Candidate,
): DesignSettings {
  const { widthDeg, narrowDeg, zones } = candidate;
  const selectValue = <T>(key: string, userValue: T, candidateValue: T) =>
    fixedKeys.includes(key) ? userValue : candidateValue;
  const sizesDeg = selectValue(
    "layout.sizesDeg",
    scenario.layout.sizesDeg,
    narrowDeg ? [narrowDeg, widthDeg] : undefined,
  );
  const sizeCount = new Set(sizesDeg).size || 1;
  const mode = selectValue("allocation.mode", scenario.allocation.mode, candidate.mode);
  const isAllocated = mode !== "uniform";
  const hasFeeds = ["feeds", "auto"].includes(
    selectValue("antenna.model", scenario.antenna.model, candidate.model),
  );
  const { colors } = parseReuse(selectValue("reuse", scenario.reuse, candidate.reuse));
  const zoneCount = Number(selectValue("antenna.zones", scenario.antenna.zones, zones)) || 1;
  const reflectorsPerZone = Math.max(
    1,
    Math.floor((limits.maxReflectors ?? Infinity) / zoneCount / sizeCount),
  );

  const settings = {
    "satellite.longitudeDeg": candidate.slotDeg,
    "antenna.model": candidate.model,
    "antenna.beamwidthDeg": narrowDeg ?? widthDeg,
    "antenna.focalRatio": hasFeeds ? candidate.focalRatio : null,
    "antenna.zones": hasFeeds ? zones : null,
    "antenna.reflectorsPerZone": hasFeeds && reflectorsPerZone < colors ? reflectorsPerZone : null,
    "layout.sizesDeg": sizesDeg ?? null,
    "layout.spacing": candidate.spacing,
    "layout.rotationDeg": null,
    "layout.offset": null,
    "layout.coverage": null,
    "layout.coverageOf": null,
    reuse: candidate.reuse,
    "allocation.mode": candidate.mode,
    "allocation.channels": mode === "band" ? candidate.channels : null,
    "allocation.headroomPercent": isAllocated ? candidate.headroomPercent : null,
    "allocation.fadeMarginDb": isAllocated ? candidate.fadeMarginDb : null,
    // Stored so that the saved design reproduces the trial's plan exactly.
    "allocation.effort": isAllocated ? "quick" : null,
    "gateways.spares": candidate.spares,
  };
  return {
    ...Object.fromEntries(Object.entries(settings).filter(([key]) => !fixedKeys.includes(key))),
    ...(sizeCount > 1 && Number.isFinite(candidate.maxBeams) && { "layout.maxBeams": candidate.maxBeams }),
  };
}

/** Properties of a tender that are computed once, before any trial. */
export interface SearchSpace {
  readonly tender: Tender;
  /** Number of sites to evaluate, or 0. */
  readonly sites: number;
  readonly demandGbps: number;
  /** Beamwidth of the largest allowed aperture. */
  readonly minWidthDeg: number;
  /** Minimum beamwidth that covers the user's sites (or the area) within the beam limit. */
  readonly coveringWidthDeg: number;
}

const MIN_WIDTH_DEG = 0.02;
export const MAX_WIDTH_DEG = 20;
/** Slightly above √3/2, so that the covering width still gives full coverage. */
const INITIAL_SPACING = 0.87;

/**
 * Clamps `widthDeg` to at least `minWidthDeg`, and rounds up to three significant digits so that the aperture limit
 * holds.
 */
export function clampBeamwidth(minWidthDeg: number, widthDeg: number): number {
  const clampedDeg = clamp(widthDeg, Math.max(MIN_WIDTH_DEG, minWidthDeg), MAX_WIDTH_DEG);
  const scale = 10 ** (2 - Math.floor(Math.log10(clampedDeg)));
  return Math.ceil(clampedDeg * scale - 1e-9) / scale;
}

export function computeMinWidthDeg({ scenario, limits }: Tender): number {
  const { frequencyGhz } = scenario.antenna;
  return Math.max(
    MIN_WIDTH_DEG,
    getNominalBeamwidthDeg({ frequencyGhz, diameterM: limits.maxDiameterM ?? Infinity }),
  );
}

async function computeCoveringWidthDeg(
  tender: Tender,
  mission: Mission,
  { signal }: RunOptions,
): Promise<number> {
  const { scenario, limits, fixedKeys } = tender;
  const { maxBeams = Infinity } = limits;
  const spacing = (fixedKeys.includes("layout.spacing") && scenario.layout.spacing) || INITIAL_SPACING;
  if (!fixedKeys.includes("layout.coverage"))
    return findMinPitchDeg(mission, maxBeams, spacing * computeMinWidthDeg(tender)) / spacing;
  const layout = { grid: "satellite", sizesDeg: null, rotationDeg: 0, offset: [0, 0], spacing, maxBeams };
  return (await buildLayout(resolveScenario(scenario, { layout }), { signal })).antenna.beamwidthDeg;
}

/** Returns the number of sites to judge, or 0, and the total demand. Throws `InputError` if there is no demand. */
export function measureDemand({ scenario, settlements }: Mission) {
  const demandGbps = sumBy(settlements, (site) => computeSiteDemandMbps(site, scenario.demand)) / 1000;
  const sites = hasService(scenario.demand) ? settlements.length : 0;
  if (sites === 0 && demandGbps === 0) throw new InputError(messages.noDemand());
  return { sites, demandGbps };
}

export async function createSearchSpace(tender: Tender, runOptions: RunOptions): Promise<SearchSpace> {
  const { scenario, fixedKeys } = tender;
  const mission = await resolveMission(scenario, await resolveServiceArea(scenario));
  const minWidthDeg = computeMinWidthDeg(tender);
  const coveringWidthDeg = fixedKeys.includes("antenna.beamwidthDeg")
    ? mission.antenna.beamwidthDeg
    : clampBeamwidth(minWidthDeg, await computeCoveringWidthDeg(tender, mission, runOptions));
  return { tender, ...measureDemand(mission), minWidthDeg, coveringWidthDeg };
}

/** Returns a candidate with an array, uniform beams and no beam limit. */
export function createCandidate(slotDeg: number, widthDeg: number): Candidate {
  return {
    slotDeg,
    widthDeg,
    spacing: INITIAL_SPACING,
    maxBeams: Infinity,
    placementSet: 0,
    reuse: "2F2P",
    model: "array",
    focalRatio: 2,
    zones: 1,
    mode: "uniform",
    channels: 16,
    headroomPercent: 0,
    fadeMarginDb: 0,
    spares: "auto",
  };
}

function createBaseCandidate({ tender, coveringWidthDeg, sites: siteCount }: SearchSpace): Candidate {
  return {
    ...createCandidate(tender.slotsDeg[0], coveringWidthDeg),
    maxBeams: tender.limits.maxBeams ?? Infinity,
    // Sites must also pass during a fade, whereas demand is evaluated in clear sky.
    ...(siteCount > 0 && { headroomPercent: 20, fadeMarginDb: 8 }),
  };
}

/**
 * Returns the covering width multiplied by each of `factors`. Narrower beams leave some sites uncovered, but serve
 * the rest better.
 */
function scaleCoveringWidth(
  { tender, minWidthDeg, coveringWidthDeg }: SearchSpace,
  factors: readonly number[],
): number[] {
  const mustCover = tender.fixedKeys.includes("layout.coverage");
  return factors.map((factor) =>
    clampBeamwidth(minWidthDeg, coveringWidthDeg * (mustCover ? Math.max(1, factor) : factor)),
  );
}

/** Returns a coarse set of candidates with uniform beamwidth, power and bandwidth. */
export function generateUniformCandidates(space: SearchSpace): Candidate[] {
  return scaleCoveringWidth(space, [0.55, 0.7, 0.85, 1, 1.3, 2]).flatMap((widthDeg) =>
    ["2F2P", "4F1P"].map((reuse) => ({ ...createBaseCandidate(space), widthDeg, reuse })),
  );
}

/** Returns whether a second beam size can be added to the tender's layout. */
function canMixSizes({ tender: { scenario, fixedKeys } }: SearchSpace): boolean {
  const hasFixedPitch = fixedKeys.includes("layout.spacingDeg") && scenario.layout.spacingDeg !== undefined;
  return !fixedKeys.includes("layout.sizesDeg") && scenario.layout.grid === "satellite" && !hasFixedPitch;
}

/** The narrow and the wide beamwidth of each initial candidate with two sizes, as multiples of the covering width. */
const MIXED_WIDTH_FACTORS = [
  [0.55, 1.3],
  [0.45, 1.5],
  [0.35, 2],
];

/** Returns a coarse set of candidates with demand-based channel and power allocation, in one or two beam sizes. */
export function generateAllocatedCandidates(space: SearchSpace): Candidate[] {
  const baseCandidate: Candidate = { ...createBaseCandidate(space), mode: "band" };
  const mixedCandidates = MIXED_WIDTH_FACTORS.map((factors) => {
    const [narrowDeg, widthDeg] = factors.map((factor) =>
      clampBeamwidth(space.minWidthDeg, factor * space.coveringWidthDeg),
    );
    return { ...baseCandidate, widthDeg, narrowDeg };
  });
  return [
    ...scaleCoveringWidth(space, [0.55, 0.7, 0.85, 1, 1.5]).map((widthDeg) => ({
      ...baseCandidate,
      widthDeg,
    })),
    ...(canMixSizes(space) ? mixedCandidates : []),
  ];
}
