import { round } from "../base/numbers.js";
import { degrees, radians, toDb } from "../base/units.js";
import type { Antenna } from "./antenna.js";
import { findHalfPowerPoint, findHighestLobe } from "./patterns/lobe-search.js";
import type { OffsetReflector } from "./reflector/offset-geometry.js";
import { createFarField, type SolvedBeam } from "./reflector/solver.js";

const SEARCH_SAMPLES_PER_BEAMWIDTH = 40;
const SEARCH_RANGE_BEAMWIDTHS = 30;

/**
 * Returns the actual half-power beamwidth and highest side lobe of a pattern. `sideLobeDb` is null if the pattern
 * decreases monotonically.
 */
export function measureBeamShape({ pattern, beamwidthDeg, solvedToDeg }: Antenna): {
  halfPowerBeamwidthDeg: number;
  sideLobeDb: number | null;
} {
  const halfRad = findHalfPowerPoint(pattern, radians(beamwidthDeg) / SEARCH_SAMPLES_PER_BEAMWIDTH);
  const endRad = Math.min(2 * halfRad * SEARCH_RANGE_BEAMWIDTHS, radians(solvedToDeg ?? 90));
  const stepRad = (2 * halfRad) / SEARCH_SAMPLES_PER_BEAMWIDTH;
  const lobe = findHighestLobe((offsetRad) => pattern(halfRad + offsetRad), stepRad, endRad - halfRad);
  return { halfPowerBeamwidthDeg: degrees(2 * halfRad), sideLobeDb: lobe === null ? null : toDb(lobe) };
}

/** Gains relative to the co-polar peak, at one angle from the paraboloid axis. */
export interface PatternSample {
  readonly angleDeg: number;
  /** The gain of the pattern that a plan uses. */
  readonly gainDb: number;
  /** The solver's gains, in the offset plane and perpendicular to it. */
  readonly coInPlaneDb: number;
  readonly crossInPlaneDb: number;
  readonly coAcrossDb: number;
  readonly crossAcrossDb: number;
}

const CUT_RANGE_BEAMWIDTHS = 5;
const CUT_SAMPLES_PER_BEAMWIDTH = 40;
/** An exact null is −∞ dB, and rounding error would give a different finite value on each machine. */
const FLOOR_DB = -120;

/** Samples the pattern in both principal planes, on both sides of the axis. */
export function computePatternCuts(
  antenna: Antenna,
  reflector: OffsetReflector,
  beam: SolvedBeam,
): PatternSample[] {
  const field = createFarField(reflector, beam.polarization);
  const toRelativeDb = (gain: number, peakDb = beam.peakGainDbi) =>
    round(Math.max(FLOOR_DB, toDb(gain) - peakDb), 3);
  const stepCount = CUT_RANGE_BEAMWIDTHS * CUT_SAMPLES_PER_BEAMWIDTH;
  return Array.from({ length: 2 * stepCount + 1 }, (_, i) => {
    const angleDeg = round(((i - stepCount) * antenna.beamwidthDeg) / CUT_SAMPLES_PER_BEAMWIDTH, 6);
    const sine = Math.sin(radians(angleDeg));
    const [inPlane, crossPlane] = [field(sine, 0), field(0, sine)];
    return {
      angleDeg,
      gainDb: toRelativeDb(antenna.pattern(radians(Math.abs(angleDeg))), 0),
      coInPlaneDb: toRelativeDb(inPlane.co),
      crossInPlaneDb: toRelativeDb(inPlane.cross),
      coAcrossDb: toRelativeDb(crossPlane.co),
      crossAcrossDb: toRelativeDb(crossPlane.cross),
    };
  });
}
