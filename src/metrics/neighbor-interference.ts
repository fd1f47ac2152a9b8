// Interference from neighbouring satellite networks, on the user downlink and the terminal uplink.
import { sumBy } from "../base/numbers.js";
import { fromDb, toDb } from "../base/units.js";
import { type LineOfSight, traceLineOfSight } from "../geo/orbit/line-of-sight.js";
import { createOtherSatelliteView } from "../interference/other-satellite.js";
import type { Receiver } from "../interference/receiver.js";
import { BOLTZMANN_DB, computeFreeSpaceLossDb } from "../link/budget.js";
import { computeDishGainDbi, createTerminalPattern } from "../link/terminal-pattern.js";
import { getSkyInDirection } from "../system/conditions.js";
import { toRoundedCiDb } from "./ci-statistics.js";
import type { SatelliteContext } from "./satellite-context.js";

/** Returns the co-polar downlink C/I due to neighbours only, or null if none is visible. */
export function computeNeighborCiDb(
  { system }: SatelliteContext,
  receiver: Receiver,
  { u, v }: LineOfSight,
): number | null {
  if (system.neighbors.length === 0) return null;
  const powers = receiver.computePowers(u, v);
  // Neighbours occupy the whole band, so every spectrum piece includes all of them.
  const isNeighbor = (i: number) => receiver.sources[i].satellite >= system.satellites.length;
  return toRoundedCiDb(
    sumBy(receiver.pieces[0].same.filter(isNeighbor), (i) => powers[i]) / Math.max(powers[0], 1e-20),
  );
}

/**
 * Returns a function from a beam index to the I/C that neighbours' terminals cause at the nominal uplink density.
 *
 * Each neighbour has one co-channel terminal at the worst-case position, on the beam's axis. It points at the
 * neighbour, so the serving satellite receives its S.465 side lobe.
 */
export function createNeighborUplinkModel(context: SatelliteContext): (beam: number) => number {
  const { system, slotDeg, beams } = context;
  const { terminal, link } = context.scenario;
  if (system.neighbors.length === 0) return () => 0;
  const frequencyGhz = terminal.uplinkFrequencyGhz;
  /** The EIRP density that gives the nominal C/N from a range of 1 km, into an isotropic antenna. */
  const referenceDbwMhz =
    terminal.nominalCnDb +
    computeFreeSpaceLossDb(frequencyGhz, 1) +
    toDb(link.satelliteNoiseTemperatureK * 1e6) -
    BOLTZMANN_DB;
  const terminals = system.neighbors.map(({ slotDeg: neighborSlotDeg, dish, terminalPowerDbwMhz }) => ({
    view: createOtherSatelliteView(neighborSlotDeg - slotDeg, createTerminalPattern(dish, frequencyGhz)),
    strength: fromDb(terminalPowerDbwMhz + computeDishGainDbi(dish, frequencyGhz) - referenceDbwMhz),
  }));
  return (beam) => {
    const sight = traceLineOfSight(beams[beam].axis);
    const received = sumBy(terminals, ({ view, strength }) => strength * view(sight).dishGain);
    const { clearDb } = getSkyInDirection(context, sight.u, sight.v).uplink();
    return (received * beams[beam].peakGain * fromDb(-clearDb)) / sight.rangeKm ** 2;
  };
}
