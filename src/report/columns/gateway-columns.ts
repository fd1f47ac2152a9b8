import type { Gateway } from "../../gateways/result-types.js";
import { gatewayReportMessages as messages } from "../../i18n/catalogs/results/gateway-report.js";
import { labels } from "../../i18n/catalogs/results/labels.js";
import type { Beam } from "../../plan/types.js";
import type { Column } from "../column.js";
import { describeCountry } from "./display-values.js";
import { floorAvailability } from "./service-columns.js";

/** All gateway columns, in file order. */
// biome-ignore format: a column to a line reads as a table
export const GATEWAY_COLUMNS: readonly Column<Gateway>[] = [
  { key: "name", type: "text", label: "Gateway", value: (site) => site.name },
  { key: "country", type: "text", label: labels.country(), value: (site) => site.country, shown: (site) => site.country && describeCountry(site.country) },
  { key: "lat", label: labels.lat(), decimals: 2, value: (site) => site.lat },
  { key: "lon", label: labels.lon(), decimals: 2, value: (site) => site.lon },
  { key: "azimuth_deg", label: labels.azimuth(), unit: "°", decimals: 1, value: (site) => site.azimuthDeg },
  { key: "elevation_deg", label: labels.elevation(), unit: "°", decimals: 1, value: (site) => site.elevationDeg },
  { key: "slant_range_km", label: labels.slantRange(), unit: "km", decimals: 0, only: "file", value: (site) => site.slantRangeKm },
  { key: "nearest_km", label: labels.nearest(), unit: "km", decimals: 0, value: (site) => site.nearestKm },
  { key: "scan_loss_db", label: labels.scanLoss(), unit: "dB", decimals: 1, value: (site) => site.scanLossDb, shown: (site) => site.scanLossDb || null },
  { key: "ci_db", label: messages.coPolar(), unit: "dB", decimals: 1, value: (site) => site.ciDb },
  { key: "ci_cross_db", label: messages.crossPolar(), unit: "dB", decimals: 1, value: (site) => site.ciCrossDb },
  { key: "ci_total_db", label: labels.ciTotal(), unit: "dB", decimals: 1, value: (site) => site.ciTotalDb },
  { key: "meets_target", type: "boolean", label: labels.meetsTarget(), only: "file", value: (site) => site.meetsTarget },
  { key: "rain_db", label: labels.rain(), unit: "dB", decimals: 1, value: (site) => site.rainDb },
  { key: "climate_source", type: "text", label: messages.climate(), only: "file", value: (site) => site.climateSource },
  { key: "uplink_cn_db", label: messages.uplinkCn(), unit: "dB", decimals: 1, only: "file", value: (site) => site.uplinkCnDb },
  { key: "margin_db", label: messages.margin(), unit: "dB", decimals: 1, only: "file", value: (site) => site.marginDb },
  { key: "availability_percent", label: messages.availability(), unit: "%", decimals: 3, value: (site) => site.availabilityPercent, shown: (site) => floorAvailability(site.availabilityPercent) },
  { key: "spare", type: "boolean", label: messages.spare(), only: "file", isOptional: true, value: (site) => site.isSpare ?? null },
  { key: "beams", type: "integer", label: messages.beams(), decimals: 0, isOptional: true, value: (site) => site.beams ?? null, shown: (site) => (site.isSpare ? messages.spare() : (site.beams ?? null)) },
];

// biome-ignore format: a column to a line reads as a table
export const BEAM_GATEWAY_COLUMNS: readonly Column<Beam>[] = [
  { key: "gateway", type: "integer", label: messages.gateway(), decimals: 0, isOptional: true, value: (beam) => beam.gateway ?? null },
];
