import { memoize } from "../../base/cache.js";
import { computeSplineEmphasis, SPLINE_STEP } from "../patterns/spline.js";
import { type DiscPoint, gaussLegendre } from "../reflector/quadrature.js";

/**
 * The Fourier transform of a field on the unit disc, as a table of B-spline coefficients.
 *
 * 1. Divide the disc into north-south chords at the nodes of the Gauss-Chebyshev rule of the second kind, with
 * Gauss-Legendre points on each chord. This represents the rim exactly.
 * 2. Transform each chord along its length.
 * 3. Transform each row of the result across the chords.
 *
 * For n × n points and m × m directions this takes n·m·(n + m) products, against n²·m² for a direct sum.
 */
export interface DiscTransform {
  /** Ordered by chord from west to east, and from south to north within a chord. */
  readonly points: readonly DiscPoint[];
  /**
   * Transforms `field`, the field times the area at each point. Input and output interleave real and imaginary parts.
   */
  apply(field: Float64Array): Float64Array;
}

/** Quadrature points added to the number that the phase variation requires. */
const EXTRA_POINT_COUNT = 6;

/** Returns the cosines and sines of the positive `positions` for each direction index from 0 to `halfSize`. */
function createKernel(positions: readonly number[], halfSize: number): Float64Array {
  const kernel = new Float64Array(2 * positions.length * (halfSize + 1));
  positions.forEach((position, i) => {
    const emphasis = computeSplineEmphasis(position);
    for (let k = 0; k <= halfSize; k++) {
      kernel[2 * (k * positions.length + i)] = emphasis * Math.cos(Math.PI * SPLINE_STEP * k * position);
      kernel[2 * (k * positions.length + i) + 1] = emphasis * Math.sin(Math.PI * SPLINE_STEP * k * position);
    }
  });
  return kernel;
}

/**
 * Transforms one line. Positions and directions are symmetric about zero, so the line is split into even and odd
 * parts and each sum gives two directions. `inputOffset` and `outputOffset` are the centres of the two lines.
 */
function transformLine(
  kernel: Float64Array,
  evenOddParts: Float64Array,
  input: Float64Array,
  inputOffset: number,
  output: Float64Array,
  outputOffset: number,
  outputStride: number,
): void {
  const pairCount = evenOddParts.length / 4;
  for (let i = 0; i < pairCount; i++) {
    const positiveOffset = inputOffset + 2 * i;
    const negativeOffset = inputOffset - 2 * i - 2;
    evenOddParts[4 * i] = input[positiveOffset] + input[negativeOffset];
    evenOddParts[4 * i + 1] = input[positiveOffset + 1] + input[negativeOffset + 1];
    evenOddParts[4 * i + 2] = input[positiveOffset] - input[negativeOffset];
    evenOddParts[4 * i + 3] = input[positiveOffset + 1] - input[negativeOffset + 1];
  }
  for (let kernelOffset = 0, offset = 0; kernelOffset < kernel.length; offset += outputStride) {
    let evenRe = 0;
    let evenIm = 0;
    let oddRe = 0;
    let oddIm = 0;
    for (let i = 0; i < evenOddParts.length; i += 4, kernelOffset += 2) {
      evenRe += kernel[kernelOffset] * evenOddParts[i];
      evenIm += kernel[kernelOffset] * evenOddParts[i + 1];
      oddRe += kernel[kernelOffset + 1] * evenOddParts[i + 2];
      oddIm += kernel[kernelOffset + 1] * evenOddParts[i + 3];
    }
    output[outputOffset + offset] = evenRe - oddIm;
    output[outputOffset + offset + 1] = evenIm + oddRe;
    output[outputOffset - offset] = evenRe + oddIm;
    output[outputOffset - offset + 1] = evenIm - oddRe;
  }
}

function createDiscTransform(halfSize: number, pointCount: number): DiscTransform {
  const size = 2 * halfSize + 1;
  const rule = gaussLegendre(pointCount);
  const chords = Array.from({ length: pointCount }, (_, i) => {
    const angle = (Math.PI * (i + 1)) / (pointCount + 1);
    const [x, length] = [-Math.cos(angle), Math.sin(angle)];
    const area = (2 * Math.PI * length * length) / (pointCount + 1);
    return rule.map(({ at, weight }) => ({ x, y: length * (2 * at - 1), area: area * weight }));
  });
  const eastChords = chords.slice(pointCount / 2);
  const rowKernel = createKernel(
    eastChords.map(([{ x }]) => x),
    halfSize,
  );
  const chordKernels = eastChords.map((chord) =>
    createKernel(
      chord.slice(pointCount / 2).map(({ y }) => y),
      halfSize,
    ),
  );
  const evenOddParts = new Float64Array(2 * pointCount);
  const rows = new Float64Array(2 * size * pointCount);
  return {
    points: chords.flat(),
    apply(field) {
      for (let i = 0; i < pointCount; i++) {
        const kernel = chordKernels[Math.floor(Math.abs(i + 0.5 - pointCount / 2))];
        transformLine(
          kernel,
          evenOddParts,
          field,
          (2 * i + 1) * pointCount,
          rows,
          2 * (halfSize * pointCount + i),
          2 * pointCount,
        );
      }
      const table = new Float64Array(2 * size * size);
      for (let row = 0; row < size; row++)
        transformLine(
          rowKernel,
          evenOddParts,
          rows,
          (2 * row + 1) * pointCount,
          table,
          2 * (row * size + halfSize),
          2,
        );
      return table;
    },
  };
}

const memoizedDiscTransform = memoize(32, createDiscTransform);

/**
 * Returns the cached transform for a table that extends `halfSize` steps from its centre, and a field with a ray
 * aberration of `blur` λ/D.
 */
export function getDiscTransform(halfSize: number, blur: number): DiscTransform {
  const phaseRad = Math.PI * (halfSize * SPLINE_STEP + blur);
  const pointCount = 4 * Math.ceil((phaseRad / 2 + EXTRA_POINT_COUNT) / 4);
  return memoizedDiscTransform(halfSize, pointCount);
}
