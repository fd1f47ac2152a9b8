// Builds the sections on the system: beams, frequencies, gateways and regulatory checks.
import { getReflectorDiameterM } from "../../antenna/settings.js";
import type { FeederLink } from "../../gateways/result-types.js";
import { coordinationReportMessages } from "../../i18n/catalogs/results/coordination-report.js";
import { labels } from "../../i18n/catalogs/results/labels.js";
import { reportMessages as messages } from "../../i18n/catalogs/results/report.js";
import { computeBandEdgesGhz } from "../../link/downlink.js";
import { type SpectrumUse, spectrumPlan } from "../../plan/spectrum-plan.js";
import type { StateSummary } from "../../plan/states.js";
import { type ModeledPlan, toModeledPlan } from "../../plan/types.js";
import { renderSpectrumChart } from "../charts/spectrum-chart.js";
import { type Column, createTable, liftColumns, pickColumns } from "../column.js";
import { SPECTRUM_COLUMNS } from "../columns/beam-columns.js";
import { buildStateTable, COUNTRY_COLUMNS } from "../columns/summary-columns.js";
import {
  type Block,
  createDocument,
  createFigureBlock,
  createNote,
  createParagraph,
  createTableBlock,
} from "../document.js";
import { buildAllocationPart, buildSizesPart } from "../documents/allocation-report.js";
import { buildCoordinationDetails, describeCoordinationVerdict } from "../documents/coordination-report.js";
import { buildGatewayReport } from "../documents/gateway-report.js";
import { buildLadderPart } from "../documents/ladder-report.js";
import { listAssumptions } from "../documents/plan-description.js";
import {
  buildCapacityPart,
  buildDemandPart,
  buildInterferencePart,
  describeReferenceDish,
} from "../documents/plan-metrics.js";
import { buildRegionsPart } from "../documents/plan-report.js";
import { renderGatewayMap } from "../map/gateway-map.js";
import { buildPerSatellite, type DraftContext } from "./draft-context.js";
import { buildPayloadMaps } from "./map-sections.js";

/** Above this number of distinct carriers, the table is omitted and only the chart is shown. */
const MAX_CARRIER_ROWS = 50;
/** Above `MAX_STATE_ROWS` states, only the largest `TRUNCATED_STATE_ROWS` are printed. */
const [MAX_STATE_ROWS, TRUNCATED_STATE_ROWS] = [100, 40];

/** Removes the population column from a table `block`. Sites may have an unknown population, which is not zero. */
function removePopulationColumn(block: Block): Block {
  if (block.kind !== "table") return block;
  const { columns, rows } = block.table;
  const isIncluded = (_: unknown, i: number) => columns[i].key !== "population";
  return {
    ...block,
    table: {
      ...block.table,
      columns: columns.filter(isIncluded),
      rows: rows.map((row) => row.filter(isIncluded)),
    },
  };
}

function buildStatesPart(rows: readonly StateSummary[]) {
  if (rows.length <= MAX_STATE_ROWS) return buildStateTable(rows);
  const largest = rows.toSorted((a, b) => b.beams - a.beams).slice(0, TRUNCATED_STATE_ROWS);
  return [
    createParagraph(messages.largestStates({ shown: TRUNCATED_STATE_ROWS, count: rows.length })),
    buildStateTable(largest),
  ];
}

export function buildRegionsSection(draftContext: DraftContext) {
  return buildPerSatellite(draftContext, (plan, i) => {
    const { countries, regions } = plan.summary;
    const areRegions = countries.every(({ name }) => regions.some((region) => region.name === name));
    const rows = draftContext.states[i];
    const tables = createDocument(
      buildRegionsPart(plan),
      createNote(describeReferenceDish(plan)),
      countries.length > 1 && !areRegions && createTableBlock(createTable(COUNTRY_COLUMNS, countries)),
      rows.some(({ state }) => state !== null) && buildStatesPart(rows),
      rows.some(({ beams }) => beams === 0) && createNote(messages.capacityGoesWithBeam()),
    );
    return plan.summary.demand.population > 0 ? tables : tables.map(removePopulationColumn);
  });
}

export async function buildCapacitySection(draftContext: DraftContext) {
  const partBuilders = [
    buildInterferencePart,
    buildCapacityPart,
    buildDemandPart,
    buildSizesPart,
    buildAllocationPart,
  ];
  return [
    ...(await buildPerSatellite(draftContext, (plan) =>
      createDocument(...partBuilders.map((buildPart) => buildPart(plan))),
    )),
    createNote(...listAssumptions(draftContext.scenario)),
    ...(await buildPayloadMaps(draftContext)),
  ];
}

/** Builds a table with one row per group of beams that share a carrier. */
function buildCarrierTable({ beams }: ModeledPlan, uses: readonly SpectrumUse[]) {
  const groups = new Map<string, SpectrumUse[]>();
  for (const use of uses) {
    const key = `${beams[use.beam - 1].color} ${use.polarization} ${use.startGhz} ${use.endGhz}`;
    groups.get(key)?.push(use) ?? groups.set(key, [use]);
  }
  const getColor = ([use]: SpectrumUse[]) => beams[use.beam - 1].color;
  // biome-ignore format: a column to a line reads as a table
  const columns: Column<SpectrumUse[]>[] = [
    { key: "color", label: labels.color(), value: getColor },
    ...liftColumns(pickColumns(SPECTRUM_COLUMNS, ["polarization", "start_ghz", "end_ghz"]), ([use]: SpectrumUse[]) => use),
    { key: "bandwidth_mhz", label: labels.bandwidth(), unit: "MHz", decimals: 1, value: ([use]) => 1000 * (use.endGhz - use.startGhz) },
    { key: "beams", label: labels.beams(), decimals: 0, value: (group) => group.length },
  ];
  const rows = [...groups.values()].sort((a, b) => getColor(a) - getColor(b));
  return rows.length <= MAX_CARRIER_ROWS && createTableBlock(createTable(columns, rows));
}

export function buildFrequencySection(draftContext: DraftContext) {
  const { antenna, link, terminal, gateways } = draftContext.scenario;
  const [low, high] = computeBandEdgesGhz(antenna.frequencyGhz, link);
  const otherBands = {
    back: terminal.uplinkFrequencyGhz,
    up: gateways.uplinkFrequencyGhz,
    down: gateways.frequencyGhz,
  };
  return buildPerSatellite(draftContext, (plan) => {
    const uses = spectrumPlan(plan);
    const isHopping = plan.beams.some(({ timeSlots }) => timeSlots);
    return createDocument(
      createParagraph(
        messages.band({ low, high, sides: new Set(uses.map(({ polarization }) => polarization)).size }),
        link.model === "end-to-end" && messages.otherBands({ ...otherBands, mhz: gateways.bandwidthMhz }),
      ),
      uses.every(({ firstBlock }) => firstBlock === null) && buildCarrierTable(toModeledPlan(plan), uses),
      createFigureBlock(
        renderSpectrumChart(plan, draftContext.formatContext),
        isHopping ? messages.hoppingCaption() : messages.spectrumCaption(),
      ),
    );
  });
}

export function buildGatewaySection(draftContext: DraftContext) {
  return buildPerSatellite(draftContext, ({ summary, scenario }) => {
    if (!summary.gateways) return [];
    const { sites, ...network } = summary.gateways;
    const { frequencyGhz, beamwidthDeg, targetDb } = scenario.gateways;
    const link: FeederLink = {
      slotDeg: summary.slotDeg,
      frequencyGhz,
      beamwidthDeg,
      diameterM: getReflectorDiameterM({ frequencyGhz, beamwidthDeg }),
      isAntennaIdeal: scenario.antenna.model === "ideal",
      pointingErrorDeg: scenario.satellite.pointingErrorDeg,
      targetDb,
      availabilityPercent: scenario.rain.availabilityPercent,
      gateways: sites,
      network,
      warnings: [],
      warningCodes: [],
    };
    return createDocument(
      buildGatewayReport(link),
      createFigureBlock(renderGatewayMap(link, draftContext.formatContext, 520), messages.gatewayCaption()),
    );
  });
}

export async function buildRegulationSection(draftContext: DraftContext) {
  const { screenings, plans } = draftContext;
  const offAxis = screenings[0].terminal;
  const details = await buildPerSatellite(draftContext, ({ scenario }, i) =>
    createDocument(
      createParagraph(...describeCoordinationVerdict(screenings[i])),
      buildCoordinationDetails(screenings[i], scenario),
    ),
  );
  return [
    createParagraph(
      coordinationReportMessages.screening(),
      plans.length > 1 && messages.eachAlone(),
      !plans[0].summary.gateways && !draftContext.scenario.gateways.sites && messages.screeningGateways(),
    ),
    ...details,
    ...(offAxis.masks.length > 0
      ? [{ kind: "chart", offAxis, caption: coordinationReportMessages.chartCaption() } as const]
      : []),
  ];
}

export async function buildLadderSection(draftContext: DraftContext) {
  const ladders = await buildPerSatellite(draftContext, buildLadderPart);
  const isTrimmed = draftContext.plans.some(({ summary: { ladder = [] } }) =>
    ladder.some(({ step, gbps }, i) => step === "allocation" && gbps < ladder[i - 1].gbps),
  );
  return ladders.length > 0
    ? [createParagraph(messages.ladderIntro(), isTrimmed && messages.ladderAllocation()), ...ladders]
    : [];
}
