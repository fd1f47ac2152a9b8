import { round } from "../base/numbers.js";
import { getCellWeight } from "../grid/cell.js";
import { CiDistribution } from "../interference/ci-distribution.js";
import { type InterferenceKind, toCiDb } from "../interference/receiver.js";
import { sampleCell } from "./cell-samples.js";
import type { CellMeasurements } from "./measure-cells.js";
import type { SatelliteContext } from "./satellite-context.js";
import { findServedPeak, findWorstServedCell } from "./worst-case.js";

/** C/I statistics over the served area, weighted by ground area. Values are null if there is no interferer. */
export interface CiStatistics {
  readonly worstDb: number | null;
  readonly p5Db: number | null;
  readonly medianDb: number | null;
}

/** Maximum number of cells in the all-interferer estimate, which keeps its cost linear in the beam count. */
const MAX_CELL_COUNT = 200;
const SAMPLE_COUNT = 3000;
/** Number of cells with the worst samples that get a full peak search. */
const SEARCHED_CELL_COUNT = 6;

export function toRoundedCiDb(interference: number): number | null {
  const db = toCiDb(interference);
  return db === null ? null : round(db, 3);
}

function toCiStatistics(percentilesDb: readonly number[]): CiStatistics {
  return {
    worstDb: percentilesDb[0] ?? null,
    p5Db: percentilesDb[5] ?? null,
    medianDb: percentilesDb[50] ?? null,
  };
}

/**
 * Returns at most `MAX_CELL_COUNT` indices below `count`. Golden-ratio jitter avoids aliasing with rows and colours.
 */
function selectSpreadIndices(count: number): number[] {
  if (count <= MAX_CELL_COUNT) return [...Array(count).keys()];
  return Array.from({ length: MAX_CELL_COUNT - 1 }, (_, i) =>
    Math.floor(((i + ((i * 0.618034) % 1)) * count) / (MAX_CELL_COUNT - 1)),
  );
}

/**
 * Estimates C/I with all interferers counted. `worstIndex`, the worst cell under the scenario's interferers, is
 * always searched, so the estimate never exceeds that result.
 */
function estimateWithAllInterferers(context: SatelliteContext, worstIndex: number): CiStatistics {
  const { beams, evaluator } = context;
  const indices = selectSpreadIndices(beams.length);
  const count = Math.ceil(SAMPLE_COUNT / indices.length);
  const distribution = new CiDistribution();
  const sampled = indices.map((index) => {
    const { cell } = beams[index];
    const receiver = evaluator.createReceiver(index, "all");
    let maxInterference = 0;
    const cellWeight = getCellWeight(cell, context.visible);
    for (const { u, v, share } of sampleCell(cell, count, index)) {
      const interference = receiver.computeRatio("coPolar", u, v);
      maxInterference = Math.max(maxInterference, interference);
      distribution.add(interference, share * cellWeight);
    }
    return { index, highest: maxInterference };
  });
  const candidates = sampled
    .sort((a, b) => b.highest - a.highest)
    .slice(0, SEARCHED_CELL_COUNT)
    .map(({ index }) => index);
  const peaks = [worstIndex, ...candidates].map((index) =>
    findServedPeak(context, index, evaluator.createReceiver(index, "all"), "coPolar"),
  );
  return toCiStatistics(distribution.computePercentilesDb(toRoundedCiDb(Math.max(...peaks))));
}

/** Caps each value of `estimate` at `bound`: adding interferers cannot raise C/I, regardless of sampling error. */
function clampStatistics(bound: CiStatistics, estimate: CiStatistics): CiStatistics {
  const clampStatistic = (key: keyof CiStatistics) =>
    estimate[key] && Math.min(estimate[key], bound[key] ?? Infinity);
  return {
    worstDb: clampStatistic("worstDb"),
    p5Db: clampStatistic("p5Db"),
    medianDb: clampStatistic("medianDb"),
  };
}

function searchCiStatistics(context: SatelliteContext, measurements: CellMeasurements) {
  const findWorst = (kind: InterferenceKind) =>
    findWorstServedCell(
      context,
      measurements.cells.map(({ peak }) => peak[kind]),
      kind,
    );
  const worst = findWorst("coPolar");
  const percentiles = {
    ciDb: measurements.coPolar.computePercentilesDb(toRoundedCiDb(worst.value)),
    ciTotalDb: measurements.total.computePercentilesDb(toRoundedCiDb(findWorst("total").value)),
  };
  const ci = toCiStatistics(percentiles.ciDb);
  const centers = measurements.cells.map(({ center }) => center.coPolar).sort((a, b) => b - a);
  return {
    percentiles,
    ci,
    ciAll: context.evaluator.countsAll
      ? ci
      : clampStatistics(ci, estimateWithAllInterferers(context, worst.index)),
    ciTotal: toCiStatistics(percentiles.ciTotalDb),
    ciCenterDb: toRoundedCiDb(centers[(centers.length - 1) >> 1]),
  };
}

/** Returns the plan's minimum, 5th-percentile and median C/I, and the percentile curves. */
export function computeCiStatistics(
  context: SatelliteContext,
  measurements: CellMeasurements,
): ReturnType<typeof searchCiStatistics> {
  // Cloned so that plans share no objects with the cache.
  return structuredClone(
    measurements.measurer.memoize("C/I figures", () => searchCiStatistics(context, measurements)),
  );
}
