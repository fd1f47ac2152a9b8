import { memoize } from "../../base/cache.js";
import { createDirection } from "../../base/direction.js";
import { radians, toDb } from "../../base/units.js";
import { type AntennaSettings, getNominalBeamwidthDeg } from "../settings.js";
import { computeScannedGain } from "./displaced-feed.js";
import { createOffsetReflector, type OffsetReflector } from "./offset-geometry.js";

/** The degradation of a beam scanned away from the antenna boresight. */
interface ScanEffect {
  readonly lossDb: number;
  /** The ratio of its width to that of a beam on the boresight. */
  readonly widening: number;
}
type ScanModel = (du: number, dv: number) => ScanEffect;

/** Azimuths are tabulated over 180°, from east to west. The other half follows by symmetry. */
const AZIMUTH_STEP_RAD = Math.PI / 4;
/** Beyond either limit, the beamwidth grows in proportion to the scan angle, as in geometrical optics. */
const MAX_SOLVED_LOSS_DB = 20;
const MAX_SOLVED_SINE = 0.5;

/** Returns the loss function along `azimuthRad`. It is solved lazily outward, with increasing step size. */
function createRadialLossCurve(
  reflector: OffsetReflector,
  boresightGain: number,
  firstStep: number,
  azimuthRad: number,
) {
  const sines = [0];
  const lossesDb = [0];
  return (sine: number): number => {
    let i = 0;
    while (i === 0 || sines[i] < sine) {
      if (i === sines.length - 1) {
        if (lossesDb[i] > MAX_SOLVED_LOSS_DB || sines[i] > MAX_SOLVED_SINE)
          return lossesDb[i] + 2 * toDb(sine / sines[i]);
        const next = sines[i] + firstStep * (1 + i / 2);
        const gain = computeScannedGain(
          reflector,
          createDirection(next * Math.cos(azimuthRad), next * Math.sin(azimuthRad)),
        );
        sines.push(next);
        // The on-axis gain of a strongly defocused beam oscillates, so the loss is forced to be non-decreasing.
        lossesDb.push(Math.max(lossesDb[i], toDb(boresightGain / gain)));
      }
      i++;
    }
    // A small loss is proportional to the square of the scan angle.
    const fraction = (sine - sines[i - 1]) / (sines[i] - sines[i - 1]);
    return ((1 - fraction) * Math.sqrt(lossesDb[i - 1]) + fraction * Math.sqrt(lossesDb[i])) ** 2;
  };
}

function createScanModel(reflector: OffsetReflector, beamwidthDeg: number): ScanModel {
  const boresightGain = computeScannedGain(reflector, createDirection(0, 0));
  const firstStep = radians(Math.min(1, beamwidthDeg));
  const lossCurves = [0, 1, 2, 3, 4].map((i) =>
    createRadialLossCurve(reflector, boresightGain, firstStep, i * AZIMUTH_STEP_RAD),
  );
  return (du, dv) => {
    const sine = Math.hypot(du, dv);
    const fractionalIndex = Math.atan2(Math.abs(dv), du) / AZIMUTH_STEP_RAD;
    const [lowerIndex, fraction] = [Math.floor(fractionalIndex), fractionalIndex % 1];
    const lossDb =
      (1 - fraction) * lossCurves[lowerIndex](sine) +
      (fraction > 0 ? fraction * lossCurves[lowerIndex + 1](sine) : 0);
    // Power is conserved: gain times width squared is constant.
    return { lossDb, widening: 10 ** (lossDb / 20) };
  };
}

const memoizedScanModel = memoize(8, createScanModel);

/**
 * Returns the scan model for a beam (du, dv) east and north of the boresight, in direction cosines. The reflector is
 * offset to the east of its feeds, as on a satellite's east face.
 */
export function getScanModel(settings: AntennaSettings): ScanModel {
  return memoizedScanModel(createOffsetReflector(settings), getNominalBeamwidthDeg(settings));
}
