import bessel from "bessel";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createDirection } from "../../src/base/direction.js";
import { writePlan } from "../../src/formats/registry.js";
import { computeAreaKm2 } from "../../src/geo/orbit/ellipsoid.js";
import { projectToGround } from "../../src/geo/orbit/line-of-sight.js";
import { createContainmentTest } from "../../src/geo/polygon/point-in-polygon.js";
import { createContourTracer } from "../../src/metrics/contours/beam-contours.js";
import { traceGainContours } from "../../src/plan/contours/gain-contours.js";
import { plan } from "../../src/plan/plan.js";
import { createFile, expectArea, readTestRegions } from "../support/file-builders.js";

const SLOT_DEG = -100;
const RAD = Math.PI / 180;
const containsDirection = (polygons, u, v) =>
  createContainmentTest(polygons)(...projectToGround(SLOT_DEG, createDirection(u, v)));

/**
 * Returns the gain of a uniform aperture, (2 J1(x) / x)², with the half-power point at x = 1.6163 (Balanis, table
 * 12.2).
 */
const airy = (beamwidths) => {
  const x = Math.max(1e-3, 2 * 1.6163 * beamwidths);
  return ((2 * bessel.besselj(x, 1)) / x) ** 2;
};

const planSingleBeam = (pointingErrorDeg, location = { lon: SLOT_DEG, lat: 0 }) =>
  plan({
    regions: [{ type: "Point", coordinates: [location.lon, location.lat] }],
    satellite: { longitudeDeg: SLOT_DEG, pointingErrorDeg },
    antenna: { beamwidthDeg: 1, rolloff: 0 },
    layout: { beams: [location] },
  });

describe("uniform aperture with side lobes at −17.6, −23.8, −28.0 and −31.1 dB", () => {
  test("has one ring per side lobe above each level", async () => {
    const contours = await traceGainContours(await planSingleBeam(0), [3, 17, 20, 25, 30]);
    expect(contours.map(({ polygons }) => polygons.length)).toEqual([1, 1, 2, 3, 4]);
  });

  test.each([0, 0.15])(
    "contour contains every point that can reach its level with %s° of pointing error",
    async (errorDeg) => {
      const result = await planSingleBeam(errorDeg);
      const [{ polygons }] = await traceGainContours(result, [30]);
      // x = π D sin θ / λ, at 20 GHz.
      const computeGain = (deg) =>
        airy((Math.PI * (result.summary.diameterM / 0.0149896) * Math.sin(deg * RAD)) / (2 * 1.6163));
      fc.assert(
        fc.property(
          fc.integer({ min: 0, max: 6000 }),
          fc.integer({ min: 0, max: 359 }),
          (thousandths, turnDeg) => {
            const offDeg = thousandths / 1000;
            const computeMaxGainWithin = (deg) =>
              Math.max(
                ...Array.from({ length: 41 }, (_, i) =>
                  computeGain(Math.abs(offDeg + (deg * (i - 20)) / 20)),
                ),
              );
            const [u, v] = [Math.cos, Math.sin].map((part) => Math.sin(offDeg * RAD) * part(turnDeg * RAD));
            const isContained = containsDirection(polygons, u, v);
            if (computeMaxGainWithin(errorDeg) > 0.00125) expect(isContained).toBe(true);
            if (computeMaxGainWithin(errorDeg + 0.01) < 0.0009) expect(isContained).toBe(false);
          },
        ),
        { numRuns: 300 },
      );
    },
  );

  test.each(["gxt", "geojson", "kml", "zip", "csv"])(
    ".%s round trip preserves rings, including those clipped at the horizon",
    async (extension) => {
      for (const location of [undefined, { lon: -45, lat: 10 }]) {
        const result = await planSingleBeam(0.05, location);
        const [{ polygons }] = await traceGainContours(result, [25]);
        const name = `a.${extension}`;
        const parsed = await readTestRegions(
          createFile(name, await writePlan(result, name, { contourLevelsDb: [25] })),
        );
        expectArea(parsed.polygons, computeAreaKm2(polygons), 0.02);
      }
    },
  );
});

describe("planar pattern", () => {
  const widthRad = RAD;
  const axis = createDirection(0.02, 0.03);
  // Aspect ratio 2:1, with an off-axis peak above the axis gain, and a grating lobe at −2 dB.
  const computeLobeGain = (u, v, centerU, centerV) =>
    airy(Math.hypot((u - centerU) / 2, v - centerV) / widthRad);
  const computePatternGain = (u, v) =>
    Math.max(computeLobeGain(u, v, 0.02, 0.032), 0.63 * computeLobeGain(u, v, -0.08, -0.05));
  const beam = {
    axis,
    widthRad,
    pattern: { kind: "planar", computeGain: (u, v) => 1.04 * computePatternGain(u, v) },
  };

  test("contours follow each level crossing, including a distant grating lobe", () => {
    for (const levelsDb of [
      [-1, -3],
      [-3, -20],
    ]) {
      for (const [i, polygons] of createContourTracer(SLOT_DEG, levelsDb, 0)(beam).entries()) {
        expect(containsDirection(polygons, -0.08, -0.05)).toBe(levelsDb[i] < -2);
        const isInside = createContainmentTest(polygons);
        for (let u = -0.1; u < 0.1; u += 0.0021) {
          for (let v = -0.1; v < 0.1; v += 0.0023) {
            const excessDb = 10 * Math.log10(computePatternGain(u, v)) - levelsDb[i];
            const isContained = isInside(...projectToGround(SLOT_DEG, createDirection(u, v)));
            if (Math.abs(excessDb) > 0.3 && isContained !== excessDb > 0)
              expect.fail(`${levelsDb[i]} dB at ${u}, ${v}: ${excessDb}`);
          }
        }
      }
    }
  });

  test("contours are buffered by the pointing error", () => {
    const [polygons] = createContourTracer(SLOT_DEG, [-3.01], 0.1 * RAD)(beam);
    expect([0.59, 0.61].map((deg) => containsDirection(polygons, 0.02, 0.032 + deg * RAD))).toEqual([
      true,
      false,
    ]);
  });
});

test("rejects a level below the pattern minimum and output above the vertex limit", async () => {
  const envelope = await plan({ regions: ["CU"], antenna: { pattern: "s672", beamwidthDeg: 3 } });
  await expect(traceGainContours(envelope, [60])).rejects.toThrow("does not fall to -60 dB");
  await expect(
    traceGainContours(await plan({ regions: ["BR"], antenna: { rolloff: 0 } }), [60]),
  ).rejects.toThrow("higher levels");
});
