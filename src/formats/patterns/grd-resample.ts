import {
  type ComplexTable,
  interpolatePart,
  interpolatePower,
  removePhaseSlope,
} from "../../antenna/patterns/complex-table.js";
import { findPeak } from "../../antenna/patterns/lobe-search.js";
import type { ReflectorFrame } from "../../antenna/reflector/offset-geometry.js";
import { toReflectorFrame } from "../../antenna/reflector/offset-geometry.js";
import { createDirection, type Direction } from "../../base/direction.js";
import { InputError } from "../../base/input-error.js";
import { round } from "../../base/numbers.js";
import type { PatternGrid } from "../../base/site.js";
import { degrees, toDb } from "../../base/units.js";
import { gridMessages } from "../../i18n/catalogs/inputs/grids.js";
import type { SetField } from "./grd-field.js";

/**
 * Downsampling keeps at least this many samples per beamwidth. Input files need at least `MIN_SAMPLES_PER_BEAMWIDTH`.
 */
const TARGET_SAMPLES_PER_BEAMWIDTH = 6;
const MIN_SAMPLES_PER_BEAMWIDTH = 2;
/** Maximum steps on each side of the axis: 20 beamwidths of a fine grid. */
const MAX_HALF_STEPS = 120;
/** Maximum separation of two points on the Earth, in direction cosines. */
const MAX_HALF_EXTENT = 0.33;
/** A lower peak is treated as a relative level, not an absolute gain. */
const MIN_PEAK_GAIN_DBI = 10;
const MAX_PEAK_GAIN_DBI = 100;
const CARDINAL_DIRECTIONS = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

/** Converts a direction from the file frame to the satellite frame. */
function fromFrame({ east, north, boresight }: ReflectorFrame, { u, v, w }: Direction): Direction {
  const getComponent = (key: keyof Direction) => u * east[key] + v * north[key] + w * boresight[key];
  return { u: getComponent("u"), v: getComponent("v"), w: getComponent("w") };
}

/** Returns the smaller half-power width around the peak in direction cosines, or null if it extends beyond the grid. */
function findMinBeamwidth(getGain: (du: number, dv: number) => number, step: number): number | null {
  const radii = CARDINAL_DIRECTIONS.map(([east, north]) => {
    let radius = step;
    while (getGain(east * radius, north * radius) > 1 / 2) radius += Math.max(step, radius / 50);
    return Number.isNaN(getGain(east * radius, north * radius)) ? Number.NaN : radius;
  });
  return Math.min(radii[0] + radii[2], radii[1] + radii[3]) || null;
}

/** Returns the step counts from `origin`, the strongest sample, to the west, south, east and north edges of the set. */
function computeExtent(field: SetField, frame: ReflectorFrame, origin: Direction, step: number): number[] {
  const extent = [0, 0, 0, 0];
  for (let sample = 0; sample < field.co.values.length / 2; sample++) {
    if (Number.isNaN(field.co.values[2 * sample])) continue;
    const { u, v } = fromFrame(frame, field.getDirection(sample));
    [origin.u - u, origin.v - v, u - origin.u, v - origin.v].forEach((distance, side) => {
      extent[side] = Math.max(extent[side], distance);
    });
  }
  return extent.map((distance) =>
    Math.min(MAX_HALF_STEPS, Math.floor(Math.min(distance, MAX_HALF_EXTENT) / step + 1e-3)),
  );
}

/**
 * Resamples `field` onto a square grid in satellite (u, v), centered on the beam peak. `frame` holds the file's axes.
 * An axis-aligned (u, v) set keeps its original samples.
 */
export function resampleSet(
  field: SetField,
  frame: ReflectorFrame,
  name: string,
): { axis: Direction; grid: PatternGrid } {
  const origin = fromFrame(frame, field.getDirection(field.peakIndex));
  const getFractionalIndex = (du: number, dv: number) =>
    field.toGridIndex(toReflectorFrame(frame, createDirection(origin.u + du, origin.v + dv)));
  const maxSamplePower = interpolatePower(field.co, ...getFractionalIndex(0, 0));
  if (!(maxSamplePower > 0 && toDb(maxSamplePower) < MAX_PEAK_GAIN_DBI && origin.w > 0))
    throw new InputError(gridMessages.noBeam({ name }));
  const getGain = (du: number, dv: number) =>
    interpolatePower(field.co, ...getFractionalIndex(du, dv)) / maxSamplePower;
  const [minStep, maxStep] = field.steps;
  const width = findMinBeamwidth(getGain, minStep / 8);
  if (width === null) throw new InputError(gridMessages.noMainLobe({ name }));
  if (width < MIN_SAMPLES_PER_BEAMWIDTH * maxStep)
    throw new InputError(
      gridMessages.tooCoarse({ name, stepDeg: degrees(maxStep), widthDeg: degrees(width) }),
    );

  const peakU = findPeak((du) => getGain(du, 0), -maxStep, maxStep);
  const peakV = findPeak((dv) => getGain(peakU, dv), -maxStep, maxStep);
  const peakPower = maxSamplePower * getGain(peakU, peakV);
  const step = minStep * Math.max(1, Math.floor(width / TARGET_SAMPLES_PER_BEAMWIDTH / minStep));
  const [west, south, east, north] = computeExtent(field, frame, origin, step);
  const [columns, rows] = [west + east + 1, south + north + 1];
  const tables = [0, 1].map(() => ({ values: new Float64Array(2 * columns * rows), columns, rows }));
  for (let sample = 0; sample < columns * rows; sample++) {
    const fractionalIndex = getFractionalIndex(
      step * ((sample % columns) - west),
      step * (Math.floor(sample / columns) - south),
    );
    for (const component of [0, 1] as const) {
      tables[0].values[2 * sample + component] =
        interpolatePart(field.co, ...fractionalIndex, component) / Math.sqrt(peakPower);
      tables[1].values[2 * sample + component] =
        interpolatePart(field.cross, ...fractionalIndex, component) / Math.sqrt(peakPower);
    }
  }
  removePhaseSlope(tables);
  const [co, cross] = tables.map(({ values }: ComplexTable) =>
    Array.from(values, (value) => (Number.isNaN(value) ? null : round(value, 5))),
  );
  return {
    axis: createDirection(origin.u + peakU, origin.v + peakV),
    grid: {
      name,
      westU: round(-west * step - peakU, 10),
      southV: round(-south * step - peakV, 10),
      step: Number(step.toPrecision(10)),
      columns,
      co,
      ...(cross.some(Boolean) && { cross }),
      ...(toDb(peakPower) >= MIN_PEAK_GAIN_DBI && { peakGainDbi: round(toDb(peakPower), 4) }),
    },
  };
}
