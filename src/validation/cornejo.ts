import { sumBy } from "../base/numbers.js";
import { fromDb, toDb } from "../base/units.js";
import type { FeederLink, Gateway } from "../gateways/result-types.js";
import { estimateBeamCount } from "../grid/grid.js";
import { publishedTitles as titles } from "../i18n/catalogs/studies/reproduction.js";
import { preset } from "../scenario/presets.js";
import { resolveScenario } from "../scenario/resolve.js";
import type { Scenario, ScenarioInput } from "../scenario/schema.js";
import {
  createPublishedRow,
  createTitleFields,
  type PublishedRow,
  type PublishedTable,
} from "./published-table.js";

export const CORNEJO_CITATION = "Cornejo et al., IJESI 7(8), 2018, pp. 34-44";

/** The paper's four Ka-band columns. The column labelled 0.26° has the dimensions of 0.256°, a radius of 80 km. */
export const KA_BEAMWIDTHS_DEG = [0.48, 0.4, 0.32, 0.256];

/** The paper prints two decimals, so a computed value agrees if it rounds to the published one. */
export const TWO_DECIMAL_TOLERANCE = { decimals: 2, tolerance: 0.005 };

/** Returns the paper's scenario for `band`, with `overrides` applied. */
export function createPaperScenario(band: "ka" | "q", ...overrides: readonly ScenarioInput[]): Scenario {
  return resolveScenario(preset(`cornejo-${band}`), ...overrides);
}

/** Returns a row comparing the `published` total C/I with the power sum of its published `componentsDb`. */
export function createTotalCiRow(
  quantity: string,
  published: number,
  componentsDb: readonly number[],
): PublishedRow {
  const computed = -toDb(sumBy(componentsDb, (componentDb) => fromDb(-componentDb)));
  return createPublishedRow({ quantity, unit: "dB", published, computed, decimals: 2, tolerance: 0.02 });
}

const RADII_KM = [150, 125, 100, 80];
const REGIONS = [
  { name: "Mexico", areaKm2: 1_972_550, beams: [34, 49, 76, 119] },
  { name: "Central America and the Caribbean", areaKm2: 732_755, beams: [13, 19, 29, 45] },
  { name: "South America", areaKm2: 18_005_500, beams: [309, 444, 694, 1083] },
];
const TOTAL_BEAM_COUNTS = [356, 512, 799, 1247];

export function createBeamCountTable(): PublishedTable {
  const createRows = (name: string, regions: typeof REGIONS, published: readonly number[]) =>
    RADII_KM.map((radiusKm, i) =>
      createPublishedRow({
        quantity: `${name}, ${radiusKm} km`,
        unit: "",
        published: published[i],
        computed: sumBy(regions, ({ areaKm2 }) => estimateBeamCount(areaKm2, radiusKm)),
        decimals: 0,
        tolerance: 0,
      }),
    );
  return {
    id: "cornejo-table-5",
    ...createTitleFields(titles.beamsByArea()),
    source: CORNEJO_CITATION,
    method:
      "Each region's area over a hexagon's, rounded up, with the paper's areas and its rounded radii for beams of 0.48°, 0.40°, 0.32° and 0.26°. A plan prints this estimate beside the count of its real tiling, which differs: coasts and islands need more beams, and beams far from nadir cover more ground.",
    rows: [
      ...REGIONS.flatMap((region) => createRows(region.name, [region], region.beams)),
      ...createRows("Total", REGIONS, TOTAL_BEAM_COUNTS),
    ],
  };
}

const [ADJACENT_DB, CO_POLAR_DB, CROSS_POLAR_DB, TOTAL_DB] = [30, 36.09, 38.17, 28.54];

export function createFeederLinkTable({ gateways }: FeederLink): PublishedTable {
  const createMinimumRow = (name: string, published: number, getValue: (gateway: Gateway) => number | null) =>
    createPublishedRow({
      quantity: `${name} C/I, lowest of our ${gateways.length} sites`,
      unit: "dB",
      published,
      computed: Math.min(...gateways.flatMap((gateway) => getValue(gateway) ?? [])),
      decimals: 2,
      basis: "not reproducible",
    });
  return {
    id: "cornejo-table-6",
    ...createTitleFields(titles.feederLink()),
    source: CORNEJO_CITATION,
    method:
      "The paper gives neither its 18 sites nor its cross-polar method. Ours are the towns that the gateways command picks for the preset cornejo-q. Our cross-polar C/I counts a gateway's own beam in the other polarisation, so it cannot pass the antenna's XPD of 27.78 dB, as the paper's does.",
    rows: [
      createTotalCiRow("Total C/I from the printed parts", TOTAL_DB, [
        ADJACENT_DB,
        CO_POLAR_DB,
        CROSS_POLAR_DB,
      ]),
      createMinimumRow("Co-polar", CO_POLAR_DB, ({ ciDb }) => ciDb),
      createMinimumRow("Cross-polar", CROSS_POLAR_DB, ({ ciCrossDb }) => ciCrossDb),
      createMinimumRow("Total", TOTAL_DB, ({ ciTotalDb }) => ciTotalDb),
    ],
  };
}
