import type { Direction } from "../../base/direction.js";
import { MIN_GAIN } from "../patterns/pattern.js";
import { evaluateSpline, evaluateSplinePower, SPLINE_MARGIN, SPLINE_STEP } from "../patterns/spline.js";
import { type OffsetReflector, type ReflectorFrame, toReflectorFrame } from "../reflector/offset-geometry.js";
import { getHornFieldGrid } from "./horn-field-grid.js";
import { computeRimTilt, type PolarizationComponent, type SolvedField, solveHorn } from "./horn-solver.js";

/** The gain of one polarisation component, relative to the on-axis co-polar gain. Distances are in table steps. */
class ComponentGain {
  private samples: Float32Array | null = null;
  private parts: Float32Array[] | null = null;
  private readonly halfSize: number;
  readonly maxRadiusSquared: number;
  private readonly envelope: number;

  constructor(
    private readonly field: SolvedField,
    private readonly scale: number,
  ) {
    this.halfSize = field.halfSize;
    this.maxRadiusSquared = (field.halfSize - SPLINE_MARGIN) ** 2;
    this.envelope = (scale * field.envelope) / SPLINE_STEP ** 3;
  }

  computeEnvelope(squaredSteps: number): number {
    return this.envelope / (squaredSteps * Math.sqrt(squaredSteps));
  }

  at(east: number, north: number): number {
    const distanceSquared = east * east + north * north;
    if (distanceSquared > this.maxRadiusSquared) return this.computeEnvelope(distanceSquared);
    this.samples ??= this.field.samples();
    const { halfSize } = this;
    return (
      this.scale * evaluateSplinePower(this.samples, 2 * halfSize + 1, halfSize + east, halfSize + north) +
      MIN_GAIN
    );
  }

  /** Returns the real and imaginary parts of the field. The envelope has zero phase. */
  interpolateField(east: number, north: number): [number, number] {
    const gain = this.at(east, north);
    if (!this.samples || east * east + north * north > this.maxRadiusSquared) return [Math.sqrt(gain), 0];
    const { halfSize, samples } = this;
    this.parts ??= [0, 1].map((part) => samples.filter((_, i) => i % 2 === part));
    const [re, im] = this.parts.map((part) =>
      evaluateSpline(part, 2 * halfSize + 1, halfSize + east, halfSize + north),
    );
    return [Math.sqrt(this.scale) * re, Math.sqrt(this.scale) * im];
  }
}

/** The pattern of one horn on its reflector, for directions in the satellite frame. */
export class HornPattern {
  readonly kind = "planar";
  /** The on-axis gain relative to isotropic. */
  readonly axisGain: number;
  /** The angular radius of the solved pattern. The envelope applies beyond it. */
  readonly solvedToRad: number;
  private readonly co: ComponentGain;
  private cross: ComponentGain | null = null;
  /** The affine map from (u, v, w) to the two table coordinates: three coefficients and a constant for each. */
  private readonly tableTransform: Float64Array;
  private readonly axisU: number;
  private readonly axisV: number;
  private readonly stepsSquared: number;

  /** `solveField` returns the field of a beam north of the boresight. It is mirrored if `isSouth` is true. */
  constructor(
    reflector: OffsetReflector,
    { east, north, boresight }: ReflectorFrame,
    axis: Direction,
    isSouth: boolean,
    private readonly solveField: (component: PolarizationComponent) => SolvedField,
  ) {
    const field = solveField("co");
    this.axisGain = field.onAxis[0] ** 2 + field.onAxis[1] ** 2;
    this.co = new ComponentGain(field, 1 / this.axisGain);
    const steps = reflector.diameter / SPLINE_STEP;
    this.solvedToRad = (field.halfSize - SPLINE_MARGIN) / steps;
    this.axisU = axis.u;
    this.axisV = axis.v;
    this.stepsSquared = steps * steps;
    const parts = ["u", "v", "w"] as const;
    const rows = [
      parts.map((part) => steps * (east[part] + computeRimTilt(reflector) * boresight[part])),
      parts.map((part) => (isSouth ? -steps : steps) * north[part]),
    ];
    this.tableTransform = Float64Array.from(
      rows.flatMap(([u, v, w]) => [u, v, w, -(u * axis.u + v * axis.v + w * axis.w)]),
    );
  }

  private toward(gain: ComponentGain, u: number, v: number): number {
    // Fast path: most interferers in a large plan are distant, and the envelope needs only the distance in (u, v).
    const du = u - this.axisU;
    const dv = v - this.axisV;
    const squaredSteps = this.stepsSquared * (du * du + dv * dv);
    if (squaredSteps > gain.maxRadiusSquared) return gain.computeEnvelope(squaredSteps);
    const w = Math.sqrt(1 - u * u - v * v);
    const matrix = this.tableTransform;
    return gain.at(
      matrix[0] * u + matrix[1] * v + matrix[2] * w + matrix[3],
      matrix[4] * u + matrix[5] * v + matrix[6] * w + matrix[7],
    );
  }

  computeGain(u: number, v: number): number {
    return this.toward(this.co, u, v);
  }

  /** Returns the cross-polar component. It is solved lazily, because a single-polarisation plan never uses it. */
  private getCrossComponent(): ComponentGain {
    this.cross ??= new ComponentGain(this.solveField("cross"), 1 / this.axisGain);
    return this.cross;
  }

  computeCrossGain(u: number, v: number): number {
    return this.toward(this.getCrossComponent(), u, v);
  }

  computeComplexField(u: number, v: number): [number, number, number, number] {
    const [matrix, w] = [this.tableTransform, Math.sqrt(1 - u * u - v * v)];
    const [east, north] = [0, 4].map(
      (offset) => matrix[offset] * u + matrix[offset + 1] * v + matrix[offset + 2] * w + matrix[offset + 3],
    );
    return [
      ...this.co.interpolateField(east, north),
      ...this.getCrossComponent().interpolateField(east, north),
    ];
  }
}

/** The number of grid nodes that one interpolation uses. */
const MIN_NODE_COUNT = 16;

/** A beam axis and the frame of its reflector, both in the satellite frame. */
export interface BeamPointing {
  readonly axis: Direction;
  readonly frame: ReflectorFrame;
}

/**
 * Returns a factory of the patterns of `pointings`, which share one horn and reflector design. If interpolation would
 * solve at least as many grid nodes as there are beams, each beam is solved directly.
 */
export function createHornPatternFactory(
  reflector: OffsetReflector,
  pointings: readonly BeamPointing[],
  canInterpolate = true,
): (index: number) => HornPattern {
  const localAxes = pointings.map(({ axis, frame }) => toReflectorFrame(frame, axis));
  const mirroredAxes = localAxes.map(({ u, v, w }) => ({ u, v: Math.abs(v), w }));
  const grid = canInterpolate && pointings.length > MIN_NODE_COUNT ? getHornFieldGrid(reflector) : null;
  const interpolationGrid = grid && grid.countNodes(mirroredAxes) < pointings.length ? grid : null;
  return (i) =>
    new HornPattern(reflector, pointings[i].frame, pointings[i].axis, localAxes[i].v < 0, (component) =>
      interpolationGrid
        ? interpolationGrid.interpolateField(mirroredAxes[i], component)
        : solveHorn(reflector, mirroredAxes[i], component),
    );
}
