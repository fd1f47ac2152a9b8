import bessel from "bessel";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createDirection } from "../../src/base/direction.js";
import { radians, toDb } from "../../src/base/units.js";
import { synthesizeArrayBeams } from "../../src/system/antennas/array-beams.js";
import { computeCiDb, createCluster, findMinCiDb } from "./lattice.js";
import { createAntennaSettings, createDoubleArbitrary } from "./settings.js";

/** Builds an array for `axes` and their mirror images, so that the boresight is at nadir. */
function buildArray(axes, pitch, widthDeg = 0.32, overrides = {}) {
  const symmetricAxes = [...axes, ...axes.map(({ u, v }) => createDirection(-u, -v))];
  return synthesizeArrayBeams(
    createAntennaSettings(overrides),
    symmetricAxes.map((axis) => ({ axis, widthDeg, color: 0 })),
    pitch,
  );
}

// Reference values from an independent numpy calculation.
test.each([
  [0, 0],
  [10, 0.41],
  [20, 1.69],
])("pitch 3.5 at %d beamwidths north matches the reference scan loss, gain and C/I", (north, lossDb) => {
  const axes = createCluster(north);
  const { beams, summary } = buildArray(axes, 3.5);
  expect(summary.elements).toBe(3559);
  expect(beams[0].scanLossDb).toBeCloseTo(lossDb, 1.5);
  expect(toDb(beams[0].peakGain) + lossDb).toBeCloseTo(54.87, 1);
  const gains = beams.slice(0, 7).map((beam) => (u, v) => beam.peakGain * beam.pattern.computeGain(u, v));
  expect(Math.abs(computeCiDb(gains, axes[0].u, axes[0].v) - 25.4)).toBeLessThan(0.15);
  expect(Math.abs(findMinCiDb(gains, axes[0]) - 23.7)).toBeLessThan(0.15);
});

test("beam 20 beamwidths north has a grating lobe at −7.3 dB relative to a boresight beam", () => {
  const [axis] = createCluster(20);
  const { pattern, scanLossDb } = buildArray([axis], 3.5).beams[0];
  expect(toDb(pattern.computeGain(0, axis.v - 2 / (Math.sqrt(3) * 3.5))) - scanLossDb).toBeCloseTo(-7.3, 1);
});

test("pattern equals the direct sum over the elements", () => {
  const sine = createDoubleArbitrary(-0.14, 0.14);
  fc.assert(
    fc.property(
      fc.record({ rolloff: fc.integer({ min: 0, max: 3 }), edgeTaperDb: createDoubleArbitrary(0, 20) }),
      fc.tuple(createDoubleArbitrary(0.4, 2), createDoubleArbitrary(2, 4.5), sine, sine),
      fc.array(
        fc.tuple(
          createDoubleArbitrary(-1, 1),
          createDoubleArbitrary(-1, 1),
          fc.constantFrom(0.01, 0.03, 0.3),
        ),
        { minLength: 8 },
      ),
      (taper, [widthDeg, pitch, u0, v0], offsets) => {
        const { beams, summary } = buildArray([createDirection(u0, v0)], pitch, widthDeg, taper);
        const radius = 35 / widthDeg;
        const pedestal = 10 ** (-taper.edgeTaperDb / 20);
        const elements = [];
        for (let r = -60; r <= 60; r++) {
          for (let q = -90; q <= 90; q++) {
            const [x, y] = [pitch * (q + r / 2), (pitch * r * Math.sqrt(3)) / 2];
            const parabola = 1 - (x * x + y * y) / radius ** 2;
            if (parabola >= 0) elements.push([x, y, pedestal + (1 - pedestal) * parabola ** taper.rolloff]);
          }
        }
        expect(summary.elements).toBe(elements.length);
        const computeVoltage = (u, v) => {
          const x = Math.max(1e-3, Math.PI * pitch * Math.hypot(u, v));
          const computeTerm = ([ex, ey, weight]) =>
            weight * Math.cos(2 * Math.PI * (ex * (u - u0) + ey * (v - v0)));
          return Math.abs(
            ((2 * bessel.besselj(x, 1)) / x) * elements.reduce((sum, e) => sum + computeTerm(e), 0),
          );
        };
        for (const [x, y, radius] of offsets) {
          const [u, v] = [u0 + x * radius, v0 + y * radius];
          const expected = computeVoltage(u, v) / computeVoltage(u0, v0);
          const error = Math.abs(Math.sqrt(beams[0].pattern.computeGain(u, v)) - expected);
          expect(error).toBeLessThan(0.004 * expected + 6e-4);
        }
      },
    ),
    { numRuns: 20 },
  );
});

test("default pitch is the maximum with no grating lobe on the Earth, and a larger pitch warns", () => {
  const axes = createCluster(20).slice(0, 1);
  const { summary, warnings } = buildArray(axes);
  const lobe = axes[0].v - 2 / (Math.sqrt(3) * summary.elementPitchWavelengths);
  expect(-lobe - Math.sin(radians(8.7))).toBeCloseTo(radians(0.32), 3);
  expect(warnings).toEqual([]);
  expect(buildArray(axes, 4.6).warnings).toMatchObject([{ code: "antenna.gratingLobes" }]);
});

test("infeasible array throws with a corrective hint", () => {
  expect(() => buildArray(createCluster(20), 12)).toThrow(
    /almost nothing toward beam \d+\. Lower .* to 7\.9/,
  );
  expect(() => buildArray(createCluster(0), 3, 8)).toThrow(/too few to form a beam of 8.00°/);
  expect(() => buildArray(createCluster(0), 1, 0.05)).toThrow(/limit is 200,000/);
});
