import { radians } from "../../base/units.js";
import type { OffsetReflector } from "./offset-geometry.js";
import { createFarField, type SolvedBeam, solveBeam } from "./solver.js";

/** The solved radius in λ/D (25 nominal beamwidths), limited to `MAX_ANGLE_RAD`. */
const SOLVED_RADIUS = 30.6;
const MAX_ANGLE_RAD = radians(45);
/** A lobe is about λ/D wide. */
const SAMPLES_PER_LOBE = 6;
/** Azimuth samples over 180°. The other half follows by symmetry. */
const AZIMUTH_COUNT = 6;
/** The sample offsets of the interpolation stencil. */
const STENCIL_OFFSETS = [-5, -4, -3, -2, -1, 0, 1, 2, 3, 4, 5, 6];

/**
 * Solves the beam of a linear feed. `pattern` is the relative co-polar gain averaged over azimuth, valid up to
 * `endRad`.
 */
export function computeAveragedPattern(
  reflector: OffsetReflector,
  sampling = 1,
): SolvedBeam & { pattern: (offAxisRad: number) => number; endRad: number } {
  const field = createFarField(reflector, "linear", sampling);
  const endRad = Math.min(SOLVED_RADIUS / reflector.diameter, MAX_ANGLE_RAD);
  const stepRad = 1 / (SAMPLES_PER_LOBE * sampling * reflector.diameter);
  const azimuthCount = AZIMUTH_COUNT * sampling;
  const samples = Array.from({ length: Math.ceil(endRad / stepRad) + STENCIL_OFFSETS.length }, (_, i) => {
    let sum = 0;
    for (let step = 0.5; step < azimuthCount; step++) {
      const [sine, azimuthRad] = [Math.sin(i * stepRad), (Math.PI * step) / azimuthCount];
      sum += field(sine * Math.cos(azimuthRad), sine * Math.sin(azimuthRad)).co;
    }
    return sum;
  });
  // An aperture's power pattern is band-limited, so Lagrange interpolation is accurate even in the nulls.
  const interpolateGain = (offAxisRad: number) => {
    const fractionalIndex = offAxisRad / stepRad;
    const lowerIndex = Math.floor(fractionalIndex);
    let sum = 0;
    for (const i of STENCIL_OFFSETS) {
      let term = samples[Math.abs(lowerIndex + i)];
      for (const j of STENCIL_OFFSETS) if (j !== i) term *= (fractionalIndex - lowerIndex - j) / (i - j);
      sum += term;
    }
    return Math.max(Number.EPSILON, sum / samples[0]);
  };
  return { ...solveBeam(reflector, "linear", sampling), pattern: interpolateGain, endRad };
}
