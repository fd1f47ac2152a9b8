import fc from "fast-check";
import { expect, test } from "vitest";
import { findHalfPowerPoint, findPeak } from "../../src/antenna/patterns/lobe-search.js";
import { computeScannedGain, findBestFocus } from "../../src/antenna/reflector/displaced-feed.js";
import { computeFeedFit } from "../../src/antenna/reflector/feed-fit.js";
import { createOffsetReflector } from "../../src/antenna/reflector/offset-geometry.js";
import { computeSurfaceCurrents, integrateRadiation } from "../../src/antenna/reflector/physical-optics.js";
import { getDiscPoints } from "../../src/antenna/reflector/quadrature.js";
import { getScanModel } from "../../src/antenna/reflector/scan-loss.js";
import { createDirection } from "../../src/base/direction.js";
import { radians, toDb } from "../../src/base/units.js";
import { antennaArbitrary, createAntennaSettings, createDoubleArbitrary } from "./settings.js";

const BEAMWIDTH = radians(0.32);
const reflector = createOffsetReflector(createAntennaSettings());
const scan = getScanModel(createAntennaSettings());

test("boresight beam has no scan loss or widening", () => {
  expect(scan(0, 0)).toEqual({ lossDb: 0, widening: 1 });
});

test.each([1, 1.5])("scan loss matches Rao's formula for offset reflectors at F/D %f", (focalRatio) => {
  const q = (focalRatio / (2 * (1 + 0.125))) ** 2 + 0.02;
  for (const beamwidths of [1, 2, 3, 5, 7, 10]) {
    const ruleDb = (0.0015 * beamwidths ** 2) / q ** 2 + (0.011 * beamwidths) / q;
    const { lossDb } = getScanModel(createAntennaSettings({ focalRatio }))(0, beamwidths * BEAMWIDTH);
    expect(Math.abs(lossDb - ruleDb)).toBeLessThan(0.35);
  }
});

test.each([0.4, 0.6, 1])("centre-fed dish with F/D %f matches Lo's beam deviation factor", (focalRatio) => {
  const dish = createOffsetReflector({ ...createAntennaSettings({ focalRatio }), clearanceRatio: -0.5 });
  const [, y] = findBestFocus(dish, createDirection(0, BEAMWIDTH)).feed;
  const q = (1 / (4 * focalRatio)) ** 2;
  expect(Math.abs(BEAMWIDTH / (-y / dish.focalLength) - (1 + 0.36 * q) / (1 + q))).toBeLessThan(0.015);
});

test("best focus points the beam in the requested direction and is a local gain maximum", () => {
  const beam = createDirection(4 * BEAMWIDTH, 3 * BEAMWIDTH);
  const { feed } = findBestFocus(reflector, beam);
  const computeFeedGain = (feedPosition, direction = beam) =>
    integrateRadiation(
      computeSurfaceCurrents(reflector, feedPosition, "linear", getDiscPoints(16)),
      direction,
      "linear",
    ).co;
  const peak = findPeak(
    (du) => computeFeedGain(feed, createDirection(beam.u + du, beam.v)),
    -BEAMWIDTH,
    BEAMWIDTH,
  );
  expect(Math.abs(peak)).toBeLessThan(0.02 * BEAMWIDTH);
  for (const axis of [0, 1, 2])
    for (const step of [-0.3, 0.3])
      expect(computeFeedGain(feed.with(axis, feed[axis] + step))).toBeLessThan(computeFeedGain(feed));
});

test("tabulated loss is within 0.4 dB of a finely sampled solution up to 25 beamwidths", () => {
  const boresight = computeScannedGain(reflector, createDirection(0, 0), 2);
  for (let i = 1; i <= 100; i++) {
    const [du, dv] = [Math.cos(i), Math.sin(i)].map((part) => (part * i * BEAMWIDTH) / 4);
    const errorDb =
      scan(du, dv).lossDb - toDb(boresight / computeScannedGain(reflector, createDirection(du, dv), 2));
    expect(Math.abs(errorDb)).toBeLessThan(i <= 40 ? 0.05 : 0.4);
  }
});

test("widening is 1 to 1.15 times the solved widening", () => {
  const measureWidth = (v) => {
    const beam = createDirection(0, v);
    const currents = computeSurfaceCurrents(
      reflector,
      findBestFocus(reflector, beam).feed,
      "linear",
      getDiscPoints(24),
    );
    const computeGain = (du, dv) => integrateRadiation(currents, createDirection(du, v + dv), "linear").co;
    const peak = computeGain(0, 0);
    let sum = 0;
    for (let azimuth = 0; azimuth < 6.28; azimuth += Math.PI / 4)
      sum += findHalfPowerPoint(
        (x) => computeGain(x * Math.cos(azimuth), x * Math.sin(azimuth)) / peak,
        BEAMWIDTH / 8,
      );
    return sum;
  };
  for (const beamwidths of [2, 5, 10, 15, 20, 25]) {
    const ratio =
      scan(0, beamwidths * BEAMWIDTH).widening / (measureWidth(beamwidths * BEAMWIDTH) / measureWidth(0));
    expect(ratio).toBeGreaterThan(1);
    expect(ratio).toBeLessThan(1.15);
  }
});

test("loss is symmetric north-south and asymmetric east-west", () => {
  expect(scan(0.01, 0.05)).toEqual(scan(0.01, -0.05));
  expect(scan(0.056, 0).lossDb - scan(-0.056, 0).lossDb).toBeGreaterThan(1);
});

test("loss is finite, non-decreasing and independent of query order for any antenna", () => {
  fc.assert(
    fc.property(antennaArbitrary, createDoubleArbitrary(-Math.PI, Math.PI), (antenna, azimuth) => {
      const scanModel = getScanModel(createAntennaSettings(antenna));
      const getLossDb = (sine) => scanModel(sine * Math.cos(azimuth), sine * Math.sin(azimuth)).lossDb;
      const initialLossDb = getLossDb(0.1);
      let previousLossDb = 0;
      for (let sine = 1e-4; sine < 0.7; sine *= 1.2) {
        expect(getLossDb(sine)).toBeGreaterThanOrEqual(previousLossDb - 1e-9);
        previousLossDb = getLossDb(sine);
      }
      expect(previousLossDb).toBeLessThan(100);
      expect(getLossDb(0.1)).toBe(initialLossDb);
    }),
    { numRuns: 40 },
  );
});

test("feed spacing equals the beam spacing times the distance to the reflector centre", () => {
  const [one, four] = [1, 4].map((reflectors) => computeFeedFit(createAntennaSettings(), 0.277, reflectors));
  const distanceM = 3.279 / Math.cos(radians(34.708 / 2)) ** 2;
  expect(one.feedSpacingM / (distanceM * radians(0.277))).toBeCloseTo(1.02, 1);
  expect(four.feedSpacingM).toBeCloseTo(2 * one.feedSpacingM, 12);
  expect(four.edgeTaperDb).toBeCloseTo(4 * one.edgeTaperDb, 9);
  expect([one.fits, four.fits]).toEqual([false, false]);
  expect(one.efficiency).toBeLessThan(0.5);
});

test("horns that fit give the requested taper", () => {
  const fit = computeFeedFit(createAntennaSettings({ edgeTaperDb: 10 }), 0.32, 4);
  expect(fit).toMatchObject({ fits: true, edgeTaperDb: 10 });
  expect(fit.efficiency).toBeCloseTo(0.802, 3);
  // 70 λ/d is the half-power width of a lobe that is 10 dB down at 25.781°.
  expect(12 * (25.781 / ((70 * 0.01499) / fit.hornDiameterM)) ** 2).toBeCloseTo(10, 2);
});
