import type { Direction } from "../../base/direction.js";
import { SPLINE_MARGIN, SPLINE_STEP } from "../patterns/spline.js";
import { findBestFocus } from "../reflector/displaced-feed.js";
import type { OffsetReflector } from "../reflector/offset-geometry.js";
import {
  computePolarizationAxes,
  computeSurfaceCurrents,
  type Gains,
  PATCH_LENGTH,
} from "../reflector/physical-optics.js";
import { getDiscTransform } from "./disc-transform.js";

export type PolarizationComponent = keyof Gains;

/**
 * One component of a horn's far field around the beam axis. Its squared magnitude is the gain relative to isotropic.
 *
 * The table is square, with rows from south to north. A direction offset by (du, dv, dw) from the axis is (du + tilt
 * · dw) · D/λ east and dv · D/λ north of the centre, in units of λ/D.
 */
export interface FieldTable {
  /** The number of steps from the centre to an edge. */
  readonly halfSize: number;
  /** B-spline coefficients, with real and imaginary parts interleaved. */
  readonly samples: Float32Array;
}

/** The summary values of a beam's field, and lazy access to its table. */
export interface SolvedField {
  readonly halfSize: number;
  /** The real and imaginary parts of the on-axis field. */
  readonly onAxis: readonly [re: number, im: number];
  /** Outside the table, the gain is this coefficient divided by the cube of the distance from the axis in λ/D. */
  readonly envelope: number;
  samples(): Float32Array;
}

/** The solved radius of a focused beam in λ/D (7.4 beamwidths). The blur of a defocused beam is added to it. */
const FOCUSED_RADIUS = 9;
/** The maximum separation of two points on the Earth, in direction cosines. */
const MAX_SEPARATION_SINE = 0.33;
/** Approximate ray aberration in λ/D per radian of phase error. */
const BLUR_PER_RADIAN = 0.4;
/** The width in λ/D of the table's outermost ring. The envelope extrapolates the mean side-lobe level in that ring. */
const RING_WIDTH = 2;

/** Returns the slope of the plane that contains the reflector rim. */
export function computeRimTilt({ centerOffset, focalLength }: OffsetReflector): number {
  return centerOffset / (2 * focalLength);
}

/** Returns the ray aberration in λ/D of the beam along `axis`, with its horn at the best focus. */
export function computeBlur(reflector: OffsetReflector, axis: Direction): number {
  return BLUR_PER_RADIAN * findBestFocus(reflector, axis).errorRad;
}

/**
 * Returns the steps from the centre of a beam's table to its edge, rounded up to a multiple of 4 so that beams share
 * transforms.
 */
export function computeTableHalfSize({ diameter }: OffsetReflector, blur: number): number {
  const radius = Math.min(FOCUSED_RADIUS + blur, Math.max(RING_WIDTH, 1.2 * MAX_SEPARATION_SINE * diameter));
  return 4 * Math.ceil((radius / SPLINE_STEP + SPLINE_MARGIN) / 4);
}

/**
 * Projects the currents in `patches` along `axis`. The mean phase is removed so that nearby beams can be
 * interpolated.
 */
function computeApertureField(
  patches: Float64Array,
  axis: Direction,
  component: PolarizationComponent,
): Float64Array {
  const [ex, ey, ez] = computePolarizationAxes(axis)[component];
  const count = patches.length / PATCH_LENGTH;
  const pathDifferences = new Float64Array(count);
  let weightedPathDifference = 0;
  let weightSum = 0;
  for (let i = 0, offset = 0; i < count; i++, offset += PATCH_LENGTH) {
    pathDifferences[i] =
      axis.u * patches[offset] +
      axis.v * patches[offset + 1] +
      axis.w * patches[offset + 2] -
      patches[offset + 3];
    weightedPathDifference += Math.abs(patches[offset + 4]) * pathDifferences[i];
    weightSum += Math.abs(patches[offset + 4]);
  }
  const field = new Float64Array(2 * count);
  for (let i = 0, offset = 0; i < count; i++, offset += PATCH_LENGTH) {
    const current = ex * patches[offset + 4] + ey * patches[offset + 5] + ez * patches[offset + 6];
    const phase = 2 * Math.PI * (pathDifferences[i] - weightedPathDifference / weightSum);
    field[2 * i] = current * Math.cos(phase);
    field[2 * i + 1] = current * Math.sin(phase);
  }
  return field;
}

/**
 * Returns the mean of gain × distance³ over the table's outermost ring. Rim diffraction decays with the cube of the
 * distance.
 */
function computeEnvelopeCoefficient({ halfSize: half, samples }: FieldTable): number {
  const outer = (half - SPLINE_MARGIN) * SPLINE_STEP;
  const size = 2 * half + 1;
  let sum = 0;
  let count = 0;
  for (let j = 1; j < size - 1; j++) {
    for (let i = 1; i < size - 1; i++) {
      const distance = SPLINE_STEP * Math.sqrt((i - half) ** 2 + (j - half) ** 2);
      if (distance > outer || distance <= outer - RING_WIDTH) continue;
      const offset = 2 * (j * size + i);
      sum +=
        (evaluateAtSample(samples, size, offset) ** 2 + evaluateAtSample(samples, size, offset + 1) ** 2) *
        distance ** 3;
      count++;
    }
  }
  return sum / count;
}

/** Evaluates the spline at the sample at `offset`. */
function evaluateAtSample(samples: Float32Array, size: number, offset: number): number {
  let sum = 0;
  for (let row = -1; row <= 1; row++) {
    const rowOffset = offset + 2 * size * row;
    sum += (row === 0 ? 4 : 1) * (samples[rowOffset - 2] + 4 * samples[rowOffset] + samples[rowOffset + 2]);
  }
  return sum / 36;
}

/**
 * Solves the far field of a linear horn at its best focus by physical optics. `axis` is in the reflector frame.
 *
 * 1. Compute the currents that the horn induces on the paraboloid.
 * 2. Take their Fourier transform, which is the far field of a flat reflector in the plane of the rim.
 * 3. Correct to first order for the off-axis phase due to the dish depth, with a second transform of the currents
 * times the depth.
 * 4. Correct for the rim tilt, which makes the projection of the currents on each polarisation vary with direction.
 */
export function solveHorn(
  reflector: OffsetReflector,
  axis: Direction,
  component: PolarizationComponent,
): SolvedField {
  const { feed, errorRad } = findBestFocus(reflector, axis);
  const blur = BLUR_PER_RADIAN * errorRad;
  const half = computeTableHalfSize(reflector, blur);
  const { points, apply } = getDiscTransform(half, blur);
  const patches = computeSurfaceCurrents(reflector, feed, "linear", points);
  const field = computeApertureField(patches, axis, component);
  const planarField = apply(field);
  const coPolarField = component === "co" ? planarField : apply(computeApertureField(patches, axis, "co"));
  for (let i = 0; i < field.length; i++) field[i] *= points[i >> 1].x ** 2 + points[i >> 1].y ** 2 - 1;
  const depthField = apply(field);

  const tilt = computeRimTilt(reflector);
  const depth = reflector.diameter ** 2 / (16 * reflector.focalLength);
  const step = SPLINE_STEP / reflector.diameter;
  const computeProjection = (u: number, v: number, w: number) =>
    -(component === "co" ? u : v) * (u / (1 + w) + tilt);
  const axisProjection = computeProjection(axis.u, axis.v, axis.w);
  const samples = new Float32Array(planarField.length);
  for (let j = -half, offset = 0; j <= half; j++) {
    for (let i = -half; i <= half; i++, offset += 2) {
      // Solves u² + v² + w² = 1 for the direction with u + tilt · w = `column`.
      const column = axis.u + tilt * axis.w + i * step;
      const discriminant = (1 + tilt * tilt) * (1 - (axis.v + j * step) ** 2) - column * column;
      const w = Math.max(0, (tilt * column + Math.sqrt(Math.max(0, discriminant))) / (1 + tilt * tilt));
      const phase = 2 * Math.PI * depth * (w - axis.w);
      const projectionDelta = computeProjection(column - tilt * w, axis.v + j * step, w) - axisProjection;
      samples[offset] =
        planarField[offset] - phase * depthField[offset + 1] + projectionDelta * coPolarField[offset];
      samples[offset + 1] =
        planarField[offset + 1] + phase * depthField[offset] + projectionDelta * coPolarField[offset + 1];
    }
  }
  const [size, axisOffset] = [2 * half + 1, samples.length / 2 - 1];
  return {
    halfSize: half,
    onAxis: [evaluateAtSample(samples, size, axisOffset), evaluateAtSample(samples, size, axisOffset + 1)],
    envelope: computeEnvelopeCoefficient({ halfSize: half, samples }),
    samples: () => samples,
  };
}
