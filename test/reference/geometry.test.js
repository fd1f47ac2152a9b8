import { expect, test } from "vitest";
import { computeAreaKm2 } from "../../src/geo/orbit/ellipsoid.js";
import { computeLookAngles } from "../../src/geo/orbit/line-of-sight.js";
import { createBoxPolygon } from "../../src/geo/polygon/polygon.js";

// Latitude, longitude, height in km, slot; then azimuth, elevation and range from satellite.js 7.2.0.
test.each([
  ["Mexico City", 19.43, -99.13, 2.24, -100, 182.616205, 67.208823, 36207.2218],
  ["Tijuana", 32.51, -117.04, 0.02, -100, 150.282769, 47.940382, 37206.6682],
  ["Bogota", 4.71, -74.07, 2.6, -100, 260.424958, 59.236183, 36554.6751],
  ["Quito", -0.18, -78.47, 2.85, -100, 270.455749, 64.770807, 36304.0512],
  ["Recife", -8.05, -34.88, 0.01, -100, 273.706951, 16.269612, 39930.1935],
  ["Sao Paulo", -23.55, -46.63, 0.76, -100, 286.520025, 25.30389, 39039.5928],
  ["Santiago", -33.45, -70.67, 0.57, -100, 314.423826, 40.037544, 37772.2799],
  ["Punta Arenas", -53.16, -70.91, 0.03, -100, 325.174908, 23.659804, 39190.644],
  ["Mexico City", 19.43, -99.13, 2.24, -74.1, 125.43777, 53.555807, 36858.8416],
  ["Tijuana", 32.51, -117.04, 0.02, -74.1, 119.979708, 30.660272, 38549.3243],
  ["Bogota", 4.71, -74.07, 2.6, -74.1, 180.365717, 84.45712, 35808.6201],
  ["Quito", -0.18, -78.47, 2.85, -74.1, 87.648286, 84.847586, 35805.072],
  ["Recife", -8.05, -34.88, 0.01, -74.1, 279.723661, 43.829707, 37495.063],
  ["Sao Paulo", -23.55, -46.63, 0.76, -74.1, 307.513614, 48.708289, 37157.8944],
  ["Santiago", -33.45, -70.67, 0.57, -74.1, 353.789031, 50.952512, 37012.9649],
  ["Punta Arenas", -53.16, -70.91, 0.03, -74.1, 356.013946, 29.21698, 38673.503],
])(
  "look angles at %s (%d, %d, %d km) toward %d match satellite.js",
  (_, lat, lon, heightKm, slot, azimuth, elevation, range) => {
    const angles = computeLookAngles(slot, lon, lat, heightKm);
    expect(Math.abs(angles.azimuthDeg - azimuth)).toBeLessThan(1e-5);
    expect(Math.abs(angles.elevationDeg - elevation)).toBeLessThan(1e-5);
    expect(angles.slantRangeKm).toBeCloseTo(range, 2);
  },
);

// From dishpointer.com, which rounds to a tenth of a degree.
test.each([
  ["Sao Paulo", -23.5505, -46.6333, -113, 279.9, 13.1, 40260],
  ["Washington", 38.9072, -77.0369, -113, 229.1, 31.6, 38469],
  ["Los Angeles", 34.0522, -118.2437, -123, 188.4, 50.1, 37077],
  ["Berlin", 52.52, 13.405, -37.5, 237.2, 14.1, 40151],
  ["Sydney", -33.8688, 151.2093, 138, 337.2, 48.1, 37202],
  ["Cape Town", -33.9249, 18.4241, -37.5, 290.7, 19.5, 39604],
])("look angles at %s match dishpointer.com", (_, lat, lon, slot, azimuth, elevation, range) => {
  const angles = computeLookAngles(slot, lon, lat);
  expect(Math.abs(angles.azimuthDeg - azimuth)).toBeLessThan(0.07);
  expect(Math.abs(angles.elevationDeg - elevation)).toBeLessThan(0.07);
  expect(Math.abs(angles.slantRangeKm - range)).toBeLessThan(12);
});

test("look angles at Mexico City toward 100°W match an independent numpy calculation", () => {
  const angles = computeLookAngles(-100, -99.1332, 19.4326);
  expect(angles.azimuthDeg).toBeCloseTo(182.606, 3);
  expect(angles.elevationDeg).toBeCloseTo(67.207, 3);
  expect(angles.slantRangeKm).toBeCloseTo(36209.39, 2);
});

test("areas match the WGS84 ellipsoid", () => {
  expect(Math.abs(computeAreaKm2([createBoxPolygon([-10, 0, 0, 10])]) - 1_224_832)).toBeLessThan(1);
  // The surface of WGS84 (NIMA TR8350.2, Table 3.3 gives the equal-area radius 6,371,007.1809 m).
  expect(computeAreaKm2([createBoxPolygon([-180, -90, 180, 90])])).toBeCloseTo(
    4 * Math.PI * 6371.0071809 ** 2,
    -1,
  );
});
