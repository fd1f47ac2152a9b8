import { bisect, sumBy } from "../base/numbers.js";
import { inverseNormalTail, normalDensity, normalTail } from "../propagation/normal-distribution.js";

/** The range of the standard normal weather factor that is common to all sites. A high value means rain. */
const COMMON_FACTOR_RANGE = [-6, 7];
const MAX_CORRELATION = 0.99;

/**
 * Calls `visit` for each quadrature node of the common factor, with its weight and each site's conditional outage
 * probability. The integrand for `siteCount` simultaneous outages is a peak as wide as `step`, for which the
 * trapezoidal rule is exact to 10⁻⁸.
 */
function forEachCommonFactor(
  thresholds: readonly number[],
  correlation: number,
  siteCount: number,
  visit: (weight: number, outages: Float64Array) => void,
): void {
  const step = Math.sqrt((1 - correlation) / (1 + (siteCount - 1) * correlation));
  const [loading, residual] = [Math.sqrt(correlation), Math.sqrt(1 - correlation)];
  const outages = new Float64Array(thresholds.length);
  for (let z = COMMON_FACTOR_RANGE[0]; z <= COMMON_FACTOR_RANGE[1]; z += step) {
    for (let i = 0; i < outages.length; i++)
      outages[i] = normalTail((thresholds[i] - loading * z) / residual);
    visit(step * normalDensity(z), outages);
  }
}

/** Returns the sum over all pairs of the product of their `probabilities`. */
function sumPairProducts(probabilities: Float64Array): number {
  let [sum, pairSum] = [0, 0];
  for (let i = 0; i < probabilities.length; i++) {
    pairSum += sum * probabilities[i];
    sum += probabilities[i];
  }
  return pairSum;
}

/** Returns the probabilities that exactly 0, 1, 2, … of the independent events with `probabilities` occur. */
function convolveCounts(probabilities: Float64Array): Float64Array {
  const counts = new Float64Array(probabilities.length + 1);
  counts[0] = 1;
  for (let i = 0; i < probabilities.length; i++) {
    for (let count = i + 1; count > 0; count--)
      counts[count] += probabilities[i] * (counts[count - 1] - counts[count]);
    counts[0] *= 1 - probabilities[i];
  }
  return counts;
}

/**
 * Returns the probabilities that exactly 0, 1, 2, … sites are in outage simultaneously. `outages` is each site's
 * outage probability, and `pairOutageSum` the sum of the joint outage probabilities of all pairs.
 *
 * The ITU method covers two sites. This extension to N sites is specific to Spotbeam:
 * 1. A site is in outage when a normal variable exceeds a threshold. The variable includes a factor common to all
 * sites.
 * 2. The correlation is found by bisection, so that the pair outage sum matches the ITU method.
 * 3. Sites are conditionally independent given the common factor, so their counts are convolved, then averaged over
 * it.
 */
export function computeOutageCountDistribution(outages: readonly number[], pairOutageSum: number): number[] {
  const thresholds = outages.map(inverseNormalTail);
  function computePairOutageSum(correlation: number): number {
    let sum = 0;
    forEachCommonFactor(thresholds, correlation, 2, (weight, conditionalOutages) => {
      sum += weight * sumPairProducts(conditionalOutages);
    });
    return sum;
  }
  const correlation =
    outages.length > 1
      ? bisect(0, MAX_CORRELATION, 1e-4, (x) => computePairOutageSum(x) < pairOutageSum).low
      : 0;

  const distribution = new Array<number>(outages.length + 1).fill(0);
  forEachCommonFactor(thresholds, correlation, outages.length, (weight, conditionalOutages) => {
    const counts = convolveCounts(conditionalOutages);
    for (let count = 0; count < counts.length; count++) distribution[count] += weight * counts[count];
  });
  return distribution;
}

/** Returns the mean fraction of traffic lost if `spareCount` spare gateways replace those in outage instantly. */
export function computeMeanTrafficLoss(distribution: readonly number[], spareCount: number): number {
  const activeCount = distribution.length - 1 - spareCount;
  return (
    sumBy(
      distribution.entries(),
      ([outageCount, probability]) => probability * Math.max(0, outageCount - spareCount),
    ) / activeCount
  );
}
