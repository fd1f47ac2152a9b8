import Flatbush from "flatbush";

/** A point in (u, v), in radians, with its demand. */
export interface DemandPoint {
  readonly u: number;
  readonly v: number;
  readonly gbps: number;
}

export interface SizedBeam {
  readonly u: number;
  readonly v: number;
  readonly widthRad: number;
}

export interface NarrowBeamOptions {
  readonly demandPoints: readonly DemandPoint[];
  /** Fixed beams that cover the area. */
  readonly wide: readonly SizedBeam[];
  readonly narrowWidthsRad: readonly number[];
  /** Service radius, and minimum distance between beams of one size, in beamwidths. */
  readonly reach: number;
  readonly minSpacing: number;
  /** Estimates the throughput of a beam of `widthRad` with `demandGbps`. */
  carriedGbps(widthRad: number, demandGbps: number): number;
}

/** Resolution of the square grid of candidate axes, in steps per beamwidth. */
const STEPS_PER_WIDTH = 7;
/** Minimum distance from a wider beam's axis, in the narrow beam's widths. Any closer leaves a negligible cell. */
const MIN_AXIS_OFFSET = 0.35;
/** Extra weight of demand on a beam's axis relative to its edge, which centers a beam on its city. */
const CENTERING_WEIGHT = 0.03;
const CANDIDATES_PER_YIELD = 4096;

/** Returns a candidate beam at every grid point that has demand within its service radius. */
function listCandidateBeams({ demandPoints, narrowWidthsRad, reach }: NarrowBeamOptions): SizedBeam[] {
  return narrowWidthsRad.flatMap((widthRad) => {
    const step = widthRad / STEPS_PER_WIDTH;
    const span = Math.floor(reach * STEPS_PER_WIDTH * 0.75);
    const toGridKey = (column: number, row: number) => column * 2 ** 16 + row;
    const occupied = new Map<number, [number, number]>();
    for (const { u, v } of demandPoints) {
      const [column, row] = [Math.round(u / step), Math.round(v / step)];
      occupied.set(toGridKey(column, row), [column, row]);
    }
    const candidates = new Map<number, SizedBeam>();
    for (const [column, row] of occupied.values()) {
      for (let i = column - span; i <= column + span; i++)
        for (let j = row - span; j <= row + span; j++)
          if (!candidates.has(toGridKey(i, j)))
            candidates.set(toGridKey(i, j), { u: i * step, v: j * step, widthRad });
    }
    return [...candidates.values()];
  });
}

/**
 * Returns up to `count` narrow beams in descending order of marginal gain.
 *
 * A point is served by the beam with the minimum ratio of off-axis angle to width. A new beam therefore captures
 * demand from its neighbors, and its gain is its throughput minus their loss. Beams are added greedily. Gains mostly
 * decrease as beams are added, so only the top candidate is re-evaluated (lazy greedy, Minoux 1978).
 */
export async function placeNarrowBeams(
  options: NarrowBeamOptions,
  count: number,
  onProgress: (fraction: number) => Promise<void>,
): Promise<SizedBeam[]> {
  const { demandPoints, reach, minSpacing, carriedGbps } = options;
  if (demandPoints.length === 0 || count <= 0) return [];
  const index = new Flatbush(demandPoints.length);
  for (const { u, v } of demandPoints) index.add(u, v);
  index.finish();
  const beams: SizedBeam[] = [];
  const demands: number[] = [];
  const owners = new Int32Array(demandPoints.length).fill(-1);
  const ratios = new Float64Array(demandPoints.length).fill(reach);

  /** Calls `visit` for each demand point that a new beam would capture. */
  function forEachCapturedPoint(
    { u, v, widthRad }: SizedBeam,
    visit: (pointIndex: number, ratio: number) => void,
  ): void {
    const radius = reach * widthRad;
    for (const pointIndex of index.search(u - radius, v - radius, u + radius, v + radius)) {
      const ratio =
        Math.sqrt((demandPoints[pointIndex].u - u) ** 2 + (demandPoints[pointIndex].v - v) ** 2) / widthRad;
      if (ratio < ratios[pointIndex]) visit(pointIndex, ratio);
    }
  }
  function addBeam(candidate: SizedBeam): void {
    const beam = beams.push(candidate) - 1;
    demands[beam] = 0;
    forEachCapturedPoint(candidate, (pointIndex, ratio) => {
      if (owners[pointIndex] >= 0) demands[owners[pointIndex]] -= demandPoints[pointIndex].gbps;
      demands[beam] += demandPoints[pointIndex].gbps;
      owners[pointIndex] = beam;
      ratios[pointIndex] = ratio;
    });
  }
  function computeMarginalGain(candidate: SizedBeam): number {
    const lostByBeam = new Map<number, number>();
    let [capturedGbps, centeredGbps] = [0, 0];
    forEachCapturedPoint(candidate, (pointIndex, ratio) => {
      capturedGbps += demandPoints[pointIndex].gbps;
      centeredGbps += demandPoints[pointIndex].gbps * (1 - (ratio / reach) ** 2);
      if (owners[pointIndex] >= 0)
        lostByBeam.set(
          owners[pointIndex],
          (lostByBeam.get(owners[pointIndex]) ?? 0) + demandPoints[pointIndex].gbps,
        );
    });
    let gain =
      carriedGbps(candidate.widthRad, capturedGbps) *
      (1 + (CENTERING_WEIGHT * centeredGbps) / (capturedGbps || 1) - CENTERING_WEIGHT);
    for (const [beam, gbps] of lostByBeam)
      gain -=
        carriedGbps(beams[beam].widthRad, demands[beam]) -
        carriedGbps(beams[beam].widthRad, demands[beam] - gbps);
    return Math.fround(gain);
  }
  const hasClearance = ({ u, v, widthRad }: SizedBeam) =>
    beams.every((other) => {
      const minDistance =
        other.widthRad === widthRad
          ? minSpacing * widthRad
          : MIN_AXIS_OFFSET * Math.min(widthRad, other.widthRad);
      return (other.u - u) ** 2 + (other.v - v) ** 2 >= minDistance ** 2;
    });

  for (const candidate of options.wide) addBeam(candidate);
  const candidates = listCandidateBeams(options);
  const queue: { aim: SizedBeam; gain: number }[] = [];
  for (const [i, aim] of candidates.entries()) {
    if (i % CANDIDATES_PER_YIELD === 0) await onProgress(i / candidates.length / 2);
    const gain = computeMarginalGain(aim);
    if (gain > 0) queue.push({ aim, gain });
  }
  queue.sort((a, b) => a.gain - b.gain);
  for (let step = 0; beams.length < options.wide.length + count; step++) {
    if (step % CANDIDATES_PER_YIELD === 0)
      await onProgress((1 + (beams.length - options.wide.length) / count) / 2);
    const top = queue.pop();
    if (!top) break;
    top.gain = hasClearance(top.aim) ? computeMarginalGain(top.aim) : 0;
    if (top.gain <= 0) continue;
    let [low, high] = [0, queue.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (queue[middle].gain <= top.gain) low = middle + 1;
      else high = middle;
    }
    if (low === queue.length) addBeam(top.aim);
    else queue.splice(low, 0, top);
  }
  return beams.slice(options.wide.length);
}
