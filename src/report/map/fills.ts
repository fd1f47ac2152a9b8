import { endToEndLinkMessages } from "../../i18n/catalogs/engine/end-to-end-link.js";
import { antennaReportMessages } from "../../i18n/catalogs/results/antenna-report.js";
// Registry of map fills. `spotbeam map` and the web page both offer every entry.
import { fillMessages as messages } from "../../i18n/catalogs/results/fills.js";
import { footprintReportMessages } from "../../i18n/catalogs/results/footprint-report.js";
import { gatewayReportMessages } from "../../i18n/catalogs/results/gateway-report.js";
import { labels } from "../../i18n/catalogs/results/labels.js";
import type { Message } from "../../i18n/message.js";
import type { FieldName } from "../../plan/field/field.js";
import type { Beam, Plan } from "../../plan/types.js";
import type { Scenario } from "../../scenario/schema.js";
import { type ColorScale, createSequentialScale, MIN_CI_STEP_DB } from "../charts/color-scale.js";
import { RESOURCE_FILLS } from "./resource-fills.js";
import { SERVICE_FILLS } from "./service-marks.js";

/** Label and color mapping of a metric. Set exactly one of `minStep`, `scale`, `getTarget` and `category`. */
export interface FillStyle {
  /** Display label, without the unit. */
  readonly label: Message;
  readonly unit?: string;
  /** Minimum class width of a scale fitted to the values. */
  readonly minStep?: number;
  /** A fixed scale. */
  readonly scale?: ColorScale;
  /** Returns the target at which a C/I scale diverges. */
  readonly getTarget?: (scenario: Scenario) => number;
  /** Returns the legend label of a category. Values are 1-based integers, each with its own color. */
  readonly category?: (value: number) => Message;
  /** Returns the notes under the legend title that define the metric. */
  readonly notes?: (scenario: Scenario) => readonly (Message | false)[];
}

export interface CellFill extends FillStyle {
  /** Returns the value of `beam`, or null if it has none. The web page hides a fill for which no beam has a value. */
  readonly getBeamValue: (beam: Beam, plan: Plan) => number | null | undefined;
  /** Legend label for beams with no value. */
  readonly missing?: Message;
}

function describeInterferers({ interference: { interferers } }: Scenario): Message {
  return interferers === "all" ? messages.fromAll() : messages.fromNearest({ count: interferers });
}

const getTargetDb = ({ interference }: Scenario) => interference.targetDb;
/** The target applies to total C/I, so a co-polar scale does not mark it. */
const CO_POLAR_STYLE = {
  unit: "dB",
  minStep: MIN_CI_STEP_DB,
  missing: messages.noInterferer(),
  notes: (scenario: Scenario) => [
    describeInterferers(scenario),
    messages.targetOfTotal({ targetDb: getTargetDb(scenario) }),
  ],
};
const TOTAL_CI_STYLE = {
  unit: "dB",
  getTarget: getTargetDb,
  notes: (scenario: Scenario) => [
    messages.target({ targetDb: getTargetDb(scenario) }),
    describeInterferers(scenario),
  ],
};
/**
 * Adds the pointing error note to `style`. A cell's minimum C/I includes pointing error; center values and fields do
 * not.
 */
function withPointingNote<Style extends Pick<typeof TOTAL_CI_STYLE, "notes">>(style: Style) {
  const getNotes = (scenario: Scenario) => {
    const deg = scenario.satellite.pointingErrorDeg;
    return [...style.notes(scenario), deg > 0 && messages.pointing({ deg })];
  };
  return { ...style, notes: getNotes };
}

const getCapacityNotes = ({ link, rain, operator, terminal }: Scenario) => [
  operator.beams
    ? footprintReportMessages.wholeBand({ dish: terminal.diameterM })
    : link.model === "end-to-end"
      ? endToEndLinkMessages.forwardEndToEnd()
      : messages.bound(),
  rain.climate === "estimate" && endToEndLinkMessages.estimateNote(),
];
const CAPACITY_STYLE = { unit: "Gb/s", minStep: 0.01, notes: getCapacityNotes };

/** ColorBrewer's blue-to-red scale, diverging at 100 %. */
const LOAD_SCALE: ColorScale = {
  edges: [10, 50, 100, 200, 500],
  colors: ["#4393c3", "#92c5de", "#d1e5f0", "#f4a582", "#d6604d", "#a50f26"],
};

const CELL_FILL_DEFINITIONS = {
  "ci-center": { label: messages.ciCenter(), ...CO_POLAR_STYLE, getBeamValue: (beam) => beam.ciCenterDb },
  "ci-worst": {
    label: messages.ciWorst(),
    ...withPointingNote(CO_POLAR_STYLE),
    getBeamValue: (beam) => beam.ciWorstDb,
  },
  "ci-total-center": {
    label: messages.ciTotalCenter(),
    ...TOTAL_CI_STYLE,
    getBeamValue: (beam) => beam.ciTotalCenterDb,
  },
  "ci-total-worst": {
    label: messages.ciTotalWorst(),
    ...withPointingNote({
      ...TOTAL_CI_STYLE,
      notes: (scenario: Scenario) => [
        messages.targetInCell({ targetDb: getTargetDb(scenario) }),
        describeInterferers(scenario),
      ],
    }),
    getBeamValue: (beam) => beam.ciTotalWorstDb,
  },

  capacity: { label: messages.capacity(), ...CAPACITY_STYLE, getBeamValue: (beam) => beam.capacityGbps },
  rain: {
    label: messages.rain(),
    ...CAPACITY_STYLE,
    getBeamValue: (beam) => beam.rainCapacityGbps,
    missing: messages.noRain(),
  },

  people: {
    label: messages.people(),
    scale: createSequentialScale([1e3, 1e4, 1e5, 1e6, 1e7]),
    getBeamValue: (beam) => beam.population || null,
    missing: messages.nobody(),
    notes: ({ demand }) => [!demand.sites && messages.towns()],
  },
  demand: {
    label: messages.demand(),
    unit: "%",
    scale: LOAD_SCALE,
    getBeamValue: (beam) => (beam.demandGbps > 0 ? (100 * beam.demandGbps) / beam.capacityGbps : null),
    missing: messages.noDemand(),
    notes: () => [messages.overloaded()],
  },

  gateway: {
    label: gatewayReportMessages.gateway(),
    category: (gateway) => gatewayReportMessages.gatewayNumber({ gateway }),
    getBeamValue: (beam) => beam.gateway,
  },
  zone: {
    label: antennaReportMessages.zones(),
    category: (zone) => antennaReportMessages.zoneNumber({ zone }),
    getBeamValue: (beam) => beam.zone,
  },
  "scan-loss": {
    label: labels.scanLoss(),
    unit: "dB",
    minStep: 0.05,
    getBeamValue: (beam, { summary }) => (summary.antenna?.maxScanLossDb ? beam.scanLossDb : undefined),
  },
  ...SERVICE_FILLS,

  ...RESOURCE_FILLS,
} satisfies Record<string, CellFill>;

export type CellFillName = keyof typeof CELL_FILL_DEFINITIONS;
/** Cell fills, keyed by the `--cells` value. */
export const CELL_FILLS: Readonly<Record<CellFillName, CellFill>> = CELL_FILL_DEFINITIONS;

/** The default fill of footprints, which have no reuse colors. */
export const FOOTPRINT_FILL: CellFill = {
  label: footprintReportMessages.peakEirp(),
  unit: "dBW",
  minStep: 0.5,
  getBeamValue: (beam) => beam.eirpDbw,
  notes: () => [footprintReportMessages.cellsCaption()],
};

/** Every `--cells` value. */
export type MapFillName = "reuse" | CellFillName;
export const MAP_FILL_NAMES = ["reuse", ...Object.keys(CELL_FILLS)] as readonly MapFillName[];

/** Returns whether the fill `name` is a total C/I, whose map also shades the ground that misses the target. */
export function isTotalCiFill(name: MapFillName = "reuse"): boolean {
  return name !== "reuse" && CELL_FILLS[name].getTarget !== undefined;
}

/** Field fills, keyed by the `--field` value. */
export const FIELD_FILLS: Readonly<Record<FieldName, FillStyle>> = {
  ci: { label: messages.ci(), ...CO_POLAR_STYLE, minStep: 1 },
  "ci-total": {
    label: messages.ciTotal(),
    ...TOTAL_CI_STYLE,
    notes: (scenario) => [
      ...TOTAL_CI_STYLE.notes(scenario),
      scenario.satellite.pointingErrorDeg > 0 && messages.withoutPointing(),
    ],
  },
  gain: { label: messages.gain(), unit: "dB", minStep: 0.5 },
  eirp: { label: messages.eirp(), unit: "dBW", minStep: 0.5 },
  pfd: { label: messages.pfd(), unit: "dBW/m²/MHz", minStep: 0.5, notes: () => [messages.onePolarization()] },
  "pfd-total": { label: messages.pfdTotal(), unit: "dBW/m²/MHz", minStep: 0.5 },
  rate: { label: messages.rate(), unit: "Mb/s", minStep: 0.1, notes: getCapacityNotes },
  elevation: { label: messages.elevation(), unit: "°", minStep: 1 },
};
