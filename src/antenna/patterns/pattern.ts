import { chordToAngleRad, type Direction } from "../../base/direction.js";
import { radians } from "../../base/units.js";

const STEPS_PER_BEAMWIDTH = 256;
/** A floor on gains, which prevents division by zero. */
export const MIN_GAIN = 1e-20;

/** A pattern tabulated against the chord from its axis. */
export interface GainTable {
  /** Signed voltage gains. Unlike power, they can be interpolated linearly through a null. */
  readonly gains: Float64Array;
  readonly stepsPerChord: number;
}

/** Tabulates `pattern` up to `maxChord`. A lookup is much faster than evaluating it for each point and beam. */
export function createGainTable(
  pattern: (offAxisRad: number) => number,
  beamwidthDeg: number,
  maxChord: number,
): GainTable {
  const stepsPerChord = STEPS_PER_BEAMWIDTH / radians(beamwidthDeg);
  const computeMagnitude = (steps: number) => Math.sqrt(pattern(chordToAngleRad(steps / stepsPerChord)));
  const gains = new Float64Array(Math.ceil(maxChord * stepsPerChord) + 2);
  gains[0] = computeMagnitude(0);
  for (let i = 1, sign = 1; i < gains.length; i++) {
    const previousMagnitude = Math.abs(gains[i - 1]);
    const magnitude = computeMagnitude(i);
    // An extrapolated zero crossing may be a step in an envelope, so the predicted null is evaluated too.
    const mayCrossZero = i > 1 && sign * (2 * gains[i - 1] - gains[i - 2]) < magnitude / 2 && magnitude > 0;
    if (
      mayCrossZero &&
      computeMagnitude(i - magnitude / (previousMagnitude + magnitude)) <
        Math.min(previousMagnitude, magnitude) / 2
    )
      sign = -sign;
    gains[i] = sign * magnitude;
  }
  return { gains, stepsPerChord };
}

/** Interpolates the power gain at `steps` table steps from the axis. */
export function interpolateGain(gains: Float64Array, steps: number): number {
  const lowerIndex = steps | 0;
  if (lowerIndex >= gains.length - 1) return gains[gains.length - 1] ** 2 + MIN_GAIN;
  const voltage = gains[lowerIndex] + (steps - lowerIndex) * (gains[lowerIndex + 1] - gains[lowerIndex]);
  return voltage * voltage + MIN_GAIN;
}

/** A circular beam, whose gain depends only on the off-axis angle. Many beams can share one table. */
export interface RadialPattern {
  readonly kind: "radial";
  readonly table: GainTable;
  /** The ratio of the beam's width to the tabulated pattern's. */
  readonly widening: number;
}

/** A batch of directions (u, v). It must not change once a pattern has seen it. */
export interface Directions {
  readonly us: readonly number[];
  readonly vs: readonly number[];
  /** Present if the directions are every pair of these coordinates, as one row per v. */
  readonly grid?: DirectionGrid;
}

export interface DirectionGrid {
  readonly us: Float64Array;
  readonly vs: Float64Array;
}

export function createGridDirections(grid: DirectionGrid): Directions {
  const [us, vs] = [[] as number[], [] as number[]];
  for (let j = 0; j < grid.vs.length; j++) {
    for (let i = 0; i < grid.us.length; i++) {
      us.push(grid.us[i]);
      vs.push(grid.vs[j]);
    }
  }
  return { us, vs, grid };
}

/** A beam's gain over a batch of directions, as the product of three factors. */
export interface GainFactors {
  readonly scale: number;
  /** Returns the factor that all beams of the antenna have in common. */
  getCommonFactor(directions: Directions): readonly number[];
  /** Returns the beam's own factor, either cached or written into `scratch`. */
  getOwnFactor(directions: Directions, scratch: Float32Array): Float32Array;
}

/** A beam of arbitrary shape. (u, v) is a direction in the satellite frame, not an offset from the beam axis. */
export interface PlanarPattern {
  readonly kind: "planar";
  computeGain(u: number, v: number): number;
  /** Present if the gain is such a product, which makes a batch much faster. */
  readonly factors?: GainFactors;
  /** Returns the cross-polar gain. If absent, the antenna's XPD applies in every direction. */
  computeCrossGain?(u: number, v: number): number;
  /**
   * Returns the real and imaginary parts of the co-polar field, then of the cross-polar field. Their squared
   * magnitudes are the gains.
   */
  computeComplexField?(u: number, v: number): readonly number[];
}

/** A beam's power gains, relative to its on-axis co-polar gain. */
export type Pattern = RadialPattern | PlanarPattern;

/** Returns the relative gain in the direction (`u`, `v`, `w`) of a beam with `pattern` and `axis`. */
export function computeRelativeGain(
  pattern: Pattern,
  axis: Direction,
  u: number,
  v: number,
  w: number,
): number {
  if (pattern.kind === "planar") return pattern.computeGain(u, v);
  const du = u - axis.u;
  const dv = v - axis.v;
  const dw = w - axis.w;
  const { gains, stepsPerChord } = pattern.table;
  return interpolateGain(gains, (Math.sqrt(du * du + dv * dv + dw * dw) * stepsPerChord) / pattern.widening);
}

export function getGainFactors(pattern: Pattern): GainFactors | undefined {
  return pattern.kind === "planar" ? pattern.factors : undefined;
}

/**
 * The batched kernel. Returns a beam's relative gain toward each of `directions`, apart from the scale and the common
 * factor of `getGainFactors`. The result is either cached or written into `scratch`.
 */
export function computeOwnGains(
  pattern: Pattern,
  axis: Direction,
  directions: Directions,
  scratch: Float32Array,
): Float32Array {
  const factors = getGainFactors(pattern);
  if (factors) return factors.getOwnFactor(directions, scratch);
  const { us, vs } = directions;
  for (let i = 0; i < us.length; i++)
    scratch[i] = computeRelativeGain(pattern, axis, us[i], vs[i], Math.sqrt(1 - us[i] ** 2 - vs[i] ** 2));
  return scratch;
}
