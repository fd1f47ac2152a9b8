import { sumBy } from "../../base/numbers.js";
import { parseReuse } from "../../grid/reuse.js";
import { allocationReportMessages as messages } from "../../i18n/catalogs/results/allocation-report.js";
import { labels } from "../../i18n/catalogs/results/labels.js";
import { joinSentences } from "../../i18n/format-message.js";
import type { Message, Text } from "../../i18n/message.js";
import { type Beam, isModeledPlan, type ModeledPlan, type Plan } from "../../plan/types.js";
import type { AllocationComparison } from "../../study/compare-allocations.js";
import { type Column, createFileTable, createTable, liftColumns, pickColumns } from "../column.js";
import { toDisplayPercent } from "../columns/display-values.js";
import { PLAN_COLUMNS } from "../columns/summary-columns.js";
import { createDocument, createParagraph, createTableBlock, type Document } from "../document.js";
import type { Table } from "../table.js";
import { buildAssumptionsPart, getPlanHeadline } from "./plan-description.js";

/** Unused power below this fraction is treated as rounding error. */
const MIN_UNUSED_POWER_FRACTION = 0.01;
const MAX_BEAM_SIZES = 6;

interface AllocationCase {
  readonly name: Text;
  readonly carriedGbps: number;
  readonly demandGbps: number;
  readonly meetsTarget?: number;
}

// biome-ignore format: a column to a line reads as a table
const CASE_COLUMNS: readonly Column<AllocationCase>[] = [
  { key: "allocation", label: messages.mode(), value: (row) => row.name },
  { key: "carried_gbps", label: labels.carried(), unit: "Gb/s", decimals: 1, value: (row) => row.carriedGbps },
  { key: "carried_percent", label: messages.ofDemand(), unit: "%", decimals: 1, value: (row) => toDisplayPercent(row.carriedGbps / row.demandGbps) },
  { key: "meets_target_percent", label: labels.onTarget(), unit: "%", decimals: 1, value: (row) => (row.meetsTarget === undefined ? "" : toDisplayPercent(row.meetsTarget)) },
];

function describeResourceRange({ beams, scenario, summary }: ModeledPlan): Message {
  const computeRange = (getValue: (beam: Beam<never>) => number) =>
    [Math.min, Math.max].map((reducer) => Number(reducer(...beams.map(getValue)).toPrecision(3)));
  const [minPowerW, maxPowerW] = computeRange(({ powerW }) => powerW);
  const [minBlockCount, maxBlockCount] = computeRange(
    ({ channels, timeSlots }) => (channels ?? timeSlots ?? []).length,
  );
  const { mode, channels, timeSlots } = scenario.allocation;
  const polarizationCount = parseReuse(scenario.reuse).crossPolarized ? 2 : 1;
  if (mode === "power") return messages.powerRange({ min: minPowerW, max: maxPowerW });
  if (mode === "hopping")
    return messages.slotRange({
      minCount: minBlockCount,
      maxCount: maxBlockCount,
      count: polarizationCount * timeSlots,
      lit: summary.allocation?.litBeams ?? 0,
      watts: maxPowerW,
    });
  const mhz = Number((scenario.link.bandwidthMhz / channels).toPrecision(5));
  return messages.channelRange({
    minCount: minBlockCount,
    maxCount: maxBlockCount,
    count: polarizationCount * channels,
    mhz,
    min: minPowerW,
    max: maxPowerW,
  });
}

/** Compares the allocation of `plan` with the uniform plan and the upper bound. */
export function buildAllocationPart(plan: Plan): Document {
  if (!isModeledPlan(plan)) return [];
  const { allocation, demand, capacity, meetsTargetPointingFraction } = plan.summary;
  if (!allocation || demand.demandGbps === 0) return [];
  const { mode, uniformCarriedGbps, uniformMeetsTargetFraction, boundGbps, availablePowerW } = allocation;
  const { demandGbps, carriedGbps } = demand;
  const isAllocated = mode !== "uniform";
  const cases: AllocationCase[] = [
    {
      name: messages.uniform(),
      demandGbps,
      carriedGbps: uniformCarriedGbps,
      meetsTarget: uniformMeetsTargetFraction,
    },
    ...(isAllocated
      ? [{ name: messages[mode](), demandGbps, carriedGbps, meetsTarget: meetsTargetPointingFraction }]
      : []),
    { name: messages.bound(), demandGbps, carriedGbps: boundGbps },
  ];
  const unusedW = availablePowerW - capacity.powerW;
  return createDocument(
    createTableBlock(
      { ...createTable(CASE_COLUMNS, cases), rowStyles: [null, { isTotal: isAllocated }] },
      messages.boundNote(),
    ),
    isAllocated &&
      createParagraph(
        describeResourceRange(plan),
        unusedW > Math.max(1, MIN_UNUSED_POWER_FRACTION * availablePowerW) &&
          messages.unspent({ watts: unusedW, total: availablePowerW }),
        mode !== "power" && messages.colorsReplaced(),
      ),
  );
}

const createSumAccessor = (getValue: (beam: Beam<never>) => number) => (beams: readonly Beam<never>[]) =>
  sumBy(beams, getValue);

// biome-ignore format: a column to a line reads as a table
const SIZE_COLUMNS: readonly Column<readonly Beam<never>[]>[] = [
  { key: "beamwidth_deg", label: labels.beamwidth(), unit: "°", value: ([beam]) => beam.beamwidthDeg },
  { key: "beams", label: labels.beams(), decimals: 0, value: (beams) => beams.length },
  { key: "served_km2", label: labels.servedArea(), unit: "km²", decimals: 0, value: createSumAccessor((beam) => beam.servedKm2) },
  { key: "demand_gbps", label: labels.demand(), unit: "Gb/s", decimals: 1, value: createSumAccessor((beam) => beam.demandGbps) },
  { key: "carried_gbps", label: labels.carried(), unit: "Gb/s", decimals: 1, value: createSumAccessor((beam) => Math.min(beam.demandGbps, beam.capacityGbps)) },
];

/** Builds a table of beams grouped by width, if there are 2 to `MAX_BEAM_SIZES` distinct widths. */
export function buildSizesPart(plan: Plan): Document {
  if (!isModeledPlan(plan)) return [];
  const { beams } = plan;
  const widths = [...new Set(beams.map(({ beamwidthDeg }) => beamwidthDeg))].sort((a, b) => a - b);
  if (widths.length < 2 || widths.length > MAX_BEAM_SIZES) return [];
  const groups = widths.map((width) => beams.filter(({ beamwidthDeg }) => beamwidthDeg === width));
  return [createTableBlock(createTable(SIZE_COLUMNS, groups))];
}

const pickSummaryColumns = (...keys: string[]) =>
  liftColumns(pickColumns(PLAN_COLUMNS, keys), (plan: ModeledPlan) => plan.summary);

// biome-ignore format: a column to a line reads as a table
const MODE_COLUMNS: readonly Column<ModeledPlan>[] = [
  { key: "allocation", label: messages.mode(), value: ({ scenario }) => scenario.allocation.mode, shown: ({ scenario }) => messages[scenario.allocation.mode]() },
  ...pickSummaryColumns("carried_gbps", "capacity_gbps"),
  { key: "overloaded_beams", label: messages.overloaded(), decimals: 0, value: ({ summary }) => summary.demand.overloadedBeams },
  ...pickSummaryColumns("meets_target_percent").map((column) => ({ ...column, only: "file" as const })),
  ...pickSummaryColumns("meets_target_pointing_percent").map((column) => ({ ...column, only: "person" as const })),
  ...pickSummaryColumns("power_w", "gateways_needed"),
  { key: "bound_gbps", label: messages.bound(), unit: "Gb/s", decimals: 1, value: ({ summary }) => summary.allocation?.boundGbps ?? null },
  ...pickSummaryColumns("meets_target_pointing_percent").map((column) => ({ ...column, only: "file" as const })),
];

export const createModesTable = (plans: readonly ModeledPlan[]): Table => createTable(MODE_COLUMNS, plans);
export const createModesFileTable = (plans: readonly ModeledPlan[]): Table =>
  createFileTable(MODE_COLUMNS, plans);

export function getModesNotes([{ scenario }]: readonly ModeledPlan[]): Message[] {
  return [messages.boundNote(), messages.targetNote({ target: scenario.interference.targetDb })];
}

export function buildAllocationComparisonReport({ plans, verdict }: AllocationComparison): Document {
  return createDocument(
    createParagraph(
      joinSentences(...verdict.textCodes),
      verdict.best !== "uniform" && messages.getFrequencyPlan({ mode: verdict.best }),
    ),
    createParagraph(getPlanHeadline(plans[0])),
    createTableBlock(createModesTable(plans), ...getModesNotes(plans)),
    buildAssumptionsPart(plans[0].scenario, true),
  );
}
