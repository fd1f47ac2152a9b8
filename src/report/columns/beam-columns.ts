import { wrapLongitude } from "../../base/units.js";
import { allocationReportMessages as messages } from "../../i18n/catalogs/results/allocation-report.js";
import { antennaReportMessages } from "../../i18n/catalogs/results/antenna-report.js";
import { labels } from "../../i18n/catalogs/results/labels.js";
import type { SpectrumUse } from "../../plan/spectrum-plan.js";
import type { Beam } from "../../plan/types.js";
import type { Column } from "../column.js";
import { describeCountry, describePolarization, describeRegion } from "./display-values.js";
import { BEAM_GATEWAY_COLUMNS } from "./gateway-columns.js";
import { BEAM_SERVICE_COLUMNS } from "./service-columns.js";

/** Resources allocated to a beam. The keys match those of a custom beam table, so exported files can be re-imported. */
// biome-ignore format: a column to a line reads as a table
const BEAM_RESOURCE_COLUMNS: readonly Column<Beam>[] = [
  { key: "beamwidth_deg", gisName: "width_deg", label: labels.beamwidth(), unit: "°", decimals: 3, fileDecimals: 6, value: (beam) => beam.beamwidthDeg },
  { key: "power_w", label: labels.power(), unit: "W", decimals: 1, fileDecimals: 6, value: (beam) => beam.powerW },
  { key: "bandwidth_mhz", gisName: "band_mhz", label: labels.bandwidth(), unit: "MHz", decimals: 0, fileDecimals: 6, value: (beam) => beam.bandwidthMhz },
  { key: "channels", type: "text", label: labels.channels(), only: "file", isOptional: true, value: (beam) => beam.channels?.join() ?? null },
  { key: "time_slots", type: "text", label: labels.timeSlots(), only: "file", isOptional: true, value: (beam) => beam.timeSlots?.join() ?? null },
];

/** All beam columns, in file order. Append new columns so that existing indices stay stable. */
// biome-ignore format: a column to a line reads as a table
export const BEAM_COLUMNS: readonly Column<Beam>[] = [
  { key: "beam", type: "integer", label: labels.beam(), value: (beam) => beam.beam },
  { key: "region", type: "text", label: labels.region(), only: "file", value: (beam) => beam.region, shown: (beam) => beam.region && describeRegion(beam.region) },
  { key: "country", type: "text", label: labels.country(), value: (beam) => beam.country, shown: (beam) => beam.country && describeCountry(beam.country) },
  { key: "reuse_color", gisName: "color", type: "integer", label: labels.color(), value: (beam) => beam.color },
  { key: "sub_band", type: "integer", label: labels.subBand(), only: "file", value: (beam) => beam.subBand },
  { key: "polarization", gisName: "polariz", type: "text", label: labels.polarization(), only: "file", value: (beam) => beam.polarization, shown: (beam) => beam.polarization && describePolarization(beam.polarization) },
  { key: "axis_u", label: labels.axisU(), fileDecimals: 9, only: "file", value: (beam) => beam.axis[0] },
  { key: "axis_v", label: labels.axisV(), fileDecimals: 9, only: "file", value: (beam) => beam.axis[1] },
  { key: "center_lon", label: labels.lon(), decimals: 2, fileDecimals: 5, value: (beam) => beam.center && wrapLongitude(beam.center.lon) },
  { key: "center_lat", label: labels.lat(), decimals: 2, fileDecimals: 5, value: (beam) => beam.center?.lat ?? null },
  { key: "elevation_deg", gisName: "elev_deg", label: labels.elevation(), unit: "°", decimals: 1, fileDecimals: 3, value: (beam) => beam.center?.elevationDeg ?? null },
  { key: "slant_range_km", gisName: "range_km", label: labels.slantRange(), unit: "km", decimals: 0, fileDecimals: 3, only: "file", value: (beam) => beam.center?.slantRangeKm ?? null },
  { key: "ci_center_db", gisName: "ci_ctr_db", label: labels.ciCenter(), unit: "dB", decimals: 1, fileDecimals: 3, value: (beam) => beam.ciCenterDb },
  { key: "ci_worst_db", gisName: "ci_min_db", label: labels.ciLowest(), unit: "dB", decimals: 1, fileDecimals: 3, value: (beam) => beam.ciWorstDb },
  { key: "ci_total_center_db", gisName: "cit_ctr_db", label: labels.ciTotalCenter(), unit: "dB", decimals: 1, fileDecimals: 3, only: "file", value: (beam) => beam.ciTotalCenterDb },
  { key: "ci_total_worst_db", gisName: "cit_min_db", label: labels.ciTotalLowest(), unit: "dB", decimals: 1, fileDecimals: 3, value: (beam) => beam.ciTotalWorstDb },
  { key: "meets_target", gisName: "meets_tgt", type: "boolean", label: labels.meetsTarget(), value: (beam) => beam.meetsTarget },
  { key: "interferers", gisName: "interferer", type: "text", label: labels.interferers(), only: "file", value: (beam) => String(beam.interferers) },
  { key: "peak_gain_dbi", gisName: "gain_dbi", label: labels.peakGain(), unit: "dBi", decimals: 1, fileDecimals: 3, only: "file", value: (beam) => beam.peakGainDbi },
  { key: "eirp_dbw", label: labels.eirp(), unit: "dBW", decimals: 1, fileDecimals: 3, only: "file", value: (beam) => beam.eirpDbw },
  { key: "capacity_gbps", gisName: "cap_gbps", label: labels.capacity(), unit: "Gb/s", decimals: 2, fileDecimals: 9, value: (beam) => beam.capacityGbps },
  { key: "population", type: "integer", label: labels.people(), decimals: 0, value: (beam) => beam.population },
  { key: "name", type: "text", label: labels.name(), isOptional: true, value: (beam) => beam.name || null },
  { key: "demand_gbps", gisName: "dem_gbps", label: labels.demand(), unit: "Gb/s", decimals: 2, fileDecimals: 9, value: (beam) => beam.demandGbps },
  { key: "rain_capacity_gbps", gisName: "rain_gbps", label: labels.capacityInRain(), unit: "Gb/s", decimals: 2, fileDecimals: 9, value: (beam) => beam.rainCapacityGbps },
  { key: "scan_loss_db", gisName: "scan_db", label: labels.scanLoss(), unit: "dB", decimals: 1, fileDecimals: 3, value: (beam) => beam.scanLossDb, shown: (beam) => beam.scanLossDb || null },
  { key: "widening", label: labels.widening(), decimals: 2, fileDecimals: 4, only: "file", value: (beam) => beam.widening },
  { key: "zone", type: "integer", label: antennaReportMessages.zone(), decimals: 0, isOptional: true, value: (beam) => beam.zone ?? null },
  { key: "served_km2", label: labels.servedArea(), unit: "km²", decimals: 0, fileDecimals: 1, only: "file", value: (beam) => beam.servedKm2 },
  ...BEAM_RESOURCE_COLUMNS,
  ...BEAM_SERVICE_COLUMNS,
  ...BEAM_GATEWAY_COLUMNS,
];

// biome-ignore format: a column to a line reads as a table
export const SPECTRUM_COLUMNS: readonly Column<SpectrumUse>[] = [
  { key: "beam", type: "integer", label: labels.beam(), value: (use) => use.beam },
  { key: "polarization", type: "text", label: labels.polarization(), value: (use) => use.polarization },
  { key: "first_block", type: "integer", label: messages.firstBlock(), isOptional: true, value: (use) => use.firstBlock },
  { key: "last_block", type: "integer", label: messages.lastBlock(), isOptional: true, value: (use) => use.lastBlock },
  { key: "start_ghz", label: messages.from(), unit: "GHz", decimals: 4, value: (use) => use.startGhz },
  { key: "end_ghz", label: messages.to(), unit: "GHz", decimals: 4, value: (use) => use.endGhz },
  { key: "frame_start", label: messages.frameFrom(), decimals: 4, value: (use) => use.frameStart },
  { key: "frame_end", label: messages.frameTo(), decimals: 4, value: (use) => use.frameEnd },
  { key: "power_w", label: labels.power(), unit: "W", decimals: 2, value: (use) => use.powerW },
];
