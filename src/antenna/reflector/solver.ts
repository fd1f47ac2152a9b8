import { createDirection } from "../../base/direction.js";
import { degrees, toDb } from "../../base/units.js";
import { findHalfPowerPoint, findHighestLobe, findPeak } from "../patterns/lobe-search.js";
import type { OffsetReflector } from "./offset-geometry.js";
import {
  computeSurfaceCurrents,
  type FeedPolarization,
  type Gains,
  integrateRadiation,
} from "./physical-optics.js";
import { computeRingCount, getDiscPoints } from "./quadrature.js";

/**
 * Returns the gains at direction cosines from the paraboloid axis: `u` in the offset plane, `v` perpendicular to it.
 */
export type FarField = (u: number, v: number) => Gains;

/**
 * Rings added to the number that the phase requires, so that side lobes and cross-polar fields are accurate at −60
 * dB.
 */
const EXTRA_RING_COUNT = 4;

/**
 * Returns the far-field function with the feed at the focus. The surface sampling increases with the angle, and
 * `sampling` multiplies the point count in both radius and azimuth.
 */
export function createFarField(
  reflector: OffsetReflector,
  polarization: FeedPolarization,
  sampling = 1,
): FarField {
  const currentsByRingCount = new Map<number, Float64Array>();
  return (u, v) => {
    const direction = createDirection(u, v);
    // Off axis, both the depth and the width of the dish contribute to the phase.
    const depth =
      ((1 - direction.w) * (reflector.clearance + reflector.diameter)) / (2 * reflector.focalLength);
    const ringCount =
      sampling *
      (EXTRA_RING_COUNT + computeRingCount(Math.PI * reflector.diameter * (Math.hypot(u, v) + depth)));
    const patches =
      currentsByRingCount.get(ringCount) ??
      computeSurfaceCurrents(
        reflector,
        [0, 0, reflector.focalLength],
        polarization,
        getDiscPoints(ringCount),
      );
    currentsByRingCount.set(ringCount, patches);
    return integrateRadiation(patches, direction, polarization);
  };
}

/** The physical-optics result for a feed at the focus. */
export interface SolvedBeam {
  readonly polarization: FeedPolarization;
  readonly peakGainDbi: number;
  /** The peak gain relative to a uniform aperture, including spillover. */
  readonly efficiency: number;
  /** The mean of the widths in the offset plane and perpendicular to it. */
  readonly halfPowerBeamwidthDeg: number;
  /** The maximum over all azimuths, relative to the peak. Null if the pattern decreases monotonically. */
  readonly sideLobeDb: number | null;
  /** The ratio of the co-polar peak to the cross-polar peak. */
  readonly xpdDb: number;
  /**
   * The peak's displacement perpendicular to the offset plane. The two circular polarisations squint in opposite
   * directions.
   */
  readonly squintDeg: number;
}

/** Side-lobe search parameters: the azimuth count, the radius in λ/D, and the samples per λ/D. */
const AZIMUTH_COUNT = 12;
const SEARCH_RADIUS = 8;
const SAMPLES_PER_LOBE = 6;

/** Returns the gains along a straight cut in (u, v) that starts at (0, `v`) in the direction `azimuthRad`. */
function createRadialCut(field: FarField, v: number, azimuthRad: number): (sine: number) => Gains {
  // The searches for both components sample the same points.
  const gainsBySine = new Map<number, Gains>();
  return (sine) => {
    const gains =
      gainsBySine.get(sine) ?? field(sine * Math.cos(azimuthRad), v + sine * Math.sin(azimuthRad));
    gainsBySine.set(sine, gains);
    return gains;
  };
}

export function solveBeam(
  reflector: OffsetReflector,
  polarization: FeedPolarization,
  sampling = 1,
): SolvedBeam {
  const field = createFarField(reflector, polarization, sampling);
  const lobeWidth = 1 / reflector.diameter;
  // The pattern of a linear feed is symmetric about the offset plane, so its peak is in that plane.
  const squint = polarization === "linear" ? 0 : findPeak((v) => field(0, v).co, -lobeWidth, lobeWidth);
  const peak = field(0, squint);
  const cuts = Array.from({ length: AZIMUTH_COUNT }, (_, i) =>
    createRadialCut(field, squint, (2 * Math.PI * i) / AZIMUTH_COUNT),
  );
  const findMaxLobeGain = (component: keyof Gains) =>
    Math.max(
      ...cuts.map(
        (cut) =>
          findHighestLobe(
            (sine) => cut(sine)[component],
            lobeWidth / SAMPLES_PER_LOBE,
            Math.min(0.8, SEARCH_RADIUS * lobeWidth),
          ) ?? 0,
      ),
    );
  const halfWidthsRad = cuts
    .filter((_, i) => i % (AZIMUTH_COUNT / 4) === 0)
    .map((cut) =>
      Math.asin(findHalfPowerPoint((sine) => cut(sine).co / peak.co, lobeWidth / SAMPLES_PER_LOBE)),
    );
  const sideLobe = findMaxLobeGain("co");
  return {
    polarization,
    peakGainDbi: toDb(peak.co),
    efficiency: peak.co / (Math.PI * reflector.diameter) ** 2,
    halfPowerBeamwidthDeg: degrees(halfWidthsRad.reduce((sum, width) => sum + width) / 2),
    sideLobeDb: sideLobe > 0 ? toDb(sideLobe / peak.co) : null,
    xpdDb: toDb(peak.co / Math.max(peak.cross, findMaxLobeGain("cross"))),
    squintDeg: degrees(Math.asin(Math.abs(squint))),
  };
}
