// Cached per-cell evaluator results. They are independent of terminal size, weather and absolute power, so a plan
// that changes only those reuses them.
import { createWeakCache, getObjectId } from "../base/cache.js";
import { fromDb } from "../base/units.js";
import type { Cell } from "../grid/cell.js";
import { exceedsLimitWhenShifted, findWorstShift, type PointingShifts } from "../interference/pointing.js";
import type { Receiver } from "../interference/receiver.js";
import { computeSamplesPerCell, countSampleRows, createSampleRows, SampledCell } from "./cell-samples.js";
import type { SatelliteContext } from "./satellite-context.js";
import {
  bufferCell,
  findCellPeak,
  fitReceiverToCell,
  getPointingShifts,
  PEAK_SEARCH_POSITION_COUNT,
} from "./worst-case.js";

/** Co-polar and total I/C, as power ratios. */
export interface InterferenceRatios {
  readonly coPolar: number;
  readonly total: number;
}

export interface CellExtremes {
  readonly center: InterferenceRatios;
  readonly peak: InterferenceRatios;
}

export interface CellMeasurer {
  sampled(beam: number): SampledCell;
  /** Returns the fraction of the cell's served area whose total C/I is below the target for some pointing offset. */
  belowTargetFraction(beam: number): number;
  /** Returns the total I/C of each sample at its worst pointing offset. It is not cached. */
  mispointedTotals(beam: number): number[];
  extremes(beam: number): CellExtremes;
  /** Caches `compute()` under `name`. The value must depend only on the evaluator, cells, pointing error and target. */
  memoize<T>(name: string, compute: () => T): T;
  /** Number of beams summed over cells so far. Used to schedule progress reports. */
  readonly workCount: number;
}

/** Cached measurements for one evaluator signature. */
interface MeasurementCache {
  readonly signature: readonly number[];
  readonly sampled: SampledCell[];
  readonly belowTargetFractions: number[];
  readonly extremes: CellExtremes[];
  readonly others: Map<string, unknown>;
}

/** The samples of one beam use about 3 kB. */
const MAX_CACHED_BEAM_COUNT = 3000;
/** A realistic plan measures its cells once per candidate antenna and once per ladder step. */
const MAX_SIGNATURE_COUNT = 8;

/** Weakly keyed by the first cell, so that entries are collected with the tiling. */
const cachesByTiling = createWeakCache<Cell, MeasurementCache[]>();
const samplesByTiling = createWeakCache<Cell, { cell: Cell; count: number; rows: number[] }[]>();

/**
 * Returns a function from a beam index to its sample rows. Rows depend only on the cell, so they are reused across
 * reuse schemes.
 */
function createCellSampler({ beams }: SatelliteContext): (beam: number) => number[] {
  const count = computeSamplesPerCell(beams.length);
  if (beams.length === 0 || beams.length > MAX_CACHED_BEAM_COUNT)
    return (beam) => createSampleRows(beams[beam].cell, count, beam);
  const entries = samplesByTiling(beams[0].cell, () => []);
  return (beam) => {
    const { cell } = beams[beam];
    if (entries[beam]?.cell !== cell || entries[beam].count !== count)
      entries[beam] = { cell, count, rows: createSampleRows(cell, count, beam) };
    return entries[beam].rows;
  };
}

function createEmptyCache(signature: readonly number[]): MeasurementCache {
  return { signature, sampled: [], belowTargetFractions: [], extremes: [], others: new Map() };
}

/**
 * Returns the LRU cache entry for the context, or undefined if it exceeds `MAX_CACHED_BEAM_COUNT` or its evaluator
 * has no signature.
 */
function getMeasurementCache({
  beams,
  evaluator,
  scenario,
  visible,
}: SatelliteContext): MeasurementCache | undefined {
  const signature = beams.length > 0 && beams.length <= MAX_CACHED_BEAM_COUNT && evaluator.computeSignature();
  if (!signature) return undefined;
  signature.push(scenario.satellite.pointingErrorDeg, scenario.interference.targetDb, getObjectId(visible));
  for (const { cell } of beams) signature.push(getObjectId(cell));
  const entries = cachesByTiling(beams[0].cell, () => []);
  const index = entries.findIndex(
    (other) =>
      other.signature.length === signature.length && other.signature.every((n, i) => n === signature[i]),
  );
  const [cache] = index < 0 ? [createEmptyCache(signature)] : entries.splice(index, 1);
  entries.unshift(cache);
  entries.splice(MAX_SIGNATURE_COUNT);
  return cache;
}

/** A cell's receivers. Searches use `fitted`, and the values reported at their results come from `direct`. */
interface LoadedCell {
  readonly beam: number;
  readonly direct: Receiver;
  readonly sampled: SampledCell;
  readonly shifts: PointingShifts;
  getFitted(): Receiver;
}

function computeExtremes(context: SatelliteContext, { beam, direct, getFitted }: LoadedCell): CellExtremes {
  const paths = bufferCell(context, beam);
  const positions: { u: number; v: number }[] = [
    context.beams[beam].axis,
    findCellPeak(paths, getFitted(), "coPolar"),
  ];
  if (!direct.totalFollowsCoPolar) positions.push(findCellPeak(paths, getFitted(), "total"));
  const ratios: InterferenceRatios[] = [];
  direct.forEachPosition({ us: positions.map(({ u }) => u), vs: positions.map(({ v }) => v) }, () =>
    ratios.push({ coPolar: direct.coPolar, total: direct.total }),
  );
  const [center, peak, totalPeak = peak] = ratios;
  return { center, peak: { coPolar: peak.coPolar, total: Math.max(peak.total, totalPeak.total) } };
}

/** Returns the share of `sampled` at which `isBelowTarget` is true. */
function sumShares(sampled: SampledCell, isBelowTarget: (sample: number) => boolean): number {
  let fraction = 0;
  for (let i = 0; i < sampled.count; i++) if (isBelowTarget(i)) fraction += sampled.share(i);
  return fraction;
}

/**
 * Creates a measurer that evaluates each cell lazily. It is fastest when all queries for one cell are consecutive.
 * Results do not depend on the order of the queries.
 */
export function createCellMeasurer(context: SatelliteContext): CellMeasurer {
  const { evaluator, scenario } = context;
  const cache = getMeasurementCache(context);
  const getSampleRows = createCellSampler(context);
  const maxInterference = fromDb(-scenario.interference.targetDb);

  let current: LoadedCell | undefined;
  function loadCell(beam: number): LoadedCell {
    if (current?.beam === beam) return current;
    const direct = evaluator.createReceiver(beam);
    const rows = getSampleRows(beam);
    const shifts = getPointingShifts(context, beam);
    const sampleCount = countSampleRows(rows);
    const receiver = fitReceiverToCell(context, beam, direct, sampleCount);
    const sampled = cache?.sampled[beam] ?? new SampledCell(rows, receiver);
    if (cache) cache.sampled[beam] = sampled;
    measurer.workCount += direct.sources.length;
    const searchCount = PEAK_SEARCH_POSITION_COUNT + (sampleCount * shifts.length) / 2;
    let fitted: Receiver | undefined;
    const getFitted = () => {
      fitted ??= fitReceiverToCell(context, beam, receiver, searchCount);
      return fitted;
    };
    current = { beam, direct, sampled, shifts, getFitted };
    return current;
  }

  function computeBelowTargetFraction(beam: number): number {
    const sampled = measurer.sampled(beam);
    if (scenario.satellite.pointingErrorDeg === 0)
      return sumShares(sampled, (i) => sampled.total(i) > maxInterference);
    const { direct, shifts, getFitted } = loadCell(beam);
    // Fitting several spectrum pieces costs more than the peak searches, so they use the fit while it is loaded.
    if (cache && direct.pieces.length > 1) measurer.extremes(beam);
    return sumShares(
      sampled,
      (i) =>
        sampled.total(i) > maxInterference ||
        exceedsLimitWhenShifted(getFitted(), sampled.u(i), sampled.v(i), shifts, maxInterference),
    );
  }

  const measurer = {
    workCount: 0,
    sampled: (beam: number): SampledCell => cache?.sampled[beam] ?? loadCell(beam).sampled,
    belowTargetFraction(beam: number) {
      const fraction = cache?.belowTargetFractions[beam] ?? computeBelowTargetFraction(beam);
      if (cache) cache.belowTargetFractions[beam] = fraction;
      return fraction;
    },
    mispointedTotals(beam: number) {
      const { sampled, shifts, getFitted } = loadCell(beam);
      return Array.from(
        { length: sampled.count },
        (_, i) => findWorstShift(getFitted(), "total", sampled.u(i), sampled.v(i), shifts).value,
      );
    },
    extremes(beam: number) {
      const extremes = cache?.extremes[beam] ?? computeExtremes(context, loadCell(beam));
      if (cache) cache.extremes[beam] = extremes;
      return extremes;
    },
    memoize<T>(name: string, compute: () => T): T {
      if (!cache) return compute();
      if (!cache.others.has(name)) cache.others.set(name, compute());
      return cache.others.get(name) as T;
    },
  };
  return measurer;
}
