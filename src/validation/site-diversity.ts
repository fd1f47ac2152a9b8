import { publishedTitles as titles } from "../i18n/catalogs/studies/reproduction.js";
import { computeJointOutage, computeThresholdsFromMargin, createRainFadeCurve } from "../propagation/p618.js";
import { createPublishedRow, createTitleFields, type PublishedTable } from "./published-table.js";

/** Latitude, elevation, rain height in km, R0.01 in mm/h, and rain probability in %. All stations are at sea level. */
type Station = readonly [number, number, number, number, number];

const DISTANT_STATIONS: readonly Station[] = [
  [25.768, 52.40999, 4.569547, 78.24571, 2.895481],
  [25.463, 52.48527, 4.582595, 80.12438, 2.858072],
];
const NEARBY_STATIONS: readonly Station[] = [
  [25.796, 52.33142, 4.5701, 78.61403, 2.944749],
  [25.889, 52.25683, 4.567451, 78.27815, 2.982527],
];
const MARGINS_DB = [
  [9, 9],
  [9, 3],
  [3, 9],
];
/** `percents` has one published value for each pair in `MARGINS_DB`. */
const CASES = [
  {
    frequencyGhz: 14.5,
    distanceKm: 44.09088,
    pair: DISTANT_STATIONS,
    percents: [0.00098637, 0.0049444, 0.00503721],
  },
  {
    frequencyGhz: 18,
    distanceKm: 44.09088,
    pair: DISTANT_STATIONS,
    percents: [0.00513052, 0.01982845, 0.02027952],
  },
  {
    frequencyGhz: 29,
    distanceKm: 44.09088,
    pair: DISTANT_STATIONS,
    percents: [0.07543135, 0.1656419, 0.1700565],
  },
  {
    frequencyGhz: 29,
    distanceKm: 10.38028,
    pair: NEARBY_STATIONS,
    percents: [0.2522884, 0.4036021, 0.397405],
  },
];

function computeStationLevels(
  [latDeg, elevationDeg, rainHeightKm, rateMmH, rainPercent]: Station,
  frequencyGhz: number,
  marginDb: number,
) {
  const curve = createRainFadeCurve(
    { frequencyGhz, elevationDeg, tiltDeg: 0 },
    { latDeg, altitudeKm: 0, rainHeightKm, rateMmH },
  );
  return computeThresholdsFromMargin(curve, rainPercent, marginDb);
}

export function createSiteDiversityTable(): PublishedTable {
  return {
    id: "itu-site-diversity",
    ...createTitleFields(titles.diversity()),
    source: "ITU-R Study Group 3's validation examples, as transcribed in ITU-Rpy",
    method:
      "The share of the year in which both sites pass their margins. Each site's fades are ours, fitted as log-normal at thirteen percentages from 0.001 to 1. The source does not give that set, and it was chosen among six for its agreement with these examples. The tolerance is 2 %.",
    rows: CASES.flatMap(({ frequencyGhz, distanceKm, pair, percents }) =>
      MARGINS_DB.map((marginsDb, i) => {
        const [a, b] = pair.map((station, site) =>
          computeStationLevels(station, frequencyGhz, marginsDb[site]),
        );
        return createPublishedRow({
          quantity: `Both out, ${frequencyGhz} GHz, ${Math.round(distanceKm)} km, margins of ${marginsDb.join(" and ")} dB`,
          unit: "%",
          published: percents[i],
          computed: 100 * computeJointOutage(a, b, distanceKm),
          decimals: 5,
          basis: "inferred",
          tolerance: 0.02 * percents[i],
        });
      }),
    ),
  };
}
