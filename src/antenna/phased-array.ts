import { memoize } from "../base/cache.js";
import type { Direction } from "../base/direction.js";
import { GridPowerCache } from "./patterns/grid-power-cache.js";
import { type Directions, type GainFactors, MIN_GAIN } from "./patterns/pattern.js";
import { besselLambda } from "./patterns/pedestal.js";
import { computeSplineEmphasis, evaluateSpline, SPLINE_MARGIN } from "./patterns/spline.js";

/** A circular aperture of elements on a hexagonal grid, with one element at the centre. Lengths are in wavelengths. */
export interface ArrayAperture {
  readonly diameter: number;
  readonly pitch: number;
  /** The exponent of the parabolic taper on a pedestal. */
  readonly rolloff: number;
  readonly edgeTaperDb: number;
}

const ROW_SPACING = Math.sqrt(3) / 2;
/** The step of the array factor's table, in λ/D. The spline's ripple is then below 0.005 dB, so sums of beams are smooth. */
const TABLE_STEP = 0.25;

/** Returns the elements of the north-east quadrant, row by row. `copies` counts an element and its mirror images. */
export function listQuadrantElements({ diameter, pitch }: Pick<ArrayAperture, "diameter" | "pitch">) {
  const radius = diameter / 2;
  return Array.from({ length: Math.floor(radius / (ROW_SPACING * pitch)) + 1 }, (_, row) => {
    const y = row * ROW_SPACING * pitch;
    const shift = (row % 2) / 2;
    const length = Math.floor(Math.sqrt(Math.max(0, radius ** 2 - y ** 2)) / pitch - shift + 1e-9) + 1;
    const elements = Array.from({ length }, (_, i) => ({
      x: (i + shift) * pitch,
      copies: (i + shift > 0 ? 2 : 1) * (row > 0 ? 2 : 1),
    }));
    return { y, elements };
  });
}

/** Returns the table position of an offset of `periods`, folded into the tabulated half period. */
function toTablePosition(periods: number, stepsPerPeriod: number): number {
  return SPLINE_MARGIN + Math.abs(periods - Math.floor(periods + 0.5)) * stepsPerPeriod;
}

/** Returns the contribution to `count` table samples of an element pair `position` diameters from the centre. */
function computePhasors(position: number, count: number): Float64Array {
  const emphasis = computeSplineEmphasis(2 * position, TABLE_STEP);
  const phasors = new Float64Array(count);
  for (let i = 0; i < count; i++)
    phasors[i] = emphasis * Math.cos(2 * Math.PI * position * TABLE_STEP * (i - SPLINE_MARGIN));
  return phasors;
}

/** Adds `source` times `weight` to `target`, starting at `offset`. */
function addScaled(target: Float64Array, offset: number, weight: number, source: Float64Array): void {
  for (let i = 0; i < source.length; i++) target[offset + i] += weight * source[i];
}

/**
 * The sum over the array elements, as a voltage normalised to 1 on the beam axis.
 *
 * The sum has period 2/p in u and 2/(√3 p) in v, and is symmetric about both axes. One table of a quarter period
 * therefore covers every beam of one width, including the grating lobes.
 */
export class ArrayFactor {
  readonly samples: Float32Array;
  readonly columnCount: number;
  /** Table steps per period, and periods per unit of u and v. */
  private readonly stepsPerPeriodU: number;
  private readonly stepsPerPeriodV: number;
  private readonly periodsPerU: number;
  private readonly periodsPerV: number;
  /** Normalises the table to 1 on the beam axis. */
  readonly scale: number = 1;
  private readonly gridCache = new GridPowerCache(this);

  constructor(aperture: ArrayAperture) {
    const { diameter, pitch, rolloff, edgeTaperDb } = aperture;
    const step = TABLE_STEP / diameter;
    this.periodsPerU = pitch / 2;
    this.periodsPerV = pitch * ROW_SPACING;
    this.stepsPerPeriodU = 1 / (this.periodsPerU * step);
    this.stepsPerPeriodV = 1 / (this.periodsPerV * step);
    const [columns, rows] = [this.stepsPerPeriodU, this.stepsPerPeriodV].map(
      (steps) => Math.ceil(steps / 2) + 2 * SPLINE_MARGIN + 1,
    );
    const pedestal = 10 ** (-edgeTaperDb / 20);
    const sums = new Float64Array(columns * rows);
    const rowSums = new Float64Array(columns);
    // Alternate rows have their elements at the same x.
    const phasorsByX = new Map<number, Float64Array>();
    const getPhasors = (x: number) => {
      const phasors = phasorsByX.get(x) ?? computePhasors(x / diameter, columns);
      phasorsByX.set(x, phasors);
      return phasors;
    };
    for (const { y, elements } of listQuadrantElements(aperture)) {
      rowSums.fill(0);
      for (const { x, copies } of elements) {
        const parabola = Math.max(0, 1 - (4 * (x * x + y * y)) / diameter ** 2);
        const weight = copies * (pedestal + (1 - pedestal) * parabola ** rolloff);
        addScaled(rowSums, 0, weight, getPhasors(x));
      }
      const phasors = computePhasors(y / diameter, rows);
      for (let j = 0; j < rows; j++) addScaled(sums, j * columns, phasors[j], rowSums);
    }
    this.samples = new Float32Array(sums);
    this.columnCount = columns;
    this.scale = 1 / this.at(0, 0);
  }

  /** Returns the fractional table column of the offset `du` from the beam axis. */
  toColumn(du: number): number {
    return toTablePosition(du * this.periodsPerU, this.stepsPerPeriodU);
  }

  toRow(dv: number): number {
    return toTablePosition(dv * this.periodsPerV, this.stepsPerPeriodV);
  }

  /** Returns the voltage at the offset (`du`, `dv`) from the beam axis. */
  at(du: number, dv: number): number {
    return this.scale * evaluateSpline(this.samples, this.columnCount, this.toColumn(du), this.toRow(dv));
  }

  /** Returns the squared voltage of the beam along (`axisU`, `axisV`), either cached or written into `scratch`. */
  getPowers({ us, vs, grid }: Directions, axisU: number, axisV: number, scratch: Float32Array): Float32Array {
    if (grid) return this.gridCache.getPowers(grid, axisU, axisV, scratch);
    const { samples, columnCount, scale, periodsPerU, periodsPerV, stepsPerPeriodU, stepsPerPeriodV } = this;
    for (let i = 0; i < us.length; i++) {
      const column = toTablePosition((us[i] - axisU) * periodsPerU, stepsPerPeriodU);
      const row = toTablePosition((vs[i] - axisV) * periodsPerV, stepsPerPeriodV);
      const voltage = scale * evaluateSpline(samples, columnCount, column, row);
      scratch[i] = voltage * voltage;
    }
    return scratch;
  }
}

export const getArrayFactor = memoize(
  16,
  (aperture: ArrayAperture): ArrayFactor => new ArrayFactor(aperture),
);

/** An array element: a uniform disc with diameter `pitch`, pointed at the array boresight. */
export class ArrayElement {
  // Consecutive calls from different beams use the same direction, so the last result is cached.
  private lastU = Number.NaN;
  private lastV = Number.NaN;
  private lastGain = Number.NaN;
  private readonly gainsByBatch = new WeakMap<Directions, number[]>();

  constructor(
    private readonly pitch: number,
    private readonly boresight: Direction,
  ) {}

  /** Returns x = π p sin θ. The element's main lobe ends at x = 3.83. */
  computeArgument(u: number, v: number): number {
    const cosine =
      this.boresight.u * u + this.boresight.v * v + this.boresight.w * Math.sqrt(1 - u * u - v * v);
    return Math.PI * this.pitch * Math.sqrt(Math.max(0, 1 - cosine * cosine));
  }

  /** Returns (2 J1(x)/x)², the gain relative to the boresight. */
  computeGain(u: number, v: number): number {
    if (u !== this.lastU || v !== this.lastV) {
      this.lastU = u;
      this.lastV = v;
      this.lastGain = besselLambda(1, this.computeArgument(u, v)) ** 2;
    }
    return this.lastGain;
  }

  getGains(directions: Directions): readonly number[] {
    let gains = this.gainsByBatch.get(directions);
    if (!gains) {
      const { us, vs } = directions;
      gains = us.slice();
      for (let i = 0; i < gains.length; i++) gains[i] = this.computeGain(us[i], vs[i]);
      this.gainsByBatch.set(directions, gains);
    }
    return gains;
  }
}

/**
 * The pattern of one array beam: the array factor, translated in (u, v) to the beam axis, times the element pattern.
 */
export class ArrayPattern {
  readonly kind = "planar";
  /** The gain on the beam axis, relative to a beam on the boresight. */
  readonly scanGain: number;
  readonly factors: GainFactors;
  private readonly axisU: number;
  private readonly axisV: number;

  constructor(
    private readonly factor: ArrayFactor,
    private readonly element: ArrayElement,
    axis: Direction,
  ) {
    this.axisU = axis.u;
    this.axisV = axis.v;
    this.scanGain = element.computeGain(axis.u, axis.v);
    this.factors = {
      scale: 1 / this.scanGain,
      getCommonFactor: (directions) => element.getGains(directions),
      getOwnFactor: (directions, scratch) => factor.getPowers(directions, this.axisU, this.axisV, scratch),
    };
  }

  computeGain(u: number, v: number): number {
    const voltage = this.factor.at(u - this.axisU, v - this.axisV);
    return (voltage * voltage * this.element.computeGain(u, v)) / this.scanGain + MIN_GAIN;
  }

  computeComplexField(u: number, v: number): [number, number, number, number] {
    const voltage = this.factor.at(u - this.axisU, v - this.axisV);
    const element = besselLambda(1, this.element.computeArgument(u, v));
    return [(voltage * element) / Math.sqrt(this.scanGain), 0, 0, 0];
  }
}

/** The sine of the Earth's angular radius from the orbit: 6,378.137 km / 42,164.17 km. */
const EARTH_SINE = 0.151_269;
/** With east-west rows, the six nearest grating lobes are north, south, and at 60° to those directions. */
const LOBE_AZIMUTHS_RAD = [1, 3, 5, 7, 9, 11].map((sixths) => (sixths * Math.PI) / 6);

/**
 * Returns the maximum pitch, in wavelengths, that keeps a beam's grating lobes `widthRad` outside the Earth's limb.
 * The lobes are 2/(√3 p) from the beam axis in (u, v).
 */
export function computeMaxPitch({ u, v }: Direction, widthRad: number): number {
  const limbRadius = EARTH_SINE + widthRad;
  const distances = LOBE_AZIMUTHS_RAD.map((azimuth) => {
    const projection = u * Math.cos(azimuth) + v * Math.sin(azimuth);
    return (
      Math.sqrt(Math.max(0, limbRadius * limbRadius - u * u - v * v + projection * projection)) - projection
    );
  });
  return 2 / (Math.sqrt(3) * Math.max(...distances));
}
