import { clamp, round, sumBy } from "../base/numbers.js";
import { mapInBatches, type RunOptions } from "../base/progress.js";
import { wrapLongitude } from "../base/units.js";
import { getElevationDeg, type LineOfSight, projectToGround } from "../geo/orbit/line-of-sight.js";
import { coordinationMessages } from "../i18n/catalogs/engine/coordination.js";
import { interpolatePiecewise } from "../regulation/limit-source.js";
import {
  computeLimitDbwM2Mhz,
  findBandsWithoutLimit,
  isBinding,
  type PfdLimit,
  type PfdRules,
} from "../regulation/pfd-limits.js";
import {
  climbToPeak,
  computeStepForCount,
  createBeamSeeds,
  createGridSeeds,
  createLimbSeeds,
  findSightNearBeam,
  findStrictestSight,
  type SearchPeak,
  type SearchSeed,
  selectTopIndices,
  splitIntoRuns,
} from "./earth-search.js";
import {
  createEnvelopeEmission,
  createFluxMeter,
  type Emission,
  estimateAxisPfds,
  listSpectrumWindows,
  type SpectrumWindow,
} from "./flux.js";
import type { GroundLocation, PfdMargin, PfdResult } from "./types.js";

/** Budget of gain evaluations per pass over the Earth, under one second. A planar pattern counts as `PLANAR_COST`. */
const MAX_GAIN_EVALUATIONS = 25_000_000;
const PLANAR_COST = 6;
const MIN_POINT_COUNT = 2000;
const MAX_POINT_COUNT = 80_000;
/** Number of peaks refined by the fast search. Each step sums all beams, so the count decreases with the beam count. */
const FAST_SEARCH = { max: 24, min: 6, beamsTimesPeaks: 100_000 };

export function toGroundLocation(slotDeg: number, sight: LineOfSight): GroundLocation {
  const [lon, lat] = projectToGround(slotDeg, sight);
  return { lat: round(lat, 4), lon: round(wrapLongitude(lon), 4) };
}

/** Returns a third of the narrowest beamwidth, or a larger step if that would exceed the evaluation budget. */
export function computeGridStep({ beams }: Emission): number {
  const cost = sumBy(beams, ({ pattern }) => (pattern.kind === "planar" ? PLANAR_COST : 1));
  const minWidthRad = beams.reduce((min, { widthRad }) => Math.min(min, widthRad), 0.03);
  return Math.max(
    minWidthRad / 3,
    computeStepForCount(Math.max(MIN_POINT_COUNT, Math.min(MAX_POINT_COUNT, MAX_GAIN_EVALUATIONS / cost))),
  );
}

/** The quantity to maximize: flux over `windows`, minus `limit` if present. */
interface FluxObjective {
  readonly windows: readonly SpectrumWindow[];
  readonly limit?: PfdLimit;
}

/** The start points of a search, and the number of beams and peaks to refine. */
interface SearchSettings {
  readonly seeds: readonly SearchSeed[];
  readonly count: number;
}

function computeMinLimit({ limit }: FluxObjective): number {
  if (!limit) return 0;
  return Math.min(...limit.mask.map((point) => computeLimitDbwM2Mhz({ ...limit, mask: [point] }, point[0])));
}

/** The radius of a run of seeds, in seed steps. */
const RUN_RADIUS_STEPS = 7;

/** Splits `seeds` into runs, each with an upper bound of every objective, in descending order of the first. */
function boundRuns(emission: Emission, objectives: readonly FluxObjective[], seeds: readonly SearchSeed[]) {
  const radius = RUN_RADIUS_STEPS * (seeds[0]?.step ?? 0);
  const envelope = seeds.length >= MIN_POINT_COUNT ? createEnvelopeEmission(emission, radius) : undefined;
  const meter = envelope && createFluxMeter(envelope);
  const minLimits = objectives.map(computeMinLimit);
  return splitIntoRuns(seeds, meter ? radius : 0)
    .map(({ start, end, center }) => {
      meter?.moveTo(center);
      const bounds = objectives.map(({ windows }, i) =>
        meter ? meter.pfdDbwM2Mhz(windows) - minLimits[i] : Number.MAX_VALUE,
      );
      return { start, end, bounds };
    })
    .sort((a, b) => b.bounds[0] - a.bounds[0]);
}

/**
 * Returns the peak of each of `objectives`. They share one pass over `seeds`, which skips those that cannot be
 * among the `count` best, and each adds seeds at the beams with
 * the highest estimate.
 */
async function findPeaks(
  emission: Emission,
  objectives: readonly FluxObjective[],
  { seeds, count }: SearchSettings,
  runOptions: RunOptions,
) {
  const meter = createFluxMeter(emission);
  const stage = coordinationMessages.searchingFlux();
  const getLimit = ({ limit }: FluxObjective, sight: LineOfSight) =>
    limit
      ? computeLimitDbwM2Mhz(
          limit,
          getElevationDeg(findStrictestSight(limit, sight, emission.pointingErrorRad)),
        )
      : 0;
  const minLimits = objectives.map(computeMinLimit);
  const values = objectives.map(() => new Float64Array(seeds.length).fill(-Infinity));
  /** Per objective, the `count` highest values so far, in ascending order. */
  const topValues = objectives.map(() => new Float64Array(count).fill(-Infinity));
  await mapInBatches(boundRuns(emission, objectives, seeds), stage, runOptions, ({ start, end, bounds }) => {
    if (bounds.every((bound, i) => bound < topValues[i][0])) return;
    for (let seed = start; seed < end; seed++) {
      const { sight } = seeds[seed];
      meter.moveTo(sight);
      for (let i = 0; i < objectives.length; i++) {
        const pfd = meter.pfdDbwM2Mhz(objectives[i].windows);
        if (pfd - minLimits[i] < topValues[i][0]) continue;
        const value = pfd - getLimit(objectives[i], sight);
        values[i][seed] = value;
        if (value > topValues[i][0]) topValues[i].fill(value, 0, 1).sort();
      }
    }
  });
  const beamSights = emission.beams.map(findSightNearBeam);
  return mapInBatches(objectives, stage, runOptions, (objective, index): SearchPeak => {
    const evaluateSight = (sight: LineOfSight) => {
      meter.moveTo(sight);
      return meter.pfdDbwM2Mhz(objective.windows) - getLimit(objective, sight);
    };
    const excesses = estimateAxisPfds(emission, objective.windows).map((estimate, beam) =>
      beamSights[beam] ? estimate - getLimit(objective, beamSights[beam]) : -Infinity,
    );
    const nearBeams = selectTopIndices(excesses.length, (beam) => excesses[beam], count)
      .flatMap((beam) => createBeamSeeds(emission.beams[beam]))
      .map((seed) => ({ ...seed, value: evaluateSight(seed.sight) }));
    const best = selectTopIndices(seeds.length, (i) => values[index][i], count).map((i) => ({
      ...seeds[i],
      value: values[index][i],
    }));
    return climbToPeak([...best, ...nearBeams], evaluateSight, count);
  });
}

function createObjectives(emission: Emission, limits: readonly PfdLimit[]) {
  return limits
    .map((limit) => ({ limit, windows: listSpectrumWindows(emission, limit.bandGhz, limit.referenceMhz) }))
    .filter(({ windows }) => windows.length > 0);
}

function toPfdMargin(
  { slotDeg, pointingErrorRad }: Emission,
  limit: PfdLimit,
  { value, ...peak }: SearchPeak,
  rules: PfdRules,
): PfdMargin {
  const sight = findStrictestSight(limit, peak.sight, pointingErrorRad);
  const { mask, ...source } = limit;
  const elevationDeg = getElevationDeg(sight);
  const limitDbwM2 = interpolatePiecewise(mask, elevationDeg);
  return {
    ...source,
    ...toGroundLocation(slotDeg, sight),
    elevationDeg: round(elevationDeg, 2),
    pfdDbwM2: round(limitDbwM2 + value, 2),
    limitDbwM2: round(limitDbwM2, 2),
    marginDb: round(-value, 2),
    isBinding: isBinding(limit, rules),
  };
}

/** Returns the margin to each of `limits`, searching only near the strongest beams and along the limb. */
export async function estimatePfdMargins(
  emission: Emission,
  limits: readonly PfdLimit[],
  rules: PfdRules,
  runOptions: RunOptions,
) {
  const variesWithElevation = limits.some(({ mask }) => mask.length > 1);
  const settings = {
    seeds: variesWithElevation
      ? createLimbSeeds(2 * computeGridStep(emission))
      : createGridSeeds(computeStepForCount(12)),
    count: clamp(
      Math.round(FAST_SEARCH.beamsTimesPeaks / emission.beams.length),
      FAST_SEARCH.min,
      FAST_SEARCH.max,
    ),
  };
  const objectives = createObjectives(emission, limits);
  const peaks = await findPeaks(emission, objectives, settings, runOptions);
  return objectives.map(({ limit }, i) => toPfdMargin(emission, limit, peaks[i], rules));
}

/** Returns the maximum flux density of `emission` over the visible Earth, and its margin to each of `limits`. */
export async function evaluatePfd(
  emission: Emission,
  limits: readonly PfdLimit[],
  rules: PfdRules,
  runOptions: RunOptions,
): Promise<PfdResult> {
  const step = computeGridStep(emission);
  const limited = createObjectives(emission, limits);
  const unlimitedBands = findBandsWithoutLimit(emission.bandGhz).map((part) => ({
    part,
    windows: listSpectrumWindows(emission, part.bandGhz),
  }));
  const settings = { seeds: [...createGridSeeds(step), ...createLimbSeeds(step)], count: 64 };
  const [maxPeak, ...peaks] = await findPeaks(
    emission,
    [{ windows: listSpectrumWindows(emission) }, ...limited, ...unlimitedBands],
    settings,
    runOptions,
  );
  return {
    bandGhz: emission.bandGhz,
    highestDbwM2Mhz: round(maxPeak.value, 2),
    ...toGroundLocation(emission.slotDeg, maxPeak.sight),
    limits: limited.map(({ limit }, i) => toPfdMargin(emission, limit, peaks[i], rules)),
    unlimited: unlimitedBands.map(({ part, windows }, i) => ({
      ...part,
      highestDbwM2Mhz: windows.length > 0 ? round(peaks[limited.length + i].value, 2) : null,
    })),
  };
}
