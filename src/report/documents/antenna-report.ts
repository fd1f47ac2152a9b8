import type { Illumination } from "../../antenna/reflector/dimensions.js";
import type { FeedFit } from "../../antenna/reflector/feed-fit.js";
import type { SolvedBeam } from "../../antenna/reflector/solver.js";
import { antennaReportMessages } from "../../i18n/catalogs/results/antenna-report.js";
import { antennaTableMessages as messages } from "../../i18n/catalogs/results/antenna-tables.js";
import { labels } from "../../i18n/catalogs/results/labels.js";
import type { Message } from "../../i18n/message.js";
import type { BeamView } from "../../study/antenna/beam-view.js";
import type { PlannedAntenna } from "../../study/antenna/planned-antenna.js";
import type { AntennaDescription } from "../../study/describe-antenna.js";
import { type Column, createTable } from "../column.js";
import {
  createDetails,
  createDocument,
  createFactList,
  createHeading,
  createParagraph,
  createTableBlock,
  type Document,
} from "../document.js";
import type { Table } from "../table.js";
import { buildAntennaHardwareDocument } from "./antenna-summary.js";

/** A titled section of the antenna report. */
export interface AntennaSection {
  /** If true, the terminal prints the section only with `--details`. */
  readonly isDetail?: boolean;
  readonly title: Message;
  readonly body: Document;
}

// biome-ignore format: a table
const DIMENSIONS = [
  ["frequencyGhz", "GHz"], ["beamwidthDeg", "°"], ["diameterM", "m"], ["focalLengthM", "m"], ["clearanceM", "m"], ["centerOffsetM", "m"],
  ["feedAngleDeg", "°"], ["halfAngleDeg", "°"], ["bisectorDeg", "°"], ["lowerRimDeg", "°"], ["upperRimDeg", "°"], ["lowerRimToAimDeg", "°"],
] as const;

const ILLUMINATION_COLUMNS: Column<Illumination & { name: Message }>[] = [
  { key: "case", label: messages.tapers(), value: ({ name }) => name },
  ...(["upperTaperDb", "lowerTaperDb", "upperEdgeDb", "lowerEdgeDb", "imbalanceDb"] as const).map((key) => ({
    key,
    label: messages[key](),
    decimals: 2,
    value: (row: Illumination) => row[key],
  })),
];

// biome-ignore format: a column to a line
const SOLVED_BEAM_COLUMNS: Column<Partial<SolvedBeam> & { name: Message }>[] = [
  { key: "model", label: messages.pattern(), value: (row) => row.name },
  { key: "half_power_beamwidth_deg", label: messages.width(), unit: "°", decimals: 4, value: (row) => row.halfPowerBeamwidthDeg ?? null },
  { key: "peak_gain_dbi", label: labels.gain(), unit: "dBi", decimals: 2, value: (row) => row.peakGainDbi ?? null },
  { key: "side_lobe_db", label: messages.sideLobe(), unit: "dB", decimals: 2, value: (row) => row.sideLobeDb ?? null },
  { key: "xpd_db", label: "XPD", unit: "dB", decimals: 2, value: (row) => row.xpdDb ?? null },
  { key: "efficiency", label: messages.efficiency(), decimals: 3, value: (row) => row.efficiency ?? null },
  { key: "squint_deg", label: messages.squint(), unit: "°", decimals: 4, value: (row) => row.squintDeg ?? null },
];

const SCAN_COLUMNS: Column<AntennaDescription["scanLoss"][number]>[] = [
  { key: "beamwidths", label: messages.beamwidths(), decimals: 0, value: (row) => row.beamwidths },
  { key: "angle_deg", label: messages.angle(), unit: "°", decimals: 2, value: (row) => row.angleDeg },
  { key: "east_db", label: messages.east(), decimals: 2, value: (row) => row.eastDb },
  { key: "north_db", label: messages.north(), decimals: 2, value: (row) => row.northDb },
  { key: "west_db", label: messages.west(), decimals: 2, value: (row) => row.westDb },
];

// biome-ignore format: a column to a line
const FEED_COLUMNS: Column<FeedFit>[] = [
  { key: "reflectors", label: antennaReportMessages.reflectors(), decimals: 0, value: (fit) => fit.reflectors },
  { key: "feed_spacing_mm", label: messages.feedSpacing(), unit: "mm", decimals: 1, value: (fit) => 1000 * fit.feedSpacingM },
  { key: "horn_diameter_mm", label: messages.hornNeeded(), unit: "mm", decimals: 1, value: (fit) => 1000 * fit.hornDiameterM },
  { key: "edge_taper_db", label: messages.taperReached(), unit: "dB", decimals: 1, value: (fit) => fit.edgeTaperDb },
  { key: "efficiency", label: messages.efficiency(), decimals: 2, value: (fit) => fit.efficiency },
  { key: "side_lobe_db", label: messages.sideLobe(), unit: "dB", decimals: 1, value: (fit) => fit.sideLobeDb },
];

// biome-ignore format: a column to a line
const PLANNED_COLUMNS: Column<BeamView>[] = [
  { key: "beam", label: labels.beam(), decimals: 0, value: (view) => view.beam },
  { key: "zone", label: antennaReportMessages.zone(), decimals: 0, value: (view) => view.zone },
  { key: "reflector", label: labels.reflector(), decimals: 0, value: (view) => view.reflector },
  { key: "scan_beamwidths", label: messages.scan(), decimals: 1, value: (view) => view.scanBeamwidths },
  { key: "peak_gain_dbi", label: labels.gain(), unit: "dBi", decimals: 2, value: (view) => view.peakGainDbi },
  { key: "scan_loss_db", label: labels.scanLoss(), unit: "dB", decimals: 2, value: (view) => view.scanLossDb },
  { key: "xpd_db", label: "XPD", unit: "dB", decimals: 1, value: (view) => view.xpdDb },
  { key: "horn_diameter_mm", label: messages.horn(), unit: "mm", decimals: 1, value: (view) => view.hornDiameterM && 1000 * view.hornDiameterM },
  { key: "edge_taper_db", label: messages.taper(), unit: "dB", decimals: 1, value: (view) => view.edgeTaperDb },
];

function describeFeedFit({ reflectors, fits, edgeTaperDb }: FeedFit): Message {
  const configuration =
    reflectors === 1 ? messages.oneReflector() : messages.reflectorPerColor({ count: reflectors });
  return fits
    ? messages.fit({ setUp: configuration })
    : messages.crowded({ setUp: configuration, taperDb: edgeTaperDb });
}

export function buildPlannedAntennaSection(
  planned: PlannedAntenna,
  warnings: readonly Message[],
): AntennaSection {
  return {
    title: messages.planned({ beams: planned.beamCount }),
    body: createDocument(
      buildAntennaHardwareDocument(planned, warnings),
      createTableBlock(createTable(PLANNED_COLUMNS, planned.beams), messages.plannedNote()),
    ),
  };
}

/**
 * Builds the sections for one reflector with a feed at its focus: geometry, beam, illumination, scan loss and feed
 * fit.
 */
export function buildReflectorSections(antenna: AntennaDescription): AntennaSection[] {
  const { pattern, solver, illumination, spreadingLoss, feeds } = antenna;
  const beams = [
    { ...solver, name: messages.solver({ feed: messages[solver.polarization]() }) },
    ...(pattern === "reflector" ? [] : [{ ...antenna, name: messages.inPlans({ pattern }) }]),
  ];
  const illuminationRows = (["equalTapers", "balanced", "feed"] as const).map((key) => ({
    ...illumination[key],
    name: messages[key](),
  }));
  const dimensions = DIMENSIONS.map(([key, unit]) => ({
    label: messages[key](),
    value: antenna[key],
    unit,
    decimals: 3,
  }));
  return [
    { title: messages.dimensions(), body: [createFactList(dimensions)] },
    {
      title: messages.illumination(),
      isDetail: true,
      body: [
        createTableBlock(
          createTable(ILLUMINATION_COLUMNS, illuminationRows),
          messages.spreading(spreadingLoss),
        ),
      ],
    },
    { title: messages.beam(), body: [createTableBlock(createTable(SOLVED_BEAM_COLUMNS, beams))] },
    {
      title: messages.scanLoss(),
      isDetail: true,
      body: [createTableBlock(createTable(SCAN_COLUMNS, antenna.scanLoss))],
    },
    {
      title: messages.feeds(),
      body: [
        createParagraph(...feeds.map(describeFeedFit)),
        createTableBlock(createTable(FEED_COLUMNS, feeds)),
      ],
    },
  ];
}

/** Builds the report of `antenna`. Reflector sections are omitted for an array. */
export function buildAntennaReport(antenna: AntennaDescription): Document {
  const { planned, warningCodes } = antenna;
  const sections = [
    ...(planned ? [buildPlannedAntennaSection(planned, warningCodes)] : []),
    ...(planned?.model === "array" ? [] : buildReflectorSections(antenna)),
  ];
  return sections.flatMap(({ title, body, isDetail }) =>
    (isDetail ? createDetails : createDocument)(createHeading(title), body),
  );
}

/** Builds the table of pattern cuts. The plan's pattern comes first, so the file can be re-imported as a pattern. */
export function createPatternTable({ cuts }: AntennaDescription): Table {
  const keys = [
    "angle_deg",
    "gain_db",
    "co_in_plane_db",
    "cross_in_plane_db",
    "co_across_db",
    "cross_across_db",
  ];
  return {
    columns: keys.map((key) => ({ key, title: key })),
    rows: cuts.map((sample) => [
      sample.angleDeg,
      sample.gainDb,
      sample.coInPlaneDb,
      sample.crossInPlaneDb,
      sample.coAcrossDb,
      sample.crossAcrossDb,
    ]),
  };
}
