import { baseMessages } from "../../i18n/catalogs/base.js";
import { stateMessages as messages } from "../../i18n/catalogs/inputs/places.js";
import { antennaReportMessages } from "../../i18n/catalogs/results/antenna-report.js";
import { labels } from "../../i18n/catalogs/results/labels.js";
import type { StateSummary } from "../../plan/states.js";
import type { BeamTotals, CountrySummary, RegionSummary, Summary } from "../../plan/types.js";
import { describeScheme } from "../../study/comparison-cases.js";
import type { SweepMetrics } from "../../study/sweep/types.js";
import { type Column, createTable } from "../column.js";
import { type Block, createTableBlock } from "../document.js";
import type { Cell } from "../table.js";
import { describeCountry, describeRegion, toDisplayPercent } from "./display-values.js";

/** Columns for comparing plan summaries. Each study selects a subset. */
// biome-ignore format: a column to a line reads as a table
export const PLAN_COLUMNS: readonly Column<Summary<never>>[] = [
  { key: "reuse", label: labels.reuse(), value: (plan) => plan.reuse, shown: (plan) => describeScheme(plan.reuse) },
  { key: "antenna", label: antennaReportMessages.antenna(), value: (plan) => plan.antenna.model, shown: (plan) => antennaReportMessages[plan.antenna.model]() },
  { key: "max_scan_loss_db", label: labels.scanLoss(), unit: "dB", decimals: 1, value: (plan) => plan.antenna.maxScanLossDb },
  { key: "slot_deg", label: labels.slot(), value: (plan) => plan.slotDeg, shown: (plan) => baseMessages.slot({ slot: plan.slotDeg }) },
  { key: "beams", label: labels.beams(), decimals: 0, value: (plan) => plan.beams },
  { key: "covered_percent", label: labels.covered(), unit: "%", decimals: 1, fileDecimals: 4, value: (plan) => 100 * plan.coveredFraction, shown: (plan) => toDisplayPercent(plan.coveredFraction) },
  { key: "beam_bandwidth_mhz", label: labels.bandwidth(), unit: "MHz", decimals: 0, value: (plan) => plan.capacity.beamBandwidthMhz },
  { key: "ci_center_db", label: labels.center(), unit: "dB", decimals: 1, value: (plan) => plan.ciCenterDb },
  { key: "ci_interior_center_db", label: labels.center(), unit: "dB", decimals: 1, value: (plan) => plan.ciInteriorCenterDb },
  { key: "ci_worst_db", label: labels.worst(), unit: "dB", decimals: 1, value: (plan) => plan.ci.worstDb },
  { key: "ci_median_db", label: labels.median(), unit: "dB", decimals: 1, value: (plan) => plan.ci.medianDb },
  { key: "ci_p5_db", label: labels.ciP5(), unit: "dB", decimals: 1, value: (plan) => plan.ci.p5Db },
  { key: "ci_all_worst_db", label: labels.worstOfAll(), unit: "dB", decimals: 1, value: (plan) => plan.ciAll.worstDb },
  { key: "ci_total_worst_db", label: labels.worstTotal(), unit: "dB", decimals: 1, value: (plan) => plan.ciTotal.worstDb },
  { key: "ci_total_p5_db", label: labels.p5(), unit: "dB", decimals: 1, value: (plan) => plan.ciTotal.p5Db },
  { key: "meets_target_percent", label: labels.onTarget(), unit: "%", decimals: 1, fileDecimals: 4, value: (plan) => 100 * plan.meetsTargetFraction, shown: (plan) => toDisplayPercent(plan.meetsTargetFraction) },
  { key: "meets_target_pointing_percent", label: labels.onTarget(), unit: "%", decimals: 1, fileDecimals: 4, value: (plan) => 100 * plan.meetsTargetPointingFraction, shown: (plan) => toDisplayPercent(plan.meetsTargetPointingFraction) },
  { key: "meets_target_area_percent", label: labels.ofWholeArea(), unit: "%", decimals: 1, fileDecimals: 4, value: (plan) => 100 * plan.meetsTargetAreaFraction, shown: (plan) => toDisplayPercent(plan.meetsTargetAreaFraction) },
  { key: "power_w", label: labels.power(), unit: "W", decimals: 0, value: (plan) => plan.capacity.powerW },
  { key: "capacity_gbps", label: labels.capacity(), unit: "Gb/s", decimals: 1, value: (plan) => plan.capacity.totalGbps },
  { key: "rain_capacity_gbps", label: labels.inRain(), unit: "Gb/s", decimals: 1, isOptional: true, value: (plan) => plan.capacity.rainGbps },
  { key: "carried_gbps", label: labels.carried(), unit: "Gb/s", decimals: 1, value: (plan) => plan.demand.carriedGbps },
  { key: "gateways_needed", label: labels.gateways(), decimals: 0, value: (plan) => plan.capacity.gatewaysNeeded },
];

/** Columns for the metrics by which a sweep ranks plans. */
// biome-ignore format: a column to a line reads as a table
export const SWEEP_METRIC_COLUMNS: Readonly<Record<keyof SweepMetrics, Column<SweepMetrics>>> = {
  beams: { key: "beams", label: labels.beams(), decimals: 0, value: (metrics) => metrics.beams },
  diameterM: { key: "diameter_m", label: labels.reflector(), unit: "m", decimals: 2, value: (metrics) => metrics.diameterM },
  ciTotalDb: { key: "ci_total_db", label: labels.ciTotal(), unit: "dB", decimals: 2, value: (metrics) => metrics.ciTotalDb },
  powerW: { key: "power_w", label: labels.power(), unit: "W", decimals: 0, value: (metrics) => metrics.powerW },
  capacityGbps: { key: "capacity_gbps", label: labels.capacity(), unit: "Gb/s", decimals: 1, value: (metrics) => metrics.capacityGbps },
  servedPercent: { key: "served_percent", label: labels.served(), unit: "%", decimals: 1, value: (metrics) => metrics.servedPercent },
  carriedGbps: { key: "carried_gbps", label: labels.carried(), unit: "Gb/s", decimals: 1, value: (metrics) => metrics.carriedGbps },
};

const MAX_SETTING_LENGTH = 40;

/** Converts the `value` of a swept key to a short cell. An object read from a file is shown by its name. */
export function toSettingCell(value: unknown): Cell {
  if (typeof value !== "object" || value === null) return value as Cell;
  const names = [value]
    .flat()
    .map((item: string | { name?: string; properties?: { name?: string } } | null) =>
      typeof item === "string" ? item : (item?.name ?? item?.properties?.name),
    );
  const text = names.length > 0 && names.every(Boolean) ? names.join(" + ") : JSON.stringify(value);
  return text.length > MAX_SETTING_LENGTH ? `${text.slice(0, MAX_SETTING_LENGTH - 1)}…` : text;
}

// biome-ignore format: a column to a line reads as a table
const TALLY_COLUMNS: readonly Column<BeamTotals>[] = [
  { key: "beams", label: labels.beams(), decimals: 0, value: (row) => row.beams },
  { key: "beams_touching", label: labels.beamsShared(), decimals: 0, value: (row) => row.beamsTouching },
  { key: "capacity_gbps", label: labels.capacity(), unit: "Gb/s", decimals: 1, value: (row) => row.capacityGbps },
  { key: "population", label: labels.people(), decimals: 0, value: (row) => row.population },
];

// biome-ignore format: a column to a line reads as a table
export const REGION_COLUMNS: readonly Column<RegionSummary>[] = [
  { key: "region", label: labels.region(), value: (row) => row.name, shown: (row) => describeRegion(row.name) },
  { key: "area_km2", label: labels.area(), unit: "km²", decimals: 0, value: (row) => row.areaKm2 },
  { key: "beams_by_area", label: labels.beamsByArea(), decimals: 0, value: (row) => row.beamsByArea },
  ...TALLY_COLUMNS,
  { key: "visible_percent", label: labels.visible(), unit: "%", decimals: 1, only: "file", value: (row) => 100 * row.visibleFraction, shown: (row) => toDisplayPercent(row.visibleFraction) },
];

// biome-ignore format: a column to a line reads as a table
export const COUNTRY_COLUMNS: readonly Column<CountrySummary>[] = [
  { key: "country", label: labels.country(), value: (row) => row.name, shown: (row) => describeCountry(row.iso) },
  { key: "iso", label: "ISO", value: (row) => row.iso },
  ...TALLY_COLUMNS,
];

// biome-ignore format: a column to a line reads as a table
export const STATE_COLUMNS: readonly Column<StateSummary>[] = [
  { key: "state", label: messages.state(), value: (row) => row.state, shown: (row) => row.state ?? (row.country ? messages.wholeCountry() : messages.noState()) },
  { key: "country", label: labels.country(), value: (row) => row.country, shown: (row) => (row.country ? describeCountry(row.country) : "") },
  ...TALLY_COLUMNS,
];

export function buildStateTable(states: readonly StateSummary[]): Block {
  return createTableBlock(createTable(STATE_COLUMNS, states), messages.ownershipNote(), messages.source());
}
