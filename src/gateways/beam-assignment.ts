import { maxBy } from "../base/numbers.js";

/** Tolerance so that floating-point sums, such as three thirds, do not exceed a gateway's bandwidth. */
const TOLERANCE_MHZ = 1e-6;

const sortByBandwidth = (bandsMhz: readonly number[]) =>
  [...bandsMhz.keys()].sort((a, b) => Math.round((bandsMhz[b] - bandsMhz[a]) / TOLERANCE_MHZ) || a - b);

/** Returns each beam's zero-based gateway index, by first-fit decreasing bin packing with capacity `gatewayMhz`. */
export function packBeams(bandsMhz: readonly number[], gatewayMhz: number): number[] {
  const loadsMhz: number[] = [];
  const gateways = new Array<number>(bandsMhz.length);
  for (const beam of sortByBandwidth(bandsMhz)) {
    const gatewayIndex = loadsMhz.findIndex(
      (loadMhz) => loadMhz + bandsMhz[beam] <= gatewayMhz + TOLERANCE_MHZ,
    );
    gateways[beam] = gatewayIndex >= 0 ? gatewayIndex : loadsMhz.push(0) - 1;
    loadsMhz[gateways[beam]] += bandsMhz[beam];
  }
  return gateways;
}

/**
 * Returns each beam's gateway index when `gatewayCount` is insufficient. Assigns beams, widest first, to the least
 * loaded gateway.
 */
export function balanceBeams(bandsMhz: readonly number[], gatewayCount: number): number[] {
  const loadsMhz = new Array<number>(gatewayCount).fill(0);
  const gateways = new Array<number>(bandsMhz.length);
  for (const beam of sortByBandwidth(bandsMhz)) {
    gateways[beam] = maxBy([...loadsMhz.keys()], (gateway) => -loadsMhz[gateway]);
    loadsMhz[gateways[beam]] += bandsMhz[beam];
  }
  return gateways;
}

/**
 * Returns the share of each beam's spectrum that its gateway can feed. All beams of an overloaded gateway get the
 * same share.
 */
export function computeFedShares(
  bandsMhz: readonly number[],
  gateways: readonly number[],
  gatewayMhz: number,
): number[] {
  const loadsMhz: number[] = [];
  for (const [beam, gateway] of gateways.entries())
    loadsMhz[gateway] = (loadsMhz[gateway] ?? 0) + bandsMhz[beam];
  return gateways.map((gateway) =>
    loadsMhz[gateway] <= gatewayMhz + TOLERANCE_MHZ ? 1 : gatewayMhz / loadsMhz[gateway],
  );
}
