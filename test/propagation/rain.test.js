import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bisect } from "../../src/base/numbers.js";
import { computeLookAngles } from "../../src/geo/orbit/line-of-sight.js";
import { formatMessage } from "../../src/i18n/format-message.js";
import { loadWeatherModel } from "../../src/link/weather.js";
import { estimateRainHeightKm } from "../../src/propagation/p839.js";
import { findOutagePercent } from "../../src/propagation/slant-path.js";
import { resolveScenario } from "../../src/scenario/resolve.js";

const BUENOS_AIRES = { lat: -34.6, lon: -58.38 };
const { elevationDeg } = computeLookAngles(-100, BUENOS_AIRES.lon, BUENOS_AIRES.lat);
const DEFAULTS = resolveScenario();
const loadTestWeather = (rain, frequencyGhz = 20, crossPolarized = false, atmosphere = "fixed") =>
  loadWeatherModel(
    { ...DEFAULTS, rain, antenna: { frequencyGhz }, link: { ...DEFAULTS.link, atmosphere } },
    crossPolarized,
  );

async function fade(rain, site = {}, isStation = false) {
  const { getSiteWeather } = await loadTestWeather({ availabilityPercent: 99.99, ...rain });
  const { fade, climate } = getSiteWeather(
    { ...BUENOS_AIRES, altitudeM: 0, ...site },
    elevationDeg,
    isStation,
  );
  return fade && { fadeDb: fade.fadeDb, xpdDb: fade.xpdDb, rateMmH: climate.rateMmH };
}
const createUniformMap = (value) => ({
  westDeg: -70,
  southDeg: -40,
  stepDeg: 20,
  columns: 2,
  values: Array(4).fill(value),
});

test("Buenos Aires fade at 0.01 % is 25.49 dB, matching an independent numpy calculation", async () => {
  expect((await fade({ rateMmH: 47.62, heightKm: 4.184 })).fadeDb).toBeCloseTo(25.49, 2);
  expect(
    (await fade({ rateMap: createUniformMap(47.62), heightMap: createUniformMap(3.824) })).fadeDb,
  ).toBeCloseTo(25.49, 2);
  expect((await fade({ heightKm: 1 }, { rainRateMmH: 47.62, rainHeightKm: 4.184 })).fadeDb).toBeCloseTo(
    25.49,
    2,
  );
  expect((await fade({}, { altitudeM: 0 }, true)).fadeDb).toBeCloseTo(25.49, 2);
});

describe("rain rate", () => {
  test("has the precedence site, map, scenario, city", async () => {
    expect((await fade({ rateMap: createUniformMap(2), rateMmH: 3 }, { rainRateMmH: 1 }, true)).rateMmH).toBe(
      1,
    );
    expect((await fade({ rateMap: createUniformMap(2), rateMmH: 3 }, {}, true)).rateMmH).toBeCloseTo(2, 9);
    expect((await fade({ rateMmH: 3 }, {}, true)).rateMmH).toBe(3);
    expect((await fade({}, {}, true)).rateMmH).toBe(47.62);
  });

  test("has no default", async () => {
    expect(await fade({})).toBeNull();
    expect(await fade({}, { lat: -34.9 }, true)).toBeNull();
  });

  test("is unknown outside the map, with a warning", async () => {
    const siteWeather = (
      await loadTestWeather({ availabilityPercent: 99.7, rateMap: createUniformMap(50) })
    ).getSiteWeather({ lat: 19, lon: -99 }, 60);
    expect(siteWeather.fade).toBeNull();
    expect(siteWeather.warnings().map((warning) => formatMessage(warning))).toEqual([
      expect.stringContaining("off rain.rateMap"),
    ]);
  });
});

test("fade is zero with no rain or above the rain height", async () => {
  expect(await fade({ rateMmH: 0 })).toEqual({ fadeDb: 0, xpdDb: null, rateMmH: 0 });
  expect((await fade({ rateMmH: 50 }, { altitudeM: 5200 })).fadeDb).toBe(0);
});

test("rain height matches ITU-R P.839-2", () => {
  for (const [lat, km] of [
    [23, 5],
    [-21, 5],
    [43, 3.5],
    [-41, 3],
    [-80, 0],
  ])
    expect(estimateRainHeightKm(lat)).toBeCloseTo(km, 9);
});

test.each([
  [99.999, 55, 60, true, []],
  [95, 5, 80, false, []],
  [90, 20, 45, false, ["95 to 99.999 %"]],
  [99.9999, 20, 45, false, ["95 to 99.999 %"]],
  [99.7, 70, 45, false, ["up to 55 GHz"]],
  [99.7, 4, 80, true, ["from 6 GHz", "up to 60°"]],
])(
  "%f %% at %f GHz and %f° warns once per exceeded validity range",
  async (availabilityPercent, frequencyGhz, elevation, crossPolarized, expected) => {
    const { getSiteWeather } = await loadTestWeather(
      { availabilityPercent, rateMmH: 50 },
      frequencyGhz,
      crossPolarized,
    );
    expect(
      getSiteWeather(BUENOS_AIRES, elevation)
        .warnings()
        .map((warning) => formatMessage(warning)),
    ).toEqual(expected.map((text) => expect.stringContaining(text)));
  },
);

test("any valid scenario input gives a finite fade", async () => {
  const createIntegerArbitrary = (min, max) => fc.integer({ min, max });
  await fc.assert(
    fc.asyncProperty(
      createIntegerArbitrary(0, 300),
      createIntegerArbitrary(1, 100),
      createIntegerArbitrary(0, 90),
      createIntegerArbitrary(-81, 81),
      fc.constantFrom(50, 99.7, 99.9999),
      fc.constantFrom("fixed", "itu"),
      async (rateMmH, frequencyGhz, elevation, lat, availabilityPercent, atmosphere) => {
        const { getSiteWeather } = await loadTestWeather(
          { rateMmH, availabilityPercent },
          frequencyGhz,
          false,
          atmosphere,
        );
        const { fadeDb, xpdDb } = getSiteWeather({ lat, lon: 0 }, elevation).fade;
        expect(fadeDb).toBeGreaterThanOrEqual(0);
        expect(Number.isFinite(fadeDb + xpdDb)).toBe(true);
      },
    ),
    { numRuns: 1000 },
  );
});

test("the outage search agrees with bisection, also across the step where rain ends", async () => {
  const weather = await loadTestWeather({ climate: "estimate" }, 20, false, "itu");
  const { downlink } = weather.getSiteWeather(BUENOS_AIRES, elevationDeg);
  const computeFadeDb = (percent) => downlink.computeFadeDb(percent);
  fc.assert(
    fc.property(
      fc.double({ min: Math.log(0.002), max: Math.log(49), noNaN: true }),
      fc.boolean(),
      (logPercent, isScaled) => {
        const marginDb = computeFadeDb(Math.exp(logPercent)) * (isScaled ? 0.8 : 1);
        const isFailing = (x) => computeFadeDb(Math.exp(x)) > marginDb;
        const expected = bisect(Math.log(0.001), Math.log(50), 1e-9, isFailing).high;
        expect(Math.abs(Math.log(findOutagePercent(computeFadeDb, marginDb)) - expected)).toBeLessThan(1e-4);
      },
    ),
  );
  expect(findOutagePercent(computeFadeDb, Infinity)).toBe(0.001);
  expect(findOutagePercent(computeFadeDb, -1)).toBe(100);
});
