import fc from "fast-check";
import { resolveScenario } from "../../src/scenario/resolve.js";

/** Returns a scenario's `antenna` section with defaults applied. */
export function createAntennaSettings(antenna = {}) {
  return resolveScenario({ antenna }).antenna;
}

export const createDoubleArbitrary = (min, max) => fc.double({ min, max, noNaN: true });

/** Generates any reflector that is valid in a scenario. */
export const antennaArbitrary = fc.record({
  beamwidthDeg: createDoubleArbitrary(0.02, 20),
  focalRatio: createDoubleArbitrary(0.4, 5),
  clearanceRatio: createDoubleArbitrary(0, 1),
  edgeTaperDb: createDoubleArbitrary(0, 40),
});
