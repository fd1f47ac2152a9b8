import {
  computeBalancedIllumination,
  computeFeedIllumination,
  computeIllumination,
  computeReflectorDimensions,
  computeSpreadingLossDb,
} from "../antenna/reflector/dimensions.js";
import { createOffsetReflector } from "../antenna/reflector/offset-geometry.js";
import { solveBeam } from "../antenna/reflector/solver.js";
import type { AntennaSettings } from "../antenna/settings.js";
import { radians, SPEED_OF_LIGHT_M_S } from "../base/units.js";
import { publishedTitles as titles } from "../i18n/catalogs/studies/reproduction.js";
import {
  CORNEJO_CITATION,
  createPaperScenario,
  KA_BEAMWIDTHS_DEG,
  TWO_DECIMAL_TOLERANCE,
} from "./cornejo.js";
import { type Basis, createPublishedRow, createTitleFields, type PublishedTable } from "./published-table.js";

/** The paper's five antennas: Q band, then Ka band. */
const ANTENNAS = [
  createPaperScenario("q").antenna,
  ...KA_BEAMWIDTHS_DEG.map(
    (beamwidthDeg) => createPaperScenario("ka", { antenna: { beamwidthDeg } }).antenna,
  ),
];
const REFLECTOR = createOffsetReflector(ANTENNAS[0]);
const RIM_TAPER_DB = 10;

function formatAntennaName({ beamwidthDeg, frequencyGhz }: AntennaSettings): string {
  return `${beamwidthDeg}° at ${frequencyGhz} GHz`;
}

function createCheckedRow(
  quantity: string,
  unit: string,
  published: number,
  computed: number,
  basis?: Basis,
) {
  return createPublishedRow({ quantity, unit, published, computed, basis, ...TWO_DECIMAL_TOLERANCE });
}

function createUncheckedRow(
  quantity: string,
  unit: string,
  published: number,
  computed: number,
  basis: Basis,
) {
  return createPublishedRow({ quantity, unit, published, computed, basis, decimals: 2 });
}

function createDimensionsTable(): PublishedTable {
  const lengthsM = [
    ["Diameter D", "diameterM", [2.63, 2.19, 2.63, 3.28, 4.1]],
    ["Clearance h", "clearanceM", [0.33, 0.27, 0.33, 0.41, 0.51]],
    ["Centre offset H", "centerOffsetM", [1.64, 1.37, 1.64, 2.05, 2.56]],
    ["Focal length F", "focalLengthM", [2.63, 2.19, 2.63, 3.28, 4.1]],
  ] as const;
  const anglesDeg = [
    ["Bisector ψB", "bisectorDeg", 32.93],
    ["Half angle ψS", "halfAngleDeg", 25.78],
    ["Lower rim ψL", "lowerRimDeg", 7.15],
    ["Upper rim ψU", "upperRimDeg", 58.72],
    ["Feed aim ψf", "feedAngleDeg", 34.71],
    ["Lower rim to aim ψP", "lowerRimToAimDeg", 27.56],
  ] as const;
  const sizes = ANTENNAS.map((antenna) =>
    computeReflectorDimensions({
      ...antenna,
      frequencyGhz: (antenna.frequencyGhz * SPEED_OF_LIGHT_M_S) / 3e8,
    }),
  );
  const labeledDimensions = computeReflectorDimensions({ ...ANTENNAS[4], beamwidthDeg: 0.26 });
  return {
    id: "cornejo-table-1",
    ...createTitleFields(titles.offsetReflector()),
    source: CORNEJO_CITATION,
    method:
      "Lengths are for the paper's wavelengths, which take c as 3 × 10⁸ m/s, and with 0.256° for the column headed 0.26°. The last two rows show what Spotbeam gives for the inputs as printed. The angles are the same for all five antennas.",
    rows: [
      ...lengthsM.flatMap(([name, key, published]) =>
        ANTENNAS.map((antenna, i) =>
          createCheckedRow(
            `${name}, ${formatAntennaName(antenna)}`,
            "m",
            published[i],
            sizes[i][key],
            i === 4 ? "inferred" : "stated",
          ),
        ),
      ),
      ...anglesDeg.map(([name, key, published]) => createCheckedRow(name, "°", published, sizes[0][key])),
      createUncheckedRow(
        "Diameter D, 0.2° at 40 GHz, exact c",
        "m",
        2.63,
        computeReflectorDimensions(ANTENNAS[0]).diameterM,
        "misprint",
      ),
      createUncheckedRow("Diameter D, 0.26° at 20 GHz", "m", 4.1, labeledDimensions.diameterM, "misprint"),
    ],
  };
}

function createEqualTapersTable(): PublishedTable {
  const rimIllumination = computeIllumination(REFLECTOR, RIM_TAPER_DB, RIM_TAPER_DB);
  const feed = computeFeedIllumination({ ...REFLECTOR, feedTaperDb: 10, halfAngleRad: radians(70 / 2) });
  return {
    id: "cornejo-table-2",
    ...createTitleFields(titles.equalTapers()),
    source: CORNEJO_CITATION,
    method:
      "The 10 dB taper at each rim is an input. The paper says that a Gaussian feed 70° wide at 10 dB gives it; the last two rows are what that feed gives.",
    rows: [
      createCheckedRow(
        "Spreading loss, upper rim",
        "dB",
        2.39,
        computeSpreadingLossDb(REFLECTOR.upperRimRad),
      ),
      createCheckedRow(
        "Spreading loss, lower rim",
        "dB",
        0.03,
        computeSpreadingLossDb(REFLECTOR.lowerRimRad),
      ),
      createCheckedRow("Edge illumination, upper rim", "dB", -12.39, rimIllumination.upperEdgeDb),
      createCheckedRow("Edge illumination, lower rim", "dB", -10.03, rimIllumination.lowerEdgeDb),
      createCheckedRow("Imbalance", "dB", -2.35, rimIllumination.imbalanceDb),
      createUncheckedRow("Taper of a 70° feed, upper rim", "dB", RIM_TAPER_DB, feed.upperTaperDb, "misprint"),
      createUncheckedRow("Taper of a 70° feed, lower rim", "dB", RIM_TAPER_DB, feed.lowerTaperDb, "misprint"),
    ],
  };
}

function createBalancedTapersTable(): PublishedTable {
  const rimIllumination = computeBalancedIllumination(
    REFLECTOR,
    RIM_TAPER_DB + computeSpreadingLossDb(REFLECTOR.upperRimRad),
  );
  return {
    id: "cornejo-table-3",
    ...createTitleFields(titles.balancedTapers()),
    source: CORNEJO_CITATION,
    method: "The 10 dB taper at the upper rim is an input, and the lower rim's is chosen to balance it.",
    rows: [
      createCheckedRow("Feed taper, lower rim", "dB", 12.35, rimIllumination.lowerTaperDb),
      createCheckedRow(
        "Difference of the tapers",
        "dB",
        2.35,
        rimIllumination.lowerTaperDb - rimIllumination.upperTaperDb,
      ),
      createCheckedRow("Edge illumination, upper rim", "dB", -12.39, rimIllumination.upperEdgeDb),
      createCheckedRow("Edge illumination, lower rim", "dB", -12.39, rimIllumination.lowerEdgeDb),
      createCheckedRow("Imbalance", "dB", 0, rimIllumination.imbalanceDb),
    ],
  };
}

function createCrossPolarizationTable(): PublishedTable {
  const publishedDb = [27.78, 27.39, 27.33, 27.25, 27.16];
  return {
    id: "cornejo-table-4",
    ...createTitleFields(titles.crossPolar()),
    source: CORNEJO_CITATION,
    method:
      "The paper used GRASP, and we use our physical-optics solver with a Gaussian feed 12.39 dB down at ψS. The linear feed is inferred. The paper calls its feed circular, but a pure circular feed on this reflector squints the beam and leaves almost no cross-polar field, as the last row shows.",
    rows: [
      ...ANTENNAS.map((antenna, i) =>
        createPublishedRow({
          quantity: `XPD, linear feed, ${formatAntennaName(antenna)}`,
          unit: "dB",
          published: publishedDb[i],
          computed: solveBeam(createOffsetReflector(antenna), "linear").xpdDb,
          decimals: 2,
          basis: "inferred",
          tolerance: 0.5,
        }),
      ),
      createUncheckedRow(
        `XPD, circular feed, ${formatAntennaName(ANTENNAS[0])}`,
        "dB",
        publishedDb[0],
        solveBeam(REFLECTOR, "circular").xpdDb,
        "not reproducible",
      ),
    ],
  };
}

export function createReflectorTables(): PublishedTable[] {
  return [
    createDimensionsTable(),
    createEqualTapersTable(),
    createBalancedTapersTable(),
    createCrossPolarizationTable(),
  ];
}
