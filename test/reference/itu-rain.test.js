import { expect, test } from "vitest";
import { computeRainFadeDb, computeRainXpdDb } from "../../src/propagation/p618.js";
import { computeSpecificAttenuationDbKm } from "../../src/propagation/p838.js";
import { createRainTables } from "../../src/validation/rain.js";

// ITU-R Study Group 3's validation examples for P.838-3 and P.618, as transcribed in ITU-Rpy (MIT).

const RAINFALLS = [
  [14.25, 31.07699124, 0, 26.48052, 1.58130839],
  [14.25, 40.232036, 0, 33.936232, 2.06173213],
  [14.25, 46.35969261, 0, 27.13586832, 1.5920842],
  [29.0, 31.07699124, 0, 26.48052, 5.02180189],
  [29.0, 40.232036, 0, 33.936232, 6.27846024],
  [29.0, 46.35969261, 0, 27.13586832, 5.03135479],
  [14.25, 22.27833468, 0, 50.639304, 3.32139638],
  [14.25, 52.67898486, 0, 78.2994993, 5.11503463],
  [29.0, 22.27833468, 0, 50.639304, 9.42430244],
  [29.0, 52.67898486, 0, 78.2994993, 13.59290086],
  [14.25, 48.24117054, 90, 63.62668149, 3.72901264],
  [14.25, 85.80459566, 90, 99.13558978, 6.34064598],
  [14.25, 20.14335809, 90, 42.91007183, 2.35032323],
  [29.0, 48.24117054, 90, 63.62668149, 10.28699163],
  [29.0, 85.80459566, 90, 99.13558978, 16.3183686],
  [29.0, 20.14335809, 90, 42.91007183, 6.83364556],
];

/** The order of each station's `fadesDb` and `xpdsDb`. */
const CASES = [14.25, 29].flatMap((frequencyGhz) =>
  [1, 0.1, 0.01, 0.001].map((percent) => ({ frequencyGhz, percent })),
);

const STATIONS = [
  {
    climate: { latDeg: 51.5, altitudeKm: 0.031382984, rainHeightKm: 2.45273333, rateMmH: 26.48052 },
    elevationDeg: 31.07699124,
    tiltDeg: 0,
    fadesDb: [0.495317, 2.185847, 6.798072, 14.899822, 2.207786, 8.570058, 23.444445, 45.198656],
    xpdsDb: [49.477699, 40.203026, 32.887586, 28.054505, 44.190517, 34.928405, 27.8629, 23.548935],
  },
  {
    climate: { latDeg: 41.9, altitudeKm: 0.046122988, rainHeightKm: 3.04749333, rateMmH: 33.936232 },
    elevationDeg: 40.232036,
    tiltDeg: 0,
    fadesDb: [0.623263, 2.696765, 8.223265, 17.671558, 2.823466, 10.731008, 28.742722, 54.255612],
    xpdsDb: [49.377149, 40.260014, 33.120273, 28.481053, 43.836439, 34.739991, 27.860873, 23.754016],
  },
  {
    climate: { latDeg: 33.94, altitudeKm: 0.0, rainHeightKm: 2.56330276, rateMmH: 27.13586832 },
    elevationDeg: 46.35969261,
    tiltDeg: 0,
    fadesDb: [0.421017, 1.913388, 5.941806, 12.981517, 1.960636, 7.808323, 21.24862, 40.68133],
    xpdsDb: [53.938571, 44.682657, 37.629187, 33.075103, 48.369649, 39.126903, 32.343669, 28.333811],
  },
  {
    climate: { latDeg: 22.9, altitudeKm: 0.0, rainHeightKm: 4.15877867, rateMmH: 50.639304 },
    elevationDeg: 22.27833468,
    tiltDeg: 0,
    fadesDb: [1.706901, 8.271647, 18.944104, 29.911713, 6.813368, 29.318968, 59.625764, 83.599639],
    xpdsDb: [38.65073, 27.963454, 22.644928, 20.292923, 33.646885, 22.854139, 17.882554, 16.169229],
  },
  {
    climate: { latDeg: 25.78, altitudeKm: 0.00861728, rainHeightKm: 4.56946133, rateMmH: 78.2994993 },
    elevationDeg: 52.67898486,
    tiltDeg: 0,
    fadesDb: [1.437313, 6.297247, 16.429807, 29.930948, 6.654856, 25.562955, 58.474383, 93.395625],
    xpdsDb: [46.239921, 36.834658, 30.8688, 27.63237, 40.086834, 30.675965, 25.042467, 22.427035],
  },
  {
    climate: { latDeg: 28.717, altitudeKm: 0.209383699, rainHeightKm: 5.25820404, rateMmH: 63.61888808 },
    elevationDeg: 48.24117054,
    tiltDeg: 90,
    fadesDb: [1.274464, 5.486347, 14.872137, 28.236031, 5.887822, 22.226229, 52.833721, 87.962337],
    xpdsDb: [45.794052, 36.508437, 30.189886, 26.537261, 39.721343, 30.44277, 24.437965, 21.38336],
  },
  {
    climate: { latDeg: 3.133, altitudeKm: 0.051251456, rainHeightKm: 4.9579744, rateMmH: 99.15117186 },
    elevationDeg: 85.80459566,
    tiltDeg: 90,
    fadesDb: [2.001027, 11.001455, 21.610579, 28.819504, 10.213148, 48.819968, 83.378562, 96.675211],
    xpdsDb: [74.875777, 65.273303, 63.370502, 64.717261, 67.739322, 58.023471, 56.633773, 58.824705],
  },
  {
    climate: { latDeg: 9.05, altitudeKm: 2.539861878, rainHeightKm: 4.78390667, rateMmH: 42.91007183 },
    elevationDeg: 20.14335809,
    tiltDeg: 90,
    fadesDb: [1.012354, 5.881071, 12.28976, 17.441993, 3.701584, 19.239104, 35.970377, 45.674191],
    xpdsDb: [42.526404, 30.564398, 26.192025, 25.008801, 38.523477, 26.349498, 22.356294, 21.851236],
  },
];

test.each(RAINFALLS)(
  "P.838 matches the example at %f GHz and %f° of elevation",
  (frequencyGhz, elevationDeg, tiltDeg, rateMmH, dbKm) => {
    expect(computeSpecificAttenuationDbKm({ frequencyGhz, elevationDeg, tiltDeg }, rateMmH)).toBeCloseTo(
      dbKm,
      5,
    );
  },
);

test.each(STATIONS)(
  "P.618 matches the examples at $climate.latDeg°N",
  ({ climate, elevationDeg, tiltDeg, fadesDb, xpdsDb }) => {
    for (const [i, { frequencyGhz, percent }] of CASES.entries()) {
      const path = { frequencyGhz, elevationDeg, tiltDeg };
      expect(computeRainFadeDb(path, climate, percent)).toBeCloseTo(fadesDb[i], 4);
      expect(computeRainXpdDb(path, fadesDb[i], percent)).toBeCloseTo(xpdsDb[i], 4);
    }
  },
);

test("every rain value in reproduce matches within 0.001 dB", () => {
  const rows = createRainTables().flatMap((table) => table.rows);
  expect(rows).toHaveLength(22);
  for (const row of rows) expect(Math.abs(row.difference), row.quantity).toBeLessThan(0.001);
});
