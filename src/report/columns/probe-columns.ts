import { createWeakCache } from "../../base/cache.js";
import { wrapLongitude } from "../../base/units.js";
import { labels } from "../../i18n/catalogs/results/labels.js";
import { probeReportMessages } from "../../i18n/catalogs/results/probe-report.js";
import type { Message } from "../../i18n/message.js";
import type { Probe } from "../../plan/probe/probe.js";
import type { Plan } from "../../plan/types.js";
import type { Column } from "../column.js";
import { createProbeServiceColumns } from "./service-columns.js";

/** Returns the reason why a probed location has no clear-sky service, or null if it is served. */
export function getUnservedReason({ scenario }: Plan, { beam, elevationDeg, budget }: Probe): Message | null {
  const { minElevationDeg } = scenario.satellite;
  if (budget && budget.modcod === null) return probeReportMessages.misses({ db: budget.shortfallDb });
  if (beam !== null) return null;
  if (elevationDeg < 0) return probeReportMessages.belowHorizon();
  if (elevationDeg < minElevationDeg) return probeReportMessages.belowElevation({ deg: minElevationDeg });
  return scenario.operator.beams ? probeReportMessages.outsideContours() : probeReportMessages.outside();
}

/** The probes of a beam share one list. */
const interfererTextCache = createWeakCache<readonly number[], string | null>();

function formatInterferers(interferers: Probe["interferers"]): string | null {
  return interferers === "all"
    ? interferers
    : interfererTextCache(interferers, () => interferers.join() || null);
}

const SATELLITE_COLUMN: Column<Probe> = {
  key: "satellite",
  type: "integer",
  label: labels.satellite(),
  value: (probe) => probe.satellite ?? null,
};
const CI_NEIGHBORS_COLUMN: Column<Probe> = {
  key: "ci_neighbors_db",
  label: probeReportMessages.ciNeighbors(),
  unit: "dB",
  decimals: 1,
  only: "file",
  value: (probe) => probe.ciNeighborsDb,
};

// biome-ignore format: a column to a line reads as a table
const FOOTPRINT_COLUMNS: readonly Column<Probe>[] = [
  { key: "beam_name", type: "text", label: labels.name(), value: (probe) => probe.beamName ?? null },
  { key: "satellite_g_over_t_db_k", label: "G/T", unit: "dB/K", decimals: 1, only: "file", value: (probe) => probe.satelliteGOverTDbK ?? null },
];

/** Returns all probe columns, in file order. They depend only on `plan`, so rows can be streamed. */
export function createProbeColumns(plan: Plan): Column<Probe>[] {
  // biome-ignore format: a column to a line reads as a table
  return [
    { key: "name", type: "text", label: labels.place(), value: (probe) => probe.name },
    { key: "lat", label: labels.lat(), decimals: 2, value: (probe) => probe.lat },
    { key: "lon", label: labels.lon(), decimals: 2, fileDecimals: 9, value: (probe) => wrapLongitude(probe.lon) },
    ...(plan.fleet ? [SATELLITE_COLUMN] : []),
    { key: "beam", type: "integer", label: labels.beam(), value: (probe) => probe.beam },
    { key: "azimuth_deg", label: labels.azimuth(), unit: "°", decimals: 1, only: "file", value: (probe) => probe.azimuthDeg },
    { key: "elevation_deg", label: labels.elevation(), unit: "°", decimals: 1, value: (probe) => probe.elevationDeg },
    { key: "slant_range_km", label: labels.slantRange(), unit: "km", decimals: 0, only: "file", value: (probe) => probe.slantRangeKm },
    { key: "gain_db", label: labels.gainBelowPeak(), unit: "dB", decimals: 1, only: "file", value: (probe) => probe.gainDb },
    { key: "ci_db", label: labels.ci(), unit: "dB", decimals: 1, only: "file", value: (probe) => probe.ciDb },
    { key: "ci_total_db", label: labels.ciTotal(), unit: "dB", decimals: 1, value: (probe) => probe.ciTotalDb },
    ...(plan.scenario.neighbors?.length ? [CI_NEIGHBORS_COLUMN] : []),
    { key: "interferers", type: "text", label: labels.interferers(), only: "file", value: (probe) => formatInterferers(probe.interferers) },
    { key: "eirp_dbw", label: labels.eirp(), unit: "dBW", decimals: 1, only: "file", value: (probe) => probe.eirpDbw },
    { key: "pfd_dbw_m2_mhz", label: labels.pfdOfBeam(), unit: "dBW/m²/MHz", decimals: 1, only: "file", value: (probe) => probe.pfdDbwM2Mhz },
    { key: "cn_db", label: "C/N", unit: "dB", decimals: 1, value: (probe) => probe.cnDb },
    { key: "modcod", type: "text", label: "MODCOD", value: (probe) => probe.modcod },
    { key: "rate_mbps", label: labels.rate(), unit: "Mb/s", decimals: 0, isTotal: true, value: (probe) => probe.rateMbps },
    { key: "shortfall_db", label: labels.shortfall(), unit: "dB", decimals: 2, fileDecimals: 3, only: "file", value: (probe) => probe.budget?.shortfallDb ?? null },
    { key: "rain_db", label: labels.rain(), unit: "dB", decimals: 1, value: (probe) => probe.rainDb },
    { key: "rate_in_rain_mbps", label: labels.rateInRain(), unit: "Mb/s", decimals: 0, value: (probe) => probe.rateInRainMbps },
    { key: "not_served", type: "text", label: labels.notServed(), value: (probe) => getUnservedReason(plan, probe) },
    { key: "pfd_total_dbw_m2_mhz", label: labels.pfdTotal(), unit: "dBW/m²/MHz", decimals: 1, only: "file", value: (probe) => probe.pfdTotalDbwM2Mhz },
    ...createProbeServiceColumns(plan),
    ...(plan.scenario.operator.beams ? FOOTPRINT_COLUMNS : []),
  ];
}
