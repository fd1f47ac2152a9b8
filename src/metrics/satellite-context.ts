import { extendObject } from "../base/objects.js";
import type { Site } from "../base/site.js";
import { createEvaluator, type Evaluator, type Reception } from "../interference/evaluator.js";
import { createNeighborTransmitter } from "../interference/other-satellite.js";
import { computeIsolation } from "../interference/receiver.js";
import { createTerminalPattern } from "../link/terminal-pattern.js";
import type { Mission, Satellite, System } from "../system/types.js";

/** One satellite of a system and the evaluator for its users. The input of every analysis. */
export interface SatelliteContext extends Satellite {
  readonly system: System;
  /** Index in `system.satellites`. */
  readonly satellite: number;
  /** Includes the system's other satellites in order, followed by the neighbours. */
  readonly evaluator: Evaluator;
}

/** Returns the isolation and interferer settings for a satellite's user terminals. */
export function getReception({
  scenario: { terminal, interference, operator },
  antenna,
}: Pick<Mission, "scenario" | "antenna">): Reception {
  const { interferers, pathLoss } = interference;
  // With footprints, one given ratio stands for all interference. Like this term, it is the same everywhere.
  const adjacentDb = operator.beams ? operator.forwardCiDb : interference.adjacentDb;
  return { isolation: computeIsolation(antenna.xpdDb, terminal.xpdDb, adjacentDb), interferers, pathLoss };
}

/** Creates the evaluator for the power flux density of `satellite`, which includes all of its beams. */
export function createFluxEvaluator(satellite: Satellite): Evaluator {
  return createEvaluator(satellite, { ...getReception(satellite), interferers: "all", pathLoss: "common" });
}

export function createSatelliteContext(system: System, satellite = 0): SatelliteContext {
  const serving = system.satellites[satellite];
  const { terminal, antenna, link } = serving.scenario;
  const evaluator = createEvaluator(serving, getReception(serving), {
    satellites: [
      ...system.satellites.toSpliced(satellite, 1),
      ...system.neighbors.map((neighbor) => createNeighborTransmitter(neighbor, link)),
    ],
    dishDbi: createTerminalPattern(terminal, antenna.frequencyGhz),
  });
  evaluator.checkSize();
  return extendObject(serving, { system, satellite, evaluator });
}

/** Returns the index of the beam that serves (`lon`, `lat`), or −1. */
export function findServingBeam(
  { visible, arrangement }: Pick<SatelliteContext, "visible" | "arrangement">,
  { lon, lat }: Site,
): number {
  return visible.isVisible(lon, lat) ? arrangement.findBeamIndex(lon, lat) : -1;
}
