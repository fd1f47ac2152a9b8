import type { Box } from "../grid/path.js";
import {
  computeChebyshevNodes,
  computeFitOrder,
  createMatrix,
  type FitRegion,
  fitChebyshev,
  type Matrix,
  transformBothAxes,
} from "./chebyshev.js";
import { createEmptyBatch, type DirectionBatch, type SimdKernels } from "./simd.js";
import { type PackedSources, SOURCE_STRIDE, sumPowerToward } from "./sources.js";

const F32_EPSILON = 2 ** -23;

const monomialTransforms: Matrix[] = [];

/** Returns the matrix from Chebyshev coefficients to monomial coefficients in descending order. */
function createMonomialTransform(order: number): Matrix {
  const polynomials = [[1], [0, 1]];
  for (let k = 2; k < order; k++)
    polynomials[k] = [0, ...polynomials[k - 1]].map((term, i) => 2 * term - (polynomials[k - 2][i] ?? 0));
  return createMatrix(order, order, (row, k) => polynomials[k][order - 1 - row] ?? 0);
}

/**
 * Interpolates `values` at the Chebyshev nodes. `terms` has one row per power of y and one column per power of x,
 * both in descending order. `error` includes f32 rounding.
 */
function fitPolynomial(values: Float64Array, order: number) {
  monomialTransforms[order] ??= createMonomialTransform(order);
  const series = fitChebyshev(values, order);
  const terms = transformBothAxes(series.coefficients, monomialTransforms[order]);
  let { error } = series;
  for (let i = 0; i < terms.length; i++) error += F32_EPSILON * Math.abs(terms[i]);
  return { terms, error };
}

/** Writes into `out` the summed power of a set of beams toward each direction of `batch`. */
export type BatchPower = (batch: DirectionBatch, out: Float64Array) => void;

/** Maximum relative error at which a fitted value is used: 0.013 dB. */
const FIT_TOLERANCE = 3e-3;
/** Cost of one polynomial term, relative to one beam. */
const TERM_COST = 0.2;
const MAX_ORDER = 16;

/** Scratch buffers for the exact values at the interpolation nodes. */
const nodeBatch = createEmptyBatch(MAX_ORDER ** 2);
const nodePowers = new Float64Array(MAX_ORDER ** 2);

/** Approximates the summed power over `box` with a polynomial of `order` terms per axis. */
function createFittedPower(
  gains: Float64Array,
  simd: SimdKernels,
  sources: PackedSources,
  box: Box,
  order: number,
): BatchPower {
  const [left, bottom, right, top] = box;
  const us = computeChebyshevNodes(left, right, order);
  nodeBatch.count = 0;
  for (const v of computeChebyshevNodes(bottom, top, order)) {
    for (const u of us) {
      nodeBatch.u[nodeBatch.count] = u;
      nodeBatch.v[nodeBatch.count] = v;
      nodeBatch.w[nodeBatch.count++] = Math.sqrt(1 - u * u - v * v);
    }
  }
  simd.power(sources, nodeBatch, nodePowers);
  const { terms, error } = fitPolynomial(nodePowers, order);
  const minReliablePower = error / FIT_TOLERANCE;

  return (batch, out) => {
    simd.polynomial(terms, order, box, batch, out);
    for (let i = 0; i < batch.count; i++)
      if (!(out[i] > minReliablePower))
        out[i] = sumPowerToward(gains, sources, batch.u[i], batch.v[i], batch.w[i]);
  };
}

/**
 * Returns the fastest batch implementation of `sumPowerToward`: a polynomial fit over `region`, SIMD, or a scalar
 * loop.
 */
export function createBatchPower(
  gains: Float64Array,
  simd: SimdKernels | null,
  sources: PackedSources,
  region: FitRegion | null,
): BatchPower {
  if (sources.length === 0) return (_, out) => out.fill(0);
  if (!simd) {
    return ({ u, v, w, count }, out) => {
      for (let i = 0; i < count; i++) out[i] = sumPowerToward(gains, sources, u[i], v[i], w[i]);
    };
  }
  if (region) {
    const { box, beamwidthRad, directions } = region;
    const order = computeFitOrder(box, beamwidthRad);
    const beamCount = sources.length / SOURCE_STRIDE;
    const isFitFaster = order ** 2 * (beamCount + TERM_COST * directions) < beamCount * directions;
    if (isFitFaster && order <= MAX_ORDER) return createFittedPower(gains, simd, sources, box, order);
  }
  return (batch, out) => simd.power(sources, batch, out);
}
