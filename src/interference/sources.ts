import type { Pattern, PlanarPattern, RadialPattern } from "../antenna/patterns/pattern.js";
import { interpolateGain } from "../antenna/patterns/pattern.js";
import type { Direction } from "../base/direction.js";

/** A beam as a source of power. */
export interface Source<Shape extends Pattern = Pattern> {
  readonly axis: Direction;
  readonly pattern: Shape;
  readonly widthRad: number;
  /** On-axis power density, in units common to all sources. */
  readonly strength: number;
}

/** Radial beams that share a gain table, as flat rows of u, v, w, table steps per chord, and strength. */
export type PackedSources = readonly number[];
export const SOURCE_STRIDE = 5;

/** Packs the elements of `sources` at `indices`, with their strengths relative to `unitStrength`. */
export function packSources(
  sources: readonly Source[],
  indices: readonly number[],
  unitStrength = 1,
): PackedSources {
  const packed = new Array<number>(SOURCE_STRIDE * indices.length);
  for (let k = 0, i = 0; k < indices.length; k++, i += SOURCE_STRIDE) {
    const { axis, pattern, strength } = sources[indices[k]] as Source<RadialPattern>;
    packed[i] = axis.u;
    packed[i + 1] = axis.v;
    packed[i + 2] = axis.w;
    packed[i + 3] = pattern.table.stepsPerChord / pattern.widening;
    packed[i + 4] = strength / unitStrength;
  }
  return packed;
}

/** Returns the summed power of `sources` toward (`u`, `v`, `w`). This is the hot loop. */
export function sumPowerToward(
  gains: Float64Array,
  sources: PackedSources,
  u: number,
  v: number,
  w: number,
): number {
  let power = 0;
  for (let i = 0; i < sources.length; i += SOURCE_STRIDE) {
    const du = u - sources[i];
    const dv = v - sources[i + 1];
    const dw = w - sources[i + 2];
    power += sources[i + 4] * interpolateGain(gains, Math.sqrt(du * du + dv * dv + dw * dw) * sources[i + 3]);
  }
  return power;
}

/** Writes each source's power toward (`u`, `v`, `w`), multiplied by `scale`, into `out` starting at `offset`. */
export type PowerWriter = (
  u: number,
  v: number,
  w: number,
  scale: number,
  out: Float64Array,
  offset: number,
) => void;

/** Creates a `PowerWriter` for `sources` of any pattern and beamwidth. */
export function createPowerWriter(sources: readonly Source[]): PowerWriter {
  const radial: number[] = [];
  const planar: number[] = [];
  for (let i = 0; i < sources.length; i++) (sources[i].pattern.kind === "radial" ? radial : planar).push(i);
  const packed = packSources(sources, radial);
  const tables = radial.map((i) => (sources[i] as Source<RadialPattern>).pattern.table.gains);
  return (u, v, w, scale, out, offset) => {
    for (let k = 0, i = 0; k < radial.length; k++, i += SOURCE_STRIDE) {
      const du = u - packed[i];
      const dv = v - packed[i + 1];
      const dw = w - packed[i + 2];
      const gain = interpolateGain(tables[k], Math.sqrt(du * du + dv * dv + dw * dw) * packed[i + 3]);
      out[offset + radial[k]] = scale * packed[i + 4] * gain;
    }
    for (let k = 0; k < planar.length; k++) {
      const { pattern, strength } = sources[planar[k]] as Source<PlanarPattern>;
      out[offset + planar[k]] = scale * strength * pattern.computeGain(u, v);
    }
  };
}
