import { fromDb, radians, toDb } from "../base/units.js";
import { EQUATORIAL_RADIUS_KM } from "../geo/orbit/ellipsoid.js";
import { ORBIT_RADIUS_KM } from "../geo/orbit/line-of-sight.js";
import { publishedTitles as titles } from "../i18n/catalogs/studies/reproduction.js";
import type { LinkBudget } from "../link/budget.js";
import { createDownlink } from "../link/downlink.js";
import { computeDishGainDbi } from "../link/terminal-pattern.js";
import { createPublishedRow, createTitleFields, type PublishedTable } from "./published-table.js";

const FREQUENCY_GHZ = 20;
const G_OVER_T_DB_K = 15.9;

const SET_1 = { elevationDeg: 12.5, gasesDb: 1.2, scintillationDb: 1.1, freeSpaceLossDb: 210.6, cnDb: 11.6 };
const SET_2 = { elevationDeg: 20, gasesDb: 0.8, scintillationDb: 0.5, freeSpaceLossDb: 210.4, cnDb: 4.8 };
const CASES = [
  { name: 1, eirpDbm: 96, bandwidthMhz: 400, ...SET_1 },
  { name: 2, eirpDbm: 91.2, bandwidthMhz: 133.3, ...SET_1 },
  { name: 3, eirpDbm: 93, bandwidthMhz: 200, ...SET_1 },
  { name: 16, eirpDbm: 88, bandwidthMhz: 400, ...SET_2 },
  { name: 17, eirpDbm: 83.2, bandwidthMhz: 133.3, ...SET_2 },
  { name: 18, eirpDbm: 85, bandwidthMhz: 200, ...SET_2 },
];

/** Returns the slant range to the satellite at `sinElevation`, for a spherical Earth. */
export function computeSphericalRangeKm(sinElevation: number): number {
  const projectedRadiusKm = EQUATORIAL_RADIUS_KM * sinElevation;
  return (
    Math.sqrt(ORBIT_RADIUS_KM ** 2 - EQUATORIAL_RADIUS_KM ** 2 + projectedRadiusKm ** 2) - projectedRadiusKm
  );
}

function computeCaseBudget({
  eirpDbm,
  bandwidthMhz,
  elevationDeg,
  gasesDb,
  scintillationDb,
}: (typeof CASES)[number]): LinkBudget {
  const sinElevation = Math.sin(radians(elevationDeg));
  const rangeKm = computeSphericalRangeKm(sinElevation);
  const dish = { diameterM: 0.6, efficiency: 0.6 };
  const zenithLossDb = (gasesDb + scintillationDb) * sinElevation;
  return createDownlink({
    frequencyGhz: FREQUENCY_GHZ,
    powerW: fromDb(eirpDbm - toDb(1000)),
    bandShare: 1,
    link: { bandwidthMhz, zenithLossDb, outputLossDb: 0, filterRolloff: 0, marginDb: 0 },
    terminal: { ...dish, noiseTemperatureK: fromDb(computeDishGainDbi(dish, FREQUENCY_GHZ) - G_OVER_T_DB_K) },
  }).budget({ gainDbi: 0, rangeKm, sinElevation, ciTotalDb: Infinity });
}

export function createDownlinkBudgetTables(): PublishedTable[] {
  const createRow = (quantity: string, published: number, computed: number) =>
    createPublishedRow({ quantity, unit: "dB", published, computed, decimals: 2, tolerance: 0.1 });
  return [
    {
      id: "3gpp-link-budgets",
      ...createTitleFields(titles.downlinkBudgets()),
      source: "3GPP TR 38.821 V16.2.0, Table 6.1.3.3-1",
      method:
        "EIRP, G/T, bandwidth, elevation and the losses to gases and scintillation are 3GPP's inputs. Range, free-space loss and C/N come from the link budget that every plan uses.",
      rows: [
        ...[CASES[0], CASES[3]].map((referenceCase) =>
          createRow(
            `Free-space loss at ${referenceCase.elevationDeg}° elevation`,
            referenceCase.freeSpaceLossDb,
            computeCaseBudget(referenceCase).freeSpaceLossDb,
          ),
        ),
        ...CASES.map((referenceCase) =>
          createRow(
            `C/N, case ${referenceCase.name}, ${referenceCase.bandwidthMhz} MHz`,
            referenceCase.cnDb,
            computeCaseBudget(referenceCase).cnDb,
          ),
        ),
      ],
    },
  ];
}
