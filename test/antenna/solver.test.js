import fc from "fast-check";
import { expect, test } from "vitest";
import { buildAntenna } from "../../src/antenna/antenna.js";
import { computeAveragedPattern } from "../../src/antenna/reflector/averaged-pattern.js";
import { createOffsetReflector } from "../../src/antenna/reflector/offset-geometry.js";
import { createFarField, solveBeam } from "../../src/antenna/reflector/solver.js";
import { degrees, radians, toDb } from "../../src/base/units.js";
import { formatMessage } from "../../src/i18n/format-message.js";
import { antennaArbitrary, createAntennaSettings } from "./settings.js";

const createReflector = (antenna) => createOffsetReflector(createAntennaSettings(antenna));

// Reference values from numpy: F/D, taper, XPD, width in λ/D, side lobe and efficiency.
const REFERENCE_BEAMS = [
  [1, 10, 27.16, 66.2, -24.7, 0.802],
  [1, 12.39, 27.48, 68.1, -27.2, 0.798],
  [1, 20, 28.53, 74.7, -36.8, 0.692],
  [1.5, 12.39, 34.07, 67.9, -27.1, 0.805],
];

test.each(REFERENCE_BEAMS)(
  "F/D %f with a %f dB taper matches the reference values to the last digit",
  (focalRatio, edgeTaperDb, xpdDb, width, sideLobeDb, efficiency) => {
    const reflector = createReflector({ focalRatio, edgeTaperDb });
    const beam = solveBeam(reflector, "linear");
    expect(beam.xpdDb).toBeCloseTo(xpdDb, 2);
    expect(beam.halfPowerBeamwidthDeg * reflector.diameter).toBeCloseTo(width, 1);
    expect(beam.sideLobeDb).toBeCloseTo(sideLobeDb, 1);
    expect(beam.efficiency).toBeCloseTo(efficiency, 3);
  },
);

test.each([
  ...REFERENCE_BEAMS.map(([focalRatio, edgeTaperDb]) => [{ focalRatio, edgeTaperDb }, "linear"]),
  [{}, "circular"],
  [{ focalRatio: 0.4, clearanceRatio: 1, edgeTaperDb: 40 }, "linear"],
  [{ focalRatio: 5, clearanceRatio: 0, edgeTaperDb: 0, beamwidthDeg: 0.02 }, "circular"],
  [{ focalRatio: 0.4, beamwidthDeg: 10 }, "linear"],
])("doubling the sampling of %j, %s, changes every result by less than 0.05 dB", (antenna, polarization) => {
  const [coarse, fine] = [1, 2].map((sampling) =>
    solveBeam(createReflector(antenna), polarization, sampling),
  );
  for (const key of ["peakGainDbi", "sideLobeDb", "xpdDb"])
    expect(Math.abs(coarse[key] - fine[key])).toBeLessThan(0.05);
  expect(coarse.halfPowerBeamwidthDeg / fine.halfPowerBeamwidthDeg).toBeCloseTo(1, 3);
});

test.each([1, 0.6])("circular feed squint matches Adatia and Rudge at F/D %f", (focalRatio) => {
  const reflector = createReflector({ focalRatio });
  const { squintDeg, xpdDb } = solveBeam(reflector, "circular");
  const expectedRad = Math.asin(Math.sin(reflector.feedAngleRad) / (4 * Math.PI * reflector.focalLength));
  expect(squintDeg / degrees(expectedRad)).toBeCloseTo(1, 1);
  expect(xpdDb).toBeGreaterThan(55);
});

test("uniformly illuminated centre-fed dish with F/D 5 matches the uniform aperture and has no cross-polar field", () => {
  const reflector = createOffsetReflector({
    ...createAntennaSettings({ focalRatio: 5, edgeTaperDb: 0 }),
    clearanceRatio: -0.5,
  });
  const beam = solveBeam(reflector, "linear");
  expect(beam.sideLobeDb).toBeCloseTo(-17.57, 1);
  expect(beam.halfPowerBeamwidthDeg / 0.32).toBeCloseTo(0.8423, 2);
  expect(beam.xpdDb).toBeGreaterThan(70);
});

test("far-field sampling is converged up to 60 beamwidths", () => {
  const [coarse, fine] = [1, 2].map((sampling) => createFarField(createReflector({}), "linear", sampling));
  for (const beamwidths of [3, 11, 27, 60]) {
    const sine = Math.sin(radians(0.32 * beamwidths));
    for (const [u, v] of [
      [sine, 0],
      [-0.6 * sine, 0.8 * sine],
    ])
      expect(Math.abs(toDb(coarse(u, v).co / fine(u, v).co))).toBeLessThan(0.05);
  }
});

test("averaged pattern equals the azimuthal mean, including between samples and in nulls", () => {
  const reflector = createReflector({});
  const { pattern, endRad } = computeAveragedPattern(reflector);
  const field = createFarField(reflector, "linear");
  for (let angleRad = endRad; angleRad > 1e-4; angleRad *= 0.93) {
    let sum = 0;
    for (let azimuthIndex = 0; azimuthIndex < 32; azimuthIndex++) {
      const [sine, azimuthRad] = [Math.sin(angleRad), (2 * Math.PI * azimuthIndex) / 32];
      sum += field(sine * Math.cos(azimuthRad), sine * Math.sin(azimuthRad)).co;
    }
    expect(Math.abs(toDb(pattern(angleRad) / (sum / 32 / field(0, 0).co)))).toBeLessThan(0.05);
  }
});

test("reflector pattern uses the solved XPD and gain, warns, and ends in the envelope", async () => {
  const antenna = await buildAntenna(
    createAntennaSettings({ pattern: "reflector", xpdDb: 40, efficiency: 0.3 }),
  );
  expect(antenna.xpdDb).toBeCloseTo(27.48, 2);
  expect(antenna.peakGainDbi).toBeCloseTo(54.87 + toDb(0.798 / 0.65), 1);
  expect(formatMessage(antenna.warnings[0])).toMatch(/averaged over azimuth.*27\.5 dB.*linear feed/);
  expect(antenna.solvedToDeg).toBeCloseTo(8, 1);
  expect(toDb(antenna.pattern(radians(9)))).toBeCloseTo(-5 - 25 * Math.log10(9 / (0.3114 / 2)), 1);
});

test("any valid geometry gives efficiency, beamwidth and XPD in a plausible range", () => {
  fc.assert(
    fc.property(antennaArbitrary, fc.constantFrom("linear", "circular"), (antenna, polarization) => {
      const beam = solveBeam(createReflector(antenna), polarization);
      expect(beam.efficiency).toBeGreaterThan(0);
      expect(beam.efficiency).toBeLessThan(0.83);
      expect(beam.halfPowerBeamwidthDeg / antenna.beamwidthDeg).toBeGreaterThan(0.8);
      expect(beam.halfPowerBeamwidthDeg / antenna.beamwidthDeg).toBeLessThan(1.6);
      expect(beam.xpdDb).toBeGreaterThan(5);
      expect(beam.xpdDb).toBeLessThan(200);
    }),
    { numRuns: 20 },
  );
});
