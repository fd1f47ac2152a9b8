import { bboxPolygon } from "@turf/turf";
import { computeChord } from "../base/direction.js";
import { maxBy, sumBy } from "../base/numbers.js";
import { type RunOptions, reportProgress } from "../base/progress.js";
import { radians, toDb } from "../base/units.js";
import { reproductionMessages, publishedTitles as titles } from "../i18n/catalogs/studies/reproduction.js";
import { buildSatelliteContext } from "../plan/plan-context.js";
import { DEFAULT_SPACING, type ScenarioInput } from "../scenario/schema.js";
import { CORNEJO_CITATION, createPaperScenario, createTotalCiRow, KA_BEAMWIDTHS_DEG } from "./cornejo.js";
import {
  type Basis,
  createPublishedRow,
  createTitleFields,
  type PublishedRow,
  type PublishedTable,
} from "./published-table.js";

const ADJACENT_DB = 20;
const XPDS_DB = [27.39, 27.33, 27.25, 27.16];
/** Each array has one element per beamwidth. `spacing` is the value inferred for the crossover. */
const SCHEMES = [
  {
    colors: 3,
    spacing: DEFAULT_SPACING,
    coPolarDb: [21.03, 21.2, 21.29, 21.36],
    crossPolarDb: [23.99, 24.07, 24.19, 24.32],
    singleTotalDb: [17.47, 17.55, 17.59, 17.62],
    dualTotalDb: [16.6, 16.68, 16.73, 16.77],
    crossoverDb: [-2.88, -2.97, -3.05, -3.1],
  },
  {
    colors: 4,
    spacing: 1,
    coPolarDb: [18.95, 18.95, 18.95, 18.94],
    crossPolarDb: [23.14, 23.09, 23.03, 22.96],
    singleTotalDb: [16.43, 16.43, 16.43, 16.43],
    dualTotalDb: [15.59, 15.58, 15.57, 15.56],
    crossoverDb: [-3.84, -3.96, -4.07, -4.13],
  },
];

/** An area around the sub-satellite point, large enough for an inner beam to have six interferers. */
const NADIR = { regions: [bboxPolygon([-110, -10, -90, 10])] };

/** Returns a receiver on the axis of the central beam of the paper's scenario with `layers` applied. */
async function createCentralReceiver(...layers: readonly ScenarioInput[]) {
  const { beams, evaluator } = await buildSatelliteContext(createPaperScenario("ka", ...layers));
  const axes = beams.map(({ axis }) => axis);
  const index = maxBy([...axes.keys()], (i) => -sumBy(axes, (axis) => computeChord(axis, axes[i]) ** 2));
  return {
    receiver: evaluator.createReceiver(index).moveTo(axes[index].u, axes[index].v),
    axis: axes[index],
  };
}

/** Returns one column of the table, keyed by quantity. */
async function computeColumn(
  scheme: (typeof SCHEMES)[number],
  i: number,
): Promise<Record<string, PublishedRow>> {
  const { colors, spacing, coPolarDb, crossPolarDb } = scheme;
  const beamwidthDeg = KA_BEAMWIDTHS_DEG[i];
  const column = { antenna: { beamwidthDeg, xpdDb: XPDS_DB[i] }, reuse: `${colors}F2P` };
  const { receiver: nadir } = await createCentralReceiver(column, NADIR);
  const { receiver: mexico } = await createCentralReceiver(column);
  const gaussian = await createCentralReceiver(column, NADIR, {
    antenna: { pattern: "gaussian" },
    layout: { spacing },
  });
  // Lattice rows run east, so three cells meet due north of each centre.
  const cornerV = gaussian.axis.v + radians(spacing * beamwidthDeg) / Math.sqrt(3);
  const { gain } = gaussian.receiver.moveTo(gaussian.axis.u, cornerV);
  const createRow = (name: string, published: number, computed: number, basis: Basis, tolerance?: number) => {
    const quantity = `${name}, ${colors} colours, ${beamwidthDeg}°`;
    return createPublishedRow({ quantity, unit: "dB", published, computed, decimals: 2, basis, tolerance });
  };
  const createTotalRow = (name: string, published: number, componentsDb: number[]) =>
    createTotalCiRow(`Total from the printed parts, ${name}, ${beamwidthDeg}°`, published, componentsDb);
  return {
    nadir: createRow("Co-polar C/I at nadir", coPolarDb[i], -toDb(nadir.coPolar), "inferred", 0.8),
    mexico: createRow("Co-polar C/I over Mexico", coPolarDb[i], -toDb(mexico.coPolar), "inferred"),
    crossover: createRow("Crossover", scheme.crossoverDb[i], toDb(gain), "inferred", 0.25),
    single: createTotalRow(`${colors}F1P`, scheme.singleTotalDb[i], [ADJACENT_DB, coPolarDb[i]]),
    dual: createTotalRow(`${colors}F2P`, scheme.dualTotalDb[i], [ADJACENT_DB, coPolarDb[i], crossPolarDb[i]]),
    crossPolar: createRow("Cross-polar C/I", crossPolarDb[i], -toDb(mexico.crossPolar), "not reproducible"),
  };
}

export async function createUserLinkTable(runOptions: RunOptions): Promise<PublishedTable> {
  const columns: Record<string, PublishedRow>[] = [];
  for (const scheme of SCHEMES) {
    for (const i of KA_BEAMWIDTHS_DEG.keys()) {
      reportProgress(
        runOptions,
        reproductionMessages.planning(),
        columns.length / (SCHEMES.length * KA_BEAMWIDTHS_DEG.length),
      );
      columns.push(await computeColumn(scheme, i));
    }
  }
  return {
    id: "cornejo-table-7",
    ...createTitleFields(titles.userLink()),
    source: CORNEJO_CITATION,
    method:
      "C/I is read at the centre of the middle beam of the preset cornejo-ka, with six interferers. The paper does not state its spacing: one beamwidth is inferred. It puts interferers 1.732 and 2 spacings away, which our lattice does exactly at nadir, so those rows are the checked ones. Over Mexico the lattice is 0.1 % wider in angle. On the slope of a null that adds 0.2 dB for three colours, and takes the 0.48° column past the tolerance. The paper's crossover, the gain where three cells meet, fits another set-up, also inferred: a Gaussian beam at a spacing of √3/2 for three colours and 1 for four. It gives no method for cross-polar C/I; ours has its XPD at the satellite and 30 dB at the terminal.",
    rows: Object.keys(columns[0]).flatMap((kind) => columns.map((column) => column[kind])),
  };
}
