import { MIN_GAIN } from "../antenna/patterns/pattern.js";
import assembled from "./simd.json";
import { type PackedSources, SOURCE_STRIDE } from "./sources.js";

/** Number of directions per batch. The memory layout of simd.wat depends on this value. */
export const BATCH_SIZE = 1024;

/** Direction buffers, of which the first `count` entries are valid. */
export interface DirectionBatch {
  readonly u: Float64Array;
  readonly v: Float64Array;
  readonly w: Float64Array;
  count: number;
}

export function createEmptyBatch(size: number): DirectionBatch {
  return { u: new Float64Array(size), v: new Float64Array(size), w: new Float64Array(size), count: 0 };
}

/** The kernels of simd.wat. Each requires at least one beam or term, and writes one value per direction into `out`. */
export interface SimdKernels {
  power(sources: PackedSources, batch: DirectionBatch, out: Float64Array): void;
  /** Evaluates a polynomial with `order` terms per axis, over `box` in (u, v) scaled to ±1. */
  polynomial(
    terms: Float64Array,
    order: number,
    box: readonly number[],
    batch: DirectionBatch,
    out: Float64Array,
  ): void;
}

type WasmKernel = (bytes: number, first: number, end: number, last: number) => void;

const [RESULTS_OFFSET, TABLE_OFFSET] = [3 * BATCH_SIZE, 4 * BATCH_SIZE];
const FLOATS_PER_PAGE = 16_384;
let compiledModule: WebAssembly.Module | undefined;

function instantiateModule(floatCount: number) {
  try {
    compiledModule ??= new WebAssembly.Module(
      Uint8Array.from(atob(assembled.base64), (byte) => byte.charCodeAt(0)),
    );
    const memory = new WebAssembly.Memory({ initial: Math.ceil(floatCount / FLOATS_PER_PAGE) });
    const loops = new WebAssembly.Instance(compiledModule, { js: { memory } }).exports;
    return {
      memory: new Float32Array(memory.buffer),
      loops: loops as Record<"addPower" | "polynomial", WasmKernel>,
    };
  } catch {
    return null;
  }
}

/**
 * Creates the kernels for `gains`. Returns null if WebAssembly SIMD is unavailable or blocked by a content security
 * policy.
 */
export function createSimdKernels(gains: Float64Array, maxBeamCount: number): SimdKernels | null {
  const start = TABLE_OFFSET + gains.length + 1;
  const instance = instantiateModule(start + Math.max(BATCH_SIZE, maxBeamCount * SOURCE_STRIDE));
  if (!instance) return null;
  const { memory, loops } = instance;
  // The square of a smaller gain could be subnormal, which is slow to compute with.
  for (let i = 0; i < gains.length; i++) memory[TABLE_OFFSET + i] = gains[i] ** 2 < MIN_GAIN ? 0 : gains[i];

  return {
    power(sources, { u, v, w, count }, out) {
      // Offsets from the first direction preserve f32 precision for nearby directions.
      const [u0, v0, w0] = [u[0], v[0], w[0]];
      for (let i = 0; i < count; i++) {
        memory[i] = u[i] - u0;
        memory[BATCH_SIZE + i] = v[i] - v0;
        memory[2 * BATCH_SIZE + i] = w[i] - w0;
      }
      for (let i = 0; i < sources.length; i += SOURCE_STRIDE) {
        memory[start + i] = sources[i] - u0;
        memory[start + i + 1] = sources[i + 1] - v0;
        memory[start + i + 2] = sources[i + 2] - w0;
        memory[start + i + 3] = sources[i + 3];
        memory[start + i + 4] = sources[i + 4];
      }
      memory.fill(MIN_GAIN, RESULTS_OFFSET, RESULTS_OFFSET + count);
      loops.addPower(4 * count, 4 * start, 4 * (start + sources.length), gains.length - 1);
      out.set(memory.subarray(RESULTS_OFFSET, RESULTS_OFFSET + count));
    },
    polynomial(terms, order, [left, bottom, right, top], { u, v, count }, out) {
      for (let i = 0; i < count; i++) {
        memory[i] = (2 * u[i] - left - right) / (right - left);
        memory[BATCH_SIZE + i] = (2 * v[i] - bottom - top) / (top - bottom);
      }
      memory.set(terms, start);
      loops.polynomial(4 * count, 4 * start, 4 * (start + terms.length), 4 * order);
      out.set(memory.subarray(RESULTS_OFFSET, RESULTS_OFFSET + count));
    },
  };
}
