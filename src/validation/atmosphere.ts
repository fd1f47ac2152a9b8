import { radians } from "../base/units.js";
import { publishedTitles as titles } from "../i18n/catalogs/studies/reproduction.js";
import {
  computeScintillationDb,
  computeScintillationSigmaDb,
  computeTotalLossDb,
} from "../propagation/p618.js";
import { computeZenithGasDb } from "../propagation/p676.js";
import { computeVaporPressureHpa } from "../propagation/p835.js";
import { computeZenithCloudDb } from "../propagation/p840.js";
import { computeAirMass } from "../propagation/slant-path.js";
import { createPublishedRow, createTitleFields, type PublishedTable } from "./published-table.js";

const EXAMPLES_CITATION = "ITU-R Study Group 3's validation examples, as transcribed in ITU-Rpy";

/** Columns: frequency in GHz, elevation, dry pressure in hPa, temperature in K, vapour in g/m³, published loss. */
const GAS_CASES = [
  [38.5, 45, 988.334286, 295.15, 13.9981034, 0.672406139],
  [38.5, 45, 988.819462, 294.45, 14.0422913, 0.678324418],
  [38.5, 45, 989.484034, 294.65, 14.205905, 0.683382936],
  [38.5, 45, 989.497677, 297.15, 14.2952159, 0.672124981],
  [38.5, 45, 990.712469, 300.85, 13.1723712, 0.617152831],
  [38.5, 45, 990.601624, 303.25, 12.932953, 0.598111029],
  [38.5, 45, 989.353779, 304.05, 13.5031938, 0.610497011],
  [38.5, 45, 987.983976, 302.65, 14.8328513, 0.657928546],
  [38.5, 45, 989.387869, 301.35, 14.5344906, 0.656608949],
  [39.5, 45, 988.902037, 297.65, 15.9425118, 0.770770898],
];

/** Columns: frequency in GHz, elevation, liquid water in kg/m², published loss. */
const CLOUD_CASES = [
  [6, 15, 0.823592462, 0.0990522413],
  [15, 45, 0.221336837, 0.0595088162],
  [30, 75, 0.0877674171, 0.0643180997],
  [45, 90, 0.0278460017, 0.0401834481],
  [6, 15, 1.34086315, 0.161263618],
  [15, 45, 0.618180437, 0.166204534],
  [30, 75, 0.209082764, 0.153220939],
  [45, 90, 0.026730503, 0.0385737166],
];

/**
 * Columns: frequency in GHz, elevation, % of the year, Nwet, published fade. The dish is 1 m, with an efficiency of
 * 0.65.
 */
const SCINTILLATION_CASES = [
  [14.25, 31.0769912, 1, 50.3892622, 0.261931889],
  [20, 40.232036, 0.1, 61.2189004, 0.436447181],
  [14.25, 46.3596926, 0.01, 80.1401596, 0.558408208],
  [20, 22.2783347, 0.01, 104.358475, 1.80043155],
  [14.25, 52.6789849, 0.1, 113.273867, 0.430179368],
  [14.25, 48.2411705, 0.1, 75.6601355, 0.348116875],
  [20, 85.8045957, 0.01, 128.1408, 0.639338501],
  [20, 20.1433581, 1, 61.7315733, 0.587744646],
];

/** Columns: frequency in GHz, % of the year, published gas, cloud, rain and scintillation losses, published total. */
const TOTAL_LOSS_CASES = [
  [14.25, 1, 0.226874038, 0.455169824, 0.495316047, 0.261931889, 1.21279072],
  [29, 0.1, 0.706966165, 1.02564344, 10.7310384, 0.534590663, 12.475796],
  [14.25, 0.01, 0.176011463, 0.187794088, 5.94178778, 0.558408208, 6.33097642],
  [29, 0.001, 1.62753707, 2.1099424, 83.599824, 3.20885076, 87.3973498],
  [14.25, 0.1, 0.2232322, 0.533175112, 6.29725058, 0.430179368, 7.0671908],
  [14.25, 0.1, 0.28572246, 0.685921884, 5.48636357, 0.348116875, 6.46781701],
  [29, 0.01, 0.778114483, 2.42258153, 83.3784108, 0.779251955, 86.5826454],
  [29, 0.001, 0.704136355, 2.56095166, 45.6742207, 2.51423655, 49.0047909],
];

const computeAirMassAtElevation = (elevationDeg: number) => computeAirMass(Math.sin(radians(elevationDeg)));
const createRow = (quantity: string, published: number, computed: number, tolerance = 0.001) =>
  createPublishedRow({ quantity, unit: "dB", published, computed, decimals: 4, tolerance });

export function createAtmosphereTables(): PublishedTable[] {
  return [
    {
      id: "itu-p676",
      ...createTitleFields(titles.gases()),
      source: `ITU-R P.676-13, Annex 2; ${EXAMPLES_CITATION}`,
      method:
        "All ten examples, each to 1 %. The recommendation reads oxygen's equivalent height from a file that may not be redistributed, so ours is a line fitted to that file.",
      rows: GAS_CASES.map(([frequencyGhz, elevationDeg, dryHpa, temperatureK, vaporGM3, published]) => {
        const pressureHpa = dryHpa + computeVaporPressureHpa({ temperatureK, vaporGM3 });
        return createRow(
          `${frequencyGhz} GHz, ${temperatureK} K, ${vaporGM3.toFixed(1)} g/m³`,
          published,
          computeZenithGasDb(frequencyGhz, { pressureHpa, temperatureK, vaporGM3 }) *
            computeAirMassAtElevation(elevationDeg),
          Math.floor(published * 100) / 10_000,
        );
      }),
    },
    {
      id: "itu-p840",
      ...createTitleFields(titles.cloud()),
      source: `ITU-R P.840-9; ${EXAMPLES_CITATION}`,
      method: "Eight of the 17 examples, each from its published liquid water. The tests run all 17.",
      rows: CLOUD_CASES.map(([frequencyGhz, elevationDeg, liquidKgM2, published]) =>
        createRow(
          `${frequencyGhz} GHz, ${elevationDeg}° elevation, ${liquidKgM2.toFixed(3)} kg/m²`,
          published,
          computeZenithCloudDb(frequencyGhz, liquidKgM2) * computeAirMassAtElevation(elevationDeg),
        ),
      ),
    },
    {
      id: "itu-p618-scintillation",
      ...createTitleFields(titles.scintillation()),
      source: `ITU-R P.618-14, section 2.4.1; ${EXAMPLES_CITATION}`,
      method:
        "One example for each of the eight stations, from its published refractivity. The tests run all 48.",
      rows: SCINTILLATION_CASES.map(([frequencyGhz, elevationDeg, percent, wetRefractivity, published]) => {
        const path = { frequencyGhz, elevationDeg, dish: { diameterM: 1, efficiency: 0.65 } };
        return createRow(
          `${frequencyGhz} GHz, ${elevationDeg.toFixed(0)}° elevation, ${percent} %`,
          published,
          computeScintillationDb(computeScintillationSigmaDb(path, wetRefractivity), percent),
        );
      }),
    },
    {
      id: "itu-p618-total",
      ...createTitleFields(titles.totalAttenuation()),
      source: `ITU-R P.618-13, section 2.5; ${EXAMPLES_CITATION}`,
      method:
        "Each total from its four published parts, so this checks only how they combine. Edition 13 takes gases and cloud at 1 % of the year. A plan takes them at 5 %, as edition 14 does. The tests run all 64.",
      rows: TOTAL_LOSS_CASES.map(
        ([frequencyGhz, percent, gasDb, cloudDb, rainDb, scintillationDb, published]) =>
          createRow(
            `${frequencyGhz} GHz, ${percent} %, ${rainDb.toFixed(1)} dB of rain`,
            published,
            computeTotalLossDb({ gasDb, cloudDb, rainDb, scintillationDb }),
          ),
      ),
    },
  ];
}
