import { sumBy } from "../base/numbers.js";
import { computePathArea, containsPoint, type Path, samplePathInterior } from "../grid/path.js";
import { MAX_INTERFERENCE } from "./receiver.js";

/** The maximum of a function over a region, and its (u, v) position. */
export interface Peak {
  value: number;
  u: number;
  v: number;
}

type PointEvaluator = (u: number, v: number) => number;

/**
 * Interference oscillates with a period of 0.8 beamwidths, so these steps underestimate a peak by at most 0.06 and
 * 0.7 dB.
 */
const EDGE_STEPS_PER_BEAMWIDTH = 16;
const INNER_STEPS_PER_BEAMWIDTH = 6;
/** An interior sample within 1 dB of the current maximum may be adjacent to a higher peak. */
const CANDIDATE_RATIO = 0.79;
/** Refinement ends when no step changes the value by 0.01 dB. */
const CONVERGENCE_RATIO = 0.9977;

/** Regions hundreds of beamwidths across are sampled more coarsely, and only the best samples are refined. */
const MAX_SAMPLE_COUNT = 20_000;
const MAX_CANDIDATE_COUNT = 300;

/** Moves `peak` in place by hill climbing along `directions` with a decreasing step, subject to `isAllowed`. */
function refinePeak(
  peak: Peak,
  evaluatePoint: PointEvaluator,
  firstStep: number,
  directions: readonly number[],
  isAllowed: (u: number, v: number) => boolean,
): void {
  for (let step = firstStep, iteration = 0; iteration < 40; iteration++) {
    const { value: previousValue, u: fromU, v: fromV } = peak;
    let minValue = previousValue;
    for (let i = 0; i < directions.length; i += 2) {
      const u = fromU + step * directions[i];
      const v = fromV + step * directions[i + 1];
      if (!isAllowed(u, v)) continue;
      const value = evaluatePoint(u, v);
      if (value > peak.value) Object.assign(peak, { value, u, v });
      else if (value < minValue) minValue = value;
    }
    if (peak.value > previousValue) continue;
    if (minValue >= previousValue * CONVERGENCE_RATIO && step < firstStep) return;
    step /= 3;
  }
}

const AXIS_DIRECTIONS = [1, 0, -1, 0, 0, 1, 0, -1];

/**
 * Returns whether the region lies to the left of the edge at (`u`, `v`). Clipping can join two parts with a
 * zero-width path along the cell edge.
 */
function hasAdjacentInterior(paths: readonly Path[], u: number, v: number, du: number, dv: number): boolean {
  return containsPoint(paths, u - dv * 1e-9, v + du * 1e-9);
}

function findEdgePeak(
  paths: readonly Path[],
  evaluatePoint: PointEvaluator,
  step: number,
  isSolid: boolean,
): Peak {
  const peak = { value: -1, u: paths[0][0], v: paths[0][1] };
  let edge = [0, 0, 0, 0, 0];
  for (const path of paths) {
    for (let i = 0, j = path.length - 2; i < path.length; j = i, i += 2) {
      const length = Math.sqrt((path[i] - path[j]) ** 2 + (path[i + 1] - path[j + 1]) ** 2);
      const du = (path[i] - path[j]) / length;
      const dv = (path[i + 1] - path[j + 1]) / length;
      const steps = Math.ceil(length / step);
      for (let k = 0; k < steps; k++) {
        const distance = (length * (k || 1e-5)) / steps;
        const u = path[j] + distance * du;
        const v = path[j + 1] + distance * dv;
        const value = evaluatePoint(u, v);
        if (value <= peak.value || !(isSolid || hasAdjacentInterior(paths, u, v, du, dv))) continue;
        peak.value = value;
        peak.u = u;
        peak.v = v;
        edge = [path[j], path[j + 1], du, dv, length];
      }
    }
  }
  const [startU, startV, du, dv, length] = edge;
  refinePeak(peak, evaluatePoint, step / 2, [du, dv, -du, -dv], (u, v) => {
    const distance = (u - startU) * du + (v - startV) * dv;
    return distance > 0 && distance < length && (isSolid || hasAdjacentInterior(paths, u, v, du, dv));
  });
  return peak;
}

/**
 * Returns the maximum interference inside `paths` in (u, v), to 0.1 dB. It may be at a corner, on an edge, or in the
 * interior on an interferer's side lobe. `isSolid` asserts that no edge has zero width.
 *
 * The edges are sampled in small steps and the best point is refined. The interior is then sampled, and each sample
 * close to the current maximum is refined by hill climbing.
 */
export function findPeakInPaths(
  paths: readonly Path[],
  evaluatePoint: PointEvaluator,
  beamwidthRad: number,
  isSolid: boolean,
): Peak {
  const edgeMaximum = findEdgePeak(paths, evaluatePoint, beamwidthRad / EDGE_STEPS_PER_BEAMWIDTH, isSolid);
  if (edgeMaximum.value >= MAX_INTERFERENCE) return edgeMaximum;
  const area = sumBy(paths, computePathArea);
  const step = Math.max(
    beamwidthRad / INNER_STEPS_PER_BEAMWIDTH,
    Math.sqrt(Math.max(0, area) / MAX_SAMPLE_COUNT),
  );
  const coordinates = samplePathInterior(paths, Math.max(4, area / step ** 2), 0);
  const candidates: Peak[] = [];
  for (let i = 0; i < coordinates.length; i += 2) {
    const value = evaluatePoint(coordinates[i], coordinates[i + 1]);
    if (value > edgeMaximum.value * CANDIDATE_RATIO)
      candidates.push({ value, u: coordinates[i], v: coordinates[i + 1] });
  }
  let best = edgeMaximum;
  const starts: Peak[] = [];
  for (const candidate of candidates.sort((a, b) => b.value - a.value).slice(0, MAX_CANDIDATE_COUNT)) {
    if (best.value >= MAX_INTERFERENCE) break;
    const isNearPreviousStart = starts.some(
      ({ u, v }) => (u - candidate.u) ** 2 + (v - candidate.v) ** 2 < (1.5 * step) ** 2,
    );
    starts.push({ ...candidate });
    if (isNearPreviousStart || candidate.value < best.value * CANDIDATE_RATIO) continue;
    refinePeak(candidate, evaluatePoint, step / 2, AXIS_DIRECTIONS, (u, v) => containsPoint(paths, u, v));
    if (candidate.value > best.value) best = candidate;
  }
  return best;
}
