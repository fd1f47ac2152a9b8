import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { buildAntenna } from "../../src/antenna/antenna.js";
import { measureBeamShape } from "../../src/antenna/pattern-analysis.js";
import { computeCutBeamwidthDeg } from "../../src/antenna/patterns/cut-pattern.js";
import { InputError } from "../../src/base/input-error.js";
import { radians, toDb } from "../../src/base/units.js";
import { formatMessage } from "../../src/i18n/format-message.js";
import { createAntennaSettings } from "./settings.js";

const buildTestAntenna = (antenna) => buildAntenna(createAntennaSettings(antenna));
const getLevelDb = (antenna, beamwidths) => toDb(antenna.pattern(radians(beamwidths * antenna.beamwidthDeg)));

describe("parabolic taper on a pedestal", () => {
  // Reference values from scipy, for a 1° beam.
  test.each([
    [0, 0.8423, -17.57, [-1.02, -4.363, -19.16, -28.011]],
    [1, 0.9496, -23.03, [-0.806, -3.358, -23.035, -36.805]],
    [2, 0.9863, -29.95, [-0.75, -3.098, -30.587, -36.188]],
  ])(
    "roll-off %i matches the reference beamwidth, side lobe and levels",
    async (rolloff, width, sideLobeDb, levelsDb) => {
      const antenna = await buildTestAntenna({ rolloff, beamwidthDeg: 1 });
      const shape = measureBeamShape(antenna);
      expect(shape.halfPowerBeamwidthDeg).toBeCloseTo(width, 4);
      expect(shape.sideLobeDb).toBeCloseTo(sideLobeDb, 2);
      for (const [i, beamwidths] of [0.25, 0.5, 1.5, 3].entries())
        expect(getLevelDb(antenna, beamwidths)).toBeCloseTo(levelsDb[i], 3);
    },
  );

  test("roll-off 0 is independent of edgeTaperDb", async () => {
    const [untapered, tapered] = await Promise.all(
      [0, 30].map((edgeTaperDb) => buildTestAntenna({ rolloff: 0, edgeTaperDb })),
    );
    expect(getLevelDb(untapered, 1.4)).toBeCloseTo(getLevelDb(tapered, 1.4), 9);
  });

  test.each([0, 1, 2, 3, 4])(
    "roll-off %i equals the numerical integral of the aperture field",
    async (rolloff) => {
      const antenna = await buildTestAntenna({ rolloff });
      const edge = 10 ** (-12.39 / 20);
      const integrateAperture = (u) => {
        let sum = 0;
        for (let r = 1 / 2000; r < 1; r += 1 / 1000)
          for (let azimuthFraction = 1 / 128; azimuthFraction < 1; azimuthFraction += 1 / 64)
            sum +=
              (edge + (1 - edge) * (1 - r * r) ** rolloff) *
              r *
              Math.cos(u * r * Math.cos(Math.PI * azimuthFraction));
        return sum;
      };
      for (const u of [1e-12, 1e-3, 1, 3.999, 4.001, 6, 20]) {
        const field = Math.sqrt(antenna.pattern(Math.asin((u * 0.32) / (70 * Math.PI))));
        expect(field).toBeCloseTo(Math.abs(integrateAperture(u) / integrateAperture(0)), 5);
      }
    },
  );
});

test("default antenna is 3.28 m and 54.87 dBi, from beamwidthDeg or diameterM", async () => {
  const byWidth = await buildTestAntenna({});
  expect(byWidth.diameterM).toBeCloseTo(3.279, 3);
  expect(byWidth.peakGainDbi).toBeCloseTo(54.87, 2);
  expect((await buildTestAntenna({ diameterM: byWidth.diameterM })).beamwidthDeg).toBeCloseTo(0.32, 12);
});

test("equal settings return the same Antenna object", async () => {
  expect(await buildTestAntenna({ rolloff: 1 })).toBe(await buildTestAntenna({ rolloff: 1 }));
});

test("out-of-range diameterM throws InputError with the valid range", async () => {
  await expect(buildTestAntenna({ diameterM: 0.05 })).rejects.toThrow(
    /20\.9\d*° wide.*between 0\.0525 and 52\.5 m/,
  );
  await expect(buildTestAntenna({ diameterM: 100 })).rejects.toThrow(InputError);
});

test("Gaussian pattern is −3 dB at half the beamwidth and has no side lobe", async () => {
  const antenna = await buildTestAntenna({ pattern: "gaussian" });
  expect(getLevelDb(antenna, 0.5)).toBeCloseTo(-3, 9);
  expect(measureBeamShape(antenna).sideLobeDb).toBeNull();
});

test.each([
  [-20, 2.58],
  [-25, 2.88],
  [-30, 3.16],
])("S.672 envelope for %i dB matches all four segments", async (sideLobeDb, a) => {
  const antenna = await buildTestAntenna({ pattern: "s672", sideLobeDb });
  expect(getLevelDb(antenna, (a - 0.1) / 2)).toBeCloseTo(-3 * (a - 0.1) ** 2, 9);
  expect(getLevelDb(antenna, (a + 0.01) / 2)).toBeCloseTo(sideLobeDb, 9);
  expect(getLevelDb(antenna, 6.3 / 2)).toBeCloseTo(sideLobeDb, 9);
  expect(getLevelDb(antenna, 10 / 2)).toBeCloseTo(sideLobeDb - 5, 9);
  expect(getLevelDb(antenna, 200) + antenna.peakGainDbi).toBeCloseTo(0, 9);
});

describe("imported pattern cut", () => {
  const anglesDeg = [0, 0.3, 0.7, 1.2];
  const gaussian = { name: "horn.csv", anglesDeg, gainsDb: anglesDeg.map((angle) => -12 * angle ** 2) };

  test("interpolates a coarse Gaussian lobe exactly and sets the beamwidth", async () => {
    const antenna = await buildTestAntenna({ pattern: gaussian });
    expect(antenna.beamwidthDeg).toBeCloseTo(1.0017, 4);
    expect(toDb(antenna.pattern(radians(0.9)))).toBeCloseTo(-12 * 0.81, 9);
    expect(antenna.warnings).toEqual([]);
  });

  test("uses the envelope only beyond the last row", async () => {
    const antenna = await buildTestAntenna({ pattern: gaussian });
    expect(antenna.solvedToDeg).toBe(1.2);
    expect(toDb(antenna.pattern(radians(1.2)))).toBeCloseTo(-17.28, 9);
    expect(toDb(antenna.pattern(radians(2)))).toBeCloseTo(-25, 9);
  });

  test("is normalised to its peak and uses its own peakGainDbi", async () => {
    const gainsDb = gaussian.gainsDb.map((gain) => gain + 41);
    const antenna = await buildTestAntenna({ pattern: { anglesDeg, gainsDb, peakGainDbi: 41 } });
    expect([antenna.pattern(0), antenna.peakGainDbi]).toEqual([1, 41]);
  });

  test("is not scaled to a different beamwidthDeg, and warns", async () => {
    const antenna = await buildTestAntenna({ pattern: gaussian, beamwidthDeg: 0.32 });
    expect(measureBeamShape(antenna).halfPowerBeamwidthDeg).toBeCloseTo(1.0017, 4);
    expect(formatMessage(antenna.warnings[0])).toMatch(
      /horn\.csv is 1\.002° wide, but beams are laid out for 0\.32°/,
    );
  });

  test("throws if there is no on-axis main lobe", () => {
    expect(() => computeCutBeamwidthDeg({ anglesDeg, gainsDb: [0, -1, -2, -2.5] })).toThrow(
      /never falls 3 dB/,
    );
    expect(() => computeCutBeamwidthDeg({ anglesDeg, gainsDb: [-30, -5, 0, -9] })).toThrow(/peaks 0\.7° off/);
  });
});

test("every analytic pattern is 1 on the axis and in [0, 1] elsewhere", () => {
  const createDoubleArbitrary = (min, max) => fc.double({ min, max, noNaN: true });
  const antennas = fc.record({
    pattern: fc.constantFrom("pedestal", "gaussian", "s672"),
    beamwidthDeg: createDoubleArbitrary(0.02, 20),
    rolloff: fc.integer({ min: 0, max: 4 }),
    edgeTaperDb: createDoubleArbitrary(-40, 40),
    efficiency: createDoubleArbitrary(0.05, 1),
  });
  return fc.assert(
    fc.asyncProperty(antennas, createDoubleArbitrary(0, Math.PI / 2), async (antennaSettings, offAxisRad) => {
      const { pattern } = await buildTestAntenna(antennaSettings);
      expect(pattern(0)).toBeCloseTo(1, 12);
      expect(pattern(offAxisRad)).toBeGreaterThanOrEqual(0);
      expect(pattern(offAxisRad)).toBeLessThanOrEqual(1);
    }),
  );
});
