import { round } from "../../base/numbers.js";
import type { Check } from "../../coordination/check.js";
import type {
  ContourDistance,
  CountrySpillOver,
  GroundLocation,
  MaskMargin,
  NeighborResult,
  PfdMargin,
} from "../../coordination/types.js";
import { bandMessages, coordinationMessages } from "../../i18n/catalogs/engine/coordination.js";
import { coordinationReportMessages as messages } from "../../i18n/catalogs/results/coordination-report.js";
import { labels } from "../../i18n/catalogs/results/labels.js";
import type { Message, Text } from "../../i18n/message.js";
import type { BandCondition } from "../../regulation/bands.js";
import { formatBand, formatRule, type LimitSource } from "../../regulation/limit-source.js";
import type { Column } from "../column.js";

const EVIDENCE_MARKS: Partial<Record<LimitSource["evidence"], string>> = {
  memory: "*",
  "band-from-memory": "†",
};

/**
 * Returns the citation of `source`, with a mark if it is not fully verified. The `evidenceNote` message explains the
 * marks.
 */
export function describeLimitSource(source: LimitSource): Text {
  const mark = EVIDENCE_MARKS[source.evidence];
  return mark ? messages.marked({ text: formatRule(source), mark }) : formatRule(source);
}

function describeCheckResult({ passes, isTrigger, remarkCode }: Check): Text {
  if (passes === null) return remarkCode ?? messages.noLimit();
  if (passes) return messages.passes();
  return isTrigger ? messages.mustCoordinate() : messages.exceeds();
}

// biome-ignore format: a column to a line reads as a table
export const CHECK_COLUMNS: readonly Column<Check>[] = [
  { key: "name", type: "text", label: messages.check(), value: ({ nameCode }) => nameCode },
  { key: "value", label: messages.value(), decimals: 1, value: ({ value }) => value },
  { key: "limit", label: messages.limit(), decimals: 1, value: ({ limit }) => limit },
  { key: "unit", type: "text", label: messages.unit(), value: ({ unit }) => unit },
  { key: "passes", type: "boolean", label: messages.passes(), only: "file", value: ({ passes }) => passes },
  { key: "result", type: "text", label: messages.result(), value: describeCheckResult },
  { key: "source", type: "text", label: messages.source(), value: ({ source }) => source?.rule ?? null, shown: ({ source }) => (source ? describeLimitSource(source) : null) },
  { key: "evidence", type: "text", label: messages.source(), only: "file", value: ({ source }) => source?.evidence ?? null },
];

/** Returns `lat` and `lon` as a message, such as "19.4°N 99.1°W". */
export function describeCoordinates({ lat, lon }: GroundLocation): Message {
  return messages.place({ lat: Math.abs(lat), ns: lat < 0 ? "S" : "N", lon: round(lon, 1) });
}

function describeMarginResult({ marginDb, isBinding }: PfdMargin | MaskMargin): Message {
  if (isBinding) return marginDb >= 0 ? messages.passes() : messages.exceeds();
  return marginDb >= 0 ? messages.underAdvisory() : messages.overAdvisory();
}

function describeReferenceBandwidth({ referenceMhz }: PfdMargin): Message {
  return referenceMhz < 1
    ? messages.kilohertz({ width: referenceMhz * 1000 })
    : messages.megahertz({ width: referenceMhz });
}

// biome-ignore format: a column to a line reads as a table
export const PFD_COLUMNS: readonly Column<PfdMargin>[] = [
  { key: "band", label: labels.bandwidth(), value: ({ bandGhz }) => formatBand(bandGhz) },
  { key: "margin_db", label: messages.margin(), unit: "dB", decimals: 1, value: ({ marginDb }) => marginDb },
  { key: "result", label: messages.result(), value: describeMarginResult },
  { key: "pfd", label: messages.flux(), decimals: 1, value: ({ pfdDbwM2 }) => pfdDbwM2 },
  { key: "limit", label: messages.limit(), decimals: 1, value: ({ limitDbwM2 }) => limitDbwM2 },
  { key: "reference", label: messages.reference(), value: describeReferenceBandwidth },
  { key: "place", label: messages.worstPlace(), value: describeCoordinates },
  { key: "elevation_deg", label: labels.elevation(), unit: "°", decimals: 0, value: ({ elevationDeg }) => elevationDeg },
  { key: "source", label: messages.source(), value: describeLimitSource },
];

// biome-ignore format: a column to a line reads as a table
export const MASK_COLUMNS: readonly Column<MaskMargin>[] = [
  { key: "source", label: messages.mask(), value: describeLimitSource },
  { key: "margin_db", label: messages.margin(), unit: "dB", decimals: 1, value: ({ marginDb }) => marginDb },
  { key: "result", label: messages.result(), value: describeMarginResult },
  { key: "off_axis_deg", label: messages.at(), unit: "°", decimals: 1, value: ({ offAxisDeg }) => offAxisDeg },
  { key: "min_symbol_rate_mbd", label: messages.minRate(), unit: "MBd", decimals: 3, value: ({ minSymbolRateMbd }) => minSymbolRateMbd },
  { key: "min_diameter_m", label: messages.minDish(), unit: "m", decimals: 2, value: ({ minDiameterM }) => minDiameterM, shown: ({ minDiameterM }) => minDiameterM ?? "–" },
];

// biome-ignore format: a column to a line reads as a table
export const SPILL_OVER_COLUMNS: readonly Column<CountrySpillOver>[] = [
  { key: "iso", type: "text", label: "ISO", only: "file", value: ({ iso }) => iso },
  { key: "name", type: "text", label: labels.country(), value: ({ name }) => name, shown: ({ iso }) => messages.country({ iso }) },
  { key: "highest_pfd_dbw_m2_mhz", label: messages.highestFlux(), unit: "dBW/m²/MHz", decimals: 1, value: (row) => row.highestPfdDbwM2Mhz },
  { key: "place", label: messages.at(), only: "person", value: describeCoordinates },
  { key: "lat", label: labels.lat(), only: "file", value: ({ lat }) => lat },
  { key: "lon", label: labels.lon(), only: "file", value: ({ lon }) => lon },
  { key: "highest_gain_db", label: messages.highestGain(), unit: "dB", decimals: 1, value: (row) => row.highestGainDb },
  { key: "highest_gain_dbi", label: messages.highestGain(), unit: "dBi", only: "file", value: (row) => row.highestGainDbi },
];

// biome-ignore format: a column to a line reads as a table
export const REACH_COLUMNS: readonly Column<ContourDistance>[] = [
  { key: "level_db", label: messages.contour(), unit: "dB", decimals: 0, value: ({ levelDb }) => levelDb },
  { key: "beyond_km", label: messages.beyond(), unit: "km", decimals: 0, value: ({ beyondKm }) => beyondKm },
  { key: "place", label: messages.at(), only: "person", value: ({ farthest }) => farthest && describeCoordinates(farthest) },
  { key: "lat", label: labels.lat(), only: "file", value: ({ farthest }) => farthest?.lat ?? null },
  { key: "lon", label: labels.lon(), only: "file", value: ({ farthest }) => farthest?.lon ?? null },
  { key: "beam", type: "integer", label: labels.beam(), value: ({ farthest }) => farthest?.beam ?? null },
];

// biome-ignore format: a column to a line reads as a table
export const NEIGHBOR_COLUMNS: readonly Column<NeighborResult>[] = [
  { key: "name", type: "text", label: messages.neighbor(), value: ({ name }) => name },
  { key: "longitude_deg", label: labels.slot(), value: ({ longitudeDeg }) => longitudeDeg, shown: (row) => coordinationMessages.slot({ slot: row.longitudeDeg }) },
  { key: "separation_deg", label: messages.apart(), unit: "°", decimals: 1, value: ({ separationDeg }) => separationDeg },
  { key: "in_arc", type: "boolean", label: messages.inArc(), value: ({ isInArc }) => isInArc },
  { key: "eirp_dbw_mhz", label: labels.eirp(), unit: "dBW/MHz", decimals: 1, value: ({ eirpDbwMhz }) => eirpDbwMhz },
  { key: "ci_db", label: messages.ciLowest(), unit: "dB", decimals: 1, value: ({ ciDb }) => ciDb },
  { key: "ci_center_db", label: messages.ciCenter(), unit: "dB", decimals: 1, value: ({ ciCenterDb }) => ciCenterDb },
];

// biome-ignore format: a column to a line reads as a table
export const NOISE_RISE_COLUMNS: readonly Column<NeighborResult>[] = [
  { key: "neighbor", label: messages.deltaT(), only: "person", value: ({ name }) => name },
  { key: "delta_t_percent", label: messages.ourTerminals(), unit: "%", decimals: 1, value: (row) => row.deltaTPercent },
  { key: "uplink_delta_t_percent", label: messages.ourSatellite(), unit: "%", decimals: 1, value: (row) => row.uplinkDeltaTPercent },
  { key: "caused_delta_t_percent", label: messages.itsTerminals(), unit: "%", decimals: 1, value: (row) => row.causedDeltaTPercent },
  { key: "caused_uplink_delta_t_percent", label: messages.itsSatellite(), unit: "%", decimals: 1, value: (row) => row.causedUplinkDeltaTPercent },
];

// biome-ignore format: a column to a line reads as a table
export const BAND_CONDITION_COLUMNS: readonly Column<BandCondition>[] = [
  { key: "link", type: "text", label: bandMessages.link(), value: ({ link }) => bandMessages[link]() },
  { key: "band", type: "text", label: bandMessages.band(), value: ({ bandGhz }) => formatBand(bandGhz) },
  { key: "condition", type: "text", label: bandMessages.condition(), value: ({ kind }) => bandMessages[kind]() },
  { key: "source", type: "text", label: messages.source(), value: ({ rule }) => rule },
];
