import { memoize } from "../../base/cache.js";
import { modulo, round } from "../../base/numbers.js";
import { type RunOptions, reportProgressAndYield } from "../../base/progress.js";
import { degrees, radians } from "../../base/units.js";
import { type LatticePlacement, ROW_HEIGHT } from "../../grid/lattice.js";
import { optimizeMessages } from "../../i18n/catalogs/studies/optimize.js";
import { buildLayout } from "../../layout/build-layout.js";
import type { ModeledPlan } from "../../plan/types.js";
import type { Scenario } from "../../scenario/schema.js";
import { type CellCounter, createCellCounter, type LatticePose } from "./cell-counter.js";
import { type SampleArrays, type SampledFootprint, sampleFootprint } from "./footprint.js";

/** The scenario keys that determine beam placement, in `--set` syntax. */
export interface PlacementSettings {
  readonly "satellite.longitudeDeg": number;
  readonly "layout.rotationDeg": number;
  readonly "layout.offset": readonly [number, number];
}

export function getPlacementSettings({ summary, scenario: { layout } }: ModeledPlan): PlacementSettings {
  return {
    "satellite.longitudeDeg": summary.slotDeg,
    "layout.rotationDeg": layout.rotationDeg,
    "layout.offset": layout.offset,
  };
}

export interface PlacementResult extends LatticePlacement {
  /** Exact beam count from the tiler. */
  readonly beams: number;
}

interface LatticeSearchInput {
  readonly scenario: Scenario;
  /** Selects the initial poses, which differ for each restart. */
  readonly restartIndex: number;
  /** 1 for a full restart. */
  readonly effort: number;
}

/** Increments of the R3 low-discrepancy sequence (Roberts 2018), which is uniform and deterministic. */
const R3_INCREMENTS = [0.8191725133961645, 0.6710436067037893, 0.5497004779019703];
/** The work budget is in sample evaluations instead of time, so that results are machine-independent. */
const SAMPLES_PER_RESTART = 15e6;
const WORK_PER_LAND_PIXEL = 0.25;
const MAX_POSES_PER_RESTART = 12_000;
const RESULTS_PER_RESTART = 2;

interface Stage {
  readonly level: "rough" | "fine";
  readonly softness: number;
  readonly stepSize: number;
  readonly iterations: number;
  /** Fraction of the restart's budget. */
  readonly work: number;
}

interface Schedule {
  /** Each stage retains fewer candidate placements, and smooths the beam count less. */
  readonly stages: readonly Stage[];
  /** A local search ends early once its step falls to this fraction of the stage's. */
  readonly minStepFraction: number;
}

const FINAL_STAGES: readonly Stage[] = [
  { level: "fine", softness: 0.01, stepSize: 0.01, iterations: 160, work: 0.1 },
  { level: "fine", softness: 0, stepSize: 0.01, iterations: 120, work: 0.05 },
];
/** For a small footprint, whose poses are cheap. */
const FULL_SCHEDULE: Schedule = {
  stages: [
    { level: "rough", softness: 0.04, stepSize: 0.12, iterations: 60, work: 0.35 },
    { level: "fine", softness: 0.025, stepSize: 0.04, iterations: 120, work: 0.25 },
    ...FINAL_STAGES,
  ],
  minStepFraction: 0,
};
/** For a footprint that `SAMPLES_PER_RESTART` limits. It starts as many candidates, and drops poor ones sooner. */
const PRUNING_SCHEDULE: Schedule = {
  stages: [
    { level: "rough", softness: 0.04, stepSize: 0.12, iterations: 20, work: 0.12 },
    { level: "rough", softness: 0.04, stepSize: 0.06, iterations: 40, work: 0.08 },
    { level: "fine", softness: 0.025, stepSize: 0.04, iterations: 120, work: 0.15 },
    ...FINAL_STAGES,
  ],
  minStepFraction: 0.01,
};
const INITIAL_SAMPLING_WORK = 0.25;
/** A pose is not tiled if its estimate exceeds an earlier result by more than this. */
const ESTIMATE_TOLERANCE = 0.5;

const getFootprint = memoize(2, async (scenario: Scenario) => sampleFootprint(await buildLayout(scenario)));

function computeR3Point(n: number): number[] {
  return R3_INCREMENTS.map((step) => (0.5 + n * step) % 1);
}

/**
 * Runs a local search from `start` in quasi-random directions. The step grows after an improvement and shrinks
 * otherwise (Rechenberg's one-fifth rule).
 */
function runLocalSearch(
  countCells: CellCounter,
  start: LatticePose,
  radius: number,
  stage: Stage,
  minStepFraction: number,
) {
  let best = { pose: start, cost: countCells(start, stage.softness) };
  let { stepSize } = stage;
  for (let n = 1; n < stage.iterations && stepSize > minStepFraction * stage.stepSize; n++) {
    const [east, north, rotation] = computeR3Point(n * n).map((unit) => (2 * unit - 1) * stepSize);
    const pose: LatticePose = [
      best.pose[0] + east,
      best.pose[1] + north,
      best.pose[2] + rotation / Math.max(1, radius / 2),
    ];
    const cost = countCells(pose, stage.softness);
    stepSize = cost < best.cost ? Math.min(2 * stage.stepSize, stepSize * 1.6) : stepSize * 0.92;
    if (cost < best.cost) best = { pose, cost };
  }
  return best;
}

/**
 * Converts a pose to the equivalent `LatticePlacement`, with a rotation below 60° and an offset of less than one
 * cell.
 */
function toPlacement(
  [x, y, rotationRad]: LatticePose,
  { middle: center }: SampledFootprint,
): LatticePlacement {
  const rotationDeg = round(modulo(degrees(rotationRad), 60), 4);
  const [cos, sin] = [Math.cos(radians(rotationDeg)), Math.sin(radians(rotationDeg))];
  const [east, north] = [center[0] + x, center[1] + y];
  const rows = Math.round((north * cos - east * sin) / ROW_HEIGHT);
  const up = north * cos - east * sin - rows * ROW_HEIGHT;
  const along = modulo(east * cos + north * sin - rows / 2 + 0.5, 1) - 0.5;
  return { rotationDeg, offset: [round(along * cos - up * sin, 4), round(along * sin + up * cos, 4)] };
}

export function withPlacement(scenario: Scenario, { rotationDeg, offset }: LatticePlacement): Scenario {
  return { ...scenario, layout: { ...scenario.layout, rotationDeg, offset: [...offset] } };
}

/** Runs one restart of the search for the lattice with the fewest beams. */
export async function searchLattice(
  { scenario, restartIndex, effort }: LatticeSearchInput,
  { signal }: RunOptions = {},
): Promise<PlacementResult[]> {
  const checkAbort = () => reportProgressAndYield({ signal }, optimizeMessages.searching(), 0);
  const footprint = await getFootprint(scenario);
  const landPixelCount = footprint.fine.interior?.pixels.reduce((sum, pixel) => sum + pixel, 0) ?? 0;
  const interiorWork = WORK_PER_LAND_PIXEL * landPixelCount;
  const createLevel = (samples: SampleArrays) => ({
    count: createCellCounter(samples, footprint.radius, scenario.layout.coverage),
    poses: effort * Math.min(MAX_POSES_PER_RESTART, SAMPLES_PER_RESTART / (samples.xs.length + interiorWork)),
  });
  const levels = { rough: createLevel(footprint.rough), fine: createLevel(footprint.fine) };
  const { stages, minStepFraction } =
    levels.fine.poses < effort * MAX_POSES_PER_RESTART ? PRUNING_SCHEDULE : FULL_SCHEDULE;

  let population = Array.from({ length: Math.ceil(levels.rough.poses * INITIAL_SAMPLING_WORK) }, (_, n) => {
    const [x, y, rotation] = computeR3Point(restartIndex * MAX_POSES_PER_RESTART + n);
    const pose: LatticePose = [2 * x - 1, 2 * y - 1, (rotation * Math.PI) / 3];
    return { pose, cost: levels.rough.count(pose, stages[0].softness) };
  });
  const selectBest = (maxCount: number) =>
    population.sort((a, b) => a.cost - b.cost).slice(0, Math.ceil(maxCount));
  for (const stage of stages) {
    await checkAbort();
    const { count: countCells, poses } = levels[stage.level];
    population = selectBest((poses * stage.work) / stage.iterations).map(({ pose }) =>
      runLocalSearch(countCells, pose, footprint.radius, stage, minStepFraction),
    );
  }

  const results: PlacementResult[] = [];
  for (const { pose, cost } of selectBest(RESULTS_PER_RESTART * effort)) {
    if (results.some(({ beams }) => beams < cost - ESTIMATE_TOLERANCE)) break;
    await checkAbort();
    const placement = toPlacement(pose, footprint);
    const { arrangement } = await buildLayout(withPlacement(scenario, placement));
    results.push({ ...placement, beams: arrangement.beams.length });
  }
  return results;
}
