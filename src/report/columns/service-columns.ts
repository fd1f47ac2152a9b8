import { wrapLongitude } from "../../base/units.js";
import { serviceMessages as messages } from "../../i18n/catalogs/engine/service.js";
import { labels } from "../../i18n/catalogs/results/labels.js";
import type { Message } from "../../i18n/message.js";
import type { Probe } from "../../plan/probe/probe.js";
import type { Beam, Plan } from "../../plan/types.js";
import { hasReturnLink } from "../../scenario/sections/operator.js";
import type { JudgedSite, SiteVerdict } from "../../service/evaluate-service.js";
import type { ServiceSummary } from "../../service/service-summary.js";
import { FAILURE_REASONS, type FailureCause, type FailureReason } from "../../service/verdict.js";
import type { Column } from "../column.js";

export const REASON_TEXTS: Readonly<Record<FailureReason, Message>> = {
  "not-visible": messages.notVisible(),
  "no-beam": messages.noBeam(),
  "no-link": messages.noLink(),
  availability: messages.unavailable(),
  overload: messages.overload(),
  "return-rate": messages.returnRateMissed(),
  "return-overload": messages.returnOverload(),
};

export const CAUSE_TEXTS: Readonly<Record<FailureCause, Message>> = {
  forward: messages.forwardCause(),
  return: messages.returnCause(),
  gateway: messages.gatewayCause(),
};

/** Rounds `percent` down to three decimals, so a site that fails a 99.5 % target never displays 99.500. */
export function floorAvailability<Percent extends number | null>(percent: Percent): number | Percent {
  return percent === null ? percent : Math.floor(percent * 1000 + 1e-6) / 1000;
}

// biome-ignore format: a column to a line reads as a table
export const BEAM_SERVICE_COLUMNS: readonly Column<Beam>[] = [
  { key: "return_gbps", gisName: "ret_gbps", label: messages.returnCapacity(), unit: "Gb/s", decimals: 2, fileDecimals: 9, isOptional: true, value: (beam) => beam.returnGbps ?? null },
  { key: "sites", type: "integer", label: messages.sites(), decimals: 0, isOptional: true, value: (beam) => beam.sites ?? null },
  { key: "passing_sites", gisName: "passing", type: "integer", label: messages.passingSites(), decimals: 0, isOptional: true, value: (beam) => beam.passingSites ?? null },
  { key: "load", label: messages.load(), decimals: 2, fileDecimals: 6, isOptional: true, value: (beam) => beam.load ?? null },
  { key: "rain_load", label: messages.rainLoad(), decimals: 2, fileDecimals: 6, isOptional: true, value: (beam) => beam.rainLoad ?? null },
  { key: "return_load", gisName: "ret_load", label: messages.returnLoad(), decimals: 2, fileDecimals: 6, isOptional: true, value: (beam) => beam.returnLoad ?? null, shown: (beam) => beam.returnLoad || null },
  { key: "return_rain_load", gisName: "ret_rload", label: messages.returnRainLoad(), decimals: 2, fileDecimals: 6, isOptional: true, value: (beam) => beam.returnRainLoad ?? null, shown: (beam) => beam.returnRainLoad || null },
  { key: "lowest_availability_percent", gisName: "avail_min", label: messages.lowestAvailability(), unit: "%", decimals: 3, fileDecimals: 4, isOptional: true, value: (beam) => beam.lowestAvailabilityPercent ?? null, shown: (beam) => floorAvailability(beam.lowestAvailabilityPercent ?? null) },
];

// biome-ignore format: a column to a line reads as a table
const VERDICT_COLUMNS: readonly Column<SiteVerdict>[] = [
  { key: "availability_percent", gisName: "avail_pct", label: messages.availability(), unit: "%", decimals: 3, fileDecimals: 4, value: (site) => site.availabilityPercent, shown: (site) => floorAvailability(site.availabilityPercent) },
  { key: "passes", type: "boolean", label: messages.passes(), value: (site) => site.reason === null },
  { key: "reason", type: "text", label: messages.reason(), value: (site) => site.reason, shown: (site) => site.reason && REASON_TEXTS[site.reason] },
  { key: "cause", type: "text", label: messages.cause(), only: "file", value: (site) => site.cause, shown: (site) => site.cause && CAUSE_TEXTS[site.cause] },
  { key: "kit", type: "text", label: messages.kit(), only: "file", value: (site) => site.kit },
  { key: "remedy_kit", type: "text", label: messages.remedyKit(), only: "file", value: (site) => site.remedyKit },
  { key: "is_uncertain", gisName: "uncertain", type: "boolean", label: messages.uncertain(), only: "file", value: (site) => site.isUncertain },
];

// biome-ignore format: a column to a line reads as a table
export const SITE_COLUMNS: readonly Column<JudgedSite>[] = [
  { key: "name", type: "text", label: labels.place(), value: (site) => site.name },
  { key: "lat", label: labels.lat(), decimals: 2, value: (site) => site.lat },
  { key: "lon", label: labels.lon(), decimals: 2, fileDecimals: 9, value: (site) => wrapLongitude(site.lon) },
  { key: "state", type: "text", label: messages.state(), value: (site) => site.state },
  { key: "beam", type: "integer", label: labels.beam(), value: (site) => site.beam },
  { key: "demand_mbps", gisName: "dem_mbps", label: labels.demand(), unit: "Mb/s", decimals: 1, value: (site) => site.demandMbps },
  { key: "rate_mbps", label: labels.rate(), unit: "Mb/s", decimals: 0, value: (site) => site.rateMbps },
  ...VERDICT_COLUMNS,
];

/** Returns the user's own columns of `sites`. One whose header is a key of `resultColumns` gets the prefix "input_". */
function createOwnColumns(
  sites: readonly JudgedSite[],
  resultColumns: readonly { readonly key: string }[],
): Column<JudgedSite>[] {
  const headers = new Set<string>();
  for (const { attributes } of sites) for (const header in attributes) headers.add(header);
  // A table's own id column is among the attributes.
  if (headers.size === 0 && sites.some(({ id }) => id !== undefined))
    return [{ key: "id", type: "text", label: "id", value: (site) => site.id ?? null }];
  const takenKeys = new Set([...resultColumns.map(({ key }) => key), ...headers]);
  return [...headers].map((header) => {
    let key = header;
    if (resultColumns.some((column) => column.key === header))
      while (takenKeys.has(key)) key = `input_${key}`;
    return { key, type: "text", label: key, value: (site) => site.attributes?.[header] ?? null };
  });
}

/** Returns the columns of a file of `sites`: `SITE_COLUMNS`, `extraColumns`, then the user's own. */
export function createSiteColumns<Row extends JudgedSite>(
  sites: readonly Row[],
  extraColumns: readonly Column<Row>[] = [],
): Column<Row>[] {
  const resultColumns = [...SITE_COLUMNS, ...extraColumns];
  return [...resultColumns, ...createOwnColumns(sites, resultColumns)];
}

/**
 * Returns the columns of a displayed list of `sites`: the user's id, `columns`, then the user's other columns, except
 * those that repeat the name or a coordinate.
 */
export function withOwnColumns<Row extends JudgedSite>(
  columns: readonly Column<Row>[],
  sites: readonly Row[],
): Column<Row>[] {
  const ownColumns = createOwnColumns(sites, columns);
  const findColumn = (isMatch: (text: string, site: Row) => boolean) =>
    ownColumns.find(({ value }) => sites.every((site) => isMatch(String(value(site) ?? "").trim(), site)));
  const parseDecimal = (text: string) => Number(text.replace(",", "."));
  const idColumn = findColumn((text, { id = "" }) => text === id);
  const excludedColumns = [
    idColumn,
    findColumn((text, { name }) => text === name),
    findColumn((text, { lat }) => parseDecimal(text) === lat),
    findColumn((text, { lon }) => parseDecimal(text) === lon),
  ];
  return [
    ...(idColumn ? [idColumn] : []),
    ...columns,
    ...ownColumns.filter((column) => !excludedColumns.includes(column)),
  ];
}

// biome-ignore format: a column to a line reads as a table
export const STATE_SERVICE_COLUMNS: readonly Column<ServiceSummary["states"][number]>[] = [
  { key: "state", label: messages.state(), value: (row) => row.state, shown: (row) => row.state ?? messages.noState() },
  { key: "sites", label: messages.sites(), decimals: 0, value: (row) => row.sites },
  { key: "passing", label: messages.passing(), decimals: 0, value: (row) => row.passing },
  ...FAILURE_REASONS.map((reason): Column<ServiceSummary["states"][number]> => (
    { key: reason.replace("-", "_"), label: REASON_TEXTS[reason], decimals: 0, value: (row) => row.failing[reason] ?? 0, shown: (row) => row.failing[reason] ?? null }
  )),
];

/** Returns the probe columns that follow the downlink columns: end-to-end link, climate source and verdict. */
export function createProbeServiceColumns({ scenario }: Plan): Column<Probe>[] {
  // biome-ignore format: a column to a line reads as a table
  const endToEndColumns: Column<Probe>[] = [
    { key: "forward_cni_db", label: "C/(N+I)", unit: "dB", fileDecimals: 3, only: "file", value: (probe) => probe.forward?.cniDb ?? null },
    { key: "return_cni_db", label: "C/(N+I)", unit: "dB", fileDecimals: 3, only: "file", value: (probe) => probe.return?.cniDb ?? null },
    { key: "return_rate_mbps", label: messages.returnRate(), unit: "Mb/s", decimals: 1, fileDecimals: 3, value: (probe) => probe.return?.rateMbps ?? null },
  ];
  return [
    ...(hasReturnLink(scenario) ? endToEndColumns : []),
    {
      key: "climate_source",
      type: "text",
      label: messages.climateSource(),
      only: "file",
      value: (probe) => probe.climate.source,
    },
    ...VERDICT_COLUMNS,
  ];
}
