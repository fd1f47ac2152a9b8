import { sumBy } from "../../base/numbers.js";
import type { Position, Ring } from "./polygon.js";

const SAMPLE_COUNT = 50_000;
/** Fewer sampled crossings than this are not statistically significant. */
const MIN_HIT_COUNT = 20;

function computeOrientation([x, y]: Position, [toX, toY]: Position, [atX, atY]: Position): number {
  return Math.sign((toX - x) * (atY - y) - (toY - y) * (atX - x));
}

/**
 * Estimates the number of edge crossings in `rings` by sampling edge pairs. Returns 0 if crossings are rare.
 * Unordered vertices produce a quadratic number of crossings, and repairing them would exhaust memory.
 */
export function estimateCrossingCount(rings: readonly Ring[]): number {
  const edgeCount = sumBy(rings, (ring) => Math.max(0, ring.length - 1));
  const [starts, ends]: Position[][] = [new Array(edgeCount), new Array(edgeCount)];
  let edgeIndex = 0;
  for (const ring of rings) {
    for (let i = 1; i < ring.length; i++, edgeIndex++) {
      starts[edgeIndex] = ring[i - 1];
      ends[edgeIndex] = ring[i];
    }
  }
  const pairCount = edgeCount ** 2 / 2;
  if (pairCount < SAMPLE_COUNT) return 0;
  let hitCount = 0;
  for (let sample = 0; sample < SAMPLE_COUNT; sample++) {
    // Multiples of two irrational numbers give a deterministic low-discrepancy sample of the pairs.
    const [i, j] = [Math.SQRT2, Math.PI].map((step) => Math.floor(((sample * step) % 1) * starts.length));
    const [a, b, c, d] = [starts[i], ends[i], starts[j], ends[j]];
    if (
      computeOrientation(a, b, c) * computeOrientation(a, b, d) < 0 &&
      computeOrientation(c, d, a) * computeOrientation(c, d, b) < 0
    )
      hitCount++;
  }
  return hitCount < MIN_HIT_COUNT ? 0 : (hitCount / SAMPLE_COUNT) * pairCount;
}
