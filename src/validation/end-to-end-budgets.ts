import { radians, toDb } from "../base/units.js";
import { publishedTitles as titles } from "../i18n/catalogs/studies/reproduction.js";
import { combineRatiosDb, computeFreeSpaceLossDb, createHop } from "../link/budget.js";
import { createReturnLink } from "../link/return-link.js";
import { computeSphericalRangeKm } from "./downlink-budgets.js";
import { createPublishedRow, createTitleFields, type PublishedTable } from "./published-table.js";

const FREQUENCY_GHZ = 30;
const EIRP_DBW = 46.2;

const SET_1 = { elevationDeg: 12.5, gOverTDbK: 28, atmosphereDb: 1.1 + 1.1, freeSpaceLossDb: 214.1 };
const SET_2 = { elevationDeg: 20, gOverTDbK: 20, atmosphereDb: 0.7 + 0.5, freeSpaceLossDb: 213.9 };
const CASES = [
  { name: 1, bandwidthMhz: 400, cnDb: 0.5, ...SET_1 },
  { name: 2, bandwidthMhz: 133.3, cnDb: 5.2, ...SET_1 },
  { name: 3, bandwidthMhz: 200, cnDb: 3.5, ...SET_1 },
  { name: 16, bandwidthMhz: 400, cnDb: -6.3, ...SET_2 },
  { name: 17, bandwidthMhz: 133.3, cnDb: -1.6, ...SET_2 },
  { name: 18, bandwidthMhz: 200, cnDb: -3.3, ...SET_2 },
];

function computeCaseUplink({ elevationDeg, gOverTDbK, atmosphereDb, bandwidthMhz }: (typeof CASES)[number]) {
  const dish = { diameterM: 0.6, efficiency: 0.6 };
  const link = createReturnLink({
    link: { marginDb: 0, overheadPercent: 0 },
    terminal: {
      ...dish,
      filterRolloff: 0,
      uplinkFrequencyGhz: FREQUENCY_GHZ,
      outputLossDb: 0,
      symbolRateMbd: bandwidthMhz,
      bursts: "long",
    },
  });
  const rangeKm = computeSphericalRangeKm(Math.sin(radians(elevationDeg)));
  return link.createUplink(EIRP_DBW, { gOverTDbK, rangeKm, atmosphereLossDb: atmosphereDb }, bandwidthMhz);
}

/** Computes Roddy's Example 12.19. With a bandwidth of 1 Hz, C/N equals C/N0. */
function computeRoddyHops(): [up: number, down: number] {
  const common = { atmosphereLossDb: 0, symbolRateMbd: 1e-6 };
  // The uplink is specified by its flux density at the satellite, 11 dB below saturation, so the range is arbitrary.
  const rangeKm = 38_000;
  const up = createHop({
    ...common,
    frequencyGhz: 6,
    eirpDbw: -67.5 - 11 + toDb(4 * Math.PI * (rangeKm * 1000) ** 2),
    freeSpaceLossDb: computeFreeSpaceLossDb(6, rangeKm),
    gOverTDbK: -11.6,
  });
  const down = createHop({
    ...common,
    frequencyGhz: 4,
    eirpDbw: 26.6 - 6,
    freeSpaceLossDb: 196.7,
    gOverTDbK: 40.7,
  });
  return [up.cnDb, down.cnDb];
}

export function createEndToEndTables(): PublishedTable[] {
  const createRow = (quantity: string, published: number, computed: number, unit = "dB") =>
    createPublishedRow({ quantity, unit, published, computed, decimals: 2, tolerance: 0.1 });
  const [up, down] = computeRoddyHops();
  return [
    {
      id: "3gpp-uplink-budgets",
      ...createTitleFields(titles.uplinkBudgets()),
      source: "3GPP TR 38.821 V16.2.0, Table 6.1.3.3-1",
      method:
        "EIRP, G/T, bandwidth, elevation and the losses to gases and scintillation are 3GPP's inputs. Free-space loss and C/N come from the return link that an end-to-end plan uses.",
      rows: [
        ...[CASES[0], CASES[3]].map((referenceCase) =>
          createRow(
            `Free-space loss at ${referenceCase.elevationDeg}° elevation`,
            referenceCase.freeSpaceLossDb,
            computeCaseUplink(referenceCase).freeSpaceLossDb,
          ),
        ),
        ...CASES.map((referenceCase) =>
          createRow(
            `C/N, case ${referenceCase.name}, ${referenceCase.bandwidthMhz} MHz`,
            referenceCase.cnDb,
            computeCaseUplink(referenceCase).cnDb,
          ),
        ),
      ],
    },
    {
      id: "roddy",
      ...createTitleFields(titles.bothLinks()),
      source: "Roddy, Satellite Communications, 4th edition, Examples 12.18 to 12.20",
      method: "Each hop, and the sum of hops and intermodulation, as an end-to-end plan computes them.",
      rows: [
        createRow("12.18: 100 and 87 dBHz together", 86.79, combineRatiosDb([100, 87]), "dBHz"),
        createRow("12.19: uplink C/N0", 101.5, up, "dBHz"),
        createRow("12.19: downlink C/N0", 93.2, down, "dBHz"),
        createRow("12.19: both together", 92.6, combineRatiosDb([up, down]), "dBHz"),
        createRow(
          "12.20: 23 dB up, 20 dB down and 24 dB of intermodulation",
          17.2,
          combineRatiosDb([23, 20, 24]),
        ),
      ],
    },
  ];
}
