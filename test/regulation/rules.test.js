import { expect, test } from "vitest";
import { fromDb, toDb } from "../../src/base/units.js";
import { computeUplinkBands, findBandConditions } from "../../src/regulation/bands.js";
import { computeNoiseRiseK, getCoordinationArcDeg } from "../../src/regulation/noise-rise.js";
import { computeMaxInputDensity, getOffAxisMasks } from "../../src/regulation/off-axis-masks.js";
import {
  computeMaxPfdDbwM2Mhz,
  findBandsWithoutLimit,
  getPfdLimits,
} from "../../src/regulation/pfd-limits.js";
import { createAppendix8Pattern, createStationPattern } from "../../src/regulation/station-patterns.js";

test.each([
  ["itu", [38, 39], 11, -119],
  ["itu", [38, 39], 22.5, -106],
  ["itu", [41, 42], 10, -115],
  ["itu", [41, 42], 20, -107.5],
  ["itu", [17.7, 18.3], 2, -115],
  ["itu", [17.7, 20.2], 60, -118.01],
  ["itu", [11, 11.5], 90, -116.02],
  ["itu", [19.7, 20.2], 60, Number.POSITIVE_INFINITY],
  ["fcc", [19.7, 20.2], 60, -118],
  ["fcc", [38, 39], 60, -117],
])("%s pfd limit on %j GHz at %d° is %d per MHz", (rules, band, elevationDeg, limit) => {
  expect(computeMaxPfdDbwM2Mhz({ rules }, band, elevationDeg)).toBeCloseTo(limit, 2);
});

test("user mask is interpolated linearly and applies in addition to the ITU limits", () => {
  const rules = {
    rules: "itu",
    pfdMask: [
      [10, -130],
      [30, -110],
    ],
  };
  expect([0, 15, 80].map((deg) => computeMaxPfdDbwM2Mhz(rules, [19.7, 20.2], deg))).toEqual([
    -130, -125, -110,
  ]);
  expect(computeMaxPfdDbwM2Mhz(rules, [18.6, 18.8], 80)).toBeCloseTo(-118.01, 2);
});

test("unrestricted band is distinguished from a band that the table does not cover", () => {
  expect(findBandsWithoutLimit([17.3, 20.5])).toEqual([
    { bandGhz: [17.3, 17.7], isKnownFree: false },
    { bandGhz: [19.7, 20.2], isKnownFree: true },
    { bandGhz: [20.2, 20.5], isKnownFree: false },
  ]);
});

test("Appendix 8 pattern matches the reference for 43.2 dBi and for a large dish", () => {
  const gains = [1, 1.5, 2, 5, 60].map(createAppendix8Pattern(43.2));
  expect(gains).toEqual([34.33, 28.625, 26.72, 16.78, -7.75].map((gain) => expect.closeTo(gain, 2)));
  expect([10, 60].map(createAppendix8Pattern(60))).toEqual([7, -10]);
});

test("S.580 is 3 dB below S.465 for a dish of at least 50 wavelengths", () => {
  const gain = (name, diameterM, deg) => createStationPattern(name, { diameterM, efficiency: 0.6 }, 30)(deg);
  expect([10, 22, 60].map((deg) => gain("s580", 1.2, deg))).toEqual([4, -3.5, -10]);
  expect([gain("s465", 1.2, 10), gain("s580", 0.4, 10)]).toEqual([7, 7]);
});

test("Ka-band masks at 2° and the minimum bandwidth of the 3GPP terminal match the reference", () => {
  const [s524, , fcc] = getOffAxisMasks([[29.5, 30]]);
  expect(s524.limitDbwMhz(2)).toBeCloseTo(25.45, 2);
  expect(fcc.limitDbwMhz(2)).toBeCloseTo(24.97, 2);
  expect(fromDb(toDb(2) - computeMaxInputDensity(fcc, createAppendix8Pattern(43.2)).dbwMhz)).toBeCloseTo(
    3.0,
    1,
  );
  expect(getOffAxisMasks([[47.2, 50.2]])).toEqual([]);
});

/** Computes ΔT from a power density per hertz, as the examples specify it. */
const computeExampleNoiseRiseK = (dbwHz, transmitGainDbi, receiveGainDbi, lossDb) =>
  computeNoiseRiseK({ eirpDbwMhz: dbwHz + 60 + transmitGainDbi, receiveGainDbi, lossDb });

test("ΔT matches Roddy, section 13.4.3, and the Appendix 8 example", () => {
  expect(computeExampleNoiseRiseK(-60, 9, 25, 196)).toBeCloseTo(4.57, 2);
  expect(
    computeExampleNoiseRiseK(-60, 9, 25, 196) + fromDb(-6) * computeExampleNoiseRiseK(-50, 25, 9, 200),
  ).toBeCloseTo(9.14, 2);
  const [uplinkRiseK, downlinkRiseK] = [
    computeExampleNoiseRiseK(-37, 14.5, 15.5, 200),
    computeExampleNoiseRiseK(-57, 15.5, 14.5, 196),
  ];
  expect(uplinkRiseK).toBeCloseTo(145, 0);
  expect((100 * (fromDb(-15) * uplinkRiseK + downlinkRiseK)) / 105).toBeCloseTo(7.8, 1);
});

test("coordination arc depends on the band", () => {
  expect([4, 12, 20, 40, 8, 12.3, 17.6].map((ghz) => getCoordinationArcDeg([ghz, ghz + 0.2]))).toEqual([
    7,
    6,
    8,
    8,
    null,
    null,
    8,
  ]);
});

// biome-ignore format: a case to a line reads as a table
test.each([
  [30, 2500, [[27.5, 30]]],
  [29.75, 500, [[29.5, 30]]],
  [28.5, 2000, [[27.5, 29.5]]],
  [50, 4000, [[48, 50.2], [50.4, 52.2]]],
  [50, 6000, [[47, 53]]],
])("an uplink at %f GHz with %i MHz occupies %j", (frequencyGhz, bandwidthMhz, expected) => {
  expect(computeUplinkBands(frequencyGhz, bandwidthMhz)).toEqual(expected);
});

test("masks and conditions apply wherever a band overlaps them", () => {
  const listRules = (bands) => getOffAxisMasks(bands).map(({ rule }) => rule);
  expect(listRules([[28.5, 29]])).toEqual(["ITU-R S.524-9", "47 CFR 25.218(i)"]);
  expect(listRules([[13.75, 14.5]])).toEqual(
    expect.arrayContaining(["47 CFR 25.218(f)", "47 CFR 25.218(h)"]),
  );
  const listConditions = (link, band) =>
    findBandConditions(link, [band]).map(({ rule, bandGhz }) => [rule, ...bandGhz]);
  expect(listConditions("userDownlink", [19.7, 20.2])).toEqual([]);
  expect(listConditions("userDownlink", [20, 20.5])).toEqual([
    ["RR 5.516B", 20.2, 20.5],
    ["47 CFR 25.103", 20.2, 20.5],
  ]);
  expect(listConditions("userUplink", [29, 30])).toEqual([["RR 5.523A", 29, 29.1]]);
  expect(listConditions("feederUplink", [47, 53])).toEqual([["RR 5.340", 50.2, 50.4]]);
  expect(listConditions("feederDownlink", [17.7, 18])[0]).toEqual(["RR 5.517", 17.7, 17.8]);
});

test("the FCC's Ku-band limit of 14 dBW in 4 kHz is 162.07 dB lower as a flux at nadir", () => {
  const [{ mask }] = getPfdLimits([11.7, 12.2]);
  expect(mask.at(-1)[1]).toBeCloseTo(14 - 162.07, 2);
});
