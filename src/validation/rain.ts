import { publishedTitles as titles } from "../i18n/catalogs/studies/reproduction.js";
import { computeRainFadeDb, computeRainXpdDb } from "../propagation/p618.js";
import { computeSpecificAttenuationDbKm } from "../propagation/p838.js";
import { createPublishedRow, createTitleFields, type PublishedTable } from "./published-table.js";

const EXAMPLES_CITATION = "ITU-R Study Group 3's validation examples, as transcribed in ITU-Rpy";
const PRECISION = { decimals: 4, tolerance: 0.001 };

/** Columns: frequency in GHz, elevation, tilt, rain rate in mm/h, published dB/km. */
const SPECIFIC_ATTENUATION_CASES = [
  [14.25, 31.07699124, 0, 26.48052, 1.58130839],
  [29.0, 40.232036, 0, 33.936232, 6.27846024],
  [14.25, 52.67898486, 0, 78.2994993, 5.11503463],
  [29.0, 22.27833468, 0, 50.639304, 9.42430244],
  [14.25, 85.80459566, 90, 99.13558978, 6.34064598],
  [29.0, 20.14335809, 90, 42.91007183, 6.83364556],
];

/**
 * Columns: latitude, station and rain heights in km, R0.01, elevation, tilt, frequency in GHz, % of the year,
 * published fade and XPD.
 */
const STATIONS = [
  [51.5, 0.031383, 2.452733, 26.48052, 31.076991, 0, 14.25, 1, 0.495317, 49.477699],
  [41.9, 0.046123, 3.047493, 33.936232, 40.232036, 0, 29, 0.1, 10.731008, 34.739991],
  [33.94, 0, 2.563303, 27.135868, 46.359693, 0, 14.25, 0.01, 5.941806, 37.629187],
  [22.9, 0, 4.158779, 50.639304, 22.278335, 0, 29, 0.001, 83.599639, 16.169229],
  [25.78, 0.00861728, 4.569461, 78.299499, 52.678985, 0, 29, 1, 6.654856, 40.086834],
  [28.717, 0.209384, 5.258204, 63.618888, 48.241171, 90, 14.25, 0.1, 5.486347, 36.508437],
  [3.133, 0.0512515, 4.957974, 99.151172, 85.804596, 90, 29, 0.01, 83.378562, 56.633773],
  [9.05, 2.53986, 4.783907, 42.910072, 20.143358, 90, 14.25, 0.001, 17.441993, 25.008801],
].map(
  ([
    latDeg,
    altitudeKm,
    rainHeightKm,
    rateMmH,
    elevationDeg,
    tiltDeg,
    frequencyGhz,
    percent,
    fadeDb,
    xpdDb,
  ]) => ({
    quantity: `${latDeg}°N, ${elevationDeg.toFixed(0)}° elevation, ${frequencyGhz} GHz, ${percent} %`,
    path: { frequencyGhz, elevationDeg, tiltDeg },
    climate: { latDeg, altitudeKm, rainHeightKm, rateMmH },
    percent,
    fadeDb,
    xpdDb,
  }),
);

export function createRainTables(): PublishedTable[] {
  return [
    {
      id: "itu-p838",
      ...createTitleFields(titles.specificAttenuation()),
      source: `ITU-R P.838-3; ${EXAMPLES_CITATION}`,
      method: "Six of the 16 examples, in both linear polarisations. The tests run all 16.",
      rows: SPECIFIC_ATTENUATION_CASES.map(([frequencyGhz, elevationDeg, tiltDeg, rateMmH, published]) =>
        createPublishedRow({
          quantity: `${rateMmH.toFixed(1)} mm/h, ${elevationDeg.toFixed(0)}° elevation, ${frequencyGhz} GHz`,
          unit: "dB/km",
          published,
          computed: computeSpecificAttenuationDbKm({ frequencyGhz, elevationDeg, tiltDeg }, rateMmH),
          ...PRECISION,
        }),
      ),
    },
    {
      id: "itu-p618-fade",
      ...createTitleFields(titles.rainFade()),
      source: `ITU-R P.618-14, section 2.2.1.1; ${EXAMPLES_CITATION}`,
      method:
        "One example for each of the eight stations, from its published rain rate and heights. The tests run all 64.",
      rows: STATIONS.map(({ quantity, path, climate, percent, fadeDb }) =>
        createPublishedRow({
          quantity,
          unit: "dB",
          published: fadeDb,
          computed: computeRainFadeDb(path, climate, percent),
          ...PRECISION,
        }),
      ),
    },
    {
      id: "itu-p618-xpd",
      ...createTitleFields(titles.rainCrossPolar()),
      source: `ITU-R P.618-14, section 4.1; ${EXAMPLES_CITATION}`,
      method: "The same eight examples, each from its published fade. The tests run all 64.",
      rows: STATIONS.map(({ quantity, path, percent, fadeDb, xpdDb }) =>
        createPublishedRow({
          quantity,
          unit: "dB",
          published: xpdDb,
          computed: computeRainXpdDb(path, fadeDb, percent),
          ...PRECISION,
        }),
      ),
    },
  ];
}
