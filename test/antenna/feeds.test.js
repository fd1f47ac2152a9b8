import fc from "fast-check";
import { expect, test } from "vitest";
import { createHornPatternFactory } from "../../src/antenna/feeds/horn-pattern.js";
import { findBestFocus } from "../../src/antenna/reflector/displaced-feed.js";
import {
  createOffsetReflector,
  createReflectorFrame,
  toReflectorFrame,
} from "../../src/antenna/reflector/offset-geometry.js";
import { computeSurfaceCurrents, integrateRadiation } from "../../src/antenna/reflector/physical-optics.js";
import { getDiscPoints } from "../../src/antenna/reflector/quadrature.js";
import { createDirection } from "../../src/base/direction.js";
import { radians, toDb } from "../../src/base/units.js";
import { sizeHorns } from "../../src/system/antennas/horns.js";
import { partitionIntoZones } from "../../src/system/antennas/zones.js";
import { computeCiDb, createCluster, findMinCiDb, SPACING } from "./lattice.js";
import { createAntennaSettings, createDoubleArbitrary } from "./settings.js";

const NADIR = createReflectorFrame(createDirection(0, 0));

/** Repeats `axes` to 200 beams, so that the patterns are interpolated from the field grid. */
function createInterpolatedPatterns(reflector, axes, frame = NADIR) {
  const createPattern = createHornPatternFactory(
    reflector,
    Array.from({ length: 200 }, (_, i) => ({ axis: axes[i % axes.length], frame })),
  );
  return axes.map((_, i) => createPattern(i));
}

const createGainFunction = (pattern) => (u, v) => pattern.axisGain * pattern.computeGain(u, v);

/** Returns a function that evaluates the radiation integral directly for each direction. */
function createDirectSolver(reflector, axis, frame = NADIR, ringCount = 24) {
  const { feed } = findBestFocus(reflector, toReflectorFrame(frame, axis));
  const currents = computeSurfaceCurrents(reflector, feed, "linear", getDiscPoints(ringCount));
  return (u, v) => integrateRadiation(currents, toReflectorFrame(frame, createDirection(u, v)), "linear");
}

// Reference values from numpy: F/D, horn taper, beamwidths north, gain, centre C/I and minimum C/I.
test.each([
  [1, 9.3, 0, 55.76, 19.1, 15.1],
  [1, 9.3, 5, 54.79, 16.1, 6.1],
  [1, 9.3, 10, 51.98, 8.0, 2.2],
  [1.5, 9.1, 0, 55.78, 20.2, 16.1],
  [1.5, 9.1, 5, 55.56, 19.5, 11.2],
  [1.5, 9.1, 10, 54.87, 16.9, 7.1],
])(
  "F/D %d with a %d dB horn at %d beamwidths north matches the reference gain and C/I",
  (focalRatio, taperDb, north, gainDbi, centerCiDb, minCiDb) => {
    const antenna = createAntennaSettings({ focalRatio });
    const axes = createCluster(north);
    const requests = axes.map((axis) => ({ axis, widthDeg: 0.32, color: 0 }));
    const [horn] = sizeHorns(antenna, requests, partitionIntoZones(axes, 1));
    expect(horn.taperDb).toBeCloseTo(taperDb, 1);
    const patterns = createInterpolatedPatterns(
      { ...createOffsetReflector(antenna), feedTaperDb: horn.taperDb },
      axes,
    );
    const gains = patterns.map(createGainFunction);
    expect(Math.abs(toDb(patterns[0].axisGain) - gainDbi)).toBeLessThan(0.1);
    expect(Math.abs(computeCiDb(gains, axes[0].u, axes[0].v) - centerCiDb)).toBeLessThan(0.3);
    expect(Math.abs(findMinCiDb(gains, axes[0]) - minCiDb)).toBeLessThan(0.3);
  },
);

test("interpolated patterns match the directly solved C/I within 0.3 dB", () => {
  let comparisonCount = 0;
  const inCell = fc.tuple(createDoubleArbitrary(-0.55, 0.55), createDoubleArbitrary(-0.55, 0.55));
  fc.assert(
    fc.property(
      fc.record({
        focalRatio: createDoubleArbitrary(0.8, 2),
        edgeTaperDb: createDoubleArbitrary(3, 15),
        clearanceRatio: createDoubleArbitrary(0, 0.4),
      }),
      fc.tuple(
        createDoubleArbitrary(-15, 15),
        createDoubleArbitrary(-15, 15),
        createDoubleArbitrary(-0.06, 0.06),
        createDoubleArbitrary(-0.06, 0.06),
      ),
      fc.array(inCell, { minLength: 8, maxLength: 8 }),
      (shape, [north, east, aimU, aimV], offsets) => {
        const reflector = createOffsetReflector(createAntennaSettings(shape));
        const frame = createReflectorFrame(createDirection(aimU, aimV));
        const axes = createCluster(north + aimV / radians(0.32), aimU + east * radians(0.32));
        const actual = createInterpolatedPatterns(reflector, axes, frame).map(createGainFunction);
        const exact = axes
          .map((axis) => createDirectSolver(reflector, axis, frame))
          .map((f) => (u, v) => f(u, v).co);
        for (const [x, y] of offsets) {
          const [u, v] = [axes[0].u + x * SPACING, axes[0].v + y * SPACING];
          const expected = computeCiDb(exact, u, v);
          if (expected >= 25) continue;
          comparisonCount++;
          expect(Math.abs(computeCiDb(actual, u, v) - expected)).toBeLessThan(0.3);
        }
      },
    ),
    { numRuns: 16 },
  );
  expect(comparisonCount).toBeGreaterThan(80);
});

test("cross-polar gain matches the solver north and south of the boresight", () => {
  const reflector = createOffsetReflector(createAntennaSettings({ edgeTaperDb: 9.3 }));
  for (const north of [0, 4, -7]) {
    const [axis] = createCluster(north, 0.01);
    const [pattern] = createInterpolatedPatterns(reflector, [axis]);
    const exact = createDirectSolver(reflector, axis);
    for (const dv of [-0.6, 0.6]) {
      const [u, v] = [axis.u + 0.1 * SPACING, axis.v + dv * SPACING];
      expect(toDb((pattern.axisGain * pattern.computeCrossGain(u, v)) / exact(u, v).cross)).toBeCloseTo(
        0,
        0.7,
      );
    }
  }
});

test("envelope matches the mean side-lobe power beyond the solved radius", () => {
  const reflector = createOffsetReflector(createAntennaSettings({ edgeTaperDb: 9.3 }));
  const [axis] = createCluster(6);
  const [pattern] = createInterpolatedPatterns(reflector, [axis]);
  const exact = createDirectSolver(reflector, axis, NADIR, 40);
  let [actual, expected] = [0, 0];
  for (let i = 0; i < 150; i++) {
    const [distance, azimuth] = [pattern.solvedToRad * (1.05 + i / 150), 2.39996 * i];
    const [u, v] = [axis.u + distance * Math.cos(azimuth), axis.v + distance * Math.sin(azimuth)];
    actual += createGainFunction(pattern)(u, v);
    expected += exact(u, v).co;
  }
  expect(Math.abs(toDb(actual / expected))).toBeLessThan(1);
});
