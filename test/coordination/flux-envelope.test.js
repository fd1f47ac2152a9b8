import fc from "fast-check";
import { expect, test } from "vitest";
import { createGridSeeds, createLimbSeeds, splitIntoRuns } from "../../src/coordination/earth-search.js";
import {
  createEnvelopeEmission,
  createFluxMeter,
  createUserEmission,
  listSpectrumWindows,
} from "../../src/coordination/flux.js";
import { buildSatelliteContext } from "../../src/plan/plan-context.js";
import { resolveScenario } from "../../src/scenario/resolve.js";

test.each(["pedestal", "s672"])(
  "the envelope at a run's center bounds the flux at each of its seeds: %s",
  async (pattern) => {
    const scenario = resolveScenario({ regions: ["chile"], antenna: { beamwidthDeg: 0.8, pattern } });
    const emission = createUserEmission(await buildSatelliteContext(scenario, { wholeEarth: true }));
    const windows = listSpectrumWindows(emission);
    const measurePfd = (meter, sight) => {
      meter.moveTo(sight);
      return meter.pfdDbwM2Mhz(windows);
    };
    const meter = createFluxMeter(emission);
    fc.assert(
      fc.property(
        fc.double({ min: 0.003, max: 0.01, noNaN: true }),
        fc.integer({ min: 1, max: 9 }),
        (step, stepCount) => {
          const seeds = [...createGridSeeds(step), ...createLimbSeeds(step)];
          const envelopeMeter = createFluxMeter(createEnvelopeEmission(emission, stepCount * step));
          const slacksDb = splitIntoRuns(seeds, stepCount * step).flatMap(({ start, end, center }) => {
            const bound = measurePfd(envelopeMeter, center);
            return seeds.slice(start, end).map(({ sight }) => bound - measurePfd(meter, sight));
          });
          expect(slacksDb).toHaveLength(seeds.length);
          expect(Math.min(...slacksDb)).toBeGreaterThanOrEqual(-1e-9);
        },
      ),
      { numRuns: 5 },
    );
  },
);
