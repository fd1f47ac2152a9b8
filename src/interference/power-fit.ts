import { createGridDirections, getGainFactors } from "../antenna/patterns/pattern.js";
import { evaluateSpline } from "../antenna/patterns/spline.js";
import { computeChord } from "../base/direction.js";
import type { Box } from "../grid/path.js";
import {
  addSeries,
  type ChebyshevSeries,
  computeChebyshevNodes,
  computeFitOrder,
  createMatrix,
  type FitRegion,
  fitChebyshev,
  type Matrix,
  transformBothAxes,
} from "./chebyshev.js";
import type { PowerSums } from "./power-sums.js";
import type { Source } from "./sources.js";

const STEPS_PER_TERM = 2;
/** A cubic spline reads one sample before a position and two after it. */
const MARGIN_SAMPLE_COUNT = 3;

/** Returns the terms per axis. The extra term lowers the error bound fourfold, which makes failed lookups rare. */
function computeOrder(box: Box, beamwidthRad: number): number {
  return computeFitOrder(box, beamwidthRad) + 1;
}

/** The conversion of a Chebyshev series to a spline table, along one axis. */
interface Tabulation {
  readonly matrix: Matrix;
  /** The maximum error of the spline for a unit term of each degree. */
  readonly errors: Float64Array;
}

const tabulations: Tabulation[] = [];

/**
 * The term of degree k is cos kθ, where x = cos θ. Its table is uniform in θ, and amplified to compensate the
 * smoothing of a B-spline. Only aliasing remains (Unser 1999, "Splines: a perfect fit").
 */
function createTabulation(order: number): Tabulation {
  const stepCount = STEPS_PER_TERM * order;
  const stepRad = Math.PI / stepCount;
  return {
    matrix: createMatrix(stepCount + MARGIN_SAMPLE_COUNT, order, (sample, k) => {
      const halfPhase = (k * stepRad) / 2;
      return (k === 0 ? 1 : (halfPhase / Math.sin(halfPhase)) ** 4) * Math.cos(k * (sample - 1) * stepRad);
    }),
    errors: new Float64Array(order).map((_, k) => 2 * (k / (2 * stepCount - k)) ** 4),
  };
}

/** Returns the spline table of a series, and the bound on its absolute error. */
function tabulateSeries({ order, coefficients, error: seriesError }: ChebyshevSeries) {
  tabulations[order] ??= createTabulation(order);
  const { matrix, errors } = tabulations[order];
  let error = seriesError;
  for (let row = 0, i = 0; row < order; row++)
    for (let column = 0; column < order; column++)
      error += Math.abs(coefficients[i++]) * (errors[row] + errors[column]);
  return { table: new Float32Array(transformBothAxes(coefficients, matrix)), error };
}

/** Beams this many times wider than the narrowest are fitted separately, with fewer terms. */
const WIDE_BEAM_RATIO = 1.5;
/** A beam's mean side lobe is about this level, divided by the cube of the distance in beamwidths. */
const SIDE_LOBE_LEVEL = 4e-3;
/** Below this level relative to the serving beam, a narrow beam joins the wide ones. Its lobes then count as error. */
const FAINT_LEVEL = 5e-6;

function isFaint({ axis, widthRad, strength }: Source, serving: Source): boolean {
  const widths = computeChord(axis, serving.axis) / widthRad;
  return SIDE_LOBE_LEVEL * strength < FAINT_LEVEL * serving.strength * widths * widths * widths;
}

/** Returns the series of each sum over `region`, or null for a sum with no terms. */
function fitSums(powerSums: PowerSums, { box, beamwidthRad }: FitRegion): (ChebyshevSeries | null)[] {
  function fitSources(widthRad: number, isIncluded?: (source: number) => boolean) {
    const order = computeOrder(box, widthRad);
    const nodes = createGridDirections({
      us: computeChebyshevNodes(box[0], box[2], order),
      vs: computeChebyshevNodes(box[1], box[3], order),
    });
    return powerSums.sumOver(nodes, isIncluded).map((values) => values && fitChebyshev(values, order));
  }
  const { sources } = powerSums;
  const isWide = ({ widthRad }: Source) => widthRad > WIDE_BEAM_RATIO * beamwidthRad;
  let wideRad = Infinity;
  for (const source of sources) if (isWide(source)) wideRad = Math.min(wideRad, source.widthRad);
  if (wideRad === Infinity || !powerSums.isBatched) return fitSources(beamwidthRad);
  const isCoarse = sources.map((source) => isWide(source) || isFaint(source, sources[0]));
  const wideSums = fitSources(wideRad, (source) => isCoarse[source]);
  return fitSources(beamwidthRad, (source) => !isCoarse[source]).map((narrow, i) => {
    const wide = wideSums[i];
    return narrow && wide ? addSeries(narrow, wide) : (narrow ?? wide);
  });
}

/**
 * Returns acos `x` within 7 × 10⁻⁵ (Abramowitz and Stegun 1964, 4.4.45), which shifts a lookup by under 0.003 dB.
 * `Math.acos` would take half of the lookup's time.
 */
function approximateAcos(x: number): number {
  const a = Math.abs(x);
  const angle = Math.sqrt(1 - a) * (1.5707288 + a * (-0.2121144 + a * (0.074261 - a * 0.0187293)));
  return x < 0 ? Math.PI - angle : angle;
}

/**
 * Sums of beam powers, interpolated over a box in (u, v). The cost of a lookup is independent of the beam count.
 *
 * 1. Each sum is computed exactly at the Chebyshev nodes of the box, and converted to a Chebyshev series.
 * 2. The series is tabulated as a cubic spline, which reads 16 values per lookup at any order.
 * 3. The absolute errors of both steps are estimated from the coefficients.
 */
export class PowerFit {
  /** The error bound of each sum. */
  readonly errors: Float64Array;
  private readonly tables: {
    readonly index: number;
    readonly samples: Float32Array;
    readonly stepsPerRad: number;
    readonly columnCount: number;
  }[] = [];
  private readonly box: Box;

  constructor(powerSums: PowerSums, region: FitRegion) {
    const allSeries = fitSums(powerSums, region);
    this.box = region.box;
    this.errors = new Float64Array(allSeries.length);
    for (const [index, series] of allSeries.entries()) {
      if (!series) continue;
      const { table: samples, error } = tabulateSeries(series);
      const stepCount = STEPS_PER_TERM * series.order;
      this.tables.push({
        index,
        samples,
        stepsPerRad: stepCount / Math.PI,
        columnCount: stepCount + MARGIN_SAMPLE_COUNT,
      });
      this.errors[index] = error;
    }
  }

  /** Writes each sum at (`u`, `v`) into `out`. Returns false outside the box. */
  interpolate(u: number, v: number, out: Float64Array): boolean {
    const { box, tables } = this;
    const x = (2 * u - box[0] - box[2]) / (box[2] - box[0]);
    const y = (2 * v - box[1] - box[3]) / (box[3] - box[1]);
    if (!(Math.abs(x) < 1 && Math.abs(y) < 1)) return false;
    const angleX = approximateAcos(x);
    const angleY = approximateAcos(y);
    for (let i = 0; i < tables.length; i++) {
      const { index, samples, stepsPerRad, columnCount } = tables[i];
      out[index] = evaluateSpline(samples, columnCount, 1 + stepsPerRad * angleX, 1 + stepsPerRad * angleY);
    }
    return true;
  }
}

/** Approximate relative costs, in multiply-add operations. */
const COSTS = {
  radialGain: 5,
  planarGain: 35,
  gridGain: 7,
  lookup: 50,
  lookupPerSum: 20,
  tablePerCubedOrder: 6,
};

/** Returns whether fitting `sumCount` sums of `sources` over `region` is faster than summing at each direction. */
export function isFitFaster(sources: readonly Source[], sumCount: number, region: FitRegion): boolean {
  const { pattern } = sources[0];
  const gainCost = pattern.kind === "radial" ? COSTS.radialGain : COSTS.planarGain;
  const nodeCost = getGainFactors(pattern) ? COSTS.gridGain : Math.max(COSTS.gridGain, gainCost);
  const order = computeOrder(region.box, region.beamwidthRad);
  const fitCost = order ** 2 * (sources.length * nodeCost + sumCount * order * COSTS.tablePerCubedOrder);
  const savingPerDirection = sources.length * gainCost - COSTS.lookup - sumCount * COSTS.lookupPerSum;
  return fitCost < region.directions * savingPerDirection;
}
