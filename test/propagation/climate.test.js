import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { BUILT_IN_REGIONS } from "../../src/geo/places/countries.js";
import { loadTownLocations } from "../../src/geo/places/towns.js";
import { loadWeatherModel } from "../../src/link/weather.js";
import { computeFittedClimate } from "../../src/propagation/climate.js";
import { computeLogRateCorrection, loadClimateEstimator } from "../../src/propagation/climate-estimate.js";
import { loadClimate } from "../../src/propagation/load-climate.js";
import { createSlantPath } from "../../src/propagation/slant-path.js";
import { resolveScenario } from "../../src/scenario/resolve.js";

/**
 * Reference values from numpy: latitude, longitude, altitude in km, rainfall, then R0.01, °C, both vapour densities,
 * cloud, Nwet and P0.
 */
const CITIES = [
  [19.43, -99.13, 2.24, 2398.8, 49.43, 16.95, 7.64, 12.073, 0.20824, 61.106, 5.1714],
  [32.51, -117.04, 0.02, 428.73, 38.079, 23.221, 10.587, 19.471, 0.076936, 65.381, 0.69789],
  [14.63, -90.51, 1.5, 1279.8, 52.97, 20.482, 11.384, 15.046, 0.22094, 79.422, 3.0489],
  [23.11, -82.37, 0.06, 1035, 60.73, 24.671, 15.33, 21.434, 0.16275, 93.439, 1.784],
  [10.48, -66.9, 0.9, 1343.6, 62.73, 22.793, 14.593, 17.978, 0.23919, 94.965, 2.9356],
  [-12.05, -77.04, 0.15, 415.54, 51.568, 25.599, 18.006, 21.232, 0.17005, 102.44, 0.99892],
  [-3.12, -60.02, 0.09, 2644.2, 96.436, 25.952, 21.443, 23.506, 0.33109, 130.05, 4.6473],
  [-15.79, -47.88, 1.17, 1827, 63.262, 21.386, 13.051, 16.545, 0.2607, 88.926, 4.0279],
  [-25.26, -57.58, 0.09, 1283.6, 55.559, 20.854, 14.31, 18.02, 0.27098, 86.606, 3.4897],
  [-34.6, -58.38, 0.03, 1426.9, 43.939, 16.495, 10.797, 14.908, 0.29836, 66.681, 5.0478],
];

let estimated;
beforeAll(async () => {
  estimated = await loadClimate({ climate: "estimate" });
});

test("rainfall grid and climate fit match the reference values", async () => {
  const estimate = await loadClimateEstimator();
  for (const [lat, lon, km, rainfallMm, ...expected] of CITIES) {
    expect(estimate({ lat, lon }).rainfallMm / rainfallMm).toBeCloseTo(1, 3);
    const c = computeFittedClimate(rainfallMm, km, lat);
    const actual = [
      c.rateMmH,
      c.temperatureK - 273.15,
      c.medianVaporGM3,
      c.humidVaporGM3,
      c.cloudKgM2,
      c.wetRefractivity,
      c.rainProbabilityPercent,
    ];
    for (const [i, value] of actual.entries()) expect(value / expected[i]).toBeCloseTo(1, 2);
  }
});

test.each([
  [5.069, -75.517, 0.586],
  [-8.116, -79.03, -1.351],
  [-13.525, -71.965, 0.3],
])("the correction of ln R0.01 at %f, %f is %f", async (lat, lon, expected) => {
  expect(computeLogRateCorrection(lon, lat)).toBeCloseTo(expected, 3);
  const { rainfallMm, altitudeKm } = (await loadClimateEstimator())({ lat, lon });
  const uncorrectedMmH = computeFittedClimate(rainfallMm, altitudeKm, lat).rateMmH;
  expect(Math.log(estimated.at({ lat, lon }).rateMmH / uncorrectedMmH)).toBeCloseTo(expected, 3);
});

test("every listed town of Latin America has an estimate", async () => {
  const countries = BUILT_IN_REGIONS.flatMap((region) => region.countries);
  const towns = (await Promise.all(countries.map(loadTownLocations))).flat();
  expect(towns.filter((town) => !estimated.at(town).isAirEstimated)).toEqual([]);
});

test("a rain rate without the estimate still uses the nearest town's altitude", async () => {
  const climate = (await loadClimate({ rateMmH: 30 })).at({ lat: -13.52, lon: -71.97 });
  expect(climate).toMatchObject({ source: "scenario", rateMmH: 30, isAirEstimated: false });
  expect(Math.abs(climate.altitudeKm - 3.4)).toBeLessThan(0.15);
});

test("withRainRate equals the path of a site with that rain rate", async () => {
  const scenario = resolveScenario({ link: { model: "end-to-end" }, rain: { climate: "estimate" } });
  const model = await loadWeatherModel(scenario, true);
  const site = { lat: 5.69, lon: -76.66 };
  const weather = model.getSiteWeather(site, 60);
  for (const rainRateMmH of [0.82, 1.21].map((factor) => factor * weather.climate.rateMmH)) {
    const expected = model.getSiteWeather({ ...site, rainRateMmH }, 60);
    expect(weather.downlink.withRainRate(rainRateMmH).at(model.percent)).toEqual(expected.fade);
    expect(weather.uplink().withRainRate(rainRateMmH).at(0.5)).toEqual(expected.uplink().at(0.5));
  }
});

test("site, scenario and city rain rates override the estimate", async () => {
  const lima = { lat: -12.05, lon: -77.04 };
  expect(estimated.at(lima)).toMatchObject({ source: "city", rateMmH: 7.2, isAirEstimated: true });
  expect(estimated.at(lima, false).source).toBe("estimate");
  expect(estimated.at({ ...lima, rainRateMmH: 3 })).toMatchObject({ source: "site", rateMmH: 3 });
  const configured = await loadClimate({ climate: "estimate", rateMmH: 9 });
  expect(configured.at(lima)).toMatchObject({ source: "scenario", rateMmH: 9 });
});

test("altitude defaults to the nearest town's unless the site sets altitudeM", () => {
  const cusco = { lat: -13.52, lon: -71.97 };
  expect(Math.abs(estimated.at(cusco).altitudeKm - 3.4)).toBeLessThan(0.15);
  expect(estimated.at({ ...cusco, altitudeM: 100 }).altitudeKm).toBe(0.1);
});

test.each([
  ["Ciudad Juárez", 31.74, -106.49, "estimate"],
  ["Easter Island", -27.15, -109.43, "estimate"],
  ["Fernando de Noronha", -3.85, -32.42, "estimate"],
  ["Trindade", -20.51, -29.32, "estimate"],
  ["Galápagos", -0.74, -90.31, "estimate"],
  ["San Andrés", 12.58, -81.7, "estimate"],
  ["Robinson Crusoe Island", -33.64, -78.83, "estimate"],
  ["Socorro Island", 18.78, -110.97, "estimate"],
  ["Barbados", 13.1, -59.61, "estimate"],
  ["the middle of the Amazon", -5, -65, "estimate"],
  ["Miami", 25.77, -80.19, null],
  ["San Antonio", 29.42, -98.49, null],
  ["Madrid", 40.4, -3.7, null],
])("reports the climate source and warning for %s", (_, lat, lon, source) => {
  const climate = estimated.at({ lat, lon });
  expect(climate.source).toBe(source);
  expect(estimated.getWarnings({ lat, lon }, climate)).toEqual([
    { code: source ? "weather.estimated" : "weather.noEstimate" },
  ]);
});

test("fade increases as the percentage decreases, and its inverse recovers the percentage", () => {
  const createDoubleArbitrary = (min, max) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(
      fc.constantFrom(...CITIES),
      createDoubleArbitrary(10, 51),
      createDoubleArbitrary(10, 90),
      createDoubleArbitrary(-2, 1.6),
      ([lat, lon], frequencyGhz, elevationDeg, log) => {
        const path = createSlantPath(estimated.at({ lat, lon }), {
          frequencyGhz,
          elevationDeg,
          dish: { diameterM: 0.6, efficiency: 0.6 },
        });
        const percent = 10 ** log;
        // The rain method is not monotonic at fades beyond any link margin.
        fc.pre(path.at(percent).fadeDb < 30);
        expect(path.at(percent * 0.9).fadeDb).toBeGreaterThan(path.at(percent).fadeDb);
        expect(path.computeExceedancePercent(path.at(percent).fadeDb) / percent).toBeCloseTo(1, 3);
        expect(path.at(50).totalDb).toBe(path.clearDb);
      },
    ),
  );
});
